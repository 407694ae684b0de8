//! Generics keep their syntax trees, which sema reads again for each specialisation.

use std::rc::Rc;

use kp_base::Ident;
use kp_syntax::ast;
use serde::{Deserialize, Serialize};

use crate::{GenericId, RoutineId, ScopeId, TypeId, Visibility};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Generic {
    pub name: Ident,
    pub definition: GenericDefinition,
    pub params: Vec<GenericParam>,
    /// The structured type that it is a member of.
    pub owner: Option<TypeId>,
    pub visibility: Visibility,
    /// Whether it could see the implementation part of its unit where it was declared.
    pub in_implementation: bool,
    /// The routine's body, or those of the type's methods.
    pub bodies: Vec<Rc<RecordedRoutine>>,
    /// The enumerations in its declaration, in order. All specialisations share them.
    pub enums: Vec<TypeId>,
    /// The specialisation with its own placeholders, by which the generic itself is checked.
    pub template: Option<Specialisation>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum GenericDefinition {
    Type(Rc<ast::TypeDecl>),
    Routine(Rc<ast::RoutineHeader>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GenericParam {
    pub name: Ident,
    pub placeholder: TypeId,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordedRoutine {
    pub header: Rc<ast::RoutineHeader>,
    /// How many segments of the header's owner lead to the generic.
    pub owner_segments: usize,
    /// The local items, and last the body.
    pub items: Vec<ast::Item>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Origin {
    pub generic: GenericId,
    pub args: Vec<TypeId>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Specialisation {
    pub origin: Rc<Origin>,
    pub instance: Instance,
    /// Binds the names of the parameters to the arguments.
    pub scope: ScopeId,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Instance {
    Type(TypeId),
    Routine(RoutineId),
}
