//! The page's layout, and what belongs to all of it: the theme, shortcuts and dropped files.

mod debugger;
mod dialogs;
mod exercise_dialog;
mod file_tabs;
mod file_tree;
mod help;
mod icons;
mod listing;
mod menus;
mod output;
mod problems;
mod saved_work;
mod splitter;
mod status;
mod task;
mod toolbar;
mod verdicts;
mod widgets;

use crate::editor::editor;
use crate::state::{App, Notice};
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{document, document_element, window};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, HtmlElement, KeyboardEvent};

pub use problems::with_quotes;

pub fn page(app: App) -> AnyView {
    untrack(|| apply_theme(app));
    Effect::new(move || apply_theme(app));
    listen("keydown", move |event| shortcut(app, event));
    listen("dragover", |event: &DragEvent| {
        if carries_files(event) {
            event.prevent_default();
        }
    });
    listen("drop", move |event: &DragEvent| {
        if let Some(files) = event.data_transfer().and_then(|data| data.files()).filter(|_| carries_files(event)) {
            event.prevent_default();
            app.import(files);
        }
    });
    let tree = file_tree::Tree::new(app);
    view! {
        <div class="page" class:embedded=app.is_embedded>
            {toolbar::toolbar(app)}
            {status::storage_warning(app)}
            <div class="workbench">
                {tree.view()}
                <main style=move || format!("--split: {}%", app.preferences.split.get())>
                    <section class="source" aria-label="Source">
                        {file_tabs::file_tabs(app, tree)}
                        <div class="editor" id="editor" role="tabpanel" aria-label="Editor">{editor(app)}</div>
                    </section>
                    {splitter::splitter(app)}
                    {output::output(app)}
                </main>
            </div>
            {debugger::debugger(app)}
            {status::status_bar(app)}
            {status::notices(app)}
            {dialogs::dialog(app)}
        </div>
    }
    .into_any()
}

pub fn apply_theme(app: App) {
    document_element().set_attribute("data-theme", if app.preferences.is_dark.get() { "dark" } else { "light" }).ok();
}

/// "1 error", "2 errors".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Hears an event before the editor and the terminal do.
fn listen<E: JsCast>(name: &'static str, handler: impl Fn(&E) + 'static) {
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    EventListener::new_with_options(&window(), name, options, move |event| handler(event.unchecked_ref())).forget();
}

fn carries_files(event: &DragEvent) -> bool {
    event.data_transfer().is_some_and(|data| data.types().iter().any(|kind| kind == "Files"))
}

fn shortcut(app: App, event: &KeyboardEvent) {
    // Autofill sends key events that have no key.
    let key = crate::bridge::get(event, "key").as_string().unwrap_or_default();
    match (event.ctrl_key() || event.meta_key(), key.as_str()) {
        (true, "Enter") if event.shift_key() => app.stop(),
        (true, "Enter") if event.alt_key() => app.check(),
        (true, "Enter") => app.run(),
        (true, "s") if !app.is_embedded && !app.is_unsaved.get_untracked() => {
            app.notify(Notice::brief("Your work is saved as you type."));
        }
        // Monaco's own key for this differs from system to system. With Alt, `key` depends on the layout.
        (false, _) if event.shift_key() && event.alt_key() && event.code() == "KeyF" => app.format(),
        (false, "F6") => {
            let has = |selector| document().query_selector(selector).is_ok_and(|found| found.is_some());
            focus(match (has(".source:focus-within"), has(".output:focus-within") && has(".debugger")) {
                (true, _) => ".output [aria-selected=true]",
                (_, true) => ".debugger button",
                _ => ".editor textarea",
            });
        }
        _ if debugger::shortcut(app, event, &key) => {}
        _ => return,
    }
    event.prevent_default();
    event.stop_propagation();
}

fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        element.unchecked_ref::<HtmlElement>().focus().ok();
    }
}
