//! The child process that compiles a workspace to a module, so that a source on which the compiler loops or crashes
//! takes nothing else with it. The module goes to standard output, and errors to standard error.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use std::process::Command;

use anyhow::Result;
use kp_workspace::Workspace;

use super::compile::compile;
use crate::exit_code::COMPILE_ERROR;
use crate::output;
use crate::target::Target;

pub const COMMAND: &str = "link-builder";

/// `scratch` is a folder that outlives the child.
pub fn command(workspace: &Workspace, scratch: &Path) -> Result<Command> {
    let input = scratch.join("workspace.json");
    fs::write(&input, serde_json::to_vec(workspace)?)?;
    let mut command = Command::new(std::env::current_exe()?);
    command.arg(COMMAND).stdin(File::open(input)?);
    Ok(command)
}

pub fn run() -> Result<i32> {
    let mut json = Vec::new();
    io::stdin().read_to_end(&mut json)?;
    let module = compile(&Workspace::from_json(&json)?, Target::Wasm, &[])?;
    Ok(module.map(output::print).map_or(COMPILE_ERROR, |()| 0))
}
