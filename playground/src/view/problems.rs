//! The Problems pane.

use crate::state::App;
use kp_protocol::{Fix, Problem, Severity};
use leptos::prelude::*;

pub fn problems(app: App) -> AnyView {
    let problems = Memo::new(move |_| app.checked.read().problems.clone());
    view! {
        <p class="empty" hidden=move || !problems.read().is_empty()>"No problems."</p>
        <ul class="problems">{move || problems.get().into_iter().map(|problem| row(app, problem)).collect_view()}</ul>
    }
    .into_any()
}

fn row(app: App, Problem { severity, location, message, hints, fixes, .. }: Problem) -> AnyView {
    let (class, name) = match severity {
        Severity::Error => ("severity error", "Error"),
        Severity::Warning => ("severity warning", "Warning"),
        Severity::Note => ("severity", "Note"),
    };
    let place = format!("{}({},{})", location.path, location.range.start_line_number, location.range.start_column);
    let fix = |Fix { title, edits }| {
        view! { <button type="button" on:click=move |_| app.apply_edits(&edits)><span>{with_code(&title)}</span></button> }
    };
    view! {
        <li>
            <button type="button" class="row" on:click=move |_| app.go_to(location.clone())>
                <span class=class>{name}</span>
                <span class="message">
                    {with_code(&message)}
                    {hints.iter().map(|hint| view! { <small>{with_code(hint)}</small> }).collect_view()}
                </span>
                <small class="place">{place}</small>
            </button>
            <div class="fixes">{fixes.into_iter().map(fix).collect_view()}</div>
        </li>
    }
    .into_any()
}

/// Messages put the programmer's own words between backticks.
pub fn with_code(message: &str) -> Vec<AnyView> {
    if message.matches('`').count() % 2 == 1 {
        return vec![message.to_owned().into_any()];
    }
    let part = |(index, text): (usize, &str)| match index % 2 {
        0 => text.to_owned().into_any(),
        _ => view! { <code>{text.to_owned()}</code> }.into_any(),
    };
    message.split('`').enumerate().filter(|(_, text)| !text.is_empty()).map(part).collect()
}

/// The same where only plain text can be shown.
pub fn with_quotes(message: &str) -> String {
    if message.matches('`').count() % 2 == 1 {
        return message.to_owned();
    }
    let quotes = ["“", "”"].into_iter().cycle();
    let mut parts: Vec<&str> = message.split('`').zip(quotes).flat_map(|(text, quote)| [text, quote]).collect();
    parts.pop();
    parts.concat()
}
