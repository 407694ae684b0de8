//! Questions that need no more than a walk over the typed tree.

use kp_model::VarId;
use kp_model::tree::{Expr, ExprKind};
pub use kp_model::walk::{Node, operand_of};

/// Whether evaluating the expression can change a variable.
pub fn has_effects(expr: &Expr) -> bool {
    Node::Expr(expr).any(&|node| matches!(node, Node::Stmt(_) | Node::Expr(Expr { kind: ExprKind::Call(_), .. })))
}

pub fn mentions(expr: &Expr, var: VarId) -> bool {
    Node::Expr(expr).any(&|node| matches!(node, Node::Expr(Expr { kind: ExprKind::Var(used), .. }) if *used == var))
}

/// True only if both surely denote the same place or value, and have no effects.
pub fn is_same(a: &Expr, b: &Expr) -> bool {
    use ExprKind::*;
    match (&a.kind, &b.kind) {
        (Var(a), Var(b)) => a == b,
        (Const(a), Const(b)) => a == b,
        (Field { base: a, field: first }, Field { base: b, field: second }) => {
            first.offset == second.offset && first.ty == second.ty && first.bits.is_none() && is_same(a, b)
        }
        (Index { base: a, index: first, .. }, Index { base: b, index: second, .. }) => {
            a.ty == b.ty && is_same(a, b) && is_same(first, second)
        }
        (Deref(first), Deref(second))
        | (Reinterpret(first), Reinterpret(second))
        | (Convert { value: first, .. }, Convert { value: second, .. }) => a.ty == b.ty && is_same(first, second),
        _ => false,
    }
}
