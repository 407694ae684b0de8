//! Makes a call of a virtual method direct if the program has only one such method, and tests for each in turn if it
//! has a few and the call is a frequent one.

use kp_ir::{Block, Compare, Edge, Exit, FuncId, Function, Global, Op, Site, Type, Value};

use crate::context::Context;
use crate::facts::Frequency;

const MAX_GUESSES: usize = 4;

pub fn run(function: &mut Function, context: &Context) -> bool {
    if !function.insts.iter().any(|inst| matches!(inst.op, Op::LoadMethod { .. })) {
        return false;
    }
    let facts = context.facts;
    let is_frequent = context.id.is_some_and(|id| facts.functions[id.index()].frequency == Frequency::Many);
    let heat = facts.heat(function);
    let mut changed = false;
    for block in function.block_ids() {
        for index in (0..function[block].insts.len()).rev() {
            let call = function[block].insts[index];
            let Op::Call { callee, args } = function[call].op else { continue };
            let Op::LoadMethod { key, .. } = function[callee].op else { continue };
            match facts.methods.get(&key).map_or(&[][..], Vec::as_slice) {
                [] => continue,
                &[only] => function[call].op = Op::Call { callee: address(function, only), args },
                methods => {
                    let likely: Vec<_> =
                        methods.iter().copied().filter(|id| !facts.functions[id.index()].is_rare).collect();
                    if likely.len() > MAX_GUESSES || heat[block.index()] + u32::from(is_frequent) < 2 {
                        continue;
                    }
                    guess(function, block, index, &likely);
                }
            }
            changed = true;
        }
    }
    if changed {
        function.sort_blocks();
    }
    changed
}

fn address(function: &mut Function, id: FuncId) -> Value {
    function.add(Op::Address { global: Global::Function(id), offset: 0 }, Type::POINTER, Site::NONE)
}

fn guess(function: &mut Function, mut block: Block, index: usize, methods: &[FuncId]) {
    let inst = function[function[block].insts[index]];
    let Op::Call { callee, args } = inst.op else { return };
    let operands = function.list(args).to_vec();
    let (after, unwind) = crate::inline::cut_out_call(function, block, index);
    let call = |function: &mut Function, block: Block, callee: Value| {
        let args = function.add_list(&operands);
        let result = function.append(block, Op::Call { callee, args }, inst.ty, inst.site);
        let next = Edge { target: after, args: (inst.ty != Type::Void).then_some(result).into_iter().collect() };
        let exit = if unwind.is_some() { Exit::Try(result) } else { Exit::Jump };
        function[block].set_exit(exit, [next].into_iter().chain(unwind.clone()));
    };
    for &method in methods {
        let (direct, hit, miss) = (address(function, method), function.add_block(), function.add_block());
        let is_it = function.append(block, Op::Compare(Compare::Eq, callee, direct), Type::I32, inst.site);
        function[block].set_exit(Exit::Branch(is_it), [hit, miss].map(Edge::to));
        call(function, hit, direct);
        block = miss;
    }
    call(function, block, callee);
}
