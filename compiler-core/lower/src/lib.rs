//! Typed trees to IR.
