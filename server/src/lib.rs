//! A static file server on loopback, with no headers that an ordinary host would not send.

mod site;

use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result};
use http_body_util::Full;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::TcpStream;

use site::Site;

pub const DEFAULT_PORT: u16 = 8080;
/// Accepting fails when the process is out of descriptors, and they come back as connections close.
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(100);

fn listen(port: u16) -> Result<TcpListener> {
    TcpListener::bind((Ipv4Addr::LOCALHOST, port)).with_context(|| format!("cannot listen on port {port}"))
}

/// Serves until the process is stopped. Port 0 stands for any free one, which is also taken if the default is busy.
pub fn serve(root: &Path, port: Option<u16>) -> Result<()> {
    let listener = match port {
        Some(port) => listen(port)?,
        None => listen(DEFAULT_PORT).or_else(|_| listen(0))?,
    };
    println!("The playground is at http://{}/ (Ctrl+C stops it)", listener.local_addr()?);
    serve_on(listener, root)
}

/// As [`serve`], on a socket that is already listening.
pub fn serve_on(listener: TcpListener, root: &Path) -> Result<()> {
    let site = Arc::new(Site::new(root));
    listener.set_nonblocking(true)?;
    tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(async {
        let listener = tokio::net::TcpListener::from_std(listener)?;
        loop {
            match listener.accept().await {
                Ok((stream, _)) => drop(tokio::spawn(converse(stream, site.clone()))),
                Err(_) => tokio::time::sleep(PAUSE_AFTER_FAILURE).await,
            }
        }
    })
}

async fn converse(stream: TcpStream, site: Arc<Site>) {
    let service = service_fn(|request| {
        let (site, (request, _)) = (site.clone(), request.into_parts());
        tokio::task::spawn_blocking(move || site.answer(&request).map(Full::new))
    });
    stream.set_nodelay(true).ok();
    // The timer closes connections that stay silent. A failure means that the browser has hung up, which is its business.
    http1::Builder::new()
        .timer(TokioTimer::new())
        .half_close(true)
        .serve_connection(TokioIo::new(stream), service)
        .await
        .ok();
}
