//! The tree of a workspace's files, with the choice of its main program. It stands beside the editor, or on a narrow
//! screen covers it until a file is chosen.

use super::widgets::icon_button;
use super::{file_tabs, focus, icons};
use crate::preferences::matches_media;
use crate::state::{App, Dialog};
use crate::{bridge, heading};
use leptos::prelude::*;
use std::collections::BTreeSet;
use web_sys::KeyboardEvent;

/// When the style sheet lays the tree over the editor.
const COVERING: &str = "(max-width: 1000px)";

#[derive(Clone, Copy)]
pub struct Tree {
    app: App,
    /// Of the workspace's files.
    pub names: Memo<Vec<String>>,
    pub main: Memo<String>,
    /// The main file, and the others that could be.
    pub programs: Memo<Vec<String>>,
    /// Whether there are too many files to give each a tab.
    pub is_needed: Memo<bool>,
    is_shown: RwSignal<bool>,
    open_folders: RwSignal<BTreeSet<String>>,
    /// The path of the row that the keyboard is on.
    cursor: RwSignal<String>,
}

#[derive(Clone, PartialEq)]
struct Row {
    path: String,
    level: usize,
    /// `None` for a file.
    is_open: Option<bool>,
}

impl Row {
    fn name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }
}

impl Tree {
    pub fn new(app: App) -> Self {
        let names: Memo<Vec<String>> =
            Memo::new(move |_| app.workspace.read().files.iter().map(|file| file.name.clone()).collect());
        let main = Memo::new(move |_| app.workspace.read().main.clone());
        // Reading every heading is too much for each key, and a unit seldom turns into a program.
        let programs = Memo::new(move |_| {
            names.track();
            app.generation.track();
            app.active.track();
            let (main, workspace) = (main.get(), app.workspace.read_untracked());
            let programs = workspace.files.iter().filter(|file| file.name == main || heading::is_program(file));
            let mut programs: Vec<String> = programs.map(|file| file.name.clone()).collect();
            programs.sort_by_key(|name| name.to_lowercase());
            programs
        });
        let is_needed = Memo::new(move |_| names.read().len() > file_tabs::MOST_TABS);
        let (is_shown, open_folders, cursor) = Default::default();
        let tree = Self { app, names, main, programs, is_needed, is_shown, open_folders, cursor };
        Effect::new(move || {
            app.generation.track();
            tree.open_folders.set(BTreeSet::new());
            untrack(|| tree.point_at(app.active.get()));
        });
        Effect::new(move || tree.is_shown.set(is_needed.get() && !app.is_embedded && !matches_media(COVERING)));
        Effect::new(move || tree.point_at(app.active.get()));
        tree
    }

    /// The button that shows and hides the tree.
    pub fn switch(self) -> AnyView {
        let toggle = move |_| {
            self.is_shown.update(|is_shown| *is_shown = !*is_shown);
            self.point_at(self.app.active.get_untracked());
            request_animation_frame(|| focus(".file-tree [role=tree]"));
        };
        view! {
            <button type="button" class="quiet tree-switch" aria-label="All files" title="All files"
                hidden=move || !self.is_needed.get() aria-expanded=move || self.is_shown.get().to_string()
                on:click=toggle>
                {icons::FOLDER.view()}
            </button>
        }
        .into_any()
    }

    pub fn view(self) -> AnyView {
        (move || self.is_shown.get().then(|| self.panel())).into_any()
    }

    fn panel(self) -> AnyView {
        let rows = Memo::new(move |_| visible_rows(&self.names.read(), &self.open_folders.read()));
        let current = Memo::new(move |_| rows.read().iter().position(|row| row.path == *self.cursor.read()));
        let items =
            move || rows.get().into_iter().enumerate().map(|(number, row)| self.row(number, row)).collect_view();
        let escape = move |event: KeyboardEvent| {
            if event.key() == "Escape" && matches_media(COVERING) {
                self.hide();
            }
        };
        view! {
            <div class="tree-backdrop" on:click=move |_| self.hide()></div>
            <nav class="file-tree" aria-label="All files" on:keydown=escape>
                <div class="strip">
                    <h2>{move || super::counted(self.names.read().len(), "file")}</h2>
                    <span class="spacer"></span>
                    {icon_button(icons::CLOSE, "Hide the files", move || self.hide())}
                </div>
                {self.main_choice()}
                <div role="tree" aria-label="Files and folders" tabindex="0"
                    aria-activedescendant=move || current.get().map(|number| format!("file-{number}"))
                    on:keydown=move |event| self.take_key(&event, &rows.get_untracked(), current.get_untracked())>
                    {items}
                </div>
            </nav>
        }
        .into_any()
    }

    fn main_choice(self) -> AnyView {
        let option = move |path: String| {
            let label = match path.rsplit_once('/') {
                Some((folder, name)) => format!("{name} ({folder})"),
                None => path.clone(),
            };
            let is_main = path == *self.main.read();
            view! { <option value=path prop:selected=is_main>{label}</option> }
        };
        let choose = move |event| {
            let name = event_target_value(&event);
            self.app.make_main(name.clone());
            self.app.active.set(name);
        };
        view! {
            <label class="field">
                "Main program"
                <select aria-label="Main program" on:change=choose>
                    {move || self.programs.get().into_iter().map(option).collect_view()}
                </select>
            </label>
        }
        .into_any()
    }

    fn row(self, number: usize, row: Row) -> AnyView {
        let (name, level, is_open, title) = (row.name().to_owned(), row.level, row.is_open, row.path.clone());
        let path = StoredValue::new(row.path.clone());
        let is = move |signal: RwSignal<String>| *signal.read() == *path.read_value();
        let is_main = move || *self.main.read() == *path.read_value();
        view! {
            <div role="treeitem" id=format!("file-{number}") title=title style=format!("--level: {level}")
                aria-expanded=is_open.map(|is_open| is_open.to_string())
                aria-selected=move || is(self.app.active).to_string() class:cursor=move || is(self.cursor)
                on:click=move |_| self.activate(&row)>
                {move || is_main().then(file_tabs::main_mark)}
                <span class:has-errors=move || file_tabs::has_errors(self.app, &path.read_value())>{name}</span>
            </div>
        }
        .attr("aria-level", level + 1)
        .into_any()
    }

    fn hide(self) {
        self.is_shown.set(false);
        focus(".tree-switch");
    }

    /// Moves the cursor to `path`, opening the folders that it lies in.
    fn point_at(self, path: String) {
        let folders: Vec<String> = path.match_indices('/').map(|(end, _)| path[..end].to_owned()).collect();
        self.open_folders.update(|open| open.extend(folders));
        self.cursor.set(path);
        request_animation_frame(|| bridge::reveal(".file-tree .cursor"));
    }

    fn activate(self, row: &Row) {
        self.cursor.set(row.path.clone());
        match row.is_open {
            Some(true) => self.open_folders.update(|open| _ = open.remove(&row.path)),
            Some(false) => self.open_folders.update(|open| _ = open.insert(row.path.clone())),
            None => self.app.active.set(row.path.clone()),
        }
        if row.is_open.is_none() && matches_media(COVERING) {
            self.hide();
        }
    }

    fn take_key(self, event: &KeyboardEvent, rows: &[Row], current: Option<usize>) {
        let index = current.unwrap_or(0);
        let Some(row) = rows.get(index).filter(|_| !(event.ctrl_key() || event.meta_key() || event.alt_key())) else {
            return;
        };
        let (key, mut next) = (event.key(), None);
        match (key.as_str(), row.is_open) {
            ("Enter", None) => {
                self.activate(row);
                request_animation_frame(|| focus(".editor textarea"));
            }
            ("Enter" | " ", _) | ("ArrowRight", Some(false)) | ("ArrowLeft", Some(true)) => self.activate(row),
            ("F2", None) => self.app.dialog.set(Some(Dialog::Rename(row.path.clone()))),
            ("Delete", None) if row.path != self.main.get_untracked() => {
                self.app.dialog.set(Some(Dialog::Delete(row.path.clone())));
            }
            ("ArrowRight", Some(true)) | ("ArrowDown", _) => next = rows.get(index + 1),
            ("ArrowUp", _) => next = rows[..index].last(),
            ("ArrowLeft", _) => next = rows[..index].iter().rfind(|above| above.level < row.level),
            ("Home", _) => next = rows.first(),
            ("End", _) => next = rows.last(),
            (letter, _) if letter.chars().count() == 1 => {
                let mut others = rows[index + 1..].iter().chain(&rows[..index]);
                next = others.find(|row| row.name().to_lowercase().starts_with(&letter.to_lowercase()));
            }
            _ => return,
        }
        event.prevent_default();
        next.into_iter().for_each(|row| self.point_at(row.path.clone()));
    }
}

/// In each folder its folders come first, and then its files.
fn visible_rows(names: &[String], open_folders: &BTreeSet<String>) -> Vec<Row> {
    let mut names: Vec<&String> = names.iter().collect();
    names.sort_by_cached_key(|name| {
        let last = name.matches('/').count();
        let part = |(level, part): (usize, &str)| (level == last, part.to_lowercase(), part.to_owned());
        name.split('/').enumerate().map(part).collect::<Vec<_>>()
    });
    let mut rows: Vec<Row> = Vec::new();
    for name in names {
        let ends = name.match_indices('/').map(|(end, _)| end).chain([name.len()]);
        for (level, end) in ends.enumerate() {
            let path = &name[..end];
            let is_open = (end < name.len()).then(|| open_folders.contains(path));
            if rows.iter().all(|row| row.path != path) {
                rows.push(Row { path: path.to_owned(), level, is_open });
            }
            if is_open == Some(false) {
                break;
            }
        }
    }
    rows
}
