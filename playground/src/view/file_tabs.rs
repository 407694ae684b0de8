//! The row above the editor: a tab for each file, and the commands on the open one.

use super::icons;
use super::widgets::{icon_button, item, menu, tab, tab_list};
use crate::state::{App, Dialog};
use kp_protocol::{LIBRARY_PREFIX, Severity};
use leptos::prelude::*;

pub fn file_tabs(app: App) -> AnyView {
    let names = Memo::new(move |_| {
        let (workspace, library) = (app.workspace.read(), app.library.read());
        workspace.files.iter().chain(library.iter()).map(|file| file.name.clone()).collect::<Vec<_>>()
    });
    let tabs = move || names.get().into_iter().map(|name| file_tab(app, name)).collect_view();
    let can_format = move || app.workspace.read().file(&app.active.read()).is_some_and(|file| file.is_pascal());
    view! {
        <div class="strip">
            {tab_list("Files", tabs.into_any())}
            {icon_button(icons::PLUS, "New file", move || app.dialog.set(Some(Dialog::NewFile)))}
            <span class="spacer"></span>
            <button type="button" class="quiet" aria-label="Format" title="Format (Shift+Alt+F)"
                disabled=move || !can_format() on:click=move |_| app.format()>
                {icons::FORMAT.view()}
                <span class="label">"Format"</span>
            </button>
            <span class="unlabelled">{menu(icons::MORE, "This file", move || commands(app))}</span>
        </div>
    }
    .into_any()
}

fn file_tab(app: App, name: String) -> AnyView {
    let is_library = name.starts_with(LIBRARY_PREFIX);
    let label = if is_library { name.rsplit(['/', ':']).next().unwrap_or_default().to_owned() } else { name.clone() };
    let name = StoredValue::new(name);
    let is_main =
        move || app.workspace.with(|workspace| workspace.files.len() > 1 && workspace.main == name.get_value());
    let has_errors = move || {
        let checked = app.checked.read();
        checked.problems.iter().any(|p| p.severity == Severity::Error && p.location.path == *name.read_value())
    };
    let content = view! {
        {move || is_main().then(|| view! { <span class="main-mark" title="Run starts here">{icons::RUN.view()}</span> })}
        <span class:library=is_library class:has-errors=has_errors>{label}</span>
    };
    let is_active = Memo::new(move |_| app.active.get() == name.get_value());
    tab(content.into_any(), "editor", is_active, move || app.active.set(name.get_value()))
}

fn commands(app: App) -> AnyView {
    let name = app.active.get_untracked();
    let command = |label, action: fn(App, String)| {
        let name = name.clone();
        item(label, "", move || action(app, name.clone()))
    };
    let mut items = vec![command("Download", |app, name| app.download_file(&name))];
    let workspace = app.workspace.read_untracked();
    let Some(file) = workspace.file(&name) else {
        items.push(command("Close", |app, name| app.close_library_file(&name)));
        return items.into_any();
    };
    items.push(command("Rename…", |app, name| app.dialog.set(Some(Dialog::Rename(name)))));
    if name != workspace.main {
        if file.is_source() {
            items.push(command("Make it the main file", |app, name| app.edit(|workspace| workspace.main = name)));
        }
        items.push(command("Delete…", |app, name| app.dialog.set(Some(Dialog::Delete(name)))));
    }
    items.into_any()
}
