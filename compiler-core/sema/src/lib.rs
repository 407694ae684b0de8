//! Name resolution and type checking.

use kp_base::{Code, Diagnostic, Files, SourceMap, Span};
use kp_model::{Model, SharedBytes, UnitId};
use kp_syntax::Settings;

pub trait StoredUnits {
    fn declarations(&self, id: UnitId) -> Option<SharedBytes>;
    fn ids(&self) -> Vec<UnitId>;
}

pub struct Request<'a> {
    pub main: &'a str,
    pub files: &'a dyn Files,
    pub settings: &'a Settings,
    pub unit_paths: &'a [String],
    pub library: &'a dyn StoredUnits,
    pub builds_library: bool,
    pub for_editor: bool,
}

#[derive(Default)]
pub struct Checked {
    pub model: Model,
    pub root: Option<UnitId>,
    pub source_units: Vec<UnitId>,
    pub diagnostics: Vec<Diagnostic>,
    pub sources: SourceMap,
}

pub fn check(_request: &Request) -> Checked {
    let error = Diagnostic::error(Code::NotSupported, Span::default(), "compiling Pascal is not supported yet");
    Checked { diagnostics: vec![error], ..Checked::default() }
}
