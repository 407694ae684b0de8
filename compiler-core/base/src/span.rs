//! Places in source text.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::KeyHasher;

/// A hash of a file's path, so that the spans in a compiled unit mean the same in every compilation.
/// The default, zero, is no file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct FileId(pub u32);

impl FileId {
    pub fn of(path: &str) -> FileId {
        let mut hasher = KeyHasher::new();
        path.bytes().for_each(|byte| hasher.push_exact(byte));
        let hash = hasher.finish().0;
        FileId(((hash ^ (hash >> 32)) as u32).max(1))
    }
}

/// The bytes `start..end` of a decoded source. `line`, counted from 1, is the line of `start`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
    pub line: u32,
}

impl Span {
    /// From the start of this span to the end of `other`; just this span if `other` is in another file.
    #[inline]
    pub fn to(self, other: Span) -> Span {
        if self.file == other.file { Span { end: self.end.max(other.end), ..self } } else { self }
    }

    /// The empty span before the first byte.
    pub fn at_start(self) -> Span {
        Span { end: self.start, ..self }
    }

    /// The empty span after the last byte. Its `line` is still that of the start.
    pub fn at_end(self) -> Span {
        Span { start: self.end, ..self }
    }

    /// Whether a cursor at `offset` of `file` touches this span.
    pub fn touches(self, file: FileId, offset: u32) -> bool {
        self.file == file && (self.start..=self.end).contains(&offset)
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}..{}", self.line, self.start, self.end)
    }
}
