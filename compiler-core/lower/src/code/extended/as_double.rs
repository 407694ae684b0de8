//! What a program whose `Extended` is a `Double` gets in place of 80 bits.

use kp_ir::Value;
use kp_model::tree::{BinaryOp, Callee, Expr, ExprKind};
use kp_model::{RealKind, TypeKind, UnitId};

use crate::code::Emitter;

impl Emitter<'_> {
    /// Computes `Exp(Y * Ln(X))` or `Exp(Ln(X) / N)` without rounding the logarithm, so that whole powers come out
    /// whole. `None`, having done nothing, for any other call.
    pub(in crate::code) fn power_in_double(&mut self, call: &Expr) -> Option<Value> {
        let is_wanted = !self.has_float80() && self.activation.routine.unit != UnitId::SYSTEM;
        let exponent = self.argument_of("Exp", Some(call).filter(|_| is_wanted)?)?;
        let ExprKind::Binary { op, left, right, .. } = &self.as_written(exponent).kind else { return None };
        let (name, base, other) = match (op, self.argument_of("Ln", left), self.argument_of("Ln", right)) {
            (BinaryOp::Multiply, Some(base), _) => ("kp_Power", base, right),
            (BinaryOp::Multiply, _, Some(base)) => ("kp_Power", base, left),
            (BinaryOp::Divide, Some(base), _) => ("kp_Root", base, right),
            _ => return None,
        };
        let [base, other] = self.in_order([base, other], true, |this, _, operand| this.value(operand));
        Some(helper!(self, name, base, other))
    }

    /// Looks through the conversions between `Double` and `Extended`.
    fn as_written<'e>(&self, value: &'e Expr) -> &'e Expr {
        match &value.kind {
            ExprKind::Convert { value: inner, .. } | ExprKind::Reinterpret(inner)
                if matches!(self.model.kind(inner.ty), TypeKind::Real(RealKind::Double | RealKind::Extended)) =>
            {
                self.as_written(inner)
            }
            _ => value,
        }
    }

    /// The argument, if `value` is a call of this function of System.
    fn argument_of<'e>(&self, name: &str, value: &'e Expr) -> Option<&'e Expr> {
        let ExprKind::Call(call) = &self.as_written(value).kind else { return None };
        let Callee::Direct { routine, .. } = call.callee else { return None };
        call.args.first().filter(|_| routine.unit == UnitId::SYSTEM && self.model.routine(routine).name.is(name))
    }
}
