//! The page's side of the compiling worker: one request at a time, and a new worker after a crash or a hang.

use crate::bridge::{self, from_js, to_js};
use crate::state::State;
use futures_channel::oneshot;
use gloo::events::EventListener;
use gloo::timers::callback::Interval;
use kp_protocol::{Query, Reply, Request};
use kp_workspace::{File, Workspace};
use leptos::prelude::*;
use serde::{Deserialize, de::DeserializeOwned};
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::Worker;

const PATIENCE_SECONDS: u32 = 60;

pub enum Failure {
    /// The question has no answer, for a reason that lies in the program.
    Refused(String),
    Crashed(String),
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(reason) => write!(f, "{reason}"),
            Self::Crashed(reason) => write!(f, "The compiler failed and was restarted. Your code is safe. ({reason})"),
        }
    }
}

/// What the worker is waiting for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Download {
    /// Holds the percentage that has arrived.
    Compiler(u8),
    Library,
}

pub struct Compiler {
    pub download: RwSignal<Option<Download>>,
    worker: RefCell<Worker>,
    /// Closes when the newest request is done; the next waits for that.
    last_turn: Cell<Option<oneshot::Receiver<()>>>,
    /// The files that the worker is known to have.
    sent: Cell<Vec<File>>,
}

impl Compiler {
    pub fn start() -> Self {
        let download = RwSignal::new(None);
        Self {
            download,
            worker: RefCell::new(start_worker(download)),
            last_turn: Cell::new(None),
            sent: Cell::default(),
        }
    }

    async fn exchange(&self, mut request: Request) -> Result<JsValue, Failure> {
        let (_turn, next) = oneshot::channel::<()>();
        if let Some(previous) = self.last_turn.replace(Some(next)) {
            previous.await.ok();
        }
        let files = leave_out_unchanged(&mut request, &self.sent.take());
        let reply = self.round_trip(&to_js(&request)).await;
        // After any other reply, the request may not have reached the compiler.
        if reply.as_ref().is_ok_and(|reply| !bridge::get(reply, "Answer").is_undefined()) {
            self.sent.set(files);
        }
        let crash = match &reply {
            Ok(reply) => bridge::get(reply, "Crash").as_string(),
            Err(reason) => Some(reason.clone()),
        };
        if let Some(reason) = crash {
            self.worker.replace(start_worker(self.download)).terminate();
            return Err(Failure::Crashed(reason));
        }
        reply.map_err(Failure::Crashed)
    }

    async fn round_trip(&self, request: &JsValue) -> Result<JsValue, String> {
        let worker = self.worker.borrow().clone();
        let (sender, receiver) = oneshot::channel();
        let sender = Rc::new(Cell::new(Some(sender)));
        let finish = move |outcome: Result<JsValue, String>| drop(sender.take().map(|sender| sender.send(outcome)));
        let (on_message, on_error) = (finish.clone(), finish.clone());
        let _listeners = [
            EventListener::once(&worker, "message", move |event| on_message(Ok(bridge::get(event, "data")))),
            EventListener::once(&worker, "error", move |_| on_error(Err("it could not be loaded".into()))),
        ];
        let (download, mut seconds) = (self.download, 0);
        let _limit = Interval::new(1000, move || {
            // A download has no time limit.
            seconds += u32::from(download.read_untracked().is_none());
            if seconds >= PATIENCE_SECONDS {
                finish(Err(format!("it did not finish within {PATIENCE_SECONDS} seconds")));
            }
        });
        worker.post_message(request).map_err(|error| bridge::error_message(&error))?;
        receiver.await.map_err(|error| error.to_string())?
    }
}

/// Copying a large project to the worker takes longer than checking it. Gives all the files that `request` had.
fn leave_out_unchanged(request: &mut Request, sent: &[File]) -> Vec<File> {
    let files: Vec<File> = request.files.drain(..).map(Into::into).collect();
    for file in &files {
        match sent.iter().any(|old| old.name == file.name && old.holds(&file.content)) {
            true => request.unchanged.push(file.name.clone()),
            false => request.files.push(file.into()),
        }
    }
    files
}

fn start_worker(download: RwSignal<Option<Download>>) -> Worker {
    bridge::start_compiler(&bridge::callback(move |news| {
        let now = from_js(news);
        download.maybe_update(|before| std::mem::replace(before, now) != now);
    }))
}

impl State {
    /// Asks about the file `path` of the workspace as it is now. `T` is the answer that [`Query`] names.
    pub fn ask<T: DeserializeOwned>(
        &self,
        path: &str,
        query: Query,
    ) -> impl Future<Output = Result<T, Failure>> + use<T> {
        self.ask_about(&self.workspace.read_untracked(), path, query)
    }

    pub fn ask_about<T: DeserializeOwned>(
        &self,
        workspace: &Workspace,
        path: &str,
        query: Query,
    ) -> impl Future<Output = Result<T, Failure>> + use<T> {
        let request = request(workspace, path, query);
        let compiler = self.compiler.get_value();
        async move {
            match from_js(compiler.exchange(request).await?) {
                Some(Reply::Answer(answer)) => Ok(answer),
                Some(Reply::Refusal(reason)) => Err(Failure::Refused(reason)),
                Some(Reply::Crash(reason)) => Err(Failure::Crashed(reason)),
                None => Err(Failure::Crashed("its answer could not be read".into())),
            }
        }
    }
}

fn request(workspace: &Workspace, path: &str, query: Query) -> Request {
    let files = match query {
        Query::Build(_) | Query::BuildForDebugger(_) => workspace.files.iter().map(Into::into).collect(),
        _ => crate::bulk::lightened(&workspace.files, path),
    };
    let (main, options) = (workspace.main.clone(), workspace.options);
    Request { files, unchanged: Vec::new(), main, options, path: path.to_owned(), query }
}
