//! What the scanner needs from whoever drives the parser.

use kp_base::{Diagnostics, Files, Ident, SourceMap};

/// A value in an `{$if}` expression. Characters are strings, and enumeration values are integers.
#[derive(Clone, Debug, PartialEq)]
pub enum ConstValue {
    Boolean(bool),
    Integer(i128),
    Real(f64),
    String(Vec<u8>),
    Set(Vec<i128>),
}

/// A `path` is a name with its qualifiers, such as `System.MaxInt`. The answers concern the items declared so far.
pub trait Host {
    fn files(&self) -> &dyn Files;
    fn sources(&mut self) -> &mut SourceMap;
    fn diagnostics(&mut self) -> &mut Diagnostics;

    /// `type_params` is 2 for `declared(TPair<,>)`, and 0 for a plain name.
    fn declared(&mut self, path: &[Ident], type_params: usize) -> bool;
    fn constant(&mut self, path: &[Ident]) -> Option<ConstValue>;
    fn size_of(&mut self, path: &[Ident]) -> Option<u64>;

    /// `Low` and `High` of a type or variable.
    fn bounds(&mut self, path: &[Ident]) -> Option<(i128, i128)>;
}
