//! The finished pages and the files that they need.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::html::{FRONT, Page, STYLE};

/// Paths are from the top of the manual.
pub struct Site {
    pages: BTreeMap<String, Page>,
    files: BTreeMap<String, Vec<u8>>,
}

impl Default for Site {
    fn default() -> Site {
        Site { pages: BTreeMap::new(), files: [(STYLE.into(), include_bytes!("manual.css").into())].into() }
    }
}

impl Site {
    pub(crate) fn add_page(&mut self, mut page: Page) {
        page.finish();
        self.pages.insert(page.path.clone(), page);
    }

    pub(crate) fn add_file(&mut self, path: &str, contents: Vec<u8>) {
        self.files.insert(path.into(), contents);
    }

    pub fn html(&self, path: &str) -> Option<&str> {
        self.pages.get(path).map(|page| page.body.as_str())
    }

    pub fn write(&self, folder: &Path) -> Result<()> {
        let pages = self.pages.iter().map(|(path, page)| (path, page.body.as_bytes()));
        for (path, contents) in pages.chain(self.files.iter().map(|(path, contents)| (path, &contents[..]))) {
            let path = folder.join(path);
            path.parent().map_or(Ok(()), fs::create_dir_all)?;
            fs::write(&path, contents).with_context(|| format!("cannot write {}", path.display()))?;
        }
        Ok(())
    }

    /// The links within the manual that lead to no file, or to no place in their page.
    pub fn broken_links(&self) -> Vec<String> {
        let exists = |target: &str| match target.split_once('#') {
            _ if target.starts_with("../") => true,
            Some((path, anchor)) => self.pages.get(path).is_some_and(|page| page.anchors.contains(anchor)),
            None => self.pages.contains_key(target) || self.files.contains_key(target),
        };
        let links = self.pages.values().flat_map(|page| page.links.iter().map(|target| (&page.path, target)));
        links.filter(|(_, target)| !exists(target)).map(|(path, target)| format!("{path}: {target}")).collect()
    }

    /// The pages that a reader cannot get to from the front page.
    pub fn unreachable_pages(&self) -> Vec<&str> {
        let mut unseen: BTreeSet<&str> = self.pages.keys().map(String::as_str).collect();
        let mut targets = vec![FRONT];
        while let Some(target) = targets.pop() {
            let path = target.split_once('#').map_or(target, |(path, _)| path);
            if unseen.remove(path) {
                targets.extend(self.pages[path].links.iter().map(String::as_str));
            }
        }
        unseen.into_iter().collect()
    }
}
