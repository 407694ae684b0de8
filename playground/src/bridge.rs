//! The functions of `web/bridge.ts`, and the passing of plain data to and from JavaScript.

use js_sys::Function;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;
use web_sys::{FileList, HtmlElement, Worker};

#[wasm_bindgen(raw_module = "page-bridge")]
extern "C" {
    #[wasm_bindgen(js_name = decodeFile)]
    fn decode_file(bytes: &[u8]) -> JsValue;
    #[wasm_bindgen(js_name = encodeFile)]
    pub fn encode_file(text: &str, encoding: &str) -> Vec<u8>;

    #[wasm_bindgen(js_name = keepOffline)]
    pub fn keep_offline(on_update: &Function);
    #[wasm_bindgen(js_name = applyUpdate)]
    pub fn apply_update();

    #[wasm_bindgen(js_name = readUpload)]
    pub fn read_upload(files: &FileList, quota: JsValue) -> js_sys::Promise;
    pub fn download(name: &str, bytes: &[u8]);
    #[wasm_bindgen(js_name = downloadZip)]
    pub fn download_zip(name: &str, files: JsValue);
    #[wasm_bindgen(js_name = copyText, catch)]
    pub async fn copy_text(text: &str) -> Result<JsValue, JsValue>;

    pub fn reveal(selector: &str);
    #[wasm_bindgen(js_name = rescueFocus)]
    pub fn rescue_focus(selector: &str);

    #[wasm_bindgen(js_name = startCompiler)]
    pub fn start_compiler(tell: &Function) -> Worker;
    #[wasm_bindgen(js_name = takeOver)]
    pub fn take_over() -> JsValue;
    #[wasm_bindgen(js_name = resumeEditing)]
    pub fn resume_editing();
    #[wasm_bindgen(js_name = runHasEnded)]
    pub fn run_has_ended();
    #[wasm_bindgen(js_name = loadMonaco)]
    pub async fn load_monaco(is_embedded: bool);
    #[wasm_bindgen(js_name = canSuspend)]
    pub fn can_suspend() -> bool;
    #[wasm_bindgen(js_name = hasWasmExceptions)]
    pub fn has_wasm_exceptions() -> bool;

    /// For each line, its tokens.
    pub fn tokenize(text: &str) -> JsValue;
    /// The grammar and themes for the editor.
    #[wasm_bindgen(js_name = editorDefinition)]
    pub fn editor_definition(name: &str) -> JsValue;

    #[derive(Clone)]
    pub type Runner;
    #[wasm_bindgen(constructor)]
    pub fn new(terminal: &HtmlElement, canvas: &HtmlElement, tell: &Function) -> Runner;
    #[wasm_bindgen(method, catch)]
    pub async fn run(this: &Runner, launch: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method)]
    pub fn stop(this: &Runner);
    #[wasm_bindgen(method)]
    pub fn command(this: &Runner, command: JsValue);
    #[wasm_bindgen(method)]
    pub fn clear(this: &Runner);
    #[wasm_bindgen(method)]
    pub fn text(this: &Runner) -> String;
    #[wasm_bindgen(method, js_name = type)]
    pub fn type_keys(this: &Runner, data: &str);
    #[wasm_bindgen(method, js_name = setScreenReaderMode)]
    pub fn set_screen_reader_mode(this: &Runner, enabled: bool);
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
pub struct Decoded {
    pub text: String,
    pub encoding: String,
}

/// The text of a file, or `None` if it is binary.
pub fn decode(bytes: &[u8]) -> Option<Decoded> {
    from_js(decode_file(bytes))
}

/// Maps become objects, as JavaScript libraries expect. Our own types always convert.
pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true)).unwrap_or_default()
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Option<T> {
    serde_wasm_bindgen::from_value(value).ok()
}

/// A JavaScript object from fields that are JavaScript values already.
pub fn object(fields: &[(&str, &JsValue)]) -> JsValue {
    let object = js_sys::Object::new().into();
    for (name, value) in fields {
        set(&object, name, value);
    }
    object
}

pub fn get(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

pub fn set(object: &JsValue, name: &str, value: &JsValue) {
    js_sys::Reflect::set(object, &name.into(), value).ok();
}

/// Calls a method that has no binding.
pub fn call(object: &JsValue, method: &str, arguments: &[&JsValue]) -> JsValue {
    let arguments: js_sys::Array = arguments.iter().collect();
    get(object, method).unchecked_ref::<Function>().apply(object, &arguments).unwrap_or_default()
}

/// A function that lives as long as JavaScript holds on to it.
pub fn callback(handler: impl Fn(JsValue) + 'static) -> Function {
    Closure::<dyn Fn(JsValue)>::new(handler).into_js_value().unchecked_into()
}

/// The message of something that JavaScript threw.
pub fn error_message(error: &JsValue) -> String {
    get(error, "message").as_string().unwrap_or_else(|| format!("{error:?}"))
}
