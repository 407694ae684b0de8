//! Takes over from the preview that `web/boot.ts` shows while this module is downloaded.

use crate::bridge::{self, from_js};
use crate::state::State;
use kp_workspace::{File, link};
use leptos::prelude::*;
use leptos::task::{spawn_local, tick};
use serde::Deserialize;

/// Mirrors that of `web/start/preview.ts`.
#[derive(Default, Deserialize)]
struct Early {
    edit: Option<Edit>,
    action: Option<Action>,
}

#[derive(Deserialize)]
struct Edit {
    name: String,
    text: String,
    encoding: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Action {
    Run,
    Debug,
}

impl State {
    /// Call it once the link is open, and draw the page before the next event, so that no key falls between the two.
    pub fn take_over_preview(&'static self) {
        let Early { edit, action } = from_js(bridge::take_over()).unwrap_or_default();
        // The preview shows some links that the page refuses, and the workspace is then the user's own.
        if let Some(Edit { name, text, encoding }) =
            edit.filter(|_| link::decode(&window().location().hash().unwrap_or_default()).is_ok())
        {
            self.active.set(name.clone());
            self.edit(|workspace| workspace.put(File::new(name, bridge::encode_file(&text, &encoding))));
        }
        spawn_local(async move {
            // The effects that fill the editor and make the terminal come first.
            tick().await;
            tick().await;
            bridge::resume_editing();
            match action {
                Some(Action::Run) => self.run(),
                Some(Action::Debug) => self.debug(),
                None => {}
            }
        });
    }
}
