//! The passes, and the order in which they run.
//!
//! Between passes a function is valid IR: its blocks are sorted, and it has no aliases.

use kp_ir::{Data, DataId, FuncId, Function};

use crate::facts::Facts;
use crate::{cache, counters, dead, devirtualise, floats, flow, globals, hoist, rotate, select, simplify, slots, tail};

/// What a pass over one function may know of the rest of the program.
pub struct Context<'a> {
    /// Empty until linking has ended.
    pub data: &'a [Data],
    pub facts: &'a Facts,
    /// `None` before linking.
    pub id: Option<FuncId>,
}

impl Context<'_> {
    /// The data, if it is known never to change.
    pub fn constant(&self, id: DataId) -> Option<&Data> {
        self.data.get(id.index()).filter(|data| data.read_only)
    }
}

#[derive(Clone, Copy)]
pub struct Pass {
    pub name: &'static str,
    /// Tells whether it changed something that other passes could make use of.
    pub run: fn(&mut Function, &Context) -> bool,
    /// What runs next if so.
    pub then: &'static [Pass],
}

const fn pass(name: &'static str, run: fn(&mut Function, &Context) -> bool, then: &'static [Pass]) -> Pass {
    Pass { name, run, then }
}

const DEAD: Pass = pass("dead", dead::run, &[]);
const SIMPLIFY: Pass = pass("simplify", simplify::run, &[]);
const FLOW: Pass = pass("flow", flow::run, &[]);
const SLOTS: Pass = pass("slots", slots::run, &[SIMPLIFY, DEAD]);
const CLEAN: &[Pass] = &[SIMPLIFY, DEAD, FLOW];

/// Needs no survey.
pub const EARLY: &[Pass] = &[SIMPLIFY, DEAD, SLOTS, FLOW, pass("tail", tail::run, CLEAN)];

/// Runs after each survey, on the functions for which that has found something new.
pub const CONCLUDE: &[Pass] = &[pass("globals", globals::run, CLEAN)];

/// These two surround `inline`, which takes callees before their callers.
pub const BEFORE_INLINING: &[Pass] = &[pass("devirtualise", devirtualise::run, &[])];
pub const AFTER_INLINING: &[Pass] = &[FLOW, SIMPLIFY, DEAD, SLOTS, pass("flow", flow::run, CLEAN)];

pub const LOOPS: &[Pass] =
    &[pass("cache", cache::run, &[SIMPLIFY, DEAD]), pass("rotate", rotate::run, &[]), pass("hoist", hoist::run, CLEAN)];

/// Would hinder the others.
pub const LATE: &[Pass] = &[
    pass("select", select::run, &[FLOW]),
    pass("counters", counters::run, &[pass("hoist", hoist::run, CLEAN)]),
    pass("floats", floats::run, &[DEAD]),
];
