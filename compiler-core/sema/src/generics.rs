//! Generics: recording their text, and reading it again for each set of type arguments.
//!
//! A generic is first specialised with placeholders, which checks it as far as that is possible. The members of a real
//! specialisation are declared at once; its bodies wait until every unit has been read.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::checker::{Context, Target};
use crate::decl::Items;
use crate::limits::Walk;
use crate::postponed::Postponed;
use crate::prelude::*;

const MAX_DEPTH: u32 = 64;
const MAX_COUNT: usize = 20_000;
/// A specialisation brings nesting of its own, so none starts this far inside other types and expressions.
const MAX_NESTING: u32 = 300;
/// Names double in length when a generic is specialised with two of itself. A program sees only 255 characters.
const MAX_NAME_LENGTH: usize = 1000;

#[derive(Default)]
pub(crate) struct Specialisations {
    /// What each unit has made, or has taken from another.
    known: FxHashMap<(UnitId, Rc<Origin>), Instance>,
    /// What each unit offers to its users.
    shared: FxHashMap<(UnitId, Rc<Origin>), Instance>,
    /// How many each unit has made itself.
    counts: FxHashMap<UnitId, usize>,
    without_bodies: VecDeque<Pending>,
    pub postponed: Vec<Postponed>,
    /// The placeholders without a constraint, and with `true` those constrained to records.
    pub bare_parameters: FxHashMap<TypeId, bool>,
}

struct Pending {
    specialisation: Specialisation,
    unit: UnitId,
    mention: (Span, u32),
}

impl Specialisations {
    pub fn share(&mut self, unit: UnitId, made: &[Specialisation]) {
        self.shared.extend(made.iter().map(|made| ((unit, made.origin.clone()), made.instance)));
    }
}

/// Generics of one name are told apart by their number of type parameters.
pub(crate) fn generic_key(name: Key, count: usize) -> Key {
    if count == 0 { name } else { name.extended(&format!("<{count}>")) }
}

pub fn type_params(definition: &GenericDefinition) -> &[ast::TypeParam] {
    match definition {
        GenericDefinition::Type(declaration) => &declaration.type_params,
        GenericDefinition::Routine(header) => &header.type_params,
    }
}

impl Checker<'_> {
    /// Declares a generic type or routine, and checks its declaration.
    pub fn declare_generic(&mut self, name: &Ident, definition: GenericDefinition) -> Option<GenericId> {
        if self.cx.in_template || self.cx.specialising.is_some() {
            self.error(Code::BadGeneric, name.span, "a generic cannot be declared inside another generic");
            return None;
        }
        if !self.cx.bodies.is_empty() {
            self.error(Code::BadGeneric, name.span, "a generic cannot be declared inside a routine");
            return None;
        }
        let mut params = Vec::new();
        for param in type_params(&definition) {
            let placeholder = self.placeholder_for(param);
            self.model.ty_mut(placeholder).name = Some(param.name.clone());
            params.push(GenericParam { name: param.name.clone(), placeholder });
        }
        let args: Vec<TypeId> = params.iter().map(|param| param.placeholder).collect();
        let is_routine = matches!(definition, GenericDefinition::Routine(_));
        let generic = Generic {
            name: name.clone(),
            definition,
            params,
            owner: self.cx.target.owner,
            visibility: self.cx.target.visibility,
            in_implementation: self.is_in_implementation(),
            bodies: Vec::new(),
            enums: Vec::new(),
            template: None,
        };
        let id = self.model.add_generic(self.cx.unit, generic);
        let namesakes = self.generics_here(generic_key(name.key, args.len()));
        self.declare_generic_name(name, id, args.len(), is_routine);
        let template = self.instantiate(Rc::new(Origin { generic: id, args }), None);
        namesakes.into_iter().for_each(|earlier| self.check_distinct_generics(name, &template, earlier));
        self.model.generic_mut(id).template = Some(template);
        Some(id)
    }

    /// Two generic routines must differ even when they are given the same arguments.
    fn check_distinct_generics(&mut self, name: &Ident, template: &Specialisation, earlier: GenericId) {
        let Instance::Routine(new) = template.instance else { return };
        let origin = Rc::new(Origin { generic: earlier, args: template.origin.args.clone() });
        let Instance::Routine(old) = self.instantiate(origin, Some((name.span, 1))).instance else { return };
        if self.is_duplicate(new, old) {
            let error = Diagnostic::error(
                Code::DuplicateName,
                name.span,
                format!("`{name}` is already declared with these parameters"),
            );
            self.report(error.related(self.model.generic(earlier).name.span, "first declared here"));
        }
    }

    /// Other units specialise a generic of the interface, and they cannot reach what its implementation declares.
    pub fn check_reach_of_generic(&mut self, symbol: SymbolId, scope: ScopeId, name: &Ident) {
        if self.cx.in_public_template
            && scope == self.model.unit(self.cx.home).implementation
            && !matches!(self.model.symbol(symbol).kind, SymbolKind::Unit(_))
            && self.model.scope(self.model.unit(self.cx.home).interface).get(name.key).is_none()
        {
            let message =
                format!("a generic of the interface cannot use `{name}`, which only the implementation declares");
            self.report(
                Diagnostic::error(Code::BadGeneric, name.span, message)
                    .hint(format!("declare `{name}` in the interface")),
            );
        }
    }

    fn declare_generic_name(&mut self, name: &Ident, id: GenericId, count: usize, is_routine: bool) {
        let key = generic_key(name.key, count);
        let earlier = self.model.scope(self.cx.target.scope).get(key).filter(|_| is_routine);
        if let Some(SymbolKind::Generics(overloads)) = earlier.map(|symbol| &mut self.model.symbol_mut(symbol).kind) {
            return overloads.push(id);
        }
        let symbol = self.declare_as(key, name, SymbolKind::Generics(vec![id]));
        // Outside Delphi's modes the bare name is taken too: the bodies of methods are declared under it.
        if !is_routine && !self.follows(Rule::GenericLeavesBareNameFree) {
            match self.model.scope(self.cx.target.scope).get(name.key) {
                Some(earlier) => self.report_duplicate(name, earlier),
                None => drop(self.model.scope_mut(self.cx.target.scope).symbols.insert(name.key, symbol)),
            }
        }
    }

    pub fn type_arguments(&mut self, name: &ast::Name) -> Vec<TypeId> {
        // An argument must exist already, even in a `type` section.
        let section = self.cx.forward_references.take();
        let args = name.type_args.iter().map(|arg| self.resolve_type(arg)).collect();
        self.cx.forward_references = section;
        args
    }

    /// `None` after an error.
    pub fn specialise(&mut self, generic: GenericId, args: Vec<TypeId>, span: Span) -> Option<Instance> {
        if args.contains(&TypeId::ERROR) {
            return None;
        }
        let origin = Rc::new(Origin { generic, args });
        if let Some(instance) = self.existing_specialisation(&origin) {
            return Some(instance);
        }
        let (first_mention, depth) = self.cx.specialising.unwrap_or((span, 0));
        let count = self.specialisations.counts.entry(self.cx.unit).or_default();
        *count += 1;
        if depth >= MAX_DEPTH || self.nesting >= MAX_NESTING || *count > MAX_COUNT {
            let message = format!("generics specialise each other more than {MAX_DEPTH} deep or {MAX_COUNT} times");
            self.error(Code::Limit, span, message);
            return None;
        }
        let mention = (first_mention, depth + 1);
        if !self.meets_constraints(&origin, mention, span) {
            return None;
        }
        let specialisation = self.instantiate(origin, Some(mention));
        let instance = specialisation.instance;
        if !specialisation.origin.args.iter().any(|&arg| self.mentions_placeholder(arg)) {
            self.model.unit_mut(self.cx.unit).specialisations.push(specialisation.clone());
            self.specialisations.without_bodies.push_back(Pending { specialisation, unit: self.cx.unit, mention });
        }
        Some(instance)
    }

    /// A unit takes a specialisation only from the interfaces under it, so that it means the same when it is compiled
    /// alone, and does not depend on another unit's implementation.
    fn existing_specialisation(&mut self, origin: &Rc<Origin>) -> Option<Instance> {
        let key = (self.cx.unit, origin.clone());
        if let Some(&instance) = self.specialisations.known.get(&key) {
            return Some(instance);
        }
        let own = self.model.unit(self.cx.unit);
        let mut waiting = [&own.interface_uses[..], &own.implementation_uses].concat();
        let mut seen = FxHashSet::default();
        while let Some(unit) = waiting.pop() {
            if let Some(&instance) = self.specialisations.shared.get(&(unit, origin.clone())) {
                self.specialisations.known.insert(key, instance);
                return Some(instance);
            }
            waiting.extend(self.model.unit(unit).interface_uses.iter().filter(|&&used| seen.insert(used)));
        }
        None
    }

    /// The context in which a generic was declared, with its parameters bound by `scope`.
    pub fn generic_context(&self, origin: &Origin, scope: ScopeId, unit: UnitId, for_bodies: bool) -> Context {
        let generic = self.model.generic(origin.generic);
        let home = origin.generic.unit;
        let mut frames = self.unit_frames(home, generic.in_implementation || for_bodies);
        if let Some(owner) = generic.owner {
            frames.extend(self.type_frames(owner));
        }
        frames.push(Frame::Scope(scope));
        Context {
            unit,
            home,
            frames,
            target: Target { scope, owner: None, visibility: generic.visibility },
            switches: match &generic.definition {
                GenericDefinition::Type(declaration) => declaration.ty.switches,
                GenericDefinition::Routine(header) => header.switches,
            },
            in_template: origin.args.iter().any(|&arg| self.mentions_placeholder(arg)),
            ..Context::default()
        }
    }

    /// The frames of a type's members, after those of the types that it is nested in.
    pub fn type_frames(&self, ty: TypeId) -> Vec<Frame> {
        let mut frames: Vec<Frame> =
            std::iter::successors(Some(ty), |&ty| self.model.ty(ty).owner).map(Frame::Members).collect();
        frames.reverse();
        frames
    }

    /// The type parameters of a record or an object, unlike those of a class, can be named as its members.
    pub fn argument_for(&self, specialised: TypeId, parameter: &Ident) -> Option<TypeId> {
        let is_open = matches!(self.kind(specialised), TypeKind::Record(_) | TypeKind::Object(_));
        let origin = self.model.ty(specialised).origin.as_ref().filter(|_| is_open)?;
        let position = self.model.generic(origin.generic).params.iter().position(|it| it.name.key == parameter.key)?;
        origin.args.get(position).copied()
    }

    pub fn bind_parameters(&mut self, origin: &Origin) {
        let params = self.model.generic(origin.generic).params.clone();
        for (param, &arg) in params.iter().zip(&origin.args) {
            self.declare(&param.name, SymbolKind::Type(arg));
        }
    }

    /// The context for declaring a specialisation's members. `mention` is absent for the template.
    pub fn member_context(&self, origin: &Origin, scope: ScopeId, mention: Option<(Span, u32)>) -> Context {
        Context {
            specialising: mention,
            template_scope: mention.is_none().then_some(scope),
            shared_enums: self.model.generic(origin.generic).enums.iter().copied().rev().collect(),
            ..self.generic_context(origin, scope, self.cx.unit, false)
        }
    }

    fn instantiate(&mut self, origin: Rc<Origin>, mention: Option<(Span, u32)>) -> Specialisation {
        let scope = self.new_scope(false);
        let context = self.member_context(&origin, scope, mention);
        let generic = self.model.generic(origin.generic);
        let (definition, owner) = (generic.definition.clone(), generic.owner);
        let (instance, context) = self.within(context, |this| {
            this.bind_parameters(&origin);
            if mention.is_none() {
                this.check_constraint_declarations(type_params(&definition));
            }
            match &definition {
                GenericDefinition::Type(declaration) => Instance::Type(this.instantiate_type(declaration, &origin)),
                GenericDefinition::Routine(header) => Instance::Routine(this.new_specialised_routine(header, owner)),
            }
        });
        if mention.is_none() {
            self.model.generic_mut(origin.generic).enums = context.shared_enums;
            self.cx.announced.extend(context.announced);
            if let Instance::Routine(routine) = instance {
                self.cx.announced.push(routine);
            }
        }
        self.specialisations.known.insert((self.cx.unit, origin.clone()), instance);
        Specialisation { origin, instance, scope }
    }

    fn instantiate_type(&mut self, declaration: &ast::TypeDecl, origin: &Rc<Origin>) -> TypeId {
        let arguments: Vec<String> = origin.args.iter().map(|&arg| self.argument_name(arg)).collect();
        let mut arguments = arguments.join(",");
        arguments.truncate(arguments.floor_char_boundary(MAX_NAME_LENGTH));
        let name = Ident::new(&format!("{}<{arguments}>", declaration.name), declaration.name.span);
        let owner = self.model.generic(origin.generic).owner;
        let adopt = |this: &mut Self, ty: TypeId| {
            let entry = this.model.ty_mut(ty);
            (entry.name, entry.origin, entry.owner) = (Some(name.clone()), Some(origin.clone()), owner);
        };
        self.cx.forward_references = Some(Vec::new());
        let ty = if let ast::TypeKind::Structure(structure) = &declaration.ty.kind {
            // Its own members may mention it.
            let ty = self.begin_structure(structure.kind);
            adopt(self, ty);
            self.specialisations.known.insert((self.cx.unit, origin.clone()), Instance::Type(ty));
            if !self.follows(Rule::GenericLeavesBareNameFree)
                && self.model.scope(self.cx.target.scope).get(declaration.name.key).is_none()
            {
                self.declare(&declaration.name, SymbolKind::Type(ty));
            }
            if !self.postpone(ty, origin) {
                self.fill_structure(ty, structure, declaration.ty.span);
            }
            ty
        } else {
            let ty = self.resolve_type(&declaration.ty);
            if matches!(declaration.ty.kind, ast::TypeKind::Named(_) | ast::TypeKind::String { .. }) {
                self.error(Code::BadGeneric, declaration.ty.span, "a generic must declare a new type");
            } else if !self.is_unknown(ty) && ty.unit == self.cx.unit {
                adopt(self, ty);
            }
            ty
        };
        self.end_type_section();
        ty
    }

    /// As fpc spells it in `ClassName`.
    fn argument_name(&self, ty: TypeId) -> String {
        let entry = self.model.ty(ty);
        let own = entry.name.as_ref().map_or_else(|| self.model.describe_type(ty), |name| name.text.to_string());
        match entry.owner {
            _ if self.mentions_placeholder(ty) && entry.origin.is_none() => own,
            Some(owner) => format!("{}.{own}", self.argument_name(owner)),
            None => format!("{}.{own}", self.model.unit(ty.unit).name),
        }
    }

    /// Keeps the text of a body that belongs to a generic, and checks it with placeholders.
    pub fn record_generic_body(
        &mut self,
        generic: GenericId,
        header: &Rc<ast::RoutineHeader>,
        owner_segments: usize,
        items: &mut Items,
    ) {
        let template = self.model.generic(generic).template.clone();
        // An `{$if}` in the body may ask about a type parameter.
        let depth = self.cx.frames.len();
        self.cx.frames.extend(template.iter().map(|template| Frame::Scope(template.scope)));
        let recorded =
            Rc::new(RecordedRoutine { header: header.clone(), owner_segments, items: self.take_body(items) });
        self.cx.frames.truncate(depth);
        let Some(template) = template else { return };
        if generic.unit != self.cx.unit {
            return self.error(Code::HeaderMismatch, header.name.span, "this generic belongs to another unit");
        }
        let is_repeated = matches!(&self.model.generic(generic).definition, GenericDefinition::Routine(first) if !Rc::ptr_eq(first, header));
        if let Some(param) = header
            .type_params
            .iter()
            .find(|param| is_repeated && !param.constraints.is_empty() && !self.follows(Rule::BodyMayRepeatConstraints))
        {
            self.error(Code::HeaderMismatch, param.name.span, "constraints are given in the declaration only");
        }
        self.model.generic_mut(generic).bodies.push(recorded.clone());
        if let Instance::Routine(routine) = template.instance {
            self.note_use(header.name.span, crate::Meaning::Routine(routine));
        }
        let repeated = header.owner.iter().flat_map(|segment| &segment.type_args).filter_map(|arg| match &arg.kind {
            ast::TypeKind::Named(path) => Some(&path.first()?.ident),
            _ => None,
        });
        self.note_type_params(template.scope, repeated.chain(header.type_params.iter().map(|param| &param.name)));
        let mut context = self.generic_context(&template.origin, template.scope, self.cx.unit, true);
        context.in_public_template = self.is_in_implementation()
            && !self.model.generic(generic).in_implementation
            && !self.request.builds_library;
        self.within(context, |this| this.replay_body(template.instance, &recorded));
    }

    fn replay_body(&mut self, instance: Instance, recorded: &RecordedRoutine) {
        let mut items = Items::Recorded(recorded.items.iter());
        let header = &recorded.header;
        self.cx.switches = header.switches;
        match instance {
            Instance::Type(ty) => self.method_body(ty, &header.owner[recorded.owner_segments..], header, &mut items),
            Instance::Routine(routine) => self.routine_body(routine, header, &mut items),
        }
    }

    pub fn specialise_bodies(&mut self) {
        while let Some(pending) = self.specialisations.without_bodies.pop_front() {
            // The bodies of a generic with errors would only repeat them.
            if self.diagnostics.has_errors() {
                return;
            }
            let Specialisation { origin, instance, scope } = pending.specialisation;
            let mut context = self.generic_context(&origin, scope, pending.unit, true);
            context.specialising = Some(pending.mention);
            let bodies = self.model.generic(origin.generic).bodies.clone();
            self.within(context, |this| bodies.iter().for_each(|body| this.replay_body(instance, body)));
        }
    }

    /// The generic routine among `overloads` that a body with this header completes.
    pub fn matching_generic_routine(
        &mut self,
        overloads: &[GenericId],
        header: &ast::RoutineHeader,
    ) -> Option<GenericId> {
        overloads.iter().copied().find(|&id| {
            let generic = self.model.generic(id);
            let same_names = generic.params.iter().zip(&header.type_params).all(|(a, b)| a.name.key == b.name.key);
            let Some(template) = generic.template.clone().filter(|_| generic.bodies.is_empty() && same_names) else {
                return false;
            };
            let Instance::Routine(routine) = template.instance else { return false };
            let context = self.generic_context(&template.origin, template.scope, self.cx.unit, true);
            let (signature, _) = self.within(context, |this| this.signature(header));
            self.repeats_header(routine, header, &signature, false)
        })
    }

    /// Whether a type is a placeholder or is built from one.
    pub fn mentions_placeholder(&self, ty: TypeId) -> bool {
        self.mentions_placeholder_within(ty, &mut Walk::new())
    }

    fn mentions_placeholder_within(&self, ty: TypeId, walk: &mut Walk) -> bool {
        let mut inner = |ty| walk.descend(|walk| self.mentions_placeholder_within(ty, walk)).unwrap_or(false);
        match self.kind(ty) {
            TypeKind::Placeholder => true,
            TypeKind::Ordinal(_) => false,
            TypeKind::Pointer { target: element, .. }
            | TypeKind::Array(Array { element, .. })
            | TypeKind::DynArray { element }
            | TypeKind::OpenArray { element, .. }
            | TypeKind::Set { element, .. }
            | TypeKind::File(FileKind::Typed(element))
            | TypeKind::ClassRef { class: element } => inner(element),
            TypeKind::Procedure { signature, .. } => {
                let signature = self.model.signature(signature);
                inner(signature.result) || signature.params.iter().any(|param| inner(param.ty))
            }
            kind => match kind.structure() {
                Some(id) => self.model.structure(id).flags.contains(StructFlags::TEMPLATE),
                None => self.model.ty(ty).owner.is_some_and(inner),
            },
        }
    }
}
