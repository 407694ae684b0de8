//! Who calls whom in a linked program.

use crate::{FuncId, Global, Groups, Op, Program, Value};

/// The calls that a program makes, failed checks apart.
pub struct CallGraph {
    /// One node for each function, and a last one that stands for any indirect call.
    callees: Groups<FuncId>,
    /// The functions whose address is used for more than a direct call.
    pub address_taken: Vec<bool>,
    /// The functions that can be entered again before they return, and so must check the stack.
    pub recursive: Vec<bool>,
    /// All functions, callees before their callers where recursion allows.
    pub bottom_up: Vec<FuncId>,
}

impl CallGraph {
    pub fn new(program: &Program) -> CallGraph {
        let count = program.functions.len();
        let indirect = FuncId::new(count);
        let mut address_taken = vec![false; count];
        let mut calls = Vec::new();
        for (index, function) in program.functions.iter().enumerate() {
            calls.extend(function.calls_back().then_some((index, indirect)));
            let mut note = |value: Value| {
                if let Op::Address { global: Global::Function(id), .. } = function[value].op {
                    address_taken[id.index()] = true;
                }
            };
            for block in &function.blocks {
                for &value in &block.insts {
                    if let Op::Call { callee, args } = function[value].op {
                        calls.push((index, function.direct_callee(callee).unwrap_or(indirect)));
                        function.list(args).iter().copied().for_each(&mut note);
                    } else {
                        function.visit_operands(value, &mut note);
                    }
                }
                block.visit_exit(&mut note);
            }
        }
        for relocation in program.data.iter().flat_map(|data| &data.relocations) {
            if let Some(Global::Function(id)) = relocation.global() {
                address_taken[id.index()] = true;
            }
        }
        CallGraph::from_calls(calls, address_taken)
    }

    /// `calls` pairs the index of a caller with its callee, or with one past the last function for an indirect call.
    pub fn from_calls(mut calls: Vec<(usize, FuncId)>, address_taken: Vec<bool>) -> CallGraph {
        let count = address_taken.len();
        calls.extend((0..count).filter(|&index| address_taken[index]).map(|index| (count, FuncId::new(index))));
        let callees = Groups::new(count + 1, calls.iter().copied());
        let mut graph = CallGraph { callees, address_taken, recursive: vec![false; count + 1], bottom_up: Vec::new() };
        graph.find_cycles(count + 1);
        graph.recursive.truncate(count);
        graph.bottom_up.retain(|id| id.index() != count);
        graph
    }

    /// The function that each direct call in `caller` names.
    pub fn direct_callees(&self, caller: FuncId) -> impl Iterator<Item = FuncId> + '_ {
        self.callees.get(caller.index()).iter().copied().filter(|id| id.index() < self.address_taken.len())
    }

    /// Extends `marked`, which has a place for each function, to all that may call a marked one.
    pub fn mark_callers(&self, marked: &mut Vec<bool>) {
        let nodes = marked.len() + 1;
        let calls = (0..nodes).flat_map(|from| self.callees.get(from).iter().map(move |to| (to.index(), from)));
        let callers = Groups::new(nodes, calls);
        let mut work: Vec<usize> = (0..marked.len()).filter(|&index| marked[index]).collect();
        marked.push(false);
        while let Some(callee) = work.pop() {
            work.extend(callers.get(callee).iter().filter(|&&caller| !std::mem::replace(&mut marked[caller], true)));
        }
        marked.pop();
    }

    /// Tarjan's strongly connected components, with a stack of our own.
    fn find_cycles(&mut self, nodes: usize) {
        const DONE: usize = usize::MAX;
        let (mut number, mut low) = (vec![0; nodes], vec![0; nodes]);
        let (mut open, mut path, mut counter) = (Vec::new(), Vec::new(), 0);
        for root in 0..nodes {
            path.extend((number[root] == 0).then_some((root, 0)));
            while let Some(&mut (node, ref mut next)) = path.last_mut() {
                if number[node] == 0 {
                    counter += 1;
                    (number[node], low[node]) = (counter, counter);
                    open.push(node);
                }
                if let Some(callee) = self.callees.get(node).get(*next).map(|id| id.index()) {
                    if number[callee] == 0 {
                        path.push((callee, 0));
                    } else {
                        *next += 1;
                        low[node] = low[node].min(low[callee]);
                        self.recursive[node] |= callee == node;
                    }
                    continue;
                }
                path.pop();
                self.bottom_up.push(FuncId::new(node));
                if low[node] == number[node] {
                    let is_cycle = open.last() != Some(&node);
                    while let Some(member) = open.pop() {
                        low[member] = DONE;
                        self.recursive[member] |= is_cycle;
                        if member == node {
                            break;
                        }
                    }
                }
            }
        }
    }
}
