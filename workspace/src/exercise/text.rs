//! A program's output as the text that is compared and shown.

use std::fmt::Write;

const ESCAPE: char = '\x1b';
const MOST_LINES: usize = 20;
const MOST_CHARACTERS: usize = 2000;

/// What a reader would see: no colours or cursor movements, no blanks at the end of a line, no empty lines at the end.
/// Other control characters, and bytes that are not UTF-8, become `\xNN`. Doing it twice changes nothing more.
pub fn plain(bytes: &[u8]) -> String {
    let mut decoded = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        decoded.push_str(chunk.valid());
        chunk.invalid().iter().for_each(|&byte| escape(byte.into(), &mut decoded));
    }
    let mut text = String::with_capacity(decoded.len());
    for line in without_terminal_commands(&decoded).split('\n') {
        for c in line.trim_end_matches([' ', '\t', '\r']).chars() {
            if c.is_control() && c != '\t' { escape(c.into(), &mut text) } else { text.push(c) }
        }
        text.push('\n');
    }
    text.truncate(text.trim_end_matches('\n').len());
    text
}

fn escape(code: u32, text: &mut String) {
    write!(text, "\\x{code:02X}").ok();
}

/// Drops each `ESC [`, with its parameters and its final letter, which is how Crt works the terminal.
fn without_terminal_commands(text: &str) -> String {
    let mut pieces = text.split(ESCAPE);
    let mut kept = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let command = piece.strip_prefix('[').map(|rest| rest.trim_start_matches(|c| (' '..='?').contains(&c)));
        match command.and_then(|rest| rest.strip_prefix(|c| ('@'..='~').contains(&c))) {
            Some(rest) => kept.push_str(rest),
            None => kept.extend([ESCAPE].into_iter().chain(piece.chars())),
        }
    }
    kept
}

/// The start of `bytes`, short enough to show.
pub fn excerpt(bytes: &[u8]) -> String {
    let mut text = plain(bytes);
    let after_lines = text.match_indices('\n').nth(MOST_LINES - 1).map(|(at, _)| at + 1);
    let after_characters = text.char_indices().nth(MOST_CHARACTERS).map(|(at, _)| at);
    if let Some(end) = after_lines.into_iter().chain(after_characters).min() {
        text.replace_range(end.., "…");
    }
    text
}
