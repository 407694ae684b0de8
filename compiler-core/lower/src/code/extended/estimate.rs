//! Finds the outcome of a term from `Double` arithmetic, and tells whether that is sure to be the x87's.
//!
//! Beside the term's value it computes a *size*: the term with every sign made positive. No rounding, the x87's or its
//! own, moves the value by more than a fixed part of that. If both ends of the resulting interval have one outcome,
//! it is the exact one. An infinity or a NaN on the way makes that test fail.
//!
//! One `Double` is enough to round to a `Single` or an integer, or to compare. To round to a `Double`, each value is
//! a head and a tail, whose sum is good to 70 bits. That fails a few times in a thousand, more where terms cancel.

use kp_base::Float80;
use kp_ir::formula::{ABOVE, BELOW};
use kp_ir::{Binary, Builder, Compare, Type, Unary, Value};

use super::term::{Outcome, Parts, Term};

const fn two_to(power: i64) -> f64 {
    f64::from_bits(((power + 1023) as u64) << 52)
}

/// What one rounding can lose, with room for products of errors and for the roundings of tails.
const ROUGH_ERROR: f64 = two_to(-53) * 1.0625;
const FINE_ERROR: f64 = two_to(-64) * 1.125;
/// Added to sizes, it covers what an underflow loses.
const TINY: f64 = two_to(-500);
/// How much smaller than its size a divisor or a radicand may be. Beyond that its error is no longer small.
const MAX_CANCELLATION: f64 = two_to(10);
/// An `Extended` operand must have a smaller power of two, either way.
const MAX_EXPONENT: i64 = 400;
/// Keeps 26 significant bits, so that the product of two such numbers is exact.
const SHORT_MASK: i64 = -1 << 27;

#[derive(Clone, Copy)]
struct Estimate {
    head: Value,
    tail: Option<Value>,
    /// The head has no more bits than [`SHORT_MASK`] keeps.
    is_short: bool,
    size: Value,
    roundings: u32,
}

struct Estimator<'b> {
    b: &'b mut Builder,
    keeps_tails: bool,
    /// What the estimate relies on.
    conditions: Vec<Value>,
}

/// Gives the outcome, and whether it is sure. Assumes that the x87 rounds to nearest, and to 64 bits.
pub fn estimate(b: &mut Builder, term: &Term, outcome: Outcome) -> (Value, Value) {
    let mut estimator = Estimator { b, keeps_tails: outcome == Outcome::Double, conditions: Vec::new() };
    let estimate = estimator.term(term);
    let (value, is_sure) = estimator.outcome(estimate, outcome);
    let Estimator { b, conditions, .. } = estimator;
    (value, conditions.into_iter().fold(is_sure, |all, condition| b.binary(Binary::And, all, condition)))
}

impl Estimator<'_> {
    fn add(&mut self, left: Value, right: Value) -> Value {
        self.b.binary(Binary::Add, left, right)
    }

    fn sub(&mut self, left: Value, right: Value) -> Value {
        self.b.binary(Binary::Sub, left, right)
    }

    fn mul(&mut self, left: Value, right: Value) -> Value {
        self.b.binary(Binary::Mul, left, right)
    }

    fn div(&mut self, left: Value, right: Value) -> Value {
        self.b.binary(Binary::Div, left, right)
    }

    fn with(&mut self, op: Binary, left: Value, right: f64) -> Value {
        let right = self.b.f64(right);
        self.b.binary(op, left, right)
    }

    fn plus(&mut self, value: Value, more: Option<Value>) -> Value {
        more.map_or(value, |more| self.add(value, more))
    }

    fn require_below(&mut self, value: Value, limit: f64) {
        let limit = self.b.f64(limit);
        self.conditions.push(self.b.compare(Compare::Lt, value, limit));
    }

    fn outcome(&mut self, it: Estimate, outcome: Outcome) -> (Value, Value) {
        // Without a tail, moving the head by the margin is one more rounding.
        let part = match self.keeps_tails {
            true => FINE_ERROR * f64::from(it.roundings.max(1)),
            false => ROUGH_ERROR * f64::from(it.roundings + 2),
        };
        let size = self.with(Binary::Add, it.size, TINY);
        let margin = self.with(Binary::Mul, size, part);
        let [low, high] = [Binary::Sub, Binary::Add].map(|op| match it.tail {
            Some(tail) => {
                let tail = self.b.binary(op, tail, margin);
                self.add(it.head, tail)
            }
            None => self.b.binary(op, it.head, margin),
        });
        let zero = self.b.f64(0.0);
        match outcome {
            Outcome::Double => {
                let width = self.sub(high, low);
                (high, self.b.compare(Compare::Eq, width, zero))
            }
            Outcome::Single => {
                self.require_below(size, f64::from(f32::MAX) / 2.0);
                let ends = [low, high].map(|end| self.b.unary(Unary::Demote, end));
                let [low, high] = ends.map(|end| self.b.unary(Unary::Bitcast, end));
                (ends[0], self.b.compare(Compare::Eq, low, high))
            }
            Outcome::Round | Outcome::Trunc => {
                let op = if outcome == Outcome::Round { Unary::Nearest } else { Unary::Trunc };
                let [low, high] = [low, high].map(|end| self.b.unary(op, end));
                (self.b.unary(Unary::FloatToInt, low), self.b.compare(Compare::Eq, low, high))
            }
            Outcome::Order => {
                let is_above = self.b.compare(Compare::Gt, low, zero);
                let is_below = self.b.compare(Compare::Lt, high, zero);
                let [below, above] = [BELOW, ABOVE].map(|order| self.b.constant(Type::I32, order));
                (self.b.select(is_below, below, above), self.b.binary(Binary::Or, is_above, is_below))
            }
        }
    }

    fn term(&mut self, term: &Term) -> Estimate {
        match term {
            Term::Parts(parts) => self.parts(*parts),
            Term::Constant(value) => self.constant(*value),
            Term::Float(value) => {
                let head = self.b.convert(*value, Type::F64, true);
                Estimate { is_short: head != *value, ..self.exact(head, None) }
            }
            Term::Integer(value) => {
                let head = self.b.convert(*value, Type::F64, true);
                let estimate = self.exact(head, None);
                self.require_below(estimate.size, two_to(53));
                estimate
            }
            Term::Unary(op, operand) => {
                let operand = self.term(operand);
                match op {
                    Unary::Neg => self.negation(operand),
                    Unary::Abs => self.magnitude(operand),
                    _ => self.root(operand),
                }
            }
            Term::Binary(op, left, right) => {
                let (left, right) = (self.term(left), self.term(right));
                match op {
                    Binary::Add => self.sum(left, right),
                    Binary::Sub => {
                        let negated = self.negation(right);
                        self.sum(left, negated)
                    }
                    Binary::Mul => self.product(left, right),
                    _ => self.quotient(left, right),
                }
            }
        }
    }

    fn exact(&mut self, head: Value, tail: Option<Value>) -> Estimate {
        let size = self.b.unary(Unary::Abs, head);
        match tail {
            Some(tail) if !self.keeps_tails => {
                Estimate { head: self.add(head, tail), tail: None, is_short: false, size, roundings: 1 }
            }
            _ => Estimate { head, tail, is_short: false, size, roundings: 0 },
        }
    }

    fn constant(&mut self, value: Float80) -> Estimate {
        let exponent = i64::from(value.abs().top) - i64::from(Float80::BIAS);
        let head = match value.is_zero() || exponent.abs() < MAX_EXPONENT {
            true => f64::from_bits(value.to_f64().to_bits() & SHORT_MASK.cast_unsigned()),
            false => f64::NAN,
        };
        let tail = Some((value - head.into()).to_f64()).filter(|&tail| tail != 0.0).map(|tail| self.b.f64(tail));
        let head = self.b.f64(head);
        Estimate { is_short: true, ..self.exact(head, tail) }
    }

    fn parts(&mut self, Parts { mantissa, top }: Parts) -> Estimate {
        let b = &mut *self.b;
        let top = b.convert(top, Type::I64, false);
        let biased = b.binary_imm(Binary::And, top, i64::from(Float80::SIGN) - 1);
        let above_least = b.binary_imm(Binary::Sub, biased, i64::from(Float80::BIAS) - MAX_EXPONENT);
        let is_in_range = b.compare_imm(Compare::ULt, above_least, 2 * MAX_EXPONENT);
        let has_leading_one = b.compare_imm(Compare::Lt, mantissa, 0);
        let all_bits = b.binary(Binary::Or, mantissa, biased);
        let (is_usual, is_zero) =
            (b.binary(Binary::And, is_in_range, has_leading_one), b.compare_imm(Compare::Eq, all_bits, 0));
        self.conditions.push(b.binary(Binary::Or, is_usual, is_zero));

        // The value of the mantissa's lowest bit, with the sign.
        let exponent = b.binary_imm(Binary::Add, biased, 1023 - 63 - i64::from(Float80::BIAS));
        let (exponent, sign) = (b.binary_imm(Binary::Shl, exponent, 52), b.binary_imm(Binary::Shr, top, 15));
        let sign = b.binary_imm(Binary::Shl, sign, 63);
        let unit = b.binary(Binary::Or, sign, exponent);
        let unit = b.unary(Unary::Bitcast, unit);
        let pieces = [b.binary_imm(Binary::Shr, mantissa, 38), b.binary_imm(Binary::And, mantissa, (1 << 38) - 1)];
        let [upper, lower] = pieces.map(|piece| b.convert(piece, Type::F64, true));
        let upper = self.with(Binary::Mul, upper, two_to(38));
        let (head, tail) = (self.mul(upper, unit), self.mul(lower, unit));
        Estimate { is_short: true, ..self.exact(head, Some(tail)) }
    }

    fn negation(&mut self, it: Estimate) -> Estimate {
        let tail = it.tail.map(|tail| self.b.unary(Unary::Neg, tail));
        Estimate { head: self.b.unary(Unary::Neg, it.head), tail, ..it }
    }

    fn magnitude(&mut self, it: Estimate) -> Estimate {
        let Some(tail) = it.tail else { return Estimate { head: self.b.unary(Unary::Abs, it.head), ..it } };
        let (whole, zero) = (self.add(it.head, tail), self.b.f64(0.0));
        let is_negative = self.b.compare(Compare::Lt, whole, zero);
        let [down, up] = [-1.0, 1.0].map(|sign| self.b.f64(sign));
        let sign = self.b.select(is_negative, down, up);
        Estimate { head: self.mul(it.head, sign), tail: Some(self.mul(tail, sign)), ..it }
    }

    fn sum(&mut self, left: Estimate, right: Estimate) -> Estimate {
        let head = self.add(left.head, right.head);
        let tail = self.keeps_tails.then(|| {
            let of_right = self.sub(head, left.head);
            let of_left = self.sub(head, of_right);
            let (left_error, right_error) = (self.sub(left.head, of_left), self.sub(right.head, of_right));
            let (left, right) = (self.plus(left_error, left.tail), self.plus(right_error, right.tail));
            self.add(left, right)
        });
        let (size, roundings) = (self.add(left.size, right.size), left.roundings.max(right.roundings) + 1);
        Estimate { head, tail, is_short: false, size, roundings }
    }

    fn shortened(&mut self, value: Value) -> Value {
        let bits = self.b.unary(Unary::Bitcast, value);
        let kept = self.b.binary_imm(Binary::And, bits, SHORT_MASK);
        self.b.unary(Unary::Bitcast, kept)
    }

    /// A short head, and all the rest.
    fn split(&mut self, it: Estimate) -> (Value, Option<Value>) {
        if it.is_short || !self.keeps_tails {
            return (it.head, it.tail);
        }
        let head = self.shortened(it.head);
        let rest = self.sub(it.head, head);
        (head, Some(self.plus(rest, it.tail)))
    }

    fn product(&mut self, left: Estimate, right: Estimate) -> Estimate {
        let ((left_head, left_rest), (right_head, right_rest)) = (self.split(left), self.split(right));
        let first = right_rest.map(|rest| self.mul(left_head, rest));
        let tail = left_rest.map(|rest| {
            let whole = self.plus(right.head, right.tail);
            let second = self.mul(rest, whole);
            self.plus(second, first)
        });
        let size = self.mul(left.size, right.size);
        Estimate {
            head: self.mul(left_head, right_head),
            tail: tail.or(first),
            is_short: false,
            size: self.with(Binary::Add, size, TINY),
            roundings: left.roundings + right.roundings + 1,
        }
    }

    /// How many times the operand's size is its magnitude, `whole`.
    fn cancellation(&mut self, it: Estimate, whole: Value) -> Value {
        let (size, magnitude) = (self.with(Binary::Add, it.size, TINY), self.b.unary(Unary::Abs, whole));
        let ratio = self.div(size, magnitude);
        self.require_below(ratio, MAX_CANCELLATION);
        ratio
    }

    fn quotient(&mut self, left: Estimate, right: Estimate) -> Estimate {
        let (dividend, divisor) = (self.plus(left.head, left.tail), self.plus(right.head, right.tail));
        let (mut head, mut tail) = (self.div(dividend, divisor), None);
        if self.keeps_tails {
            head = self.shortened(head);
            let (right_head, right_rest) = self.split(right);
            let taken = self.mul(head, right_head);
            let rest = self.sub(left.head, taken);
            let mut rest = self.plus(rest, left.tail);
            if let Some(right_rest) = right_rest {
                let taken = self.mul(head, right_rest);
                rest = self.sub(rest, taken);
            }
            tail = Some(self.div(rest, divisor));
        }
        let (ratio, magnitude) = (self.cancellation(right, divisor), self.b.unary(Unary::Abs, divisor));
        let (size, factor) = (self.with(Binary::Add, left.size, TINY), self.div(ratio, magnitude));
        let size = self.mul(size, factor);
        let (size, roundings) = (self.with(Binary::Add, size, TINY), left.roundings + right.roundings + 1);
        Estimate { head, tail, is_short: true, size, roundings }
    }

    fn root(&mut self, it: Estimate) -> Estimate {
        let whole = self.plus(it.head, it.tail);
        let root = self.b.unary(Unary::Sqrt, whole);
        let (mut head, mut tail) = (root, None);
        if self.keeps_tails {
            head = self.shortened(root);
            let square = self.mul(head, head);
            let rest = self.sub(it.head, square);
            let (rest, both) = (self.plus(rest, it.tail), self.add(head, root));
            tail = Some(self.div(rest, both));
        }
        let ratio = self.cancellation(it, whole);
        Estimate { head, tail, is_short: true, size: self.mul(root, ratio), roundings: it.roundings + 1 }
    }
}
