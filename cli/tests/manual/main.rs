//! Runs the programs and commands that the manual shows. `docs/writing.md` gives the rules.

#![allow(clippy::unwrap_used, reason = "this is test code, though partly outside test functions")]

mod command;
mod page;
mod unrun;

use std::path::Path;

use kp_manual::Source;
use rayon::prelude::*;

fn repository() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

#[test]
fn every_example_in_the_manual_works() {
    let pages = kp_manual::sources(repository()).unwrap();
    let failures: Vec<String> = pages.par_iter().flat_map(page::failures).collect();
    assert!(failures.is_empty(), "see docs/writing.md\n\n{}", failures.join("\n\n"));
}

#[test]
fn each_kind_of_wrong_example_is_found() {
    let wrong = [
        "sh\nkpc check missing.pas | cat",
        "console\n$ kpc run hello.pas\nGoodbye",
        "console\n$ kpc run hello.pas\n...\nHello",
        "pascal\nbegin Halt(1) end.",
        "pascal\nvar X: Nothing;",
        "sh\ncargo xtask nothing",
        "sh\ncargo test -p nothing",
        "sh\nnpm run nothing",
        "sh\nkpc serve --nothing",
        "sh no-run\nkpc nothing tests",
        "sh\nnothing",
    ];
    for block in wrong {
        let source = Source { path: "page.md".into(), text: format!("```{block}\n```\n") };
        assert_eq!(page::failures(&source).len(), 1, "{block}");
    }
}
