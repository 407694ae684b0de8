//! The run-time library, which `web/library.ts` downloads as programs need it.

use kp_core::{Library, LibraryError, MemoryFiles, Options};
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

/// Compiles a first program, so that the bundler can see which pages to have downloaded along with the compiler.
#[wasm_bindgen]
pub fn rehearse() -> Result<(), JsError> {
    let source = "var S: string; N: Integer; R: Real; begin ReadLn(S, N, R); WriteLn(S + S, N, R:0:2) end.";
    let files = MemoryFiles::new().with("main.pas", source);
    let (_, program) = kp_core::compile("main.pas", &files, &Options::default(), &library()?);
    program.map(drop).ok_or_else(|| JsError::new("a first program does not compile"))
}
