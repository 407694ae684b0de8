//! The other items that a function refers to.

use kp_ir::{Exit, FuncId, Function, Global, Op};

/// What a function mentions.
#[derive(Clone, Default)]
pub struct Links {
    pub addresses: Vec<Global>,
    /// The functions whose address is used for more than a direct call.
    pub taken: Vec<FuncId>,
    pub keys: Vec<u32>,
    pub calls_indirectly: bool,
    pub checks_floats: bool,
    pub has_handlers: bool,
    pub has_cycles: bool,
}

impl Links {
    /// Expects a compact function, in which every instruction counts.
    pub fn new(function: &Function) -> Links {
        let mut links = Links { has_cycles: function.has_cycles(), ..Links::default() };
        links.has_handlers = function.blocks.iter().any(|block| matches!(block.exit, Exit::Try(_)));
        links.calls_indirectly = function.calls_back();
        let mut uses = function.use_counts();
        for inst in &function.insts {
            match inst.op {
                Op::Address { global, .. } => links.addresses.push(global),
                Op::LoadMethod { key, .. } => links.keys.push(key),
                Op::CheckFloat { .. } => links.checks_floats = true,
                Op::Call { callee, .. } if function.direct_callee(callee).is_some() => uses[callee.index()] -= 1,
                Op::Call { .. } => links.calls_indirectly = true,
                _ => {}
            }
        }
        for (inst, _) in function.insts.iter().zip(uses).filter(|&(_, uses)| uses > 0) {
            if let Op::Address { global: Global::Function(id), .. } = inst.op {
                links.taken.push(id);
            }
        }
        links
    }

    /// Also gives those that it does not call but only names.
    pub fn functions(&self) -> impl Iterator<Item = FuncId> + '_ {
        self.addresses.iter().filter_map(|global| match global {
            Global::Function(id) => Some(*id),
            _ => None,
        })
    }
}
