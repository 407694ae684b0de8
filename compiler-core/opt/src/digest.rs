//! What a survey needs to know of one function. It is kept until the function changes, so that surveying a large
//! program again is cheap.

use kp_ir::{Block, Data, DataId, Exit, FuncId, Function, Op, Value};

use crate::alias::{Aliases, Root};
use crate::facts::{Effects, Facts, GlobalUse, Usage, Writes};
use crate::loads::stores_initial_value;

/// A frame of this size may overflow the stack without any recursion.
const LARGE_FRAME: u64 = 2048;

#[derive(Clone, Copy)]
pub struct Call {
    /// `None` for an indirect call.
    pub callee: Option<FuncId>,
    /// Whether the caller can return after the callee has returned, and after it has thrown.
    pub returns: [bool; 2],
    pub heat: u32,
    pub may_repeat: bool,
}

/// What a function does by itself.
#[derive(Clone, Default)]
pub struct Digest {
    pub effects: Effects,
    pub calls: Vec<Call>,
    /// Present if something can fail, and true if the function can return after that.
    pub failure: Option<bool>,
    pub globals: Vec<(DataId, GlobalUse)>,
}

impl Digest {
    /// Callees that `facts` does not cover yet count as keeping their arguments.
    pub fn new(data: &[Data], function: &Function, facts: &Facts) -> Digest {
        let mut digest = Digest::default();
        if function.import.is_some() {
            digest.effects.writes.through_pointers = true;
            digest.effects.writes_unwinding.through_pointers = true;
            let callback = Call { callee: None, returns: [true, false], heat: 1, may_repeat: true };
            digest.calls.extend(function.calls_back().then_some(callback));
            return digest;
        }
        let aliases = Aliases::of_roots(function);
        digest.effects =
            Effects { borrowed: u32::MAX, unchanged: u32::MAX, throws: starts_a_throw(function), ..Effects::default() };
        digest.failure = (function.frame_size() >= LARGE_FRAME).then_some(false);
        aliases.visit_usages(function, facts, |root, usage, user| {
            let is_idle = || user.is_some_and(|store| stores_initial_value(data, function, store));
            digest.note_usage(root, usage, is_idle);
        });
        let (returns, heat) = (blocks_that_return(function), facts.heat(function));
        digest.effects.never_returns = !returns[0] || function.attributes.no_return;
        let first_repeated = function.cycle_starts().min().map_or(usize::MAX, Block::index);
        for (index, block) in function.blocks.iter().enumerate() {
            for &value in block.insts.iter().filter(|&&value| function[value].op.has_effect()) {
                let recovers = block.exit == Exit::Try(value) && returns[block.edges[1].target.index()];
                let call = Call {
                    callee: None,
                    returns: [returns[index], recovers],
                    heat: heat[index],
                    may_repeat: index >= first_repeated,
                };
                digest.note_effect(data, function, &aliases, value, call);
            }
        }
        digest
    }

    fn note_usage(&mut self, root: Root, usage: Usage, is_idle: impl Fn() -> bool) {
        match root {
            Root::Params(bits) if usage == Usage::Escape => self.effects.borrowed &= !bits,
            Root::Params(bits) if matches!(usage, Usage::Write | Usage::Lend) => self.effects.unchanged &= !bits,
            Root::Data(id) => {
                let mut global = GlobalUse { is_read: usage != Usage::Write, ..GlobalUse::default() };
                global.exposure.note(usage);
                global.is_changed = usage == Usage::Lend || (usage == Usage::Write && !is_idle());
                match self.globals.iter_mut().rev().take(8).find(|(other, _)| *other == id) {
                    Some((_, earlier)) => earlier.join(global),
                    None => self.globals.push((id, global)),
                }
            }
            _ => {}
        }
    }

    /// `call` describes the instruction's place.
    fn note_effect(&mut self, data: &[Data], function: &Function, aliases: &Aliases, inst: Value, call: Call) {
        let (op, mut written) = (function[inst].op, Writes::default());
        let mut may_fail = op.is_check();
        match (op, aliases.written(function, op).map(|location| location.root)) {
            (_, Some(Root::Data(id))) => written.add(id),
            (_, Some(Root::Unknown | Root::Params(_))) | (Op::Intrinsic(..), _) => written.through_pointers = true,
            (Op::Call { callee, args }, _) => {
                let callee = function.direct_callee(callee);
                self.calls.push(Call { callee, ..call });
                may_fail = callee.is_none();
                // A callee writes what is lent to it through a pointer, but our callers know it by name.
                for &arg in function.list(args) {
                    if let Root::Data(id) = aliases.root(arg)
                        && !data[id.index()].read_only
                    {
                        written.add(id);
                    }
                }
            }
            _ => {}
        }
        if may_fail {
            self.failure = self.failure.max(Some(call.returns[1]));
        }
        self.effects.writes_unwinding.join(&written);
        if call.returns[0] {
            self.effects.writes.join(&written);
        }
    }
}

/// Marks the blocks from which a `Return` can be reached.
pub fn blocks_that_return(function: &Function) -> Vec<bool> {
    let mut returns: Vec<bool> = function.blocks.iter().map(|block| matches!(block.exit, Exit::Return(_))).collect();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (index, block) in function.blocks.iter().enumerate().rev() {
            if !returns[index] && block.edges.iter().any(|edge| returns[edge.target.index()]) {
                (returns[index], changed) = (true, true);
            }
        }
    }
    returns
}

/// Whether a `Throw` can be reached without something else having thrown first.
fn starts_a_throw(function: &Function) -> bool {
    if function.blocks.iter().all(|block| block.exit != Exit::Throw) {
        return false;
    }
    let mut seen = vec![false; function.blocks.len()];
    let mut work = vec![Block::ENTRY];
    while let Some(block) = work.pop() {
        if function[block].exit == Exit::Throw {
            return true;
        }
        let targets = function[block].normal_edges().iter().map(|edge| edge.target);
        work.extend(targets.filter(|target| !std::mem::replace(&mut seen[target.index()], true)));
    }
    false
}
