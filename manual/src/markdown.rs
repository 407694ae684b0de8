//! Turns a Markdown file into a page. Anchors are GitHub's, so a link works both there and here.

use std::fs;
use std::path::Path;

use kp_base::{directory_of, join_path};
use pulldown_cmark::{CodeBlockKind, CowStr, Event, HeadingLevel, LinkType, Tag, TagEnd};

use crate::code;
use crate::html::{FRONT, Page, REFERENCE};
use crate::site::Site;
use crate::source::{FRONT_PAGE, Source, text_of_block};

/// In the repository this page tells where the reference is. On the site, links to it lead to the reference itself.
const REFERENCE_LINK: &str = "docs/units.md#reference";

pub fn render(source: &Source, root: &Path, site: &mut Site) {
    let mut page = Page::new(&published_path(&source.path), "");
    let mut events = source.events().collect::<Vec<_>>().into_iter();
    let mut changed = Vec::new();
    while let Some(mut event) = events.next() {
        match &mut event {
            Event::Start(Tag::Heading { level, id, .. }) => {
                let text = heading_text(events.as_slice());
                let anchor = page.new_anchor(&slug(&text));
                match level {
                    HeadingLevel::H1 => page.title = text,
                    HeadingLevel::H2 => page.list_in_contents(&anchor, &text),
                    _ => {}
                }
                *id = Some(anchor.into());
            }
            Event::Start(Tag::Link { link_type: LinkType::Email, .. }) => {}
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) if !dest_url.contains(':') => {
                *dest_url = page.address_of(&target(dest_url, source, root, site)).into();
            }
            Event::Start(Tag::CodeBlock(kind)) => event = code_block(kind, &text_of_block(&mut events)),
            // A wide table scrolls by itself.
            Event::Start(Tag::Table(_)) => changed.push(Event::Html("<div class=\"table\" tabindex=\"0\">".into())),
            Event::End(TagEnd::Table) => changed.push(std::mem::replace(&mut event, Event::Html("</div>".into()))),
            // The manual has no HTML of its own: `TList<T>` is text.
            Event::Html(text) | Event::InlineHtml(text) => event = Event::Text(text.clone()),
            _ => {}
        }
        changed.push(event);
    }
    pulldown_cmark::html::push_html(&mut page.body, changed.into_iter());
    site.add_page(page);
}

/// Where a file of the repository is in the manual.
fn published_path(path: &str) -> String {
    let inside = path.strip_prefix("docs/").unwrap_or(path);
    match inside.strip_suffix(".md") {
        _ if path == FRONT_PAGE => FRONT.into(),
        Some(stem) => format!("{}.html", stem.to_ascii_lowercase()),
        None if [".png", ".svg", ".jpg", ".txt"].iter().any(|ending| inside.ends_with(ending)) => inside.into(),
        // A browser would download another kind of file, and not show it.
        None => format!("{inside}.txt"),
    }
}

/// Publishes the linked file too, unless it is a page.
fn target(address: &str, source: &Source, root: &Path, site: &mut Site) -> String {
    let (file, fragment) = address.split_at(address.find('#').unwrap_or(address.len()));
    let file = if file.is_empty() { source.path.clone() } else { join_path(directory_of(&source.path), file) };
    if format!("{file}{fragment}") == REFERENCE_LINK {
        return REFERENCE.into();
    }
    let published = published_path(&file);
    let is_inside = !file.starts_with("../") && !file.starts_with('/');
    if is_inside
        && !file.ends_with(".md")
        && let Ok(contents) = fs::read(root.join(&file))
    {
        site.add_file(&published, contents);
    }
    published + fragment
}

/// `events` start inside a heading.
fn heading_text(events: &[Event]) -> String {
    let inside = events.iter().take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))));
    let texts = inside.map(|event| match event {
        Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) => text,
        _ => "",
    });
    texts.collect()
}

fn slug(heading: &str) -> String {
    let kept = heading.chars().filter(|&it| it.is_alphanumeric() || " -_".contains(it));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

fn code_block(kind: &CodeBlockKind, text: &str) -> Event<'static> {
    let info = if let CodeBlockKind::Fenced(info) = kind { info } else { "" };
    let (mut words, mut block) = (info.split_whitespace(), Page::default());
    let language = words.next();
    if let Some(file) = words.next().filter(|label| label.contains('.')) {
        block.element("p", "file", file);
    }
    block.markup("<pre tabindex=\"0\"><code>");
    match language {
        Some("pascal") => code::highlight(&mut block, text, &|_| None),
        _ => _ = block.text(text),
    }
    block.markup("</code></pre>\n");
    Event::Html(CowStr::from(block.body))
}
