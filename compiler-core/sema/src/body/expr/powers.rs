//! `Exp(Y * Ln(X))`, which is how standard Pascal raises to a power.
//!
//! fpc computes it in 80 bits, so that `Exp(4 * Ln(2))` is 16. With the logarithm rounded to a `Double` it would be
//! 15.999999999999998, so the whole is handed to one routine that keeps more digits.

use crate::body::BodyChecker;
use crate::prelude::*;

impl BodyChecker<'_, '_> {
    /// `None` unless this call of `routine` has that form, or is the root `Exp(Ln(X) / N)`.
    pub fn power_idiom(&mut self, routine: RoutineId, args: &[Expr], span: Span) -> Option<Expr> {
        let [exponent] = args else { return None };
        if !self.is_system_function(routine, "Exp") || self.cx.site.unit == UnitId::SYSTEM {
            return None;
        }
        let ExprKind::Binary { op, left, right, .. } = &self.widened(exponent).kind else { return None };
        let (helper, base, other) = match (op, self.logarithm_of(left), self.logarithm_of(right)) {
            (BinaryOp::Multiply, Some(base), _) => ("kp_Power", base, right),
            (BinaryOp::Multiply, _, Some(base)) => ("kp_Power", base, left),
            (BinaryOp::Divide, Some(base), _) => ("kp_Root", base, right),
            _ => return None,
        };
        let power = self.call_helper(helper, vec![base.clone(), Expr::clone(other)], span);
        Some(self.convert(power, self.cx.model.signature_of(routine).result))
    }

    fn is_system_function(&self, routine: RoutineId, name: &str) -> bool {
        routine.unit == UnitId::SYSTEM && self.cx.model.routine(routine).name.is(name)
    }

    /// The value inside conversions between reals of one size.
    fn widened<'e>(&self, value: &'e Expr) -> &'e Expr {
        let is_double = |ty| matches!(self.cx.kind(ty), TypeKind::Real(RealKind::Double | RealKind::Extended));
        match &value.kind {
            ExprKind::Convert { value: inner, .. } | ExprKind::Reinterpret(inner) if is_double(inner.ty) => {
                self.widened(inner)
            }
            _ => value,
        }
    }

    /// The `X` of `Ln(X)`.
    fn logarithm_of<'e>(&self, value: &'e Expr) -> Option<&'e Expr> {
        let ExprKind::Call(call) = &self.widened(value).kind else { return None };
        let is_logarithm =
            matches!(call.callee, Callee::Direct { routine, .. } if self.is_system_function(routine, "Ln"));
        call.args.first().filter(|_| is_logarithm)
    }
}
