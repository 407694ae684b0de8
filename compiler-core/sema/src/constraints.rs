//! The constraints of type parameters: what they ask of an argument, and what they let a generic assume.

use crate::generics::type_params;
use crate::prelude::*;

impl Checker<'_> {
    /// A parameter that must descend from one class or interface stands for a descendant that adds nothing.
    pub fn placeholder_for(&mut self, param: &ast::TypeParam) -> TypeId {
        let base = match &param.constraints[..] {
            [ast::Constraint::Class] | [ast::Constraint::Class, ast::Constraint::Constructor] => {
                self.model.system_type(Key::of("TObject"))
            }
            [ast::Constraint::Type(ast::Type { kind: ast::TypeKind::Named(path), .. })] => self.plain_type_named(path),
            _ => None,
        };
        if let Some(base) = base.filter(|&base| self.model.is_class(base) || self.model.is_interface(base))
            && !self.structure(base).flags.contains(StructFlags::INCOMPLETE)
        {
            return self.stand_in_descendant(base);
        }
        let placeholder = self.add_type(TypeKind::Placeholder, 1, 1);
        if let constraints @ ([] | [ast::Constraint::Record]) = &param.constraints[..] {
            self.specialisations.bare_parameters.insert(placeholder, !constraints.is_empty());
        }
        placeholder
    }

    fn plain_type_named(&self, path: &[ast::Name]) -> Option<TypeId> {
        let [name] = path else { return None };
        match *self.lookup_kind(name.ident.key)? {
            SymbolKind::Type(ty) if name.type_args.is_empty() => Some(ty),
            _ => None,
        }
    }

    /// A type parameter that nothing makes a class or an interface.
    pub fn is_bare_parameter(&self, ty: TypeId) -> bool {
        self.specialisations.bare_parameters.contains_key(&ty)
    }

    /// Reports a type parameter where only a class or an interface can stand.
    pub fn refuse_bare_parameter(&mut self, ty: TypeId, span: Span) {
        if self.is_bare_parameter(ty) {
            let name = self.model.describe_type(ty);
            let error = Diagnostic::error(Code::Constraint, span, format!("`{name}` need not be a class"));
            self.report(error.hint(format!("constrain it, as in `<{name}: class>`")));
        }
    }

    pub fn check_constraint_declarations(&mut self, params: &[ast::TypeParam]) {
        for param in params {
            let (mut kinds, mut interfaces) = (Vec::new(), Vec::new());
            for constraint in &param.constraints {
                match constraint {
                    ast::Constraint::Class => kinds.push("class"),
                    ast::Constraint::Record => kinds.push("record"),
                    ast::Constraint::Constructor if self.follows(Rule::ConstructorConstraint) => {
                        kinds.push("constructor")
                    }
                    ast::Constraint::Constructor => self.error(
                        Code::NeedsMode,
                        param.name.span,
                        "the constraint `constructor` needs `{$mode delphi}`",
                    ),
                    ast::Constraint::Type(named) => match self.resolve_type(named) {
                        ty if self.model.is_class(ty) => kinds.push("class"),
                        ty if self.model.is_interface(ty) && !interfaces.contains(&ty) => interfaces.push(ty),
                        ty if self.is_unknown(ty) => {}
                        _ => self.error(
                            Code::Constraint,
                            named.span,
                            "a constraint names a class or distinct interfaces",
                        ),
                    },
                }
            }
            let is_repeated = kinds.iter().enumerate().any(|(index, kind)| kinds[..index].contains(kind));
            if is_repeated || (kinds.contains(&"record") && param.constraints.len() > 1) {
                self.error(Code::Constraint, param.name.span, format!("the constraints of `{}` conflict", param.name));
            }
        }
    }

    pub fn meets_constraints(&mut self, origin: &Rc<Origin>, mention: (Span, u32), span: Span) -> bool {
        let definition = self.model.generic(origin.generic).definition.clone();
        let params = type_params(&definition);
        if params.iter().all(|param| param.constraints.is_empty()) {
            return true;
        }
        let scope = self.new_scope(true);
        let mut context = self.generic_context(origin, scope, self.cx.unit, false);
        context.specialising = Some(mention);
        let (unmet, _) = self.within(context, |this| {
            this.bind_parameters(origin);
            params.iter().zip(&origin.args).find_map(|(param, &arg)| {
                let needed = param.constraints.iter().find_map(|constraint| this.unmet_constraint(constraint, arg))?;
                Some(format!("`{}` must be {needed}, and {} is not", param.name, this.quote(arg)))
            })
        });
        unmet.map(|message| self.error(Code::Constraint, span, message)).is_none()
    }

    fn unmet_constraint(&mut self, constraint: &ast::Constraint, arg: TypeId) -> Option<String> {
        let is_open = self.model.struct_of(arg).is_some_and(|structure| structure.flags.contains(StructFlags::FORWARD));
        let is_record_parameter = self.specialisations.bare_parameters.get(&arg).copied();
        if is_record_parameter.is_none() && (self.mentions_placeholder(arg) || self.has_unknown_members(arg)) {
            return None;
        }
        let (is_met, needed) = match constraint {
            ast::Constraint::Class | ast::Constraint::Constructor => (self.model.is_class(arg), "a class".into()),
            ast::Constraint::Record => {
                let is_value = match self.kind(arg) {
                    TypeKind::Record(_) => true,
                    TypeKind::Ordinal(_) | TypeKind::Real(_) | TypeKind::Object(_) => {
                        self.follows(Rule::RecordConstraintTakesValues)
                    }
                    _ => is_record_parameter == Some(true),
                };
                (is_value, "a record".into())
            }
            ast::Constraint::Type(named) => {
                let base = self.resolve_type(named);
                self.need_members(arg);
                let is_met = self.is_unknown(base)
                    || (is_open && self.model.is_interface(arg) && self.is_system_type(base, "IUnknown"))
                    || self.descends_from(arg, base)
                    || self.implements(arg, base, false);
                (is_met, format!("a kind of {}", self.quote(base)))
            }
        };
        (!is_met).then_some(needed)
    }
}
