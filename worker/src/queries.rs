//! The editor's questions.

use crate::project::Project;
use anyhow::{Context, Result};
use kp_base::{FileId, Files};
use kp_protocol::{LIBRARY_PREFIX, NamedBytes};
use kp_workspace::File;

pub fn format(project: &Project, path: &str) -> Result<NamedBytes> {
    let source = project.files.read(path).filter(|_| File::new(path, "").is_pascal());
    let source = source.context("Only the workspace's Pascal files can be formatted.")?;
    Ok(NamedBytes { name: path.to_owned(), bytes: kp_format::format(&source) })
}

pub fn library_source(project: &Project, path: &str) -> Result<NamedBytes> {
    let source = path.strip_prefix(LIBRARY_PREFIX).and_then(|path| project.library.source(FileId::of(path)));
    let (_, text) = source.context("The library has no such file.")?;
    Ok(NamedBytes { name: path.to_owned(), bytes: text.to_vec() })
}
