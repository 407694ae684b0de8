//! Sets the expected output against what was printed, in few enough lines to read.

use similar::DiffTag;
use similar::algorithms::{Capture, Replace, myers};

/// Equal lines that are shown on each side of a difference.
const CONTEXT: usize = 2;
const MOST_LINES: usize = 30;
/// Comparing more than this would only find differences that are not shown.
const COMPARED_LINES: usize = 200;
/// Of each part of a line.
const MOST_CHARACTERS: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Both,
    Expected,
    /// In place of the expected line before it.
    Printed,
    /// Expected, with nothing printed in its place.
    Missing,
    Extra,
    /// Stands for lines that are left out.
    Gap,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DiffLine {
    pub side: Side,
    /// The line's text in three parts, of which the middle one is what its counterpart lacks.
    pub parts: [String; 3],
}

impl DiffLine {
    fn whole(side: Side, text: &str) -> Self {
        Self { side, parts: [String::new(), String::new(), start_of(text)] }
    }

    fn gap() -> Self {
        Self::whole(Side::Gap, "…")
    }

    fn against(side: Side, text: &str, other: &str) -> Self {
        let same = |(a, b): (char, char)| (a == b).then_some(a.len_utf8());
        let head: usize = text.chars().zip(other.chars()).map_while(same).sum();
        let tail: usize = text[head..].chars().rev().zip(other[head..].chars().rev()).map_while(same).sum();
        let end = text.len() - tail;
        Self { side, parts: [end_of(&text[..head]), start_of(&text[head..end]), start_of(&text[end..])] }
    }
}

fn start_of(text: &str) -> String {
    text.char_indices().nth(MOST_CHARACTERS).map_or_else(|| text.to_owned(), |(at, _)| format!("{}…", &text[..at]))
}

fn end_of(text: &str) -> String {
    text.char_indices().nth_back(MOST_CHARACTERS).map_or_else(|| text.to_owned(), |(at, _)| format!("…{}", &text[at..]))
}

/// How many lines at the start are the same.
pub fn equal_lines(expected: &str, printed: &str) -> usize {
    expected.lines().zip(printed.lines()).take_while(|(a, b)| a == b).count()
}

/// A changed line is followed by its counterpart.
pub fn diff(expected: &str, printed: &str) -> Vec<DiffLine> {
    let skipped = equal_lines(expected, printed).saturating_sub(CONTEXT);
    let [old, new] = [expected, printed].map(|it| it.lines().skip(skipped).take(COMPARED_LINES).collect::<Vec<_>>());
    let mut steps = Replace::new(Capture::new());
    let Ok(()) = myers::diff(&mut steps, &old, 0..old.len(), &new, 0..new.len());
    let mut lines = Vec::from_iter((skipped > 0).then(DiffLine::gap));
    for step in steps.into_inner().ops() {
        let (tag, old_range, new_range) = step.as_tag_tuple();
        let is_last = old_range.end == old.len() && new_range.end == new.len();
        match tag {
            DiffTag::Equal => add_equal(&mut lines, &old[old_range], is_last),
            _ => add_changed(&mut lines, &old[old_range], &new[new_range]),
        }
    }
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES);
        lines.push(DiffLine::gap());
    }
    lines
}

fn add_equal(lines: &mut Vec<DiffLine>, equal: &[&str], is_last: bool) {
    for (index, text) in equal.iter().enumerate() {
        if index < CONTEXT || !is_last && index + CONTEXT >= equal.len() {
            lines.push(DiffLine::whole(Side::Both, text));
        } else if index == CONTEXT {
            lines.push(DiffLine::gap());
        }
    }
}

fn add_changed(lines: &mut Vec<DiffLine>, expected: &[&str], printed: &[&str]) {
    for index in 0..expected.len().max(printed.len()) {
        for (side, alone, own, other) in
            [(Side::Expected, Side::Missing, expected, printed), (Side::Printed, Side::Extra, printed, expected)]
        {
            lines.extend(own.get(index).map(|text| match other.get(index) {
                Some(other) => DiffLine::against(side, text, other),
                None => DiffLine::whole(alone, text),
            }));
        }
    }
}
