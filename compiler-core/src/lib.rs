//! Source text to optimised IR and diagnostics.
