//! Checksums of declarations that ignore where in the source they stand, so that moving text changes nothing.

use std::fmt::Error;

use serde::ser::{self, Serialize};

#[derive(Default)]
pub(crate) struct Checksum {
    crc: crc32fast::Hasher,
    /// Files and lines count, as they do for text that is compiled into other units. Offsets never do.
    pub counts_lines: bool,
    in_span: bool,
}

impl Checksum {
    pub fn add(&mut self, value: &impl Serialize) {
        value.serialize(self).expect("a checksum takes any value");
    }

    pub fn finish(self) -> u32 {
        self.crc.finalize()
    }

    fn bytes(&mut self, bytes: &[u8]) -> Outcome {
        self.crc.update(bytes);
        Ok(())
    }

    /// Begins a value whose shape is told by `number`: its length, or its variant.
    fn open(&mut self, number: usize) -> Result<&mut Self, Error> {
        self.bytes(&(number as u64).to_le_bytes()).map(|()| self)
    }
}

type Outcome = Result<(), Error>;
type Name = &'static str;

macro_rules! numbers {
    ($($method:ident: $ty:ty),*) => {$(
        fn $method(self, value: $ty) -> Outcome {
            self.bytes(&value.to_le_bytes())
        }
    )*};
}

impl ser::Serializer for &mut Checksum {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Self;

    numbers!(serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64, serialize_i128: i128);
    numbers!(serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64, serialize_u128: u128);
    numbers!(serialize_f32: f32, serialize_f64: f64);

    fn serialize_bool(self, value: bool) -> Outcome {
        self.serialize_u8(value.into())
    }

    fn serialize_char(self, value: char) -> Outcome {
        self.serialize_u32(value.into())
    }

    fn serialize_str(self, value: &str) -> Outcome {
        self.serialize_bytes(value.as_bytes())
    }

    fn serialize_bytes(self, value: &[u8]) -> Outcome {
        self.open(value.len())?.bytes(value)
    }

    fn serialize_none(self) -> Outcome {
        self.serialize_u8(0)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Outcome {
        value.serialize(self.open(1)?)
    }

    fn serialize_unit(self) -> Outcome {
        Ok(())
    }

    fn serialize_unit_struct(self, _: Name) -> Outcome {
        Ok(())
    }

    fn serialize_unit_variant(self, _: Name, variant: u32, _: Name) -> Outcome {
        self.open(variant as usize).map(drop)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: Name, value: &T) -> Outcome {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(self, _: Name, variant: u32, _: Name, value: &T) -> Outcome {
        value.serialize(self.open(variant as usize)?)
    }

    fn serialize_seq(self, length: Option<usize>) -> Result<Self, Error> {
        self.open(length.unwrap_or_default())
    }

    fn serialize_tuple(self, _: usize) -> Result<Self, Error> {
        Ok(self)
    }

    fn serialize_tuple_struct(self, _: Name, _: usize) -> Result<Self, Error> {
        Ok(self)
    }

    fn serialize_tuple_variant(self, _: Name, variant: u32, _: Name, _: usize) -> Result<Self, Error> {
        self.open(variant as usize)
    }

    fn serialize_map(self, length: Option<usize>) -> Result<Self, Error> {
        self.serialize_seq(length)
    }

    fn serialize_struct(self, name: Name, _: usize) -> Result<Self, Error> {
        self.in_span = name == "Span";
        Ok(self)
    }

    fn serialize_struct_variant(self, _: Name, variant: u32, _: Name, _: usize) -> Result<Self, Error> {
        self.open(variant as usize)
    }

    fn is_human_readable(&self) -> bool {
        false
    }
}

macro_rules! compounds {
    ($($compound:ident: $($method:ident($($name:ty)?)),*;)*) => {$(
        impl ser::$compound for &mut Checksum {
            type Ok = ();
            type Error = Error;

            $(fn $method<T: Serialize + ?Sized>(&mut self, $(_: $name,)? value: &T) -> Outcome {
                value.serialize(&mut **self)
            })*

            fn end(self) -> Outcome {
                Ok(())
            }
        }
    )*};
}

compounds! {
    SerializeSeq: serialize_element();
    SerializeTuple: serialize_element();
    SerializeTupleStruct: serialize_field();
    SerializeTupleVariant: serialize_field();
    SerializeMap: serialize_key(), serialize_value();
    SerializeStructVariant: serialize_field(Name);
}

impl ser::SerializeStruct for &mut Checksum {
    type Ok = ();
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: Name, value: &T) -> Outcome {
        let counts = !self.in_span || (self.counts_lines && matches!(name, "file" | "line"));
        if counts { value.serialize(&mut **self) } else { Ok(()) }
    }

    fn end(self) -> Outcome {
        self.in_span = false;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use kp_base::{Ident, Span};

    use super::*;

    fn checksum(name: &str, start: u32, line: u32, counts_lines: bool) -> u32 {
        let mut checksum = Checksum { counts_lines, ..Checksum::default() };
        checksum.add(&Ident::new(name, Span { start, line, ..Span::default() }));
        checksum.finish()
    }

    #[test]
    fn places_count_only_as_lines_and_on_request() {
        assert_eq!(checksum("a", 1, 1, false), checksum("a", 9, 2, false));
        assert_ne!(checksum("a", 1, 1, false), checksum("b", 1, 1, false));
        assert_eq!(checksum("a", 1, 1, true), checksum("a", 9, 1, true));
        assert_ne!(checksum("a", 1, 1, true), checksum("a", 1, 2, true));
    }
}
