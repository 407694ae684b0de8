//! What a declaration may ask about an expression that is written in it.

use smol_str::SmolStr;

use super::BodyChecker;
use crate::context::Context;
use crate::prelude::*;
use crate::routines::OpenRoutines;

/// Answers one question. Errors are reported on the way, and give `None` or the error type.
pub(crate) struct Constants<'c, 'a>(BodyChecker<'c, 'a>);

impl<'c, 'a> Constants<'c, 'a> {
    pub fn new(cx: &'c mut Context<'a>, routines: &'c mut OpenRoutines) -> Self {
        Constants(BodyChecker::new(cx, routines))
    }

    pub fn value(mut self, written: &ast::Expr) -> (TypeId, Const) {
        self.0.constant(written)
    }

    pub fn value_as(mut self, written: &ast::Expr, ty: TypeId) -> (TypeId, Const) {
        let value = self.0.expr_as(written, ty);
        self.0.require_constant(value)
    }

    pub fn ordinal(mut self, written: &ast::Expr) -> Option<(TypeId, i128)> {
        self.0.constant_ordinal(written)
    }

    /// The value that is given to a member of `enumeration`.
    pub fn enum_value(self, written: &ast::Expr, enumeration: TypeId) -> Option<(TypeId, i128)> {
        BodyChecker { open_enum: Some(enumeration), ..self.0 }.constant_ordinal(written)
    }

    pub fn integer(self, written: &ast::Expr) -> Option<i128> {
        match self.value_as(written, TypeId::INT64) {
            (_, Const::Int(value)) => Some(value),
            _ => None,
        }
    }

    pub fn text(mut self, written: &ast::Expr) -> Option<SmolStr> {
        self.0.constant_text(written)
    }

    /// The bytes of a typed constant or an initialised variable.
    pub fn image(mut self, written: &ast::Expr, ty: TypeId) -> Image {
        self.0.initial_image(ty, written)
    }

    /// What the name of an untyped constant stands for.
    pub fn untyped(self, written: &ast::Expr) -> SymbolKind {
        let mut checker = self.0;
        let value = match checker.operand(written) {
            Operand::Type(ty, span) if checker.cx.model.is_interface(ty) => {
                checker.guid_variable(checker.cx.structure(ty).guid.unwrap_or_default(), span)
            }
            operand => checker.value(operand),
        };
        let is_guid = |var: &Var| var.name.is_missing() && var.is_static();
        match value.kind {
            ExprKind::Var(var) if is_guid(checker.cx.model.var(var)) => SymbolKind::Var(var),
            _ => {
                let (ty, value) = checker.require_constant(value);
                SymbolKind::Const(ty, value)
            }
        }
    }

    /// What follows `absolute`.
    pub fn place(mut self, written: &ast::Expr) -> Expr {
        let operand = self.0.target_operand(written);
        self.0.plain_value(operand)
    }

    pub fn path(mut self, path: &[ast::Name]) -> Operand {
        self.0.path_operand(path)
    }

    /// A name that has already been looked up.
    pub fn symbol(mut self, symbol: SymbolId, name: &ast::Name) -> Operand {
        self.0.symbol_operand(symbol, name, Subject::None)
    }

    pub fn has_builtin_binary(mut self, op: ast::BinaryOp, left: TypeId, right: TypeId, span: Span) -> bool {
        self.0.has_builtin_binary(op, left, right, span)
    }
}
