//! kpc on input that nobody wrote with care: generated, oversized, or saved by another system's editor.

#![allow(clippy::unwrap_used, reason = "this is test code, though outside a test function")]

mod generated;
mod limits;
mod saved;
#[path = "../support/mod.rs"]
mod support;
