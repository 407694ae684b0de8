//! The Monaco editor.

use super::documents::{Document, Documents, name_of};
use super::{full_keys, marks};
use crate::bridge::{self, editor_definition, from_js, to_js};
use crate::state::App;
use gloo::utils::window;
use js_sys::Promise;
use kp_protocol::{Location, Position, Range};
use leptos::{html, prelude::*};
use monaco::sys::KeyCode;
use monaco::sys::editor::{self, ICodeEditor, IEditor, IStandaloneCodeEditor};
use serde_json::json;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

const THEME: &str = "kilopascal";

pub fn editor(app: App, documents: Documents) -> AnyView {
    let host = NodeRef::<html::Div>::new();
    let instance = StoredValue::new_local(None::<Rc<IStandaloneCodeEditor>>);
    on_cleanup(move || {
        if let Some(editor) = instance.try_get_value().flatten() {
            editor.unchecked_ref::<IEditor>().dispose();
        }
    });
    Effect::new(move || {
        app.preferences.is_dark.get();
        crate::view::apply_theme(app);
        if editor::define_theme(THEME, editor_definition("theme").unchecked_ref()).is_ok() {
            editor::set_theme(THEME);
        }
    });
    let marked = RwSignal::new_local(None);
    marks::keep_marking(app, move || marked.get());
    Effect::new(move |shown: Option<Option<Rc<Document>>>| {
        let element = host.get()?;
        let editor = instance.get_value().unwrap_or_else(|| Rc::new(create(app, &element)));
        instance.set_value(Some(editor.clone()));
        let document = follow(app, documents, &editor, shown.flatten());
        marked.set(document.clone().map(|document| (editor, document)));
        document
    });
    Effect::new(move || documents.show_problems());
    view! { <div class="monaco" node_ref=host></div> }.into_any()
}

fn create(app: App, element: &HtmlElement) -> IStandaloneCodeEditor {
    let style = window().get_computed_style(element).ok().flatten();
    let options = to_js(&json!({
        "ariaLabel": "Source code. Press Control+M to make Tab leave the editor.",
        "automaticLayout": true,
        "detectIndentation": false,
        "fixedOverflowWidgets": true,
        "fontFamily": style.and_then(|style| style.get_property_value("font-family").ok()),
        "fontSize": 14,
        "glyphMargin": true,
        "lineHeight": 21,
        "matchBrackets": "near",
        "lineNumbersMinChars": 3,
        "minimap": { "enabled": false },
        "overviewRulerBorder": false,
        "padding": { "top": 12, "bottom": 12 },
        "scrollBeyondLastLine": false,
        "scrollbar": { "verticalScrollbarSize": 10, "horizontalScrollbarSize": 10, "useShadows": false },
        // `full_keys` takes the place of these.
        "acceptSuggestionOnEnter": "off",
        "autoClosingBrackets": "never",
        "autoClosingQuotes": "never",
        "autoIndent": "keep",
        "trimAutoWhitespace": false,
        "tabSize": 2,
        "unicodeHighlight": { "ambiguousCharacters": false },
        "unusualLineTerminators": "off",
        "wordBasedSuggestions": false,
    }));
    bridge::set(&options, "model", &JsValue::NULL);
    let editor = editor::create(element, Some(options.unchecked_ref()), None);
    editor.on_did_change_cursor_position(&bridge::callback(move |event| {
        if let Some(position) = from_js(bridge::get(&event, "position")) {
            app.cursor.set(position);
        }
    }));
    open_other_files_in_tabs(app, &editor);
    // In a browser Monaco has this only on Ctrl+F12.
    let target: IEditor = JsValue::from(&editor).unchecked_into();
    let go_to_definition = move |_| target.trigger("keyboard", "editor.action.revealDefinition", &JsValue::NULL);
    editor.add_command(f64::from(KeyCode::F12 as u32), &bridge::callback(go_to_definition), None);
    marks::take_gutter_clicks(app, &editor);
    full_keys::follow_typing(&editor);
    full_keys::accept_only_chosen_completions(&editor);
    editor
}

/// On its own Monaco goes to a definition only within the file that it shows, and this version has no public hook.
fn open_other_files_in_tabs(app: App, editor: &IStandaloneCodeEditor) {
    let open = Closure::<dyn Fn(JsValue) -> Promise>::new(move |input: JsValue| {
        let path = name_of(&bridge::get(&input, "resource"));
        let selection = bridge::get(&bridge::get(&input, "options"), "selection");
        let number = |name| bridge::get(&selection, name).as_f64().unwrap_or(1.0) as u32;
        let start = Position { line_number: number("startLineNumber"), column: number("startColumn") };
        app.go_to(Location { path, range: Range::between(start, start) });
        Promise::resolve(&JsValue::NULL).unchecked_into()
    });
    bridge::set(&bridge::get(editor, "_codeEditorService"), "openCodeEditor", &open.into_js_value());
}

/// Brings the editor into line with the state. Returns the document that it now shows.
fn follow(app: App, documents: Documents, editor: &ICodeEditor, shown: Option<Rc<Document>>) -> Option<Rc<Document>> {
    let base: &IEditor = editor;
    let before = shown.as_ref().map(|shown| shown.model.as_ref().get_version_id());
    if let Some(shown) = &shown {
        shown.view_state.replace(base.save_view_state());
    }
    documents.follow_workspace();
    let document = documents.get(&app.active.get())?;
    let is_same = shown.is_some_and(|shown| Rc::ptr_eq(&shown, &document));
    if !is_same || before != Some(document.model.as_ref().get_version_id()) {
        editor.set_model(Some(document.model.as_ref()));
        base.restore_view_state(&document.view_state.borrow().clone());
        base.update_options(to_js(&json!({ "readOnly": document.is_read_only() })).unchecked_ref());
        if let Some(position) = base.get_position().and_then(|position| from_js(position.into())) {
            app.cursor.set(position);
        }
    }
    if let Some(location) = app.jump.get() {
        app.jump.update_untracked(|jump| *jump = None);
        let position = to_js(&location.range.start());
        base.set_position(position.unchecked_ref());
        base.reveal_position_in_center_if_outside_viewport(position.unchecked_ref(), None);
        base.focus();
    }
    Some(document)
}
