//! The optimiser. `passes.rs` lists its passes in order, and `docs/optimiser.md` describes them.
//!
//! No pass changes what a program prints. Each takes about linear time and none recurses over the control flow.

mod alias;
mod cache;
mod counters;
mod dead;
mod devirtualise;
mod digest;
mod driver;
mod early;
mod facts;
mod floats;
mod flow;
mod globals;
mod hoist;
mod inline;
mod outline;
mod passes;
mod prune;
mod rotate;
mod select;
mod simplify;
mod slots;
mod tail;

use kp_ir::{FuncId, Function, OnLinked, Program};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Keeps the code as it was written.
    O0,
    #[default]
    O1,
    /// Inlines more.
    O2,
}

/// Watches the optimiser, to time, dump or verify its passes.
pub trait Observer {
    /// `pass` has just run on one function, or on all of the program.
    fn after(&mut self, pass: &'static str, program: &Program, function: Option<FuncId>);
}

impl<F: FnMut(&'static str, &Program, Option<FuncId>)> Observer for F {
    fn after(&mut self, pass: &'static str, program: &Program, function: Option<FuncId>) {
        self(pass, program, function);
    }
}

/// Runs the passes that need no other item. The library is stored after these.
pub fn optimise_function(function: &mut Function, level: Level) {
    if level > Level::O0 && function.import.is_none() {
        driver::run_alone(function, None);
    }
    function.compact();
}

/// Optimises a linked program, whether or not its functions have been through [`optimise_function`].
pub fn optimise_program(program: &mut Program, level: Level) {
    driver::run(program, level, None);
}

/// As [`optimise_program`] on what `link` gives, but starts on the functions while that is still at work.
pub fn link_and_optimise(level: Level, link: impl FnOnce(OnLinked) -> Option<Program>) -> Option<Program> {
    if level == Level::O0 {
        return link(&mut |_, _| {});
    }
    let (mut program, notes) = early::while_linking(link)?;
    driver::run_with_notes(&mut program, notes, level, None);
    Some(program)
}

/// As [`optimise_program`], on one thread.
pub fn optimise_observed(program: &mut Program, level: Level, observer: &mut dyn Observer) {
    driver::run(program, level, Some(observer));
}

/// Prepares an optimised program for a browser, which never improves the code of a function while it is running.
pub fn outline_loops(program: &mut Program) {
    outline::run(program);
}
