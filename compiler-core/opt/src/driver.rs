//! Runs the passes over a program, and surveys it between them.

use kp_ir::{FuncId, Function, Program};

use crate::digest::Digest;
use crate::facts::{Facts, Notes};
use crate::passes::{self, Context, Pass};
use crate::{Level, Observer, globals, inline, prune};

/// Facts about globals uncover more such facts, but seldom after this many rounds.
const ROUNDS: usize = 4;
/// Inlining copies about this many instructions before it cleans them up, which lets them stay in the cache.
const INLINING_BATCH: usize = 40_000;

fn run_passes(function: &mut Function, passes: &[Pass], context: &Context) -> bool {
    passes.iter().fold(false, |any_changed, pass| {
        let changed = (pass.run)(function, context);
        if changed {
            run_passes(function, pass.then, context);
        }
        any_changed | changed
    })
}

pub fn run_alone(function: &mut Function, id: Option<FuncId>) {
    run_passes(function, passes::EARLY, &Context { data: &[], facts: &Facts::default(), id });
    function.simplified = true;
}

pub fn run(program: &mut Program, level: Level, observer: Option<&mut dyn Observer>) {
    if level == Level::O0 {
        return;
    }
    let unlisted = |function: &Function| if is_raw(function) { Notes::default() } else { Notes::new(function) };
    let notes = program.functions.iter().map(unlisted).collect();
    run_with_notes(program, notes, level, observer);
}

/// Raw functions need no notes.
pub fn run_with_notes(program: &mut Program, notes: Vec<Notes>, level: Level, observer: Option<&mut dyn Observer>) {
    let raw: Vec<_> = program.function_ids().filter(|&id| is_raw(&program[id])).collect();
    let mut driver = Driver { program, facts: Facts::default(), notes, observer };
    driver.stage(&raw, passes::EARLY, Refresh::Always);
    driver.survey();
    for _ in 0..ROUNDS {
        if !driver.conclude() {
            break;
        }
        driver.survey();
    }
    driver.inline(level);
    driver.survey();
    driver.stage(&driver.reachable(|notes| notes.links.has_cycles), passes::LOOPS, Refresh::WithDigest);
    driver.survey();
    driver.conclude();
    driver.stage(&driver.reachable(|_| true), passes::LATE, Refresh::IfChanged);
    prune::run(driver.program, &driver.notes);
    driver.observe("prune", None);
}

pub fn is_raw(function: &Function) -> bool {
    !function.simplified && function.import.is_none()
}

struct Driver<'a, 'b> {
    program: &'a mut Program,
    facts: Facts,
    notes: Vec<Notes>,
    observer: Option<&'b mut dyn Observer>,
}

/// When a stage compacts a function and takes its notes anew.
#[derive(Clone, Copy, PartialEq)]
enum Refresh {
    IfChanged,
    Always,
    /// Always, and makes the digest too. That spares the next survey a slow sweep on one thread.
    WithDigest,
}

impl Refresh {
    fn apply(self, changed: bool, function: &mut Function, notes: &mut Notes, context: &Context) {
        if changed || self != Refresh::IfChanged {
            function.compact();
            *notes = Notes::new(function);
            notes.digest = (self == Refresh::WithDigest).then(|| Digest::new(context.data, function, context.facts));
        }
    }
}

impl Driver<'_, '_> {
    fn observe(&mut self, pass: &'static str, id: Option<FuncId>) {
        self.observer.iter_mut().for_each(|observer| observer.after(pass, self.program, id));
    }

    /// Callees first.
    fn reachable(&self, is_wanted: impl Fn(&Notes) -> bool) -> Vec<FuncId> {
        let ids = self.facts.bottom_up.iter().copied();
        ids.filter(|&id| self.program[id].import.is_none() && is_wanted(&self.notes[id.index()])).collect()
    }

    fn survey(&mut self) {
        self.facts = Facts::new(self.program, &mut self.notes);
        globals::mark_constants(self.program, &self.facts);
        self.observe("survey", None);
    }

    /// Returns whether any function changed.
    fn conclude(&mut self) -> bool {
        let mut ids = self.reachable(|_| true);
        ids.retain(|id| {
            let notes = &mut self.notes[id.index()];
            let progress = self.facts.progress(self.program, &notes.links);
            notes.progress.replace(progress).unwrap_or(0) != progress
        });
        self.stage(&ids, passes::CONCLUDE, Refresh::IfChanged);
        ids.iter().any(|id| self.notes[id.index()].digest.is_none())
    }

    fn inline(&mut self, level: Level) {
        for wave in self.facts.waves(&self.notes) {
            let (mut batch, mut size) = (Vec::new(), 0);
            for id in wave {
                let notes = &self.notes[id.index()];
                if self.program[id].import.is_some() || notes.digest.as_ref().is_some_and(|it| it.calls.is_empty()) {
                    continue;
                }
                let devirtualised = !notes.links.keys.is_empty() && self.run(id, passes::BEFORE_INLINING);
                let inlined = inline::run(self.program, id, &self.facts, level);
                self.observe("inline", Some(id));
                if devirtualised || inlined {
                    batch.push(id);
                    size += self.program[id].insts.len();
                }
                if size > INLINING_BATCH {
                    self.clean_up_inlined(&std::mem::take(&mut batch));
                    size = 0;
                }
            }
            self.clean_up_inlined(&batch);
        }
    }

    fn clean_up_inlined(&mut self, ids: &[FuncId]) {
        self.stage(ids, passes::AFTER_INLINING, Refresh::WithDigest);
        for id in ids {
            self.notes[id.index()].digest.iter().for_each(|digest| self.facts.sharpen(*id, &digest.effects));
        }
    }

    /// Runs passes on functions that do not depend on each other meanwhile.
    fn stage(&mut self, ids: &[FuncId], passes: &[Pass], refresh: Refresh) {
        if self.observer.is_some() {
            for &id in ids {
                let changed = self.run(id, passes);
                let context = Context { data: &self.program.data, facts: &self.facts, id: Some(id) };
                refresh.apply(changed, &mut self.program.functions[id.index()], &mut self.notes[id.index()], &context);
            }
            return;
        }
        let threads = kp_ir::threads_for(ids.iter().map(|&id| self.program[id].insts.len()).sum());
        let mut ids = ids.to_vec();
        ids.sort_unstable();
        let (data, facts) = (&self.program.data, &self.facts);
        let (mut all, mut next) = (self.program.functions.iter_mut().zip(&mut self.notes), 0);
        let work = ids.into_iter().filter_map(move |id| {
            let skipped = id.index() - std::mem::replace(&mut next, id.index() + 1);
            Some((id, all.nth(skipped)?))
        });
        kp_ir::share_out(work, threads, |(id, (function, notes))| {
            let context = Context { data, facts, id: Some(id) };
            refresh.apply(run_passes(function, passes, &context), function, notes, &context);
        });
    }

    fn run(&mut self, id: FuncId, passes: &[Pass]) -> bool {
        let mut any_changed = false;
        for pass in passes {
            let context = Context { data: &self.program.data, facts: &self.facts, id: Some(id) };
            let changed = (pass.run)(&mut self.program.functions[id.index()], &context);
            self.observe(pass.name, Some(id));
            if changed {
                self.run(id, pass.then);
            }
            any_changed |= changed;
        }
        any_changed
    }
}
