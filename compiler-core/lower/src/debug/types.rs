//! Describes types to the debugger.

use kp_base::Key;
use kp_debug::tables::{Bits, Field, Kind, Members, Notation, Type, TypeIndex};
use kp_model::{Accessor, Family, FileKind, ProcedureKind, RealKind, Struct, SymbolKind, TypeId, TypeKind};

use super::Recorder;
use crate::layout::CLOSURE_CODE;

/// The values of `VType` for which a variant holds a plain value.
const VARIANT_TYPES: [(u16, TypeId); 17] = [
    (2, TypeId::INT16),
    (3, TypeId::INT32),
    (4, TypeId::SINGLE),
    (5, TypeId::DOUBLE),
    (6, TypeId::CURRENCY),
    (7, TypeId::DOUBLE),
    (8, TypeId::WIDE_STRING),
    (10, TypeId::INT32),
    (11, TypeId::WORD_BOOL),
    (16, TypeId::INT8),
    (17, TypeId::UINT8),
    (18, TypeId::UINT16),
    (19, TypeId::UINT32),
    (20, TypeId::INT64),
    (21, TypeId::UINT64),
    (0x100, TypeId::ANSI_STRING),
    (0x102, TypeId::UNICODE_STRING),
];

impl Recorder<'_> {
    pub(super) fn type_index(&mut self, ty: TypeId) -> TypeIndex {
        if let Some(&known) = self.records.types.get(&ty) {
            return known;
        }
        // Entered first, since it may refer to itself.
        let index = self.records.tables.types.len();
        self.records.types.insert(ty, index);
        self.records.tables.types.push(Type {
            name: self.model.describe_type(ty),
            size: self.model.size(ty),
            kind: Kind::Opaque,
        });
        self.records.tables.types[index].kind = self.kind(ty);
        index
    }

    fn kind(&mut self, ty: TypeId) -> Kind {
        match self.model.kind(ty) {
            TypeKind::Ordinal(it) => Kind::Ordinal { is_signed: it.is_signed(), notation: self.notation(it.family) },
            TypeKind::Real(RealKind::Currency) => Kind::Currency,
            TypeKind::Real(RealKind::Comp) => Kind::Ordinal { is_signed: true, notation: Notation::Integer },
            TypeKind::Real(_) => Kind::Float,
            TypeKind::Pointer { target, .. } => {
                Kind::Pointer((target != TypeId::VOID).then(|| self.type_index(target)))
            }
            TypeKind::ShortString { .. } | TypeKind::OpenString => Kind::ShortString,
            TypeKind::AnsiString { .. } => Kind::LongString { is_wide: false },
            TypeKind::UnicodeString { .. } => Kind::LongString { is_wide: true },
            TypeKind::Array(array) => Kind::Array {
                index: self.type_index(array.index),
                low: array.low,
                count: array.count(),
                element: self.type_index(array.element),
                bits: array.bits,
            },
            TypeKind::DynArray { element } => Kind::DynArray(self.type_index(element)),
            TypeKind::OpenArray { element, .. } => Kind::OpenArray(self.type_index(element)),
            TypeKind::Set { element, base } => Kind::Set { element: self.type_index(element), base },
            TypeKind::Record(_) | TypeKind::Object(_) => Kind::Record(self.members(ty)),
            TypeKind::Class(_) => Kind::Class(self.members(ty)),
            TypeKind::Interface(_) => Kind::Interface,
            TypeKind::ClassRef { .. } => Kind::ClassRef,
            TypeKind::Procedure { kind, .. } => {
                Kind::Procedure { closure_code: (kind == ProcedureKind::Reference).then_some(CLOSURE_CODE as u64) }
            }
            TypeKind::File(kind) => self.file(kind).unwrap_or(Kind::Opaque),
            TypeKind::Variant { .. } => Kind::Variant(VARIANT_TYPES.map(|(tag, ty)| (tag, self.type_index(ty))).into()),
            _ => Kind::Opaque,
        }
    }

    fn notation(&self, family: Family) -> Notation {
        match family {
            Family::Integer => Notation::Integer,
            Family::Char | Family::WideChar => Notation::Character,
            Family::Boolean | Family::CBoolean => Notation::Boolean,
            Family::Enum(id) => {
                let members = self.model.enumeration(id).members.iter();
                Notation::Enumeration(members.map(|(name, number)| (name.to_string(), *number)).collect())
            }
        }
    }

    fn members(&mut self, ty: TypeId) -> Members {
        let model = self.model;
        let ancestry: Vec<&Struct> = model.ancestry(ty).collect();
        let vmt_offset = ancestry.first().and_then(|own| own.vmt_offset);
        let mut members = Members { fields: Vec::new(), properties: Vec::new(), vmt_offset };
        for &symbol in ancestry.iter().rev().flat_map(|level| level.fields.iter().chain(&level.properties)) {
            let symbol = model.symbol(symbol);
            let (list, field) = match &symbol.kind {
                SymbolKind::Field(field) => (&mut members.fields, *field),
                SymbolKind::Property(property) => match property.read {
                    Some(Accessor::Field(field)) => (&mut members.properties, field),
                    _ => continue,
                },
                _ => continue,
            };
            let bits = field.bits.map(|bits| Bits { shift: bits.shift, width: bits.width });
            list.push(Field {
                name: symbol.name.to_string(),
                ty: self.type_index(field.ty),
                offset: field.offset,
                bits,
            });
        }
        members
    }

    fn file(&mut self, kind: FileKind) -> Option<Kind> {
        let record = self.model.system_type(Key::of(if kind == FileKind::Text { "TextRec" } else { "FileRec" }))?;
        let mut fields = self.members(record).fields.into_iter();
        Some(Kind::File { mode: fields.find(|it| it.name == "Mode")?, name: fields.find(|it| it.name == "Name")? })
    }
}
