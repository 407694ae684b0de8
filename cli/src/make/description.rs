//! Reads a Makefile.fpc. Each setting becomes a make variable: `units` in `[target]` is `TARGET_UNITS`.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};

pub const FILE_NAME: &str = "Makefile.fpc";

/// The settings that have an effect. Others are accepted, and are variables all the same.
pub const SETTINGS: [&str; 28] = [
    "PACKAGE_NAME",
    "PACKAGE_VERSION",
    "TARGET_PROGRAMS",
    "TARGET_UNITS",
    "TARGET_IMPLICITUNITS",
    "TARGET_EXAMPLES",
    "TARGET_DIRS",
    "TARGET_EXAMPLEDIRS",
    "COMPILER_OPTIONS",
    "COMPILER_SOURCEDIR",
    "COMPILER_UNITDIR",
    "COMPILER_INCLUDEDIR",
    "COMPILER_LIBRARYDIR",
    "COMPILER_OBJECTDIR",
    "COMPILER_TARGETDIR",
    "COMPILER_UNITTARGETDIR",
    "REQUIRE_PACKAGES",
    "REQUIRE_PACKAGEDIR",
    "INSTALL_FPCPACKAGE",
    "INSTALL_BASEDIR",
    "INSTALL_DATADIR",
    "INSTALL_FILES",
    "INSTALL_UNITS",
    "CLEAN_UNITS",
    "CLEAN_FILES",
    "DIST_DESTDIR",
    "DIST_ZIPNAME",
    "DEFAULT_RULE",
];

/// A key with one of these endings adds to the plain key. Keys for other systems become variables that nothing reads.
const OWN_SUFFIXES: [&str; 3] = ["_X86_64_LINUX", "_LINUX", "_X86_64"];

#[derive(Debug, Default)]
pub struct Description {
    /// With their `$(NAME)` references as written.
    pub settings: BTreeMap<String, String>,
    pub prerules: String,
    pub rules: String,
}

impl Description {
    pub fn read(path: &Path) -> Result<Description> {
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        Description::parse(&kp_core::decode_text(&bytes)).with_context(|| format!("cannot use {}", path.display()))
    }

    fn parse(text: &str) -> Result<Description> {
        let mut description = Description::default();
        let mut section = String::new();
        let mut lines = text.trim_start_matches('\u{feff}').lines().zip(1..);
        while let Some((line, number)) = lines.next() {
            let is_rules = matches!(section.as_str(), "PRERULES" | "RULES");
            let heading = if is_rules { line.trim_end() } else { line.trim() };
            if let Some(name) = heading.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
                section = name.trim().to_ascii_uppercase();
            } else if is_rules {
                let rules = if section == "RULES" { &mut description.rules } else { &mut description.prerules };
                rules.extend([line, "\n"]);
            } else if !heading.is_empty() && !heading.starts_with(['#', ';']) {
                let mut line = heading.to_owned();
                while line.ends_with('\\') {
                    line.pop();
                    line = format!("{} {}", line.trim_end(), lines.next().map_or("", |(next, _)| next.trim()));
                }
                match line.split_once('=') {
                    _ if section.is_empty() => bail!("line {number} comes before the first [section]"),
                    Some((key, value)) if is_name(key.trim()) => description.add(&section, key.trim(), value.trim()),
                    _ => bail!("line {number} is not of the form `key=value`"),
                }
            }
        }
        Ok(description)
    }

    fn add(&mut self, section: &str, key: &str, value: &str) {
        let name = format!("{section}_{}", key.to_ascii_uppercase());
        let plain = OWN_SUFFIXES.iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(&name);
        append(self.settings.entry(plain.to_owned()).or_default(), value);
    }

    /// The variables that `[prerules]` assigns outside conditionals.
    pub fn assignments(&self) -> BTreeMap<String, String> {
        let (mut variables, mut depth) = (BTreeMap::<String, String>::new(), 0);
        for line in self.prerules.replace("\\\n", " ").lines().filter(|line| !line.starts_with('\t')) {
            let line = line.split('#').next().unwrap_or_default().trim();
            match (line.split([' ', '(']).next(), line.trim_start_matches("override ").split_once('=')) {
                (Some("ifdef" | "ifndef" | "ifeq" | "ifneq" | "define"), _) => depth += 1,
                (Some("endif" | "endef"), _) => depth -= 1,
                (_, Some((left, value))) if depth == 0 => {
                    let variable =
                        variables.entry(left.trim_end_matches([':', '?', '+']).trim().to_owned()).or_default();
                    if left.ends_with('+') || variable.is_empty() {
                        append(variable, value.trim());
                    } else if !left.ends_with('?') {
                        value.trim().clone_into(variable);
                    }
                }
                _ => {}
            }
        }
        variables
    }

    /// Whether the user's rules have one for `target`.
    pub fn has_rule(&self, target: &str) -> bool {
        let rules = self.prerules.lines().chain(self.rules.lines()).filter(|line| !line.starts_with(['\t', '#']));
        let heads = rules.filter_map(|line| line.split_once(':')).filter(|(head, _)| !head.contains('='));
        heads.filter(|(_, rest)| !rest.starts_with('=')).any(|(head, _)| head.split_whitespace().any(|it| it == target))
    }
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|letter| letter.is_ascii_alphanumeric() || "_-.".contains(letter))
}

pub fn append(list: &mut String, more: &str) {
    *list = format!("{list} {more}").trim().to_owned();
}
