//! Saved work: a workspace in the versioned forms that the browser's storage holds.

use crate::{Error, File, Workspace};
use serde::{Deserialize, Serialize};
use std::hash::{DefaultHasher, Hasher};

const VERSION: u32 = 1;

/// Version 1: one JSON text in `localStorage`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Saved {
    version: u32,
    /// Milliseconds since 1970.
    pub modified: u64,
    pub workspace: Workspace,
}

impl Saved {
    pub fn new(workspace: Workspace, modified: u64) -> Self {
        Self { version: VERSION, modified, workspace }
    }

    pub fn encode(&self) -> Result<String, Error> {
        serde_json::to_string(self).map_err(|_| Error::Damaged)
    }

    pub fn decode(text: &str) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Header {
            version: u32,
        }
        let header: Header = serde_json::from_str(text).map_err(|_| Error::Damaged)?;
        if header.version > VERSION {
            return Err(Error::Newer);
        }
        let saved: Self = serde_json::from_str(text).map_err(|_| Error::Damaged)?;
        check(&saved.workspace).map(|()| saved)
    }
}

/// Version 2, in IndexedDB: all of a workspace but its files' bytes, which are stored one by one so that a change
/// writes only what it touched.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    version: u32,
    /// Milliseconds since 1970.
    pub modified: u64,
    pub title: String,
    /// The same for equal workspaces.
    pub digest: String,
    pub files: Vec<Listed>,
    /// The workspace's JSON, with no files in it.
    workspace: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Listed {
    pub name: String,
    pub digest: String,
}

impl Record {
    pub const VERSION: u32 = 2;

    pub fn split(mut workspace: Workspace, title: String, modified: u64) -> Result<(Self, Vec<File>), Error> {
        let contents = std::mem::take(&mut workspace.files);
        let listed = |file: &File| Listed { name: file.name.clone(), digest: digest(&file.content) };
        let files: Vec<Listed> = contents.iter().map(listed).collect();
        let workspace = serde_json::to_string(&workspace).map_err(|_| Error::Damaged)?;
        let whole = files.iter().fold(workspace.clone(), |text, file| text + "\n" + &file.digest + &file.name);
        let record =
            Self { version: Self::VERSION, modified, title, digest: digest(whole.as_bytes()), files, workspace };
        Ok((record, contents))
    }

    pub fn exercise(&self) -> Option<crate::exercise::Exercise> {
        Workspace::from_json(self.workspace.as_bytes()).ok()?.exercise
    }

    /// `contents` may be in any order.
    pub fn join(&self, mut contents: Vec<File>) -> Result<Workspace, Error> {
        if self.version > Self::VERSION {
            return Err(Error::Newer);
        }
        let mut workspace: Workspace = serde_json::from_str(&self.workspace).map_err(|_| Error::Damaged)?;
        for listed in &self.files {
            let index = contents.iter().position(|file| file.name == listed.name).ok_or(Error::Damaged)?;
            workspace.files.push(contents.swap_remove(index));
        }
        check(&workspace).map(|()| workspace)
    }
}

/// Digests are only compared, so a release that hashes otherwise merely writes each file once more.
fn digest(bytes: &[u8]) -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    format!("{:016x}", hasher.finish())
}

/// The size limits are not applied here: work that was typed past them must still come back.
fn check(workspace: &Workspace) -> Result<(), Error> {
    workspace.validate().or_else(|error| if error == Error::TooLarge { Ok(()) } else { Err(error) })
}
