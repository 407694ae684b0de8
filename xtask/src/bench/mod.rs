//! `cargo xtask bench`: measures Kilopascal against fpc, and prints the tables of `docs/performance.md`.

mod compile_time;
mod growth;
mod measure;
mod run_time;
mod table;

use crate::step::{ask, command};
use anyhow::{Context, Result, bail};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, thread};

pub const USAGE: &str = "[PART...] [NAME...] [--rounds N] [--from FOLDER] [--kpc FILE]";
const FOLDER: &str = "tests/bench";
const DEFAULT_ROUNDS: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Part {
    Native,
    Wasmtime,
    Chromium,
    Compile,
    Growth,
}

const PARTS: [(&str, Part); 5] = [
    ("native", Part::Native),
    ("wasmtime", Part::Wasmtime),
    ("chromium", Part::Chromium),
    ("compile", Part::Compile),
    ("growth", Part::Growth),
];

pub fn part_names() -> Vec<&'static str> {
    PARTS.iter().map(|(name, _)| *name).collect()
}

/// What the command line asks for.
#[derive(PartialEq, Debug)]
struct Request {
    parts: Vec<Part>,
    /// The programs whose run time is wanted; all if there is none.
    names: Vec<String>,
    rounds: usize,
    programs: PathBuf,
    /// A compiler to measure in place of a fresh build.
    kpc: Option<PathBuf>,
}

impl Request {
    fn parse(words: &[&str]) -> Result<Request> {
        let mut request = Request {
            parts: Vec::new(),
            names: Vec::new(),
            rounds: DEFAULT_ROUNDS,
            programs: FOLDER.into(),
            kpc: None,
        };
        let mut words = words.iter().copied();
        while let Some(word) = words.next() {
            let mut value = || words.next().with_context(|| format!("{word} needs a value"));
            match word {
                "--rounds" => {
                    let rounds = value()?.parse().ok().filter(|&rounds| rounds > 0);
                    request.rounds = rounds.context("--rounds needs a positive number")?;
                }
                "--from" => request.programs = value()?.into(),
                "--kpc" => request.kpc = Some(value()?.into()),
                _ if word.starts_with('-') => bail!("unknown option {word}\nusage: cargo xtask bench {USAGE}"),
                _ => match PARTS.iter().find(|(name, _)| *name == word) {
                    Some(&(_, part)) => request.parts.push(part),
                    None => request.names.push(word.to_owned()),
                },
            }
        }
        if request.parts.is_empty() {
            let parts = PARTS.iter().map(|&(_, part)| part);
            request.parts = parts.filter(|part| request.names.is_empty() || run_time::PARTS.contains(part)).collect();
        }
        Ok(request)
    }
}

/// What every part works with.
struct Bench {
    request: Request,
    kpc: PathBuf,
    /// Where programs are built and run.
    scratch: PathBuf,
}

impl Bench {
    fn wants(&self, part: Part) -> bool {
        self.request.parts.contains(&part)
    }

    /// The command that builds `source` for `target` into `output`.
    fn kpc_build(&self, source: &Path, target: &str, output: &Path) -> Command {
        let mut build = command(&self.kpc, &["build", "--target", target]);
        build.arg(source).arg("-o").arg(output);
        build
    }

    fn fpc_build(&self, source: &Path, output: &Path) -> Command {
        let mut build = command("fpc", &["-v0"]);
        build.arg(format!("-FE{}", self.scratch.display())).arg(format!("-o{}", output.display())).arg(source);
        build
    }

    /// Writes the generated program of about `lines` lines.
    fn large_program(&self, lines: usize) -> Result<PathBuf> {
        let source = self.scratch.join(format!("large{lines}.pas"));
        let text = ask("python3", &[&format!("{FOLDER}/compile/gen_large.py"), &lines.to_string()]);
        fs::write(&source, text.context("cannot run python3, which generates the large programs")?)?;
        Ok(source)
    }
}

pub fn run(words: &[&str]) -> Result<()> {
    let request = Request::parse(words)?;
    let fpc = ask("fpc", &["-iV"]).context("the benchmarks compare with fpc, which is not installed")?;
    let kpc = match &request.kpc {
        Some(kpc) => kpc.clone(),
        None => crate::checks::build_kpc().map(|()| crate::target_folder().join("release/kpc"))?,
    };
    let scratch = std::path::absolute(crate::target_folder().join("bench"))?;
    fs::create_dir_all(&scratch)?;
    let bench = Bench { request, kpc: std::path::absolute(kpc)?, scratch };
    // A child's peak memory counts as at least this process's own, which building the site raises.
    let (compile_time, growth) = (compile_time::measure(&bench)?, growth::measure(&bench)?);
    let tables = [run_time::measure(&bench)?, compile_time, growth];
    println!("{}; fpc {fpc}; the best of {} rounds.", machine(), bench.request.rounds);
    tables.iter().flatten().for_each(|table| println!("\n{table}"));
    Ok(())
}

fn machine() -> String {
    let facts = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = facts.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let cores = thread::available_parallelism().map_or(1, usize::from);
    format!("{}, {cores} cores", model.map_or("An unknown processor", |(_, model)| model))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_alone_ask_for_run_times() {
        let request = Request::parse(&["sieve", "--rounds", "2"]).unwrap();
        assert_eq!((request.parts, request.names, request.rounds), (run_time::PARTS.to_vec(), vec!["sieve".into()], 2));
        assert_eq!(Request::parse(&[]).unwrap().parts.len(), PARTS.len());
        assert_eq!(Request::parse(&["compile"]).unwrap().parts, [Part::Compile]);
    }

    #[test]
    fn wrong_options_are_refused() {
        for words in [&["--rounds"][..], &["--rounds", "0"], &["--fast"]] {
            assert!(Request::parse(words).is_err(), "{words:?}");
        }
    }
}
