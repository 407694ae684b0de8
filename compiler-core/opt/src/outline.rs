//! Moves long-running loops to functions of their own, which return now and then and are called again.
//!
//! A browser runs a function with quickly made code at first, and uses better code only from the next call on. So a
//! loop in a main block, which is entered once, would never get that.
//!
//! The new function takes the values that the loop reads, the loop's own parameters, and how many rounds to run,
//! which doubles with each call. It leaves its results in a slot of its caller and returns 0, or the number of the exit.

use kp_ir::ssa::{Variable, Variables};
use kp_ir::{
    Access, Attributes, Binary, Block, Case, Cfg, Compare, Dominators, Edge, Exit, FuncId, Function, Global, Inlining,
    Loops, Op, Program, Signature, Site, Slot, SlotData, Type, Value,
};
use rustc_hash::FxHashMap;

use crate::facts::{Facts, Frequency};
use crate::notes::Notes;

/// Limits on a loop's inputs, and on the results that all its exits store.
const MAX_VALUES: usize = 200;
/// Each loop takes a pass over its function.
const MAX_LOOPS: usize = 32;

pub fn run(program: &mut Program) {
    let facts = Facts::new(program, &mut program.functions.iter().map(Notes::new).collect::<Vec<_>>());
    // How deep a nest of loops must be for one call to take long.
    let depth = |id: FuncId| match &facts.functions[id.index()] {
        usage if usage.recursive || usage.frequency == Frequency::Rare => None,
        usage => Some(if usage.frequency == Frequency::Few { 1 } else { 2 }),
    };
    let mut work: Vec<_> = program
        .function_ids()
        .filter(|&id| program[id].attributes.user)
        .filter_map(|id| Some((id, depth(id)?, 1)))
        .collect();
    while let Some((id, depth, level)) = work.pop() {
        let mut function = std::mem::take(&mut program[id]);
        // The loops that call the new functions must be left alone.
        let mut drivers = Vec::new();
        for _ in 0..MAX_LOOPS {
            let new_id = FuncId::new(program.functions.len());
            let Some(body) = outline_one(&mut function, new_id, depth, level, &mut drivers) else { break };
            program.functions.push(body);
            work.extend((level == 1).then_some((new_id, 3, 2)));
        }
        if !drivers.is_empty() {
            function.compact();
        }
        program[id] = function;
    }
}

/// Outlines a loop that lies `level` deep and holds a block that lies `depth` deep.
fn outline_one(
    function: &mut Function,
    id: FuncId,
    depth: u32,
    level: u32,
    drivers: &mut Vec<Value>,
) -> Option<Function> {
    if !function.has_cycles() {
        return None;
    }
    let cfg = Cfg::new(function);
    let dominators = Dominators::new(function, &cfg);
    let loops = Loops::new(function, &cfg, &dominators);
    let is_wanted = |&header: &Block| {
        loops.depth(header) == level
            && !function[header].insts.iter().any(|inst| drivers.contains(inst))
            && loops.blocks(header).iter().any(|&block| loops.depth(block) >= depth)
    };
    let region =
        loops.headers().filter(is_wanted).find_map(|header| Region::new(function, header, &loops, &dominators))?;
    let body = region.extract(function);
    drivers.push(region.replace(function, id, &loops));
    Some(body)
}

struct Region {
    /// The header comes first.
    blocks: Vec<Block>,
    inputs: Vec<Value>,
    /// The values that are defined inside and used outside, or by an edge that leaves.
    outputs: Vec<Value>,
    /// The distinct edges that leave, each with the indices of the outputs that have been defined by then.
    exits: Vec<(Edge, Vec<usize>)>,
    /// The index in `exits` for each edge that leaves, by block and index.
    exit_of: FxHashMap<(Block, usize), usize>,
}

fn sorted(mut values: Vec<Value>) -> Vec<Value> {
    values.sort_unstable();
    values.dedup();
    values
}

fn store(function: &mut Function, block: Block, buffer: Value, index: usize, value: Value) {
    let access = Access::of(function[value].ty);
    function.append(
        block,
        Op::Store { access, address: buffer, offset: 8 * index as i32, value },
        Type::Void,
        Site::NONE,
    );
}

fn load(function: &mut Function, block: Block, buffer: Value, index: usize, ty: Type) -> Value {
    function.append(
        block,
        Op::Load { access: Access::of(ty), address: buffer, offset: 8 * index as i32 },
        ty,
        Site::NONE,
    )
}

fn leave_with(function: &mut Function, block: Block, code: usize) {
    function[block].exit = Exit::Return(Some(function.add_constant(Type::I32, code as i64)));
}

impl Region {
    fn new(function: &Function, header: Block, loops: &Loops, dominators: &Dominators) -> Option<Region> {
        let blocks = loops.blocks(header).to_vec();
        let defined =
            |&block: &Block| function[block].params.iter().chain(&function[block].insts).map(move |&it| (it, block));
        let homes: FxHashMap<Value, Block> = blocks.iter().flat_map(defined).collect();
        let (mut inputs, mut outputs, mut leaving) = (Vec::new(), Vec::new(), Vec::new());
        for block in function.block_ids() {
            let is_inside = loops.contains(header, block);
            function.visit_uses(block, |value| match (is_inside, homes.contains_key(&value)) {
                (true, false) if !matches!(function[value].op, Op::Const(_) | Op::Address { .. }) => inputs.push(value),
                (false, true) => outputs.push(value),
                _ => {}
            });
            for (index, edge) in function[block].edges.iter().enumerate() {
                if is_inside && !loops.contains(header, edge.target) {
                    outputs.extend(edge.args.iter().filter(|arg| homes.contains_key(arg)));
                    leaving.push((block, index));
                }
            }
        }
        let mut region = Region {
            blocks,
            inputs: sorted(inputs),
            outputs: sorted(outputs),
            exits: Vec::new(),
            exit_of: FxHashMap::default(),
        };
        for (block, index) in leaving {
            let is_defined = |value: Value| {
                dominators.dominates(homes[&value], block) && (index == 0 || function[block].exit != Exit::Try(value))
            };
            let exit = (
                function[block].edges[index].clone(),
                (0..region.outputs.len()).filter(|&it| is_defined(region.outputs[it])).collect(),
            );
            let number = region.exits.iter().position(|other| *other == exit).unwrap_or(region.exits.len());
            region.exits.extend((number == region.exits.len()).then_some(exit));
            region.exit_of.insert((block, index), number);
        }
        let stores: usize = region.exits.iter().map(|(_, outputs)| 1 + outputs.len()).sum();
        (stores.max(region.inputs.len() + function[header].params.len()) <= MAX_VALUES).then_some(region)
    }

    /// Builds the function that runs the loop. It starts as a copy, so values and blocks keep their numbers.
    fn extract(&self, outer: &Function) -> Function {
        let mut body = Function {
            name: format!("{} loop", outer.name),
            attributes: Attributes { inlining: Inlining::Never, user: true, ..Attributes::default() },
            insts: outer.insts.clone(),
            lists: outer.lists.clone(),
            blocks: vec![Default::default(); outer.blocks.len()],
            ..Function::default()
        };
        self.inputs.iter().for_each(|&input| body[input].op = Op::Param);
        body[Block::ENTRY].params.extend(self.inputs.iter().copied());
        let header = self.blocks[0];
        let types: Vec<Type> = outer[header].params.iter().map(|&param| outer[param].ty).collect();
        let args = types.iter().chain([&Type::I64]).map(|&ty| body.add_param(Block::ENTRY, ty)).collect();
        let buffer = body.add_param(Block::ENTRY, Type::POINTER);
        body[Block::ENTRY].set_exit(Exit::Jump, [Edge { target: header, args }]);
        body.signature =
            Signature::new(body[Block::ENTRY].params.iter().map(|&it| body[it].ty).collect::<Vec<_>>(), Type::I32);

        let exits: Vec<Block> = self.exits.iter().map(|_| body.add_block()).collect();
        for (number, (&block, (_, outputs))) in exits.iter().zip(&self.exits).enumerate() {
            outputs.iter().for_each(|&index| store(&mut body, block, buffer, index, self.outputs[index]));
            leave_with(&mut body, block, number + 1);
        }
        let latch = body.add_block();
        for &block in &self.blocks {
            body[block] = outer[block].clone();
            for (index, edge) in body[block].edges.iter_mut().enumerate() {
                match self.exit_of.get(&(block, index)) {
                    Some(&number) => *edge = Edge::to(exits[number]),
                    None if edge.target == header => edge.target = latch,
                    None => {}
                }
            }
        }
        count_rounds(&mut body, header, latch, &types, buffer);
        body.compact();
        body
    }

    /// Makes the loop's header call `callee` until that reports an exit. Returns the call.
    fn replace(&self, function: &mut Function, callee: FuncId, loops: &Loops) -> Value {
        let header = self.blocks[0];
        let old_params = std::mem::take(&mut function[header].params);
        self.blocks.iter().for_each(|&block| function[block] = Default::default());
        let first_rounds = function
            .add_constant(Type::I64, if self.blocks.iter().any(|&it| loops.innermost(it) != header) { 1 } else { 256 });
        let entries =
            function.blocks.iter_mut().flat_map(|block| &mut block.edges).filter(|edge| edge.target == header);
        entries.for_each(|edge| edge.args.push(first_rounds));
        let state: Vec<Value> =
            old_params.iter().map(|&param| function.add_param(header, function[param].ty)).collect();
        let rounds = function.add_param(header, Type::I64);

        function.slots.push(SlotData { size: 8 * state.len().max(self.outputs.len()) as u32, align: 8 });
        let buffer = function.add(
            Op::SlotAddress { slot: Slot::new(function.slots.len() - 1), offset: 0 },
            Type::POINTER,
            Site::NONE,
        );
        let callee =
            function.add(Op::Address { global: Global::Function(callee), offset: 0 }, Type::POINTER, Site::NONE);
        let args = function.add_list(&[&self.inputs[..], &state, &[rounds, buffer]].concat());
        let call = function.append(header, Op::Call { callee, args }, Type::I32, Site::NONE);

        let again = function.add_block();
        let mut edge = Edge::to(header);
        edge.args
            .extend(state.iter().enumerate().map(|(index, &it)| load(function, again, buffer, index, function[it].ty)));
        edge.args.push(function.append(again, Op::Binary(Binary::Add, rounds, rounds), Type::I64, Site::NONE));
        function[again].set_exit(Exit::Jump, [edge]);

        let mut variables = Variables::default();
        let outputs: Vec<Variable> = self.outputs.iter().map(|&value| variables.declare(function[value].ty)).collect();
        let mut edges = vec![Edge::to(again)];
        for (edge, defined) in &self.exits {
            let landing = function.add_block();
            for &index in defined {
                variables.write(
                    outputs[index],
                    landing,
                    load(function, landing, buffer, index, function[self.outputs[index]].ty),
                );
            }
            function[landing].set_exit(Exit::Jump, [edge.clone()]);
            edges.push(Edge::to(landing));
        }
        let cases = (1..edges.len() as u32).map(|edge| Case { low: edge.into(), high: edge.into(), edge }).collect();
        function[header].set_exit(Exit::Switch(call, cases), edges);
        for block in function.block_ids() {
            variables.read_in_place_of(function, block, |value| {
                self.outputs.binary_search(&value).ok().map(|index| outputs[index])
            });
        }
        variables.resolve(function);
        call
    }
}

/// Fills `latch`, through which every round ends: it goes on, or saves the loop's parameters and returns 0.
fn count_rounds(body: &mut Function, header: Block, latch: Block, types: &[Type], buffer: Value) {
    let mut edge = Edge { target: header, args: types.iter().map(|&ty| body.add_param(latch, ty)).collect() };
    let pause = body.add_block();
    edge.args.iter().enumerate().for_each(|(index, &value)| store(body, pause, buffer, index, value));
    leave_with(body, pause, 0);
    let (rounds, [zero, one]) = (body.add_param(header, Type::I64), [0, 1].map(|it| body.add_constant(Type::I64, it)));
    let left = body.append(latch, Op::Binary(Binary::Sub, rounds, one), Type::I64, Site::NONE);
    let goes_on = body.append(latch, Op::Compare(Compare::Ne, left, zero), Type::I32, Site::NONE);
    edge.args.push(left);
    body[latch].set_exit(Exit::Branch(goes_on), [edge, Edge::to(pause)]);
}
