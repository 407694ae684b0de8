//! Rewrites arithmetic: identities, constants gathered where addressing can absorb them, cheaper divisions, and
//! 32 bits in place of 64 where only those matter.

use kp_ir::{Access, Binary, Global, Op, Type, Unary, Value, fold};

use super::Simplifier;
use super::range::Range;

impl Simplifier<'_> {
    /// A better way to compute `op`, whose result lies in `range`.
    pub fn rewrite(&mut self, op: Op, ty: Type, range: Range) -> Option<Value> {
        match op {
            Op::Unary(op, a) => self.rewrite_unary(op, a, ty),
            Op::Binary(op, a, b) if ty.is_float() => self.rewrite_float(op, a, b, ty),
            Op::Binary(op, a, b) => match self.function.constant(b) {
                Some(constant) => self.rewrite_with_constant(op, a, constant, range),
                None => self.rewrite_binary(op, a, b),
            }
            .or_else(|| self.rewrite_division(op, a, b)),
            Op::Compare(op, a, b) => self.rewrite_compare(op, a, b),
            Op::Select { condition, then, otherwise } => self.rewrite_select(condition, then, otherwise),
            Op::LoadMethod { table, offset, .. } => match self.op(table) {
                Op::Address { global: Global::Data(id), offset: start } => {
                    let offset = i64::from(start) + i64::from(offset);
                    Some(self.build(
                        crate::loads::initial_value(self.context.data.get(id.index())?, offset, Access::I64, ty)?,
                        ty,
                    ))
                }
                _ => None,
            },
            _ => None,
        }
    }

    pub fn unary(&mut self, op: Unary, a: Value, ty: Type) -> Value {
        self.build(Op::Unary(op, a), ty)
    }

    pub fn binary(&mut self, op: Binary, a: Value, b: Value) -> Value {
        self.build(Op::Binary(op, a, b), self.ty(a))
    }

    pub fn binary_imm(&mut self, op: Binary, a: Value, constant: i64) -> Value {
        let b = self.constant(self.ty(a), constant);
        self.binary(op, a, b)
    }

    /// `x` and `c`, if `value` is `x op c`.
    #[inline]
    pub fn with_constant(&self, op: Binary, value: Value) -> Option<(Value, i64)> {
        match self.op(value) {
            Op::Binary(found, x, c) if found == op => Some((x, self.function.constant(c)?)),
            _ => None,
        }
    }

    /// Whether the low half of `value` can be computed in 32 bits with no more instructions.
    pub fn narrows(&self, value: Value, depth: u32) -> bool {
        use Binary::*;
        let fits = |value, access| Range::loaded(access, Type::I64).contains(self.range(value));
        let is_short = |count| Range::new(0, 31).contains(self.range(count));
        match self.op(value) {
            Op::Const(_) | Op::Unary(Unary::SignExtend | Unary::ZeroExtend, _) => true,
            _ if depth > 5 => false,
            Op::Unary(Unary::Neg | Unary::Extend8 | Unary::Extend16, a) => self.narrows(a, depth + 1),
            Op::Binary(op, a, b) => {
                let is_exact = match op {
                    Add | Sub | Mul | And | Or | Xor => true,
                    Shl => is_short(b),
                    Shr => is_short(b) && fits(a, Access::U32),
                    Sar => is_short(b) && fits(a, Access::I32),
                    _ => false,
                };
                is_exact && self.narrows(a, depth + 1) && self.narrows(b, depth + 1)
            }
            _ => false,
        }
    }

    pub fn wrap(&mut self, value: Value) -> Value {
        self.unary(Unary::Wrap, value, Type::I32)
    }

    fn rewrite_unary(&mut self, op: Unary, a: Value, ty: Type) -> Option<Value> {
        use Unary::*;
        let fits = |value, access| Range::loaded(access, Type::I64).contains(self.range(value));
        match (op, self.op(a)) {
            (Neg, Op::Unary(Neg, x))
            | (Bitcast, Op::Unary(Bitcast, x))
            | (Wrap, Op::Unary(SignExtend | ZeroExtend, x)) => Some(x),
            (SignExtend, Op::Unary(Wrap, x)) if fits(x, Access::I32) => Some(x),
            (ZeroExtend, Op::Unary(Wrap, x)) if fits(x, Access::U32) => Some(x),
            (SignExtend, _) if self.knowledge.everywhere(a).low >= 0 => Some(self.unary(ZeroExtend, a, ty)),
            (Extend8, _) if fits(a, Access::I8) => Some(a),
            (Extend16, _) if fits(a, Access::I16) => Some(a),
            (SignedToFloat, Op::Unary(SignExtend, x)) => Some(self.unary(op, x, ty)),
            (UnsignedToFloat, _) if self.range(a).low >= 0 => Some(self.unary(SignedToFloat, a, ty)),
            (Wrap, Op::Unary(inner, x)) if self.narrows(a, 0) => {
                let x = self.wrap(x);
                Some(self.unary(inner, x, ty))
            }
            (Wrap, Op::Binary(inner, x, y)) if self.narrows(a, 0) => {
                let (x, y) = (self.wrap(x), self.wrap(y));
                Some(self.binary(inner, x, y))
            }
            _ => None,
        }
    }

    /// Division by a power of two is exactly a multiplication.
    fn rewrite_float(&mut self, op: Binary, a: Value, b: Value, ty: Type) -> Option<Value> {
        let divisor = fold::to_float(ty, self.function.constant(b).filter(|_| op == Binary::Div)?);
        let is_power_of_two = divisor.to_bits() << 12 == 0 && (1e-30..1e30).contains(&divisor.abs());
        is_power_of_two.then(|| self.binary_imm(Binary::Mul, a, fold::from_float(ty, 1.0 / divisor)))
    }

    fn rewrite_with_constant(&mut self, op: Binary, a: Value, c: i64, range: Range) -> Option<Value> {
        use Binary::*;
        let (ty, known) = (self.ty(a), self.range(a));
        let unsigned = fold::to_unsigned(ty, c);
        let shift = c & i64::from(ty.bits() - 1);
        let inner = |this: &Self, op| this.with_constant(op, a);
        Some(match (op, c) {
            (Add | Sub | Or | Xor, 0) | (Mul | Div | UDiv, 1) | (And, -1) => a,
            (Shl | Shr | Sar | Rotl | Rotr, _) if shift == 0 => a,
            (Sub, _) => self.binary_imm(Add, a, c.wrapping_neg()),
            (Mul, -1) => self.unary(Unary::Neg, a, ty),
            (Mul, _) if unsigned.is_power_of_two() => self.binary_imm(Shl, a, unsigned.ilog2().into()),
            (UDiv, _) if unsigned.is_power_of_two() => self.binary_imm(Shr, a, unsigned.ilog2().into()),
            (URem, _) if unsigned.is_power_of_two() => self.binary_imm(And, a, c.wrapping_sub(1)),
            (Rem | URem, 1..) if Range::new(0, c - 1).contains(known) => a,
            (And, 0..) if (unsigned + 1).is_power_of_two() && range.contains(known) => a,
            (Add | Mul | And | Or | Xor, _) if let Some((x, first)) = inner(self, op) => {
                self.binary_imm(op, x, fold::binary(op, ty, first, c)?)
            }
            (Shl | Shr | Sar, _)
                if let Some((x, first @ 0..64)) = inner(self, op)
                    && first + shift < ty.bits().into() =>
            {
                self.binary_imm(op, x, first + shift)
            }
            (Mul | Shl, _)
                if ty == Type::I64
                    && let Some((x, addend)) = inner(self, Add) =>
            {
                let scaled = self.binary_imm(op, x, c);
                self.binary_imm(Add, scaled, fold::binary(op, ty, addend, c)?)
            }
            (Xor, 1) if matches!(self.op(a), Op::Compare(..)) => self.compare_imm(kp_ir::Compare::Eq, a, 0),
            (Add, _) => return self.offset_address(a, c),
            _ => return None,
        })
    }

    fn offset_address(&mut self, address: Value, by: i64) -> Option<Value> {
        let mut op = self.op(address);
        let (Op::Address { offset, .. } | Op::SlotAddress { offset, .. }) = &mut op else { return None };
        *offset = offset.checked_add(by.try_into().ok()?)?;
        Some(self.build(op, Type::POINTER))
    }

    fn rewrite_binary(&mut self, op: Binary, a: Value, b: Value) -> Option<Value> {
        use Binary::*;
        let ty = self.ty(a);
        Some(match (op, self.op(a), self.op(b)) {
            (Sub | Xor, ..) if a == b => self.constant(ty, 0),
            (And | Or, ..) if a == b => a,
            (Sub, Op::Const(0), _) => self.unary(Unary::Neg, b, ty),
            (Add, _, Op::Unary(Unary::Neg, y)) => self.binary(Sub, a, y),
            (Sub, Op::Binary(Add, x, y), _) if x == b || y == b => {
                if x == b {
                    y
                } else {
                    x
                }
            }
            (Add | Sub, ..)
                if ty == Type::I64
                    && let Some((x, c)) = self.with_constant(Add, a) =>
            {
                let rest = self.binary(op, x, b);
                self.binary_imm(Add, rest, c)
            }
            (Add | Sub, ..)
                if ty == Type::I64
                    && let Some((y, c)) = self.with_constant(Add, b) =>
            {
                let rest = self.binary(op, a, y);
                self.binary_imm(op, rest, c)
            }
            (Shl | Shr | Sar | Rotl | Rotr, ..) => {
                let mask = i64::from(ty.bits() - 1);
                let (count, _) =
                    self.with_constant(And, b).filter(|&(_, kept)| kept & mask == mask && ty == Type::I32)?;
                self.binary(op, a, count)
            }
            _ => return None,
        })
    }

    /// Unsigned division is cheaper than signed, and a narrow one cheaper than a wide one.
    fn rewrite_division(&mut self, op: Binary, a: Value, b: Value) -> Option<Value> {
        if !op.is_division() {
            return None;
        }
        let (dividend, divisor) = (self.range(a), self.range(b));
        let is_signed = matches!(op, Binary::Div | Binary::Rem);
        if is_signed && dividend.low >= 0 && divisor.low >= 0 {
            return Some(self.binary(if op == Binary::Div { Binary::UDiv } else { Binary::URem }, a, b));
        }
        let narrow = Range::loaded(if is_signed { Access::I32 } else { Access::U32 }, Type::I64);
        let may_overflow = is_signed && dividend.low == narrow.low && divisor.low < 0;
        if self.ty(a) == Type::I32 || may_overflow || !narrow.contains(dividend.union(divisor)) {
            return None;
        }
        let (a, b) = (self.wrap(a), self.wrap(b));
        let result = self.binary(op, a, b);
        Some(self.unary(if is_signed { Unary::SignExtend } else { Unary::ZeroExtend }, result, Type::I64))
    }
}
