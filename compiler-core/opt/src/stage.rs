//! The kinds of row in the table of passes.

use kp_ir::{FuncId, Function, Program};

use crate::context::Context;
use crate::facts::Facts;
use crate::level::Level;
use crate::notes::Notes;

/// A pass over one function.
#[derive(Clone, Copy)]
pub struct Pass {
    pub name: &'static str,
    /// Tells whether it changed something that other passes could make use of.
    pub run: fn(&mut Function, &Context) -> bool,
    /// What runs next if so.
    pub then: &'static [Pass],
}

/// A pass that changes one function, and reads the functions that it calls.
pub struct CallerPass {
    pub name: &'static str,
    /// Tells whether it changed the function.
    pub run: fn(&mut Program, FuncId, &Facts, Level) -> bool,
}

/// A pass over the whole program.
pub struct ProgramPass {
    pub name: &'static str,
    pub run: fn(&mut Program, &mut Facts, &mut [Notes]),
}

pub enum Stage {
    /// Runs once on each function, and needs no other item: so it can run while linking, or before a unit is stored.
    Alone(&'static [Pass]),
    /// Runs on some of the functions that the last survey reached, on several threads.
    Each(Which, &'static [Pass], Refresh),
    /// Takes callees before their callers. `before` runs on those that look up methods, and `after` on those that changed.
    BottomUp {
        before: &'static [Pass],
        pass: CallerPass,
        after: &'static [Pass],
    },
    Whole(ProgramPass),
    /// Repeats its stages until an [`Each`](Stage::Each) among them changes nothing.
    Repeat {
        at_most: usize,
        stages: &'static [Stage],
    },
    /// Runs only when asked for, on a program that has been through the other stages. It is given no facts or notes.
    ForBrowsers(ProgramPass),
}

#[derive(Clone, Copy)]
pub enum Which {
    All,
    WithLoops,
    /// Those about which the surveys have found something new since they were last chosen in this way.
    WithNews,
}

/// When a stage compacts a function and takes its notes anew.
#[derive(Clone, Copy, PartialEq)]
pub enum Refresh {
    IfChanged,
    Always,
    /// Always, and makes the digest too. That spares the next survey a slow sweep on one thread.
    WithDigest,
}
