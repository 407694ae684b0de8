//! Declarations: each item of the parser's stream becomes entries of the model.

mod enums;
mod fields;
mod hiding;
mod initial;
mod interfaces;
mod methods;
mod operators;
mod properties;
mod repeats;
mod routines;
mod signature;
mod structure;
mod types;
mod variables;

pub(crate) use hiding::Hider;
use kp_syntax::ItemStream;
pub(crate) use operators::operator_key;
pub(crate) use structure::NestedHeir;
pub(crate) use types::ForwardReference;

use crate::prelude::*;

/// Where the items of a routine's body come from.
pub(crate) enum Items<'s> {
    Live(&'s mut ItemStream),
    Recorded(std::slice::Iter<'s, ast::Item>),
}

fn declared_names(item: &ast::ItemKind) -> &[Ident] {
    match item {
        ast::ItemKind::Labels(names) => names,
        ast::ItemKind::Var(declaration) => &declaration.names,
        ast::ItemKind::Const(declaration) => std::slice::from_ref(&declaration.name),
        ast::ItemKind::Type(declaration) => std::slice::from_ref(&declaration.name),
        ast::ItemKind::Routine { header, .. } => std::slice::from_ref(&header.name),
        _ => &[],
    }
}

impl Checker<'_> {
    pub fn next_item(&mut self, items: &mut Items) -> Option<ast::Item> {
        let item = match items {
            Items::Live(stream) => {
                let item = stream.next_item(self);
                self.note_item(&item);
                item
            }
            Items::Recorded(recorded) => recorded.next()?.clone(),
        };
        (!matches!(item.kind, ast::ItemKind::End)).then_some(item)
    }

    /// Takes the items of the routine whose header has just been read, without looking at them.
    pub fn take_body(&mut self, items: &mut Items) -> Vec<ast::Item> {
        let (mut taken, mut open) = (Vec::new(), 1);
        while open > 0 {
            let Some(item) = self.next_item(items) else { break };
            match item.kind {
                ast::ItemKind::Routine { has_body: true, .. } => open += 1,
                ast::ItemKind::Body(_) => open -= 1,
                _ => {}
            }
            taken.push(item);
        }
        taken
    }

    pub fn declaration(&mut self, item: &ast::Item, items: &mut Items) {
        self.cx.switches = item.switches;
        if !self.cx.bodies.is_empty() {
            let hider =
                if matches!(item.kind, ast::ItemKind::Routine { .. }) { Hider::NestedRoutine } else { Hider::Local };
            declared_names(&item.kind).iter().for_each(|name| self.check_hiding(name, hider));
        }
        match &item.kind {
            ast::ItemKind::Labels(names) => names.iter().for_each(|name| self.declare_label(name)),
            ast::ItemKind::Const(declaration) => self.constant_declaration(declaration),
            ast::ItemKind::ResourceString(declaration) => self.resource_string(declaration),
            ast::ItemKind::Type(declaration) => self.type_declaration(declaration),
            ast::ItemKind::EndOfTypes => self.end_type_section(),
            ast::ItemKind::Var(declaration) => self.variable_declaration(declaration),
            ast::ItemKind::VarLinkage(linkage) => self.variable_linkage(linkage, item.span),
            ast::ItemKind::Property(property) => drop(self.property_declaration(property)),
            ast::ItemKind::Routine { header, has_body } => self.routine_declaration(header, *has_body, items),
            ast::ItemKind::Exports(exports) => exports.iter().for_each(|export| self.export(export)),
            _ => {}
        }
    }

    /// Reports what was announced since there were `from` announced routines, and is still missing.
    pub fn check_completed(&mut self, from: usize) {
        for id in self.cx.announced.split_off(from) {
            let routine = self.model.routine(id);
            let is_done = routine.flags.intersects(RoutineFlags::HAS_BODY | RoutineFlags::ABSTRACT);
            if !is_done && routine.external.is_none() && !routine.name.is_missing() {
                let message = format!("`{}` is declared but has no body", self.model.qualified_name(id));
                let hint = format!("write `{}; begin ... end;` further down", self.model.describe_routine(id));
                self.report(Diagnostic::error(Code::MissingBody, routine.name.span, message).hint(hint));
            }
        }
        if self.cx.bodies.is_empty() {
            self.check_announced_types();
        }
    }

    fn check_announced_types(&mut self) {
        for ty in std::mem::take(&mut self.cx.announced_types) {
            if self.structure(ty).flags.contains(StructFlags::FORWARD) {
                let span = self.model.ty(ty).name.as_ref().map_or_else(Span::default, |name| name.span);
                self.error(Code::MissingBody, span, format!("{} is announced but never declared", self.quote(ty)));
            }
        }
    }

    fn export(&mut self, export: &ast::Export) {
        let Some(last) = export.routine.last() else { return };
        let name = export.name.as_ref().and_then(|name| self.constant_text(name));
        let name = name.unwrap_or_else(|| last.ident.text.clone());
        match self.path_operand(&export.routine) {
            Operand::Routines(group) if self.model.routine(group.candidates[0]).receiver == Receiver::None => {
                self.model.unit_mut(self.cx.unit).exports.push((name, group.candidates[0]));
            }
            Operand::Value(Expr { kind: ExprKind::Var(var), .. })
                if matches!(self.model.var(var).storage, Storage::Static(_)) =>
            {
                self.model.unit_mut(self.cx.unit).exported_variables.push((name, var));
            }
            Operand::Value(value) if self.is_unknown(value.ty) => {}
            _ => {
                self.error(Code::BadType, last.ident.span, "only a plain routine or a global variable can be exported")
            }
        }
    }
}
