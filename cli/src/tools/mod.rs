//! The commands around the compiler that are small enough for one file each.

pub mod completions;
pub mod ppudump;
pub mod rstconv;
pub mod serve;
pub mod share;
