//! The editor: Monaco, or a text area where Monaco does not work or has not been downloaded yet. Both show
//! `State::active` and write each change straight into the workspace.

mod documents;
mod full;
mod full_keys;
mod joint_undo;
mod marks;
mod providers;
mod simple;
mod symbol_keys;
mod text_area;
mod typing;

use crate::bridge::{self, Decoded, editor_definition, to_js};
use crate::state::App;
use kp_protocol::LIBRARY_PREFIX;
use kp_workspace::File;
use leptos::prelude::*;
use leptos::task::spawn_local;
use monaco::sys::languages;
use serde_json::json;
use std::fmt::Write;
use wasm_bindgen::JsCast;

const PASCAL: &str = "kilopascal";
const HEX_DUMP_BYTES: usize = 64 << 10;

pub fn editor(app: App) -> AnyView {
    let documents = documents::Documents::new(app);
    let has_monaco = RwSignal::new(false);
    Effect::new(move |was_requested: Option<bool>| {
        let is_wanted = !app.preferences.has_simple_editor.get();
        if is_wanted && was_requested != Some(true) {
            spawn_local(async move {
                bridge::load_monaco(app.is_embedded).await;
                teach_monaco(app, documents);
                has_monaco.set(true);
            });
        }
        is_wanted || was_requested == Some(true)
    });
    let is_simple = Memo::new(move |_| app.preferences.has_simple_editor.get() || !has_monaco.get());
    (move || if is_simple.get() { simple::editor(app) } else { full::editor(app, documents) }).into_any()
}

fn teach_monaco(app: App, documents: documents::Documents) {
    languages::register(to_js(&json!({ "id": PASCAL })).unchecked_ref());
    languages::set_monarch_tokens_provider(PASCAL, &editor_definition("grammar"));
    languages::set_language_configuration(PASCAL, editor_definition("configuration").unchecked_ref());
    providers::register(app, documents);
}

/// A file as an editor shows it.
#[derive(Clone, Default, PartialEq)]
struct Shown {
    text: String,
    /// `None` for what cannot be edited: binary files, and the library.
    encoding: Option<String>,
    is_pascal: bool,
}

impl Shown {
    fn of(file: &File) -> Self {
        match bridge::decode(&file.content) {
            Some(Decoded { text, encoding }) => Self {
                text,
                encoding: Some(encoding).filter(|_| !file.name.starts_with(LIBRARY_PREFIX)),
                is_pascal: file.is_pascal(),
            },
            None => Self { text: hex_dump(&file.content), encoding: None, is_pascal: false },
        }
    }
}

fn hex_dump(bytes: &[u8]) -> String {
    let mut dump = format!("A binary file of {} bytes.\n\n", bytes.len());
    for (row, chunk) in bytes[..bytes.len().min(HEX_DUMP_BYTES)].chunks(16).enumerate() {
        let hex: Vec<String> = chunk.iter().map(|byte| format!("{byte:02X}")).collect();
        let text: String =
            chunk.iter().map(|&byte| if (32..127).contains(&byte) { byte as char } else { '.' }).collect();
        writeln!(dump, "{:04X}  {:47}  {text}", row * 16, hex.join(" ")).ok();
    }
    if bytes.len() > HEX_DUMP_BYTES {
        dump.push_str("\nDownload the file to see the rest.\n");
    }
    dump
}
