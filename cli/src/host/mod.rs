//! Runs compiled programs: modules under wasmtime, executables as child processes.

mod code_cache;
pub mod confine;
mod launch;
pub mod native;
mod os;
pub mod process;
mod quota;
mod terminal;
pub mod wasm;

pub use launch::{Launch, Limits, seconds};
pub use os::{limit_memory, terminal_size, utc_offset};
pub use quota::Quota;
