//! Draws the first consequences of a survey.
//!
//! A global that nothing changes becomes a constant, stores to one that nothing reads are dropped, and so are the
//! unwind edges of what cannot throw and the code after a call that never returns.

use kp_ir::{Access, Data, Exit, Function, Global, Op, Program, Type, Value};

use crate::alias::{Aliases, Root};
use crate::digest::blocks_that_return;
use crate::facts::{Exposure, Facts, GlobalUse};
use crate::passes::Context;

fn is_constant(usage: &GlobalUse) -> bool {
    usage.exposure != Exposure::Escaped && !usage.is_changed
}

/// Whether stores to a global make no difference.
pub fn is_idle(usage: &GlobalUse) -> bool {
    is_constant(usage) || (usage.exposure == Exposure::Private && !usage.is_read)
}

pub fn mark_constants(program: &mut Program, facts: &Facts) {
    program.data.iter_mut().zip(&facts.globals).for_each(|(data, usage)| data.read_only |= is_constant(usage));
}

/// What a load from `data` gives at the start of the program.
pub fn initial_value(data: &Data, offset: i64, access: Access, ty: Type) -> Option<Op> {
    let (start, size) = (u64::try_from(offset).ok()?, u64::from(access.bytes()));
    if start + size > data.size {
        return None;
    }
    if let Some(relocation) =
        data.relocations.iter().find(|it| start < u64::from(it.offset) + 8 && u64::from(it.offset) < start + size)
    {
        let is_whole = u64::from(relocation.offset) == start && access == Access::I64;
        return relocation
            .global()
            .filter(|_| is_whole)
            .map(|global| Op::Address { global, offset: relocation.addend });
    }
    let byte = |index: u64| data.bytes.get((start + index) as usize).copied().unwrap_or(0);
    let bits = (0..size).rev().fold(0, |bits, index| bits << 8 | i64::from(byte(index)));
    let spare = 64 - 8 * size;
    Some(Op::Const(ty.normalise(if access.is_signed() { bits << spare >> spare } else { bits })))
}

pub fn stores_initial_value(data: &[Data], function: &Function, store: Value) -> bool {
    let Op::Store { access, address, offset, value } = function[store].op else { return false };
    let Op::Address { global: Global::Data(id), offset: start } = function[address].op else { return false };
    function[value].op.floats()
        && initial_value(&data[id.index()], i64::from(start) + i64::from(offset), access, function[value].ty)
            == Some(function[value].op)
}

pub fn run(function: &mut Function, context: &Context) -> bool {
    let facts = context.facts;

    let names_idle =
        |op| matches!(op, Op::Address { global: Global::Data(id), .. } if is_idle(&facts.globals[id.index()]));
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
                    if matches!(written.map(|it| it.root), Some(Root::Data(id)) if is_idle(&facts.globals[id.index()]))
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
pub fn ends_at(function: &Function, block: kp_ir::Block, index: usize) -> bool {
    let data = &function[block];
    let is_end = |next: &kp_ir::BlockData| next.insts.is_empty() && next.exit == Exit::Unreachable;
    index + 1 == data.insts.len()
        && match data.exit {
            Exit::Try(_) => is_end(&function[data.edges[0].target]),
            _ => data.exit == Exit::Unreachable,
        }
}
