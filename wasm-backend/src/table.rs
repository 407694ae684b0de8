//! Lays out the function table. Functions of one signature are neighbours, so that one comparison tells whether a
//! pointer suits a call.

use std::collections::BTreeMap;

use kp_ir::{FuncId, NIL_PAGE, Program, Signature};

/// A function's pointer is its index in the table plus this, so that none looks like nil.
pub const POINTER_BIAS: u32 = NIL_PAGE as u32;

#[derive(Clone, Copy, Default)]
pub struct Run {
    pub start: u32,
    pub len: u32,
}

pub struct Table {
    pub functions: Vec<FuncId>,
    /// By signature, and by whether the functions are imported.
    pub runs: BTreeMap<(Signature, bool), Run>,
    indices: Vec<u32>,
}

impl Table {
    pub fn new(program: &Program, is_listed: impl Fn(FuncId) -> bool) -> Table {
        let mut groups: BTreeMap<_, Vec<FuncId>> = BTreeMap::new();
        for id in program.function_ids().filter(|&id| is_listed(id)) {
            groups.entry((program[id].signature.clone(), program[id].import.is_some())).or_default().push(id);
        }
        let mut table =
            Table { functions: Vec::new(), runs: BTreeMap::new(), indices: vec![0; program.functions.len()] };
        for (key, members) in groups {
            table.runs.insert(key, Run { start: table.functions.len() as u32, len: members.len() as u32 });
            for id in members {
                table.indices[id.index()] = table.functions.len() as u32;
                table.functions.push(id);
            }
        }
        table
    }

    pub fn pointer(&self, id: FuncId) -> u32 {
        self.indices[id.index()] + POINTER_BIAS
    }
}
