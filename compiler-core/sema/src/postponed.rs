//! Specialisations whose members wait, because an argument is a record that is still being declared and has no size yet:
//! `TNode = record Children: TList<TNode> end`.

use crate::prelude::*;

pub(crate) struct Postponed {
    ty: TypeId,
    origin: Rc<Origin>,
    scope: ScopeId,
    mention: (Span, u32),
}

impl Checker<'_> {
    pub fn is_unfinished_record(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Record(id) | TypeKind::Object(id)
            if self.model.structure(id).flags.contains(StructFlags::INCOMPLETE))
    }

    fn must_wait(&self, origin: &Origin) -> bool {
        origin.args.iter().any(|&arg| self.is_unfinished_record(arg))
    }

    /// Tells whether the members of the specialisation being made are left for later.
    pub fn postpone(&mut self, ty: TypeId, origin: &Rc<Origin>) -> bool {
        let Some(mention) = self.cx.specialising.filter(|_| self.must_wait(origin)) else { return false };
        self.specialisations.postponed.push(Postponed {
            ty,
            origin: origin.clone(),
            scope: self.cx.target.scope,
            mention,
        });
        true
    }

    pub fn resume_waiting_for(&mut self, finished: TypeId) {
        let waits_for_it = |it: &&Postponed| it.origin.args.contains(&finished);
        while let Some(ready) =
            self.specialisations.postponed.iter().filter(waits_for_it).find(|it| !self.must_wait(&it.origin))
        {
            self.need_members(ready.ty);
        }
    }

    /// Ends the wait of `ty`, whose size, ancestors or members are wanted now.
    pub fn need_members(&mut self, ty: TypeId) {
        let Some(index) = self.specialisations.postponed.iter().position(|it| it.ty == ty) else { return };
        let Postponed { origin, scope, mention, .. } = self.specialisations.postponed.remove(index);
        let GenericDefinition::Type(declaration) = self.model.generic(origin.generic).definition.clone() else {
            return;
        };
        let ast::TypeKind::Structure(structure) = &declaration.ty.kind else { return };
        let context = self.member_context(&origin, scope, Some(mention));
        self.within(context, |this| {
            this.cx.forward_references = Some(Vec::new());
            this.fill_structure(ty, structure, declaration.ty.span);
            this.end_type_section();
        });
    }
}
