//! Builds the site: Rust to WebAssembly, wasm-bindgen over that, then the bundler and the manual.

use crate::setup::{self, WASM_TARGET};
use crate::step::{self, command};
use anyhow::{Context, Result};
use serde_json::Value;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use wasm_bindgen_cli_support::Bindgen;

pub const FOLDER: &str = "dist";
const PROFILE: &str = "web";
const LIBRARY_PACKAGE: &str = "kp-rtl";
pub const PACKAGES: [&str; 3] = ["kp-playground", "kp-worker", "kp-debugger"];
/// Each of their programs, with the name of its module in the site.
const MODULES: [(&str, &str); 4] =
    [("kp-playground", "page"), ("kp-worker", "compiler"), ("kp-extras", "extras"), ("kp-debugger", "debugger")];

pub fn build() -> Result<()> {
    let mut cargo = setup::wasm_build()?;
    setup::node_packages()?;
    cargo.args(["--locked", "--target", WASM_TARGET, "--profile", PROFILE]);
    cargo.args(PACKAGES.iter().flat_map(|package| ["--package", package]));
    cargo.args(["--package", LIBRARY_PACKAGE, "--message-format=json-render-diagnostics"]);
    let built = crate::target_folder().join(WASM_TARGET).join(PROFILE);
    let generated = built.join("generated");
    let log = generated.join("cargo.jsonl");
    fs::create_dir_all(&generated)?;
    step::run("Building the page and the compiler for the browser", 60, cargo.stdout(File::create(&log)?))?;

    let log = fs::read_to_string(log)?;
    let library = reported_path(&log, LIBRARY_PACKAGE, "out_dir")?.join("library.bin");
    // The crate ships the editor's own worker, but can embed it only together with 6 MB of others.
    let monaco_worker = reported_path(&log, "monaco", "manifest_path")?.with_file_name("js/release/editor.worker.js");
    for (program, name) in MODULES {
        bind(&built.join(program).with_extension("wasm"), name, &generated)?;
    }
    let mut bundle = command("node", &["playground/bundle.js"]);
    step::run("Bundling the site into dist/", 5, bundle.args([generated, monaco_worker, library, FOLDER.into()]))?;
    render_manual()
}

/// This comes after the bundler, so that the service worker does not store the manual with the site.
fn render_manual() -> Result<()> {
    let mut cargo = command("cargo", &["run", "--quiet", "--locked", "--profile", "xtask", "--package", "kp-manual"]);
    step::run("Rendering the manual", 10, cargo.arg("--").arg(Path::new(FOLDER).join("manual")))
}

fn bind(module: &Path, name: &str, out: &Path) -> Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name(name).web(true)?.remove_name_section(true).remove_producers_section(true);
    bindgen.generate(out).with_context(|| format!("wasm-bindgen failed on {}", module.display()))
}

/// The path in `field` of what cargo reported about `package`, in a log with one JSON message a line.
fn reported_path(log: &str, package: &str, field: &str) -> Result<PathBuf> {
    let messages = log.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
    let is_about =
        |message: &Value| message["package_id"].as_str().is_some_and(|id| id.contains(&format!("#{package}@")));
    let path = messages.filter(is_about).find_map(|message| message[field].as_str().map(PathBuf::from));
    path.with_context(|| format!("cargo reported no {field} for {package}"))
}
