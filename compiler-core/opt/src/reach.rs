//! Finds the functions and data that the program can reach.

use kp_ir::{DataId, FuncId, Global, Program, Relocation};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::links::Links;
use crate::notes::Notes;

#[derive(Default)]
pub struct Reach {
    pub functions: Vec<bool>,
    pub data: Vec<bool>,
    keys: FxHashSet<u32>,
    /// The targets of relocations whose key nothing has loaded yet.
    waiting: FxHashMap<u32, Vec<Global>>,
    work: Vec<Global>,
    pub checks_floats: bool,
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

    pub fn loads(&self, relocation: &Relocation) -> bool {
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
