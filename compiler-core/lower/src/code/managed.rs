//! The life of managed values, and the temporaries that hold them.
//!
//! As in fpc, a temporary is made ready on entry, serves one statement after another, and is released on exit.

use kp_ir::{Type, Value};
use kp_model::{TypeId, TypeKind};

use super::Emitter;
use crate::symbol::Kind;

/// Smaller unmanaged temporaries are not shared, which lets the optimiser keep them in registers.
const SHARED_SIZE: i64 = 64;

#[derive(Default)]
pub struct Temporaries {
    all: Vec<Temporary>,
    /// Indexes into `all`, oldest first.
    busy: Vec<usize>,
    /// Whether the code being made can run again after it has run.
    pub may_repeat: bool,
}

#[derive(Clone, Copy)]
struct Temporary {
    address: Value,
    ty: TypeId,
    is_busy: bool,
}

impl Emitter<'_> {
    /// Runs `body` with temporaries of its own, then releases them and runs `cleanup`.
    pub fn with_temporaries(&mut self, unwinds: bool, body: impl FnOnce(&mut Self), cleanup: impl Fn(&mut Self)) {
        let outer = std::mem::take(&mut self.temporaries);
        let (prepare, start) = (self.b.new_block(), self.b.new_block());
        self.b.jump(prepare);
        self.b.switch_to(start);
        let release = |this: &mut Self| {
            this.temporaries.all.clone().into_iter().for_each(|it| this.finalize(it.address, it.ty));
            cleanup(this);
        };
        if unwinds {
            self.protect(body, |this, _| release(this));
        } else {
            body(self);
            release(self);
        }
        let end = self.b.current_block();
        self.b.switch_to(prepare);
        for temporary in std::mem::replace(&mut self.temporaries, outer).all {
            self.initialize(temporary.address, temporary.ty);
        }
        self.b.jump(start);
        self.b.switch_to(end);
    }

    fn idle_temporary(&self, ty: TypeId) -> Option<usize> {
        // A function would find another's result where it expects what the `Initialize` operator leaves.
        if self.lowerer.has_operators(ty) {
            return None;
        }
        let ty = self.lowerer.representative(ty);
        self.temporaries.all.iter().position(|temporary| !temporary.is_busy && temporary.ty == ty)
    }

    /// Whether the next temporary of this type may hold a value already.
    pub(super) fn may_reuse(&self, ty: TypeId) -> bool {
        self.temporaries.may_repeat || self.idle_temporary(ty).is_some()
    }

    /// Memory that lasts until the end of the statement, and that holds a valid value if the type is managed.
    pub(super) fn temporary(&mut self, ty: TypeId) -> Value {
        if !self.lowerer.is_managed(ty) && self.size(ty) <= SHARED_SIZE {
            return self.slot_for(ty);
        }
        let index = self.idle_temporary(ty).unwrap_or_else(|| {
            let address = self.slot_for(ty);
            self.temporaries.all.push(Temporary { address, ty: self.lowerer.representative(ty), is_busy: true });
            self.temporaries.all.len() - 1
        });
        self.temporaries.busy.push(index);
        self.temporaries.all[index].is_busy = true;
        self.temporaries.all[index].address
    }

    /// Lets later code reuse the temporaries that `action` takes.
    pub(super) fn scoped<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.temporaries.busy.len();
        let result = action(self);
        for index in self.temporaries.busy.drain(mark..) {
            self.temporaries.all[index].is_busy = false;
        }
        result
    }

    /// Never reuses the temporaries that `action` takes.
    pub(super) fn pinned<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.temporaries.busy.len();
        let result = action(self);
        self.temporaries.busy.truncate(mark);
        result
    }

    fn operate(&mut self, operation: Kind, ty: TypeId, args: &[Value]) {
        self.b.call(operation.of_type(ty), args, Type::Void);
    }

    pub fn initialize(&mut self, address: Value, ty: TypeId) {
        match self.model.kind(ty) {
            _ if !self.lowerer.is_managed(ty) => {}
            TypeKind::Array(_) | TypeKind::Record(_) | TypeKind::Object(_) => {
                self.operate(Kind::Initialize, ty, &[address]);
            }
            _ => {
                let zero = self.b.i64(0);
                self.store_word(address, 0, zero);
            }
        }
    }

    /// Leaves each reference nil.
    pub fn finalize(&mut self, address: Value, ty: TypeId) {
        let name = match self.model.kind(ty) {
            _ if !self.lowerer.is_managed(ty) => return,
            TypeKind::AnsiString { .. } | TypeKind::UnicodeString { .. } => "kp_StringRelease",
            TypeKind::Interface(_) => "kp_InterfaceRelease",
            TypeKind::Procedure { .. } => "kp_ClosureRelease",
            TypeKind::Variant { .. } => "kp_VariantClear",
            TypeKind::DynArray { element } => {
                helper!(self, "kp_ArrayRelease", address, self.operations(element));
                return;
            }
            _ => return self.operate(Kind::Finalize, ty, &[address]),
        };
        helper!(self, name, address);
    }

    /// Makes a copy of a value's bytes a value in its own right.
    pub fn add_ref(&mut self, address: Value, ty: TypeId) {
        let name = match self.model.kind(ty) {
            _ if !self.lowerer.is_managed(ty) => return,
            TypeKind::AnsiString { .. } | TypeKind::UnicodeString { .. } => "kp_StringAddRef",
            TypeKind::DynArray { .. } => "kp_ArrayAddRef",
            TypeKind::Interface(_) => "kp_InterfaceAddRef",
            TypeKind::Procedure { .. } => "kp_ClosureAddRef",
            TypeKind::Variant { .. } => {
                helper!(self, "kp_VariantAddRef", address);
                return;
            }
            _ => return self.operate(Kind::AddRef, ty, &[address]),
        };
        helper!(self, name, self.load_word(address, 0));
    }

    /// Assigns the value at `from` to the one at `to`.
    pub fn copy(&mut self, to: Value, from: Value, ty: TypeId) {
        if !self.lowerer.is_managed(ty) {
            self.copy_bytes(to, from, self.size(ty));
        } else if self.lowerer.access(ty).is_some() {
            let value = self.load_word(from, 0);
            self.assign_counted(to, value, ty);
        } else if self.model.is_variant(ty) {
            helper!(self, "kp_VariantAssign", to, from);
        } else {
            self.operate(Kind::Copy, ty, &[to, from]);
        }
    }

    pub(super) fn assign_counted(&mut self, target: Value, value: Value, ty: TypeId) {
        if self.b.constant_of(value) == Some(0) {
            return self.finalize(target, ty);
        }
        match self.model.kind(ty) {
            TypeKind::DynArray { element } => helper!(self, "kp_ArrayAssign", target, value, self.operations(element)),
            TypeKind::Interface(_) => helper!(self, "kp_InterfaceAssign", target, value),
            TypeKind::Procedure { .. } => helper!(self, "kp_ClosureAssign", target, value),
            _ => helper!(self, "kp_StringAssign", target, value),
        };
    }

    /// Stores a reference that is already counted.
    pub(super) fn replace_counted(&mut self, target: Value, value: Value, ty: TypeId) {
        self.finalize(target, ty);
        self.store_word(target, 0, value);
    }

    pub fn for_each_managed(&mut self, first: Value, count: Value, ty: TypeId, action: fn(&mut Self, Value, TypeId)) {
        if self.lowerer.is_managed(ty) {
            self.for_each(first, count, ty, |this, address| action(this, address, ty));
        }
    }

    /// The address of what the dynamic array helpers must know of an element.
    pub(super) fn operations(&mut self, element: TypeId) -> Value {
        self.b.anonymous(self.lowerer.element_operations(element))
    }
}
