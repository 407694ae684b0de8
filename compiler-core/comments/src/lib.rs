//! What documents a name: the comment at its declaration, or for a built-in routine a row of a table.
//!
//! The editor's hints and the library's reference both come from here, so they say the same.

mod declaration;
pub mod intrinsics;

use std::ops::Range;

use kp_syntax::lexer::{Lexeme, lexeme_at};

pub use declaration::comment_of;

/// The library exports such names for the compiler alone.
pub fn is_internal(name: &str) -> bool {
    name.get(..3).is_some_and(|prefix| prefix.eq_ignore_ascii_case("kp_"))
}

/// The lexemes that start before `offset`, without the white space.
pub fn lexemes_before(text: &[u8], offset: usize) -> Vec<(Lexeme, Range<usize>)> {
    let (mut lexemes, mut start) = (Vec::new(), 0);
    while start < offset {
        let (lexeme, end) = lexeme_at(text, start, false);
        match lexeme {
            Lexeme::End => break,
            Lexeme::Space => {}
            _ => lexemes.push((lexeme, start..end)),
        }
        start = end;
    }
    lexemes
}
