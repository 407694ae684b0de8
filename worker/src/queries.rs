//! The editor's questions.

use crate::project::Project;
use anyhow::{Context, Result};
use kp_base::Files;
use kp_protocol::NamedBytes;

pub fn format(project: &Project, path: &str) -> Result<NamedBytes> {
    let source = project.files.read(path).context("Only the workspace's own files can be formatted.")?;
    Ok(NamedBytes { name: path.to_owned(), bytes: kp_format::format(&source) })
}
