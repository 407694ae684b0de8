//! Fits what the compiler says about types to the words that the programmer uses.
//!
//! The model knows `Integer` and `string` only as the types that the mode makes of them, whose names a learner has
//! never met.

use kp_syntax::Switches;

use crate::context::Context;
use crate::prelude::*;

/// Pairs of a type's own name and the everyday one, for those that a file never spells out.
pub struct Spellings(Vec<(&'static str, &'static str)>);

impl Spellings {
    pub fn new(source: &[u8], switches: Switches) -> Spellings {
        let integer = if switches.has(Switch::OBJPAS) || switches.follows(Rule::IntegerIsLongInt) {
            "LongInt"
        } else {
            "SmallInt"
        };
        let string = match (switches.has(Switch::LONG_STRINGS), switches.has(Switch::UNICODE_STRINGS)) {
            (false, _) => "ShortString",
            (true, false) => "AnsiString",
            (true, true) => "UnicodeString",
        };
        let mut pairs = vec![(integer, "Integer"), (string, "string")];
        pairs.retain(|(name, _)| !source.windows(name.len()).any(|word| word.eq_ignore_ascii_case(name.as_bytes())));
        Spellings(pairs)
    }

    pub fn apply(&self, text: &str) -> String {
        let is_apart = |character: char| !character.is_ascii_alphanumeric() && character != '_';
        let parts = text.split_inclusive(is_apart).flat_map(|part| {
            let (word, rest) = part.split_at(part.trim_end_matches(is_apart).len());
            [self.0.iter().find(|(name, _)| *name == word).map_or(word, |(_, everyday)| everyday), rest]
        });
        parts.collect()
    }
}

/// `1 argument`, `2 arguments`
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Messages put "a" before a quoted type, whose first letter is known only now.
fn with_articles(text: &str) -> String {
    let mut parts = text.split(" a `");
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |text, part| {
        let is_vowel = part.starts_with(|letter: char| "aeio".contains(letter.to_ascii_lowercase()));
        format!("{text} {} `{part}", if is_vowel { "an" } else { "a" })
    })
}

impl Context<'_> {
    pub(crate) fn reword(&self, diagnostic: &mut Diagnostic) {
        let Some(source) = self.sources.get(diagnostic.span.file).filter(|_| !self.diagnostics.is_full()) else {
            return;
        };
        let mut spellings = None;
        for text in [&mut diagnostic.message].into_iter().chain(&mut diagnostic.label).chain(&mut diagnostic.hints) {
            // Most messages name no such type, and then the source need not be searched.
            if text.contains("Int") || text.contains("String") {
                *text = spellings.get_or_insert_with(|| Spellings::new(&source.text, self.site.switches)).apply(text);
            }
            *text = with_articles(text);
        }
    }

    /// A small number has the type `ShortInt`, which says nothing to whoever wrote `12`.
    pub(crate) fn quote_type_of(&self, value: &Expr) -> String {
        match value.constant() {
            Some(_) if self.model.is_integer(value.ty) => "a whole number".into(),
            _ => self.quote(value.ty),
        }
    }
}
