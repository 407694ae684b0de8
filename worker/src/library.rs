//! The run-time library, which `web/library.ts` downloads as programs need it.

use kp_core::{Library, LibraryError};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "library-pages")]
extern "C" {
    /// Throws if the download fails, which ends the request and the worker with that message.
    #[wasm_bindgen(js_name = readLibrary)]
    fn read_library(start: usize, end: usize) -> Vec<u8>;
}

thread_local! {
    static LIBRARY: Result<Library, LibraryError> =
        Library::on_demand(|range| Some(read_library(range.start, range.end)));
}

pub fn library() -> Result<Library, LibraryError> {
    LIBRARY.with(Clone::clone)
}
