//! Conversions whose result fits a register and holds no reference of its own.

use kp_ir::{Compare, Type, Unary, Value, fault};
use kp_model::tree::Expr;
use kp_model::{Family, Ordinal, TypeId, TypeKind};

use super::{Emitter, Outcome};

impl Emitter<'_> {
    pub(super) fn convert(&mut self, source: &Expr, to: TypeId, checked: bool) -> Value {
        use TypeKind::*;
        match (self.model.kind(source.ty), self.model.kind(to)) {
            (Variant { .. }, _) => self.scalar_of_variant(source, to),
            (Ordinal(from), Ordinal(target)) => self.convert_ordinal(source, from, to, target, checked),
            (Ordinal(_) | Real(_), Real(_)) => self.as_float(source, to),
            (AnsiString { .. }, Pointer { .. }) => helper!(self, "kp_AnsiToPChar", self.value(source)),
            (UnicodeString { .. }, Pointer { .. }) => helper!(self, "kp_UnicodeToPWideChar", self.value(source)),
            (Class(_), Interface(_)) => {
                let instance = self.value(source);
                self.unless_nil(instance, |this| this.interface_of(instance, source.ty, to))
            }
            _ if self.lowerer.access(source.ty) == self.lowerer.access(to) => self.value(source),
            _ => self.unexpected("a conversion", to),
        }
    }

    fn convert_ordinal(&mut self, source: &Expr, from: Ordinal, to: TypeId, target: Ordinal, checked: bool) -> Value {
        match (from.family, target.family) {
            (Family::Char, Family::WideChar) => return helper!(self, "kp_CharToWideChar", self.value(source)),
            (Family::WideChar, Family::Char) => return helper!(self, "kp_WideCharToChar", self.value(source)),
            (Family::CBoolean, Family::Boolean | Family::CBoolean) | (Family::Boolean, Family::CBoolean) => {
                let value = self.value(source);
                let truth = self.b.compare_imm(Compare::Ne, value, 0);
                return self.boolean(truth, to);
            }
            _ => {}
        }
        let checked = checked && !(target.contains(from.min) && target.contains(from.max));
        if !checked && self.size(to) <= 4 && self.size(source.ty) > 4 {
            let value = self.low_half(source);
            return self.wrap(value, to);
        }
        let value = self.value(source);
        if checked {
            self.check_ordinal(value, source.ty, target);
        }
        self.resize(value, source.ty, to)
    }

    /// Converts between ordinal types, wrapping.
    pub(super) fn resize(&mut self, value: Value, from: TypeId, to: TypeId) -> Value {
        let value = self.b.convert(value, self.lowerer.register(to).unwrap_or(Type::I64), self.model.is_signed(from));
        let (source, target) = (self.lowerer.storage_range(from), self.lowerer.storage_range(to));
        if target.0 <= source.0 && source.1 <= target.1 { value } else { self.wrap(value, to) }
    }

    fn check_ordinal(&mut self, value: Value, ty: TypeId, range: Ordinal) {
        let (lowest, highest) = self.lowerer.storage_range(ty);
        let (low, high) = (range.min.max(lowest), range.max.min(highest));
        if low > high {
            let always = self.b.i32(1);
            return self.b.fail_if(always, fault::RANGE);
        }
        self.b.check_range(value, low as i64, high as i64);
    }

    /// Any number as a `Single` or a `Double`, whichever has the size of `to`.
    pub(super) fn as_float(&mut self, number: &Expr, to: TypeId) -> Value {
        let is_single = self.size(to) == 4;
        if self.is_for_x87(number.ty) {
            return self.outcome_of(number, if is_single { Outcome::Single } else { Outcome::Double });
        }
        let value = self.value(number);
        if is_single && self.b.type_of(value) == Type::F64 {
            return self.b.checked_float_unary(Unary::Demote, value);
        }
        self.b.convert(value, if is_single { Type::F32 } else { Type::F64 }, self.model.is_signed(number.ty))
    }
}
