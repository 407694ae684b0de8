//! Draws the first consequences of a survey.
//!
//! Loads of a global that nothing changes are folded, stores to one that nothing reads are dropped, and so are the
//! unwind edges of what cannot throw and the code after a call that never returns.

use kp_ir::{Exit, Function, Global, Op};

use crate::alias::{Aliases, Root};
use crate::context::Context;
use crate::digest::blocks_that_return;

pub fn run(function: &mut Function, context: &Context) -> bool {
    let facts = context.facts;

    let names_idle =
        |op| matches!(op, Op::Address { global: Global::Data(id), .. } if facts.globals[id.index()].is_idle());
    let aliases = function.insts.iter().any(|inst| names_idle(inst.op)).then(|| Aliases::of_roots(function));
    // A wild pointer may skip clean-up code, but a handler that recovers from it must stay.
    let recovers = facts.faults_throw.then(|| blocks_that_return(function));
    let is_needed = |handler: kp_ir::Block| recovers.as_ref().is_some_and(|recovers| recovers[handler.index()]);
    let mut changed = false;
    for block in function.block_ids() {
        for index in 0..function[block].insts.len() {
            let value = function[block].insts[index];
            match function[value].op {
                Op::Load { address, .. } | Op::LoadMethod { table: address, .. } => {
                    changed |= matches!(function[address].op, Op::Address { global: Global::Data(id), .. } if context.data[id.index()].read_only);
                }
                Op::Call { .. } if facts.never_returns(function, value) => changed |= !ends_at(function, block, index),
                op => {
                    let written = aliases.as_ref().and_then(|aliases| aliases.written(function, op));
                    if matches!(written.map(|it| it.root), Some(Root::Data(id)) if facts.globals[id.index()].is_idle())
                    {
                        function[value].op = Op::Nop;
                        changed = true;
                    }
                }
            }
        }
        if matches!(function[block].exit, Exit::Try(inst) if !facts.may_throw(function, inst))
            && !is_needed(function[block].edges[1].target)
        {
            function[block].keep_edge(0);
            changed = true;
        }
    }
    if changed {
        function.sort_blocks();
        function.resolve_aliases();
    }
    changed
}

/// Whether nothing follows an instruction that returns normally.
fn ends_at(function: &Function, block: kp_ir::Block, index: usize) -> bool {
    let data = &function[block];
    let is_end = |next: &kp_ir::BlockData| next.insts.is_empty() && next.exit == Exit::Unreachable;
    index + 1 == data.insts.len()
        && match data.exit {
            Exit::Try(_) => is_end(&function[data.edges[0].target]),
            _ => data.exit == Exit::Unreachable,
        }
}
