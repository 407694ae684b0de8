//! Reads the interfaces of the units in `rtl/units.txt` with the compiler's parser.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use kp_base::{Diagnostics, Files, Ident, SourceMap, file_name_of, join_path};
use kp_syntax::ast::ItemKind;
use kp_syntax::{ConstValue, Host, ItemStream, Settings};

use super::entries::{Describer, Entry};

/// The units under one comment of the list.
pub struct Group {
    pub title: String,
    pub units: Vec<Unit>,
}

pub struct Unit {
    pub name: String,
    /// From the top of the repository.
    pub source: String,
    pub comment: String,
    /// The units that its interface names.
    pub uses: Vec<String>,
    pub entries: Vec<Entry>,
}

impl Unit {
    pub fn page(&self) -> String {
        format!("reference/units/{}.html", self.name.to_ascii_lowercase())
    }

    pub fn target(&self, entry: &Entry) -> String {
        format!("{}#{}", self.page(), entry.name)
    }
}

pub fn read_library(root: &Path) -> Result<Vec<Group>> {
    let list = fs::read_to_string(root.join("rtl/units.txt")).context("cannot read rtl/units.txt")?;
    let mut groups = vec![Group { title: "Units".into(), units: Vec::new() }];
    for line in list.lines().map(str::trim).filter(|line| !line.is_empty()) {
        if let Some(title) = line.strip_prefix('#') {
            groups.push(Group { title: title.trim().into(), units: Vec::new() });
        } else if let Some(group) = groups.last_mut().filter(|_| !file_name_of(line).starts_with("kp")) {
            group.units.push(read_unit(root, join_path("rtl", line))?);
        }
    }
    groups.retain(|group| !group.units.is_empty());
    Ok(groups)
}

fn read_unit(root: &Path, path: String) -> Result<Unit> {
    let mut host = Reader { root, sources: SourceMap::new(), diagnostics: Diagnostics::new(), asked: None };
    let text = host.read(&path).with_context(|| format!("cannot read {path}"))?;
    let mut stream = ItemStream::new(host.sources.add(&path, text), &Settings::default());
    let name = stream.header(&mut host).name.with_context(|| format!("{path} is not a unit"))?;
    let kinds = std::iter::repeat_with(|| stream.next_item(&mut host).kind);
    let items: Vec<_> = kinds.take_while(|kind| !matches!(kind, ItemKind::Implementation | ItemKind::End)).collect();
    if let Some(asked) = host.asked {
        bail!("{path}: an {{$if}} in the interface asks about `{asked}`, which the reference cannot answer");
    }
    if let Some(error) = host.diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
        bail!("{}({}): {}", host.sources.path(error.span.file).unwrap_or(&path), error.span.line, error.message);
    }
    let uses = items.iter().flat_map(|item| if let ItemKind::Uses(units) = item { &units[..] } else { &[] });
    let describer = Describer { sources: &host.sources };
    Ok(Unit {
        comment: describer.comment(&name),
        uses: uses.map(|unit| unit.name.to_string()).collect(),
        entries: describer.interface(&items, name.is("System")),
        name: name.to_string(),
        source: path,
    })
}

/// Gives the parser files, but knows no declarations.
struct Reader<'a> {
    root: &'a Path,
    sources: SourceMap,
    diagnostics: Diagnostics,
    /// A name that the parser needed to know about.
    asked: Option<String>,
}

impl Reader<'_> {
    fn cannot_tell<T: Default>(&mut self, path: &[Ident]) -> T {
        self.asked = path.last().map(Ident::to_string);
        T::default()
    }
}

impl Files for Reader<'_> {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        fs::read(self.root.join(path)).ok()
    }

    fn list(&self, directory: &str) -> Vec<String> {
        let entries = fs::read_dir(self.root.join(directory)).into_iter().flatten().flatten();
        entries.filter_map(|entry| entry.file_name().into_string().ok()).collect()
    }
}

impl Host for Reader<'_> {
    fn files(&self) -> &dyn Files {
        self
    }

    fn sources(&mut self) -> &mut SourceMap {
        &mut self.sources
    }

    fn diagnostics(&mut self) -> &mut Diagnostics {
        &mut self.diagnostics
    }

    fn declared(&mut self, path: &[Ident], _: usize) -> bool {
        self.cannot_tell(path)
    }

    fn constant(&mut self, path: &[Ident]) -> Option<ConstValue> {
        self.cannot_tell(path)
    }

    fn size_of(&mut self, path: &[Ident]) -> Option<u64> {
        self.cannot_tell(path)
    }

    fn bounds(&mut self, path: &[Ident]) -> Option<(i128, i128)> {
        self.cannot_tell(path)
    }
}
