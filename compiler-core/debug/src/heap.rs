//! The blocks that a program has allocated, and which of them it has freed again.

use std::collections::BTreeMap;

/// Beyond this many, new blocks go unnoted, so that endless allocation still ends in the program's own error.
const MOST_BLOCKS: usize = 1 << 21;

#[derive(Clone, Copy)]
pub struct Block {
    pub start: u64,
    pub size: u64,
    pub is_freed: bool,
    /// The time of its allocation.
    pub born: u64,
}

/// Blocks never overlap. A freed one is remembered until its memory is used again.
#[derive(Default)]
pub struct Heap(BTreeMap<u64, Block>);

impl Heap {
    pub fn allocate(&mut self, start: u64, size: u64, now: u64) {
        if start == 0 {
            return;
        }
        let size = size.max(1);
        while let Some(old) = self.last_before(start + size).filter(|old| old.start + old.size > start) {
            self.0.remove(&old.start);
        }
        if self.0.len() < MOST_BLOCKS {
            self.0.insert(start, Block { start, size, is_freed: false, born: now });
        }
    }

    pub fn free(&mut self, start: u64) {
        if let Some(block) = self.0.get_mut(&start) {
            block.is_freed = true;
        }
    }

    pub fn block_at(&self, address: u64) -> Option<Block> {
        self.last_before(address.checked_add(1)?).filter(|block| address < block.start + block.size)
    }

    fn last_before(&self, end: u64) -> Option<Block> {
        self.0.range(..end).next_back().map(|(_, block)| *block)
    }
}
