//! Makes `Single` and `Double` arithmetic follow the rounding mode, in a program that may set it.
//!
//! Both targets round to nearest. So on its way to the linker, each operation of the user's gets a call that moves its
//! result to the neighbour if the mode asks for that. Compiled units are the same with and without this.

use kp_ir::{Binary, Block, FloatOp, Function, Item, Op, Reference, Type, Unary, Value};

use crate::checked::address;
use crate::{Lowerer, symbol};

/// What the library's routines are told was done, in the order of `TDirectedOperation`.
#[derive(Clone, Copy)]
enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Root,
}

impl Lowerer<'_> {
    /// Whether some unit of the user's calls a routine that sets the rounding mode.
    pub fn sets_rounding_mode(&self) -> bool {
        self.model.unit_ids().any(|unit| !unit.is_library() && self.model.unit(unit).sets_rounding_mode)
    }

    pub fn follow_rounding_mode(&self, item: &mut Item) {
        let Item::Function(function) = item else { return };
        if !function.attributes.user {
            return;
        }
        // Estimates of 80-bit results have no checks, and must stay as they are.
        let mut is_checked = vec![false; function.insts.len()];
        for value in function.placed() {
            if let Op::CheckFloat { op: FloatOp::Arithmetic | FloatOp::Divide, result, .. } = function[value].op {
                is_checked[result.index()] = true;
            }
        }
        let mut nearest = vec![None; function.insts.len()];
        for block in function.block_ids() {
            for value in std::mem::take(&mut function[block].insts) {
                let converts =
                    matches!(function[value].op, Op::Unary(Unary::SignedToFloat | Unary::UnsignedToFloat, _));
                if converts || is_checked[value.index()] {
                    nearest[value.index()] = self.direct(function, block, value);
                } else if let Op::CheckFloat { op: FloatOp::Arithmetic | FloatOp::Divide, result, .. } =
                    &mut function[value].op
                {
                    *result = nearest[result.index()].unwrap_or(*result);
                }
                function[block].insts.push(value);
            }
        }
    }

    /// Puts a copy of `value` at the end of the block, and makes `value` the call that corrects it. Gives the copy.
    fn direct(&self, function: &mut Function, block: Block, value: Value) -> Option<Value> {
        let inst = function[value];
        let routine =
            self.system_routine(if inst.ty == Type::F32 { "kp_DirectedSingle" } else { "kp_DirectedDouble" })?;
        let (operation, operands) = match inst.op {
            Op::Binary(Binary::Add, left, right) => (Operation::Add, [left, right]),
            Op::Binary(Binary::Sub, left, right) => (Operation::Subtract, [left, right]),
            Op::Binary(Binary::Mul, left, right) => (Operation::Multiply, [left, right]),
            Op::Binary(_, left, right) => (Operation::Divide, [left, right]),
            Op::Unary(Unary::Sqrt, operand) => (Operation::Root, [operand; 2]),
            Op::Unary(Unary::Demote, operand) => {
                (Operation::Multiply, [operand, function.add_constant(Type::F64, 1f64.to_bits().cast_signed())])
            }
            // An integer is the sum of two that a `Double` holds.
            Op::Unary(op, whole) => {
                let ty = function[whole].ty;
                let parts = [!0xFFFF, 0xFFFF].map(|mask| {
                    let mask = function.add_constant(ty, mask);
                    let part = function.append(block, Op::Binary(Binary::And, whole, mask), ty, inst.site);
                    function.append(block, Op::Unary(op, part), Type::F64, inst.site)
                });
                (Operation::Add, parts)
            }
            _ => return None,
        };
        let [left, right] = operands.map(|operand| match function[operand].ty {
            Type::F32 => function.append(block, Op::Unary(Unary::Promote, operand), Type::F64, inst.site),
            _ => operand,
        });
        let nearest = function.append(block, inst.op, inst.ty, inst.site);
        let operation = function.add_constant(Type::I32, operation as i64);
        let args = function.add_list(&[operation, left, right, nearest]);
        function[value].op = Op::Call { callee: address(function, Reference::Symbol(symbol::routine(routine))), args };
        Some(nearest)
    }
}
