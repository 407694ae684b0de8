//! The editor for touch screens: the browser's own text area, transparent, over a coloured copy of its text.

use super::{Shown, symbol_keys, text_area, typing};
use crate::analysis::offset_of;
use crate::bridge::{self, from_js};
use crate::state::App;
use gloo::utils::document;
use kp_protocol::{Position, Severity};
use kp_workspace::File;
use leptos::{html, prelude::*};
use serde::Deserialize;
use web_sys::{HtmlTextAreaElement, KeyboardEvent};

/// Longer texts are left plain, to keep typing quick.
const MOST_COLOURED_BYTES: usize = 40_000;

#[derive(Deserialize)]
struct Token {
    /// In UTF-16 units, from the start of its line.
    offset: usize,
    /// Such as `keyword`.
    r#type: String,
}

pub fn editor(app: App) -> AnyView {
    let area = NodeRef::<html::Textarea>::new();
    let stored = Memo::new(move |_| {
        app.workspace.track();
        app.file(&app.active.get()).map(|file| Shown::of(&file)).unwrap_or_default()
    });
    let shown = Memo::new(move |_| {
        let stored = stored.get();
        Shown { text: stored.text.replace("\r\n", "\n").replace('\r', "\n"), ..stored }
    });
    Effect::new(move || {
        let Some(area) = area.get() else { return };
        let text = shown.get().text;
        // Setting it moves the cursor and forgets Undo, so only when the change came from elsewhere.
        if area.value() != text {
            area.set_value(&text);
            typing::notice(&text);
        }
        if let Some(location) = app.jump.get() {
            app.jump.update_untracked(|jump| *jump = None);
            jump(app, &area, location.range.start());
        }
    });
    let is_pascal = move || stored.read_untracked().is_pascal;
    let is_read_only = move || stored.read().encoding.is_none();
    // The cursor's line number, and what stands before the cursor on that line.
    let caret = RwSignal::new((1, String::new()));
    let track_cursor = move || area.get_untracked().map(|area| caret.set(track(app, &area))).unwrap_or_default();
    let show_cursor = move || {
        track_cursor();
        request_animation_frame(|| bridge::reveal(".simple-editor:focus-within .caret-place span"));
    };
    let take_input = move |event: web_sys::Event| {
        save(app, stored.get_untracked(), &event_target_value(&event));
        show_cursor();
    };
    area.on_load(move |area| {
        // Safari would turn keywords into words of its dictionary, and quotes into curly ones.
        area.set_attribute("autocorrect", "off").ok();
        text_area::follow_typing(&area, is_pascal);
    });
    let take_cursor_key = move |event: KeyboardEvent| match event.shift_key() || event.ctrl_key() || event.meta_key() {
        false if ["ArrowLeft", "ArrowUp", "ArrowDown", "Home"].contains(&event.key().as_str()) => show_cursor(),
        _ => track_cursor(),
    };
    let tab_leaves = StoredValue::new(false);
    let take_key = move |event: KeyboardEvent| {
        match bridge::get(&event, "key").as_string().as_deref() {
            Some("m") if event.ctrl_key() => tab_leaves.update_value(|leaves| *leaves = !*leaves),
            Some("Tab") if !tab_leaves.get_value() && !event.ctrl_key() && !untrack(is_read_only) => {
                text_area::indent(&event_target(&event), !event.shift_key());
            }
            _ => return,
        }
        event.prevent_default();
    };
    let spotlight = Memo::new(move |_| app.spotlight());
    Effect::new(move || {
        if spotlight.read().is_some() {
            request_animation_frame(|| bridge::reveal(".simple-editor .spot-line"));
        }
    });
    view! {
        <div class="simple-frame" class:read-only=is_read_only>
            <div class="simple-editor" on:click=move |event| take_gutter_click(app, &event)>
                <div class="lines" aria-hidden="true">{move || lines(app, &shown.read())}</div>
                <div class="caret-place" style=move || format!("--line-number: {}", caret.read().0)>
                    {move || caret.get().1}<span></span>
                </div>
                <textarea
                    node_ref=area
                    aria-label="Source code"
                    aria-description="Press Control+M to make Tab leave the editor."
                    autocapitalize="off"
                    autocomplete="off"
                    spellcheck="false"
                    wrap="off"
                    readonly=is_read_only
                    on:input=take_input
                    on:keydown=take_key
                    on:keyup=take_cursor_key
                    on:click=move |_| track_cursor()
                ></textarea>
            </div>
            {symbol_keys::row(area, is_pascal, show_cursor)}
        </div>
    }
    .into_any()
}

/// Writes `text` to the active file, in the encoding and with the line endings that it has.
fn save(app: App, stored: Shown, text: &str) {
    let text = if stored.text.contains("\r\n") { text.replace('\n', "\r\n") } else { text.to_owned() };
    if let Some(encoding) = stored.encoding.filter(|_| text != stored.text) {
        let file = File::new(app.active.get_untracked(), bridge::encode_file(&text, &encoding));
        app.edit(|workspace| workspace.put(file));
    }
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
    let tokens = is_coloured.then(|| bridge::tokenize(&shown.text));
    let tokens: Vec<Vec<Token>> = tokens.and_then(from_js).unwrap_or_default();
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

/// Tells the page where the cursor is. Gives its line's number, and that line's text up to it.
fn track(app: App, area: &HtmlTextAreaElement) -> (u32, String) {
    let (text, (cursor, _)) = (area.value(), text_area::selection(area));
    let position = typing::position_at(&text, cursor);
    app.cursor.set(position);
    let line = text[..typing::byte_offset(&text, cursor)].rsplit('\n').next();
    (position.line_number, line.unwrap_or_default().to_owned())
}

fn jump(app: App, area: &HtmlTextAreaElement, position: Position) {
    let text = area.value();
    let offset = typing::units(&text[..offset_of(&text, position)]);
    area.focus().and_then(|()| area.set_selection_range(offset, offset)).ok();
    app.cursor.set(position);
    let line = format!(".simple-editor .lines > :nth-child({})", position.line_number);
    request_animation_frame(move || {
        if let Ok(Some(line)) = document().query_selector(&line) {
            line.scroll_into_view();
        }
    });
}
