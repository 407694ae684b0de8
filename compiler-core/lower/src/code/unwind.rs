//! Exceptions, and the jumps that must pass through `finally` blocks or out of routines.
//!
//! Cleanup code is made twice. One copy is for a throw alone, and vanishes from a program that never raises. Whatever
//! enters the other first notes why, and that decides where to go afterwards.

use kp_ir::{Binary, Block, Compare, Type, Value, Variable};
use kp_model::tree::{Expr, Handler, Label, Stmt, StmtKind};
use kp_model::{RoutineId, RoutineKind, TypeId};

use super::Emitter;
use crate::facts::Facts;
use crate::symbol::Kind;
use crate::walk::Node;

/// The numbers of the targets of `LongJmp` come after those of labels.
const FIRST_JUMP_TARGET: i64 = 1 << 30;

/// Why cleanup code runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Leave {
    Normally,
    Break,
    Continue,
    Exit,
}

pub enum Scope {
    Routine { exit: Block },
    Loop { next: Block, done: Block },
    Protected { cleanup: Block, reason: Variable, leaves: Vec<Leave> },
}

impl Emitter<'_> {
    pub(super) fn leave(&mut self, how: Leave) {
        for scope in self.scopes.iter_mut().rev() {
            let target = match (scope, how) {
                (Scope::Routine { exit }, _) => *exit,
                (Scope::Loop { done, .. }, Leave::Break) => *done,
                (Scope::Loop { next, .. }, Leave::Continue) => *next,
                (Scope::Loop { .. }, _) => continue,
                (Scope::Protected { cleanup, reason, leaves }, _) => {
                    if !leaves.contains(&how) {
                        leaves.push(how);
                    }
                    let number = self.b.i32(how as i32);
                    self.b.set(*reason, number);
                    *cleanup
                }
            };
            return self.b.jump(target);
        }
    }

    /// Runs `body` with `handler` for what it throws.
    pub fn catching(&mut self, handler: Block, body: impl FnOnce(&mut Self)) {
        let outer = self.b.set_handler(Some(handler));
        body(self);
        self.b.set_handler(outer);
    }

    /// Runs `cleanup` however `body` is left, and tells it whether that was by a throw.
    pub(super) fn protect(&mut self, body: impl FnOnce(&mut Self), cleanup: impl Fn(&mut Self, bool)) {
        let (handler, entry, reason) = (self.b.new_block(), self.b.new_block(), self.b.new_variable(Type::I32));
        self.scopes.push(Scope::Protected { cleanup: entry, reason, leaves: Vec::new() });
        self.catching(handler, body);
        self.leave(Leave::Normally);
        let Some(Scope::Protected { leaves, .. }) = self.scopes.pop() else { return };
        self.b.switch_to(handler);
        // Each copy has labels of its own; no goto enters or leaves a `finally` block.
        let labels = std::mem::take(&mut self.activation.labels);
        cleanup(self, true);
        self.activation.labels = labels;
        self.b.throw();
        self.b.switch_to(entry);
        cleanup(self, false);
        let reason = self.b.get(reason);
        for how in leaves.into_iter().filter(|&how| how != Leave::Normally) {
            let applies = self.b.compare_imm(Compare::Eq, reason, how as i64);
            self.when(applies, |this| this.leave(how));
        }
    }

    fn end_catch(&mut self, has_thrown: bool) {
        helper!(self, "kp_EndCatch", i64::from(has_thrown));
    }

    pub(super) fn try_finally(&mut self, body: &Stmt, finally: &Stmt) {
        let is_protected = |node: Node| matches!(node, Node::Stmt(Stmt { kind: StmtKind::TryFinally { .. }, .. }));
        if Node::Stmt(finally).any(&is_protected) {
            return self.try_shared_finally(body, finally);
        }
        let cleanup = |this: &mut Self, thrown: bool| {
            if !thrown {
                return this.statement(finally);
            }
            // The exception is over if the block raises another or jumps out. Otherwise it goes on.
            let goes_on = this.b.new_block();
            let run = |this: &mut Self| {
                this.statement(finally);
                this.b.jump(goes_on);
            };
            this.protect(run, Self::end_catch);
            this.b.unreachable();
            this.b.switch_to(goes_on);
        };
        self.protect(|this| this.statement(body), cleanup);
    }

    /// Makes the block only once. Two copies of each would double the code with every level of nesting.
    fn try_shared_finally(&mut self, body: &Stmt, finally: &Stmt) {
        let (shared, goes_on, thrown) = (self.b.new_block(), self.b.new_block(), self.b.new_variable(Type::I32));
        let cleanup = |this: &mut Self, has_thrown: bool| {
            let flag = this.b.i32(has_thrown.into());
            this.b.set(thrown, flag);
            this.b.jump(shared);
            if has_thrown {
                return;
            }
            this.b.switch_to(shared);
            let was_thrown = this.b.get(thrown);
            let run = |this: &mut Self| {
                this.statement(finally);
                this.b.jump(goes_on);
            };
            this.protect(run, |this, throws_anew| this.when(was_thrown, |this| this.end_catch(throws_anew)));
            this.b.unreachable();
            this.b.switch_to(goes_on);
            this.when(was_thrown, |this| this.b.throw());
        };
        self.protect(|this| this.statement(body), cleanup);
    }

    pub(super) fn try_except(&mut self, body: &Stmt, handlers: &[Handler], otherwise: Option<&Stmt>) {
        let [caught, handle, done] = [(); 3].map(|()| self.b.new_block());
        self.catching(caught, |this| this.statement(body));
        self.b.jump(done);
        self.b.switch_to(caught);
        let object = helper!(self, "kp_CaughtObject");
        let choice = self.choose_handler(object, handlers, handle, otherwise.is_some());
        self.b.switch_to(handle);
        let run = |this: &mut Self| {
            let (choice, handled) = (this.b.get(choice), this.b.new_block());
            for (index, handler) in handlers.iter().enumerate() {
                let is_chosen = this.b.compare_imm(Compare::Eq, choice, index as i64);
                this.when(is_chosen, |this| {
                    if let Some(var) = handler.var {
                        let place = this.variable(var);
                        this.store(place, TypeId::POINTER, object);
                    }
                    this.statement(&handler.body);
                    this.b.jump(handled);
                });
            }
            otherwise.into_iter().for_each(|otherwise| this.statement(otherwise));
            this.b.fall_into(handled);
        };
        self.protect(run, Self::end_catch);
        self.b.fall_into(done);
    }

    /// Goes to `handle` with the index of the handler that matches, or throws on.
    fn choose_handler(&mut self, object: Value, handlers: &[Handler], handle: Block, catches_all: bool) -> Variable {
        let choice = self.b.new_variable(Type::I32);
        let choose = |this: &mut Self, matches: Value, index: usize| {
            let (index, next) = (this.b.i32(index as i32), this.b.new_block());
            this.b.set(choice, index);
            this.b.branch(matches, handle, next);
            this.b.switch_to(next);
        };
        for (index, handler) in handlers.iter().enumerate() {
            let matches = helper!(self, "kp_Is", object, self.b.address(Kind::Vmt.of_type(handler.class)));
            choose(self, matches, index);
        }
        if catches_all {
            let is_jump = helper!(self, "kp_CaughtJump");
            let matches = self.b.compare_imm(Compare::Eq, is_jump, 0);
            choose(self, matches, handlers.len());
        }
        self.b.throw();
        choice
    }

    /// The temporaries of a message are kept apart, so that a routine does not pay for them until it raises.
    pub(super) fn raise(&mut self, object: &Expr, at: Option<&Expr>) {
        let unwinds = Facts::of(self.lowerer, Node::Expr(object)).has_temporaries;
        let span = self.span;
        let raise = |this: &mut Self| {
            let object = this.value(object);
            let at = match at {
                Some(at) => this.value(at),
                None => this.b.i64(0),
            };
            this.locate(span);
            helper!(this, "kp_Raise", object, at);
            this.b.unreachable();
        };
        self.with_temporaries(unwinds, raise, |_| {});
    }

    pub(super) fn reraise(&mut self) {
        helper!(self, "kp_Reraise");
        self.b.unreachable();
    }

    /// Tells one call of a routine from another. Only one section runs at a time, and it needs no frame.
    fn jump_token(&mut self, routine: RoutineId) -> Value {
        if self.model.routine(routine).kind == RoutineKind::Section { self.b.i64(0) } else { self.frame_of(routine) }
    }

    pub(super) fn far_goto(&mut self, label: Label) {
        helper!(self, "kp_Jump", self.jump_token(label.routine), i64::from(label.number), 0);
        self.b.unreachable();
    }

    pub(super) fn set_jump(&mut self, buffer: Value) -> Value {
        let token = self.jump_token(self.activation.routine);
        let number = self.b.i64(FIRST_JUMP_TARGET + self.activation.jump_targets.len() as i64);
        self.store_word(buffer, 0, token);
        self.store_word(buffer, 8, number);
        let (resume, result, zero) = (self.b.new_block(), self.b.new_variable(Type::I32), self.b.i32(0));
        self.activation.jump_targets.push((resume, result));
        self.temporaries.may_repeat = true;
        self.b.set(result, zero);
        self.b.fall_into(resume);
        self.b.get(result)
    }

    /// Runs `body`, and lets jumps from other routines land in it.
    pub(super) fn landing_jumps(&mut self, labels: &[Label], body: impl FnOnce(&mut Self)) {
        if labels.is_empty() && !self.activation.facts.calls_setjmp {
            return body(self);
        }
        let [caught, passes, done] = [(); 3].map(|()| self.b.new_block());
        self.catching(caught, body);
        self.b.jump(done);
        self.b.switch_to(caught);
        let landing = helper!(self, "kp_Land", self.jump_token(self.activation.routine));
        let value = self.b.binary_imm(Binary::Sar, landing, 32);
        let [target, value] = [landing, value].map(|half| self.b.convert(half, Type::I32, true));
        let mut targets: Vec<_> = labels.iter().map(|&label| (i64::from(label.number), self.label(label))).collect();
        for (index, (resume, result)) in std::mem::take(&mut self.activation.jump_targets).into_iter().enumerate() {
            self.b.set(result, value);
            targets.push((FIRST_JUMP_TARGET + index as i64, resume));
        }
        targets.sort_unstable();
        targets.dedup();
        let cases: Vec<_> = targets.into_iter().map(|(number, block)| (number, number, block)).collect();
        self.b.switch(target, &cases, passes);
        self.b.switch_to(passes);
        self.b.throw();
        self.b.switch_to(done);
    }
}
