//! Decimal text to and from a [`Float80`].

use std::fmt;

use super::{Float80, Format, Wide};

/// Any larger power of ten is out of range either way.
const MAX_POWER: i64 = 6000;
/// As many as a `u128` holds.
const MAX_DIGITS: usize = 38;
/// As many as tell any two values apart.
const DISTINCT_DIGITS: i32 = 21;

impl Float80 {
    /// The value of an unsigned literal such as `1.5E-3`, in the real type that has `size` bytes.
    pub fn parse(text: &str, size: u64) -> Option<Float80> {
        let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let digits = [whole, fraction].concat();
        let digits = digits.trim_start_matches('0');
        let (kept, dropped) = digits.split_at_checked(digits.len().min(MAX_DIGITS))?;
        let count = kept.chars().try_fold(0, |count, digit| Some(count * 10 + u128::from(digit.to_digit(10)?)))?;
        let mut value = Wide::new(false, count, 0);
        value.bits |= u128::from(dropped.contains(|digit| digit != '0'));
        let exponent = exponent.parse::<f64>().ok()? as i32;
        let power = i64::from(exponent) + dropped.len() as i64 - fraction.len() as i64;
        Some(Format::of_size(size).round(value.times_ten_to(power.clamp(-MAX_POWER, MAX_POWER) as i32)))
    }

    /// The fewest digits that stand for this finite magnitude, and the power of ten of the last.
    fn shortest_digits(self) -> (i128, i32) {
        let first = (f64::from(self.wide().exponent()) * std::f64::consts::LOG10_2).floor() as i32 + 1;
        let at = |power: i32| (self.wide().times_ten_to(-power).nearest_whole(), power);
        let reads_back = |&(digits, power): &_| super::EXTENDED.round(Wide::whole(digits).times_ten_to(power)) == self;
        let last = first - DISTINCT_DIGITS;
        (last..=first).rev().map(at).find(reads_back).unwrap_or_else(|| at(last))
    }
}

/// Laid out as an `f64` is, with the fewest digits that read back as the value.
impl fmt::Debug for Float80 {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let is_malformed = self.abs().top != 0 && self.mantissa >> 63 == 0;
        if !self.is_finite() || self.is_zero() || is_malformed {
            return write!(out, "{:?}", if is_malformed { f64::NAN } else { self.to_f64() });
        }
        let (digits, power) = self.abs().shortest_digits();
        let (sign, digits) = (if self.is_negative() { "-" } else { "" }, digits.to_string());
        let (point, digits) = (digits.len() as i32 + power, digits.trim_end_matches('0'));
        match point {
            -3..=0 => write!(out, "{sign}0.{}{digits}", "0".repeat(-point as usize)),
            1..=20 => {
                let padded = format!("{digits:0<width$}", width = point as usize + 1);
                write!(out, "{sign}{}.{}", &padded[..point as usize], &padded[point as usize..])
            }
            _ if digits.len() == 1 => write!(out, "{sign}{digits}e{}", point - 1),
            _ => write!(out, "{sign}{}.{}e{}", &digits[..1], &digits[1..], point - 1),
        }
    }
}
