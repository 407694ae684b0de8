//! Source text to optimised IR and diagnostics.

use std::borrow::Cow;
use std::convert::Infallible;

pub use kp_base::{Code, Diagnostic, Files, Severity, Source, SourceMap, Span, Style, decode_text, join_path, render};
pub use kp_ir as ir;
pub use kp_opt as opt;
pub use kp_opt::Level;
pub use kp_syntax::{Mode, Settings, Switch};

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub settings: Settings,
    pub unit_paths: Vec<String>,
    pub optimisation: Level,
    pub target: ir::Target,
}

/// The precompiled run-time library.
pub struct Library;

impl Library {
    pub fn new(_bytes: Cow<'static, [u8]>) -> Result<Library, Infallible> {
        Ok(Library)
    }
}

pub struct Report {
    pub diagnostics: Vec<Diagnostic>,
    pub sources: SourceMap,
}

fn not_supported() -> Report {
    let error = Diagnostic::error(Code::NotSupported, Span::default(), "compiling Pascal is not supported yet");
    Report { diagnostics: vec![error], sources: SourceMap::new() }
}

pub fn build_library(_files: &dyn Files, _root: &str) -> Result<Vec<u8>, Report> {
    Err(not_supported())
}

pub fn check(_main: &str, _files: &dyn Files, _options: &Options, _library: &Library) -> Report {
    not_supported()
}

/// No program comes of errors, or of a unit.
pub fn compile(main: &str, files: &dyn Files, options: &Options, library: &Library) -> (Report, Option<ir::Program>) {
    (check(main, files, options, library), None)
}
