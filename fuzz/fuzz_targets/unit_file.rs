//! Any bytes, as a .ppu file, are read or refused.
//!
//! A build for fuzzing passes over the file's checksum, which would otherwise stop every changed input at the door.

#![no_main]

use kp_core::ppu::UnitFile;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(unit) = UnitFile::read(bytes.to_vec()) {
        assert!(!unit.sources.is_empty(), "the compiler relies on a first source");
    }
});
