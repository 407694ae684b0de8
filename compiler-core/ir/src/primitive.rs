//! The operations that the run-time library declares as `external 'kp' name '...'`.

use crate::{Binary, Builder, Intrinsic, Type, Unary, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Intrinsic(Intrinsic),
    Unary(Unary),
    Binary(Binary),
    /// `Sqrt` or `FloatToInt`, with its float check.
    Checked(Unary),
    Copy,
    Fill,
    Throw,
    Unreachable,
}

impl Primitive {
    pub fn from_name(name: &str) -> Option<Primitive> {
        match name {
            "checked_sqrt" => Some(Primitive::Checked(Unary::Sqrt)),
            "checked_ftoi" => Some(Primitive::Checked(Unary::FloatToInt)),
            "memory_copy" => Some(Primitive::Copy),
            "memory_fill" => Some(Primitive::Fill),
            "throw" => Some(Primitive::Throw),
            "unreachable" => Some(Primitive::Unreachable),
            _ => (Intrinsic::from_name(name).map(Primitive::Intrinsic))
                .or_else(|| Unary::from_name(name).map(Primitive::Unary))
                .or_else(|| Binary::from_name(name).map(Primitive::Binary)),
        }
    }
}

impl Builder {
    /// Stands for a call of a routine that is declared as `primitive`, and converts the outcome to `result`.
    /// Gives `None` if the arguments do not suit. With `Type::Void` the value returned must not be used.
    pub fn primitive(&mut self, primitive: Primitive, args: &[Value], result: Type) -> Option<Value> {
        let outcome = match (primitive, args) {
            (Primitive::Intrinsic(intrinsic), _) if args.len() <= intrinsic.arity() => self.intrinsic(intrinsic, args),
            (Primitive::Unary(op), &[value]) => self.unary(op, value),
            (Primitive::Checked(op), &[value]) => self.checked_float_unary(op, value),
            (Primitive::Binary(op), &[left, right]) => self.binary(op, left, right),
            _ => {
                match (primitive, args) {
                    (Primitive::Copy, &[to, from, size]) => self.copy(to, from, size),
                    (Primitive::Fill, &[to, byte, size]) => self.fill(to, byte, size),
                    (Primitive::Throw, []) => self.throw(),
                    (Primitive::Unreachable, []) => self.unreachable(),
                    _ => return None,
                }
                self.i32(0)
            }
        };
        Some(if result == Type::Void { outcome } else { self.convert(outcome, result, true) })
    }
}
