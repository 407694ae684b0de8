//! The precompiled run-time library, as one bundle of bytes that is decoded piece by piece, on demand.
//!
//! A bundle is a signature, the size of its contents page, that page, and then the pieces that it points to. The
//! units' declarations come together, and then the lists of their names, so that a browser can download those that a
//! program needs and little else.
//!
//! Every unit is there twice, once for each width of `Extended`. What comes out the same is stored once.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::HashMap;
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

use kp_base::{FileId, Key};
use kp_ir::{Item, Symbol};
use kp_model::{SharedBytes, UnitId};
use kp_sema::StoredUnits;
use kp_syntax::Settings;
use serde::{Deserialize, Serialize};

/// The number changes with the layout of anything that is stored.
const SIGNATURE: &str = concat!("Kilopascal library 4, version ", env!("CARGO_PKG_VERSION"), "\n");

/// A row of a unit's index: a symbol, and the start and the end of its item.
type IndexRow = [u8; 16];
/// Enough of a name's key to rule out nearly every unit that lacks the name.
type Fingerprint = [u8; 3];

fn fingerprint(key: Key) -> Fingerprint {
    let [.., a, b, c] = key.0.wrapping_mul(0x9e37_79b9_7f4a_7c15).to_le_bytes();
    [a, b, c]
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Contents {
    units: Vec<StoredUnit>,
    sources: Vec<StoredSource>,
    size: usize,
}

/// A range of the bundle that is read once.
#[derive(Clone, Serialize, Deserialize)]
struct Piece {
    range: Range<usize>,
    #[serde(skip)]
    bytes: OnceCell<Option<SharedBytes>>,
}

impl From<Range<usize>> for Piece {
    fn from(range: Range<usize>) -> Piece {
        Piece { range, bytes: OnceCell::new() }
    }
}

#[derive(Clone, Serialize, Deserialize)]
struct StoredUnit {
    id: UnitId,
    name: String,
    extended_is_double: bool,
    declarations: Piece,
    /// The fingerprints of the names in its interface, in order.
    names: Piece,
    /// Rows in the order of their symbols.
    index: Piece,
}

#[derive(Clone, Serialize, Deserialize)]
struct StoredSource {
    id: FileId,
    path: String,
    text: Piece,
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

type Reader = dyn Fn(Range<usize>) -> Option<SharedBytes>;

#[derive(Clone)]
pub struct Library {
    contents: Rc<Contents>,
    /// Where the pieces start in the bundle.
    start: usize,
    read: Rc<Reader>,
    /// Which of its two sets of units it offers.
    extended_is_double: bool,
}

/// Has no units.
impl Default for Library {
    fn default() -> Library {
        LibraryWriter::default().library()
    }
}

impl Library {
    pub fn new(bytes: Cow<'static, [u8]>) -> Result<Library, LibraryError> {
        let (size, bytes) = (bytes.len(), SharedBytes::new(bytes));
        let library = Library::open(Rc::new(move |range| bytes.slice(range)))?;
        if size.checked_sub(library.start) == Some(library.contents.size) {
            Ok(library)
        } else {
            Err(LibraryError::Damaged)
        }
    }

    /// A library that asks `read` for ranges of its bundle as it needs them.
    pub fn on_demand(read: impl Fn(Range<usize>) -> Option<Vec<u8>> + 'static) -> Result<Library, LibraryError> {
        Library::open(Rc::new(move |range| Some(SharedBytes::new(read(range)?.into()))))
    }

    fn open(read: Rc<Reader>) -> Result<Library, LibraryError> {
        read(0..SIGNATURE.len()).filter(|start| **start == *SIGNATURE.as_bytes()).ok_or(LibraryError::OtherVersion)?;
        let page_start = SIGNATURE.len() + size_of::<u32>();
        let size = read(SIGNATURE.len()..page_start).and_then(|mut bytes| bytes.take_u32());
        let start = size.and_then(|size| page_start.checked_add(size)).ok_or(LibraryError::Damaged)?;
        let contents = read(page_start..start).and_then(|page| postcard::from_bytes(&page).ok());
        Ok(Library {
            contents: Rc::new(contents.ok_or(LibraryError::Damaged)?),
            start,
            read,
            extended_is_double: false,
        })
    }

    /// The units that suit these settings.
    pub(crate) fn matching(&self, settings: &Settings) -> Library {
        Library { extended_is_double: settings.extended_is_double, ..self.clone() }
    }

    fn units(&self) -> impl Iterator<Item = &StoredUnit> {
        self.contents.units.iter().filter(|unit| unit.extended_is_double == self.extended_is_double)
    }

    fn range(&self, Range { start, end }: Range<usize>) -> Option<SharedBytes> {
        (self.read)(self.start.checked_add(start)?..self.start.checked_add(end)?)
    }

    fn piece<'a>(&self, piece: &'a Piece) -> Option<&'a SharedBytes> {
        piece.bytes.get_or_init(|| self.range(piece.range.clone())).as_ref()
    }

    /// The path and the text of one of the library's own source files.
    pub fn source(&self, file: FileId) -> Option<(&str, &[u8])> {
        let source = self.stored_source(file)?;
        Some((&source.path, self.piece(&source.text)?))
    }

    pub(crate) fn source_path(&self, file: FileId) -> Option<&str> {
        Some(&self.stored_source(file)?.path)
    }

    fn stored_source(&self, file: FileId) -> Option<&StoredSource> {
        self.contents.sources.iter().find(|source| source.id == file)
    }

    /// Changes with anything in the library, and so with nearly any change to the compiler that made it.
    pub(crate) fn checksum(&self) -> u32 {
        self.range(0..self.contents.size).map_or(0, |pieces| crc32fast::hash(&pieces))
    }

    fn unit(&self, id: UnitId) -> Option<&StoredUnit> {
        self.units().find(|unit| unit.id == id)
    }

    pub(crate) fn item(&self, symbol: Symbol) -> Option<Item> {
        let index = self.piece(&self.unit(kp_lower::unit_of(symbol))?.index)?;
        let rows: &[IndexRow] = index.as_chunks().0;
        let row = rows.binary_search_by_key(&symbol.0, |row| u128::from_le_bytes(*row) as u64).ok()?;
        let [start, end] = [64, 96].map(|shift| (u128::from_le_bytes(rows[row]) >> shift) as u32 as usize);
        postcard::from_bytes(&self.range(start..end)?).ok()
    }
}

impl StoredUnits for Library {
    fn declarations(&self, id: UnitId) -> Option<SharedBytes> {
        self.piece(&self.unit(id)?.declarations).cloned()
    }

    fn ids(&self) -> Vec<UnitId> {
        self.units().map(|unit| unit.id).collect()
    }

    fn unit_names(&self) -> Vec<&str> {
        self.units().map(|unit| unit.name.as_str()).collect()
    }

    fn may_declare(&self, id: UnitId, keys: &[Key]) -> bool {
        let names = self.unit(id).and_then(|unit| self.piece(&unit.names));
        names.is_some_and(|names| keys.iter().any(|&key| names.as_chunks().0.binary_search(&fingerprint(key)).is_ok()))
    }
}

#[derive(Default)]
pub(crate) struct LibraryWriter {
    contents: Contents,
    pieces: Vec<u8>,
    declarations: Vec<u8>,
    names: Vec<u8>,
    /// Where each encoded item lies in `pieces`, and each unit in `declarations`.
    known_items: Places,
    known_declarations: Places,
    /// Which set the units that are added belong to.
    pub extended_is_double: bool,
}

/// A unit's name, and the keys of the names in its interface.
pub(crate) struct Names<'a>(pub &'a str, pub Vec<Key>);

pub(crate) fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(value).expect("writing to memory cannot fail")
}

fn append(bytes: &mut Vec<u8>, more: &[u8]) -> Range<usize> {
    bytes.extend_from_slice(more);
    bytes.len() - more.len()..bytes.len()
}

type Places = HashMap<Vec<u8>, Range<usize>>;

fn append_once(bytes: &mut Vec<u8>, more: Vec<u8>, known: &mut Places) -> Range<usize> {
    known.entry(more).or_insert_with_key(|more| append(bytes, more)).clone()
}

impl LibraryWriter {
    fn add(&mut self, piece: &[u8]) -> Piece {
        append(&mut self.pieces, piece).into()
    }

    /// The items come in the order of their symbols.
    pub fn add_unit<'i>(
        &mut self,
        id: UnitId,
        Names(name, keys): Names,
        declarations: &[u8],
        items: impl Iterator<Item = &'i (Symbol, Item)>,
    ) {
        let mut index = Vec::new();
        for (symbol, item) in items {
            let Range { start, end } = append_once(&mut self.pieces, encode(item), &mut self.known_items);
            index.extend((u128::from(symbol.0) | (start as u128) << 64 | (end as u128) << 96).to_le_bytes());
        }
        let mut fingerprints: Vec<_> = keys.into_iter().map(fingerprint).collect();
        fingerprints.sort_unstable();
        let unit = StoredUnit {
            id,
            name: name.to_owned(),
            names: append(&mut self.names, fingerprints.as_flattened()).into(),
            extended_is_double: self.extended_is_double,
            declarations: append_once(&mut self.declarations, declarations.to_vec(), &mut self.known_declarations)
                .into(),
            index: self.add(&index),
        };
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
        let pieces = SharedBytes::new([&self.pieces[..], &self.declarations, &self.names].concat().into());
        let read = Rc::new(move |range| pieces.slice(range));
        Library { contents: Rc::new(self.contents()), start: 0, read, extended_is_double: self.extended_is_double }
    }

    pub fn finish(self) -> Vec<u8> {
        let page = encode(&self.contents());
        [SIGNATURE.as_bytes(), &(page.len() as u32).to_le_bytes(), &page, &self.pieces, &self.declarations, &self.names]
            .concat()
    }

    /// With the declarations and the names placed after the other pieces.
    fn contents(&self) -> Contents {
        let (declarations, names) = (self.pieces.len(), self.pieces.len() + self.declarations.len());
        let mut contents = Contents { size: names + self.names.len(), ..self.contents.clone() };
        for unit in &mut contents.units {
            for (Piece { range, .. }, offset) in [(&mut unit.declarations, declarations), (&mut unit.names, names)] {
                *range = offset + range.start..offset + range.end;
            }
        }
        contents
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
        writer.add_unit(
            UnitId(4),
            Names("A", ["One", "Two", "Six"].map(Key::of).into()),
            b"declarations",
            [item(1), item(7)].iter(),
        );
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
    fn declarations_are_read_without_the_rest() {
        let whole = bundle();
        let read = move |range| whole.get(range).map(<[u8]>::to_vec).filter(|bytes| !bytes.ends_with(b"unit a;"));
        let library = Library::on_demand(read).unwrap();
        assert_eq!(&*library.declarations(UnitId(4)).unwrap(), b"declarations");
        assert_eq!(library.source_path(FileId::of("rtl/a.pas")), Some("rtl/a.pas"));
        assert_eq!(library.source(FileId::of("rtl/a.pas")), None);
    }

    #[test]
    fn names_are_known_without_the_declarations() {
        let whole = bundle();
        let read = move |range| whole.get(range).map(<[u8]>::to_vec).filter(|bytes| bytes != b"declarations");
        let library = Library::on_demand(read).unwrap();
        assert_eq!(library.unit_names(), ["A"]);
        let found = ["one", "TWO", "Six", "Ten"].map(|name| library.may_declare(UnitId(4), &[Key::of(name)]));
        assert_eq!(found, [true, true, true, false]);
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
