//! The comment that belongs to a declaration: the one on the lines just above it, or else the one that ends its line.

use kp_base::decode_text;
use kp_syntax::lexer::Lexeme;

use crate::lexemes_before;

const BRACKETS: [(&[u8], &[u8]); 2] = [(b"{", b"}"), (b"(*", b"*)")];

/// `name` is the offset of the declared name.
pub fn comment_of(text: &[u8], name: usize) -> String {
    let Some((before, after)) = text.split_at_checked(name) else { return String::new() };
    let start = line_start(before);
    // A parameter, or a second declaration on a line, does not share the comment of the first.
    if before[start..].iter().any(|byte| b"(;=".contains(byte)) {
        return String::new();
    }
    let line = &text[start..name + after.iter().position(|byte| *byte == b'\n').unwrap_or(after.len())];
    let comment = comment_above(&text[..start]).or_else(|| trailing_comment(line)).unwrap_or_default();
    let lines: Vec<_> = comment.split(|byte| *byte == b'\n').map(|line| decode_text(line.trim_ascii())).collect();
    lines.join("\n").trim().to_owned()
}

fn line_start(before: &[u8]) -> usize {
    before.iter().rposition(|byte| *byte == b'\n').map_or(0, |end| end + 1)
}

fn comment_above(above: &[u8]) -> Option<Vec<u8>> {
    let above = above.strip_suffix(b"\n")?;
    let lines = above.rsplit(|byte| *byte == b'\n').map_while(|line| line.trim_ascii().strip_prefix(b"//"));
    let mut lines: Vec<&[u8]> = lines.map(|line| line.strip_prefix(b"/").unwrap_or(line)).collect();
    if !lines.is_empty() {
        lines.reverse();
        return Some(lines.join(&b'\n'));
    }
    let last_line = above[line_start(above)..].trim_ascii();
    let (open, close) = BRACKETS.into_iter().find(|(_, close)| last_line.ends_with(close))?;
    let body = above.trim_ascii_end().strip_suffix(close)?;
    let start = body.windows(open.len()).rposition(|window| window == open)?;
    let starts_line = body[line_start(&body[..start])..start].trim_ascii().is_empty();
    let inside = &body[start + open.len()..];
    (starts_line && !inside.starts_with(b"$")).then(|| inside.to_vec())
}

fn trailing_comment(line: &[u8]) -> Option<Vec<u8>> {
    let (lexeme, range) = lexemes_before(line, line.len()).pop()?;
    let comment = &line[range];
    let inside = match lexeme {
        Lexeme::LineComment => comment.strip_prefix(b"//"),
        Lexeme::Comment { .. } => {
            BRACKETS.into_iter().find_map(|(open, close)| comment.strip_prefix(open)?.strip_suffix(close))
        }
        _ => None,
    };
    inside.map(<[u8]>::to_vec)
}
