//! Runs compiled programs: modules under wasmtime, executables as child processes.

mod code_cache;
pub mod native;
mod os;
pub mod process;
mod terminal;
pub mod wasm;

pub use os::limit_memory;

use std::path::PathBuf;
use std::time::Duration;

/// The exit code of a program that was stopped at its time limit, as `timeout` gives it.
pub const TIMED_OUT: i32 = 124;

/// What a running program may use up.
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    pub time: Option<Duration>,
    /// In bytes. Past it an allocation fails, which the program sees as run-time error 203.
    pub memory: Option<u64>,
}

/// How to start a program.
#[derive(Debug)]
pub struct Launch {
    /// The path that the program takes for its own.
    pub path: PathBuf,
    pub arguments: Vec<String>,
    /// The folders that a module can reach besides the current one.
    pub folders: Vec<PathBuf>,
    pub limits: Limits,
}

fn report_timeout(limit: Duration) {
    crate::output::error(format_args!("the program was stopped at its time limit of {} s", limit.as_secs_f64()));
}
