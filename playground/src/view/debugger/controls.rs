//! The debugger's buttons and keys, and the line that says why the program is paused.

use crate::run::Status;
use crate::state::App;
use crate::view::icons::{self, Icon};
use crate::view::widgets::icon_button;
use gloo::utils::document;
use kp_debug::protocol::{Motion, Reason};
use leptos::prelude::*;
use web_sys::KeyboardEvent;

/// Each with its name and its keys, which are those of Turbo Pascal and Lazarus where they have any.
const STEPS: [(Motion, Icon, &str, &str); 5] = [
    (Motion::Over, icons::STEP_OVER, "Step over", "F8"),
    (Motion::Into, icons::STEP_INTO, "Step into", "F7"),
    (Motion::Out, icons::STEP_OUT, "Step out", "Shift+F8"),
    (Motion::Back, icons::STEP_BACK, "Step back", "Shift+F7"),
    (Motion::BackToBreakpoint, icons::RUN_BACK, "Run back", "Shift+F9"),
];

/// Tells whether the key was the debugger's. A program that is running keeps those that are typed in its terminal.
pub fn shortcut(app: App, event: &KeyboardEvent, key: &str) -> bool {
    let keys = format!("{}{key}", if event.shift_key() { "Shift+" } else { "" });
    let is_in_terminal = || document().query_selector("#Terminal:focus-within").is_ok_and(|found| found.is_some());
    let (is_on, is_running) = untrack(|| (app.debugging.is_on(), app.status.read().is_busy() && !app.is_paused()));
    let step = STEPS.iter().find(|step| step.3 == keys).filter(|_| is_on);
    match (event.ctrl_key() || event.meta_key(), keys.as_str(), step) {
        _ if is_running && is_in_terminal() => return false,
        (true, "b", _) => app.toggle_breakpoint(app.cursor.get_untracked().line_number),
        (false, "F9", _) => app.debug_or_pause(),
        (false, _, Some(&(motion, ..))) => app.go(motion),
        _ => return false,
    }
    true
}

pub fn controls(app: App) -> AnyView {
    // Not `disabled`, which would lose the focus at each step.
    let step = |(motion, icon, name, keys): (Motion, Icon, &'static str, &'static str)| {
        let goes_back = matches!(motion, Motion::Back | Motion::BackToBreakpoint);
        let is_at_start = move || app.debugging.snapshot.read().as_ref().is_none_or(|it| !it.can_go_back);
        view! {
            {(motion == Motion::Back).then(|| view! { <span class="divider"></span> })}
            <button type="button" class="quiet" aria-label=name aria-keyshortcuts=keys title=format!("{name} ({keys})")
                aria-disabled=move || (!app.is_paused() || (goes_back && is_at_start())).to_string()
                on:click=move |_| app.go(motion)>
                {icon.view()}
                <span class="label">{name}</span>
            </button>
        }
    };
    let action = move || if app.is_paused() { "Continue" } else { "Pause" };
    view! {
        <div class="strip controls">
            <button type="button" class="resume" aria-label=action aria-keyshortcuts="F9"
                title=move || format!("{} (F9)", action()) on:click=move |_| app.debug_or_pause()>
                {move || if app.is_paused() { icons::RUN } else { icons::PAUSE }.view()}
                <span class="label">{action}</span>
            </button>
            {STEPS.map(step).collect_view()}
            {icon_button(icons::RESTART, "Restart", move || app.debug())}
            {state(app)}
        </div>
    }
    .into_any()
}

fn state(app: App) -> AnyView {
    let reason = Memo::new(move |_| {
        let snapshot = app.debugging.snapshot.read();
        snapshot
            .as_ref()
            .filter(|_| app.is_paused())
            .map(|it| (it.reason.clone(), it.frames.first().map(|it| it.place.clone())))
    });
    let text = move || match reason.get() {
        None if *app.status.read() == Status::WaitingForInput => "Waiting for input in the terminal".to_owned(),
        None => String::new(),
        Some((Reason::Error(message), _)) => message,
        Some((reason, place)) => {
            let place = place.map(|place| format!(" at {}:{}", place.path, place.start.0)).unwrap_or_default();
            format!("{}{place}", if reason == Reason::Breakpoint { "Breakpoint" } else { "Paused" })
        }
    };
    view! {
        <p class="state" role="status" class:error=move || matches!(*reason.read(), Some((Reason::Error(_), _))) title=text>
            {text}
        </p>
        <p class="outdated" hidden=move || !app.is_debugging_old_code()>"Restart to debug your changes"</p>
    }
    .into_any()
}
