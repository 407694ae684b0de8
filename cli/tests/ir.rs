//! Runs the programs in `tests/ir` on both back ends at every optimisation level, and those in `tests/ir/native`
//! natively. Each checks itself, and passes by exiting with 0.

mod support;

use std::fs;
use std::io;

use support::{Project, TARGETS, corpus};

fn run_folder(folder: &str, targets: &[&str]) -> io::Result<()> {
    let prelude = fs::read_to_string(corpus().join("ir/support/prelude.ir"))?;
    let mut programs =
        fs::read_dir(corpus().join(folder))?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    programs.retain(|path| path.extension().is_some_and(|extension| extension == "ir"));
    programs.sort();
    assert!(!programs.is_empty(), "no programs in {folder}");

    let mut failures = Vec::new();
    for path in programs {
        let project = Project::new(&[("test.ir", &(prelude.clone() + &fs::read_to_string(&path)?))]);
        for (target, level) in targets.iter().flat_map(|target| ["-O0", "-O1", "-O2"].map(|level| (target, level))) {
            let output = project.kpc(&format!("run test.ir --target {target} {level} --time-limit 60"));
            if output.code != Some(0) {
                failures.push(format!("{} on {target} at {level}: {output:?}", path.display()));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    Ok(())
}

#[test]
fn programs_pass_on_both_back_ends() -> io::Result<()> {
    run_folder("ir", &TARGETS)
}

#[test]
fn native_programs_pass() -> io::Result<()> {
    run_folder("ir/native", &["native"])
}
