//! Runs other programs: announced, and under a time limit.

use anyhow::{Context, Result, bail};
use std::ffi::OsStr;
use std::process::{Command, Stdio};
use std::time::Duration;
use wait_timeout::ChildExt;

/// A command from its words.
pub fn command(program: impl AsRef<OsStr>, arguments: &[&str]) -> Command {
    let mut command = Command::new(program);
    command.args(arguments);
    command
}

/// Says what is about to happen, then runs `command` for at most `minutes`.
pub fn run(what: &str, minutes: u64, command: &mut Command) -> Result<()> {
    eprintln!("==> {what}");
    let program = command.get_program().to_string_lossy().into_owned();
    let mut child = command.spawn().with_context(|| format!("{what}: cannot start {program}"))?;
    match child.wait_timeout(Duration::from_secs(60 * minutes))? {
        Some(status) if status.success() => Ok(()),
        Some(status) => bail!("{what}: {program} failed ({status})"),
        None => {
            child.kill()?;
            child.wait()?;
            bail!("{what}: {program} did not finish within {minutes} min")
        }
    }
}

/// The output of a command that only reports something, if it is there and succeeds.
pub fn ask(program: impl AsRef<OsStr>, arguments: &[&str]) -> Option<String> {
    let output = command(program, arguments).stdin(Stdio::null()).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
