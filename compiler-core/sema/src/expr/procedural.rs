//! Routines as values, and procedural variables that are called without brackets.

use super::overload::takes_count;
use super::rank::{How, Level, Rank};
use crate::checker::Derived;
use crate::prelude::*;

impl Checker<'_> {
    /// Whether a routine's bare name may stand for the routine, and a procedural variable's for a call.
    fn has_classic_procedures(&self) -> bool {
        self.has(Switch::CLASSIC_PROC_VARS) || self.has(Switch::MAC_PROC_VARS)
    }

    /// The result of a procedural type that is called wherever a value is wanted.
    fn implicit_result(&self, ty: TypeId) -> Option<TypeId> {
        let TypeKind::Procedure { signature, .. } = self.kind(ty) else { return None };
        let signature = self.model.signature(signature);
        (self.has_classic_procedures() && takes_count(signature, 0) && signature.result != TypeId::VOID)
            .then_some(signature.result)
    }

    /// Whether `=` applies to a procedural value and another, or an address. Borland's modes compare `@P` instead.
    pub fn procedures_compare(&self, left: TypeId, right: TypeId) -> bool {
        let is_any = |test: fn(TypeKind) -> bool| test(self.kind(left)) || test(self.kind(right));
        let is_alike = self.classify_builtin(left, None, right).or(self.classify_builtin(right, None, left)).is_some();
        self.cx.specialising.is_some()
            || is_any(|kind| matches!(kind, TypeKind::Procedure { kind: ProcedureKind::Reference, .. }))
            || (is_alike
                && !self.has(Switch::CLASSIC_PROC_VARS)
                && (self.has(Switch::MAC_PROC_VARS) || !is_any(|kind| matches!(kind, TypeKind::Pointer { .. }))))
    }

    /// The result of calling a value of type `from`, if that is how it becomes a `to`.
    pub fn called_type(&self, from: TypeId, to: TypeId) -> Option<TypeId> {
        let result = self.implicit_result(from)?;
        let is_wanted_as_is = matches!(self.kind(to), TypeKind::Procedure { .. } | TypeKind::Placeholder)
            && self.classify_builtin(from, None, to).is_some();
        (!is_wanted_as_is).then_some(result)
    }

    pub fn call_if_procedural(&mut self, value: Expr) -> Expr {
        let span = value.span;
        match self.implicit_result(value.ty) {
            Some(_) if !matches!(value.kind, ExprKind::RoutineValue(_)) => self.call_value(value, Vec::new(), span),
            _ => value,
        }
    }

    /// The type that calling the group with no arguments gives.
    pub fn result_without_arguments(&self, group: &Group) -> Option<TypeId> {
        let id =
            *group.candidates.iter().find(|&&id| !group.addressed && takes_count(self.model.signature_of(id), 0))?;
        match self.model.routine(id).kind {
            RoutineKind::Constructor => self.subject_type(&group.subject),
            _ => Some(self.model.signature_of(id).result).filter(|&ty| ty != TypeId::VOID),
        }
    }

    /// Whether the group is wanted as a routine, rather than called.
    pub fn is_procedural_use(&self, group: &Group, to: TypeId) -> bool {
        let TypeKind::Procedure { kind, .. } = self.kind(to) else { return false };
        if group.addressed {
            return true;
        }
        let gives_it = self
            .result_without_arguments(group)
            .is_some_and(|result| self.classify_builtin(result, None, to).is_some());
        let may_be_bare = self.has_classic_procedures() || kind == ProcedureKind::Reference;
        !gives_it || (may_be_bare && self.matching_routine(group, to).is_some())
    }

    pub fn rank_group(&self, group: &Group, to: TypeId) -> Option<Rank> {
        if self.is_procedural_use(group, to) {
            let (_, level) = self.matching_routine(group, to)?;
            return Some(level.into());
        }
        if group.addressed {
            let level = if self.has_classic_procedures() { Level::Equal } else { Level::Convert1 };
            let is_pointer = self
                .model
                .pointer_target(to)
                .is_some_and(|target| target == TypeId::VOID || self.has_classic_procedures());
            return is_pointer.then_some(level.into());
        }
        self.classify(self.result_without_arguments(group)?, None, to).map(|(rank, _)| rank)
    }

    fn signatures_agree(&self, given: &Signature, wanted: &Signature) -> bool {
        let same = |a: TypeId, b: TypeId| self.same_type(a, b) || self.is_opaque(a) || self.is_opaque(b);
        // `const` only changes how larger values are passed.
        let same_mode = |a: &Param, b: &Param| {
            a.mode == b.mode
                || (a.mode.writes_argument()
                    && b.mode.writes_argument()
                    && !self.model.ty(a.ty).managed
                    && self.follows(Rule::VarAndOutAgreeInProceduralTypes))
        };
        given.convention == wanted.convention
            && same(given.result, wanted.result)
            && given.params.len() == wanted.params.len()
            && given
                .params
                .iter()
                .zip(&wanted.params)
                .all(|(a, b)| same_mode(a, b) && (same(a.ty, b.ty) || self.same_param_type(a, b, false)))
    }

    pub fn matching_routine(&self, group: &Group, to: TypeId) -> Option<(RoutineId, Level)> {
        let TypeKind::Procedure { signature, kind } = self.kind(to) else { return None };
        let wanted = self.model.signature(signature);
        let ranked = group.candidates.iter().filter_map(|&id| {
            let (routine, given) = (self.model.routine(id), self.model.signature_of(id));
            let is_method = routine.receiver != Receiver::None;
            let level = match kind {
                ProcedureKind::Plain if !is_method && routine.parent.is_none() => Level::Equal,
                ProcedureKind::Method if is_method => Level::Equal,
                ProcedureKind::Nested if !is_method => {
                    if routine.parent.is_some() {
                        Level::Equal
                    } else {
                        Level::Convert1
                    }
                }
                ProcedureKind::Reference if routine.parent.is_none() => Level::Convert2,
                _ => return None,
            };
            let is_exact = self.same_params(given, wanted, true);
            self.signatures_agree(given, wanted).then_some((id, level, !is_exact))
        });
        ranked.min_by_key(|&(_, level, is_loose)| (level, is_loose)).map(|(id, level, _)| (id, level))
    }

    /// A conversion between procedural types.
    pub fn to_procedure(&self, from: TypeId, wanted: SignatureId, kind: ProcedureKind) -> Option<(Rank, How)> {
        let (level, how) = match self.kind(from) {
            TypeKind::Pointer { target: TypeId::VOID, .. }
                if kind == ProcedureKind::Plain
                    && (self.has(Switch::POINTER_TO_PROC_VAR) || self.has_classic_procedures()) =>
            {
                (Level::Convert2, How::Retag)
            }
            TypeKind::Procedure { signature, kind: given }
                if self.signatures_agree(self.model.signature(signature), self.model.signature(wanted)) =>
            {
                match (given, kind) {
                    _ if given == kind => (Level::Equal, How::Retag),
                    (ProcedureKind::Plain | ProcedureKind::Method, ProcedureKind::Reference) => {
                        (Level::Convert2, How::Convert)
                    }
                    _ => return None,
                }
            }
            _ => return None,
        };
        Some((level.into(), how))
    }

    /// The group as a value of the procedural type `to`.
    pub fn routine_value(&mut self, group: Group, to: TypeId) -> Expr {
        let span = group.span;
        let Some((routine, _)) = self.matching_routine(&group, to) else {
            // In Borland's modes `@` gives an untyped pointer, which fits any plain procedural type.
            if group.addressed
                && self.has_classic_procedures()
                && self.model.size(to) == 8
                && !self.model.ty(to).managed
            {
                return reinterpret(self.routine_address(group), to);
            }
            return self.routine_does_not_fit(&group, to);
        };
        if group.addressed && self.has(Switch::CLASSIC_PROC_VARS) && self.model.size(to) > 8 {
            let error =
                Diagnostic::error(Code::TypeMismatch, span, "in this mode `@` gives only the address of the code");
            return self.fail_with(error.label("leave the `@` out"));
        }
        let is_reference = matches!(self.kind(to), TypeKind::Procedure { kind: ProcedureKind::Reference, .. });
        if !group.addressed && !self.has_classic_procedures() && !is_reference {
            let error = Diagnostic::error(
                Code::TypeMismatch,
                span,
                format!("this would call `{}`, and the routine itself is wanted", group.name),
            );
            return self.fail_with(error.label("in this mode, put `@` before it").fix("Add `@`", span.at_start(), "@"));
        }
        self.value_of_routine(routine, group, to)
    }

    fn routine_does_not_fit(&mut self, group: &Group, to: TypeId) -> Expr {
        let first = self.model.routine(group.candidates[0]);
        let mut error = Diagnostic::error(
            Code::TypeMismatch,
            group.span,
            format!("`{}` does not fit {}", group.name, self.quote(to)),
        )
        .hint(format!("wanted: `{}`", self.model.describe_definition(to)))
        .hint(format!("found: `{}`", self.model.describe_routine(group.candidates[0])));
        match self.kind(to) {
            TypeKind::Procedure { kind: ProcedureKind::Plain, .. } if first.receiver != Receiver::None => {
                error = error.label("a method needs a type that ends in `of object`")
            }
            TypeKind::Procedure { kind: ProcedureKind::Plain, .. } if first.parent.is_some() => {
                error = error.label("a nested routine needs a type that ends in `is nested`")
            }
            _ => {}
        }
        self.fail_with(error)
    }

    fn value_of_routine(&mut self, routine: RoutineId, group: Group, ty: TypeId) -> Expr {
        self.note_routine_use(routine, &group.name);
        if self.model.routine(routine).flags.contains(RoutineFlags::LOCAL) {
            self.error(Code::NotAssignable, group.span, format!("`{}` is `local`, so it has no address", group.name));
        }
        let receiver = self.model.routine(routine).receiver;
        let is_on_type = match &group.subject {
            Subject::Value(value) => {
                receiver == Receiver::Instance && matches!(self.kind(value.ty), TypeKind::ClassRef { .. })
            }
            subject => matches!(subject, Subject::Type(_) | Subject::None),
        };
        let callee = match receiver {
            Receiver::None => Some(Callee::Direct { routine, receiver: None }),
            _ if is_on_type && ty == TypeId::POINTER => Some(Callee::Direct { routine, receiver: None }),
            Receiver::Instance if is_on_type && (!group.addressed || matches!(group.subject, Subject::Value(_))) => {
                let owner = self.subject_type(&group.subject).unwrap_or(TypeId::POINTER);
                Some(Callee::Direct { routine, receiver: Some(constant(Const::Zero, owner, group.span)) })
            }
            _ => self.method_callee(routine, group.subject, &group.name),
        };
        callee.map_or(error_expr(group.span), |callee| {
            Expr::new(ExprKind::RoutineValue(Box::new(callee)), ty, group.span)
        })
    }

    /// `@Routine` where no procedural type is wanted.
    pub fn routine_address(&mut self, group: Group) -> Expr {
        let routine = self.model.routine(group.candidates[0]);
        let lacks_instance =
            routine.receiver != Receiver::None && matches!(group.subject, Subject::Type(_) | Subject::None);
        let is_bare_code = routine.parent.is_some() && !self.has(Switch::NESTED_PROC_VARS);
        if self.has_classic_procedures() || lacks_instance || is_bare_code {
            return self.value_of_routine(group.candidates[0], group, TypeId::POINTER);
        }
        self.routine_as_its_own_type(group)
    }

    pub fn routine_as_its_own_type(&mut self, group: Group) -> Expr {
        let id = group.candidates[0];
        let routine = self.model.routine(id);
        let kind = match routine.receiver {
            Receiver::None if routine.parent.is_some() => ProcedureKind::Nested,
            Receiver::None => ProcedureKind::Plain,
            _ => ProcedureKind::Method,
        };
        let signature = routine.signature;
        let ty = self.derive(Derived::Procedure(id), |this| this.procedure_type(signature, kind));
        self.value_of_routine(id, group, ty)
    }

    /// The code pointer of a procedural value; a variable's stays a variable.
    pub fn code_of(&mut self, value: Expr) -> Expr {
        if matches!(value.kind, ExprKind::RoutineValue(_)) && !self.model.ty(value.ty).managed {
            return Expr { ty: TypeId::POINTER, ..value };
        }
        if self.model.size(value.ty) == 8 || self.model.is_place(&value) || value.constant().is_some() {
            return self.same_bytes(value, TypeId::POINTER);
        }
        let mut before = Vec::new();
        let kept = self.evaluate_once(value, &mut before);
        sequence(before, reinterpret(kept, TypeId::POINTER))
    }
}
