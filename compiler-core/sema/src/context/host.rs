//! Answers the scanner's questions in `{$if}` from what has been declared so far.

use kp_base::{Diagnostics, Files, SourceMap};
use kp_syntax::{ConstValue, Host};

use super::Context;
use crate::keys::generic_key;
use crate::prelude::*;

impl Context<'_> {
    /// Follows a dotted name without reporting anything.
    fn peek_path(&self, path: &[Ident], type_params: usize) -> Option<SymbolKind> {
        let mut found: Option<SymbolId> = None;
        for (position, name) in path.iter().enumerate() {
            let key = generic_key(name.key, if position + 1 == path.len() { type_params } else { 0 });
            found = Some(match found.map(|symbol| &self.model.symbol(symbol).kind) {
                None => self.env().lookup(key)?.symbol,
                Some(&SymbolKind::Unit(unit)) => self.env().lookup_in_unit(unit, key)?,
                Some(kind) => self.env().find_member(self.type_of_symbol(kind)?, key)?,
            });
            // A program that asks whether these exist must take the branch that it takes in fpc.
            found = Some(found.filter(|&symbol| !self.env().is_turbo_only(key, symbol))?);
        }
        Some(self.model.symbol(found?).kind.clone())
    }

    fn type_of_symbol(&self, kind: &SymbolKind) -> Option<TypeId> {
        match *kind {
            SymbolKind::Type(ty) | SymbolKind::Const(ty, _) | SymbolKind::Absolute { ty, .. } => Some(ty),
            SymbolKind::Var(var) => Some(self.model.var(var).ty),
            SymbolKind::Field(field) => Some(field.ty),
            _ => None,
        }
    }
}

impl Host for Context<'_> {
    fn files(&self) -> &dyn Files {
        self.request.files
    }

    fn sources(&mut self) -> &mut SourceMap {
        &mut self.sources
    }

    fn diagnostics(&mut self) -> &mut Diagnostics {
        &mut self.diagnostics
    }

    fn declared(&mut self, path: &[Ident], type_params: usize) -> bool {
        match self.peek_path(path, type_params) {
            _ if self.site.in_header => false,
            Some(SymbolKind::Generics(_)) => type_params > 0,
            found => found.is_some(),
        }
    }

    fn constant(&mut self, path: &[Ident]) -> Option<ConstValue> {
        let SymbolKind::Const(ty, value) = self.peek_path(path, 0)? else { return None };
        Some(match value {
            Const::Int(value) if self.model.is_boolean(ty) => ConstValue::Boolean(value != 0),
            Const::Int(value) if self.model.family(ty) == Some(Family::Char) => ConstValue::String(vec![value as u8]),
            Const::Int(value) => ConstValue::Integer(value),
            Const::Real(value) => ConstValue::Real(value.to_f64()),
            Const::Bytes(bytes) => ConstValue::String(bytes.to_vec()),
            Const::Wide(units) => ConstValue::String(String::from_utf16_lossy(&units).into_bytes()),
            Const::Set(bits) => ConstValue::Set(bits.elements().map(i128::from).collect()),
            Const::Zero => return None,
        })
    }

    fn size_of(&mut self, path: &[Ident]) -> Option<u64> {
        let ty = self.type_of_symbol(&self.peek_path(path, 0)?)?;
        // As in fpc, a generic's text is read once, and not for each argument.
        Some(if self.kind(ty) == TypeKind::Placeholder { 0 } else { self.model.size(ty) })
    }

    fn bounds(&mut self, path: &[Ident]) -> Option<(i128, i128)> {
        let (_, low, high) = self.model.static_bounds(self.type_of_symbol(&self.peek_path(path, 0)?)?)?;
        Some((low, high))
    }
}
