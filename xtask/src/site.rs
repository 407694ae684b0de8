//! Builds the site: Rust to WebAssembly, wasm-bindgen over that, then the bundler.

use crate::setup::{self, WASM_TARGET};
use crate::step::{self, ask, command};
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};
use wasm_bindgen_cli_support::Bindgen;

pub const FOLDER: &str = "dist";
const PROFILE: &str = "web";
/// Each package, with the name of its module in the site.
pub const MODULES: [(&str, &str); 2] = [("kp-playground", "page"), ("kp-worker", "compiler")];

pub fn build() -> Result<()> {
    let mut cargo = setup::wasm_build()?;
    setup::node_packages()?;
    cargo.args(["--locked", "--target", WASM_TARGET, "--profile", PROFILE]);
    cargo.args(MODULES.iter().flat_map(|(package, _)| ["--package", package]));
    step::run("Building the page and the compiler for the browser", 60, &mut cargo)?;

    let built = crate::target_folder().join(WASM_TARGET).join(PROFILE);
    let generated = built.join("generated");
    for (package, name) in MODULES {
        bind(&built.join(package).with_extension("wasm"), name, &generated)?;
    }
    let mut bundle = command("node", &["playground/bundle.js"]);
    step::run("Bundling the site into dist/", 5, bundle.arg(generated).arg(monaco_worker()?).arg(FOLDER))
}

fn bind(module: &Path, name: &str, out: &Path) -> Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name(name).web(true)?.remove_name_section(true).remove_producers_section(true);
    bindgen.generate(out).with_context(|| format!("wasm-bindgen failed on {}", module.display()))
}

/// The editor's own worker. The `monaco` crate ships it, but can only embed it together with 6 MB of others.
fn monaco_worker() -> Result<PathBuf> {
    let metadata = ask("cargo", &["metadata", "--locked", "--format-version=1", "--filter-platform", WASM_TARGET]);
    let metadata: serde_json::Value = serde_json::from_str(&metadata.context("`cargo metadata` failed")?)?;
    let monaco = metadata["packages"].as_array().into_iter().flatten().find(|package| package["name"] == "monaco");
    let manifest = monaco.and_then(|package| package["manifest_path"].as_str()).context("no crate `monaco`")?;
    Ok(Path::new(manifest).with_file_name("js/release/editor.worker.js"))
}
