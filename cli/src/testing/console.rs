//! Shows a test run to a person: progress, each failure as it happens, and a digest by folder or by link.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::io::{self, IsTerminal};
use std::time::Instant;

use super::outcome::{Outcome, Status, Tally};
use crate::output::{self, BAD, DOUBTFUL, GOOD, paint};

const CLEAR_LINE: &str = "\r\x1b[K";
/// A log gets a progress line after this many runs.
const LOG_INTERVAL: usize = 200;

pub struct Console {
    runs: usize,
    finished: usize,
    tally: Tally,
    started: Instant,
    verbose: bool,
    colour: bool,
    /// Whether progress is one line that is redrawn.
    live: bool,
}

impl Console {
    /// A console for `runs` pairs of a file and a target.
    pub fn new(runs: usize, verbose: bool) -> Self {
        let (colour, live) = (output::wants_colour(&io::stdout()), io::stderr().is_terminal());
        Console { runs, finished: 0, tally: Tally::default(), started: Instant::now(), verbose, colour, live }
    }

    /// Shows the outcomes of one run.
    pub fn show(&mut self, outcomes: &[Outcome]) {
        self.finished += 1;
        if self.live {
            output::eprint(CLEAR_LINE);
        }
        for outcome in outcomes {
            self.tally.add(outcome);
            if self.verbose || outcome.case.is_some() && !outcome.is_link || outcome.verdict.status != Status::Passed {
                output::print(self.describe(outcome));
            }
        }
        if self.finished < self.runs && (self.live || self.finished.is_multiple_of(LOG_INTERVAL)) {
            let end = if self.live { "" } else { "\n" };
            output::eprint(format!("[{}/{}] {}{end}", self.finished, self.runs, self.counts()));
        }
    }

    /// Shows the digest and the totals.
    pub fn finish(&self, outcomes: &[Outcome]) {
        let seconds = self.started.elapsed().as_secs_f64();
        let table =
            if outcomes.iter().any(|outcome| outcome.is_link) { self.marks(outcomes) } else { digest(outcomes) };
        output::print(format!("\n{table}\n{} in {seconds:.1} s\n", self.counts()));
    }

    /// A line for each link, with how many of its checks passed.
    fn marks(&self, outcomes: &[Outcome]) -> String {
        let width = outcomes.iter().map(|outcome| outcome.file.chars().count()).max().unwrap_or(0);
        let line = |checks: &[Outcome]| {
            let (Tally { passed, failed, .. }, first) = (Tally::of(checks), &checks[0]);
            let label = self.label(if failed == 0 && passed > 0 { Status::Passed } else { Status::Failed });
            let mark =
                first.case.as_ref().map_or(first.verdict.reason.clone(), |_| format!("{passed}/{}", passed + failed));
            format!("{label} {:<width$}  {mark}\n", first.file)
        };
        outcomes.chunk_by(|a, b| a.file == b.file).map(line).collect()
    }

    fn label(&self, status: Status) -> String {
        let (label, style) = match status {
            Status::Passed => ("PASS", GOOD),
            Status::Failed => ("FAIL", BAD),
            Status::Skipped => ("SKIP", DOUBTFUL),
        };
        paint(label, style, self.colour).to_string()
    }

    fn counts(&self) -> String {
        let Tally { passed, failed, skipped } = self.tally;
        format!("{passed} passed, {failed} failed, {skipped} skipped")
    }

    fn describe(&self, outcome: &Outcome) -> String {
        let verdict = &outcome.verdict;
        let case = outcome.case.as_ref().map(|case| format!(" {case}")).unwrap_or_default();
        let colon = if verdict.reason.is_empty() { "" } else { ": " };
        let label = self.label(verdict.status);
        let mut text = format!("{label} {}{case} [{}]{colon}{}\n", outcome.file, outcome.target, verdict.reason);
        let is_diff = verdict.detail.starts_with("--- ");
        for line in verdict.detail.lines() {
            let style = if line.starts_with('-') { BAD } else { GOOD };
            writeln!(text, "    {}", paint(line, style, self.colour && is_diff && line.starts_with(['-', '+']))).ok();
        }
        if let Some(note) = &outcome.note {
            writeln!(text, "    note: {note}").ok();
        }
        text
    }
}

/// A table of how many passed in each folder on each target, valid programs and those to reject apart.
fn digest(outcomes: &[Outcome]) -> String {
    let mut rows = BTreeMap::<_, [Tally; 2]>::new();
    for outcome in outcomes {
        for (is_total, folder) in [(false, outcome.folder()), (true, "total")] {
            rows.entry((outcome.target, is_total, folder)).or_default()[usize::from(outcome.must_fail)].add(outcome);
        }
    }
    let width = rows.keys().map(|(_, _, folder)| folder.chars().count()).fold("folder".len(), usize::max);
    let row = |target: &str, folder: &str, [valid, reject]: [String; 2]| {
        format!("{target:<6}  {folder:<width$}  {valid:>18}  {reject:>18}\n")
    };
    let mut table = row("target", "folder", ["valid".to_owned(), "to reject".to_owned()]);
    table
        .extend(rows.iter().map(|((target, _, folder), tallies)| row(&target.to_string(), folder, tallies.map(share))));
    table
}

fn share(tally: Tally) -> String {
    // Rounded down, so that 100% means all.
    match (tally.passed * 1000).checked_div(tally.total()) {
        Some(permille) => format!("{}/{} {:>3}.{}%", tally.passed, tally.total(), permille / 10, permille % 10),
        None => "-".to_owned(),
    }
}
