//! The passes, and the order in which they run.
//!
//! Between passes a function is valid IR: its blocks are sorted, and it has no aliases.

use kp_ir::{Data, FuncId, Function, Program};

use crate::facts::Facts;
use crate::{
    Level, Observer, cache, dead, devirtualise, floats, flow, globals, hoist, inline, prune, rotate, select, simplify,
    slots,
};

/// What a pass over one function may know of the rest of the program.
pub struct Context<'a> {
    pub data: &'a [Data],
    pub facts: &'a Facts,
    /// `None` before linking.
    pub id: Option<FuncId>,
}

/// A pass tells whether it changed something that the passes after it could make use of.
#[derive(Clone, Copy)]
enum Action {
    Local(fn(&mut Function, &Context) -> bool),
    /// Reads the bodies of other functions.
    Across(fn(&mut Program, FuncId, &Facts, Level) -> bool),
}

#[derive(Clone, Copy)]
struct Pass {
    name: &'static str,
    action: Action,
    /// What runs next if the pass changed something.
    then: &'static [Pass],
}

const fn local(name: &'static str, run: fn(&mut Function, &Context) -> bool, then: &'static [Pass]) -> Pass {
    Pass { name, action: Action::Local(run), then }
}

const DEAD: Pass = local("dead", dead::run, &[]);
const SIMPLIFY: Pass = local("simplify", simplify::run, &[]);
const FLOW: Pass = local("flow", flow::run, &[]);
const CLEAN: &[Pass] = &[SIMPLIFY, DEAD, FLOW];

/// Needs nothing but the function.
const EARLY: &[Pass] = &[SIMPLIFY, DEAD, local("slots", slots::run, &[SIMPLIFY, DEAD]), FLOW];

/// Draws the consequences of what has been found out about globals and exceptions.
const NARROW: &[Pass] = &[local("globals", globals::run, CLEAN)];

/// Runs on callees before their callers.
const MAIN: &[Pass] = &[
    local("devirtualise", devirtualise::run, &[]),
    Pass {
        name: "inline",
        action: Action::Across(inline::run),
        then: &[FLOW, SIMPLIFY, DEAD, local("slots", slots::run, &[SIMPLIFY, DEAD]), local("flow", flow::run, CLEAN)],
    },
];

const LOOPS: &[Pass] = &[
    local("cache", cache::run, &[SIMPLIFY, DEAD]),
    local("rotate", rotate::run, &[]),
    local("hoist", hoist::run, CLEAN),
];

const LATE: &[Pass] = &[
    local("globals", globals::run, CLEAN),
    local("select", select::run, &[FLOW]),
    local("floats", floats::run, &[DEAD]),
];

/// Facts about globals uncover more such facts, but seldom after this many rounds.
const NARROWING_ROUNDS: usize = 3;

pub fn run_alone(function: &mut Function) {
    fn run_all(function: &mut Function, passes: &[Pass], context: &Context) {
        for pass in passes {
            if matches!(pass.action, Action::Local(run) if run(function, context)) {
                run_all(function, pass.then, context);
            }
        }
    }
    run_all(function, EARLY, &Context { data: &[], facts: &Facts::default(), id: None });
    function.simplified = true;
}

pub fn run(program: &mut Program, level: Level, observer: &mut dyn Observer) {
    let mut driver = Driver { program, facts: Facts::default(), level, observer };
    for id in driver.program.function_ids() {
        if !driver.program[id].simplified {
            driver.run(id, EARLY);
            driver.program[id].compact();
        }
    }
    driver.survey();
    for _ in 0..NARROWING_ROUNDS {
        if !driver.run_everywhere(&[NARROW]) {
            break;
        }
        driver.survey();
    }
    driver.run_everywhere(&[MAIN]);
    driver.survey();
    driver.run_everywhere(&[LOOPS]);
    driver.survey();
    driver.run_everywhere(&[LATE]);
    driver.prune();
}

struct Driver<'a> {
    program: &'a mut Program,
    facts: Facts,
    level: Level,
    observer: &'a mut dyn Observer,
}

impl Driver<'_> {
    fn prune(&mut self) {
        prune::run(self.program);
        self.observer.after("prune", self.program, None);
    }

    fn survey(&mut self) {
        self.prune();
        self.facts = Facts::new(self.program);
        globals::mark_constants(self.program, &self.facts);
        self.observer.after("survey", self.program, None);
    }

    fn run_everywhere(&mut self, stages: &[&[Pass]]) -> bool {
        let mut changed = false;
        for id in self.facts.bottom_up.clone() {
            if stages.iter().fold(false, |changed, passes| self.run(id, passes) | changed) {
                self.program[id].compact();
                changed = true;
            }
        }
        changed
    }

    fn run(&mut self, id: FuncId, passes: &[Pass]) -> bool {
        if self.program[id].import.is_some() {
            return false;
        }
        let mut any_changed = false;
        for pass in passes {
            let changed = match pass.action {
                Action::Across(run) => run(self.program, id, &self.facts, self.level),
                Action::Local(run) => {
                    let context = Context { data: &self.program.data, facts: &self.facts, id: Some(id) };
                    run(&mut self.program.functions[id.index()], &context)
                }
            };
            self.observer.after(pass.name, self.program, Some(id));
            if changed {
                self.run(id, pass.then);
            }
            any_changed |= changed;
        }
        any_changed
    }
}
