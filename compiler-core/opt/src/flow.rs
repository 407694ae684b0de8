//! Tidies control flow: leads edges past blocks whose outcome they decide, and joins a block to its only predecessor.
//!
//! ```text
//!   jump b1(1i32)                       jump b2
//! b1(v1: i32):               becomes
//!   branch v1, b2, b3
//! ```

use kp_ir::{Block, BlockData, Edge, Exit, Function, Op, Value, fold};

use crate::context::Context;

/// Ends the search in a cycle of empty blocks.
const MAX_HOPS: usize = 8;

/// Tells whether an edge was led past a decision.
pub fn run(function: &mut Function, _: &Context) -> bool {
    if function.blocks.len() == 1 {
        return false;
    }
    let decided = thread_edges(function);
    function.sort_blocks();
    join_blocks(function);
    decided
}

/// Whether the block computes at most one value, from its parameters, and nothing that it defines is used elsewhere.
fn is_transparent(function: &Function, data: &BlockData, uses: &[u32]) -> bool {
    let is_test = |&value: &Value| {
        matches!(function[value].op, Op::Compare(..)) && data.exit == Exit::Branch(value) && uses[value.index()] == 1
    };
    if data.insts.len() > 1 || !data.insts.iter().all(is_test) || data.params.len() > 16 {
        return false;
    }
    data.params.iter().all(|&param| {
        let mut own = 0;
        data.visit_exit(|value| own += u32::from(value == param));
        data.insts.iter().for_each(|&test| function.visit_operands(test, |value| own += u32::from(value == param)));
        own == uses[param.index()]
    })
}

/// The edge by which control leaves the transparent block that `edge` enters, if that is certain.
fn way_through(function: &Function, edge: &Edge) -> Option<Edge> {
    let data = &function[edge.target];
    let actual = |value: Value| data.params.iter().position(|&param| param == value).map_or(value, |at| edge.args[at]);
    let constant = |value: Value| function.constant(actual(value));
    let index = match (&data.exit, data.insts.first().map(|&test| function[test].op)) {
        (Exit::Jump, _) => 0,
        (Exit::Branch(_), Some(Op::Compare(op, a, b))) => {
            usize::from(!fold::compare(op, function[a].ty, constant(a)?, constant(b)?))
        }
        (Exit::Branch(condition), _) => usize::from(constant(*condition)? == 0),
        (Exit::Switch(value, cases), _) => kp_ir::Case::edge_for(cases, constant(*value)?),
        _ => return None,
    };
    Some(Edge {
        target: data.edges[index].target,
        args: data.edges[index].args.iter().map(|&arg| actual(arg)).collect(),
    })
}

fn thread_edges(function: &mut Function) -> bool {
    let uses = function.use_counts();
    let mut transparent: Vec<bool> = function.blocks.iter().map(|data| is_transparent(function, data, &uses)).collect();
    // Going past the top of a loop would give it a second entry.
    function.cycle_starts().for_each(|header| transparent[header.index()] = false);
    let mut decided = false;
    for block in function.block_ids().rev() {
        for index in 0..function[block].edges.len() {
            for _ in 0..MAX_HOPS {
                let edge = &function[block].edges[index];
                let Some(next) = transparent[edge.target.index()].then(|| way_through(function, edge)).flatten() else {
                    break;
                };
                decided |= function[edge.target].exit != Exit::Jump;
                function[block].edges[index] = next;
            }
        }
        decided |= simplify_exit(function, block, &transparent);
    }
    decided
}

/// Returns whether a decision was moved or dropped.
fn simplify_exit(function: &mut Function, block: Block, transparent: &[bool]) -> bool {
    let data = &function[block];
    match data.exit {
        Exit::Branch(_) | Exit::Switch(..) if data.edges.iter().all(|edge| *edge == data.edges[0]) => {
            function[block].keep_edge(0);
            true
        }
        Exit::Try(_) => {
            let handler = &function[data.edges[1].target];
            if handler.insts.is_empty() && handler.exit == Exit::Throw {
                function[block].keep_edge(0);
            }
            false
        }
        // A condition that is handed to a branch is better tested where it is made.
        Exit::Jump if transparent[data.edges[0].target.index()] => {
            let (edge, next) = (&data.edges[0], &function[data.edges[0].target]);
            let Exit::Branch(condition) = next.exit else { return false };
            if !next.params.contains(&condition) {
                return false;
            }
            let mut copy = BlockData { exit: next.exit.clone(), edges: next.edges.clone(), ..BlockData::default() };
            copy.visit_exit_mut(|value| {
                *value = next.params.iter().position(|it| it == value).map_or(*value, |at| edge.args[at])
            });
            function[block].set_exit(copy.exit, copy.edges);
            true
        }
        _ => false,
    }
}

fn join_blocks(function: &mut Function) {
    let mut incoming = vec![0u32; function.blocks.len()];
    function.blocks.iter().flat_map(|block| &block.edges).for_each(|edge| incoming[edge.target.index()] += 1);
    let (mut joined, mut has_aliases) = (false, false);
    for block in function.block_ids() {
        while function[block].exit == Exit::Jump && incoming[function[block].edges[0].target.index()] == 1 {
            let edge = function[block].edges.swap_remove(0);
            let next = std::mem::take(&mut function[edge.target]);
            next.params.iter().zip(edge.args).for_each(|(&param, arg)| function[param].op = Op::Alias(arg));
            has_aliases |= !next.params.is_empty();
            function[block].insts.extend(next.insts);
            (function[block].exit, function[block].edges) = (next.exit, next.edges);
            joined = true;
        }
    }
    if joined {
        function.sort_blocks();
    }
    if has_aliases {
        function.resolve_aliases();
    }
}
