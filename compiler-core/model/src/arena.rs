//! A unit's table of one kind of entry: either being built, or stored and decoded on first use.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::{Deref, Range};
use std::rc::Rc;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::checksum::Checksum;

/// A part of a buffer that is shared without copying.
#[derive(Clone, Default)]
pub struct SharedBytes {
    buffer: Rc<Cow<'static, [u8]>>,
    range: Range<usize>,
}

impl SharedBytes {
    pub fn new(buffer: Cow<'static, [u8]>) -> Self {
        SharedBytes { range: 0..buffer.len(), buffer: Rc::new(buffer) }
    }

    pub fn slice(&self, range: Range<usize>) -> Option<Self> {
        self.get(range.clone())?;
        let start = self.range.start;
        Some(SharedBytes { buffer: self.buffer.clone(), range: start + range.start..start + range.end })
    }

    /// Removes the first `count` bytes and returns them.
    pub fn take(&mut self, count: usize) -> Option<Self> {
        let front = self.slice(0..count)?;
        self.range.start += count;
        Some(front)
    }

    /// Removes a little-endian 32-bit number from the front.
    pub fn take_u32(&mut self) -> Option<usize> {
        self.take(4)?.u32_at(0)
    }

    fn u32_at(&self, index: usize) -> Option<usize> {
        let bytes = self.get(index * 4..)?.first_chunk()?;
        Some(u32::from_le_bytes(*bytes) as usize)
    }
}

impl Deref for SharedBytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.buffer[self.range.clone()]
    }
}

/// Stored as: the entry count, `count + 1` offsets, then the entries.
pub(crate) struct Arena<T> {
    fresh: Vec<T>,
    decoded: Vec<OnceCell<Box<T>>>,
    offsets: SharedBytes,
    entries: SharedBytes,
}

impl<T> Default for Arena<T> {
    fn default() -> Self {
        Arena { fresh: Vec::new(), decoded: Vec::new(), offsets: Default::default(), entries: Default::default() }
    }
}

impl<T: Serialize + DeserializeOwned> Arena<T> {
    pub fn push(&mut self, entry: T) -> u32 {
        debug_assert!(self.decoded.is_empty(), "a stored unit cannot grow");
        self.fresh.push(entry);
        self.fresh.len() as u32 - 1
    }

    #[inline]
    pub fn get(&self, index: u32) -> &T {
        match self.fresh.get(index as usize) {
            Some(entry) => entry,
            None => self.decoded[index as usize].get_or_init(|| self.decode(index as usize)),
        }
    }

    pub fn get_mut(&mut self, index: u32) -> &mut T {
        if self.decoded.is_empty() {
            return &mut self.fresh[index as usize];
        }
        self.get(index);
        self.decoded[index as usize].get_mut().expect("the entry was decoded just above")
    }

    #[cold]
    fn decode(&self, index: usize) -> Box<T> {
        let range = self.offsets.u32_at(index).zip(self.offsets.u32_at(index + 1));
        let bytes = range.and_then(|(start, end)| self.entries.get(start..end));
        bytes.and_then(|bytes| postcard::from_bytes(bytes).ok()).expect("an entry of a compiled unit cannot be read")
    }

    /// Entries that `keep` refuses hold their index but take no room.
    pub fn write(&self, out: &mut Vec<u8>, keep: impl Fn(&T) -> bool) {
        let mut entries = Vec::new();
        out.extend((self.fresh.len() as u32).to_le_bytes());
        out.extend(0u32.to_le_bytes());
        for entry in &self.fresh {
            if keep(entry) {
                entries = postcard::to_extend(entry, entries).expect("writing to memory cannot fail");
            }
            out.extend((entries.len() as u32).to_le_bytes());
        }
        out.extend(entries);
    }

    /// Adds the entries that `keep` accepts, with their indexes.
    pub fn add_to(&self, checksum: &mut Checksum, keep: impl Fn(&T) -> bool) {
        self.fresh.iter().enumerate().filter(|(_, entry)| keep(entry)).for_each(|entry| checksum.add(&entry));
    }

    pub fn read(bytes: &mut SharedBytes) -> Option<Self> {
        let count = bytes.take_u32()?;
        let offsets = bytes.take(count.checked_add(1)?.checked_mul(4)?)?;
        let entries = bytes.take(offsets.u32_at(count)?)?;
        let decoded = std::iter::repeat_with(OnceCell::new).take(count).collect();
        Some(Arena { fresh: Vec::new(), decoded, offsets, entries })
    }
}
