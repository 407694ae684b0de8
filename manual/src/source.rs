//! The manual's Markdown files.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

pub const FRONT_PAGE: &str = "README.md";

pub struct Source {
    /// From the top of the repository.
    pub path: String,
    pub text: String,
}

/// A block between fences.
pub struct CodeBlock {
    /// The first word after the opening fence.
    pub language: String,
    /// The second word, if any.
    pub label: Option<String>,
    pub text: String,
    pub line: usize,
}

/// The Markdown files at the top of the repository, and all under `docs`.
pub fn sources(root: &Path) -> Result<Vec<Source>> {
    let (mut sources, mut folders) = (Vec::new(), vec![String::new()]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(root.join(&folder)).with_context(|| format!("cannot list `{folder}`"))? {
            let path = kp_base::join_path(&folder, &entry?.file_name().to_string_lossy());
            if path.ends_with(".md") {
                let text = fs::read_to_string(root.join(&path)).with_context(|| format!("cannot read {path}"))?;
                sources.push(Source { path, text });
            } else if Path::new(&path).starts_with("docs") && root.join(&path).is_dir() {
                folders.push(path);
            }
        }
    }
    sources.sort_by(|left, right| left.path.cmp(&right.path));
    Ok(sources)
}

impl Source {
    pub(crate) fn events(&self) -> Parser<'_> {
        Parser::new_ext(&self.text, Options::ENABLE_TABLES)
    }

    pub fn code_blocks(&self) -> Vec<CodeBlock> {
        let mut events = self.events().into_offset_iter();
        let mut blocks = Vec::new();
        while let Some((event, range)) = events.next() {
            let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event else { continue };
            let mut words = info.split_whitespace().map(str::to_owned);
            blocks.push(CodeBlock {
                language: words.next().unwrap_or_default(),
                label: words.next(),
                text: text_of_block(&mut events.by_ref().map(|(event, _)| event)),
                line: self.text[..range.start].matches('\n').count() + 1,
            });
        }
        blocks
    }
}

/// Takes the events up to and including the end of a code block.
pub(crate) fn text_of_block<'a>(events: &mut impl Iterator<Item = Event<'a>>) -> String {
    events.map_while(|event| if let Event::Text(text) = event { Some(text.into_string()) } else { None }).collect()
}
