//! The debugger in Monaco: breakpoints in the gutter, and the statement at which the program is paused.

use super::documents::{Document, name_of};
use crate::bridge::{self, to_js};
use crate::debugging::Spotlight;
use crate::state::App;
use js_sys::Array;
use kp_debug::tables::Point;
use kp_protocol::{Position, Range};
use leptos::prelude::*;
use monaco::sys::editor::{ICodeEditor, IEditor, IStandaloneCodeEditor};
use serde_json::{Value, json};
use std::rc::Rc;
use wasm_bindgen::JsCast;

/// Monaco's `MouseTargetType` for the glyph margin and the line numbers.
const GUTTER: [f64; 2] = [2.0, 3.0];

pub fn take_gutter_clicks(app: App, editor: &ICodeEditor) {
    editor.on_mouse_down(&bridge::callback(move |event| {
        let target = bridge::get(&event, "target");
        let is_in_gutter = bridge::get(&target, "type").as_f64().is_some_and(|kind| GUTTER.contains(&kind));
        let position: Option<Position> = bridge::from_js(bridge::get(&target, "position"));
        let is_primary = bridge::get(&bridge::get(&event, "event"), "leftButton").is_truthy();
        if let Some(position) = position.filter(|_| is_in_gutter && is_primary) {
            app.toggle_breakpoint(position.line_number);
        }
    }));
}

/// Keeps the marks of the document in the editor up to date.
pub fn keep_marking(app: App, shown: impl Fn() -> Option<(Rc<IStandaloneCodeEditor>, Rc<Document>)> + 'static) {
    let spotlight = Memo::new(move |_| app.spotlight().filter(|it| it.place.path == *app.active.read()));
    Effect::new(move |revealed: Option<Option<Spotlight>>| {
        let spotlight = spotlight.get();
        // Effects run in no set order, so the editor may still have the file before.
        let (editor, document) = shown().filter(|(_, it)| name_of(&it.model.as_ref().uri()) == *app.active.read())?;
        let breakpoints = app.workspace.read().breakpoints.get(&*app.active.read()).cloned().unwrap_or_default();
        let dots = breakpoints
            .into_iter()
            .map(|line| mark((line, 1), (line, 1), json!({ "glyphMarginClassName": "breakpoint" })));
        let marks = dots.chain(spotlight.iter().flat_map(spotlight_marks)).map(|mark| to_js(&mark)).collect::<Array>();
        let old = document.marks.take();
        document.marks.replace(document.model.as_ref().delta_decorations(&old, &marks, None));
        if let Some(Spotlight { place, .. }) = spotlight.as_ref().filter(|_| spotlight != revealed.flatten()) {
            let position = to_js(&Position { line_number: place.start.0, column: place.start.1 });
            let editor: &IEditor = &editor;
            editor.reveal_position_in_center_if_outside_viewport(position.unchecked_ref(), None);
        }
        spotlight
    });
}

fn spotlight_marks(Spotlight { place, class }: &Spotlight) -> [Value; 2] {
    let line = json!({
        "isWholeLine": true,
        "className": format!("spot-line {class}"),
        "linesDecorationsClassName": format!("spot-arrow {class}"),
    });
    let statement = json!({ "className": format!("spot-statement {class}") });
    [mark(place.start, place.start, line), mark(place.start, place.end, statement)]
}

fn mark(start: Point, end: Point, options: Value) -> Value {
    let position = |(line_number, column)| Position { line_number, column };
    json!({ "range": Range::between(position(start), position(end)), "options": options })
}
