//! Reading a paused program's memory. What was read is kept, so that the next pause can tell what has changed.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

/// The first page is never valid, which covers nil.
const PAGE: u64 = 4096;

pub trait Memory {
    /// Gives `None` unless all of the bytes exist.
    fn read(&self, address: u32, length: u32) -> Option<Vec<u8>>;
}

/// The parts of memory that were looked at during one pause.
#[derive(Default)]
pub struct Pages(RefCell<BTreeMap<u64, Option<Vec<u8>>>>);

pub struct Reader<'a> {
    pages: &'a Pages,
    /// `None` when looking into the past.
    live: Option<&'a dyn Memory>,
    /// A look into the past has needed a page that was not kept.
    pub has_missed: Cell<bool>,
}

impl<'a> Reader<'a> {
    pub fn new(pages: &'a Pages, live: Option<&'a dyn Memory>) -> Self {
        Reader { pages, live, has_missed: Cell::new(false) }
    }

    pub fn bytes(&self, address: u64, length: u64) -> Option<Vec<u8>> {
        let end = address.checked_add(length).filter(|&end| address >= PAGE && end <= u32::MAX.into())?;
        let mut pages = self.pages.0.borrow_mut();
        let mut bytes = Vec::new();
        for start in (address - address % PAGE..end).step_by(PAGE as usize) {
            if self.live.is_none() && !pages.contains_key(&start) {
                self.has_missed.set(true);
                return None;
            }
            let page = pages.entry(start).or_insert_with(|| self.live?.read(start as u32, PAGE as u32)).as_ref()?;
            bytes.extend(page.get(address.saturating_sub(start) as usize..(end - start).min(PAGE) as usize)?);
        }
        Some(bytes)
    }

    /// An unsigned number of up to 16 bytes.
    pub fn number(&self, address: u64, size: u64) -> Option<u128> {
        Some(self.bytes(address, size.min(16))?.iter().rev().fold(0, |number, &byte| number << 8 | u128::from(byte)))
    }

    pub fn word(&self, address: u64) -> Option<u64> {
        self.number(address, 8).map(|number| number as u64)
    }
}
