//! The optimiser.

use kp_ir::{Function, Program};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    O0,
    #[default]
    O1,
    O2,
}

/// Runs the passes that need no other item. The library is stored after these.
pub fn optimise_function(function: &mut Function, _level: Level) {
    function.compact();
}

/// Optimises a linked program, whether or not its functions have been through [`optimise_function`].
pub fn optimise_program(program: &mut Program, level: Level) {
    program.functions.iter_mut().for_each(|function| optimise_function(function, level));
}
