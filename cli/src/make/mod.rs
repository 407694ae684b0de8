//! `kpc make`: builds, installs, packs and cleans what a Makefile.fpc describes, folder by folder.

mod archive;
mod description;
mod files;
pub mod makefile;
mod package;
mod targets;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, bail, ensure};
use clap::Args;

use crate::fpc::{self, CompilerOptions};
use crate::{commands, output};
use package::{CHOICES, Package, Variables};
use targets::TARGETS;

/// Free Pascal's packages whose units, as far as kpc has them, are in its library.
const LIBRARY_PACKAGES: [&str; 9] = ["rtl", "fcl", "fpcunit", "hash", "regexpr", "graph", "paszlib", "pthreads", "fv"];

#[derive(Debug, Args)]
pub struct Arguments {
    /// all, debug, smart, release, examples, install, sourceinstall, exampleinstall, distinstall, zip and one of the
    /// last four, clean, distclean, info, or the name of a program or unit; and variables, such as PREFIX=/opt
    #[arg(value_name = "TARGET|NAME=VALUE")]
    words: Vec<String>,
    /// The folder with the Makefile.fpc
    #[arg(short = 'C', long = "directory", value_name = "FOLDER")]
    folder: Option<PathBuf>,
    /// Called by a generated Makefile: the variables are in the environment, and this make runs other Makefiles.
    #[arg(long, hide = true, value_name = "MAKE")]
    under: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<i32> {
    if let Some(folder) = &arguments.folder {
        env::set_current_dir(folder).with_context(|| format!("cannot enter {}", folder.display()))?;
    }
    let assignments = arguments.words.iter().filter_map(|word| word.split_once('='));
    let given: Variables = assignments.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
    let package = if arguments.under.is_some() { Package::exported()? } else { Package::read(&given)? };
    let mut targets: Vec<&str> = arguments.words.iter().map(String::as_str).filter(|it| !it.contains('=')).collect();
    if targets.is_empty() {
        targets.push(package.get("DEFAULT_RULE").unwrap_or("all"));
    }
    let visit = Visit { package: &package, given, make: arguments.under.as_deref(), trail: vec![env::current_dir()?] };
    targets.into_iter().try_for_each(|target| visit.make(target)).map(|()| 0)
}

/// Work on the package in the current folder.
#[derive(Clone)]
struct Visit<'a> {
    package: &'a Package,
    /// The variables that hold for the packages under this one too.
    given: Variables,
    make: Option<&'a str>,
    /// The folders that led here, and this one.
    trail: Vec<PathBuf>,
}

impl Visit<'_> {
    fn make(&self, target: &str) -> Result<()> {
        let package = self.package;
        match target {
            // Programs never hold code that they do not reach, so every build is smart.
            "all" | "smart" => self.descend("TARGET_DIRS", "all").and_then(|()| self.build_own()),
            "debug" => self.make_with([("DEBUG", "1")], "all"),
            "release" => self.make_with([("RELEASE", "1")], "all"),
            "examples" => {
                self.descend("TARGET_DIRS", target)?;
                self.build_own()?;
                self.compile(&package.list("TARGET_EXAMPLES"))?;
                self.descend("TARGET_EXAMPLEDIRS", "all")
            }
            "install" => {
                self.descend("TARGET_DIRS", target)?;
                self.build_own().and_then(|()| files::install(package))
            }
            "sourceinstall" => files::install_sources(package),
            "exampleinstall" => self.descend("TARGET_DIRS", target).and_then(|()| files::install_examples(package)),
            "distinstall" => self.make("install").and_then(|()| self.make("exampleinstall")),
            "zipinstall" | "zipdistinstall" => self.zip(target, &package.full_target()),
            "zipsourceinstall" => self.zip(target, "source"),
            "zipexampleinstall" => self.zip(target, "examples"),
            "clean" | "distclean" => {
                self.descend("TARGET_DIRS", target)?;
                self.descend("TARGET_EXAMPLEDIRS", target)?;
                files::clean(package, target == "distclean")
            }
            "info" => {
                output::print(info(package));
                Ok(())
            }
            _ if package.source(target).is_ok() => self.compile(&[target.to_owned()]),
            _ => bail!(
                "there is no target `{target}`; the targets are {}. For those of [rules], write a Makefile with \
                 `kpc fpcmake`",
                TARGETS.join(", ")
            ),
        }
    }

    fn make_with<'v>(&self, changes: impl IntoIterator<Item = (&'v str, &'v str)>, target: &str) -> Result<()> {
        let mut given = self.given.clone();
        let changes: Variables = changes.into_iter().map(|(name, value)| (name.into(), value.into())).collect();
        given.extend(changes.clone());
        Visit { package: &self.package.with(&changes), given, ..self.clone() }.make(target)
    }

    /// Makes `target` in each folder that the variable `list` names.
    fn descend(&self, list: &str, target: &str) -> Result<()> {
        self.package.list(list).iter().try_for_each(|folder| self.make_in(Path::new(folder), target))
    }

    fn make_in(&self, folder: &Path, target: &str) -> Result<()> {
        let mut given = self.given.clone();
        // A relative prefix means the same place from every folder.
        for name in CHOICES.into_iter().filter(|name| name.ends_with("DIR") || name.ends_with("PREFIX")) {
            if let Some(path) = self.package.get(name).filter(|_| name != "PACKAGEDIR") {
                let is_staged = self.package.get("DESTDIR").is_some() && name != "DESTDIR";
                let path = if is_staged { path.into() } else { std::path::absolute(path)? };
                given.insert(name.to_owned(), path.display().to_string());
            }
        }
        if let Some(make) = self.make.filter(|_| folder.join("Makefile").is_file()) {
            let variables = given.iter().map(|(name, value)| format!("{name}={}", value.replace('$', "$$")));
            let status = Command::new(make).arg("-C").arg(folder).arg(target).args(variables).status();
            ensure!(
                status.with_context(|| format!("cannot run {make}"))?.success(),
                "make failed in {}",
                folder.display()
            );
            return Ok(());
        }
        self.enter(folder, given, |visit| visit.make(target))
    }

    fn enter<T>(&self, folder: &Path, given: Variables, work: impl FnOnce(&Visit) -> Result<T>) -> Result<T> {
        let back = env::current_dir()?;
        env::set_current_dir(folder).with_context(|| format!("cannot enter {}", folder.display()))?;
        let here = env::current_dir()?;
        ensure!(!self.trail.contains(&here), "the package in {} needs itself", here.display());
        let trail = [&self.trail[..], &[here]].concat();
        let result =
            Package::read(&given).and_then(|package| work(&Visit { package: &package, given, make: self.make, trail }));
        env::set_current_dir(back)?;
        result.with_context(|| format!("in {}", folder.display()))
    }

    fn build_own(&self) -> Result<()> {
        self.compile(&[self.package.list("TARGET_UNITS"), self.package.list("TARGET_PROGRAMS")].concat())
    }

    fn compile(&self, names: &[String]) -> Result<()> {
        if names.is_empty() {
            return Ok(());
        }
        let words = fpc::expand(&self.package.options(&self.required_folders()?))?;
        for folder in [self.package.program_folder(), self.package.unit_folder()] {
            fs::create_dir_all(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
        }
        for name in names {
            let source = self.package.source(name)?;
            output::print(format!("Building {}\n", source.display()));
            let options = CompilerOptions { spares_unchanged: true, ..CompilerOptions::parse(&words)? };
            ensure!(commands::build_file(&source, options)? == 0, "{} has errors", source.display());
        }
        Ok(())
    }

    /// The unit folders of the required packages, and of those that they require. Packages with sources are built.
    fn required_folders(&self) -> Result<Vec<PathBuf>> {
        let package = self.package;
        let mut parents: Vec<PathBuf> =
            ["REQUIRE_PACKAGEDIR", "PACKAGEDIR"].iter().flat_map(|it| package.list(it)).map(PathBuf::from).collect();
        parents.extend(["packages", "..", "../packages"].map(PathBuf::from));
        parents.push(package.shared_unit_folder());
        let mut folders = Vec::new();
        for required in package.list("REQUIRE_PACKAGES") {
            let name = required.split('(').next().unwrap_or_default();
            let places: Vec<PathBuf> = parents.iter().map(|parent| parent.join(name)).collect();
            if let Some(place) = places.iter().find(|place| place.join(description::FILE_NAME).is_file()) {
                folders.extend(self.enter(place, self.given.clone(), |visit| visit.provide())?);
            } else if let Some(place) = places.iter().find(|place| !files::with_extension(place, "ppu").is_empty()) {
                folders.push(std::path::absolute(place)?);
            } else if !LIBRARY_PACKAGES.contains(&name.split('-').next().unwrap_or_default()) {
                bail!("the required package `{name}` cannot be found; name the folder that holds it in PACKAGEDIR");
            }
        }
        Ok(folders)
    }

    /// Builds this package's units for another package, and tells where they and those that they need are.
    fn provide(&self) -> Result<Vec<PathBuf>> {
        let mut folders = Vec::new();
        for folder in self.package.list("TARGET_DIRS") {
            folders.extend(self.enter(Path::new(&folder), self.given.clone(), |visit| visit.provide())?);
        }
        self.compile(&self.package.list("TARGET_UNITS"))?;
        folders.extend(self.required_folders()?);
        folders.push(std::path::absolute(self.package.unit_folder())?);
        Ok(folders)
    }

    /// Installs into a scratch folder, and packs that.
    fn zip(&self, target: &str, contents: &str) -> Result<()> {
        let stage = output::scratch_folder()?;
        let changes = [("DESTDIR", crate::files::path_text(stage.path())?), ("INSTALL_PREFIX", "/")];
        self.make_with(changes, target.trim_start_matches("zip"))?;
        let path = self.package.archive(contents);
        output::write_file_and_folders(&path, &archive::zip(stage.path())?, output::Access::Data)?;
        output::print(format!("Wrote {}\n", path.display()));
        Ok(())
    }
}

fn info(package: &Package) -> String {
    let to = package.destinations();
    let folders = [
        ("Programs go to", package.program_folder()),
        ("Units go to", package.unit_folder()),
        ("Programs are installed in", to.programs),
        ("Units are installed in", to.units),
        ("Data is installed in", to.data),
        ("Sources are installed in", to.sources),
        ("Examples are installed in", to.examples),
    ];
    let mut lines = vec![format!(
        "Package {}, for {}, with kpc {}",
        package.name(),
        package.full_target(),
        env!("CARGO_PKG_VERSION")
    )];
    let set = package.variables().iter().filter(|(_, value)| !value.is_empty());
    lines.extend(set.map(|(name, value)| format!("  {name} = {value}")));
    lines.push(format!("Options: {}", package.options(&[]).join(" ")));
    lines.extend(folders.map(|(what, folder)| format!("{what} {}", folder.display())));
    lines.join("\n") + "\n"
}
