//! The editor's questions, put to `kp_core::ide` and translated for the page.

use crate::project::Project;
use anyhow::{Context, Result};
use kp_base::{FileId, Files};
use kp_core::ide::{Analysis, Kind, OutlineEntry, Place, Point};
use kp_protocol::{
    Completion, Edit, Hover, LIBRARY_PREFIX, Location, NamedBytes, Parameter, Position, Range, Signature,
    SignatureHelp, Symbol, SymbolKind,
};
use kp_workspace::File;

/// Questions about one file. One that the program does not reach has empty answers.
pub struct Questions<'a> {
    analysis: Analysis,
    path: &'a str,
}

impl<'a> Questions<'a> {
    pub fn about(project: &Project, path: &'a str) -> Self {
        let analyse = |root: &str, options: &_| Analysis::new(root, &project.files, options, &project.library);
        Self { analysis: project.reaching(path, analyse, Analysis::report).result, path }
    }

    fn offset(&self, at: Position) -> Option<u32> {
        self.analysis.offset(self.path, at.line_number, at.column)
    }

    pub fn completions(&self, at: Position) -> Vec<Completion> {
        let found = self.offset(at).into_iter().flat_map(|offset| self.analysis.completions(self.path, offset));
        found
            .map(|it| Completion {
                label: it.label,
                kind: kind(it.kind),
                detail: it.detail,
                documentation: it.documentation,
            })
            .collect()
    }

    pub fn hover(&self, at: Position) -> Option<Hover> {
        let hover = self.analysis.hover(self.path, self.offset(at)?)?;
        Some(Hover { range: range(&hover.place), declaration: hover.declaration, documentation: hover.documentation })
    }

    pub fn signature_help(&self, at: Position) -> Option<SignatureHelp> {
        let help = self.analysis.signature_help(self.path, self.offset(at)?)?;
        let signatures = help.signatures.into_iter().map(|signature| Signature {
            label: signature.label,
            documentation: signature.documentation,
            parameters: signature.parameters.into_iter().map(|label| Parameter { label }).collect(),
        });
        Some(SignatureHelp {
            signatures: signatures.collect(),
            active_signature: help.active_signature,
            active_parameter: help.active_parameter,
        })
    }

    pub fn definition(&self, at: Position) -> Option<Location> {
        self.analysis.definition(self.path, self.offset(at)?).as_ref().map(location)
    }

    pub fn references(&self, at: Position) -> Vec<Location> {
        let found = self.offset(at).into_iter().flat_map(|offset| self.analysis.references(self.path, offset));
        found.map(|place| location(&place)).collect()
    }

    pub fn rename(&self, at: Position, name: &str) -> Result<Vec<Edit>> {
        let offset = self.offset(at).context("There is nothing here that can be renamed.")?;
        let edits = self.analysis.rename(self.path, offset, name).map_err(anyhow::Error::msg)?;
        Ok(edits.into_iter().map(|edit| Edit { location: location(&edit.place), text: edit.text }).collect())
    }

    pub fn outline(&self) -> Vec<Symbol> {
        self.analysis.outline(self.path).into_iter().map(symbol).collect()
    }
}

pub fn format(project: &Project, path: &str) -> Result<NamedBytes> {
    let source = project.files.read(path).filter(|_| File::new(path, "").is_pascal());
    let source = source.context("Only the workspace's Pascal files can be formatted.")?;
    Ok(NamedBytes { name: path.to_owned(), bytes: kp_format::format(&source) })
}

pub fn library_source(project: &Project, path: &str) -> Result<NamedBytes> {
    let source = path.strip_prefix(LIBRARY_PREFIX).and_then(|path| project.library.source(FileId::of(path)));
    let (_, text) = source.context("The library has no such file.")?;
    Ok(NamedBytes { name: path.to_owned(), bytes: text.to_vec() })
}

fn range(place: &Place) -> Range {
    let position = |point: &Point| Position { line_number: point.line, column: point.column };
    Range::between(position(&place.start), position(&place.end))
}

fn location(place: &Place) -> Location {
    let prefix = if place.in_library { LIBRARY_PREFIX } else { "" };
    Location { path: format!("{prefix}{}", place.path), range: range(place) }
}

fn symbol(entry: OutlineEntry) -> Symbol {
    Symbol {
        name: entry.name,
        kind: kind(entry.kind),
        detail: entry.detail,
        range: range(&entry.whole),
        name_range: range(&entry.name_place),
        children: entry.children.into_iter().map(symbol).collect(),
    }
}

fn kind(kind: Kind) -> SymbolKind {
    match kind {
        Kind::Keyword => SymbolKind::Keyword,
        Kind::Unit => SymbolKind::Unit,
        Kind::Constant => SymbolKind::Constant,
        Kind::EnumMember => SymbolKind::EnumMember,
        Kind::Variable => SymbolKind::Variable,
        Kind::Field => SymbolKind::Field,
        Kind::Property => SymbolKind::Property,
        Kind::Routine => SymbolKind::Routine,
        Kind::Method => SymbolKind::Method,
        Kind::Constructor => SymbolKind::Constructor,
        Kind::Type => SymbolKind::Type,
        Kind::Record => SymbolKind::Record,
        Kind::Class => SymbolKind::Class,
        Kind::Interface => SymbolKind::Interface,
        Kind::Enum => SymbolKind::Enum,
    }
}
