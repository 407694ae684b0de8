//! The warnings about flow that fpc gives and that are often harmless, for builds that turn warnings into errors.

use kp_model::walk::Node;

use super::values;
use crate::prelude::*;
use crate::stmt::BodyState;

impl Checker<'_> {
    pub(super) fn expect_reads(&mut self, var: VarId) {
        let entry = self.model.var(var);
        if !self.is_pedantic(entry.name.span) {
            return;
        }
        // Holding a counted value keeps it alive, which is a use.
        if !self.model.ty(entry.ty).managed || self.model.is_string(entry.ty) {
            self.flow.unread.insert(var);
        }
        if entry.is_static() {
            self.flow.unset_globals.insert(var);
        }
    }

    /// `certain` has had its warnings.
    pub(super) fn check_pedantically(&mut self, state: &BodyState, body: &Stmt, certain: &[(VarId, Span)]) {
        let model = &self.model;
        self.flow.unset_globals.retain(|&var| matches!(model.var(var).storage, Storage::Static(None)));
        let is_main =
            model.routine(state.routine).kind == RoutineKind::Section && model.routine(state.routine).owner.is_none();
        let reads = values::follow_text(model, state, body, &mut self.flow.unset_globals, is_main);
        for (var, span) in reads.into_iter().filter(|(var, _)| certain.iter().all(|(other, _)| other != var)) {
            let message = format!("`{}` is read here, and nothing above stores in it", self.model.var(var).name);
            self.warning(Code::MaybeUninitialised, span, message);
        }
        self.visit_pedantically(Node::Stmt(body));
    }

    fn visit_pedantically(&mut self, node: Node) {
        match node {
            Node::Stmt(Stmt { kind: StmtKind::Assign { place, value }, .. }) => {
                self.visit_target(place);
                return self.visit_pedantically(Node::Expr(value));
            }
            Node::Stmt(stmt) if stmt.is_step => {
                if let Some(dead) = dead_branch(stmt).filter(|dead| does_anything(dead)) {
                    self.warning(Code::DeadBranch, dead.span, "the condition is a constant, so this never runs");
                }
            }
            Node::Expr(Expr { kind: ExprKind::Var(var), .. }) => {
                self.flow.unread.remove(var);
            }
            _ => {}
        }
        node.for_each_child(&mut |child| self.visit_pedantically(child));
    }

    /// Storing in a variable, or in a part that it holds itself, does not read it.
    fn visit_target(&mut self, place: &Expr) {
        match &place.kind {
            ExprKind::Var(_) => {}
            ExprKind::Field { base, .. } if !self.model.is_class(base.ty) => self.visit_target(base),
            ExprKind::Index { base, index, .. } if matches!(self.kind(base.ty), TypeKind::Array(_)) => {
                self.visit_target(base);
                self.visit_pedantically(Node::Expr(index));
            }
            _ => self.visit_pedantically(Node::Expr(place)),
        }
    }

    pub(super) fn note_unread(&mut self) {
        let mut unread = std::mem::take(&mut self.flow.unread);
        for unmentioned in self.flow.unused.values() {
            unread.remove(unmentioned);
        }
        let mut unread: Vec<VarId> = unread.into_iter().filter(|_| !self.diagnostics.has_errors()).collect();
        unread.sort_unstable();
        for var in unread {
            let name = &self.model.var(var).name;
            self.diagnostics.push(Diagnostic::note(Code::NeverRead, name.span, format!("`{name}` is never read")));
        }
    }
}

fn dead_branch(stmt: &Stmt) -> Option<&Stmt> {
    match &stmt.kind {
        StmtKind::If { condition, otherwise, .. } if condition.int()? != 0 => otherwise.as_deref(),
        StmtKind::If { then: body, condition, .. } | StmtKind::While { condition, body } => {
            (condition.int()? == 0).then_some(body)
        }
        _ => None,
    }
}

fn does_anything(stmt: &Stmt) -> bool {
    !matches!(&stmt.kind, StmtKind::Block(stmts) if !stmts.iter().any(does_anything))
}
