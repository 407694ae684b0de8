//! Names that may not be declared again although they belong to another scope: members, and type parameters.

use super::Declarer;
use crate::prelude::*;

/// What is being declared.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Hider {
    Member,
    Parameter,
    Local,
    NestedRoutine,
}

impl Declarer<'_, '_> {
    pub fn check_hiding(&mut self, name: &Ident, hider: Hider) {
        if self.cx.site.specialising.is_none() {
            let hidden = self.type_parameter_hidden_by(name, hider).or_else(|| self.member_hidden_by(name, hider));
            hidden.into_iter().for_each(|hidden| self.cx.report_duplicate(name, hidden));
        }
    }

    fn type_parameter_hidden_by(&self, name: &Ident, hider: Hider) -> Option<SymbolId> {
        let symbol = self.cx.model.scope(self.block.template_scope?).get(name.key)?;
        let SymbolKind::Type(ty) = self.cx.model.symbol(symbol).kind else { return None };
        let is_directly_inside = self.env().enclosing_types().count() == 1;
        let is_refused =
            if hider == Hider::Member { is_directly_inside } else { !self.cx.follows(Rule::LocalHidesTypeParameter) };
        (self.cx.model.ty(ty).origin.is_none() && is_refused).then_some(symbol)
    }

    fn member_hidden_by(&self, name: &Ident, hider: Hider) -> Option<SymbolId> {
        let mut enclosing = self.env().enclosing_types();
        let ty = enclosing.next().filter(|_| enclosing.next().is_none() && self.routines.open.len() <= 1)?;
        let is_refused = match (self.cx.kind(ty), hider) {
            (TypeKind::Object(_), Hider::Local | Hider::NestedRoutine) => true,
            (TypeKind::Object(_), Hider::Member) => !self.cx.follows(Rule::ObjectMemberHidesInherited),
            (TypeKind::Object(_) | TypeKind::Class(_) | TypeKind::Record(_), _) => {
                !self.cx.has(Switch::DUPLICATE_LOCALS)
            }
            _ => false,
        };
        // A member's own scope finds its duplicates by itself.
        let levels = self.cx.model.ancestry(ty).skip(usize::from(hider == Hider::Member)).filter(|_| is_refused);
        let mut levels = levels.take(if hider == Hider::NestedRoutine { 1 } else { usize::MAX });
        let member = levels.find_map(|level| self.cx.model.scope(level.scope).get(name.key))?;
        self.env().is_symbol_accessible(member, ty).then_some(member)
    }
}
