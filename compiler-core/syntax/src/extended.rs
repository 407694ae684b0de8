//! Finds `{$extended double}`, which chooses the run-time library and so must be known before anything is compiled.

use crate::lexer::{Lexeme, lexeme_at};
use crate::token::TokenKind;

/// Whether the directive stands before, or straight after, the header of this source. Conditions are not looked at.
pub fn asks_for_double_extended(text: &[u8]) -> bool {
    let (mut start, mut is_in_header) = (0, false);
    loop {
        let (lexeme, end) = lexeme_at(text, start, true);
        let written = String::from_utf8_lossy(&text[start..end]);
        let is_one_of = |words: &[&str]| words.iter().any(|word| written.eq_ignore_ascii_case(word));
        match lexeme {
            Lexeme::Directive { .. } => {
                let words = written.split(|it: char| !it.is_ascii_alphabetic()).filter(|word| !word.is_empty());
                if words.map(str::to_ascii_lowercase).eq(["extended", "double"]) {
                    return true;
                }
            }
            Lexeme::Space | Lexeme::LineComment | Lexeme::Comment { .. } => {}
            Lexeme::Word(_) if is_one_of(&["program", "library", "unit"]) => is_in_header = true,
            Lexeme::Symbol(TokenKind::Semicolon) => is_in_header = false,
            _ if is_in_header && lexeme != Lexeme::End => {}
            _ => return false,
        }
        start = end;
    }
}
