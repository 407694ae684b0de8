//! Finds the two-dimensional arrays in sight, and lays each out as rows of cells.

use crate::protocol::{Cell, Grid};
use crate::scene::Scene;
use crate::tables::Kind;
use crate::value::Value;

const MOST_GRIDS: usize = 8;
/// Of rows, and of columns.
const MOST_LINES: u64 = 32;
/// How many fields deep an array may lie in a variable.
const MOST_DEPTH: usize = 2;
const CELL_CHARACTERS: usize = 12;

struct Finder<'a> {
    scene: &'a Scene<'a>,
    grids: Vec<Grid>,
    /// A `var` parameter and its argument are one array.
    seen: Vec<Value>,
}

pub fn grids(scene: &Scene) -> Vec<Grid> {
    let mut finder = Finder { scene, grids: Vec::new(), seen: Vec::new() };
    for group in scene.groups_in_sight() {
        group.variables.iter().for_each(|&(name, value)| finder.visit(name.to_owned(), value, 0, group.is_new));
    }
    finder.grids
}

impl Finder<'_> {
    fn visit(&mut self, name: String, value: Value, depth: usize, is_new: bool) {
        let now = &self.scene.now;
        let whole = now.followed(value);
        if self.grids.len() == MOST_GRIDS || depth > MOST_DEPTH || self.seen.contains(&whole) {
            return;
        }
        let is_pointer = whole != value && matches!(now.kind(value.ty), Kind::Pointer(_));
        let name = if is_pointer { name + "^" } else { name };
        for field in now.members(whole).into_iter().flat_map(|members| &members.fields) {
            self.visit(format!("{name}.{}", field.name), whole.field(field), depth + 1, is_new);
        }
        let Some((_, count)) = now.elements(whole).filter(|&(_, count)| count > 0) else { return };
        let first_row = now.element(whole, 0);
        if !self.is_array(first_row) {
            return;
        }
        self.seen.push(whole);
        if self.is_array(now.element(first_row, 0)) {
            for layer in 0..count.min(MOST_GRIDS as u64) {
                self.visit(
                    format!("{name}[{}]", now.index_text(whole, layer)),
                    now.element(whole, layer),
                    depth + 1,
                    is_new,
                );
            }
        } else {
            self.grids.extend(self.grid(name, whole, count, is_new));
        }
    }

    fn is_array(&self, value: Value) -> bool {
        matches!(self.scene.now.kind(value.ty), Kind::Array { .. } | Kind::DynArray(_))
    }

    /// Rows that are dynamic arrays may differ in length. `None` if all are empty.
    fn grid(&self, name: String, array: Value, count: u64, is_new: bool) -> Option<Grid> {
        let now = &self.scene.now;
        let length = |row: Value| now.elements(row).map_or(0, |(_, length)| length);
        let rows: Vec<Value> = (0..count.min(MOST_LINES)).map(|row| now.followed(now.element(array, row))).collect();
        let width = rows.iter().map(|&row| length(row)).max().filter(|&width| width > 0)?;
        let cell = |row: Value, column: u64| {
            let value = now.element(row, column);
            let has_changed = self.scene.differs(value, |inspector| inspector.text(value, CELL_CHARACTERS)) && !is_new;
            Cell { name: now.index_text(row, column), text: now.text(value, CELL_CHARACTERS), has_changed }
        };
        let line = |(&row, number): (&Value, u64)| {
            (now.index_text(array, number), (0..length(row).min(MOST_LINES)).map(|column| cell(row, column)).collect())
        };
        Some(Grid { name, size: (count, width), rows: rows.iter().zip(0..).map(line).collect() })
    }
}
