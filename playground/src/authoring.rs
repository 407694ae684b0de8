//! Makes an exercise from the open workspace, which is its solution: records the output, and tries the result before
//! a pupil has to.

use crate::checking::{Checker, Finding};
use kp_workspace::exercise::{Draft, Exercise, Run, Status};
use kp_workspace::{Workspace, link};
use std::ops::ControlFlow;

#[derive(Clone)]
pub enum Outcome {
    Made { fragment: String, caution: Option<&'static str> },
    Refused { reason: String, finding: Option<Finding> },
}

fn refused(reason: &str, finding: Option<Finding>) -> Option<Outcome> {
    Some(Outcome::Refused { reason: reason.to_owned(), finding })
}

/// Fills in the outputs of `draft`. `None` if the checking was stopped.
pub async fn make(checker: Checker, solution: &Workspace, draft: &mut Draft) -> Option<Outcome> {
    if draft.task.trim().is_empty() {
        return refused("Write the task first.", None);
    }
    let model = draft.model_attempt(solution);
    if let Some(finding) = record(checker, &model, draft.exercise(solution), draft).await? {
        let reason = "Your solution fails, so its output cannot be recorded. If it reads a file, pupils must get that.";
        return refused(reason, Some(finding));
    }
    let exercise = draft.exercise(solution);
    if let Some(finding) = first_failure(checker, &exercise, &model).await? {
        let reason = match finding.verdict.diff.is_empty() {
            true => "Your solution does not pass.",
            false => "Your solution prints something else each time. Does it use the clock or Randomize?",
        };
        return refused(reason, Some(finding));
    }
    let handout = draft.handout(solution);
    let caution = if !exercise.has_checks() {
        Some("The exercise has no checks.")
    } else if first_failure(checker, &exercise, &handout).await?.is_none() {
        Some("What pupils get already passes every check. Make sure that it does not hold your solution.")
    } else if solution.exercise.as_ref().is_some_and(|old| changes_an_answer(old, &exercise)) {
        Some("Some expected output is not what it was in the exercise that you opened. Is your program a solution?")
    } else {
        None
    };
    match link::encode(&handout) {
        Ok(fragment) => Some(Outcome::Made { fragment, caution }),
        Err(error) => refused(&error.to_string(), None),
    }
}

/// Gives the first run that fails, if one does.
async fn record(checker: Checker, model: &Workspace, exercise: Exercise, draft: &mut Draft) -> Option<Option<Finding>> {
    let trials = Exercise { suites: Vec::new(), ..exercise }.trials(model);
    let (mut checks, mut failure) = (draft.checks.iter_mut(), None);
    let mut take = |run: &Run, observed| {
        failure = run.mishap(&observed).map(|verdict| Finding::new(run, verdict));
        let Some(check) = checks.next().filter(|_| failure.is_none()) else { return ControlFlow::Break(()) };
        check.output = observed.printed();
        ControlFlow::Continue(())
    };
    checker.observe(trials, &mut take).await.map(|()| failure)
}

async fn first_failure(checker: Checker, exercise: &Exercise, attempt: &Workspace) -> Option<Option<Finding>> {
    let mut failure = None;
    let mut take = |run: &Run, observed| {
        let failed = run.judge(&observed).into_iter().find(|verdict| verdict.status == Status::Failed);
        failure = failed.map(|verdict| Finding::new(run, verdict));
        if failure.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    checker.observe(exercise.trials(attempt), &mut take).await.map(|()| failure)
}

fn changes_an_answer(old: &Exercise, new: &Exercise) -> bool {
    let mut pairs = old.checks.iter().flat_map(|old| new.checks.iter().map(move |new| (old, new)));
    pairs.any(|(old, new)| old.input == new.input && old.args == new.args && old.output.trim() != new.output.trim())
}
