//! A workspace's file: a relative name and exact bytes.

use crate::{Error, MAX_FILES};
use base64::{Engine, engine::general_purpose::STANDARD};
use serde::{Deserialize, Serialize};

const MAX_NAME_LENGTH: usize = 200;

/// The content is bytes, not text, because a source in a DOS code page means something else once it is re-encoded.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "StoredFile", try_from = "StoredFile")]
pub struct File {
    pub name: String,
    pub content: Vec<u8>,
}

impl File {
    pub fn new(name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), content: content.into() }
    }

    /// Whether the name says that this is a program or a unit.
    pub fn is_source(&self) -> bool {
        self.has_extension(&["pas", "pp", "p", "lpr", "dpr"])
    }

    /// Whether the name says that this is a program, a unit or an include file.
    pub fn is_pascal(&self) -> bool {
        self.is_source() || self.has_extension(&["inc"])
    }

    /// Whether the content is `bytes`. In WebAssembly `==` would compare one byte at a time.
    pub fn holds(&self, bytes: &[u8]) -> bool {
        let ((own, own_rest), (other, other_rest)) = (self.content.as_chunks(), bytes.as_chunks());
        let same = |(own, other): (&[u8; 16], &[u8; 16])| u128::from_le_bytes(*own) == u128::from_le_bytes(*other);
        own.len() == other.len() && own.iter().zip(other).all(same) && own_rest == other_rest
    }

    /// The name without its folder.
    pub fn base_name(&self) -> &str {
        self.name.rsplit('/').next().unwrap_or_default()
    }

    /// The name without its folder and extension.
    pub fn stem(&self) -> &str {
        self.base_name().rsplit_once('.').map_or(self.base_name(), |(stem, _)| stem)
    }

    pub(crate) fn has_extension(&self, extensions: &[&str]) -> bool {
        self.name.rsplit_once('.').is_some_and(|(_, own)| extensions.iter().any(|e| own.eq_ignore_ascii_case(e)))
    }
}

/// Accepts a relative path with `/` between its parts that cannot lead out of its folder on any system.
pub fn check_name(name: &str) -> Result<(), Error> {
    let valid = name.len() <= MAX_NAME_LENGTH
        && !name.contains(|c: char| c.is_control() || c == '\\' || c == ':')
        && name.split('/').all(|part| !part.trim_matches(['.', ' ']).is_empty());
    if valid { Ok(()) } else { Err(Error::BadName(name.to_owned())) }
}

/// Accepts files that are not too many, and could be written into one folder.
pub(crate) fn check_names(files: &[File]) -> Result<(), Error> {
    if files.len() > MAX_FILES {
        return Err(Error::TooManyFiles);
    }
    for (index, file) in files.iter().enumerate() {
        check_name(&file.name)?;
        if files[..index].iter().any(|earlier| names_clash(&earlier.name, &file.name)) {
            return Err(Error::DuplicateName(file.name.clone()));
        }
    }
    Ok(())
}

/// Whether two names are the same, or one is a folder of the other.
pub(crate) fn names_clash(a: &str, b: &str) -> bool {
    a.split('/').zip(b.split('/')).all(|(a, b)| a == b)
}

/// Text stays readable, and compresses well; anything else is Base64.
#[derive(Serialize, Deserialize)]
struct StoredFile {
    name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    base64: Option<String>,
}

impl From<File> for StoredFile {
    fn from(File { name, content }: File) -> Self {
        match String::from_utf8(content) {
            Ok(text) => Self { name, text: Some(text), base64: None },
            Err(error) => Self { name, text: None, base64: Some(STANDARD.encode(error.as_bytes())) },
        }
    }
}

impl TryFrom<StoredFile> for File {
    type Error = Error;

    fn try_from(stored: StoredFile) -> Result<Self, Error> {
        let content = match (stored.text, stored.base64) {
            (Some(text), None) => text.into_bytes(),
            (None, Some(encoded)) => STANDARD.decode(encoded).map_err(|_| Error::Damaged)?,
            _ => return Err(Error::Damaged),
        };
        Ok(Self { name: stored.name, content })
    }
}
