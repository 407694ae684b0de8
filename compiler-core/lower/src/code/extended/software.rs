//! Computes a term exactly without an x87, by one call of the run-time library for each operation.

use kp_base::Float80;
use kp_ir::{Access, Binary, Type, Unary, Value};

use super::term::{Outcome, Parts, Term};
use crate::code::{Emitter, Operand};

impl Emitter<'_> {
    pub(super) fn parts_in_software(&mut self, term: &Term) -> Parts {
        match term {
            Term::Parts(parts) => *parts,
            Term::Constant(value) => {
                Parts { mantissa: self.b.i64(value.mantissa.cast_signed()), top: self.b.i32(value.top.into()) }
            }
            Term::Float(value) if self.b.type_of(*value) == Type::F32 => self.parts_from("kp_SingleToX87", &[*value]),
            Term::Float(value) => self.parts_from("kp_DoubleToX87", &[*value]),
            Term::Integer(value) => self.parts_from("kp_IntegerToX87", &[*value]),
            Term::Unary(op, operand) => {
                let (Parts { mantissa, top }, sign) = (self.parts_in_software(operand), i64::from(Float80::SIGN));
                match op {
                    Unary::Neg => Parts { mantissa, top: self.b.binary_imm(Binary::Xor, top, sign) },
                    Unary::Abs => Parts { mantissa, top: self.b.binary_imm(Binary::And, top, sign - 1) },
                    _ => self.parts_from("kp_X87Sqrt", &[mantissa, top]),
                }
            }
            Term::Binary(op, left, right) => {
                let name = match op {
                    Binary::Add => "kp_X87Add",
                    Binary::Sub => "kp_X87Subtract",
                    Binary::Mul => "kp_X87Multiply",
                    _ => "kp_X87Divide",
                };
                let operands = self.both_in_software(left, right);
                self.parts_from(name, &operands)
            }
        }
    }

    pub(super) fn outcome_in_software(&mut self, term: &Term, outcome: Outcome) -> Value {
        let name = match (outcome, term) {
            (Outcome::Order, Term::Binary(_, left, right)) => {
                let operands = self.both_in_software(left, right);
                return self.helper("kp_X87Compare", &operands.map(Operand::from));
            }
            (Outcome::Single, _) => "kp_X87ToSingle",
            (Outcome::Double, _) => "kp_X87ToDouble",
            (Outcome::Round, _) => "kp_X87Round",
            _ => "kp_X87Trunc",
        };
        let parts = self.parts_in_software(term);
        helper!(self, name, parts.mantissa, parts.top)
    }

    fn both_in_software(&mut self, left: &Term, right: &Term) -> [Value; 4] {
        let (left, right) = (self.parts_in_software(left), self.parts_in_software(right));
        [left.mantissa, left.top, right.mantissa, right.top]
    }

    /// Calls a routine that returns a mantissa, and has a last `out` parameter for the rest.
    fn parts_from(&mut self, name: &str, args: &[Value]) -> Parts {
        let top = self.slot(4, 4);
        let args: Vec<Operand> = args.iter().chain([&top]).map(|&arg| arg.into()).collect();
        Parts { mantissa: self.helper(name, &args), top: self.b.load(Type::I32, Access::I32, top, 0) }
    }
}
