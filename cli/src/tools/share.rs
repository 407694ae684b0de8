//! `kpc share`: makes a playground link.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use kp_core::{Mode, Switch};
use kp_workspace::{Dialect, File, Workspace, link};

use crate::files::path_text;
use crate::fpc::CompilerOptions;
use crate::output;

/// Where `kpc serve` puts the playground.
const LOCAL_SITE: &str = "http://127.0.0.1:8080/";

#[derive(Debug, Args)]
pub struct Arguments {
    /// The program, then its units, include files and data
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The playground's address [default: the variable KPC_SITE, or that of `kpc serve`]
    #[arg(long, value_name = "URL")]
    site: Option<String>,
    /// A text file that the program gets as its input
    #[arg(long, value_name = "FILE")]
    stdin: Option<PathBuf>,
    /// The program's command line
    #[arg(long, value_name = "TEXT", default_value = "", allow_hyphen_values = true)]
    args: String,
}

pub fn run(arguments: Arguments, options: &CompilerOptions) -> Result<i32> {
    let mut files = named_files(&arguments.files)?.into_iter();
    let mut workspace = Workspace::new(files.next().context("name the files to share")?);
    files.for_each(|file| workspace.put(file));
    if let Some(path) = &arguments.stdin {
        workspace.stdin = fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    }
    (workspace.args, workspace.options) = (arguments.args, link_options(options)?);
    let fragment = link::encode(&workspace).map_err(|why| anyhow!("these files cannot be shared. {why}"))?;
    let site = arguments.site.or_else(|| std::env::var("KPC_SITE").ok()).unwrap_or_else(|| LOCAL_SITE.to_owned());
    output::print(format!("{}#{fragment}\n", site.split('#').next().unwrap_or_default()));
    Ok(0)
}

/// Names each file from the innermost folder that holds them all.
fn named_files(paths: &[PathBuf]) -> Result<Vec<File>> {
    let current = std::env::current_dir()?;
    let absolute = |path| Ok(kp_core::join_path(path_text(&current)?, path_text(path)?).into());
    let whole: Vec<PathBuf> = paths.iter().map(|path| absolute(path)).collect::<Result<_>>()?;
    let mut folders = whole.iter().take(1).flat_map(|first| first.ancestors().skip(1));
    let root = folders.find(|folder| whole.iter().all(|path| path.starts_with(folder))).unwrap_or(Path::new("/"));
    let read = |(path, whole): (&PathBuf, &PathBuf)| {
        let metadata = fs::metadata(path).with_context(|| format!("cannot read {}", path.display()))?;
        ensure!(metadata.is_file(), "cannot share {}: it is not a regular file", path.display());
        let content = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        Ok(File::new(path_text(whole.strip_prefix(root)?)?, content))
    };
    paths.iter().zip(&whole).map(read).collect()
}

fn link_options(options: &CompilerOptions) -> Result<kp_workspace::Options> {
    let settings = &options.core.settings;
    ensure!(settings.defines.is_empty(), "a link cannot carry `-d`; put {{$define}} in the source");
    let is_chosen = |dialect: &Dialect| Mode::named(dialect.name()) == Some(settings.switches.mode);
    let dialect = match Dialect::ALL.into_iter().find(is_chosen) {
        Some(Dialect::Fpc) if !options.names_mode => Dialect::Auto,
        found => found.context("a link cannot carry this mode; put {$mode} in the source")?,
    };
    Ok(kp_workspace::Options {
        dialect,
        optimisation: options.core.optimisation as u8,
        range_checks: settings.switches.has(Switch::RANGE_CHECKS),
        overflow_checks: settings.switches.has(Switch::OVERFLOW_CHECKS),
        io_checks: settings.switches.has(Switch::IO_CHECKS),
        checked: options.core.checks_heap,
        extended_is_double: settings.extended_is_double,
        assertions: settings.switches.has(Switch::ASSERTIONS),
    })
}
