//! The types that the compiler itself puts at the start of `System`.

use crate::{Family, FileKind, Ordinal, RealKind, TypeId, TypeKind, UnitId};

const fn ordinal(family: Family, min: i128, max: i128) -> TypeKind {
    TypeKind::Ordinal(Ordinal { family, min, max })
}

const fn signed(family: Family, bits: u32) -> TypeKind {
    ordinal(family, -(1 << (bits - 1)), (1 << (bits - 1)) - 1)
}

const fn unsigned(family: Family, bits: u32) -> TypeKind {
    ordinal(family, 0, (1 << bits) - 1)
}

const fn pointer(target: TypeId) -> TypeKind {
    TypeKind::Pointer { target, math: true }
}

macro_rules! builtin_types {
    ($($id:ident $name:literal $size:literal $align:literal $kind:expr;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($id),* }

        impl TypeId {
            $(pub const $id: TypeId = TypeId { unit: UnitId::SYSTEM, index: Index::$id as u32 };)*
        }

        /// Name (empty where Pascal has none), size, alignment and kind, in the order of their ids.
        pub const BUILTIN_TYPES: &[(&str, u64, u32, TypeKind)] = &[$(($name, $size, $align, $kind)),*];
    };
}

builtin_types! {
    ERROR "" 1 1 TypeKind::Error;
    PLACEHOLDER "" 1 1 TypeKind::Placeholder;
    VOID "" 0 1 TypeKind::Void;
    NIL "" 8 8 TypeKind::Nil;
    STRING_LITERAL "" 0 1 TypeKind::StringLiteral { wide: false };
    WIDE_LITERAL "" 0 2 TypeKind::StringLiteral { wide: true };
    EMPTY_SET "" 4 4 TypeKind::Set { element: TypeId::VOID, base: 0 };
    INT8 "ShortInt" 1 1 signed(Family::Integer, 8);
    UINT8 "Byte" 1 1 unsigned(Family::Integer, 8);
    INT16 "SmallInt" 2 2 signed(Family::Integer, 16);
    UINT16 "Word" 2 2 unsigned(Family::Integer, 16);
    INT32 "LongInt" 4 4 signed(Family::Integer, 32);
    UINT32 "LongWord" 4 4 unsigned(Family::Integer, 32);
    INT64 "Int64" 8 8 signed(Family::Integer, 64);
    UINT64 "QWord" 8 8 unsigned(Family::Integer, 64);
    BOOLEAN "Boolean" 1 1 unsigned(Family::Boolean, 1);
    BOOLEAN8 "Boolean8" 1 1 unsigned(Family::Boolean, 1);
    BOOLEAN16 "Boolean16" 2 2 unsigned(Family::Boolean, 1);
    BOOLEAN32 "Boolean32" 4 4 unsigned(Family::Boolean, 1);
    BOOLEAN64 "Boolean64" 8 8 unsigned(Family::Boolean, 1);
    BYTE_BOOL "ByteBool" 1 1 signed(Family::CBoolean, 8);
    WORD_BOOL "WordBool" 2 2 signed(Family::CBoolean, 16);
    LONG_BOOL "LongBool" 4 4 signed(Family::CBoolean, 32);
    QWORD_BOOL "QWordBool" 8 8 signed(Family::CBoolean, 64);
    CHAR "Char" 1 1 unsigned(Family::Char, 8);
    WIDE_CHAR "WideChar" 2 2 unsigned(Family::WideChar, 16);
    SINGLE "Single" 4 4 TypeKind::Real(RealKind::Single);
    DOUBLE "Double" 8 8 TypeKind::Real(RealKind::Double);
    EXTENDED "Extended" 10 16 TypeKind::Real(RealKind::Extended);
    CURRENCY "Currency" 8 8 TypeKind::Real(RealKind::Currency);
    COMP "Comp" 8 8 TypeKind::Real(RealKind::Comp);
    POINTER "Pointer" 8 8 pointer(TypeId::VOID);
    PCHAR "" 8 8 pointer(TypeId::CHAR);
    PWIDE_CHAR "" 8 8 pointer(TypeId::WIDE_CHAR);
    SHORT_STRING "ShortString" 256 1 TypeKind::ShortString { capacity: 255 };
    OPEN_STRING "OpenString" 256 1 TypeKind::OpenString;
    ANSI_STRING "AnsiString" 8 8 TypeKind::AnsiString { code_page: 0 };
    RAW_STRING "" 8 8 TypeKind::AnsiString { code_page: crate::CODE_PAGE_NONE };
    UNICODE_STRING "UnicodeString" 8 8 TypeKind::UnicodeString { wide: false };
    WIDE_STRING "WideString" 8 8 TypeKind::UnicodeString { wide: true };
    TEXT "Text" 888 8 TypeKind::File(FileKind::Text);
    FILE "" 624 8 TypeKind::File(FileKind::Untyped);
    TYPED_FILE "TypedFile" 624 8 TypeKind::File(FileKind::Typed(TypeId::VOID));
    VARIANT "Variant" 24 8 TypeKind::Variant { ole: false };
    OLE_VARIANT "OleVariant" 24 8 TypeKind::Variant { ole: true };
}
