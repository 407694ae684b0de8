//! `kpc ppudump`: shows what a compiled unit holds.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use clap::{Args, ValueEnum};
use kp_core::ppu::{Declared, Outline, UnitFile};

use crate::output;

#[derive(Debug, Args)]
pub struct Arguments {
    /// A .ppu file
    file: PathBuf,
    /// How to show it
    #[arg(short = 'F', long, default_value = "text")]
    format: Format,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Format {
    #[value(alias = "t")]
    Text,
    #[value(alias = "j")]
    Json,
}

pub fn run(arguments: &Arguments) -> Result<i32> {
    let file = &arguments.file;
    let unit = read(&if file.extension().is_none() { file.with_extension("ppu") } else { file.clone() })?;
    output::print(match arguments.format {
        Format::Text => lines(&unit).join("\n") + "\n",
        Format::Json => serde_json::to_string_pretty(&unit)? + "\n",
    });
    Ok(0)
}

pub fn read(path: &Path) -> Result<UnitFile> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    UnitFile::read(bytes).map_err(|why| anyhow!("{} {why}", path.display()))
}

fn lines(unit: &UnitFile) -> Vec<String> {
    let header = &unit.header;
    let mut lines = vec![
        format!("Unit {}", unit.name),
        format!("  Format {}, compiler {}", header.format, header.compiler_version()),
        format!("  CPU {}, target {}, flags {:#x}, size {}", header.cpu, header.target, header.flags, header.size),
        format!("  Interface checksum {:08X}", header.interface_checksum),
        format!("  Implementation checksum {:08X}", unit.build.implementation_checksum),
        "Source files".to_owned(),
    ];
    lines.extend(unit.sources.iter().map(|file| format!("  {} {:08X}", file.path, file.checksum)));
    lines.push("Uses".to_owned());
    for used in &unit.uses {
        let part = if used.in_implementation { "implementation" } else { "interface" };
        let checksum = if used.id.is_library() { "library".into() } else { format!("{:08X}", used.interface_checksum) };
        lines.push(format!("  {} {checksum}, in the {part}", used.name));
    }
    for home in &unit.generic_homes {
        lines.push(format!("  {} {:08X}, for its generics", home.name, home.implementation_checksum));
    }
    lines.push("Interface".to_owned());
    unit.symbols.iter().for_each(|symbol| add_symbol(&mut lines, symbol, "  "));
    lines.push("Entries".to_owned());
    // A unit has an entry for each routine; runs of one kind are summed up.
    lines.extend(unit.entries.chunk_by(|a, b| a.kind == b.kind).map(summary));
    lines
}

fn add_symbol(lines: &mut Vec<String>, symbol: &Declared, indent: &str) {
    let Declared { name, kind, detail, line, members } = symbol;
    let text = if kind == "routine" { detail.clone() } else { format!("{kind} {name}: {detail}") };
    lines.push(format!("{indent}{text} (line {line})"));
    members.iter().for_each(|member| add_symbol(lines, member, "    "));
}

fn summary(run: &[Outline]) -> String {
    let size: usize = run.iter().map(|entry| entry.size).sum();
    let count = if run.len() > 1 { format!(" in {} entries", run.len()) } else { String::new() };
    format!("  {:3} {}: {size} bytes{count}", run[0].kind, run[0].title)
}
