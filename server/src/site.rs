//! Answers one request from a folder's files.

use std::collections::HashMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::UNIX_EPOCH;

use anyhow::Result;
use flate2::{Compression, write::GzEncoder};
use hyper::body::Bytes;
use hyper::http::request::Parts;
use hyper::{Method, Response, StatusCode, header};
use percent_encoding::percent_decode_str;

/// For an extension, the content type and whether compression helps.
const TYPES: [(&str, &str, bool); 9] = [
    ("html", "text/html; charset=utf-8", true),
    ("js", "text/javascript", true),
    ("css", "text/css", true),
    ("wasm", "application/wasm", true),
    ("json", "application/json", true),
    ("webmanifest", "application/manifest+json", true),
    ("txt", "text/plain; charset=utf-8", true),
    ("svg", "image/svg+xml", true),
    ("png", "image/png", false),
];
/// How the name of a build's folder starts. The rest is its hash, so nothing in it ever changes.
const HASHED_FOLDER: &str = "/assets-";

pub struct Site {
    root: PathBuf,
    /// With the entity tag of the file as it was when it was compressed.
    compressed: Mutex<HashMap<PathBuf, (String, Bytes)>>,
}

impl Site {
    pub fn new(root: &Path) -> Site {
        Site { root: root.to_owned(), compressed: Mutex::default() }
    }

    pub fn answer(&self, request: &Parts) -> Response<Bytes> {
        self.try_answer(request).unwrap_or_else(|_| refusal(StatusCode::INTERNAL_SERVER_ERROR, "Cannot read the file"))
    }

    fn try_answer(&self, request: &Parts) -> Result<Response<Bytes>> {
        if ![Method::GET, Method::HEAD].contains(&request.method) {
            let mut response = refusal(StatusCode::METHOD_NOT_ALLOWED, "Only GET and HEAD are served");
            response.headers_mut().insert(header::ALLOW, "GET, HEAD".parse()?);
            return Ok(response);
        }
        let address = request.uri.path();
        match relative_path(address).map(|path| self.root.join(path)) {
            Some(path) if path.is_file() => self.file(&path, request),
            // Or the relative links of the folder's index would lead astray.
            Some(path) if path.join("index.html").is_file() => {
                let redirect = Response::builder().status(StatusCode::FOUND);
                Ok(redirect.header(header::LOCATION, format!("{address}/")).body(Bytes::new())?)
            }
            _ => Ok(refusal(StatusCode::NOT_FOUND, "Not found")),
        }
    }

    fn file(&self, path: &Path, request: &Parts) -> Result<Response<Bytes>> {
        let known = TYPES.into_iter().find(|(extension, ..)| path.extension().is_some_and(|it| it == *extension));
        let (_, content_type, compresses) = known.unwrap_or(("", "application/octet-stream", false));
        let metadata = fs::metadata(path)?;
        let modified = metadata.modified()?.duration_since(UNIX_EPOCH).unwrap_or_default();
        let tag = format!("W/\"{:x}-{:x}\"", metadata.len(), modified.as_nanos());
        let is_hashed = request.uri.path().starts_with(HASHED_FOLDER);
        let response = Response::builder()
            .header(header::CONTENT_TYPE, content_type)
            .header(header::CACHE_CONTROL, if is_hashed { "max-age=31536000, immutable" } else { "no-cache" })
            .header(header::ETAG, &tag)
            .header(header::VARY, "Accept-Encoding");
        Ok(if listed(request, header::IF_NONE_MATCH).any(|known| known == tag) {
            response.status(StatusCode::NOT_MODIFIED).body(Bytes::new())?
        } else if compresses && listed(request, header::ACCEPT_ENCODING).any(allows_gzip) {
            response.header(header::CONTENT_ENCODING, "gzip").body(self.gzipped(path, tag)?)?
        } else {
            response.body(fs::read(path)?.into())?
        })
    }

    fn gzipped(&self, path: &Path, tag: String) -> io::Result<Bytes> {
        let all = || self.compressed.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, bytes)) = all().get(path).filter(|(known, _)| *known == tag) {
            return Ok(bytes.clone());
        }
        let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
        encoder.write_all(&fs::read(path)?)?;
        let bytes = Bytes::from(encoder.finish()?);
        all().insert(path.to_owned(), (tag, bytes.clone()));
        Ok(bytes)
    }
}

fn refusal(status: StatusCode, text: &'static str) -> Response<Bytes> {
    let mut response = Response::new(text.into());
    *response.status_mut() = status;
    response
}

/// The items of a header that is a list.
fn listed(request: &Parts, name: header::HeaderName) -> impl Iterator<Item = &str> {
    let values = request.headers.get_all(name).into_iter().filter_map(|value| value.to_str().ok());
    values.flat_map(|value| value.split(',')).map(str::trim)
}

/// `item` is such as `gzip` or `gzip;q=0.5`.
fn allows_gzip(item: &str) -> bool {
    let (coding, weight) = item.split_once(';').unwrap_or((item, ""));
    coding.trim().eq_ignore_ascii_case("gzip") && weight.trim().trim_start_matches("q=").parse() != Ok(0.0)
}

fn relative_path(address: &str) -> Option<PathBuf> {
    let name = percent_decode_str(address.strip_prefix('/')?).decode_utf8().ok()?;
    let path = Path::new(&*name);
    let is_inside = path.components().all(|part| matches!(part, Component::Normal(_)));
    is_inside.then(|| if address.ends_with('/') { path.join("index.html") } else { path.to_owned() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn requests_stay_inside_the_folder() {
        assert_eq!(relative_path("/"), Some("index.html".into()));
        assert_eq!(relative_path("/a%20b/page.js"), Some("a b/page.js".into()));
        for address in ["/../Cargo.toml", "//Cargo.toml", "/%2e%2e/Cargo.toml", "/%2fCargo.toml", "/a/..%2f../b", "*"] {
            assert_eq!(relative_path(address), None, "{address}");
        }
    }
}
