//! The editor for touch screens: the browser's own text area, transparent, over a coloured copy of its text.

use super::{PASCAL, Shown};
use crate::analysis::offset_of;
use crate::bridge::{self, from_js};
use crate::state::App;
use gloo::utils::document;
use kp_protocol::{Position, Severity};
use kp_workspace::File;
use leptos::{html, prelude::*};
use serde::Deserialize;
use web_sys::HtmlTextAreaElement;

/// Longer texts are left plain, to keep typing quick.
const MOST_COLOURED_BYTES: usize = 40_000;

#[derive(Deserialize)]
struct Token {
    /// In UTF-16 units, from the start of its line.
    offset: usize,
    /// Such as `keyword.kilopascal`.
    r#type: String,
}

pub fn editor(app: App) -> AnyView {
    let area = NodeRef::<html::Textarea>::new();
    let shown = Memo::new(move |_| {
        app.workspace.track();
        let mut shown = app.file(&app.active.get()).map(|file| Shown::of(&file)).unwrap_or_default();
        shown.text = shown.text.replace("\r\n", "\n").replace('\r', "\n");
        shown
    });
    Effect::new(move || {
        let Some(area) = area.get() else { return };
        let text = shown.get().text;
        // Setting it moves the cursor and forgets Undo, so only when the change came from elsewhere.
        if area.value() != text {
            area.set_value(&text);
        }
        if let Some(location) = app.jump.get() {
            app.jump.update_untracked(|jump| *jump = None);
            jump(app, &area, location.range.start());
        }
    });
    let take_input = move |event: web_sys::Event| {
        let area: HtmlTextAreaElement = event_target(&event);
        if bridge::get(&event, "inputType") == "insertLineBreak" {
            repeat_indentation(&area);
        }
        let Some(encoding) = shown.get_untracked().encoding else { return };
        let file = File::new(app.active.get_untracked(), bridge::encode_file(&area.value(), &encoding));
        app.edit(|workspace| workspace.put(file));
    };
    let spotlight = Memo::new(move |_| app.spotlight());
    Effect::new(move || {
        if spotlight.read().is_some() {
            request_animation_frame(|| bridge::reveal(".simple-editor .spot-line"));
        }
    });
    let track_cursor = move || area.get_untracked().map(|area| app.cursor.set(cursor(&area))).unwrap_or_default();
    view! {
        <div class="simple-editor" on:click=move |event| take_gutter_click(app, &event)>
            <div class="lines" aria-hidden="true">{move || lines(app, &shown.read())}</div>
            <textarea
                node_ref=area
                aria-label="Source code"
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                wrap="off"
                readonly=move || shown.read().encoding.is_none()
                on:input=take_input
                on:keyup=move |_| track_cursor()
                on:click=move |_| track_cursor()
            ></textarea>
        </div>
    }
    .into_any()
}

/// A line's number lies over the text area, and is all of the line that takes clicks.
fn take_gutter_click(app: App, event: &web_sys::MouseEvent) {
    let line = event_target::<web_sys::Element>(event).get_attribute("data-line");
    if let Some(line) = line.and_then(|line| line.parse().ok()) {
        app.toggle_breakpoint(line);
    }
}

fn lines(app: App, shown: &Shown) -> Vec<AnyView> {
    let is_coloured = shown.is_pascal && shown.text.len() <= MOST_COLOURED_BYTES;
    let tokens = is_coloured.then(|| monaco::sys::editor::tokenize(&shown.text, PASCAL));
    let tokens: Vec<Vec<Token>> = tokens.and_then(|tokens| from_js(tokens.into())).unwrap_or_default();
    let faulty = faulty_lines(app);
    let name = app.active.get();
    let breakpoints = app.workspace.read().breakpoints.get(&name).cloned().unwrap_or_default();
    let spotlight = app.spotlight().filter(|spotlight| spotlight.place.path == name);
    let line = |(index, text): (usize, &str)| {
        let (spans, number) = (spans(text, tokens.get(index).map_or(&[], Vec::as_slice)), index as u32 + 1);
        let classes = [
            faulty.contains(&number).then(|| "faulty".to_owned()),
            breakpoints.contains(&number).then(|| "breakpoint".to_owned()),
            spotlight.as_ref().filter(|it| it.place.start.0 == number).map(|it| format!("spot-line {}", it.class)),
        ];
        let class = classes.into_iter().flatten().collect::<Vec<_>>().join(" ");
        view! { <div data-line=number class=class>{spans}</div> }.into_any()
    };
    shown.text.split('\n').enumerate().map(line).collect()
}

fn faulty_lines(app: App) -> Vec<u32> {
    let name = app.active.get();
    let checked = app.checked.read();
    let errors = checked.problems.iter().filter(|p| p.severity == Severity::Error && p.location.path == name);
    let fault = app.status.read().fault().filter(|fault| fault.path == name);
    errors.map(|problem| problem.location.range.start_line_number).chain(fault.map(|fault| fault.line)).collect()
}

fn spans(line: &str, tokens: &[Token]) -> Vec<AnyView> {
    let span = |class: &str, text: String| view! { <span class=class.to_owned()>{text}</span> }.into_any();
    if tokens.is_empty() {
        return vec![span("", line.to_owned())];
    }
    let units: Vec<u16> = line.encode_utf16().collect();
    let ends = tokens.iter().skip(1).map(|token| token.offset).chain([units.len()]);
    let coloured = |(token, end): (&Token, usize)| {
        let class = format!("code-{}", token.r#type.split('.').next().unwrap_or_default());
        span(&class, String::from_utf16_lossy(units.get(token.offset..end).unwrap_or_default()))
    };
    tokens.iter().zip(ends).map(coloured).collect()
}

fn before_cursor(area: &HtmlTextAreaElement) -> String {
    let end = area.selection_start().ok().flatten().unwrap_or(0) as usize;
    String::from_utf16_lossy(&area.value().encode_utf16().take(end).collect::<Vec<_>>())
}

fn cursor(area: &HtmlTextAreaElement) -> Position {
    let before = before_cursor(area);
    let column = before.rsplit('\n').next().unwrap_or_default().encode_utf16().count() as u32 + 1;
    Position { line_number: before.split('\n').count() as u32, column }
}

fn repeat_indentation(area: &HtmlTextAreaElement) {
    let before = before_cursor(area);
    let previous = before.rsplit('\n').nth(1).unwrap_or_default();
    let indentation = &previous[..previous.len() - previous.trim_start_matches([' ', '\t']).len()];
    let start = before.encode_utf16().count() as u32;
    let end = start + indentation.len() as u32;
    area.set_range_text(indentation).and_then(|()| area.set_selection_range(end, end)).ok();
}

fn jump(app: App, area: &HtmlTextAreaElement, position: Position) {
    let text = area.value();
    let offset = text[..offset_of(&text, position)].encode_utf16().count() as u32;
    area.focus().and_then(|()| area.set_selection_range(offset, offset)).ok();
    app.cursor.set(position);
    let line = format!(".simple-editor .lines > :nth-child({})", position.line_number);
    request_animation_frame(move || {
        if let Ok(Some(line)) = document().query_selector(&line) {
            line.scroll_into_view();
        }
    });
}
