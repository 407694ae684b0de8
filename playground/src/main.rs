//! The playground page.
//!
//! [`state::App`] holds everything that the page shows, as signals. The modules beside this one are what the user can
//! do with it; `editor` and `view` draw it. The terminal, zip files and the service worker are TypeScript, behind
//! `bridge`.

mod analysis;
mod bridge;
mod compiler;
mod debugging;
mod editor;
mod examples;
mod files;
mod heading;
mod main_program;
mod preferences;
mod run;
mod sharing;
mod state;
mod store;
mod view;

use gloo::utils::document;
use kp_protocol::{Checked, Query};
use state::{App, Notice, Offer, State};
use store::{LastWork, Store};

fn main() {
    console_error_panic_hook::set_once();
    wasm_bindgen_futures::spawn_local(async {
        let store = Store::new();
        let last_work = store.last_work().await;
        show_page(store, last_work);
    });
}

fn show_page(store: Store, last_work: LastWork) {
    if let Some(loading) = document().get_element_by_id("loading") {
        loading.remove();
    }
    leptos::mount::mount_to_body(|| {
        let app = State::leak(store);
        app.open_at_start(last_work);
        app.keep_checking();
        app.keep_sending_breakpoints();
        if !bridge::has_wasm_exceptions() {
            app.notify(Notice::warning(run::BROWSER_TOO_OLD));
        }
        keep_offline(app);
        view::page(app)
    });
}

/// Waits for the compiler's first answer, so that storing the whole site does not slow the download of what a first
/// Run needs.
fn keep_offline(app: App) {
    leptos::task::spawn_local(async move {
        app.ask::<Checked>("", Query::Check).await.ok();
        bridge::keep_offline(&bridge::callback(move |_| {
            app.notify(Notice::lasting("A new version of Kilopascal is ready.").offering(Offer::Update));
        }));
    });
}
