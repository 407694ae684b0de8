//! Programs and units: finding them, and the order in which their parts are read.
//!
//! A unit's interface is read when a `uses` clause first names it. Its implementation waits until no interface is
//! open, so that units can use each other through their implementations.

use std::collections::VecDeque;

use kp_base::{directory_of, find_file};
use kp_syntax::ItemStream;

use crate::checker::{Context, Target};
use crate::decl::Items;
use crate::prelude::*;

const UNIT_EXTENSIONS: [&str; 3] = ["pp", "pas", "p"];
/// Delphi's unit scopes: `System.SysUtils` is `SysUtils`.
const UNIT_SCOPES: [&str; 1] = ["system."];
const MAX_OPEN_INTERFACES: usize = 200;

#[derive(Default)]
pub(crate) struct Units {
    pub from_source: Vec<UnitId>,
    /// The units whose interfaces are being read, the innermost last.
    pub open: Vec<UnitId>,
    waiting: VecDeque<(Context, ItemStream)>,
    /// The main file's folder, then those named by options and directives.
    search_paths: Vec<String>,
    /// Some unit could not be found, so names that it may declare are not worth reporting.
    pub is_one_missing: bool,
}

impl Checker<'_> {
    pub fn compile_main(&mut self) -> Option<UnitId> {
        let main = self.request.main;
        let Some(bytes) = self.request.files.read(main) else {
            self.error(Code::FileNotFound, Span::default(), format!("cannot read `{main}`"));
            return None;
        };
        self.units.search_paths.push(directory_of(main).to_owned());
        self.units.search_paths.extend(self.request.unit_paths.iter().cloned());
        let root = self.open_source(main, bytes, None)?;
        self.read_waiting_implementations();
        if !self.separate.must_repeat {
            self.specialise_bodies();
            self.compare_implementations();
        }
        Some(root)
    }

    /// Reads a whole program, or a unit's interface.
    fn open_source(&mut self, path: &str, bytes: Vec<u8>, wanted: Option<&Ident>) -> Option<UnitId> {
        let source = self.sources.add(path, bytes);
        let mut stream = ItemStream::new(source, self.request.settings);
        let (header, _) = self.within(Context::default(), |this| this.read_header(&mut stream));
        let is_unit = header.kind == ast::ModuleKind::Unit;
        let mut name = header.name.clone().unwrap_or_else(|| Ident::new("Program", header.span));
        if let Some(wanted) = wanted.filter(|_| is_unit && self.request.settings.allows_other_unit_names) {
            name = Ident { span: name.span, ..wanted.clone() };
        }
        if let Some(wanted) = wanted.filter(|wanted| !is_unit || wanted.key != name.key) {
            let what = if is_unit { format!("the unit `{name}`") } else { "a program".into() };
            self.error(Code::BadUnit, wanted.span, format!("`{path}` holds {what}, not the unit `{wanted}`"));
            return None;
        }
        let (id, kind) = match header.kind {
            ast::ModuleKind::Unit => (self.source_unit_id(name.key), UnitKind::Unit),
            ast::ModuleKind::Program => (UnitId::user(name.key.extended(" program")), UnitKind::Program),
            ast::ModuleKind::Library => (UnitId::user(name.key.extended(" library")), UnitKind::Library),
        };
        if self.model.has_unit(id) {
            self.error(Code::BadUnit, name.span, format!("the unit `{name}` needs another name"));
            return None;
        }
        self.model.add_unit(id, name, kind);
        self.model.unit_mut(id).caution.clone_from(&header.hints.caution);
        self.units.from_source.push(id);
        let context = Context { unit: id, home: id, switches: header.switches, ..Context::default() };
        let ((), context) = self.within(context, |this| this.read_first_part(&header, &mut stream));
        if is_unit {
            self.units.waiting.push_back((context, stream));
        }
        Some(id)
    }

    /// Directives above the header may already ask what `System` declares.
    fn read_header(&mut self, stream: &mut ItemStream) -> ast::Header {
        if self.load_stored(UnitId::SYSTEM) {
            self.cx.home = UnitId::SYSTEM;
            self.cx.frames.push(Frame::Scope(self.model.unit(UnitId::SYSTEM).interface));
        }
        stream.header(self)
    }

    fn source_unit_id(&self, name: Key) -> UnitId {
        if self.request.builds_library { UnitId::library(name) } else { UnitId::user(name) }
    }

    fn read_first_part(&mut self, header: &ast::Header, stream: &mut ItemStream) {
        let id = self.cx.unit;
        self.cx.in_interface = header.kind == ast::ModuleKind::Unit;
        self.cx.target = Target { scope: self.model.unit(id).interface, ..Target::default() };
        if id == UnitId::SYSTEM {
            self.predeclare_system();
        } else if !self.model.has_unit(UnitId::SYSTEM) {
            return self.error(Code::UnitNotFound, header.span, "the run-time library has no unit `System`");
        }
        self.cx.main = self.new_section("main", header.span);
        if let Some(name) = &header.name {
            self.declare(name, SymbolKind::Unit(id));
        }
        self.use_implicit_units(header.span);
        if self.cx.in_interface {
            self.units.open.push(id);
        }
        self.read_part(stream, &header.params);
        if self.units.open.pop_if(|open| *open == id).is_some() {
            let unit = self.model.unit_mut(id);
            unit.interface_specialisations = unit.specialisations.len();
            self.specialisations.share(id, &unit.specialisations);
            self.record_interface();
        }
    }

    fn use_implicit_units(&mut self, span: Span) {
        let names =
            [("System", true), ("ObjPas", self.has(Switch::OBJPAS)), ("UUChar", self.has(Switch::UNICODE_STRINGS))];
        let by_switch = names.into_iter().filter_map(|(name, is_used)| is_used.then_some(name));
        for name in by_switch.chain(self.cx.switches.mode.implicit_units().iter().copied()) {
            let name = Ident::new(name, span);
            let id = UnitId::library(name.key);
            if id == self.cx.unit || self.cx.unit == UnitId::SYSTEM {
                continue;
            }
            let used = ast::UsedUnit { name, path: None };
            if self.load_stored(id) || (self.request.builds_library && self.find_unit(&used).is_some()) {
                self.add_use(&used.name, id);
            }
        }
        if self.model.unit(self.cx.unit).kind != UnitKind::Unit {
            for name in &self.request.settings.first_units {
                self.use_unit(&ast::UsedUnit { name: Ident::new(name.as_str(), span), path: None });
            }
        }
        self.cx.frames = self.unit_frames(self.cx.unit, false);
    }

    fn use_unit(&mut self, used: &ast::UsedUnit) {
        match self.find_unit(used) {
            Some(id) => {
                self.add_use(&used.name, id);
                self.record_use(used, id);
                if let Some(caution) = self.model.unit(id).caution.clone() {
                    self.warn_of_caution(&used.name, &caution);
                }
            }
            None => self.units.is_one_missing = true,
        }
    }

    fn read_waiting_implementations(&mut self) {
        loop {
            if self.follow_compiled_implementation() {
                continue;
            }
            let Some((context, mut stream)) = self.units.waiting.pop_front() else { return };
            self.within(context, |this| {
                this.cx.in_interface = false;
                this.cx.target.scope = this.model.unit(this.cx.unit).implementation;
                this.cx.frames = this.unit_frames(this.cx.unit, true);
                this.read_part(&mut stream, &[]);
            });
        }
    }

    /// Reads up to `implementation`, or to the end.
    fn read_part(&mut self, stream: &mut ItemStream, program_params: &[Ident]) {
        loop {
            let item = stream.next_item(self);
            self.cx.switches = item.switches;
            self.model.unit_mut(self.cx.unit).link_inputs.extend(stream.take_link_inputs());
            self.note_item(&item);
            self.note_uses_insertion(&item);
            match &item.kind {
                ast::ItemKind::Interface => {}
                ast::ItemKind::Implementation => return,
                ast::ItemKind::Uses(units) => self.uses_clause(units, stream.unit_paths()),
                ast::ItemKind::MainBlock(block) | ast::ItemKind::Initialization(block) => {
                    self.check_completed(0);
                    let mut main = std::mem::take(&mut self.cx.main);
                    if item.switches.has(Switch::ISO_PROGRAM_PARAS) {
                        self.bind_program_parameters(program_params, &mut main);
                    }
                    self.model.unit_mut(self.cx.unit).initialization = Some(self.section_body(main, block));
                }
                ast::ItemKind::Finalization(block) => {
                    let section = self.new_section("finalization", item.span);
                    self.model.unit_mut(self.cx.unit).finalization = Some(self.section_body(section, block));
                }
                ast::ItemKind::End => {
                    self.record_sources(stream);
                    return self.check_completed(0);
                }
                _ => self.declaration(&item, &mut Items::Live(stream)),
            }
        }
    }

    /// A new clause would go before the first declaration, whose keyword starts the line or stands on the one above.
    fn note_uses_insertion(&mut self, item: &ast::Item) {
        match &item.kind {
            ast::ItemKind::Uses(units) => {
                self.cx.uses_insertion =
                    units.last().filter(|used| used.path.is_none()).map(|used| (used.name.span.at_end(), true));
            }
            ast::ItemKind::Interface => {}
            _ if self.cx.uses_insertion.is_some() => {}
            kind => {
                let Some(source) = self.sources.get(item.span.file) else { return };
                let before = source.text[..item.span.start as usize].trim_ascii_end();
                let keyword = ["var", "type", "const", "label"].into_iter().find(|keyword| {
                    let start = before.len().saturating_sub(keyword.len());
                    before[start..].eq_ignore_ascii_case(keyword.as_bytes())
                });
                let start = match (keyword, kind) {
                    (Some(keyword), _) => (before.len() - keyword.len()) as u32,
                    (None, ast::ItemKind::Routine { .. } | ast::ItemKind::MainBlock(_) | ast::ItemKind::Labels(_)) => {
                        item.span.start
                    }
                    (None, _) => return,
                };
                let line = source.position(start).line;
                self.cx.uses_insertion = Some((Span { start, end: start, line, ..item.span }, false));
            }
        }
    }

    pub fn add_search_paths(&mut self, paths: &[String]) {
        for path in paths {
            if !self.units.search_paths.contains(path) {
                self.units.search_paths.push(path.clone());
            }
        }
    }

    fn uses_clause(&mut self, units: &[ast::UsedUnit], directive_paths: &[String]) {
        self.add_search_paths(directive_paths);
        let is_unit = self.model.unit(self.cx.unit).kind == UnitKind::Unit;
        let taken = if is_unit { &[] } else { &self.request.settings.first_units[..] };
        for used in units.iter().filter(|used| !used.name.is_missing()) {
            if taken.iter().all(|name| Key::of(name) != used.name.key) {
                self.use_unit(used);
            }
        }
        self.cx.frames = self.unit_frames(self.cx.unit, self.is_in_implementation());
        if self.model.unit(self.cx.unit).kind != UnitKind::Unit {
            self.read_waiting_implementations();
        }
    }

    pub fn is_in_implementation(&self) -> bool {
        !self.cx.in_interface && self.model.unit(self.cx.unit).kind == UnitKind::Unit
    }

    fn add_use(&mut self, name: &Ident, id: UnitId) {
        self.declare(name, SymbolKind::Unit(id));
        let in_implementation = self.is_in_implementation();
        let unit = self.model.unit_mut(self.cx.unit);
        if in_implementation { &mut unit.implementation_uses } else { &mut unit.interface_uses }.push(id);
    }

    /// The operations of a variant are in a unit of their own, which comes along with the first mention of the type.
    pub fn note_type_use(&mut self, ty: TypeId) {
        let variants = UnitId::library(Key::of("Variants"));
        if self.model.is_variant(ty) && !self.request.builds_library && self.load_stored(variants) {
            let needs = &mut self.model.unit_mut(self.cx.unit).implicit_uses;
            if !needs.contains(&variants) {
                needs.push(variants);
            }
        }
    }

    /// The scopes that the top level of a unit sees.
    pub fn unit_frames(&self, id: UnitId, in_implementation: bool) -> Vec<Frame> {
        let unit = self.model.unit(id);
        let later = if in_implementation { &unit.implementation_uses[..] } else { &[] };
        let used = unit.interface_uses.iter().chain(later).map(|&used| self.model.unit(used).interface);
        used.chain([unit.interface]).chain(in_implementation.then_some(unit.implementation)).map(Frame::Scope).collect()
    }

    fn find_unit(&mut self, used: &ast::UsedUnit) -> Option<UnitId> {
        if self.source_unit_id(used.name.key) == self.cx.unit {
            self.report(circular_use(&used.name));
            return None;
        }
        let located = self.locate_unit(used, &self.folder_of(used.name.span));
        located.map_err(|error| error.map(|error| self.report(*error))).ok()
    }

    /// The user's own units come before the library. `here` is the folder of the unit that asks. An error is absent
    /// if it has been reported.
    pub fn locate_unit(&mut self, used: &ast::UsedUnit, here: &str) -> Result<UnitId, Option<Box<Diagnostic>>> {
        let fail = |error| Err(Some(Box::new(error)));
        let name = &used.name;
        let own = self.source_unit_id(name.key);
        if self.units.open.contains(&own) {
            return fail(circular_use(name));
        }
        if self.model.has_unit(own) || (self.request.builds_library && self.load_stored(own)) {
            return Ok(own);
        }
        if self.units.open.len() >= MAX_OPEN_INTERFACES {
            let message = format!("units use each other more than {MAX_OPEN_INTERFACES} deep");
            return fail(Diagnostic::error(Code::Limit, name.span, message));
        }
        let source = self.find_unit_source(used, here);
        let refusal = match self.load_compiled(name, source.as_ref().map(|(path, _)| path.as_str()), here) {
            Ok(Some(id)) => return Ok(id),
            other => other.err(),
        };
        if let Some((path, bytes)) = source {
            return self.open_source(&path, bytes, Some(name)).ok_or(None);
        }
        let lower = name.text.to_ascii_lowercase();
        let unscoped = UNIT_SCOPES.iter().filter_map(|scope| lower.strip_prefix(scope));
        let mut ids = [lower.as_str()].into_iter().chain(unscoped).map(|name| UnitId::library(Key::of(name)));
        match (ids.find(|&id| self.load_stored(id)), refusal) {
            (Some(id), _) => Ok(id),
            (None, None) => fail(self.unit_not_found(name)),
            (None, Some(refusal)) => {
                let hint = format!("there is no source of `{name}` to compile it from again");
                fail(Diagnostic::error(Code::BadUnit, name.span, refusal).hint(hint))
            }
        }
    }

    /// Where a unit is sought that a file in `here` uses.
    pub fn unit_folders<'f>(&'f self, here: &'f str) -> Vec<&'f str> {
        let mut folders: Vec<&str> = self.units.search_paths.iter().map(String::as_str).collect();
        for extra in [here, ""] {
            if !folders.contains(&extra) {
                folders.push(extra);
            }
        }
        folders
    }

    fn find_unit_source(&self, used: &ast::UsedUnit, here: &str) -> Option<(String, Vec<u8>)> {
        let names = match &used.path {
            Some(path) => vec![path.clone()],
            None => UNIT_EXTENSIONS.iter().map(|extension| format!("{}.{extension}", used.name)).collect(),
        };
        let folders = self.unit_folders(here);
        // A program may be saved under the name of a library unit that it uses.
        let mut found = folders
            .into_iter()
            .flat_map(|folder| names.iter().filter_map(move |name| find_file(self.request.files, folder, name)));
        found.find(|(path, _)| self.sources.iter().all(|source| source.path != *path))
    }

    /// Loads a unit of the library, with those that it uses. False if there is none.
    pub fn load_stored(&mut self, id: UnitId) -> bool {
        if self.model.has_unit(id) {
            return true;
        }
        let Some(bytes) = self.request.library.declarations(id) else { return false };
        if self.model.load_unit(id, bytes).is_err() {
            return false;
        }
        let unit = self.model.unit(id);
        let used: Vec<UnitId> = unit.dependencies().collect();
        // The library never changes under its users, so they may take what its implementations made too.
        self.specialisations.share(id, &unit.specialisations);
        used.into_iter().all(|used| self.load_stored(used))
    }
}

fn circular_use(name: &Ident) -> Diagnostic {
    let hint = "move one unit of the circle to a `uses` clause after `implementation`";
    Diagnostic::error(Code::BadUnit, name.span, format!("the interface of `{name}` needs itself")).hint(hint)
}
