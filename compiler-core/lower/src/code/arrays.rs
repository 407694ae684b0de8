//! Open and dynamic arrays.

use kp_ir::{Access, Type, Value};
use kp_model::tree::{Expr, ExprKind};
use kp_model::{Const, TypeId, TypeKind};

use super::place::Purpose;
use super::{Dest, Emitter};
use crate::walk::is_same;

impl Emitter<'_> {
    /// The first element and the highest index, counted from 0, of any array or of a short string's characters.
    pub(super) fn open_array(&mut self, expr: &Expr) -> (Value, Value) {
        let element = self.lowerer.element(expr.ty);
        let (first, count) = match (&expr.kind, self.model.kind(expr.ty)) {
            (ExprKind::ArrayOf(elements), _) => (self.gather(elements, element), self.b.i64(elements.len() as i64)),
            (_, TypeKind::Array(array)) => (self.address(expr), self.b.i64(array.count() as i64)),
            (_, TypeKind::ShortString { .. } | TypeKind::OpenString) => {
                let text = self.address(expr);
                (self.offset(text, 1), self.b.load(Type::I64, Access::U8, text, 0))
            }
            (_, TypeKind::DynArray { .. } | TypeKind::AnsiString { .. } | TypeKind::UnicodeString { .. }) => {
                let first = self.value(expr);
                (first, self.counted_length(first, expr.ty))
            }
            (ExprKind::Var(var), _) => return self.open_variable(*var),
            (ExprKind::Slice { first, high }, _) => return (self.bare_address(first, Purpose::Read), self.int64(high)),
            (ExprKind::Convert { value, .. } | ExprKind::Reinterpret(value), _) => return self.open_array(value),
            (ExprKind::Sequence { before, value }, _) => {
                self.statements(before);
                return self.open_array(value);
            }
            (ExprKind::Const(Const::Zero), _) => (self.b.i64(0), self.b.i64(0)),
            (ExprKind::Const(text), _) => {
                let data = self.lowerer.constant_data(text, expr.ty);
                let count = self.b.i64(data.bytes.len() as i64 / self.size(element).max(1));
                (self.b.anonymous(data), count)
            }
            _ => (self.unexpected("an array", expr.ty), self.b.i64(0)),
        };
        match self.b.constant_of(count) {
            Some(count) => (first, self.b.i64(count - 1)),
            None => (first, self.offset(count, -1)),
        }
    }

    /// Lays values out in a row. References among them are borrowed.
    pub(super) fn gather(&mut self, elements: &[Expr], ty: TypeId) -> Value {
        if elements.is_empty() {
            return self.b.i64(0);
        }
        let size = self.size(ty);
        let row = self.slot(size as u64 * elements.len() as u64, self.model.ty(ty).align);
        for (index, element) in elements.iter().enumerate() {
            let address = self.offset(row, index as i64 * size);
            if !self.lowerer.is_managed(ty) {
                self.assign(Dest::Fresh(address, ty), element);
                continue;
            }
            let operand = self.operand(element);
            match self.lowerer.access(ty) {
                Some(_) => self.store_word(address, 0, operand),
                None => self.copy_bytes(address, operand, size),
            }
        }
        row
    }

    pub(super) fn produce_var_rec(&mut self, dest: Dest, tag: u8, by_address: bool, value: &Expr) {
        let content = match self.lowerer.access(value.ty) {
            Some(_) if by_address => {
                let copy = self.value(value);
                self.spill(copy, value.ty)
            }
            Some(_) => self.int64(value),
            None => self.address(value),
        };
        let (target, tag) = (self.target(dest), self.b.i64(tag.into()));
        self.store_word(target, 0, tag);
        self.store_word(target, 8, content);
    }

    /// A dynamic array from a list of elements or from another kind of array.
    pub(super) fn produce_array(&mut self, dest: Dest, value: &Expr) {
        let source = match &value.kind {
            ExprKind::Convert { value, .. } => value,
            ExprKind::ArrayOf(elements) if self.lowerer.has_operators(self.lowerer.element(value.ty)) => {
                return self.assign_elements(dest, elements, value.ty);
            }
            ExprKind::ArrayOf(_) => value,
            _ => return self.reject("an expression", value.ty),
        };
        let (first, count) = self.elements(source);
        let operations = self.operations(self.lowerer.element(value.ty));
        helper!(self, "kp_ArrayCopy", self.target(dest), first, count, 0, count, operations);
    }

    /// A record with a `Copy` operator need not have `AddRef`, so its bytes cannot stand in for it.
    fn assign_elements(&mut self, dest: Dest, elements: &[Expr], ty: TypeId) {
        let (array, element) = (self.temporary(ty), self.lowerer.element(ty));
        self.finalize(array, ty);
        let count = self.b.i64(elements.len() as i64);
        self.set_array_length(array, ty, &[count]);
        let first = self.load_word(array, 0);
        for (index, value) in elements.iter().enumerate() {
            let address = self.offset(first, index as i64 * self.size(element));
            self.assign(Dest::At(address, element), value);
        }
        self.assign_operand(dest, first);
    }

    /// The first element and the count.
    pub(super) fn elements(&mut self, array: &Expr) -> (Value, Value) {
        let (first, high) = self.open_array(array);
        (first, self.offset(high, 1))
    }

    pub(super) fn concatenate_arrays(&mut self, dest: Dest, sum: &Expr) {
        let (parts, operations) = (self.parts_of(sum), self.operations(self.lowerer.element(sum.ty)));
        if let (Dest::Place(place), &[first, second]) = (dest, &parts[..])
            && is_same(place, first)
        {
            let (tail, count) = self.elements(second);
            helper!(self, "kp_ArrayInsert", self.target(dest), tail, count, i64::MAX, operations);
            return;
        }
        let values = self.evaluate_parts(&parts);
        let [list, count] = self.word_list(&values);
        helper!(self, "kp_ArrayConcat", self.target(dest), list, count, operations);
    }

    pub(super) fn set_array_length(&mut self, array: Value, ty: TypeId, lengths: &[Value]) {
        let [length, inner @ ..] = lengths else { return };
        let element = self.lowerer.element(ty);
        if self.model.is_string(ty) {
            return self.change_text("SetLength", Dest::At(array, ty), ty, &[*length]);
        }
        helper!(self, "kp_ArraySetLength", array, *length, self.operations(element));
        if !inner.is_empty() {
            let first = self.load_word(array, 0);
            self.for_each(first, *length, element, |this, row| this.set_array_length(row, element, inner));
        }
    }
}
