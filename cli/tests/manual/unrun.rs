//! Commands that a test cannot run are checked against what the project defines.

use std::{fs, process};

use crate::command::Command;

/// These build the project or reach the network. Any other needs `no-run`, so that nothing is skipped by accident.
const NEVER_RUN: [&str; 6] = ["cargo", "npm", "node", "git", "curl", "fpc"];

/// `was_meant_to_run` is false in a `no-run` block.
pub fn check(command: &Command, was_meant_to_run: bool) -> Result<(), String> {
    let programs = command.programs();
    let is_excused =
        |words: &Vec<&str>| NEVER_RUN.contains(&words[0]) || matches!(words[..], ["kpc", "serve" | "lsp", ..]);
    if was_meant_to_run && !programs.iter().any(is_excused) {
        return Err(format!("`{}` needs a tool that the test does not run; mark the block `no-run`", command.line));
    }
    match programs.iter().find_map(|words| unknown_word(words)) {
        Some(word) => Err(format!("`{}`: the project has no `{word}`", command.line)),
        None => Ok(()),
    }
}

fn read(path: &str) -> String {
    fs::read_to_string(crate::repository().join(path)).unwrap()
}

fn unknown_word<'a>(words: &[&'a str]) -> Option<&'a str> {
    let unless = |is_known: bool, word| (!is_known).then_some(word);
    match *words {
        ["cargo", "xtask", task, ..] => unless(read("xtask/src/main.rs").contains(&format!("[\"{task}\"")), task),
        ["cargo", ..] => words.windows(2).find_map(|pair| match *pair {
            ["-p", package] => unless(read("Cargo.lock").contains(&format!("name = \"{package}\"")), package),
            ["--path", folder] => unless(crate::repository().join(folder).join("Cargo.toml").is_file(), folder),
            _ => None,
        }),
        ["npm", "run", script, ..] => unless(read("package.json").contains(&format!("\"{script}\":")), script),
        [kpc, name, ref rest @ ..] if kpc.ends_with("kpc") && !name.contains(['.', '@']) && !name.starts_with('-') => {
            let help = process::Command::new(env!("CARGO_BIN_EXE_kpc")).args(["help", name]).output().unwrap();
            let text = String::from_utf8_lossy(&help.stdout);
            let mut options = rest.iter().take_while(|word| **word != "--").filter(|word| word.starts_with("--"));
            let unknown = options.find(|option| !text.contains(option.split('=').next().unwrap_or_default()));
            unless(help.status.success(), name).or(unknown.copied())
        }
        _ => None,
    }
}
