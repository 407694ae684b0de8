//! Limits that the parser cannot see, because what they bound is built up through names. `docs/limits.md` lists all.

use kp_model::Extent;

use super::Context;
use crate::prelude::*;

const MAX_TYPE_DEPTH: u16 = 250;
const MAX_TYPE_FIELDS: u32 = 100_000;
const MAX_TEXT_LENGTH: usize = 16 << 20;

impl Context<'_> {
    /// Notes that `whole` holds a `part`. False, after an error, if that passes a limit.
    pub fn add_part(&mut self, whole: TypeId, part: TypeId, span: Span) -> bool {
        let is_reference = |ty| self.model.is_class(ty) || self.model.is_interface(ty);
        let inner = if is_reference(part) { Extent::default() } else { self.model.ty(part).extent };
        self.extend_type(whole, Extent { fields: inner.fields + 1, ..inner }, span)
    }

    /// Likewise, for a descent.
    pub fn add_ancestor(&mut self, heir: TypeId, parent: TypeId, span: Span) -> bool {
        self.extend_type(heir, self.model.ty(parent).extent, span)
    }

    fn extend_type(&mut self, whole: TypeId, inner: Extent, span: Span) -> bool {
        let own = self.model.ty(whole).extent;
        let fields = if matches!(self.kind(whole), TypeKind::DynArray { .. }) { 0 } else { own.fields + inner.fields };
        let message = if inner.depth >= MAX_TYPE_DEPTH {
            format!("types hold or descend from each other more than {MAX_TYPE_DEPTH} deep")
        } else if fields > MAX_TYPE_FIELDS {
            format!("this type has more than {MAX_TYPE_FIELDS} fields, with those of its parts")
        } else {
            self.model.ty_mut(whole).extent = Extent { depth: own.depth.max(inner.depth + 1), fields };
            return true;
        };
        self.error(Code::Limit, span, message);
        false
    }

    /// The error to give in place of a string constant of this length.
    pub fn refuse_long_text(&mut self, length: usize, span: Span) -> Option<Expr> {
        (length > MAX_TEXT_LENGTH).then(|| {
            self.fail(Code::Limit, span, format!("a string constant may take at most {} MB", MAX_TEXT_LENGTH >> 20))
        })
    }
}
