//! Saved work, in `localStorage`: one entry for each workspace that the user has edited.
//!
//! Nothing is ever overwritten by other work. Opening a link or an example leads to a new entry, and when two tabs
//! hold the same one, the tab that did not write last moves to an entry of its own. What the storage refuses is kept
//! in memory, and offered to it again at the next save.

use gloo::utils::window;
use kp_workspace::{Error, Workspace, saved::Saved};
use std::collections::BTreeMap;
use web_sys::Storage;

const ENTRY_PREFIX: &str = "kilopascal.work.";
/// In `sessionStorage`, which each tab has to itself: the key of the tab's entry.
const TAB_ENTRY: &str = "kilopascal.entry";

#[derive(Default)]
pub struct Store {
    /// `None` until the open workspace has been saved.
    own: Option<Own>,
    refused: BTreeMap<String, String>,
}

struct Own {
    key: String,
    /// What this tab last read or wrote there.
    text: String,
}

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub key: String,
    pub saved: Saved,
}

pub fn local_storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn session_storage() -> Option<Storage> {
    window().session_storage().ok()?
}

impl Store {
    /// The readable entries, newest first.
    pub fn entries(&self) -> Vec<Entry> {
        let mut entries: Vec<Entry> = self.read_all().into_iter().flatten().collect();
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.saved.modified));
        entries
    }

    /// This tab's work, or else the newest; and why an entry could not be read, if one could not.
    pub fn last_work(&self) -> (Option<Workspace>, Option<Error>) {
        let tab_key = session_storage().and_then(|storage| storage.get_item(TAB_ENTRY).ok()?);
        let entries = self.entries();
        let last = entries.iter().find(|entry| Some(&entry.key) == tab_key.as_ref()).or(entries.first());
        (last.map(|entry| entry.saved.workspace.clone()), self.read_all().into_iter().find_map(Result::err))
    }

    pub fn is_open(&self, key: &str) -> bool {
        self.own.as_ref().is_some_and(|own| own.key == key)
    }

    /// Leaves the current entry for the one that holds exactly `workspace`, if there is one.
    pub fn switch_to(&mut self, workspace: &Workspace) {
        self.own = None;
        let key = self.entries().into_iter().find(|entry| entry.saved.workspace == *workspace).map(|entry| entry.key);
        if let Some((text, key)) = key.and_then(|key| Some((self.read(&key)?, key))) {
            self.hold(key, text);
        }
    }

    /// Makes the next save start a new entry, so that the current one stays as it is.
    pub fn branch(&mut self) {
        self.own = None;
    }

    /// Returns whether all work is now in the storage.
    pub fn save(&mut self, workspace: &Workspace) -> bool {
        self.write(Saved::new(workspace.clone(), js_sys::Date::now() as u64))
    }

    /// Saves `workspace` again if another tab has written over it. Returns whether all work is in the storage.
    pub fn rescue(&mut self, workspace: &Workspace) -> bool {
        let overwritten = self.own.as_ref().filter(|own| self.read(&own.key).is_some_and(|text| text != own.text));
        let Some(Ok(old)) = overwritten.map(|own| Saved::decode(&own.text)) else { return self.refused.is_empty() };
        self.switch_to(workspace);
        if self.own.is_some() { self.refused.is_empty() } else { self.write(old) }
    }

    /// Returns whether all remaining work is in the storage.
    pub fn remove(&mut self, key: &str) -> bool {
        self.refused.remove(key);
        local_storage().map(|storage| storage.remove_item(key));
        self.flush()
    }

    fn write(&mut self, saved: Saved) -> bool {
        let Ok(text) = saved.encode() else { return false };
        let intact = self.own.take().filter(|own| self.read(&own.key).as_ref() == Some(&own.text));
        let key = intact.map_or_else(new_key, |own| own.key);
        self.refused.insert(key.clone(), text.clone());
        self.hold(key, text);
        self.flush()
    }

    fn flush(&mut self) -> bool {
        if let Some(storage) = local_storage() {
            self.refused.retain(|key, text| storage.set_item(key, text).is_err());
        }
        self.refused.is_empty()
    }

    fn hold(&mut self, key: String, text: String) {
        session_storage().map(|storage| storage.set_item(TAB_ENTRY, &key));
        self.own = Some(Own { key, text });
    }

    fn read(&self, key: &str) -> Option<String> {
        self.refused.get(key).cloned().or_else(|| local_storage()?.get_item(key).ok()?)
    }

    fn read_all(&self) -> Vec<Result<Entry, Error>> {
        let mut keys: Vec<String> = self.refused.keys().cloned().collect();
        if let Some(storage) = local_storage() {
            let stored = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
            keys.extend(stored.filter(|key| key.starts_with(ENTRY_PREFIX) && !self.refused.contains_key(key)));
        }
        let decode = |key: String| Some(Saved::decode(&self.read(&key)?).map(|saved| Entry { key, saved }));
        keys.into_iter().filter_map(decode).collect()
    }
}

fn new_key() -> String {
    format!("{ENTRY_PREFIX}{:x}", (js_sys::Math::random() * 2f64.powi(52)) as u64)
}
