//! The precompiled run-time library, as one bundle of bytes that is decoded piece by piece, on demand.
//!
//! A bundle is a signature, the size of its contents page, that page, and then the pieces that it points to.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use kp_base::FileId;
use kp_ir::{Item, Symbol};
use kp_model::{SharedBytes, UnitId};
use kp_sema::StoredUnits;
use serde::{Deserialize, Serialize};

/// The number changes with the layout of anything that is stored.
const SIGNATURE: &str = concat!("Kilopascal library 1, version ", env!("CARGO_PKG_VERSION"), "\n");

/// A row of a unit's index: a symbol, and the start and the end of its item.
type IndexRow = [u8; 16];

#[derive(Clone, Default, Serialize, Deserialize)]
struct Contents {
    units: Vec<StoredUnit>,
    sources: Vec<StoredSource>,
    size: usize,
}

#[derive(Clone, Serialize, Deserialize)]
struct StoredUnit {
    id: UnitId,
    declarations: Range<usize>,
    /// Rows in the order of their symbols.
    index: Range<usize>,
}

#[derive(Clone, Serialize, Deserialize)]
struct StoredSource {
    id: FileId,
    path: String,
    text: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LibraryError {
    OtherVersion,
    Damaged,
}

impl fmt::Display for LibraryError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            LibraryError::OtherVersion => "this is not a run-time library for this version of the compiler",
            LibraryError::Damaged => "the run-time library is damaged",
        })
    }
}

impl std::error::Error for LibraryError {}

/// The default has no units.
#[derive(Clone, Default)]
pub struct Library {
    contents: Contents,
    pieces: SharedBytes,
}

impl Library {
    pub fn new(bytes: Cow<'static, [u8]>) -> Result<Library, LibraryError> {
        let mut pieces = SharedBytes::new(bytes);
        pieces
            .take(SIGNATURE.len())
            .filter(|start| **start == *SIGNATURE.as_bytes())
            .ok_or(LibraryError::OtherVersion)?;
        let page = pieces.take_u32().and_then(|size| pieces.take(size));
        let contents = page.and_then(|page| postcard::from_bytes::<Contents>(&page).ok());
        let contents = contents.filter(|contents| contents.size == pieces.len()).ok_or(LibraryError::Damaged)?;
        Ok(Library { contents, pieces })
    }

    /// The path and the text of one of the library's own source files.
    pub fn source(&self, file: FileId) -> Option<(&str, &[u8])> {
        let source = self.contents.sources.iter().find(|source| source.id == file)?;
        Some((&source.path, self.pieces.get(source.text.clone())?))
    }

    fn unit(&self, id: UnitId) -> Option<&StoredUnit> {
        self.contents.units.iter().find(|unit| unit.id == id)
    }

    pub(crate) fn item(&self, symbol: Symbol) -> Option<Item> {
        let index = self.pieces.get(self.unit(kp_lower::unit_of(symbol))?.index.clone())?;
        let rows: &[IndexRow] = index.as_chunks().0;
        let row = rows.binary_search_by_key(&symbol.0, |row| u128::from_le_bytes(*row) as u64).ok()?;
        let [start, end] = [64, 96].map(|shift| (u128::from_le_bytes(rows[row]) >> shift) as u32 as usize);
        postcard::from_bytes(self.pieces.get(start..end)?).ok()
    }
}

impl StoredUnits for Library {
    fn declarations(&self, id: UnitId) -> Option<SharedBytes> {
        self.pieces.slice(self.unit(id)?.declarations.clone())
    }

    fn ids(&self) -> Vec<UnitId> {
        self.contents.units.iter().map(|unit| unit.id).collect()
    }
}

#[derive(Default)]
pub(crate) struct LibraryWriter {
    contents: Contents,
    pieces: Vec<u8>,
}

fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(value).expect("writing to memory cannot fail")
}

impl LibraryWriter {
    fn add(&mut self, piece: &[u8]) -> Range<usize> {
        self.pieces.extend_from_slice(piece);
        self.contents.size = self.pieces.len();
        self.pieces.len() - piece.len()..self.pieces.len()
    }

    /// The items come in the order of their symbols.
    pub fn add_unit<'i>(&mut self, id: UnitId, declarations: &[u8], items: impl Iterator<Item = &'i (Symbol, Item)>) {
        let mut index = Vec::new();
        for (symbol, item) in items {
            let Range { start, end } = self.add(&encode(item));
            index.extend((u128::from(symbol.0) | (start as u128) << 64 | (end as u128) << 96).to_le_bytes());
        }
        let unit = StoredUnit { id, declarations: self.add(declarations), index: self.add(&index) };
        self.contents.units.push(unit);
    }

    pub fn add_source(&mut self, path: &str, text: &[u8]) {
        let id = FileId::of(path);
        if self.contents.sources.iter().all(|source| source.id != id) {
            let source = StoredSource { id, path: path.to_owned(), text: self.add(text) };
            self.contents.sources.push(source);
        }
    }

    /// What has been added so far.
    pub fn library(&self) -> Library {
        Library { contents: self.contents.clone(), pieces: SharedBytes::new(self.pieces.clone().into()) }
    }

    pub fn finish(self) -> Vec<u8> {
        let page = encode(&self.contents);
        [SIGNATURE.as_bytes(), &(page.len() as u32).to_le_bytes(), &page, &self.pieces].concat()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn item(byte: u8) -> (Symbol, Item) {
        (Symbol(4 << 32 | u64::from(byte)), Item::Data(kp_ir::Data::constant([byte], 1)))
    }

    fn bundle() -> Vec<u8> {
        let mut writer = LibraryWriter::default();
        writer.add_unit(UnitId(4), b"declarations", [item(1), item(7)].iter());
        writer.add_source("rtl/a.pas", b"unit a;");
        writer.finish()
    }

    #[test]
    fn what_was_written_is_found() {
        let library = Library::new(bundle().into()).unwrap();
        assert_eq!(library.item(item(7).0), Some(item(7).1));
        assert_eq!(library.item(item(2).0), None);
        assert_eq!(&*library.declarations(UnitId(4)).unwrap(), b"declarations");
        assert_eq!(library.source(FileId::of("rtl/a.pas")), Some(("rtl/a.pas", &b"unit a;"[..])));
    }

    #[test]
    fn foreign_and_truncated_bundles_are_refused() {
        let whole = bundle();
        assert_eq!(Library::new(whole[1..].to_vec().into()).err(), Some(LibraryError::OtherVersion));
        for size in SIGNATURE.len()..whole.len() {
            assert_eq!(Library::new(whole[..size].to_vec().into()).err(), Some(LibraryError::Damaged));
        }
    }
}
