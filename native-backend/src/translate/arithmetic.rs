//! Translates operations on numbers.

use cranelift_codegen::ir::condcodes::{CondCode, FloatCC, IntCC};
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use kp_ir::{Binary, Compare, FloatOp, Op, Type, Unary, Value};

use super::{Translator, machine_type};

impl Translator<'_> {
    pub(super) fn unary(&mut self, op: Unary, operand: Value, result: Type) -> clif::Value {
        let (x, ty) = (self.value(operand), machine_type(result));
        let ins = self.b.ins();
        match op {
            Unary::Neg if result.is_float() => ins.fneg(x),
            Unary::Neg => ins.ineg(x),
            Unary::Clz => ins.clz(x),
            Unary::Ctz => ins.ctz(x),
            Unary::Popcnt => ins.popcnt(x),
            Unary::ByteSwap => ins.bswap(x),
            Unary::Extend8 | Unary::Extend16 => {
                let low = ins.ireduce(if op == Unary::Extend8 { types::I8 } else { types::I16 }, x);
                self.b.ins().sextend(ty, low)
            }
            Unary::Abs => ins.fabs(x),
            Unary::Sqrt => ins.sqrt(x),
            Unary::Nearest => ins.nearest(x),
            Unary::Trunc => ins.trunc(x),
            Unary::Floor => ins.floor(x),
            Unary::Ceil => ins.ceil(x),
            Unary::SignExtend => ins.sextend(ty, x),
            Unary::ZeroExtend => ins.uextend(ty, x),
            Unary::Wrap => ins.ireduce(ty, x),
            Unary::SignedToFloat => ins.fcvt_from_sint(ty, x),
            Unary::UnsignedToFloat => ins.fcvt_from_uint(ty, x),
            Unary::FloatToInt => {
                let saturated = ins.fcvt_to_sint_sat(ty, x);
                let too_large = self.reaches(x, FloatOp::ToInt.limit());
                let lowest = self.constant(result, i64::MIN);
                self.b.ins().select(too_large, lowest, saturated)
            }
            Unary::Promote => ins.fpromote(ty, x),
            Unary::Demote => ins.fdemote(ty, x),
            Unary::Bitcast => ins.bitcast(ty, MemFlagsData::new(), x),
        }
    }

    /// Whether the float `x` is a NaN or has a magnitude of at least `limit`. Comparing the bits without their sign
    /// takes fewer instructions than a float comparison, and leaves the float units free.
    pub(super) fn reaches(&mut self, x: clif::Value, limit: f64) -> clif::Value {
        let (ty, limit) = match self.b.func.dfg.value_type(x) {
            types::F32 => (Type::I32, u64::from((limit as f32).to_bits())),
            _ => (Type::I64, limit.to_bits()),
        };
        let bits = self.b.ins().bitcast(machine_type(ty), MemFlagsData::new(), x);
        let magnitude = self.b.ins().iadd(bits, bits);
        let limit = self.constant(ty, (limit << 1).cast_signed());
        self.b.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, magnitude, limit)
    }

    pub(super) fn binary(&mut self, op: Binary, left: Value, right: Value) -> clif::Value {
        let ty = self.function[left].ty;
        let (is_float, x) = (ty.is_float(), self.value(left));
        if op.is_division()
            && !is_float
            && let Some(divisor @ 2..) = self.function.constant(right)
        {
            return self.divide_by_constant(op, ty, x, divisor.cast_unsigned());
        }
        let y = self.value(right);
        let ins = self.b.ins();
        match op {
            Binary::Add if is_float => ins.fadd(x, y),
            Binary::Sub if is_float => ins.fsub(x, y),
            Binary::Mul if is_float => ins.fmul(x, y),
            Binary::Div if is_float => ins.fdiv(x, y),
            Binary::Add => ins.iadd(x, y),
            Binary::Sub => ins.isub(x, y),
            Binary::Mul => ins.imul(x, y),
            Binary::Div => ins.sdiv(x, y),
            Binary::Rem => ins.srem(x, y),
            Binary::UDiv => ins.udiv(x, y),
            Binary::URem => ins.urem(x, y),
            Binary::And => ins.band(x, y),
            Binary::Or => ins.bor(x, y),
            Binary::Xor => ins.bxor(x, y),
            Binary::Shl => ins.ishl(x, y),
            Binary::Shr => ins.ushr(x, y),
            Binary::Sar => ins.sshr(x, y),
            Binary::Rotl => ins.rotl(x, y),
            Binary::Rotr => ins.rotr(x, y),
            Binary::MulHigh => ins.smulhi(x, y),
            Binary::UMulHigh => ins.umulhi(x, y),
        }
    }

    /// A value that is zero just when `condition` is not.
    pub(super) fn negation(&mut self, condition: Value) -> clif::Value {
        if let Op::Compare(op, left, right) = self.function[condition].op
            && let Some(negated) = self.relation(op, left, right, true)
        {
            return negated;
        }
        let condition = self.value(condition);
        self.b.ins().icmp_imm_u(IntCC::Equal, condition, 0)
    }

    /// `None` for a test of overflow.
    fn relation(&mut self, op: Compare, left: Value, right: Value, negated: bool) -> Option<clif::Value> {
        let (integer, float) = match op {
            Compare::Eq => (IntCC::Equal, Some(FloatCC::Equal)),
            Compare::Ne => (IntCC::NotEqual, Some(FloatCC::NotEqual)),
            Compare::Lt => (IntCC::SignedLessThan, Some(FloatCC::LessThan)),
            Compare::Le => (IntCC::SignedLessThanOrEqual, Some(FloatCC::LessThanOrEqual)),
            Compare::Gt => (IntCC::SignedGreaterThan, Some(FloatCC::GreaterThan)),
            Compare::Ge => (IntCC::SignedGreaterThanOrEqual, Some(FloatCC::GreaterThanOrEqual)),
            Compare::ULt => (IntCC::UnsignedLessThan, None),
            Compare::ULe => (IntCC::UnsignedLessThanOrEqual, None),
            Compare::UGt => (IntCC::UnsignedGreaterThan, None),
            Compare::UGe => (IntCC::UnsignedGreaterThanOrEqual, None),
            _ => return None,
        };
        let (x, y) = (self.value(left), self.value(right));
        Some(match float.filter(|_| self.function[left].ty.is_float()) {
            Some(test) => self.b.ins().fcmp(if negated { test.complement() } else { test }, x, y),
            None => self.b.ins().icmp(if negated { integer.complement() } else { integer }, x, y),
        })
    }

    pub(super) fn compare(&mut self, op: Compare, left: Value, right: Value) -> clif::Value {
        let holds = self.relation(op, left, right, false).unwrap_or_else(|| self.overflows(op, left, right));
        self.b.ins().uextend(types::I32, holds)
    }

    fn overflows(&mut self, op: Compare, left: Value, right: Value) -> clif::Value {
        let (x, y) = (self.value(left), self.value(right));
        let ins = self.b.ins();
        match op {
            Compare::AddOverflows => ins.sadd_overflow(x, y).1,
            Compare::SubOverflows => ins.ssub_overflow(x, y).1,
            Compare::MulOverflows => ins.smul_overflow(x, y).1,
            Compare::UAddOverflows => ins.uadd_overflow(x, y).1,
            _ => ins.umul_overflow(x, y).1,
        }
    }
}
