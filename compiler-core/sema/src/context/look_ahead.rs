//! Finds the declaration of an unknown name in the text that has not been parsed yet, by its tokens alone.

use kp_syntax::lexer::{Lexeme, lexeme_at};
use kp_syntax::token::TokenKind;

use super::Context;
use crate::prelude::*;

/// The significant lexemes from `start` on, with their places.
fn lexemes(text: &[u8], mut start: usize) -> impl Iterator<Item = (Lexeme, usize, usize)> {
    let all = std::iter::from_fn(move || {
        let (lexeme, end) = lexeme_at(text, start, false);
        (lexeme != Lexeme::End).then_some((lexeme, std::mem::replace(&mut start, end), end))
    });
    all.filter(|(lexeme, ..)| {
        !matches!(lexeme, Lexeme::Space | Lexeme::LineComment | Lexeme::Comment { .. } | Lexeme::Directive { .. })
    })
}

impl Context<'_> {
    /// The error about an unknown name, with the place further down that declares it.
    pub fn explain_later_declaration(&self, name: &Ident, error: &Diagnostic) -> Option<Diagnostic> {
        let source = self.sources.get(name.span.file)?;
        let ahead: Vec<_> = lexemes(&source.text, name.span.end as usize).collect();
        let is_one_of = |lexeme, words: &[&str]| words.iter().any(|word| lexeme == Lexeme::Word(Key::of(word)));
        let (mut depth, mut in_section) = (0, false);
        ahead.array_windows().find_map(|&[(before, ..), (word, start, end), (after, ..)]| {
            match before {
                Lexeme::Symbol(TokenKind::LeftParen) => depth += 1,
                Lexeme::Symbol(TokenKind::RightParen) => depth = (depth - 1).max(0),
                _ if is_one_of(before, &["var", "const", "type"]) => in_section |= depth == 0,
                _ if is_one_of(before, &["begin", "record", "class", "object"]) => in_section = false,
                _ => {}
            }
            if word != Lexeme::Word(name.key) || depth > 0 {
                return None;
            }
            let hint = match after {
                Lexeme::Symbol(TokenKind::Dot) => return None,
                _ if is_one_of(before, &["procedure", "function"]) => {
                    format!("move `{name}` up, or announce it above with a copy of its header and `forward;`")
                }
                Lexeme::Symbol(TokenKind::Colon | TokenKind::Comma | TokenKind::Equal) if in_section => {
                    "a name is known only below its declaration, and a routine's own names only inside it".into()
                }
                _ => return None,
            };
            let line = source.position(start as u32).line;
            let place = Span { start: start as u32, end: end as u32, line, ..name.span };
            Some(error.clone().related(place, "it is declared further down").hint(hint))
        })
    }
}
