//! Operations on constants.

use std::cmp::Ordering;

use crate::prelude::*;

/// The exact result; `None` if even 128 bits cannot hold it, or for a division by zero.
pub(super) fn integers(op: BinaryOp, a: i128, b: i128) -> Option<i128> {
    match op {
        BinaryOp::Add => a.checked_add(b),
        BinaryOp::Subtract => a.checked_sub(b),
        BinaryOp::Multiply => a.checked_mul(b),
        BinaryOp::Div => a.checked_div(b),
        BinaryOp::Mod => a.checked_rem(b),
        BinaryOp::IsoMod => a.checked_rem_euclid(b),
        BinaryOp::And => Some(a & b),
        BinaryOp::Or => Some(a | b),
        BinaryOp::Xor => Some(a ^ b),
        BinaryOp::Shl => Some(((a as u64) << (b & 63)).into()),
        BinaryOp::Shr => Some(((a as u64) >> (b & 63)).into()),
        _ => None,
    }
}

pub(super) fn reals(op: BinaryOp, a: f64, b: f64) -> f64 {
    match op {
        BinaryOp::Add => a + b,
        BinaryOp::Subtract => a - b,
        BinaryOp::Multiply => a * b,
        _ => a / b,
    }
}

/// On counts of ten-thousandths, rounding a tie to the even one.
pub(super) fn currencies(op: BinaryOp, a: i128, b: i128) -> Option<i128> {
    let divide = |dividend: i128, divisor: i128| {
        let (quotient, rest) = (dividend.checked_div(divisor)?, (dividend % divisor).abs() * 2);
        let rounds_away = rest > divisor.abs() || (rest == divisor.abs() && quotient % 2 != 0);
        Some(quotient + i128::from(rounds_away) * dividend.signum() * divisor.signum())
    };
    let scaled = match op {
        BinaryOp::Multiply => divide(a * b, 10_000),
        BinaryOp::Divide => divide(a * 10_000, b),
        _ => integers(op, a, b),
    };
    scaled.filter(|&scaled| i64::try_from(scaled).is_ok())
}

pub(super) fn sets(op: BinaryOp, a: &SetBits, b: &SetBits) -> SetBits {
    a.combine(b, |a, b| match op {
        BinaryOp::Add => a | b,
        BinaryOp::Subtract => a & !b,
        BinaryOp::Multiply => a & b,
        _ => a ^ b,
    })
}

impl Checker<'_> {
    /// The operands have one type.
    pub fn fold_comparison(&self, op: CompareOp, left: &Expr, right: &Expr) -> Option<bool> {
        let is_text = self.model.is_string(left.ty);
        let order = match (left.constant()?, right.constant()?) {
            (Const::Int(a), Const::Int(b)) => Some(a.cmp(b)),
            (Const::Zero, Const::Zero) if self.is_address(left.ty) => Some(Ordering::Equal),
            (Const::Real(a), Const::Real(b)) => a.partial_cmp(b),
            (Const::Bytes(a), Const::Bytes(b)) if is_text => Some(a.cmp(b)),
            (Const::Wide(a), Const::Wide(b)) if is_text => Some(a.cmp(b)),
            (Const::Set(a), Const::Set(b)) => {
                match (sets(BinaryOp::Subtract, a, b).is_empty(), sets(BinaryOp::Subtract, b, a).is_empty()) {
                    (true, true) => Some(Ordering::Equal),
                    (true, false) => Some(Ordering::Less),
                    (false, true) => Some(Ordering::Greater),
                    (false, false) => None,
                }
            }
            _ => return None,
        };
        Some(order.map_or(op == CompareOp::Ne, |order| match op {
            CompareOp::Eq => order.is_eq(),
            CompareOp::Ne => order.is_ne(),
            CompareOp::Lt => order.is_lt(),
            CompareOp::Le => order.is_le(),
            CompareOp::Gt => order.is_gt(),
            CompareOp::Ge => order.is_ge(),
        }))
    }
}
