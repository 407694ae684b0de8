//! `kpc rstconv`: turns string files into a .po file for translators.

use std::collections::HashMap;
use std::io::Read;
use std::path::PathBuf;
use std::{fs, io};

use anyhow::{Context, Result};
use clap::Args;

use crate::output::{self, Access};
use crate::string_file::{self, ResourceString};

#[derive(Debug, Args)]
pub struct Arguments {
    /// A string file (.rsj); several are merged [default: standard input]
    #[arg(short, value_name = "FILE")]
    input: Vec<PathBuf>,
    /// The same as -i
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The file to write [default: standard output]
    #[arg(short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The output's format
    #[arg(short, value_parser = ["po"], default_value = "po")]
    format: String,
    /// The character set of the texts, for the header
    #[arg(short, value_name = "CHARSET", default_value = "UTF-8")]
    charset: String,
}

pub fn run(arguments: &Arguments) -> Result<i32> {
    let mut strings = Vec::new();
    for path in arguments.input.iter().chain(&arguments.files) {
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        strings.extend(string_file::decode(&bytes).with_context(|| format!("{} is no string file", path.display()))?);
    }
    if arguments.input.is_empty() && arguments.files.is_empty() {
        let mut bytes = Vec::new();
        io::stdin().read_to_end(&mut bytes)?;
        strings = string_file::decode(&bytes).context("standard input is no string file")?;
    }
    let catalogue = catalogue(&strings, &arguments.charset);
    match &arguments.output {
        Some(path) => output::write_file(path, catalogue.as_bytes(), Access::Data)?,
        None => output::print(catalogue),
    }
    Ok(0)
}

/// gettext allows a text only once, and keeps the empty one for its header.
fn catalogue(strings: &[ResourceString], charset: &str) -> String {
    let mut references: HashMap<&[u8], String> = HashMap::new();
    for (name, text) in strings {
        let place = name.rsplit_once('.').map_or(name.clone(), |(unit, own)| format!("{unit}:{own}"));
        *references.entry(text).or_default() += &format!("#: {}\n", place.replace(char::is_control, " "));
    }
    let header = format!("Content-Type: text/plain; charset={charset}\nContent-Transfer-Encoding: 8bit\n");
    let mut out = format!("msgid \"\"\nmsgstr {}\n", quoted(header.as_bytes()));
    for (_, text) in strings.iter().filter(|(_, text)| !text.is_empty()) {
        if let Some(references) = references.remove(&text[..]) {
            out += &format!("\n{references}msgid {}\nmsgstr \"\"\n", quoted(text));
        }
    }
    out
}

/// A C string, in pieces of one line each if it has several.
fn quoted(text: &[u8]) -> String {
    let lines: Vec<_> =
        text.split_inclusive(|&byte| byte == b'\n').map(|line| format!("\"{}\"", escaped(line))).collect();
    if lines.len() > 1 { format!("\"\"\n{}", lines.join("\n")) } else { lines.concat() }
}

fn escaped(text: &[u8]) -> String {
    let mut out = String::new();
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '"' | '\\' | '\n' | '\r' | '\t' => out.extend(character.escape_default()),
                _ if character.is_ascii_control() => out += &format!("\\{:03o}", u32::from(character)),
                _ => out.push(character),
            }
        }
        out.extend(chunk.invalid().iter().map(|byte| format!("\\{byte:03o}")));
    }
    out
}
