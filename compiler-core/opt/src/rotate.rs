//! Turns a loop that tests at its top into one that tests once before it and then at its bottom.
//!
//! That saves a jump each time round, and makes the body certain to run, so that `hoist` can move more out of it.

use kp_ir::ssa::Variables;
use kp_ir::{Block, Cfg, Dominators, Exit, Function, Loops, Value};
use rustc_hash::FxHashMap;

use crate::alias::{Aliases, Root};
use crate::context::Context;

/// The test is made twice, so it may have no more instructions than this.
const MAX_TEST: usize = 10;

pub fn run(function: &mut Function, _: &Context) -> bool {
    if !function.cycle_starts().any(|header| matches!(function[header].exit, Exit::Branch(_))) {
        return false;
    }
    let cfg = Cfg::new(function);
    let loops = Loops::new(function, &cfg, &Dominators::new(function, &cfg));
    let mut headers: Vec<Block> =
        loops.headers().filter(|&header| tests_at_top(function, header, &cfg, &loops)).collect();
    if !headers.is_empty() {
        let (aliases, uses) = (Aliases::of_roots(function), function.use_counts());
        headers.retain(|&header| keeps_addresses(function, header, &aliases, &uses));
    }
    if headers.is_empty() {
        return false;
    }
    let copies: Vec<Block> = headers.iter().map(|_| function.add_block()).collect();
    for (&header, &copy) in headers.iter().zip(&copies) {
        for &(from, edge) in cfg.incoming(header).iter().filter(|&&(from, _)| !loops.contains(header, from)) {
            function[from].edges[edge as usize].target = copy;
        }
    }
    let mut variables = Variables::default();
    let mut defined = vec![None; function.insts.len()];
    for (&header, &copy) in headers.iter().zip(&copies) {
        for (original, twin) in copy_block(function, header, copy) {
            let variable = variables.declare(function[original].ty);
            variables.write(variable, header, original);
            variables.write(variable, copy, twin);
            defined[original.index()] = Some((variable, header));
        }
    }
    for block in function.block_ids() {
        let foreign = |value: Value| defined.get(value.index())?.filter(|&(_, home)| home != block).map(|(it, _)| it);
        variables.read_in_place_of(function, block, foreign);
    }
    variables.resolve(function);
    true
}

fn tests_at_top(function: &Function, header: Block, cfg: &Cfg, loops: &Loops) -> bool {
    let leaves = |block: Block| function[block].normal_edges().iter().any(|edge| !loops.contains(header, edge.target));
    let ends_with_test = |latch: Block| {
        leaves(latch)
            || matches!(*cfg.incoming(latch), [(before, _)] if before != header && leaves(before) && function[latch].insts.len() <= 2)
    };
    let mut latches = cfg.incoming(header).iter().map(|&(from, _)| from).filter(|&from| loops.contains(header, from));
    matches!(function[header].exit, Exit::Branch(_))
        && function[header].insts.len() <= MAX_TEST
        && leaves(header)
        && !latches.any(ends_with_test)
}

/// Whether no address with a known root leaves the block. It would become a parameter, whose root is not known.
fn keeps_addresses(function: &Function, block: Block, aliases: &Aliases, uses: &[u32]) -> bool {
    function[block].insts.iter().filter(|&&value| aliases.root(value) != Root::Unknown).all(|&address| {
        let mut own = 0;
        function.visit_uses(block, |value| own += u32::from(value == address));
        own == uses[address.index()]
    })
}

/// Returns each value of `block` with its twin in `copy`.
fn copy_block(function: &mut Function, block: Block, copy: Block) -> Vec<(Value, Value)> {
    let mut data = function[block].clone();
    let mut twins: FxHashMap<Value, Value> = FxHashMap::default();
    let mut pairs = Vec::new();
    for value in data.params.iter_mut().chain(&mut data.insts) {
        let mut inst = function[*value];
        if let Some(list) = inst.op.list_mut() {
            function.lists.extend_from_within(list.range());
            list.start = function.lists.len() as u32 - list.len;
        }
        let twin = function.add(inst.op, inst.ty, inst.site);
        function.map_operands(twin, |_, operand| twins.get(&operand).copied().unwrap_or(operand));
        twins.insert(*value, twin);
        pairs.push((std::mem::replace(value, twin), twin));
    }
    data.visit_exit_mut(|value| *value = twins.get(value).copied().unwrap_or(*value));
    function[copy] = data;
    pairs
}
