//! Names, source text, spans and diagnostics: what every other part of the compiler shares.
//!
//! Nothing here is global, and nothing touches a real file system.

mod code_pages;
mod codes;
mod diagnostic;
mod files;
mod float80;
mod name;
mod render;
mod source;
mod span;
mod warnings;

pub use code_pages::{CodePageTables, MARKED_UTF8, narrow, widen};
pub use codes::Code;
pub use diagnostic::{Diagnostic, Diagnostics, Edit, Fix, Related, Severity};
pub use files::{Files, IndexedFiles, MemoryFiles, directory_of, file_name_of, find_file, join_path};
pub use float80::Float80;
pub use name::{Ident, Key, KeyHasher, KeyMap, KeySet};
pub use render::{Style, render, render_headline};
pub use smol_str::SmolStr;
pub use source::{Position, Source, SourceMap, decode_text};
pub use span::{FileId, Span};
pub use warnings::{Treatment, WarningPolicy};
