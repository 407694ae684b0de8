//! `kpc serve`: the playground, from the folder that comes with kpc.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::Args;

#[derive(Debug, Args)]
pub struct Arguments {
    /// The site [default: `site` beside kpc, or else `dist` in the current folder]
    folder: Option<PathBuf>,
    /// The port on loopback; 0 is any free one [default: 8080, or a free one]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
}

pub fn run(arguments: &Arguments) -> Result<i32> {
    let is_site = |folder: &PathBuf| folder.join("index.html").is_file();
    let folder = match &arguments.folder {
        Some(folder) => folder.clone(),
        None => [std::env::current_exe()?.with_file_name("site"), "dist".into()].into_iter().find(is_site).context(
            "there is no folder `site` beside this kpc; use the kpc of the archive, or name the site's folder",
        )?,
    };
    ensure!(is_site(&folder), "{} is not a site: it has no index.html", folder.display());
    kp_server::serve(&folder, arguments.port).map(|()| 0)
}
