//! Reads a source's first words, to tell a program from a unit without asking the compiler.

use crate::bridge;
use kp_workspace::{File, Workspace};

const LONGEST_TITLE: usize = 80;

/// The first two words outside comments.
fn first_words(file: &File) -> Option<(String, String)> {
    let source = bridge::decode(&file.content)?.text;
    let (first, rest) = next_word(&source)?;
    Some((first.to_ascii_lowercase(), next_word(rest).map_or("", |(second, _)| second).to_owned()))
}

fn next_word(mut text: &str) -> Option<(&str, &str)> {
    loop {
        text = text.trim_start();
        let comment = [("{", "}"), ("(*", "*)"), ("//", "\n")].into_iter().find(|(open, _)| text.starts_with(open));
        let Some((_, close)) = comment else { break };
        text = text.split_once(close)?.1;
    }
    Some(text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(text.len())))
}

pub fn is_program(file: &File) -> bool {
    file.is_source()
        && first_words(file).is_some_and(|(first, _)| !["", "unit", "library", "package"].contains(&&*first))
}

/// The exercise's title, or the name in the main file's `program` line, or else that file's own name.
pub fn title(workspace: &Workspace) -> String {
    if let Some(exercise) = workspace.exercise.as_ref().filter(|exercise| !exercise.title.is_empty()) {
        return exercise.title.chars().take(LONGEST_TITLE).collect();
    }
    match workspace.file(&workspace.main).and_then(first_words) {
        Some((first, name)) if first == "program" && !name.is_empty() => name,
        _ => stem(&workspace.main).to_owned(),
    }
}

/// A file's name without its folder and extension.
pub fn stem(path: &str) -> &str {
    let name = path.rsplit('/').next().unwrap_or(path);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}
