//! Hover, go to definition, and references.

use crate::Analysis;
use crate::answers::{Hover, Place};
use crate::describe::describe;
use crate::mentions::Mention;

impl Analysis {
    pub(crate) fn mention_at(&self, path: &str, offset: u32) -> Option<&Mention> {
        self.mentions().at(self.source(path)?.id, offset)
    }

    pub fn hover(&self, path: &str, offset: u32) -> Option<Hover> {
        let Mention { span, target, declared, .. } = self.mention_at(path, offset)?;
        let model = &self.checked.model;
        let documentation = self.documentation(model, *target, declared.span);
        Some(Hover {
            place: self.place(*span)?,
            declaration: describe(model, *target, &self.spellings(span.file)).1,
            documentation,
        })
    }

    /// Where the name is first declared.
    pub fn declaration(&self, path: &str, offset: u32) -> Option<Place> {
        self.place(self.whole().mention_at(path, offset)?.declared.span)
    }

    /// From the declaration of a routine it leads on to the body.
    pub fn definition(&self, path: &str, offset: u32) -> Option<Place> {
        let whole = self.whole();
        let Mention { span, declared, .. } = whole.mention_at(path, offset)?;
        let bodies = whole.checked.editor.items.iter().filter_map(|item| match &item.kind {
            kp_syntax::ast::ItemKind::Routine { header, has_body: true } => Some(header.name.span),
            _ => None,
        });
        let mut own_bodies = bodies.filter(|body| {
            *span == declared.span
                && whole.mentions().at(body.file, body.start).is_some_and(|it| it.declared.span == *span)
        });
        self.place(own_bodies.next().unwrap_or(declared.span))
    }

    /// In the user's files, the declaration included.
    pub fn references(&self, path: &str, offset: u32) -> Vec<Place> {
        let whole = self.whole();
        let Some(mention) = whole.mention_at(path, offset) else { return Vec::new() };
        let mut places: Vec<_> = whole.mentions().of(mention.group).filter_map(|it| self.place(it.span)).collect();
        places.sort_by(|left, right| left.path.cmp(&right.path));
        places
    }
}
