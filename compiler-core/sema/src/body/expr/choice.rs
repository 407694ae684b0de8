//! Choosing the overload that a call means, and saying why there is none.

use crate::body::BodyChecker;
use crate::env::Choice;
use crate::prelude::*;

const MAX_LISTED: usize = 8;

impl BodyChecker<'_, '_> {
    /// `None` after reporting that no overload, or more than one, fits.
    pub fn choose_overload(&mut self, group: &Group, args: &[Operand]) -> Option<RoutineId> {
        let (code, how_many, verb, listed) = match self.env().choose(&group.candidates, args) {
            Choice::One(routine) => return Some(routine),
            Choice::Unknown => return None,
            Choice::NoneFits(closest) => (Code::NoOverload, "no", "takes", closest),
            Choice::Ambiguous(tied) => (Code::AmbiguousCall, "more than one", "fits", tied),
        };
        let given: Vec<String> = args.iter().map(|arg| self.describe_operand(arg)).collect();
        let message = format!("{how_many} `{}` {verb} the arguments ({})", group.name, given.join(", "));
        let mut error = Diagnostic::error(code, group.name.span, message);
        for &id in listed.iter().take(MAX_LISTED) {
            error = error.hint(format!("there is `{}`", self.cx.model.describe_routine(id)));
        }
        if listed.len() > MAX_LISTED {
            error = error.hint(format!("and {} more", listed.len() - MAX_LISTED));
        }
        self.cx.report(error);
        None
    }
}
