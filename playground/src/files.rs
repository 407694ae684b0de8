//! The commands on files: create, rename, delete, bring in and take out.

use crate::bridge::{self, from_js, to_js};
use crate::state::{Notice, Offer, State};
use crate::{heading, main_program};
use kp_protocol::{Location, NamedBytes};
use kp_workspace::{Error, File, MAX_BYTES, MAX_FILES, Workspace, check_name};
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde::{Deserialize, Serialize};
use web_sys::FileList;

#[derive(Serialize)]
pub struct Quota {
    files: usize,
    bytes: usize,
}

pub const QUOTA: Quota = Quota { files: MAX_FILES, bytes: MAX_BYTES };

#[derive(Deserialize)]
struct Upload {
    files: Vec<NamedBytes>,
    /// The name of the zip, if they came in one.
    archive: Option<String>,
}

impl State {
    /// Makes `change` only if the workspace is valid afterwards.
    fn try_edit(&self, change: impl FnOnce(&mut Workspace)) -> Result<(), Error> {
        let mut changed = self.workspace.get_untracked();
        change(&mut changed);
        changed.validate()?;
        self.edit(|workspace| *workspace = changed);
        Ok(())
    }

    /// A new source starts as an empty unit.
    pub fn create_file(&self, name: &str) -> Result<(), Error> {
        let mut file = File::new(name, "");
        if file.is_source() {
            file.content = format!("unit {};\n\ninterface\n\nimplementation\n\nend.\n", heading::stem(name)).into();
        }
        self.try_edit(|workspace| workspace.files.push(file))?;
        self.active.set(name.to_owned());
        Ok(())
    }

    /// After a run that failed for want of the file `name`.
    pub fn offer_to_create(&'static self, name: String) {
        if check_name(&name).is_ok() {
            let text = format!("The program looked for {name}, but there is no such file.");
            self.notify(Notice::warning(text).offering(Offer::Create(name)));
        }
    }

    pub fn create_missing_file(&'static self, name: &str) {
        self.notice.set(None);
        match self.create_file(name) {
            Err(error) if self.file(name).is_none() => self.notify(Notice::warning(error.to_string())),
            _ => self.go_to(Location::line_start(name, 1)),
        }
    }

    pub fn make_main(&self, name: String) {
        self.edit(|workspace| workspace.main = name);
    }

    pub fn rename_file(&self, old: &str, new: &str) -> Result<(), Error> {
        self.try_edit(|workspace| {
            let names = workspace.files.iter_mut().map(|file| &mut file.name).chain([&mut workspace.main]);
            names.filter(|name| *name == old).for_each(|name| new.clone_into(name));
            let lines = workspace.breakpoints.remove(old).unwrap_or_default();
            workspace.set_breakpoints(new, lines);
        })?;
        self.active.set(new.to_owned());
        Ok(())
    }

    pub fn delete_file(&self, name: &str) -> Result<(), Error> {
        self.try_edit(|workspace| {
            workspace.files.retain(|file| file.name != name);
            workspace.breakpoints.remove(name);
        })?;
        self.leave_missing_file();
        Ok(())
    }

    pub fn close_library_file(&self, name: &str) {
        self.library.update(|files| files.retain(|file| file.name != name));
        self.leave_missing_file();
    }

    pub fn leave_missing_file(&self) {
        if self.file(&self.active.get_untracked()).is_none() {
            self.active.set(self.workspace.read_untracked().main.clone());
        }
    }

    pub fn download_file(&self, name: &str) {
        if let Some(file) = self.file(name) {
            bridge::download(name.rsplit(['/', ':']).next().unwrap_or(name), &file.content);
        }
    }

    pub fn export_zip(&self) {
        let workspace = self.workspace.read_untracked();
        let files: Vec<NamedBytes> = workspace.files.iter().map(Into::into).collect();
        bridge::download_zip(&format!("{}.zip", heading::title(&workspace)), to_js(&files));
    }

    /// A zip with a program in it opens as a workspace of its own. Anything else is added to the open one.
    pub fn import(&'static self, list: FileList) {
        if list.length() == 0 {
            return;
        }
        // Called now, because a drop's list is emptied once its event is over.
        let reading = bridge::read_upload(&list, to_js(&QUOTA));
        spawn_local(async move {
            let outcome = match wasm_bindgen_futures::JsFuture::from(reading).await.map(from_js) {
                Ok(Some(upload)) => self.take_upload(upload).map_err(|error| error.to_string()),
                Ok(None) => Err("They could not be read.".to_owned()),
                Err(error) => Err(bridge::error_message(&error)),
            };
            if let Err(reason) = outcome {
                self.notify(Notice::warning(format!("The files were not opened. {reason}")));
            }
        });
    }

    fn take_upload(&'static self, upload: Upload) -> Result<(), Error> {
        let files: Vec<File> = upload.files.into_iter().map(Into::into).collect();
        let program = main_program::choose(&files, upload.archive.as_deref().map_or("", heading::stem));
        let is_project = upload.archive.is_some() && program.is_some();
        let Some(shown) = program.or(files.first()).map(|file| file.name.clone()) else { return Ok(()) };
        let current = self.workspace.get_untracked();
        let mut workspace = program.filter(|_| is_project).map_or(current.clone(), |main| Workspace::new(main.clone()));
        if let Some(program) = program {
            workspace.main.clone_from(&program.name);
        }
        let overwrites = files.iter().any(|file| current.file(&file.name).is_some_and(|old| old != file));
        files.into_iter().for_each(|file| workspace.put(file));
        workspace.validate()?;
        if is_project {
            self.take_up(workspace);
            return Ok(());
        }
        if overwrites {
            self.store.get_value().branch();
            self.notify(Notice::brief("Files were replaced. The workspace as it was is kept in the File menu."));
        }
        self.edit(|old| *old = workspace);
        self.active.set(shown);
        Ok(())
    }
}
