//! Saved work: one entry for each workspace that the user has edited. `web/saving/` keeps the entries; this module
//! turns workspaces into what it stores, and back.

use crate::bridge::{self, from_js, to_js};
use crate::state::{Notice, State};
use crate::{examples, heading, sharing};
use js_sys::{Array, Function};
use kp_protocol::NamedBytes;
use kp_workspace::exercise::Exercise;
use kp_workspace::saved::{Record, Saved};
use kp_workspace::{Error, Workspace};
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "page-bridge")]
extern "C" {
    #[derive(Clone)]
    type SavedWork;
    #[wasm_bindgen(constructor)]
    fn new(convert: &Function) -> SavedWork;
    #[wasm_bindgen(method)]
    fn attach(this: &SavedWork, page: JsValue);
    #[wasm_bindgen(method)]
    async fn refresh(this: &SavedWork);
    #[wasm_bindgen(method)]
    fn entries(this: &SavedWork) -> Array;
    #[wasm_bindgen(method)]
    fn trouble(this: &SavedWork) -> Option<String>;
    #[wasm_bindgen(method, js_name = openKey)]
    fn open_key(this: &SavedWork) -> Option<String>;
    #[wasm_bindgen(method, js_name = tabKey)]
    fn tab_key(this: &SavedWork) -> Option<String>;
    #[wasm_bindgen(method)]
    async fn read(this: &SavedWork, key: &str) -> JsValue;
    #[wasm_bindgen(method, js_name = switchTo)]
    fn switch_to(this: &SavedWork, work: JsValue, key: Option<&str>);
    #[wasm_bindgen(method)]
    fn branch(this: &SavedWork);
    #[wasm_bindgen(method)]
    fn changed(this: &SavedWork);
    #[wasm_bindgen(method)]
    async fn remove(this: &SavedWork, key: &str);
}

/// In an embed it is empty, and saves nothing.
#[derive(Clone)]
pub struct Store(Option<SavedWork>);

#[derive(Clone, PartialEq, Deserialize)]
pub struct Entry {
    pub key: String,
    pub record: Record,
}

/// This tab's work, or else the newest.
#[derive(Default)]
pub struct LastWork {
    found: Option<(String, Workspace)>,
    /// Why an entry could not be read, if one could not.
    trouble: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Work {
    record: Record,
    files: Vec<NamedBytes>,
}

/// Gives a [`Work`], or else a sentence.
fn to_work(saved: Result<Saved, Error>) -> JsValue {
    let split = |Saved { workspace, modified, .. }| {
        let title = heading::title(&workspace);
        let (record, files) = Record::split(workspace, title, modified)?;
        let files = files.into_iter().map(|file| NamedBytes { name: file.name, bytes: file.content }).collect();
        Ok(to_js(&Work { record, files }))
    };
    saved.and_then(split).unwrap_or_else(|error| error.to_string().into())
}

fn as_of_now(workspace: Workspace) -> JsValue {
    to_work(Ok(Saved::new(workspace, js_sys::Date::now() as u64)))
}

fn function(handler: impl Fn(JsValue) -> JsValue + 'static) -> Function {
    Closure::<dyn Fn(JsValue) -> JsValue>::new(handler).into_js_value().unchecked_into()
}

impl Store {
    pub fn new() -> Self {
        let convert = |text: JsValue| to_work(Saved::decode(&text.as_string().unwrap_or_default()));
        Self((!sharing::is_embedded()).then(|| SavedWork::new(&function(convert))))
    }

    /// Takes in what other tabs have saved.
    pub async fn refresh(&self) {
        if let Some(work) = &self.0 {
            work.refresh().await;
        }
    }

    /// The readable entries, newest first.
    pub fn entries(&self) -> Vec<Entry> {
        let mut entries: Vec<Entry> = self.all_entries().flatten().collect();
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.record.modified));
        entries
    }

    fn all_entries(&self) -> impl Iterator<Item = Result<Entry, Error>> {
        let decode = |entry: JsValue| match bridge::get(&bridge::get(&entry, "record"), "version").as_f64() {
            Some(version) if version > Record::VERSION.into() => Err(Error::Newer),
            _ => from_js(entry).ok_or(Error::Damaged),
        };
        self.0.iter().flat_map(SavedWork::entries).map(decode)
    }

    pub async fn last_work(&self) -> LastWork {
        let Some(work) = &self.0 else { return LastWork::default() };
        work.refresh().await;
        let unreadable = self.all_entries().find_map(Result::err).map(|error| error.to_string());
        let mut last = LastWork { found: None, trouble: work.trouble().or(unreadable) };
        let (mut entries, tab_key) = (self.entries(), work.tab_key());
        entries.sort_by_key(|entry| Some(&entry.key) != tab_key.as_ref());
        for Entry { key, .. } in entries {
            match self.read(&key).await {
                Ok(workspace) => return LastWork { found: Some((key, workspace)), ..last },
                Err(error) => last.trouble = Some(error.to_string()),
            }
        }
        last
    }

    async fn read(&self, key: &str) -> Result<Workspace, Error> {
        let stored = self.0.as_ref().ok_or(Error::Damaged)?.read(key).await;
        let Work { record, files } = from_js(stored).ok_or(Error::Damaged)?;
        record.join(files.into_iter().map(Into::into).collect())
    }

    /// The key of the newest work on the exercise of `workspace`. A step of the tour stays itself when it is reworded.
    pub async fn attempt_at(&self, workspace: &Workspace) -> Option<String> {
        let wanted = workspace.exercise.as_ref()?;
        let is_same = |found: Exercise| found == *wanted || found.tour.is_some() && found.tour == wanted.tour;
        self.refresh().await;
        let attempt = self.entries().into_iter().find(|entry| entry.record.exercise().is_some_and(is_same));
        attempt.map(|entry| entry.key)
    }

    pub fn is_open(&self, key: &str) -> bool {
        self.0.as_ref().and_then(SavedWork::open_key).is_some_and(|own| own == key)
    }

    /// Leaves the current entry for `key`, or else for the one that holds exactly `workspace`, if there is one.
    pub fn switch_to(&self, workspace: &Workspace, key: Option<&str>) {
        self.0.iter().for_each(|work| work.switch_to(as_of_now(workspace.clone()), key));
    }

    /// Makes the next save start a new entry, so that the current one stays as it is.
    pub fn branch(&self) {
        self.0.iter().for_each(SavedWork::branch);
    }

    /// Has the open workspace saved soon, which costs a key press nothing.
    pub fn save(&self) {
        self.0.iter().for_each(SavedWork::changed);
    }

    pub async fn remove(&self, key: &str) {
        if let Some(work) = &self.0 {
            work.remove(key).await;
        }
    }
}

impl State {
    pub fn keep_saving(&'static self) {
        let Store(Some(work)) = self.store.get_value() else { return };
        let snapshot = function(move |_| as_of_now(self.workspace.get_untracked()));
        let refused = bridge::callback(move |is_refused| self.is_unsaved.set(is_refused.is_truthy()));
        work.attach(bridge::object(&[("snapshot", &snapshot), ("refused", &refused)]));
    }

    pub fn open_last_work(&'static self, LastWork { found, trouble }: LastWork) {
        if let Some(reason) = trouble {
            self.warn_of_unreadable_work(&reason);
        }
        match found {
            Some((key, workspace)) => self.open_from(Some(&key), workspace),
            None => self.open(examples::first_program()),
        }
    }

    /// Goes back to the user's own work, unless something else is opened first.
    pub fn open_saved_work(&'static self) {
        if self.is_embedded {
            return;
        }
        let generation = self.generation.get_untracked();
        spawn_local(async move {
            let last = self.store.get_value().last_work().await;
            if self.generation.get_untracked() == generation {
                self.open_last_work(last);
            }
        });
    }

    pub fn take_up_entry(&'static self, key: String) {
        if self.store.read_value().is_open(&key) {
            return;
        }
        spawn_local(async move {
            match self.store.get_value().read(&key).await {
                Ok(workspace) => self.take_up_from(Some(&key), workspace),
                Err(error) => self.warn_of_unreadable_work(&error.to_string()),
            }
        });
    }

    fn warn_of_unreadable_work(&'static self, reason: &str) {
        self.notify(Notice::warning(format!("Some saved work cannot be opened, and was left as it is. {reason}")));
    }
}
