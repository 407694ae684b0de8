//! What operations give for constant operands, which are bits as `Op::Const` holds them.

use crate::{Binary, Compare, Function, Op, Type, Unary};

/// The result of `op`, if it is a computation whose operands are all constants.
#[inline]
pub fn evaluate(function: &Function, op: Op, ty: Type) -> Option<i64> {
    match op {
        Op::Unary(op, a) => Some(unary(op, function[a].ty, ty, function.constant(a)?)),
        Op::Binary(op, a, b) => binary(op, ty, function.constant(a)?, function.constant(b)?),
        Op::Compare(op, a, b) => Some(compare(op, function[a].ty, function.constant(a)?, function.constant(b)?).into()),
        _ => None,
    }
}

pub fn to_float(ty: Type, bits: i64) -> f64 {
    if ty == Type::F32 { f32::from_bits(bits as u32).into() } else { f64::from_bits(bits as u64) }
}

pub fn from_float(ty: Type, value: f64) -> i64 {
    if ty == Type::F32 { ((value as f32).to_bits() as i32).into() } else { value.to_bits() as i64 }
}

pub fn to_unsigned(ty: Type, bits: i64) -> u64 {
    if ty == Type::I32 { (bits as u32).into() } else { bits as u64 }
}

pub fn unary(op: Unary, from: Type, to: Type, bits: i64) -> i64 {
    let (float, unsigned, spare) = (to_float(from, bits), to_unsigned(from, bits), 64 - from.bits());
    let sign = 1 << (from.bits() - 1);
    to.normalise(match op {
        Unary::Neg if from.is_float() => bits ^ sign,
        Unary::Neg => bits.wrapping_neg(),
        Unary::Clz => (unsigned.leading_zeros() - spare).into(),
        Unary::Ctz => unsigned.trailing_zeros().min(from.bits()).into(),
        Unary::Popcnt => unsigned.count_ones().into(),
        Unary::ByteSwap => bits.swap_bytes() >> spare,
        Unary::Extend8 => (bits as i8).into(),
        Unary::Extend16 => (bits as i16).into(),
        Unary::Abs => bits & !sign,
        Unary::Sqrt => from_float(to, float.sqrt()),
        Unary::Nearest => from_float(to, float.round_ties_even()),
        Unary::Trunc => from_float(to, float.trunc()),
        Unary::Floor => from_float(to, float.floor()),
        Unary::Ceil => from_float(to, float.ceil()),
        Unary::SignExtend | Unary::Wrap | Unary::Bitcast => bits,
        Unary::ZeroExtend => unsigned as i64,
        // Going through `f64` would round twice.
        Unary::SignedToFloat if to == Type::F32 => (bits as f32).to_bits().into(),
        Unary::UnsignedToFloat if to == Type::F32 => (unsigned as f32).to_bits().into(),
        Unary::SignedToFloat => from_float(to, bits as f64),
        Unary::UnsignedToFloat => from_float(to, unsigned as f64),
        Unary::FloatToInt if float.abs() < -(i64::MIN as f64) => float as i64,
        Unary::FloatToInt => i64::MIN,
        Unary::Promote | Unary::Demote => from_float(to, float),
    })
}

/// `None` for a division that has no result, and for a NaN, whose bits are the processor's choice.
pub fn binary(op: Binary, ty: Type, a: i64, b: i64) -> Option<i64> {
    if ty.is_float() {
        let (a, b) = (to_float(ty, a), to_float(ty, b));
        let result = match op {
            Binary::Add => a + b,
            Binary::Sub => a - b,
            Binary::Mul => a * b,
            Binary::Div => a / b,
            _ => return None,
        };
        return (!result.is_nan()).then(|| from_float(ty, result));
    }
    let (ua, ub, width) = (to_unsigned(ty, a), to_unsigned(ty, b), ty.bits());
    let count = b as u32 % width;
    Some(ty.normalise(match op {
        Binary::Add => a.wrapping_add(b),
        Binary::Sub => a.wrapping_sub(b),
        Binary::Mul => a.wrapping_mul(b),
        Binary::Div => a.checked_div(b)?,
        Binary::Rem => a.checked_rem(b)?,
        Binary::UDiv => ua.checked_div(ub)? as i64,
        Binary::URem => ua.checked_rem(ub)? as i64,
        Binary::And => a & b,
        Binary::Or => a | b,
        Binary::Xor => a ^ b,
        Binary::Shl => a << count,
        Binary::Shr => (ua >> count) as i64,
        Binary::Sar => a >> count,
        Binary::Rotl => (ua << count | ua >> ((width - count) % width)) as i64,
        Binary::Rotr => (ua >> count | ua << ((width - count) % width)) as i64,
        Binary::MulHigh => ((i128::from(a) * i128::from(b)) >> width) as i64,
        Binary::UMulHigh => ((u128::from(ua) * u128::from(ub)) >> width) as i64,
    }))
}

pub fn compare(op: Compare, ty: Type, a: i64, b: i64) -> bool {
    let (ua, ub) = (to_unsigned(ty, a), to_unsigned(ty, b));
    let order = if ty.is_float() { to_float(ty, a).partial_cmp(&to_float(ty, b)) } else { Some(a.cmp(&b)) };
    let Some(order) = order else { return op == Compare::Ne };
    let overflows = |exact: Option<i64>| exact.is_none_or(|exact| ty.normalise(exact) != exact);
    let carries = |exact: Option<u64>| exact.is_none_or(|exact| to_unsigned(ty, exact as i64) != exact);
    match op {
        Compare::Eq => order.is_eq(),
        Compare::Ne => order.is_ne(),
        Compare::Lt => order.is_lt(),
        Compare::Le => order.is_le(),
        Compare::Gt => order.is_gt(),
        Compare::Ge => order.is_ge(),
        Compare::ULt => ua < ub,
        Compare::ULe => ua <= ub,
        Compare::UGt => ua > ub,
        Compare::UGe => ua >= ub,
        Compare::AddOverflows => overflows(a.checked_add(b)),
        Compare::SubOverflows => overflows(a.checked_sub(b)),
        Compare::MulOverflows => overflows(a.checked_mul(b)),
        Compare::UAddOverflows => carries(ua.checked_add(ub)),
        Compare::UMulOverflows => carries(ua.checked_mul(ub)),
    }
}
