//! Enumerations.

use super::types::ordinal_size;
use crate::checker::Target;
use crate::prelude::*;

impl Checker<'_> {
    pub fn enum_type(&mut self, values: &[ast::EnumValue]) -> TypeId {
        // Given values may depend on a type parameter.
        let can_be_shared = values.iter().all(|value| value.value.is_none());
        if can_be_shared
            && self.cx.specialising.is_some()
            && let Some(ty) = self.cx.shared_enums.pop()
        {
            for (number, value) in (0..).zip(values) {
                self.declare_enum_member(&value.name, SymbolKind::Const(ty, Const::Int(number)));
            }
            return ty;
        }
        let ty = self.new_enum(values);
        if can_be_shared && self.cx.template_scope.is_some() {
            self.cx.shared_enums.push(ty);
        }
        ty
    }

    fn new_enum(&mut self, values: &[ast::EnumValue]) -> TypeId {
        let ty = self.add_type(TypeKind::Error, 4, 4);
        let id = self.model.add_enum(self.cx.unit, Enum { ty, members: Vec::new(), has_gaps: false });
        // A member's value may be computed from the earlier ones, before the range is known.
        let family = Family::Enum(id);
        self.model.ty_mut(ty).kind = TypeKind::Ordinal(Ordinal { family, min: i32::MIN.into(), max: u32::MAX.into() });
        let mut next = 0;
        for value in values {
            let number = value.value.as_ref().and_then(|written| self.enum_value(written, ty)).unwrap_or(next);
            let members = &self.model.enumeration(id).members;
            if self.has(Switch::SCOPED_ENUMS) && members.iter().any(|(name, _)| value.name.is(name)) {
                self.error(Code::DuplicateName, value.name.span, format!("`{}` is already declared", value.name));
            }
            let enumeration = self.model.enumeration_mut(id);
            enumeration.has_gaps |= number > next;
            enumeration.members.push((value.name.text.clone(), number as i64));
            let position = enumeration.members.len() - 1;
            self.note_use(value.name.span, crate::Meaning::EnumMember(id, position));
            self.declare_enum_member(&value.name, SymbolKind::Const(ty, Const::Int(number)));
            next = number + 1;
        }
        let numbers = || self.model.enumeration(id).members.iter().map(|&(_, number)| i128::from(number));
        let (min, max) = (numbers().min().unwrap_or(0), numbers().max().unwrap_or(0));
        let size = ordinal_size(min, max).max(self.cx.switches.pack_enum.into());
        *self.model.ty_mut(ty) = Type::new(TypeKind::Ordinal(Ordinal { family, min, max }), size, size as u32);
        ty
    }

    /// Whether this is a whole enumeration in which some values have no name.
    pub fn has_gaps(&self, ty: TypeId) -> bool {
        let is_whole_with_gaps = |enumeration: &Enum| enumeration.has_gaps && enumeration.ty == self.model.original(ty);
        matches!(self.model.family(ty), Some(Family::Enum(id)) if is_whole_with_gaps(self.model.enumeration(id)))
    }

    fn enum_value(&mut self, written: &ast::Expr, enumeration: TypeId) -> Option<i128> {
        self.cx.open_enum = Some(enumeration);
        let constant = self.constant_ordinal(written);
        self.cx.open_enum = None;
        let (ty, number) = constant?;
        if ty != enumeration && !self.model.is_integer(ty) && !self.model.is_character(ty) {
            self.error(Code::TypeMismatch, written.span, "the value of an enumeration's member is an integer");
        } else if !(i32::MIN.into()..=u32::MAX.into()).contains(&number) {
            self.error(Code::OutOfRange, written.span, "the value of an enumeration's member must fit 32 bits");
        }
        Some(number)
    }

    /// The members of an enumeration that is written inside a structured type are known around that type too.
    fn declare_enum_member(&mut self, name: &Ident, kind: SymbolKind) {
        if self.has(Switch::SCOPED_ENUMS) {
            return;
        }
        let inner = self.cx.target;
        let around = self.cx.frames.iter().rev().find_map(|frame| match frame {
            Frame::Scope(scope) if Some(*scope) != self.cx.template_scope => Some(*scope),
            _ => None,
        });
        if !self.cx.in_fields {
            self.declare(name, kind.clone());
        }
        let is_free = |scope: &ScopeId| {
            (self.cx.in_fields && self.cx.template_scope.is_none()) || self.model.scope(*scope).get(name.key).is_none()
        };
        if let Some(scope) =
            around.filter(|scope| (inner.owner.is_some() || self.cx.template_scope.is_some()) && is_free(scope))
        {
            self.cx.target = Target { scope, ..Target::default() };
            self.declare(name, kind);
        }
        self.cx.target = inner;
    }
}
