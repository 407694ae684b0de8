//! The Code pane: the generated WAT or IR. Code from the cursor's line is marked, and a click on code goes to its line.

use super::widgets::{button, checkbox, choice};
use crate::state::{App, Pane};
use gloo::utils::document;
use kp_protocol::{ListingBlock, ListingForm, Location, Query};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

const FORMS: [(ListingForm, &str); 2] = [(ListingForm::Wat, "WebAssembly (WAT)"), (ListingForm::Ir, "IR")];

pub fn listing(app: App) -> AnyView {
    let form = RwSignal::new(ListingForm::Wat);
    let with_library = RwSignal::new(false);
    let blocks = RwSignal::new(Ok(Vec::<ListingBlock>::new()));
    app.keep_asking(
        move || {
            (app.pane.get() == Pane::Code)
                .then(|| Query::Listing { form: form.get(), with_library: with_library.get() })
        },
        move |answer| blocks.set(answer.map_err(|failure| failure.to_string())),
    );
    let line = Memo::new(move |_| Location::line_start(app.active.get(), app.cursor.get().line_number));
    Effect::new(move || {
        line.track();
        request_animation_frame(scroll_to_current);
    });
    let content = move || match blocks.get() {
        Ok(blocks) => blocks.into_iter().map(|block| block_view(app, block, line)).collect_view().into_any(),
        Err(reason) => view! { <p class="empty">{reason}</p> }.into_any(),
    };
    view! {
        <div class="listing-tools">
            {choice("Show", FORMS.map(|(_, name)| name).into(), 0, move |index| form.set(FORMS[index].0))}
            {checkbox("With the library", move || with_library.get(), move |on| with_library.set(on))}
            <span class="spacer"></span>
            {button("Download .wasm", move || app.download_module())}
        </div>
        <div class="listing" tabindex="0" role="group" aria-label="Generated code">{content}</div>
    }
    .into_any()
}

fn block_view(app: App, ListingBlock { text, source }: ListingBlock, line: Memo<Location>) -> AnyView {
    let Some(source) = source else { return view! { <pre>{text}</pre> }.into_any() };
    let number = source.range.start_line_number;
    let title = format!("{}, line {number}", source.path);
    let target = source.clone();
    view! {
        <pre class="linked" class:current=move || *line.read() == source data-line=number title=title
            on:click=move |_| app.go_to(target.clone())>
            {text}
        </pre>
    }
    .into_any()
}

/// Leaves the listing where it is if the pointer is on it: the user has just clicked there.
fn scroll_to_current() {
    let Ok(Some(block)) = document().query_selector(".listing:not(:hover) .current") else { return };
    if let Some(listing) = block.parent_element() {
        listing.set_scroll_top(block.unchecked_ref::<HtmlElement>().offset_top() - listing.client_height() / 3);
    }
}
