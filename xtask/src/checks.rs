//! The steps of `cargo xtask test`. A failing step does not keep the later ones from running.

use crate::step::{self, command};
use crate::{package, setup, site};
use anyhow::{Result, bail};
use std::process::Command;

type Check = fn() -> Result<()>;

const CHECKS: [(&str, Check); 7] = [
    ("format", format),
    ("scripts", scripts),
    ("rust", rust),
    ("pascal", pascal),
    ("browser", browser),
    ("package", package::build_and_pack),
    ("clippy", clippy),
];
const SHELL_SCRIPTS: [&str; 2] = [".ci/run", "playground/tour/record.sh"];
const PASCAL_TESTS: [&str; 5] = ["tests/accept", "tests/lang", "tests/errors", "tests/rtl", "tests/checked"];

pub fn names() -> Vec<&'static str> {
    CHECKS.iter().map(|(name, _)| *name).collect()
}

/// Runs the `chosen` steps, or all if none is.
pub fn run(chosen: &[&str]) -> Result<()> {
    if let Some(unknown) = chosen.iter().find(|name| !names().contains(name)) {
        bail!("there is no step `{unknown}`; the steps are {}", names().join(", "));
    }
    let mut failed = Vec::new();
    for (name, check) in CHECKS.iter().filter(|(name, _)| chosen.is_empty() || chosen.contains(name)) {
        if let Err(error) = check() {
            eprintln!("error: {error:#}");
            failed.push(*name);
        }
    }
    if !failed.is_empty() {
        bail!("failed: {}", failed.join(", "));
    }
    eprintln!("==> Every step passed");
    Ok(())
}

fn format() -> Result<()> {
    step::run("Checking Rust's formatting", 5, &mut command("cargo", &["fmt", "--all", "--check"]))
}

fn scripts() -> Result<()> {
    setup::node_packages()?;
    step::run("Checking the scripts with prettier, tsc and eslint", 10, &mut command("npm", &["run", "lint"]))?;
    setup::linters()?;
    step::run("Checking the shell scripts", 1, &mut command("shellcheck", &SHELL_SCRIPTS))?;
    step::run("Linting Python", 1, &mut command("flake8", &["--max-line-length", "120", "rtl", "tests/bench"]))?;
    let types = ["--check-untyped-defs", "--explicit-package-bases", "--namespace-packages", "--cache-dir=/dev/null"];
    step::run("Checking Python's types", 2, command("mypy", &types).arg("rtl"))
}

fn clippy() -> Result<()> {
    let arguments = ["clippy", "--locked", "--workspace", "--all-targets", "--", "--deny", "warnings"];
    step::run("Linting Rust", 45, &mut command("cargo", &arguments))
}

fn rust() -> Result<()> {
    setup::test_tools()?;
    step::run("Running Rust's tests", 60, host_cargo("test").arg("--no-fail-fast"))?;
    let arguments = ["test", "--locked", "--profile", "xtask", "--package", "xtask"];
    step::run("Running this tool's own tests", 10, &mut command("cargo", &arguments))
}

pub fn build_kpc() -> Result<()> {
    // With the tests, so that dependencies get the features that they had for `cargo test`.
    step::run("Building kpc", 60, host_cargo("build").args(["--bins", "--tests"]))
}

fn pascal() -> Result<()> {
    build_kpc()?;
    let kpc = crate::target_folder().join("release/kpc");
    let results = ["-O0", "-O2"].map(|level| {
        let mut test = command(&kpc, &["test", "--target", "both", level]);
        step::run(&format!("Running the Pascal tests at {level}"), 30, test.args(PASCAL_TESTS))
    });
    results.into_iter().collect()
}

fn browser() -> Result<()> {
    let chromium = setup::chromium()?;
    let firefox = setup::browser("FIREFOX", &["firefox-esr", "firefox"])?;
    site::build()?;
    let mut test = command("npm", &["test"]);
    step::run("Running the browser tests", 30, test.env("CHROMIUM", chromium).env("FIREFOX", firefox))
}

/// Cargo on the crates that make `kpc`. It is always this set: another would unify features differently, and rebuild
/// wasmtime.
fn host_cargo(subcommand: &str) -> Command {
    let mut cargo = command("cargo", &[subcommand, "--locked", "--release", "--workspace"]);
    let others = site::PACKAGES.into_iter().chain(["kp-protocol", "xtask"]);
    cargo.args(others.flat_map(|package| ["--exclude", package]));
    cargo
}
