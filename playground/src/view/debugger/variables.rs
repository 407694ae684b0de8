//! The variables of the selected frame and of the units, as a tree. The worker sends only the rows that are in sight.

use super::moved;
use crate::bridge;
use crate::state::App;
use kp_debug::protocol::{Row, Scope};
use leptos::prelude::*;
use web_sys::KeyboardEvent;

#[derive(Clone, Copy)]
struct Tree {
    app: App,
    scopes: Memo<Vec<Scope>>,
    /// The key of the row that the keyboard is on.
    cursor: RwSignal<String>,
}

impl Tree {
    fn rows(self) -> Vec<Row> {
        self.scopes.get_untracked().into_iter().flat_map(|scope| scope.rows).collect()
    }

    fn index(self) -> usize {
        let cursor = self.cursor.read();
        self.scopes.read().iter().flat_map(|scope| &scope.rows).position(|row| row.key == *cursor).unwrap_or(0)
    }

    fn toggle(self, row: &Row) {
        self.cursor.set(row.key.clone());
        match row.is_open {
            Some(true) => self.app.change_view(|view| _ = view.open.remove(&row.key)),
            Some(false) => self.app.change_view(|view| _ = view.open.insert(row.key.clone())),
            None => {}
        }
    }

    fn take_key(self, event: &KeyboardEvent) {
        let (rows, index) = (self.rows(), untrack(|| self.index()));
        let Some(row) = rows.get(index) else { return };
        let next = match (event.key().as_str(), row.is_open) {
            ("Enter" | " ", _) | ("ArrowRight", Some(false)) | ("ArrowLeft", Some(true)) => {
                self.toggle(row);
                Some(index)
            }
            ("ArrowRight", Some(true)) => moved("ArrowDown", index, rows.len()),
            ("ArrowLeft", _) => rows[..index].iter().rposition(|above| above.level < row.level),
            (key, _) => moved(key, index, rows.len()),
        };
        if let Some(next) = next {
            event.prevent_default();
            self.cursor.set(rows[next].key.clone());
            bridge::reveal(&format!("#variable-{next}"));
        }
    }
}

pub fn variables(app: App) -> AnyView {
    let scopes =
        Memo::new(move |_| app.debugging.snapshot.read().as_ref().map(|it| it.scopes.clone()).unwrap_or_default());
    let tree = Tree { app, scopes, cursor: RwSignal::default() };
    let current = Memo::new(move |_| tree.index());
    let groups = move || {
        let mut numbers = 0..;
        let mut group = |Scope { title, rows }| {
            let rows = rows.into_iter().zip(&mut numbers).map(|(it, number)| row(tree, it, number, current));
            let rows = rows.collect_view();
            view! { <div role="group" aria-label=title.clone()><p aria-hidden="true">{title.clone()}</p>{rows}</div> }
        };
        scopes.get().into_iter().map(&mut group).collect_view()
    };
    let is_empty = move || scopes.read().is_empty();
    view! {
        <p class="empty" hidden=move || !is_empty() || !app.is_paused()>"There are no variables here."</p>
        <div class="rows" role="tree" aria-label="Variables" tabindex="0" hidden=is_empty
            aria-activedescendant=move || format!("variable-{}", current.get()) on:keydown=move |event| tree.take_key(&event)>
            {groups}
        </div>
    }
    .into_any()
}

fn row(tree: Tree, row: Row, number: usize, current: Memo<usize>) -> AnyView {
    let Row { level, name, type_name, text, has_changed, is_open, .. } = row.clone();
    let whole = format!("{name}: {type_name} = {text}");
    view! {
        <div role="treeitem" id=format!("variable-{number}")
            aria-expanded=is_open.map(|is_open| is_open.to_string())
            aria-selected=move || (current.get() == number).to_string()
            style=format!("--level: {level}") title=whole on:click=move |_| tree.toggle(&row)>
            <span class="name">{name}</span>
            <span class="equals">" = "</span>
            <span class="value" class:changed=has_changed>{text}</span>
            {has_changed.then(|| view! { <span class="spoken">" (changed)"</span> })}
            <small aria-hidden="true">{type_name}</small>
        </div>
    }
    .attr("aria-level", level + 1)
    .into_any()
}
