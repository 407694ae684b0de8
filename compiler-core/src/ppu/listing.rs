//! Lists what a unit's interface declares, in words.

use kp_model::{Model, ScopeId, Symbol, SymbolKind, UnitId};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
pub struct Declared {
    pub name: String,
    /// `type`, `routine` and so on.
    pub kind: String,
    /// Its type, definition or heading.
    pub detail: String,
    pub line: u32,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<Declared>,
}

impl Declared {
    /// What is stored: all but the members.
    pub(super) fn row(&self) -> (&str, &str, &str, u32) {
        (&self.name, &self.kind, &self.detail, self.line)
    }

    pub(super) fn from_row((name, kind, detail, line): (String, String, String, u32)) -> Declared {
        Declared { name, kind, detail, line, members: Vec::new() }
    }
}

pub(crate) fn interface_listing(model: &Model, unit: UnitId) -> Vec<Declared> {
    let mut listing = Vec::new();
    for symbol in symbols(model, model.unit(unit).interface) {
        let members = match symbol.kind {
            SymbolKind::Type(ty) if ty.unit == unit => model.struct_of(ty).map(|own| symbols(model, own.scope)),
            _ => None,
        };
        let members: Vec<_> = members.into_iter().flatten().flat_map(|member| describe(model, member)).collect();
        listing.extend(describe(model, symbol).into_iter().map(|it| Declared { members: members.clone(), ..it }));
    }
    listing
}

/// In the order of their declarations.
fn symbols(model: &Model, scope: ScopeId) -> Vec<&Symbol> {
    let mut ids: Vec<_> = model.scope(scope).symbols.values().copied().collect();
    ids.sort_unstable();
    ids.dedup();
    ids.into_iter().map(|id| model.symbol(id)).collect()
}

/// One for each overload, and none for the name of a unit.
fn describe(model: &Model, symbol: &Symbol) -> Vec<Declared> {
    let typed = |kind, ty| (kind, vec![model.describe_type(ty)]);
    let (kind, details) = match &symbol.kind {
        SymbolKind::Type(ty) => ("type", vec![model.describe_definition(*ty)]),
        SymbolKind::Const(ty, _) => typed("constant", *ty),
        SymbolKind::Var(var) => typed("variable", model.var(*var).ty),
        SymbolKind::Absolute { ty, .. } => typed("variable", *ty),
        SymbolKind::Field(field) => typed("field", field.ty),
        SymbolKind::Property(property) => typed("property", property.ty),
        SymbolKind::Routines(routines) => ("routine", routines.iter().map(|&id| model.describe_routine(id)).collect()),
        SymbolKind::Generics(generics) => {
            let params = |id| model.generic(id).params.iter().map(|param| param.name.to_string()).collect::<Vec<_>>();
            ("generic", generics.iter().map(|&id| format!("<{}>", params(id).join(", "))).collect())
        }
        _ => return Vec::new(),
    };
    let row = |detail| (symbol.name.to_string(), kind.to_owned(), detail, symbol.name.span.line);
    details.into_iter().map(row).map(Declared::from_row).collect()
}
