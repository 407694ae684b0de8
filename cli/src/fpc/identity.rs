//! The fpc that kpc stands in for.

/// The version of fpc whose language and options are followed.
pub const VERSION: &str = "3.2.2";
/// The system and the processor that programs see, on both targets.
pub const OS: &str = "linux";
pub const CPU: &str = "x86_64";
