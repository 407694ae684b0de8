//! The panes beside the editor. All stay on the page, so that a program keeps running behind another pane.

use super::widgets::{icon_button, tab, tab_list};
use super::{icons, listing, problems, task};
use crate::run::Status;
use crate::state::{App, Pane};
use kp_protocol::{Location, OutlineEntry, Query};
use leptos::{html, prelude::*};

/// Each pane with its name, which is also its element's id, and its content.
type PaneRow = (Pane, &'static str, fn(App) -> AnyView);

const PANES: [PaneRow; 6] = [
    (Pane::Task, "Task", task::task),
    (Pane::Terminal, "Terminal", terminal),
    (Pane::Input, "Input", input),
    (Pane::Problems, "Problems", problems::problems),
    (Pane::Outline, "Outline", outline),
    (Pane::Code, "Code", listing::listing),
];

/// Keys that a touch keyboard lacks: the label, the spoken name and what is sent.
const TOUCH_KEYS: [(&str, &str, &str); 7] = [
    ("Esc", "Esc", "\x1b"),
    ("←", "Left", "\x1b[D"),
    ("↑", "Up", "\x1b[A"),
    ("↓", "Down", "\x1b[B"),
    ("→", "Right", "\x1b[C"),
    ("Enter", "Enter", "\r"),
    ("EOF", "EOF, end of input", "\x04"),
];

pub fn output(app: App) -> AnyView {
    let shown = move || {
        PANES.into_iter().filter(move |(pane, ..)| !app.is_embedded || !matches!(pane, Pane::Outline | Pane::Code))
    };
    let has_task = Memo::new(move |_| app.workspace.read().exercise.is_some());
    let pane_tab = move |(pane, name, _): PaneRow| {
        let content =
            view! { {name} {move || badge(app, pane).map(|text| view! { <span class="badge">{text}</span> })} };
        tab(content.into_any(), name, Memo::new(move |_| app.pane.get() == pane), move || app.pane.set(pane))
    };
    let panel = |(pane, name, content): PaneRow| {
        let is_behind = move || app.pane.get() != pane;
        view! { <div class="pane" id=name role="tabpanel" aria-label=name class:behind=is_behind>{content(app)}</div> }
    };
    let tabs = move || shown().filter(|(pane, ..)| *pane != Pane::Task || has_task.get()).map(pane_tab).collect_view();
    let copy = move || app.with_runner(|runner| app.copy(runner.text()));
    view! {
        <section class="output" aria-label="Output">
            <div class="strip">
                {tab_list("Output", tabs.into_any())}
                <span class="spacer"></span>
                <span hidden=move || app.pane.get() != Pane::Terminal>
                    {icon_button(icons::COPY, "Copy the output", copy)}
                </span>
                {task::check_button(app)}
            </div>
            <div class="panes">{shown().map(panel).collect_view()}</div>
        </section>
    }
    .into_any()
}

fn badge(app: App, pane: Pane) -> Option<String> {
    match pane {
        Pane::Problems => Some(app.checked.read().problems.len()).filter(|count| *count > 0).map(|n| n.to_string()),
        Pane::Input => app.workspace.with(|w| !w.stdin.is_empty() || !w.args.is_empty()).then(|| "set".to_owned()),
        _ => None,
    }
}

fn terminal(app: App) -> AnyView {
    let (screen, canvas) = (NodeRef::<html::Div>::new(), NodeRef::<html::Canvas>::new());
    Effect::new(move || {
        let (Some(screen), Some(canvas)) = (screen.get(), canvas.get()) else { return };
        if app.runner.read_value().is_none() {
            app.attach_terminal(&screen, &canvas);
        }
        app.with_runner(|runner| runner.set_screen_reader_mode(app.preferences.has_screen_reader.get()));
    });
    let key = |(label, name, data): (&'static str, &'static str, &'static str)| {
        // On pressing, and without taking the focus, so that the touch keyboard stays as it is.
        let press = move |event: web_sys::PointerEvent| {
            event.prevent_default();
            app.with_runner(|runner| runner.type_keys(data));
        };
        view! { <button type="button" tabindex="-1" aria-label=name on:pointerdown=press>{label}</button> }
    };
    view! {
        <canvas node_ref=canvas hidden role="img" aria-label="The program's drawing"></canvas>
        <div class="screen"><div node_ref=screen></div></div>
        <p class="hint" hidden=move || *app.status.read() != Status::Idle>
            "Press Run" <span class="wide-only">", or " <kbd>"Ctrl"</kbd> " + " <kbd>"Enter"</kbd></span>
        </p>
        <div class="touch-keys" hidden=move || !app.status.read().is_busy()>{TOUCH_KEYS.map(key).collect_view()}</div>
    }
    .into_any()
}

fn input(app: App) -> AnyView {
    let args = Memo::new(move |_| app.workspace.read().args.clone());
    let stdin = Memo::new(move |_| app.workspace.read().stdin.clone());
    view! {
        <label class="field">
            "Arguments"
            <input type="text" autocapitalize="off" spellcheck="false" prop:value=args
                on:input=move |event| app.edit(|workspace| workspace.args = event_target_value(&event)) />
        </label>
        <label class="field tall">
            "Prepared input"
            <textarea autocapitalize="off" spellcheck="false" prop:value=stdin
                placeholder="Leave this empty to type in the terminal while the program runs."
                on:input=move |event| app.edit(|workspace| workspace.stdin = event_target_value(&event))></textarea>
        </label>
    }
    .into_any()
}

fn outline(app: App) -> AnyView {
    let symbols = RwSignal::new(Vec::<OutlineEntry>::new());
    app.keep_asking(
        move || (app.pane.get() == Pane::Outline).then_some(Query::Outline),
        move |answer| symbols.set(answer.unwrap_or_default()),
    );
    view! {
        <p class="empty" hidden=move || !symbols.read().is_empty()>"This file declares nothing."</p>
        {move || symbol_list(app, symbols.get())}
    }
    .into_any()
}

fn symbol_list(app: App, symbols: Vec<OutlineEntry>) -> AnyView {
    let row = |symbol: OutlineEntry| {
        let range = (&symbol.name_place).into();
        let go = move |_| app.go_to(Location { path: app.active.get_untracked(), range });
        view! {
            <li>
                <button type="button" class="row" on:click=go>
                    <span class="symbol">{symbol.name}</span>
                    <small>{symbol.detail}</small>
                </button>
                {(!symbol.children.is_empty()).then(|| symbol_list(app, symbol.children))}
            </li>
        }
    };
    view! { <ul class="outline">{symbols.into_iter().map(row).collect_view()}</ul> }.into_any()
}
