//! Routines: their declarations, and the scope that a body sees.

use kp_syntax::ast::Directive;

use super::methods::class_section_key;
use super::{Items, operator_key};
use crate::Meaning;
use crate::generics::generic_key;
use crate::prelude::*;
use crate::stmt::BodyState;

const FLAGS: [(Directive, RoutineFlags); 9] = [
    (Directive::OVERLOAD, RoutineFlags::OVERLOAD),
    (Directive::INLINE, RoutineFlags::INLINE),
    (Directive::NO_INLINE, RoutineFlags::NO_INLINE),
    (Directive::NO_RETURN, RoutineFlags::NO_RETURN),
    (Directive::ABSTRACT, RoutineFlags::ABSTRACT),
    (Directive::FINAL, RoutineFlags::FINAL),
    (Directive::IO_CHECK, RoutineFlags::IO_CHECK),
    (Directive::FORWARD, RoutineFlags::FORWARD),
    (Directive::LOCAL, RoutineFlags::LOCAL),
];

pub(super) fn flags_of(header: &ast::RoutineHeader) -> RoutineFlags {
    let mut flags: RoutineFlags =
        FLAGS.iter().filter(|(directive, _)| header.has(*directive)).map(|(_, flag)| *flag).collect();
    flags.set(RoutineFlags::CLASS, header.is_class);
    if matches!(header.kind, ast::RoutineKind::Operator(_)) {
        flags |= RoutineFlags::OPERATOR | RoutineFlags::OVERLOAD;
    }
    flags
}

pub(super) fn kind_of(header: &ast::RoutineHeader) -> RoutineKind {
    match header.kind {
        ast::RoutineKind::Constructor | ast::RoutineKind::Destructor if header.is_class => RoutineKind::Section,
        ast::RoutineKind::Constructor => RoutineKind::Constructor,
        ast::RoutineKind::Destructor => RoutineKind::Destructor,
        _ => RoutineKind::Ordinary,
    }
}

/// The key under which the header's routine is found in its scope.
pub(super) fn key_of(header: &ast::RoutineHeader) -> Key {
    match header.kind {
        ast::RoutineKind::Operator(operator) => operator_key(operator),
        kind if kind_of(header) == RoutineKind::Section => class_section_key(kind),
        _ => generic_key(header.name.key, header.type_params.len()),
    }
}

impl Checker<'_> {
    pub(super) fn new_routine(
        &mut self,
        header: &ast::RoutineHeader,
        signature: Signature,
        owner: Option<TypeId>,
    ) -> RoutineId {
        if header.kind == ast::RoutineKind::Function && header.result.is_none() {
            let message = format!("the function `{}` needs a result type, as in `: Integer`", header.name);
            self.error(Code::HeaderMismatch, header.name.span, message);
        }
        if signature.varargs
            && (signature.convention != "cdecl" || !header.has(Directive::EXTERNAL))
            && !self.follows(Rule::EllipsisParameters)
            && !self.cx.in_interface
        {
            self.error(
                Code::ConflictingDirectives,
                header.name.span,
                "`varargs` is for a `cdecl` routine that is `external`",
            );
        }
        for param in &signature.params {
            if self.cx.bodies.is_empty() {
                self.check_hiding(&param.name, super::Hider::Parameter);
            }
            if param.name.key == header.name.key
                && signature.result != TypeId::VOID
                && !self.has(Switch::DUPLICATE_LOCALS)
                && !header.name.is_missing()
                && !owner.is_some_and(|owner| self.model.is_interface(owner))
                && !header.directives.flags.intersects(Directive::EXTERNAL | Directive::ABSTRACT)
            {
                self.error(
                    Code::DuplicateName,
                    param.name.span,
                    format!("`{}` is already the name of this function's result", param.name),
                );
            }
        }
        let routine = Routine {
            name: header.name.clone(),
            signature: self.model.add_signature(self.cx.unit, Rc::new(signature)),
            kind: kind_of(header),
            receiver: owner.map_or(Receiver::None, |owner| self.receiver_of(owner, header)),
            owner,
            parent: self
                .cx
                .bodies
                .last()
                .map(|body| body.routine)
                .filter(|_| owner.is_none() && !header.has(Directive::EXTERNAL)),
            flags: flags_of(header),
            slot: None,
            visibility: self.cx.target.visibility,
            external: None,
            message: None,
            caution: header.directives.hints.caution.clone(),
        };
        let id = self.model.add_routine(self.cx.unit, routine);
        self.note_use(header.name.span, Meaning::Routine(id));
        self.linkage(id, header);
        id
    }

    pub fn new_specialised_routine(&mut self, header: &ast::RoutineHeader, owner: Option<TypeId>) -> RoutineId {
        let signature = self.signature(header);
        self.new_routine(header, signature, owner)
    }

    pub(super) fn linkage(&mut self, id: RoutineId, header: &ast::RoutineHeader) {
        let directives = &header.directives;
        if header.has(Directive::EXTERNAL) {
            let written = directives.external.as_deref().cloned().unwrap_or_default();
            let library = written.library.and_then(|library| self.constant_text(&library));
            let name =
                written.name.and_then(|name| self.constant_text(&name)).unwrap_or_else(|| header.name.text.clone());
            self.model.routine_mut(id).external = Some(External { library, name });
        }
        let mut names: Vec<_> = directives.aliases.iter().filter_map(|alias| self.constant_text(alias)).collect();
        if names.is_empty() && header.has(Directive::PUBLIC) {
            names.push(header.name.text.clone());
        }
        if !self.cx.in_template {
            self.model.unit_mut(self.cx.unit).public_routines.extend(names.into_iter().map(|name| (name, id)));
        }
    }

    /// A main block, or an initialization or finalization section, before its statements are read.
    pub fn new_section(&mut self, name: &str, span: Span) -> BodyState {
        let signature = Signature { params: Vec::new(), result: TypeId::VOID, convention: "".into(), varargs: false };
        let unit = self.model.unit(self.cx.unit);
        let name = match (unit.kind, name) {
            (UnitKind::Unit, "main") => format!("initialization of {}", unit.name),
            (_, "main") => "main program".into(),
            _ => format!("{name} of {}", unit.name),
        };
        let routine = Routine {
            name: Ident::new(&name, span),
            signature: self.model.add_signature(self.cx.unit, Rc::new(signature)),
            kind: RoutineKind::Section,
            receiver: Receiver::None,
            owner: None,
            parent: None,
            flags: RoutineFlags::HAS_BODY,
            slot: None,
            visibility: Visibility::Public,
            external: None,
            message: None,
            caution: None,
        };
        BodyState::new(self.model.add_routine(self.cx.unit, routine))
    }

    pub fn section_body(&mut self, state: BodyState, block: &ast::Stmt) -> RoutineId {
        let routine = state.routine;
        self.cx.bodies.push(state);
        self.in_local_scope(|this| this.finish_body(block));
        routine
    }

    /// What the target scope holds under `key`, and for an implementation what the interface holds too.
    fn declared_here(&self, key: Key) -> Vec<SymbolKind> {
        let unit = self.model.unit(self.cx.unit);
        let scope = self.cx.target.scope;
        let scopes = (scope == unit.implementation).then_some(unit.interface).into_iter().chain([scope]);
        scopes
            .filter_map(|scope| self.model.scope(scope).get(key))
            .map(|id| self.model.symbol(id).kind.clone())
            .collect()
    }

    pub(super) fn routines_here(&self, key: Key) -> Vec<RoutineId> {
        let kinds = self.declared_here(key).into_iter();
        kinds.flat_map(|kind| if let SymbolKind::Routines(routines) = kind { routines } else { Vec::new() }).collect()
    }

    pub fn generics_here(&self, key: Key) -> Vec<GenericId> {
        let kinds = self.declared_here(key).into_iter();
        kinds.flat_map(|kind| if let SymbolKind::Generics(generics) = kind { generics } else { Vec::new() }).collect()
    }

    /// Adds a routine to the overloads of its name in the target scope.
    pub(super) fn declare_routine(&mut self, id: RoutineId, header: &ast::RoutineHeader) {
        let key = key_of(header);
        if let ast::RoutineKind::Operator(operator) = header.kind {
            self.check_operator(id, operator);
        }
        let name = &header.name;
        for other in self.routines_here(key).into_iter().filter(|_| !name.is_missing()) {
            let both_overload =
                [id, other].iter().all(|&id| self.model.routine(id).flags.contains(RoutineFlags::OVERLOAD));
            let message = if self.is_duplicate(id, other) {
                format!("`{name}` is already declared with these parameters")
            } else if !both_overload && !self.has(Switch::REPEAT_FORWARD) && !self.overloads_freely(id, other) {
                format!("`{name}` is already declared: in this mode, mark both with `overload`")
            } else {
                continue;
            };
            let earlier = self.model.routine(other).name.span;
            return self.report(
                Diagnostic::error(Code::DuplicateName, name.span, message).related(earlier, "first declared here"),
            );
        }
        let symbol = self.model.scope(self.cx.target.scope).get(key);
        match symbol.map(|symbol| &mut self.model.symbol_mut(symbol).kind) {
            Some(SymbolKind::Routines(routines)) => routines.push(id),
            _ => drop(self.declare_as(key, name, SymbolKind::Routines(vec![id]))),
        }
    }

    /// Methods need `overload` on only one of the two.
    fn overloads_freely(&self, id: RoutineId, other: RoutineId) -> bool {
        let is_marked =
            |id: RoutineId| self.model.routine(id).flags.intersects(RoutineFlags::OVERLOAD | RoutineFlags::OVERRIDE);
        self.follows(Rule::OverloadsNeedNoMark)
            || (self.model.routine(id).owner.is_some() && (is_marked(id) || is_marked(other)))
    }

    /// Results tell overloads apart, though only a conversion can choose by them. The modes of parameters do not.
    pub fn is_duplicate(&self, id: RoutineId, other: RoutineId) -> bool {
        let (new, old) = (self.model.signature_of(id), self.model.signature_of(other));
        // A specialisation may make two overloads alike, which matters only if they are called.
        self.cx.specialising.is_none()
            && new.params.len() == old.params.len()
            && self.identical_type(new.result, old.result)
            && new
                .params
                .iter()
                .zip(&old.params)
                .all(|(new, old)| new.ty != TypeId::ERROR && self.identical_type(new.ty, old.ty))
    }

    pub(super) fn routine_declaration(&mut self, header: &Rc<ast::RoutineHeader>, has_body: bool, items: &mut Items) {
        if let Some(first) = header.owner.first() {
            let symbol = self.lookup(generic_key(first.ident.key, first.type_args.len())).map(|found| found.symbol);
            return self.enter_owner(symbol, &header.owner, header, has_body, items);
        }
        if kind_of(header) != RoutineKind::Ordinary || header.is_class {
            self.error(Code::BadMember, header.name.span, "this kind of routine must belong to a class or an object");
        }
        if !header.type_params.is_empty() {
            let overloads = self.generics_here(key_of(header));
            let earlier = if has_body { self.matching_generic_routine(&overloads, header) } else { None };
            match earlier.or_else(|| self.declare_generic(&header.name, GenericDefinition::Routine(header.clone()))) {
                Some(generic) if has_body => self.record_generic_body(generic, header, 0, items),
                None if has_body => drop(self.take_body(items)),
                _ => {}
            }
            return;
        }
        let signature = self.signature(header);
        let completes = has_body || (header.has(Directive::EXTERNAL) && !self.cx.in_interface);
        let announced = if completes { self.announced_routine(header, &signature) } else { None };
        let id = announced.unwrap_or_else(|| {
            let id = self.new_routine(header, signature, None);
            self.declare_routine(id, header);
            self.cx.announced.extend((!completes).then_some(id));
            id
        });
        if has_body {
            self.routine_body(id, header, items);
        }
    }

    /// `symbol` is what the first of `segments` names, on the way to the type that a method's body belongs to.
    fn enter_owner(
        &mut self,
        symbol: Option<SymbolId>,
        segments: &[ast::Name],
        header: &Rc<ast::RoutineHeader>,
        has_body: bool,
        items: &mut Items,
    ) {
        let name = &segments[0].ident;
        if let Some(symbol) = symbol {
            self.note_use(name.span, Meaning::Symbol(symbol));
        }
        match symbol.map(|symbol| &self.model.symbol(symbol).kind) {
            _ if !has_body => return self.error(Code::NotSupported, name.span, "an external method is not supported"),
            Some(SymbolKind::Generics(generics)) => {
                let generic = generics[0];
                self.check_repeats_type_params(generic, &segments[0]);
                return self.record_generic_body(generic, header, header.owner.len() - segments.len() + 1, items);
            }
            Some(&SymbolKind::Type(ty))
                if self.model.struct_of(ty).is_some() && ty.unit == self.cx.unit && self.cx.bodies.is_empty() =>
            {
                return self.method_body(ty, &segments[1..], header, items);
            }
            Some(&SymbolKind::Type(ty)) if self.is_unknown(ty) => {}
            Some(_) => self.error(
                Code::NotAType,
                name.span,
                format!("`{name}` is not a class or record whose methods belong here"),
            ),
            None => self.report_unknown_name(name),
        }
        self.take_body(items);
    }

    fn check_repeats_type_params(&mut self, generic: GenericId, segment: &ast::Name) {
        let params = self.model.generic(generic).params.clone();
        for (param, written) in params.iter().zip(&segment.type_args) {
            if !matches!(&written.kind, ast::TypeKind::Named(path) if path.len() == 1 && path[0].ident.key == param.name.key)
            {
                self.error(
                    Code::HeaderMismatch,
                    written.span,
                    format!("this type parameter is called `{}`", param.name),
                );
            }
        }
    }

    /// The body of a method of `ty`, or of the type nested in it that `nested` names.
    pub fn method_body(
        &mut self,
        ty: TypeId,
        nested: &[ast::Name],
        header: &Rc<ast::RoutineHeader>,
        items: &mut Items,
    ) {
        let Some(scope) = self.model.struct_of(ty).map(|structure| structure.scope) else {
            self.error(Code::NotAType, header.name.span, "this type has no methods");
            return drop(self.take_body(items));
        };
        if let Some(next) = nested.first() {
            let symbol = self.model.scope(scope).get(generic_key(next.ident.key, next.type_args.len()));
            return self.enter_owner(symbol, nested, header, true, items);
        }
        let depth = self.cx.frames.len();
        self.cx.frames.extend(self.type_frames(ty));
        let target = crate::checker::Target { scope, owner: Some(ty), visibility: Visibility::Public };
        let outer = std::mem::replace(&mut self.cx.target, target);
        if header.type_params.is_empty() {
            let signature = self.signature(header);
            let announced = self.announced_routine(header, &signature).filter(|_| !self.model.is_interface(ty));
            let id = announced.unwrap_or_else(|| {
                self.report_undeclared_method(ty, header);
                self.new_routine(header, signature, Some(ty))
            });
            self.routine_body(id, header, items);
        } else if let Some(generic) = self.matching_generic_routine(&self.generics_here(key_of(header)), header) {
            self.record_generic_body(generic, header, header.owner.len(), items);
        } else {
            self.report_undeclared_method(ty, header);
            self.take_body(items);
        }
        self.cx.target = outer;
        self.cx.frames.truncate(depth);
    }

    fn report_undeclared_method(&mut self, ty: TypeId, header: &ast::RoutineHeader) {
        self.offer_missing_bodies(&header.name, ty);
        let message = format!("{} declares no `{}` that awaits this body", self.quote(ty), header.name);
        let mut error = Diagnostic::error(Code::HeaderMismatch, header.name.span, message);
        for id in self.routines_here(key_of(header)) {
            error = error.hint(format!("it declares `{}`", self.model.describe_routine(id)));
        }
        if !header.name.is_missing() {
            self.report(error);
        }
    }

    pub fn anonymous_routine(&mut self, written: &ast::AnonymousRoutine, span: Span) -> Expr {
        if self.cx.bodies.is_empty() {
            return self.fail(Code::NotConstant, span, "an anonymous routine is not a constant");
        }
        let signature = self.signature(&written.header);
        let id = self.new_routine(&written.header, signature, None);
        let routine = self.model.routine_mut(id);
        (routine.kind, routine.name) = (RoutineKind::Anonymous, Ident::new("anonymous routine", span));
        let signature = routine.signature;
        self.routine_body(id, &written.header, &mut Items::Recorded(written.items.iter()));
        let ty = self.procedure_type(signature, ProcedureKind::Reference);
        Expr::new(ExprKind::RoutineValue(Box::new(Callee::Direct { routine: id, receiver: None })), ty, span)
    }

    pub fn routine_body(&mut self, id: RoutineId, header: &ast::RoutineHeader, items: &mut Items) {
        self.model.routine_mut(id).flags |= RoutineFlags::HAS_BODY;
        if self.model.is_variadic(self.model.signature_of(id)) {
            let message = "only an `external` routine can take arguments as C's `...` does";
            self.report(
                Diagnostic::error(Code::ConflictingDirectives, header.name.span, message)
                    .hint("without `cdecl`, an `array of const` can be read"),
            );
        }
        if let Some(parent) = self.cx.bodies.last_mut() {
            parent.nested.push(id);
        }
        let (switches, announced) = (self.cx.switches, self.cx.announced.len());
        self.cx.bodies.push(BodyState::new(id));
        self.in_local_scope(|this| {
            let names_scope = this.cx.target.scope;
            this.in_local_scope(|this| {
                this.declare_parameters(id, header);
                this.declare_result(id, header, names_scope);
                while let Some(item) = this.next_item(items) {
                    if let ast::ItemKind::Body(block) = &item.kind {
                        this.check_completed(announced);
                        return this.finish_body(block);
                    }
                    this.declaration(&item, items);
                }
                this.cx.bodies.pop();
            });
        });
        self.cx.switches = switches;
    }

    fn declare_parameters(&mut self, id: RoutineId, header: &ast::RoutineHeader) {
        let routine = self.model.routine(id);
        let subject = routine.owner.map(|owner| self.structure(owner).extended.unwrap_or(owner));
        let own = match (routine.receiver, subject) {
            (Receiver::Instance, Some(ty)) => Some((ty, ParamMode::Value)),
            (Receiver::Place, Some(ty)) => Some((ty, ParamMode::Var)),
            (Receiver::Class, Some(ty)) if self.is_unknown(ty) => Some((ty, ParamMode::Value)),
            (Receiver::Class, Some(ty)) => Some((self.class_of(ty), ParamMode::Value)),
            _ => None,
        };
        if let Some((ty, mode)) = own {
            let name = Ident::new("Self", header.name.span.at_start());
            let var = self.new_var(&name, ty, Storage::Param(mode), Some(id));
            self.declare(&name, SymbolKind::Var(var));
            self.body().self_var = Some(var);
        }
        let mut repeated = header.params.iter().flat_map(|group| &group.names);
        for param in &self.model.signature_of(id).clone().params {
            let name = repeated.next().unwrap_or(&param.name);
            let var = self.new_var(name, param.ty, Storage::Param(param.mode), Some(id));
            self.model.var_mut(var).read_only = matches!(param.mode, ParamMode::Const | ParamMode::ConstRef);
            self.declare(name, SymbolKind::Var(var));
            self.body().params.push(var);
        }
    }

    /// The function's own name goes in `names_scope` where a local may hide it.
    fn declare_result(&mut self, id: RoutineId, header: &ast::RoutineHeader, names_scope: ScopeId) {
        let ty = self.model.signature_of(id).result;
        if ty == TypeId::VOID {
            return;
        }
        let place = header.name.span.at_start();
        let var = self.new_var(&Ident::new("Result", place), ty, Storage::Result, Some(id));
        self.body().result = Some(var);
        let is_operator = matches!(header.kind, ast::RoutineKind::Operator(_));
        if self.has(Switch::RESULT) && !header.result_name.as_ref().is_some_and(|name| name.is("Result")) {
            self.declare(&Ident::new("Result", place), SymbolKind::Var(var));
        }
        if let Some(name) = &header.result_name {
            self.declare(name, SymbolKind::Var(var));
        } else if !is_operator && self.model.scope(self.cx.target.scope).get(header.name.key).is_none() {
            let inner = self.cx.target.scope;
            if self.has(Switch::DUPLICATE_LOCALS) {
                self.cx.target.scope = names_scope;
            }
            self.declare(&Ident { span: place, ..header.name.clone() }, SymbolKind::Var(var));
            self.cx.target.scope = inner;
        }
    }
}
