//! Gives a program the loose file names of `rtl/system/loosenames.inc`, by swapping two items of System on their way to
//! the linker. Compiled units are the same with and without them, and other programs carry none of their code.

use kp_base::Key;
use kp_ir::{Data, Item, Symbol};
use kp_model::SymbolKind;

use crate::{Lowerer, symbol};

pub struct LooseNames {
    exact: Symbol,
    loose: Symbol,
    folder_variable: Symbol,
    folder: Vec<u8>,
}

impl LooseNames {
    /// `folder` is where files are looked for after the current folder.
    pub fn new(lowerer: &Lowerer, folder: &str) -> Option<Self> {
        let routine = |name| lowerer.system_routine(name).map(symbol::routine);
        let SymbolKind::Var(variable) = lowerer.model.system_symbol(Key::of("kp_ProgramFolder"))? else { return None };
        Some(Self {
            exact: routine("kp_Located")?,
            loose: routine("kp_LocatedLoosely")?,
            folder_variable: symbol::variable(*variable),
            folder: [folder.as_bytes(), b"\0"].concat(),
        })
    }

    /// The item for `symbol`, given a way to `fetch` items as they were compiled.
    pub fn item(&self, symbol: Symbol, fetch: &mut dyn FnMut(Symbol) -> Option<Item>) -> Option<Item> {
        if symbol == self.folder_variable {
            return Some(Item::Data(Data::constant(self.folder.clone(), 1)));
        }
        fetch(if symbol == self.exact { self.loose } else { symbol })
    }
}
