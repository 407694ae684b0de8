//! The handles between the editor and the output, and above the debugger, for pointer and keyboard.

use crate::preferences::matches_media;
use crate::state::App;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

const LEAST: f64 = 15.0;
const MOST: f64 = 85.0;
const KEY_STEP: f64 = 5.0;
/// When the style sheet puts the output below the editor.
const STACKED: &str = "(max-width: 760px)";

pub fn splitter(app: App) -> AnyView {
    let split = app.preferences.split;
    handle("Size of the editor", || matches_media(STACKED), move || split.get(), move |percent| split.set(percent))
}

pub fn dock_splitter(app: App) -> AnyView {
    let dock = app.preferences.dock;
    handle("Top of the debugger", || true, move || 100.0 - dock.get(), move |percent| dock.set(100.0 - percent))
}

/// Its position is in percent of its parent, from the left or from the top.
fn handle(
    label: &'static str,
    is_stacked: fn() -> bool,
    get: impl Fn() -> f64 + Copy + Send + 'static,
    set: impl Fn(f64) + Copy + 'static,
) -> AnyView {
    let set = move |percent: f64| set(percent.clamp(LEAST, MOST));
    let grab = |event: PointerEvent| {
        event.prevent_default();
        event_target::<Element>(&event).set_pointer_capture(event.pointer_id()).ok();
    };
    let drag = move |event: PointerEvent| {
        let handle: Element = event_target(&event);
        let Some(whole) = handle.parent_element().filter(|_| handle.has_pointer_capture(event.pointer_id())) else {
            return;
        };
        let whole = whole.get_bounding_client_rect();
        let part = if is_stacked() {
            (f64::from(event.client_y()) - whole.top()) / whole.height()
        } else {
            (f64::from(event.client_x()) - whole.left()) / whole.width()
        };
        set(100.0 * part);
    };
    let step = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" | "ArrowUp" => set(untrack(get) - KEY_STEP),
        "ArrowRight" | "ArrowDown" => set(untrack(get) + KEY_STEP),
        _ => {}
    };
    view! {
        <div
            class="splitter"
            role="separator"
            tabindex="0"
            aria-label=label
            aria-valuemin=LEAST.to_string()
            aria-valuemax=MOST.to_string()
            aria-valuenow=move || get().round().to_string()
            on:pointerdown=grab
            on:pointermove=drag
            on:keydown=step
        ></div>
    }
    .into_any()
}
