//! An expression that is computed in 80 bits, with its operands already evaluated.

use kp_base::Float80;
use kp_ir::formula::DEPTH;
use kp_ir::{Binary, Unary, Value};

/// Bounds the size of a pad, and the errors that an estimate must allow for.
const MAX_OPERATIONS: usize = 24;

/// An `Extended` in registers.
#[derive(Clone, Copy)]
pub struct Parts {
    /// An `I64`.
    pub mantissa: Value,
    /// An `I32`: the sign and the exponent.
    pub top: Value,
}

pub enum Term {
    Parts(Parts),
    Constant(Float80),
    /// An `F32` or an `F64`.
    Float(Value),
    /// An `I64`, with a sign.
    Integer(Value),
    /// `Neg`, `Abs` or `Sqrt`.
    Unary(Unary, Box<Term>),
    /// `Add`, `Sub`, `Mul` or `Div`.
    Binary(Binary, Box<Term>, Box<Term>),
}

/// What is wanted of a term, other than its 80 bits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Single,
    Double,
    Round,
    Trunc,
    /// How the operands of a `Sub` compare, which are not subtracted: see [`kp_ir::formula::Step::Compare`].
    Order,
}

impl Term {
    pub fn binary(op: Binary, left: Term, right: Term) -> Term {
        Term::Binary(op, Box::new(left), Box::new(right))
    }

    /// How many places on the x87's stack it takes.
    fn depth(&self) -> usize {
        match self {
            Term::Unary(_, operand) => operand.depth(),
            Term::Binary(_, left, right) => left.depth().max(right.depth() + 1),
            _ => 1,
        }
    }

    pub fn operations(&self) -> usize {
        match self {
            Term::Unary(_, operand) => operand.operations() + 1,
            Term::Binary(_, left, right) => left.operations() + right.operations() + 1,
            _ => 0,
        }
    }

    /// Whether it must be computed before it becomes an operand. One more step of scaling always fits.
    pub fn is_full(&self) -> bool {
        self.depth() >= DEPTH - 1 || self.operations() >= MAX_OPERATIONS
    }
}
