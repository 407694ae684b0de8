//! Packs a folder as a zip file. Every entry has the same date, so that equal contents give an equal file.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result};

use super::files;

const TOO_LARGE: &str = "there is too much for one zip file";
/// Version 2.0, UTF-8 names, deflate, midnight on 1 January 1980.
const METHOD_AND_DATE: [u16; 5] = [20, 1 << 11, 8, 0, 0x21];
/// Version 2.0 on Unix, which gives meaning to the permissions.
const MADE_BY: u16 = 3 << 8 | 20;
const COMPRESSION_LEVEL: u8 = 6;

pub fn zip(folder: &Path) -> Result<Vec<u8>> {
    let long = |size: usize| u32::try_from(size).map(u32::to_le_bytes).context(TOO_LARGE);
    let short = |size: usize| u16::try_from(size).map(u16::to_le_bytes).context(TOO_LARGE);
    let paths = files::tree(folder)?;
    let (mut body, mut directory) = (Vec::new(), Vec::new());
    for path in &paths {
        let (name, contents) = (path.as_os_str().as_encoded_bytes(), fs::read(folder.join(path))?);
        let packed = miniz_oxide::deflate::compress_to_vec(&contents, COMPRESSION_LEVEL);
        let mut facts = METHOD_AND_DATE.map(u16::to_le_bytes).concat();
        facts.extend([crc32fast::hash(&contents).to_le_bytes(), long(packed.len())?, long(contents.len())?].concat());
        facts.extend([short(name.len())?, [0; 2]].concat());
        let attributes = (fs::metadata(folder.join(path))?.permissions().mode() << 16).to_le_bytes();
        let start = long(body.len())?;
        directory
            .extend([b"PK\x01\x02", &MADE_BY.to_le_bytes()[..], &facts, &[0; 6], &attributes, &start, name].concat());
        body.extend([b"PK\x03\x04", &facts[..], name, &packed].concat());
    }
    let (count, size, start) = (short(paths.len())?, long(directory.len())?, long(body.len())?);
    Ok([&body[..], &directory, b"PK\x05\x06", &[0; 4], &count, &count, &size, &start, &[0; 2]].concat())
}
