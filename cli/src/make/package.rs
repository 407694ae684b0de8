//! The variables of the package in the current folder, and the folders and compiler options that follow from them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::description::{self, Description, SETTINGS};
use crate::fpc::{self, CPU, OS};

/// What the command line or the environment may set for a package and for all those under it.
pub const CHOICES: [&str; 13] = [
    "OPT",
    "DEBUG",
    "RELEASE",
    "OS_TARGET",
    "CPU_TARGET",
    "PACKAGEDIR",
    "DESTDIR",
    "PREFIX",
    "INSTALL_PREFIX",
    "INSTALL_BINDIR",
    "INSTALL_UNITDIR",
    "INSTALL_SOURCEDIR",
    "INSTALL_EXAMPLEDIR",
];

/// The variables that settings and rules can count on.
pub const BUILT_IN: [(&str, &str); 9] = [
    ("OS_TARGET", OS),
    ("CPU_TARGET", CPU),
    ("OS_SOURCE", OS),
    ("CPU_SOURCE", CPU),
    ("FULL_TARGET", "$(CPU_TARGET)-$(OS_TARGET)"),
    ("TARGETSUFFIX", "$(FULL_TARGET)"),
    ("FPC_VERSION", fpc::VERSION),
    ("PPUEXT", ".ppu"),
    ("RSTEXT", ".rsj"),
];

const DEEPEST_REFERENCE: usize = 16;
const LONGEST_VALUE: usize = 1 << 20;
const SOURCE_EXTENSIONS: [&str; 5] = ["pp", "pas", "lpr", "dpr", "p"];

pub type Variables = BTreeMap<String, String>;

pub struct Package {
    /// All of [`SETTINGS`] and [`CHOICES`], expanded.
    variables: Variables,
}

impl Package {
    /// From the Makefile.fpc in the current folder. As in make, `given` comes first and the environment last.
    pub fn read(given: &Variables) -> Result<Package> {
        let description = Description::read(Path::new(description::FILE_NAME))?;
        let mut written: Variables = BUILT_IN.map(|(name, value)| (name.to_owned(), value.to_owned())).into();
        let inherited =
            std::env::vars_os().filter_map(|(name, value)| name.into_string().ok().zip(value.into_string().ok()));
        written.extend(inherited.filter(|(name, _)| !SETTINGS.contains(&name.as_str())));
        written.extend(description.assignments());
        for (name, value) in &description.settings {
            description::append(written.entry(name.clone()).or_default(), value);
        }
        written.extend(given.clone());
        Package::new(|name| expand(&written, name, 0).with_context(|| format!("cannot work out {name}")))
    }

    /// From what a generated Makefile has exported.
    pub fn exported() -> Result<Package> {
        Package::new(|name| Ok(std::env::var(name).unwrap_or_default()))
    }

    fn new(value: impl Fn(&str) -> Result<String>) -> Result<Package> {
        let variables = SETTINGS.iter().chain(&CHOICES).map(|&name| Ok((name.to_owned(), value(name)?)));
        Ok(Package { variables: variables.collect::<Result<_>>()? })
    }

    /// This package with some variables changed.
    pub fn with(&self, changes: &Variables) -> Package {
        Package { variables: self.variables.clone().into_iter().chain(changes.clone()).collect() }
    }

    pub fn variables(&self) -> &Variables {
        &self.variables
    }

    /// `None` if it is empty.
    pub fn get(&self, name: &str) -> Option<&str> {
        Some(self.variables[name].trim()).filter(|value| !value.is_empty())
    }

    pub fn list(&self, name: &str) -> Vec<String> {
        fpc::words(&self.variables[name])
    }

    fn folder(&self, name: &str, otherwise: impl Into<PathBuf>) -> PathBuf {
        self.get(name).map_or_else(|| otherwise.into(), PathBuf::from)
    }

    /// That of its folder, unless it has its own.
    pub fn name(&self) -> String {
        let folder = || Some(std::env::current_dir().ok()?.file_name()?.to_string_lossy().into_owned());
        self.get("PACKAGE_NAME").map(str::to_owned).or_else(folder).unwrap_or_else(|| "package".to_owned())
    }

    pub fn full_target(&self) -> String {
        format!("{}-{}", self.get("CPU_TARGET").unwrap_or(CPU), self.get("OS_TARGET").unwrap_or(OS))
    }

    pub fn program_folder(&self) -> PathBuf {
        self.folder("COMPILER_TARGETDIR", ".")
    }

    pub fn unit_folder(&self) -> PathBuf {
        self.folder("COMPILER_UNITTARGETDIR", Path::new("units").join(self.full_target()))
    }

    /// The executable or module that the program `name` becomes.
    pub fn program(&self, name: &str) -> PathBuf {
        let is_wasm = self.full_target().contains("was");
        self.program_folder().join(format!("{}{}", stem(name), if is_wasm { ".wasm" } else { "" }))
    }

    /// The source of a program or unit, whose `name` may lack the extension.
    pub fn source(&self, name: &str) -> Result<PathBuf> {
        let names: Vec<String> = match stem(name).len() == name.rsplit('/').next().unwrap_or(name).len() {
            true => SOURCE_EXTENSIONS.iter().map(|extension| format!("{name}.{extension}")).collect(),
            false => vec![name.to_owned()],
        };
        let folders = [String::new()].into_iter().chain(self.list("COMPILER_SOURCEDIR"));
        let mut found =
            folders.filter_map(|it| names.iter().find_map(|name| kp_core::find_file(&crate::files::Disk, &it, name)));
        found.next().map(|(path, _)| path.into()).with_context(|| format!("there is no source for `{name}`"))
    }

    /// In fpc's spelling. `required` are the folders with the units of other packages.
    pub fn options(&self, required: &[PathBuf]) -> Vec<String> {
        let mut options: Vec<String> = required.iter().map(|folder| format!("-Fu{}", folder.display())).collect();
        let paths = [("-Fu", "UNIT"), ("-Fu", "SOURCE"), ("-Fi", "INCLUDE"), ("-Fl", "LIBRARY"), ("-Fo", "OBJECT")];
        for (option, kind) in paths {
            options.extend(self.list(&format!("COMPILER_{kind}DIR")).iter().rev().map(|it| format!("{option}{it}")));
        }
        options.extend(
            [("-FE", self.program_folder()), ("-FU", self.unit_folder())].map(|(a, b)| format!("{a}{}", b.display())),
        );
        options.extend(self.get("OS_TARGET").map(|system| format!("-T{system}")));
        options.extend(self.get("CPU_TARGET").map(|processor| format!("-P{processor}")));
        options.extend(self.get("DEBUG").into_iter().flat_map(|_| ["-gl", "-dDEBUG"].map(str::to_owned)));
        options.extend(self.get("RELEASE").map(|_| "-dRELEASE".to_owned()));
        [options, self.list("COMPILER_OPTIONS"), self.list("OPT")].concat()
    }

    pub fn prefix(&self) -> PathBuf {
        self.folder("INSTALL_PREFIX", self.folder("PREFIX", "/usr/local"))
    }

    /// Where packages with `fpcpackage=y` keep their units, each in a folder of its name.
    pub fn shared_unit_folder(&self) -> PathBuf {
        self.prefix().join("lib/kpc/units").join(self.full_target())
    }

    pub fn destinations(&self) -> Destinations {
        let (prefix, name) = (self.prefix(), self.name());
        let base = self.folder("INSTALL_BASEDIR", prefix.join("lib").join(&name));
        let units = match self.get("INSTALL_FPCPACKAGE") {
            Some("y" | "Y" | "1") if self.get("INSTALL_BASEDIR").is_none() => self.shared_unit_folder().join(&name),
            _ => base.join("units").join(self.full_target()),
        };
        let staged = |variable, otherwise| match (self.get("DESTDIR"), self.folder(variable, otherwise)) {
            (Some(root), folder) => Path::new(root).join(folder.strip_prefix("/").unwrap_or(&folder)),
            (None, folder) => folder,
        };
        Destinations {
            programs: staged("INSTALL_BINDIR", prefix.join("bin")),
            units: staged("INSTALL_UNITDIR", units),
            data: staged("INSTALL_DATADIR", base),
            sources: staged("INSTALL_SOURCEDIR", prefix.join("share/src").join(&name)),
            examples: staged("INSTALL_EXAMPLEDIR", prefix.join("share/doc").join(&name).join("examples")),
        }
    }

    /// The zip file with `contents`, such as `source`.
    pub fn archive(&self, contents: &str) -> PathBuf {
        let version = self.get("PACKAGE_VERSION").map(|version| format!("-{version}")).unwrap_or_default();
        let name = self.get("DIST_ZIPNAME").map_or_else(|| self.name() + &version, str::to_owned);
        self.folder("DIST_DESTDIR", "").join(format!("{name}.{contents}.zip"))
    }
}

/// Where the install targets put each kind of file.
pub struct Destinations {
    pub programs: PathBuf,
    pub units: PathBuf,
    pub data: PathBuf,
    pub sources: PathBuf,
    pub examples: PathBuf,
}

/// A target's name without its folder, and without its extension if that is a source's. Names of units may have dots.
pub fn stem(name: &str) -> &str {
    let name = name.rsplit('/').next().unwrap_or(name);
    name.rsplit_once('.').filter(|(_, extension)| SOURCE_EXTENSIONS.contains(extension)).map_or(name, |(stem, _)| stem)
}

fn expand(variables: &Variables, name: &str, depth: usize) -> Result<String> {
    ensure!(depth < DEEPEST_REFERENCE, "the variable {name} refers to itself");
    if name.contains([' ', ':', '$']) {
        bail!("only make knows `$({name})`; write a Makefile with `kpc fpcmake`");
    }
    let text = variables.get(name).map_or("", String::as_str);
    let value = fpc::substitute_macros(text, |inner| expand(variables, inner, depth + 1))?;
    ensure!(value.len() < LONGEST_VALUE, "the variable {name} is too long");
    Ok(value)
}
