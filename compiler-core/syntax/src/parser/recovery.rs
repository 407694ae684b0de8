//! Reporting syntax errors, and finding a place from which to go on.

use kp_base::{Code, Diagnostic, Ident, Span};

use super::Parser;
use crate::scanner::Value;
use crate::token::TokenKind as T;
use crate::{Mode, Switch};

/// The tokens that must be accepted after an error before another is believed.
const QUIET_TOKENS: u8 = 2;
const MAX_SKIPPED_TOKENS: usize = 100;

/// Keywords that begin a section of declarations or a routine.
pub(super) fn starts_declarations(kind: T) -> bool {
    use T::*;
    matches!(
        kind,
        Const
            | Type
            | Var
            | ThreadVar
            | Label
            | ResourceString
            | Uses
            | Procedure
            | Function
            | Constructor
            | Destructor
            | Operator
            | Property
            | Exports
            | Implementation
            | Initialization
            | Finalization
    )
}

/// Keywords that begin a statement.
pub(super) fn starts_statement(kind: T) -> bool {
    use T::*;
    matches!(kind, Begin | If | Case | While | Repeat | For | With | Try | Raise | Goto | Asm | Return)
}

impl Parser<'_> {
    /// Reports that the text does not follow the grammar, unless an earlier error may be the cause.
    pub fn error(&mut self, diagnostic: Diagnostic) {
        if std::mem::replace(&mut self.state.quiet, QUIET_TOKENS) == 0 {
            self.report(diagnostic);
        }
    }

    /// Reports a fault in text that was understood.
    pub fn report(&mut self, diagnostic: Diagnostic) {
        if !self.state.scanner.has_given_up {
            self.host.diagnostics().push(diagnostic);
        }
    }

    pub fn misplaced(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(Code::Misplaced, span, message));
    }

    /// The current token, in words.
    pub fn found(&mut self) -> String {
        let token = self.token();
        match (&token.value, token.kind) {
            (Value::Word(text), _) => format!("`{text}`"),
            (_, kind @ (T::Eof | T::Number | T::Text)) => kind.text().to_owned(),
            (_, kind) => format!("`{}`", kind.text()),
        }
    }

    pub fn expectation(&mut self, what: &str) -> Diagnostic {
        let label = format!("found {}", self.found());
        Diagnostic::error(Code::Expected, self.span(), format!("expected {what}")).label(label)
    }

    pub fn expected(&mut self, what: &str) {
        let error = self.expectation(what);
        self.error(error);
    }

    /// Accepts a token, or reports that it is missing. `context` ends the message: "after the condition".
    #[inline]
    pub fn expect(&mut self, kind: T, context: &str) -> bool {
        self.eat(kind) || self.missing(kind, context)
    }

    /// Gives whether a token that is often confused with `kind` was taken in its place.
    fn missing(&mut self, kind: T, context: &str) -> bool {
        let text = kind.text();
        let mut error = self.expectation(format!("`{text}` {context}").trim_end());
        let span = self.span();
        let is_confused = matches!(
            (kind, self.kind()),
            (T::Equal, T::Assign | T::Colon)
                | (T::Colon, T::Equal | T::Assign)
                | (T::Assign, T::Equal)
                | (T::Then | T::Of, T::Do)
                | (T::Do, T::Then)
        );
        if is_confused {
            if matches!((kind, self.kind()), (T::Equal, T::Assign) | (T::Assign, T::Equal)) {
                error.code = Code::EqualsForAssignment;
            }
            self.error(error.fix(format!("Write `{text}`"), span, text));
            self.skip();
            return true;
        }
        if kind == T::Semicolon {
            error.code = Code::MissingSemicolon;
        }
        let place = self.state.previous.at_end();
        if self.is_on_new_line() && !self.at(T::Eof) {
            error = error.related(place, format!("the `{text}` belongs here"));
        }
        let insertion = if kind.is_keyword() { format!(" {text}") } else { text.to_owned() };
        self.error(error.fix(format!("Insert `{text}`"), place, insertion));
        false
    }

    pub fn is_on_new_line(&mut self) -> bool {
        let (span, previous) = (self.span(), self.state.previous);
        span.line != previous.line || span.file != previous.file
    }

    /// Accepts a closing bracket. If something else is there, skips to the bracket, provided that it is near.
    pub fn close(&mut self, closer: T, context: &str) {
        if self.expect(closer, context) {
            return;
        }
        if let Some(distance) = self.distance_to_closer() {
            (0..distance).for_each(|_| self.skip());
            if self.at(closer) {
                self.skip();
            }
        }
    }

    /// How far ahead a bracket closes that did not open on the way.
    fn distance_to_closer(&mut self) -> Option<usize> {
        let mut open = 0usize;
        for distance in 0..MAX_SKIPPED_TOKENS {
            match if distance == 0 { self.kind() } else { self.peek(distance) } {
                T::LeftParen | T::LeftBracket => open += 1,
                T::RightParen | T::RightBracket if open == 0 => return Some(distance),
                T::RightParen | T::RightBracket => open -= 1,
                T::Var | T::Const => {}
                T::Eof | T::End | T::Then | T::Do => return None,
                kind if starts_statement(kind) || starts_declarations(kind) => return None,
                _ => {}
            }
        }
        None
    }

    /// At a token that no expression or simple type goes past.
    pub fn at_boundary(&mut self) -> bool {
        let kind = self.kind();
        matches!(kind, T::Semicolon | T::Eof | T::End | T::Else | T::Until | T::Except | T::Finally)
            || starts_statement(kind)
            || starts_declarations(kind)
    }

    /// Skips what is left of a faulty statement or declaration, up to the end of the line at most.
    pub fn skip_rest(&mut self) {
        while !self.at_boundary() && !self.is_on_new_line() {
            self.skip();
        }
    }

    /// Accepts the `;` that ends a declaration or statement, without looking past it.
    #[inline]
    pub fn terminator(&mut self, context: &str) {
        if !self.expect(T::Semicolon, context) {
            self.skip_rest();
            self.eat(T::Semicolon);
        }
    }

    /// A name that is being declared or referred to.
    pub fn ident(&mut self, what: &str) -> Ident {
        if self.at(T::Ident) {
            return self.take_ident();
        }
        let span = self.span();
        if !self.at_keyword_as_name() {
            self.expected(what);
            return Ident::missing(span.at_start());
        }
        let word = self.kind().text();
        let error = Diagnostic::error(Code::ReservedWord, span, format!("`{word}` is a reserved word, not a name"));
        self.error(error.hint(format!("choose another name, or write `&{word}`")));
        self.skip();
        Ident::missing(span)
    }

    pub fn at_keyword_as_name(&mut self) -> bool {
        let kind = self.kind();
        // In `type = record`, it is the name that is missing.
        if kind == T::Type && self.state.previous_kind == T::Semicolon && self.peek(1) == T::Equal {
            return false;
        }
        let is_after_routine_keyword = matches!(self.state.previous_kind, T::Procedure | T::Function | T::Program);
        kind.is_keyword()
            && !matches!(kind, T::End | T::Operator)
            && (matches!(self.peek(1), T::Colon | T::Comma | T::Equal)
                || is_after_routine_keyword && !self.is_on_new_line())
    }

    /// Checks that a mode switch is on. If not, says so once and goes on as if it were.
    #[inline]
    pub fn require(&mut self, switch: Switch, what: &str) {
        if !self.has(switch) {
            self.lacks(switch, what);
        }
    }

    fn lacks(&mut self, switch: Switch, what: &str) {
        let mut objfpc = self.token().switches;
        objfpc.set_mode(Mode::ObjFpc);
        let name =
            switch.iter_names().next().map_or_else(String::new, |(name, _)| name.replace('_', "").to_lowercase());
        let (directive, granted) = if !Switch::MODE_SWITCHES.contains(switch) {
            (format!("{{${name} on}}"), switch)
        } else if objfpc.has(switch) && self.mode() != Mode::ObjFpc {
            (
                "{$mode objfpc}".to_owned(),
                objfpc.flags & (Switch::MODE_SWITCHES - Switch::NESTED_COMMENTS - Switch::REPEAT_FORWARD),
            )
        } else {
            (format!("{{$modeswitch {name}}}"), switch)
        };
        let span = self.span();
        let mode = format!("{:?}", self.mode()).to_lowercase();
        let mut error = Diagnostic::error(Code::NeedsMode, span, format!("{what} needs `{directive}`"))
            .label(format!("not available here, in mode {mode}"));
        if switch == Switch::INLINE_VARS {
            error = error.hint("declarations normally go before the `begin` of the routine or program");
        }
        let place = self.state.scanner.place_for(&directive);
        let text = if place.end == 0 { format!("{directive}\n") } else { directive.clone() };
        self.report(error.fix(format!("Use `{directive}`"), place, text));

        let state = &mut *self.state;
        state.scanner.switches.flags |= granted;
        for token in std::iter::once(&mut state.token).chain(&mut state.ahead) {
            token.switches.flags |= granted;
            if token.kind == T::Ident {
                token.kind = T::of_word(token.word, &token.switches);
            }
        }
    }

    pub fn not_supported(&mut self, span: Span, what: &str) {
        self.report(Diagnostic::error(Code::NotSupported, span, format!("{what} not supported")));
    }
}
