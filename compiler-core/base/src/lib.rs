//! Names, source text, spans and diagnostics.
