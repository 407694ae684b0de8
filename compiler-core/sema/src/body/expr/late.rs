//! Members of a variant, which are looked up by name when the program runs.

use crate::body::BodyChecker;
use crate::prelude::*;

/// The `CallType` of a `TCallDesc`.
#[derive(Clone, Copy)]
pub enum LateAccess {
    Procedure = 0,
    Function = 1,
    Get = 2,
    Put = 4,
}

impl BodyChecker<'_, '_> {
    pub fn late_call(&mut self, member: LateMember, access: LateAccess, args: Vec<Operand>, span: Span) -> Expr {
        let elements = args.into_iter().map(|arg| (arg, None)).collect();
        let variants = self.cx.open_array_of(TypeId::VARIANT);
        let args = self.list_as(List { elements, span }, variants);
        let name = text_literal(member.name.text.as_bytes(), span);
        self.call_helper("kp_VariantMember", vec![member.variant, name, int64(access as u8, span), args], span)
    }
}
