//! Keeps the machine code that wasmtime makes of a module, so that running the module again starts at once.
//!
//! The cache has a fixed number of files, of which a module's hash picks one, so it never needs clearing. A file is a
//! seal and the code. The seal is a hash of the module and the code, so it fails for another module and after damage.

use std::ffi::OsString;
use std::fs;
use std::path::PathBuf;

use sha2::{Digest, Sha256};
use wasmtime::{Engine, Module};

use crate::output::{self, Access};

/// With 256 files, this bounds the cache's size.
const LARGEST_CODE: usize = 4 << 20;

/// Compiles `bytes`, unless that has been done before. A cache that cannot be used costs only time.
pub fn module(engine: &Engine, bytes: &[u8]) -> wasmtime::Result<Module> {
    let Some(folder) = folder() else { return Module::from_binary(engine, bytes) };
    let hash = Sha256::digest(bytes);
    let path = folder.join(format!("{:02x}", hash[0]));
    let seal = |code: &[u8]| Sha256::new().chain_update(hash).chain_update(code).finalize();
    let stored = fs::read(&path).unwrap_or_default();
    if let Some((stored_seal, code)) = stored.split_at_checked(hash.len())
        && *stored_seal == seal(code)[..]
    {
        #[expect(unsafe_code, reason = "wasmtime cannot check machine code")]
        // SAFETY: the seal shows that these are the bytes of `serialize`. wasmtime refuses those of other versions.
        if let Ok(module) = unsafe { Module::deserialize(engine, code) } {
            return Ok(module);
        }
    }
    let module = Module::from_binary(engine, bytes)?;
    if let Some(code) = module.serialize().ok().filter(|code| code.len() <= LARGEST_CODE) {
        output::write_file_and_folders(&path, &[&seal(&code)[..], &code].concat(), Access::Private).ok();
    }
    Ok(module)
}

fn folder() -> Option<PathBuf> {
    let absolute = |path: OsString| Some(PathBuf::from(path)).filter(|path| path.is_absolute());
    if let Some(chosen) = std::env::var_os("KPC_CACHE") {
        return absolute(chosen);
    }
    let caches = std::env::var_os("XDG_CACHE_HOME").and_then(absolute);
    Some(caches.or_else(|| Some(absolute(std::env::var_os("HOME")?)?.join(".cache")))?.join("kilopascal/code"))
}
