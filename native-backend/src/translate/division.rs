//! Divides by a constant with a multiplication, by Granlund and Montgomery's method.

use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use kp_ir::{Binary, Type};

use super::{Translator, machine_type};

/// Just over 2^`precision` / `divisor`.
fn reciprocal(divisor: u64, precision: u32) -> u128 {
    (1 << precision) / u128::from(divisor) + 1
}

/// The reciprocal, if it is exact enough for every dividend of `bits` bits.
fn exact_reciprocal(divisor: u64, precision: u32, bits: u32) -> Option<u128> {
    let reciprocal = reciprocal(divisor, precision);
    (reciprocal * u128::from(divisor) - (1 << precision) <= 1 << (precision - bits)).then_some(reciprocal)
}

impl Translator<'_> {
    /// `op` is a division or a remainder, and `divisor` is at least 2 and positive as a signed `ty`.
    pub(super) fn divide_by_constant(&mut self, op: Binary, ty: Type, x: clif::Value, divisor: u64) -> clif::Value {
        let quotient = match (matches!(op, Binary::Div | Binary::Rem), ty) {
            (true, _) if divisor.is_power_of_two() => self.halved(x, ty, divisor.ilog2()),
            (true, Type::I32) => self.narrow_signed_quotient(x, divisor),
            (true, _) => self.signed_quotient(x, divisor),
            (false, Type::I32) => {
                let (wide, factor) = (self.b.ins().uextend(types::I64, x), self.factor(reciprocal(divisor, 64)));
                let quotient = self.b.ins().umulhi(wide, factor);
                self.b.ins().ireduce(types::I32, quotient)
            }
            (false, _) => self.unsigned_quotient(x, divisor),
        };
        if matches!(op, Binary::Div | Binary::UDiv) {
            return quotient;
        }
        let whole = if divisor.is_power_of_two() {
            self.b.ins().ishl_imm_u(quotient, i64::from(divisor.ilog2()))
        } else {
            let divisor = self.b.ins().iconst(machine_type(ty), divisor.cast_signed());
            self.b.ins().imul(quotient, divisor)
        };
        self.b.ins().isub(x, whole)
    }

    /// The low 64 bits of a reciprocal.
    fn factor(&mut self, reciprocal: u128) -> clif::Value {
        self.constant(Type::I64, reciprocal as i64)
    }

    fn shifted(&mut self, x: clif::Value, count: u32) -> clif::Value {
        self.b.ins().ushr_imm_u(x, i64::from(count))
    }

    fn shifted_with_sign(&mut self, x: clif::Value, count: u32) -> clif::Value {
        self.b.ins().sshr_imm_u(x, i64::from(count))
    }

    /// A shift rounds down, so a negative number first gets all but one of the divisor added.
    fn halved(&mut self, x: clif::Value, ty: Type, times: u32) -> clif::Value {
        let signs = if times == 1 { x } else { self.shifted_with_sign(x, ty.bits() - 1) };
        let bias = self.shifted(signs, ty.bits() - times);
        let biased = self.b.ins().iadd(x, bias);
        self.shifted_with_sign(biased, times)
    }

    fn towards_zero(&mut self, rounded_down: clif::Value, x: clif::Value, ty: Type) -> clif::Value {
        let is_negative = self.shifted(x, ty.bits() - 1);
        self.b.ins().iadd(rounded_down, is_negative)
    }

    /// The whole product fits a register.
    fn narrow_signed_quotient(&mut self, x: clif::Value, divisor: u64) -> clif::Value {
        let precision = 32 + divisor.ilog2();
        let (wide, factor) = (self.b.ins().sextend(types::I64, x), self.factor(reciprocal(divisor, precision)));
        let product = self.b.ins().imul(wide, factor);
        let rounded_down = self.shifted_with_sign(product, precision);
        let rounded_down = self.b.ins().ireduce(types::I32, rounded_down);
        self.towards_zero(rounded_down, x, Type::I32)
    }

    fn signed_quotient(&mut self, x: clif::Value, divisor: u64) -> clif::Value {
        let shift = divisor.ilog2();
        let short = exact_reciprocal(divisor, 63 + shift, 63);
        let factor = self.factor(short.unwrap_or_else(|| reciprocal(divisor, 64 + shift)));
        let high = self.b.ins().smulhi(x, factor);
        let rounded_down = if short.is_some() {
            self.shifted_with_sign(high, shift - 1)
        } else {
            // The top bit of the factor has been taken for a sign; adding `x` makes up for that.
            let scaled = self.b.ins().iadd(high, x);
            self.shifted_with_sign(scaled, shift)
        };
        self.towards_zero(rounded_down, x, Type::I64)
    }

    fn unsigned_quotient(&mut self, x: clif::Value, divisor: u64) -> clif::Value {
        let shift = (divisor - 1).ilog2();
        let short = exact_reciprocal(divisor, 64 + shift, 64);
        let factor = self.factor(short.unwrap_or_else(|| reciprocal(divisor, 65 + shift)));
        let mut scaled = self.b.ins().umulhi(x, factor);
        if short.is_none() {
            // The factor has one bit more than a register holds; averaging with `x` stands for that bit.
            let rest = self.b.ins().isub(x, scaled);
            let half = self.shifted(rest, 1);
            scaled = self.b.ins().iadd(scaled, half);
        }
        self.shifted(scaled, shift)
    }
}
