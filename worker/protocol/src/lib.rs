//! The messages between the playground and its compiling worker.
//!
//! The answers to the editor's queries are those of `kp-answers`.
//!
//! A [`Position`] and a [`Range`] are lines and UTF-16 columns counted from 1, with the field names that Monaco uses,
//! so that the page hands them to the editor as they are.

pub use kp_answers::{Completion, Hover, Kind, OutlineEntry, SignatureHelp};
use kp_answers::{Place, Point, TextEdit};
use kp_workspace::{Dialect, File, Options};
use serde::{Deserialize, Serialize};

/// What the paths of the library's sources start with. No workspace file's name has a colon.
pub const LIBRARY_PREFIX: &str = "rtl:";

#[derive(Debug, Serialize, Deserialize)]
pub struct Request {
    pub files: Vec<NamedBytes>,
    /// The names of further files, which are as they were in the last request.
    pub unchanged: Vec<String>,
    pub main: String,
    pub options: Options,
    /// The file that the query is about.
    pub path: String,
    pub query: Query,
}

/// Each query names the type of its answer.
#[derive(Debug, Serialize, Deserialize)]
pub enum Query {
    /// [`Checked`]
    Check,
    /// [`Built`]
    Build(Host),
    /// [`Built`]
    BuildForDebugger(Host),
    /// `Vec<`[`ListingBlock`]`>`
    Listing { form: ListingForm, with_library: bool },
    /// [`NamedBytes`]
    Format,
    /// [`NamedBytes`]
    LibrarySource,
    /// `Vec<`[`Completion`]`>`
    Completions(Position),
    /// `Option<`[`Hover`]`>`
    Hover(Position),
    /// `Option<`[`SignatureHelp`]`>`
    SignatureHelp(Position),
    /// `Option<`[`Location`]`>`
    Definition(Position),
    /// `Vec<`[`Location`]`>`
    References(Position),
    /// `Vec<`[`Edit`]`>`
    Rename(Position, String),
    /// `Vec<`[`OutlineEntry`]`>`
    Outline,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply<T> {
    Answer(T),
    /// Why the query has no answer, as a sentence for the user.
    Refusal(String),
    /// The worker has failed, and must be replaced.
    Crash(String),
}

/// A file whose bytes cross to JavaScript as one array.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NamedBytes {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

impl From<&File> for NamedBytes {
    fn from(file: &File) -> Self {
        Self { name: file.name.clone(), bytes: file.content.clone() }
    }
}

impl From<NamedBytes> for File {
    fn from(file: NamedBytes) -> Self {
        Self { name: file.name, content: file.bytes }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Position {
    pub line_number: u32,
    pub column: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Range {
    pub start_line_number: u32,
    pub start_column: u32,
    pub end_line_number: u32,
    pub end_column: u32,
}

impl Range {
    pub fn between(start: Position, end: Position) -> Self {
        Self {
            start_line_number: start.line_number,
            start_column: start.column,
            end_line_number: end.line_number,
            end_column: end.column,
        }
    }

    pub fn start(self) -> Position {
        Position { line_number: self.start_line_number, column: self.start_column }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Location {
    pub path: String,
    pub range: Range,
}

impl Location {
    pub fn line_start(path: impl Into<String>, line_number: u32) -> Self {
        let start = Position { line_number, column: 1 };
        Self { path: path.into(), range: Range::between(start, start) }
    }
}

impl From<&Place> for Range {
    fn from(place: &Place) -> Self {
        let position = |point: Point| Position { line_number: point.line, column: point.column };
        Self::between(position(place.start), position(place.end))
    }
}

impl From<&Place> for Location {
    fn from(place: &Place) -> Self {
        let prefix = if place.in_library { LIBRARY_PREFIX } else { "" };
        Self { path: format!("{prefix}{}", place.path), range: place.into() }
    }
}

pub type Edit = TextEdit<Location>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub severity: Severity,
    pub location: Location,
    pub message: String,
    pub hints: Vec<String>,
    pub related: Vec<(Location, String)>,
    pub fixes: Vec<Fix>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Checked {
    pub problems: Vec<Problem>,
    /// The mode that dialect "auto" took because fpc mode did worse.
    pub guessed_dialect: Option<Dialect>,
}

impl Checked {
    pub fn count(&self, severity: Severity) -> usize {
        self.problems.iter().filter(|problem| problem.severity == severity).count()
    }
}

/// Where a module will run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Host {
    /// This page, with JSPI.
    SuspendingBrowser,
    PlainBrowser,
    /// Any WASI runtime.
    Standalone,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Built {
    pub checked: Checked,
    /// `None` after errors.
    #[serde(with = "serde_bytes")]
    pub module: Option<Vec<u8>>,
    /// Of a module for the debugger.
    #[serde(with = "serde_bytes")]
    pub tables: Option<Vec<u8>>,
    pub uses_crt: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ListingForm {
    Wat,
    Ir,
}

/// Lines of generated code that come from one line of source, or from none.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListingBlock {
    pub text: String,
    pub source: Option<Location>,
}
