//! Names and dotted names in expressions.

use crate::Meaning;
use crate::generics::generic_key;
use crate::intrinsic::Intrinsic;
use crate::lookup::Found;
use crate::prelude::*;

fn key_of(name: &ast::Name) -> Key {
    generic_key(name.ident.key, name.type_args.len())
}

/// The segments of `a.b.c`, if it has nothing but names.
fn dotted_names(written: &ast::Expr) -> Option<Vec<&ast::Name>> {
    match &written.kind {
        ast::ExprKind::Name(name) => Some(vec![name]),
        ast::ExprKind::Member { base, name } => {
            let mut names = dotted_names(base)?;
            names.push(name);
            Some(names)
        }
        _ => None,
    }
}

impl Checker<'_> {
    pub fn name_operand(&mut self, name: &ast::Name, usage: Use) -> Operand {
        let key = key_of(name);
        // In a constructor, `Fail` is a reserved word.
        if name.ident.is("Fail")
            && self
                .cx
                .bodies
                .last()
                .is_some_and(|body| self.model.routine(body.routine).kind == RoutineKind::Constructor)
        {
            return Operand::Intrinsic(Intrinsic::Fail, name.ident.span);
        }
        let mut found = self.lookup(key);
        if let Some(generic) = found.filter(|found| {
            name.type_args.is_empty() && matches!(self.model.symbol(found.symbol).kind, SymbolKind::Generics(_))
        }) {
            found = self.lookup_below(key, generic.frame).or(found);
        }
        if let Some(own) = found.filter(|found| self.is_recursion(found.symbol, usage)) {
            found = self.lookup_below(key, own.frame).or(found);
        }
        let Some(found) = found else {
            if name.type_args.is_empty() || self.lookup(name.ident.key).is_none() {
                self.report_unknown_name(&name.ident);
            } else {
                let params = crate::wording::counted(name.type_args.len(), "type parameter");
                let message = format!("there is no generic `{}` with {params}", name.ident);
                self.error(Code::BadGeneric, name.ident.span, message);
            }
            return Operand::Value(unknown(self.unknown_type(), name.ident.span));
        };
        // The name may as well be a member of a `with` subject that nothing is known about.
        if self.cx.frames[found.frame..]
            .iter()
            .any(|frame| matches!(frame, Frame::With(subject) if matches!(**subject, Subject::None)))
        {
            return Operand::Value(unknown(self.unknown_type(), name.ident.span));
        }
        match self.cx.frames[found.frame].clone() {
            Frame::Scope(scope) => {
                self.check_reach_of_generic(found.symbol, scope, &name.ident);
                let mut operand = self.symbol_operand(found.symbol, name, Subject::None);
                if let Operand::Routines(group) = &mut operand
                    && name.type_args.is_empty()
                {
                    group.candidates = self.visible_overloads(key, found);
                }
                operand
            }
            Frame::Members(ty) => {
                let subject = self.implicit_subject(ty, found.symbol, name.ident.span);
                let mut operand = self.found_member(found.symbol, ty, name, subject);
                if let Operand::Routines(group) = &mut operand {
                    group.on_self = true;
                }
                operand
            }
            Frame::With(subject) => {
                let mut subject = Subject::clone(&subject);
                if let Subject::Value(value) = &mut subject {
                    self.capture_root(value);
                    value.span = name.ident.span;
                }
                let ty = self.subject_type(&subject).unwrap_or(TypeId::ERROR);
                self.found_member(found.symbol, ty, name, subject)
            }
        }
    }

    /// Whether a function's own name means a call of it here, rather than its result.
    fn is_recursion(&self, symbol: SymbolId, usage: Use) -> bool {
        let symbol = self.model.symbol(symbol);
        let SymbolKind::Var(var) = symbol.kind else { return false };
        let var = self.model.var(var);
        let is_call = match usage {
            Use::Callee => true,
            Use::Read => self.follows(Rule::OwnNameIsCall),
            Use::Target => false,
        };
        is_call
            && matches!(var.storage, Storage::Result)
            && var.routine.is_some_and(|routine| self.model.routine(routine).name.key == symbol.name.key)
    }

    /// `Self`, if the member needs it and a method of `ty` is open; otherwise the type.
    fn implicit_subject(&mut self, ty: TypeId, member: SymbolId, span: Span) -> Subject {
        let needs_self = matches!(
            self.model.symbol(member).kind,
            SymbolKind::Field(_) | SymbolKind::Routines(_) | SymbolKind::Property(_) | SymbolKind::Generics(_)
        );
        let method = self.cx.bodies.first().filter(|body| self.model.routine(body.routine).owner == Some(ty));
        match method.and_then(|body| body.self_var).filter(|_| needs_self) {
            Some(var) => Subject::Value(self.var_expr(var, span)),
            None => Subject::Type(self.structure(ty).extended.unwrap_or(ty)),
        }
    }

    pub fn var_expr(&mut self, var: VarId, span: Span) -> Expr {
        self.capture(var);
        Expr::new(ExprKind::Var(var), self.model.var(var).ty, span)
    }

    /// Notes that a variable is used here, which may be deeper than the routine that owns it.
    fn capture(&mut self, var: VarId) {
        let Some(owner) = self.model.var(var).routine else { return };
        let mut between = self.cx.bodies.iter().rev().take_while(|body| body.routine != owner).peekable();
        if between.peek().is_some() {
            let escapes = between.any(|body| self.model.routine(body.routine).kind == RoutineKind::Anonymous);
            let var = self.model.var_mut(var);
            var.captured = true;
            var.escapes |= escapes;
        }
    }

    fn capture_root(&mut self, place: &Expr) {
        match &place.kind {
            ExprKind::Var(var) => self.capture(*var),
            ExprKind::Field { base, .. } | ExprKind::Deref(base) | ExprKind::Reinterpret(base) => {
                self.capture_root(base)
            }
            _ => {}
        }
    }

    /// The overloads in the scope where a name was found, then in outer ones for as long as they say `overload`.
    pub fn visible_overloads(&self, key: Key, mut found: Found) -> Vec<RoutineId> {
        let mut candidates = Vec::new();
        loop {
            let is_in_scope = matches!(self.cx.frames[found.frame], Frame::Scope(_));
            let mut goes_on = !candidates.is_empty();
            if let (true, SymbolKind::Routines(routines)) = (is_in_scope, &self.model.symbol(found.symbol).kind) {
                candidates.extend(routines);
                goes_on = self.any_overloads(routines);
            }
            let Some(outer) = self.lookup_below(key, found.frame) else { return candidates };
            let is_same_unit = outer.frame + 1 == found.frame
                && matches!(self.cx.frames[found.frame], Frame::Scope(scope) if scope == self.model.unit(scope.unit).implementation);
            if !goes_on && !is_same_unit {
                return candidates;
            }
            found = outer;
        }
    }

    fn any_overloads(&self, routines: &[RoutineId]) -> bool {
        routines.iter().any(|&id| self.model.routine(id).flags.contains(RoutineFlags::OVERLOAD))
    }

    /// The same for the methods of a type and of its ancestors.
    pub fn member_overloads(&self, ty: TypeId, key: Key, past_hiding: bool) -> Vec<RoutineId> {
        self.overloads_in(&self.member_scopes(ty), ty, key, past_hiding)
    }

    pub fn overloads_in(&self, scopes: &[ScopeId], through: TypeId, key: Key, past_hiding: bool) -> Vec<RoutineId> {
        let mut candidates = Vec::new();
        for symbol in scopes.iter().filter_map(|&scope| self.model.scope(scope).get(key)) {
            let SymbolKind::Routines(routines) = &self.model.symbol(symbol).kind else { continue };
            // Inside a helper, its scope comes twice.
            if routines.first().is_none_or(|first| !candidates.contains(first)) {
                candidates.extend(routines.iter().filter(|&&id| self.is_routine_accessible(id, through)));
            }
            if !past_hiding && !candidates.is_empty() && !self.any_overloads(routines) {
                break;
            }
        }
        candidates
    }

    fn found_member(&mut self, symbol: SymbolId, ty: TypeId, name: &ast::Name, subject: Subject) -> Operand {
        let mut operand = self.symbol_operand(symbol, name, subject);
        if let Operand::Routines(group) = &mut operand
            && name.type_args.is_empty()
        {
            group.candidates = self.member_overloads(ty, name.ident.key, false);
        }
        operand
    }

    pub fn symbol_operand(&mut self, id: SymbolId, name: &ast::Name, subject: Subject) -> Operand {
        let span = name.ident.span;
        let symbol = self.model.symbol(id);
        let (kind, caution) = (symbol.kind.clone(), symbol.caution.clone());
        if let Some(caution) = caution {
            self.warn_of_caution(&name.ident, &caution);
        }
        if !matches!(kind, SymbolKind::Routines(_)) {
            self.note_use(span, Meaning::Symbol(id));
        }
        Operand::Value(match kind {
            SymbolKind::Unit(unit) => return Operand::Unit(unit, span),
            SymbolKind::Type(ty) => {
                self.note_type_use(ty);
                return Operand::Type(ty, span);
            }
            SymbolKind::Intrinsic(number) => return Operand::Intrinsic(Intrinsic::ALL[usize::from(number)].1, span),
            SymbolKind::Routines(candidates) => return group(candidates, subject, &name.ident),
            SymbolKind::Generics(generics) => return self.generic_operand(&generics, name, subject),
            SymbolKind::Property(property) => {
                let name = name.ident.clone();
                return Operand::Property(Box::new(PropertyUse { property, subject, indexes: Vec::new(), name, span }));
            }
            SymbolKind::Const(ty, _) if self.is_unknown(ty) => unknown(ty, span),
            SymbolKind::Const(ty, Const::Int(value)) if self.cx.open_enum == Some(ty) => smallest_int(value, span),
            SymbolKind::Const(_, Const::Bytes(text)) if text.len() > 255 && !self.has(Switch::LONG_STRINGS) => {
                self.fail(Code::OutOfRange, span, "a string constant of more than 255 characters needs `{$H+}`")
            }
            SymbolKind::Const(ty, value) => constant(value, ty, span),
            SymbolKind::Var(var) => self.var_expr(var, span),
            SymbolKind::Absolute { ty, place: AbsolutePlace::Variable { var, offset } } => {
                let whole = self.var_expr(var, span);
                self.part_of(whole, offset, ty)
            }
            SymbolKind::Absolute { ty, place: AbsolutePlace::Address(address) } => {
                deref(constant(Const::Int(address.into()), TypeId::POINTER, span), ty, span)
            }
            SymbolKind::Field(field) => self.field_access(subject, field, &name.ident),
            SymbolKind::Label(_) => {
                self.fail(Code::NotAValue, span, format!("`{}` is a label, not a value", name.ident))
            }
        })
    }

    /// The bytes at an offset into a place, seen as another type.
    pub fn part_of(&mut self, whole: Expr, offset: u64, ty: TypeId) -> Expr {
        let span = whole.span;
        if offset == 0 && (self.model.size(ty) <= self.model.size(whole.ty) || whole.ty == TypeId::VOID) {
            return reinterpret(whole, ty);
        }
        let start = self.offset_pointer(address_of(whole, TypeId::PCHAR), BinaryOp::Add, int64(offset, span), span);
        deref(start, ty, span)
    }

    fn generic_operand(&mut self, generics: &[GenericId], name: &ast::Name, subject: Subject) -> Operand {
        let span = name.ident.span;
        if name.type_args.is_empty() {
            let message =
                format!("the generic `{0}` needs type arguments, as in `specialize {0}<Integer>`", name.ident);
            return Operand::Value(self.fail(Code::BadGeneric, span, message));
        }
        let args = self.type_arguments(name);
        let mut candidates = Vec::new();
        for &generic in generics {
            match self.specialise(generic, args.clone(), span) {
                Some(Instance::Type(ty)) => return Operand::Type(ty, span),
                Some(Instance::Routine(routine)) => candidates.push(routine),
                None => return Operand::error(span),
            }
        }
        group(candidates, subject, &name.ident)
    }

    pub fn field_access(&mut self, subject: Subject, field: Field, name: &Ident) -> Expr {
        match subject {
            Subject::Value(base) | Subject::Inherited(base)
                if !matches!(self.kind(base.ty), TypeKind::ClassRef { .. }) =>
            {
                let span = base.span.to(name.span);
                field_of(base, field, span)
            }
            Subject::Type(ty) if self.cx.wants_type_only && !self.model.is_class(ty) => {
                deref(constant(Const::Zero, TypeId::POINTER, name.span), field.ty, name.span)
            }
            _ => self.needs_instance(name),
        }
    }

    pub fn needs_instance(&mut self, name: &Ident) -> Expr {
        self.fail(Code::NeedsInstance, name.span, format!("`{name}` belongs to an instance, and there is none here"))
    }

    pub fn dotted_operand(&mut self, whole: &ast::Expr, base: &ast::Expr, name: &ast::Name, usage: Use) -> Operand {
        if let Some(unit) = dotted_names(whole).and_then(|names| self.dotted_unit(&names)) {
            return Operand::Unit(unit, whole.span);
        }
        let base = match dotted_names(base).filter(|names| names.len() > 1).and_then(|names| self.dotted_unit(&names)) {
            Some(unit) => Operand::Unit(unit, base.span),
            None => self.operand_for(base, if usage == Use::Target { usage } else { Use::Read }),
        };
        self.member_operand(base, name).spanning(whole.span)
    }

    /// The unit with dots in its name that these segments spell, unless the first is something of the user's own.
    fn dotted_unit(&self, names: &[&ast::Name]) -> Option<UnitId> {
        let first = self.lookup(names[0].ident.key).map(|found| (found.symbol, self.model.symbol(found.symbol)));
        if first.is_some_and(|(id, first)| {
            !matches!(first.kind, SymbolKind::Unit(_)) && (id.unit == self.cx.unit || first.owner.is_some())
        }) {
            return None;
        }
        let key = names[1..].iter().fold(names[0].ident.key, |key, name| key.extended(".").extended(&name.ident.text));
        match *self.lookup_kind(key)? {
            SymbolKind::Unit(unit) => Some(unit),
            _ => None,
        }
    }

    pub fn path_operand(&mut self, path: &[ast::Name]) -> Operand {
        let names: Vec<&ast::Name> = path.iter().collect();
        let unit = (2..=names.len()).rev().find_map(|length| Some((self.dotted_unit(&names[..length])?, length)));
        let (first, used) = match unit {
            Some((unit, length)) => (Operand::Unit(unit, path[0].ident.span), length),
            None => (self.name_operand(&path[0], Use::Callee), 1),
        };
        path[used..].iter().fold(first, |base, name| self.member_operand(base, name))
    }

    pub fn member_operand(&mut self, base: Operand, name: &ast::Name) -> Operand {
        let subject = match base {
            Operand::Unit(unit, _) => return self.unit_member(unit, name),
            Operand::Type(ty, _) => {
                self.need_members(ty);
                Subject::Type(if let TypeKind::ClassRef { class } = self.kind(ty) { class } else { ty })
            }
            _ => {
                let value = self.value(base);
                Subject::Value(self.member_base(value, name))
            }
        };
        let ty = self.subject_type(&subject).unwrap_or(TypeId::ERROR);
        if let Some(symbol) = self.find_member(ty, key_of(name)) {
            return self.found_member(symbol, ty, name, subject);
        }
        if let (Subject::Type(_), Some(argument)) = (&subject, self.argument_for(ty, &name.ident)) {
            return Operand::Type(argument, name.ident.span);
        }
        self.offer_members(&name.ident, ty, matches!(subject, Subject::Type(_)));
        if let (Subject::Type(_), Some(Family::Enum(id))) = (&subject, self.model.family(ty))
            && let Some((position, &(_, value))) =
                self.model.enumeration(id).members.iter().enumerate().find(|(_, (member, _))| name.ident.is(member))
        {
            self.note_use(name.ident.span, Meaning::EnumMember(id, position));
            return Operand::Value(constant(Const::Int(value.into()), ty, name.ident.span));
        }
        if matches!((&subject, self.kind(ty)), (Subject::Type(_), TypeKind::DynArray { .. })) && name.ident.is("Create")
        {
            return Operand::Value(constant(Const::Zero, ty, name.ident.span));
        }
        if let (Subject::Value(variant), true) = (subject, self.model.is_variant(ty)) {
            return Operand::Late(Box::new(LateMember { variant, name: name.ident.clone(), span: name.ident.span }));
        }
        self.report_unknown_member(ty, &name.ident);
        let is_placeholder = ty != TypeId::ERROR && self.has_unknown_members(ty);
        Operand::Value(unknown(if is_placeholder { self.unknown_type() } else { TypeId::ERROR }, name.ident.span))
    }

    /// Gives a constant a type that can have helpers, and follows a pointer where the mode says so.
    fn member_base(&mut self, value: Expr, name: &ast::Name) -> Expr {
        let value = if value.ty == TypeId::NIL { reinterpret(value, TypeId::POINTER) } else { self.settle(value) };
        match self.model.pointer_target(value.ty) {
            Some(target)
                if self.has(Switch::AUTO_DEREF)
                    && (self.model.struct_of(target).is_some() || self.is_unknown(target))
                    && self.find_member(value.ty, key_of(name)).is_none() =>
            {
                let span = value.span;
                deref(value, target, span)
            }
            _ => value,
        }
    }

    fn unit_member(&mut self, unit: UnitId, name: &ast::Name) -> Operand {
        let Some(symbol) = self.lookup_in_unit(unit, key_of(name)) else {
            self.report_not_in_unit(unit, &name.ident);
            return Operand::error(name.ident.span);
        };
        let mut operand = self.symbol_operand(symbol, name, Subject::None);
        let public =
            self.model.scope(self.model.unit(unit).interface).get(name.ident.key).filter(|&public| public != symbol);
        if let (Operand::Routines(group), Some(SymbolKind::Routines(more))) =
            (&mut operand, public.map(|id| &self.model.symbol(id).kind))
        {
            group.candidates.extend(more);
        }
        operand
    }

    pub fn inherited_operand(&mut self, name: Option<&ast::Name>, span: Span) -> Operand {
        let method = self.cx.bodies.first().map(|body| (body.routine, body.self_var));
        let owner = method.and_then(|(routine, _)| self.model.routine(routine).owner);
        let (Some((method, own)), Some(owner)) =
            (method, owner.filter(|&ty| !matches!(self.kind(ty), TypeKind::Record(_))))
        else {
            return Operand::Value(self.fail(
                Code::Misplaced,
                span,
                "`inherited` belongs in a method of a class or an object",
            ));
        };
        let structure = self.structure(owner);
        let mut scopes = match (structure.extended, structure.parent) {
            (None, Some(parent)) => self.member_scopes(parent).to_vec(),
            (Some(extended), _) => self.scopes_behind_helper(owner, extended),
            (None, None) => Vec::new(),
        };
        scopes.retain(|&scope| scope != structure.scope);
        let ancestor = structure.extended.or(structure.parent).unwrap_or(owner);
        if !self.follows(Rule::RecordHelperInherits)
            && !self.has(Switch::TYPE_HELPERS)
            && structure.extended.is_some_and(|ty| matches!(self.kind(ty), TypeKind::Record(_)))
        {
            return Operand::Value(self.fail(Code::Misplaced, span, "in this mode a record helper has no `inherited`"));
        }
        let subject = match own {
            // A helper is outside the class, so its calls are virtual.
            Some(var) if structure.extended.is_some() && self.model.routine(method).kind == RoutineKind::Ordinary => {
                Subject::Value(self.var_expr(var, span))
            }
            Some(var) => Subject::Inherited(self.var_expr(var, span)),
            None => Subject::Type(ancestor),
        };
        let Some(name) = name else {
            return Operand::Value(self.inherited_same_method(method, &scopes, subject, span));
        };
        let mut members = scopes.iter().filter_map(|&scope| self.model.scope(scope).get(key_of(name)));
        let Some(symbol) = members.find(|&symbol| self.is_symbol_accessible(symbol, owner)) else {
            self.offer_inherited(&name.ident, &scopes, owner);
            self.report_unknown_member(ancestor, &name.ident);
            return Operand::Value(unknown(self.unknown_type(), span));
        };
        if !matches!(
            self.model.symbol(symbol).kind,
            SymbolKind::Routines(_) | SymbolKind::Generics(_) | SymbolKind::Property(_)
        ) {
            return Operand::Value(self.fail(Code::Misplaced, span, "`inherited` goes before a method or a property"));
        }
        let mut operand = self.symbol_operand(symbol, name, subject);
        if let Operand::Routines(group) = &mut operand
            && name.type_args.is_empty()
        {
            group.candidates = self.overloads_in(&scopes, owner, name.ident.key, false);
        }
        operand.spanning(span)
    }

    /// For `inherited` in a helper: the extended type's own members first, then the helper's ancestors'.
    fn scopes_behind_helper(&self, helper: TypeId, extended: TypeId) -> Vec<ScopeId> {
        let helpers: Vec<ScopeId> = self.model.ancestry(helper).map(|level| level.scope).collect();
        let own = self.model.struct_of(extended).map(|structure| (structure.scope, structure.parent));
        let further = own.and_then(|(_, parent)| parent).map(|parent| self.member_scopes(parent)).unwrap_or_default();
        own.map(|(scope, _)| scope).into_iter().chain(helpers).chain(further).collect()
    }

    /// `inherited;` passes on the method's own parameters, and does nothing if there is no method to take them.
    fn inherited_same_method(&mut self, method: RoutineId, scopes: &[ScopeId], subject: Subject, span: Span) -> Expr {
        let routine = self.model.routine(method);
        let (mut name, owner, message) =
            (Ident { span, ..routine.name.clone() }, routine.owner.unwrap_or_default(), routine.message.clone());
        let mut candidates = self.overloads_in(scopes, owner, name.key, true);
        if message.is_some() {
            let inherited = self.model.ancestry(owner).skip(1).flat_map(|level| &level.methods);
            candidates = inherited.copied().filter(|&id| self.model.routine(id).message == message).take(1).collect();
            if let Some(&handler) = candidates.first() {
                let param = self.model.signature_of(handler).params[0].ty;
                let own = self.cx.bodies.first().and_then(|body| body.params.first().copied());
                let args = own.map(|var| Operand::Value(reinterpret(self.var_expr(var, span), param)));
                return self.call_group(Group::new(candidates, subject, &name), args.into_iter().collect(), span);
            } else {
                name = Ident::new(
                    if matches!(message, Some(Message::Name(_))) { "DefaultHandlerStr" } else { "DefaultHandler" },
                    span,
                );
                let handler = self.member_overloads(owner, name.key, false);
                let Subject::Inherited(own) = subject else { return effects(Vec::new(), span) };
                return self.pass_on_parameters(handler, Subject::Value(own), &name);
            }
        }
        let signature = self.model.signature_of(method);
        match candidates.iter().find(|&&id| self.same_params(self.model.signature_of(id), signature, false)) {
            Some(&id)
                if self.model.routine(id).flags.contains(RoutineFlags::ABSTRACT)
                    && self.follows(Rule::BareInheritedMayDoNothing) =>
            {
                effects(Vec::new(), span)
            }
            Some(&id) => self.pass_on_parameters(vec![id], subject, &name),
            None if self.has_unknown_members(owner) => unknown(self.unknown_type(), span),
            None if candidates.is_empty() || self.follows(Rule::BareInheritedMayDoNothing) => effects(Vec::new(), span),
            None => self.pass_on_parameters(candidates, subject, &name),
        }
    }

    fn pass_on_parameters(&mut self, candidates: Vec<RoutineId>, subject: Subject, name: &Ident) -> Expr {
        let span = name.span;
        let params = self.cx.bodies.first().map_or_else(Vec::new, |body| body.params.clone());
        let args = params.into_iter().map(|var| Operand::Value(self.var_expr(var, span))).collect();
        self.call_group(Group::new(candidates, subject, name), args, span)
    }
}

impl Group {
    pub fn new(candidates: Vec<RoutineId>, subject: Subject, name: &Ident) -> Group {
        Group { candidates, subject, name: name.clone(), span: name.span, addressed: false, on_self: false }
    }
}

fn group(candidates: Vec<RoutineId>, subject: Subject, name: &Ident) -> Operand {
    Operand::Routines(Box::new(Group::new(candidates, subject, name)))
}
