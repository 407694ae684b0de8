//! Turns a function's last call of itself into a jump to its start.
//!
//! The loop counts its rounds, so that endless recursion still ends in a stack overflow. Runs before the first survey,
//! since it hides which addresses come from the parameters.

use kp_ir::{Binary, Block, Compare, Edge, Exit, FuncId, Function, Op, Type, fault};

use crate::context::Context;

/// Several times deeper than real calls can go.
const MAX_DEPTH: i64 = 1 << 22;

pub fn run(function: &mut Function, context: &Context) -> bool {
    let Some(id) = context.id else { return false };
    if !function.block_ids().any(|block| ends_in_own_call(function, block, id)) {
        return false;
    }
    // A callee may be given the address of a slot that is still in use.
    function.compact();
    if !function.slots.is_empty() {
        return false;
    }
    let header = function.split_block(Block::ENTRY, 0);
    function[header].params = std::mem::take(&mut function[Block::ENTRY].params);
    let mut entry = Edge::to(header);
    entry.args.extend(function.signature.params.clone().into_iter().map(|ty| function.add_param(Block::ENTRY, ty)));
    let [limit, zero, step] = [MAX_DEPTH, 0, -1].map(|number| function.add_constant(Type::I32, number));
    entry.args.push(limit);
    function[Block::ENTRY].set_exit(Exit::Jump, [entry]);
    let depth_left = function.add_param(header, Type::I32);
    for block in function.block_ids() {
        let Some(call) = ends_in_own_call(function, block, id).then(|| function[block].insts.pop()).flatten() else {
            continue;
        };
        let (Op::Call { args, .. }, site) = (function[call].op, function[call].site) else { continue };
        let left = function.append(block, Op::Binary(Binary::Add, depth_left, step), Type::I32, site);
        let condition = function.append(block, Op::Compare(Compare::Eq, left, zero), Type::I32, site);
        function.append(block, Op::Check { condition, code: fault::STACK_OVERFLOW }, Type::Void, site);
        let args = function.list(args).iter().copied().chain([left]).collect();
        function[block].set_exit(Exit::Jump, [Edge { target: header, args }]);
    }
    function.sort_blocks();
    true
}

fn ends_in_own_call(function: &Function, block: Block, id: FuncId) -> bool {
    let data = &function[block];
    let Some(&call) = data.insts.last() else { return false };
    let Op::Call { callee, args } = function[call].op else { return false };
    if function.direct_callee(callee) != Some(id) || !function.call_matches(call, args, &function.signature) {
        return false;
    }
    match data.exit {
        Exit::Return(result) => result.is_none_or(|result| result == call),
        Exit::Jump => {
            let (edge, next) = (&data.edges[0], &function[data.edges[0].target]);
            let is_result =
                |result| result == call || next.params.iter().zip(&edge.args).any(|pair| pair == (&result, &call));
            next.insts.is_empty() && matches!(next.exit, Exit::Return(result) if result.is_none_or(is_result))
        }
        _ => false,
    }
}
