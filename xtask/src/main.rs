//! `cargo xtask`: builds, serves and tests the project, first installing whatever the machine lacks.

mod bench;
mod checks;
mod package;
mod setup;
mod site;
mod step;

use anyhow::{Result, bail};
use kp_server::DEFAULT_PORT;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

fn usage() -> String {
    format!(
        "usage: cargo xtask COMMAND\n\n  \
         serve [--port N]  build dist/ and serve it on loopback (port {DEFAULT_PORT}, or a free one)\n  \
         dist              build the site into dist/\n  \
         package           pack kpc and the site; --prebuilt takes them as they are\n  \
         try-install       install the last commit with cargo, and try that kpc\n  \
         test [STEP...]    run every check, or only some: {}\n  \
         bench {}\n                    measure against fpc; the parts are {}",
        checks::names().join(", "),
        bench::USAGE,
        bench::part_names().join(", ")
    )
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    std::env::set_current_dir(project_root()?)?;
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["serve"] => serve(None),
        ["serve", "--port", port] if port.parse::<u16>().is_ok() => serve(port.parse().ok()),
        ["dist"] => site::build(),
        ["package"] => package::build_and_pack(),
        ["package", "--prebuilt"] => package::pack(),
        ["try-install"] => package::try_install(),
        ["test", ref steps @ ..] => checks::run(steps),
        ["bench", ref words @ ..] => bench::run(words),
        ["help" | "--help" | "-h"] => {
            println!("{}", usage());
            Ok(())
        }
        _ => bail!("unknown command\n{}", usage()),
    }
}

fn serve(port: Option<u16>) -> Result<()> {
    site::build()?;
    kp_server::serve(Path::new(site::FOLDER), port)
}

/// Found when run rather than when built, because clones may share a target folder.
fn project_root() -> Result<PathBuf> {
    let start = std::env::current_dir()?;
    match start.ancestors().find(|folder| folder.join("xtask/Cargo.toml").is_file()) {
        Some(root) => Ok(root.to_owned()),
        None => bail!("run this inside a clone of Kilopascal"),
    }
}

/// Where cargo puts what it builds.
fn target_folder() -> PathBuf {
    std::env::var_os("CARGO_TARGET_DIR").map_or_else(|| "target".into(), PathBuf::from)
}
