//! The compiler's hints, for a page that has no command line.

/// Advice about an option, and what it comes to in the page.
const REWORDINGS: [(&str, &str); 1] = [("beside the program or in a folder given by -Fu", "in the workspace")];

/// `None` for a hint that only the command line can follow.
pub fn for_the_page(hint: &str) -> Option<String> {
    let hint = REWORDINGS.iter().fold(hint.to_owned(), |hint, (advice, instead)| hint.replace(advice, instead));
    // Between backticks stand the programmer's own words, where `-X` is a negative number.
    let prose = hint.split('`').step_by(2);
    let names_option = prose.flat_map(|text| text.split([' ', '('])).any(is_option);
    (!names_option).then_some(hint)
}

fn is_option(word: &str) -> bool {
    word.starts_with('-') && word.trim_start_matches('-').starts_with(|first: char| first.is_ascii_alphabetic())
}
