//! Parameter hints. The text says which call and argument the cursor is in, and sema what is being called.

use kp_base::{FileId, Key};
use kp_comments::{intrinsics, is_internal};
use kp_model::{Param, TypeKind};
use kp_sema::editor::Callable;
use kp_syntax::lexer::Lexeme;
use kp_syntax::token::TokenKind;

use crate::Analysis;
use crate::answers::{Parameter, Signature, SignatureHelp};
use crate::describe::heading;
use crate::mentions::Target;
use crate::text::{is_comment, lexemes_before};

/// A bracket that is open at the cursor.
struct Opening {
    /// Where the lexeme before a parenthesis ends.
    callee_end: Option<u32>,
    commas: u32,
}

/// The innermost last.
fn openings(text: &[u8], offset: usize) -> Vec<Opening> {
    let (mut open, mut previous_end) = (Vec::new(), 0);
    for (lexeme, range) in lexemes_before(text, offset).into_iter().filter(|(lexeme, _)| !is_comment(*lexeme)) {
        match lexeme {
            Lexeme::Symbol(TokenKind::LeftParen) => open.push(Opening { callee_end: Some(previous_end), commas: 0 }),
            Lexeme::Symbol(TokenKind::LeftBracket) => open.push(Opening { callee_end: None, commas: 0 }),
            Lexeme::Symbol(TokenKind::RightParen | TokenKind::RightBracket) => drop(open.pop()),
            Lexeme::Symbol(TokenKind::Comma) => open.last_mut().into_iter().for_each(|last| last.commas += 1),
            Lexeme::Symbol(TokenKind::Semicolon) => open.clear(),
            Lexeme::Word(word) if word == Key::of("begin") => open.clear(),
            _ => {}
        }
        previous_end = range.end as u32;
    }
    open
}

impl Analysis {
    pub fn signature_help(&self, path: &str, offset: u32) -> Option<SignatureHelp> {
        let source = self.source(path)?;
        let mut open = openings(&source.text, offset as usize).into_iter().rev();
        open.find_map(|opening| self.help_for_call(source.id, opening.callee_end?, opening.commas))
    }

    fn help_for_call(&self, file: FileId, callee_end: u32, argument: u32) -> Option<SignatureHelp> {
        let model = &self.checked.model;
        let (_, callable) =
            self.checked.editor.callees.iter().find(|(span, _)| (span.file, span.end) == (file, callee_end))?;
        let spellings = self.spellings(file);
        let of_params = |label: String, documentation, params: &[Param]| {
            let shown = params.iter().filter(|param| !is_internal(&param.name.text));
            signature(
                spellings.apply(&label),
                documentation,
                shown.map(|param| spellings.apply(&model.describe_param(param))),
            )
        };
        let (signatures, chosen, active_parameter) = match callable {
            Callable::Routines(routines) => {
                let signatures = routines.iter().map(|&id| {
                    of_params(
                        heading(model, id),
                        self.comment(model.routine(id).name.span),
                        &model.signature_of(id).params,
                    )
                });
                let target = self.mentions().at(file, callee_end).map(|mention| mention.target);
                let chosen = routines.iter().position(|&id| matches!(target, Some(Target::Routine(it)) if it == id));
                (signatures.collect(), chosen, argument)
            }
            Callable::Intrinsic(name) => {
                let intrinsics::Intrinsic { heading, comment } = intrinsics::find(name);
                let list = heading.split(['(', ')']).nth(1);
                let only =
                    signature(heading.into(), comment.into(), list.into_iter().flat_map(|list| list.split("; ")));
                let last = if heading.contains("...") { only.parameters.len() as u32 - 1 } else { u32::MAX };
                (vec![only], None, argument.min(last))
            }
            Callable::Value(ty) => {
                let TypeKind::Procedure { signature, .. } = model.kind(*ty) else { return None };
                let params = &model.signature(signature).params;
                (vec![of_params(model.describe_definition(*ty), String::new(), params)], None, argument)
            }
        };
        let has_room = |index: &usize| argument == 0 || signatures[*index].parameters.len() as u32 > argument;
        let active = chosen.into_iter().chain(0..signatures.len()).find(has_room).unwrap_or(0);
        (!signatures.is_empty()).then_some(SignatureHelp {
            signatures,
            active_signature: active as u32,
            active_parameter,
        })
    }
}

/// `params` are the parts of the label that stand for the parameters, in order.
fn signature(label: String, documentation: String, params: impl Iterator<Item = impl AsRef<str>>) -> Signature {
    let mut from = label.find('(').unwrap_or(0);
    let parameters = params.filter_map(|param| {
        let start = from + label[from..].find(param.as_ref())?;
        from = start + param.as_ref().len();
        Some(Parameter { label: [start, from].map(|end| label[..end].encode_utf16().count() as u32) })
    });
    Signature { parameters: parameters.collect(), label, documentation }
}
