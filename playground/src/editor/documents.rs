//! Monaco's text models, one for each file, kept equal to the workspace in both directions.

use super::{PASCAL, Shown};
use crate::bridge::{self, object, to_js};
use crate::bulk::is_bulk;
use crate::state::App;
use crate::view::with_quotes;
use js_sys::Array;
use kp_protocol::{Problem, Severity};
use kp_workspace::File;
use leptos::prelude::*;
use monaco::api::TextModel;
use monaco::sys::{Uri, editor};
use serde_json::json;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;
use wasm_bindgen::JsValue;

#[derive(Clone, Copy)]
pub struct Documents {
    app: App,
    by_name: StoredValue<HashMap<String, Rc<Document>>, LocalStorage>,
    /// The workspace that the models belong to. Another one gets new models, so that Undo cannot reach across.
    generation: StoredValue<u32>,
    /// The models are being changed to match the workspace, not by the user.
    is_following: StoredValue<bool>,
    /// A model was made, and has no markers yet.
    created: Trigger,
}

pub struct Document {
    pub model: TextModel,
    /// The cursor and scroll position, while another file is in the editor.
    pub view_state: RefCell<JsValue>,
    /// The debugger's decorations.
    pub marks: RefCell<Array>,
    has_markers: Cell<bool>,
    content: RefCell<Vec<u8>>,
    encoding: RefCell<Option<String>>,
}

impl Document {
    pub fn is_read_only(&self) -> bool {
        self.encoding.borrow().is_none()
    }
}

pub fn uri_of(name: &str) -> Uri {
    Uri::file(&format!("/{name}"))
}

pub fn name_of(uri: &JsValue) -> String {
    bridge::get(uri, "path").as_string().unwrap_or_default().trim_start_matches('/').to_owned()
}

impl Documents {
    pub fn new(app: App) -> Self {
        Self {
            app,
            by_name: StoredValue::new_local(HashMap::new()),
            generation: StoredValue::new(0),
            is_following: StoredValue::new(false),
            created: Trigger::new(),
        }
    }

    pub fn get(self, name: &str) -> Option<Rc<Document>> {
        self.by_name.read_value().get(name).cloned()
    }

    /// Makes the models match the files. Bulk gets one only once it is shown.
    pub fn follow_workspace(self) {
        let generation = self.app.generation.get();
        let (workspace, library, active) = (self.app.workspace.read(), self.app.library.read(), self.app.active.get());
        let files = || workspace.files.iter().chain(library.iter());
        let is_same_workspace = self.generation.get_value() == generation;
        self.generation.set_value(generation);
        let is_gone = |name: &String| !is_same_workspace || files().all(|file| file.name != *name);
        let gone: Vec<_> = self.by_name.write_value().extract_if(|name, _| is_gone(name)).collect();
        let is_outdated = |file: &&File| match self.get(&file.name) {
            Some(document) => !file.holds(&document.content.borrow()),
            None => !is_bulk(file) || file.name == active,
        };
        let outdated: Vec<File> = files().filter(is_outdated).cloned().collect();
        // Monaco calls back into the page.
        drop((workspace, library));
        gone.iter().for_each(|(_, document)| document.model.as_ref().dispose());
        for file in outdated {
            match self.get(&file.name) {
                Some(document) => self.replace(&document, file),
                None => self.create(file),
            }
        }
    }

    fn create(self, file: File) {
        let Shown { text, encoding, is_pascal } = Shown::of(&file);
        let language = if is_pascal { PASCAL } else { "plaintext" };
        let Ok(model) = TextModel::create(&text, Some(language), Some(&uri_of(&file.name))) else { return };
        let name = file.name.clone();
        model.as_ref().on_did_change_content(&bridge::callback(move |_| self.take_change(&name)));
        let document = Document {
            model,
            view_state: RefCell::default(),
            marks: RefCell::default(),
            has_markers: Cell::new(false),
            content: file.content.into(),
            encoding: encoding.into(),
        };
        self.by_name.write_value().insert(file.name, Rc::new(document));
        self.created.notify();
    }

    /// As an edit, which Undo takes back.
    fn replace(self, document: &Document, file: File) {
        let Shown { text, encoding, .. } = Shown::of(&file);
        document.content.replace(file.content);
        document.encoding.replace(encoding);
        let model = document.model.as_ref();
        let edit = object(&[("range", &model.get_full_model_range()), ("text", &text.into())]);
        self.is_following.set_value(true);
        model.push_stack_element();
        model.push_edit_operations(&Array::new(), &Array::of1(&edit), None);
        model.push_stack_element();
        self.is_following.set_value(false);
    }

    fn take_change(self, name: &str) {
        let Some(document) = self.get(name).filter(|_| !self.is_following.get_value()) else { return };
        let Some(encoding) = document.encoding.borrow().clone() else { return };
        let content = bridge::encode_file(&document.model.get_value(), &encoding);
        document.content.replace(content.clone());
        self.app.edit(|workspace| workspace.put(File::new(name, content)));
    }

    /// Underlines the problems, and the line of the last run's error.
    pub fn show_problems(self) {
        self.created.track();
        let checked = self.app.checked.get();
        let fault = self.app.status.read().fault();
        for (name, document) in self.by_name.get_value() {
            let problems = checked.problems.iter().filter(|problem| problem.location.path == name);
            let problems: Array = problems.map(marker).collect();
            let faults: Array = (fault.iter().filter(|fault| fault.path == name))
                .map(|fault| fault_marker(&document.model, fault.line, &fault.message))
                .collect();
            let has_markers = problems.length() + faults.length() > 0;
            if document.has_markers.replace(has_markers) || has_markers {
                editor::set_model_markers(document.model.as_ref(), "compiler", &problems);
                editor::set_model_markers(document.model.as_ref(), "run", &faults);
            }
        }
    }
}

/// Monaco's `MarkerSeverity`.
fn marker_severity(severity: Severity) -> JsValue {
    match severity {
        Severity::Error => 8.into(),
        Severity::Warning => 4.into(),
        Severity::Note => 2.into(),
    }
}

fn marker(problem: &Problem) -> JsValue {
    let related = problem.related.iter().map(|(location, message)| {
        let information = to_js(&location.range);
        bridge::set(&information, "resource", &uri_of(&location.path));
        bridge::set(&information, "message", &message.into());
        information
    });
    let lines: Vec<&str> = std::iter::once(&problem.message).chain(&problem.hints).map(String::as_str).collect();
    let marker = to_js(&problem.location.range);
    bridge::set(&marker, "severity", &marker_severity(problem.severity));
    bridge::set(&marker, "message", &with_quotes(&lines.join("\n")).into());
    bridge::set(&marker, "relatedInformation", &related.collect::<Array>());
    marker
}

fn fault_marker(model: &TextModel, line: u32, message: &str) -> JsValue {
    let model = model.as_ref();
    let line = f64::from(line).clamp(1.0, model.get_line_count());
    let marker = to_js(&json!({
        "startLineNumber": line,
        "startColumn": model.get_line_first_non_whitespace_column(line),
        "endLineNumber": line,
        "endColumn": model.get_line_max_column(line),
        "message": message,
    }));
    bridge::set(&marker, "severity", &marker_severity(Severity::Error));
    marker
}
