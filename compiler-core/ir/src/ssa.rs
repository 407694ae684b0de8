//! Turns variables into SSA values.
//!
//! Reads and writes are noted in any order of blocks and resolved together, so the graph may have any shape.
//! A block gets a parameter only where different values meet and one is read afterwards.

use rustc_hash::FxHashMap;

use crate::{Block, Cfg, Dominators, Function, Groups, Op, Site, Type, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variable(pub u32);

#[derive(Clone, Copy, Default)]
struct Event {
    block: Block,
    value: Value,
    is_write: bool,
}

#[derive(Default)]
pub struct Variables {
    types: Vec<Type>,
    /// Spares the log the reads that follow a write or a read in the same block.
    latest: Vec<Option<(Block, Value)>>,
    log: Vec<(usize, Event)>,
}

impl Variables {
    pub fn declare(&mut self, ty: Type) -> Variable {
        self.types.push(ty);
        self.latest.push(None);
        Variable(self.types.len() as u32 - 1)
    }

    pub fn type_of(&self, variable: Variable) -> Type {
        self.types[variable.0 as usize]
    }

    pub fn write(&mut self, variable: Variable, block: Block, value: Value) {
        self.note(variable, Event { block, value, is_write: true });
    }

    /// The variable's value after what has been noted for `block` so far. One that was never written is zero.
    pub fn read(&mut self, function: &mut Function, variable: Variable, block: Block) -> Value {
        match self.latest[variable.0 as usize] {
            Some((latest, value)) if latest == block => value,
            _ => {
                let value = function.add(Op::Nop, self.type_of(variable), Site::NONE);
                self.note(variable, Event { block, value, is_write: false });
                value
            }
        }
    }

    /// Makes `block` read a variable wherever it uses a value that has one.
    pub fn read_in_place_of(
        &mut self,
        function: &mut Function,
        block: Block,
        variable_of: impl Fn(Value) -> Option<Variable>,
    ) {
        let mut reads = Vec::new();
        function.visit_uses(block, |value| reads.extend(variable_of(value).map(|variable| (value, variable))));
        if reads.is_empty() {
            return;
        }
        let reads: FxHashMap<Value, Value> =
            reads.into_iter().map(|(value, it)| (value, self.read(function, it, block))).collect();
        let rename = |value: Value| reads.get(&value).copied().unwrap_or(value);
        for index in 0..function[block].insts.len() {
            function.map_operands(function[block].insts[index], |_, value| rename(value));
        }
        function[block].visit_exit_mut(|value| *value = rename(*value));
    }

    fn note(&mut self, variable: Variable, event: Event) {
        self.latest[variable.0 as usize] = Some((event.block, event.value));
        self.log.push((variable.0 as usize, event));
    }

    /// Gives every read its value. Sorts the blocks, and leaves no aliases.
    pub fn resolve(mut self, function: &mut Function) {
        let mut renamed = vec![None; function.blocks.len()];
        for (index, block) in Cfg::reverse_postorder(function).into_iter().enumerate() {
            renamed[block.index()] = Some(Block::new(index));
        }
        self.log.retain_mut(|(_, event)| renamed[event.block.index()].map(|block| event.block = block).is_some());
        function.sort_blocks();
        if self.log.iter().any(|(_, event)| !event.is_write) {
            let events = Groups::new(self.types.len(), self.log.iter().copied());
            let mut resolver = Resolver::new(function);
            for (index, &ty) in self.types.iter().enumerate() {
                resolver.resolve_variable(ty, events.get(index));
            }
        }
        function.resolve_aliases();
    }
}

/// What is known of the present variable in one block.
#[derive(Clone, Copy, Default)]
struct BlockState {
    /// The rest is stale unless this is the resolver's `stamp`.
    stamp: u32,
    values_meet: bool,
    on_entry: Option<Value>,
    written: Option<Value>,
}

struct Resolver<'a> {
    function: &'a mut Function,
    cfg: Cfg,
    dominators: Dominators,
    frontiers: Groups<Block>,
    states: Vec<BlockState>,
    stamp: u32,
    work: Vec<Block>,
    path: Vec<Block>,
    reads: Vec<Event>,
}

impl<'a> Resolver<'a> {
    fn new(function: &'a mut Function) -> Self {
        let cfg = Cfg::new(function);
        let dominators = Dominators::new(function, &cfg);
        let frontiers = dominators.frontiers(&cfg);
        let states = vec![BlockState::default(); function.blocks.len()];
        let (work, path, reads) = Default::default();
        Resolver { function, cfg, dominators, frontiers, states, stamp: 0, work, path, reads }
    }

    fn state(&mut self, block: Block) -> &mut BlockState {
        let state = &mut self.states[block.index()];
        if state.stamp != self.stamp {
            *state = BlockState { stamp: self.stamp, ..BlockState::default() };
        }
        state
    }

    fn resolve_variable(&mut self, ty: Type, events: &[Event]) {
        self.stamp += 1;
        self.work.clear();
        for &event in events {
            match (event.is_write, self.state(event.block).written) {
                (true, earlier) => {
                    self.state(event.block).written = Some(event.value);
                    self.work.extend(earlier.is_none().then_some(event.block));
                }
                (false, Some(value)) => self.function[event.value].op = Op::Alias(value),
                (false, None) => self.reads.push(event),
            }
        }
        if self.reads.is_empty() {
            return;
        }
        self.mark_meetings();
        while let Some(read) = self.reads.pop() {
            let value = self.on_entry(read.block, ty);
            self.function[read.value].op = Op::Alias(value);
        }
        while let Some(block) = self.work.pop() {
            for index in 0..self.cfg.incoming(block).len() {
                let (from, edge) = self.cfg.incoming(block)[index];
                let value = self.state(from).written.unwrap_or_else(|| self.on_entry(from, ty));
                self.function[from].edges[edge as usize].args.push(value);
            }
        }
    }

    /// Marks the iterated dominance frontier of the blocks in `work`.
    fn mark_meetings(&mut self) {
        while let Some(block) = self.work.pop() {
            for index in 0..self.frontiers.get(block.index()).len() {
                let join = self.frontiers.get(block.index())[index];
                if !std::mem::replace(&mut self.state(join).values_meet, true) {
                    self.work.push(join);
                }
            }
        }
    }

    /// Climbs the dominator tree to the value. A block that gains a parameter goes on `work` to get its arguments.
    fn on_entry(&mut self, mut block: Block, ty: Type) -> Value {
        let value = loop {
            let state = *self.state(block);
            if let Some(value) = state.on_entry {
                break value;
            }
            self.path.push(block);
            if state.values_meet {
                self.work.push(block);
                break self.function.add_param(block, ty);
            }
            if block == Block::ENTRY {
                break self.function.add_constant(ty, 0);
            }
            block = self.dominators.parent(block);
            if let Some(value) = self.state(block).written {
                break value;
            }
        };
        while let Some(block) = self.path.pop() {
            self.state(block).on_entry = Some(value);
        }
        value
    }
}
