//! Share links: making them, and opening the one in the address bar.

use crate::state::{Dialog, Notice, Offer, State};
use crate::{bridge, tour};
use gloo::utils::{history, window};
use kp_workspace::{Error, link};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;

const EMBED_QUERY: &str = "embed";

pub fn is_embedded() -> bool {
    window().location().search().is_ok_and(|query| query.split(['?', '&']).any(|part| part == EMBED_QUERY))
}

fn site() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['?', '#']).next().unwrap_or_default().to_owned()
}

pub fn link_to(fragment: &str) -> String {
    format!("{}#{fragment}", site())
}

pub fn open_in_new_tab(fragment: &str) {
    window().open_with_url_and_target_and_features(&link_to(fragment), "_blank", "noopener").ok();
}

pub fn embed_snippet(fragment: &str) -> String {
    let address = format!("{}?{EMBED_QUERY}#{fragment}", site()).replace('&', "&amp;").replace('"', "&quot;");
    format!(r#"<iframe src="{address}" title="Pascal playground" width="100%" height="480" loading="lazy"></iframe>"#)
}

fn current_fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn show_in_address_bar(fragment: Option<&str>) {
    if fragment.is_some() || !current_fragment().is_empty() {
        let address = fragment.map_or_else(site, link_to);
        history().replace_state_with_url(&JsValue::NULL, "", Some(&address)).ok();
    }
}

impl State {
    /// Opens the link in the address bar, if there is one. Nothing is run.
    pub fn open_link(&'static self) {
        if let Some(step) = tour::address(&current_fragment()) {
            return self.open_tour(step);
        }
        match link::decode(&current_fragment()) {
            Ok(workspace) if workspace.exercise.is_some() => {
                self.open(workspace);
                self.offer_to_resume();
            }
            Ok(workspace) => {
                self.open(workspace);
                let store = self.store.read_value();
                let entries = if self.is_embedded { Vec::new() } else { store.entries() };
                if !entries.is_empty() && !entries.iter().any(|entry| store.is_open(&entry.key)) {
                    self.notify(Notice::brief("This is a shared program. Your own work is kept in the File menu."));
                }
            }
            Err(Error::NotALink) if current_fragment().is_empty() => {}
            Err(error) => self.notify(Notice::warning(format!("This link cannot be opened. {error}"))),
        }
    }

    /// A pupil comes back to an exercise by its link, which holds only the starter code.
    fn offer_to_resume(&'static self) {
        let generation = self.generation.get_untracked();
        spawn_local(async move {
            let store = self.store.get_value();
            let key = store.attempt_at(&self.workspace.get_untracked()).await.filter(|key| !store.is_open(key));
            if let Some(key) = key.filter(|_| self.generation.get_untracked() == generation) {
                self.notify(Notice::lasting("You have worked on this exercise before.").offering(Offer::Resume(key)));
            }
        });
    }

    /// Follows a link that was pasted into the address bar, or the Back button.
    pub fn follow_address(&'static self) {
        if current_fragment().is_empty() { self.open_saved_work() } else { self.open_link() }
    }

    /// The workspace as a link's fragment. The user is told if it is too large for one.
    pub fn fragment(&'static self) -> Option<String> {
        let encoded = self.workspace.with_untracked(link::encode);
        let explain =
            |error| Notice::warning(format!("This cannot be shared as a link. {error} Export a zip instead."));
        encoded.map_err(|error| self.notify(explain(error))).ok()
    }

    pub fn share(&'static self) {
        let Some(fragment) = self.fragment() else { return };
        show_in_address_bar(Some(&fragment));
        spawn_local(async move {
            match bridge::copy_text(&link_to(&fragment)).await {
                Ok(_) if self.workspace.read_untracked().draft.is_some() => self.notify(Notice::warning(
                    "Link copied. It holds your solution. For pupils, get the link from File → Make an exercise.",
                )),
                Ok(_) => self.notify(Notice::brief("Link copied to the clipboard.").offering(Offer::Embed(fragment))),
                Err(_) => self.dialog.set(Some(Dialog::Share(fragment))),
            }
        });
    }

    pub fn copy(&'static self, text: String) {
        spawn_local(async move {
            self.notify(match bridge::copy_text(&text).await {
                Ok(_) => Notice::brief("Copied to the clipboard."),
                Err(_) => Notice::warning("The browser refused the clipboard. Select the text and copy it by hand."),
            });
        });
    }
}
