//! The exit codes that are kpc's own, and not a program's.

/// For a source, an option or a file that is wrong.
pub const COMPILE_ERROR: i32 = 1;
/// For a fault in kpc itself: `EX_SOFTWARE`.
pub const INTERNAL_ERROR: i32 = 70;
/// For a program that was stopped at its time limit, as `timeout` gives it.
pub const TIMED_OUT: i32 = 124;
