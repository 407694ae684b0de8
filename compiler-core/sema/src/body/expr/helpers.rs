//! Uses of what `System` declares for the compiler.

use crate::body::BodyChecker;
use crate::prelude::*;

impl BodyChecker<'_, '_> {
    pub fn system_variable(&mut self, name: &str, span: Span) -> Expr {
        match self.cx.model.system_symbol(Key::of(name)) {
            Some(&SymbolKind::Var(var)) => self.var_expr(var, span),
            _ => self.cx.fail(Code::Internal, span, format!("the unit System lacks the variable `{name}`")),
        }
    }

    /// Calls a routine of `System` that the compiler relies on.
    pub fn call_helper(&mut self, name: &str, args: Vec<Expr>, span: Span) -> Expr {
        let Some(routine) = self.cx.model.system_routine(Key::of(name)) else {
            return self.cx.fail(Code::Internal, span, format!("the unit System lacks the routine `{name}`"));
        };
        let signature = self.cx.model.signature_of(routine).clone();
        let args = args.into_iter().zip(&signature.params).map(|(arg, param)| match param.mode {
            _ if param.ty == TypeId::VOID => arg,
            ParamMode::Var | ParamMode::Out => arg,
            _ => self.convert(arg, param.ty),
        });
        let args = args.collect();
        call_expr(Callee::Direct { routine, receiver: None }, args, Lifecycle::Plain, signature.result, span)
    }
}
