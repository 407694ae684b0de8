//! What the page shows, and the two ways in which the workspace changes: it is edited, or another is opened.

use crate::bridge::Runner;
use crate::checking::Results;
use crate::compiler::Compiler;
use crate::debugging::Debugging;
use crate::preferences::Preferences;
use crate::run::Status;
use crate::store::{LastWork, Store};
use crate::tour::Tour;
use crate::{examples, sharing};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use kp_protocol::{Checked, Location, Position};
use kp_workspace::{File, Workspace};
use leptos::prelude::*;
use std::rc::Rc;

const BRIEF_NOTICE_MILLISECONDS: u32 = 7000;

/// The state lives as long as the page, so every closure can hold it.
pub type App = &'static State;

pub struct State {
    /// Shown in a frame on another site: reduced, and saving nothing.
    pub is_embedded: bool,
    pub workspace: RwSignal<Workspace>,
    /// Counts the workspaces that were opened, so that what belongs to an earlier one can be told apart.
    pub generation: RwSignal<u32>,
    /// The library's sources that were opened, by their paths with `LIBRARY_PREFIX`.
    pub library: RwSignal<Vec<File>>,
    /// The name of the file in the editor.
    pub active: RwSignal<String>,
    pub cursor: RwSignal<Position>,
    /// Asks the editor to move its cursor here and take the focus.
    pub jump: RwSignal<Option<Location>>,
    pub checked: RwSignal<Checked>,
    pub status: RwSignal<Status>,
    pub debugging: Debugging,
    pub results: RwSignal<Option<Results>>,
    pub tour: Tour,
    pub pane: RwSignal<Pane>,
    pub notice: RwSignal<Option<Notice>>,
    pub dialog: RwSignal<Option<Dialog>>,
    /// Some work exists only in this tab's memory.
    pub is_unsaved: RwSignal<bool>,
    pub preferences: Preferences,
    pub store: StoredValue<Store, LocalStorage>,
    pub compiler: StoredValue<Rc<Compiler>, LocalStorage>,
    /// Present once the terminal is on the page.
    pub runner: StoredValue<Option<Runner>, LocalStorage>,
    /// Counts Runs and Stops, so that a run that was overtaken does not report.
    pub run_number: StoredValue<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Task,
    Terminal,
    Input,
    Problems,
    Outline,
    Code,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Dialog {
    Exercise,
    NewFile,
    Rename(String),
    Delete(String),
    /// Holds the link's fragment.
    Share(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub text: String,
    pub is_warning: bool,
    pub offer: Option<Offer>,
    is_brief: bool,
}

/// A button on a notice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Offer {
    Update,
    /// Holds the link's fragment.
    Embed(String),
    /// Holds the key of saved work on the open exercise.
    Resume(String),
    /// Holds the name of a file that the program looked for.
    Create(String),
}

impl Notice {
    pub fn lasting(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_warning: false, offer: None, is_brief: false }
    }

    pub fn brief(text: impl Into<String>) -> Self {
        Self { is_brief: true, ..Self::lasting(text) }
    }

    pub fn warning(text: impl Into<String>) -> Self {
        Self { is_warning: true, ..Self::lasting(text) }
    }

    pub fn offering(self, offer: Offer) -> Self {
        Self { offer: Some(offer), ..self }
    }
}

impl State {
    pub fn leak(store: Store) -> App {
        let is_embedded = sharing::is_embedded();
        let workspace = examples::first_program();
        Box::leak(Box::new(Self {
            is_embedded,
            active: RwSignal::new(workspace.main.clone()),
            workspace: RwSignal::new(workspace),
            generation: RwSignal::new(0),
            library: RwSignal::default(),
            cursor: RwSignal::new(Position { line_number: 1, column: 1 }),
            jump: RwSignal::default(),
            checked: RwSignal::default(),
            status: RwSignal::new(Status::Idle),
            debugging: Debugging::default(),
            results: RwSignal::default(),
            tour: Tour::new(),
            pane: RwSignal::new(Pane::Terminal),
            notice: RwSignal::default(),
            dialog: RwSignal::default(),
            is_unsaved: RwSignal::new(false),
            preferences: Preferences::load(),
            store: StoredValue::new_local(store),
            compiler: StoredValue::new_local(Rc::new(Compiler::start())),
            runner: StoredValue::new_local(None),
            run_number: StoredValue::new(0),
        }))
    }

    /// Shows the link in the address bar or else the user's last work, and starts to watch both.
    pub fn open_at_start(&'static self, last_work: LastWork) {
        self.keep_saving();
        self.open_last_work(last_work);
        self.open_link();
        EventListener::new(&window(), "hashchange", move |_| self.follow_address()).forget();
    }

    /// Replaces the workspace. The old one stays saved; the new one is saved once it is edited.
    pub fn open(&'static self, workspace: Workspace) {
        self.open_from(None, workspace);
    }

    /// `entry` is the key of the saved work that `workspace` was read from.
    pub fn open_from(&'static self, entry: Option<&str>, workspace: Workspace) {
        self.store.get_value().switch_to(&workspace, entry);
        self.clear_run();
        self.library.set(Vec::new());
        self.checked.set(Checked::default());
        self.jump.set(None);
        self.active.set(workspace.main.clone());
        self.workspace.set(workspace);
        self.generation.update(|generation| *generation += 1);
    }

    /// Opens a workspace as the user's own, which a reload brings back.
    pub fn take_up(&'static self, workspace: Workspace) {
        self.take_up_from(None, workspace);
    }

    pub fn take_up_from(&'static self, entry: Option<&str>, workspace: Workspace) {
        self.open_from(entry, workspace);
        self.pane.set(Pane::Terminal);
        self.save();
    }

    pub fn edit(&self, change: impl FnOnce(&mut Workspace)) {
        self.workspace.update(change);
        // The line of the last run's error may have moved.
        self.status.maybe_update(|status| status.take_fault().is_some());
        self.save();
    }

    fn save(&self) {
        if self.is_embedded {
            return;
        }
        // The link no longer says what is on the page, and a reload must bring back the edited work.
        sharing::show_in_address_bar(None);
        self.store.read_value().save();
    }

    /// A file of the workspace or of the library. Reading it subscribes to nothing.
    pub fn file(&self, name: &str) -> Option<File> {
        let in_library = || self.library.read_untracked().iter().find(|file| file.name == name).cloned();
        self.workspace.read_untracked().file(name).cloned().or_else(in_library)
    }

    pub fn notify(&'static self, notice: Notice) {
        self.notice.set(Some(notice.clone()));
        if notice.is_brief {
            let expire = move || self.notice.update(|shown| drop(shown.take_if(|shown| *shown == notice)));
            Timeout::new(BRIEF_NOTICE_MILLISECONDS, expire).forget();
        }
    }
}
