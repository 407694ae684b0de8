//! The kind of string in which text is joined and compared.

use kp_base::widen;

use crate::body::BodyChecker;
use crate::prelude::*;

impl BodyChecker<'_, '_> {
    fn common_string(&self, left: &Expr, right: &Expr) -> TypeId {
        let operands = [left, right];
        let is_wide = |value: &&Expr| self.cx.model.text_width(value.ty) == Some(true);
        if operands.iter().any(is_wide) {
            let has = |ty| operands.iter().any(|value| self.cx.kind(value.ty) == self.cx.kind(ty));
            return if has(TypeId::WIDE_STRING) && !has(TypeId::UNICODE_STRING) {
                TypeId::WIDE_STRING
            } else {
                TypeId::UNICODE_STRING
            };
        }
        let is_ansi = |value: &Expr| matches!(self.cx.kind(value.ty), TypeKind::AnsiString { .. });
        let may_be_long = |value: &&Expr| match self.cx.kind(value.ty) {
            TypeKind::StringLiteral { .. } | TypeKind::Pointer { .. } | TypeKind::OpenArray { .. } => true,
            TypeKind::Array(array) => array.count() > 255,
            _ => false,
        };
        match (is_ansi(left), is_ansi(right)) {
            (true, true) if self.cx.kind(left.ty) != self.cx.kind(right.ty) => TypeId::ANSI_STRING,
            (true, _) => left.ty,
            (_, true) => right.ty,
            _ if self.cx.has(Switch::LONG_STRINGS) && operands.iter().any(may_be_long) => self.env().default_string(),
            _ => TypeId::SHORT_STRING,
        }
    }

    /// A string of the kind of `ty`, which keeps its own capacity or code page if it is of that kind already.
    fn as_string_kind(&mut self, value: Expr, ty: TypeId) -> Expr {
        let is_same_kind = std::mem::discriminant(&self.cx.kind(value.ty)) == std::mem::discriminant(&self.cx.kind(ty));
        if is_same_kind {
            return value;
        }
        self.warn_of_recoding(&value, ty);
        self.cast_value(value, ty)
    }

    pub fn warn_of_recoding(&mut self, value: &Expr, to: TypeId) {
        let is_text = self.cx.model.is_string(value.ty) || self.cx.model.is_character(value.ty);
        if !is_text || !self.cx.model.is_string(to) || value.constant().is_some() || !self.cx.is_pedantic(value.span) {
            return;
        }
        let (from, into) = (self.cx.quote(value.ty), self.cx.quote(to));
        match self.cx.model.text_width(value.ty).zip(self.cx.model.text_width(to)) {
            Some((false, true)) => {
                self.cx.warning(Code::WideningText, value.span, format!("this {from} is decoded to a {into}"))
            }
            Some((true, false)) => {
                self.cx.warning(Code::NarrowingText, value.span, format!("this {from} may lose characters as a {into}"))
            }
            _ => {}
        }
    }

    pub fn comparable_text(&mut self, left: Expr, right: Expr) -> (Expr, Expr) {
        let mut ty = self.common_string(&left, &right);
        let is_long = |value: &Expr| match self.cx.kind(value.ty) {
            TypeKind::Array(array) => array.count() > 255,
            TypeKind::Pointer { .. } => true,
            _ => value.constant().and_then(text_length).is_some_and(|length| length > 255),
        };
        if ty == TypeId::SHORT_STRING && (is_long(&left) || is_long(&right)) {
            ty = TypeId::ANSI_STRING;
        }
        (self.as_string_kind(left, ty), self.as_string_kind(right, ty))
    }

    pub fn concatenation(&mut self, left: Expr, right: Expr, span: Span) -> Expr {
        let is_literal = |value: &Expr| {
            !matches!(self.cx.kind(value.ty), TypeKind::AnsiString { code_page: 1.. } | TypeKind::Pointer { .. })
        };
        if let (Some(a), Some(b)) = (self.cx.model.text_of(&left), self.cx.model.text_of(&right))
            && is_literal(&left)
            && is_literal(&right)
        {
            if let Some(error) = self.cx.refuse_long_text([&a, &b].into_iter().filter_map(text_length).sum(), span) {
                return error;
            }
            if let (Const::Bytes(a), Const::Bytes(b)) = (&a, &b) {
                return text_literal(&[&a[..], &b[..]].concat(), span);
            }
            let units = [a, b].into_iter().flat_map(|text| match text {
                Const::Wide(units) => units.to_vec(),
                Const::Bytes(bytes) => widen(&bytes, self.cx.site.switches.code_page),
                _ => Vec::new(),
            });
            return constant(Const::Wide(units.collect()), TypeId::WIDE_LITERAL, span);
        }
        let ty = self.common_string(&left, &right);
        let (left, right) = (self.as_string_kind(left, ty), self.as_string_kind(right, ty));
        Expr { ty, ..binary(BinaryOp::Add, left, right, false, span) }
    }
}
