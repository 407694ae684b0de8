//! Saved work: a workspace as versioned JSON, for the browser's storage.

use crate::{Error, Workspace};
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;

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

    /// The size limits are not applied here: work that was typed past them must still come back.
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
        match saved.workspace.validate() {
            Ok(()) | Err(Error::TooLarge) => Ok(saved),
            Err(error) => Err(error),
        }
    }
}
