//! Runs commands for their time and memory.

use anyhow::{Context, Result, ensure};
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use wait4::Wait4;

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// User and system time, of all threads and children.
    pub cpu_seconds: f64,
    pub megabytes: f64,
}

impl Cost {
    /// A disturbance only ever adds to a time, so the least is the truest.
    fn best(self, other: Cost) -> Cost {
        Cost {
            seconds: self.seconds.min(other.seconds),
            cpu_seconds: self.cpu_seconds.min(other.cpu_seconds),
            megabytes: self.megabytes.max(other.megabytes),
        }
    }
}

/// Runs `command` in `folder`, where it must succeed, and gives its cost and its output.
pub fn run(command: &mut Command, folder: &Path) -> Result<(Cost, String)> {
    let [output, errors] = ["output.txt", "errors.txt"].map(|name| folder.join(name));
    command.current_dir(folder).stdin(Stdio::null()).stdout(File::create(&output)?).stderr(File::create(&errors)?);
    let start = Instant::now();
    let ended = command.spawn().with_context(|| format!("cannot start {command:?}"))?.wait4()?;
    let cost = Cost {
        seconds: start.elapsed().as_secs_f64(),
        cpu_seconds: (ended.rusage.utime + ended.rusage.stime).as_secs_f64(),
        megabytes: ended.rusage.maxrss as f64 / 1e6,
    };
    let read = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    ensure!(ended.status.success(), "{command:?} failed ({}):\n{}{}", ended.status, read(&output)?, read(&errors)?);
    Ok((cost, read(&output)?))
}

/// The best cost of each contestant. They take turns, so that a slow spell of the machine falls on all alike.
pub fn race<T>(rounds: usize, contestants: &mut [T], run: impl Fn(&mut T) -> Result<Cost>) -> Result<Vec<Cost>> {
    let mut best = contestants.iter_mut().map(&run).collect::<Result<Vec<_>>>()?;
    for _ in 1..rounds {
        for (contestant, best) in contestants.iter_mut().zip(&mut best) {
            *best = best.best(run(contestant)?);
        }
    }
    Ok(best)
}

/// A race of commands whose output does not matter.
pub fn race_commands(rounds: usize, commands: &mut [Command], folder: &Path) -> Result<Vec<Cost>> {
    race(rounds, commands, |command| Ok(run(command, folder)?.0))
}
