//! Variants. Numbers are stored directly; all else goes through System's variant manager.

use kp_base::Key;
use kp_ir::{Access, Compare, Type, Unary, Value};
use kp_model::tree::{BinaryOp, Builtin, CompareOp, Expr, ExprKind, UnaryOp};
use kp_model::{CODE_PAGE_UTF8, Family, RealKind, SymbolKind, TypeId, TypeKind};

use super::{Dest, Emitter, Operand, Outcome, Term};
use crate::Lowerer;

const VAR_DOUBLE: i64 = 5;
const VAR_DATE: i64 = 7;
const VAR_BOOLEAN: i64 = 11;

/// The ordinal of a `TVarOp`.
fn operator_number(op: BinaryOp) -> i64 {
    match op {
        BinaryOp::Add => 0,
        BinaryOp::Subtract => 1,
        BinaryOp::Multiply => 2,
        BinaryOp::Divide => 3,
        BinaryOp::Div => 4,
        BinaryOp::Mod | BinaryOp::IsoMod => 5,
        BinaryOp::Shl => 6,
        BinaryOp::Shr => 7,
        BinaryOp::And | BinaryOp::AndThen => 8,
        BinaryOp::Or | BinaryOp::OrElse => 9,
        BinaryOp::Xor => 10,
        BinaryOp::Power => 20,
    }
}

impl Lowerer<'_> {
    /// The `VType` for values of a type, or -1.
    pub(crate) fn variant_type(&self, ty: TypeId) -> i64 {
        match self.model.kind(ty) {
            _ if self.model.is_boolean(ty) => VAR_BOOLEAN,
            TypeKind::Ordinal(ordinal) => match (ordinal.family, self.model.size(ty), ordinal.is_signed()) {
                (Family::Char | Family::WideChar, ..) => -1,
                (Family::Enum(_), ..) | (_, 4, true) => 3,
                (_, 1, signed) => 17 - i64::from(signed),
                (_, 2, true) => 2,
                (_, 2, false) => 18,
                (_, 4, false) => 19,
                (_, _, signed) => 21 - i64::from(signed),
            },
            TypeKind::Real(RealKind::Single) => 4,
            TypeKind::Real(RealKind::Currency) => 6,
            TypeKind::Real(_) if self.descends_from(ty, const { Key::of("TDateTime") }) => VAR_DATE,
            TypeKind::Real(_) => VAR_DOUBLE,
            TypeKind::AnsiString { .. } => 0x100,
            TypeKind::UnicodeString { wide } => [0x102, 8][usize::from(wide)],
            TypeKind::Variant { .. } => 12,
            TypeKind::Interface(_) => [13, 9][usize::from(self.is_dispatch(ty))],
            _ => -1,
        }
    }

    /// Whether the type is System's type of this name, or a copy of it.
    fn descends_from(&self, ty: TypeId, name: Key) -> bool {
        std::iter::successors(Some(ty), |&ty| self.model.ty(ty).copy_of).any(|ty| self.is_system_type(ty, name))
    }

    fn is_dispatch(&self, interface: TypeId) -> bool {
        self.model.ancestry(interface).any(|ancestor| self.is_system_type(ancestor.ty, const { Key::of("IDispatch") }))
    }
}

impl Emitter<'_> {
    /// Calls the routine in this field of `TVariantManager`.
    fn manager(&mut self, name: &str, args: &[Value]) -> Value {
        let model = self.model;
        let record = model.system_type(const { Key::of("TVariantManager") }).and_then(|ty| model.struct_of(ty));
        let member = record.and_then(|record| model.scope(record.scope).get(Key::of(name)));
        if let Some(SymbolKind::Field(field)) = member.map(|member| &model.symbol(member).kind)
            && let TypeKind::Procedure { signature, .. } = model.kind(field.ty)
        {
            let manager = helper!(self, "kp_VariantManager");
            let (code, declared) = (self.load_word(manager, field.offset as i32), model.signature(signature));
            let signature = self.lowerer.signature(self.lowerer.shape(declared.result, false, false), &declared.params);
            let args: Vec<Operand> = args.iter().map(|&arg| arg.into()).collect();
            return self.call_fitted(name, code, &signature, &args);
        }
        self.unexpected(name, TypeId::VARIANT)
    }

    pub(super) fn compare_variants(&mut self, op: CompareOp, left: &Expr, right: &Expr) -> Value {
        const FIRST_COMPARISON: i32 = 14;
        let [left, right] = self.in_order([left, right], true, |this, _, operand| this.address(operand));
        let op = self.b.i32(FIRST_COMPARISON + op as i32);
        self.manager("CmpOp", &[left, right, op])
    }

    /// Computes in a temporary, since the manager's routines may clear their destination before they read.
    pub(super) fn produce_variant(&mut self, dest: Dest, value: &Expr) {
        if let ExprKind::Convert { value: source, .. } = &value.kind
            && self.store_number(dest, source, value.ty)
        {
            return;
        }
        let result = if let Dest::Fresh(address, _) = dest { address } else { self.temporary(value.ty) };
        match &value.kind {
            ExprKind::Convert { value: source, .. } => self.store_reference(result, source, value.ty),
            ExprKind::Unary { op, operand, .. } => {
                self.assign(Dest::At(result, value.ty), operand);
                self.manager(if *op == UnaryOp::Not { "VarNot" } else { "VarNeg" }, &[result]);
            }
            ExprKind::Binary { op, left, right, .. } => {
                let [left, right] = self.in_order([left, right], true, |this, _, operand| this.address(operand));
                self.copy(result, left, value.ty);
                let op = self.b.i64(operator_number(*op));
                self.manager("VarOp", &[result, right, op]);
            }
            ExprKind::Builtin { op: Builtin::VariantGet, args } if !args.is_empty() => {
                let (array, [count, indexes]) = (self.address(&args[0]), self.variant_indexes(&args[1..]));
                self.manager("VarArrayGet", &[result, array, count, indexes]);
            }
            _ => self.reject("an expression", value.ty),
        }
        if !matches!(dest, Dest::Fresh(..)) {
            self.assign_operand(dest, result);
            self.finalize(result, value.ty);
        }
    }

    fn variant_indexes(&mut self, indexes: &[Expr]) -> [Value; 2] {
        [self.b.i64(indexes.len() as i64), self.gather(indexes, TypeId::INT32)]
    }

    pub(super) fn put_variant_element(&mut self, array: &Expr, value: &Expr, indexes: &[Expr]) {
        let (value, [count, indexes]) = (self.address(value), self.variant_indexes(indexes));
        let array = self.address_to_write(array);
        self.manager("VarArrayPut", &[array, value, count, indexes]);
    }

    /// Gives false, having done nothing, unless the source is a number or a boolean.
    fn store_number(&mut self, dest: Dest, source: &Expr, to: TypeId) -> bool {
        let mut tag = self.lowerer.variant_type(source.ty);
        let bits = match self.model.kind(source.ty) {
            TypeKind::Real(RealKind::Currency) => self.value(source),
            TypeKind::Real(_) => {
                tag = tag.max(VAR_DOUBLE);
                let real = self.as_float(source, TypeId::DOUBLE);
                self.b.unary(Unary::Bitcast, real)
            }
            TypeKind::Ordinal(_) if tag == VAR_BOOLEAN => {
                let value = self.value(source);
                let truth = self.b.compare_imm(Compare::Ne, value, 0);
                self.boolean(truth, TypeId::QWORD_BOOL)
            }
            TypeKind::Ordinal(_) if tag >= 0 => {
                // Of the integers up to 32 bits, an OleVariant has only LongInt.
                if self.model.kind(to) == (TypeKind::Variant { ole: true }) && self.size(source.ty) <= 4 {
                    tag = self.lowerer.variant_type(TypeId::INT32);
                } else if let Some(Family::Enum(_)) = self.model.family(source.ty) {
                    tag = self.lowerer.variant_type(TypeId::INT64);
                }
                self.int64(source)
            }
            _ => return false,
        };
        helper!(self, "kp_VariantSet", self.target(dest), tag, bits);
        true
    }

    fn store_reference(&mut self, result: Value, source: &Expr, to: TypeId) {
        let is_ole = self.model.kind(to) == TypeKind::Variant { ole: true };
        let (mut operand, mut ty) = (self.operand(source), source.ty);
        if self.model.is_character(ty) {
            let text_type = if self.size(ty) == 1 { TypeId::ANSI_STRING } else { TypeId::UNICODE_STRING };
            let text = self.temporary(text_type);
            self.convert_text_operands(Dest::Fresh(text, text_type), ty, text_type, &[operand]);
            (operand, ty) = (self.load_word(text, 0), text_type);
        }
        if let TypeKind::AnsiString { code_page: CODE_PAGE_UTF8 } = self.model.kind(ty) {
            let text = self.temporary(TypeId::UNICODE_STRING);
            helper!(self, "kp_DecodeForVariant", text, operand);
            (operand, ty) = (self.load_word(text, 0), TypeId::UNICODE_STRING);
        }
        let name = match self.model.kind(ty) {
            TypeKind::ShortString { .. } | TypeKind::OpenString => {
                ["VarFromPStr", "OleVarFromPStr"][usize::from(is_ole)]
            }
            TypeKind::AnsiString { .. } => ["VarFromLStr", "OleVarFromLStr"][usize::from(is_ole)],
            TypeKind::UnicodeString { .. } => "VarFromWStr",
            TypeKind::Interface(_) if self.lowerer.is_dispatch(ty) => "VarFromDisp",
            TypeKind::Interface(_) | TypeKind::Nil => "VarFromIntf",
            TypeKind::DynArray { .. } => {
                let info = self.pointer(self.lowerer.type_info(ty));
                self.manager("VarFromDynArray", &[result, operand, info]);
                return;
            }
            _ => return self.reject("a variant from a value", ty),
        };
        self.manager(name, &[result, operand]);
    }

    /// Converts a variant to a real, or to the count of a `Currency`.
    pub(super) fn variant_term(&mut self, source: &Expr, to: TypeId) -> Term {
        let variant = self.address(source);
        match self.model.kind(to) {
            TypeKind::Real(RealKind::Currency) => Term::Integer(self.manager("VarToCurr", &[variant])),
            _ if self.lowerer.variant_type(to) == VAR_DATE => Term::Float(self.manager("VarToTDateTime", &[variant])),
            _ if self.has_float80() => {
                let result = self.slot_for(TypeId::EXTENDED);
                self.manager("VarToReal", &[result, variant]);
                Term::Parts(self.load_parts(result))
            }
            _ => Term::Float(self.manager("VarToReal", &[variant])),
        }
    }

    /// Converts a variant to an ordinal, a `Single` or a `Double`.
    pub(super) fn scalar_of_variant(&mut self, source: &Expr, to: TypeId) -> Value {
        if self.model.is_real(to) {
            let term = self.variant_term(source, to);
            return self.outcome(&term, if self.size(to) == 4 { Outcome::Single } else { Outcome::Double });
        }
        let variant = self.address(source);
        match self.model.kind(to) {
            _ if self.model.is_boolean(to) => {
                let truth = self.manager("VarToBool", &[variant]);
                self.boolean(truth, to)
            }
            _ if self.model.is_character(to) => {
                let is_wide = self.size(to) == 2;
                let text = self.temporary(if is_wide { TypeId::UNICODE_STRING } else { TypeId::ANSI_STRING });
                self.manager(if is_wide { "VarToWStr" } else { "VarToLStr" }, &[text, variant]);
                let first = self.load_word(text, 0);
                let access = Access::integer(self.size(to) as u32, false);
                let character = self.unless_nil(first, |this| this.b.load(Type::I64, access, first, 0));
                self.b.convert(character, Type::I32, false)
            }
            TypeKind::Ordinal(ordinal) => {
                let (name, ty) = match ordinal.max {
                    max if max > i64::MAX.into() => ("VarToWord64", TypeId::UINT64),
                    max if max > i32::MAX.into() || self.size(to) == 8 => ("VarToInt64", TypeId::INT64),
                    _ => ("VarToInt", TypeId::INT32),
                };
                let number = self.manager(name, &[variant]);
                self.resize(number, ty, to)
            }
            _ => self.unexpected("a conversion from a variant", to),
        }
    }

    pub(super) fn produce_from_variant(&mut self, dest: Dest, source: &Expr, to: TypeId) {
        let variant = self.address(source);
        if let TypeKind::AnsiString { code_page: CODE_PAGE_UTF8 } = self.model.kind(to) {
            let (wide, text) = (self.temporary(TypeId::UNICODE_STRING), self.temporary(to));
            self.manager("VarToWStr", &[wide, variant]);
            let units = self.load_word(wide, 0);
            helper!(self, "kp_EncodeFromVariant", text, units);
            let operand = self.load_word(text, 0);
            self.assign_operand(dest, operand);
            return;
        }
        let (name, ty) = match self.model.kind(to) {
            TypeKind::UnicodeString { .. } => ("VarToWStr", to),
            TypeKind::Interface(_) if self.lowerer.is_dispatch(to) => ("VarToDisp", to),
            TypeKind::Interface(_) => ("VarToIntf", to),
            TypeKind::DynArray { .. } => ("VarToDynArray", to),
            TypeKind::Variant { .. } => ("OleVarFromVar", to),
            _ => ("VarToLStr", TypeId::ANSI_STRING),
        };
        let result = self.temporary(ty);
        let info = matches!(self.model.kind(to), TypeKind::DynArray { .. }).then(|| self.lowerer.type_info(to));
        let args: Vec<Value> = [result, variant].into_iter().chain(info.map(|info| self.pointer(info))).collect();
        self.manager(name, &args);
        let operand = if self.model.is_variant(ty) { result } else { self.load_word(result, 0) };
        if self.model.kind(ty) == self.model.kind(to) {
            self.assign_operand(dest, operand);
        } else {
            self.convert_text_operands(dest, ty, to, &[operand]);
        }
        self.finalize(result, ty);
    }
}
