//! The child process in which a link's program runs, with the playground's environment and limits. The current folder
//! holds the workspace's files, and the parent is left to remove it.

use std::fs;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};
use clap::Args;
use kp_workspace::{MAX_BYTES, MAX_FILES};

use crate::host::wasm::World;
use crate::host::{self, Launch, Limits, Quota, confine};
use crate::target::Target;

pub const COMMAND: &str = "link-guest";
/// As in `worker/src/project.rs`.
const MEMORY_LIMIT: u64 = 1 << 30;
const DOS_SCREEN: (u16, u16) = (80, 25);

#[derive(Debug, Args)]
pub struct Arguments {
    program: PathBuf,
    #[arg(long)]
    target: Target,
    #[arg(long, default_value_t = MEMORY_LIMIT)]
    memory: u64,
    #[arg(long, value_parser = host::seconds)]
    time: Option<Duration>,
    #[arg(long = "dir")]
    folders: Vec<PathBuf>,
    #[arg(last = true)]
    arguments: Vec<String>,
}

pub fn run(Arguments { program, target, memory, time, folders, arguments }: Arguments) -> Result<i32> {
    let path = Path::new("/").join(program.file_name().unwrap_or_default());
    if target == Target::Wasm {
        let quota = Some(Quota { files: MAX_FILES as u64, bytes: MAX_BYTES as u64 });
        let launch = Launch { path, arguments, folders, limits: Limits { time, memory: Some(memory) } };
        let world = World { folder: "/".into(), variables: variables("/"), quota };
        return host::wasm::run_in(world, &fs::read(program)?, &launch);
    }
    let current = std::env::current_dir()?;
    let mut command = host::native::command(&program, Some(memory))?;
    command.arg0(path).args(arguments).env_clear().envs(variables(&current.to_string_lossy()));
    confine::confine(&program, &[vec![current], folders].concat(), MAX_BYTES as u64)?;
    Err(command.exec()).context("cannot start the program")
}

/// Those of `playground/web/runner.ts`, but for the canvas.
fn variables(folder: &str) -> Vec<(String, String)> {
    let (columns, lines) = host::terminal_size().unwrap_or(DOS_SCREEN);
    let variables = [
        ("PWD", folder.to_owned()),
        ("TERM", "xterm".to_owned()),
        ("COLUMNS", columns.to_string()),
        ("LINES", lines.to_string()),
        ("KP_UTC_OFFSET", host::utc_offset().to_string()),
    ];
    variables.map(|(name, value)| (name.to_owned(), value)).into()
}
