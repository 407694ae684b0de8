//! Functions that pass their arguments on to another.

use kp_ir::{Attributes, Function, Value};
use kp_model::{RoutineFlags, RoutineId, TypeId, TypeKind};

use super::procedure;
use crate::Lowerer;
use crate::code::{Dest, Emitter, ObjectMethod, helper};
use crate::layout::CLOSURE_WRAPPED;
use crate::symbol::{Glue, Kind};

/// A function with the parameters of a routine.
struct Wrapper<'a> {
    emitter: Emitter<'a>,
    result: Option<Value>,
    receiver: Option<Value>,
    args: Vec<Value>,
}

impl<'a> Wrapper<'a> {
    fn new(lowerer: &'a Lowerer<'a>, name: String, shape: crate::layout::Shape, params: &[kp_model::Param]) -> Self {
        let signature = lowerer.signature(shape, params);
        let count = signature.params.len();
        let emitter = Emitter::new(lowerer, name, signature, Attributes::default());
        let mut params = (0..count).map(|index| emitter.b.param(index));
        let [result, receiver] = [shape.result_in_memory, shape.has_receiver].map(|has| has.then(|| params.next())?);
        Wrapper { result, receiver, args: params.collect(), emitter }
    }

    fn around(lowerer: &'a Lowerer<'a>, routine: RoutineId, role: &str) -> Self {
        let name = format!("{}{role}", lowerer.model.qualified_name(routine));
        Wrapper::new(lowerer, name, lowerer.routine_shape(routine), &lowerer.model.signature_of(routine).params)
    }
}

/// An abstract or external routine.
pub fn bodiless(lowerer: &Lowerer, id: RoutineId) -> Option<Function> {
    let (model, signature) = (lowerer.model, lowerer.routine_signature(id));
    let routine = model.routine(id);
    let Wrapper { mut emitter, result, receiver, args } = Wrapper::around(lowerer, id, "");
    if routine.flags.contains(RoutineFlags::ABSTRACT) {
        helper!(emitter, "AbstractError");
        emitter.b.unreachable();
        return Some(emitter.b.finish());
    }
    let external = routine.external.as_ref()?;
    if external.library.as_deref() == Some(kp_ir::WASI) {
        return Some(Function::imported(kp_ir::WASI, external.name.as_str(), signature));
    }
    let outcome = emitter.invoke(id, false, result, receiver, &args);
    Some(emitter.finish((signature.result != kp_ir::Type::Void).then_some(outcome)))
}

/// Takes a class reference where the constructor takes an instance.
pub fn creator(lowerer: &Lowerer, constructor: RoutineId, is_virtual: bool) -> Function {
    let Wrapper { mut emitter, receiver, args, .. } = Wrapper::around(lowerer, constructor, " (new)");
    let class = receiver.unwrap_or_default();
    let instance = emitter.call_object_method(ObjectMethod::NewInstance, class);
    let result = emitter.construct(constructor, is_virtual, instance, &args);
    emitter.finish(Some(result))
}

pub fn glue(lowerer: &Lowerer, glue: Glue) -> Function {
    match glue {
        Glue::Thunk { method, offset } => {
            let Wrapper { mut emitter, result, receiver, args } = Wrapper::around(lowerer, method, " (interface)");
            let instance = receiver.map(|interface| emitter.offset(interface, -(offset as i64)));
            let outcome = emitter.invoke(method, true, result, instance, &args);
            emitter.finish(Some(outcome))
        }
        Glue::Getter { class, interface } => {
            let [class_name, interface_name] = [class, interface].map(|ty| lowerer.model.describe_type(ty));
            let mut emitter = procedure(lowerer, format!("{class_name} as {interface_name}"), 2);
            let get = |emitter: &mut Emitter| {
                let value = emitter.interface_of(emitter.b.param(1), class, interface);
                emitter.assign_operand(Dest::At(emitter.b.param(0), interface), value);
            };
            emitter.with_temporaries(false, get, |_| {});
            emitter.finish(None)
        }
    }
}

pub fn closure_adapter(lowerer: &Lowerer, kind: Kind, ty: TypeId) -> Function {
    let name = format!("{kind:?} {}", lowerer.model.describe_type(ty));
    let TypeKind::Procedure { signature, .. } = lowerer.model.kind(ty) else {
        return procedure(lowerer, name, 0).finish(None);
    };
    let signature = lowerer.model.signature(signature);
    let shape = lowerer.shape(signature.result, true, false);
    let Wrapper { mut emitter, result, receiver, args } = Wrapper::new(lowerer, name, shape, &signature.params);
    let closure = receiver.unwrap_or_default();
    let code = emitter.load_word(closure, CLOSURE_WRAPPED);
    let instance = (kind == Kind::MethodAdapter).then(|| emitter.load_word(closure, CLOSURE_WRAPPED + 8));
    let all: Vec<Value> = result.into_iter().chain(instance).chain(args).collect();
    let outcome = emitter.b.call_indirect(code, &all, shape.result);
    emitter.finish(Some(outcome))
}

pub fn property_accessors(lowerer: &Lowerer, class: TypeId) -> Function {
    let mut emitter = procedure(lowerer, format!("Accessors of {}", lowerer.model.describe_type(class)), 2);
    for (index, method) in lowerer.virtual_accessors(class).into_iter().enumerate() {
        let code = emitter.method_in(emitter.b.param(0), method);
        emitter.store_word(emitter.b.param(1), 8 * index as i32, code);
    }
    emitter.finish(None)
}
