//! The compiling worker: answers the requests of `kp_protocol`. `web/compile.ts` carries the messages.
//!
//! Only the files, the library and the units that the editor has checked outlive a request. A build uses none of
//! those units.

mod extras;
mod hints;
mod library;
mod listing;
mod places;
mod project;
mod queries;

use anyhow::Result;
use kp_protocol::{NamedBytes, Query, Reply, Request};
use project::Project;
use serde::Serialize;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

thread_local! {
    static LAST_FILES: Cell<Vec<NamedBytes>> = Cell::default();
}

fn main() {
    // As an exception a panic reaches the page with its message, where a trap would say only "unreachable".
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
    extras::CODE_PAGES.install();
}

#[wasm_bindgen]
pub fn answer(request: JsValue) -> Result<JsValue, JsValue> {
    let Request { mut files, unchanged, main, options, path, query } = serde_wasm_bindgen::from_value(request)?;
    files.extend(LAST_FILES.take().into_iter().filter(|file| unchanged.contains(&file.name)));
    LAST_FILES.set(files.clone());
    let project = Project::new(files, main, options).map_err(|error| JsError::new(&error.to_string()))?;
    let ask = || queries::Questions::about(&project, &path);
    match query {
        Query::Check => reply(Ok(project.check(&path))),
        Query::Build(host) => reply(project.build(host)),
        Query::BuildForDebugger(host) => reply(project.build_for_debugger(host)),
        Query::Listing { form, with_library } => reply(listing::listing(&project, form, with_library)),
        Query::LibrarySource => reply(queries::library_source(&project, &path)),
        Query::Format => reply(queries::format(&project, &path)),
        Query::Completions(at) => reply(Ok(ask().completions(at))),
        Query::Hover(at) => reply(Ok(ask().hover(at))),
        Query::SignatureHelp(at) => reply(Ok(ask().signature_help(at))),
        Query::Definition(at) => reply(Ok(ask().definition(at))),
        Query::References(at) => reply(Ok(ask().references(at))),
        Query::Rename(at, name) => reply(ask().rename(at, &name)),
        Query::Outline => reply(Ok(ask().outline())),
    }
}

fn reply(outcome: Result<impl Serialize>) -> Result<JsValue, JsValue> {
    let reply = outcome.map_or_else(|error| Reply::Refusal(format!("{error:#}")), Reply::Answer);
    Ok(serde_wasm_bindgen::to_value(&reply)?)
}
