//! What a program shares with code that is not its own.

use crate::{Function, Global, Intrinsic, Op, Program, Value};

/// The module of the calls that the run-time library makes of a WebAssembly host.
pub const WASI: &str = "wasi_snapshot_preview1";
/// The module and name of an import that the native back end supplies: `(code, registers, arguments...)` calls `code`
/// as one calls a variadic function, and stores the [`ResultRegister`]s at `registers`.
pub const CALL_C: (&str, &str) = ("kp", "call_c");
/// The export by which a library is told that it is being unloaded.
pub const FINALIZE: &str = "kp_finalize";

/// The registers that hold a result in the System V convention, each with its offset in an image of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultRegister {
    Rax = 0,
    Rdx = 8,
    Xmm0 = 16,
    Xmm1 = 24,
}

impl ResultRegister {
    pub const IMAGE_SIZE: u64 = 32;
    pub const INTEGERS: [Self; 2] = [Self::Rax, Self::Rdx];
    pub const FLOATS: [Self; 2] = [Self::Xmm0, Self::Xmm1];
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Export {
    pub name: String,
    pub global: Global,
    /// Seen from outside a library, and not only by the object files that are linked into it.
    pub is_dynamic: bool,
}

impl Function {
    /// Whether this is an import that may call any function whose address is known outside.
    pub fn calls_back(&self) -> bool {
        self.import.as_ref().is_some_and(|import| import.module != WASI)
    }
}

impl Program {
    /// What the entry function names with [`Intrinsic::Export`].
    pub fn exports(&self) -> Vec<Export> {
        let entry = &self[self.entry];
        let export = |value: Value| {
            let Op::Intrinsic(Intrinsic::Export, args) = entry[value].op else { return None };
            let &[name, address, is_dynamic] = entry.list(args) else { return None };
            match (entry[name].op, entry[address].op) {
                (Op::Address { global: Global::Data(name), .. }, Op::Address { global, .. }) => Some(Export {
                    name: String::from_utf8_lossy(&self[name].bytes).into_owned(),
                    global,
                    is_dynamic: entry.constant(is_dynamic) != Some(0),
                }),
                _ => None,
            }
        };
        entry.placed().filter_map(export).collect()
    }

    /// A library's entry only initialises it, and returns.
    pub fn is_library(&self) -> bool {
        self.exports().iter().any(|export| export.name == FINALIZE)
    }
}
