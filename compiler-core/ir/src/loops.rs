//! The natural loops of a function whose blocks are sorted. A cycle with several entries is not one.

use crate::{Block, Cfg, Dominators, Function, Groups};

/// Loops are named by their headers, and `Block::ENTRY` stands for the function as a whole.
pub struct Loops {
    innermost: Vec<Block>,
    /// For a header, the loop around its own.
    parents: Vec<Block>,
    /// The blocks, ordered so that each loop is one run and only retreating edges go backwards.
    pub order: Vec<Block>,
    /// Each block's place in `order` and, for a header, where its loop ends.
    spans: Vec<(u32, u32)>,
}

impl Loops {
    pub fn new(function: &Function, cfg: &Cfg, dominators: &Dominators) -> Loops {
        let count = function.blocks.len();
        let mut loops = Loops {
            innermost: vec![Block::ENTRY; count],
            parents: vec![Block::ENTRY; count],
            order: Vec::with_capacity(count),
            spans: vec![(0, 0); count],
        };
        let mut work = Vec::new();
        for header in function.block_ids().rev() {
            let sources = cfg.incoming(header).iter().map(|&(from, _)| from);
            work.extend(sources.filter(|&from| from >= header && dominators.dominates(header, from)));
            if !work.is_empty() {
                loops.gather(header, cfg, &mut work);
            }
        }
        loops.arrange();
        loops
    }

    /// Walks back from the sources of the back edges, in `work`, taking inner loops in one step.
    fn gather(&mut self, header: Block, cfg: &Cfg, work: &mut Vec<Block>) {
        self.innermost[header.index()] = header;
        while let Some(mut block) = work.pop() {
            if self.innermost(block) == Block::ENTRY {
                self.innermost[block.index()] = header;
            } else {
                block = self.innermost(block);
                while self.parent(block) != Block::ENTRY {
                    block = self.parent(block);
                }
                if block == header {
                    continue;
                }
                self.parents[block.index()] = header;
            }
            work.extend(cfg.incoming(block).iter().map(|&(from, _)| from));
        }
    }

    fn arrange(&mut self) {
        let count = self.innermost.len();
        let owner = |block| if self.is_header(block) { self.parent(block) } else { self.innermost(block) };
        let members = Groups::new(count, (1..count).map(Block::new).map(|block| (owner(block).index(), block)));
        self.order.push(Block::ENTRY);
        let mut stack = vec![(Block::ENTRY, members.get(0).iter())];
        while let Some((header, rest)) = stack.last_mut() {
            let Some(&block) = rest.next() else {
                self.spans[header.index()].1 = self.order.len() as u32;
                stack.pop();
                continue;
            };
            self.spans[block.index()].0 = self.order.len() as u32;
            self.order.push(block);
            if self.is_header(block) {
                stack.push((block, members.get(block.index()).iter()));
            }
        }
    }

    #[inline]
    pub fn innermost(&self, block: Block) -> Block {
        self.innermost[block.index()]
    }

    #[inline]
    pub fn parent(&self, header: Block) -> Block {
        self.parents[header.index()]
    }

    #[inline]
    pub fn is_header(&self, block: Block) -> bool {
        block != Block::ENTRY && self.innermost(block) == block
    }

    /// Outer loops come before the loops in them.
    pub fn headers(&self) -> impl DoubleEndedIterator<Item = Block> + '_ {
        self.order.iter().copied().filter(|&block| self.is_header(block))
    }

    /// The block's place in `order`.
    #[inline]
    pub fn position(&self, block: Block) -> usize {
        self.spans[block.index()].0 as usize
    }

    /// The blocks of a loop, those of inner loops too.
    pub fn blocks(&self, header: Block) -> &[Block] {
        let (start, end) = self.spans[header.index()];
        &self.order[start as usize..end as usize]
    }

    #[inline]
    pub fn contains(&self, header: Block, block: Block) -> bool {
        let (start, end) = self.spans[header.index()];
        (start..end).contains(&self.spans[block.index()].0)
    }

    /// How many loops hold the block.
    pub fn depth(&self, block: Block) -> u32 {
        let outwards = std::iter::successors(Some(self.innermost(block)), |&header| Some(self.parent(header)));
        outwards.take_while(|&header| header != Block::ENTRY).count() as u32
    }
}
