//! Divides by a constant with a multiplication, in functions where Cranelift's optimiser does not run.
//!
//! The method is Granlund and Montgomery's, always at 64 bits.

use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use kp_ir::{Binary, Type};

use super::Translator;

impl Translator<'_> {
    /// `op` is a division or a remainder, and `divisor` is at least 2.
    pub(super) fn divide_by_constant(&mut self, op: Binary, ty: Type, x: clif::Value, divisor: u64) -> clif::Value {
        let is_signed = matches!(op, Binary::Div | Binary::Rem);
        let wide = match ty {
            Type::I32 if is_signed => self.b.ins().sextend(types::I64, x),
            Type::I32 => self.b.ins().uextend(types::I64, x),
            _ => x,
        };
        let mut result = self.quotient(wide, divisor, is_signed);
        if matches!(op, Binary::Rem | Binary::URem) {
            let divisor = self.constant(Type::I64, divisor.cast_signed());
            let whole = self.b.ins().imul(result, divisor);
            result = self.b.ins().isub(wide, whole);
        }
        if ty == Type::I32 { self.b.ins().ireduce(types::I32, result) } else { result }
    }

    fn quotient(&mut self, x: clif::Value, divisor: u64, is_signed: bool) -> clif::Value {
        let shift = (divisor - 1).ilog2();
        // The reciprocal has one bit more than a register holds; adding `x` below stands for that bit.
        let precision = shift + if is_signed { 64 } else { 65 };
        let reciprocal = (1u128 << precision) / u128::from(divisor) + 1;
        let [reciprocal, shift] = [reciprocal as i64, shift.into()].map(|bits| self.constant(Type::I64, bits));
        if is_signed {
            let high = self.b.ins().smulhi(x, reciprocal);
            let scaled = self.b.ins().iadd(high, x);
            let rounded_down = self.b.ins().sshr(scaled, shift);
            let is_negative = self.b.ins().ushr_imm_u(x, 63);
            self.b.ins().iadd(rounded_down, is_negative)
        } else {
            let high = self.b.ins().umulhi(x, reciprocal);
            let rest = self.b.ins().isub(x, high);
            let half = self.b.ins().ushr_imm_u(rest, 1);
            let scaled = self.b.ins().iadd(high, half);
            self.b.ins().ushr(scaled, shift)
        }
    }
}
