//! Guesses which of a project's programs its user wants to run.

use crate::heading;
use kp_workspace::File;

/// What the words of a path start with when its program is not the project's own, the least likely last.
const SIDELINES: [&[&str]; 3] = [
    &["example", "demo", "sample", "tutorial"],
    &["tool", "util", "script", "bench", "contrib", "vendor", "third", "fpmake"],
    &["test", "unittest", "backup"],
];
/// The same for a program to begin with, the likeliest first.
const BEGINNINGS: [&str; 5] = ["main", "hello", "basic", "simple", "quick"];

/// `project` is the name of the archive that the files came in.
pub fn choose<'a>(files: &'a [File], project: &str) -> Option<&'a File> {
    let project = letters(project);
    let rank = |file: &File| {
        let (path, stem) = (words(&file.name), heading::stem(&file.name));
        let has = |words: &[String], start: &str| words.iter().any(|word| word.starts_with(start));
        let sideline = SIDELINES.iter().rposition(|starts| starts.iter().any(|start| has(&path, start)));
        let is_namesake = stem.len() > 2 && project.starts_with(&letters(stem));
        let beginning = BEGINNINGS.iter().position(|start| has(&words(stem), start)).unwrap_or(BEGINNINGS.len());
        let is_project_file = [".lpr", ".dpr"].iter().any(|end| file.name.to_lowercase().ends_with(end));
        let depth = file.name.matches('/').count();
        (sideline, !is_namesake, depth, beginning, !is_project_file, file.name.to_lowercase())
    };
    files.iter().filter(|file| heading::is_program(file)).min_by_key(|file| rank(file))
}

fn letters(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// `tests/TOMLTestDecoder.lpr` has `tests`, `toml`, `test`, `decoder` and `lpr`.
fn words(path: &str) -> Vec<String> {
    let characters: Vec<char> = path.chars().collect();
    let mut words = vec![String::new()];
    for (index, &c) in characters.iter().enumerate() {
        let is_lower = |index: usize| characters.get(index).is_some_and(|c| c.is_lowercase());
        if !c.is_alphabetic() || c.is_uppercase() && (is_lower(index.wrapping_sub(1)) || is_lower(index + 1)) {
            words.push(String::new());
        }
        words.last_mut().filter(|_| c.is_alphabetic()).into_iter().for_each(|word| word.extend(c.to_lowercase()));
    }
    words
}
