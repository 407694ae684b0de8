//! The modal dialogs.

use super::exercise_dialog::exercise_dialog;
use super::widgets::button;
use crate::sharing;
use crate::state::{App, Dialog};
use kp_workspace::Error;
use leptos::{html, prelude::*};
use web_sys::{FocusEvent, HtmlInputElement, HtmlTextAreaElement, SubmitEvent};

pub fn dialog(app: App) -> AnyView {
    let element = NodeRef::<html::Dialog>::new();
    Effect::new(move || {
        let Some(element) = element.get() else { return };
        if app.dialog.read().is_none() {
            return element.close();
        }
        // Once its content is there, so that the first field gets the focus.
        request_animation_frame(move || drop(element.show_modal()));
    });
    let content = move |dialog| match dialog {
        Dialog::Exercise => exercise_dialog(app),
        Dialog::NewFile => form(app, "New file".into(), "Create", Some("unit1.pas"), move |name| app.create_file(name)),
        Dialog::Rename(old) => {
            form(app, format!("Rename {old}"), "Rename", Some(&old.clone()), move |new| app.rename_file(&old, new))
        }
        Dialog::Delete(name) => form(app, format!("Delete {name}?"), "Delete", None, move |_| app.delete_file(&name)),
        Dialog::Share(fragment) => share(app, &fragment),
    };
    view! {
        <dialog node_ref=element aria-labelledby="dialog-title" on:close=move |_| app.dialog.set(None)>
            {move || app.dialog.get().map(content)}
        </dialog>
    }
    .into_any()
}

/// Asks for a file's name, starting from `name`, or without one only for consent.
fn form(
    app: App,
    title: String,
    verb: &'static str,
    name: Option<&str>,
    act: impl Fn(&str) -> Result<(), Error> + 'static,
) -> AnyView {
    let typed = RwSignal::new(name.unwrap_or_default().to_owned());
    let refusal = RwSignal::new(None::<String>);
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        match act(typed.get_untracked().trim()) {
            Ok(()) => app.dialog.set(None),
            Err(error) => refusal.set(Some(error.to_string())),
        }
    };
    let select_all = |event: FocusEvent| event_target::<HtmlInputElement>(&event).select();
    let field = name.map(|name| {
        view! {
            <label class="field">
                "File name"
                <input type="text" autocapitalize="off" spellcheck="false" value=name.to_owned()
                    on:focus=select_all
                    on:input=move |event| typed.set(event_target_value(&event)) />
            </label>
        }
    });
    view! {
        <form on:submit=submit>
            <h2 id="dialog-title">{title}</h2>
            {field}
            <p class="refusal" role="alert">{move || refusal.get()}</p>
            <div class="buttons">
                {button("Cancel", move || app.dialog.set(None))}
                <button type="submit" class="primary">{verb}</button>
            </div>
        </form>
    }
    .into_any()
}

fn share(app: App, fragment: &str) -> AnyView {
    let select_all = |event: FocusEvent| event_target::<HtmlTextAreaElement>(&event).select();
    let field = |label: &'static str, text: String| {
        view! {
            <label class="field">
                {label}
                <textarea readonly rows="3" prop:value=text on:focus=select_all></textarea>
            </label>
        }
    };
    let snippet = sharing::embed_snippet(fragment);
    view! {
        <h2 id="dialog-title">"Link and embed"</h2>
        {field("Link", sharing::link_to(fragment))}
        {field("HTML for a course or a blog", snippet.clone())}
        <div class="buttons">
            {button("Close", move || app.dialog.set(None))}
            {button("Copy the HTML", move || {
                app.dialog.set(None);
                app.copy(snippet.clone());
            })}
        </div>
    }
    .into_any()
}
