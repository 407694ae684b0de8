//! Renders the manual as static web pages: the repository's Markdown, and a reference of the library that is made from
//! the interfaces of its units. The pages have no scripts, and their links are relative.

mod code;
mod html;
mod markdown;
mod reference;
mod site;
mod source;

use std::path::Path;

use anyhow::Result;

pub use site::Site;
pub use source::{CodeBlock, Source, sources};

/// `root` is the top of the repository.
pub fn render(root: &Path) -> Result<Site> {
    let mut site = Site::default();
    for source in sources(root)? {
        markdown::render(&source, root, &mut site);
    }
    reference::render(root, &mut site)?;
    Ok(site)
}
