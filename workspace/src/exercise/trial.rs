//! What has to be compiled and run to check an attempt.

use super::{Check, Exercise, suite};
use crate::{File, Workspace, file};

/// One program, to be compiled once and run several times, each time with fresh copies of its files.
#[derive(Clone, Debug)]
pub struct Trial {
    pub program: Workspace,
    pub runs: Vec<Run>,
}

#[derive(Clone, Debug)]
pub struct Run {
    pub name: String,
    /// The whole of standard input.
    pub input: String,
    /// As [`Workspace::args`].
    pub args: String,
    pub seconds: u32,
    /// `None` for the run of the suites, which reports on each test.
    pub(super) expected: Option<String>,
}

impl Exercise {
    /// Of `attempt`, only the files and the choice of the main one count.
    pub fn trials(&self, attempt: &Workspace) -> Vec<Trial> {
        let mut trials = Vec::new();
        if !self.checks.is_empty() {
            let main = self.main.as_ref().unwrap_or(&attempt.main);
            let runs = self.checks.iter().enumerate().map(|(index, check)| self.run_of(index, check)).collect();
            trials
                .push(Trial { program: self.program(attempt.files.iter().collect(), self.files.clone(), main), runs });
        }
        if !self.suites.is_empty() {
            let given = [self.files.clone(), vec![suite::runner(&self.suites)]].concat();
            let own = attempt.files.iter().filter(|own| !suite::FRAMEWORK.iter().any(|unit| could_be_unit(own, unit)));
            let program = self.program(own.collect(), given, suite::RUNNER);
            let run = Run { name: "The tests".into(), expected: None, ..self.run_of(0, &Check::default()) };
            trials.push(Trial { program, runs: vec![run] });
        }
        trials
    }

    fn run_of(&self, index: usize, check: &Check) -> Run {
        let mut input = check.input.clone();
        // As if it had been typed, so that a program that waits for a line's end finds one.
        if !input.is_empty() && !input.ends_with('\n') {
            input.push('\n');
        }
        Run {
            name: if check.name.is_empty() { format!("Check {}", index + 1) } else { check.name.clone() },
            input,
            args: check.args.clone(),
            seconds: self.time_limit(),
            expected: Some(check.output.clone()),
        }
    }

    fn program(&self, own: Vec<&File>, mut given: Vec<File>, main: &str) -> Workspace {
        let own = own.into_iter().filter(|own| !given.iter().any(|given| could_replace(own, given)));
        let mut files: Vec<File> = own.cloned().collect();
        files.append(&mut given);
        Workspace { files, options: self.options, ..Workspace::new(File::new(main, "")) }
    }
}

/// Whether the compiler or the program might find `own` when it looks for `given`.
fn could_replace(own: &File, given: &File) -> bool {
    file::names_clash(&own.name.to_ascii_lowercase(), &given.name.to_ascii_lowercase())
        || given.is_source() && could_be_unit(own, given.stem())
        || given.is_pascal() && own.is_pascal() && own.base_name().eq_ignore_ascii_case(given.base_name())
}

fn could_be_unit(file: &File, unit: &str) -> bool {
    (file.is_source() || file.has_extension(&["ppu"])) && file.stem().eq_ignore_ascii_case(unit)
}
