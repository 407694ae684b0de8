//! Diagnostics as text. The first line has fpc's shape, which editors already parse:
//!
//! ```text
//! sum.pas(5,11) Error: unknown name `Totl` [E0200]
//!   5 |   WriteLn(Totl);
//!     |           ^^^^ did you mean `Total`, declared on line 2?
//! ```

use crate::{Diagnostic, Severity, Source, SourceMap, Span};

/// Of a longer source line, only the part around the marks is shown.
const MAX_LINE_WIDTH: usize = 160;
const BOLD: &str = "1";
const BLUE: &str = "34";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    #[default]
    Plain,
    /// With ANSI colours.
    Coloured,
}

impl Style {
    fn paint(self, colour: &str, text: &str) -> String {
        match self {
            Style::Plain => text.to_owned(),
            Style::Coloured => format!("\x1b[{colour}m{text}\x1b[0m"),
        }
    }
}

/// `(line,column) Severity: message`, with no file name, code or line ending.
pub fn render_headline(diagnostic: &Diagnostic, sources: &SourceMap) -> String {
    let position = sources.position(diagnostic.span);
    let place = position.map(|position| format!("({},{}) ", position.line, position.column)).unwrap_or_default();
    format!("{place}{:?}: {}", diagnostic.severity, diagnostic.message)
}

/// The whole diagnostic, ending with a newline.
pub fn render(diagnostic: &Diagnostic, sources: &SourceMap, style: Style) -> String {
    let colour = match diagnostic.severity {
        Severity::Error => "1;31",
        Severity::Warning => "1;33",
        Severity::Note => "1;36",
    };
    let mut text = format!(
        "{}{} {} [{}]\n",
        place(diagnostic.span, sources),
        style.paint(colour, &format!("{:?}:", diagnostic.severity)),
        style.paint(BOLD, &printable(&diagnostic.message)),
        diagnostic.code,
    );
    let label = diagnostic.label.as_deref().unwrap_or_default();
    match sources.get(diagnostic.span.file) {
        Some(source) => text += &excerpt(source, diagnostic.span, '^', label, colour, style),
        None if label.is_empty() => {}
        None => text += &format!("    = {}\n", printable(label)),
    }
    for related in &diagnostic.related {
        let Some(source) = sources.get(related.span.file) else {
            text += &format!("    = {}\n", printable(&related.message));
            continue;
        };
        if related.span.file != diagnostic.span.file {
            text += &format!("    in {}:\n", printable(&source.path));
        }
        let excerpt = excerpt(source, related.span, '-', &related.message, BLUE, style);
        // A line that was shown just above gets only the new marks.
        let (line, marks) = excerpt.split_at(excerpt.find('\n').map_or(0, |end| end + 1));
        let is_shown = text.lines().rev().nth(1) == Some(line.trim_end());
        text += if is_shown { marks } else { &excerpt };
    }
    for hint in &diagnostic.hints {
        text += &format!("    = {} {}\n", style.paint(BOLD, "hint:"), printable(hint));
    }
    text
}

fn place(span: Span, sources: &SourceMap) -> String {
    let Some(source) = sources.get(span.file) else { return String::new() };
    let position = source.position(span.start);
    format!("{}({},{}) ", printable(&source.path), position.line, position.column)
}

/// Keeps a source's control characters from reaching the terminal.
fn printable(text: &str) -> String {
    text.chars().map(|character| if character.is_control() && character != '\t' { ' ' } else { character }).collect()
}

fn excerpt(source: &Source, span: Span, mark: char, label: &str, colour: &str, style: Style) -> String {
    let (start, end) = (source.position(span.start), source.position(span.end));
    let line: Vec<char> = printable(&source.line_text(start.line)).chars().collect();
    let first = (start.column as usize - 1).min(line.len());
    let from = if line.len() > MAX_LINE_WIDTH { first.saturating_sub(MAX_LINE_WIDTH / 2) } else { 0 };
    let to = line.len().min(from + MAX_LINE_WIDTH);
    let last = if end.line == start.line { to.min(end.column as usize - 1) } else { to };

    let shown: String = line[from..to].iter().collect();
    let padding: String =
        line[from..first].iter().map(|character| if *character == '\t' { '\t' } else { ' ' }).collect();
    let marks = format!("{} {}", mark.to_string().repeat(last.saturating_sub(first).max(1)), printable(label));
    let number = format!("{:>3}", start.line);
    format!(
        "{} {}\n{} {padding}{}\n",
        style.paint(BLUE, &format!("{number} |")),
        shown.trim_end(),
        style.paint(BLUE, &format!("{} |", " ".repeat(number.len()))),
        style.paint(colour, marks.trim_end()),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Code;

    #[test]
    fn marks_line_up_after_non_ascii_text() {
        let mut sources = SourceMap::new();
        let file = sources.add("a.pas", "\n{é} asm".into()).id;
        let span = Span { file, start: 6, end: 9, line: 2 };
        let diagnostic = Diagnostic::error(Code::NotSupported, span, "no").label("here").hint("try");
        let expected = "a.pas(2,5) Error: no [E0003]\n  2 | {é} asm\n    |     ^^^ here\n    = hint: try\n";
        assert_eq!(render(&diagnostic, &sources, Style::Plain), expected);
    }
}
