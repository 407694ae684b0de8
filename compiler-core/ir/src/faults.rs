//! Finds out whether a float fault can ever be dismissed, by running the routine that judges faults.

use crate::{Case, Exit, FloatOp, FuncId, Op, Program, Value, fold};

/// The trial run of the routine that judges faults gives up after this many blocks.
const TRIAL_BLOCKS: u32 = 64;

/// Whether the program fails on every kind of float fault, whatever its variables hold.
pub fn float_faults_always_fail(program: &Program) -> bool {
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
