//! `Str` and `Val`.

use crate::body::BodyChecker;
use crate::intrinsics::Intrinsic;
use crate::prelude::*;

impl BodyChecker<'_, '_> {
    pub(super) fn str(&mut self, value: &ast::Expr, target: &ast::Expr, span: Span) -> Expr {
        let mut item = self.formatted(value, None);
        let place = self.variable_argument(target);
        let is_char_array =
            matches!(self.cx.kind(place.ty), TypeKind::Array(_)) && self.cx.model.text_width(place.ty).is_some();
        if !self.cx.model.is_string(place.ty) && !is_char_array {
            return self.bad_argument(Intrinsic::Str, &place, "a string variable");
        }
        let pads_late = self.cx.model.is_short_string(place.ty)
            && (self.cx.model.is_integer(item.value.ty) || self.cx.model.is_boolean(item.value.ty))
            && matches!(value.kind, ast::ExprKind::Formatted { .. })
            && self.cx.kind(place.ty) != TypeKind::ShortString { capacity: u8::MAX };
        let late_width = pads_late.then(|| std::mem::replace(&mut item.width, int64(0, span)));
        match self.scalar_arguments(item) {
            Ok((name, args)) => {
                let mut text = self.call_helper(&format!("kp_Str{name}"), args, span);
                if let Some(width) = late_width {
                    text = self.call_helper("kp_CutAndPad", vec![text, self.string_capacity(&place), width], span);
                }
                effects(vec![self.assign_to(Operand::Value(place), Operand::Value(text))], span)
            }
            Err(item) => self.bad_argument(Intrinsic::Str, &item.value, "a number, a boolean or an enumeration"),
        }
    }

    pub(super) fn val(&mut self, args: &[ast::Expr], span: Span) -> Expr {
        let text = self.expr(&args[0]);
        let place = self.variable_argument(&args[1]);
        let code = args.get(2).map(|code| self.variable_argument(code));
        if self.cx.model.text_width(text.ty).is_none() {
            return self.bad_argument(Intrinsic::Val, &text, "a string");
        }
        if let Some(code) = code.as_ref().filter(|code| !self.cx.model.is_integer(code.ty)) {
            return self.bad_argument(Intrinsic::Val, code, "an integer variable for the position of an error");
        }
        let size = int64(self.cx.model.size(place.ty), span);
        let (name, detail) = match self.cx.kind(place.ty) {
            TypeKind::Ordinal(Ordinal { family: Family::Integer, .. }) => {
                (if self.is_read_unsigned(place.ty) { "kp_ValUInt" } else { "kp_ValInt" }, Some(size))
            }
            TypeKind::Ordinal(Ordinal { family: Family::Enum(id), .. }) => {
                ("kp_ValEnum", Some(self.enum_names(id, span)))
            }
            TypeKind::Real(RealKind::Currency) => ("kp_ValCurrency", None),
            TypeKind::Real(RealKind::Extended | RealKind::Comp) => ("kp_ValExtended", None),
            TypeKind::Real(_) => ("kp_ValDouble", None),
            _ => return self.bad_argument(Intrinsic::Val, &place, "a variable for a number or an enumeration"),
        };
        let position = self.temporary(TypeId::INT64, span);
        let text = if self.cx.model.ty(text.ty).managed { text } else { self.cast_value(text, TypeId::ANSI_STRING) };
        let value = self.call_helper(name, [text].into_iter().chain(detail).chain([position.clone()]).collect(), span);
        let value =
            if name == "kp_ValEnum" { self.cast_ordinal(value, place.ty) } else { self.convert(value, place.ty) };
        let mut steps = vec![assign(place, value)];
        if let Some(code) = code {
            let position = self.cast_ordinal(position, code.ty);
            steps.push(assign(code, position));
        }
        effects(steps, span)
    }
}
