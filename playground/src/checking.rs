//! Check: compiles and runs an exercise's trials out of sight. `kp_workspace::exercise` judges them.

use crate::bridge::{self, from_js, to_js};
use crate::files::{QUOTA, Quota};
use crate::heading;
use crate::run::{self, Status};
use crate::state::{Pane, State};
use kp_protocol::{Built, NamedBytes, Problem, Query, Severity};
use kp_workspace::exercise::{Ending, MAX_OUTPUT, Observed, Run, Trial, Verdict, is_solved};
use kp_workspace::{File, Workspace};
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "page-bridge")]
extern "C" {
    #[wasm_bindgen(catch)]
    async fn capture(launch: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = stopCapture)]
    pub fn stop_capture();
}

/// The last Check of the open workspace.
#[derive(Clone, Default)]
pub struct Results {
    pub findings: Vec<Finding>,
    /// No check is missing, as one is while they run and after Stop.
    pub is_complete: bool,
    /// The files as they were checked.
    pub files: Vec<File>,
}

#[derive(Clone, PartialEq)]
pub struct Finding {
    pub verdict: Verdict,
    pub input: String,
    pub args: String,
}

impl Results {
    pub fn is_solved(&self) -> bool {
        self.is_complete && is_solved(self.findings.iter().map(|finding| &finding.verdict))
    }
}

impl Finding {
    pub fn new(run: &Run, verdict: Verdict) -> Self {
        Self { verdict, input: run.input.clone(), args: run.args.clone() }
    }
}

// The types from here to `CaptureEnding` mirror those of `web/checker.ts`.

#[derive(Serialize)]
struct Launch<'a> {
    #[serde(with = "serde_bytes")]
    module: &'a [u8],
    args: Vec<String>,
    files: Vec<NamedBytes>,
    quota: Quota,
    capture: usize,
    stdin: &'a str,
    seconds: u32,
}

#[derive(Deserialize)]
struct Capture {
    ending: CaptureEnding,
    #[serde(with = "serde_bytes")]
    stdout: Vec<u8>,
    #[serde(with = "serde_bytes")]
    stderr: Vec<u8>,
}

#[derive(Deserialize)]
struct CaptureEnding {
    kind: String,
    code: Option<i32>,
    reason: Option<String>,
}

/// A spell of checking. Stop, Run and opening another workspace end it.
#[derive(Clone, Copy)]
pub struct Checker {
    state: &'static State,
    number: u32,
}

impl Checker {
    pub fn begin(state: &'static State) -> Option<Self> {
        state.make_way_for_run().then(|| {
            state.status.set(Status::Checking);
            Self { state, number: state.run_number.get_value() }
        })
    }

    fn is_current(self) -> bool {
        self.state.run_number.get_value() == self.number
    }

    pub fn end(self) {
        if self.is_current() {
            self.state.status.set(Status::Idle);
            bridge::run_has_ended();
        }
    }

    /// Shows each run to `take`, until that has seen enough. `None` if the checking was ended first.
    pub async fn observe(
        self,
        trials: Vec<Trial>,
        take: &mut dyn FnMut(&Run, Observed) -> ControlFlow<()>,
    ) -> Option<()> {
        for Trial { program, runs } in trials {
            let module = self.build(&program).await;
            for run in &runs {
                let observed = match &module {
                    _ if !self.is_current() => return None,
                    Ok(module) => execute(module, &program, run).await,
                    Err(ending) => Observed::silent(ending.clone()),
                };
                if self.is_current().then(|| take(run, observed))?.is_break() {
                    return Some(());
                }
            }
        }
        Some(())
    }

    async fn build(self, program: &Workspace) -> Result<Vec<u8>, Ending> {
        let built = self.state.ask_about(program, &program.main, Query::Build(run::host())).await;
        let Built { module, checked, .. } = built.map_err(|failure| Ending::NotCompiled(failure.to_string()))?;
        let errors = checked.problems.iter().filter(|problem| problem.severity == Severity::Error);
        module.ok_or_else(|| Ending::NotCompiled(errors.map(error_line).collect()))
    }
}

fn error_line(Problem { location, message, .. }: &Problem) -> String {
    format!("{}({},{}) {message}\n", location.path, location.range.start_line_number, location.range.start_column)
}

async fn execute(module: &[u8], program: &Workspace, run: &Run) -> Observed {
    let name = format!("/{}", heading::stem(&program.main));
    let launch = Launch {
        module,
        args: std::iter::once(name).chain(kp_workspace::split_arguments(&run.args)).collect(),
        files: program.files.iter().map(Into::into).collect(),
        quota: QUOTA,
        capture: MAX_OUTPUT,
        stdin: &run.input,
        seconds: run.seconds,
    };
    let captured = capture(to_js(&launch)).await.map_err(|error| bridge::error_message(&error));
    match captured.and_then(|value| from_js(value).ok_or_else(|| "The run ended without a result.".into())) {
        Ok(Capture { ending: CaptureEnding { kind, code, reason }, stdout, stderr }) => {
            let unfinished = if kind == "late" { Ending::TimedOut } else { Ending::Aborted(reason.unwrap_or(kind)) };
            Observed { ending: code.map_or(unfinished, Ending::Exit), stdout, stderr }
        }
        Err(reason) => Observed::silent(Ending::Aborted(reason)),
    }
}

impl State {
    pub fn check(&'static self) {
        let attempt = self.workspace.get_untracked();
        let Some(exercise) = attempt.exercise.clone().filter(|exercise| exercise.has_checks()) else { return };
        let Some(checker) = Checker::begin(self) else { return };
        let trials = exercise.trials(&attempt);
        self.pane.set(Pane::Task);
        self.results.set(Some(Results { files: attempt.files, ..Results::default() }));
        let change = |change: &mut dyn FnMut(&mut Results)| self.results.write().iter_mut().for_each(change);
        spawn_local(async move {
            let mut take = |run: &Run, observed| {
                let mut findings = run.judge(&observed).into_iter().map(|verdict| Finding::new(run, verdict));
                change(&mut |results| results.findings.extend(&mut findings));
                ControlFlow::Continue(())
            };
            if checker.observe(trials, &mut take).await.is_some() {
                change(&mut |results| results.is_complete = true);
                let is_solved = self.results.read_untracked().as_ref().is_some_and(Results::is_solved);
                exercise.tour.filter(|_| is_solved).into_iter().for_each(|step| self.tour.note_solved(step));
            }
            checker.end();
        });
    }

    /// Runs in the terminal on a check's input, which stays as the prepared input.
    pub fn run_as(&'static self, finding: &Finding) {
        self.edit(|workspace| (workspace.stdin, workspace.args) = (finding.input.clone(), finding.args.clone()));
        self.run();
    }
}
