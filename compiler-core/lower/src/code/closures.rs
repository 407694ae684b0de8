//! Routines as values: code pointers, method and nested pairs, and closures.

use kp_ir::Value;
use kp_model::tree::{Callee, Expr, ExprKind};
use kp_model::{ProcedureKind, RoutineKind, TypeId, TypeKind};

use super::{Dest, Emitter};
use crate::layout::{CLOSURE_CODE, CLOSURE_WRAPPED};
use crate::symbol::Kind;

impl Emitter<'_> {
    /// The code, and the receiver if there is one.
    pub(super) fn routine_value(&mut self, callee: &Callee) -> (Value, Option<Value>) {
        let receiver = self.callee_operand(callee);
        let code = match (callee, receiver) {
            (Callee::Virtual { routine, receiver: operand }, Some(receiver)) => match self.model.kind(operand.ty) {
                TypeKind::ClassRef { .. } => {
                    self.check_nil(receiver);
                    self.method_in(receiver, *routine)
                }
                _ => self.virtual_code(*routine, receiver),
            },
            (Callee::Direct { routine, .. } | Callee::Virtual { routine, .. }, _) => {
                self.b.address(self.lowerer.code_symbol(*routine))
            }
            (Callee::Indirect(value), _) => self.unexpected("a routine", value.ty),
        };
        (code, receiver)
    }

    /// The code alone. A nested routine's frame is left with System, where `TCollection.ForEach` and its like find it.
    pub(super) fn bare_code(&mut self, value: &Expr, callee: &Callee) -> Value {
        if let Some((frame, false)) = self.enclosing_frame(value) {
            helper!(self, "kp_NoteLocalFrame", frame);
        }
        self.routine_value(callee).0
    }

    /// The code of a routine value or of a converted procedure value, and its receiver.
    fn wrapped_procedure(&mut self, value: &Expr) -> (Value, Option<Value>) {
        match &value.kind {
            ExprKind::RoutineValue(callee) => self.routine_value(callee),
            ExprKind::Convert { value, .. } if self.lowerer.access(value.ty).is_some() => (self.value(value), None),
            ExprKind::Convert { value, .. } => {
                let pair = self.address(value);
                (self.load_word(pair, 0), Some(self.load_word(pair, 8)))
            }
            _ => (self.unexpected("a procedure value", TypeId::POINTER), None),
        }
    }

    /// For the value of a nested or anonymous routine: the frame around it, and whether it is anonymous.
    fn enclosing_frame(&mut self, value: &Expr) -> Option<(Value, bool)> {
        let ExprKind::RoutineValue(callee) = &value.kind else { return None };
        let Callee::Direct { routine, .. } = **callee else { return None };
        let routine = self.model.routine(routine);
        Some((self.frame_of(routine.parent?), routine.kind == RoutineKind::Anonymous))
    }

    /// An `of object` or `is nested` value.
    pub(super) fn produce_procedure_pair(&mut self, dest: Dest, value: &Expr) {
        let (code, receiver) = self.wrapped_procedure(value);
        let frame = self.enclosing_frame(value);
        if let Some((_, true)) = frame {
            self.unsupported("an anonymous routine as anything but a `reference to`");
        }
        let data = receiver.or(frame.map(|(frame, _)| frame)).unwrap_or_else(|| self.b.i64(0));
        let target = self.target(dest);
        self.store_word(target, 0, code);
        self.store_word(target, 8, data);
    }

    pub(super) fn produce_closure(&mut self, dest: Dest, value: &Expr) {
        let (code, receiver) = self.wrapped_procedure(value);
        let from_nested = matches!(&value.kind, ExprKind::Convert { value, .. }
            if matches!(self.model.kind(value.ty), TypeKind::Procedure { kind: ProcedureKind::Nested, .. }));
        let closure = match self.enclosing_frame(value) {
            Some((frame, true)) => {
                let closure = helper!(self, "kp_NewCounted", i64::from(CLOSURE_WRAPPED), 0, frame);
                self.store_word(closure, CLOSURE_CODE, code);
                closure
            }
            None if !from_nested => self.unless_nil(code, |this| this.wrap_in_closure(code, receiver, value.ty)),
            _ => return self.unsupported("a nested routine as a `reference to`"),
        };
        let target = self.target(dest);
        self.replace_counted(target, closure, value.ty);
    }

    fn wrap_in_closure(&mut self, code: Value, receiver: Option<Value>, ty: TypeId) -> Value {
        let closure = helper!(self, "kp_NewCounted", i64::from(CLOSURE_WRAPPED + 16), 0, 0);
        let adapter = if receiver.is_some() { Kind::MethodAdapter } else { Kind::PlainAdapter };
        let adapter = self.b.address(adapter.of_type(ty));
        self.store_word(closure, CLOSURE_CODE, adapter);
        self.store_word(closure, CLOSURE_WRAPPED, code);
        receiver.into_iter().for_each(|receiver| self.store_word(closure, CLOSURE_WRAPPED + 8, receiver));
        closure
    }
}
