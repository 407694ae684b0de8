//! What the editor's queries give: plain data, with no reference to the compiler's tables.
//!
//! `kp-ide` makes these values, and the worker sends them to the page. They have a crate of their own so that the page
//! does not link the compiler.

use serde::{Deserialize, Serialize};

/// `offset` counts bytes from 0; `line` and `column` count from 1, and the column in UTF-16 units.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Point {
    pub offset: u32,
    pub line: u32,
    pub column: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub path: String,
    pub in_library: bool,
    pub start: Point,
    pub end: Point,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    Keyword,
    Unit,
    Constant,
    EnumMember,
    Variable,
    Field,
    Property,
    Routine,
    Method,
    Constructor,
    Type,
    Record,
    Class,
    Interface,
    Enum,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Completion {
    pub label: String,
    pub kind: Kind,
    /// The declaration, in Pascal.
    pub detail: String,
    /// Plain text.
    pub documentation: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hover {
    pub place: Place,
    pub declaration: String,
    pub documentation: String,
}

/// Serialised, this has the shape that Monaco expects.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct SignatureHelp {
    pub signatures: Vec<Signature>,
    pub active_signature: u32,
    pub active_parameter: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Signature {
    pub label: String,
    pub documentation: String,
    pub parameters: Vec<Parameter>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameter {
    /// Its start and end in the signature's label, in UTF-16 units.
    pub label: [u32; 2],
}

/// The page names places in its own way.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TextEdit<At = Place> {
    pub place: At,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OutlineEntry {
    pub name: String,
    pub kind: Kind,
    pub detail: String,
    pub whole: Place,
    pub name_place: Place,
    pub children: Vec<OutlineEntry>,
}
