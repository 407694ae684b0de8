//! Runs the first passes on each function as the linker finishes it.
//!
//! They shrink it to a third while it is still in the processor's cache. Once the program has proved large, another
//! thread does that while this one goes on lowering.

use std::sync::mpsc::{self, Sender};
use std::thread::{self, ScopedJoinHandle};

use kp_ir::{FuncId, Function, OnLinked, Program};

use crate::driver;
use crate::notes::Notes;

type Work = (FuncId, Function);
type Done = Vec<(FuncId, Function, Notes)>;

fn prepare((id, mut function): Work) -> (FuncId, Function, Notes) {
    if driver::is_raw(&function) {
        driver::run_alone(&mut function, Some(id));
        function.compact();
    }
    let notes = Notes::new(&function);
    (id, function, notes)
}

pub fn while_linking(link: impl FnOnce(OnLinked) -> Option<Program>) -> Option<(Program, Vec<Notes>)> {
    thread::scope(|scope| {
        let (mut done, mut raw_size) = (Done::new(), 0);
        let mut assistant: Option<(Sender<Work>, ScopedJoinHandle<Done>)> = None;
        let program = link(&mut |id, function| {
            raw_size += if driver::is_raw(function) { function.insts.len() } else { 0 };
            if assistant.is_none() && kp_ir::threads_for(raw_size) > 1 {
                let (sender, receiver) = mpsc::channel();
                let started =
                    thread::Builder::new().spawn_scoped(scope, || receiver.into_iter().map(prepare).collect());
                assistant = started.ok().map(|thread| (sender, thread));
            }
            let work = (id, std::mem::take(function));
            match &assistant {
                // This fails only after a panic, which joining passes on.
                Some((sender, _)) => _ = sender.send(work),
                None => done.push(prepare(work)),
            }
        });
        if let Some((sender, thread)) = assistant {
            drop(sender);
            done.extend(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        let mut program = program?;
        let mut notes = vec![Notes::default(); program.functions.len()];
        for (id, function, its_notes) in done {
            (program[id], notes[id.index()]) = (function, its_notes);
        }
        Some((program, notes))
    })
}
