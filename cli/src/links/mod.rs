//! Runs a share link as the playground would. A link is a stranger's program, so it gets no more than it has there.

pub mod builder;
mod compile;
pub mod guest;
mod stage;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use kp_workspace::link;

use crate::exit_code::COMPILE_ERROR;
use crate::fpc;
use crate::host::{self, Launch, Limits};
use crate::target::Target;
pub use stage::Stage;

/// The link that `word` is, or that the .link file of that name holds.
pub fn link_in(word: &Path) -> Result<Option<String>> {
    if word.is_file() {
        let link = word.extension().is_some_and(|it| it == "link").then(|| fs::read_to_string(word));
        return link.transpose().with_context(|| format!("cannot read {}", word.display()));
    }
    let is_link = |text: &&str| text.contains("://") || link::decode(text) != Err(kp_workspace::Error::NotALink);
    Ok(word.to_str().filter(is_link).map(str::to_owned))
}

/// `words` are compiler options, which override those of the link. No configuration file applies.
pub fn run(link: &str, target: Target, launch: &Launch, words: &[String]) -> Result<i32> {
    let workspace = link::decode(link).map_err(|why| anyhow!("this link cannot be run. {why}"))?;
    let words = fpc::expand(&[&[fpc::NO_CONFIGURATION.to_owned()], words].concat())?;
    let Some(image) = compile::compile(&workspace, target, &words)? else { return Ok(COMPILE_ERROR) };
    let stage = Stage::new(&workspace, target, &image)?;
    let mut command = stage.command(Limits { time: None, ..launch.limits }, &launch.folders)?;
    command.args(if launch.arguments.is_empty() { workspace.arguments() } else { launch.arguments.clone() });
    host::native::supervise(&mut command, launch.limits.time)
}
