//! String files (.rsj): the resource strings of a program or unit, in Free Pascal's JSON form.

use anyhow::Result;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
struct StringFile {
    version: u32,
    strings: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    #[serde(default)]
    hash: u32,
    name: String,
    sourcebytes: Option<Vec<u8>>,
    /// For people: each byte as the character of that number.
    #[serde(default)]
    value: String,
}

/// A name in the form `unit.name`, and its text.
pub type ResourceString = (String, Vec<u8>);

pub fn encode(strings: &[ResourceString]) -> Result<Vec<u8>> {
    let entry = |(name, text): &ResourceString| Entry {
        hash: hash(text),
        name: name.clone(),
        sourcebytes: Some(text.clone()),
        value: text.iter().copied().map(char::from).collect(),
    };
    Ok((serde_json::to_string(&StringFile { version: 1, strings: strings.iter().map(entry).collect() })? + "\n").into())
}

pub fn decode(bytes: &[u8]) -> Result<Vec<ResourceString>> {
    let file: StringFile = serde_json::from_slice(bytes)?;
    Ok(file.strings.into_iter().map(|it| (it.name, it.sourcebytes.unwrap_or_else(|| it.value.into()))).collect())
}

/// The PJW hash that gettext uses, with all bits set in place of zero.
fn hash(text: &[u8]) -> u32 {
    let hash = text.iter().fold(0u32, |hash, &byte| {
        let hash = (hash << 4).wrapping_add(byte.into());
        let top = hash & 0xf000_0000;
        hash ^ top ^ (top >> 24)
    });
    if hash == 0 { u32::MAX } else { hash }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hashes_are_those_of_fpc() {
        assert_eq!(
            ["Hello", "", "Hello \"w\"\nx\\y\té"].map(|text| hash(text.as_bytes())),
            [5161775, u32::MAX, 47575289]
        );
    }
}
