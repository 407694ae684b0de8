//! Replaces a run of float checks by one test.
//!
//! An infinity or a NaN survives adding and multiplying, so if the sum of the last results is finite, all were.
//! Otherwise a cold path makes the original checks in order. Stores among them wait until after the test, and the
//! cold path repeats them in their places, so a fault still finds memory as it would have been.
//! It also loads and computes the checks' operands again, so that they need no registers meanwhile.
//!
//! A call that returns, however seldom, makes a back end keep the loop's floats in memory. So where no fault can be
//! masked, the cold path first rules out that an infinity or a NaN merely came in, and its checks then never return.

use kp_ir::{
    Binary, Block, BlockData, Cfg, Compare, Edge, Exit, FloatOp, Function, Op, Site, Target, Type, Unary, Value, fold,
};

use rustc_hash::FxHashMap;

use crate::alias::Aliases;
use crate::context::Context;
use crate::facts::Frequency;

/// The values of waiting stores occupy registers.
const MAX_STORES: usize = 6;
const MAX_WAITING: usize = 64;

/// An instruction, and where it unwinds to.
type Step = (Value, Option<Edge>);

pub fn run(function: &mut Function, context: &Context) -> bool {
    let is_protected = |block: &BlockData| matches!(block.exit, Exit::Try(check) if is_deferrable(function[check].op));
    let is_free = context.facts.target == Target::Native && context.facts.float_faults_always_fail;
    // Natively the processor makes the checks that have no handler.
    if !function.insts.iter().any(|inst| is_deferrable(inst.op))
        || (is_free && !function.blocks.iter().any(is_protected))
    {
        return false;
    }
    let is_frequent = context.id.is_some_and(|id| context.facts.functions[id.index()].frequency == Frequency::Many);
    let (heat, cfg, aliases) =
        (context.facts.heat(function), Cfg::new(function), Aliases::new(function, context.facts));
    let mut merger = Merger {
        function,
        context,
        aliases,
        block: Block::ENTRY,
        site: Site::NONE,
        waiting: Vec::new(),
        repeatable: Vec::new(),
    };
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
    site: Site,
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

    fn emit(&mut self, op: Op, ty: Type) -> Value {
        self.function.append(self.block, op, ty, self.site)
    }

    fn compare(&mut self, op: Compare, a: Value, b: Value) -> Value {
        self.emit(Op::Compare(op, a, b), Type::I32)
    }

    /// The result and the operands of each check.
    fn checks(&self, steps: &[Step]) -> Vec<[Value; 3]> {
        let parts = |(value, _): &Step| match self.function[*value].op {
            Op::CheckFloat { result, left, right, .. } => Some([result, left, right]),
            _ => None,
        };
        steps.iter().filter_map(parts).collect()
    }

    fn flush(&mut self) {
        let waiting = std::mem::take(&mut self.waiting);
        let (checks, is_fatal) = (self.checks(&waiting), self.context.facts.float_faults_always_fail);
        if checks.len() < 2 - usize::from(is_fatal) {
            return waiting.into_iter().for_each(|step| self.place(step));
        }
        self.site = self.function[waiting[0].0].site;
        let (exponent, is_finite) = self.test(&checks);
        let [hot, cold] = [(); 2].map(|()| self.function.add_block());
        self.function[self.block].set_exit(Exit::Branch(is_finite), [hot, cold].map(Edge::to));
        for (value, _) in &waiting {
            let inst = self.function[*value];
            if !inst.op.is_check() {
                self.function.append(hot, inst.op, inst.ty, inst.site);
            }
        }
        self.function[cold].is_cold = true;
        self.block = cold;
        self.repeat_operands(&waiting, exponent);
        let next = self.function.add_block();
        if is_fatal {
            let has_faulted = self.has_faulted(&self.checks(&waiting));
            self.function[cold].set_exit(Exit::Branch(has_faulted), [next, hot].map(Edge::to));
            self.block = next;
        }
        waiting.into_iter().for_each(|step| self.place(step));
        if !is_fatal {
            [hot, self.block].into_iter().for_each(|block| self.function[block].set_exit(Exit::Jump, [Edge::to(next)]));
        }
        self.block = if is_fatal { hot } else { next };
    }

    /// Makes the waiting instructions use copies of their operands.
    fn repeat_operands(&mut self, waiting: &[Step], not_zero: Value) {
        let (function, block, site) = (&mut *self.function, self.block, self.site);
        // A zero that back ends cannot see through, or they would share the copies with the originals.
        let nought = function.add_constant(function[not_zero].ty, 0);
        let never = function.append(block, Op::Compare(Compare::Eq, not_zero, nought), Type::I32, site);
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

    /// Looks through what keeps a float's magnitude.
    fn origin(&self, value: Value) -> Value {
        match self.function[value].op {
            Op::Unary(Unary::Neg | Unary::Abs | Unary::Promote, inner) => inner,
            _ => value,
        }
    }

    /// The results that pass an infinity or a NaN on to no other.
    fn last_results(&self, checks: &[[Value; 3]]) -> Vec<Value> {
        let inherits = |result: Value, operand: Value| match self.function[result].op {
            Op::Binary(op, left, right) => {
                self.origin(left) == operand || (op != Binary::Div && self.origin(right) == operand)
            }
            Op::Unary(Unary::Sqrt | Unary::Demote, only) => self.origin(only) == operand,
            _ => false,
        };
        let results = checks.iter().map(|&[result, ..]| result);
        results.clone().filter(|&result| !results.clone().any(|later| inherits(later, result))).collect()
    }

    fn sum(&mut self, values: &[Value], ty: Type, term: impl Fn(&mut Self, Value) -> Value) -> Value {
        let mut sum = None;
        for &value in values {
            let value =
                if self.function[value].ty == ty { value } else { self.emit(Op::Unary(Unary::Promote, value), ty) };
            let value = term(self, value);
            sum = Some(sum.map_or(value, |sum| self.emit(Op::Binary(Binary::Add, sum, value), ty)));
        }
        sum.unwrap_or_else(|| self.function.add_constant(ty, 0))
    }

    /// The bits of the results' sum without its sign, and whether they are a finite number's.
    fn test(&mut self, checks: &[[Value; 3]]) -> (Value, Value) {
        let results = self.last_results(checks);
        let is_single = results.iter().all(|&result| self.function[result].ty == Type::F32);
        let (float, integer) = if is_single { (Type::F32, Type::I32) } else { (Type::F64, Type::I64) };
        let sum = self.sum(&results, float, |_, value| value);
        let bits = self.emit(Op::Unary(Unary::Bitcast, sum), integer);
        let unsigned = self.emit(Op::Binary(Binary::Add, bits, bits), integer);
        let limit = self.function.add_constant(integer, fold::from_float(float, f64::INFINITY) << 1);
        (unsigned, self.compare(Compare::ULt, unsigned, limit))
    }

    /// Whether the checks' results are worse than anything that went into them: a NaN is worse than an infinity.
    fn has_faulted(&mut self, checks: &[[Value; 3]]) -> Value {
        let is_input =
            |&operand: &Value| checks.iter().all(|&[result, ..]| ![operand, self.origin(operand)].contains(&result));
        let mut inputs: Vec<Value> =
            checks.iter().flat_map(|&[_, left, right]| [left, right]).filter(is_input).collect();
        inputs.sort_unstable();
        inputs.dedup();
        // Scaled down, finite magnitudes have a finite sum.
        let [scale, infinity] = [0.25 / MAX_WAITING as f64, f64::INFINITY]
            .map(|it| self.function.add_constant(Type::F64, it.to_bits() as i64));
        let [before, after] = [inputs, self.last_results(checks)].map(|values| {
            let size = self.sum(&values, Type::F64, |this, value| {
                let size = this.emit(Op::Unary(Unary::Abs, value), Type::F64);
                this.emit(Op::Binary(Binary::Mul, size, scale), Type::F64)
            });
            let (is_number, is_finite) =
                (self.compare(Compare::Le, size, infinity), self.compare(Compare::Lt, size, infinity));
            self.emit(Op::Binary(Binary::Add, is_number, is_finite), Type::I32)
        });
        self.compare(Compare::Lt, after, before)
    }
}
