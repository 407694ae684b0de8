//! What the compiler itself declares in `System`.

use super::Declarer;
use crate::intrinsics::Intrinsic;
use crate::prelude::*;

impl Declarer<'_, '_> {
    pub fn predeclare_system(&mut self) {
        // The builtin ids count from the first type of the unit.
        for &(name, size, align, kind) in BUILTIN_TYPES {
            let ty = self.cx.add_type(kind, size, align);
            if !name.is_empty() {
                self.cx.model.ty_mut(ty).name = Some(Ident::new(name, Span::default()));
                self.predeclare(name, SymbolKind::Type(ty));
            }
        }
        self.predeclare("Cardinal", SymbolKind::Type(TypeId::UINT32));
        let real = self.distinct_copy(TypeId::DOUBLE);
        self.cx.model.ty_mut(real).name = Some(Ident::new("Real", Span::default()));
        self.predeclare("Real", SymbolKind::Type(real));
        self.predeclare_extended();
        self.predeclare("False", SymbolKind::Const(TypeId::BOOLEAN, Const::Int(0)));
        self.predeclare("True", SymbolKind::Const(TypeId::BOOLEAN, Const::Int(1)));
        for (number, (name, _)) in Intrinsic::ALL.iter().enumerate() {
            self.predeclare(name, SymbolKind::Intrinsic(number as u8));
        }
    }

    /// Gives `Extended` the width that the settings ask for, and adds C's `long double`.
    fn predeclare_extended(&mut self) {
        let is_double = self.cx.request.settings.extended_is_double;
        if is_double {
            let extended = self.cx.model.ty_mut(TypeId::EXTENDED);
            (extended.size, extended.align) = (8, 8);
        }
        let long_double = self.distinct_copy(if is_double { TypeId::DOUBLE } else { TypeId::EXTENDED });
        let entry = self.cx.model.ty_mut(long_double);
        (entry.name, entry.size) = (Some(Ident::new("CExtended", Span::default())), entry.align.into());
        self.predeclare("CExtended", SymbolKind::Type(long_double));
    }

    fn predeclare(&mut self, name: &str, kind: SymbolKind) {
        self.declare(&Ident::new(name, Span::default()), kind);
    }
}
