//! Runs the passes over a program, and surveys it between them.

use std::sync::Mutex;

use kp_ir::{FuncId, Function, Program};

use crate::facts::{Facts, Notes};
use crate::passes::{self, Context, Pass};
use crate::{Level, Observer, globals, inline, prune};

/// Facts about globals uncover more such facts, but seldom after this many rounds.
const ROUNDS: usize = 4;
/// Fewer instructions than this are not worth a thread.
const THREAD_SHARE: usize = 20_000;

fn run_passes(function: &mut Function, passes: &[Pass], context: &Context) -> bool {
    passes.iter().fold(false, |any_changed, pass| {
        let changed = (pass.run)(function, context);
        if changed {
            run_passes(function, pass.then, context);
        }
        any_changed | changed
    })
}

pub fn run_alone(function: &mut Function) {
    run_passes(function, passes::EARLY, &Context { data: &[], facts: &Facts::default(), id: None });
    function.simplified = true;
}

pub fn run(program: &mut Program, level: Level, observer: Option<&mut dyn Observer>) {
    if level == Level::O0 {
        return;
    }
    let unlisted = |function: &Function| if is_raw(function) { Notes::default() } else { Notes::new(function) };
    let notes = program.functions.iter().map(unlisted).collect();
    let raw: Vec<_> = program.function_ids().filter(|&id| is_raw(&program[id])).collect();
    let mut driver = Driver { program, facts: Facts::default(), notes, observer };
    driver.stage(&raw, passes::EARLY, true);
    driver.survey();
    for _ in 0..ROUNDS {
        if !driver.conclude() {
            break;
        }
        driver.survey();
    }
    driver.inline(level);
    driver.survey();
    driver.stage(&driver.reachable(|notes| notes.links.has_cycles), passes::LOOPS, true);
    driver.survey();
    driver.conclude();
    driver.stage(&driver.reachable(|_| true), passes::LATE, false);
    prune::run(driver.program, &driver.notes);
    driver.observe("prune", None);
}

fn is_raw(function: &Function) -> bool {
    !function.simplified && function.import.is_none()
}

struct Driver<'a, 'b> {
    program: &'a mut Program,
    facts: Facts,
    notes: Vec<Notes>,
    observer: Option<&'b mut dyn Observer>,
}

fn refresh(function: &mut Function, notes: &mut Notes) {
    function.compact();
    *notes = Notes::new(function);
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
        self.stage(&ids, passes::CONCLUDE, false);
        ids.iter().any(|id| self.notes[id.index()].digest.is_none())
    }

    fn inline(&mut self, level: Level) {
        for id in self.reachable(|notes| notes.digest.as_ref().is_none_or(|digest| !digest.calls.is_empty())) {
            let devirtualised = !self.notes[id.index()].links.keys.is_empty() && self.run(id, passes::BEFORE_INLINING);
            let inlined = inline::run(self.program, id, &self.facts, level);
            self.observe("inline", Some(id));
            if devirtualised || inlined {
                self.run(id, passes::AFTER_INLINING);
                refresh(&mut self.program[id], &mut self.notes[id.index()]);
            }
        }
    }

    /// Runs passes on functions that do not depend on each other meanwhile.
    fn stage(&mut self, ids: &[FuncId], passes: &[Pass], always_changes: bool) {
        if self.observer.is_some() {
            for &id in ids {
                if self.run(id, passes) || always_changes {
                    refresh(&mut self.program[id], &mut self.notes[id.index()]);
                }
            }
            return;
        }
        let size: usize = ids.iter().map(|&id| self.program[id].insts.len()).sum();
        let mut is_wanted = vec![false; self.notes.len()];
        ids.iter().for_each(|id| is_wanted[id.index()] = true);
        let (data, facts) = (&self.program.data, &self.facts);
        let work =
            self.program.functions.iter_mut().zip(&mut self.notes).enumerate().filter(|(index, _)| is_wanted[*index]);
        share_out(work, size / THREAD_SHARE, |(index, (function, notes))| {
            if run_passes(function, passes, &Context { data, facts, id: Some(FuncId::new(index)) }) || always_changes {
                refresh(function, notes);
            }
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

/// Does `job` for each item, on up to `wanted` threads if the host has any.
fn share_out<T>(items: impl Iterator<Item = T> + Send, wanted: usize, job: impl Fn(T) + Sync) {
    let threads =
        if wanted > 1 { std::thread::available_parallelism().map_or(1, |count| wanted.min(count.get())) } else { 1 };
    if threads == 1 {
        return items.for_each(job);
    }
    let items = Mutex::new(items);
    let work = || std::iter::from_fn(|| items.lock().ok()?.next()).for_each(&job);
    std::thread::scope(|scope| {
        // Whatever a thread that could not start would have done, this one does.
        (1..threads).for_each(|_| _ = std::thread::Builder::new().spawn_scoped(scope, work));
        work();
    });
}
