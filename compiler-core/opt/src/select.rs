//! Replaces a branch that only chooses between cheap values by `select`.

use kp_ir::{Binary, Block, Cfg, Edge, Exit, Function, Op, Site};

use crate::context::Context;

/// Both arms will always run, so together they may have this many instructions and selects.
const BUDGET: usize = 4;

pub fn run(function: &mut Function, _: &Context) -> bool {
    let cfg = Cfg::new(function);
    let mut changed = false;
    for block in function.block_ids().rev() {
        changed |= convert(function, block, &cfg);
    }
    if changed {
        function.sort_blocks();
    }
    changed
}

/// The block that `edge` leads to, if that is a mere arm of the branch.
fn arm(function: &Function, edge: &Edge, cfg: &Cfg) -> Option<Block> {
    let data = &function[edge.target];
    let is_cheap = |&value: &kp_ir::Value| match function[value].op {
        Op::Binary(op, ..) => !op.is_division() && !matches!(op, Binary::MulHigh | Binary::UMulHigh),
        op => matches!(op, Op::Unary(..) | Op::Compare(..) | Op::Select { .. }),
    } && function[value].ty.is_integer();
    let is_arm = data.exit == Exit::Jump && data.params.is_empty() && cfg.incoming(edge.target).len() == 1;
    (is_arm && data.insts.len() < BUDGET && data.insts.iter().all(is_cheap)).then_some(edge.target)
}

fn convert(function: &mut Function, block: Block, cfg: &Cfg) -> bool {
    let Exit::Branch(condition) = function[block].exit else { return false };
    let arms = [0, 1].map(|side| arm(function, &function[block].edges[side], cfg));
    let [then, otherwise] =
        [0, 1].map(|side| arms[side].map_or(&function[block].edges[side], |arm| &function[arm].edges[0]));
    let choices = then.args.iter().zip(&otherwise.args).filter(|(a, b)| a != b);
    let work: usize = arms.iter().flatten().map(|&arm| function[arm].insts.len()).sum();
    // Processors have no select for floats.
    if then.target != otherwise.target
        || work + choices.clone().count() > BUDGET
        || choices.clone().any(|(&a, _)| function[a].ty.is_float())
    {
        return false;
    }
    let (mut edge, others) = (then.clone(), otherwise.args.clone());
    for arm in arms.into_iter().flatten() {
        let insts = std::mem::take(&mut function[arm].insts);
        function[block].insts.extend(insts);
    }
    let site = function[block].insts.last().map_or(Site::NONE, |&last| function[last].site);
    for (arg, otherwise) in edge.args.iter_mut().zip(others).filter(|(a, b)| **a != *b) {
        *arg = function.add(Op::Select { condition, then: *arg, otherwise }, function[otherwise].ty, site);
        function[block].insts.push(*arg);
    }
    function[block].set_exit(Exit::Jump, [edge]);
    true
}
