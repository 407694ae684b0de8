//! Undo and Redo of a rename, in every file that it changed. Monaco keeps a history for each file, and has none for
//! an edit of several.

use crate::bridge::{self, call, object, to_js};
use js_sys::Array;
use kp_protocol::{Position, Range};
use monaco::sys::editor::{EndOfLinePreference, ITextModel};
use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// A file's share of the rename.
struct Part {
    model: ITextModel,
    before: Version,
    /// Known once Monaco has made the edit.
    after: OnceCell<Version>,
    /// Monaco's number for the text as it is now.
    number: Cell<f64>,
}

struct Version {
    /// Undo and Redo come back to the same number.
    number: f64,
    text: String,
}

impl Version {
    fn of(model: &ITextModel) -> Self {
        Self { number: model.get_alternative_version_id(), text: model.get_value(Some(EndOfLinePreference::Lf), None) }
    }
}

/// Ties together the next edit of each of `models`.
pub fn join_next_edits(models: impl Iterator<Item = ITextModel>) {
    let part = |model: ITextModel| {
        let before = Version::of(&model);
        Part { number: before.number.into(), before, after: OnceCell::new(), model }
    };
    let parts: Rc<[Part]> = models.map(part).collect();
    let is_undone = Rc::new(Cell::new(false));
    for (index, part) in parts.iter().enumerate().filter(|_| parts.len() > 1) {
        let (parts, is_undone) = (parts.clone(), is_undone.clone());
        part.model.on_did_change_content(&bridge::callback(move |event| {
            let Some(undoes) = parts[index].crosses(&event) else { return };
            if is_undone.replace(undoes) != undoes {
                let others = parts.iter().enumerate().filter(|(other, _)| *other != index);
                others.for_each(|(_, other)| other.follow(undoes));
            }
        }));
    }
}

impl Part {
    /// Takes in a change. Gives true if it was the Undo of the rename, and false if it was its Redo.
    fn crosses(&self, event: &JsValue) -> Option<bool> {
        let after = self.after.get_or_init(|| Version::of(&self.model)).number;
        let now = self.model.get_alternative_version_id();
        let step = (self.number.replace(now), now);
        if step == (after, self.before.number) {
            return Some(true);
        }
        (step == (self.before.number, after) && bridge::get(event, "isRedoing").is_truthy()).then_some(false)
    }

    fn follow(&self, undoes: bool) {
        let Some(after) = self.after.get().filter(|_| !self.model.is_disposed()) else { return };
        let (from, to, step) = if undoes { (after, &self.before, "undo") } else { (&self.before, after, "redo") };
        let can_step = undoes || call(&self.model, "canRedo", &[]).is_truthy();
        if self.number.get() == from.number && can_step {
            call(&self.model, step, &[]);
        } else if self.number.get() != to.number {
            self.exchange_lines(from, to);
        }
    }

    /// For a file that was edited since: the lines that are still as the rename left them change, and the rest stays.
    fn exchange_lines(&self, from: &Version, to: &Version) {
        let changed: Vec<_> = from.text.lines().zip(to.text.lines()).filter(|(from, to)| from != to).collect();
        let edit = |(line, line_number): (&str, u32)| {
            let (_, wanted) = changed.iter().find(|(from, _)| *from == line)?;
            let at = |column| Position { line_number, column };
            let range = Range::between(at(1), at(line.encode_utf16().count() as u32 + 1));
            Some(object(&[("range", &to_js(&range)), ("text", &(*wanted).into())]))
        };
        let edits: Array = Version::of(&self.model).text.lines().zip(1..).filter_map(edit).collect();
        self.model.push_stack_element();
        self.model.push_edit_operations(&Array::new(), &edits, None);
        self.model.push_stack_element();
    }
}
