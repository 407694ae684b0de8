//! A survey of the whole program: what each function may do, and how each global is used.
//!
//! The facts stay true, if not sharp, while passes change the code. Without a survey the worst is assumed.

use kp_ir::{Block, CallGraph, Cfg, DataId, Dominators, Exit, FuncId, Function, Global, Loops, Op, Program, Value};
use rustc_hash::FxHashMap;

use crate::alias::{Aliases, Root, Usage};

/// Who else may know an object's address.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exposure {
    #[default]
    Private,
    /// Functions that it is passed to, until they return.
    Lent,
    Escaped,
}

impl Exposure {
    pub fn note(&mut self, usage: Usage) {
        *self = (*self).max(match usage {
            Usage::Read | Usage::Write => Exposure::Private,
            Usage::Inspect | Usage::Lend => Exposure::Lent,
            Usage::Escape => Exposure::Escaped,
        });
    }
}

/// A frame of this size may overflow the stack without any recursion.
const LARGE_FRAME: u64 = 2048;
const SET_WORDS: usize = 8;

/// Memory that may be written, apart from the writer's own frame.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Writes {
    /// Globals by name; distant ones share a bit.
    globals: [u64; SET_WORDS],
    pub exposed_globals: bool,
    pub through_pointers: bool,
}

impl Writes {
    const ALL: Writes = Writes { globals: [u64::MAX; SET_WORDS], exposed_globals: true, through_pointers: true };

    #[inline]
    pub fn has(&self, id: DataId) -> bool {
        self.globals[id.index() / 64 % SET_WORDS] >> (id.index() % 64) & 1 != 0
    }

    fn add(&mut self, id: DataId) {
        self.globals[id.index() / 64 % SET_WORDS] |= 1 << (id.index() % 64);
    }

    fn join(&mut self, other: &Writes) {
        self.globals.iter_mut().zip(other.globals).for_each(|(word, more)| *word |= more);
        self.exposed_globals |= other.exposed_globals;
        self.through_pointers |= other.through_pointers;
    }
}

/// What a call may do.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Effects {
    /// By the time that it returns.
    pub writes: Writes,
    /// By the time that it returns or throws.
    pub writes_unwinding: Writes,
    pub throws: bool,
    pub never_returns: bool,
    /// The parameters, as bits, that are not kept once the call is over.
    pub borrowed: u32,
    /// Of those, the ones through which nothing is written.
    pub unchanged: u32,
}

static UNKNOWN: Effects = Effects {
    writes: Writes::ALL,
    writes_unwinding: Writes::ALL,
    throws: true,
    never_returns: false,
    borrowed: 0,
    unchanged: 0,
};

#[derive(Clone, Copy, Default)]
pub struct GlobalUse {
    pub exposure: Exposure,
    pub is_read: bool,
    /// Storing the initial value again does not count.
    pub is_changed: bool,
    /// A function that uses it, and whether there are others.
    pub user: Option<FuncId>,
    pub is_shared: bool,
}

/// How often a function is called.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Frequency {
    /// Only on cold paths.
    #[default]
    Rare,
    /// From no loop, directly or not.
    Few,
    Many,
}

#[derive(Clone, Default)]
pub struct FunctionUse {
    pub frequency: Frequency,
    pub call_sites: u32,
    pub address_taken: bool,
    pub recursive: bool,
    pub runs_once: bool,
    pub is_rare: bool,
    signature: kp_ir::Signature,
}

#[derive(Default)]
pub struct Facts {
    /// By function, and then for any indirect call.
    effects: Vec<Effects>,
    fail: FuncId,
    /// Whether any call may throw, because the processor's refusal of a wild pointer becomes an exception.
    pub faults_throw: bool,
    pub functions: Vec<FunctionUse>,
    pub globals: Vec<GlobalUse>,
    /// The functions that a method's key may yield.
    pub methods: FxHashMap<u32, Vec<FuncId>>,
    pub bottom_up: Vec<FuncId>,
}

/// How a function depends on one that it calls.
struct Call {
    callee: usize,
    /// Whether the caller can return after the callee has returned, and after it has thrown.
    returns: [bool; 2],
}

impl Facts {
    pub fn new(program: &Program) -> Facts {
        let graph = CallGraph::new(program);
        let count = program.functions.len();
        let describe = |id: FuncId| FunctionUse {
            address_taken: graph.address_taken[id.index()],
            recursive: graph.recursive[id.index()],
            is_rare: program[id].attributes.is_rare(),
            signature: program[id].signature.clone(),
            ..FunctionUse::default()
        };
        let mut facts = Facts {
            effects: vec![Effects::default(); count + 1],
            fail: program.fail,
            faults_throw: false,
            functions: program.function_ids().map(describe).collect(),
            globals: vec![GlobalUse::default(); program.data.len()],
            methods: FxHashMap::default(),
            bottom_up: graph.bottom_up,
        };
        facts.survey_data(program);
        let mut calls: Vec<Vec<Call>> = (0..=count).map(|_| Vec::new()).collect();
        for index in 0..count {
            let id = facts.bottom_up[index];
            calls[id.index()] = facts.survey_function(program, id);
        }
        let taken = (0..count).filter(|&index| facts.functions[index].address_taken);
        calls[count] = taken.map(|callee| Call { callee, returns: [true, false] }).collect();
        facts.spread_effects(&calls);
        facts.count_calls(program);
        facts.faults_throw = program.target == kp_ir::Target::Native && facts.of_failure().throws;
        facts
    }

    pub fn exposure(&self, id: DataId) -> Exposure {
        self.globals.get(id.index()).map_or(Exposure::Escaped, |global| global.exposure)
    }

    pub fn of_failure(&self) -> &Effects {
        self.effects.get(self.fail.index()).unwrap_or(&UNKNOWN)
    }

    #[inline]
    pub fn of_call(&self, function: &Function, call: Value) -> &Effects {
        let Op::Call { callee, args } = function[call].op else { return self.of_failure() };
        match function.direct_callee(callee) {
            None => self.effects.last().unwrap_or(&UNKNOWN),
            Some(id) => match self.functions.get(id.index()) {
                Some(callee) if function.call_matches(call, args, &callee.signature) => &self.effects[id.index()],
                _ => &UNKNOWN,
            },
        }
    }

    pub fn may_throw(&self, function: &Function, inst: Value) -> bool {
        function[inst].op.can_throw() && self.of_call(function, inst).throws
    }

    pub fn never_returns(&self, function: &Function, inst: Value) -> bool {
        matches!(function[inst].op, Op::Call { .. }) && self.of_call(function, inst).never_returns
    }

    pub fn cold_blocks(&self, function: &Function) -> Vec<bool> {
        kp_ir::cold_blocks(function, |id| self.functions.get(id.index()).is_some_and(|callee| callee.is_rare))
    }

    /// For each block, 0 if it is cold, else one more than the number of loops around it.
    pub fn heat(&self, function: &Function) -> Vec<u32> {
        let mut heat: Vec<u32> = self.cold_blocks(function).into_iter().map(|cold| u32::from(!cold)).collect();
        if function.has_cycles() {
            let cfg = Cfg::new(function);
            let loops = Loops::new(function, &cfg, &Dominators::new(function, &cfg));
            function.block_ids().for_each(|block| heat[block.index()] *= 1 + loops.depth(block));
        }
        heat
    }

    fn survey_data(&mut self, program: &Program) {
        for relocation in program.data.iter().flat_map(|data| &data.relocations) {
            match (relocation.global(), relocation.key) {
                (Some(Global::Data(id)), _) => self.globals[id.index()].exposure = Exposure::Escaped,
                (Some(Global::Function(id)), Some(key)) => {
                    let methods = self.methods.entry(key.0 as u32).or_default();
                    if !methods.contains(&id) {
                        methods.push(id);
                    }
                }
                _ => {}
            }
        }
    }

    /// Finds what a function does by itself. Callees that have not been surveyed yet count as keeping their arguments.
    fn survey_function(&mut self, program: &Program, id: FuncId) -> Vec<Call> {
        let function = &program[id];
        if function.import.is_some() {
            let writes = Writes { through_pointers: true, ..Writes::default() };
            self.effects[id.index()] = Effects { writes, writes_unwinding: writes, ..Effects::default() };
            return Vec::new();
        }
        let aliases = Aliases::of_roots(function);
        let mut effects = Effects { borrowed: u32::MAX, unchanged: u32::MAX, ..Effects::default() };
        let mut globals = std::mem::take(&mut self.globals);
        aliases.visit_usages(function, self, |root, usage, user| match root {
            Root::Params(bits) if usage == Usage::Escape => effects.borrowed &= !bits,
            Root::Params(bits) if matches!(usage, Usage::Write | Usage::Lend) => effects.unchanged &= !bits,
            Root::Data(data) => {
                let global = &mut globals[data.index()];
                let is_idle =
                    || user.is_some_and(|store| crate::globals::stores_initial_value(program, function, store));
                global.exposure.note(usage);
                global.is_read |= usage != Usage::Write;
                global.is_changed |= usage == Usage::Lend || (usage == Usage::Write && !is_idle());
                global.is_shared |= global.user.replace(id).is_some_and(|other| other != id);
            }
            _ => {}
        });
        self.globals = globals;
        let calls = self.survey_blocks(program, id, &aliases, &mut effects);
        self.effects[id.index()] = effects;
        calls
    }

    fn survey_blocks(&self, program: &Program, id: FuncId, aliases: &Aliases, effects: &mut Effects) -> Vec<Call> {
        let function = &program[id];
        let returns = blocks_that_return(function);
        effects.throws = starts_a_throw(function);
        effects.never_returns = !returns[0] || function.attributes.no_return;
        let (fail, indirect) = (self.fail.index(), program.functions.len());
        let mut calls = Vec::new();
        // Whether any check can fail, and whether the function can return after that.
        let mut failure = self.functions[id.index()].recursive.then_some(false);
        for (index, block) in function.blocks.iter().enumerate() {
            for &value in &block.insts {
                let op = function[value].op;
                let recovers = block.exit == Exit::Try(value) && returns[block.edges[1].target.index()];
                let mut written = Writes::default();
                match (op, aliases.written(function, op).map(|location| location.root)) {
                    (_, Some(Root::Slot(_))) => continue,
                    (_, Some(Root::Data(id))) => written.add(id),
                    (_, Some(_)) | (Op::Intrinsic(..), _) => written.through_pointers = true,
                    (Op::Call { callee, args }, _) => {
                        let callee = function.direct_callee(callee).map_or(indirect, FuncId::index);
                        calls.push(Call { callee, returns: [returns[index], recovers] });
                        failure = failure
                            .or((callee == indirect).then_some(false))
                            .map(|it| it || (recovers && callee == indirect));
                        // A callee writes what is lent to it through a pointer, but our callers know it by name.
                        for &arg in function.list(args) {
                            if let Root::Data(id) = aliases.root(arg)
                                && !program[id].read_only
                            {
                                written.add(id);
                            }
                        }
                    }
                    _ if op.is_check() => {
                        failure = Some(recovers || failure == Some(true));
                        continue;
                    }
                    _ => continue,
                }
                effects.writes_unwinding.join(&written);
                if returns[index] {
                    effects.writes.join(&written);
                }
            }
        }
        if function.frame_size() >= LARGE_FRAME {
            failure = failure.or(Some(false));
        }
        calls.extend(failure.map(|recovers| Call { callee: fail, returns: [false, recovers] }));
        calls
    }

    fn spread_effects(&mut self, calls: &[Vec<Call>]) {
        let mut exposed = Writes::default();
        for (index, _) in
            self.globals.iter().enumerate().filter(|(_, it)| {
                it.exposure > Exposure::Private && (it.is_changed || it.exposure == Exposure::Escaped)
            })
        {
            exposed.add(DataId::new(index));
        }
        for writes in self.effects.iter_mut().flat_map(|it| [&mut it.writes, &mut it.writes_unwinding]) {
            writes.exposed_globals = writes.globals.iter().zip(exposed.globals).any(|(word, open)| word & open != 0);
        }
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for caller in self.bottom_up.iter().map(|id| id.index()).chain([self.functions.len()]) {
                let mut effects = self.effects[caller];
                for &Call { callee, returns } in &calls[caller] {
                    let callee = &self.effects[callee];
                    effects.throws |= callee.throws;
                    effects.writes_unwinding.join(&callee.writes_unwinding);
                    match returns {
                        [_, true] => effects.writes.join(&callee.writes_unwinding),
                        [true, _] => effects.writes.join(&callee.writes),
                        _ => {}
                    }
                }
                changed |= std::mem::replace(&mut self.effects[caller], effects) != effects;
            }
        }
    }

    fn count_calls(&mut self, program: &Program) {
        for function in &mut self.functions {
            if function.address_taken || function.recursive {
                function.frequency = Frequency::Many;
            }
        }
        let entry = &mut self.functions[program.entry.index()];
        (entry.frequency, entry.runs_once) =
            (entry.frequency.max(Frequency::Few), !entry.recursive && !entry.address_taken);
        for id in [Some(program.fail), program.float_check].into_iter().flatten() {
            self.functions[id.index()].call_sites = 2;
        }
        for &id in self.bottom_up.iter().rev().filter(|&&id| program[id].import.is_none()) {
            let (function, FunctionUse { frequency, runs_once, .. }) =
                (&program[id], self.functions[id.index()].clone());
            let heat = if frequency == Frequency::Rare { vec![0; function.blocks.len()] } else { self.heat(function) };
            let first_repeated = function.cycle_starts().min().map_or(usize::MAX, Block::index);
            for (index, (block, heat)) in function.blocks.iter().zip(heat).enumerate() {
                for &value in &block.insts {
                    let Op::Call { callee, .. } = function[value].op else { continue };
                    let Some(callee) = function.direct_callee(callee) else { continue };
                    let callee = &mut self.functions[callee.index()];
                    callee.call_sites += 1;
                    callee.runs_once = runs_once
                        && index < first_repeated
                        && callee.call_sites == 1
                        && !callee.address_taken
                        && !callee.recursive;
                    // A main block's last calls lead only to the exit, and so look cold.
                    callee.frequency = callee.frequency.max(match heat {
                        0 if !runs_once || callee.is_rare => Frequency::Rare,
                        0 | 1 => frequency,
                        _ => Frequency::Many,
                    });
                }
            }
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
