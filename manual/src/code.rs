//! Colours Pascal text with the compiler's own lexer.

use kp_syntax::lexer::{Lexeme, lexeme_at};
use kp_syntax::token::TokenKind;
use kp_syntax::{Mode, Settings};

use crate::html::Page;

/// `target_at` gives the target of a link for the word that starts at an offset.
pub fn highlight(page: &mut Page, code: &str, target_at: &dyn Fn(usize) -> Option<String>) {
    let switches = Settings::in_mode(Mode::ObjFpc).switches;
    let mut start = 0;
    while start < code.len() {
        let (lexeme, end) = lexeme_at(code.as_bytes(), start, false);
        let end = code.ceil_char_boundary(end.max(start + 1));
        let text = &code[start..end];
        match (lexeme, target_at(start)) {
            (_, Some(target)) => page.link(&target, text),
            (Lexeme::Word(word), _) if TokenKind::of_word(word, &switches).is_keyword() => page.element("b", "", text),
            (Lexeme::Text { .. } | Lexeme::Number, _) => page.element("span", "literal", text),
            (Lexeme::Comment { .. } | Lexeme::LineComment | Lexeme::Directive { .. }, _) => page.element("i", "", text),
            _ => page.text(text),
        };
        start = end;
    }
}
