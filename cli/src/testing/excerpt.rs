//! Turns a program's output, which may be huge or binary, into a few readable lines.

use std::fmt::Write;
use std::time::Duration;

use similar::TextDiff;

const MOST_LINES: usize = 40;
const LONGEST_LINE: usize = 300;
/// Comparing more than this would only find differences that are not shown.
const COMPARED_LINES: usize = 2000;

/// A unified diff from `expected` to `actual`, around their first differences.
pub fn diff(expected: &[u8], actual: &[u8]) -> String {
    let same = lines(expected).zip(lines(actual)).take_while(|(a, b)| a == b).count();
    let start = same.saturating_sub(2);
    let window = |bytes| lines(bytes).skip(start).take(COMPARED_LINES).map(visible).collect::<String>();
    let (expected, actual) = (window(expected), window(actual));
    let diff = TextDiff::configure().timeout(Duration::from_secs(1)).diff_lines(&expected, &actual);
    let mut text = String::from("--- expected\n+++ actual\n");
    for hunk in diff.unified_diff().context_radius(2).iter_hunks() {
        let line = start + hunk.ops().first().map_or(0, |op| op.old_range().start) + 1;
        let body = hunk.to_string();
        write!(text, "@@ line {line} @@\n{}", body.split_once('\n').map_or("", |(_, rest)| rest)).ok();
    }
    first_lines(&text)
}

/// The start of `bytes`.
pub fn head(bytes: &[u8]) -> String {
    first_lines(&lines(bytes).take(MOST_LINES + 1).map(visible).collect::<String>())
}

/// The end of `bytes`, where a failing program says what went wrong.
pub fn tail(bytes: &[u8]) -> String {
    let last: Vec<_> = lines(bytes).rev().take(MOST_LINES / 4).collect();
    first_lines(
        &last.into_iter().rev().map(|line| visible(&line[..line.len().min(4 * LONGEST_LINE)])).collect::<String>(),
    )
}

fn lines(bytes: &[u8]) -> impl DoubleEndedIterator<Item = &[u8]> {
    bytes.split_inclusive(|&byte| byte == b'\n')
}

fn first_lines(text: &str) -> String {
    let mut shown = String::new();
    for (index, line) in text.lines().take(MOST_LINES + 1).enumerate() {
        match line.char_indices().nth(LONGEST_LINE) {
            _ if index == MOST_LINES => shown.push_str("..."),
            Some((end, _)) => shown.extend([&line[..end], "..."]),
            None => shown.push_str(line),
        }
        shown.push('\n');
    }
    shown
}

/// `bytes` with escapes for what a terminal would obey and XML cannot hold.
pub fn visible(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            if c.is_control() && c != '\n' && c != '\t' || matches!(c, '\u{FFFE}' | '\u{FFFF}') {
                text.extend(c.escape_default());
            } else {
                text.push(c);
            }
        }
        text.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn diff_counts_lines_from_the_start_of_the_output() {
        let shown = diff(b"1\n2\n3\n4\n5\n", b"1\n2\n3\n4\n\x1b\xff\r\n");
        assert_eq!(shown, "--- expected\n+++ actual\n@@ line 3 @@\n 3\n 4\n-5\n+\\u{1b}\\xff\\r\n");
    }
}
