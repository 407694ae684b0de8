//! Talks HTTP to a server on a free port.

#![allow(clippy::unwrap_used, reason = "this is test code, though outside a test function")]

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::time::Duration;

use flate2::read::GzDecoder;
use tempfile::TempDir;

/// Bounds a hang, and measures nothing.
const PATIENCE: Duration = Duration::from_secs(25);

fn start(files: &[(&str, &str)]) -> (TempDir, SocketAddr) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, text)).unwrap();
    }
    let (listener, root) = (TcpListener::bind("127.0.0.1:0").unwrap(), folder.path().to_owned());
    let address = listener.local_addr().unwrap();
    std::thread::spawn(move || kp_server::serve_on(listener, &root));
    (folder, address)
}

struct Connection(BufReader<TcpStream>);

struct Answer {
    head: String,
    body: Vec<u8>,
}

impl Connection {
    fn to(address: SocketAddr) -> Connection {
        let stream = TcpStream::connect(address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        Connection(BufReader::new(stream))
    }

    fn ask(&mut self, request: &str, header: &str) -> Answer {
        let text = format!("{request} HTTP/1.1\r\nHost: localhost\r\n{header}");
        self.0.get_mut().write_all(format!("{}\r\n\r\n", text.trim_end()).as_bytes()).unwrap();
        let mut answer = Answer { head: String::new(), body: Vec::new() };
        while self.0.read_line(&mut answer.head).unwrap() > 2 {}
        let length = answer.header("content-length").filter(|_| !request.starts_with("HEAD"));
        answer.body.resize(length.map_or(0, |length| length.parse().unwrap()), 0);
        self.0.read_exact(&mut answer.body).unwrap();
        answer
    }
}

impl Answer {
    fn status(&self) -> &str {
        &self.head[9..12]
    }

    fn header(&self, name: &str) -> Option<&str> {
        self.head.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }

    fn inflated(&self) -> String {
        std::io::read_to_string(GzDecoder::new(&self.body[..])).unwrap()
    }
}

#[test]
fn every_one_of_many_open_connections_is_answered() {
    let (_folder, address) = start(&[("index.html", "the page")]);
    let mut connections: Vec<_> = (0..100).map(|_| Connection::to(address)).collect();
    for _ in 0..2 {
        connections.iter_mut().rev().for_each(|it| assert_eq!(it.ask("GET /?embed", "").body, b"the page"));
    }
}

#[test]
fn text_is_compressed_for_those_who_ask_and_follows_its_file() {
    let script = "let a;".repeat(1000);
    let (folder, address) = start(&[("a.js", &script), ("a.bin", "packed")]);
    let mut connection = Connection::to(address);
    let answer = connection.ask("GET /a.js", "Accept-Encoding: br, gzip;q=0.8");
    assert_eq!((answer.header("content-encoding"), answer.inflated()), (Some("gzip"), script.clone()));
    assert!(answer.body.len() < 100);
    assert_eq!(connection.ask("GET /a.js", "Accept-Encoding: gzip;q=0").body, script.as_bytes());
    assert_eq!(connection.ask("GET /a.bin", "Accept-Encoding: gzip").body, b"packed");
    fs::write(folder.path().join("a.js"), "let b;").unwrap();
    assert_eq!(connection.ask("GET /a.js", "Accept-Encoding: gzip").inflated(), "let b;");
}

#[test]
fn a_build_is_cached_for_ever_and_the_page_is_revalidated() {
    let (_folder, address) = start(&[("index.html", ""), ("assets-1/a.wasm", "module")]);
    let mut connection = Connection::to(address);
    let module = connection.ask("HEAD /assets-1/a.wasm", "");
    assert_eq!(module.header("cache-control"), Some("max-age=31536000, immutable"));
    assert_eq!((module.header("content-type"), module.header("content-length")), (Some("application/wasm"), Some("6")));
    let page = connection.ask("GET /", "");
    assert_eq!(page.header("cache-control"), Some("no-cache"));
    assert_eq!(connection.ask("GET /", &format!("If-None-Match: {}", page.header("etag").unwrap())).status(), "304");
}

#[test]
fn folders_lead_to_their_index_and_the_rest_is_refused() {
    let (_folder, address) = start(&[("manual/index.html", "the manual")]);
    let mut connection = Connection::to(address);
    assert_eq!(connection.ask("GET /manual", "").header("location"), Some("/manual/"));
    assert_eq!(connection.ask("GET /manual/", "").body, b"the manual");
    assert_eq!(connection.ask("GET /nothing%00", "").status(), "404");
    assert_eq!(connection.ask("POST /manual/", "").status(), "405");
    assert_eq!(connection.ask("not HTTP at all", "").status(), "400");
}
