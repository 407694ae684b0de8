//! The x87's 80-bit real, for constants. Results are rounded to nearest, and are the same on every host.

mod functions;
mod text;
mod wide;

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};
use wide::Wide;

/// `==` compares bits; [`Float80::compare`] compares numbers.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Float80 {
    /// With its leading one.
    pub mantissa: u64,
    /// The sign, and the biased exponent.
    pub top: u16,
}

/// The significant bits and the highest power of two of a binary format.
#[derive(Clone, Copy)]
struct Format {
    precision: i32,
    max_exponent: i32,
}

const SINGLE: Format = Format { precision: 24, max_exponent: 127 };
const DOUBLE: Format = Format { precision: 53, max_exponent: 1023 };
const EXTENDED: Format = Format { precision: 64, max_exponent: Float80::BIAS };

impl Format {
    fn of_size(size: u64) -> Format {
        match size {
            4 => SINGLE,
            8 => DOUBLE,
            _ => EXTENDED,
        }
    }

    fn round(self, number: Wide) -> Float80 {
        let scale = number.exponent().max(1 - self.max_exponent) + 1 - self.precision;
        let rounded = Wide::new(false, number.count_of(scale), scale);
        let biased = rounded.exponent() + Float80::BIAS;
        let magnitude = match biased {
            _ if rounded.exponent() > self.max_exponent => Float80::INFINITY,
            1.. => Float80 { mantissa: (rounded.bits >> 63) as u64, top: biased as u16 },
            _ => Float80 { mantissa: rounded.bits.checked_shr((64 - biased) as u32).unwrap_or(0) as u64, top: 0 },
        };
        magnitude.with_sign(number.is_negative)
    }
}

impl Float80 {
    pub const BIAS: i32 = 16383;
    pub const SIGN: u16 = 0x8000;
    pub const ZERO: Float80 = Float80 { mantissa: 0, top: 0 };
    pub const INFINITY: Float80 = Float80 { mantissa: 1 << 63, top: 0x7FFF };
    /// What the processor gives for an invalid operation.
    pub const NAN: Float80 = Float80 { mantissa: 3 << 62, top: 0xFFFF };
    pub const PI: Float80 = Float80 { mantissa: 0xC90F_DAA2_2168_C235, top: 0x4000 };

    pub fn is_negative(self) -> bool {
        self.top & Self::SIGN != 0
    }

    pub fn is_finite(self) -> bool {
        self.abs().top != Self::INFINITY.top
    }

    pub fn is_nan(self) -> bool {
        !self.is_finite() && self.abs() != Self::INFINITY
    }

    pub fn is_zero(self) -> bool {
        self.abs() == Self::ZERO
    }

    fn with_sign(self, is_negative: bool) -> Float80 {
        Float80 { top: self.top & !Self::SIGN | if is_negative { Self::SIGN } else { 0 }, ..self }
    }

    pub fn abs(self) -> Float80 {
        self.with_sign(false)
    }

    /// An infinity becomes a number just beyond the range.
    fn wide(self) -> Wide {
        Wide::new(self.is_negative(), self.mantissa.into(), i32::from(self.abs().top.max(1)) - Self::BIAS - 63)
    }

    /// The nearest value of the real type that has this many bytes.
    pub fn rounded_to_size(self, size: u64) -> Float80 {
        if self.is_finite() { Format::of_size(size).round(self.wide()) } else { self }
    }

    pub fn to_f64(self) -> f64 {
        let magnitude = DOUBLE.round(self.wide()).abs();
        let biased = i32::from(magnitude.top) - Self::BIAS + DOUBLE.max_exponent;
        let bits = match biased {
            _ if self.is_nan() => f64::NAN.to_bits(),
            _ if !magnitude.is_finite() => f64::INFINITY.to_bits(),
            1.. => (biased as u64) << 52 | magnitude.mantissa << 1 >> 12,
            _ => magnitude.mantissa.checked_shr((12 - biased) as u32).unwrap_or(0),
        };
        f64::from_bits(bits | u64::from(self.is_negative()) << 63)
    }

    pub fn to_f32(self) -> f32 {
        let magnitude = if self.is_nan() { f32::NAN } else { self.rounded_to_size(4).to_f64() as f32 };
        magnitude.copysign(if self.is_negative() { -1.0 } else { 1.0 })
    }

    /// As a variable of this size holds the value, but for any padding.
    pub fn to_bytes(self, size: u64) -> Vec<u8> {
        match size {
            4 => self.to_f32().to_le_bytes().into(),
            8 => self.to_f64().to_le_bytes().into(),
            _ => [&self.mantissa.to_le_bytes()[..], &self.top.to_le_bytes()].concat(),
        }
    }

    /// The nearest integer, with a tie going to the even one. `None` unless its magnitude is below 2^100.
    pub fn nearest_integer(self) -> Option<i128> {
        (self.wide().exponent() < 100).then(|| self.wide().nearest_whole())
    }

    pub fn trunc(self) -> Float80 {
        match i32::from(self.abs().top) - Self::BIAS {
            ..0 => Self::ZERO.with_sign(self.is_negative()),
            exponent @ 0..63 => Float80 { mantissa: self.mantissa & !(u64::MAX >> (exponent + 1)), ..self },
            _ => self,
        }
    }

    pub fn fract(self) -> Float80 {
        self - self.trunc()
    }

    pub fn sqrt(self) -> Float80 {
        match self.is_negative() {
            _ if self.is_nan() || self.is_zero() || self == Self::INFINITY => self,
            true => Self::NAN,
            false => EXTENDED.round(self.wide().sqrt()),
        }
    }

    /// `None` if either is not a number.
    pub fn compare(self, other: Float80) -> Option<Ordering> {
        let rank = |it: Float80| {
            let size = i128::from(it.abs().top) << 64 | i128::from(it.mantissa);
            (!it.is_nan()).then_some(if it.is_negative() { -size } else { size })
        };
        Some(rank(self)?.cmp(&rank(other)?))
    }

    /// A NaN passes through an operation.
    fn unless_nan(self, other: Float80, result: Float80) -> Float80 {
        [self, other].into_iter().find(|operand| operand.is_nan()).unwrap_or(result)
    }
}

impl From<i128> for Float80 {
    fn from(number: i128) -> Float80 {
        EXTENDED.round(Wide::whole(number))
    }
}

impl From<f64> for Float80 {
    fn from(number: f64) -> Float80 {
        let (biased, fraction) = ((number.to_bits() >> 52 & 0x7FF) as i32, number.to_bits() << 12 >> 12);
        let magnitude = match biased {
            0x7FF => Float80 { mantissa: 1 << 63 | fraction << 11, ..Self::INFINITY },
            _ => {
                EXTENDED.round(Wide::new(false, (fraction | u64::from(biased != 0) << 52).into(), biased.max(1) - 1075))
            }
        };
        magnitude.with_sign(number.is_sign_negative())
    }
}

impl Neg for Float80 {
    type Output = Float80;

    fn neg(self) -> Float80 {
        self.with_sign(!self.is_negative())
    }
}

impl Add for Float80 {
    type Output = Float80;

    fn add(self, other: Float80) -> Float80 {
        let sum = match (self.is_finite(), other.is_finite()) {
            (true, true) => EXTENDED.round(self.wide() + other.wide()),
            (true, false) => other,
            _ if self == -other => Self::NAN,
            _ => self,
        };
        self.unless_nan(other, sum)
    }
}

impl Sub for Float80 {
    type Output = Float80;

    fn sub(self, other: Float80) -> Float80 {
        self.unless_nan(other, self.add(-other))
    }
}

impl Mul for Float80 {
    type Output = Float80;

    fn mul(self, other: Float80) -> Float80 {
        let product = match self.is_finite() && other.is_finite() {
            true => EXTENDED.round(self.wide() * other.wide()),
            false if self.is_zero() || other.is_zero() => Self::NAN,
            false => Self::INFINITY.with_sign(self.is_negative() != other.is_negative()),
        };
        self.unless_nan(other, product)
    }
}

impl Div for Float80 {
    type Output = Float80;

    fn div(self, other: Float80) -> Float80 {
        let is_negative = self.is_negative() != other.is_negative();
        let quotient = match (!self.is_finite() || other.is_zero(), self.is_zero() || !other.is_finite()) {
            (true, true) => Self::NAN,
            (true, false) => Self::INFINITY.with_sign(is_negative),
            (false, true) => Self::ZERO.with_sign(is_negative),
            (false, false) => EXTENDED.round(self.wide() / other.wide()),
        };
        self.unless_nan(other, quotient)
    }
}
