//! Supervises a child process: stops it at a deadline, and collects a bounded amount of its output.

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use super::os;

/// The most that a captured process may print.
pub const OUTPUT_LIMIT: usize = 64 << 20;

/// How a process ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Code(i32),
    Signal(i32),
    TimedOut,
    /// It printed more than [`OUTPUT_LIMIT`].
    Flooded,
}

/// A process that has ended, with what it printed.
#[derive(Debug)]
pub struct Finished {
    pub ending: Ending,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

/// Waits for `child`, killing it once `limit` has passed.
pub fn wait(child: &mut Child, limit: Option<Duration>) -> io::Result<Ending> {
    let id = child.id();
    let killed = limit.is_some_and(|limit| {
        let (ended, end) = mpsc::channel::<()>();
        let watchdog = std::thread::spawn(move || {
            let late = end.recv_timeout(limit) == Err(mpsc::RecvTimeoutError::Timeout);
            if late {
                os::signal_child(id, libc::SIGKILL);
            }
            late
        });
        os::await_end(id);
        drop(ended);
        watchdog.join().unwrap_or(false)
    });
    let status = child.wait()?;
    Ok(match status.code() {
        Some(code) => Ending::Code(code),
        None if killed => Ending::TimedOut,
        None => Ending::Signal(status.signal().unwrap_or(0)),
    })
}

/// Runs `command` to its end, or for `limit`, and collects its output.
pub fn capture(command: &mut Command, limit: Duration) -> io::Result<Finished> {
    let started = Instant::now();
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let mut streams = [Stream::new(child.stdout.take()), Stream::new(child.stderr.take())];
    let remaining = || limit.saturating_sub(started.elapsed());
    let mut flooded = false;
    while streams.iter().any(|stream| stream.pipe.is_some()) && !remaining().is_zero() && !flooded {
        let ready = os::readable(streams.each_ref().map(|stream| stream.pipe.as_ref().map(File::as_fd)), remaining());
        streams.iter_mut().zip(ready).filter(|(_, ready)| *ready).for_each(|(stream, _)| stream.read_some());
        flooded = streams.iter().map(|stream| stream.bytes.len()).sum::<usize>() > OUTPUT_LIMIT;
    }
    let ending = wait(&mut child, Some(if flooded { Duration::ZERO } else { remaining() }))?;
    let [stdout, stderr] = streams.map(|stream| stream.bytes);
    Ok(Finished { ending: if flooded { Ending::Flooded } else { ending }, stdout, stderr })
}

struct Stream {
    /// `None` once it has ended.
    pipe: Option<File>,
    bytes: Vec<u8>,
}

impl Stream {
    fn new(pipe: Option<impl Into<OwnedFd>>) -> Self {
        Stream { pipe: pipe.map(|pipe| File::from(pipe.into())), bytes: Vec::new() }
    }

    fn read_some(&mut self) {
        let Some(pipe) = &mut self.pipe else { return };
        let mut chunk = [0; 1 << 16];
        match pipe.read(&mut chunk) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Ok(0) | Err(_) => self.pipe = None,
            Ok(count) => self.bytes.extend_from_slice(&chunk[..count]),
        }
    }
}
