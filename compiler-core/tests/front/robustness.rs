//! The corpus, cut short and edited at random as it is while someone types, never makes the front end panic, and
//! gives well-formed code where it happens to compile.
//!
//! `KP_EDITS` sets how many versions of each file are tried.

use std::fs;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use kp_core::ide::Analysis;
use kp_core::{Files, Level, Library, Options, Style, ir, render};
use kp_syntax::lexer::{Lexeme, lexeme_at};

use crate::{Disk, REPOSITORY, library};

/// A test's own stack is far smaller than the command line's.
const STACK_SIZE: usize = 64 << 20;

struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }
}

struct Edited<'a> {
    path: &'a str,
    text: &'a [u8],
}

impl Files for Edited<'_> {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        if path == self.path { Some(self.text.to_vec()) } else { Disk.read(path) }
    }

    fn list(&self, directory: &str) -> Vec<String> {
        Disk.list(directory)
    }
}

fn sources_under(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let expanded = paths.into_iter().flat_map(|path| if path.is_dir() { sources_under(&path) } else { vec![path] });
    expanded.filter(|path| path.extension().is_some_and(|extension| extension == "pas" || extension == "pp")).collect()
}

/// Each lexeme with the space after it, and whether it is a word.
fn pieces(text: &[u8]) -> Vec<(&[u8], bool)> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    while let (lexeme, end) = lexeme_at(text, start, false)
        && lexeme != Lexeme::End
    {
        let end = text.len() - text[end..].trim_ascii_start().len();
        pieces.push((&text[start..end], matches!(lexeme, Lexeme::Word(_))));
        start = end;
    }
    pieces
}

/// A changed text, and the place of the last change. One word for another leads furthest into sema.
fn edited(text: &[u8], random: &mut Random) -> (Vec<u8>, usize) {
    if random.below(4) == 0 {
        let end = random.below(text.len() + 1);
        return (text[..end].to_vec(), end);
    }
    let (mut pieces, mut at) = (pieces(text), 0);
    for _ in 0..=random.below(4) {
        at = random.below(pieces.len());
        let others = [(); 8].map(|()| pieces[random.below(pieces.len())]);
        match random.below(5) {
            0 if pieces.len() > 1 => drop(pieces.remove(at)),
            1 => pieces.insert(at, others[0]),
            _ => pieces[at] = others.into_iter().find(|other| other.1 == pieces[at].1).unwrap_or(others[0]),
        }
    }
    let cursor = pieces[..at].iter().map(|(piece, _)| piece.len()).sum();
    (pieces.iter().flat_map(|(piece, _)| *piece).copied().collect(), cursor)
}

fn ask_everything(files: &Edited, cursor: u32, library: &Library) {
    let path = files.path;
    let analysis = Analysis::new(path, files, &Options::default(), library);
    let report = analysis.report();
    for diagnostic in &report.diagnostics {
        assert!(diagnostic.code != kp_core::Code::Internal, "{}", diagnostic.message);
        assert!(render(diagnostic, &report.sources, Style::Plain).contains(&diagnostic.code.to_string()));
    }
    if let Some(hover) = analysis.hover(path, cursor) {
        assert!(analysis.references(path, cursor).contains(&hover.place));
    }
    assert!(analysis.completions(path, cursor).iter().all(|completion| !completion.label.starts_with("kp_")));
    for entry in analysis.outline(path) {
        assert!(entry.whole.start.offset <= entry.name_place.start.offset);
    }
    analysis.definition(path, cursor);
    analysis.signature_help(path, cursor);
    analysis.rename(path, cursor, "Renamed").ok();
    if !report.has_errors() {
        lower(files, library);
    }
}

/// Sema must not accept what lowering cannot handle.
fn lower(files: &Edited, library: &Library) {
    let options = Options { optimisation: Level::O0, ..Options::default() };
    let (report, program) = kp_core::compile(files.path, files, &options, library);
    for diagnostic in &report.diagnostics {
        assert!(diagnostic.code != kp_core::Code::Internal, "{}", diagnostic.message);
    }
    if let Some(program) = program {
        ir::verify(&program).unwrap();
    }
}

fn versions() -> usize {
    std::env::var("KP_EDITS").map_or(4, |count| count.parse().unwrap())
}

fn survives(folder: &'static str) {
    let work = move || {
        let (library, mut failures) = (library(), Vec::new());
        for path in sources_under(&Path::new(REPOSITORY).join(folder).canonicalize().unwrap()) {
            let (text, name) = (fs::read(&path).unwrap(), path.file_name().unwrap().to_str().unwrap());
            let mut random = Random(kp_base::Key::of(name).0);
            for version in 0..versions() {
                let (text, cursor) = edited(&text, &mut random);
                let files = Edited { path: path.to_str().unwrap(), text: &text };
                if catch_unwind(AssertUnwindSafe(|| ask_everything(&files, cursor as u32, &library))).is_err() {
                    let kept = format!("{}/{version}-{name}", env!("CARGO_TARGET_TMPDIR"));
                    fs::write(&kept, &text).unwrap();
                    failures.push(format!("{kept} at byte {cursor}"));
                }
            }
        }
        assert!(failures.is_empty(), "{failures:#?}");
    };
    std::thread::Builder::new().stack_size(STACK_SIZE).spawn(work).unwrap().join().unwrap();
}

#[test]
fn names_in_the_statements_of_correct_programs_are_offered() {
    let library = library();
    for path in sources_under(&Path::new(REPOSITORY).join("tests/lang").canonicalize().unwrap()) {
        let path = path.to_str().unwrap();
        let analysis = Analysis::new(path, &Disk, &Options::default(), &library);
        let source = analysis.source(path).unwrap();
        // What follows `:= ` is neither a declaration nor a label.
        let values = (3..source.text.len()).filter(|&offset| source.text[..offset].ends_with(b":= "));
        for place in values.filter_map(|offset| Some(analysis.hover(path, offset as u32)?.place)).take(versions() / 2) {
            let name = &source.text[place.start.offset as usize..place.end.offset as usize];
            let offered = analysis.completions(path, place.start.offset);
            assert!(offered.iter().any(|it| it.label.as_bytes().eq_ignore_ascii_case(name)), "{place:?}");
        }
    }
}

#[test]
fn edited_acceptance_programs() {
    survives("tests/accept");
}

#[test]
fn edited_language_tests() {
    survives("tests/lang");
}
