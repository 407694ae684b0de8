//! Types, other than records, objects, classes and interfaces.

use std::rc::Rc;

use kp_base::{Code, Diagnostic};

use super::Parser;
use super::expr::{Level, binary_operator};
use super::routine_directive::Place;
use super::tokens::Start;
use crate::ast::{EnumValue, Expr, Packing, ProceduralKind, Type, TypeKind};
use crate::token::{TokenKind as T, word};
use crate::{Rule, Switch};

impl Parser<'_> {
    /// Any type that may go without a name.
    pub fn type_expr(&mut self) -> Type {
        self.type_definition(false)
    }

    /// `is_named`: this is the whole right side of a type declaration.
    pub fn type_definition(&mut self, is_named: bool) -> Type {
        let start = self.start();
        let kind = self.nested(|parser| parser.type_kind(start, is_named));
        self.node(start, kind)
    }

    /// A type where only its name may stand. `what` says where that is.
    pub fn type_name(&mut self, what: &str) -> Type {
        let start = self.start();
        self.skip_unit_before_string();
        let is_definition = match self.kind() {
            T::Ident => {
                let kind = self.named_type();
                return self.node(start, kind);
            }
            T::String => self.peek(1) == T::LeftBracket,
            T::File => self.peek(1) == T::Of,
            T::Array | T::Set | T::Record | T::Caret | T::Packed | T::LeftParen | T::Number => true,
            T::Procedure | T::Function if !self.is_on_new_line() => true,
            _ => {
                self.expected(&format!("the name of a type as {what}"));
                return self.node(start, TypeKind::Error);
            }
        };
        if !is_definition {
            return self.built_in_type();
        }
        let span = self.type_expr().span;
        let error = Diagnostic::error(Code::Misplaced, span, format!("{what} must be the name of a type"));
        self.report(error.hint("declare this type in a `type` section, and use its name here"));
        self.node(start, TypeKind::Error)
    }

    fn named_type(&mut self) -> TypeKind {
        let path = self.type_path();
        if path.iter().any(|name| name.ident.is_missing()) { TypeKind::Error } else { TypeKind::Named(path) }
    }

    /// `string`, `string[n]` or `file`.
    pub fn built_in_type(&mut self) -> Type {
        let start = self.start();
        let kind = if self.eat(T::File) {
            TypeKind::File(None)
        } else {
            self.bump();
            let length = self.eat(T::LeftBracket).then(|| self.boxed_expr());
            if length.is_some() {
                self.close(T::RightBracket, "after the length");
            }
            TypeKind::String { length }
        };
        self.node(start, kind)
    }

    fn type_kind(&mut self, start: Start, is_named: bool) -> TypeKind {
        self.skip_unit_before_string();
        let packing = self.packing();
        if self.at(T::Ident) && self.at_word(word::CLASS) && is_named && !matches!(self.peek(1), T::DotDot | T::Dot) {
            self.require(Switch::CLASS, "`class`");
        }
        match self.kind() {
            T::Array => self.array_type(packing),
            T::Set => {
                self.bump();
                self.expect(T::Of, "after `set`");
                TypeKind::Set { packing, element: Box::new(self.type_expr()) }
            }
            T::File => {
                self.bump();
                TypeKind::File(self.eat(T::Of).then(|| Box::new(self.type_expr())))
            }
            T::Record | T::Object | T::Class | T::Interface | T::DispInterface | T::CppClass => {
                self.structured_type(packing, is_named)
            }
            _ if packing != Packing::Unpacked => {
                self.expected("`array`, `record`, `set` or `file` after `packed`");
                TypeKind::Error
            }
            T::String => self.built_in_type().kind,
            T::Caret => {
                self.bump();
                TypeKind::Pointer(Box::new(self.type_name("the target of a pointer")))
            }
            T::LeftParen => self.enumeration(),
            T::Procedure | T::Function if !self.is_on_new_line() || !self.is_named_routine() => {
                self.procedural_type(false)
            }
            T::Ident if self.at_word(word::REFERENCE) && self.peek(1) == T::To => {
                self.require(Switch::FUNCTION_REFERENCES, "`reference to`");
                self.bump();
                self.bump();
                self.procedural_type(true)
            }
            T::Ident => self.name_or_subrange(start),
            T::Number | T::Text | T::Minus | T::Plus | T::Not => {
                let low = self.expr_at(Level::Sum);
                self.subrange(low)
            }
            _ => {
                self.expected("a type");
                TypeKind::Error
            }
        }
    }

    fn packing(&mut self) -> Packing {
        let packing = match self.kind() {
            T::Packed if !self.has(Switch::BIT_PACKING) => Packing::Packed,
            T::Packed | T::BitPacked => Packing::BitPacked,
            _ => return Packing::Unpacked,
        };
        self.bump();
        packing
    }

    fn name_or_subrange(&mut self, start: Start) -> TypeKind {
        let named = self.named_type();
        let continues = binary_operator(self.kind()).is_some_and(|(_, level)| level > Level::Comparison);
        match named {
            TypeKind::Named(path) if continues || matches!(self.kind(), T::DotDot | T::LeftParen) => {
                let low = self.expr_after_path(start, path, Level::Sum);
                self.subrange(low)
            }
            named => named,
        }
    }

    fn subrange(&mut self, low: Expr) -> TypeKind {
        if !self.eat(T::DotDot) {
            let error = self.expectation("`..` and an upper bound");
            self.error(error.hint("a range gives both of its ends, as in `array[1..10]`"));
            return TypeKind::Error;
        }
        TypeKind::Subrange { low: Box::new(low), high: Box::new(self.expr_at(Level::Sum)) }
    }

    fn enumeration(&mut self) -> TypeKind {
        self.bump();
        let values = self.comma_list(|parser| {
            let name = parser.ident("the name of a value");
            let has_value = match parser.kind() {
                T::Equal => parser.follows(Rule::EnumValueAfterEquals),
                T::Assign => parser.follows(Rule::EnumValueAfterAssign),
                _ => false,
            };
            EnumValue { name, value: has_value.then(|| (parser.bump(), parser.expr()).1) }
        });
        self.close(T::RightParen, "or `,` in the enumeration");
        TypeKind::Enum(values)
    }

    fn array_type(&mut self, packing: Packing) -> TypeKind {
        let span = self.bump();
        if !self.eat(T::LeftBracket) {
            if packing == Packing::BitPacked && !self.token().switches.has(Switch::BIT_PACKING) {
                self.misplaced(span, "a dynamic array cannot be `bitpacked`");
            }
            if !self.expect(T::Of, "or `[` after `array`") {
                return TypeKind::Error;
            }
            return TypeKind::DynamicArray(Box::new(self.type_expr()));
        }
        let depth = self.state.depth;
        let indices = self.comma_list(|parser| {
            parser.descend(1);
            parser.type_expr()
        });
        self.close(T::RightBracket, "after the bounds");
        self.expect(T::Of, "and the type of the elements");
        let element = Box::new(self.type_expr());
        self.state.depth = depth;
        TypeKind::Array { packing, indices, element }
    }

    /// The type of a parameter: a name or an open array.
    pub fn param_type(&mut self) -> Type {
        const WHAT: &str = "the type of a parameter";
        let start = self.start();
        if self.at(T::Packed) && self.peek(1) == T::Array && self.peek(2) == T::Of {
            self.bump();
        }
        if !self.at(T::Array) || self.peek(1) != T::Of {
            return self.type_name(WHAT);
        }
        self.bump();
        self.bump();
        let kind = if self.eat(T::Const) {
            TypeKind::ArrayOfConst
        } else {
            TypeKind::OpenArray(Box::new(self.type_name(WHAT)))
        };
        self.node(start, kind)
    }

    fn procedural_type(&mut self, is_reference: bool) -> TypeKind {
        if !matches!(self.kind(), T::Procedure | T::Function) {
            self.expected("`procedure` or `function`");
            return TypeKind::Error;
        }
        let mut header = self.nameless_header();
        self.directives_in_line(&mut header, Place::ProceduralType);
        let kind = if is_reference {
            ProceduralKind::Reference
        } else if self.eat(T::Of) {
            self.expect(T::Object, "after `of`");
            ProceduralKind::Method
        } else if self.at_word(word::IS) {
            self.require(Switch::NESTED_PROC_VARS, "`is nested`");
            self.bump();
            if !self.eat_word(word::NESTED) {
                self.expected("`nested` after `is`");
            }
            ProceduralKind::Nested
        } else if self.follows(Rule::ProceduralTypesAreNested) {
            ProceduralKind::Nested
        } else {
            ProceduralKind::Plain
        };
        self.procedural_type_directives(&mut header);
        TypeKind::Procedural { header: Rc::new(header), kind }
    }
}
