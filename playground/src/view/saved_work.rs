//! The list of saved work, in the File menu.

use super::widgets::{button, icon_button, item};
use super::{counted, icons};
use crate::bridge::to_js;
use crate::state::App;
use crate::store::Entry;
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde_json::json;

pub fn saved_work(app: App) -> AnyView {
    // The menu may have closed by the time that the store answers.
    let entries = ArcRwSignal::new(app.store.read_value().entries());
    let is_settled = ArcRwSignal::new(false);
    let (listed, settled) = (entries.clone(), is_settled.clone());
    spawn_local(async move {
        let store = app.store.get_value();
        store.refresh().await;
        listed.set(store.entries());
        settled.set(true);
    });
    let changed = entries.clone();
    let entries = Memo::new(move |_| entries.get());
    let rows = move || entries.get().into_iter().map(|entry| row(app, entry, changed.clone())).collect_view();
    view! {
        <div class="your-work" aria-busy=move || (!is_settled.get()).to_string()>
            <h2 hidden=move || entries.read().is_empty()>"Your work"</h2>
            {rows}
        </div>
    }
    .into_any()
}

fn row(app: App, Entry { key, record }: Entry, entries: ArcRwSignal<Vec<Entry>>) -> AnyView {
    let style = to_js(&json!({ "dateStyle": "medium", "timeStyle": "short" }));
    let date = js_sys::Date::new(&(record.modified as f64).into()).to_locale_string("default", &style);
    let is_open = app.store.read_value().is_open(&key);
    let when = if is_open { "Open now".to_owned() } else { date.into() };
    let detail = format!("{when} · {}", counted(record.files.len(), "file"));
    let is_confirming = RwSignal::new(false);
    let doomed = key.clone();
    let delete = move || {
        let (store, key, entries) = (app.store.get_value(), doomed.clone(), entries.clone());
        spawn_local(async move {
            store.remove(&key).await;
            entries.set(store.entries());
        });
    };
    let toggle = move || is_confirming.update(|asks| *asks = !*asks);
    let ask = icon_button(icons::CLOSE, format!("Delete {}", record.title), toggle);
    view! {
        <div class="saved-work">
            {item(record.title, detail, move || app.take_up_entry(key.clone()))}
            <span hidden=move || !is_confirming.get()>{button("Delete", delete)}</span>
            {(!is_open).then_some(ask)}
        </div>
    }
    .into_any()
}
