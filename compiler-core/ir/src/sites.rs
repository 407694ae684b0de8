//! Places in user code, and the table from which a running program describes them.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::{Program, Site};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Position {
    pub file: u32,
    pub line: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct SiteData {
    pub position: Position,
    /// An index into `Program::routines`, set by the linker.
    pub routine: u32,
    /// The call that this code was inlined at, or `Site::NONE`.
    pub caller: Site,
}

/// What `Intrinsic::SiteTable` points to.
///
/// A site's number is the offset of three aligned `u32`s: its line, the number of the site that it was inlined at
/// or 0, and the offset of its routine's name and then its file's, each ended by a zero byte.
pub struct SiteTable {
    pub bytes: Vec<u8>,
    numbers: Vec<u32>,
}

impl SiteTable {
    /// Lists the sites of all calls and checks.
    pub fn new(program: &Program) -> SiteTable {
        let mut table = SiteTable { bytes: vec![0; 4], numbers: vec![0; program.sites.len().max(1)] };
        let mut names = FxHashMap::default();
        let mut chain = Vec::new();
        for function in &program.functions {
            for inst in function.placed().map(|value| &function[value]).filter(|inst| inst.op.can_throw()) {
                let mut site = inst.site;
                while site != Site::NONE && table.number(site) == 0 {
                    chain.push(site);
                    site = program.sites[site.index()].caller;
                }
                while let Some(site) = chain.pop() {
                    table.add(program, site, &mut names);
                }
            }
        }
        table
    }

    /// Zero for `Site::NONE`.
    pub fn number(&self, site: Site) -> u32 {
        self.numbers[site.index()]
    }

    fn add(&mut self, program: &Program, site: Site, names: &mut FxHashMap<(u32, u32), u32>) {
        let SiteData { position, routine, caller } = program.sites[site.index()];
        let name = *names.entry((routine, position.file)).or_insert_with(|| {
            let start = self.bytes.len() as u32;
            let file = program.files.get(&position.file).map_or("", String::as_str);
            for text in [&program.routines[routine as usize], file] {
                self.bytes.extend_from_slice(text.as_bytes());
                self.bytes.push(0);
            }
            self.bytes.resize(self.bytes.len().next_multiple_of(4), 0);
            start
        });
        self.numbers[site.index()] = self.bytes.len() as u32;
        for word in [position.line, self.number(caller), name] {
            self.bytes.extend_from_slice(&word.to_le_bytes());
        }
    }
}
