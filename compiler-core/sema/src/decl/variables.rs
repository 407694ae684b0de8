//! Constants and variables.

use crate::prelude::*;

/// The most that one variable may take.
const MAX_VARIABLE_SIZE: u64 = 0x7FFF_FFFF;

impl Checker<'_> {
    pub fn constant_declaration(&mut self, declaration: &ast::ConstDecl) {
        let ast::ConstDecl { name, ty, value, hints } = declaration;
        self.cx.last_variable = None;
        let Some(ty) = ty else {
            let kind = self.untyped_constant(value);
            self.declare_hinted(name, kind, hints);
            return;
        };
        let is_writable = value.switches.has(Switch::WRITEABLE_CONSTS);
        let ty = self.variable_type(ty);
        // Declared first, as its value may hold its own address.
        let var = self.new_static(name, ty);
        self.declare_hinted(name, SymbolKind::Var(var), hints);
        self.initialise_static(var, value);
        let entry = self.model.var_mut(var);
        (entry.read_only, entry.is_special) = (!is_writable, true);
        self.cx.last_variable = Some(var);
    }

    fn untyped_constant(&mut self, written: &ast::Expr) -> SymbolKind {
        let value = match self.operand(written) {
            Operand::Type(ty, span) if self.model.is_interface(ty) => {
                self.guid_variable(self.structure(ty).guid.unwrap_or_default(), span)
            }
            operand => self.value(operand),
        };
        match value.kind {
            // An interface's GUID.
            ExprKind::Var(var) if self.model.var(var).name.is_missing() && self.model.var(var).is_static() => {
                SymbolKind::Var(var)
            }
            _ => {
                let (ty, value) = self.require_constant(value);
                SymbolKind::Const(ty, value)
            }
        }
    }

    /// A name is taken from the start of its declaration, so `var Text: Text` cannot mean the outer one.
    pub fn check_not_own_type(&mut self, names: &[Ident], mut written: &ast::Type) {
        while let ast::TypeKind::Array { element, .. } = &written.kind {
            written = element;
        }
        if let ast::TypeKind::Named(path) = &written.kind
            && let [only] = &path[..]
            && only.type_args.is_empty()
            && names.iter().any(|name| name.key == only.ident.key && !name.is_missing())
        {
            let error = Diagnostic::error(
                Code::NotAType,
                written.span,
                format!("`{}` is being declared here, so it cannot be its own type", only.ident),
            );
            self.report(error.hint("give the new one another name"));
        }
    }

    pub fn resource_string(&mut self, declaration: &ast::ConstDecl) {
        let var = self.new_static(&declaration.name, TypeId::ANSI_STRING);
        self.initialise_static(var, &declaration.value);
        self.model.var_mut(var).read_only = true;
        self.model.unit_mut(self.cx.unit).resource_strings.push(var);
        self.declare_hinted(&declaration.name, SymbolKind::Var(var), &declaration.hints);
    }

    fn initialise_static(&mut self, var: VarId, value: &ast::Expr) {
        let image = self.initial_image(self.model.var(var).ty, value);
        self.model.var_mut(var).storage = Storage::Static(Some(Rc::new(image)));
    }

    pub fn new_var(&mut self, name: &Ident, ty: TypeId, storage: Storage, routine: Option<RoutineId>) -> VarId {
        let var = Var {
            name: name.clone(),
            ty,
            storage,
            routine,
            read_only: false,
            is_special: false,
            captured: false,
            escapes: false,
        };
        self.model.add_var(self.cx.unit, var)
    }

    pub fn new_static(&mut self, name: &Ident, ty: TypeId) -> VarId {
        let var = self.new_var(name, ty, Storage::Static(None), None);
        if self.model.ty(ty).managed && !self.cx.in_template {
            self.model.unit_mut(self.cx.unit).managed_statics.push(var);
        }
        var
    }

    /// A variable in the frame of the routine being read. Outside any, it can only be part of a faulty constant.
    pub fn new_local(&mut self, name: &Ident, ty: TypeId) -> VarId {
        let var = self.new_var(name, ty, Storage::Local, self.cx.bodies.last().map(|body| body.routine));
        if let Some(body) = self.cx.bodies.last_mut() {
            body.locals.push(var);
        }
        var
    }

    /// The type of a variable or a field, which must have values and a known size.
    pub fn stored_type(&mut self, written: &ast::Type) -> TypeId {
        let ty = self.resolve_type(written);
        if self.is_unfinished_record(ty) {
            self.need_members(ty);
        }
        let problem = match self.kind(ty) {
            TypeKind::Helper(_) => "is a helper, which has no values",
            _ if self.is_unfinished_record(ty) => "cannot contain itself: use a pointer to it",
            TypeKind::OpenString => return TypeId::SHORT_STRING,
            _ => return ty,
        };
        self.fail_type(Code::BadType, written.span, format!("{} {problem}", self.quote(ty)))
    }

    pub fn variable_type(&mut self, written: &ast::Type) -> TypeId {
        let ty = self.stored_type(written);
        let size = self.model.size(ty);
        if size > MAX_VARIABLE_SIZE {
            let message = format!("this variable would take {size} bytes, and the limit is 2 GB");
            return self.fail_type(Code::Limit, written.span, message);
        }
        ty
    }

    pub fn check_frame_size(&mut self, state: &crate::stmt::BodyState) {
        let size: u64 =
            state.locals.iter().map(|&var| self.model.size(self.model.var(var).ty).min(MAX_VARIABLE_SIZE)).sum();
        if size > MAX_VARIABLE_SIZE {
            let message = format!("this routine's variables would take {size} bytes, and the limit is 2 GB");
            self.error(Code::Limit, self.model.routine(state.routine).name.span, message);
        }
    }

    pub fn variable_declaration(&mut self, declaration: &ast::VarDecl) {
        if let Some(target) = &declaration.absolute {
            self.cx.last_variable = None;
            let ty = self.stored_type(&declaration.ty);
            return self.absolute_variable(declaration, ty, target);
        }
        self.check_not_own_type(&declaration.names, &declaration.ty);
        let ty = self.variable_type(&declaration.ty);
        let is_local = !self.cx.bodies.is_empty();
        for name in &declaration.names {
            let var = if is_local { self.new_local(name, ty) } else { self.new_static(name, ty) };
            let symbol = self.declare_hinted(name, SymbolKind::Var(var), &declaration.hints);
            self.expect_use(symbol, var);
            self.model.var_mut(var).is_special = declaration.is_threadvar || (declaration.value.is_some() && !is_local);
            self.cx.last_variable = (declaration.names.len() == 1).then_some(var);
            match &declaration.value {
                Some(value) if is_local => self.initialise_on_entry(var, value),
                Some(value) => self.initialise_static(var, value),
                None => {}
            }
        }
    }

    fn initialise_on_entry(&mut self, var: VarId, value: &ast::Expr) {
        let (ty, span) = (self.model.var(var).ty, value.span);
        let model = self.new_static(&Ident::missing(span), ty);
        self.initialise_static(model, value);
        self.model.var_mut(model).read_only = true;
        let statement = assign(self.var_expr(var, span), self.var_expr(model, span));
        if let Some(body) = self.cx.bodies.last_mut() {
            body.prologue.push(statement);
        }
    }

    fn absolute_variable(&mut self, declaration: &ast::VarDecl, ty: TypeId, target: &ast::Expr) {
        let operand = self.target_operand(target);
        let value = self.plain_value(operand);
        let place = match (self.constant_place(&value), value.int()) {
            _ if let ast::ExprKind::Name(name) = &target.kind
                && let Some(&SymbolKind::Absolute { place, .. }) = self.lookup_kind(name.ident.key) =>
            {
                Some(place)
            }
            (Some((var, offset)), _) => Some(AbsolutePlace::Variable { var, offset }),
            (None, Some(address)) if self.model.is_integer(value.ty) => Some(AbsolutePlace::Address(address as u64)),
            (None, _) => None,
        };
        if place.is_none() && !self.is_unknown(value.ty) {
            self.error(Code::NotAssignable, target.span, "`absolute` needs a variable, or a fixed part of one");
        }
        for name in &declaration.names {
            let kind = match place {
                Some(place) => SymbolKind::Absolute { ty, place },
                None => SymbolKind::Const(value.ty, Const::Zero),
            };
            self.declare_hinted(name, kind, &declaration.hints);
        }
    }

    /// The variable that a place lies in, and its offset, if that is a constant.
    pub fn constant_place(&self, place: &Expr) -> Option<(VarId, u64)> {
        let (base, offset) = match &place.kind {
            ExprKind::Var(var) => return Some((*var, 0)),
            ExprKind::Reinterpret(base) => (base, 0),
            ExprKind::Field { base, field } if field.bits.is_none() && !self.model.is_class(base.ty) => {
                (base, field.offset)
            }
            ExprKind::Index { base, index, .. } => match self.kind(base.ty) {
                TypeKind::Array(array) if array.bits.is_none() => {
                    let position = (index.int()? as i64).wrapping_sub(array.low) as u64;
                    (base, position.wrapping_mul(self.model.size(array.element)))
                }
                TypeKind::ShortString { .. } | TypeKind::OpenString => (base, index.int()? as u64),
                _ => return None,
            },
            _ => return None,
        };
        self.constant_place(base).map(|(var, start)| (var, start.wrapping_add(offset)))
    }

    pub fn variable_linkage(&mut self, linkage: &ast::VarLinkage, span: Span) {
        let Some(var) = self.cx.last_variable else {
            return self.error(Code::Misplaced, span, "this belongs after the declaration of one plain variable");
        };
        let own_name = self.model.var(var).name.text.clone();
        if !self.model.var(var).is_static() {
            return self.error(Code::Misplaced, span, "a local variable cannot be `external` or `public`");
        }
        if let Some(external) = &linkage.external {
            if linkage.is_public || matches!(self.model.var(var).storage, Storage::Static(Some(_))) {
                return self.error(
                    Code::ConflictingDirectives,
                    span,
                    "an `external` variable has no initial value, and is not `public`",
                );
            }
            let library = external.library.as_ref().and_then(|library| self.constant_text(library));
            self.model.unit_mut(self.cx.unit).link_inputs.extend(library.map(|library| format!("-l{library}")));
            let name = external.name.as_ref().and_then(|name| self.constant_text(name)).unwrap_or(own_name);
            self.model.var_mut(var).storage = Storage::External(name);
            self.model.unit_mut(self.cx.unit).managed_statics.retain(|&other| other != var);
        } else if self.model.var(var).is_static() {
            let name = linkage.public_name.as_ref().and_then(|name| self.constant_text(name)).unwrap_or(own_name);
            self.model.unit_mut(self.cx.unit).public_variables.push((name, var));
        }
    }
}
