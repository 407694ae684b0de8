//! Exercises: a task with its checks, carried by a workspace.
//!
//! An [`Exercise`] holds all that decides a result, so an attempt is graded by another's checks by handing it to that
//! exercise. [`Exercise::trials`] says what to compile and run. The page or `kpc` does that, and [`Run::judge`] turns
//! what it saw into verdicts. A teacher makes an exercise from a [`Draft`].

mod diff;
mod draft;
mod judge;
mod suite;
mod text;
mod trial;

use crate::{Error, File, Options, file};
use serde::{Deserialize, Serialize};

pub use diff::{DiffLine, Side};
pub use draft::{Draft, Role, is_suite, skeleton};
pub use judge::{Ending, Observed, Status, Verdict, is_solved};
pub use trial::{Run, Trial};

/// The most checks in an exercise, not counting the tests of its suites.
pub const MAX_CHECKS: usize = 100;
/// The most bytes that a run may print, errors included.
pub const MAX_OUTPUT: usize = 1 << 20;
const DEFAULT_SECONDS: u32 = 5;
const MAX_SECONDS: u32 = 60;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Exercise {
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    /// Plain text, never markup.
    pub task: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub checks: Vec<Check>,
    /// Those of `files` that are units with FPCUnit tests.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub suites: Vec<String>,
    /// The given files. Checks use these in place of the attempt's own.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub files: Vec<File>,
    /// The one of `files` that checks run, if the program is given and the attempt is a part of it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub main: Option<String>,
    pub options: Options,
    /// See [`Exercise::time_limit`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seconds: Option<u32>,
    /// The name of the tour's step that this is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tour: Option<String>,
}

/// What the program has to print for one input.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Check {
    #[serde(skip_serializing_if = "String::is_empty")]
    pub name: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub input: String,
    /// As [`crate::Workspace::args`].
    #[serde(skip_serializing_if = "String::is_empty")]
    pub args: String,
    pub output: String,
}

impl Exercise {
    /// The seconds that each run may take.
    pub fn time_limit(&self) -> u32 {
        self.seconds.unwrap_or(DEFAULT_SECONDS).clamp(1, MAX_SECONDS)
    }

    pub fn has_checks(&self) -> bool {
        !self.checks.is_empty() || !self.suites.is_empty()
    }

    pub(crate) fn size(&self) -> usize {
        let checks = self.checks.iter().map(|it| it.name.len() + it.input.len() + it.args.len() + it.output.len());
        let files = self.files.iter().map(|file| file.content.len());
        self.title.len() + self.task.len() + checks.chain(files).sum::<usize>()
    }

    pub(crate) fn validate(&self) -> Result<(), Error> {
        if self.checks.len() + self.suites.len() > MAX_CHECKS {
            return Err(Error::TooManyChecks);
        }
        file::check_names(&self.files)?;
        let is_given = |name: &String| self.files.iter().any(|file| file.name == *name);
        if self.suites.iter().chain(&self.main).all(is_given) { Ok(()) } else { Err(Error::Damaged) }
    }
}
