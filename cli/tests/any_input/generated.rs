//! Generated programs print the same on both targets, optimised or not.

use std::path::Path;

use kp_generator::{Compiler, compare};

#[track_caller]
fn agree(seeds: &[u64]) {
    let compilers = Compiler::every_kpc(Path::new(env!("CARGO_BIN_EXE_kpc")));
    let differences = compare(seeds, &compilers, tempfile::tempdir().unwrap().path()).unwrap();
    assert!(differences.is_empty(), "{}", differences.iter().map(ToString::to_string).collect::<String>());
}

#[test]
fn as_units_of_one_program() {
    agree(&(1..=100).collect::<Vec<_>>());
}

#[test]
fn as_programs_of_their_own() {
    (101..=104).for_each(|seed| agree(&[seed]));
}
