//! A scratch folder with a workspace's files and its compiled program, ready for one run.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use kp_workspace::Workspace;
use tempfile::TempDir;

use super::guest;
use crate::host::Limits;
use crate::output::{self, Access};
use crate::target::Target;

const FILES: &str = "files";
const INPUT: &str = "input";

/// Removes the folder when dropped.
pub struct Stage {
    scratch: TempDir,
    target: Target,
    program: PathBuf,
}

impl Stage {
    /// `image` is the module or the executable.
    pub fn new(workspace: &Workspace, target: Target, image: &[u8]) -> Result<Stage> {
        let scratch = output::scratch_folder()?;
        for file in &workspace.files {
            output::write_file_and_folders(&scratch.path().join(FILES).join(&file.name), &file.content, Access::Data)?;
        }
        if !workspace.stdin.is_empty() {
            fs::write(scratch.path().join(INPUT), &workspace.stdin)?;
        }
        let program = scratch.path().join("program").join(Path::new(&workspace.main).file_stem().unwrap_or_default());
        output::write_file_and_folders(&program, image, Access::Executable)?;
        Ok(Stage { scratch, target, program })
    }

    /// Runs the program, on the workspace's input if it has any. Add the program's arguments to it.
    ///
    /// A memory limit replaces the playground's. A time limit is for a module only, and counts from its start.
    /// `folders` are granted besides the workspace.
    pub fn command(&self, Limits { time, memory }: Limits, folders: &[PathBuf]) -> Result<Command> {
        let mut command = Command::new(std::env::current_exe()?);
        command.args([guest::COMMAND, "--target", &self.target.to_string()]).arg(&self.program);
        command.args(memory.map(|bytes| format!("--memory={bytes}")));
        command.args(time.map(|time| format!("--time={}", time.as_secs_f64())));
        for folder in folders {
            command.arg("--dir").arg(std::path::absolute(folder)?);
        }
        command.arg("--").current_dir(self.scratch.path().join(FILES));
        let input = self.scratch.path().join(INPUT);
        if input.exists() {
            command.stdin(fs::File::open(input)?);
        }
        Ok(command)
    }
}
