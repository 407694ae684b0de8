//! At the imports and exports of a WebAssembly module, an `Extended` that is passed by value is an `f64`.

use kp_ir::{Attributes, Function, Signature, Target, Type, Value};
use kp_model::{ParamMode, RoutineId, TypeId};

use crate::Lowerer;
use crate::code::{Dest, Emitter, Outcome, Term};
use crate::layout::Passing;
use crate::symbol::Kind;

/// A routine as the host sees it.
struct Narrowed {
    signature: Signature,
    /// Which of the parameters stand for the address of an `Extended`.
    is_extended: Vec<bool>,
    gives_extended: bool,
}

/// `None` if that is no different.
fn narrowed(lowerer: &Lowerer, id: RoutineId) -> Option<Narrowed> {
    let (declared, mut signature) = (lowerer.model.signature_of(id), lowerer.routine_signature(id));
    let gives_extended = lowerer.model.is_float80(declared.result);
    if gives_extended {
        signature.params.remove(0);
        signature.result = Type::F64;
    }
    let mut is_extended = Vec::new();
    for param in &declared.params {
        is_extended
            .push(lowerer.model.is_float80(param.ty) && matches!(param.mode, ParamMode::Value | ParamMode::Const));
        is_extended.extend((lowerer.passing(param.ty, param.mode) == Passing::Open).then_some(false));
    }
    is_extended.splice(..0, vec![false; signature.params.len().checked_sub(is_extended.len())?]);
    signature.params.iter_mut().zip(&is_extended).filter(|(_, is)| **is).for_each(|(ty, _)| *ty = Type::F64);
    let differs = lowerer.target == Target::Wasm && (gives_extended || is_extended.contains(&true));
    differs.then_some(Narrowed { signature, is_extended, gives_extended })
}

fn narrow(emitter: &mut Emitter, address: Value) -> Value {
    let parts = emitter.load_parts(address);
    emitter.outcome(&Term::Parts(parts), Outcome::Double)
}

fn widen(emitter: &mut Emitter, value: Value, to: Value) -> Value {
    emitter.store_term(Dest::At(to, TypeId::EXTENDED), &Term::Float(value));
    to
}

pub fn narrow_import(lowerer: &Lowerer, id: RoutineId) -> Option<Function> {
    let external = lowerer.model.routine(id).external.as_ref()?;
    let module = external.library.as_deref().unwrap_or_default();
    Some(Function::imported(module, external.name.as_str(), narrowed(lowerer, id)?.signature))
}

/// What stands for an external routine, if that needs [`narrow_import`].
pub fn caller_of_import(lowerer: &Lowerer, id: RoutineId) -> Option<Function> {
    let Narrowed { signature, is_extended, gives_extended } = narrowed(lowerer, id)?;
    let name = lowerer.model.qualified_name(id);
    let mut emitter = Emitter::new(lowerer, name, lowerer.routine_signature(id), Attributes::default());
    let mut args = Vec::new();
    for (index, is_extended) in (usize::from(gives_extended)..).zip(is_extended) {
        let arg = emitter.b.param(index);
        args.push(if is_extended { narrow(&mut emitter, arg) } else { arg });
    }
    let outcome = emitter.b.call(Kind::NarrowImport.of_routine(id), &args, signature.result);
    if gives_extended {
        let result = emitter.b.param(0);
        widen(&mut emitter, outcome, result);
    }
    Some(emitter.finish((!gives_extended).then_some(outcome)))
}

/// What `exports` names.
pub fn export(lowerer: &Lowerer, id: RoutineId) -> Function {
    let Some(Narrowed { signature, is_extended, gives_extended }) = narrowed(lowerer, id) else {
        return super::entry_for_c(lowerer, id, true);
    };
    let name = format!("{} (for the host)", lowerer.model.qualified_name(id));
    let mut emitter = Emitter::new(lowerer, name, signature, Attributes::default());
    let result = gives_extended.then(|| emitter.slot_for(TypeId::EXTENDED));
    let mut args = Vec::from_iter(result);
    for (index, is_extended) in is_extended.into_iter().enumerate() {
        let (arg, copy) = (emitter.b.param(index), is_extended.then(|| emitter.slot_for(TypeId::EXTENDED)));
        args.push(copy.map_or(arg, |copy| widen(&mut emitter, arg, copy)));
    }
    let outcome = emitter.b.call(Kind::WideExport.of_routine(id), &args, lowerer.routine_shape(id).result);
    let outcome = result.map_or(outcome, |result| narrow(&mut emitter, result));
    emitter.finish(Some(outcome))
}
