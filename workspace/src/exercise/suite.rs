//! Runs FPCUnit suites by a program of our own, `suite_runner.pas`, and reads its report.
//!
//! The report names all tests first and is written as they run, so a test that loops or halts takes the blame, and
//! the results before it stand.

use super::judge::{Status, Verdict};
use crate::File;

pub const RUNNER: &str = "kp_suite_runner.pas";
/// The library's units that an attempt must not replace.
pub const FRAMEWORK: [&str; 6] = ["fpcunit", "testregistry", "testutils", "testdecorator", "sysutils", "classes"];
/// Starts each line of the report, among whatever else is printed.
const MARK: &str = "\x1eFPCUnit ";
const MOST_TESTS: usize = 1000;

pub fn runner(suites: &[String]) -> File {
    let units: String = suites.iter().map(|name| format!(", {}", File::new(name, "").stem())).collect();
    File::new(RUNNER, include_str!("suite_runner.pas").replacen("{suites}", &units, 1))
}

/// `mishap` is the failure of the run as a whole, whose name is `name`.
pub fn verdicts(name: &str, stdout: &[u8], mishap: Option<Verdict>) -> Vec<Verdict> {
    let failed = |name: &str, reason: &str| Verdict::new(name, Status::Failed, reason, b"");
    let (mut waiting, mut verdicts) = (Vec::new(), Vec::new());
    let (mut running, mut is_complete) = (None, false);
    let stdout = String::from_utf8_lossy(stdout);
    for (word, text) in stdout.lines().filter_map(|line| line.strip_prefix(MARK)?.split_once(' ')) {
        match word {
            "test" if waiting.len() < MOST_TESTS => waiting.push(text),
            "start" if verdicts.len() < MOST_TESTS => {
                waiting.iter().position(|name| *name == text).map(|index| waiting.remove(index));
                running = Some(Verdict::new(text, Status::Passed, "", b""));
            }
            "fail" | "skip" => {
                let status = if word == "skip" { Status::Skipped } else { Status::Failed };
                running = running.map(|test| Verdict::new(&test.name, status, text, b""));
            }
            "end" => verdicts.extend(running.take()),
            "done" => is_complete = true,
            _ => {}
        }
    }
    let mishap = mishap.or_else(|| match is_complete && running.is_none() {
        true => verdicts.is_empty().then(|| failed(name, "No test ran. A suite has to call RegisterTest.")),
        false => Some(failed(name, "The program ended before the tests did.")),
    });
    verdicts.extend(mishap.map(|it| Verdict { name: running.map_or_else(|| name.into(), |test| test.name), ..it }));
    verdicts.extend(waiting.into_iter().map(|name| failed(name, "It was not reached.")));
    verdicts
}
