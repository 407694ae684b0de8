//! Rewrites comparisons and selections.

use kp_ir::{Access, Binary, Compare, Op, Type, Unary, Value};

use super::Simplifier;
use super::range::Range;

impl Simplifier<'_> {
    fn compare(&mut self, op: Compare, a: Value, b: Value) -> Value {
        self.build(Op::Compare(op, a, b), Type::I32)
    }

    pub fn compare_imm(&mut self, op: Compare, a: Value, constant: i64) -> Value {
        let b = self.constant(self.ty(a), constant);
        self.compare(op, a, b)
    }

    pub fn rewrite_compare(&mut self, op: Compare, a: Value, b: Value) -> Option<Value> {
        let ty = self.ty(a);
        let opposite = op.negated(ty).filter(|_| ty.is_integer())?;
        if a == b {
            return Some(self.constant(Type::I32, kp_ir::fold::compare(op, ty, 0, 0).into()));
        }
        for (test, flip) in [(op, false), (opposite, true)] {
            if let Some(truth) = self.find(Op::Compare(test, a, b), Type::I32).and_then(|earlier| self.truth(earlier)) {
                return Some(self.constant(Type::I32, (truth ^ flip).into()));
            }
        }
        if matches!(op, Compare::Eq | Compare::Ne)
            && let Some(result) = self.rewrite_equality(op, a, b)
        {
            return Some(result);
        }
        self.narrow_compare(op, a, b)
    }

    fn rewrite_equality(&mut self, op: Compare, a: Value, b: Value) -> Option<Value> {
        let is_eq = op == Compare::Eq;
        if let (Op::Address { global: x, offset: 0 }, Op::Address { global: y, offset: 0 }) = (self.op(a), self.op(b))
            && [x, y].iter().all(|it| matches!(it, kp_ir::Global::Function(_)))
        {
            return Some(self.constant(Type::I32, ((x == y) == is_eq).into()));
        }
        let c = self.function.constant(b)?;
        Some(match self.op(a) {
            _ if c == 0 && self.is_nonzero(a) => self.constant(Type::I32, (!is_eq).into()),
            _ if self.ty(a) == Type::I32 && Range::TRUTH.contains(self.range(a)) && c == i64::from(is_eq) => a,
            Op::Compare(test, x, y) if c == i64::from(!is_eq) => self.compare(test.negated(self.ty(x))?, x, y),
            Op::Binary(Binary::Sub | Binary::Xor, x, y) if c == 0 => self.compare(op, x, y),
            _ if c == 0
                && let Some((x, modulus @ 1..)) = self.with_constant(Binary::Rem, a)
                && modulus.count_ones() == 1 =>
            {
                let low_bits = self.binary_imm(Binary::And, x, modulus - 1);
                self.compare_imm(op, low_bits, 0)
            }
            _ => return None,
        })
    }

    fn narrow_compare(&mut self, op: Compare, a: Value, b: Value) -> Option<Value> {
        if self.ty(a) != Type::I64 || !self.narrows(a, 3) || !self.narrows(b, 3) {
            return None;
        }
        let both = self.range(a).union(self.range(b));
        let op = match op {
            _ if Range::of(Type::I32).contains(both) => op,
            _ if !Range::loaded(Access::U32, Type::I64).contains(both) => return None,
            Compare::Lt => Compare::ULt,
            Compare::Le => Compare::ULe,
            Compare::Gt => Compare::UGt,
            Compare::Ge => Compare::UGe,
            _ => op,
        };
        let (a, b) = (self.wrap(a), self.wrap(b));
        Some(self.compare(op, a, b))
    }

    pub fn rewrite_select(&mut self, condition: Value, then: Value, otherwise: Value) -> Option<Value> {
        let ty = self.ty(then);
        if let Some(truth) = self.truth(condition).or((then == otherwise).then_some(true)) {
            return Some(if truth { then } else { otherwise });
        }
        let test = match (self.op(then), self.op(otherwise)) {
            (Op::Const(1), Op::Const(0)) if ty.is_integer() => self.compare_imm(Compare::Ne, condition, 0),
            (Op::Const(0), Op::Const(1)) if ty.is_integer() => self.compare_imm(Compare::Eq, condition, 0),
            _ => return None,
        };
        Some(if ty == Type::I32 { test } else { self.unary(Unary::ZeroExtend, test, ty) })
    }
}
