//! How the user likes the page. These belong to the browser and not to a workspace, so links do not carry them.

use gloo::events::EventListener;
use gloo::utils::window;
use leptos::prelude::*;
use std::str::FromStr;
use web_sys::Storage;

const DARK_SCHEME: &str = "(prefers-color-scheme: dark)";
/// Monaco cannot select, scroll or paste by touch.
const TOUCH_ONLY: &str = "(pointer: coarse)";

pub struct Preferences {
    pub is_dark: Preference<bool>,
    pub has_simple_editor: Preference<bool>,
    pub has_screen_reader: Preference<bool>,
    /// The editor's part of the page, in percent.
    pub split: Preference<f64>,
    /// The debugger's part of the page, in percent.
    pub dock: Preference<f64>,
}

impl Preferences {
    pub fn load() -> Self {
        let is_dark = Preference::load("kilopascal.dark", matches_media(DARK_SCHEME));
        if let Ok(Some(scheme)) = window().match_media(DARK_SCHEME) {
            EventListener::new(&scheme, "change", move |_| {
                is_dark.value.set(stored(is_dark.key).unwrap_or_else(|| matches_media(DARK_SCHEME)));
            })
            .forget();
        }
        Self {
            is_dark,
            has_simple_editor: Preference::load("kilopascal.simple-editor", matches_media(TOUCH_ONLY)),
            has_screen_reader: Preference::load("kilopascal.screen-reader", false),
            split: Preference::load("kilopascal.split", 50.0),
            dock: Preference::load("kilopascal.dock", 40.0),
        }
    }
}

/// A value that follows its default until the user sets it.
#[derive(Clone, Copy)]
pub struct Preference<T> {
    key: &'static str,
    value: RwSignal<T>,
}

impl<T: Copy + FromStr + ToString + Send + Sync + 'static> Preference<T> {
    fn load(key: &'static str, default: T) -> Self {
        Self { key, value: RwSignal::new(stored(key).unwrap_or(default)) }
    }

    pub fn get(self) -> T {
        self.value.get()
    }

    /// Without storage the choice lasts until the page is left.
    pub fn set(self, value: T) {
        self.value.set(value);
        local_storage().map(|storage| storage.set_item(self.key, &value.to_string()));
    }
}

pub fn local_storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn stored<T: FromStr>(key: &str) -> Option<T> {
    local_storage()?.get_item(key).ok()??.parse().ok()
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}
