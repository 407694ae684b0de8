//! `try` and `raise`.

use crate::prelude::*;

impl Checker<'_> {
    /// One part of a `try`, which no `goto` may enter or leave.
    fn protected<T>(&mut self, is_handler: bool, action: impl FnOnce(&mut Self) -> T) -> T {
        let was_in_handler = std::mem::replace(&mut self.body().in_handler, is_handler);
        let outer = self.body().jumps.enter_region();
        let result = action(self);
        let body = self.body();
        body.in_handler = was_in_handler;
        body.jumps.leave_region(outer);
        result
    }

    pub(super) fn try_finally(&mut self, body: &[ast::Stmt], finally: &[ast::Stmt], span: Span) -> Stmt {
        let body = Box::new(self.protected(false, |this| this.statements(body, span)));
        // `Break` and `Continue` cannot leave a `finally` part.
        let loop_depth = std::mem::take(&mut self.body().loop_depth);
        let finally = Box::new(self.protected(false, |this| this.statements(finally, span)));
        self.body().loop_depth = loop_depth;
        Stmt::new(StmtKind::TryFinally { body, finally }, span)
    }

    pub(super) fn try_except(
        &mut self,
        body: &[ast::Stmt],
        handlers: &[ast::Handler],
        otherwise: Option<&[ast::Stmt]>,
        span: Span,
    ) -> Stmt {
        let body = Box::new(self.protected(false, |this| this.statements(body, span)));
        let handlers = handlers.iter().map(|handler| self.protected(true, |this| this.handler(handler))).collect();
        let otherwise =
            otherwise.map(|statements| Box::new(self.protected(true, |this| this.statements(statements, span))));
        Stmt::new(StmtKind::TryExcept { body, handlers, otherwise }, span)
    }

    /// No exception leaves a `safecall` routine as it is: the caller gets error 229.
    pub(super) fn guard_safecall(&mut self, body: Stmt) -> Stmt {
        let (routine, own, span) = (self.body().routine, self.body().self_var, body.span);
        if self.model.signature_of(routine).convention != "safecall" {
            return body;
        }
        let own = own.filter(|&own| self.model.is_class(self.model.var(own).ty));
        let instance = own.map_or(constant(Const::Zero, TypeId::NIL, span), |own| self.var_expr(own, span));
        let otherwise = Some(Box::new(eval(self.call_helper("kp_SafeCallFailed", vec![instance], span))));
        Stmt::new(StmtKind::TryExcept { body: Box::new(body), handlers: Vec::new(), otherwise }, span)
    }

    fn handler(&mut self, written: &ast::Handler) -> Handler {
        let mut class = self.resolve_type(&written.class);
        self.refuse_bare_parameter(class, written.class.span);
        if !self.model.is_class(class) && !self.is_unknown(class) {
            class = self.fail_type(Code::TypeMismatch, written.class.span, "a handler names a class of exceptions");
        }
        self.in_local_scope(|this| {
            let var = written.variable.as_ref().map(|name| {
                let var = this.new_local(name, class);
                this.declare(name, SymbolKind::Var(var));
                var
            });
            Handler { class: this.model.original(class), var, body: this.statement(&written.body) }
        })
    }

    pub(super) fn raise(
        &mut self,
        exception: Option<&ast::Expr>,
        at: Option<&ast::Expr>,
        frame: Option<&ast::Expr>,
        span: Span,
    ) -> Stmt {
        let Some(exception) = exception else {
            if !self.body().in_handler {
                self.error(Code::Misplaced, span, "`raise` on its own belongs directly in an `except` part");
            }
            return Stmt::new(StmtKind::Reraise, span);
        };
        let object = self.expr(exception);
        self.refuse_bare_parameter(object.ty, object.span);
        if !self.model.is_class(object.ty) && !self.is_unknown(object.ty) {
            let error = Diagnostic::error(
                Code::TypeMismatch,
                object.span,
                format!("only an instance can be raised, not {}", self.quote(object.ty)),
            );
            self.report(error.hint("write `raise Exception.Create('...')`"));
        }
        let mut address =
            |written: Option<&ast::Expr>| written.map(|written| Box::new(self.expr_as(written, TypeId::POINTER)));
        Stmt::new(StmtKind::Raise { object: Box::new(object), at: address(at), frame: address(frame) }, span)
    }
}
