//! Intervals of integers, and what operations make of them.

use kp_ir::{Access, Binary, Compare, Type, Unary};

/// The least and the greatest value, taken as signed. A float's range is that of its bits, and says nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: i64,
    pub high: i64,
}

impl Range {
    pub const TRUTH: Range = Range::new(0, 1);

    pub const fn new(low: i64, high: i64) -> Range {
        Range { low, high }
    }

    #[inline]
    pub fn of(ty: Type) -> Range {
        if ty == Type::I32 { Range::new(i32::MIN.into(), i32::MAX.into()) } else { Range::new(i64::MIN, i64::MAX) }
    }

    pub fn loaded(access: Access, ty: Type) -> Range {
        let bits = 8 * access.bytes();
        match access.is_signed() {
            _ if bits >= ty.bits() => Range::of(ty),
            true => Range::new(-1 << (bits - 1), (1 << (bits - 1)) - 1),
            false => Range::new(0, (1 << bits) - 1),
        }
    }

    #[inline]
    pub fn single(self) -> Option<i64> {
        (self.low == self.high).then_some(self.low)
    }

    #[inline]
    pub fn contains(self, other: Range) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    pub fn union(self, other: Range) -> Range {
        Range::new(self.low.min(other.low), self.high.max(other.high))
    }

    /// `None` if they have nothing in common.
    pub fn intersection(self, other: Range) -> Option<Range> {
        Some(Range::new(self.low.max(other.low), self.high.min(other.high))).filter(|both| both.low <= both.high)
    }

    fn if_within(self, whole: Range) -> Range {
        if whole.contains(self) { self } else { whole }
    }

    /// The range of `Add`, `Sub` or `Mul`, unless it may overflow.
    #[inline]
    pub fn exact(op: Binary, ty: Type, a: Range, b: Range) -> Option<Range> {
        let range = match op {
            Binary::Add => Range::new(a.low.checked_add(b.low)?, a.high.checked_add(b.high)?),
            Binary::Sub => Range::new(a.low.checked_sub(b.high)?, a.high.checked_sub(b.low)?),
            Binary::Mul => {
                let by = |factor: i64| {
                    let (x, y) = (a.low.checked_mul(factor)?, a.high.checked_mul(factor)?);
                    Some(Range::new(x.min(y), x.max(y)))
                };
                by(b.low)?.union(by(b.high)?)
            }
            _ => return None,
        };
        Range::of(ty).contains(range).then_some(range)
    }

    pub fn unary(op: Unary, ty: Type, a: Range) -> Range {
        let whole = Range::of(ty);
        match op {
            Unary::Neg => Range::exact(Binary::Sub, ty, Range::new(0, 0), a).unwrap_or(whole),
            Unary::Clz | Unary::Ctz | Unary::Popcnt => Range::new(0, ty.bits().into()),
            Unary::Extend8 => a.if_within(Range::loaded(Access::I8, ty)),
            Unary::Extend16 => a.if_within(Range::loaded(Access::I16, ty)),
            Unary::ZeroExtend => a.if_within(Range::loaded(Access::U32, ty)),
            Unary::SignExtend | Unary::Wrap => a.if_within(whole),
            _ => whole,
        }
    }

    pub fn binary(op: Binary, ty: Type, a: Range, b: Range) -> Range {
        use Binary::*;
        let whole = Range::of(ty);
        let count = b.single().map(|count| count as u32 % ty.bits());
        let natural = a.low >= 0 && b.low >= 0;
        let range = match (op, count) {
            (Add | Sub | Mul, _) => Range::exact(op, ty, a, b),
            (Shl, Some(count @ ..63)) => Range::exact(Mul, ty, a, Range::new(1 << count, 1 << count)),
            (Div | UDiv, _) if natural => Some(Range::new(a.low / b.high.max(1), a.high / b.low.max(1))),
            (Div, _) if b.low > 0 => Some(Range::new(a.low / b.low, a.high.max(0) / b.low)),
            (UDiv, _) if b.low > 1 => Some(Range::new(0, whole.high)),
            (Rem, _) => {
                let most = (b.low.unsigned_abs().max(b.high.unsigned_abs()).max(1) - 1) as i64;
                Some(Range::new(a.low.clamp(-most, 0), a.high.clamp(0, most)))
            }
            (URem, _) if b.low >= 0 => {
                Some(Range::new(0, (b.high.max(1) - 1).min(if a.low >= 0 { a.high } else { i64::MAX })))
            }
            (And, _) => [a, b]
                .iter()
                .filter(|it| it.low >= 0)
                .map(|it| it.high)
                .min()
                .map(|high| Range::new(0, high))
                .or(Some(a.bitwise(b))),
            (Or | Xor, _) => Some(a.bitwise(b)),
            (Sar, Some(count)) => Some(Range::new(a.low >> count, a.high >> count)),
            (Shr, Some(count)) if a.low >= 0 => Some(Range::new(a.low >> count, a.high >> count)),
            (Shr, Some(count @ 1..)) => Some(Range::new(0, whole.high >> (count - 1))),
            (Shr | Sar, None) if a.low >= 0 => Some(Range::new(0, a.high)),
            _ => None,
        };
        range.unwrap_or(whole)
    }

    /// What any bitwise operation on the two stays within.
    fn bitwise(self, other: Range) -> Range {
        let both = self.union(other);
        let mask = i64::MAX >> ((both.high.max(0) | (!both.low).max(0)).leading_zeros() - 1);
        Range::new(if both.low >= 0 { 0 } else { !mask }, mask)
    }

    /// The outcome of a comparison of integers, if the ranges decide it.
    pub fn compare(op: Compare, ty: Type, a: Range, b: Range) -> Option<bool> {
        use Compare::*;
        let natural = a.low >= 0 && b.low >= 0;
        let fits = |op| Range::exact(op, ty, a, b).map(|_| false);
        match op {
            Eq if a.intersection(b).is_none() => Some(false),
            Eq => (a == b && a.single().is_some()).then_some(true),
            Lt if a.high < b.low => Some(true),
            Lt => (a.low >= b.high).then_some(false),
            ULt if natural => Range::compare(Lt, ty, a, b),
            ULt => (b.single() == Some(0)).then_some(false),
            Gt => Range::compare(Lt, ty, b, a),
            UGt => Range::compare(ULt, ty, b, a),
            Ne | Le | Ge | ULe | UGe => Range::compare(op.negated(ty)?, ty, a, b).map(|holds| !holds),
            AddOverflows => fits(Binary::Add),
            SubOverflows => fits(Binary::Sub),
            MulOverflows => fits(Binary::Mul),
            UAddOverflows => natural.then_some(false),
            UMulOverflows => fits(Binary::Mul).filter(|_| natural),
        }
    }

    /// The part of `self` for which `self op other` can hold.
    pub fn restricted(self, op: Compare, other: Range) -> Option<Range> {
        let allowed = match op {
            Compare::Eq => other,
            Compare::Ne if other.single() == Some(self.low) => Range::new(self.low.checked_add(1)?, i64::MAX),
            Compare::Ne if other.single() == Some(self.high) => Range::new(i64::MIN, self.high.checked_sub(1)?),
            Compare::Lt => Range::new(i64::MIN, other.high.checked_sub(1)?),
            Compare::Le => Range::new(i64::MIN, other.high),
            Compare::Gt => Range::new(other.low.checked_add(1)?, i64::MAX),
            Compare::Ge => Range::new(other.low, i64::MAX),
            Compare::ULt if other.low >= 0 => Range::new(0, other.high - 1),
            Compare::ULe if other.low >= 0 => Range::new(0, other.high),
            Compare::UGt if other.low >= 0 && self.low >= 0 => return self.restricted(Compare::Gt, other),
            Compare::UGe if other.low >= 0 && self.low >= 0 => return self.restricted(Compare::Ge, other),
            _ => return None,
        };
        self.intersection(allowed)
    }
}
