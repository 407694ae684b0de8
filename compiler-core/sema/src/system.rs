//! What the compiler puts into `System`, and what it expects to find there.

use crate::intrinsic::Intrinsic;
use crate::prelude::*;

impl Checker<'_> {
    pub fn predeclare_system(&mut self) {
        // The builtin ids count from the first type of the unit.
        for &(name, size, align, kind) in BUILTIN_TYPES {
            let ty = self.add_type(kind, size, align);
            if !name.is_empty() {
                self.model.ty_mut(ty).name = Some(Ident::new(name, Span::default()));
                self.predeclare(name, SymbolKind::Type(ty));
            }
        }
        self.predeclare("Cardinal", SymbolKind::Type(TypeId::UINT32));
        let real = self.distinct_copy(TypeId::DOUBLE);
        self.model.ty_mut(real).name = Some(Ident::new("Real", Span::default()));
        self.predeclare("Real", SymbolKind::Type(real));
        self.predeclare("False", SymbolKind::Const(TypeId::BOOLEAN, Const::Int(0)));
        self.predeclare("True", SymbolKind::Const(TypeId::BOOLEAN, Const::Int(1)));
        for (number, (name, _)) in Intrinsic::ALL.iter().enumerate() {
            self.predeclare(name, SymbolKind::Intrinsic(number as u8));
        }
    }

    fn predeclare(&mut self, name: &str, kind: SymbolKind) {
        self.declare(&Ident::new(name, Span::default()), kind);
    }

    pub fn system_type(&mut self, name: &str, span: Span) -> TypeId {
        match self.model.system_type(Key::of(name)) {
            Some(ty) => ty,
            None => self.fail_type(Code::Internal, span, format!("the unit System lacks the type `{name}`")),
        }
    }

    pub fn is_system_type(&self, ty: TypeId, name: &str) -> bool {
        self.model.system_type(Key::of(name)).is_some_and(|wanted| self.model.original(ty) == wanted)
    }

    pub fn system_variable(&mut self, name: &str, span: Span) -> Expr {
        match self.model.system_symbol(Key::of(name)) {
            Some(&SymbolKind::Var(var)) => self.var_expr(var, span),
            _ => self.fail(Code::Internal, span, format!("the unit System lacks the variable `{name}`")),
        }
    }

    /// Calls a routine of `System` that the compiler relies on.
    pub fn call_helper(&mut self, name: &str, args: Vec<Expr>, span: Span) -> Expr {
        let Some(routine) = self.model.system_routine(Key::of(name)) else {
            return self.fail(Code::Internal, span, format!("the unit System lacks the routine `{name}`"));
        };
        let signature = self.model.signature_of(routine).clone();
        let args = args.into_iter().zip(&signature.params).map(|(arg, param)| match param.mode {
            _ if param.ty == TypeId::VOID => arg,
            ParamMode::Var | ParamMode::Out => arg,
            _ => self.convert(arg, param.ty),
        });
        let args = args.collect();
        call_expr(Callee::Direct { routine, receiver: None }, args, Lifecycle::Plain, signature.result, span)
    }

    /// The type that `string` stands for here.
    pub fn default_string(&self) -> TypeId {
        match (self.has(Switch::LONG_STRINGS), self.has(Switch::UNICODE_STRINGS)) {
            (false, _) => TypeId::SHORT_STRING,
            (true, false) => TypeId::ANSI_STRING,
            (true, true) => TypeId::UNICODE_STRING,
        }
    }
}
