//! Tests of the scanner and the parser: Pascal text in, an outline of the tree or the rendered diagnostics out.

mod diagnostics;
mod directives;
mod grammar;
mod host;
mod outline;
mod robustness;
