//! `kpc test`: finds tests, tries them in parallel and reports the results.

mod arguments;
mod console;
mod directives;
mod discover;
mod excerpt;
mod fpcunit;
mod outcome;
mod reports;
mod source;
mod trial;

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;

use anyhow::{Context, Result, ensure};

use crate::output::{self, Access};
use crate::target::Target;
pub use arguments::TestArguments;
use console::Console;
use discover::Test;
use outcome::{Outcome, Tally};
use trial::Setup;

/// Runs the tests with the compiler options `options`. The exit code is 1 if any failed.
pub fn run(arguments: &TestArguments, options: &[String]) -> Result<i32> {
    let mut tests = match &arguments.list {
        Some(list) => discover::listed(list, &arguments.paths)?,
        None => discover::in_paths(&arguments.paths)?,
    };
    ensure!(!tests.is_empty(), "no tests found");
    if let Some(shard) = arguments.shard {
        tests = shard.select(tests);
    }
    let runs: Vec<_> = tests.iter().flat_map(|test| arguments.target.each().iter().map(move |&t| (test, t))).collect();
    let options = &[options, &discover::shared_unit_options(&arguments.paths)].concat();
    let setup = Setup { kpc: std::env::current_exe().context("cannot find kpc itself")?, options, arguments };

    let mut console = Console::new(runs.len(), arguments.verbose);
    let outcomes = try_all(&runs, &setup, &mut console);
    console.finish(&outcomes);
    if let Some(path) = &arguments.junit {
        output::write_file(path, &reports::junit(&outcomes)?, Access::Data)?;
    }
    if let Some(path) = &arguments.json {
        output::write_file(path, &reports::json(&outcomes)?, Access::Data)?;
    }
    Ok(i32::from(Tally::of(&outcomes).failed > 0))
}

/// The outcomes in the order of `runs`, however the work was scheduled.
fn try_all(runs: &[(&Test, Target)], setup: &Setup, console: &mut Console) -> Vec<Outcome> {
    let jobs = setup.arguments.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let next = &AtomicUsize::new(0);
    let mut results = vec![Vec::new(); runs.len()];
    std::thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for sender in std::iter::repeat_n(sender, jobs.min(runs.len())) {
            scope.spawn(move || {
                loop {
                    let index = next.fetch_add(1, Ordering::Relaxed);
                    let Some(&(test, target)) = runs.get(index) else { break };
                    sender.send((index, trial::run(test, target, setup))).ok();
                }
            });
        }
        for (index, outcomes) in receiver {
            console.show(&outcomes);
            results[index] = outcomes;
        }
    });
    results.into_iter().flatten().collect()
}
