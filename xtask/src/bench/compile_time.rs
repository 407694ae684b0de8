//! The time and the memory that building takes, against fpc's, and the sizes of what is built.

use super::measure;
use super::table::Table;
use super::{Bench, FOLDER, Part};
use anyhow::{Result, ensure};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const LARGE_LINES: usize = 100_000;

pub fn measure(bench: &Bench) -> Result<Vec<Table>> {
    if !bench.wants(Part::Compile) {
        return Ok(Vec::new());
    }
    let small = |name| std::path::absolute(Path::new(FOLDER).join("compile").join(name).with_extension("pas"));
    let sources = [
        ("hello", small("hello")?),
        ("useclasses", small("useclasses")?),
        ("100,000 lines", bench.large_program(LARGE_LINES)?),
    ];
    let headings = ["Program", "fpc", "To wasm", "To native"];
    let mut times = Table::new(
        "Build time at default options, as a multiple of fpc's time. Processor time is in brackets.",
        headings,
    );
    let mut memory = Table::new("The compiler's peak memory, in MB.", headings);
    let mut sizes = Table::new("The size of the result, in kB.", headings);
    let outputs = ["built.fpc", "built.wasm", "built.native"].map(|name| bench.scratch.join(name));
    for (name, source) in &sources {
        eprintln!("==> Building {name}");
        let mut builds = [
            bench.fpc_build(source, &outputs[0]),
            bench.kpc_build(source, "wasm", &outputs[1]),
            bench.kpc_build(source, "native", &outputs[2]),
        ];
        let costs = measure::race_commands(bench.request.rounds, &mut builds, &bench.scratch)?;
        check_results(bench, &outputs)?;
        let fpc = costs[0];
        let ratios = costs[1..]
            .iter()
            .map(|cost| format!("{:.2} ({:.2})", cost.seconds / fpc.seconds, cost.cpu_seconds / fpc.cpu_seconds));
        times.add(name, [format!("{:.3} s", fpc.seconds)].into_iter().chain(ratios));
        memory.add(name, costs.iter().map(|cost| format!("{:.0}", cost.megabytes)));
        let size = |path| Ok(format!("{:.1}", fs::metadata(path)?.len() as f64 / 1e3));
        sizes.add(name, outputs.iter().map(size).collect::<Result<Vec<_>>>()?);
    }
    Ok(vec![times, memory, sizes])
}

fn check_results(bench: &Bench, [fpc, wasm, native]: &[PathBuf; 3]) -> Result<()> {
    let printed = |command: &mut Command| measure::run(command, &bench.scratch).map(|(_, output)| output);
    let expected = printed(&mut Command::new(fpc))?;
    for output in [printed(Command::new(&bench.kpc).arg("run").arg(wasm))?, printed(&mut Command::new(native))?] {
        ensure!(output == expected, "the program printed\n{output}\nand fpc's\n{expected}");
    }
    Ok(())
}
