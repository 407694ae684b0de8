//! Runs the built `kpc` in a folder of its own.

#![allow(dead_code, reason = "each test crate uses a part")]
#![allow(clippy::unwrap_used, reason = "this is test code, though outside a test function")]

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const TARGETS: [&str; 2] = ["wasm", "native"];

/// The repository's `tests` folder.
pub fn corpus() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests")
}

/// A temporary folder with source files.
pub struct Project {
    folder: tempfile::TempDir,
    pub cache: tempfile::TempDir,
}

#[derive(Debug)]
pub struct Output {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Project {
        let project = Project { folder: tempfile::tempdir().unwrap(), cache: tempfile::tempdir().unwrap() };
        for (name, text) in files {
            fs::create_dir_all(project.path(name).parent().unwrap()).unwrap();
            fs::write(project.path(name), text).unwrap();
        }
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs `kpc` with the words of `line`.
    pub fn kpc(&self, line: &str) -> Output {
        self.kpc_reading(line, "")
    }

    /// For words with spaces in them.
    pub fn kpc_with(&self, words: &[&str]) -> Output {
        self.output(Command::new(env!("CARGO_BIN_EXE_kpc")).args(words), "")
    }

    pub fn kpc_reading(&self, line: &str, input: &str) -> Output {
        self.output(Command::new(env!("CARGO_BIN_EXE_kpc")).args(line.split_whitespace()), input)
    }

    /// Runs a program of the system, with the words of `line` after the first.
    pub fn tool(&self, line: &str) -> Output {
        let mut words = line.split_whitespace();
        self.output(Command::new(words.next().unwrap()).args(words), "")
    }

    /// Runs a program that `kpc` has built.
    pub fn execute(&self, name: &str) -> Output {
        self.output(&mut Command::new(self.path(name)), "")
    }

    pub fn output(&self, command: &mut Command, input: &str) -> Output {
        command.current_dir(self.folder.path()).env_remove("CLICOLOR_FORCE").env("KPC_CACHE", self.cache.path());
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Output { code: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

impl Output {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn prints(self, stdout: &str) -> Self {
        assert_eq!(self.stdout, stdout, "{}", self.stderr);
        self
    }

    /// Standard output contains `part`.
    #[track_caller]
    pub fn shows(self, part: &str) -> Self {
        assert!(self.stdout.contains(part), "no `{part}` in:\n{}{}", self.stdout, self.stderr);
        self
    }

    /// Standard error contains `part`.
    #[track_caller]
    pub fn complains(self, part: &str) -> Self {
        assert!(self.stderr.contains(part), "no `{part}` in:\n{}", self.stderr);
        self
    }
}
