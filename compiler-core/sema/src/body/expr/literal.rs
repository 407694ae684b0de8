//! Numbers and strings as written.

use kp_base::{Float80, widen};

use crate::body::{BodyChecker, reals};
use crate::prelude::*;

pub(super) fn integer(value: i128, is_decimal: bool, span: Span) -> Expr {
    let is_negative = !is_decimal && value > i64::MAX.into();
    if is_negative { smallest_int((value as i64).into(), span) } else { smallest_int(value, span) }
}

impl BodyChecker<'_, '_> {
    pub fn real_literal(&mut self, value: Float80, span: Span) -> Expr {
        let ty = reals::literal_type(&self.cx.model, value, self.cx.site.switches.min_real_size);
        constant(Const::Real(value), ty, span)
    }

    pub fn string_literal(&mut self, parts: &[ast::StringPart], span: Span) -> Expr {
        let code_page = self.cx.site.switches.code_page;
        let is_wide = parts.iter().any(|part| match part {
            ast::StringPart::Bytes(bytes) => code_page == CODE_PAGE_UTF8 && !bytes.is_ascii(),
            ast::StringPart::Code { is_wide, .. } => *is_wide,
        });
        if !is_wide {
            let bytes = parts.iter().flat_map(|part| match part {
                ast::StringPart::Bytes(bytes) => bytes.clone(),
                ast::StringPart::Code { value, .. } => vec![*value as u8],
            });
            return match bytes.collect::<Vec<u8>>()[..] {
                [byte] => constant(Const::Int(byte.into()), TypeId::CHAR, span),
                ref bytes => text_literal(bytes, span),
            };
        }
        let units = parts.iter().flat_map(|part| match part {
            ast::StringPart::Bytes(bytes) => widen(bytes, code_page),
            ast::StringPart::Code { value, .. } => match char::from_u32(*value) {
                Some(character) => character.encode_utf16(&mut [0; 2]).to_vec(),
                None => vec![*value as u16],
            },
        });
        match units.collect::<Vec<u16>>()[..] {
            [unit] => constant(Const::Int(unit.into()), TypeId::WIDE_CHAR, span),
            ref units => constant(Const::Wide(units.into()), TypeId::WIDE_LITERAL, span),
        }
    }
}
