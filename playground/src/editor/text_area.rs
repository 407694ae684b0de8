//! Editing in the simple editor's text area, in ways that the browser's Undo knows of.

use super::typing::{self, Change, byte_offset, units};
use crate::bridge;
use gloo::utils::document;
use kp_format::INDENT;
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlTextAreaElement};

const KEY_INPUTS: [&str; 3] = ["insertText", "insertLineBreak", "insertParagraph"];

thread_local! {
    /// The input events that arrive now are from an edit of ours.
    static IS_EDITING: Cell<bool> = const { Cell::new(false) };
}

pub fn selection(area: &HtmlTextAreaElement) -> (u32, u32) {
    (area.selection_start().ok().flatten().unwrap_or(0), area.selection_end().ok().flatten().unwrap_or(0))
}

/// Lets the typist follow each key. Its edits raise events from within the listener, which one of Leptos cannot take.
pub fn follow_typing(area: &HtmlTextAreaElement, is_pascal: impl Fn() -> bool + 'static) {
    let listener = bridge::callback(move |event| {
        if is_pascal() {
            follow_input(bridge::get(&event, "target").unchecked_ref(), &event);
        }
    });
    for name in ["input", "compositionend"] {
        area.add_event_listener_with_callback(name, &listener).ok();
    }
}

fn follow_input(area: &HtmlTextAreaElement, event: &JsValue) {
    // An edit would break off the word that a touch keyboard is composing.
    if IS_EDITING.get() || bridge::get(event, "isComposing").is_truthy() {
        return;
    }
    let kind = bridge::get(event, "inputType").as_string().unwrap_or_default();
    if KEY_INPUTS.contains(&kind.as_str()) {
        follow(area, Some(&bridge::get(event, "data").as_string().unwrap_or_else(|| "\n".into())));
    } else if ["history", "insertFrom", "deleteBy"].iter().any(|other| kind.starts_with(other)) {
        typing::notice(&area.value());
    } else {
        follow(area, None);
    }
}

/// As if the keys of `text` were pressed.
pub fn press(area: &HtmlTextAreaElement, text: &str, is_pascal: bool) {
    for key in text.chars().map(String::from) {
        let (start, end) = selection(area);
        apply(area, Change { start, end, cursor: start + units(&key), text: key.clone() });
        if is_pascal {
            follow(area, Some(&key));
        }
    }
}

pub fn move_cursor(area: &HtmlTextAreaElement, forward: bool) {
    let (text, (start, end)) = (area.value(), selection(area));
    let offset = match forward {
        true => text.ceil_char_boundary(byte_offset(&text, end) + usize::from(start == end)),
        false => text.floor_char_boundary(byte_offset(&text, start).saturating_sub(usize::from(start == end))),
    };
    let cursor = units(&text[..offset]);
    area.set_selection_range(cursor, cursor).ok();
}

/// What Tab does, or Shift+Tab if not `inward`.
pub fn indent(area: &HtmlTextAreaElement, inward: bool) {
    let (text, (start, end)) = (area.value(), selection(area));
    if inward && start == end {
        return press(area, INDENT, false);
    }
    let first = text[..byte_offset(&text, start)].rfind('\n').map_or(0, |index| index + 1);
    let selected = &text[first..byte_offset(&text, end)];
    let last = first + selected.strip_suffix('\n').unwrap_or(selected).len();
    let lines = &text[first..text[last..].find('\n').map_or(text.len(), |index| last + index)];
    let shift = |line: &str| match inward {
        true => [if line.is_empty() { "" } else { INDENT }, line].concat(),
        false => [INDENT, " ", "\t"].iter().find_map(|step| line.strip_prefix(step)).unwrap_or(line).to_owned(),
    };
    let shifted = lines.split('\n').map(shift).collect::<Vec<_>>().join("\n");
    if shifted != lines {
        let from = units(&text[..first]);
        let cursor = (end + units(&shifted)).saturating_sub(units(lines)).max(from);
        apply(area, Change { start: from, end: from + units(lines), text: shifted, cursor });
        area.set_selection_range(if start == end { cursor } else { from }, cursor).ok();
        typing::notice(&area.value());
    }
}

/// Runs one of the browser's editing commands on what has the focus. Gives whether that worked.
pub fn command(name: &str, argument: &str) -> bool {
    bridge::call(&document(), "execCommand", &[&name.into(), &false.into(), &argument.into()]).is_truthy()
}

fn follow(area: &HtmlTextAreaElement, typed: Option<&str>) {
    if let Some(change) = typing::follow(&area.value(), selection(area).1, typed) {
        apply(area, change);
    }
}

fn apply(area: &HtmlTextAreaElement, Change { start, end, text, cursor }: Change) {
    IS_EDITING.set(true);
    area.set_selection_range(start, end).ok();
    if !command(if text.is_empty() { "delete" } else { "insertText" }, &text) {
        area.set_range_text(&text).and_then(|()| area.dispatch_event(&Event::new("input")?)).ok();
    }
    area.set_selection_range(cursor, cursor).ok();
    IS_EDITING.set(false);
}
