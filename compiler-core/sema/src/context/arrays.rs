//! Static array types, which are written, and also made for lists and loops.

use super::Context;
use crate::prelude::*;

impl Context<'_> {
    pub fn array_type(&mut self, index: TypeId, element: TypeId, packing: ast::Packing, span: Span) -> TypeId {
        let Some(Ordinal { family, min, max }) = self.model.ordinal(index) else {
            if self.is_unknown(index) {
                return self.unknown_type();
            }
            return self.fail_type(Code::NeedsOrdinal, span, format!("{} cannot index an array", self.quote(index)));
        };
        if self.model.has_gaps(index) && !self.follows(Rule::EnumWithGapsIndexesArray) {
            self.error(Code::BadType, span, "an enumeration with gaps between its values cannot index an array");
        }
        let (min, max) = if family == Family::CBoolean { (0, 1) } else { (min, max) };
        let &Type { size: element_size, align, managed, .. } = self.model.ty(element);
        if packing == ast::Packing::BitPacked {
            self.check_bitpackable(element, span);
        }
        let bits = self.model.packed_bits(element).filter(|_| packing == ast::Packing::BitPacked);
        let bits = bits.filter(|&bits| u64::from(bits) != element_size * 8);
        let size = (max - min + 1).checked_mul(bits.map_or(i128::from(element_size) * 8, i128::from));
        let size = size.and_then(|bits| i64::try_from((bits + 7) / 8).ok());
        let (Some(size), Ok(low), Ok(high)) = (size, i64::try_from(min), i64::try_from(max)) else {
            return self.fail_type(Code::BadType, span, "this array is larger than any memory");
        };
        let array = Array { index, low, high, element, bits, packed: packing != ast::Packing::Unpacked };
        let align = bits.map_or(align, |bits| u32::from(bits).div_ceil(8).next_power_of_two());
        let ty = self.add_type(TypeKind::Array(array), size as u64, align);
        self.model.ty_mut(ty).managed = managed;
        if self.add_part(ty, element, span) { ty } else { TypeId::ERROR }
    }

    pub fn zero_based_array(&mut self, element: TypeId, count: u64, span: Span) -> TypeId {
        let range = Ordinal { family: Family::Integer, min: 0, max: i128::from(count) - 1 };
        let index = self.add_type(TypeKind::Ordinal(range), 8, 8);
        self.array_type(index, element, ast::Packing::Unpacked, span)
    }

    pub fn check_bitpackable(&mut self, part: TypeId, span: Span) {
        if self.model.ty(part).managed {
            self.error(
                Code::BadType,
                span,
                format!("{} needs to be released, so it cannot be packed in bits", self.quote(part)),
            );
        }
    }
}
