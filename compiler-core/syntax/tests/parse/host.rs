//! A host that knows the integer constants and the types declared so far, and nothing else.

use kp_base::{Diagnostics, Files, Ident, KeyMap, MemoryFiles, SourceMap, Style, render, render_headline};
use kp_syntax::ast::{ExprKind, Item, ItemKind};
use kp_syntax::{ConstValue, Host, ItemStream, Settings};

#[derive(Default)]
pub struct Parsed {
    files: MemoryFiles,
    sources: SourceMap,
    names: KeyMap<Option<i128>>,
    pub diagnostics: Diagnostics,
    pub items: Vec<Item>,
}

pub fn parse(text: impl AsRef<[u8]>) -> Parsed {
    parse_among(MemoryFiles::new(), text)
}

pub fn parse_among(files: MemoryFiles, text: impl AsRef<[u8]>) -> Parsed {
    let mut host = Parsed { files, ..Parsed::default() };
    let mut parser = ItemStream::new(host.sources.add("main.pas", text.as_ref().to_vec()), &Settings::default());
    parser.header(&mut host);
    loop {
        let item = parser.next_item(&mut host);
        match &item.kind {
            ItemKind::End => return host,
            ItemKind::Const(constant) if let ExprKind::Integer { value, .. } = constant.value.kind => {
                host.names.insert(constant.name.key, Some(value));
            }
            ItemKind::Type(declaration) => drop(host.names.insert(declaration.name.key, None)),
            ItemKind::Var(variables) => host.names.extend(variables.names.iter().map(|name| (name.key, None))),
            _ => {}
        }
        host.items.push(item);
    }
}

impl Parsed {
    pub fn headlines(&self) -> String {
        self.diagnostics.iter().map(|diagnostic| render_headline(diagnostic, &self.sources) + "\n").collect()
    }

    pub fn rendered(&self) -> String {
        self.diagnostics.iter().map(|diagnostic| render(diagnostic, &self.sources, Style::Plain)).collect()
    }

    /// The diagnostics, and then one line for each item.
    pub fn outline(&self) -> String {
        self.items.iter().fold(self.headlines(), |text, item| text + &crate::outline::item(item) + "\n")
    }
}

impl Host for Parsed {
    fn files(&self) -> &dyn Files {
        &self.files
    }

    fn sources(&mut self) -> &mut SourceMap {
        &mut self.sources
    }

    fn diagnostics(&mut self) -> &mut Diagnostics {
        &mut self.diagnostics
    }

    fn declared(&mut self, path: &[Ident], _type_params: usize) -> bool {
        self.names.contains_key(&path[0].key)
    }

    fn constant(&mut self, path: &[Ident]) -> Option<ConstValue> {
        self.names.get(&path[0].key).copied().flatten().map(ConstValue::Integer)
    }

    fn size_of(&mut self, path: &[Ident]) -> Option<u64> {
        path[0].is("Pointer").then_some(8)
    }

    fn bounds(&mut self, path: &[Ident]) -> Option<(i128, i128)> {
        path[0].is("Byte").then_some((0, 255))
    }
}
