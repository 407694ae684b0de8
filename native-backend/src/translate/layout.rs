//! Translates branches so that each loop ends up in one piece.
//!
//! Cranelift orders blocks by itself, putting a branch's second target next. Left alone it would move the body of
//! `while` behind all that follows the loop, which costs two jumps a round and misleads its register allocator.

use cranelift_codegen::ir::InstBuilder;
use kp_ir::{Block, Edge, Value};

use super::Translator;

impl Translator<'_> {
    pub(super) fn branch(&mut self, from: Block, condition: Value, edges: &[Edge]) {
        let leaves = |edge: &Edge| {
            let Some(loops) = &self.loops else { return false };
            !loops.contains(loops.innermost(from), edge.target)
        };
        // Staying in the loop comes first, and then the source's order.
        let rank = |edge: &Edge| (leaves(edge), edge.target);
        let is_swapped = rank(&edges[0]) < rank(&edges[1]);
        let (far, near) = if is_swapped { (&edges[1], &edges[0]) } else { (&edges[0], &edges[1]) };
        // The moves of an edge would lie right after the branch, and a way out has no business in the loop.
        let way_out = (leaves(far) && !leaves(near)).then(|| self.b.create_block());
        let condition = if is_swapped { self.negation(condition) } else { self.value(condition) };
        let (far_target, far_args) = way_out.map_or_else(|| self.edge(far), |block| (block, Vec::new()));
        let (near_target, near_args) = self.edge(near);
        self.b.ins().brif(condition, far_target, &far_args, near_target, &near_args);
        if let Some(block) = way_out {
            if self.b.func.layout.is_cold(self.blocks[far.target.index()]) {
                self.b.set_cold_block(block);
            }
            self.b.switch_to_block(block);
            self.jump(far);
        }
    }
}
