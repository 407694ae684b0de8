//! Parameter lists, and when two of them are the same.

use kp_syntax::ast::Directive;

use crate::prelude::*;

impl Checker<'_> {
    pub fn signature(&mut self, header: &ast::RoutineHeader) -> Signature {
        let params = self.parameters(&header.params);
        let result = header.result.as_ref().map_or(TypeId::VOID, |written| match self.value_type(written) {
            ty if matches!(self.kind(ty), TypeKind::File(_)) => {
                self.fail_type(Code::BadType, written.span, "a function cannot give a file")
            }
            TypeId::OPEN_STRING => TypeId::SHORT_STRING,
            ty => ty,
        });
        let convention = match header.directives.convention {
            Some(ast::Convention::Cdecl | ast::Convention::CppDecl | ast::Convention::MwPascal) => "cdecl",
            Some(ast::Convention::StdCall | ast::Convention::Pascal) => "stdcall",
            Some(ast::Convention::SafeCall) => "safecall",
            _ => "",
        };
        let lists =
            params.iter().rev().skip(1).filter(|param| convention == "cdecl" && self.model.is_array_of_const(param.ty));
        if let Some(span) = lists.map(|param| param.name.span).next() {
            self.error(Code::BadParameter, span, "under `cdecl` an `array of const` must be the last parameter");
        }
        Signature { params, result, convention: convention.into(), varargs: header.has(Directive::VARARGS) }
    }

    pub(super) fn parameters(&mut self, groups: &[ast::Param]) -> Vec<Param> {
        let mut params: Vec<Param> = Vec::new();
        for group in groups {
            let mode = match group.mode {
                ast::ParamMode::Value => ParamMode::Value,
                ast::ParamMode::Const => ParamMode::Const,
                ast::ParamMode::ConstRef => ParamMode::ConstRef,
                ast::ParamMode::Var => ParamMode::Var,
                ast::ParamMode::Out => ParamMode::Out,
            };
            let ty = group.ty.as_ref().map_or(TypeId::VOID, |written| self.parameter_type(written, mode));
            let default = group.default.as_ref().and_then(|written| self.default_value(written, group, ty, mode));
            let may_lack_default = matches!(self.kind(ty), TypeKind::OpenArray { .. });
            if group.default.is_none() && !may_lack_default && params.iter().any(|earlier| earlier.default.is_some()) {
                self.error(Code::BadParameter, group.span, "after a parameter with a default value, all need one");
            }
            for name in &group.names {
                if !name.is_missing() && params.iter().any(|earlier| earlier.name.key == name.key) {
                    self.error(Code::DuplicateName, name.span, format!("there is already a parameter `{name}`"));
                }
                params.push(Param { name: name.clone(), ty, mode, default: default.clone(), any_type: group.is_univ });
            }
        }
        params
    }

    fn parameter_type(&mut self, written: &ast::Type, mode: ParamMode) -> TypeId {
        let ty = self.value_type(written);
        let is_bare_string = matches!(written.kind, ast::TypeKind::String { length: None });
        match self.kind(ty) {
            TypeKind::ShortString { .. }
                if is_bare_string && mode.writes_argument() && written.switches.has(Switch::OPEN_STRINGS) =>
            {
                TypeId::OPEN_STRING
            }
            TypeKind::OpenString if !mode.writes_argument() => TypeId::SHORT_STRING,
            TypeKind::File(_) if !mode.writes_argument() => {
                self.error(Code::BadParameter, written.span, "a file can only be passed as a `var` parameter");
                ty
            }
            _ => ty,
        }
    }

    fn default_value(
        &mut self,
        written: &ast::Expr,
        group: &ast::Param,
        ty: TypeId,
        mode: ParamMode,
    ) -> Option<(TypeId, Const)> {
        let is_unfit = matches!(self.kind(ty), TypeKind::Void | TypeKind::OpenArray { .. } | TypeKind::Variant { .. })
            && self.cx.specialising.is_none();
        if mode.writes_argument() || group.names.len() > 1 || is_unfit {
            self.error(Code::BadParameter, written.span, "this parameter cannot have a default value");
            return Some((TypeId::ERROR, Const::Zero));
        }
        let value = self.expr_as(written, ty);
        Some(self.require_constant(value))
    }

    /// With `is_exact`, `type X` copies and subranges differ from what they are made of.
    pub fn same_params(&self, left: &Signature, right: &Signature, is_exact: bool) -> bool {
        left.params.len() == right.params.len()
            && left
                .params
                .iter()
                .zip(&right.params)
                .all(|(left, right)| left.mode == right.mode && self.same_param_type(left, right, is_exact))
    }

    pub fn same_param_type(&self, left: &Param, right: &Param, is_exact: bool) -> bool {
        if is_exact {
            return self.identical_type(left.ty, right.ty);
        }
        let is_universal = (left.any_type || right.any_type) && self.model.size(left.ty) == self.model.size(right.ty);
        is_universal || self.same_type(left.ty, right.ty)
    }
}
