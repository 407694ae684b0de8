//! Drops the functions and data that the program can no longer reach, and renumbers the rest.

use kp_ir::{DataId, FuncId, Global, Op, Program, Reference, Relocation};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::digest::Links;
use crate::facts::Notes;

#[derive(Default)]
pub struct Reach {
    pub functions: Vec<bool>,
    data: Vec<bool>,
    keys: FxHashSet<u32>,
    /// The targets of relocations whose key nothing has loaded yet.
    waiting: FxHashMap<u32, Vec<Global>>,
    work: Vec<Global>,
    checks_floats: bool,
}

impl Reach {
    pub fn new(program: &Program, notes: &[Notes]) -> Reach {
        let (functions, data) = (vec![false; program.functions.len()], vec![false; program.data.len()]);
        let mut reach = Reach { functions, data, ..Reach::default() };
        reach.work.extend([program.entry, program.fail].map(Global::Function));
        while let Some(global) = reach.work.pop() {
            match global {
                Global::Function(id) if !reach.functions[id.index()] => {
                    reach.function(program, id, &notes[id.index()].links)
                }
                Global::Data(id) if !reach.data[id.index()] => reach.data(program, id),
                _ => {}
            }
        }
        reach
    }

    /// The relocations that count.
    pub fn relocations<'a>(&'a self, program: &'a Program) -> impl Iterator<Item = &'a Relocation> {
        let data = program.data.iter().zip(&self.data).filter(|(_, reached)| **reached);
        data.flat_map(|(data, _)| &data.relocations).filter(|relocation| self.loads(relocation))
    }

    fn loads(&self, relocation: &Relocation) -> bool {
        relocation.key.is_none_or(|key| self.keys.contains(&(key.0 as u32)))
    }

    fn function(&mut self, program: &Program, id: FuncId, links: &Links) {
        self.functions[id.index()] = true;
        self.work.extend(&links.addresses);
        for key in links.keys.iter().filter(|&&key| self.keys.insert(key)) {
            self.work.extend(self.waiting.remove(key).unwrap_or_default());
        }
        self.checks_floats |= links.checks_floats;
        self.work.extend(program.float_check.filter(|_| links.checks_floats).map(Global::Function));
    }

    fn data(&mut self, program: &Program, id: DataId) {
        self.data[id.index()] = true;
        for relocation in &program[id].relocations {
            match relocation.key.map(|key| key.0 as u32) {
                Some(key) if !self.keys.contains(&key) => {
                    self.waiting.entry(key).or_default().extend(relocation.global())
                }
                _ => self.work.extend(relocation.global()),
            }
        }
    }
}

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
