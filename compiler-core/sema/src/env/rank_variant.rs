//! Conversions to and from variants, and which of them fpc prefers.

use super::Env;
use super::rank::{Conversion, How, Level, at, at_distance};
use crate::prelude::*;

impl Env<'_> {
    pub(super) fn to_variant(&self, from: TypeId) -> Conversion {
        let how = match self.model.kind(from) {
            TypeKind::Ordinal(Ordinal { family: Family::Enum(_), .. })
            | TypeKind::Interface(_)
            | TypeKind::DynArray { .. } => return at(Level::Convert1, How::Convert),
            TypeKind::Ordinal(_) | TypeKind::Real(_) => How::Convert,
            TypeKind::StringLiteral { wide: false } => How::Via(TypeId::ANSI_STRING),
            _ if self.model.is_string(from) && from != TypeId::WIDE_LITERAL => How::Convert,
            _ => How::Via(if self.model.text_width(from)? { TypeId::UNICODE_STRING } else { TypeId::ANSI_STRING }),
        };
        at(Level::Operator, how)
    }

    pub(super) fn out_of_variant(&self, to: TypeId) -> Conversion {
        at_distance(Level::Convert6, self.variant_preference(to)?, How::Convert)
    }

    pub(super) fn variant_preference(&self, to: TypeId) -> Option<u128> {
        Some(match self.model.kind(to) {
            TypeKind::Variant { .. } => 0,
            TypeKind::Ordinal(Ordinal { family: Family::Integer, .. }) if self.model.size(to) < 8 => {
                self.model.size(to).into()
            }
            TypeKind::Real(RealKind::Single) => 10,
            TypeKind::Real(RealKind::Extended) => 12,
            TypeKind::Real(_) => 11,
            TypeKind::Void | TypeKind::Ordinal(Ordinal { family: Family::Boolean | Family::CBoolean, .. }) => 20,
            TypeKind::UnicodeString { wide } => 30 + u128::from(wide),
            TypeKind::AnsiString { .. } => 32,
            TypeKind::ShortString { .. } => 33,
            TypeKind::Ordinal(Ordinal { family: Family::Enum(_), .. }) => 45,
            TypeKind::Ordinal(_) => 40,
            TypeKind::Interface(_) | TypeKind::DynArray { .. } => 50,
            _ => return None,
        })
    }

    /// Whether a variant suits two parameter types equally, though one ranks above the other.
    pub(super) fn leaves_variant_undecided(&self, better: TypeId, other: TypeId) -> bool {
        let (Some(first), Some(second)) = (self.variant_preference(better), self.variant_preference(other)) else {
            return false;
        };
        let is_unsigned_beside_signed =
            first < 8 && second < 8 && self.model.is_signed(better) && !self.model.is_signed(other);
        is_unsigned_beside_signed || ((1..20).contains(&first) && second == 20)
    }
}
