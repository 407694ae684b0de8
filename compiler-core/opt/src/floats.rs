//! Replaces a run of float checks by one test.
//!
//! An infinity or a NaN survives adding and multiplying, so if the sum of the last results is finite, all were.
//! Otherwise a cold path makes the original checks in order. Stores among them wait until after the test, and the
//! cold path repeats them in their places, so a fault still finds memory as it would have been.
//! It also loads and computes the checks' operands again, so that they need no registers meanwhile.

use kp_ir::{Binary, Block, Cfg, Compare, Edge, Exit, FloatOp, Function, Op, Site, Type, Unary, Value};

use rustc_hash::FxHashMap;

use crate::alias::Aliases;
use crate::facts::Frequency;
use crate::passes::Context;

/// The values of waiting stores occupy registers.
const MAX_STORES: usize = 6;
const MAX_WAITING: usize = 64;

/// An instruction, and where it unwinds to.
type Step = (Value, Option<Edge>);

pub fn run(function: &mut Function, context: &Context) -> bool {
    if function.insts.iter().filter(|inst| is_deferrable(inst.op)).count() < 2 {
        return false;
    }
    let is_frequent = context.id.is_some_and(|id| context.facts.functions[id.index()].frequency == Frequency::Many);
    let (heat, cfg, aliases) =
        (context.facts.heat(function), Cfg::new(function), Aliases::new(function, context.facts));
    let mut merger =
        Merger { function, context, aliases, block: Block::ENTRY, waiting: Vec::new(), repeatable: Vec::new() };
    for block in merger.function.block_ids().filter(|block| heat[block.index()] + u32::from(is_frequent) >= 2) {
        merger.rebuild(block, &cfg);
    }
    function.sort_blocks();
    true
}

fn is_deferrable(op: Op) -> bool {
    matches!(op, Op::CheckFloat { op: FloatOp::Arithmetic | FloatOp::Divide, .. })
}

struct Merger<'a> {
    function: &'a mut Function,
    context: &'a Context<'a>,
    aliases: Aliases,
    /// Where instructions go.
    block: Block,
    /// Checks, and the stores that came after the first of them.
    waiting: Vec<Step>,
    /// The floats that have been loaded or computed since memory last changed.
    repeatable: Vec<Value>,
}

impl Merger<'_> {
    /// Rewrites a block, together with those that only continue it after a protected instruction.
    fn rebuild(&mut self, first: Block, cfg: &Cfg) {
        let mut steps: Vec<Step> = Vec::new();
        let mut last = std::mem::take(&mut self.function[first]);
        self.function[first].params = std::mem::take(&mut last.params);
        loop {
            steps.extend(last.insts.iter().map(|&value| (value, None)));
            let Exit::Try(_) = last.exit else { break };
            steps.last_mut().into_iter().for_each(|(_, unwind)| *unwind = last.edges.pop());
            last.exit = Exit::Jump;
            let next = last.edges[0].target;
            if cfg.incoming(next).len() != 1 || !self.function[next].params.is_empty() {
                break;
            }
            last = std::mem::take(&mut self.function[next]);
        }
        self.block = first;
        self.repeatable.clear();
        for step in steps {
            self.step(step);
        }
        self.flush();
        self.function[self.block].set_exit(last.exit, last.edges);
    }

    fn step(&mut self, step: Step) {
        let inst = self.function[step.0];
        let mut stores =
            self.waiting.iter().filter_map(|(it, _)| self.aliases.written(self.function, self.function[*it].op));
        let is_blocked = match inst.op {
            op if is_deferrable(op) || (matches!(op, Op::Store { .. }) && !self.waiting.is_empty()) => {
                let is_full = stores.count() >= MAX_STORES || self.waiting.len() >= MAX_WAITING;
                self.waiting.push(step);
                if is_full {
                    self.flush();
                }
                return;
            }
            Op::Load { access, address, offset } => {
                let location = self.aliases.locate(self.function, address, offset, access.bytes());
                stores.any(|written| self.aliases.may_alias(&written, &location, self.context.facts))
            }
            // The operands of one statement are evaluated in no fixed order.
            Op::CheckNil(_) | Op::Check { .. } => {
                step.1.is_some()
                    || stores.next().is_some()
                    || self.waiting.iter().any(|(it, _)| self.function[*it].site != inst.site)
            }
            op => op.has_effect(),
        };
        if is_blocked {
            self.flush();
        }
        self.place(step);
    }

    fn place(&mut self, (value, unwind): Step) {
        self.function[self.block].insts.push(value);
        let inst = self.function[value];
        if inst.op.has_effect() && !inst.op.is_check() {
            self.repeatable.clear();
        } else if inst.ty.is_float() {
            self.repeatable.push(value);
        }
        if let Some(unwind) = unwind {
            let next = self.function.add_block();
            self.function[self.block].set_exit(Exit::Try(value), [Edge::to(next), unwind]);
            self.block = next;
        }
    }

    fn flush(&mut self) {
        let waiting = std::mem::take(&mut self.waiting);
        let checked = |(value, _): &Step| match self.function[*value].op {
            Op::CheckFloat { result, .. } => Some(result),
            _ => None,
        };
        let results: Vec<Value> = waiting.iter().filter_map(checked).collect();
        if results.len() < 2 {
            return waiting.into_iter().for_each(|step| self.place(step));
        }
        let probe = self.probe(&results);
        let site = self.function[probe].site;
        let is_sound = self.function.append(self.block, Op::Compare(Compare::Ge, probe, probe), Type::I32, site);
        let [hot, cold, after] = [(); 3].map(|()| self.function.add_block());
        self.function[self.block].set_exit(Exit::Branch(is_sound), [hot, cold].map(Edge::to));
        for (value, _) in &waiting {
            let inst = self.function[*value];
            if !inst.op.is_check() {
                self.function.append(hot, inst.op, inst.ty, inst.site);
            }
        }
        self.function[cold].is_cold = true;
        self.block = cold;
        self.repeat_operands(&waiting, probe);
        waiting.into_iter().for_each(|step| self.place(step));
        [hot, self.block].into_iter().for_each(|block| self.function[block].set_exit(Exit::Jump, [Edge::to(after)]));
        self.block = after;
    }

    /// Makes the waiting instructions use copies of their operands.
    fn repeat_operands(&mut self, waiting: &[Step], probe: Value) {
        let (function, block, site) = (&mut *self.function, self.block, Site::NONE);
        // A zero that back ends cannot see through, or they would share the copies with the originals.
        let never = function.append(block, Op::Compare(Compare::Lt, probe, probe), Type::I32, site);
        let zero = function.append(block, Op::Unary(Unary::ZeroExtend, never), Type::I64, site);
        let mut copies = FxHashMap::default();
        for original in std::mem::take(&mut self.repeatable) {
            let mut inst = function[original];
            inst.op.visit_mut(|operand| *operand = copies.get(operand).copied().unwrap_or(*operand));
            if let Op::Load { address, .. } = &mut inst.op {
                *address = function.append(block, Op::Binary(Binary::Add, *address, zero), Type::POINTER, site);
            }
            copies.insert(original, function.append(block, inst.op, inst.ty, inst.site));
        }
        for &(value, _) in waiting {
            function.map_operands(value, |_, operand| copies.get(&operand).copied().unwrap_or(operand));
        }
    }

    /// Whether `result` cannot be finite unless `operand` is.
    fn inherits(&self, result: Value, operand: Value) -> bool {
        let is_operand = |value: Value| {
            value == operand
                || matches!(self.function[value].op, Op::Unary(Unary::Neg | Unary::Abs | Unary::Promote, it) if it == operand)
        };
        match self.function[result].op {
            Op::Binary(op, left, right) => is_operand(left) || (op != Binary::Div && is_operand(right)),
            Op::Unary(Unary::Sqrt | Unary::Demote, only) => is_operand(only),
            _ => false,
        }
    }

    /// A float that is a NaN unless all the results are finite.
    fn probe(&mut self, results: &[Value]) -> Value {
        let last: Vec<Value> =
            results.iter().copied().filter(|&it| !results.iter().any(|&later| self.inherits(later, it))).collect();
        let (function, block) = (&mut *self.function, self.block);
        let ty = if last.iter().all(|&it| function[it].ty == Type::F32) { Type::F32 } else { Type::F64 };
        let site = function[last[0]].site;
        let mut sum = None;
        for mut value in last {
            if function[value].ty != ty {
                value = function.append(block, Op::Unary(Unary::Promote, value), ty, site);
            }
            sum = Some(sum.map_or(value, |sum| function.append(block, Op::Binary(Binary::Add, sum, value), ty, site)));
        }
        let sum = sum.unwrap_or(results[0]);
        function.append(block, Op::Binary(Binary::Sub, sum, sum), ty, site)
    }
}
