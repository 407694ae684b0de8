//! The dialog in which a teacher makes an exercise. What is typed there is saved with the solution, as its draft.

use super::widgets::{button, choice, icon_button};
use super::{icons, verdicts};
use crate::authoring::{self, Outcome};
use crate::checking::Checker;
use crate::run::Status;
use crate::state::App;
use crate::{bridge, sharing};
use kp_workspace::File;
use kp_workspace::exercise::{Check, Draft, MAX_CHECKS, Role, is_suite, skeleton};
use leptos::prelude::*;
use leptos::task::spawn_local;

const TIME_LIMITS: [(u32, &str); 5] = [(1, "1 s"), (2, "2 s"), (5, "5 s"), (20, "20 s"), (60, "60 s")];

#[derive(Clone, Copy)]
struct Form {
    app: App,
    draft: RwSignal<Draft>,
    outcome: RwSignal<Option<Outcome>>,
}

impl Form {
    /// Outdates the link, and any that is being made.
    fn change(self, change: &dyn Fn(&mut Draft)) {
        self.stop();
        self.outcome.set(None);
        self.draft.update(change);
        self.save();
    }

    fn save(self) {
        self.app.edit(|workspace| workspace.draft = Some(self.draft.get_untracked()));
    }

    fn stop(self) {
        if self.app.status.get_untracked() == Status::Checking {
            self.app.stop();
        }
    }

    fn make(self) {
        let Some(checker) = Checker::begin(self.app) else { return };
        self.outcome.set(None);
        self.app.results.set(None);
        let (solution, mut draft) = (self.app.workspace.get_untracked(), self.draft.get_untracked());
        spawn_local(async move {
            if let Some(outcome) = authoring::make(checker, &solution, &mut draft).await {
                self.draft.set(draft);
                self.save();
                self.outcome.set(Some(outcome));
                request_animation_frame(|| bridge::reveal(".authoring .outcome"));
            }
            checker.end();
        });
    }

    /// A text field of `rows` lines, for the part of the draft that `part` picks.
    fn field(self, label: String, hint: &'static str, rows: u8, part: Part) -> AnyView {
        let text = self.draft.try_update_untracked(|draft| part(draft).cloned()).flatten().unwrap_or_default();
        let take = move |event: web_sys::Event| {
            self.change(&|draft| part(draft).into_iter().for_each(|text| *text = event_target_value(&event)));
        };
        let control = match rows {
            1 => view! { <input type="text" placeholder=hint prop:value=text /> }.into_any(),
            _ => view! { <textarea rows=rows placeholder=hint prop:value=text></textarea> }.into_any(),
        };
        view! { <label class="field" on:input=take>{label} {control}</label> }.into_any()
    }
}

type Part = Box<dyn Fn(&mut Draft) -> Option<&mut String>>;

pub fn exercise_dialog(app: App) -> AnyView {
    let solution = app.workspace.get_untracked();
    let form = Form { app, draft: RwSignal::new(Draft::of(&solution)), outcome: RwSignal::default() };
    on_cleanup(move || form.stop());
    let is_busy = move || *app.status.read() == Status::Checking;
    let seconds = form.draft.read_untracked().exercise(&solution).time_limit();
    let chosen = TIME_LIMITS.iter().position(|(limit, _)| *limit >= seconds).unwrap_or_default();
    let files: Vec<AnyView> = solution.files.into_iter().map(|file| file_row(form, file)).collect();
    view! {
        <div class="authoring">
            <h2 id="dialog-title">"Make an exercise"</h2>
            <div class="fields">
                <p>"The open program is the solution. Pupils get a link with the task and the checks, which leaves it out."</p>
                <div class="prose">
                    {form.field("Title".into(), "", 1, Box::new(|draft| Some(&mut draft.title)))}
                    {form.field("Task".into(), "Plain text", 5, Box::new(|draft| Some(&mut draft.task)))}
                </div>
                <div autocapitalize="off" spellcheck="false">
                    <h3>"Checks"</h3>
                    {checks(form)}
                    {choice("Time for each check", TIME_LIMITS.map(|(_, label)| label).into(), chosen, move |index| {
                        form.change(&|draft| draft.seconds = Some(TIME_LIMITS[index].0));
                    })}
                    <h3>"What pupils get"</h3>
                    {files}
                </div>
                <div class="outcome" role="status">{move || form.outcome.get().map(outcome)}</div>
            </div>
            <div class="buttons">
                {button("Close", move || app.dialog.set(None))}
                <button type="button" class="primary" aria-busy=move || is_busy().to_string()
                    on:click=move |_| form.make()>
                    {move || if is_busy() { "Recording…" } else { "Record and make the link" }}
                </button>
            </div>
        </div>
    }
    .into_any()
}

fn checks(form: Form) -> AnyView {
    let count = Memo::new(move |_| form.draft.read().checks.len());
    let add = move || {
        if count.get_untracked() < MAX_CHECKS {
            form.change(&|draft| draft.checks.push(Check::default()));
        }
    };
    let has_args = {
        let workspace = form.app.workspace.read_untracked();
        !workspace.args.is_empty() || form.draft.read_untracked().checks.iter().any(|check| !check.args.is_empty())
    };
    // Keyed by the count too, since the rows after a removed one show other checks.
    let rows = move || (0..count.get()).map(|index| (index, count.get())).collect::<Vec<_>>();
    view! {
        <For each=rows key=|key| *key children=move |(index, _)| check_row(form, index, has_args) />
        <div class="add">
            {button("Add a check", add)}
            <small>"For FPCUnit checks, have a unit in the workspace that registers its tests."</small>
        </div>
    }
    .into_any()
}

fn check_row(form: Form, index: usize, has_args: bool) -> AnyView {
    let number = index + 1;
    let output = move || form.draft.read().checks.get(index).map(|check| check.output.clone()).unwrap_or_default();
    // Whatever is typed for a check outdates what was recorded for it.
    let forget = move |_| form.draft.write().checks.get_mut(index).into_iter().for_each(|check| check.output.clear());
    let input: Part = Box::new(move |draft| Some(&mut draft.checks.get_mut(index)?.input));
    let args: Part = Box::new(move |draft| Some(&mut draft.checks.get_mut(index)?.args));
    let remove = move || form.change(&|draft| drop(draft.checks.remove(index)));
    view! {
        <div class="check-row" on:input=forget>
            <div>
                {form.field(format!("Input {number}"), "None", 2, input)}
                {has_args.then(|| form.field(format!("Arguments {number}"), "None", 1, args))}
            </div>
            <label class="field">
                {format!("Output {number}")}
                <textarea readonly rows="2" placeholder="Recorded from your solution" prop:value=output></textarea>
            </label>
            {icon_button(icons::CLOSE, format!("Remove check {number}"), remove)}
        </div>
    }
    .into_any()
}

fn file_row(form: Form, file: File) -> AnyView {
    let workspace = form.app.workspace;
    let file = StoredValue::new(file);
    let name = move || file.read_value().name.clone();
    let role = Memo::new(move |_| form.draft.read().role(&workspace.read_untracked(), &file.read_value()));
    let set = move |role: Role| form.change(&|draft| draft.set_role(&name(), role.clone()));
    let starter = move || if let Role::Starter(text) = role.get() { Some(text) } else { None };
    let typed = StoredValue::new(untrack(starter).unwrap_or_else(|| skeleton(&file.read_value())));
    let set_starter = move |text: String| {
        typed.set_value(text.clone());
        set(Role::Starter(text));
    };
    let given = if is_suite(&file.read_value()) { "These tests, as checks" } else { "The file as it is" };
    let offers = [("starter", "Starter code"), ("given", given), ("nothing", "Nothing")];
    let is_offered = |(value, _): &(&str, _)| match *value {
        "starter" => file.read_value().is_pascal() || untrack(starter).is_some(),
        "nothing" => name() != workspace.read_untracked().main,
        _ => true,
    };
    let chosen = match role.get_untracked() {
        Role::Starter(_) => "starter",
        Role::Given => "given",
        Role::LeftOut => "nothing",
    };
    let option = |(value, text)| view! { <option value=value selected=value == chosen>{text}</option> }.into_any();
    let choose = move |event: web_sys::Event| match event_target_value(&event).as_str() {
        "starter" => set(Role::Starter(typed.get_value())),
        "given" => set(Role::Given),
        _ => set(Role::LeftOut),
    };
    let copy = move || bridge::decode(&file.read_value().content).into_iter().for_each(|own| set_starter(own.text));
    view! {
        <label class="choice">
            <code>{name()}</code>
            <select aria-label=name() on:change=choose>
                {offers.into_iter().filter(is_offered).map(option).collect::<Vec<_>>()}
            </select>
        </label>
        <div class="field starter" hidden=move || starter().is_none()>
            <textarea rows="7" wrap="off" aria-label=format!("Starter code for {}", name())
                prop:value=move || starter().unwrap_or_default()
                on:input=move |event| set_starter(event_target_value(&event))></textarea>
            {button("Copy my code here, to cut it down", copy)}
        </div>
    }
    .into_any()
}

fn outcome(outcome: Outcome) -> AnyView {
    let (fragment, caution) = match outcome {
        Outcome::Made { fragment, caution } => (fragment, caution),
        Outcome::Refused { reason, finding } => {
            let finding = finding.map(|finding| verdicts::verdict(finding, true, None));
            return view! { <p class="refusal">{reason}</p> {finding} }.into_any();
        }
    };
    let (link, snippet) = (sharing::link_to(&fragment), sharing::embed_snippet(&fragment));
    let select_all = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    // The page's notices lie behind the dialog.
    let said = RwSignal::new("");
    let copy = |label, text: String| {
        button(label, move || {
            let text = text.clone();
            spawn_local(async move {
                let is_copied = bridge::copy_text(&text).await.is_ok();
                said.try_set(if is_copied { "Copied." } else { "The browser refused. Copy the link by hand." });
            });
        })
    };
    view! {
        {caution.map(|text| view! { <p class="caution">{text}</p> })}
        <label class="field">
            "The link for pupils"
            <input type="text" readonly prop:value=link.clone() on:focus=select_all />
        </label>
        <div class="add">
            {copy("Copy the link", link)}
            {copy("Copy HTML to embed it", snippet)}
            {button("Try it", move || sharing::open_in_new_tab(&fragment))}
            <small>{said}</small>
        </div>
    }
    .into_any()
}
