//! A workspace: Pascal files with their input and options. It travels in share links ([`link`]) and is kept in the
//! browser's storage ([`saved`]).
//!
//! Both formats hold the same JSON. Unknown fields are ignored and missing ones take their defaults, so a field can be
//! added without a new version.

pub mod exercise;
mod file;
mod lines;
pub mod link;
mod options;
pub mod saved;

use exercise::{Draft, Exercise, MAX_CHECKS};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

pub use file::{File, check_name};
pub use lines::LineMap;
pub use options::{Dialect, Options};

/// The most files in a workspace.
pub const MAX_FILES: usize = 200;
/// The most bytes in a workspace's files, input and exercise together.
pub const MAX_BYTES: usize = 16 << 20;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Workspace {
    pub files: Vec<File>,
    /// The name of the file that is compiled and run.
    pub main: String,
    /// Prepared input. When it is empty the program reads from the terminal.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub stdin: String,
    /// The command line, as typed; see [`Workspace::arguments`].
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub args: String,
    #[serde(default)]
    pub options: Options,
    /// Lines, counted from 1, by their file's name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub breakpoints: BTreeMap<String, BTreeSet<u32>>,
    /// The task that the files are an attempt at.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exercise: Option<Exercise>,
    /// The exercise that a teacher is making, of which the files are the solution.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub draft: Option<Draft>,
}

/// Why a workspace, link or saved text cannot be used. It displays as a sentence for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    NotALink,
    Damaged,
    Newer,
    LinkTooLong,
    TooLarge,
    TooManyFiles,
    TooManyChecks,
    BadName(String),
    DuplicateName(String),
    NoMainFile,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotALink => write!(f, "It holds no program."),
            Self::Damaged => write!(f, "It is damaged or was cut short."),
            Self::Newer => write!(f, "It was made by a newer version of Kilopascal."),
            Self::LinkTooLong => write!(f, "A link can be at most {} MB long.", link::MAX_LENGTH >> 20),
            Self::TooLarge => write!(f, "A workspace can hold at most {} MB.", MAX_BYTES >> 20),
            Self::TooManyFiles => write!(f, "A workspace can hold at most {MAX_FILES} files."),
            Self::TooManyChecks => write!(f, "An exercise can have at most {MAX_CHECKS} checks."),
            Self::BadName(name) => {
                write!(f, "{:?} cannot be a file's name.", name.chars().take(60).collect::<String>())
            }
            Self::DuplicateName(name) => write!(f, "The name {name:?} is already taken."),
            Self::NoMainFile => write!(f, "The main file is missing."),
        }
    }
}

impl std::error::Error for Error {}

impl Workspace {
    /// A workspace with default options whose main file is `main`.
    pub fn new(main: File) -> Self {
        Self {
            main: main.name.clone(),
            files: vec![main],
            stdin: String::new(),
            args: String::new(),
            options: Options::default(),
            breakpoints: BTreeMap::new(),
            exercise: None,
            draft: None,
        }
    }

    /// Reads the JSON that a link holds. The result is not yet validated.
    pub fn from_json(json: &[u8]) -> Result<Self, Error> {
        serde_json::from_slice(json).map_err(|_| Error::Damaged)
    }

    pub fn file(&self, name: &str) -> Option<&File> {
        self.files.iter().find(|file| file.name == name)
    }

    /// Adds `file`, or replaces the content of the file with its name. Breakpoints move with their lines.
    pub fn put(&mut self, file: File) {
        if let (Some(lines), Some(old)) = (self.breakpoints.get(&file.name), self.file(&file.name)) {
            self.set_breakpoints(&file.name, LineMap::new(&old.content, &file.content).follow(lines));
        }
        match self.files.iter_mut().find(|old| old.name == file.name) {
            Some(old) => *old = file,
            None => self.files.push(file),
        }
    }

    pub fn toggle_breakpoint(&mut self, name: &str, line: u32) {
        let lines = self.breakpoints.remove(name).unwrap_or_default();
        self.set_breakpoints(name, &lines ^ &BTreeSet::from([line]));
    }

    pub fn set_breakpoints(&mut self, name: &str, lines: BTreeSet<u32>) {
        self.breakpoints.insert(name.to_owned(), lines);
        self.breakpoints.retain(|_, lines| !lines.is_empty());
    }

    /// As [`Workspace::put`], but changes nothing if the result would not be valid.
    pub fn try_put(&mut self, file: File) -> Result<(), Error> {
        let (old, breakpoints) = (self.file(&file.name).cloned(), self.breakpoints.clone());
        self.put(file);
        self.validate().inspect_err(|_| {
            match old {
                Some(old) => self.put(old),
                None => drop(self.files.pop()),
            }
            self.breakpoints = breakpoints;
        })
    }

    /// Checks the limits, that the main file exists, and that the files could be written into one folder.
    pub fn validate(&self) -> Result<(), Error> {
        file::check_names(&self.files)?;
        self.file(&self.main).ok_or(Error::NoMainFile)?;
        self.exercise.as_ref().map_or(Ok(()), Exercise::validate)?;
        if self.draft.as_ref().is_some_and(|draft| draft.checks.len() > MAX_CHECKS) {
            return Err(Error::TooManyChecks);
        }
        let files: usize = self.files.iter().map(|file| file.content.len()).sum();
        let size = files + self.stdin.len() + self.args.len() + self.exercise.as_ref().map_or(0, Exercise::size);
        if size > MAX_BYTES { Err(Error::TooLarge) } else { Ok(()) }
    }

    /// The program's arguments; see [`split_arguments`].
    pub fn arguments(&self) -> Vec<String> {
        split_arguments(&self.args)
    }
}

/// Splits `text` at blanks, except inside single or double quotes, which are dropped.
pub fn split_arguments(text: &str) -> Vec<String> {
    let mut arguments = Vec::new();
    let mut current: Option<String> = None;
    let mut quote = None;
    for c in text.chars() {
        match quote {
            Some(open) if c == open => quote = None,
            None if c.is_whitespace() => arguments.extend(current.take()),
            None if c == '"' || c == '\'' => {
                quote = Some(c);
                current.get_or_insert_default();
            }
            _ => current.get_or_insert_default().push(c),
        }
    }
    arguments.extend(current);
    arguments
}
