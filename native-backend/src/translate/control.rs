//! Translates the exits of blocks.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, BlockArg, InstBuilder, JumpTableData, types};
use kp_ir::{Block, Case, Edge, Exit, Type, Value};

use super::Translator;
use crate::runtime::Routine;

/// Up to this many cases are tested one after another.
const LONGEST_CHAIN: usize = 3;
/// A jump table may have this many entries for each case.
const ENTRIES_PER_CASE: u64 = 10;

/// A switch's operand, and a block without parameters for each of its edges.
struct Switch {
    operand: clif::Value,
    ty: Type,
    targets: Vec<clif::Block>,
}

impl Translator<'_> {
    pub(super) fn edge(&mut self, edge: &Edge) -> (clif::Block, Vec<BlockArg>) {
        (self.blocks[edge.target.index()], edge.args.iter().map(|&arg| self.value(arg).into()).collect())
    }

    pub(super) fn jump(&mut self, edge: &Edge) {
        let (target, args) = self.edge(edge);
        self.b.ins().jump(target, &args);
    }

    pub(super) fn exit(&mut self, id: Block) {
        let block = &self.function[id];
        match &block.exit {
            Exit::Unreachable => self.unreachable(),
            // The instruction that `Try` covers has taken the other edge with it.
            Exit::Jump | Exit::Try(_) => self.jump(&block.edges[0]),
            Exit::Branch(condition) => self.branch(id, *condition, &block.edges),
            Exit::Switch(operand, cases) => self.switch(*operand, cases, &block.edges),
            Exit::Return(Some(image)) if self.function.attributes.returns_registers => {
                let image = self.value(*image);
                self.return_registers(image);
            }
            Exit::Return(result) => {
                let results = self.values(result.as_slice());
                self.b.ins().return_(&results);
            }
            Exit::Throw => {
                self.call_routine(Routine::Throw, &[], Type::Void);
                self.unreachable();
            }
        }
    }

    fn switch(&mut self, operand: Value, cases: &[Case], edges: &[Edge]) {
        let targets = edges
            .iter()
            .map(|edge| if edge.args.is_empty() { self.blocks[edge.target.index()] } else { self.b.create_block() })
            .collect();
        let switch = Switch { targets, ty: self.function[operand].ty, operand: self.value(operand) };
        self.search(&switch, cases);
        for (edge, &target) in edges.iter().zip(&switch.targets).filter(|(edge, _)| !edge.args.is_empty()) {
            self.b.switch_to_block(target);
            self.jump(edge);
        }
    }

    /// Halves `cases` until they are few, or dense enough for a table.
    fn search(&mut self, switch: &Switch, cases: &[Case]) {
        if cases.len() <= LONGEST_CHAIN {
            for case in cases {
                let next = self.b.create_block();
                self.branch_within(switch, case.low, case.high, [switch.targets[case.edge as usize], next]);
                self.b.switch_to_block(next);
            }
            self.b.ins().jump(switch.targets[0], &[]);
        } else if cases[cases.len() - 1].high.abs_diff(cases[0].low) < ENTRIES_PER_CASE * cases.len() as u64 {
            self.jump_table(switch, cases);
        } else {
            let (lower, upper) = cases.split_at(cases.len() / 2);
            let (below, above) = (self.b.create_block(), self.b.create_block());
            let pivot = self.constant(switch.ty, upper[0].low);
            let is_below = self.b.ins().icmp(IntCC::SignedLessThan, switch.operand, pivot);
            self.b.ins().brif(is_below, below, &[], above, &[]);
            for (block, cases) in [(below, lower), (above, upper)] {
                self.b.switch_to_block(block);
                self.search(switch, cases);
            }
        }
    }

    fn distance(&mut self, switch: &Switch, low: i64) -> clif::Value {
        let low = self.constant(switch.ty, low);
        self.b.ins().isub(switch.operand, low)
    }

    /// Branches on whether the operand is in `low..=high`.
    fn branch_within(&mut self, switch: &Switch, low: i64, high: i64, [inside, outside]: [clif::Block; 2]) {
        let (test, left, right) = if low == high {
            (IntCC::Equal, switch.operand, low)
        } else {
            (IntCC::UnsignedLessThanOrEqual, self.distance(switch, low), high.wrapping_sub(low))
        };
        let right = self.constant(switch.ty, right);
        let is_within = self.b.ins().icmp(test, left, right);
        self.b.ins().brif(is_within, inside, &[], outside, &[]);
    }

    fn jump_table(&mut self, switch: &Switch, cases: &[Case]) {
        let (low, high, default) = (cases[0].low, cases[cases.len() - 1].high, switch.targets[0]);
        let mut index = self.distance(switch, low);
        if switch.ty == Type::I64 {
            let within = self.b.create_block();
            self.branch_within(switch, low, high, [within, default]);
            self.b.switch_to_block(within);
            index = self.b.ins().ireduce(types::I32, index);
        }
        let mut targets = vec![default; (high - low) as usize + 1];
        for case in cases {
            targets[(case.low - low) as usize..=(case.high - low) as usize].fill(switch.targets[case.edge as usize]);
        }
        let dfg = &mut self.b.func.dfg;
        let entries: Vec<_> = targets.into_iter().map(|target| dfg.block_call(target, &[])).collect();
        let table = JumpTableData::new(dfg.block_call(default, &[]), &entries);
        let table = self.b.create_jump_table(table);
        self.b.ins().br_table(index, table);
    }
}
