//! How the cost of building grows when a program, a routine or a `case` gets ten times as long.

use super::measure;
use super::table::Table;
use super::{Bench, Part};
use anyhow::Result;
use std::fs;
use std::path::PathBuf;

const FACTOR: usize = 10;

type Generator = fn(&Bench, usize) -> Result<PathBuf>;

/// Each with its larger size.
const SHAPES: [(&str, usize, Generator); 3] = [
    ("lines", 100_000, Bench::large_program),
    ("statements in one routine", 10_000, long_routine),
    ("labels in one case", 5_000, long_case),
];

pub fn measure(bench: &Bench) -> Result<Vec<Table>> {
    if !bench.wants(Part::Growth) {
        return Ok(Vec::new());
    }
    let caption = "Processor time and peak memory of a build, as the source grows tenfold.";
    let mut table = Table::new(caption, ["Source", "To wasm", "Memory", "To native", "Memory"]);
    let output = bench.scratch.join("built");
    for (unit, larger, generate) in SHAPES {
        for size in [larger / FACTOR, larger] {
            eprintln!("==> Building {size} {unit}");
            let source = generate(bench, size)?;
            let mut builds = ["wasm", "native"].map(|target| bench.kpc_build(&source, target, &output));
            let costs = measure::race_commands(bench.request.rounds, &mut builds, &bench.scratch)?;
            let cells =
                costs.iter().flat_map(|it| [format!("{:.3} s", it.cpu_seconds), format!("{:.0} MB", it.megabytes)]);
            table.add(&format!("{size} {unit}"), cells);
        }
    }
    Ok(vec![table])
}

/// One of a few kinds of statement, none of which the compiler can work out.
fn statement(number: usize) -> String {
    match number % 5 {
        0 => format!("A := (A * 31 + B + {number}) and $FFFF"),
        1 => format!("if A > B then B := B + {number} else Table[A and 255] := B"),
        2 => format!("for I := 0 to A and 3 do Inc(B, Table[I] xor {number})"),
        3 => format!("if B mod 7 = 0 then S := Copy(S, 1, 9) + 'x{number}'"),
        _ => "B := (B + Length(S)) and $FFFF".to_owned(),
    }
}

fn long_routine(bench: &Bench, count: usize) -> Result<PathBuf> {
    with_body(bench, &(0..count).map(|number| statement(number) + ";\n").collect::<String>())
}

fn long_case(bench: &Bench, count: usize) -> Result<PathBuf> {
    let arms: String = (0..count).map(|number| format!("{}: {};\n", 3 * number, statement(number))).collect();
    with_body(bench, &format!("for J := 0 to {} do case J of\n{arms}end;\n", 3 * count))
}

fn with_body(bench: &Bench, body: &str) -> Result<PathBuf> {
    let source = bench.scratch.join("long.pas");
    let heading =
        "var Table: array[0..255] of LongInt;\nprocedure Work(A, B: LongInt);\nvar I, J: LongInt; S: AnsiString;";
    fs::write(&source, format!("{heading}\nbegin\n{body}WriteLn(A, B, S)\nend;\nbegin Work(ParamCount, 2) end.\n"))?;
    Ok(source)
}
