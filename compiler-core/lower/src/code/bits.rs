//! Reads and writes the parts of bitpacked values, a byte at a time so as never to touch memory beyond them.

use kp_ir::{Access, Binary, Compare, Type, Value};

use super::Emitter;
use super::place::Bits;

impl Emitter<'_> {
    /// The address of each byte that the bits may touch. Where they end sooner, the last one is repeated.
    fn bytes_of(&mut self, bits: Bits) -> Vec<Value> {
        self.guard(bits.memory);
        let first = self.offset(bits.memory.base, bits.memory.offset.into());
        let (least, most) = (bits.width.div_ceil(8), (bits.width + bits.max_shift).div_ceil(8));
        let mut bytes: Vec<Value> = (0..least).map(|index| self.offset(first, index.into())).collect();
        if most > least {
            let spills = self.b.compare_imm(Compare::Gt, bits.shift, (least * 8 - bits.width).into());
            let spills = self.b.convert(spills, Type::I64, false);
            let last = self.offset(first, i64::from(least) - 1);
            bytes.push(self.b.binary(Binary::Add, last, spills));
        }
        bytes
    }

    /// Shifts by `8 * index - shift`, the other way if that is negative. Two steps keep each count below 64.
    fn shift_for_byte(&mut self, value: Value, index: usize, shift: Value, [forth, back]: [Binary; 2]) -> Value {
        if index == 0 {
            return self.b.binary(back, value, shift);
        }
        let rest = self.b.binary_imm(Binary::Xor, shift, 7);
        let value = self.b.binary_imm(forth, value, 8 * index as i64 - 7);
        self.b.binary(forth, value, rest)
    }

    pub(super) fn load_bits(&mut self, bits: Bits, signed: bool) -> Value {
        let mut value = self.b.i64(0);
        for (index, address) in self.bytes_of(bits).into_iter().enumerate() {
            let byte = self.b.load(Type::I64, Access::U8, address, 0);
            let part = self.shift_for_byte(byte, index, bits.shift, [Binary::Shl, Binary::Shr]);
            value = self.b.binary(Binary::Or, value, part);
        }
        let unused = 64 - i64::from(bits.width);
        let value = self.b.binary_imm(Binary::Shl, value, unused);
        self.b.binary_imm(if signed { Binary::Sar } else { Binary::Shr }, value, unused)
    }

    pub(super) fn store_bits(&mut self, bits: Bits, value: Value) {
        let value = self.b.convert(value, Type::I64, true);
        let mask = self.b.i64((u64::MAX >> (64 - u32::from(bits.width.clamp(1, 64)))) as i64);
        for (index, address) in self.bytes_of(bits).into_iter().enumerate() {
            let [part, mask] =
                [value, mask].map(|word| self.shift_for_byte(word, index, bits.shift, [Binary::Shr, Binary::Shl]));
            let old = self.b.load(Type::I64, Access::U8, address, 0);
            let difference = self.b.binary(Binary::Xor, old, part);
            let change = self.b.binary(Binary::And, difference, mask);
            let new = self.b.binary(Binary::Xor, old, change);
            self.b.store(Access::U8, address, 0, new);
        }
    }
}
