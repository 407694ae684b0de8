//! The generated WAT or IR, cut into blocks by the source line that they come from.

use crate::project::{Project, wasm_options};
use anyhow::{Context, Result};
use kp_core::ir;
use kp_protocol::{Host, ListingBlock, ListingForm, Location};

/// More would only slow the page; the whole module can be downloaded.
const MOST_LINES: usize = 50_000;
/// Data is printed as one line of any length.
const LONGEST_LINE: usize = 300;

struct Line {
    text: String,
    source: Option<Location>,
    /// Begins a function or another part of the module.
    starts_item: bool,
}

pub fn listing(project: &Project, form: ListingForm, with_library: bool) -> Result<Vec<ListingBlock>> {
    let program = project.compile()?.1.context("There is no code while the program has errors.")?;
    let source = |name: &str, line| project.path_named(name).map(|path| Location::line_start(path, line));
    let lines = match form {
        ListingForm::Wat => wat_lines(&program, source)?,
        ListingForm::Ir => ir_lines(&program, source),
    };
    let items = lines.chunk_by(|_, next| !next.starts_item);
    let wanted = items.filter(|item| with_library || item.iter().any(|line| line.source.is_some()));
    Ok(blocks(&wanted.flatten().collect::<Vec<_>>()))
}

fn blocks(lines: &[&Line]) -> Vec<ListingBlock> {
    let (shown, rest) = lines.split_at(lines.len().min(MOST_LINES));
    let block = |lines: &[&Line]| ListingBlock {
        text: lines.iter().map(|line| shortened(&line.text) + "\n").collect(),
        source: lines[0].source.clone(),
    };
    let note =
        (!rest.is_empty()).then(|| ListingBlock { text: format!("… {} more lines", rest.len()), source: None });
    shown.chunk_by(|a, b| a.source == b.source).map(block).chain(note).collect()
}

fn shortened(text: &str) -> String {
    text.char_indices().nth(LONGEST_LINE).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

fn wat_lines(program: &ir::Program, source: impl Fn(&str, u32) -> Option<Location>) -> Result<Vec<Line>> {
    let (module, table) = kp_wasm::emit_with_lines(program, &wasm_options(Host::Standalone))?;
    let source_at = |offset: usize| {
        let entry = table[..table.partition_point(|entry| entry.offset as usize <= offset)].last()?;
        let position = entry.position?;
        source(program.files.get(&position.file)?, position.line)
    };
    let line = |(offset, text): (Option<usize>, String)| {
        // The module's parts are indented once, and of what is inside them only instructions have no bracket.
        let is_instruction = !text.trim_start().starts_with(['(', ')']);
        Line {
            text: text.trim_end().to_owned(),
            source: offset.filter(|_| is_instruction).and_then(source_at),
            starts_item: text.starts_with("  (") || text.starts_with(')'),
        }
    };
    Ok(crate::extras::print(&module)?.into_iter().map(line).collect())
}

/// In the IR's text, `line 12 "main.pas"` gives the source of what follows it.
fn ir_lines(program: &ir::Program, source: impl Fn(&str, u32) -> Option<Location>) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut current = None;
    let mut in_function = false;
    for text in program.to_string().lines() {
        if let Some(position) = text.strip_prefix("  line ") {
            let (number, path) = position.split_once(' ').unwrap_or_default();
            current = number.parse().ok().and_then(|line| source(path.trim_matches('"'), line));
            continue;
        }
        let starts_item = !in_function && !text.is_empty();
        in_function = if in_function { text != "}" } else { text.starts_with("function ") && text.ends_with('{') };
        current = current.filter(|_| in_function && !starts_item);
        lines.push(Line { text: text.to_owned(), source: current.clone(), starts_item });
    }
    lines
}
