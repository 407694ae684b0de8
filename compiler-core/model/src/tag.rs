//! The kind of a type as a program sees it, through `GetTypeKind` and RTTI.

use crate::*;

/// The ordinals of System's `TTypeKind`.
#[derive(Clone, Copy)]
pub enum TypeTag {
    Unknown = 0,
    Integer = 1,
    Char = 2,
    Enumeration = 3,
    Float = 4,
    Set = 5,
    Method = 6,
    ShortString = 7,
    AnsiString = 9,
    Variant = 11,
    Array = 12,
    Record = 13,
    Interface = 14,
    Class = 15,
    Object = 16,
    WideChar = 17,
    Bool = 18,
    Int64 = 19,
    QWord = 20,
    DynArray = 21,
    RawInterface = 22,
    ProcVar = 23,
    UnicodeString = 24,
    Helper = 26,
    File = 27,
    ClassRef = 28,
    Pointer = 29,
}

impl Model {
    pub fn type_tag(&self, ty: TypeId) -> TypeTag {
        match self.kind(ty) {
            TypeKind::Ordinal(ordinal) => match ordinal.family {
                Family::Integer if self.size(ty) < 8 => TypeTag::Integer,
                Family::Integer if ordinal.max > i64::MAX.into() => TypeTag::QWord,
                Family::Integer => TypeTag::Int64,
                Family::Char => TypeTag::Char,
                Family::WideChar => TypeTag::WideChar,
                Family::Boolean | Family::CBoolean => TypeTag::Bool,
                Family::Enum(_) => TypeTag::Enumeration,
            },
            TypeKind::Real(_) => TypeTag::Float,
            TypeKind::Set { .. } => TypeTag::Set,
            TypeKind::ShortString { .. } | TypeKind::OpenString => TypeTag::ShortString,
            TypeKind::AnsiString { .. } => TypeTag::AnsiString,
            TypeKind::UnicodeString { .. } => TypeTag::UnicodeString,
            TypeKind::Variant { .. } => TypeTag::Variant,
            TypeKind::Array(_) => TypeTag::Array,
            TypeKind::DynArray { .. } => TypeTag::DynArray,
            TypeKind::Record(_) => TypeTag::Record,
            TypeKind::Object(_) => TypeTag::Object,
            TypeKind::Class(_) => TypeTag::Class,
            TypeKind::Interface(_) if self.ty(ty).managed => TypeTag::Interface,
            TypeKind::Interface(_) => TypeTag::RawInterface,
            TypeKind::Helper(_) => TypeTag::Helper,
            TypeKind::ClassRef { .. } => TypeTag::ClassRef,
            TypeKind::Procedure { kind: ProcedureKind::Method, .. } => TypeTag::Method,
            TypeKind::Procedure { .. } => TypeTag::ProcVar,
            TypeKind::Pointer { .. } | TypeKind::Nil => TypeTag::Pointer,
            TypeKind::File(_) => TypeTag::File,
            _ => TypeTag::Unknown,
        }
    }
}
