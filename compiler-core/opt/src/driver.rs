//! Runs the table of passes over a program.

use std::sync::atomic::{AtomicBool, Ordering};

use kp_ir::{FuncId, Function, Program};

use crate::context::Context;
use crate::digest::Digest;
use crate::facts::Facts;
use crate::level::Level;
use crate::notes::Notes;
use crate::passes::STAGES;
use crate::stage::{CallerPass, Pass, Refresh, Stage, Which};

/// Inlining copies about this many instructions before it cleans them up, which lets them stay in the cache.
const INLINING_BATCH: usize = 40_000;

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
    for stage in STAGES {
        if let Stage::Alone(passes) = stage {
            run_passes(function, passes, &Context { data: &[], facts: &Facts::default(), id });
        }
    }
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
    let mut driver = Driver { program, level, facts: Facts::default(), notes, observer };
    for stage in STAGES {
        driver.run_stage(stage);
    }
}

pub fn run_for_browsers(program: &mut Program) {
    for stage in STAGES {
        if let Stage::ForBrowsers(pass) = stage {
            (pass.run)(program, &mut Facts::default(), &mut []);
        }
    }
}

pub fn is_raw(function: &Function) -> bool {
    !function.simplified && function.import.is_none()
}

struct Driver<'a, 'b> {
    program: &'a mut Program,
    level: Level,
    facts: Facts,
    notes: Vec<Notes>,
    observer: Option<&'b mut dyn Observer>,
}

fn refresh(when: Refresh, changed: bool, function: &mut Function, notes: &mut Notes, context: &Context) {
    if changed || when != Refresh::IfChanged {
        function.compact();
        *notes = Notes::new(function);
        notes.digest = (when == Refresh::WithDigest).then(|| Digest::new(context.data, function, context.facts));
    }
}

impl Driver<'_, '_> {
    /// Returns false if the stage is known to have changed nothing.
    fn run_stage(&mut self, stage: &Stage) -> bool {
        match stage {
            Stage::Alone(passes) => {
                let raw: Vec<_> = self.program.function_ids().filter(|&id| is_raw(&self.program[id])).collect();
                self.run_on_each(&raw, passes, Refresh::Always);
            }
            Stage::Each(which, passes, when) => {
                let ids = self.choose(*which);
                return self.run_on_each(&ids, passes, *when);
            }
            Stage::BottomUp { before, pass, after } => self.bottom_up(before, pass, after),
            Stage::Whole(pass) => {
                (pass.run)(self.program, &mut self.facts, &mut self.notes);
                self.observe(pass.name, None);
            }
            Stage::Repeat { at_most, stages } => {
                _ = (0..*at_most).flat_map(|_| *stages).all(|stage| self.run_stage(stage));
            }
            Stage::ForBrowsers(_) => {}
        }
        true
    }

    fn observe(&mut self, pass: &'static str, id: Option<FuncId>) {
        self.observer.iter_mut().for_each(|observer| observer.after(pass, self.program, id));
    }

    /// Callees first.
    fn choose(&mut self, which: Which) -> Vec<FuncId> {
        let mut ids = self.facts.bottom_up.clone();
        ids.retain(|&id| self.program[id].import.is_none());
        match which {
            Which::All => {}
            Which::WithLoops => ids.retain(|id| self.notes[id.index()].links.has_cycles),
            Which::WithNews => ids.retain(|id| {
                let notes = &mut self.notes[id.index()];
                let progress = self.facts.progress(self.program, &notes.links);
                notes.progress.replace(progress).unwrap_or(0) != progress
            }),
        }
        ids
    }

    fn bottom_up(&mut self, before: &[Pass], pass: &CallerPass, after: &[Pass]) {
        for wave in self.facts.waves(&self.notes) {
            let (mut batch, mut size) = (Vec::new(), 0);
            for id in wave {
                let notes = &self.notes[id.index()];
                if self.program[id].import.is_some() || notes.digest.as_ref().is_some_and(|it| it.calls.is_empty()) {
                    continue;
                }
                let prepared = !notes.links.keys.is_empty() && self.run(id, before);
                let changed = (pass.run)(self.program, id, &self.facts, self.level);
                self.observe(pass.name, Some(id));
                if prepared || changed {
                    batch.push(id);
                    size += self.program[id].insts.len();
                }
                if size > INLINING_BATCH {
                    self.clean_up(&std::mem::take(&mut batch), after);
                    size = 0;
                }
            }
            self.clean_up(&batch, after);
        }
    }

    fn clean_up(&mut self, ids: &[FuncId], passes: &[Pass]) {
        self.run_on_each(ids, passes, Refresh::WithDigest);
        for id in ids {
            self.notes[id.index()].digest.iter().for_each(|digest| self.facts.sharpen(*id, &digest.effects));
        }
    }

    /// Runs passes on functions that do not depend on each other meanwhile. Returns whether any changed.
    fn run_on_each(&mut self, ids: &[FuncId], passes: &[Pass], when: Refresh) -> bool {
        if self.observer.is_some() {
            let mut any_changed = false;
            for &id in ids {
                let changed = self.run(id, passes);
                let context = Context { data: &self.program.data, facts: &self.facts, id: Some(id) };
                refresh(when, changed, &mut self.program.functions[id.index()], &mut self.notes[id.index()], &context);
                any_changed |= changed;
            }
            return any_changed;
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
        let any_changed = AtomicBool::new(false);
        kp_ir::share_out(work, threads, |(id, (function, notes))| {
            let context = Context { data, facts, id: Some(id) };
            let changed = run_passes(function, passes, &context);
            refresh(when, changed, function, notes, &context);
            any_changed.fetch_or(changed, Ordering::Relaxed);
        });
        any_changed.into_inner()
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
