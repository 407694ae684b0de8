//! The shape of a function's control flow: predecessors and dominators.

use crate::{Block, Exit, FuncId, Function, Op};

/// Items grouped by a small number, in one allocation.
pub struct Groups<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// Groups `pairs` by their first part, which is below `count`. Each group keeps its order.
    pub fn new(count: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut starts = vec![0u32; count + 2];
        pairs.clone().for_each(|(key, _)| starts[key + 2] += 1);
        for index in 2..starts.len() {
            starts[index] += starts[index - 1];
        }
        let mut items = vec![T::default(); starts[count + 1] as usize];
        pairs.for_each(|(key, item)| {
            items[starts[key + 1] as usize] = item;
            starts[key + 1] += 1;
        });
        Groups { starts, items }
    }

    #[inline]
    pub fn get(&self, key: usize) -> &[T] {
        &self.items[self.starts[key] as usize..self.starts[key + 1] as usize]
    }
}

/// The edges that lead to each block.
pub struct Cfg {
    incoming: Groups<(Block, u32)>,
}

impl Cfg {
    pub fn new(function: &Function) -> Cfg {
        let edges = function.blocks.iter().enumerate().flat_map(|(from, block)| {
            let edges = block.edges.iter().enumerate();
            edges.map(move |(index, edge)| (edge.target.index(), (Block::new(from), index as u32)))
        });
        Cfg { incoming: Groups::new(function.blocks.len(), edges) }
    }

    /// Each edge's block and its index there, in the order of the blocks.
    #[inline]
    pub fn incoming(&self, block: Block) -> &[(Block, u32)] {
        self.incoming.get(block.index())
    }

    /// The reachable blocks, each before its successors unless they close a loop. Handlers come late.
    pub fn reverse_postorder(function: &Function) -> Vec<Block> {
        let mut order = Vec::with_capacity(function.blocks.len());
        if function.blocks.is_empty() {
            return order;
        }
        let mut seen = vec![false; function.blocks.len()];
        let mut stack = vec![(Block::ENTRY, 0)];
        seen[0] = true;
        while let Some((block, done)) = stack.last_mut() {
            let data = &function[*block];
            let Some(mut index) = data.edges.len().checked_sub(*done + 1) else {
                order.push(*block);
                stack.pop();
                continue;
            };
            // What is visited first ends up last. Visiting the later block first keeps the present order.
            if matches!(data.exit, Exit::Branch(_)) && data.edges[0].target > data.edges[1].target {
                index = 1 - index;
            }
            *done += 1;
            let target = data.edges[index].target;
            if !std::mem::replace(&mut seen[target.index()], true) {
                stack.push((target, 0));
            }
        }
        order.reverse();
        order
    }
}

/// The dominator tree of a function whose blocks are sorted (`Function::sort_blocks`).
pub struct Dominators {
    parents: Vec<Block>,
    /// Each block's place in a preorder walk of the tree, and the size of its subtree.
    spans: Vec<(u32, u32)>,
}

impl Dominators {
    pub fn new(function: &Function, cfg: &Cfg) -> Dominators {
        let count = function.blocks.len();
        let mut parents = vec![Block::ENTRY; count];
        let (mut climbed, mut search) = (vec![0; count], 0);
        let mut first_round = true;
        loop {
            let mut changed = false;
            for block in function.block_ids().skip(1) {
                search += 1;
                let sources = cfg.incoming(block).iter().rev().map(|&(from, _)| from);
                let known = sources.filter(|&from| !first_round || from < block);
                let parent = known.reduce(|a, b| common_ancestor(&parents, a, b, &mut climbed, search));
                let parent = parent.unwrap_or(Block::ENTRY);
                changed |= std::mem::replace(&mut parents[block.index()], parent) != parent;
            }
            let is_settled = if first_round { !function.has_cycles() } else { !changed };
            if is_settled {
                break;
            }
            first_round = false;
        }
        let mut spans = vec![(0, 1); count];
        for index in (1..count).rev() {
            spans[parents[index].index()].1 += spans[index].1;
        }
        let mut next_child = vec![1; count];
        for index in 1..count {
            let parent = parents[index].index();
            spans[index].0 = next_child[parent];
            next_child[parent] += spans[index].1;
            next_child[index] = spans[index].0 + 1;
        }
        Dominators { parents, spans }
    }

    /// The immediate dominator. The entry is its own.
    #[inline]
    pub fn parent(&self, block: Block) -> Block {
        self.parents[block.index()]
    }

    /// Every block dominates itself.
    #[inline]
    pub fn dominates(&self, above: Block, below: Block) -> bool {
        let (start, size) = self.spans[above.index()];
        self.spans[below.index()].0.wrapping_sub(start) < size
    }

    /// The children of each block, in ascending order.
    pub fn children(&self) -> Groups<Block> {
        let pairs = self.parents.iter().enumerate().skip(1).map(|(child, parent)| (parent.index(), Block::new(child)));
        Groups::new(self.parents.len(), pairs)
    }

    /// For each block, the blocks where its dominance ends.
    pub fn frontiers(&self, cfg: &Cfg) -> Groups<Block> {
        let count = self.parents.len();
        let mut pairs = Vec::new();
        let mut latest = vec![Block::ENTRY; count];
        for join in (1..count).map(Block::new) {
            for &(mut runner, _) in cfg.incoming(join) {
                while runner != self.parent(join) && latest[runner.index()] != join {
                    latest[runner.index()] = join;
                    pairs.push((runner.index(), join));
                    runner = self.parent(runner);
                }
            }
        }
        Groups::new(count, pairs.iter().copied())
    }
}

/// Marks in `climbed` the blocks that it passes. Those of the same `search` lie below `known`, so that a handler with
/// a long chain of predecessors climbs the chain only once.
fn common_ancestor(parents: &[Block], mut known: Block, mut other: Block, climbed: &mut [u32], search: u32) -> Block {
    while known != other && climbed[other.index()] != search {
        let lower = if known > other { &mut known } else { &mut other };
        climbed[lower.index()] = search;
        *lower = parents[lower.index()];
    }
    known
}

/// Which blocks seldom run: those that only unwinding reaches, and those that lead only to a throw or a cold call.
/// Expects sorted blocks.
pub fn cold_blocks(function: &Function, is_cold: impl Fn(FuncId) -> bool) -> Vec<bool> {
    let mut cold = vec![true; function.blocks.len()];
    cold[0] = false;
    for (index, block) in function.blocks.iter().enumerate() {
        cold[index] |= block.is_cold;
        if !cold[index] {
            block.normal_edges().iter().for_each(|edge| cold[edge.target.index()] = false);
        }
    }
    let calls_cold = |op| matches!(op, Op::Call { callee, .. } if function.direct_callee(callee).is_some_and(&is_cold));
    for (index, block) in function.blocks.iter().enumerate().rev() {
        let returns = matches!(block.exit, Exit::Return(_));
        cold[index] |= (!returns && block.normal_edges().iter().all(|edge| cold[edge.target.index()]))
            || block.insts.iter().any(|&value| calls_cold(function[value].op));
    }
    cold
}
