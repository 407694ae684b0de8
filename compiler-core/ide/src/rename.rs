//! Rename. It is tried out on a copy, and refused if it would add an error or change what any name stands for.

use kp_base::{Diagnostic, Key, Span};
use kp_model::{RoutineFlags, SymbolKind, UnitKind};
use kp_syntax::token::TokenKind;
use rustc_hash::FxHashMap;

use crate::Analysis;
use crate::answers::TextEdit;
use crate::mentions::{Mention, Mentions, Target};
use crate::text::is_identifier;

impl Analysis {
    /// The error is a sentence for the user.
    pub fn rename(&self, path: &str, offset: u32, new_name: &str) -> Result<Vec<TextEdit>, String> {
        self.whole().rename_everywhere(path, offset, new_name)
    }

    fn rename_everywhere(&self, path: &str, offset: u32, new_name: &str) -> Result<Vec<TextEdit>, String> {
        let mention = self.mention_at(path, offset).ok_or("There is no name here to rename.")?;
        self.check_renameable(mention)?;
        self.check_new_name(mention.span, new_name)?;
        let spans: Vec<Span> = self.mentions().of(mention.group).map(|mention| mention.span).collect();
        let renamed = self.check_edited(&spans, new_name);
        let (before, after) = (errors(self.diagnostics()), errors(&renamed.diagnostics));
        if after.len() > before.len() {
            let is_new =
                |new: &&&Diagnostic| before.iter().all(|old| (old.code, old.span.line) != (new.code, new.span.line));
            let error = after.iter().find(is_new).unwrap_or(&after[0]);
            return Err(format!("That would cause an error on line {}: {}.", error.span.line, error.message));
        }
        if pattern(self.mentions()) != pattern(&Mentions::new(&renamed)) {
            return Err(format!("`{new_name}` already means something else where this name is used."));
        }
        Ok(spans
            .iter()
            .filter_map(|&span| Some(TextEdit { place: self.place(span)?, text: new_name.into() }))
            .collect())
    }

    fn check_renameable(&self, mention: &Mention) -> Result<(), String> {
        let (name, model) = (&mention.declared, &self.checked.model);
        let is_written_here = |span: Span| span.start < span.end && self.sources().get(span.file).is_some();
        if !self.mentions().declarations(mention.group).all(is_written_here) {
            return Err(format!("`{name}` is a name of the language or of its library, so it cannot be renamed."));
        }
        match mention.target {
            Target::Symbol(id) if matches!(model.symbol(id).kind, SymbolKind::Unit(unit) if model.unit(unit).kind == UnitKind::Unit) => {
                Err(format!("`{name}` is a unit, which has the name of its file."))
            }
            Target::Routine(id) if model.routine(id).flags.contains(RoutineFlags::OPERATOR) => {
                Err(format!("`{name}` is an operator, so it cannot be renamed."))
            }
            _ => Ok(()),
        }
    }

    fn check_new_name(&self, place: Span, name: &str) -> Result<(), String> {
        if !is_identifier(name) {
            return Err("A name is made of letters, digits and `_`, and does not start with a digit.".into());
        }
        match TokenKind::of_word(Key::of(name), &self.switches(place.file)) {
            TokenKind::Ident => Ok(()),
            _ => Err(format!("`{name}` is a reserved word.")),
        }
    }
}

fn errors(diagnostics: &[Diagnostic]) -> Vec<&Diagnostic> {
    diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).collect()
}

/// For each mention, the position of the first one of its group.
fn pattern(mentions: &Mentions) -> Vec<usize> {
    let mut first = FxHashMap::default();
    mentions.all.iter().enumerate().map(|(position, mention)| *first.entry(mention.group).or_insert(position)).collect()
}
