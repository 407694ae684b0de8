//! Taking the text of options apart, and putting paths and macros into it.

use std::path::Path;

/// `option` with the paths in it taken as relative to `folder`.
pub fn relative_to(folder: &Path, option: &str) -> String {
    let rebased = ["-Fu", "-Fi", "-Fl", "-Fo", "-I"].into_iter().find_map(|prefix| {
        let paths = option.strip_prefix(prefix)?.split(';').map(|path| folder.join(path).display().to_string());
        Some(prefix.to_owned() + &paths.collect::<Vec<_>>().join(";"))
    });
    rebased.unwrap_or_else(|| option.to_owned())
}

/// Splits at blanks that are outside quotes, and drops the quotes.
pub fn words(text: &str) -> Vec<String> {
    kp_workspace::split_arguments(text)
}

/// `text` with each `$(NAME)` replaced by its `value`.
pub fn substitute_macros(mut text: &str, value: impl Fn(&str) -> anyhow::Result<String>) -> anyhow::Result<String> {
    let mut out = String::new();
    while let Some((before, (name, after))) =
        text.split_once("$(").and_then(|(a, rest)| Some((a, rest.split_once(')')?)))
    {
        out.extend([before, &value(name)?]);
        text = after;
    }
    Ok(out + text)
}

pub(super) fn first_and_rest(text: &str) -> Option<(char, &str)> {
    let mut letters = text.chars();
    Some((letters.next()?, letters.as_str()))
}
