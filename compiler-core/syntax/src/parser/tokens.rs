//! The parser's view of the tokens, and the limits on its work.

use kp_base::{Code, Diagnostic, Ident, Key, Span};

use super::{ItemStream, Parser};
use crate::ast::{MAX_DEPTH, MAX_LINKS, Node};
use crate::scanner::{Token, Value};
use crate::token::TokenKind as T;
use crate::{Mode, Rule, Switch, Switches};

/// Far more looks at one token than leaving the deepest nest takes.
const MAX_STEPS: u32 = 200_000;
/// A level of true recursion needs more stack, here and in the tree's readers, than a link of a chain.
pub(super) const NESTING_COST: u32 = 4;
/// Of `.Name`, `[index]` and their like, whose chains the tree's readers do recurse over.
pub(super) const SUFFIX_COST: u32 = 3;

/// Where a node starts.
#[derive(Clone, Copy)]
pub(super) struct Start {
    pub span: Span,
    pub switches: Switches,
}

impl Start {
    pub fn of<Kind>(node: &Node<Kind>) -> Start {
        Start { span: node.span, switches: node.switches }
    }
}

impl Parser<'_> {
    #[inline]
    pub fn token(&mut self) -> &mut Token {
        self.state.steps += 1;
        if !self.state.has_token || self.state.steps > MAX_STEPS {
            self.fetch();
        }
        &mut self.state.token
    }

    fn fetch(&mut self) {
        let state = &mut *self.state;
        state.steps = 0;
        if state.has_token {
            let error = Diagnostic::error(Code::Internal, state.token.span, "the parser is stuck here");
            return self.give_up(error);
        }
        state.token = state.ahead.pop_front().unwrap_or_else(|| state.scanner.next_token(self.host));
        state.has_token = true;
        if state.token.is_faulty {
            state.quiet = state.quiet.max(2);
        }
    }

    #[inline]
    pub fn kind(&mut self) -> T {
        self.token().kind
    }

    #[inline]
    pub fn at(&mut self, kind: T) -> bool {
        self.kind() == kind
    }

    #[inline]
    pub fn word(&mut self) -> Key {
        self.token().word
    }

    /// Whether the token is this word, reserved or not.
    #[inline]
    pub fn at_word(&mut self, word: Key) -> bool {
        self.word() == word
    }

    pub fn span(&mut self) -> Span {
        self.token().span
    }

    /// The token `distance` after the current one. Nothing is seen past `^` or `asm`, since only the grammar knows
    /// how the text after them is to be read.
    fn peek_token(&mut self, distance: usize) -> Option<&Token> {
        self.token();
        let state = &mut *self.state;
        while state.ahead.len() < distance {
            if matches!(state.ahead.back().unwrap_or(&state.token).kind, T::Caret | T::Asm | T::Eof) {
                return None;
            }
            state.ahead.push_back(state.scanner.next_token(self.host));
        }
        state.ahead.get(distance - 1)
    }

    pub fn peek(&mut self, distance: usize) -> T {
        self.peek_token(distance).map_or(T::Eof, |token| token.kind)
    }

    pub fn peek_word(&mut self, distance: usize) -> Key {
        self.peek_token(distance).map_or_else(Key::default, |token| token.word)
    }

    /// Passes the token without counting it as progress.
    #[inline]
    pub fn skip(&mut self) {
        if !self.at(T::Eof) {
            let state = &mut *self.state;
            (state.previous, state.previous_kind, state.has_token) = (state.token.span, state.token.kind, false);
            state.passed += 1;
        }
    }

    /// Accepts the token.
    #[inline]
    pub fn bump(&mut self) -> Span {
        self.skip();
        let state = &mut *self.state;
        state.quiet = if state.previous_kind == T::Semicolon { 0 } else { state.quiet.saturating_sub(1) };
        state.previous
    }

    #[inline]
    pub fn eat(&mut self, kind: T) -> bool {
        self.at(kind).then(|| self.bump()).is_some()
    }

    pub fn eat_word(&mut self, word: Key) -> bool {
        self.at_word(word).then(|| self.bump()).is_some()
    }

    pub fn take_value(&mut self) -> Value {
        let value = std::mem::take(&mut self.token().value);
        self.bump();
        value
    }

    /// Accepts the current token, which is a name.
    pub fn take_ident(&mut self) -> Ident {
        let Token { word, span, .. } = *self.token();
        match self.take_value() {
            Value::Word(text) => Ident { key: if word == Key::default() { Key::of(&text) } else { word }, text, span },
            _ => Ident::missing(span),
        }
    }

    /// Accepts a `>`, even as the first half of `>=` or `>>`.
    pub fn eat_closing_angle(&mut self) -> bool {
        let rest = match self.kind() {
            T::GreaterEqual => T::Equal,
            T::GreaterGreater => T::Greater,
            _ => return self.eat(T::Greater),
        };
        let ItemStream { token, previous, .. } = self.state;
        *previous = Span { end: token.span.start + 1, ..token.span };
        token.span.start += 1;
        token.kind = rest;
        true
    }

    pub fn has(&mut self, switch: Switch) -> bool {
        self.token().switches.has(switch)
    }

    pub fn follows(&self, rule: Rule) -> bool {
        self.state.scanner.switches.follows(rule)
    }

    pub fn mode(&self) -> Mode {
        self.state.scanner.switches.mode
    }

    pub fn is_in_routine(&self) -> bool {
        !self.state.scanner.routines.is_empty()
    }

    #[inline]
    pub fn start(&mut self) -> Start {
        let token = self.token();
        Start { span: token.span, switches: token.switches }
    }

    /// From `start` to the last token passed.
    #[inline]
    pub fn span_from(&self, start: Span) -> Span {
        start.to(self.state.previous)
    }

    #[inline]
    pub fn node<Kind>(&self, start: Start, kind: Kind) -> Node<Kind> {
        Node { kind, span: self.span_from(start.span), switches: start.switches }
    }

    /// One or more of something, with commas between.
    pub fn comma_list<Element>(&mut self, mut element: impl FnMut(&mut Self) -> Element) -> Vec<Element> {
        let mut list = vec![element(self)];
        while self.eat(T::Comma) {
            list.push(element(self));
        }
        list
    }

    /// Parses something one level further down.
    #[inline]
    pub fn nested<Tree>(&mut self, rule: impl FnOnce(&mut Self) -> Tree) -> Tree {
        self.descend(NESTING_COST);
        let tree = rule(self);
        self.state.depth -= NESTING_COST;
        tree
    }

    #[inline]
    pub fn descend(&mut self, cost: u32) {
        self.state.depth += cost;
        self.state.deepest = self.state.deepest.max(self.state.depth);
        if self.state.depth > MAX_DEPTH {
            self.too_deep();
        }
    }

    /// Parses a chain such as `a.b[c]`, whose tree grows at the root: each link pushes all that came
    /// before it one level down, and must be announced with [`Parser::add_link`].
    #[inline]
    pub fn chain<Tree>(&mut self, rule: impl FnOnce(&mut Self) -> Tree) -> Tree {
        let outer = std::mem::replace(&mut self.state.deepest, self.state.depth);
        let tree = rule(self);
        self.state.deepest = self.state.deepest.max(outer);
        tree
    }

    #[inline]
    pub fn add_link(&mut self, cost: u32) {
        self.state.deepest += cost;
        if self.state.deepest > MAX_DEPTH {
            self.too_deep();
        }
    }

    fn too_deep(&mut self) {
        let error = Diagnostic::error(Code::Limit, self.span(), "this is nested too deeply, or is too long a chain");
        let nesting = MAX_DEPTH / NESTING_COST;
        self.give_up(error.hint(format!("the limit is {nesting} levels, or {MAX_DEPTH} `else if`s in a row")));
    }

    pub fn too_long(&mut self) {
        let error = Diagnostic::error(Code::Limit, self.span(), "this expression is too long");
        self.give_up(error.hint(format!("the limit is {MAX_LINKS} operators in a row")));
    }

    /// Reports an error and treats the file as ending here.
    fn give_up(&mut self, error: Diagnostic) {
        let state = &mut *self.state;
        state.scanner.give_up(error, self.host);
        state.ahead.clear();
        (state.token.kind, state.token.word, state.has_token) = (T::Eof, Key::default(), true);
    }
}
