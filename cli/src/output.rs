//! What `kpc` itself puts out: files that appear whole or not at all, and messages with colour on terminals.

use std::fmt::Display;
use std::fs::{self, Permissions};
use std::io::{self, IsTerminal, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result};
use clap::builder::styling::{AnsiColor, Style};

pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const GOOD: Style = AnsiColor::Green.on_default();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default();

/// What may be done with a written file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Data,
    Executable,
    /// Data that no other user may read or change.
    Private,
}

/// Replaces the file at `path` in one step, so that a failure leaves the old one as it was.
pub fn write_file(path: &Path, bytes: &[u8], access: Access) -> Result<()> {
    replace(path, bytes, access).with_context(|| format!("cannot write {}", path.display()))
}

/// As [`write_file`], after making the folders that lead to it.
pub fn write_file_and_folders(path: &Path, bytes: &[u8], access: Access) -> Result<()> {
    let folder = path.parent().unwrap_or(Path::new(""));
    fs::create_dir_all(folder).with_context(|| format!("cannot make the folder {}", folder.display()))?;
    write_file(path, bytes, access)
}

fn replace(path: &Path, bytes: &[u8], access: Access) -> io::Result<()> {
    // A device or a pipe, such as /dev/stdout, is written to and never replaced.
    if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
        return fs::write(path, bytes);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    fs::metadata(folder)?;
    let mode = match access {
        Access::Data => 0o666,
        Access::Executable => 0o777,
        Access::Private => 0o600,
    };
    let mut file =
        tempfile::Builder::new().prefix(".kpc").permissions(Permissions::from_mode(mode)).tempfile_in(folder)?;
    file.write_all(bytes)?;
    file.persist(&path)?;
    Ok(())
}

/// An empty folder that is removed with its contents when dropped.
pub fn scratch_folder() -> Result<tempfile::TempDir> {
    tempfile::Builder::new().prefix("kpc-").tempdir().context("cannot make a temporary folder")
}

/// Whether text for `stream` is coloured: on a terminal, unless `NO_COLOR` or `CLICOLOR_FORCE` decides.
pub fn wants_colour(stream: &impl IsTerminal) -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    !is_set("NO_COLOR") && (is_set("CLICOLOR_FORCE") || stream.is_terminal() && !is_dumb)
}

/// `text` in `style`, or plain without `colour`.
pub fn paint(text: impl Display, style: Style, colour: bool) -> String {
    if colour { format!("{style}{text}{style:#}") } else { text.to_string() }
}

/// Prints to standard output. A reader that has gone away, such as `head`, is no reason to panic.
pub fn print(text: impl AsRef<[u8]>) {
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_ref()).and_then(|()| stdout.flush()).ok();
}

/// Prints to standard error.
pub fn eprint(text: impl AsRef<[u8]>) {
    io::stderr().write_all(text.as_ref()).ok();
}

/// Reports a problem that has no place in a source file.
pub fn error(message: impl Display) {
    eprint(format!("{} {message}\n", paint("Error:", BAD, wants_colour(&io::stderr()))));
}
