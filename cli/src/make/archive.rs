//! Packs a folder as a zip file. Every entry has the same date, so that equal contents give an equal file.

use std::fs;
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::Result;
use rawzip::path::EntryPath;
use rawzip::time::UtcDateTime;
use rawzip::{CompressionMethod, ZipArchiveWriter};

use super::files;

/// 1 January 1980, the earliest date that the format has.
const DATE: i64 = 315_532_800;
const COMPRESSION_LEVEL: u8 = 6;

pub fn zip(folder: &Path) -> Result<Vec<u8>> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for path in files::tree(folder)? {
        let file = folder.join(&path);
        let contents = fs::read(&file)?;
        let name = match path.to_str() {
            // A conformant name would be changed at these characters, as a Windows path is.
            Some(name) if !name.contains([':', '\\']) => EntryPath::conformant(name),
            _ => EntryPath::verbatim(path.as_os_str().as_encoded_bytes()),
        };
        let (mut entry, config) = archive
            .new_file(name)
            .compression_method(CompressionMethod::DEFLATE)
            .last_modified(UtcDateTime::from_unix(DATE))
            .unix_permissions(fs::metadata(&file)?.permissions().mode())
            .start()?;
        entry.write_all(&miniz_oxide::deflate::compress_to_vec(&contents, COMPRESSION_LEVEL))?;
        let mut checksum = config.wrap(io::sink());
        checksum.write_all(&contents)?;
        entry.finish(checksum.finish()?.1)?;
    }
    Ok(archive.finish()?)
}
