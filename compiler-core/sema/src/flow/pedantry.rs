//! The warnings about flow that fpc gives and that are often harmless, for builds that turn warnings into errors.

use kp_model::walk::Node;
use rustc_hash::FxHashSet;

use super::values;
use crate::context::Context;
use crate::prelude::*;
use crate::routines::OpenRoutine;

pub(super) fn expect_reads(cx: &mut Context, var: VarId) {
    let entry = cx.model.var(var);
    if !cx.is_pedantic(entry.name.span) {
        return;
    }
    // Holding a counted value keeps it alive, which is a use.
    if !cx.model.ty(entry.ty).managed || cx.model.is_string(entry.ty) {
        cx.usage.unread.insert(var);
    }
    if entry.is_static() {
        cx.usage.unset_globals.insert(var);
    }
}

/// `certain` has had its warnings.
pub(super) fn check_pedantically(cx: &mut Context, state: &OpenRoutine, body: &Stmt, certain: &[(VarId, Span)]) {
    let model = &cx.model;
    cx.usage.unset_globals.retain(|&var| matches!(model.var(var).storage, Storage::Static(None)));
    let is_main =
        model.routine(state.routine).kind == RoutineKind::Section && model.routine(state.routine).owner.is_none();
    let reads = values::follow_text(model, state, body, &mut cx.usage.unset_globals, is_main);
    for (var, span) in reads.into_iter().filter(|(var, _)| certain.iter().all(|(other, _)| other != var)) {
        let message = format!("`{}` is read here, and nothing above stores in it", cx.model.var(var).name);
        cx.warning(Code::MaybeUninitialised, span, message);
    }
    visit_pedantically(cx, Node::Stmt(body));
}

fn visit_pedantically(cx: &mut Context, node: Node) {
    match node {
        Node::Stmt(Stmt { kind: StmtKind::Assign { place, value }, .. }) => {
            visit_target(cx, place);
            return visit_pedantically(cx, Node::Expr(value));
        }
        Node::Stmt(stmt) if stmt.is_step => {
            if let Some(dead) = dead_branch(stmt).filter(|dead| does_anything(dead)) {
                cx.warning(Code::DeadBranch, dead.span, "the condition is a constant, so this never runs");
            }
        }
        Node::Expr(Expr { kind: ExprKind::Var(var), .. }) => {
            cx.usage.unread.remove(var);
        }
        _ => {}
    }
    node.for_each_child(&mut |child| visit_pedantically(cx, child));
}

/// Storing in a variable, or in a part that it holds itself, does not read it.
fn visit_target(cx: &mut Context, place: &Expr) {
    match &place.kind {
        ExprKind::Var(_) => {}
        ExprKind::Field { base, .. } if !cx.model.is_class(base.ty) => visit_target(cx, base),
        ExprKind::Index { base, index, .. } if matches!(cx.kind(base.ty), TypeKind::Array(_)) => {
            visit_target(cx, base);
            visit_pedantically(cx, Node::Expr(index));
        }
        _ => visit_pedantically(cx, Node::Expr(place)),
    }
}

pub(super) fn note_unread(cx: &mut Context, is_wanted: impl Fn(&VarId) -> bool) {
    let mut unread: FxHashSet<VarId> = cx.usage.unread.extract_if(is_wanted).collect();
    for unmentioned in cx.usage.unused.values() {
        unread.remove(unmentioned);
    }
    let mut unread: Vec<VarId> = unread.into_iter().filter(|_| !cx.diagnostics.has_errors()).collect();
    unread.sort_unstable();
    for var in unread {
        let name = &cx.model.var(var).name;
        cx.diagnostics.push(Diagnostic::note(Code::NeverRead, name.span, format!("`{name}` is never read")));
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
