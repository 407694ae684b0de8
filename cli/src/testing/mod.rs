//! `kpc test`: finds tests, tries them in parallel and reports the results.

mod arguments;
mod console;
mod directives;
mod discover;
mod excerpt;
mod fpcunit;
mod grading;
mod outcome;
mod reports;
mod roster;
mod source;
mod trial;

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;

use anyhow::{Context, Result, ensure};

use crate::output::{self, Access};
pub use arguments::TestArguments;
use console::Console;
use grading::Grader;
use outcome::{Outcome, Tally};
use trial::Setup;

/// `options` are the compiler options, and `typed` those of them that no configuration file gave. The exit code is 1 if
/// any test failed.
pub fn run(arguments: &TestArguments, options: &[String], typed: &[String]) -> Result<i32> {
    let has_links = arguments.exercise.is_some() || arguments.paths.iter().any(|path| roster::holds_links(path));
    let outcomes = if has_links { grade_links(arguments, typed)? } else { try_programs(arguments, options)? };
    if let Some(path) = &arguments.junit {
        output::write_file(path, &reports::junit(&outcomes)?, Access::Data)?;
    }
    if let Some(path) = &arguments.json {
        output::write_file(path, &reports::json(&outcomes)?, Access::Data)?;
    }
    Ok(i32::from(Tally::of(&outcomes).failed > 0))
}

fn try_programs(arguments: &TestArguments, options: &[String]) -> Result<Vec<Outcome>> {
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
    Ok(try_all(&runs, arguments, &|&(test, target)| trial::run(test, target, &setup)))
}

fn grade_links(arguments: &TestArguments, options: &[String]) -> Result<Vec<Outcome>> {
    let grader = Grader::new(arguments, options)?;
    let mut entries = roster::read(&arguments.paths)?;
    ensure!(!entries.is_empty(), "no links found");
    if arguments.exercise.is_none() && entries.len() > 1 {
        output::eprint("Note: each link is graded by the checks that it carries. Name your own with --exercise.\n");
    }
    if let Some(shard) = arguments.shard {
        entries = shard.select(entries);
    }
    Ok(try_all(&entries, arguments, &|entry| grader.grade(entry)))
}

/// Shows the outcomes, and gives them in the order of `runs`, however the work was scheduled.
fn try_all<T: Sync>(
    runs: &[T],
    arguments: &TestArguments,
    try_one: &(dyn Fn(&T) -> Vec<Outcome> + Sync),
) -> Vec<Outcome> {
    let mut console = Console::new(runs.len(), arguments.verbose);
    let jobs = arguments.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let next = &AtomicUsize::new(0);
    let mut results = vec![Vec::new(); runs.len()];
    std::thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for sender in std::iter::repeat_n(sender, jobs.min(runs.len())) {
            scope.spawn(move || {
                loop {
                    let index = next.fetch_add(1, Ordering::Relaxed);
                    let Some(run) = runs.get(index) else { break };
                    sender.send((index, try_one(run))).ok();
                }
            });
        }
        for (index, outcomes) in receiver {
            console.show(&outcomes);
            results[index] = outcomes;
        }
    });
    let outcomes = results.concat();
    console.finish(&outcomes);
    outcomes
}
