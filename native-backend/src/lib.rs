//! IR to a static x86-64 Linux executable, with no assembler or linker.
//!
//! Data is laid out first, so that code holds its addresses as constants. Cranelift then compiles the functions in
//! parallel, with the System V calling convention, and `link` joins them to the few routines in `runtime`.
//! Knows nothing of Pascal.

mod compile;
mod data;
mod elf;
mod floats;
mod link;
mod runtime;
mod translate;

use std::fmt;

use kp_ir::Program;

pub use runtime::STACK_SIZE;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Spend time on better code.
    pub optimise: bool,
    /// Name the functions in the executable, for debuggers and profilers.
    pub symbols: bool,
}

/// Why a program cannot be made into an executable.
#[derive(Debug, PartialEq, Eq)]
pub enum Error {
    /// It calls a function that only a host or a library could supply.
    Import { module: String, name: String },
    /// The named part of it is beyond what an executable can hold.
    TooLarge(String),
    /// A fault of the compiler.
    Internal(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Import { module, name } => {
                write!(f, "cannot call the external routine `{name}` of `{module}`: executables link no libraries")
            }
            Error::TooLarge(part) => write!(f, "{part} is too large for an executable"),
            Error::Internal(what) => write!(f, "internal error in the native back end: {what}"),
        }
    }
}

impl std::error::Error for Error {}

/// The executable for a linked program.
pub fn emit(program: &Program, options: &Options) -> Result<Vec<u8>, Error> {
    let data = data::Layout::new(program)?;
    let functions = compile::functions(program, &data, options, false)?;
    let text = link::text(program, &functions, elf::text_address(&data))?;
    elf::write(program, &text, &data, options.symbols)
}

/// The instructions of each function, as text for people.
pub fn listing(program: &Program, options: &Options) -> Result<String, Error> {
    let functions = compile::functions(program, &data::Layout::new(program)?, options, true)?;
    let listed = program.functions.iter().zip(functions).enumerate();
    Ok(listed.map(|(index, (function, code))| format!("u0:{index} <{}>:\n{}\n", function.name, code.listing)).collect())
}
