//! What the compiler says about the code while it is typed, and acting on that.

use crate::bridge;
use crate::compiler::Failure;
use crate::state::{Notice, State};
use kp_protocol::{Checked, Edit, LIBRARY_PREFIX, Location, NamedBytes, Position, Query};
use kp_workspace::File;
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde::de::DeserializeOwned;

impl State {
    pub fn keep_checking(&'static self) {
        self.keep_asking(
            || Some(Query::Check),
            move |answer: Result<Checked, Failure>| match answer {
                Ok(checked) => self.checked.set(checked),
                Err(failure) => {
                    self.checked.set(Checked::default());
                    self.notify(Notice::warning(failure.to_string()));
                }
            },
        );
    }

    /// Asks `query` about the active file whenever the workspace, or a signal that `query` reads, changes.
    ///
    /// There is no delay and no backlog: changes made while the worker is busy become one further request, and
    /// answers that they have outdated are dropped.
    pub fn keep_asking<T: DeserializeOwned + 'static>(
        &'static self,
        query: impl Fn() -> Option<Query> + Copy + 'static,
        receive: impl Fn(Result<T, Failure>) + Copy + 'static,
    ) {
        let is_busy = StoredValue::new(false);
        let is_outdated = StoredValue::new(false);
        Effect::new(move || {
            self.workspace.track();
            self.active.track();
            query();
            is_outdated.set_value(true);
            if is_busy.get_value() {
                return;
            }
            is_busy.set_value(true);
            spawn_local(async move {
                while is_outdated.get_value() {
                    is_outdated.set_value(false);
                    let Some(query) = untrack(query) else { break };
                    let answer = self.ask(&self.active.get_untracked(), query).await;
                    if !is_outdated.get_value() {
                        receive(answer);
                    }
                }
                is_busy.set_value(false);
            });
        });
    }

    /// Shows `location` in the editor.
    pub fn go_to(&'static self, location: Location) {
        spawn_local(async move {
            if self.load(&location.path).await {
                self.active.set(location.path.clone());
                self.jump.set(Some(location));
            }
        });
    }

    /// Fetches `path` if it is a source of the library. Returns whether the file is now there.
    pub async fn load(&self, path: &str) -> bool {
        if path.starts_with(LIBRARY_PREFIX)
            && self.file(path).is_none()
            && let Ok(source) = self.ask::<NamedBytes>(path, Query::LibrarySource).await
            && self.file(path).is_none()
        {
            self.library.update(|files| files.push(source.into()));
        }
        self.file(path).is_some()
    }

    pub fn format(&'static self) {
        let name = self.active.get_untracked();
        let before = self.file(&name);
        let answer = self.ask::<NamedBytes>(&name, Query::Format);
        spawn_local(async move {
            match answer.await {
                Ok(formatted) if self.file(&name) == before => self.edit(|workspace| workspace.put(formatted.into())),
                Ok(_) => {}
                Err(failure) => self.notify(Notice::warning(failure.to_string())),
            }
        });
    }

    pub fn apply_edits(&self, edits: &[Edit]) {
        let mut edits = edits.to_vec();
        // From the end, so that no edit moves the places of those still to come.
        edits.sort_by_key(|edit| (edit.place.range.start_line_number, edit.place.range.start_column));
        for Edit { place: Location { path, range }, text } in edits.into_iter().rev() {
            let Some(mut source) = self.file(&path).and_then(|file| bridge::decode(&file.content)) else { continue };
            let end = Position { line_number: range.end_line_number, column: range.end_column };
            let (start, end) = (offset_of(&source.text, range.start()), offset_of(&source.text, end));
            source.text.replace_range(start..end.max(start), &text);
            self.edit(|workspace| workspace.put(File::new(path, bridge::encode_file(&source.text, &source.encoding))));
        }
    }
}

/// The byte offset of `position`, held within its line. Lines end with LF, CRLF or CR.
pub fn offset_of(text: &str, position: Position) -> usize {
    let mut here = Position { line_number: 1, column: 1 };
    for (offset, c) in text.char_indices() {
        let is_break = c == '\n' || c == '\r';
        if c == '\n' && text[..offset].ends_with('\r') {
            continue;
        }
        if here.line_number == position.line_number && (is_break || here.column >= position.column) {
            return offset;
        }
        here.column = if is_break { 1 } else { here.column + c.len_utf16() as u32 };
        here.line_number += u32::from(is_break);
    }
    text.len()
}
