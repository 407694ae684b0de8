//! Replaces a stack slot by one variable for each of its fields, if it is only ever accessed field by field, copied
//! or cleared.

use kp_ir::ssa::{Variable, Variables};
use kp_ir::{Access, Block, Function, Op, Site, Type, Value};

use crate::context::Context;
use crate::loads::append_as_loaded;

const MAX_FIELDS: usize = 16;

#[derive(Clone, Copy)]
struct Field {
    offset: i64,
    access: Access,
    variable: Variable,
}

impl Field {
    fn end(&self) -> i64 {
        self.offset + i64::from(self.access.bytes())
    }
}

/// For each slot, its fields in ascending order, or `None` if it must stay in memory.
struct Shapes(Vec<Option<Vec<Field>>>);

/// A slot's index and an offset in it.
type Place = (usize, i64);

fn place(function: &Function, address: Value, extra: i32) -> Option<Place> {
    let Op::SlotAddress { slot, offset } = function[address].op else { return None };
    Some((slot.index(), i64::from(offset) + i64::from(extra)))
}

impl Shapes {
    fn new(function: &Function) -> Shapes {
        let mut shapes = Shapes(vec![Some(Vec::new()); function.slots.len()]);
        let mut areas = Vec::new();
        for block in &function.blocks {
            block.insts.iter().for_each(|&value| shapes.note(function, value, &mut areas));
            block.visit_exit(|operand| shapes.give_up(function, operand));
        }
        // The two sides of a copy come to agree on the fields that are used before any gap is filled.
        for fill_gaps in [false, true] {
            while areas.iter().fold(false, |grew, &(places, size)| shapes.match_area(places, size, fill_gaps) | grew) {}
        }
        shapes
    }

    fn give_up(&mut self, function: &Function, operand: Value) {
        if let Some((slot, _)) = place(function, operand, 0) {
            self.0[slot] = None;
        }
    }

    fn note(&mut self, function: &Function, value: Value, areas: &mut Vec<([Option<Place>; 2], i64)>) {
        let known = |size| function.constant(size).filter(|size| (0..=8 * MAX_FIELDS as i64).contains(size));
        match function[value].op {
            Op::Load { access, address, offset } => _ = self.add(place(function, address, offset), access),
            Op::Store { access, address, offset, value } => {
                self.add(place(function, address, offset), access);
                self.give_up(function, value);
            }
            Op::Copy { to, from, size } if let Some(size) = known(size) => {
                areas.push(([to, from].map(|address| place(function, address, 0)), size));
            }
            Op::Fill { to, byte, size } if let (Some(size), Some(_)) = (known(size), function.constant(byte)) => {
                areas.push(([place(function, to, 0), None], size));
            }
            _ => function.visit_operands(value, |operand| self.give_up(function, operand)),
        }
    }

    /// Returns whether that changed anything.
    fn add(&mut self, place: Option<Place>, access: Access) -> bool {
        let Some((slot, offset)) = place else { return false };
        let Some(fields) = &mut self.0[slot] else { return false };
        let field = Field { offset, access, variable: Variable(0) };
        let (at, count) = (fields.partition_point(|other| other.end() <= offset), fields.len());
        match fields.get_mut(at) {
            Some(same) if (same.offset, same.end()) == (offset, field.end()) => return false,
            Some(next) if next.offset < field.end() => self.0[slot] = None,
            _ if count == MAX_FIELDS => self.0[slot] = None,
            _ => fields.insert(at, field),
        }
        true
    }

    /// The fields that overlap an area, with offsets from its start.
    fn within(&self, place: Option<Place>, size: i64) -> Option<Vec<Field>> {
        let (slot, start) = place?;
        let overlapping =
            self.0[slot].as_ref()?.iter().filter(|field| field.offset < start + size && start < field.end());
        Some(overlapping.map(|field| Field { offset: field.offset - start, ..*field }).collect())
    }

    fn match_area(&mut self, places: [Option<Place>; 2], size: i64, fill_gaps: bool) -> bool {
        let shifted = |place: Option<Place>, by: i64| place.map(|(slot, start)| (slot, start + by));
        let mut grew = false;
        for (this, other) in [(places[0], places[1]), (places[1], places[0])] {
            let (Some(fields), Some((slot, _))) = (self.within(this, size), this) else { continue };
            if fields.iter().any(|field| field.offset < 0 || field.end() > size) {
                self.0[slot] = None;
                grew = true;
                continue;
            }
            let mut covered = 0;
            for (start, end) in fields.iter().map(|field| (field.offset, field.end())).chain([(size, size)]) {
                while fill_gaps && covered < start {
                    let width = 1 << (start - covered).ilog2().min(covered.trailing_zeros()).min(3);
                    grew |= self.add(shifted(this, covered), Access::integer(width, true));
                    covered += i64::from(width);
                }
                covered = end;
            }
            fields.iter().for_each(|field| grew |= self.add(shifted(other, field.offset), field.access));
        }
        grew
    }
}

pub fn run(function: &mut Function, _: &Context) -> bool {
    if function.slots.is_empty() {
        return false;
    }
    let mut shapes = Shapes::new(function);
    if shapes.0.iter().flatten().all(Vec::is_empty) {
        return false;
    }
    let mut variables = Variables::default();
    shapes
        .0
        .iter_mut()
        .flatten()
        .flatten()
        .for_each(|field| field.variable = variables.declare(field.access.natural_type()));
    let mut rewriter = Rewriter { function, shapes, variables, block: Block::ENTRY, site: Site::NONE };
    for block in rewriter.function.block_ids() {
        rewriter.block = block;
        for value in std::mem::take(&mut rewriter.function[block].insts) {
            rewriter.site = rewriter.function[value].site;
            if rewriter.rewrite(value).is_none() {
                rewriter.function[block].insts.push(value);
            }
        }
    }
    rewriter.variables.resolve(function);
    true
}

struct Rewriter<'a> {
    function: &'a mut Function,
    shapes: Shapes,
    variables: Variables,
    block: Block,
    site: Site,
}

impl Rewriter<'_> {
    fn fields(&self, address: Value, offset: i32, size: i64) -> Option<Vec<Field>> {
        self.shapes.within(place(self.function, address, offset), size)
    }

    fn read(&mut self, field: Field) -> Value {
        self.variables.read(self.function, field.variable, self.block)
    }

    fn write(&mut self, field: Field, value: Value) {
        let ty = field.access.natural_type();
        let value = append_as_loaded(self.function, self.block, self.site, value, Access::of(ty), ty);
        self.variables.write(field.variable, self.block, value);
    }

    /// `None` if the instruction touches no slot that is being replaced.
    fn rewrite(&mut self, inst: Value) -> Option<()> {
        let (block, site, ty) = (self.block, self.site, self.function[inst].ty);
        match self.function[inst].op {
            Op::Load { access, address, offset } => {
                let held = self.read(self.fields(address, offset, 1)?[0]);
                self.function[inst].op = Op::Alias(append_as_loaded(self.function, block, site, held, access, ty));
            }
            Op::Store { address, offset, value, .. } => self.write(self.fields(address, offset, 1)?[0], value),
            Op::Fill { to, byte, size } => {
                let bits = i64::from_le_bytes([self.function.constant(byte)? as u8; 8]);
                for field in self.fields(to, 0, self.function.constant(size)?)? {
                    let value = self.function.add_constant(field.access.natural_type(), bits);
                    self.write(field, value);
                }
            }
            Op::Copy { to, from, size } => self.copy(to, from, self.function.constant(size)?)?,
            _ => return None,
        }
        Some(())
    }

    fn copy(&mut self, to: Value, from: Value, size: i64) -> Option<()> {
        let (targets, sources) = (self.fields(to, 0, size), self.fields(from, 0, size));
        let mut values = Vec::new();
        for &field in sources.as_ref().or(targets.as_ref())? {
            let load = Op::Load { access: field.access, address: from, offset: field.offset as i32 };
            values.push(match sources {
                Some(_) => self.read(field),
                None => self.function.append(self.block, load, field.access.natural_type(), self.site),
            });
        }
        for (&field, value) in targets.as_ref().or(sources.as_ref())?.iter().zip(values) {
            let store = Op::Store { access: field.access, address: to, offset: field.offset as i32, value };
            match targets {
                Some(_) => self.write(field, value),
                None => _ = self.function.append(self.block, store, Type::Void, self.site),
            }
        }
        Some(())
    }
}
