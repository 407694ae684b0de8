//! The large parts of the compiling worker that few sessions need, as a module that is downloaded on first use.

use kp_base::CodePageTables;
use wasm_bindgen::prelude::*;

fn main() {}

#[wasm_bindgen]
pub fn widen(bytes: &[u8], code_page: u16) -> Vec<u16> {
    (CodePageTables::BUILT_IN.widen)(bytes, code_page)
}

#[wasm_bindgen]
pub fn narrow(text: &str, code_page: u16) -> Option<Vec<u8>> {
    (CodePageTables::BUILT_IN.narrow)(text, code_page)
}

/// The lines of a module's text, each after the offset that it stands for, if any.
#[wasm_bindgen]
pub fn print(module: &[u8]) -> Result<JsValue, JsError> {
    let mut storage = String::new();
    let lines = wasmprinter::Config::new().offsets_and_lines(module, &mut storage);
    let lines: Vec<_> = lines.map_err(|error| JsError::new(&error.to_string()))?.collect();
    serde_wasm_bindgen::to_value(&lines).map_err(|error| JsError::new(&error.to_string()))
}
