//! Answers `-i`, with which build scripts ask what compiler they have.

use super::identity::{CPU, OS, VERSION};
use super::options::Refusal;

const SUMMARY: &str = concat!(
    "Kilopascal ",
    env!("CARGO_PKG_VERSION"),
    ", compatible with Free Pascal 3.2.2\nTargets: x86_64-linux, wasm32-wasi"
);

const ANSWERS: [(&str, &str); 8] = [
    ("V", VERSION),
    ("W", VERSION),
    // The release date of that version.
    ("D", "2021/05/15"),
    ("SO", std::env::consts::OS),
    ("SP", std::env::consts::ARCH),
    ("TO", OS),
    ("TP", CPU),
    ("t", "Linux\nWASI"),
];

/// One answer for each of `questions`, which run together as in `-iVTO`.
pub(super) fn answers(mut questions: &str) -> Result<Vec<&'static str>, Refusal> {
    let mut answers = if questions.is_empty() { vec![SUMMARY] } else { Vec::new() };
    while !questions.is_empty() {
        let found = ANSWERS.iter().find_map(|(question, answer)| Some((questions.strip_prefix(question)?, *answer)));
        let (rest, answer) = found.ok_or(Refusal::Unsupported("-i answers V, W, D, SO, SP, TO, TP and t"))?;
        answers.push(answer);
        questions = rest;
    }
    Ok(answers)
}
