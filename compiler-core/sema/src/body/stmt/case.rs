//! `case`, on ordinals and on strings.

use crate::body::BodyChecker;
use crate::prelude::*;

/// One label: its bounds, and where it is written.
type Bounds<T> = (T, T, Span);

fn label_ends(label: &ast::Expr) -> (&ast::Expr, Option<&ast::Expr>) {
    match &label.kind {
        ast::ExprKind::Range { low, high } => (low, Some(high)),
        _ => (label, None),
    }
}

impl BodyChecker<'_, '_> {
    pub(super) fn case(
        &mut self,
        selector: &ast::Expr,
        arms: &[ast::CaseArm],
        otherwise: Option<&[ast::Stmt]>,
        span: Span,
    ) -> Stmt {
        let mut selector = self.expr(selector);
        selector = match self.cx.kind(selector.ty) {
            TypeKind::Variant { .. } => self.convert(selector, TypeId::INT64),
            TypeKind::Ordinal(Ordinal { family: Family::CBoolean, .. }) => self.convert(selector, TypeId::BOOLEAN),
            TypeKind::Ordinal(_) | TypeKind::Error | TypeKind::Placeholder
                if !self.cx.is_bare_parameter(selector.ty) =>
            {
                selector
            }
            _ if self.cx.model.is_string(selector.ty) && !self.cx.follows(Rule::CaseOnStrings) => {
                let error =
                    Diagnostic::error(Code::NeedsMode, selector.span, "in this mode `case` cannot choose by a string");
                self.cx.fail_with(error.hint("use `if` and `else if`, or `{$mode objfpc}`"))
            }
            _ if self.cx.model.is_string(selector.ty) => self.settle(selector),
            _ => {
                let message =
                    format!("`case` needs an ordinal or a string, and this is {}", self.cx.quote(selector.ty));
                self.cx.fail(Code::NeedsOrdinal, selector.span, message)
            }
        };
        let mut before = Vec::new();
        let mut ranges = match self.cx.model.is_string(selector.ty) {
            true => self.string_labels(&mut selector, arms, &mut before),
            false => self.ordinal_labels(selector.ty, arms),
        }
        .into_iter();
        let arms = arms
            .iter()
            .map(|arm| CaseArm { ranges: ranges.next().unwrap_or_default(), body: self.statement(&arm.body) });
        let arms = arms.collect();
        let otherwise = otherwise.map(|statements| self.statements(statements, span));
        before.push(Stmt::new(
            StmtKind::Case { selector: Box::new(selector), arms, otherwise: otherwise.map(Box::new) },
            span,
        ));
        block(before, span)
    }

    fn ordinal_labels(&mut self, ty: TypeId, arms: &[ast::CaseArm]) -> Vec<Vec<(i128, i128)>> {
        let mut all = Vec::new();
        let per_arm = arms.iter().map(|arm| {
            let bounds = arm.labels.iter().filter_map(|label| {
                let (low, high) = label_ends(label);
                let low = self.ordinal_label(low, ty);
                let high = high.map_or(low, |high| self.ordinal_label(high, ty));
                Some((low?, high?, label.span))
            });
            let bounds: Vec<Bounds<i128>> = bounds.collect();
            all.extend(&bounds);
            // A label that no value of the selector's size can match is left out.
            let stored = self.cx.model.ordinal(self.cx.model.base_integer(ty));
            let clamped = bounds
                .iter()
                .filter_map(|&(low, high, _)| stored.map(|stored| (low.max(stored.min), high.min(stored.max))));
            clamped.filter(|(low, high)| low <= high).collect()
        });
        let per_arm = per_arm.collect();
        self.check_disjoint(all);
        per_arm
    }

    fn ordinal_label(&mut self, written: &ast::Expr, ty: TypeId) -> Option<i128> {
        let label = self.expr(written);
        let number = label.int().filter(|_| self.cx.model.is_integer(label.ty) && self.cx.model.is_integer(ty));
        let label = self.convert(label, ty);
        match self.require_constant(label) {
            (_, Const::Int(converted)) => {
                Some(if self.cx.model.size(ty) >= 4 { converted } else { number.unwrap_or(converted) })
            }
            _ => None,
        }
    }

    fn check_disjoint<T: Ord>(&mut self, mut labels: Vec<Bounds<T>>) {
        for (.., span) in labels.extract_if(.., |(low, high, _)| low > high) {
            self.cx.error(Code::BadCase, span, "the lower bound of this range is above the upper bound");
        }
        labels.sort_by(|a, b| a.0.cmp(&b.0));
        for pair in labels.windows(2).filter(|pair| pair[0].1 >= pair[1].0) {
            let (a, b) = (pair[0].2, pair[1].2);
            let (first, second) = if a.start < b.start { (a, b) } else { (b, a) };
            let error = Diagnostic::error(Code::BadCase, second, "this `case` already has a label for this value");
            self.cx.report(error.related(first, "the earlier label"));
        }
    }

    /// Replaces the selector by the number of the first arm that matches it.
    fn string_labels(
        &mut self,
        selector: &mut Expr,
        arms: &[ast::CaseArm],
        before: &mut Vec<Stmt>,
    ) -> Vec<Vec<(i128, i128)>> {
        let span = selector.span;
        let chosen = self.temporary(TypeId::INT64, span);
        let text = std::mem::replace(selector, chosen.clone());
        let text = self.repeatable(text, before);
        let label_type = if self.cx.model.is_short_string(text.ty) { TypeId::SHORT_STRING } else { text.ty };
        let (mut all, mut search) = (Vec::new(), Vec::new());
        for (number, arm) in (0i64..).zip(arms) {
            let mut tests = Vec::new();
            for label in &arm.labels {
                let (low, high) = label_ends(label);
                let (low, high) = (self.expr_as(low, label_type), high.map(|high| self.expr_as(high, label_type)));
                let ends = self.text_label(&low).zip(self.text_label(high.as_ref().unwrap_or(&low)));
                all.extend(ends.map(|(low, high)| (low, high, label.span)));
                let test = |op, end| compare(op, text.clone(), end, span);
                tests.push(match high {
                    Some(high) => {
                        binary(BinaryOp::AndThen, test(CompareOp::Ge, low), test(CompareOp::Le, high), false, span)
                    }
                    None => test(CompareOp::Eq, low),
                });
            }
            let found =
                block(vec![assign(chosen.clone(), int64(number, span)), Stmt::new(StmtKind::Break, span)], span);
            search.push(if_then(any_of(tests, BinaryOp::OrElse, span), found, None));
        }
        self.check_disjoint(all);
        // A loop that runs once keeps the tree flat, however many arms there are.
        before.push(assign(chosen, int64(-1, span)));
        before.push(Stmt::new(
            StmtKind::Repeat { body: Box::new(block(search, span)), until: Box::new(boolean(true, span)) },
            span,
        ));
        (0..arms.len() as i128).map(|number| vec![(number, number)]).collect()
    }

    fn text_label(&mut self, label: &Expr) -> Option<Vec<u16>> {
        match self.require_constant(label.clone()).1 {
            Const::Bytes(bytes) => Some(bytes.iter().map(|&byte| byte.into()).collect()),
            Const::Wide(units) => Some(units.to_vec()),
            _ => None,
        }
    }
}
