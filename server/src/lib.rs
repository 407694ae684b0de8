//! A static file server on loopback, with no headers that an ordinary host would not send.

use anyhow::{Result, anyhow};
use std::fs::File;
use std::net::Ipv4Addr;
use std::path::{Component, Path, PathBuf};
use tiny_http::{Header, Request, Response, Server};

pub const DEFAULT_PORT: u16 = 8080;

fn listen(port: u16) -> Result<Server> {
    Server::http((Ipv4Addr::LOCALHOST, port)).map_err(|error| anyhow!("cannot listen on port {port}: {error}"))
}

/// Serves until the process is stopped. Port 0 stands for any free one, which is also taken if the default is busy.
pub fn serve(root: &Path, port: Option<u16>) -> Result<()> {
    let server = match port {
        Some(port) => listen(port)?,
        None => listen(DEFAULT_PORT).or_else(|_| listen(0))?,
    };
    println!("The playground is at http://{}/ (Ctrl+C stops it)", server.server_addr());
    std::thread::scope(|threads| {
        for request in server.incoming_requests() {
            // A failure here means that the browser has hung up, which is its business.
            threads.spawn(move || respond(request, root).ok());
        }
    });
    Ok(())
}

fn respond(request: Request, root: &Path) -> std::io::Result<()> {
    let path = relative_path(request.url()).map(|path| root.join(path)).filter(|path| path.is_file());
    let Some(path) = path else {
        return request.respond(Response::from_string("Not found").with_status_code(404));
    };
    let mut response = Response::from_file(File::open(&path)?);
    if let Ok(header) = Header::from_bytes("Content-Type", content_type(&path)) {
        response.add_header(header);
    }
    request.respond(response)
}

fn relative_path(url: &str) -> Option<PathBuf> {
    let path = url.split('?').next()?.strip_prefix('/')?;
    let path = Path::new(if path.is_empty() { "index.html" } else { path });
    path.components().all(|part| matches!(part, Component::Normal(_))).then(|| path.to_owned())
}

fn content_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("css") => "text/css",
        Some("wasm") => "application/wasm",
        Some("json" | "webmanifest") => "application/json",
        Some("txt") => "text/plain; charset=utf-8",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn requests_stay_inside_the_folder() {
        assert_eq!(relative_path("/?embed"), Some("index.html".into()));
        assert_eq!(relative_path("/assets/page.js"), Some("assets/page.js".into()));
        assert_eq!(relative_path("/../Cargo.toml"), None);
        assert_eq!(relative_path("//Cargo.toml"), None);
    }
}
