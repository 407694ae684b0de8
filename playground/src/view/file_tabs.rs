//! The row above the editor: the tabs, and the commands on the open file. A small workspace has a tab for each file,
//! and a larger one for the few that were opened last.

use super::file_tree::Tree;
use super::icons;
use super::widgets::{button, icon_button, item, menu, tab, tab_list};
use crate::bridge;
use crate::state::{App, Dialog};
use kp_protocol::{LIBRARY_PREFIX, Severity};
use leptos::prelude::*;
use web_sys::MouseEvent;

pub const MOST_TABS: usize = 5;

#[derive(Clone, Copy)]
struct Tabs {
    app: App,
    tree: Tree,
    /// The files that have tabs in a larger workspace, in the tabs' order, each with the turn of its last use.
    opened: RwSignal<Vec<(String, usize)>>,
}

impl Tabs {
    fn new(app: App, tree: Tree) -> Self {
        let tabs = Self { app, tree, opened: RwSignal::default() };
        Effect::new(move |before: Option<(u32, Vec<String>)>| {
            let (generation, names, active) = (app.generation.get(), tree.names.get(), app.active.get());
            let known = before.filter(|(earlier, _)| *earlier == generation).map(|(_, known)| known);
            tabs.opened.update(|opened| opened.retain(|(name, _)| known.is_some() && names.contains(name)));
            // A file that a program has written gets a tab, so that it is noticed.
            let is_new =
                |name: &&String| known.as_ref().map_or(names.len() <= MOST_TABS, |known| !known.contains(name));
            names.iter().filter(is_new).chain(names.iter().find(|name| **name == active)).for_each(|it| tabs.open(it));
            // Not on opening, when an embed would scroll the page around it.
            if known.is_some() {
                request_animation_frame(|| bridge::reveal(".source [role=tab][aria-selected=true]"));
            }
            (generation, names)
        });
        tabs
    }

    /// Past the limit, the tab that was used longest ago makes room, though never the main file's.
    fn open(self, name: &str) {
        let main = self.tree.main.get_untracked();
        self.opened.update(|opened| {
            let turn = opened.iter().map(|(_, turn)| turn + 1).max().unwrap_or(0);
            match opened.iter_mut().find(|(own, _)| own == name) {
                Some(tab) => tab.1 = turn,
                None => opened.push((name.to_owned(), turn)),
            }
            let oldest = opened.iter().filter(|(name, _)| *name != main).map(|(_, turn)| *turn).min();
            if opened.len() > MOST_TABS {
                opened.retain(|(_, turn)| Some(*turn) != oldest);
            }
        });
    }

    fn names(self) -> Vec<String> {
        let mut names = match self.tree.is_needed.get() {
            true => self.opened.read().iter().map(|(name, _)| name.clone()).collect(),
            false => self.tree.names.get(),
        };
        names.extend(self.app.library.read().iter().map(|file| file.name.clone()));
        names
    }

    fn can_close(self, name: &str) -> bool {
        name.starts_with(LIBRARY_PREFIX) || self.tree.is_needed.get() && self.opened.read().len() > 1
    }

    fn close(self, name: &str) {
        self.opened.update(|opened| opened.retain(|(own, _)| own != name));
        let latest = self.opened.get_untracked().into_iter().max_by_key(|(_, turn)| *turn);
        if let Some((latest, _)) = latest.filter(|_| self.app.active.get_untracked() == name) {
            self.app.active.set(latest);
        }
        if name.starts_with(LIBRARY_PREFIX) {
            self.app.close_library_file(name);
        }
    }
}

pub fn file_tabs(app: App, tree: Tree) -> AnyView {
    let tabs = Tabs::new(app, tree);
    let names = Memo::new(move |_| tabs.names());
    let row = move || names.with(|names| names.iter().map(|name| file_tab(tabs, name, names)).collect_view());
    let can_format = move || app.workspace.read().file(&app.active.read()).is_some_and(|file| file.is_pascal());
    view! {
        <div class="strip">
            {tree.switch()}
            {tab_list("Files", row.into_any())}
            {icon_button(icons::PLUS, "New file", move || app.dialog.set(Some(Dialog::NewFile)))}
            <span class="spacer"></span>
            <button type="button" class="quiet" aria-label="Format" title="Format (Shift+Alt+F)"
                disabled=move || !can_format() on:click=move |_| app.format()>
                {icons::FORMAT.view()}
                <span class="label">"Format"</span>
            </button>
            <span class="unlabelled">{menu(icons::MORE, "This file", move || commands(tabs))}</span>
        </div>
        {offer_of_main(app, tree)}
    }
    .into_any()
}

/// Above a program that Run would not start.
fn offer_of_main(app: App, tree: Tree) -> AnyView {
    let is_other =
        Memo::new(move |_| app.active.with(|it| *it != *tree.main.read() && tree.programs.read().contains(it)));
    let offer = move || {
        view! {
            <div class="not-main">
                <span>"Run starts at " {move || base_name(&tree.main.read()).to_owned()}</span>
                {button("Start here instead", move || app.make_main(app.active.get_untracked()))}
            </div>
        }
    };
    (move || is_other.get().then(offer)).into_any()
}

fn base_name(path: &str) -> &str {
    path.rsplit(['/', ':']).next().unwrap_or_default()
}

pub fn main_mark() -> AnyView {
    view! { <span class="main-mark" title="Run starts here">{icons::RUN.view()}</span> }.into_any()
}

/// Of a file, or of any in a folder.
pub fn has_errors(app: App, path: &str) -> bool {
    let is_within = |file: &str| file.strip_prefix(path).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'));
    app.checked.read().problems.iter().any(|it| it.severity == Severity::Error && is_within(&it.location.path))
}

fn file_tab(tabs: Tabs, path: &str, all: &[String]) -> AnyView {
    let (app, tree, is_library) = (tabs.app, tabs.tree, path.starts_with(LIBRARY_PREFIX));
    let is_unique = all.iter().filter(|other| base_name(other) == base_name(path)).count() == 1;
    let label = if is_library || is_unique && tree.is_needed.get() { base_name(path) } else { path };
    let name = StoredValue::new(path.to_owned());
    let is_main = move || tree.names.read().len() > 1 && *tree.main.read() == *name.read_value();
    let close = move |event: MouseEvent| {
        event.stop_propagation();
        tabs.close(&name.get_value());
    };
    let content = view! {
        {move || is_main().then(main_mark)}
        <span class:library=is_library class:has-errors=move || has_errors(app, &name.read_value()) title=path.to_owned()>
            {label.to_owned()}
        </span>
        <span class="close-tab" title="Close" aria-hidden="true" hidden=move || !tabs.can_close(&name.read_value())
            on:click=close>
            {icons::CLOSE.view()}
        </span>
    };
    let is_active = Memo::new(move |_| app.active.get() == name.get_value());
    tab(content.into_any(), "editor", is_active, move || app.active.set(name.get_value()))
}

fn commands(tabs: Tabs) -> AnyView {
    let (app, name) = (tabs.app, tabs.app.active.get_untracked());
    let command = |label, action: fn(App, String)| {
        let name = name.clone();
        item(label, "", move || action(app, name.clone()))
    };
    let mut items = vec![command("Download", |app, name| app.download_file(&name))];
    if untrack(|| tabs.can_close(&name)) {
        items.push(item("Close", "", move || tabs.close(&app.active.get_untracked())));
    }
    let workspace = app.workspace.read_untracked();
    let Some(file) = workspace.file(&name) else { return items.into_any() };
    items.push(command("Rename…", |app, name| app.dialog.set(Some(Dialog::Rename(name)))));
    if name != workspace.main {
        if file.is_source() {
            items.push(command("Make it the main file", |app, name| app.make_main(name)));
        }
        items.push(command("Delete…", |app, name| app.dialog.set(Some(Dialog::Delete(name)))));
    }
    items.into_any()
}
