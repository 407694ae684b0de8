//! The handle between the editor and the output, for pointer and keyboard.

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
    let set = move |percent: f64| split.set(percent.clamp(LEAST, MOST));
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
        let part = if matches_media(STACKED) {
            (f64::from(event.client_y()) - whole.top()) / whole.height()
        } else {
            (f64::from(event.client_x()) - whole.left()) / whole.width()
        };
        set(100.0 * part);
    };
    let step = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" | "ArrowUp" => set(untrack(|| split.get()) - KEY_STEP),
        "ArrowRight" | "ArrowDown" => set(untrack(|| split.get()) + KEY_STEP),
        _ => {}
    };
    view! {
        <div
            class="splitter"
            role="separator"
            tabindex="0"
            aria-label="Size of the editor"
            aria-valuemin=LEAST.to_string()
            aria-valuemax=MOST.to_string()
            aria-valuenow=move || split.get().round().to_string()
            on:pointerdown=grab
            on:pointermove=drag
            on:keydown=step
        ></div>
    }
    .into_any()
}
