//! IR to a static x86-64 Linux executable.
