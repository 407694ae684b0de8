//! Runs generated programs under several compilers and compares their output.
//!
//! Several programs become units of one executable, since starting and linking cost more than compiling one of them.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fmt, fs, io};

use crate::Program;

const MAIN: &str = "batch";
const SEPARATOR: &str = "=====\n";

#[derive(Clone, Debug)]
pub enum Compiler {
    Kpc { path: PathBuf, target: &'static str, level: &'static str },
    Fpc,
}

impl Compiler {
    /// Both targets, at `-O0` and at `-O2`.
    pub fn every_kpc(path: &Path) -> Vec<Compiler> {
        let ways = [("native", "-O0"), ("native", "-O2"), ("wasm", "-O0"), ("wasm", "-O2")];
        ways.map(|(target, level)| Compiler::Kpc { path: path.to_owned(), target, level }).into()
    }

    /// What the program prints, with the messages of any step that fails.
    fn output(&self, folder: &Path) -> io::Result<String> {
        let source = format!("{MAIN}.pas");
        match self {
            Compiler::Kpc { path, target, level } => {
                run(Command::new(path).args(["run", &source, "--time-limit", "120", "--target", target, level]), folder)
            }
            Compiler::Fpc => {
                let executable = folder.join(MAIN);
                fs::remove_file(&executable).ok();
                let messages = run(Command::new("fpc").args(["-B", "-v0e", "-l-", &source]), folder)?;
                if executable.exists() { run(&mut Command::new(executable), folder) } else { Ok(failure(&messages)) }
            }
        }
    }
}

impl fmt::Display for Compiler {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Compiler::Kpc { target, level, .. } => write!(f, "{target} {level}"),
            Compiler::Fpc => write!(f, "fpc"),
        }
    }
}

const FAILED: &str = "failed: ";

fn failure(messages: &str) -> String {
    format!("{FAILED}{}\n", messages.trim_start_matches(FAILED).replace('\n', " | "))
}

fn run(command: &mut Command, folder: &Path) -> io::Result<String> {
    let output = command.current_dir(folder).output()?;
    let (stdout, stderr) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    let ending = if output.status.success() { String::new() } else { failure(&format!("{} {stderr}", output.status)) };
    Ok(format!("{stdout}{ending}"))
}

/// A program on which the compilers disagree, or that fails.
#[derive(Debug)]
pub struct Difference {
    pub seed: u64,
    /// Each compiler with its version of the first line that differs.
    pub lines: Vec<(String, String)>,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "seed {}", self.seed)?;
        self.lines.iter().try_for_each(|(compiler, line)| writeln!(f, "  {compiler:>10}: {line}"))
    }
}

/// Compiles the programs of `seeds` together in `folder`.
pub fn compare(seeds: &[u64], compilers: &[Compiler], folder: &Path) -> io::Result<Vec<Difference>> {
    write_sources(seeds, folder)?;
    let mut outputs = Vec::new();
    for compiler in compilers {
        let output = compiler.output(folder)?;
        // A failure hides the programs after it.
        if output.contains(FAILED) && seeds.len() > 1 {
            let (first, second) = seeds.split_at(seeds.len() / 2);
            return Ok(compare(first, compilers, folder)?
                .into_iter()
                .chain(compare(second, compilers, folder)?)
                .collect());
        }
        outputs.push(output);
    }
    let differences = seeds.iter().enumerate().filter_map(|(index, &seed)| {
        let parts: Vec<_> = outputs.iter().map(|output| output.split(SEPARATOR).nth(index).unwrap_or("")).collect();
        let lines = first_difference(&parts)?;
        Some(Difference { seed, lines: compilers.iter().map(Compiler::to_string).zip(lines).collect() })
    });
    Ok(differences.collect())
}

fn write_sources(seeds: &[u64], folder: &Path) -> io::Result<()> {
    let main = folder.join(format!("{MAIN}.pas"));
    if let [seed] = seeds {
        return fs::write(main, Program::new(*seed).as_program());
    }
    let (mut names, mut calls) = (Vec::new(), String::new());
    for program in seeds.iter().copied().map(Program::new) {
        fs::write(folder.join(program.name() + ".pas"), program.as_unit())?;
        calls += &format!("  {}.Run; WriteLn('{}');\n", program.name(), SEPARATOR.trim_end());
        names.push(program.name());
    }
    fs::write(main, format!("uses {};\nbegin\n{calls}end.\n", names.join(", ")))
}

fn first_difference(outputs: &[&str]) -> Option<Vec<String>> {
    let mut readers: Vec<_> = outputs.iter().map(|output| output.lines()).collect();
    loop {
        let lines: Vec<_> = readers.iter_mut().map(Iterator::next).collect();
        if lines.iter().any(|line| *line != lines[0] || line.is_some_and(|line| line.contains(FAILED))) {
            return Some(lines.iter().map(|line| line.unwrap_or("(no more output)").to_owned()).collect());
        }
        lines.first()?.as_ref()?;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn differences_and_shared_failures_are_found() {
        assert_eq!(first_difference(&["a\nb\n", "a\nb\n"]), None);
        assert_eq!(first_difference(&["a\nb\n", "a\n"]), Some(vec!["b".into(), "(no more output)".into()]));
        assert!(first_difference(&[&failure("x"), &failure("x")]).is_some());
    }
}
