//! Name resolution and type checking: syntax trees to a [`Model`] and diagnostics.
//!
//! Sema drives the parser one declaration at a time, and loads or compiles each unit as it is named. After an error
//! it carries on with the error type, about which nothing more is said. It knows nothing of the IR.

mod chains;
mod checker;
mod compiled;
mod constraints;
mod decl;
pub mod editor;
mod expr;
mod flow;
mod generics;
mod host;
mod intrinsic;
mod limits;
mod look_ahead;
mod lookup;
mod postponed;
mod stmt;
mod suggest;
mod system;
mod units;
pub mod wording;

use kp_base::{Diagnostic, Files, SourceMap, Span};
use kp_model::{EnumId, Model, RoutineId, SharedBytes, SymbolId, UnitId};
use kp_syntax::Settings;

pub use compiled::{CompiledUnit, CompiledUnits, GenericHome, Separate, Summary, UnitUse};

/// What nearly every module of this crate needs.
mod prelude {
    pub(crate) use std::rc::Rc;

    pub(crate) use kp_base::{Code, Diagnostic, Ident, Key, Span};
    pub(crate) use kp_model::tree::*;
    pub(crate) use kp_model::*;
    pub(crate) use kp_syntax::{Rule, Switch, ast};

    pub(crate) use crate::checker::{Checker, Frame};
    pub(crate) use crate::expr::build::*;
    pub(crate) use crate::expr::operand::*;
}

/// The precompiled run-time library.
pub trait StoredUnits {
    /// What [`Model::store_unit`] gave.
    fn declarations(&self, id: UnitId) -> Option<SharedBytes>;
    fn ids(&self) -> Vec<UnitId>;
}

pub struct Request<'a> {
    pub main: &'a str,
    pub files: &'a dyn Files,
    pub settings: &'a Settings,
    pub unit_paths: &'a [String],
    pub library: &'a dyn StoredUnits,
    /// The units compiled from source are part of the run-time library.
    pub builds_library: bool,
    /// Fill [`Checked::uses`] and [`Checked::editor`].
    pub for_editor: bool,
}

pub struct Checked {
    pub model: Model,
    /// The main file's program or unit.
    pub root: Option<UnitId>,
    pub source_units: Vec<UnitId>,
    pub diagnostics: Vec<Diagnostic>,
    pub sources: SourceMap,
    /// Each mention of a name, its declaration included, and what it stands for.
    pub uses: Vec<(Span, Meaning)>,
    /// Empty, except from [`check_separately`].
    pub separate: Separate,
    pub editor: editor::EditorTables,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    Symbol(SymbolId),
    /// One overload.
    Routine(RoutineId),
    /// By its position. The members of a scoped enumeration have no symbols.
    EnumMember(EnumId, usize),
}

pub fn check(request: &Request) -> Checked {
    let mut checker = checker::Checker::new(request);
    let root = checker.compile_main();
    checker.warn_of_unused();
    checker.finish(root)
}

/// As [`check`], but takes units from `compiled` where they are up to date.
pub fn check_separately(request: &Request, compiled: &dyn CompiledUnits) -> Checked {
    loop {
        let mut checker = checker::Checker::new(request);
        checker.compiled = Some(compiled);
        let root = checker.compile_main();
        if !checker.separate.must_repeat {
            return checker.finish(root);
        }
    }
}
