//! What is known of values: their ranges, and how the branches and checks on the way here have narrowed those.

use kp_ir::{Binary, Block, Compare, Exit, Function, NIL_PAGE, Op, Type, Unary, Value};

use super::Simplifier;
use super::range::Range;

/// How many refinements of a value, or dominators of a loop's last block, are looked at.
const SEARCH: usize = 6;

/// Holds in the blocks that `block` dominates.
#[derive(Clone, Copy)]
struct Refinement {
    block: Block,
    range: Range,
    is_nonzero: bool,
    previous: Option<u32>,
}

pub struct Knowledge {
    /// By value: its range everywhere, and its latest refinement.
    values: Vec<(Range, Option<u32>)>,
    refinements: Vec<Refinement>,
}

impl Knowledge {
    pub fn new(function: &Function) -> Knowledge {
        Knowledge {
            values: function.insts.iter().map(|inst| (Range::of(inst.ty), None)).collect(),
            refinements: Vec::new(),
        }
    }

    pub fn add(&mut self, ty: Type) {
        self.values.push((Range::of(ty), None));
    }

    pub fn define(&mut self, value: Value, range: Range) {
        self.values[value.index()].0 = range;
    }

    pub fn everywhere(&self, value: Value) -> Range {
        self.values[value.index()].0
    }
}

impl Simplifier<'_> {
    #[inline]
    fn refinement(&self, value: Value, block: Block) -> Option<u32> {
        let at = |index: u32| &self.knowledge.refinements[index as usize];
        let chain = std::iter::successors(self.knowledge.values[value.index()].1, |&index| at(index).previous);
        chain.take(SEARCH).find(|&index| self.dominators.dominates(at(index).block, block))
    }

    #[inline]
    fn range_in(&self, value: Value, block: Block) -> Range {
        match (self.op(value), self.refinement(value, block)) {
            (Op::Const(bits), _) => Range::new(bits, bits),
            (_, Some(index)) => self.knowledge.refinements[index as usize].range,
            _ => self.knowledge.everywhere(value),
        }
    }

    /// Only for integers.
    #[inline]
    pub fn range(&self, value: Value) -> Range {
        let range = self.range_in(value, self.block);
        match self.op(value) {
            Op::Unary(op @ (Unary::SignExtend | Unary::ZeroExtend), narrow) => {
                Range::unary(op, Type::I64, self.range_in(narrow, self.block)).intersection(range).unwrap_or(range)
            }
            _ => range,
        }
    }

    /// A pointer that is not zero also counts as passing a nil check.
    pub fn is_nonzero(&self, value: Value) -> bool {
        let range = self.range(value);
        range.low > 0
            || range.high < 0
            || matches!(self.op(value), Op::SlotAddress { .. })
            || matches!(self.op(value), Op::Address { offset, .. } if i64::from(offset) > -NIL_PAGE)
            || self
                .refinement(value, self.block)
                .is_some_and(|index| self.knowledge.refinements[index as usize].is_nonzero)
    }

    pub fn truth(&self, condition: Value) -> Option<bool> {
        if self.range(condition).single() == Some(0) { Some(false) } else { self.is_nonzero(condition).then_some(true) }
    }

    pub fn range_of(&self, op: Op, ty: Type) -> Range {
        match op {
            _ if !ty.is_integer() => Range::of(ty),
            Op::Unary(op, a) => Range::unary(op, ty, self.range(a)),
            Op::Binary(op, a, b) => Range::binary(op, ty, self.range(a), self.range(b)),
            Op::Compare(op, a, b) if self.ty(a).is_integer() => {
                let holds = Range::compare(op, self.ty(a), self.range(a), self.range(b));
                holds.map_or(Range::TRUTH, |holds| Range::new(holds.into(), holds.into()))
            }
            Op::Compare(..) => Range::TRUTH,
            Op::Select { then, otherwise, .. } => self.range(then).union(self.range(otherwise)),
            _ => Range::of(ty),
        }
    }

    fn refine(&mut self, value: Value, range: Range, is_nonzero: bool) {
        if self.op(value).floats() {
            return;
        }
        let previous = self.refinement(value, self.block);
        let is_nonzero =
            is_nonzero || previous.is_some_and(|index| self.knowledge.refinements[index as usize].is_nonzero);
        self.knowledge.values[value.index()].1 = Some(self.knowledge.refinements.len() as u32);
        self.knowledge.refinements.push(Refinement { block: self.block, range, is_nonzero, previous });
    }

    pub fn assume_nonzero(&mut self, value: Value) {
        let range = self.range(value);
        self.refine(value, range.restricted(Compare::Ne, Range::new(0, 0)).unwrap_or(range), true);
    }

    /// Notes that, from here on, `condition` is known to be `truth`.
    pub fn assume(&mut self, condition: Value, truth: bool) {
        if truth {
            self.assume_nonzero(condition);
        } else {
            self.refine(condition, Range::new(0, 0), false);
        }
        let Op::Compare(op, a, b) = self.op(condition) else { return };
        let Some(op) = if truth { Some(op) } else { op.negated(self.ty(a)) }.filter(|_| self.ty(a).is_integer()) else {
            return;
        };
        if op == Compare::Ne && self.op(b) == Op::Const(0) {
            return self.assume_nonzero(a);
        }
        for (value, op, other) in [(a, Some(op), b), (b, op.swapped(), a)] {
            if let Some(range) = op.and_then(|op| self.range(value).restricted(op, self.range(other))) {
                self.refine(value, range, false);
                if let Op::Unary(Unary::SignExtend, narrow) = self.op(value) {
                    self.refine(narrow, range, false);
                }
            }
        }
    }

    pub fn find_parameter_range(&mut self, index: usize, incoming: &[(Block, u32)]) {
        let param = self.function[self.block].params[index];
        if !self.ty(param).is_integer() {
            return;
        }
        let argument =
            |&(from, edge): &(Block, u32)| self.function.resolve(self.function[from].edges[edge as usize].args[index]);
        let (entries, latches) = incoming.split_at(incoming.partition_point(|&(from, _)| from < self.block));
        let Some(mut range) = entries.iter().map(|it| self.range_in(argument(it), it.0)).reduce(Range::union) else {
            return;
        };
        for latch in latches.iter().filter(|latch| argument(latch) != param) {
            let next = argument(latch);
            let counted = (latches.len() == 1).then(|| self.counter_range(param, next, *latch, range)).flatten();
            range = counted.unwrap_or_else(|| range.union(self.range_ahead(next)));
        }
        self.knowledge.define(param, range);
    }

    /// The range of a value that may not have been visited yet.
    fn range_ahead(&self, value: Value) -> Range {
        let (ty, known) = (self.ty(value), |it| self.range_in(self.function.resolve(it), Block::ENTRY));
        match self.op(value) {
            Op::Binary(op, a, b) => Range::binary(op, ty, known(a), known(b)),
            Op::Unary(op, a) => Range::unary(op, ty, known(a)),
            Op::Compare(..) => Range::TRUTH,
            Op::Load { access, .. } => Range::loaded(access, ty),
            _ => known(value),
        }
    }

    /// The range of a counter that starts within `start` and becomes `next`, if a test keeps it from wrapping.
    fn counter_range(&self, counter: Value, next: Value, latch: (Block, u32), start: Range) -> Option<Range> {
        let resolve = |value| self.function.resolve(value);
        let Op::Binary(Binary::Add, from, step) = self.op(next) else { return None };
        let step = self.function.constant(resolve(step)).filter(|_| resolve(from) == counter)?;
        let (ty, step) = (self.ty(counter), Range::new(step, step));
        let dominating = std::iter::successors(Some(latch.0), |&block| Some(self.dominators.parent(block)));
        let sole_edges = dominating.take_while(|&block| block > self.block).take(SEARCH).filter_map(|block| match self
            .cfg
            .incoming(block)
        {
            &[only] => Some(only),
            _ => None,
        });
        [latch].into_iter().chain(sole_edges).find_map(|(block, edge)| {
            let Exit::Branch(condition) = self.function[block].exit else { return None };
            let Op::Compare(op, a, b) = self.op(resolve(condition)) else { return None };
            let op = if edge == 0 { op } else { op.negated(ty)? };
            let (tested, op, bound) =
                if [counter, next].contains(&resolve(a)) { (a, op, b) } else { (b, op.swapped()?, a) };
            // Suppose that the counter only ever moves away from its start; then show that it cannot wrap.
            let whole = Range::of(ty);
            let onward =
                if step.low > 0 { Range::new(start.low, whole.high) } else { Range::new(whole.low, start.high) };
            let passing = onward.restricted(op, self.range_in(resolve(bound), self.dominators.parent(self.block)))?;
            match resolve(tested) {
                tested if tested == counter => Some(start.union(Range::exact(Binary::Add, ty, passing, step)?)),
                tested if tested == next => {
                    Range::exact(Binary::Add, ty, start.union(passing), step).map(|_| start.union(passing))
                }
                _ => None,
            }
        })
    }
}
