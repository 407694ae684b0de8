//! Follows lines through a change to their file, so that breakpoints stay with their statements.

use std::collections::BTreeSet;

/// Two versions of a text.
pub struct LineMap<'a> {
    old: Vec<&'a [u8]>,
    new: Vec<&'a [u8]>,
    /// How many lines are the same at the start, and at the end.
    head: usize,
    tail: usize,
}

impl<'a> LineMap<'a> {
    /// Indentation does not count as a difference.
    pub fn new(old: &'a [u8], new: &'a [u8]) -> Self {
        let lines = |text: &'a [u8]| text.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii).collect::<Vec<_>>();
        let (old, new) = (lines(old), lines(new));
        let head = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
        let tail = old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(old, new)| old == new).count();
        Self { old, new, head, tail }
    }

    pub fn follow(&self, lines: &BTreeSet<u32>) -> BTreeSet<u32> {
        lines.iter().filter_map(|&line| self.get(line)).collect()
    }

    /// Where a line of the old text is now, counting from 1. `None` if it was deleted.
    pub fn get(&self, line: u32) -> Option<u32> {
        let index = line.checked_sub(1)? as usize;
        let text = self.old.get(index)?;
        let changed = self.head..self.new.len() - self.tail;
        let moved = if index < self.head {
            index
        } else if index >= self.old.len() - self.tail {
            index + self.new.len() - self.old.len()
        } else {
            let same = changed.clone().filter(|&it| self.new[it] == *text).min_by_key(|it| it.abs_diff(index));
            same.or(changed.contains(&index).then_some(index))?
        };
        Some(moved as u32 + 1)
    }
}
