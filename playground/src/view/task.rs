//! The Task pane: an exercise's text, the results of Check, and the way through the tour.

use super::widgets::{button, icon_button};
use super::{counted, icons, verdicts};
use crate::bridge;
use crate::checking::{Finding, Results};
use crate::run::Status;
use crate::state::{App, Pane};
use crate::tour::{self, Step};
use kp_workspace::exercise;
use leptos::prelude::*;
use leptos::task::spawn_local;

pub fn task(app: App) -> AnyView {
    Effect::new(move || {
        app.generation.track();
        app.results.set(None);
        match app.workspace.read_untracked().exercise {
            Some(_) => app.pane.set(Pane::Task),
            None if app.pane.get_untracked() == Pane::Task => app.pane.set(Pane::Terminal),
            None => {}
        }
    });
    // No edit changes the exercise. Made anew, the pane also starts at its top.
    let content = move || {
        app.generation.track();
        let exercise = app.workspace.read_untracked().exercise.clone()?;
        let given: Vec<&str> = exercise.files.iter().map(|file| file.name.as_str()).collect();
        let given = (!given.is_empty()).then(|| format!("Check uses its own copy of {}.", given.join(", ")));
        Some(view! {
            {exercise.tour.map(|_| tour_bar(app))}
            <div class="task" tabindex="0">
                {(!exercise.title.is_empty()).then(|| view! { <h2>{exercise.title}</h2> })}
                {paragraphs(&exercise.task)}
                <small>{given}</small>
                {results(app)}
            </div>
        })
    };
    content.into_any()
}

pub fn check_button(app: App) -> AnyView {
    let has_none = move || !app.workspace.read().exercise.as_ref().is_some_and(|exercise| exercise.has_checks());
    view! {
        <button type="button" class="check-button" title="Check (Ctrl+Alt+Enter)" aria-keyshortcuts="Control+Alt+Enter"
            hidden=has_none on:click=move |_| app.check()>
            {icons::PASSED.view()}
            "Check"
        </button>
    }
    .into_any()
}

/// Every character is shown as it is. Indented lines get a fixed width, so that code and columns line up.
fn paragraphs(task: &str) -> Vec<AnyView> {
    const MOST_BLOCKS: usize = 500;
    let is_indented = |line: &str| line.starts_with([' ', '\t']);
    let mut blocks: Vec<(bool, String)> = Vec::new();
    for line in task.lines() {
        let is_full = blocks.len() == MOST_BLOCKS;
        match blocks.last_mut() {
            Some((kind, text)) if *kind == is_indented(line) || line.is_empty() || is_full => text.extend(["\n", line]),
            _ => blocks.push((is_indented(line), line.to_owned())),
        }
    }
    let block = |(is_fixed, text): (bool, String)| {
        view! { <p class:fixed=is_fixed dir="auto">{text.trim_end().to_owned()}</p> }.into_any()
    };
    blocks.into_iter().map(block).collect()
}

fn results(app: App) -> AnyView {
    let findings = Memo::new(move |_| app.results.read().as_ref().map(|results| results.findings.clone()));
    Effect::new(move || {
        if findings.read().is_some() {
            request_animation_frame(|| bridge::reveal(".results"));
        }
    });
    let is_outdated = Memo::new(move |_| {
        app.results.read().as_ref().is_some_and(|results| results.files != app.workspace.read().files)
    });
    let is_solved =
        Memo::new(move |_| app.results.read().as_ref().is_some_and(Results::is_solved) && !is_outdated.get());
    let headline = move || {
        let is_checking = *app.status.read() == Status::Checking;
        app.results.read().as_ref().map(|results| headline(results, is_checking, is_outdated.get()))
    };
    let rows = move || {
        let findings = findings.get().unwrap_or_default();
        let first_failed = findings.iter().position(|finding| finding.verdict.status == exercise::Status::Failed);
        let row = |(index, finding): (usize, Finding)| {
            let (has_input, kept) = (!finding.input.is_empty() || !finding.args.is_empty(), finding.clone());
            let run = has_input.then(|| button("Run with this input", move || app.run_as(&kept)));
            verdicts::verdict(finding, Some(index) == first_failed, run)
        };
        findings.into_iter().enumerate().map(row).collect::<Vec<_>>()
    };
    view! {
        <div class="results" class:solved=is_solved class:outdated=is_outdated hidden=move || findings.read().is_none()>
            <div class="headline">
                <b role="status">{headline}</b>
                {move || is_solved.get().then(|| onward(app))}
            </div>
            {rows}
        </div>
    }
    .into_any()
}

fn headline(results: &Results, is_checking: bool, is_outdated: bool) -> String {
    let count = |status| results.findings.iter().filter(|finding| finding.verdict.status == status).count();
    let passed = count(exercise::Status::Passed);
    let tally = format!("{passed} of {} passed", counted(passed + count(exercise::Status::Failed), "check"));
    match results.is_complete {
        false if is_checking => "Checking…".into(),
        false => "The checking was stopped.".into(),
        true if is_outdated => format!("{tally}, before your last change."),
        true if results.is_solved() => format!("Solved: {tally}."),
        true => format!("{tally}."),
    }
}

/// What to do with a solved exercise.
fn onward(app: App) -> AnyView {
    match neighbour(app, 1) {
        Some(next) => button("Next step", move || app.open_tour(Some(next.clone()))),
        None => button("Copy a link to your solution", move || app.share()),
    }
}

/// The name of the step that is `distance` after the open one.
fn neighbour(app: App, distance: isize) -> Option<String> {
    let (steps, name) = (app.tour.steps.read(), tour::step_name(&app.workspace.read_untracked())?);
    let index = steps.iter().position(|step| step.name == name)?;
    steps.get(index.checked_add_signed(distance)?).map(|step| step.name.clone())
}

fn tour_bar(app: App) -> AnyView {
    // Without the tour, as when offline, this is an exercise like any other.
    spawn_local(async move { drop(app.tour.fetch().await) });
    let arrow = move |icon, label: &'static str, distance| {
        let to = neighbour(app, distance);
        let is_end = to.is_none();
        let go = icon_button(icon, label, move || app.open_tour(to.clone()));
        view! { <fieldset disabled=is_end>{go}</fieldset> }.into_any()
    };
    let bar = move || {
        let (steps, open) = (app.tour.steps.read(), tour::step_name(&app.workspace.read_untracked())?);
        steps.iter().find(|step| step.name == open)?;
        let option = |(index, Step { name, title, .. }): (usize, &Step)| {
            let text = format!("{}. {title}{}", index + 1, if app.tour.is_solved(name) { " ✓" } else { "" });
            view! { <option value=name.clone() selected={*name == open}>{text}</option> }.into_any()
        };
        Some(view! {
            <nav class="tour" aria-label="Tour">
                {arrow(icons::PREVIOUS, "Previous", -1)}
                <select aria-label="Step" on:change=move |event| app.open_tour(Some(event_target_value(&event)))>
                    {steps.iter().enumerate().map(option).collect::<Vec<_>>()}
                </select>
                {arrow(icons::NEXT, "Next", 1)}
                <span class="spacer"></span>
                {icon_button(icons::RESTART, "Start this step again", move || app.restart_step())}
            </nav>
        })
    };
    bar.into_any()
}
