//! What keys do in Monaco: the typist follows each one, and Enter accepts only a completion that was chosen.

use super::PASCAL;
use super::typing::{self, Change, position_at};
use crate::analysis::offset_of;
use crate::bridge::{self, from_js, object, to_js};
use js_sys::Array;
use kp_protocol::Range;
use leptos::task::spawn_local;
use monaco::sys::KeyCode;
use monaco::sys::editor::{EndOfLinePreference, ICodeEditor, IEditor, IStandaloneCodeEditor};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// What Monaco gives as the source of an edit by a key, or by a completion.
const TYPING_SOURCES: [&str; 5] = ["keyboard", "deleteLeft", "deleteRight", "deleteWordLeft", "snippet"];
/// Monaco's `CursorChangeReason` for an edit that is no paste, Undo or Redo.
const PLAIN_EDIT: f64 = 0.0;
/// The state of Monaco's list of completions when Ctrl+Space has opened it.
const ASKED_FOR: f64 = 1.0;
const IS_CHOSEN: &str = "completionIsChosen";

/// Monaco reports a key in several events, which are gathered until it is done with the key.
struct Follower {
    editor: ICodeEditor,
    is_changed: Cell<bool>,
    is_by_typing: Cell<bool>,
    is_composing: Cell<bool>,
    typed: RefCell<Option<String>>,
}

pub fn follow_typing(editor: &ICodeEditor) {
    let follower = Rc::new(Follower {
        editor: JsValue::from(editor).unchecked_into(),
        is_changed: Cell::default(),
        is_by_typing: Cell::default(),
        is_composing: Cell::default(),
        typed: RefCell::default(),
    });
    let listener = |handle: fn(&Rc<Follower>, JsValue)| {
        let follower = follower.clone();
        bridge::callback(move |event| handle(&follower, event))
    };
    editor.on_did_change_model(&listener(|it, _| it.settle_soon()));
    editor.on_did_change_model_content(&listener(|it, _| it.settle_soon()));
    editor.on_did_change_cursor_position(&listener(|it, event| {
        let source = bridge::get(&event, "source").as_string().unwrap_or_default();
        let is_alone = Array::from(&bridge::get(&event, "secondaryPositions")).length() == 0;
        let is_plain = bridge::get(&event, "reason") == PLAIN_EDIT;
        it.is_by_typing.set(is_alone && is_plain && TYPING_SOURCES.contains(&source.as_str()));
    }));
    bridge::call(editor, "onDidType", &[&listener(|it, text| drop(it.typed.replace(text.as_string())))]);
    editor.on_did_composition_start(&listener(|it, _| it.is_composing.set(true)));
    editor.on_did_composition_end(&listener(|it, _| {
        it.is_composing.set(false);
        it.is_by_typing.set(true);
        it.settle_soon();
    }));
}

impl Follower {
    fn settle_soon(self: &Rc<Self>) {
        if !self.is_changed.replace(true) {
            let follower = self.clone();
            spawn_local(async move {
                follower.settle();
                follower.is_by_typing.set(false);
                follower.is_changed.set(false);
            });
        }
    }

    fn settle(&self) -> Option<()> {
        let (base, typed): (&IEditor, _) = (&self.editor, self.typed.take());
        let model = self.editor.get_model().filter(|_| !self.is_composing.get())?;
        let text = model.get_value(Some(EndOfLinePreference::Lf), None);
        if !self.is_by_typing.get() || bridge::call(&model, "getLanguageId", &[]) != PASCAL {
            typing::notice(&text);
            return None;
        }
        let cursor = typing::units(&text[..offset_of(&text, from_js(base.get_position()?.into())?)]);
        let Change { start, end, text: added, cursor } = typing::follow(&text, cursor, typed.as_deref())?;
        let range = to_js(&Range::between(position_at(&text, start), position_at(&text, end)));
        self.editor.execute_edits("typist", &Array::of1(&object(&[("range", &range), ("text", &added.into())])), None);
        let cursor = position_at(&model.get_value(Some(EndOfLinePreference::Lf), None), cursor);
        base.set_position(to_js(&cursor).unchecked_ref());
        base.reveal_position(to_js(&cursor).unchecked_ref(), None);
        Some(())
    }
}

/// A list that opened by itself must not take the Enter that ends a line: what it holds depends on how far the
/// compiler has got. Enter accepts from a list that the user asked for or has moved in, and Tab from any.
pub fn accept_only_chosen_completions(editor: &IStandaloneCodeEditor) {
    let is_chosen: JsValue = editor.create_context_key(IS_CHOSEN, &JsValue::FALSE).into();
    let set_chosen = move |value: bool| drop(bridge::call(&is_chosen, "set", &[&value.into()]));
    let forget = set_chosen.clone();
    editor.on_did_change_cursor_position(&bridge::callback(move |_| forget(false)));
    let list = bridge::get(&editor.get_contribution("editor.contrib.suggestController"), "model");
    editor.on_key_down(&bridge::callback(move |event| {
        let key = bridge::get(&bridge::get(&event, "browserEvent"), "key").as_string().unwrap_or_default();
        let moves = ["ArrowUp", "ArrowDown", "PageUp", "PageDown"].contains(&key.as_str());
        if moves || bridge::get(&list, "state") == ASKED_FOR {
            set_chosen(true);
        }
    }));
    let target: IEditor = JsValue::from(editor).unchecked_into();
    let accept = move |_| target.trigger("keyboard", "acceptSelectedSuggestion", &JsValue::NULL);
    let condition = format!("{IS_CHOSEN} && textInputFocus && suggestWidgetVisible");
    editor.add_command(f64::from(KeyCode::Enter as u32), &bridge::callback(accept), Some(&condition));
}
