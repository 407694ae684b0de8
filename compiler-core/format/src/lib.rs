//! The source formatter: indentation, the spaces between tokens, and keywords in lower case.
//!
//! It works on lexemes, so half-typed code and every branch of a conditional are formatted too. The author's line
//! breaks stay, as do comments, directives, `asm` blocks and whatever follows `end.`. The layout is decided by the
//! tokens rather than by the old layout, so formatting twice changes nothing.
//!
//! [`Typist`] indents by the same rules while a source is typed.

mod indent;
mod margin;
mod piece;
mod spacing;
mod typist;

use kp_base::Source;

use crate::indent::Indenter;
use crate::piece::PieceKind;
pub use crate::typist::{Change, Typist};

/// One level of indentation.
pub const INDENT: &str = "  ";
/// Deeper nesting is not shown, so that the output stays proportional to the input.
const MAX_LEVEL: usize = 40;

/// Bytes that are not ASCII are kept as they are, except that UTF-16 becomes UTF-8 with a byte order mark.
pub fn format(bytes: &[u8]) -> Vec<u8> {
    let source = Source::new("", bytes.to_vec());
    let output = lay_out(&source);
    // Stray bytes that move to the very start could be taken for the mark of an encoding.
    let start = Source::new("", output.iter().take(4).copied().collect());
    if start.marked_unicode == source.marked_unicode { output } else { bytes.to_vec() }
}

fn lay_out(source: &Source) -> Vec<u8> {
    let pieces = piece::pieces(&source.text);
    let line_ending = line_ending_of(&source.text);
    // `{$I %LINE%}` would notice the loss of a blank line.
    let keeps_line_numbers = pieces.iter().any(|piece| piece.mentions_line_number());

    let mut output = if source.marked_unicode { "\u{feff}".as_bytes().to_vec() } else { Vec::new() };
    let mut indenter = Indenter::default();
    for (index, piece) in pieces.iter().enumerate() {
        let (before, after) = (&pieces[..index], &pieces[index + 1..]);
        if piece.kind == PieceKind::Remainder {
            output.extend_from_slice(piece.gap);
            output.extend_from_slice(piece.text);
            return output;
        }
        let is_in_arguments = indenter.is_in_arguments();
        let starts_line = index == 0 || piece.line_breaks > 0;
        let level = indenter.accept(piece, after, starts_line);
        if starts_line {
            let most = if index == 0 { 0 } else { 2 };
            let line_breaks = if keeps_line_numbers { piece.line_breaks } else { piece.line_breaks.min(most) };
            output.extend(line_ending.repeat(line_breaks));
            if !piece.is_directive_at_margin() {
                output.extend(INDENT.as_bytes().repeat(level.min(MAX_LEVEL)));
            }
        } else {
            output.extend_from_slice(spacing::gap(before, piece, is_in_arguments));
        }
        if piece.is_reserved {
            output.extend(piece.text.iter().map(u8::to_ascii_lowercase));
        } else {
            output.extend_from_slice(piece.text);
        }
    }
    if !pieces.is_empty() {
        output.extend_from_slice(line_ending);
    }
    output
}

fn line_ending_of(text: &[u8]) -> &'static [u8] {
    match text.iter().position(|byte| *byte == b'\n') {
        Some(index) if text[..index].ends_with(b"\r") => b"\r\n",
        _ => b"\n",
    }
}
