//! How long the benchmark programs run, against what fpc -O2 makes of them.

use super::measure::{self, Cost};
use super::table::Table;
use super::{Bench, Part};
use crate::step::command;
use crate::{setup, site};
use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const PARTS: [Part; 3] = [Part::Native, Part::Wasmtime, Part::Chromium];
const BROWSER_SCRIPT: &str = "tests/browser/first-run.js";

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Fpc,
    Gcc,
    Native,
    Wasmtime,
    Chromium,
}

/// Each column after fpc's, and the part that asks for it.
const COLUMNS: [(&str, Way, Part); 4] = [
    ("gcc -O2", Way::Gcc, Part::Native),
    ("Native", Way::Native, Part::Native),
    ("wasmtime", Way::Wasmtime, Part::Wasmtime),
    ("Chromium", Way::Chromium, Part::Chromium),
];

/// Wall time and processor time, as multiples of fpc's.
type Ratios = [f64; 2];

pub fn measure(bench: &Bench) -> Result<Vec<Table>> {
    let columns: Vec<_> = COLUMNS.into_iter().filter(|&(_, _, part)| bench.wants(part)).collect();
    if columns.is_empty() {
        return Ok(Vec::new());
    }
    let sources = sources(bench)?;
    if bench.wants(Part::Chromium) {
        site::build()?;
    }
    let caption = "Run time at `-O2`, as a multiple of fpc's time. Processor time is in brackets.";
    let mut table = Table::new(caption, ["Program", "fpc -O2"].into_iter().chain(columns.iter().map(|it| it.0)));
    let mut all: Vec<Vec<Ratios>> = vec![Vec::new(); columns.len()];
    for source in &sources {
        let ways = [Way::Fpc].into_iter().chain(columns.iter().map(|it| it.1));
        let ways: Vec<_> = ways.filter(|&way| way != Way::Gcc || source.with_extension("c").exists()).collect();
        let costs = race(bench, source, &ways)?;
        let cells = columns.iter().zip(&mut all).map(|(&(_, way, _), column)| {
            let cost = costs[ways.iter().position(|&taken| taken == way)?];
            column.push([cost.seconds / costs[0].seconds, cost.cpu_seconds / costs[0].cpu_seconds]);
            column.last().copied()
        });
        table.add(name_of(source), [format!("{:.2} s", costs[0].seconds)].into_iter().chain(cells.map(cell)));
    }
    for (name, summary) in [("**Geometric mean**", geometric_mean as fn(&[f64]) -> f64), ("**Worst**", worst)] {
        let summarise = |column: &Vec<Ratios>| {
            let of = |kind: usize| summary(&column.iter().map(|ratios| ratios[kind]).collect::<Vec<_>>());
            cell((!column.is_empty()).then(|| [of(0), of(1)]))
        };
        table.add(name, [String::new()].into_iter().chain(all.iter().map(summarise)));
    }
    Ok(vec![table])
}

fn cell(ratios: Option<Ratios>) -> String {
    match ratios {
        None => String::new(),
        Some([clock, processor]) if processor.is_finite() => format!("{clock:.2} ({processor:.2})"),
        Some([clock, _]) => format!("{clock:.2}"),
    }
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

fn worst(ratios: &[f64]) -> f64 {
    ratios.iter().copied().fold(f64::NAN, f64::max)
}

fn name_of(source: &Path) -> &str {
    source.file_stem().and_then(|name| name.to_str()).unwrap_or_default()
}

fn sources(bench: &Bench) -> Result<Vec<PathBuf>> {
    let (folder, names) = (std::path::absolute(&bench.request.programs)?, &bench.request.names);
    let entries = fs::read_dir(&folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut sources: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    sources.retain(|path| path.extension().is_some_and(|extension| extension == "pas"));
    sources.sort();
    for name in names {
        let is_known = sources.iter().any(|source| name_of(source) == name);
        ensure!(is_known, "`{name}` is neither a part ({}) nor a program", super::part_names().join(", "));
    }
    sources.retain(|source| names.is_empty() || names.iter().any(|name| name == name_of(source)));
    Ok(sources)
}

fn race(bench: &Bench, source: &Path, ways: &[Way]) -> Result<Vec<Cost>> {
    eprintln!("==> Running {}", name_of(source));
    let record = source.with_extension("out");
    let expected = fs::read_to_string(&record).with_context(|| format!("cannot read {}", record.display()))?;
    let mut runs = ways.iter().map(|&way| Ok((way, prepare(bench, source, way)?))).collect::<Result<Vec<_>>>()?;
    measure::race(bench.request.rounds, &mut runs, |(way, command)| {
        let (mut cost, mut output) = measure::run(command, &bench.scratch)?;
        if *way == Way::Chromium {
            let report: Value = serde_json::from_str(&output)?;
            (cost.seconds, cost.cpu_seconds) = (report["seconds"].as_f64().context("no time")?, f64::NAN);
            output = report["output"].as_str().unwrap_or_default().to_owned();
        }
        ensure!(output.trim_end() == expected.trim_end(), "{command:?} printed\n{output}\nin place of\n{expected}");
        Ok(cost)
    })
}

/// Builds `source`, and gives the command that runs it.
fn prepare(bench: &Bench, source: &Path, way: Way) -> Result<Command> {
    let built = |kind: &str| bench.scratch.join(format!("{}.{kind}", name_of(source)));
    let (mut build, run) = match way {
        Way::Fpc => (bench.fpc_build(source, &built("fpc")), Command::new(built("fpc"))),
        Way::Native => (bench.kpc_build(source, "native", &built("native")), Command::new(built("native"))),
        Way::Gcc => {
            let mut build = Command::new("gcc");
            build.arg(source.with_extension("c")).arg("-lm").arg("-o").arg(built("gcc"));
            (build, Command::new(built("gcc")))
        }
        Way::Wasmtime => {
            let mut run = command(&bench.kpc, &["run"]);
            run.arg(built("wasm"));
            (bench.kpc_build(source, "wasm", &built("wasm")), run)
        }
        Way::Chromium => {
            let mut run = Command::new("node");
            run.arg(std::path::absolute(BROWSER_SCRIPT)?).arg(source).env("CHROMIUM", setup::chromium()?);
            return Ok(run);
        }
    };
    measure::run(build.arg("-O2"), &bench.scratch)?;
    Ok(run)
}
