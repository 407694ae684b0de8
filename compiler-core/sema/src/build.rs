//! Short ways to make nodes of the typed tree. Nothing here checks anything.

use crate::prelude::*;

pub fn error_expr(span: Span) -> Expr {
    unknown(TypeId::ERROR, span)
}

/// A value about which only the type is known, if that.
pub fn unknown(ty: TypeId, span: Span) -> Expr {
    Expr::new(ExprKind::Error, ty, span)
}

pub fn constant(value: Const, ty: TypeId, span: Span) -> Expr {
    Expr::new(ExprKind::Const(value), ty, span)
}

pub fn int64(value: impl Into<i128>, span: Span) -> Expr {
    constant(Const::Int(value.into()), TypeId::INT64, span)
}

pub fn boolean(value: bool, span: Span) -> Expr {
    constant(Const::Int(value.into()), TypeId::BOOLEAN, span)
}

pub fn text_literal(text: &[u8], span: Span) -> Expr {
    constant(Const::Bytes(text.into()), TypeId::STRING_LITERAL, span)
}

/// An integer constant of the first type that holds it, as a literal has.
pub fn smallest_int(value: i128, span: Span) -> Expr {
    let ty = match value {
        -0x80..=0x7F => TypeId::INT8,
        0x80..=0xFF => TypeId::UINT8,
        -0x8000..-0x80 | 0x100..=0x7FFF => TypeId::INT16,
        0x8000..=0xFFFF => TypeId::UINT16,
        -0x8000_0000..-0x8000 | 0x1_0000..=0x7FFF_FFFF => TypeId::INT32,
        0x8000_0000..=0xFFFF_FFFF => TypeId::UINT32,
        ..-0x8000_0000 | 0x1_0000_0000..=0x7FFF_FFFF_FFFF_FFFF => TypeId::INT64,
        _ => TypeId::UINT64,
    };
    constant(Const::Int(value), ty, span)
}

pub fn text_length(text: &Const) -> Option<usize> {
    match text {
        Const::Bytes(bytes) => Some(bytes.len()),
        Const::Wide(units) => Some(units.len()),
        _ => None,
    }
}

/// The same bytes as another type.
pub fn reinterpret(value: Expr, ty: TypeId) -> Expr {
    let span = value.span;
    match value.kind {
        _ if value.ty == ty => value,
        ExprKind::Error | ExprKind::Const(Const::Zero) => Expr { ty, ..value },
        _ => Expr::new(ExprKind::Reinterpret(Box::new(value)), ty, span),
    }
}

pub fn conversion(value: Expr, ty: TypeId, checked: bool) -> Expr {
    let span = value.span;
    Expr::new(ExprKind::Convert { value: Box::new(value), checked }, ty, span)
}

pub fn binary(op: BinaryOp, left: Expr, right: Expr, checked: bool, span: Span) -> Expr {
    let ty = left.ty;
    Expr::new(ExprKind::Binary { op, left: Box::new(left), right: Box::new(right), checked }, ty, span)
}

pub fn compare(op: CompareOp, left: Expr, right: Expr, span: Span) -> Expr {
    Expr::new(ExprKind::Compare { op, left: Box::new(left), right: Box::new(right) }, TypeId::BOOLEAN, span)
}

pub fn not(condition: Expr) -> Expr {
    let span = condition.span;
    Expr::new(ExprKind::Unary { op: UnaryOp::Not, operand: Box::new(condition), checked: false }, TypeId::BOOLEAN, span)
}

pub fn builtin(op: Builtin, args: Vec<Expr>, ty: TypeId, span: Span) -> Expr {
    Expr::new(ExprKind::Builtin { op, args }, ty, span)
}

pub fn call_expr(callee: Callee, args: Vec<Expr>, lifecycle: Lifecycle, ty: TypeId, span: Span) -> Expr {
    Expr::new(ExprKind::Call(Box::new(Call { callee, args, lifecycle })), ty, span)
}

pub fn address_of(place: Expr, ty: TypeId) -> Expr {
    let span = place.span;
    Expr::new(ExprKind::AddressOf(Box::new(place)), ty, span)
}

pub fn deref(pointer: Expr, ty: TypeId, span: Span) -> Expr {
    Expr::new(ExprKind::Deref(Box::new(pointer)), ty, span)
}

pub fn field_of(base: Expr, field: Field, span: Span) -> Expr {
    Expr::new(ExprKind::Field { base: Box::new(base), field }, field.ty, span)
}

pub fn element_of(base: Expr, index: Expr, ty: TypeId, checked: bool, span: Span) -> Expr {
    Expr::new(ExprKind::Index { base: Box::new(base), index: Box::new(index), checked }, ty, span)
}

pub fn sequence(before: Vec<Stmt>, value: Expr) -> Expr {
    let (ty, span) = (value.ty, value.span);
    if before.is_empty() { value } else { Expr::new(ExprKind::Sequence { before, value: Box::new(value) }, ty, span) }
}

/// An empty sequence keeps a property's field, or a part of it, from being assigned to.
pub fn not_assignable(value: Expr) -> Expr {
    let (ty, span) = (value.ty, value.span);
    Expr::new(ExprKind::Sequence { before: Vec::new(), value: Box::new(value) }, ty, span)
}

/// Statements where an expression is expected: what a built-in procedure expands to.
pub fn effects(before: Vec<Stmt>, span: Span) -> Expr {
    let value = Box::new(constant(Const::Zero, TypeId::VOID, span));
    Expr::new(ExprKind::Sequence { before, value }, TypeId::VOID, span)
}

pub fn block(statements: Vec<Stmt>, span: Span) -> Stmt {
    Stmt::new(StmtKind::Block(statements), span)
}

pub fn assign(place: Expr, value: Expr) -> Stmt {
    let span = place.span;
    Stmt::new(StmtKind::Assign { place: Box::new(place), value: Box::new(value) }, span)
}

/// The statement that evaluates an expression for its effects.
pub fn eval(value: Expr) -> Stmt {
    let span = value.span;
    match value.kind {
        ExprKind::Sequence { mut before, value } => {
            if !matches!(value.kind, ExprKind::Const(_) | ExprKind::Var(_)) {
                before.push(eval(*value));
            }
            block(before, span)
        }
        _ => Stmt::new(StmtKind::Eval(Box::new(value)), span),
    }
}

pub fn if_then(condition: Expr, then: Stmt, otherwise: Option<Stmt>) -> Stmt {
    let span = condition.span;
    Stmt::new(
        StmtKind::If { condition: Box::new(condition), then: Box::new(then), otherwise: otherwise.map(Box::new) },
        span,
    )
}

/// Joins conditions with `op`, as a balanced tree, since there may be thousands.
pub fn any_of(mut conditions: Vec<Expr>, op: BinaryOp, span: Span) -> Expr {
    if conditions.len() < 2 {
        return conditions.pop().unwrap_or_else(|| boolean(false, span));
    }
    let later = conditions.split_off(conditions.len() / 2);
    binary(op, any_of(conditions, op, span), any_of(later, op, span), false, span)
}
