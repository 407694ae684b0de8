//! Grades share links by an exercise's checks. `kp_workspace::exercise` judges them, as it does in the page.
//!
//! Compiling and running are each a child process, with nothing of this machine but what the page would give.

use std::fmt::Write;
use std::path::Path;
use std::process::Stdio;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, ensure};
use kp_workspace::exercise::{self, DiffLine, Ending, Exercise, Observed, Run, Side, Trial};
use kp_workspace::{Workspace, link};

use super::arguments::{Targets, TestArguments};
use super::excerpt;
use super::outcome::{Outcome, Status, Verdict};
use super::roster::{self, Entry};
use super::trial::{COMPILE_MEMORY, COMPILE_TIME, describe};
use crate::exit_code::{COMPILE_ERROR, TIMED_OUT};
use crate::host::{self, process};
use crate::links::{Stage, builder};
use crate::output;
use crate::target::Target;

pub struct Grader {
    /// The teacher's, which replaces that of every link.
    exercise: Option<Exercise>,
    seconds: Option<u32>,
    /// In bytes.
    memory: Option<u64>,
}

impl Grader {
    /// `options` are the compiler options on the command line itself.
    pub fn new(arguments: &TestArguments, options: &[String]) -> Result<Self> {
        let unfit = [
            ("--target", !matches!(arguments.target, Targets::Wasm)),
            ("--list", arguments.list.is_some()),
            ("--dir", !arguments.folders.is_empty()),
            ("--fail-on-leaks", arguments.fail_on_leaks),
        ];
        let given = unfit.into_iter().find(|(_, is_given)| *is_given).map(|(name, _)| name);
        if let Some(option) = given.or(options.first().map(String::as_str)) {
            anyhow::bail!("`{option}` does not apply to links, which are checked as in the playground");
        }
        Ok(Grader {
            exercise: arguments.exercise.as_deref().map(teachers_exercise).transpose()?,
            seconds: arguments.time_limit.map(|limit| limit.as_secs_f64().ceil() as u32),
            memory: arguments.memory_limit.map(|megabytes| u64::from(megabytes) << 20),
        })
    }

    /// An outcome for each check, or a single failure if the link cannot be graded.
    pub fn grade(&self, entry: &Entry) -> Vec<Outcome> {
        let outcome = |case, verdict, seconds| Outcome {
            file: entry.name.clone(),
            case,
            target: Target::Wasm,
            must_fail: false,
            is_link: true,
            verdict,
            note: None,
            seconds,
        };
        let trials = match self.trials(entry) {
            Ok(trials) => trials,
            Err(reason) => return vec![outcome(None, Verdict::failed(reason, ""), 0.0)],
        };
        let mut outcomes = Vec::new();
        for Trial { program, runs } in trials {
            let module = build(&program).unwrap_or_else(|error| Err(Ending::Aborted(format!("{error:#}"))));
            for (index, run) in runs.iter().enumerate() {
                let started = Instant::now();
                let observed = match &module {
                    Ok(module) => self.execute(&program, module, run),
                    // The compiler's messages are shown once.
                    Err(Ending::NotCompiled(_)) if index > 0 => {
                        Ok(Observed::silent(Ending::NotCompiled(String::new())))
                    }
                    Err(ending) => Ok(Observed::silent(ending.clone())),
                };
                let observed = observed.unwrap_or_else(|error| Observed::silent(Ending::Aborted(format!("{error:#}"))));
                let verdicts = run.judge(&observed);
                let seconds = started.elapsed().as_secs_f64() / verdicts.len() as f64;
                let input = if module.is_ok() { run.input.as_str() } else { "" };
                outcomes.extend(verdicts.iter().map(|it| outcome(Some(it.name.clone()), reported(it, input), seconds)));
            }
        }
        outcomes
    }

    fn trials(&self, entry: &Entry) -> Result<Vec<Trial>, String> {
        let attempt = link::decode(entry.link.as_ref()?).map_err(|why| format!("The link cannot be opened. {why}"))?;
        let exercise = self.exercise.as_ref().or(attempt.exercise.as_ref()).filter(|it| it.has_checks());
        let mut trials = exercise.ok_or("The link has no checks. Name an exercise with --exercise.")?.trials(&attempt);
        for run in trials.iter_mut().flat_map(|trial| &mut trial.runs) {
            run.seconds = self.seconds.unwrap_or(run.seconds);
        }
        Ok(trials)
    }

    fn execute(&self, program: &Workspace, module: &[u8], run: &Run) -> Result<Observed> {
        let stage = Stage::new(&Workspace { stdin: run.input.clone(), ..program.clone() }, Target::Wasm, module)?;
        let limit = Duration::from_secs(run.seconds.into());
        // The child keeps the time, so that translating the module does not count against the program.
        let mut command = stage.command(host::Limits { time: Some(limit), memory: self.memory }, &[])?;
        command.args(kp_workspace::split_arguments(&run.args));
        if run.input.is_empty() {
            command.stdin(Stdio::null());
        }
        let started = Instant::now();
        let process::Finished { ending, stdout, stderr } = process::capture(&mut command, limit + COMPILE_TIME)?;
        let ending = match ending {
            process::Ending::Code(TIMED_OUT) if started.elapsed() >= limit => Ending::TimedOut,
            process::Ending::Code(code) => Ending::Exit(code),
            process::Ending::TimedOut => Ending::TimedOut,
            other => Ending::Aborted(describe(other, limit)),
        };
        Ok(Observed { ending, stdout, stderr })
    }
}

fn teachers_exercise(source: &Path) -> Result<Exercise> {
    let [entry] = roster::read(&[source.to_owned()])?.try_into().map_err(|_| anyhow!("--exercise takes one link"))?;
    let link = entry.link.map_err(|why| anyhow!("--exercise has no link: {why}"))?;
    let workspace = link::decode(&link).map_err(|why| anyhow!("the link of --exercise cannot be opened. {why}"))?;
    ensure!(
        workspace.draft.is_none(),
        "the link of --exercise is to a solution; use the link that was made for pupils"
    );
    workspace.exercise.filter(Exercise::has_checks).context("the link of --exercise has no checks")
}

/// The module, or why there is none.
fn build(program: &Workspace) -> Result<Result<Vec<u8>, Ending>> {
    let scratch = output::scratch_folder()?;
    let mut command = builder::command(program, scratch.path())?;
    host::limit_memory(&mut command, COMPILE_MEMORY);
    let finished = process::capture(&mut command, COMPILE_TIME).context("cannot start the compiler")?;
    let messages = String::from_utf8_lossy(&finished.stderr);
    Ok(match finished.ending {
        process::Ending::Code(0) => Ok(finished.stdout),
        process::Ending::Code(COMPILE_ERROR) => Err(Ending::NotCompiled(messages.into_owned())),
        other => {
            Err(Ending::NotCompiled(format!("The compiler failed: {}\n{messages}", describe(other, COMPILE_TIME))))
        }
    })
}

fn reported(verdict: &exercise::Verdict, input: &str) -> Verdict {
    let status = match verdict.status {
        exercise::Status::Passed => return Verdict::PASSED,
        exercise::Status::Failed => Status::Failed,
        exercise::Status::Skipped => Status::Skipped,
    };
    let mut detail = String::from(if verdict.diff.is_empty() { "" } else { "--- expected\n+++ actual\n" });
    for DiffLine { side, parts } in &verdict.diff {
        let sign = match side {
            Side::Expected | Side::Missing => '-',
            Side::Printed | Side::Extra => '+',
            Side::Both | Side::Gap => ' ',
        };
        writeln!(detail, "{sign}{}", parts.concat()).ok();
    }
    detail.extend(verdict.detail.lines().flat_map(|line| [line, "\n"]));
    detail.extend(excerpt::head(input.as_bytes()).lines().flat_map(|line| ["input: ", line, "\n"]));
    Verdict { status, reason: verdict.reason.clone(), detail }
}
