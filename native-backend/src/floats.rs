//! Chooses the float checks that the processor makes for nothing, with its exceptions unmasked.
//!
//! The signal handler turns a fault of a marked operation into a call of `fail`. Any other operation that faults is
//! run again with the exceptions masked, which is slow; so a program that can mask them itself, and may then fault
//! all the time, has every check made by instructions.

use kp_ir::{Block, BlockData, Case, Cfg, Exit, FloatOp, FuncId, Function, Op, Program, Value, fold};

/// The trial run of the routine that judges faults gives up after this many blocks.
const TRIAL_BLOCKS: u32 = 64;

/// Whether the program fails on every kind of float fault, whatever its variables hold.
pub fn faults_always_fail(program: &Program) -> bool {
    let Some(check) = program.float_check else { return false };
    let faults = [
        (FloatOp::Arithmetic, [f64::INFINITY, f64::MAX, f64::MAX]),
        (FloatOp::Divide, [f64::INFINITY, 1.0, 0.0]),
        (FloatOp::Divide, [f64::NAN, 0.0, 0.0]),
    ];
    faults.into_iter().all(|(op, floats)| {
        let args = [op as i64].into_iter().chain(floats.map(|float| float.to_bits().cast_signed()));
        is_sure_to_fail(program, check, args.collect(), TRIAL_BLOCKS).is_some()
    })
}

/// Runs a function on constants. `Some` if it only computes until it calls `fail`.
fn is_sure_to_fail(program: &Program, id: FuncId, mut args: Vec<i64>, fuel: u32) -> Option<()> {
    let function = &program[id];
    let mut known: Vec<_> = (0..function.insts.len()).map(|index| function.constant(Value::new(index))).collect();
    let mut block = function.blocks.first()?;
    for fuel in (0..fuel).rev() {
        block.params.iter().zip(args).for_each(|(param, arg)| known[param.index()] = Some(arg));
        for &value in &block.insts {
            let (of, ty) = (|value: Value| known[value.index()], |value: Value| function[value].ty);
            known[value.index()] = Some(match function[value].op {
                Op::Unary(op, x) => fold::unary(op, ty(x), ty(value), of(x)?),
                Op::Binary(op, x, y) => fold::binary(op, ty(x), of(x)?, of(y)?)?,
                Op::Compare(op, x, y) => fold::compare(op, ty(x), of(x)?, of(y)?).into(),
                Op::Select { condition, then, otherwise } => of(if of(condition)? != 0 { then } else { otherwise })?,
                Op::Call { callee, args } => {
                    let callee = function.direct_callee(callee)?;
                    if callee == program.fail {
                        return Some(());
                    }
                    let args = function.list(args).iter().map(|&arg| of(arg)).collect::<Option<_>>()?;
                    return is_sure_to_fail(program, callee, args, fuel);
                }
                _ => return None,
            });
        }
        let edge = &block.edges[match &block.exit {
            Exit::Jump => 0,
            Exit::Branch(condition) => usize::from(known[condition.index()]? == 0),
            Exit::Switch(operand, cases) => Case::edge_for(cases, known[operand.index()]?),
            _ => return None,
        }];
        args = edge.args.iter().map(|arg| known[arg.index()]).collect::<Option<_>>()?;
        block = &function[edge.target];
    }
    None
}

/// Marks each check that can be left to the processor, and the operation that it checks. Empty if there is none.
///
/// Cranelift takes float operations to be free of effects, so it must not be allowed to move those of this function.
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
