//! The row of keys under the simple editor, for the symbols that a touch keyboard hides on its other pages.

use super::text_area;
use leptos::{html, prelude::*};
use web_sys::HtmlTextAreaElement;

#[derive(Clone, Copy)]
enum Key {
    Symbol(&'static str),
    /// Its label, its spoken name and what it does.
    Action(&'static str, &'static str, fn(&HtmlTextAreaElement)),
}

/// The row scrolls, so the commonest come first.
fn keys() -> impl Iterator<Item = Key> {
    let symbols = |list: &'static str| list.split(' ').map(Key::Symbol);
    let moves = [
        Key::Action("←", "Cursor left", |area| text_area::move_cursor(area, false)),
        Key::Action("→", "Cursor right", |area| text_area::move_cursor(area, true)),
    ];
    let edits = [
        Key::Action("⇥", "Indent", |area| text_area::indent(area, true)),
        Key::Action("↶", "Undo", |_| _ = text_area::command("undo", "")),
        Key::Action("↷", "Redo", |_| _ = text_area::command("redo", "")),
    ];
    symbols("; := ( ) ' : =").chain(moves).chain(symbols("[ ] < > + - * / { } ^ @ # $ _")).chain(edits)
}

/// `pressed` is called after each key.
pub fn row(
    area: NodeRef<html::Textarea>,
    is_pascal: impl Fn() -> bool + Copy + 'static,
    pressed: impl Fn() + Copy + 'static,
) -> AnyView {
    let button = move |key: Key| {
        let (Key::Symbol(label @ name) | Key::Action(label, name, _)) = key;
        let press = move |_| {
            let Some(area) = area.get_untracked().filter(|area| area.focus().is_ok()) else { return };
            match key {
                Key::Symbol(symbol) => text_area::press(&area, symbol, is_pascal()),
                Key::Action(.., act) => act(&area),
            }
            pressed();
        };
        view! { <button type="button" aria-label=name on:click=press>{label}</button> }
    };
    // The text area keeps the focus, so that the touch keyboard stays up.
    view! {
        <div class="symbol-keys" role="group" aria-label="Symbols" on:mousedown=|event| event.prevent_default()>
            {keys().map(button).collect_view()}
        </div>
    }
    .into_any()
}
