//! Gives the compiler the files on disk.

use std::fs;

use kp_core::Files;

pub struct Disk;

impl Files for Disk {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        // A device that a source includes could be endless.
        fs::metadata(path).ok().filter(fs::Metadata::is_file).and_then(|_| fs::read(path).ok())
    }

    fn list(&self, directory: &str) -> Vec<String> {
        let entries = fs::read_dir(if directory.is_empty() { "." } else { directory }).into_iter().flatten();
        entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect()
    }
}
