//! Types, symbols and typed trees.
