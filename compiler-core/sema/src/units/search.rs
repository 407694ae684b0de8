//! Finding the unit that a name in `uses` means.

use kp_base::{directory_of, find_file};

use super::Loader;
use crate::prelude::*;

const UNIT_EXTENSIONS: [&str; 3] = ["pp", "pas", "p"];
/// Delphi's unit scopes: `System.SysUtils` is `SysUtils`.
const UNIT_SCOPES: [&str; 1] = ["system."];
const MAX_OPEN_INTERFACES: usize = 200;

impl Loader<'_> {
    pub fn add_search_paths(&mut self, paths: &[String]) {
        for path in paths {
            if !self.search_paths.contains(path) {
                self.search_paths.push(path.clone());
            }
        }
    }

    pub fn find_unit(&mut self, used: &ast::UsedUnit) -> Option<UnitId> {
        if self.source_unit_id(used.name.key) == self.cx.site.unit {
            self.cx.report(circular_use(&used.name));
            return None;
        }
        let located = self.locate_unit(used, &self.folder_of(used.name.span));
        located.map_err(|error| error.map(|error| self.cx.report(*error))).ok()
    }

    /// The user's own units come before the library. `here` is the folder of the unit that asks. An error is absent
    /// if it has been reported.
    pub fn locate_unit(&mut self, used: &ast::UsedUnit, here: &str) -> Result<UnitId, Option<Box<Diagnostic>>> {
        let fail = |error| Err(Some(Box::new(error)));
        let name = &used.name;
        let own = self.source_unit_id(name.key);
        if self.open.contains(&own) {
            return fail(circular_use(name));
        }
        if self.cx.model.has_unit(own) || (self.cx.request.builds_library && self.cx.load_stored(own)) {
            return Ok(own);
        }
        if self.open.len() >= MAX_OPEN_INTERFACES {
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
        match (ids.find(|&id| self.cx.load_stored(id)), refusal) {
            (Some(id), _) => Ok(id),
            (None, None) => fail(self.cx.unit_not_found(name)),
            (None, Some(refusal)) => {
                let hint = format!("there is no source of `{name}` to compile it from again");
                fail(Diagnostic::error(Code::BadUnit, name.span, refusal).hint(hint))
            }
        }
    }

    /// Where a unit is sought that a file in `here` uses.
    pub fn unit_folders<'f>(&'f self, here: &'f str) -> Vec<&'f str> {
        let mut folders: Vec<&str> = self.search_paths.iter().map(String::as_str).collect();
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
            .flat_map(|folder| names.iter().filter_map(move |name| find_file(self.cx.request.files, folder, name)));
        found.find(|(path, _)| self.cx.sources.iter().all(|source| source.path != *path))
    }

    /// The folder of the source that `span` is in.
    pub fn folder_of(&self, span: Span) -> String {
        self.cx.sources.path(span.file).map_or("", directory_of).to_owned()
    }
}

fn circular_use(name: &Ident) -> Diagnostic {
    let hint = "move one unit of the circle to a `uses` clause after `implementation`";
    Diagnostic::error(Code::BadUnit, name.span, format!("the interface of `{name}` needs itself")).hint(hint)
}
