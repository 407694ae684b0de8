//! The playground's share links: `kpc share` makes one, and `kpc run` runs one.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::Args;
use kp_core::{Level, MemoryFiles, Mode, Switch};
use kp_workspace::{Dialect, File, Workspace, link};

use crate::arguments::{Format, Target};
use crate::compiler::{self, Job};
use crate::fpc::{CompilerOptions, Severities};
use crate::host::{self, Launch};
use crate::output::{self, Access};
use crate::{COMPILE_ERROR, fpc};

/// Where `kpc serve` puts the playground.
const LOCAL_SITE: &str = "http://127.0.0.1:8080/";

#[derive(Debug, Args)]
pub struct ShareArguments {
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

pub fn share(arguments: ShareArguments, options: &CompilerOptions) -> Result<i32> {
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
    let absolute = |path| Ok(kp_core::join_path(compiler::path_text(&current)?, compiler::path_text(path)?).into());
    let whole: Vec<PathBuf> = paths.iter().map(|path| absolute(path)).collect::<Result<_>>()?;
    let mut folders = whole.iter().take(1).flat_map(|first| first.ancestors().skip(1));
    let root = folders.find(|folder| whole.iter().all(|path| path.starts_with(folder))).unwrap_or(Path::new("/"));
    let read = |(path, whole): (&PathBuf, &PathBuf)| {
        let metadata = fs::metadata(path).with_context(|| format!("cannot read {}", path.display()))?;
        ensure!(metadata.is_file(), "cannot share {}: it is not a regular file", path.display());
        let content = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        Ok(File::new(compiler::path_text(whole.strip_prefix(root)?)?, content))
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
        assertions: settings.switches.has(Switch::ASSERTIONS),
    })
}

/// The link that `word` is, or that the .link file of that name holds.
pub fn link_in(word: &Path) -> Result<Option<String>> {
    if word.is_file() {
        let link = word.extension().is_some_and(|it| it == "link").then(|| fs::read_to_string(word));
        return link.transpose().with_context(|| format!("cannot read {}", word.display()));
    }
    let is_link = |text: &&str| text.contains("://") || link::decode(text) != Err(kp_workspace::Error::NotALink);
    Ok(word.to_str().filter(is_link).map(str::to_owned))
}

/// Runs a link as the playground would. Its sources and its module see the link's own files and no others.
/// `words` are compiler options, which override those of the link.
pub fn run(link: &str, target: Target, mut launch: Launch, words: &[String]) -> Result<i32> {
    let workspace = link::decode(link).map_err(|why| anyhow!("this link cannot be run. {why}"))?;
    let Some(image) = compile(&workspace, target, words)? else { return Ok(COMPILE_ERROR) };
    let scratch = output::scratch_folder()?;
    let [folder, input] = ["files", "input"].map(|name| scratch.path().join(name));
    for file in &workspace.files {
        output::write_file_and_folders(&folder.join(&file.name), &file.content, Access::Data)?;
    }
    let program = scratch.path().join(if target == Target::Wasm { "program.wasm" } else { "program" });
    output::write_file(&program, &image, Access::Executable)?;
    let mut command = match target {
        Target::Wasm => module_command(&program, &launch)?,
        Target::Native => host::native::command(&program, launch.limits.memory)?,
    };
    if !workspace.stdin.is_empty() {
        fs::write(&input, &workspace.stdin)?;
        command.stdin(fs::File::open(input)?);
    }
    if launch.arguments.is_empty() {
        launch.arguments = workspace.arguments();
    }
    host::native::supervise(command.current_dir(folder), &launch)
}

/// A module runs in a child too, so that this process is left to remove its folder.
fn module_command(module: &Path, launch: &Launch) -> Result<Command> {
    let mut command = Command::new(std::env::current_exe()?);
    command.args(["run", fpc::NO_CONFIGURATION]).arg(module);
    for folder in &launch.folders {
        command.arg("--dir").arg(std::path::absolute(folder)?);
    }
    command.args(launch.limits.memory.map(|bytes| format!("--memory-limit={}", bytes >> 20))).arg("--");
    Ok(command)
}

/// In the first of the link's dialects that has no errors; or else `None`, after showing those of the one with fewest.
fn compile(workspace: &Workspace, target: Target, words: &[String]) -> Result<Option<Vec<u8>>> {
    let files = workspace.files.iter().fold(MemoryFiles::new(), |all, file| all.with(&file.name, &file.content[..]));
    let library = compiler::library()?;
    let mut failures = Vec::new();
    for dialect in workspace.options.dialect.candidates() {
        let options = compiler_options(workspace, dialect, words)?;
        let job = Job::named(workspace.main.clone(), target, options, Severities::default(), Format::Text);
        match kp_core::compile(&job.source, &files, &job.options.core, &library) {
            (report, Some(program)) => return job.show(report)?.then(|| job.emit(&program)).transpose(),
            (report, None) if report.has_errors() => failures.push((job, report)),
            (_, None) => bail!("{} is a unit; only a program can run", job.source),
        }
    }
    let best =
        failures.into_iter().min_by_key(|(_, report)| report.diagnostics.iter().filter(|d| d.is_error()).count());
    best.map(|(job, report)| job.show(report)).transpose().map(|_| None)
}

fn compiler_options(workspace: &Workspace, dialect: Dialect, words: &[String]) -> Result<CompilerOptions> {
    let own = workspace.options;
    let checks =
        [("-Cr", own.range_checks), ("-Co", own.overflow_checks), ("-Ci", own.io_checks), ("-Sa", own.assertions)];
    let mut all = vec![format!("-M{}", dialect.name()), format!("-O{}", own.optimisation.min(Level::O2 as u8))];
    all.extend(checks.map(|(option, on)| format!("{option}{}", if on { '+' } else { '-' })));
    all.extend(own.checked.then(|| "--checked".to_owned()));
    let mut options = CompilerOptions::parse(&[&all, words].concat())?;
    let folders: BTreeSet<_> = workspace.files.iter().filter_map(|file| Some(file.name.rsplit_once('/')?.0)).collect();
    options.core.unit_paths = [""].into_iter().chain(folders).map(str::to_owned).collect();
    options.core.settings.include_paths.clone_from(&options.core.unit_paths);
    Ok(options)
}
