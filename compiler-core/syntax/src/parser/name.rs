//! Dotted names, type arguments and type parameters, in both syntaxes of generics.

use kp_base::{Code, Diagnostic, Ident, Span};

use super::cursor::Cursor;
use crate::ast::{Constraint, Name, Path, Type, TypeParam};
use crate::scanner::Value;
use crate::token::{TokenKind as T, word};

/// How far to look for the `>` that tells type arguments from a comparison.
const MAX_LOOK_AHEAD: usize = 100;

impl Cursor<'_> {
    pub fn ident_list(&mut self, what: &str) -> Vec<Ident> {
        self.comma_list(|parser| parser.ident(what))
    }

    /// The name of a unit or program, as one identifier with its dots.
    pub fn dotted_ident(&mut self, what: &str) -> Ident {
        let first = self.ident(what);
        let mut text = first.text.to_string();
        while self.eat(T::Dot) {
            text = format!("{text}.{}", self.ident(what));
        }
        if text.ends_with('.') { Ident::missing(first.span) } else { Ident::new(&text, self.span_from(first.span)) }
    }

    pub fn label(&mut self) -> Ident {
        let span = self.span();
        match self.token().value {
            Value::Integer { value, .. } => {
                self.bump();
                Ident::new(&value.to_string(), span)
            }
            _ => self.ident("a label"),
        }
    }

    pub fn at_specialize(&mut self) -> bool {
        self.at_word(word::SPECIALIZE) && self.peek(1) == T::Ident
    }

    fn eat_specialize(&mut self) -> bool {
        if !self.at_specialize() {
            return false;
        }
        let span = self.bump();
        if self.mode().is_delphi() {
            self.foreign_generic_word(span, "specialize");
        }
        true
    }

    pub fn foreign_generic_word(&mut self, span: Span, word: &str) {
        let error = Diagnostic::error(Code::NeedsMode, span, format!("mode delphi writes generics without `{word}`"));
        self.report(error.fix(format!("Remove `{word}`"), span, ""));
    }

    pub fn missing_generic_word(&mut self, span: Span, word: &str) {
        let error =
            Diagnostic::error(Code::NeedsMode, span, format!("outside mode delphi, `{word}` must come before this"));
        self.report(error.fix(format!("Insert `{word}`"), span.at_start(), format!("{word} ")));
    }

    /// A name where only a type can stand, so that `<` always opens arguments.
    pub fn type_path(&mut self) -> Path {
        let start = self.span();
        let mut path = Vec::with_capacity(1);
        let mut is_specialized = false;
        loop {
            is_specialized |= self.eat_specialize();
            let mut name = Name::from(self.ident("the name of a type"));
            if self.at(T::Less) {
                if !std::mem::take(&mut is_specialized) && !self.mode().is_delphi() {
                    self.missing_generic_word(start, "specialize");
                }
                name.type_args = self.type_args();
            }
            path.push(name);
            if !self.eat(T::Dot) {
                break;
            }
            self.add_link_to_path(path.len());
        }
        if is_specialized {
            self.expected("`<` and the type arguments");
        }
        path
    }

    /// A path may become a chain of members, so its length is bounded like that of a chain.
    fn add_link_to_path(&mut self, length: usize) {
        self.descend(length as u32);
        self.state.depth -= length as u32;
    }

    /// One segment of a name in an expression. `specialize` may precede the unit's name, so it gives several.
    pub fn expression_name(&mut self) -> (Name, Path) {
        if self.at_specialize() {
            let mut path = self.type_path();
            return (path.remove(0), path);
        }
        let mut name = Name::from(self.take_ident());
        if self.at(T::Less) && self.type_args_follow() {
            if !self.mode().is_delphi() {
                self.missing_generic_word(name.ident.span, "specialize");
            }
            name.type_args = self.type_args();
        }
        (name, Vec::new())
    }

    /// Whether the current `<` opens a list of types, which is followed by something that a comparison cannot have.
    fn type_args_follow(&mut self) -> bool {
        let mut open = 1;
        for distance in 1..MAX_LOOK_AHEAD {
            match self.peek(distance) {
                T::Ident | T::String | T::Dot | T::Comma => continue,
                T::Less => open += 1,
                T::Greater => open -= 1,
                T::GreaterGreater if open > 1 => open -= 2,
                _ => return false,
            }
            if open == 0 {
                let next = self.peek(distance + 1);
                let starts_operand = matches!(
                    next,
                    T::Ident
                        | T::Number
                        | T::Text
                        | T::Minus
                        | T::Plus
                        | T::Not
                        | T::At
                        | T::Nil
                        | T::LeftBracket
                        | T::Inherited
                        | T::String
                        | T::Caret
                );
                return if self.mode().is_delphi() { !starts_operand } else { next == T::Dot };
            }
        }
        false
    }

    fn type_args(&mut self) -> Vec<Type> {
        self.bump();
        let args = self.nested(|parser| parser.comma_list(|parser| parser.type_name("a type argument")));
        self.closing_angle();
        args
    }

    fn closing_angle(&mut self) {
        if !self.eat_closing_angle() {
            self.expect(T::Greater, "after the types");
        }
    }

    /// `<A, B: class; C>`, if it is there.
    pub fn type_params(&mut self) -> Vec<TypeParam> {
        let mut params = Vec::new();
        if !self.eat(T::Less) {
            return params;
        }
        loop {
            let names = self.ident_list("the name of a type parameter");
            let constraints = if self.eat(T::Colon) { self.comma_list(Self::constraint) } else { Vec::new() };
            params.extend(names.into_iter().map(|name| TypeParam { name, constraints: constraints.clone() }));
            if !self.eat(T::Semicolon) {
                break;
            }
        }
        self.closing_angle();
        params
    }

    fn constraint(&mut self) -> Constraint {
        let constraint = match self.kind() {
            T::Class => Constraint::Class,
            T::Record => Constraint::Record,
            T::Constructor => Constraint::Constructor,
            _ => return Constraint::Type(self.type_name("a constraint")),
        };
        self.bump();
        constraint
    }

    /// Checks that `generic` was written exactly if the mode and the type parameters ask for it.
    pub fn check_generic_word(&mut self, generic: Option<Span>, start: Span, has_params: bool) {
        match generic {
            Some(span) if self.mode().is_delphi() => self.foreign_generic_word(span, "generic"),
            Some(span) if !has_params => self.misplaced(span, "a generic needs type parameters, such as `<T>`"),
            None if has_params && !self.mode().is_delphi() => self.missing_generic_word(start, "generic"),
            _ => {}
        }
    }
}
