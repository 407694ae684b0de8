//! Any exercise that a link can hold is shared again unchanged, and judges any output without a panic.
//!
//! The input is a workspace's JSON, then a zero byte, then what the program printed.

#![no_main]

use kp_workspace::exercise::{Draft, Ending, Observed, Status};
use kp_workspace::{Workspace, link};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (json, printed) = bytes.split_at(bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len()));
    let Some(workspace) = Workspace::from_json(json).ok().filter(|it| it.validate().is_ok()) else { return };
    let again = link::encode(&workspace).expect("a small workspace should fit a link");
    assert_eq!(link::decode(&again).as_ref(), Ok(&workspace));
    assert!(Draft::of(&workspace).handout(&workspace).draft.is_none());

    let Some(mut exercise) = workspace.exercise.clone() else { return };
    let observed = Observed { stdout: printed.get(1..).unwrap_or_default().into(), ..Observed::silent(Ending::Exit(0)) };
    for run in exercise.trials(&workspace).iter().flat_map(|trial| &trial.runs) {
        let verdicts = run.judge(&observed);
        assert!(!verdicts.is_empty());
        for verdict in &verdicts {
            let texts = [&verdict.name, &verdict.reason, &verdict.detail];
            let mut texts = texts.into_iter().chain(verdict.diff.iter().flat_map(|line| &line.parts));
            assert!(texts.all(|text| !text.contains(|c: char| c.is_control() && c != '\n' && c != '\t')));
        }
    }

    // What is recorded from an output accepts that output.
    exercise.suites.clear();
    exercise.checks.iter_mut().for_each(|check| check.output = observed.printed());
    for run in exercise.trials(&workspace).iter().flat_map(|trial| &trial.runs) {
        assert!(run.mishap(&observed).is_some() || run.judge(&observed)[0].status == Status::Passed);
    }
});
