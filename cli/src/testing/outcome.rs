//! The results of a test run, as every report sees them.

use serde::Serialize;

use crate::target::Target;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Passed,
    Failed,
    Skipped,
}

/// A status with its explanation.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Verdict {
    pub status: Status,
    /// One line on why it failed or was skipped.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub reason: String,
    /// A diff, the compiler's messages or the end of the output.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub detail: String,
}

impl Verdict {
    pub const PASSED: Verdict = Verdict { status: Status::Passed, reason: String::new(), detail: String::new() };

    pub fn failed(reason: impl Into<String>, detail: impl Into<String>) -> Self {
        Verdict { status: Status::Failed, reason: reason.into(), detail: detail.into() }
    }

    pub fn skipped(reason: impl Into<String>) -> Self {
        Verdict { status: Status::Skipped, reason: reason.into(), detail: String::new() }
    }
}

/// The result of one file, or of one FPCUnit case in it, on one target.
#[derive(Clone, Debug, Serialize)]
pub struct Outcome {
    pub file: String,
    /// The dotted name of an FPCUnit case.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub case: Option<String>,
    pub target: Target,
    pub must_fail: bool,
    /// `file` is then the name beside the link, and `case` that of a check.
    #[serde(skip)]
    pub is_link: bool,
    #[serde(flatten)]
    pub verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub seconds: f64,
}

impl Outcome {
    /// The folder that holds the file.
    pub fn folder(&self) -> &str {
        self.file.rsplit_once('/').map_or(".", |(folder, _)| folder)
    }
}

/// How many outcomes there are of each status.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Tally {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
}

impl Tally {
    pub fn of<'a>(outcomes: impl IntoIterator<Item = &'a Outcome>) -> Self {
        let mut tally = Tally::default();
        outcomes.into_iter().for_each(|outcome| tally.add(outcome));
        tally
    }

    pub fn add(&mut self, outcome: &Outcome) {
        *match outcome.verdict.status {
            Status::Passed => &mut self.passed,
            Status::Failed => &mut self.failed,
            Status::Skipped => &mut self.skipped,
        } += 1;
    }

    pub fn total(self) -> usize {
        self.passed + self.failed + self.skipped
    }
}
