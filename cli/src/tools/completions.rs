//! `kpc completions`: a script that makes a shell complete kpc's commands and options.

use clap::{Args, Command};
use clap_complete::Shell;

use crate::output;

#[derive(Debug, Args)]
pub struct Arguments {
    /// The shell that will read the script
    shell: Shell,
}

pub fn run(arguments: &Arguments, mut kpc: Command) -> i32 {
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut kpc, "kpc", &mut script);
    output::print(script);
    0
}
