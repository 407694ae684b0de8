//! What a generic's own text may not do, wherever it is read.

use super::Context;
use crate::prelude::*;

impl Context<'_> {
    /// Other units specialise a generic of the interface, and they cannot reach what its implementation declares.
    pub fn check_reach_of_generic(&mut self, symbol: SymbolId, scope: ScopeId, name: &Ident) {
        if self.site.in_public_template
            && scope == self.model.unit(self.site.home).implementation
            && !matches!(self.model.symbol(symbol).kind, SymbolKind::Unit(_))
            && self.model.scope(self.model.unit(self.site.home).interface).get(name.key).is_none()
        {
            let message =
                format!("a generic of the interface cannot use `{name}`, which only the implementation declares");
            self.report(
                Diagnostic::error(Code::BadGeneric, name.span, message)
                    .hint(format!("declare `{name}` in the interface")),
            );
        }
    }

    /// A type parameter that nothing makes a class or an interface.
    pub fn is_bare_parameter(&self, ty: TypeId) -> bool {
        self.specialisations.bare_parameters.contains_key(&ty)
    }

    /// Reports a type parameter where only a class or an interface can stand.
    pub fn refuse_bare_parameter(&mut self, ty: TypeId, span: Span) {
        if self.is_bare_parameter(ty) {
            let name = self.model.describe_type(ty);
            let error = Diagnostic::error(Code::Constraint, span, format!("`{name}` need not be a class"));
            self.report(error.hint(format!("constrain it, as in `<{name}: class>`")));
        }
    }
}
