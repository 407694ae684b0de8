//! Ends a counting loop with one branch: the step moves before the test, which then looks at the new value.
//!
//! ```text
//!   more = lt i, last                      next = add i, 1
//!   branch more, step, done      becomes   more = le next, last
//! step:                                    branch more, loop(next), done
//!   next = add i, 1
//!   jump loop(next)
//! ```
//!
//! That is exact only if the step cannot wrap. So it is done natively, where a 32-bit counter is better off in 64 bits
//! like the addresses that it feeds; elsewhere the test stays as it is.

use kp_ir::{Binary, Block, Cfg, Compare, Exit, Function, Op, Site, Target, Type, Unary, Value};

use crate::context::Context;

struct Counter {
    header: Block,
    /// Of the header's parameter.
    index: usize,
    /// The block that tests, and the one that steps.
    test: Block,
    step: Block,
    last: Value,
    /// 1 or -1.
    stride: i64,
}

pub fn run(function: &mut Function, context: &Context) -> bool {
    if !function.has_cycles() {
        return false;
    }
    let cfg = Cfg::new(function);
    let counters: Vec<Counter> = function.block_ids().filter_map(|step| find(function, step, &cfg)).collect();
    let mut widened = false;
    for counter in &counters {
        widened |= rewrite(function, counter, &cfg, context.facts.target);
    }
    function.sort_blocks();
    widened
}

fn find(function: &Function, step: Block, cfg: &Cfg) -> Option<Counter> {
    let (data, &[(test, 0)]) = (&function[step], cfg.incoming(step)) else { return None };
    let (&[next], Exit::Jump, &Exit::Branch(condition)) = (&data.insts[..], &data.exit, &function[test].exit) else {
        return None;
    };
    let Op::Binary(Binary::Add, value, stride) = function[next].op else { return None };
    let (stride, header) = (function.constant(stride)?, data.edges[0].target);
    let index = function[header].params.iter().position(|&param| param == value)?;
    let Op::Compare(op, a, b) = function[condition].op else { return None };
    let (op, last) = if a == value { (op, b) } else { (op.swapped().filter(|_| b == value)?, a) };
    let is_sole_latch =
        matches!(*cfg.incoming(header), [.., (before, _), (only, _)] if before < header && only == step);
    let counts = matches!((op, stride), (Compare::Lt, 1) | (Compare::Gt, -1)) && data.edges[0].args[index] == next;
    (counts && is_sole_latch && data.params.is_empty() && last != value).then_some(Counter {
        header,
        index,
        test,
        step,
        last,
        stride,
    })
}

/// Returns whether the counter was widened.
fn rewrite(function: &mut Function, counter: &Counter, cfg: &Cfg, target: Target) -> bool {
    let &Counter { header, index, test, step, mut last, stride } = counter;
    let (value, mut next) = (function[header].params[index], function[step].insts[0]);
    let (ty, site) = (function[next].ty, function[next].site);
    function[test].insts.push(next);
    let widens = ty == Type::I32 && target == Target::Native;
    if widens {
        let wide = function.add(Op::Param, Type::I64, Site::NONE);
        function[header].params[index] = wide;
        (function[value].op, function[value].site) = (Op::Unary(Unary::Wrap, wide), site);
        function[header].insts.insert(0, value);
        for &(from, edge) in cfg.incoming(header).iter().filter(|&&(from, _)| from != step) {
            let (landing, mut entry) = (function.add_block(), function[from].edges[edge as usize].clone());
            entry.args[index] =
                function.append(landing, Op::Unary(Unary::SignExtend, entry.args[index]), Type::I64, site);
            function[landing].set_exit(Exit::Jump, [entry]);
            function[from].edges[edge as usize] = kp_ir::Edge::to(landing);
        }
        let wide_stride = function.add_constant(Type::I64, stride);
        next = function.append(test, Op::Binary(Binary::Add, wide, wide_stride), Type::I64, site);
        last = function.append(test, Op::Unary(Unary::SignExtend, last), Type::I64, site);
        function[step].edges[0].args[index] = next;
    }
    function[test].edges[0] = function[step].edges[0].clone();
    if widens {
        let op = if stride > 0 { Compare::Le } else { Compare::Ge };
        function[test].exit = Exit::Branch(function.append(test, Op::Compare(op, next, last), Type::I32, site));
    }
    widens
}
