//! The arguments that C's `...` takes. They follow those of the declared parameters in a call's tree.

use crate::body::BodyChecker;
use crate::prelude::*;

impl BodyChecker<'_, '_> {
    /// For a callee that may be written in C. An `array of const` that stands for `...` is left empty.
    pub(super) fn pass_foreign_arguments(
        &mut self,
        signature: &Signature,
        mut args: Vec<Operand>,
        span: Span,
    ) -> Vec<Expr> {
        let count = signature.params.len();
        let mut extra = args.split_off(count.min(args.len()));
        if self.cx.model.is_variadic(signature) && !signature.varargs {
            match args.get_mut(count - 1) {
                Some(Operand::List(list)) if !list.has_ranges() => {
                    extra.extend(list.elements.drain(..).map(|(element, _)| element));
                }
                Some(other) => {
                    self.cx.error(
                        Code::TypeMismatch,
                        other.span(),
                        "the arguments for C must be listed here, in `[ ]`",
                    );
                }
                None => {}
            }
        }
        let mut passed = self.pass_arguments(signature, args, span);
        passed.extend(extra.into_iter().map(|arg| self.promote(arg)));
        passed
    }

    /// As C promotes an argument that has no parameter. Text becomes a pointer to its characters.
    fn promote(&mut self, arg: Operand) -> Expr {
        let value = self.value(arg);
        let ty = match (self.cx.kind(value.ty), self.cx.model.text_width(value.ty)) {
            (TypeKind::Error | TypeKind::Placeholder | TypeKind::Ordinal(_) | TypeKind::Pointer { .. }, _) => {
                return value;
            }
            (TypeKind::Class(_) | TypeKind::ClassRef { .. } | TypeKind::Interface(_), _) => return value,
            (TypeKind::Procedure { kind: ProcedureKind::Plain, .. }, _) => return value,
            (TypeKind::Nil, _) => TypeId::POINTER,
            _ if self.cx.model.is_float80(value.ty) && value.constant().is_none() => return value,
            (TypeKind::Real(_), _) => TypeId::DOUBLE,
            (TypeKind::AnsiString { .. } | TypeKind::UnicodeString { .. }, Some(wide)) => {
                return self.cast_value(value, if wide { TypeId::PWIDE_CHAR } else { TypeId::PCHAR });
            }
            (TypeKind::StringLiteral { .. } | TypeKind::Array(Array { low: 0, .. }), Some(_)) => TypeId::PCHAR,
            _ => {
                let message = format!("{} cannot be one of a variable number of arguments", self.cx.quote(value.ty));
                return self.cx.fail(Code::TypeMismatch, value.span, message);
            }
        };
        self.convert(value, ty)
    }
}
