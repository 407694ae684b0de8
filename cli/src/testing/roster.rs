//! Finds the links that a command line names, each with the name of whoever handed it in.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use kp_core::Source;

use super::excerpt::visible;
use crate::links;

/// The extensions of a file with a link on each line.
const LISTS: [&str; 4] = ["txt", "csv", "tsv", "links"];
/// What stands between a name and a link, or around either.
const SEPARATORS: [char; 8] = [' ', '\t', ',', ';', ':', '"', '<', '>'];
const LONGEST_NAME: usize = 80;

#[derive(Debug, PartialEq)]
pub struct Entry {
    pub name: String,
    /// Or why there is none.
    pub link: Result<String, String>,
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|it| own.eq_ignore_ascii_case(it)))
}

/// Whether `path` is a link, or a file of them.
pub fn holds_links(path: &Path) -> bool {
    match path.is_file() {
        true => has_extension(path, &LISTS) || has_extension(path, &["link"]),
        false => !path.exists() && links::link_in(path).is_ok_and(|link| link.is_some()),
    }
}

/// The links in `paths`, in their order and with names that differ. A folder stands for its `.link` files.
pub fn read(paths: &[PathBuf]) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for (index, path) in paths.iter().enumerate() {
        if path.is_dir() {
            let listing = fs::read_dir(path).and_then(|all| all.map(|entry| Ok(entry?.path())).collect());
            let mut files: Vec<PathBuf> = listing.with_context(|| format!("cannot read {}", path.display()))?;
            files.sort();
            entries.extend(files.iter().filter(|file| has_extension(file, &["link"])).map(|file| of_file(file)));
        } else if !path.exists() && holds_links(path) {
            entries.push(Entry { name: format!("link {}", index + 1), link: Ok(path.to_string_lossy().into_owned()) });
        } else if has_extension(path, &LISTS) {
            entries.extend(of_list(&text_of(path)?, has_extension(path, &["csv", "tsv"])));
        } else {
            ensure!(
                has_extension(path, &["link"]),
                "{} is not a link, a .link file or a list of links",
                path.display()
            );
            entries.push(of_file(path));
        }
    }
    let mut counts = HashMap::new();
    for Entry { name, .. } in &mut entries {
        *name = visible(name.chars().take(LONGEST_NAME).collect::<String>().as_bytes());
        let count = *counts.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1);
        if count > 1 {
            *name = format!("{name} ({count})");
        }
    }
    Ok(entries)
}

/// In whichever encoding an editor or a spreadsheet has saved it.
fn text_of(path: &Path) -> Result<String> {
    let source = Source::new("", fs::read(path).with_context(|| format!("cannot read {}", path.display()))?);
    Ok(kp_core::decode_text(&source.text).trim_start_matches('\u{feff}').to_owned())
}

fn of_file(path: &Path) -> Entry {
    // A mail program may have broken the link into lines.
    let link = text_of(path).map(|text| text.split_whitespace().collect()).map_err(|error| format!("{error:#}"));
    Entry { name: path.file_stem().unwrap_or_default().to_string_lossy().into_owned(), link }
}

fn of_list(text: &str, may_have_heading: bool) -> Vec<Entry> {
    let text = text.replace("\r\n", "\n");
    let entry = |(index, line): (usize, &str)| {
        let (name, link) = split_line(line);
        let is_comment = line.trim_start().starts_with('#') && link.is_none_or(|link| !line.trim().starts_with(link));
        let is_heading =
            may_have_heading && index == 0 && ["link", "url"].iter().any(|it| name.to_lowercase().contains(it));
        if is_comment || link.is_none() && (name.is_empty() || is_heading) {
            return None;
        }
        let name = if name.is_empty() { format!("line {}", index + 1) } else { name };
        Some(Entry { name, link: link.map(str::to_owned).ok_or_else(|| "No link was handed in.".to_owned()) })
    };
    text.split(['\n', '\r']).enumerate().filter_map(entry).collect()
}

/// The link is the word with a fragment in it, or else any address. The name is the rest.
fn split_line(line: &str) -> (String, Option<&str>) {
    let is_fragment = |at: &usize| line[at + 1..].split_once('=').is_some_and(|(key, _)| is_link_key(key));
    let Some(inside) = line.match_indices('#').map(|(at, _)| at).find(is_fragment).or_else(|| line.find("://")) else {
        return (tidy(line), None);
    };
    let start = line[..inside].rfind([' ', '\t', ',', ';', '"', '<']).map_or(0, |at| at + 1);
    // A source that is written into a link may have commas and semicolons of its own.
    let is_source = line[inside..].starts_with("#code=");
    let ends = |c: char| c.is_whitespace() || c == '"' || !is_source && [',', ';', '>'].contains(&c);
    let end = line[inside..].find(ends).map_or(line.len(), |at| inside + at);
    (tidy(&format!("{} {}", tidy(&line[..start]), tidy(&line[end..]))), Some(&line[start..end]))
}

fn is_link_key(key: &str) -> bool {
    key == "code" || key.strip_prefix('v').is_some_and(|version| version.parse::<u64>().is_ok())
}

fn tidy(name: &str) -> String {
    name.trim_matches(SEPARATORS).replace('"', "").replace('\t', " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_may_stand_on_either_side() {
        let link = "https://example.org/kp/#v1=a-b_c";
        for line in ["Ada L. {}", "Ada L.: <{}>", "Ada L.,{}", "\"Ada L.\";\"{}\";", "{}\tAda L.", "{},Ada L."] {
            assert_eq!(split_line(&line.replace("{}", link)), ("Ada L.".to_owned(), Some(link)), "{line}");
        }
        assert_eq!(split_line("#7 #code=F(1,2);"), ("#7".to_owned(), Some("#code=F(1,2);")));
    }

    #[test]
    fn only_comments_and_headings_are_passed_over() {
        let entries = of_list("Name,Link\r\n# Class 9b\r\n\r\n,,\r\n#v1=x\r\n# Bo,#v1=y\r\nCy,\r\n", true);
        let found: Vec<_> = entries.iter().map(|entry| (entry.name.as_str(), entry.link.as_deref().ok())).collect();
        assert_eq!(found, [("line 5", Some("#v1=x")), ("Cy", None)]);
    }
}
