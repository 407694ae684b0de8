//! Calls the module of `bin/kp-extras.rs`, which `web/extras.ts` downloads on first use.

use anyhow::{Result, anyhow};
use kp_base::CodePageTables;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "compiler-extras")]
extern "C" {
    type Extras;
    /// Throws if the download fails, which ends the request and the worker with that message.
    fn extras() -> Extras;
    #[wasm_bindgen(method)]
    fn widen(this: &Extras, bytes: &[u8], code_page: u16) -> Vec<u16>;
    #[wasm_bindgen(method)]
    fn narrow(this: &Extras, text: &str, code_page: u16) -> Option<Vec<u8>>;
    #[wasm_bindgen(method)]
    fn print(this: &Extras, module: &[u8]) -> JsValue;
}

pub const CODE_PAGES: CodePageTables = CodePageTables {
    widen: |bytes, code_page| extras().widen(bytes, code_page),
    narrow: |text, code_page| extras().narrow(text, code_page),
};

/// The lines of a module's text, each after the offset that it stands for, if any.
pub fn print(module: &[u8]) -> Result<Vec<(Option<usize>, String)>> {
    serde_wasm_bindgen::from_value(extras().print(module)).map_err(|error| anyhow!("{error}"))
}
