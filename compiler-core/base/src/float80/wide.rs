//! Finite numbers of 128 significant bits, in which [`super::Float80`] works before it rounds.
//!
//! An inexact result has its lowest bit set, so rounding it to fewer bits gives what the exact result would.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// `bits * 2^scale`. Unless the number is zero, bit 126 is the highest that is set.
#[derive(Clone, Copy)]
pub struct Wide {
    pub is_negative: bool,
    pub bits: u128,
    pub scale: i32,
}

fn shift_right(bits: u128, count: u32) -> u128 {
    let kept = bits.checked_shr(count).unwrap_or(0);
    kept | u128::from(kept.checked_shl(count).unwrap_or(0) != bits)
}

impl Wide {
    pub fn new(is_negative: bool, bits: u128, scale: i32) -> Wide {
        match bits.leading_zeros() {
            128 => Wide { is_negative, bits, scale: i32::MIN / 4 },
            0 => Wide { is_negative, bits: shift_right(bits, 1), scale: scale + 1 },
            zeros => Wide { is_negative, bits: bits << (zeros - 1), scale: scale - (zeros - 1) as i32 },
        }
    }

    pub fn whole(number: i128) -> Wide {
        Wide::new(number < 0, number.unsigned_abs(), 0)
    }

    /// The power of two of the leading bit.
    pub fn exponent(self) -> i32 {
        self.scale + 126
    }

    pub fn times_two_to(self, power: i32) -> Wide {
        Wide::new(self.is_negative, self.bits, self.scale + power)
    }

    pub fn times_ten_to(self, power: i32) -> Wide {
        let (mut factor, mut square, count) = (Wide::whole(1), Wide::whole(10), power.unsigned_abs());
        for bit in 0..u32::BITS - count.leading_zeros() {
            if count >> bit & 1 == 1 {
                factor = factor * square;
            }
            square = square * square;
        }
        if power < 0 { self / factor } else { self * factor }
    }

    /// How many times `2^scale` the magnitude is, to nearest and then to even. Expects `scale > self.scale`.
    pub fn count_of(self, scale: i32) -> u128 {
        let dropped = (scale - self.scale) as u32;
        let Some(kept) = self.bits.checked_shr(dropped) else { return 0 };
        let (rest, half) = (self.bits - (kept << dropped), 1 << (dropped - 1));
        kept + u128::from(rest > half || (rest == half && kept & 1 == 1))
    }

    /// Expects a magnitude below 2^126.
    pub fn nearest_whole(self) -> i128 {
        let count = self.count_of(0).cast_signed();
        if self.is_negative { -count } else { count }
    }

    /// Keeps this many significant bits.
    pub fn rounded(self, precision: i32) -> Wide {
        let scale = self.exponent() + 1 - precision;
        Wide::new(self.is_negative, self.count_of(scale), scale)
    }

    /// Good for rounding to 64 bits, if the operand has no more than those.
    pub fn sqrt(self) -> Wide {
        let shift = self.scale & 1;
        let square = self.bits << shift;
        let root = square.isqrt();
        let rest = square - root * root;
        Wide::new(false, root << 2 | u128::from(rest > root) << 1 | u128::from(rest != 0), (self.scale - shift) / 2 - 2)
    }
}

impl Neg for Wide {
    type Output = Wide;

    fn neg(self) -> Wide {
        Wide { is_negative: !self.is_negative, ..self }
    }
}

impl Add for Wide {
    type Output = Wide;

    fn add(self, other: Wide) -> Wide {
        let is_greater = (self.scale, self.bits) >= (other.scale, other.bits);
        let (large, small) = if is_greater { (self, other) } else { (other, self) };
        let aligned = shift_right(small.bits, (large.scale - small.scale) as u32);
        if large.is_negative == small.is_negative {
            return Wide::new(large.is_negative, large.bits + aligned, large.scale);
        }
        Wide::new(large.is_negative && large.bits != aligned, large.bits - aligned, large.scale)
    }
}

impl Sub for Wide {
    type Output = Wide;

    fn sub(self, other: Wide) -> Wide {
        self.add(-other)
    }
}

impl Mul for Wide {
    type Output = Wide;

    fn mul(self, other: Wide) -> Wide {
        let (low, high) = (self.bits << 1).carrying_mul(other.bits << 1, 0);
        Wide::new(self.is_negative != other.is_negative, high | u128::from(low != 0), self.scale + other.scale + 126)
    }
}

impl Div for Wide {
    type Output = Wide;

    /// Expects a divisor other than zero.
    fn div(self, other: Wide) -> Wide {
        let (mut quotient, mut rest) = (0, self.bits);
        for _ in 0..128 {
            let fits = rest >= other.bits;
            quotient = quotient << 1 | u128::from(fits);
            rest = (rest - if fits { other.bits } else { 0 }) << 1;
        }
        let bits = quotient | u128::from(rest != 0);
        Wide::new(self.is_negative != other.is_negative, bits, self.scale - other.scale - 127)
    }
}
