//! The blanks at the start of a line that is being typed.
//!
//! The level is the formatter's. It becomes blanks by the example of the lines above, so a source that is indented
//! with tabs, or by four, stays so.

use kp_base::Key;
use kp_syntax::lexer::{Lexeme, lexeme_at};
use kp_syntax::token::TokenKind as T;

use crate::indent::{Indenter, VISIBILITIES};
use crate::piece::{self, Piece, PieceKind};
use crate::{INDENT, MAX_LEVEL};

pub const BLANKS: [char; 2] = [' ', '\t'];

pub fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].rfind('\n').map_or(0, |index| index + 1)
}

pub fn line_end(text: &str, offset: usize) -> usize {
    text[offset..].find('\n').map_or(text.len(), |index| offset + index)
}

pub fn leading_blanks(text: &str) -> &str {
    &text[..text.len() - text.trim_start_matches(BLANKS).len()]
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Code,
    /// Goes on with the statement of the line before.
    Continuation,
    /// Starts with a comment or a directive, which ends at this offset.
    Comment {
        end: usize,
    },
    /// Lies inside the comment that starts at this offset.
    Inside {
        opening: usize,
    },
}

#[derive(Clone, Copy)]
pub struct Line {
    pub start: usize,
    pub level: usize,
    pub role: Role,
}

/// A text that ends with the line being typed.
pub struct Margins<'a> {
    text: &'a str,
    /// The earlier lines on which a piece starts.
    pub above: Vec<Line>,
    pub current: Line,
}

impl<'a> Margins<'a> {
    pub fn of(text: &'a str) -> Self {
        let start = line_start(text, text.len());
        let mut pieces = piece::pieces(text.as_bytes());
        pieces.pop_if(|piece| piece.start >= start && piece.line_breaks > 0 && is_undecided(piece));
        let last_token = pieces.iter().rposition(|piece| piece.token().is_some() || piece.is_assembler());
        let (mut indenter, mut above) = (Indenter::default(), Vec::new());
        let code_role = |indenter: &Indenter| if indenter.is_mid_phrase() { Role::Continuation } else { Role::Code };
        for (index, piece) in pieces.iter().enumerate() {
            let is_code = piece.token().is_some() || piece.is_assembler() || piece.kind == PieceKind::Verbatim;
            let role = if is_code { code_role(&indenter) } else { Role::Comment { end: end_of(piece) } };
            let starts_line = index == 0 || piece.line_breaks > 0;
            let level = indenter.accept(piece, &pieces[index + 1..], starts_line);
            if starts_line {
                let level = if Some(index) > last_token { indenter.expected_level() } else { level };
                above.push(Line { start: line_start(text, piece.start), level, role });
            }
        }
        let is_cut = |piece: &&Piece| piece.start < start && end_of(piece) >= start;
        let current = match pieces.iter().rfind(is_cut) {
            Some(block) if block.is_assembler() => {
                let first_word = lexeme_at(text[start..].trim_start().as_bytes(), 0, false).0;
                let inward = usize::from(first_word != Lexeme::Word(Key::of("end")));
                Line { start, level: above.last().map_or(0, |line| line.level) + inward, role: Role::Code }
            }
            Some(comment) => Line { start, level: 0, role: Role::Inside { opening: comment.start } },
            None => {
                let unwritten = Line { start, level: indenter.expected_level(), role: code_role(&indenter) };
                above.pop_if(|line| line.start == start).unwrap_or(unwritten)
            }
        };
        Margins { text, above, current }
    }

    /// The blanks that `line` should start with.
    pub fn wanted(&self, line: Line) -> String {
        if let Role::Inside { opening } = line.role {
            return self.under_comment(line, opening);
        }
        let above = &self.above[..self.above.partition_point(|other| other.start < line.start)];
        // A continuation may be lined up with anything, so only the next one follows it.
        let sibling = above.last().filter(|it| line.role == Role::Continuation && it.level == line.level);
        let model = sibling.filter(|it| it.role == Role::Continuation && !self.closes_block(line));
        let model = model.or_else(|| above.iter().rfind(|it| it.role == Role::Code && it.level <= line.level));
        let (blanks, level) = model.map_or(("", 0), |model| (self.blanks(model), model.level));
        blanks.to_owned() + &self.step().repeat(line.level.min(MAX_LEVEL).saturating_sub(level))
    }

    fn closes_block(&self, line: Line) -> bool {
        let first = lexeme_at(self.text[line.start..].trim_start().as_bytes(), 0, false).0;
        ["end", "else", "until"].iter().any(|word| first == Lexeme::Word(Key::of(word)))
    }

    fn blanks(&self, line: &Line) -> &'a str {
        leading_blanks(&self.text[line.start..])
    }

    /// The second line of a comment starts under its first word, and each further one under the line before.
    fn under_comment(&self, line: Line, opening: usize) -> String {
        let previous = line_start(self.text, line.start - 1);
        let blanks = leading_blanks(&self.text[previous..]);
        if previous + blanks.len() != opening {
            return blanks.to_owned();
        }
        let words = self.text[opening..].trim_start_matches(['{', '(', '*']).trim_start_matches(' ');
        let width = if words.starts_with('\n') { INDENT.len() } else { self.text.len() - words.len() - opening };
        blanks.to_owned() + &" ".repeat(width)
    }

    /// What the source most often indents one level by.
    fn step(&self) -> &'a str {
        let mut votes = vec![(INDENT, 0)];
        let code = || self.above.iter().filter(|line| line.role == Role::Code);
        for (outer, inner) in code().zip(code().skip(1)).filter(|(outer, inner)| inner.level == outer.level + 1) {
            let step = self.blanks(inner).strip_prefix(self.blanks(outer)).filter(|step| !step.is_empty());
            match votes.iter_mut().find(|(known, _)| Some(*known) == step) {
                Some((_, count)) => *count += 1,
                None => votes.extend(step.map(|step| (step, 1))),
            }
        }
        votes.into_iter().rev().max_by_key(|(_, count)| *count).map_or(INDENT, |(step, _)| step)
    }
}

fn end_of(piece: &Piece) -> usize {
    piece.start + piece.text.len()
}

/// A name alone on its line may yet grow into a keyword, and should not move the line meanwhile.
fn is_undecided(piece: &Piece) -> bool {
    piece.token() == Some(T::Ident) && !piece.is_word(VISIBILITIES)
}
