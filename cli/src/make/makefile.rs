//! `kpc fpcmake`: writes a GNU Makefile for a Makefile.fpc.
//!
//! The Makefile holds the settings as variables, and the user's own rules. For the standard targets it exports the
//! variables to `kpc make`, so that the two ways to build cannot drift apart.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Result, ensure};
use clap::Args;

use super::description::{self, Description, SETTINGS};
use super::package::{BUILT_IN, CHOICES};
use super::targets::TARGETS;
use crate::output::{self, Access};

const HEADING: &str = "# Written by `kpc fpcmake`. Change Makefile.fpc, not this file.";
const DEEPEST_FOLDER: usize = 32;

const TOOLS: &str = "\
FPC = $(KPC)
EXEEXT = $(if $(findstring was,$(FULL_TARGET)),.wasm)
UNIT_FOLDER = $(or $(COMPILER_UNITTARGETDIR),units/$(FULL_TARGET))
COMPILER = $(KPC) $(addprefix -Fu,$(COMPILER_UNITDIR) $(COMPILER_SOURCEDIR) $(UNIT_FOLDER)) \\
  $(addprefix -Fi,$(COMPILER_INCLUDEDIR)) $(COMPILER_OPTIONS) $(OPT)
KPC_MAKE = \"$(KPC)\" make --under \"$(MAKE)\"
ECHO = echo
COPY = cp -fp
MOVE = mv -f
DEL = rm -f
DELTREE = rm -rf
MKDIR = mkdir -p
INSTALL = install -c -m 644
INSTALLEXE = install -c -m 755
INSTALL_PREFIX ?= $(or $(PREFIX),/usr/local)
";

#[derive(Debug, Args)]
pub struct Arguments {
    /// A Makefile.fpc, or its folder [default: the current one]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Write Makefiles in the folders that `dirs` and `exampledirs` name, too
    #[arg(short, long)]
    recursive: bool,
    /// Do not list the files that are written
    #[arg(short, long)]
    quiet: bool,
    /// Accepted, as fpcmake takes it: a Makefile is always written.
    #[arg(short, hide = true)]
    write: bool,
    /// Accepted, as fpcmake takes it: a Makefile serves every target.
    #[arg(short = 'T', hide = true)]
    targets: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<i32> {
    let usual = [PathBuf::from(description::FILE_NAME)];
    let files = if arguments.files.is_empty() { &usual[..] } else { &arguments.files };
    files.iter().try_for_each(|file| convert(file, arguments, 0)).map(|()| 0)
}

fn convert(file: &Path, arguments: &Arguments, depth: usize) -> Result<()> {
    ensure!(depth < DEEPEST_FOLDER, "the folders under {} lead back to it", file.display());
    let file = if file.is_dir() { file.join(description::FILE_NAME) } else { file.to_owned() };
    let (description, path) = (Description::read(&file)?, file.with_file_name("Makefile"));
    let is_generated =
        |old: Vec<u8>| kp_core::decode_text(&old).lines().take(3).any(|it| it.to_lowercase().contains("fpcmake"));
    ensure!(fs::read(&path).map_or(true, is_generated), "{} was written by hand; move it away first", path.display());
    output::write_file(&path, makefile(&description)?.as_bytes(), Access::Data)?;
    if !arguments.quiet {
        output::print(format!("Wrote {}\n", path.display()));
    }
    let lists = ["TARGET_DIRS", "TARGET_EXAMPLEDIRS"].into_iter().filter_map(|name| description.settings.get(name));
    let inner =
        lists.flat_map(|list| list.split_whitespace()).map(|it| file.with_file_name(it).join(description::FILE_NAME));
    inner.filter(|file| arguments.recursive && file.is_file()).try_for_each(|file| convert(&file, arguments, depth + 1))
}

fn makefile(description: &Description) -> Result<String> {
    let mut out =
        format!("{HEADING}\n\n.DEFAULT_GOAL = {}\n", description.settings.get("DEFAULT_RULE").map_or("all", |it| it));
    out += &format!("KPC ?= {}\n", own_command()?);
    out.extend(BUILT_IN.map(|(name, value)| format!("{name} ?= {value}\n")));
    out += TOOLS;
    out += "\n# Each is cleared, as the Makefile of an outer folder exports its own.\n";
    out.extend(
        SETTINGS.iter().filter(|name| !description.settings.contains_key(**name)).map(|name| format!("{name} =\n")),
    );
    out.push('\n');
    out.extend(description.settings.iter().map(|(name, value)| format!("{name} = {}\n", value.replace('#', "\\#"))));
    out += &format!("\n# [prerules]\n{}\n", description.prerules);
    for names in [&SETTINGS[..], &CHOICES, &["KPC"]].concat().chunks(5) {
        out += &format!("export {}\n", names.join(" "));
    }
    out += &format!("\n.NOTPARALLEL:\n.PHONY: fpc_always {}\n", TARGETS.map(|it| format!("{it} fpc_{it}")).join(" "));
    for target in TARGETS {
        // What the user's `all` adds is built before it is installed.
        let needs = if ["install", "examples"].contains(&target) && description.has_rule("all") { " all" } else { "" };
        out += &format!("\nfpc_{target}:{needs}\n\t@$(KPC_MAKE) {target}\n");
        if !description.has_rule(target) {
            out += &format!("{target}: fpc_{target}\n");
        }
    }
    out += "\n# kpc knows best what is out of date.\n";
    for extension in ["pp", "pas", "lpr"] {
        out += &format!("vpath %.{extension} $(COMPILER_SOURCEDIR)\n");
        out.extend(
            ["EXEEXT", "PPUEXT"].map(|kind| format!("%$({kind}): %.{extension} fpc_always\n\t@$(KPC_MAKE) $<\n")),
        );
    }
    Ok(out + "\n# [rules]\n" + &description.rules)
}

/// `kpc` if the search path has one, or else the path of this one.
fn own_command() -> Result<String> {
    let is_on_path = env::split_paths(&env::var_os("PATH").unwrap_or_default()).any(|it| it.join("kpc").is_file());
    Ok(if is_on_path { "kpc".to_owned() } else { env::current_exe()?.display().to_string() })
}
