//! What the install and clean targets copy and remove.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Read};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::package::{Destinations, Package, stem};
use crate::output::{self, Access};
use crate::tools::ppudump;

const UNIT_LISTS: [&str; 3] = ["TARGET_UNITS", "TARGET_IMPLICITUNITS", "INSTALL_UNITS"];
const BUILT_EXTENSIONS: [&str; 4] = ["ppu", "rsj", "o", "wasm"];

pub fn install(package: &Package) -> Result<()> {
    let to = package.destinations();
    for name in package.list("TARGET_PROGRAMS") {
        copy_into(&package.program(&name), &to.programs)?;
    }
    for unit in units_to_install(package)? {
        let strings = unit.with_extension("rsj");
        [unit, strings].iter().filter(|file| file.is_file()).try_for_each(|file| copy_into(file, &to.units))?;
    }
    package.list("INSTALL_FILES").iter().flat_map(|it| matching(it)).try_for_each(|file| copy_into(&file, &to.data))
}

/// The listed units, and those of the package that they use, without which they would be of no use.
fn units_to_install(package: &Package) -> Result<BTreeSet<PathBuf>> {
    let built = with_extension(&package.unit_folder(), "ppu");
    let mut wanted: Vec<String> = UNIT_LISTS.iter().flat_map(|list| package.list(list)).collect();
    let mut units = BTreeSet::new();
    while let Some(name) = wanted.pop() {
        if let Some(file) = built.iter().find(|file| is_named(file, &name)).filter(|&file| units.insert(file.clone())) {
            wanted.extend(ppudump::read(file)?.uses.into_iter().map(|used| used.name));
        }
    }
    Ok(units)
}

pub fn install_sources(package: &Package) -> Result<()> {
    copy_sources(package, Path::new("."), &package.destinations().sources)
}

pub fn install_examples(package: &Package) -> Result<()> {
    let folder = package.destinations().examples;
    for name in package.list("TARGET_EXAMPLES") {
        copy_into(&package.source(&name)?, &folder)?;
    }
    for own in package.list("TARGET_EXAMPLEDIRS") {
        copy_sources(package, Path::new(&own), &folder)?;
    }
    Ok(())
}

/// Copies the tree `from`, without hidden files and without what a build or an earlier installation has put there.
fn copy_sources(package: &Package, from: &Path, to: &Path) -> Result<()> {
    let (root, installed) = (fs::canonicalize(from)?, package.destinations());
    let Destinations { programs, units, data, sources, examples } = installed;
    let installed = [package.prefix(), programs, units, data, sources, examples];
    let mut skipped: Vec<PathBuf> = installed.into_iter().chain(archives(package)).flat_map(fs::canonicalize).collect();
    skipped.retain(|path| !root.starts_with(path));
    for path in tree(&root)? {
        let is_hidden = path.iter().any(|part| part.as_encoded_bytes().starts_with(b"."));
        let file = root.join(&path);
        if !is_hidden && !is_built(&file) && !skipped.iter().any(|skipped| file.starts_with(skipped)) {
            copy(&file, &to.join(path))?;
        }
    }
    Ok(())
}

fn is_built(file: &Path) -> bool {
    let mut start = [0; 4];
    file.extension().is_some_and(|own| BUILT_EXTENSIONS.iter().any(|built| own == *built))
        || (fs::File::open(file).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == *b"\x7fELF")
}

fn archives(package: &Package) -> [PathBuf; 3] {
    [&package.full_target(), "source", "examples"].map(|contents| package.archive(contents))
}

/// A compiled unit that is not listed goes only if its source is there, since it could not be made again otherwise.
pub fn clean(package: &Package, is_thorough: bool) -> Result<()> {
    let programs = [package.list("TARGET_PROGRAMS"), package.list("TARGET_EXAMPLES")].concat();
    let mut listed: Vec<String> = UNIT_LISTS.iter().flat_map(|list| package.list(list)).collect();
    listed.extend(package.list("CLEAN_UNITS").into_iter().chain(programs.clone()));
    let is_listed = |file: &Path| listed.iter().any(|name| is_named(file, name));
    let has_source = |file: &Path| ppudump::read(file).is_ok_and(|unit| Path::new(&unit.sources[0].path).is_file());

    let folder = package.unit_folder();
    let mut files: Vec<PathBuf> = programs.iter().map(|name| package.program(name)).collect();
    files.extend(with_extension(&folder, "rsj").into_iter().filter(|file| is_listed(file)));
    for unit in with_extension(&folder, "ppu").into_iter().filter(|file| is_listed(file) || has_source(file)) {
        files.extend([unit.with_extension("rsj"), unit]);
    }
    files.extend(package.list("CLEAN_FILES").iter().flat_map(|pattern| matching(pattern)));
    files.extend(archives(package).into_iter().filter(|_| is_thorough));
    for file in files.iter().filter(|file| file.is_file()) {
        fs::remove_file(file).with_context(|| format!("cannot remove {}", file.display()))?;
    }
    if is_thorough {
        for own in [folder, package.program_folder()].iter().filter(|folder| folder.is_relative()) {
            // Only empty folders go.
            own.ancestors().try_for_each(fs::remove_dir).ok();
        }
    }
    Ok(())
}

fn is_named(file: &Path, name: &str) -> bool {
    file.file_stem().is_some_and(|own| own.eq_ignore_ascii_case(stem(name)))
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    entries.map(|entry| folder.join(entry.file_name())).collect()
}

pub fn with_extension(folder: &Path, extension: &str) -> Vec<PathBuf> {
    entries(folder).into_iter().filter(|file| file.extension().is_some_and(|own| own == extension)).collect()
}

/// The files for a pattern with the shell's wildcards, or else the name itself.
fn matching(pattern: &str) -> Vec<PathBuf> {
    let options = glob::MatchOptions { require_literal_leading_dot: true, ..glob::MatchOptions::new() };
    match glob::glob_with(pattern, options) {
        Ok(paths) if pattern.contains(['*', '?', '[']) => paths.flatten().filter(|path| path.is_file()).collect(),
        _ => vec![pattern.into()],
    }
}

/// The files under `root`, relative to it and sorted. Links to folders are not followed.
pub fn tree(root: &Path) -> io::Result<Vec<PathBuf>> {
    let (mut files, mut folders) = (Vec::new(), vec![PathBuf::new()]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(root.join(&folder))? {
            let entry = entry?;
            if entry.file_type()?.is_dir() {
                folders.push(folder.join(entry.file_name()));
            } else if entry.path().is_file() {
                files.push(folder.join(entry.file_name()));
            }
        }
    }
    files.sort();
    Ok(files)
}

fn copy_into(file: &Path, folder: &Path) -> Result<()> {
    copy(file, &folder.join(file.file_name().unwrap_or_default()))
}

fn copy(from: &Path, to: &Path) -> Result<()> {
    let bytes = fs::read(from).with_context(|| format!("cannot read {}", from.display()))?;
    let is_executable = fs::metadata(from)?.permissions().mode() & 0o111 != 0;
    output::write_file_and_folders(to, &bytes, if is_executable { Access::Executable } else { Access::Data })
}
