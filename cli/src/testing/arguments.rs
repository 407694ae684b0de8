//! The options of `kpc test`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueEnum};

use super::discover::Shard;
use crate::host::seconds;
use crate::target::Target;

#[derive(Debug, Args)]
pub struct TestArguments {
    /// Test files, or folders to search for them; or share links to grade, .link files, or lists of links
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Grade the links by the checks of this link or .link file, and not by their own
    #[arg(long, value_name = "LINK")]
    pub exercise: Option<PathBuf>,
    /// Where to run each test
    #[arg(long, default_value = "wasm")]
    pub target: Targets,
    /// Run only the tests that this file names, one a line, relative to PATH
    #[arg(long, value_name = "FILE")]
    pub list: Option<PathBuf>,
    /// Run only the I-th of N equal parts of the tests
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    /// How many tests run at once [default: one for each processor]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Write the results as JSON
    #[arg(long, value_name = "FILE")]
    pub json: Option<PathBuf>,
    /// The time that a test has to run, unless its %TIMEOUT says otherwise [default: 30, or the exercise's]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// The memory that a running test may use [default: 2048, or 1024 for a link]
    #[arg(long, value_name = "MEGABYTES", value_parser = clap::value_parser!(u32).range(1..))]
    pub memory_limit: Option<u32>,
    /// Let wasm tests reach this folder besides their scratch folder
    #[arg(long = "dir", value_name = "FOLDER")]
    pub folders: Vec<PathBuf>,
    /// Compile with -gh, and fail the tests that leave memory unfreed
    #[arg(long)]
    pub fail_on_leaks: bool,
    /// List the tests that pass too
    #[arg(long)]
    pub verbose: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Targets {
    Wasm,
    Native,
    Both,
}

impl Targets {
    pub fn each(self) -> &'static [Target] {
        match self {
            Targets::Wasm => &[Target::Wasm],
            Targets::Native => &[Target::Native],
            Targets::Both => &[Target::Wasm, Target::Native],
        }
    }
}
