//! What `kpc make` can be asked to make.

pub const TARGETS: [&str; 16] = [
    "all",
    "debug",
    "smart",
    "release",
    "examples",
    "install",
    "sourceinstall",
    "exampleinstall",
    "distinstall",
    "zipinstall",
    "zipsourceinstall",
    "zipexampleinstall",
    "zipdistinstall",
    "clean",
    "distclean",
    "info",
];
