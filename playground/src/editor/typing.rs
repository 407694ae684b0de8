//! The formatter's [`Typist`], in the UTF-16 offsets that editors count in. It runs in the page, so typing never waits
//! for the compiler.

use kp_format::Typist;
use kp_protocol::Position;
use std::cell::RefCell;

thread_local! {
    /// One for both editors, since one may replace the other in the middle of a line.
    static TYPIST: RefCell<Typist> = RefCell::default();
}

/// Replaces the text from `start` to `end`. `cursor` is an offset in the result.
pub struct Change {
    pub start: u32,
    pub end: u32,
    pub text: String,
    pub cursor: u32,
}

/// Takes in a text that has changed by something other than typing. Its lines end with a line feed.
pub fn notice(text: &str) {
    TYPIST.with_borrow_mut(|typist| typist.notice(text));
}

/// What to add to an edit that the user made at `cursor`. `typed` is its text, if it came from a key.
pub fn follow(text: &str, cursor: u32, typed: Option<&str>) -> Option<Change> {
    let typed = typed.and_then(|typed| typed.parse().ok());
    let change = TYPIST.with_borrow_mut(|typist| typist.follow(text, byte_offset(text, cursor), typed))?;
    let (start, end) = (units(&text[..change.range.start]), units(&text[..change.range.end]));
    let result = [&text[..change.range.start], &change.text, &text[change.range.end..]].concat();
    Some(Change { start, end, cursor: units(&result[..change.cursor]), text: change.text })
}

pub fn units(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

pub fn byte_offset(text: &str, units: u32) -> usize {
    let mut passed = 0;
    let is_past = |character: char| {
        passed += character.len_utf16() as u32;
        passed > units
    };
    text.find(is_past).unwrap_or(text.len())
}

pub fn position_at(text: &str, offset: u32) -> Position {
    let before = &text[..byte_offset(text, offset)];
    let column = units(before.rsplit('\n').next().unwrap_or_default()) + 1;
    Position { line_number: before.split('\n').count() as u32, column }
}
