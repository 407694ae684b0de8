//! The playground page.
//!
//! [`state::App`] holds everything that the page shows, as signals. The modules beside this one are what the user can
//! do with it; `editor` and `view` draw it. The terminal, zip files and the service worker are TypeScript, behind
//! `bridge`.

mod analysis;
mod authoring;
mod bridge;
mod bulk;
mod checking;
mod compiler;
mod debugging;
mod editor;
mod examples;
mod files;
mod heading;
mod main_program;
mod preferences;
mod preview;
mod run;
mod sharing;
mod state;
mod store;
mod tour;
mod view;

use leptos::prelude::*;
use run::Status;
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
    leptos::mount::mount_to_body(|| {
        let app = State::leak(store);
        app.open_at_start(last_work);
        app.take_over_preview();
        app.keep_checking();
        app.keep_sending_breakpoints();
        if !bridge::has_wasm_exceptions() {
            app.notify(Notice::warning(run::BROWSER_TOO_OLD));
        }
        load_the_rest(app);
        view::page(app)
    });
}

/// The end of a Run is the sign for the downloads that would have delayed it. An embed stores nothing.
fn load_the_rest(app: App) {
    Effect::new(move || {
        if matches!(*app.status.read(), Status::Ended { .. } | Status::NotRun(_)) {
            bridge::run_has_ended();
        }
    });
    if !app.is_embedded {
        bridge::keep_offline(&bridge::callback(move |_| {
            app.notify(Notice::lasting("A new version of Kilopascal is ready.").offering(Offer::Update));
        }));
    }
}
