//! The run-time library, compiled from the Pascal in this folder by the build script.

/// For `kp_core::Library::new`.
pub static BUNDLE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/library.bin"));
