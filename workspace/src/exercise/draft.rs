//! A teacher's notes for an exercise, kept with the solution, and the making of the pupils' workspace from them.
//!
//! That workspace is built up from nothing, and not cut down from the solution. So a file gets into it only by its
//! [`Role`], and no field that is added to workspaces later can give a solution away.

use super::{Check, Exercise};
use crate::{File, Workspace};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub title: String,
    pub task: String,
    pub checks: Vec<Check>,
    /// By file name. See [`Draft::role`] for the files that are not here.
    pub roles: Vec<(String, Role)>,
    pub seconds: Option<u32>,
}

/// What pupils get of one of the teacher's files.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    LeftOut,
    /// This text in its place.
    Starter(String),
    Given,
}

impl Draft {
    /// The draft that `solution` has, or one for the exercise that it solves, or else a new one.
    pub fn of(solution: &Workspace) -> Self {
        if let Some(draft) = &solution.draft {
            return draft.clone();
        }
        if let Some(Exercise { title, task, checks, files, seconds, .. }) = solution.exercise.clone() {
            let roles = files.into_iter().map(|file| (file.name, Role::Given)).collect();
            return Self { title, task, checks, roles, seconds };
        }
        let first = Check { input: solution.stdin.clone(), args: solution.args.clone(), ..Check::default() };
        Self { checks: Vec::from_iter((!solution.files.iter().any(is_suite)).then_some(first)), ..Self::default() }
    }

    /// Unless the teacher chose otherwise, suites are given, the main file and the units that suites name start
    /// empty, and all else is left out.
    pub fn role(&self, solution: &Workspace, file: &File) -> Role {
        let is_main = file.name == solution.main;
        let is_tested = || solution.files.iter().any(|suite| is_suite(suite) && has_word(suite, file.stem()));
        match self.roles.iter().find(|(name, _)| *name == file.name) {
            Some((_, role)) if !is_main || *role != Role::LeftOut => role.clone(),
            _ if is_suite(file) => Role::Given,
            _ if is_main || file.is_source() && is_tested() => Role::Starter(skeleton(file)),
            _ => Role::LeftOut,
        }
    }

    pub fn set_role(&mut self, name: &str, role: Role) {
        self.roles.retain(|(old, _)| old != name);
        self.roles.push((name.to_owned(), role));
    }

    /// The solution as a pupil could hand it in: without the data files that pupils do not get.
    pub fn model_attempt(&self, solution: &Workspace) -> Workspace {
        let mut attempt = solution.clone();
        attempt.files.retain(|file| file.is_pascal() || self.role(solution, file) != Role::LeftOut);
        attempt
    }

    pub fn exercise(&self, solution: &Workspace) -> Exercise {
        let given = solution.files.iter().filter(|file| self.role(solution, file) == Role::Given);
        let files: Vec<File> = given.cloned().collect();
        Exercise {
            title: self.title.trim().to_owned(),
            task: self.task.trim_end().to_owned(),
            checks: self.checks.clone(),
            suites: files.iter().filter(|file| is_suite(file)).map(|file| file.name.clone()).collect(),
            main: files.iter().any(|file| file.name == solution.main).then(|| solution.main.clone()),
            files,
            options: solution.options,
            seconds: self.seconds,
            tour: None,
        }
    }

    /// What pupils get.
    pub fn handout(&self, solution: &Workspace) -> Workspace {
        let handed = |file: &File| match self.role(solution, file) {
            Role::LeftOut => None,
            Role::Starter(text) => Some(File::new(&file.name, text)),
            Role::Given => Some(file.clone()),
        };
        Workspace {
            files: solution.files.iter().filter_map(handed).collect(),
            args: self.checks.first().map(|check| check.args.clone()).unwrap_or_default(),
            options: solution.options,
            exercise: Some(self.exercise(solution)),
            ..Workspace::new(File::new(&solution.main, ""))
        }
    }
}

/// Whether `file` is a unit that registers FPCUnit tests.
pub fn is_suite(file: &File) -> bool {
    is_unit(file) && has_word(file, "testregistry")
}

/// An empty file of the same kind, which takes nothing from `file` but its name.
pub fn skeleton(file: &File) -> String {
    match file {
        _ if is_unit(file) => format!("unit {};\n\ninterface\n\nimplementation\n\nend.\n", file.stem()),
        _ if file.is_pascal() && !file.is_source() => String::new(),
        _ => "program Exercise;\n\nbegin\n  \nend.\n".to_owned(),
    }
}

fn is_unit(file: &File) -> bool {
    file.is_source() && words(&file.content).next().is_some_and(|word| word.eq_ignore_ascii_case(b"unit"))
}

fn has_word(file: &File, wanted: &str) -> bool {
    words(&file.content).any(|word| word.eq_ignore_ascii_case(wanted.as_bytes()))
}

/// The names and keywords outside comments and strings. A dotted name is one word.
fn words(mut source: &[u8]) -> impl Iterator<Item = &[u8]> {
    const SKIPPED: [(&[u8], &[u8]); 4] = [(b"{", b"}"), (b"(*", b"*)"), (b"//", b"\n"), (b"'", b"'")];
    std::iter::from_fn(move || {
        loop {
            let length = source.iter().take_while(|byte| byte.is_ascii_alphanumeric() || b"_.".contains(byte)).count();
            if length > 0 {
                return source.split_off(..length);
            }
            let skipped = SKIPPED.iter().find(|(open, _)| source.starts_with(open));
            source = source.get(1..)?;
            if let Some((_, close)) = skipped {
                source = &source[source.windows(close.len()).position(|it| it == *close)? + close.len()..];
            }
        }
    })
}
