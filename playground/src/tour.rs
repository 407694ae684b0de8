//! The tour: a row of exercises, fetched when it is first wanted. They are written in `playground/tour`.

use crate::state::{Notice, State};
use crate::{bridge, preferences, sharing};
use kp_workspace::Workspace;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;

/// In `localStorage`: the names of the solved steps, with blanks between them.
const SOLVED: &str = "kilopascal.tour-solved";
/// `#tour` opens the first step that is not solved, and `#tour=NAME` a certain one.
const FRAGMENT: &str = "tour";

#[wasm_bindgen(raw_module = "page-bridge")]
extern "C" {
    #[wasm_bindgen(js_name = fetchTour, catch)]
    async fn fetch_tour() -> Result<JsValue, JsValue>;
}

pub struct Tour {
    /// Empty until they are fetched.
    pub steps: RwSignal<Vec<Step>>,
    solved: RwSignal<String>,
}

#[derive(Clone)]
pub struct Step {
    pub name: String,
    pub title: String,
    starter: Workspace,
    /// An embed saves nothing, so it keeps the work on a step here.
    attempt: Option<Workspace>,
}

fn stored_solved() -> String {
    preferences::local_storage().and_then(|storage| storage.get_item(SOLVED).ok()?).unwrap_or_default()
}

/// The name of the step that `workspace` is an attempt at.
pub fn step_name(workspace: &Workspace) -> Option<String> {
    workspace.exercise.as_ref()?.tour.clone()
}

/// If `fragment` leads to the tour, the step that it names.
pub fn address(fragment: &str) -> Option<Option<String>> {
    let rest = fragment.strip_prefix('#')?.strip_prefix(FRAGMENT)?;
    if rest.is_empty() { Some(None) } else { rest.strip_prefix('=').map(|name| Some(name.to_owned())) }
}

impl Tour {
    pub fn new() -> Self {
        Self { steps: RwSignal::default(), solved: RwSignal::new(stored_solved()) }
    }

    pub fn is_solved(&self, name: &str) -> bool {
        self.solved.read().split(' ').any(|solved| solved == name)
    }

    pub fn note_solved(&self, name: String) {
        if untrack(|| self.is_solved(&name)) || !self.steps.read_untracked().iter().any(|step| step.name == name) {
            return;
        }
        self.solved.write().extend([" ", &name]);
        // Added to what is stored now, since another tab may have solved other steps.
        preferences::local_storage().map(|storage| storage.set_item(SOLVED, &format!("{} {name}", stored_solved())));
    }

    pub async fn fetch(&self) -> Result<(), String> {
        if !self.steps.read_untracked().is_empty() {
            return Ok(());
        }
        let json = fetch_tour().await.map_err(|error| bridge::error_message(&error))?.as_string().unwrap_or_default();
        let read = |line| {
            let starter = Workspace::from_json(line).ok()?;
            let title = starter.exercise.as_ref()?.title.clone();
            Some(Step { name: step_name(&starter)?, title, starter, attempt: None })
        };
        self.steps.set(json.lines().map(str::as_bytes).map(read).collect::<Option<_>>().ok_or("It is damaged.")?);
        Ok(())
    }
}

impl State {
    /// Opens the step `name`, or the first that is not solved, with the user's last work on it.
    pub fn open_tour(&'static self, name: Option<String>) {
        let generation = self.generation.get_untracked();
        spawn_local(async move {
            let step = match self.tour.fetch().await.and_then(|()| untrack(|| self.find_step(name))) {
                Ok(step) => step,
                Err(reason) => return self.notify(Notice::warning(format!("The tour cannot be opened. {reason}"))),
            };
            let saved = self.store.get_value().attempt_at(&step.starter).await;
            if self.generation.get_untracked() != generation {
                return;
            }
            match saved {
                Some(key) => self.take_up_entry(key),
                None => self.open_step(&step.name, step.attempt.unwrap_or(step.starter)),
            }
        });
    }

    /// Brings back the step's starter code. The work on it stays in the File menu.
    pub fn restart_step(&'static self) {
        let name = step_name(&self.workspace.read_untracked());
        if let Ok(step) = untrack(|| self.find_step(name)) {
            self.open_step(&step.name, step.starter);
        }
    }

    fn find_step(&self, name: Option<String>) -> Result<Step, String> {
        let steps = self.tour.steps.read();
        let found = match name {
            Some(name) => steps.iter().find(|step| step.name == name),
            None => steps.iter().find(|step| !self.tour.is_solved(&step.name)).or(steps.first()),
        };
        found.cloned().ok_or_else(|| "It has no step of that name.".into())
    }

    fn open_step(&'static self, name: &str, workspace: Workspace) {
        if self.is_embedded {
            let left = self.workspace.get_untracked();
            let mut steps = self.tour.steps.write_untracked();
            if let Some(step) = steps.iter_mut().find(|step| Some(&step.name) == step_name(&left).as_ref()) {
                step.attempt = Some(left);
            }
        }
        self.open(workspace);
        // It is saved only once it is edited; until then a reload finds it by its address.
        sharing::show_in_address_bar(Some(&format!("{FRAGMENT}={name}")));
    }
}
