//! Decides whether a run passed. The page and `kpc test` only report what they saw.

use super::diff::{self, DiffLine};
use super::{MAX_OUTPUT, Run, suite, text};

/// What came of a run. Whoever runs it may stop it once it has printed more than [`MAX_OUTPUT`].
#[derive(Clone, Debug)]
pub struct Observed {
    pub ending: Ending,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// With the compiler's messages.
    NotCompiled(String),
    Exit(i32),
    TimedOut,
    /// The browser or the system ended it, for this reason.
    Aborted(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Passed,
    Failed,
    /// An FPCUnit test that asked to be ignored.
    Skipped,
}

/// The result of a check, or of one test of a suite. Its texts are short, and safe to print on a terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub name: String,
    pub status: Status,
    /// One line on why it did not pass.
    pub reason: String,
    /// What the compiler or the failing program said.
    pub detail: String,
    pub diff: Vec<DiffLine>,
}

/// Whether something passed and nothing failed.
pub fn is_solved<'a>(verdicts: impl Iterator<Item = &'a Verdict> + Clone) -> bool {
    let any = |status| verdicts.clone().any(|verdict| verdict.status == status);
    any(Status::Passed) && !any(Status::Failed)
}

impl Verdict {
    pub(super) fn new(name: &str, status: Status, reason: &str, detail: &[u8]) -> Self {
        let line = |text: &str| text::excerpt(text.replace('\n', " ").as_bytes());
        Self { name: line(name), status, reason: line(reason), detail: text::excerpt(detail), diff: Vec::new() }
    }
}

impl Observed {
    /// Of a program that never started.
    pub fn silent(ending: Ending) -> Self {
        Self { ending, stdout: Vec::new(), stderr: Vec::new() }
    }

    /// The output, as a check stores and compares it.
    pub fn printed(&self) -> String {
        text::plain(&self.stdout)
    }
}

impl Run {
    /// One verdict for a check, and for the suites one for each test.
    pub fn judge(&self, observed: &Observed) -> Vec<Verdict> {
        let mishap = self.mishap(observed);
        let Some(expected) = &self.expected else { return suite::verdicts(&self.name, &observed.stdout, mishap) };
        let (expected, printed) = (text::plain(expected.as_bytes()), observed.printed());
        let mut verdict = mishap.unwrap_or_else(|| match expected == printed {
            true => Verdict::new(&self.name, Status::Passed, "", b""),
            false => Verdict::new(&self.name, Status::Failed, &difference(&expected, &printed), b""),
        });
        let has_ended_in_order = observed.ending == Ending::Exit(0);
        if expected != printed && (has_ended_in_order || !printed.is_empty()) {
            verdict.diff = diff::diff(&expected, &printed);
        }
        vec![verdict]
    }

    /// The failure of a run that did not come to a proper end, whatever it printed.
    pub fn mishap(&self, Observed { ending, stdout, stderr }: &Observed) -> Option<Verdict> {
        let (reason, detail) = match ending {
            _ if stdout.len() + stderr.len() > MAX_OUTPUT => {
                (format!("It printed more than {} MB. Is there an endless loop?", MAX_OUTPUT >> 20), &[][..])
            }
            Ending::Exit(0) => return None,
            Ending::NotCompiled(messages) => ("It does not compile.".into(), messages.as_bytes()),
            Ending::Exit(code) => (format!("It stopped with an error (exit code {code})."), &stderr[..]),
            Ending::TimedOut => (format!("It did not end in {} s. Is there an endless loop?", self.seconds), &[][..]),
            Ending::Aborted(why) => ("It could not be run to its end.".into(), why.as_bytes()),
        };
        Some(Verdict::new(&self.name, Status::Failed, &reason, detail))
    }
}

fn difference(expected: &str, printed: &str) -> String {
    let equal = diff::equal_lines(expected, printed);
    let unspaced = |text: &str| text.replace([' ', '\t', '\n'], "");
    match (expected.lines().nth(equal), printed.lines().nth(equal)) {
        _ if printed.is_empty() => "It printed nothing.".into(),
        _ if unspaced(expected) == unspaced(printed) => "The output differs only in blanks or line breaks.".into(),
        _ if expected.eq_ignore_ascii_case(printed) => "The output differs only in capital letters.".into(),
        (Some(_), None) => format!("The output ends too early, after line {equal}."),
        (None, _) => "It printed more than was expected.".into(),
        _ => format!("The output differs in line {}.", equal + 1),
    }
}
