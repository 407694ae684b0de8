//! Takes the main file and the compiler options from a Lazarus project (.lpi), and the paths from its packages (.lpk).

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use kp_core::{decode_text, join_path};
use quick_xml::events::{BytesStart, Event};

use super::identity::{CPU, OS, VERSION};
use super::text::{relative_to, substitute_macros, words};
use crate::files::path_text;

const DEEPEST_ELEMENT: usize = 64;
/// What the top folder of a repository has.
const TOP_MARKERS: [&str; 5] = [".git", "LICENSE", "LICENSE.md", "LICENSE.txt", "COPYING"];
/// How many folders a project, and a package, may be below that.
const PACKAGE_SEARCH_DEPTH: usize = 4;

/// Settings that are `True` or `False`: where each is, its option, and its value when it is absent.
const FLAGS: [(&str, &str, bool); 11] = [
    ("Parsing/SyntaxOptions/CStyleOperator", "-Sc", true),
    ("Parsing/SyntaxOptions/AllowLabel", "-Sg", true),
    ("Parsing/SyntaxOptions/UseAnsiStrings", "-Sh", true),
    ("Parsing/SyntaxOptions/CPPInline", "-Si", true),
    ("Parsing/SyntaxOptions/CStyleMacros", "-Sm", false),
    ("Parsing/SyntaxOptions/IncludeAssertionCode", "-Sa", false),
    ("CodeGeneration/Checks/IOChecks", "-Ci", false),
    ("CodeGeneration/Checks/RangeChecks", "-Cr", false),
    ("CodeGeneration/Checks/OverflowChecks", "-Co", false),
    ("CodeGeneration/VerifyObjMethodCallValidity", "-CR", false),
    ("Linking/Debugging/UseHeaptrc", "-gh", false),
];

pub struct Project {
    pub main: PathBuf,
    /// In fpc's spelling.
    pub options: Vec<String>,
    pub outputs: Outputs,
}

/// Where a project puts what it builds. Unlike the folders that options name, these are made if they are missing.
#[derive(Debug, Default)]
pub struct Outputs {
    pub program: Option<PathBuf>,
    pub units: Option<PathBuf>,
}

pub fn is_project(file: &Path) -> bool {
    file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("lpi"))
}

/// Without `build_mode`, it takes the project's default one.
pub fn read(file: &Path, build_mode: Option<&str>) -> Result<Project> {
    let document = Element::read(file)?;
    project(&document, file, build_mode).with_context(|| format!("cannot use the project {}", file.display()))
}

fn project(document: &Element, file: &Path, build_mode: Option<&str>) -> Result<Project> {
    let project = document.at("CONFIG/ProjectOptions").context("it is not a Lazarus project")?;
    let none = Element::default();
    let settings = chosen_mode(project, build_mode)?.or(document.at("CONFIG/CompilerOptions")).unwrap_or(&none);
    let mut paths = Paths::beside(file, build_mode.unwrap_or("Default"))?;
    let units = settings.value("SearchPaths/UnitOutputDirectory").map(|folder| paths.resolve(folder)).transpose()?;
    paths.unit_output = settings.value("SearchPaths/UnitOutputDirectory").unwrap_or(".").to_owned();

    let index = project.value("General/MainUnit").and_then(|index| index.parse().ok()).unwrap_or(0);
    let main = project.items("Units").get(index).and_then(|unit| unit.value("Filename"));
    let mut options = vec![format!("-M{}", settings.value("Parsing/SyntaxOptions/SyntaxMode").unwrap_or("ObjFPC"))];
    let is_on = |path, usual| settings.value(path).map_or(usual, |value| value.eq_ignore_ascii_case("true"));
    options.extend(FLAGS.iter().filter(|(path, _, usual)| is_on(path, *usual)).map(|flag| flag.1.to_owned()));
    options.extend(settings.value("CodeGeneration/Optimizations/OptimizationLevel").map(|level| format!("-O{level}")));
    for package in project.items("RequiredPackages") {
        options.extend(package_options(package, &paths)?);
    }
    options.extend(paths.search_options(settings)?);
    let custom = paths.substitute(settings.value("Other/CustomOptions").unwrap_or_default())?;
    options.extend(words(&custom).iter().map(|option| relative_to(Path::new(&paths.folder), option)));
    let program = settings.value("Target/Filename").map(|name| paths.resolve(name)).transpose()?;
    Ok(Project {
        main: paths.resolve(main.context("it names no main file")?)?.into(),
        options,
        outputs: Outputs { program: program.map(PathBuf::from), units: units.map(PathBuf::from) },
    })
}

/// The default mode has no options of its own.
fn chosen_mode<'a>(project: &'a Element, name: Option<&str>) -> Result<Option<&'a Element>> {
    let Some(name) = name else { return Ok(None) };
    let modes = project.items("BuildModes");
    let names: Vec<&str> = modes.iter().map(|mode| mode.attribute("Name").unwrap_or_default()).collect();
    match names.iter().position(|own| own.eq_ignore_ascii_case(name)) {
        Some(index) => Ok(modes[index].at("CompilerOptions")),
        None => bail!("it has no build mode `{name}`, only: {}", names.join(", ")),
    }
}

/// A package whose file cannot be found is taken to be one of those whose units come with the compiler.
fn package_options(required: &Element, project: &Paths) -> Result<Vec<String>> {
    let name = required.value("PackageName").unwrap_or_default();
    ensure!(!name.eq_ignore_ascii_case("LCL"), "it needs the LCL, and only console programs can be built");
    let file = required.value("DefaultFilename").and_then(|file| project.resolve(file).ok());
    let file = file.map(PathBuf::from).filter(|file| file.is_file());
    let Some(file) = file.or_else(|| find_package(name, &project.folder)) else { return Ok(Vec::new()) };
    let (document, paths) = (Element::read(&file)?, Paths::beside(&file, &project.build_mode)?);
    let mut options = vec![format!("-Fu{}", paths.resolve(".")?)];
    if let Some(settings) = document.at("CONFIG/Package/CompilerOptions") {
        options.extend(paths.search_options(settings)?);
    }
    Ok(options)
}

/// Lazarus keeps its own list of packages. Without that, one is sought in the repository that holds the project.
fn find_package(name: &str, folder: &str) -> Option<PathBuf> {
    if name.eq_ignore_ascii_case("FCL") {
        return None;
    }
    let is_top = |folder: &String| TOP_MARKERS.iter().any(|marker| Path::new(folder).join(marker).exists());
    let top = (0..=PACKAGE_SEARCH_DEPTH).map(|up| join_path(folder, &"../".repeat(up))).find(is_top)?;
    let options = glob::MatchOptions { case_sensitive: false, require_literal_leading_dot: true, ..Default::default() };
    let wanted = format!("{name}.lpk");
    (0..=PACKAGE_SEARCH_DEPTH).find_map(|depth| {
        let pattern = join_path(&glob::Pattern::escape(&top), &("*/".repeat(depth) + "*.lpk"));
        let mut packages = glob::glob_with(&pattern, options).ok()?.flatten();
        packages.find(|path| path.file_name().is_some_and(|own| own.eq_ignore_ascii_case(&wanted)))
    })
}

/// Reads the paths of a project or package, which are relative to it and may hold macros.
struct Paths {
    folder: String,
    build_mode: String,
    unit_output: String,
}

impl Paths {
    fn beside(file: &Path, build_mode: &str) -> Result<Paths> {
        let folder = path_text(file.parent().unwrap_or(Path::new("")))?.to_owned();
        Ok(Paths { folder, build_mode: build_mode.to_owned(), unit_output: ".".to_owned() })
    }

    fn resolve(&self, path: &str) -> Result<String> {
        let path = join_path(&self.folder, &self.substitute(path.trim())?);
        Ok(if path.is_empty() { ".".to_owned() } else { path })
    }

    fn substitute(&self, text: &str) -> Result<String> {
        substitute_macros(text, |name| {
            Ok(match name.to_ascii_lowercase().as_str() {
                "targetcpu" => CPU.to_owned(),
                "targetos" => OS.to_owned(),
                "srcos" => "unix".to_owned(),
                "fpcver" => VERSION.to_owned(),
                "buildmode" => self.build_mode.clone(),
                "projpath" | "pkgdir" => ".".to_owned(),
                "projoutdir" | "pkgoutdir" if !self.unit_output.to_ascii_lowercase().contains("outdir)") => {
                    self.substitute(&self.unit_output)?
                }
                _ => bail!("the macro $({name}) is not known"),
            })
        })
    }

    fn search_options(&self, settings: &Element) -> Result<Vec<String>> {
        let mut options = Vec::new();
        for (option, path) in [("-Fu", "OtherUnitFiles"), ("-Fi", "IncludeFiles"), ("-Fl", "Libraries")] {
            let list = settings.value(&format!("SearchPaths/{path}")).unwrap_or_default();
            // A later option is searched first.
            for folder in list.rsplit(';').filter(|folder| !folder.trim().is_empty()) {
                options.push(format!("{option}{}", self.resolve(folder)?));
            }
        }
        Ok(options)
    }
}

#[derive(Default)]
struct Element {
    name: String,
    attributes: Vec<(String, String)>,
    children: Vec<Element>,
}

impl Element {
    /// The result has no name, and the document's root for a child.
    fn read(file: &Path) -> Result<Element> {
        let bytes = fs::read(file).with_context(|| format!("cannot read {}", file.display()))?;
        Element::parse(&decode_text(&bytes)).with_context(|| format!("{} is not well-formed XML", file.display()))
    }

    fn parse(text: &str) -> Result<Element> {
        let mut reader = quick_xml::Reader::from_str(text);
        let (mut open, mut current) = (Vec::new(), Element::default());
        loop {
            match reader.read_event()? {
                Event::Start(tag) => open.push(std::mem::replace(&mut current, Element::new(&tag)?)),
                Event::Empty(tag) => current.children.push(Element::new(&tag)?),
                Event::End(_) => {
                    let done = std::mem::replace(&mut current, open.pop().context("an end tag is left over")?);
                    current.children.push(done);
                }
                Event::Eof if open.is_empty() => return Ok(current),
                Event::Eof => bail!("<{}> has no end", current.name),
                _ => {}
            }
            ensure!(open.len() < DEEPEST_ELEMENT, "its elements are nested too deeply");
        }
    }

    fn new(tag: &BytesStart) -> Result<Element> {
        let mut element = Element { name: decode_text(tag.name().as_ref()).into(), ..Element::default() };
        for attribute in tag.attributes() {
            let attribute = attribute?;
            element.attributes.push((decode_text(attribute.key.as_ref()).into(), attribute.unescape_value()?.into()));
        }
        Ok(element)
    }

    fn at(&self, path: &str) -> Option<&Element> {
        path.split('/').try_fold(self, |element, name| element.children.iter().find(|child| child.name == name))
    }

    /// The members of a list, which are numbered in older files (`Unit0`) and not in newer ones.
    fn items(&self, path: &str) -> &[Element] {
        self.at(path).map_or(&[], |list| &list.children)
    }

    fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    fn value(&self, path: &str) -> Option<&str> {
        self.at(path)?.attribute("Value").filter(|value| !value.is_empty())
    }
}
