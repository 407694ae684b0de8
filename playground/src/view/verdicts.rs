//! One result of a check: a line, which opens to show the input and what was wrong.

use super::icons;
use crate::checking::Finding;
use kp_workspace::exercise::{DiffLine, Side, Status, Verdict};
use leptos::prelude::*;

const MOST_INPUT_CHARACTERS: usize = 2000;

/// `action` is a button for beneath it.
pub fn verdict(Finding { verdict, input, args }: Finding, is_open: bool, action: Option<AnyView>) -> AnyView {
    let Verdict { name, status, reason, detail, diff } = verdict;
    let (class, icon, said) = match status {
        Status::Passed => ("verdict passed", icons::PASSED, "Passed"),
        Status::Failed => ("verdict failed", icons::CLOSE, "Failed"),
        Status::Skipped => ("verdict", icons::MORE, "Ignored"),
    };
    let heading = view! {
        <span class="mark" role="img" aria-label=said>{icon.view()}</span>
        <span><b>{name}</b> " " {reason}</span>
    }
    .into_any();
    let parts = [quoted("Arguments", &args), quoted("Input", &input), diff_table(diff), quoted("Error", &detail)];
    let parts: Vec<AnyView> = parts.into_iter().flatten().chain(action).collect();
    if parts.is_empty() {
        return view! { <div class=class><div class="summary">{heading}</div></div> }.into_any();
    }
    view! { <details class=class open=is_open><summary class="summary">{heading}</summary>{parts}</details> }.into_any()
}

fn quoted(label: &str, text: &str) -> Option<AnyView> {
    let cut = text.char_indices().nth(MOST_INPUT_CHARACTERS).map(|(end, _)| format!("{}…", &text[..end]));
    (!text.is_empty()).then(|| row("", label, cut.unwrap_or_else(|| text.to_owned()).into_any()))
}

fn diff_table(lines: Vec<DiffLine>) -> Option<AnyView> {
    let line = |(index, DiffLine { side, parts: [before, changed, after] })| {
        let (class, label) = match side {
            Side::Expected => ("expected", "Expected"),
            Side::Printed => ("printed", "Printed"),
            Side::Missing => ("expected", "Missing"),
            Side::Extra => ("printed", "Extra"),
            Side::Both | Side::Gap => ("same", if index == 0 { "Output" } else { "" }),
        };
        row(class, label, view! { {before} <mark>{changed}</mark> {after} }.into_any())
    };
    let rows: Vec<AnyView> = lines.into_iter().enumerate().map(line).collect();
    (!rows.is_empty()).then(|| view! { <div class="diff">{rows}</div> }.into_any())
}

fn row(class: &str, label: &str, text: AnyView) -> AnyView {
    view! { <div class=format!("quote {class}")><small>{label.to_owned()}</small><pre>{text}</pre></div> }.into_any()
}
