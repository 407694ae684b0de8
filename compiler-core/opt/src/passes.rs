//! The table of all passes, in the order in which they run. No pass refers to this module.
//!
//! Between passes a function is valid IR: its blocks are sorted, and it has no aliases.

use kp_ir::Function;

use crate::context::Context;
use crate::stage::Stage::{Alone, BottomUp, Each, ForBrowsers, Repeat, Whole};
use crate::stage::{CallerPass, Pass, ProgramPass, Refresh, Stage, Which};
use crate::{
    cache, counters, dead, devirtualise, floats, flow, globals, hoist, inline, outline, prune, rotate, select,
    simplify, slots, survey, tail,
};

pub const STAGES: &[Stage] = &[
    Alone(&[SIMPLIFY, DEAD, SLOTS, FLOW, pass("tail", tail::run, CLEAN)]),
    SURVEY,
    // Facts about globals uncover more such facts, but seldom after this many rounds.
    Repeat { at_most: 4, stages: &[GLOBALS, SURVEY] },
    BottomUp {
        before: &[pass("devirtualise", devirtualise::run, &[])],
        pass: CallerPass { name: "inline", run: inline::run },
        after: &[FLOW, SIMPLIFY, DEAD, SLOTS, Pass { then: CLEAN, ..FLOW }],
    },
    SURVEY,
    Each(
        Which::WithLoops,
        &[pass("cache", cache::run, &[SIMPLIFY, DEAD]), pass("rotate", rotate::run, &[]), HOIST],
        Refresh::WithDigest,
    ),
    SURVEY,
    GLOBALS,
    // These come last because they would hinder the others.
    Each(
        Which::All,
        &[
            pass("select", select::run, &[FLOW]),
            pass("counters", counters::run, &[HOIST]),
            pass("floats", floats::run, &[DEAD]),
        ],
        Refresh::IfChanged,
    ),
    Whole(ProgramPass { name: "prune", run: |program, _, notes| prune::run(program, notes) }),
    ForBrowsers(ProgramPass { name: "outline", run: |program, _, _| outline::run(program) }),
];

// The rows that the table has more than once.
const SURVEY: Stage = Whole(ProgramPass { name: "survey", run: survey::run });
const GLOBALS: Stage = Each(Which::WithNews, &[pass("globals", globals::run, CLEAN)], Refresh::IfChanged);
const DEAD: Pass = pass("dead", dead::run, &[]);
const SIMPLIFY: Pass = pass("simplify", simplify::run, &[]);
const FLOW: Pass = pass("flow", flow::run, &[]);
const SLOTS: Pass = pass("slots", slots::run, &[SIMPLIFY, DEAD]);
const HOIST: Pass = pass("hoist", hoist::run, CLEAN);
const CLEAN: &[Pass] = &[SIMPLIFY, DEAD, FLOW];

const fn pass(name: &'static str, run: fn(&mut Function, &Context) -> bool, then: &'static [Pass]) -> Pass {
    Pass { name, run, then }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(stage: &Stage) -> Vec<&'static str> {
        let of = |passes: &[Pass]| passes.iter().map(|pass| pass.name).collect::<Vec<_>>();
        match stage {
            Alone(passes) | Each(_, passes, _) => of(passes),
            BottomUp { before, pass, after } => [of(before), vec![pass.name], of(after)].concat(),
            Whole(pass) | ForBrowsers(pass) => vec![pass.name],
            Repeat { stages, .. } => stages.iter().flat_map(names).collect(),
        }
    }

    #[test]
    fn the_manual_lists_the_passes_in_the_order_of_their_first_run() {
        let mut seen = std::collections::HashSet::new();
        let in_table: Vec<_> = STAGES.iter().flat_map(names).filter(|name| seen.insert(*name)).collect();
        let rows = include_str!("../../../docs/optimiser.md").lines().filter_map(|line| line.strip_prefix("| `"));
        assert_eq!(rows.filter_map(|row| row.split('`').next()).collect::<Vec<_>>(), in_table);
    }
}
