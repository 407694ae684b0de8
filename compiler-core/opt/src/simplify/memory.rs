//! Remembers what the latest loads and stores have shown memory to hold.

use kp_ir::{Access, Binary, Block, Exit, Function, Op, Type, Value};

use super::Simplifier;
use super::range::Range;
use crate::alias::{Location, Root};
use crate::loads::{as_loaded, initial_value};

/// Older entries are forgotten.
const CAPACITY: usize = 20;

#[derive(Clone, Copy, PartialEq)]
struct Entry {
    location: Location,
    /// Its low bytes are what the location holds.
    value: Value,
    /// How `value` was extended, if it was loaded.
    loaded: Option<Access>,
}

pub struct Memory {
    present: Vec<Entry>,
    /// What was known at the end of each block, as a run of `saved`.
    at_exit: Vec<std::ops::Range<usize>>,
    saved: Vec<Entry>,
}

impl Memory {
    pub fn new(function: &Function) -> Memory {
        Memory { present: Vec::new(), at_exit: vec![0..0; function.blocks.len()], saved: Vec::new() }
    }

    fn remember(&mut self, entry: Entry) {
        if self.present.len() == CAPACITY {
            self.present.remove(0);
        }
        self.present.push(entry);
    }
}

impl Simplifier<'_> {
    /// Keeps what all predecessors agree on. Loops and handlers start afresh.
    pub fn enter_memory(&mut self, incoming: &[(Block, u32)]) {
        let Memory { present, at_exit, saved } = &mut self.memory;
        present.clear();
        let is_opaque = |&(from, edge): &(Block, u32)| {
            from >= self.block || (edge == 1 && matches!(self.function[from].exit, Exit::Try(_)))
        };
        if incoming.iter().any(is_opaque) {
            return;
        }
        let mut states = incoming.iter().map(|(from, _)| &saved[at_exit[from.index()].clone()]);
        present.extend_from_slice(states.next().unwrap_or_default());
        states.for_each(|state| present.retain(|entry| state.contains(entry)));
    }

    pub fn leave_memory(&mut self) {
        let Memory { present, at_exit, saved } = &mut self.memory;
        if !saved.ends_with(present) {
            saved.extend_from_slice(present);
        }
        at_exit[self.block.index()] = saved.len() - present.len()..saved.len();
    }

    /// Handles every instruction that reads or writes memory.
    pub fn access_memory(&mut self, inst: Value) {
        let ty = self.ty(inst);
        match self.op(inst) {
            Op::Load { access, address, offset } => {
                let (address, offset) = self.absorb_offset(address, offset);
                self.function[inst].op = Op::Load { access, address, offset };
                let location = self.aliases.locate(self.function, address, offset, access.bytes());
                if let Some(value) = self.known_contents(location, access, ty) {
                    self.function[inst].op = Op::Alias(value);
                    return;
                }
                self.knowledge.define(inst, Range::loaded(access, ty));
                self.memory.remember(Entry { location, value: inst, loaded: Some(access) });
            }
            Op::Store { access, address, offset, value } => {
                let ((address, offset), value) = (self.absorb_offset(address, offset), self.bits_stored(value, access));
                self.function[inst].op = Op::Store { access, address, offset, value };
                let location = self.aliases.locate(self.function, address, offset, access.bytes());
                if self.memory.present.iter().any(|entry| (entry.location, entry.value) == (location, value)) {
                    return;
                }
                self.forget_written(inst);
                self.memory.remember(Entry { location, value, loaded: None });
            }
            Op::Copy { size, .. } | Op::Fill { size, .. } if self.op(size) == Op::Const(0) => return,
            Op::Copy { to, from, size } if let Op::Const(size @ (1 | 2 | 4 | 8)) = self.op(size) => {
                let access = Access::integer(size as u32, false);
                let load = self.add(Op::Load { access, address: from, offset: 0 }, access.natural_type());
                self.access_memory(load);
                self.function[inst].op =
                    Op::Store { access, address: to, offset: 0, value: self.function.resolve(load) };
                return self.access_memory(inst);
            }
            _ => self.forget_written(inst),
        }
        self.keep(inst);
    }

    fn forget_written(&mut self, inst: Value) {
        self.memory
            .present
            .retain(|entry| !self.aliases.may_write(self.function, inst, &entry.location, false, self.context));
    }

    fn absorb_offset(&self, address: Value, offset: i32) -> (Value, i32) {
        let absorbed = |(base, extra): (Value, i64)| Some((base, offset.checked_add(extra.try_into().ok()?)?));
        self.with_constant(Binary::Add, address).and_then(absorbed).unwrap_or((address, offset))
    }

    /// Looks through what only changes bits that the store drops.
    fn bits_stored(&mut self, value: Value, access: Access) -> Value {
        let mask = (1i64 << (8 * access.bytes()).min(62)) - 1;
        match self.op(value) {
            _ if access.natural_type() != Type::I32 => value,
            _ if self.ty(value) == Type::I64 && self.narrows(value, 0) => self.wrap(value),
            Op::Unary(kp_ir::Unary::Extend8, wide) if access.bytes() == 1 => wide,
            Op::Unary(kp_ir::Unary::Extend16, wide) if access.bytes() <= 2 => wide,
            _ => self
                .with_constant(Binary::And, value)
                .filter(|(_, kept)| kept & mask == mask)
                .map_or(value, |(wide, _)| wide),
        }
    }

    fn known_contents(&mut self, location: Location, access: Access, ty: Type) -> Option<Value> {
        if let (Root::Data(id), None) = (location.root, location.base)
            && let Some(data) = self.context.constant(id)
            && let Some(op) = initial_value(data, location.offset, access, ty)
        {
            return Some(self.build(op, ty));
        }
        let entry = *self.memory.present.iter().rfind(|entry| entry.location == location)?;
        if (entry.loaded, self.ty(entry.value)) == (Some(access), ty) {
            return Some(entry.value);
        }
        Some(as_loaded(entry.value, self.ty(entry.value), access, ty, |op, ty| self.build(op, ty)))
    }
}
