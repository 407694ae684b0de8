//! What a .ppu file holds, and its entries. `docs/compiled-units.md` describes the format.
//!
//! Reading never panics. Declarations and code are decoded much later, piece by piece, so a checksum vouches for them.

#![allow(unexpected_cfgs, reason = "cargo-fuzz sets `fuzzing`")]

mod container;
mod listing;

use std::collections::BTreeMap;

use kp_ir::{Item, Symbol};
use kp_model::SharedBytes;
use kp_sema::{GenericHome, UnitUse};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::library::encode;
use container::{Entry, Level, read_entries, write_entry};
pub use container::{Header, PpuError};
pub use listing::Declared;
pub(crate) use listing::interface_listing;

macro_rules! kinds {
    ($($name:ident = $number:literal, $title:literal;)*) => {
        $(const $name: u8 = $number;)*

        /// `None` for a kind of entry that this version does not know.
        fn title(kind: u8) -> Option<&'static str> {
            match kind {
                $($name => Some($title),)*
                _ => None,
            }
        }
    };
}

kinds! {
    MODULE_NAME = 1, "module name";
    SOURCE_FILES = 2, "source files";
    USED_UNIT = 3, "used unit";
    GENERIC_HOME = 4, "specialised unit";
    BUILD = 5, "build";
    SOURCE_FILE = 6, "source file";
    SYMBOL = 20, "symbol";
    DESCRIPTION = 21, "description";
    MEMBER = 22, "member";
    DECLARATIONS = 40, "declarations";
    CODE = 80, "code";
    CHECKSUM = 90, "checksum";
    END_DEFINITIONS = 250, "end of definitions";
    END_SYMBOLS = 251, "end of symbols";
    END_INTERFACE = 252, "end of interface";
    END_IMPLEMENTATION = 253, "end of implementation";
    END = 255, "end of file";
}

/// A compiled unit. It serialises as its description, without the declarations and the code.
#[derive(Clone, Serialize)]
pub struct UnitFile {
    pub header: Header,
    pub name: String,
    /// The unit's source, then the files that it includes.
    pub sources: Vec<SourceFile>,
    pub uses: Vec<UnitUse>,
    pub generic_homes: Vec<GenericHome>,
    pub build: Provenance,
    /// What the interface declares, for people and tools. The compiler reads `declarations`.
    pub symbols: Vec<Declared>,
    /// The entries that the file was read from, unknown ones too.
    pub entries: Vec<Outline>,
    #[serde(skip)]
    pub(crate) declarations: SharedBytes,
    #[serde(skip)]
    pub(crate) code: BTreeMap<Symbol, SharedBytes>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SourceFile {
    pub path: String,
    pub checksum: u32,
}

/// The checksums, besides those of sources and units, that tell whether a compiled unit is up to date.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Provenance {
    pub library_checksum: u32,
    pub options_checksum: u32,
    /// Of the files on the include path that are named like the included ones, and so could take their place.
    pub namesakes_checksum: u32,
    pub implementation_checksum: u32,
    pub unit_paths: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Outline {
    pub kind: u8,
    pub title: &'static str,
    pub size: usize,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub entries: Vec<Outline>,
}

impl UnitFile {
    pub(crate) fn new(name: String, flags: u32, interface_checksum: u32) -> UnitFile {
        UnitFile {
            header: Header::new(flags, interface_checksum),
            name,
            sources: Vec::new(),
            uses: Vec::new(),
            generic_homes: Vec::new(),
            build: Provenance::default(),
            symbols: Vec::new(),
            entries: Vec::new(),
            declarations: SharedBytes::default(),
            code: BTreeMap::new(),
        }
    }

    pub fn read(bytes: Vec<u8>) -> Result<UnitFile, PpuError> {
        let mut bytes = SharedBytes::new(bytes.into());
        let header = Header::read(&mut bytes)?;
        let mut unit = UnitFile { header, ..UnitFile::new(String::new(), 0, 0) };
        unit.read_body(bytes).ok_or(PpuError::Damaged)?;
        Ok(unit)
    }

    fn read_body(&mut self, bytes: SharedBytes) -> Option<()> {
        let entries = read_entries(bytes, Level::Main)?;
        let recorded = entries.iter().find(|entry| entry.kind == CHECKSUM)?;
        let is_intact = *recorded.data == checksum(&self.header, &entries)?.to_le_bytes();
        if entries.last()?.kind != END || !(is_intact || cfg!(fuzzing)) {
            return None;
        }
        for entry in &entries {
            self.entries.push(outline(entry, nested(entry)?.iter().map(|inner| outline(inner, Vec::new())).collect()));
            let mut data = entry.data.clone();
            match entry.kind {
                MODULE_NAME => self.name = String::from_utf8(data.to_vec()).ok()?,
                SOURCE_FILES => self.sources = decode_nested(entry, SOURCE_FILE)?,
                USED_UNIT => self.uses.push(decode(&data)?),
                GENERIC_HOME => self.generic_homes.push(decode(&data)?),
                BUILD => self.build = decode(&data)?,
                DECLARATIONS => self.declarations = data,
                SYMBOL => {
                    let members = decode_nested(entry, MEMBER)?.into_iter().map(Declared::from_row).collect();
                    self.symbols
                        .push(Declared { members, ..Declared::from_row(decode_nested(entry, DESCRIPTION)?.pop()?) });
                }
                CODE => drop(self.code.insert(Symbol(u64::from_le_bytes(*data.take(8)?.first_chunk()?)), data)),
                _ => {}
            }
        }
        (!self.sources.is_empty()).then_some(())
    }

    pub(crate) fn bytes(&self) -> Vec<u8> {
        let mut body = Vec::new();
        let mut add = |kind, data: &[u8]| write_entry(&mut body, Level::Main, kind, data);
        add(MODULE_NAME, self.name.as_bytes());
        add(SOURCE_FILES, &encode_nested(SOURCE_FILE, &self.sources));
        self.uses.iter().for_each(|used| add(USED_UNIT, &encode(used)));
        self.generic_homes.iter().for_each(|home| add(GENERIC_HOME, &encode(home)));
        add(BUILD, &encode(&self.build));
        add(END_INTERFACE, &[]);
        add(DECLARATIONS, &self.declarations);
        add(END_DEFINITIONS, &[]);
        for symbol in &self.symbols {
            let members = encode_nested(MEMBER, symbol.members.iter().map(Declared::row));
            add(SYMBOL, &[encode_nested(DESCRIPTION, [symbol.row()]), members].concat());
        }
        add(END_SYMBOLS, &[]);
        self.code.iter().for_each(|(symbol, item)| add(CODE, &[&symbol.0.to_le_bytes(), &item[..]].concat()));
        add(END_IMPLEMENTATION, &[]);
        let written = read_entries(SharedBytes::new(body.clone().into()), Level::Main);
        let checksum = written.and_then(|entries| checksum(&self.header, &entries));
        write_entry(&mut body, Level::Main, CHECKSUM, &checksum.expect("entries are well formed").to_le_bytes());
        write_entry(&mut body, Level::Main, END, &[]);
        [self.header.bytes(body.len()), body].concat()
    }

    pub(crate) fn item(&self, symbol: Symbol) -> Option<Item> {
        decode(self.code.get(&symbol)?)
    }
}

/// The entries inside `entry`, if it is of a kind that has some.
fn nested(entry: &Entry) -> Option<Vec<Entry>> {
    match entry.kind {
        SOURCE_FILES | SYMBOL => read_entries(entry.data.clone(), Level::Nested),
        _ => Some(Vec::new()),
    }
}

/// Covers the header and the known entries only, so that a tool can add entries of its own.
fn checksum(header: &Header, entries: &[Entry]) -> Option<u32> {
    let mut crc = crc32fast::Hasher::new();
    crc.update(&header.bytes(0));
    for entry in entries.iter().filter(|entry| !matches!(entry.kind, CHECKSUM | END)) {
        let inner = nested(entry)?;
        let leaves = if inner.is_empty() { std::slice::from_ref(entry) } else { &inner };
        for leaf in leaves.iter().filter(|leaf| title(leaf.kind).is_some()) {
            crc.update(&[entry.kind, leaf.kind]);
            crc.update(&(leaf.data.len() as u32).to_le_bytes());
            crc.update(&leaf.data);
        }
    }
    Some(crc.finalize())
}

fn outline(entry: &Entry, entries: Vec<Outline>) -> Outline {
    Outline { kind: entry.kind, title: title(entry.kind).unwrap_or("unknown"), size: entry.data.len(), entries }
}

fn decode<T: DeserializeOwned>(data: &[u8]) -> Option<T> {
    postcard::from_bytes(data).ok()
}

fn decode_nested<T: DeserializeOwned>(entry: &Entry, kind: u8) -> Option<Vec<T>> {
    nested(entry)?.iter().filter(|inner| inner.kind == kind).map(|inner| decode(&inner.data)).collect()
}

fn encode_nested(kind: u8, values: impl IntoIterator<Item = impl Serialize>) -> Vec<u8> {
    let mut out = Vec::new();
    values.into_iter().for_each(|value| write_entry(&mut out, Level::Nested, kind, &encode(&value)));
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample() -> Vec<u8> {
        let mut unit = UnitFile::new("Shapes".into(), Header::HAS_INITIALIZATION, 0x1234_5678);
        unit.sources.push(SourceFile { path: "shapes.pas".into(), checksum: 7 });
        let declared = |name: &str| Declared::from_row((name.into(), "type".into(), String::new(), 3));
        unit.symbols.push(Declared { members: vec![declared("TCorner")], ..declared("TShape") });
        unit.code.insert(Symbol(5), SharedBytes::new(b"code"[..].into()));
        unit.bytes()
    }

    #[test]
    fn what_was_written_is_read() {
        let unit = UnitFile::read(sample()).unwrap();
        assert_eq!((unit.name.as_str(), unit.symbols[0].members[0].name.as_str()), ("Shapes", "TCorner"));
        assert_eq!(unit.bytes(), sample());
    }

    #[test]
    fn every_truncation_is_noticed() {
        let whole = sample();
        for size in 0..whole.len() {
            assert_eq!(UnitFile::read(whole[..size].to_vec()).err(), Some(PpuError::Truncated));
        }
    }

    #[test]
    fn every_flipped_bit_is_noticed() {
        for bit in 0..sample().len() * 8 {
            let mut bytes = sample();
            bytes[bit / 8] ^= 1 << (bit % 8);
            assert!(UnitFile::read(bytes).is_err(), "bit {bit}");
        }
    }
}
