//! Source text as people save it, and the lines and columns in it.
//!
//! UTF-16 becomes UTF-8 and a byte order mark is dropped. All other bytes are kept, because a string literal in a
//! DOS or Windows code page must reach the program unchanged. Lines end with LF, CRLF or CR.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use crate::{FileId, Span};

const END_OF_FILE_MARK: u8 = 0x1a;

#[derive(Debug)]
pub struct Source {
    pub id: FileId,
    pub path: String,
    /// The bytes that spans count.
    pub text: Vec<u8>,
    /// The file began with a byte order mark, which acts as `{$codepage utf8}`.
    pub marked_unicode: bool,
    line_starts: OnceLock<Vec<u32>>,
}

/// Everything is counted from 1. `column` counts characters, and `utf16_column` what editors count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
    pub utf16_column: u32,
}

impl Source {
    pub fn new(path: &str, bytes: Vec<u8>) -> Source {
        let (mut text, marked_unicode) = match bytes[..] {
            [0xef, 0xbb, 0xbf, ..] => (bytes[3..].to_vec(), true),
            [0xff, 0xfe, ..] => (from_utf16(&bytes[2..], u16::from_le_bytes), true),
            [0xfe, 0xff, ..] => (from_utf16(&bytes[2..], u16::from_be_bytes), true),
            [1..=255, 0, 1..=255, 0, ..] => (from_utf16(&bytes, u16::from_le_bytes), true),
            [0, 1..=255, 0, 1..=255, ..] => (from_utf16(&bytes, u16::from_be_bytes), true),
            _ => (bytes, false),
        };
        while text.pop_if(|byte| *byte == END_OF_FILE_MARK).is_some() {}
        Source { id: FileId::of(path), path: path.to_owned(), text, marked_unicode, line_starts: OnceLock::new() }
    }

    /// However `.` and `..` are written in it.
    pub fn has_path(&self, path: &str) -> bool {
        crate::join_path("", &self.path) == crate::join_path("", path)
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let ends_line = |index: &usize| match self.text[*index] {
                b'\r' => self.text.get(index + 1) != Some(&b'\n'),
                byte => byte == b'\n',
            };
            std::iter::once(0).chain((0..self.text.len()).filter(ends_line).map(|index| index as u32 + 1)).collect()
        })
    }

    pub fn line_count(&self) -> u32 {
        self.line_starts().len() as u32
    }

    pub fn line_start(&self, line: u32) -> u32 {
        self.line_starts().get(line.saturating_sub(1) as usize).copied().unwrap_or(self.text.len() as u32)
    }

    /// The bytes of a line, without its ending.
    pub fn line_bytes(&self, line: u32) -> &[u8] {
        let bytes = &self.text[self.line_start(line) as usize..self.line_start(line.saturating_add(1)) as usize];
        let bytes = bytes.strip_suffix(b"\n").unwrap_or(bytes);
        bytes.strip_suffix(b"\r").unwrap_or(bytes)
    }

    pub fn line_text(&self, line: u32) -> Cow<'_, str> {
        decode_text(self.line_bytes(line))
    }

    pub fn position(&self, offset: u32) -> Position {
        let offset = offset.min(self.text.len() as u32);
        let line = self.line_starts().partition_point(|start| *start <= offset) as u32;
        let before = decode_text(&self.text[self.line_start(line) as usize..offset as usize]);
        let column = before.chars().count() as u32 + 1;
        Position { line, column, utf16_column: before.encode_utf16().count() as u32 + 1 }
    }

    /// The offset of an editor's cursor, which is held within its line.
    pub fn offset(&self, line: u32, utf16_column: u32) -> u32 {
        let bytes = self.line_bytes(line);
        let wanted = utf16_column.saturating_sub(1) as usize;
        let mut units = 0;
        let within = match std::str::from_utf8(bytes) {
            Ok(text) => text.char_indices().find_map(|(index, character)| {
                units += character.len_utf16();
                (units > wanted).then_some(index)
            }),
            Err(_) => Some(wanted.min(bytes.len())),
        };
        self.line_start(line) + within.unwrap_or(bytes.len()) as u32
    }
}

/// Not by `encoding_rs`, any use of which links all of its tables; see [`crate::CodePageTables`].
fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u8> {
    let (pairs, rest) = bytes.as_chunks();
    let units = pairs.iter().copied().map(unit).chain(rest.iter().map(|_| char::REPLACEMENT_CHARACTER as u16));
    String::from_utf16_lossy(&units.collect::<Vec<_>>()).into_bytes()
}

/// Source bytes for display: UTF-8 if they are that, and otherwise Windows-1252.
pub fn decode_text(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => Cow::Borrowed(text),
        Err(_) => yore::code_pages::CP1252.decode(bytes),
    }
}

/// The sources of one compilation.
#[derive(Clone, Debug, Default)]
pub struct SourceMap {
    sources: FxHashMap<FileId, Arc<Source>>,
}

impl SourceMap {
    pub fn new() -> SourceMap {
        SourceMap::default()
    }

    pub fn add(&mut self, path: &str, bytes: Vec<u8>) -> Arc<Source> {
        let source = Arc::new(Source::new(path, bytes));
        self.insert(source.clone());
        source
    }

    pub fn insert(&mut self, source: Arc<Source>) {
        self.sources.insert(source.id, source);
    }

    pub fn get(&self, file: FileId) -> Option<&Arc<Source>> {
        self.sources.get(&file)
    }

    pub fn path(&self, file: FileId) -> Option<&str> {
        self.get(file).map(|source| source.path.as_str())
    }

    /// Where a span starts.
    pub fn position(&self, span: Span) -> Option<Position> {
        self.get(span.file).map(|source| source.position(span.start))
    }

    pub fn text(&self, span: Span) -> Option<Cow<'_, str>> {
        self.get(span.file)?.text.get(span.range()).map(decode_text)
    }

    /// The sources, in no particular order.
    pub fn iter(&self) -> impl Iterator<Item = &Arc<Source>> {
        self.sources.values()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_are_dropped_and_utf16_is_converted() {
        assert_eq!(Source::new("", b"\xef\xbb\xbfab\x1a".to_vec()).text, b"ab");
        assert_eq!(Source::new("", b"\xff\xfea\0\xe9\0".to_vec()).text, "aé".as_bytes());
        assert_eq!(Source::new("", b"\0a\0b".to_vec()).text, b"ab");
        assert_eq!(Source::new("", b"'\xe9'".to_vec()).text, b"'\xe9'");
    }

    #[test]
    fn columns_count_characters_after_any_line_ending() {
        let source = Source::new("", "a\rb\r\né😀x".into());
        assert_eq!(source.position(11), Position { line: 3, column: 3, utf16_column: 4 });
        assert_eq!(source.offset(3, 4), 11);
        assert_eq!(source.line_text(2), "b");
    }
}
