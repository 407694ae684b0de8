//! `kp-manual OUT`, run at the top of the repository, writes the manual's web pages to the folder `OUT`.

use std::path::Path;

use anyhow::{Context, Result};

fn main() -> Result<()> {
    let out = std::env::args_os().nth(1).context("usage: kp-manual OUT")?;
    kp_manual::render(Path::new("."))?.write(Path::new(&out))
}
