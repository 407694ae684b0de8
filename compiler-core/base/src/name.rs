//! Identifiers, and the case-blind keys by which they are looked up.

use std::fmt;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use crate::Span;

/// A 64-bit hash of an identifier that ignores ASCII letter case. Equal keys are taken to be equal names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Key(pub u64);

pub type KeyMap<V> = rustc_hash::FxHashMap<Key, V>;
pub type KeySet = rustc_hash::FxHashSet<Key>;

impl Key {
    pub const fn of(name: &str) -> Key {
        Key::of_bytes(name.as_bytes())
    }

    pub const fn of_bytes(name: &[u8]) -> Key {
        let mut hasher = KeyHasher::new();
        let mut index = 0;
        while index < name.len() {
            hasher.push(name[index]);
            index += 1;
        }
        hasher.finish()
    }

    /// The key of this name followed by `suffix`: `Key::of("a").extended(".b") == Key::of("a.b")`.
    pub fn extended(self, suffix: &str) -> Key {
        let mut hasher = KeyHasher(self.0);
        suffix.bytes().for_each(|byte| hasher.push(byte));
        hasher.finish()
    }
}

/// Builds a [`Key`] a byte at a time.
#[derive(Clone, Copy)]
pub struct KeyHasher(u64);

impl KeyHasher {
    pub const fn new() -> KeyHasher {
        KeyHasher(0xcbf2_9ce4_8422_2325)
    }

    #[inline]
    pub const fn push(&mut self, byte: u8) {
        self.push_exact(byte.to_ascii_lowercase());
    }

    #[inline]
    pub(crate) const fn push_exact(&mut self, byte: u8) {
        self.0 = (self.0 ^ byte as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29);
    }

    #[inline]
    pub const fn finish(self) -> Key {
        Key(self.0)
    }
}

impl Default for KeyHasher {
    fn default() -> KeyHasher {
        KeyHasher::new()
    }
}

/// A name as the programmer spelled it. The text is empty where the parser found no name and has said so.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Ident {
    pub text: SmolStr,
    pub key: Key,
    pub span: Span,
}

impl Ident {
    pub fn new(text: &str, span: Span) -> Ident {
        Ident { text: SmolStr::new(text), key: Key::of(text), span }
    }

    pub fn missing(span: Span) -> Ident {
        Ident::new("", span)
    }

    pub fn is_missing(&self) -> bool {
        self.text.is_empty()
    }

    pub fn is(&self, name: &str) -> bool {
        self.text.eq_ignore_ascii_case(name)
    }
}

impl fmt::Display for Ident {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl fmt::Debug for Ident {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "`{}`", self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_ignore_case_and_nothing_else() {
        assert_eq!(Key::of("WriteLn"), Key::of("WRITELN"));
        assert_ne!(Key::of("ab"), Key::of("ba"));
        assert_eq!(Key::of("Generics").extended(".Defaults"), Key::of("generics.defaults"));
    }
}
