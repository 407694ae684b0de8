//! Share links. The whole workspace is in the fragment, which browsers do not send to the server.
//!
//! `#v1=DATA` holds the workspace's JSON, compressed as a zlib stream and written in URL-safe Base64. zlib's checksum
//! is what tells a damaged link from a different program. `#code=TEXT` holds one percent-encoded source.

use crate::{Error, File, MAX_BYTES, Workspace};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{deflate, inflate};
use percent_encoding::percent_decode_str;

/// The longest fragment. Firefox, the strictest browser, takes addresses of 1 MB.
pub const MAX_LENGTH: usize = 1 << 20;
const VERSION: u64 = 1;
/// Leaves room for Base64 and JSON's escapes.
const MAX_JSON_LENGTH: usize = 2 * MAX_BYTES;
const COMPRESSION_LEVEL: u8 = 9;

/// The fragment for `workspace`, without its `#`.
pub fn encode(workspace: &Workspace) -> Result<String, Error> {
    workspace.validate()?;
    let json = serde_json::to_vec(workspace).map_err(|_| Error::Damaged)?;
    if json.len() > MAX_JSON_LENGTH {
        return Err(Error::TooLarge);
    }
    let data = URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(&json, COMPRESSION_LEVEL));
    let fragment = format!("v{VERSION}={data}");
    if fragment.len() > MAX_LENGTH { Err(Error::LinkTooLong) } else { Ok(fragment) }
}

/// Reads a whole link, or its fragment with or without the `#`. The result is valid.
pub fn decode(link: &str) -> Result<Workspace, Error> {
    let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment).trim();
    let (key, data) = fragment.split_once('=').ok_or(Error::NotALink)?;
    let read = match key.strip_prefix('v').and_then(|digits| digits.parse::<u64>().ok()) {
        Some(VERSION) => unpack,
        Some(version) if version > VERSION => return Err(Error::Newer),
        _ if key == "code" => plain_source,
        _ => return Err(Error::NotALink),
    };
    if fragment.len() > MAX_LENGTH {
        return Err(Error::LinkTooLong);
    }
    let workspace = read(data)?;
    workspace.validate()?;
    Ok(workspace)
}

fn plain_source(data: &str) -> Result<Workspace, Error> {
    Ok(Workspace::new(File::new("main.pas", percent_decode_str(data).collect::<Vec<u8>>())))
}

fn unpack(data: &str) -> Result<Workspace, Error> {
    let compressed = URL_SAFE_NO_PAD.decode(data).map_err(|_| Error::Damaged)?;
    let json = inflate::decompress_to_vec_zlib_with_limit(&compressed, MAX_JSON_LENGTH).map_err(|error| {
        if error.status == inflate::TINFLStatus::HasMoreOutput { Error::TooLarge } else { Error::Damaged }
    })?;
    Workspace::from_json(&json)
}
