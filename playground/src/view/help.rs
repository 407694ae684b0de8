//! The Help menu: the way to the manual, and the page's keys.

use super::icons;
use super::widgets::item;
use crate::state::App;
use leptos::prelude::*;

const MANUAL: &str = "manual/index.html";

/// Keys, with a space between alternatives, and what they do.
type Keys = &'static [(&'static str, &'static str)];

const RUNNING: Keys = &[
    ("Ctrl+Enter", "Run"),
    ("Ctrl+Shift+Enter", "Stop"),
    ("Ctrl+Alt+Enter", "Check an exercise"),
    ("F6", "Move between the panes"),
    ("F9", "Debug, or continue"),
    ("F8 F7", "Step over, step into"),
    ("Shift+F8 Shift+F7", "Step out, step back"),
    ("Ctrl+B", "Set or clear a breakpoint"),
];
const TERMINAL: Keys = &[
    ("← → Home End", "Move in the line"),
    ("↑ ↓", "Earlier lines"),
    ("Ctrl+V", "Paste"),
    ("Ctrl+C", "Stop, or copy the selection"),
    ("Ctrl+D", "End of input"),
];
const EDITING: Keys = &[
    ("Shift+Alt+F", "Format"),
    ("Tab Shift+Tab", "Indent more, or less"),
    ("Ctrl+M", "Make Tab leave the editor"),
    ("Ctrl+Z", "Undo"),
];
/// The simple editor lacks these.
const FULL_EDITOR: Keys = &[
    ("Ctrl+Space", "List completions"),
    ("Tab", "Accept a completion"),
    ("Ctrl+Shift+Space", "Parameter hints"),
    ("Ctrl+.", "Quick fixes"),
    ("F12 Shift+F12", "Definition, references"),
    ("F2", "Rename, in every file"),
    ("Ctrl+Shift+O", "Go to a declaration"),
    ("Ctrl+F", "Find"),
    ("F1", "All of the editor's commands"),
];

pub fn help(app: App) -> AnyView {
    let full_editor = if app.preferences.has_simple_editor.get() { &[] } else { FULL_EDITOR };
    view! {
        <a class="manual" href=MANUAL target="_blank" rel="noopener">{icons::EXTERNAL.view()} "Read the manual"</a>
        {item("Tour of Pascal", "Learn the language in twelve exercises", move || app.open_tour(None))}
        <div class="key-lists">
            <div>{key_list("Running", RUNNING)} {key_list("Terminal", TERMINAL)}</div>
            <div>{key_list("Editing", &[EDITING, full_editor].concat())}</div>
        </div>
    }
    .into_any()
}

fn key_list(title: &'static str, keys: &[(&'static str, &'static str)]) -> AnyView {
    let row = |&(keys, effect): &(&'static str, &'static str)| {
        let keys = keys.split(' ').map(|key| view! { <kbd>{key}</kbd> }).collect_view();
        view! { <div><dt>{effect}</dt><dd>{keys}</dd></div> }
    };
    view! { <h2>{title}</h2><dl>{keys.iter().map(row).collect_view()}</dl> }.into_any()
}
