//! Any text, as a share link, is refused or gives a workspace that survives being shared again.
//!
//! Each input is tried as a link, and as the JSON inside one, since changed bytes seldom get past zlib's checksum.

#![no_main]

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use kp_workspace::link;

fn open(text: &str) {
    if let Ok(workspace) = link::decode(text) {
        let again = link::encode(&workspace).expect("a small workspace should fit a link");
        assert_eq!(link::decode(&again), Ok(workspace));
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    open(&String::from_utf8_lossy(bytes));
    open(&format!("#v1={}", URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 0))));
});
