//! Drops the functions and data that the program can no longer reach, and renumbers the rest.

use kp_ir::{FuncId, Global, Op, Program, Reference};

use crate::notes::Notes;
use crate::reach::Reach;

/// Keeps the marked items, and returns the new index of each.
fn retain<T>(items: &mut Vec<T>, marked: &[bool]) -> Vec<u32> {
    let mut marks = marked.iter();
    items.retain(|_| marks.next() == Some(&true));
    marked.iter().scan(0, |next, &kept| Some(std::mem::replace(next, *next + u32::from(kept)))).collect()
}

pub fn run(program: &mut Program, notes: &[Notes]) {
    let reach = Reach::new(program, notes);
    let (functions, data) = (retain(&mut program.functions, &reach.functions), retain(&mut program.data, &reach.data));
    let function = |id: FuncId| FuncId(functions[id.index()]);
    let rename = |global: &mut Global| match global {
        Global::Function(id) => *id = function(*id),
        Global::Data(id) => id.0 = data[id.index()],
        Global::Unlinked(_) => {}
    };
    (program.entry, program.fail) = (function(program.entry), function(program.fail));
    program.float_check = program.float_check.filter(|_| reach.checks_floats).map(function);
    for inst in program.functions.iter_mut().flat_map(|function| &mut function.insts) {
        if let Op::Address { global, .. } = &mut inst.op {
            rename(global);
        }
    }
    for data in &mut program.data {
        data.relocations.retain(|relocation| reach.loads(relocation));
        for relocation in &mut data.relocations {
            if let Reference::Linked(global) = &mut relocation.target {
                rename(global);
            }
        }
    }
}
