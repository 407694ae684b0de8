//! The declaration of a method: its kind of `Self`, and its place among the virtual methods.

use kp_syntax::ast::Directive;

use crate::prelude::*;

impl Checker<'_> {
    pub(super) fn method_declaration(&mut self, owner: TypeId, header: &Rc<ast::RoutineHeader>) {
        self.check_method(owner, header);
        if !header.type_params.is_empty() {
            self.declare_generic(&header.name, GenericDefinition::Routine(header.clone()));
            return;
        }
        let signature = self.signature(header);
        let id = self.new_routine(header, signature, Some(owner));
        let is_interface = self.model.is_interface(owner);
        if !is_interface {
            self.cx.announced.push(id);
        }
        if self.model.routine(id).kind == RoutineKind::Section {
            return self.class_section(owner, id, header);
        }
        self.structure_mut(owner).methods.push(id);
        if is_interface {
            self.add_virtual(owner, id);
        } else {
            self.bind_virtual(owner, id, header);
        }
        self.declare_routine(id, header);
        self.method_extras(owner, id, header);
        if self.model.routine(id).kind != RoutineKind::Ordinary && self.cx.target.visibility < Visibility::Public {
            self.warning(Code::HiddenConstructor, header.name.span, format!("`{}` is not public", header.name));
        }
    }

    /// The rules that need to know types. Those that the text alone decides are the parser's.
    fn check_method(&mut self, owner: TypeId, header: &ast::RoutineHeader) {
        let is_special = matches!(header.kind, ast::RoutineKind::Constructor | ast::RoutineKind::Destructor);
        let is_operator = matches!(header.kind, ast::RoutineKind::Operator(_));
        let is_virtual = header.directives.flags.intersects(Directive::VIRTUAL | Directive::OVERRIDE);
        let (structure, is_static) = (self.structure(owner), header.has(Directive::STATIC));
        let without_class = match self.kind(owner) {
            TypeKind::Record(_) => Some("a record"),
            _ => structure.extended.filter(|&ty| !self.model.is_class(ty) && !self.is_unknown(ty)).map(|_| "a helper"),
        };
        if let Some(what) = without_class.filter(|_| header.is_class && !is_static && !is_special && !is_operator) {
            let message = format!("{what} cannot have a class method that is not `static`");
            return self.error(Code::Misplaced, header.name.span, message);
        }
        let problem = match self.kind(owner) {
            TypeKind::Interface(_) if header.has(Directive::MESSAGE) => {
                "the methods of an interface take no such directive"
            }
            TypeKind::Helper(_) if header.has(Directive::OVERRIDE) && structure.parent.is_none() => {
                "the methods of a record or a helper cannot be virtual"
            }
            _ if self.cannot_publish(owner) => "only a class that is declared under `{$M+}` can publish methods",
            _ if is_static && header.has(Directive::MESSAGE) => "a static method cannot be virtual",
            _ if header.has(Directive::ABSTRACT) && !is_virtual => "only a virtual method can be `abstract`",
            _ if header.has(Directive::FINAL) && !is_virtual => "only a virtual method can be `final`",
            _ if header.has(Directive::ABSTRACT) && structure.flags.contains(StructFlags::SEALED) => {
                "a sealed type cannot have an abstract method"
            }
            _ => return,
        };
        self.error(Code::BadMember, header.name.span, problem);
    }

    pub(super) fn receiver_of(&self, owner: TypeId, header: &ast::RoutineHeader) -> Receiver {
        let subject = self.structure(owner).extended.unwrap_or(owner);
        match header.kind {
            _ if header.has(Directive::STATIC) => Receiver::None,
            ast::RoutineKind::Operator(_) => Receiver::None,
            ast::RoutineKind::Constructor | ast::RoutineKind::Destructor if header.is_class => Receiver::None,
            _ if header.is_class => Receiver::Class,
            _ if self.model.is_class(subject) || self.model.is_interface(subject) => Receiver::Instance,
            _ => Receiver::Place,
        }
    }

    /// A class constructor or destructor, which nothing can name but its own body.
    fn class_section(&mut self, owner: TypeId, id: RoutineId, header: &ast::RoutineHeader) {
        let key = class_section_key(header.kind);
        if self.model.scope(self.structure(owner).scope).get(key).is_some() {
            return self.error(Code::BadMember, header.name.span, "a type has at most one of these");
        }
        self.declare_as(key, &header.name, SymbolKind::Routines(vec![id]));
        if !self.cx.in_template {
            let unit = self.model.unit_mut(self.cx.unit);
            match header.kind {
                ast::RoutineKind::Constructor => unit.class_constructors.push(id),
                _ => unit.class_destructors.insert(0, id),
            }
        }
    }

    fn add_virtual(&mut self, owner: TypeId, id: RoutineId) {
        let virtuals = &mut self.structure_mut(owner).virtuals;
        virtuals.push(id);
        let slot = virtuals.len() as u32 - 1;
        self.model.routine_mut(id).slot = Some(slot);
    }

    fn bind_virtual(&mut self, owner: TypeId, id: RoutineId, header: &ast::RoutineHeader) {
        let is_object = matches!(self.kind(owner), TypeKind::Object(_));
        if !is_object && !self.model.is_class(owner) {
            return;
        }
        let name = &header.name;
        let structure = self.structure(owner);
        let namesakes = structure.virtuals.iter().rev().copied().filter(|&other| {
            let routine = self.model.routine(other);
            routine.name.key == name.key && routine.owner != Some(owner) && self.is_routine_accessible_to_heir(other)
        });
        let namesakes: Vec<RoutineId> = namesakes.collect();
        // As in fpc, `overload` on a virtual method passes to whatever takes its name in an heir.
        if namesakes.iter().any(|&other| self.model.routine(other).flags.contains(RoutineFlags::OVERLOAD)) {
            self.model.routine_mut(id).flags |= RoutineFlags::OVERLOAD;
        }
        let signature = self.model.signature_of(id);
        let find = |is_exact| {
            namesakes
                .iter()
                .copied()
                .find(|&other| self.same_params(self.model.signature_of(other), signature, is_exact))
        };
        let inherited =
            find(true).or_else(|| find(false)).filter(|&inherited| is_object || !self.is_hidden_from(inherited, owner));
        let overrides = header.has(if is_object { Directive::VIRTUAL } else { Directive::OVERRIDE });
        match inherited {
            Some(inherited) if overrides => self.override_method(owner, id, inherited, header),
            None if overrides && (!is_object || (!namesakes.is_empty() && !header.has(Directive::OVERLOAD))) => {
                self.report_nothing_to_override(owner, name, namesakes.first().copied());
            }
            _ if header.has(Directive::VIRTUAL) || self.follows(Rule::ObjectIsClass) => self.add_virtual(owner, id),
            _ => {}
        }
        let is_meant = overrides || header.has(Directive::REINTRODUCE) || header.kind == ast::RoutineKind::Constructor;
        if let Some(hidden) = inherited.filter(|_| !is_meant) {
            let message = format!("`{name}` hides the virtual `{}`", self.model.qualified_name(hidden));
            let hint = if is_object {
                "add `virtual` to override it"
            } else {
                "add `override`, or `reintroduce` if that is meant"
            };
            self.report(Diagnostic::warning(Code::HidesVirtual, name.span, message).hint(hint));
        }
    }

    /// Whether a class in between declares the name again for something else, without `overload`.
    fn is_hidden_from(&self, inherited: RoutineId, heir: TypeId) -> bool {
        let routine = self.model.routine(inherited);
        let mut between = self.model.ancestry(heir).skip(1).take_while(|level| Some(level.ty) != routine.owner);
        between.any(|level| {
            let namesakes =
                || level.methods.iter().copied().filter(|&id| self.model.routine(id).name.key == routine.name.key);
            let is_open = |id| self.model.routine(id).flags.intersects(RoutineFlags::OVERLOAD | RoutineFlags::OVERRIDE);
            namesakes().any(|id| self.is_routine_accessible_to_heir(id)) && !namesakes().any(is_open)
        })
    }

    fn is_routine_accessible_to_heir(&self, id: RoutineId) -> bool {
        let routine = self.model.routine(id);
        routine.visibility > Visibility::Private
            || routine.owner.is_some_and(|owner| self.is_accessible(routine.visibility, Some(owner), owner))
    }

    fn override_method(&mut self, owner: TypeId, id: RoutineId, inherited: RoutineId, header: &ast::RoutineHeader) {
        let convention = self.model.signature_of(inherited).convention.clone();
        if header.directives.convention.is_none() && !convention.is_empty() {
            self.set_convention(id, &convention);
        }
        let (old, new) = (self.model.routine(inherited), self.model.routine(id));
        let (old_signature, new_signature) = (self.model.signature_of(inherited), self.model.signature_of(id));
        let (old_result, new_result) = (old_signature.result, new_signature.result);
        let is_narrower =
            !matches!(self.kind(new_result), TypeKind::Object(_)) && self.descends_from(new_result, old_result);
        let problem = if old.flags.contains(RoutineFlags::FINAL) {
            Some("is `final`")
        } else if old.receiver != new.receiver || old.kind != new.kind {
            Some("is another kind of method")
        } else if old_signature.convention != new_signature.convention {
            Some("has another calling convention")
        } else if !self.same_type(old_result, new_result) && !is_narrower && !self.is_opaque(new_result) {
            Some("has another result type")
        } else {
            None
        };
        let (slot, span, declared) = (old.slot, new.name.span, old.name.span);
        if let Some(problem) = problem {
            let message = format!("`{}` {problem}, so this cannot override it", self.model.qualified_name(inherited));
            self.report(Diagnostic::error(Code::BadOverride, span, message).related(declared, "declared here"));
        }
        let routine = self.model.routine_mut(id);
        routine.slot = slot;
        routine.flags |= RoutineFlags::OVERRIDE;
        if let Some(slot) = slot {
            self.structure_mut(owner).virtuals[slot as usize] = id;
        }
    }

    fn report_nothing_to_override(&mut self, owner: TypeId, name: &Ident, namesake: Option<RoutineId>) {
        if self.has_unknown_members(owner) {
            return;
        }
        let message = format!("there is no inherited virtual `{name}` with these parameters to override");
        let mut error = Diagnostic::error(Code::BadOverride, name.span, message);
        let plain = self.model.ancestry(owner).skip(1).find_map(|level| self.model.scope(level.scope).get(name.key));
        if let Some(other) = namesake {
            error = error.hint(format!("the inherited one is `{}`", self.model.describe_routine(other)));
        } else if let Some(plain) = plain {
            error = error.related(self.model.symbol(plain).name.span, "this one would need `virtual`");
        }
        self.report(error);
    }

    fn method_extras(&mut self, owner: TypeId, id: RoutineId, header: &ast::RoutineHeader) {
        if let Some(written) = &header.directives.message {
            let message = match self.constant(written) {
                (ty, Const::Int(number))
                    if self.model.is_integer(ty) && (i32::MIN.into()..=u32::MAX.into()).contains(&number) =>
                {
                    Some(Message::Number(number as u32))
                }
                _ => self.constant_text(written).map(Message::Name),
            };
            let takes_message =
                matches!(&self.model.signature_of(id).params[..], [param] if param.mode == ParamMode::Var);
            let is_taken = |other: &RoutineId| message.is_some() && self.model.routine(*other).message == message;
            if !takes_message || self.structure(owner).methods.iter().any(is_taken) {
                self.error(
                    Code::BadMember,
                    written.span,
                    "a message method has one `var` parameter, and a message of its own",
                );
            }
            self.model.routine_mut(id).message = message;
        }
        if let Some(role) = &header.directives.enumerator {
            let signature = self.model.signature_of(id);
            let is_fit = role.is("MoveNext") && signature.params.is_empty() && self.model.is_boolean(signature.result);
            if !is_fit || self.structure(owner).enumerator_move_next.is_some() {
                self.error(
                    Code::BadMember,
                    role.span,
                    "`enumerator MoveNext` marks one Boolean function without parameters",
                );
            }
            self.structure_mut(owner).enumerator_move_next = Some(id);
        }
    }
}

pub(super) fn class_section_key(kind: ast::RoutineKind) -> Key {
    Key::of(if kind == ast::RoutineKind::Constructor { "class constructor" } else { "class destructor" })
}
