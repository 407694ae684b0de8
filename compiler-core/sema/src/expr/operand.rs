//! What an expression denotes before its use is known.
//!
//! `F` may be a call or a procedural value, `[1, 2]` a set or an array, and a property is read or written.

pub use super::late::LateAccess;
use crate::intrinsic::Intrinsic;
use crate::prelude::*;

#[derive(Clone)]
pub enum Operand {
    Value(Expr),
    Type(TypeId, Span),
    Unit(UnitId, Span),
    Routines(Box<Group>),
    Property(Box<PropertyUse>),
    Intrinsic(Intrinsic, Span),
    List(List),
    Late(Box<LateMember>),
}

/// Where an expression stands, which decides what a function's own name means inside it.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Read,
    /// It, or a part of it, is assigned to.
    Target,
    Callee,
}

/// What a member is used on.
#[derive(Clone)]
pub enum Subject {
    None,
    Value(Expr),
    Type(TypeId),
    /// `Self`, with no virtual dispatch.
    Inherited(Expr),
}

/// The overloads that a name may mean.
#[derive(Clone)]
pub struct Group {
    pub candidates: Vec<RoutineId>,
    pub subject: Subject,
    pub name: Ident,
    pub span: Span,
    /// Written with `@`.
    pub addressed: bool,
    /// The subject is the method's own `Self`, not written out.
    pub on_self: bool,
}

#[derive(Clone)]
pub struct PropertyUse {
    pub property: Rc<Property>,
    pub subject: Subject,
    pub indexes: Vec<Operand>,
    pub name: Ident,
    pub span: Span,
}

/// `V.Name`, where `V` is a variant.
#[derive(Clone)]
pub struct LateMember {
    pub variant: Expr,
    pub name: Ident,
    pub span: Span,
}

/// `[a, b..c]`
#[derive(Clone)]
pub struct List {
    pub elements: Vec<(Operand, Option<Expr>)>,
    pub span: Span,
}

impl Operand {
    pub fn span(&self) -> Span {
        match self {
            Operand::Value(value) => value.span,
            Operand::Type(_, span) | Operand::Unit(_, span) | Operand::Intrinsic(_, span) => *span,
            Operand::Routines(group) => group.span,
            Operand::Property(property) => property.span,
            Operand::List(list) => list.span,
            Operand::Late(member) => member.span,
        }
    }

    pub fn spanning(mut self, whole: Span) -> Operand {
        *match &mut self {
            Operand::Value(value) => &mut value.span,
            Operand::Type(_, span) | Operand::Unit(_, span) | Operand::Intrinsic(_, span) => span,
            Operand::Routines(group) => &mut group.span,
            Operand::Property(property) => &mut property.span,
            Operand::List(list) => &mut list.span,
            Operand::Late(member) => &mut member.span,
        } = whole;
        self
    }

    pub fn error(span: Span) -> Operand {
        Operand::Value(error_expr(span))
    }
}

impl Checker<'_> {
    /// The operand as a value: routines are called, and so, in Borland's modes, are procedural variables.
    pub fn value(&mut self, operand: Operand) -> Expr {
        let value = self.plain_value(operand);
        let value = self.call_if_procedural(value);
        if value.ty == TypeId::VOID && !self.model.is_place(&value) {
            let message = format!("{} is a procedure, so it gives no value", self.quote_source(value.span, "this"));
            return self.fail(Code::NotAValue, value.span, message);
        }
        value
    }

    /// The same, but a procedural variable stays what it is.
    pub fn plain_value(&mut self, operand: Operand) -> Expr {
        match operand {
            Operand::Value(value) => value,
            Operand::Property(property) => self.read_property(*property),
            Operand::Routines(group) if group.addressed => self.routine_address(*group),
            Operand::Routines(group) => {
                let span = group.span;
                self.call_group(*group, Vec::new(), span)
            }
            Operand::Intrinsic(intrinsic, span) => self.intrinsic(intrinsic, &[], span),
            Operand::List(list) => self.list_as_set(list, None),
            Operand::Late(member) => {
                let span = member.span;
                self.late_call(*member, LateAccess::Get, Vec::new(), span)
            }
            Operand::Type(ty, span) if self.is_unknown(ty) => unknown(ty, span),
            Operand::Type(ty, span) if self.model.is_class(ty) => self.vmt(ty, span),
            Operand::Type(ty, span) => {
                self.fail(Code::NotAValue, span, format!("{} is a type, not a value", self.quote(ty)))
            }
            Operand::Unit(unit, span) => {
                let unit = self.model.unit(unit);
                let what = if unit.kind == UnitKind::Unit { "a unit" } else { "the program" };
                self.fail(Code::NotAValue, span, format!("`{}` is the name of {what}, not a value", unit.name))
            }
        }
    }

    pub fn vmt(&mut self, class: TypeId, span: Span) -> Expr {
        let class = self.model.original(class);
        Expr::new(ExprKind::Vmt(class), self.class_of(class), span)
    }

    /// Makes values of the operands that can be nothing else, so that they can be ranked against parameters.
    pub fn argument(&mut self, operand: Operand) -> Operand {
        match operand {
            Operand::Intrinsic(..) | Operand::Unit(..) | Operand::Late(_) => Operand::Value(self.plain_value(operand)),
            Operand::Type(ty, _) if !self.model.is_interface(ty) => Operand::Value(self.plain_value(operand)),
            _ => operand,
        }
    }

    /// Gives a string constant the type that it has where nothing asks for another.
    pub fn settle(&mut self, value: Expr) -> Expr {
        let ty = match value.ty {
            TypeId::WIDE_LITERAL => TypeId::UNICODE_STRING,
            TypeId::STRING_LITERAL => match self.default_string() {
                TypeId::SHORT_STRING if value.constant().and_then(text_length) > Some(255) => TypeId::ANSI_STRING,
                ty => ty,
            },
            _ => return value,
        };
        self.convert(value, ty)
    }

    /// The type whose members are looked up on a subject.
    pub fn subject_type(&self, subject: &Subject) -> Option<TypeId> {
        match subject {
            Subject::None => None,
            Subject::Type(ty) => Some(*ty),
            Subject::Value(value) | Subject::Inherited(value) => Some(match self.kind(value.ty) {
                TypeKind::ClassRef { class } => class,
                _ => value.ty,
            }),
        }
    }

    /// For messages.
    pub fn describe_operand(&self, operand: &Operand) -> String {
        match operand {
            Operand::Value(value) => self.model.describe_type(value.ty),
            Operand::Property(property) => self.model.describe_type(property.property.ty),
            Operand::Type(ty, _) => format!("the type {}", self.model.describe_type(*ty)),
            Operand::List(_) => "[...]".into(),
            Operand::Routines(group) => match self.result_without_arguments(group) {
                Some(ty) => self.model.describe_type(ty),
                None => self.model.describe_routine(group.candidates[0]),
            },
            Operand::Unit(..) | Operand::Intrinsic(..) | Operand::Late(_) => "?".into(),
        }
    }
}
