//! Labels and `goto`, and the built-in routines that jump.

use super::BodyState;
use crate::Meaning;
use crate::prelude::*;

/// The labels of one body. A region is one part of a `try`; 0 is the body itself.
#[derive(Default)]
pub(super) struct Jumps {
    labels: Vec<LabelState>,
    region: u32,
    regions: u32,
    /// The jumps from here, or from a routine nested here, to an enclosing routine.
    leaving: Vec<(Ident, RoutineId)>,
}

#[derive(Default)]
struct LabelState {
    placed_in: Option<u32>,
    /// What `@` gives for the label.
    address: Option<VarId>,
    /// The region of each `goto`, or `None` for one in a nested routine.
    gotos: Vec<(Ident, Option<u32>)>,
}

impl Jumps {
    pub fn enter_region(&mut self) -> u32 {
        self.regions += 1;
        std::mem::replace(&mut self.region, self.regions)
    }

    pub fn leave_region(&mut self, outer: u32) {
        self.region = outer;
    }
}

impl Checker<'_> {
    pub fn declare_label(&mut self, name: &Ident) {
        let body = self.body();
        body.jumps.labels.push(LabelState::default());
        let label = Label { routine: body.routine, number: body.jumps.labels.len() as u32 - 1 };
        self.declare(name, SymbolKind::Label(label));
    }

    pub(super) fn has_labels(&mut self) -> bool {
        !self.body().jumps.labels.is_empty()
    }

    fn find_label(&mut self, name: &Ident) -> Option<Label> {
        let symbol = self.lookup(name.key).map(|found| found.symbol);
        if let Some((symbol, &SymbolKind::Label(label))) =
            symbol.map(|symbol| (symbol, &self.model.symbol(symbol).kind))
        {
            self.note_use(name.span, Meaning::Symbol(symbol));
            return Some(label);
        }
        self.offer_visible(name);
        if !name.is_missing() {
            let error = Diagnostic::error(Code::BadLabel, name.span, format!("unknown label `{name}`"));
            self.report(error.hint(format!("declare it with `label {name};` before `begin`")));
        }
        None
    }

    fn owner_of(&mut self, label: Label) -> Option<&mut BodyState> {
        self.cx
            .bodies
            .iter_mut()
            .chain([&mut self.cx.main])
            .find(|body| body.routine == label.routine && (label.number as usize) < body.jumps.labels.len())
    }

    pub(super) fn place_label(&mut self, name: &Ident) -> Stmt {
        let Some(label) = self.find_label(name) else { return block(Vec::new(), name.span) };
        let body = self.body();
        let problem = match body.jumps.labels.get_mut(label.number as usize).filter(|_| label.routine == body.routine) {
            None => Some("is declared for another block"),
            Some(state) => state.placed_in.replace(body.jumps.region).map(|_| "already marks another statement"),
        };
        if let Some(problem) = problem {
            self.error(Code::BadLabel, name.span, format!("the label `{name}` {problem}"));
        }
        Stmt::new(StmtKind::Label(label), name.span)
    }

    pub(super) fn goto(&mut self, name: &Ident) -> Stmt {
        let Some(label) = self.find_label(name) else { return eval(error_expr(name.span)) };
        let body = self.body();
        let region = (body.routine == label.routine).then_some(body.jumps.region);
        body.jumps.leaving.extend(region.is_none().then(|| (name.clone(), label.routine)));
        let is_allowed = region.is_some() || self.has(Switch::NON_LOCAL_GOTO);
        match self.owner_of(label).filter(|_| is_allowed) {
            Some(owner) => owner.jumps.labels[label.number as usize].gotos.push((name.clone(), region)),
            None => self.error(Code::BadLabel, name.span, format!("the label `{name}` is outside this routine")),
        }
        Stmt::new(StmtKind::Goto(label), name.span)
    }

    /// Code has no addresses here, so that of a label is only good for telling labels apart.
    pub fn label_address(&mut self, written: &ast::Expr) -> Option<Expr> {
        let ast::ExprKind::Name(ast::Name { ident: name, .. }) = &written.kind else { return None };
        let SymbolKind::Label(_) = *self.lookup_kind(name.key)? else { return None };
        let label = self.find_label(name)?;
        let body = self.body();
        let Some(state) = body.jumps.labels.get(label.number as usize).filter(|_| label.routine == body.routine) else {
            return Some(self.fail(Code::BadLabel, name.span, format!("the label `{name}` is outside this routine")));
        };
        let var = state.address.unwrap_or_else(|| self.new_static(&Ident::missing(name.span), TypeId::UINT8));
        self.body().jumps.labels[label.number as usize].address = Some(var);
        Some(address_of(self.var_expr(var, name.span), TypeId::POINTER))
    }

    /// A jump to an enclosing routine cleans nothing up on its way.
    fn check_leaving(&mut self) {
        let routine = self.body().routine;
        let mut leaving = std::mem::take(&mut self.body().jumps.leaving);
        let has_try = self.body().jumps.regions > 0;
        let holds_counted = |body: &BodyState| {
            let mut vars = body.locals.iter().map(|&var| self.model.var(var));
            vars.any(|var| !var.name.is_missing() && self.model.ty(var.ty).managed)
        };
        let has_counted = !leaving.is_empty() && self.cx.bodies.last().is_some_and(holds_counted);
        for (name, _) in leaving.extract_if(.., |(_, target)| has_try || (has_counted && *target != routine)) {
            let message = "this `goto` would pass through a routine that has a `try` or counted variables";
            self.error(Code::BadLabel, name.span, message);
        }
        leaving.retain(|&(_, target)| target != routine);
        if let [.., outer, _] = &mut self.cx.bodies[..] {
            outer.jumps.leaving.append(&mut leaving);
        }
    }

    /// At the end of a body. Gives the labels that nested routines jump to.
    pub(super) fn check_jumps(&mut self) -> Vec<Label> {
        let routine = self.body().routine;
        self.check_leaving();
        let mut far = Vec::new();
        for (number, state) in (0..).zip(std::mem::take(&mut self.body().jumps.labels)) {
            for (name, region) in &state.gotos {
                let problem = match state.placed_in {
                    None => "marks no statement",
                    Some(placed) if placed != region.unwrap_or(0) => "is on the other side of a `try`",
                    Some(_) => continue,
                };
                self.error(Code::BadLabel, name.span, format!("the label `{name}` {problem}"));
            }
            if let Some(var) = state.address.filter(|_| state.placed_in.is_none()) {
                self.error(Code::BadLabel, self.model.var(var).name.span, "this label marks no statement");
            }
            far.extend(state.gotos.iter().any(|(_, region)| region.is_none()).then_some(Label { routine, number }));
        }
        far
    }

    pub fn exit(&mut self, value: Option<&ast::Expr>, span: Span) -> Expr {
        let mut statements = Vec::new();
        if let Some(written) = value {
            let value =
                self.operand_for(written, if self.follows(Rule::ExitNamesRoutine) { Use::Callee } else { Use::Read });
            let (routine, result) = (self.body().routine, self.body().result);
            match (result, value) {
                // MacPas names the routine to leave.
                (_, Operand::Routines(group))
                    if self.follows(Rule::ExitNamesRoutine) && group.candidates.contains(&routine) => {}
                (_, Operand::Routines(group))
                    if self.follows(Rule::ExitNamesRoutine)
                        && self.cx.bodies.iter().any(|body| group.candidates.contains(&body.routine)) =>
                {
                    return self.exit_enclosing(&group, span);
                }
                (Some(result), value) => {
                    let place = self.var_expr(result, span);
                    statements.push(self.assign_to(Operand::Value(place), value));
                }
                (None, _) => {
                    return self.fail(Code::BadArgument, written.span, "only a function can give `Exit` a value");
                }
            }
        }
        statements.push(Stmt::new(StmtKind::Exit, span));
        effects(statements, span)
    }

    /// A jump to the end of a routine that this one is nested in.
    fn exit_enclosing(&mut self, group: &Group, span: Span) -> Expr {
        let Some(body) = self.cx.bodies.iter_mut().rfind(|body| group.candidates.contains(&body.routine)) else {
            return error_expr(span);
        };
        let label = Label { routine: body.routine, number: body.jumps.labels.len() as u32 };
        body.jumps.labels.push(LabelState {
            placed_in: Some(0),
            address: None,
            gotos: vec![(group.name.clone(), None)],
        });
        body.epilogue.push(Stmt::new(StmtKind::Label(label), span));
        effects(vec![Stmt::new(StmtKind::Goto(label), span)], span)
    }

    pub fn loop_jump(&mut self, kind: StmtKind, span: Span) -> Expr {
        if self.body().loop_depth == 0 {
            return self.fail(
                Code::Misplaced,
                span,
                format!("{} belongs inside a loop", self.quote_source(span, "this")),
            );
        }
        effects(vec![Stmt::new(kind, span)], span)
    }

    pub fn fail_constructor(&mut self, span: Span) -> Expr {
        let routine = self.body().routine;
        let routine = self.model.routine(routine);
        if routine.kind != RoutineKind::Constructor
            || routine.owner.is_some_and(|owner| matches!(self.kind(owner), TypeKind::Record(_)))
        {
            return self.fail(Code::Misplaced, span, "`Fail` belongs in the constructor of a class or an object");
        }
        effects(vec![Stmt::new(StmtKind::Fail, span)], span)
    }
}
