//! IR to a WASI preview 1 module.
