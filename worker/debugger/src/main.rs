//! [`kp_debug::Session`] for `web/debug.ts`. It is a module of its own, so that an ordinary Run never loads it.

use kp_debug::tables::Tables;
use kp_debug::{Event, Memory};
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

fn main() {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

#[wasm_bindgen]
extern "C" {
    /// `GuestMemory` of `web/guest-memory.ts`.
    pub type GuestMemory;
    #[wasm_bindgen(method, catch)]
    fn bytes(this: &GuestMemory, address: u32, length: u32) -> Result<Vec<u8>, JsValue>;
}

impl Memory for GuestMemory {
    fn read(&self, address: u32, length: u32) -> Option<Vec<u8>> {
        self.bytes(address, length).ok()
    }
}

#[wasm_bindgen]
pub struct Session(kp_debug::Session);

#[wasm_bindgen]
impl Session {
    #[wasm_bindgen(constructor)]
    pub fn new(tables: &[u8], commands: JsValue) -> Result<Session, JsValue> {
        let tables = Tables::decode(tables).ok_or_else(|| JsError::new("the debugger's tables are damaged"))?;
        Ok(Session(kp_debug::Session::new(tables, from_value(commands)?)))
    }

    pub fn note(&mut self, event: u32, first: u32, second: u32) -> bool {
        Event::from_number(event).is_some_and(|event| self.0.note(event, first, second))
    }

    pub fn trap(&mut self, code: u32) -> bool {
        self.0.note(Event::Trap, code, 0)
    }

    pub fn interrupt(&mut self) {
        self.0.interrupt();
    }

    #[wasm_bindgen(getter = isRunning)]
    pub fn is_running(&self) -> bool {
        self.0.is_running()
    }

    #[wasm_bindgen(getter = isRewinding)]
    pub fn is_rewinding(&self) -> bool {
        self.0.is_rewinding()
    }

    pub fn turn(&mut self, memory: &GuestMemory, commands: JsValue) -> Result<JsValue, JsValue> {
        Ok(to_value(&self.0.turn(memory, from_value(commands)?))?)
    }
}
