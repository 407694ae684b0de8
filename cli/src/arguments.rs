//! The shape of the command line. Options spelled as fpc's are taken out before clap sees the rest.

use std::ffi::OsString;
use std::fmt;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use serde::Serialize;

use crate::make;
use crate::testing::Shard;
use crate::tools::{completions, links, ppudump, rstconv, serve};

/// The commands whose short options are their own, and not the compiler's.
const WITHOUT_COMPILER_OPTIONS: [&str; 7] =
    ["build-rtl", "completions", "fpcmake", "make", "ppudump", "rstconv", "serve"];

const COMPILER_OPTIONS: &str = "\
Compiler options, spelled as fpc's:
  -M<mode>            Language mode: fpc, objfpc, delphi, delphiunicode, tp, iso, extendedpascal, macpas
  -O0 -O1 -O2         Optimisation level
  -Cr -Co -Ci -CR     Range, overflow, I/O and object checks (-Cr- turns one off)
  --checked           Those checks but -CR, and stop at any misuse of the heap
  -gh                 List the memory that is not freed at the end
  -Sh -Sa -Sew        AnsiStrings, assertions, warnings as errors
  -d<name> -u<name>   Define or undefine a symbol
  -Fu<dir> -Fi<dir>   Search a folder for units, or for include files
  -Fl<dir> -k<words>  Search a folder for libraries; pass words to the linker
  -FE<dir> -o<file>   Put the output in a folder, or name it
  -FU<dir> -B         Put compiled units in a folder; compile every unit again
  -v0 -vw -vn -vh     Show only errors; show warnings, notes, hints
  -Tlinux -Twasi      The same as --target native or wasm
  -iV -iTO -iTP       Print the fpc version followed, the target system or its processor
  @<file> -n          Read more options from a file; do not read kpc.cfg or fpc.cfg";

/// Kilopascal: a Free Pascal compatible compiler for WebAssembly and x86-64 Linux.
#[derive(Debug, Parser)]
#[command(
    name = "kpc",
    version,
    override_usage = "kpc <COMMAND> [OPTIONS]\n       kpc [OPTIONS] <FILE>     (as fpc: the same as `kpc build`)",
    after_help = COMPILER_OPTIONS
)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
    /// Of a Lazarus project, the build mode to use
    #[arg(long, alias = "bm", global = true, value_name = "NAME", hide_short_help = true)]
    pub build_mode: Option<String>,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Compile a program and run it
    #[command(after_help = COMPILER_OPTIONS)]
    Run(RunArguments),
    /// Compile a program to an executable or a WebAssembly module
    #[command(after_help = COMPILER_OPTIONS)]
    Build(BuildArguments),
    /// Report the errors and warnings of a program or unit
    #[command(after_help = COMPILER_OPTIONS)]
    Check(CheckArguments),
    /// Run Pascal test programs and FPCUnit suites
    #[command(after_help = COMPILER_OPTIONS)]
    Test(TestArguments),
    /// Format source files
    Fmt(FmtArguments),
    /// Serve an editor by the Language Server Protocol
    #[command(after_help = COMPILER_OPTIONS)]
    Lsp(LspArguments),
    /// Build, install or clean what a Makefile.fpc describes
    Make(make::Arguments),
    /// Write a GNU Makefile for a Makefile.fpc
    Fpcmake(make::makefile::Arguments),
    /// Show what a compiled unit holds
    Ppudump(ppudump::Arguments),
    /// Turn string files into a .po file for translators
    Rstconv(rstconv::Arguments),
    /// Print a playground link that holds some files
    Share(links::ShareArguments),
    /// Serve the playground on this machine
    Serve(serve::Arguments),
    /// Print the script that makes a shell complete kpc's commands
    Completions(completions::Arguments),
    /// Precompile a run-time library, for use through the variable KPC_RTL
    BuildRtl(BuildRtlArguments),
}

impl Command {
    /// The file that this command compiles.
    pub fn file_mut(&mut self) -> Option<&mut PathBuf> {
        match self {
            Command::Run(RunArguments { file, .. })
            | Command::Build(BuildArguments { file, .. })
            | Command::Check(CheckArguments { file, .. }) => Some(file),
            _ => None,
        }
    }
}

#[derive(Debug, Args)]
pub struct RunArguments {
    /// A Pascal program, a Lazarus project, a share link, or a .wasm module built earlier
    pub file: PathBuf,
    /// What to compile to [default: wasm]
    #[arg(long)]
    pub target: Option<Target>,
    /// Let a wasm program reach this folder too; it always has the current one
    #[arg(long = "dir", value_name = "FOLDER")]
    pub folders: Vec<PathBuf>,
    /// Stop the program after this long, with exit code 124
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// Refuse the program more memory than this
    #[arg(long, value_name = "MEGABYTES", value_parser = clap::value_parser!(u32).range(1..))]
    pub memory_limit: Option<u32>,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    pub arguments: Vec<String>,
}

#[derive(Debug, Args)]
pub struct BuildArguments {
    /// A Pascal program or unit, or a Lazarus project
    pub file: PathBuf,
    /// What to compile to [default: native]
    #[arg(long)]
    pub target: Option<Target>,
    /// Print a listing instead, or write it to the file that -o names
    #[arg(long, value_name = "LISTING")]
    pub emit: Option<Listing>,
    /// How to show errors and warnings
    #[arg(long, default_value = "text")]
    pub format: Format,
}

#[derive(Debug, Args)]
pub struct CheckArguments {
    /// A Pascal program or unit, or a Lazarus project
    pub file: PathBuf,
    /// How to show errors and warnings
    #[arg(long, default_value = "text")]
    pub format: Format,
}

#[derive(Debug, Args)]
pub struct TestArguments {
    /// Test files, or folders to search for them
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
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
    /// The time that a test has to run, unless its %TIMEOUT says otherwise
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "30")]
    pub time_limit: Duration,
    /// The memory that a running test may use
    #[arg(long, value_name = "MEGABYTES", value_parser = clap::value_parser!(u32).range(1..), default_value = "2048")]
    pub memory_limit: u32,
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

#[derive(Debug, Args)]
pub struct FmtArguments {
    /// Files, folders to search for them, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Change nothing: list the files that would change, and fail if there are any
    #[arg(long)]
    pub check: bool,
}

#[derive(Debug, Args)]
pub struct LspArguments {
    /// The program that units and include files belong to [default: one nearby that uses them]
    pub main: Option<PathBuf>,
    /// Changes nothing; some editors always pass it
    #[arg(long)]
    pub stdio: bool,
}

#[derive(Debug, Args)]
pub struct BuildRtlArguments {
    /// The library's sources, with units.txt
    pub folder: PathBuf,
    /// The file to write
    #[arg(short, value_name = "FILE")]
    pub output: PathBuf,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Target {
    /// A WASI preview 1 module
    Wasm,
    /// A static x86-64 Linux executable
    Native,
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Target::Wasm => "wasm",
            Target::Native => "native",
        })
    }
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Listing {
    /// The optimised intermediate representation
    Ir,
    /// WebAssembly text
    Wat,
    /// x86-64 instructions
    Asm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For people, on standard error
    Text,
    /// One JSON document on standard output
    Json,
}

/// Parses a positive number of seconds.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}

/// A command line in two parts.
#[derive(Debug, Default)]
pub struct Split {
    /// What clap parses, starting with the program's name and a command.
    pub own: Vec<OsString>,
    /// The options in fpc's spelling.
    pub compiler: Vec<String>,
    /// No command was given, so kpc stands in for fpc.
    pub as_fpc: bool,
}

/// Separates the options in fpc's spelling from the rest. Without a command, the command is `build`.
pub fn split(words: impl IntoIterator<Item = OsString>) -> Split {
    let mut words = words.into_iter();
    let mut split = Split::default();
    split.own.extend(words.next());
    while let Some(word) = words.next() {
        let takes_everything =
            word == "--" || WITHOUT_COMPILER_OPTIONS.iter().any(|it| word == *it) && split.own.len() == 1;
        match word.to_str() {
            _ if takes_everything => split.own.extend([word].into_iter().chain(&mut words)),
            Some("-?") => split.own.push("--help".into()),
            Some("-o") => split.compiler.push(format!("-o{}", words.next().unwrap_or_default().display())),
            Some(option) if is_compiler_option(option) => split.compiler.push(option.to_owned()),
            _ => split.own.push(word),
        }
    }
    let is_command =
        |word: &str| Command::has_subcommand(word) || ["help", "-h", "--help", "-V", "--version"].contains(&word);
    split.as_fpc = split.own.get(1).map_or(!split.compiler.is_empty(), |first| !first.to_str().is_some_and(is_command));
    if split.as_fpc {
        split.own.insert(1, "build".into());
    }
    split
}

impl Split {
    pub fn takes_compiler_options(&self) -> bool {
        self.own.get(1).is_some_and(|command| ["run", "build", "check", "test", "lsp"].iter().any(|it| command == *it))
    }
}

fn is_compiler_option(word: &str) -> bool {
    match word.as_bytes() {
        b"-h" | b"-V" | [b'-', b'j', ..] => false,
        b"--checked" => true,
        [b'-', letter, ..] => letter.is_ascii_alphabetic(),
        [first, ..] => *first == b'@',
        [] => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(line: &str, own: &str, compiler: &str) {
        let words = |text: &str| text.split_whitespace().map(OsString::from).collect::<Vec<_>>();
        let found = split(words(line));
        assert_eq!((found.own, found.compiler.join(" ").as_str()), (words(own), compiler));
    }

    #[test]
    fn a_file_alone_means_build() {
        check("kpc -O2 a.pas @more -o out", "kpc build a.pas", "-O2 @more -oout");
    }

    #[test]
    fn a_programs_arguments_are_left_alone() {
        check("kpc run -Cr a.pas -- -O2 @x", "kpc run a.pas -- -O2 @x", "-Cr");
    }

    #[test]
    fn own_short_options_stay() {
        check("kpc test -j2 -O0 tests", "kpc test -j2 tests", "-O0");
        check("kpc build-rtl rtl -o out", "kpc build-rtl rtl -o out", "");
    }
}
