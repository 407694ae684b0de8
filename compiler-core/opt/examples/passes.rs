//! Optimises a program in IR text, verifies it after each pass, and tells how long each pass took.
//!
//! `passes FILE [FUNCTION]` also prints that function after each pass that changes it.
//! `passes FILE --outline` prints the final program, with its loops outlined for a browser.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use kp_ir::{FuncId, Program, Target};
use kp_opt::Level;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut args = std::env::args().skip(1);
    let text = std::fs::read_to_string(args.next().ok_or("usage: passes FILE [FUNCTION]")?)?;
    let watched = args.next();
    let mut program = kp_ir::parse(&text, Target::Wasm)?;
    kp_ir::verify(&program)?;
    let mut times: BTreeMap<&str, Duration> = BTreeMap::new();
    let (mut shown, mut since) = (String::new(), Instant::now());
    kp_opt::optimise_observed(&mut program, Level::O1, &mut |pass, program: &Program, id: Option<FuncId>| {
        *times.entry(pass).or_default() += since.elapsed();
        let verdict = id.map_or_else(|| kp_ir::verify(program), |id| kp_ir::verify_function(&program[id]));
        if let Some(id) = id.filter(|&id| verdict.is_err() || Some(&program[id].name) == watched.as_ref()) {
            let text = program.function_text(id);
            if text != shown {
                println!("; after {pass}\n{text}");
                shown = text;
            }
        }
        if let Err(message) = verdict {
            eprintln!("after {pass}: {message}");
            std::process::exit(1);
        }
        since = Instant::now();
    });
    for (pass, time) in times.iter().chain([(&"total", &times.values().sum())]) {
        eprintln!("{pass:>14} {:9.2} ms", time.as_secs_f64() * 1e3);
    }
    if watched.as_deref() == Some("--outline") {
        kp_opt::outline_loops(&mut program);
        kp_ir::verify(&program)?;
        print!("{program}");
    }
    Ok(())
}
