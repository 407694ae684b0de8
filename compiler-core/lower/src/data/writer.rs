//! Writes packed read-only tables.

use kp_ir::{Data, Reference, Relocation, Symbol};

/// An address that is known once the program is linked.
pub struct Pointer {
    pub target: Reference,
    pub addend: i32,
}

impl Pointer {
    pub fn plus(self, offset: i32) -> Pointer {
        Pointer { addend: self.addend + offset, ..self }
    }

    /// The address of a word that holds this address, which is how fpc's tables refer to each other.
    pub fn indirect(self) -> Pointer {
        let mut cell = Writer::default();
        cell.pointer(self);
        cell.finish(8).into()
    }
}

impl From<Symbol> for Pointer {
    fn from(symbol: Symbol) -> Self {
        Pointer { target: Reference::Symbol(symbol), addend: 0 }
    }
}

impl From<Data> for Pointer {
    fn from(data: Data) -> Self {
        Pointer { target: Reference::Constant(Box::new(data)), addend: 0 }
    }
}

#[derive(Default)]
pub struct Writer {
    bytes: Vec<u8>,
    relocations: Vec<Relocation>,
}

impl Writer {
    pub fn bytes(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
    }

    pub fn u8(&mut self, value: u8) {
        self.bytes.push(value);
    }

    pub fn u16(&mut self, value: u16) {
        self.bytes(&value.to_le_bytes());
    }

    pub fn u32(&mut self, value: u32) {
        self.bytes(&value.to_le_bytes());
    }

    pub fn u64(&mut self, value: u64) {
        self.bytes(&value.to_le_bytes());
    }

    /// A length byte and the text.
    pub fn short(&mut self, text: &[u8]) {
        let text = &text[..text.len().min(255)];
        self.u8(text.len() as u8);
        self.bytes(text);
    }

    fn relocate(&mut self, Pointer { target, addend }: Pointer, key: Option<Symbol>) {
        self.relocations.push(Relocation { offset: self.bytes.len() as u32, target, addend, key });
        self.u64(0);
    }

    pub fn pointer(&mut self, pointer: impl Into<Pointer>) {
        self.relocate(pointer.into(), None);
    }

    pub fn optional(&mut self, pointer: Option<Pointer>) {
        match pointer {
            Some(pointer) => self.pointer(pointer),
            None => self.u64(0),
        }
    }

    /// A pointer that stays nil unless the program loads something with this key.
    pub fn on_demand(&mut self, pointer: impl Into<Pointer>, key: Symbol) {
        self.relocate(pointer.into(), Some(key));
    }

    pub fn finish(self, align: u32) -> Data {
        Data { relocations: self.relocations, ..Data::constant(self.bytes, align) }
    }
}
