//! Removes the instructions and block parameters whose values reach no effect.

use kp_ir::{Block, Cfg, Function, Op, Value};

use crate::context::Context;

pub fn run(function: &mut Function, _: &Context) -> bool {
    let live = find_live(function);
    for block in function.block_ids() {
        function[block].insts.retain(|value| live[value.index()]);
        for index in 0..function[block].edges.len() {
            if !function[block].edges[index].args.is_empty() {
                let mut args = std::mem::take(&mut function[block].edges[index].args);
                let mut params = function[function[block].edges[index].target].params.iter();
                args.retain(|_| params.next().is_some_and(|param| live[param.index()]));
                function[block].edges[index].args = args;
            }
        }
    }
    function.blocks.iter_mut().skip(1).for_each(|block| block.params.retain(|param| live[param.index()]));
    false
}

/// Sweeps backwards, which meets uses before definitions everywhere but on the edges that close loops.
fn find_live(function: &Function) -> Vec<bool> {
    let mut live = vec![false; function.insts.len()];
    for block in function.blocks.iter().rev() {
        block.exit.operand().into_iter().for_each(|value| live[value.index()] = true);
        for edge in &block.edges {
            for (arg, param) in edge.args.iter().zip(&function[edge.target].params) {
                live[arg.index()] |= live[param.index()];
            }
        }
        for &value in block.insts.iter().rev() {
            if live[value.index()] || function[value].op.has_effect() {
                live[value.index()] = true;
                function.visit_operands(value, |operand| live[operand.index()] = true);
            }
        }
    }
    if function.has_cycles() {
        follow_loops(function, &mut live);
    }
    live
}

fn follow_loops(function: &Function, live: &mut [bool]) {
    let cfg = Cfg::new(function);
    let mut homes = vec![(Block::ENTRY, 0); function.insts.len()];
    let mut work: Vec<Value> = Vec::new();
    for block in function.block_ids().skip(1) {
        for (index, &param) in function[block].params.iter().enumerate() {
            homes[param.index()] = (block, index as u32);
            work.extend(live[param.index()].then_some(param));
        }
    }
    while let Some(value) = work.pop() {
        let mut mark = |operand: Value| {
            if !std::mem::replace(&mut live[operand.index()], true) {
                work.push(operand);
            }
        };
        if function[value].op == Op::Param {
            let (block, index) = homes[value.index()];
            cfg.incoming(block)
                .iter()
                .for_each(|&(from, edge)| mark(function[from].edges[edge as usize].args[index as usize]));
        } else {
            function.visit_operands(value, mark);
        }
    }
}
