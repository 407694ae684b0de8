//! Warnings about what a correct program does: unused and uninitialised variables, unset results, unreachable code.
//!
//! Each warns only of what is certain, unless it is pedantic. Nothing is said after an error, which may
//! have hidden a use or an assignment, nor about generics, whose trees are incomplete until they are specialised.

mod pedantry;
mod reach;
mod values;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::prelude::*;
use crate::stmt::BodyState;

#[derive(Default)]
pub(crate) struct Flow {
    /// The variables that nothing has mentioned so far.
    unused: FxHashMap<SymbolId, VarId>,
    /// For pedantic warnings: the variables that nothing has read so far, and the globals that nothing has stored in.
    unread: FxHashSet<VarId>,
    unset_globals: FxHashSet<VarId>,
}

impl Checker<'_> {
    fn is_warned(&self) -> bool {
        !self.request.builds_library && !self.cx.in_template && self.cx.specialising.is_none()
    }

    /// A record with management operators does its work by merely existing.
    pub fn expect_use(&mut self, symbol: SymbolId, var: VarId) {
        let ty = self.model.var(var).ty;
        let may_act = self.model.ty(ty).managed && matches!(self.kind(ty), TypeKind::Record(_));
        if self.is_warned() && !self.cx.in_interface && !may_act {
            self.flow.unused.insert(symbol, var);
            self.expect_reads(var);
        }
    }

    pub fn mark_used(&mut self, symbol: SymbolId) {
        self.flow.unused.remove(&symbol);
    }

    pub fn warn_of_unused(&mut self) {
        let mut unused: Vec<VarId> = self.flow.unused.values().copied().collect();
        unused.retain(|&var| {
            let is_public = self.model.unit(var.unit).public_variables.iter().any(|(_, public)| *public == var);
            !self.diagnostics.has_errors() && !is_public && !matches!(self.model.var(var).storage, Storage::External(_))
        });
        unused.sort_unstable();
        self.note_unread();
        for var in unused {
            let name = &self.model.var(var).name;
            self.diagnostics.push(Diagnostic::note(
                Code::Unused,
                name.span,
                format!("the variable `{name}` is never used"),
            ));
        }
    }

    pub fn check_flow(&mut self, state: &BodyState, statement: &Stmt) {
        if !self.is_warned() || self.diagnostics.has_errors() {
            return;
        }
        let reach = reach::follow(&self.model, statement, state.result);
        let values = values::follow(&self.model, state, statement);
        if self.is_pedantic(statement.span) {
            self.check_pedantically(state, statement, &values.unset_reads);
        }
        for (dead, jump) in reach.unreachable {
            let warning = Diagnostic::note(Code::Unreachable, dead, "this statement can never run");
            self.diagnostics.push(warning.related(jump, "nothing runs after this"));
        }
        for (var, span) in values.unset_reads {
            self.diagnostics.push(self.unset_read(var, span));
        }
        if let Some(result) = state.result.filter(|_| reach.may_return && !values.sets_result) {
            self.diagnostics.push(self.unset_result(state.routine, result));
        }
    }

    fn unset_read(&self, var: VarId, span: Span) -> Diagnostic {
        let var = self.model.var(var);
        let is_result = matches!(var.storage, Storage::Result);
        let name = if is_result { "the function's result".into() } else { format!("`{}`", var.name) };
        let hint = match is_result {
            false if self.model.is_class(var.ty) => {
                format!("create the object first: `{} := {}.Create`", var.name, self.model.describe_type(var.ty))
            }
            false if matches!(var.storage, Storage::Param(_)) => {
                "an `out` parameter brings no value in: `var` does".into()
            }
            false => "a local variable starts with whatever was in memory: assign to it first".into(),
            true => "assign to it first; to call the function again, write `()` after its name".into(),
        };
        Diagnostic::warning(Code::Uninitialised, span, format!("{name} is read before it has a value")).hint(hint)
    }

    fn unset_result(&self, id: RoutineId, result: VarId) -> Diagnostic {
        let routine = self.model.routine(id);
        let message = match routine.kind {
            RoutineKind::Anonymous => "this function never sets its result".into(),
            _ => format!("the function `{}` never sets its result", self.model.qualified_name(id)),
        };
        let target = if self.has(Switch::RESULT) { "Result" } else { &routine.name.text };
        // The result is declared where the name in the body's header starts.
        let start = self.model.var(result).name.span;
        let length = if routine.kind == RoutineKind::Anonymous { 0 } else { routine.name.text.len() as u32 };
        let place = Span { end: start.start + length, ..start };
        Diagnostic::warning(Code::ResultNotSet, place, message).hint(format!("assign to it with `{target} := ...`"))
    }
}
