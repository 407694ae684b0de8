//! Currency inside a longer expression.
//!
//! fpc rounds to four decimals only when it stores, so that `C / 3 * 3` is `C` again. A single operation is exact in
//! integers. Where its rounded result would go into another, both are computed on ten-thousandths in a `Double`.

use crate::body::BodyChecker;
use crate::prelude::*;

const SCALE: f64 = CURRENCY_SCALE as f64;

fn real(number: f64, span: Span) -> Expr {
    constant(Const::Real(number), TypeId::DOUBLE, span)
}

impl BodyChecker<'_, '_> {
    /// Whether this is a `Currency` that was rounded a moment ago.
    pub fn is_rounded_currency(&self, value: &Expr) -> bool {
        self.cx.kind(value.ty) == TypeKind::Real(RealKind::Currency)
            && match &value.kind {
                ExprKind::Binary { op: BinaryOp::Divide, .. } => true,
                ExprKind::Binary { op: BinaryOp::Multiply, left, right, .. } => {
                    !self.is_whole(left) && !self.is_whole(right)
                }
                ExprKind::Unary { operand, .. } => self.is_rounded_currency(operand),
                ExprKind::Convert { value, .. } => self.cx.model.is_real(value.ty),
                ExprKind::Reinterpret(count) => matches!(count.kind, ExprKind::Builtin { op: Builtin::Round, .. }),
                _ => false,
            }
    }

    fn is_whole(&self, currency: &Expr) -> bool {
        matches!(&currency.kind, ExprKind::Convert { value, .. } if self.cx.model.is_integer(value.ty))
            || currency.int().is_some_and(|count| count % CURRENCY_SCALE == 0)
    }

    pub fn unrounded_operation(&mut self, op: BinaryOp, left: Expr, right: Expr, span: Span) -> Expr {
        let count = self.count_of_operation(op, left, right, span);
        reinterpret(builtin(Builtin::Round, vec![count], TypeId::INT64, span), TypeId::CURRENCY)
    }

    fn count_of_operation(&mut self, op: BinaryOp, left: Expr, right: Expr, span: Span) -> Expr {
        let left = self.ten_thousandths(left);
        let right = match op {
            BinaryOp::Multiply | BinaryOp::Divide => self.unrounded(right),
            _ => self.ten_thousandths(right),
        };
        binary(op, left, right, false, span)
    }

    /// Any number as a `Double`.
    pub fn unrounded(&mut self, value: Expr) -> Expr {
        let span = value.span;
        match self.is_rounded_currency(&value) {
            true => binary(BinaryOp::Divide, self.ten_thousandths(value), real(SCALE, span), false, span),
            false => self.convert(value, TypeId::DOUBLE),
        }
    }

    pub fn ten_thousandths(&mut self, value: Expr) -> Expr {
        let (is_rounded, Expr { kind, ty, span }) = (self.is_rounded_currency(&value), value);
        match kind {
            ExprKind::Binary { op, left, right, .. } if is_rounded => self.count_of_operation(op, *left, *right, span),
            ExprKind::Unary { operand, .. } if is_rounded => {
                binary(BinaryOp::Subtract, real(0.0, span), self.ten_thousandths(*operand), false, span)
            }
            ExprKind::Convert { value, .. } if is_rounded => self.ten_thousandths(*value),
            ExprKind::Reinterpret(count) if is_rounded => match count.kind {
                ExprKind::Builtin { mut args, .. } => args.remove(0),
                _ => error_expr(span),
            },
            kind if self.cx.kind(ty) == TypeKind::Real(RealKind::Currency) => {
                let count = self.same_bytes(Expr { kind, ty, span }, TypeId::INT64);
                self.convert(count, TypeId::DOUBLE)
            }
            kind => {
                let number = self.convert(Expr { kind, ty, span }, TypeId::DOUBLE);
                binary(BinaryOp::Multiply, number, real(SCALE, span), false, span)
            }
        }
    }
}
