//! Writes the code that leaves a value on the operand stack.

use kp_ir::{Access, Binary, Compare, Op, Type, Unary, Value};
use wasm_encoder::MemArg;

use crate::body::{Body, at};
use crate::helpers::Helper;

/// Picks an instruction by type: `i32`, `i64`, and then `f32` and `f64` if it has them.
macro_rules! typed {
    ($out:expr, $ty:expr, $i32:ident, $i64:ident) => {
        if $ty.bits() == 32 { $out.$i32() } else { $out.$i64() }
    };
    ($out:expr, $ty:expr, $i32:ident, $i64:ident, $f32:ident, $f64:ident) => {
        if $ty.is_float() { typed!($out, $ty, $f32, $f64) } else { typed!($out, $ty, $i32, $i64) }
    };
}

impl Body<'_> {
    fn is_computed_here(&self, value: Value) -> bool {
        self.locals.is_nested(value) || self.function[value].op.floats()
    }

    pub fn value(&mut self, value: Value) {
        if self.is_computed_here(value) { self.compute(value) } else { self.recall(value) }
    }

    pub fn constant(&mut self, ty: Type, bits: i64) {
        match ty {
            Type::Void => {}
            Type::I32 => _ = self.out().i32_const(bits as i32),
            Type::I64 => _ = self.out().i64_const(bits),
            Type::F32 => _ = self.out().f32_const(f32::from_bits(bits as u32).into()),
            Type::F64 => _ = self.out().f64_const(f64::from_bits(bits as u64).into()),
        }
    }

    pub fn compute(&mut self, value: Value) {
        let ty = self.function[value].ty;
        match self.function[value].op {
            Op::Const(bits) => self.constant(ty, bits),
            Op::Address { global, offset } => {
                self.constant(ty, i64::from(self.plan.memory.address(global, &self.plan.table)) + i64::from(offset));
            }
            Op::SlotAddress { .. } => {
                self.low_half(value);
                self.out().i64_extend_i32_u();
            }
            Op::Unary(Unary::Wrap, wide) => self.low_half(wide),
            Op::Unary(op, operand) => {
                self.value(operand);
                self.unary(op, self.function[operand].ty, ty);
            }
            Op::Binary(op, left, right) => {
                self.value(left);
                self.value(right);
                self.arithmetic(op, ty);
            }
            Op::Compare(op, left, right) => self.compare(op, left, right),
            Op::Select { condition, then, otherwise } => {
                self.value(then);
                self.value(otherwise);
                self.condition(condition, false);
                self.out().select();
            }
            Op::Load { access, address, offset } => self.load(access, ty, address, offset),
            Op::LoadMethod { table, offset, .. } => self.load(Access::I64, ty, table, offset),
            // Effects are statements, and parameters have locals.
            _ => _ = self.out().unreachable(),
        }
    }

    /// Leaves the low 32 bits of an integer, computing no more than those where it can.
    pub fn low_half(&mut self, value: Value) {
        use Binary::{Add, And, Mul, Or, Shl, Sub, Xor};
        let function = self.function;
        if function[value].ty == Type::I32 {
            return self.value(value);
        }
        match function[value].op {
            _ if !self.is_computed_here(value) => self.recall(value),
            Op::Const(bits) => return self.constant(Type::I32, bits),
            Op::Address { .. } | Op::SlotAddress { .. } => {
                let rest = self.location(value, 0).offset;
                if rest != 0 {
                    self.out().i32_const(rest as i32).i32_add();
                }
                return;
            }
            Op::Unary(Unary::SignExtend | Unary::ZeroExtend, narrow) => return self.value(narrow),
            Op::Binary(op @ (Add | Sub | Mul | And | Or | Xor | Shl), left, right)
                if op != Shl || function.constant(right).is_some_and(|count| (0..32).contains(&count)) =>
            {
                self.low_half(left);
                self.low_half(right);
                return self.arithmetic(op, Type::I32);
            }
            Op::Load { access, address, offset } => return self.load(access, Type::I32, address, offset),
            _ => self.compute(value),
        }
        self.out().i32_wrap_i64();
    }

    /// Leaves the operand of a memory access, and returns what the instruction itself adds to it.
    pub fn location(&mut self, address: Value, offset: i32) -> MemArg {
        let offset = match self.function[address].op {
            Op::Address { global, offset: inner } => {
                let start = self.plan.memory.address(global, &self.plan.table) as i32;
                self.out().i32_const(start.wrapping_add(inner).wrapping_add(offset));
                0
            }
            Op::SlotAddress { slot, offset: inner } => {
                let sp = self.stack_pointer;
                self.out().local_get(sp);
                (self.slot_offsets[slot.index()] as i32).wrapping_add(inner).wrapping_add(offset)
            }
            _ => {
                self.low_half(address);
                // An instruction's own offset does not wrap, so it suits only an address that cannot be negative.
                if i64::from(offset) > kp_ir::NIL_PAGE {
                    self.out().i32_const(offset).i32_add();
                    return at(0);
                }
                offset
            }
        };
        if offset < 0 {
            self.out().i32_const(offset).i32_add();
        }
        at(offset.max(0) as u32)
    }

    fn load(&mut self, access: Access, ty: Type, address: Value, offset: i32) {
        let place = self.location(address, offset);
        let mut out = self.out();
        match (access, ty) {
            (Access::F32, _) => out.f32_load(place),
            (Access::F64, _) => out.f64_load(place),
            (Access::I8, Type::I32) => out.i32_load8_s(place),
            (Access::U8, Type::I32) => out.i32_load8_u(place),
            (Access::I16, Type::I32) => out.i32_load16_s(place),
            (Access::U16, Type::I32) => out.i32_load16_u(place),
            (_, Type::I32) => out.i32_load(place),
            (Access::I8, _) => out.i64_load8_s(place),
            (Access::U8, _) => out.i64_load8_u(place),
            (Access::I16, _) => out.i64_load16_s(place),
            (Access::U16, _) => out.i64_load16_u(place),
            (Access::I32, _) => out.i64_load32_s(place),
            (Access::U32, _) => out.i64_load32_u(place),
            (Access::I64, _) => out.i64_load(place),
        };
    }

    /// Leaves something that is not zero if `condition` holds or, with `negate`, if it does not.
    pub fn condition(&mut self, condition: Value, negate: bool) {
        if let Op::Compare(op, left, right) = self.function[condition].op
            && self.locals.is_nested(condition)
            && let Some(op) = if negate { op.negated(self.function[left].ty) } else { Some(op) }
        {
            let is_truth = op == Compare::Ne && self.function[left].ty == Type::I32;
            return if is_truth && self.function.constant(right) == Some(0) {
                self.value(left)
            } else {
                self.compare(op, left, right)
            };
        }
        self.value(condition);
        if negate {
            self.out().i32_eqz();
        }
    }

    fn compare(&mut self, op: Compare, left: Value, right: Value) {
        let ty = self.function[left].ty;
        self.value(left);
        if op == Compare::Eq && ty.is_integer() && self.function.constant(right) == Some(0) {
            let mut out = self.out();
            typed!(out, ty, i32_eqz, i64_eqz);
        } else {
            self.value(right);
            self.comparison(op, ty);
        }
    }

    pub fn comparison(&mut self, op: Compare, ty: Type) {
        let mut out = self.out();
        match op {
            Compare::Eq => _ = typed!(out, ty, i32_eq, i64_eq, f32_eq, f64_eq),
            Compare::Ne => _ = typed!(out, ty, i32_ne, i64_ne, f32_ne, f64_ne),
            Compare::Lt => _ = typed!(out, ty, i32_lt_s, i64_lt_s, f32_lt, f64_lt),
            Compare::Le => _ = typed!(out, ty, i32_le_s, i64_le_s, f32_le, f64_le),
            Compare::Gt => _ = typed!(out, ty, i32_gt_s, i64_gt_s, f32_gt, f64_gt),
            Compare::Ge => _ = typed!(out, ty, i32_ge_s, i64_ge_s, f32_ge, f64_ge),
            Compare::ULt => _ = typed!(out, ty, i32_lt_u, i64_lt_u),
            Compare::ULe => _ = typed!(out, ty, i32_le_u, i64_le_u),
            Compare::UGt => _ = typed!(out, ty, i32_gt_u, i64_gt_u),
            Compare::UGe => _ = typed!(out, ty, i32_ge_u, i64_ge_u),
            _ => self.overflows(op, ty),
        }
    }

    /// Moves the two operands on the stack to locals.
    fn spill_pair(&mut self, ty: Type) -> (u32, u32) {
        let (left, right) = (self.scratch(ty, 0), self.scratch(ty, 1));
        self.out().local_set(right).local_set(left);
        (left, right)
    }

    /// Replaces two `i32`s on the stack by their whole product.
    fn wide_product(&mut self, signed: bool) {
        let (left, right) = self.spill_pair(Type::I32);
        for local in [left, right] {
            self.out().local_get(local);
            self.unary(if signed { Unary::SignExtend } else { Unary::ZeroExtend }, Type::I32, Type::I64);
        }
        self.out().i64_mul();
    }

    fn overflows(&mut self, op: Compare, ty: Type) {
        let signed = op == Compare::MulOverflows;
        if signed || op == Compare::UMulOverflows {
            if ty == Type::I64 {
                return self.call_helper(Helper::MulOverflows { signed });
            }
            self.wide_product(signed);
            self.out().i64_const(if signed { 1 << 31 } else { 0 }).i64_add().i64_const(u32::MAX.into()).i64_gt_u();
            return;
        }
        let (left, right) = self.spill_pair(ty);
        self.out().local_get(left).local_get(right);
        self.arithmetic(if op == Compare::SubOverflows { Binary::Sub } else { Binary::Add }, ty);
        self.out().local_get(left);
        if op == Compare::UAddOverflows {
            return self.comparison(Compare::ULt, ty);
        }
        // The result must be below the left operand exactly when the right one takes away.
        self.comparison(Compare::Lt, ty);
        self.out().local_get(right);
        self.constant(ty, 0);
        self.comparison(if op == Compare::SubOverflows { Compare::Gt } else { Compare::Lt }, ty);
        self.out().i32_ne();
    }

    pub fn arithmetic(&mut self, op: Binary, ty: Type) {
        let mut out = self.out();
        match op {
            Binary::Add => _ = typed!(out, ty, i32_add, i64_add, f32_add, f64_add),
            Binary::Sub => _ = typed!(out, ty, i32_sub, i64_sub, f32_sub, f64_sub),
            Binary::Mul => _ = typed!(out, ty, i32_mul, i64_mul, f32_mul, f64_mul),
            Binary::Div => _ = typed!(out, ty, i32_div_s, i64_div_s, f32_div, f64_div),
            Binary::Rem => _ = typed!(out, ty, i32_rem_s, i64_rem_s),
            Binary::UDiv => _ = typed!(out, ty, i32_div_u, i64_div_u),
            Binary::URem => _ = typed!(out, ty, i32_rem_u, i64_rem_u),
            Binary::And => _ = typed!(out, ty, i32_and, i64_and),
            Binary::Or => _ = typed!(out, ty, i32_or, i64_or),
            Binary::Xor => _ = typed!(out, ty, i32_xor, i64_xor),
            Binary::Shl => _ = typed!(out, ty, i32_shl, i64_shl),
            Binary::Shr => _ = typed!(out, ty, i32_shr_u, i64_shr_u),
            Binary::Sar => _ = typed!(out, ty, i32_shr_s, i64_shr_s),
            Binary::Rotl => _ = typed!(out, ty, i32_rotl, i64_rotl),
            Binary::Rotr => _ = typed!(out, ty, i32_rotr, i64_rotr),
            Binary::MulHigh | Binary::UMulHigh => self.high_product(op == Binary::MulHigh, ty),
        }
    }

    fn high_product(&mut self, signed: bool, ty: Type) {
        if ty == Type::I64 {
            return self.call_helper(Helper::MulHigh { signed });
        }
        self.wide_product(signed);
        self.out().i64_const(32).i64_shr_u().i32_wrap_i64();
    }

    pub fn unary(&mut self, op: Unary, from: Type, to: Type) {
        let mut out = self.out();
        match op {
            Unary::Neg if from.is_float() => _ = typed!(out, from, f32_neg, f64_neg),
            Unary::Neg if from == Type::I32 => _ = out.i32_const(-1).i32_mul(),
            Unary::Neg => _ = out.i64_const(-1).i64_mul(),
            Unary::Clz => _ = typed!(out, from, i32_clz, i64_clz),
            Unary::Ctz => _ = typed!(out, from, i32_ctz, i64_ctz),
            Unary::Popcnt => _ = typed!(out, from, i32_popcnt, i64_popcnt),
            Unary::ByteSwap => self.call_helper(Helper::ByteSwap(from)),
            Unary::Extend8 => _ = typed!(out, from, i32_extend8_s, i64_extend8_s),
            Unary::Extend16 => _ = typed!(out, from, i32_extend16_s, i64_extend16_s),
            Unary::Abs => _ = typed!(out, from, f32_abs, f64_abs),
            Unary::Sqrt => _ = typed!(out, from, f32_sqrt, f64_sqrt),
            Unary::Nearest => _ = typed!(out, from, f32_nearest, f64_nearest),
            Unary::Trunc => _ = typed!(out, from, f32_trunc, f64_trunc),
            Unary::Floor => _ = typed!(out, from, f32_floor, f64_floor),
            Unary::Ceil => _ = typed!(out, from, f32_ceil, f64_ceil),
            Unary::SignExtend => _ = out.i64_extend_i32_s(),
            Unary::ZeroExtend => _ = out.i64_extend_i32_u(),
            Unary::Wrap => _ = out.i32_wrap_i64(),
            Unary::SignedToFloat if to == Type::F32 => _ = typed!(out, from, f32_convert_i32_s, f32_convert_i64_s),
            Unary::SignedToFloat => _ = typed!(out, from, f64_convert_i32_s, f64_convert_i64_s),
            Unary::UnsignedToFloat if to == Type::F32 => _ = typed!(out, from, f32_convert_i32_u, f32_convert_i64_u),
            Unary::UnsignedToFloat => _ = typed!(out, from, f64_convert_i32_u, f64_convert_i64_u),
            Unary::FloatToInt => self.float_to_int(from),
            Unary::Promote => _ = out.f64_promote_f32(),
            Unary::Demote => _ = out.f32_demote_f64(),
            Unary::Bitcast => {
                _ = typed!(
                    out,
                    from,
                    f32_reinterpret_i32,
                    f64_reinterpret_i64,
                    i32_reinterpret_f32,
                    i64_reinterpret_f64
                );
            }
        }
    }

    fn float_to_int(&mut self, from: Type) {
        if from == Type::F32 {
            self.out().f64_promote_f32();
        }
        let number = self.scratch(Type::F64, 0);
        let mut out = self.out();
        out.local_tee(number).i64_trunc_sat_f64_s().i64_const(i64::MIN);
        out.local_get(number).f64_const(kp_ir::FloatOp::ToInt.limit().into()).f64_lt().select();
    }
}
