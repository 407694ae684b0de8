//! Completion: the word at the cursor becomes [`CURSOR`], and sema says what it could have found in its place.

use kp_base::{Key, KeySet, Span};
use kp_comments::is_internal;
use kp_model::Model;
use kp_sema::Checked;
use kp_sema::editor::CURSOR;
use kp_syntax::Mode;
use kp_syntax::ast::{Item, ItemKind};
use kp_syntax::lexer::Lexeme;
use kp_syntax::token::TokenKind;

use crate::Analysis;
use crate::answers::{Completion, Kind};
use crate::describe::describe;
use crate::mentions::{Target, declaration};
use crate::text::{is_comment, is_identifier, is_in_literal, lexemes_before, word_around};

const STATEMENT_WORDS: &str = "and as begin case div do downto else end except finally for goto if in inherited is \
    mod nil not of or otherwise raise repeat shl shr string then to try until while with xor";
const TYPE_WORDS: &str = "array class file function interface object packed procedure record set string";
const DECLARATION_WORDS: &str = "array begin case class const constructor destructor div end file finalization function \
    implementation initialization interface label mod nil object of operator packed procedure program property record \
    resourcestring set string threadvar type unit uses var";
/// These are not reserved, and so are offered in every mode.
const DIRECTIVE_WORDS: &str = "abstract forward generic inline out overload override private protected public \
    published read reintroduce specialize static strict virtual write";
/// The compiler brings these in by itself, or they serve other units.
const IMPLICIT_UNITS: [&str; 6] = ["System", "ObjPas", "UUChar", "Iso7185", "ExtPas", "MacPas"];

impl Analysis {
    /// Everything that could stand at the cursor, the nearest declarations first. The editor narrows it down.
    pub fn completions(&self, path: &str, offset: u32) -> Vec<Completion> {
        let Some(source) = self.source(path) else { return Vec::new() };
        let offset = (offset as usize).min(source.text.len());
        let word = word_around(&source.text, offset);
        if lexemes_before(&source.text, offset).last().is_some_and(|last| is_in_literal(last, offset)) {
            return Vec::new();
        }
        // Cut off at the word, as `.)` would be a bracket.
        let before = lexemes_before(&source.text[..word.start], word.start);
        let previous = before.into_iter().map(|(lexeme, _)| lexeme).rfind(|lexeme| !is_comment(*lexeme));
        let cursor = Span { file: source.id, start: word.start as u32, end: word.end as u32, line: 0 };
        let probe = self.check_edited(&[cursor], CURSOR);
        let items = probe.editor.items.iter().filter(|item| item.span.file == source.id);
        // The end of an unfinished file is put at its last token, which may be the cursor.
        let items = items.filter(|item| !matches!(item.kind, ItemKind::End));
        let item = items.take_while(|item| item.span.start <= cursor.start).last();
        if let Some(units) = item.and_then(|item| self.unit_completions(item)) {
            return units;
        }
        let mut completions = self.name_completions(&probe, cursor);
        if [Lexeme::Symbol(TokenKind::Dot), Lexeme::Word(Key::of("inherited"))].iter().any(|it| previous == Some(*it)) {
            return completions;
        }
        let before_type =
            [Lexeme::Symbol(TokenKind::Colon), Lexeme::Symbol(TokenKind::Caret), Lexeme::Word(Key::of("of"))];
        let (reserved, others) = match item {
            Some(item) if is_in_block(item, cursor) => (STATEMENT_WORDS, "on"),
            _ if previous.is_some_and(|previous| before_type.contains(&previous)) => {
                completions
                    .retain(|it| !matches!(it.kind, Kind::Variable | Kind::Field | Kind::Routine | Kind::Method));
                (TYPE_WORDS, "specialize")
            }
            _ => (DECLARATION_WORDS, DIRECTIVE_WORDS),
        };
        let mut switches = self.switches(cursor.file);
        // A source that names no mode is often meant for objfpc, which shows only once it is written.
        if switches.mode == Mode::Fpc {
            switches.set_mode(Mode::ObjFpc);
        }
        let reserved =
            reserved.split_whitespace().filter(|word| TokenKind::of_word(Key::of(word), &switches).is_keyword());
        completions.extend(reserved.chain(others.split_whitespace()).map(|word| bare(word, Kind::Keyword)));
        completions
    }

    fn name_completions(&self, probe: &Checked, cursor: Span) -> Vec<Completion> {
        let (model, mut seen) = (&probe.model, KeySet::default());
        let spellings = self.spellings(cursor.file);
        let completions = probe.editor.offered.iter().flatten().filter_map(|&meaning| {
            let target = Target::from(meaning);
            let mut declared = declaration(model, target);
            let (kind, detail) = describe(model, target, &spellings);
            if !is_identifier(&declared.text)
                || is_internal(&declared.text)
                || is_stand_in(model, target)
                || !seen.insert(declared.key)
            {
                return None;
            }
            if declared.span.file == cursor.file && declared.span.start > cursor.start {
                declared.span.start = declared.span.start + (cursor.end - cursor.start) - CURSOR.len() as u32;
            }
            let documentation = self.documentation(model, target, declared.span);
            Some(Completion { label: declared.text.to_string(), kind, detail, documentation })
        });
        completions.collect()
    }

    /// If the item is a `uses` clause with the cursor: the units that it lacks, less the part before a dot.
    fn unit_completions(&self, item: &Item) -> Option<Vec<Completion>> {
        let ItemKind::Uses(used) = &item.kind else { return None };
        let (typed, _) = used.iter().find_map(|used| used.name.text.split_once(CURSOR))?;
        let own = self.neighbours.iter().filter(|name| *name != kp_base::file_name_of(&self.project.main));
        let own =
            own.filter_map(|name| name.rsplit_once('.')).filter(|(_, extension)| ["pas", "pp"].contains(extension));
        let mut units: Vec<Completion> = own.map(|(name, _)| bare(name, Kind::Unit)).collect();
        let mut library = Model::default();
        for id in self.project.library.ids() {
            if self.project.library.declarations(id).is_some_and(|bytes| library.load_unit(id, bytes).is_ok()) {
                let name = &library.unit(id).name;
                units.push(Completion { documentation: self.comment(name.span), ..bare(&name.text, Kind::Unit) });
            }
        }
        let mut seen: KeySet = used.iter().map(|used| used.name.key).chain(IMPLICIT_UNITS.map(Key::of)).collect();
        units.retain(|unit| seen.insert(Key::of(&unit.label)) && !is_internal(&unit.label));
        let matching = units.into_iter().filter_map(|unit| {
            let (start, rest) = unit.label.split_at_checked(typed.len())?;
            start.eq_ignore_ascii_case(typed).then(|| Completion { label: rest.to_owned(), ..unit.clone() })
        });
        Some(matching.collect())
    }
}

/// Sema declares an unknown name as a constant of the error type, so as to report it once.
fn is_stand_in(model: &Model, target: Target) -> bool {
    use kp_model::{SymbolKind, TypeId};
    matches!(target, Target::Symbol(id) if matches!(model.symbol(id).kind, SymbolKind::Const(TypeId::ERROR, _)))
}

/// A stray name among declarations is read as the start of a block that lacks its `begin`, and is in none.
fn is_in_block(item: &Item, cursor: Span) -> bool {
    let is_block = matches!(
        item.kind,
        ItemKind::Body(_) | ItemKind::MainBlock(_) | ItemKind::Initialization(_) | ItemKind::Finalization(_)
    );
    is_block && item.span.start < cursor.start && item.span.touches(cursor.file, cursor.start)
}

fn bare(label: &str, kind: Kind) -> Completion {
    Completion { label: label.to_owned(), kind, detail: String::new(), documentation: String::new() }
}
