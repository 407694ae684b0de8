//! How well a list in `[ ]` suits a set, an array or a conversion operator.

use super::Env;
use super::rank::{Level, Rank};
use crate::prelude::*;

/// More than the distance between any two integer types.
const BEHIND_ANY_OPEN_ARRAY: u128 = 1 << 70;

impl Env<'_> {
    pub fn rank_list(&self, list: &List, to: TypeId) -> Option<Rank> {
        let (element, handicap) = match self.model.kind(to) {
            TypeKind::Set { element, .. } => {
                let fits = list
                    .elements
                    .iter()
                    .all(|(low, _)| self.rank(low, element).is_some_and(|rank| rank.level < Level::Operator));
                let is_number = |(low, _): &(Operand, _)| matches!(low, Operand::Value(value) if value.int().is_some() && self.model.is_integer(value.ty));
                let is_typeless = list.elements.iter().all(is_number);
                return fits.then_some(if is_typeless { Level::Related } else { Level::Equal }.into());
            }
            _ if list.has_ranges() => {
                return self.list_operator(list, ast::Operator::Implicit, to).map(|_| Level::Operator.into());
            }
            TypeKind::OpenArray { of_const: true, .. } => return Some(Level::Equal.into()),
            TypeKind::OpenArray { element, .. } => (element, u128::from(!list.elements.is_empty())),
            TypeKind::DynArray { element } => (element, BEHIND_ANY_OPEN_ARRAY),
            _ => return self.list_operator(list, ast::Operator::Implicit, to).map(|_| Level::Operator.into()),
        };
        let mut ranks = list.elements.iter().map(|(operand, _)| self.rank(operand, element));
        let worst = ranks.try_fold(Rank::from(Level::Exact), |worst, rank| Some(worst.max(rank?)))?;
        // At one level a set comes first, then an open array, then a dynamic one.
        Some(Rank { level: worst.level.max(Level::Related), distance: worst.distance + handicap })
    }

    /// An overloaded conversion from a set or an array.
    pub fn list_operator(&self, list: &List, operator: ast::Operator, to: TypeId) -> Option<RoutineId> {
        let ranked = self.operator_candidates(operator, &[to]).into_iter().filter_map(|id| {
            let signature = self.model.signature_of(id);
            let from = signature.params.first()?.ty;
            let takes_list = matches!(self.model.kind(from), TypeKind::Set { .. })
                || (self.model.array_element(from).is_some() && !list.has_ranges());
            (takes_list && self.model.same_type(signature.result, to))
                .then(|| Some((self.rank_list(list, from)?, id)))?
        });
        ranked.min_by_key(|&(rank, _)| rank).map(|(_, id)| id)
    }
}
