//! Chooses the float checks that the processor makes for nothing, with its exceptions unmasked.
//!
//! The signal handler turns a fault of a marked operation into a call of `fail`. Any other operation that faults is
//! run again with the exceptions masked, which is slow; so a program that can mask them itself, and may then fault
//! all the time, has every check made by instructions.

use kp_ir::{Block, BlockData, Cfg, Exit, FloatOp, Function, Op, Value};

/// Marks each check that can be left to the processor, and the operation that it checks. Empty if there is none.
pub fn left_to_hardware(function: &Function) -> Vec<bool> {
    let checks: Vec<_> = function.blocks.iter().flat_map(|block| checks_in_place(function, block)).collect();
    let mut marked = Vec::new();
    if !checks.is_empty() {
        let needed = needed_values(function);
        for (check, operation) in checks.into_iter().filter(|(_, operation)| needed[operation.index()]) {
            marked.resize(function.insts.len(), false);
            (marked[check.index()], marked[operation.index()]) = (true, true);
        }
    }
    marked
}

/// The unprotected checks that follow their operation with nothing observable between, each with its operation.
fn checks_in_place(function: &Function, block: &BlockData) -> Vec<(Value, Value)> {
    let mut found = Vec::new();
    let mut unchecked = Vec::new();
    for &value in &block.insts {
        match function[value].op {
            Op::Binary(..) | Op::Unary(..) if function[value].ty.is_float() => unchecked.push(value),
            Op::CheckFloat { op: FloatOp::Arithmetic | FloatOp::Divide, result, .. }
                if block.exit != Exit::Try(value) && unchecked.contains(&result) =>
            {
                unchecked.retain(|&other| other != result);
                found.push((value, result));
            }
            op if op.has_effect() => unchecked.clear(),
            _ => {}
        }
    }
    found
}

/// The values that something other than a float check depends on. Cranelift drops the rest, faults and all.
fn needed_values(function: &Function) -> Vec<bool> {
    let cfg = Cfg::new(function);
    let mut params: Vec<Option<(Block, usize)>> = vec![None; function.insts.len()];
    let mut pending = Vec::new();
    for (id, block) in function.block_ids().zip(&function.blocks) {
        block.params.iter().enumerate().for_each(|(index, param)| params[param.index()] = Some((id, index)));
        let is_root = |op: Op| op.has_effect() && !matches!(op, Op::CheckFloat { .. });
        pending.extend(block.insts.iter().copied().filter(|&value| is_root(function[value].op)));
        pending.extend(block.exit.operand());
    }
    let mut needed = vec![false; function.insts.len()];
    while let Some(value) = pending.pop() {
        if std::mem::replace(&mut needed[value.index()], true) {
            continue;
        }
        function.visit_operands(value, |operand| pending.push(operand));
        if let Some((block, index)) = params[value.index()] {
            pending.extend(
                cfg.incoming(block).iter().map(|&(from, edge)| function[from].edges[edge as usize].args[index]),
            );
        }
    }
    needed
}
