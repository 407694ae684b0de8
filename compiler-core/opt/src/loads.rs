//! What a load gives, when the store before it or the memory's initial contents are known.

use kp_ir::{Access, Binary, Block, Data, Function, Global, Op, Site, Type, Unary, Value};

/// What a load from `data` gives at the start of the program.
pub fn initial_value(data: &Data, offset: i64, access: Access, ty: Type) -> Option<Op> {
    let (start, size) = (u64::try_from(offset).ok()?, u64::from(access.bytes()));
    if start + size > data.size {
        return None;
    }
    if let Some(relocation) =
        data.relocations.iter().find(|it| start < u64::from(it.offset) + 8 && u64::from(it.offset) < start + size)
    {
        let is_whole = u64::from(relocation.offset) == start && access == Access::I64;
        return relocation
            .global()
            .filter(|_| is_whole)
            .map(|global| Op::Address { global, offset: relocation.addend });
    }
    let byte = |index: u64| data.bytes.get((start + index) as usize).copied().unwrap_or(0);
    let bits = (0..size).rev().fold(0, |bits, index| bits << 8 | i64::from(byte(index)));
    let spare = 64 - 8 * size;
    Some(Op::Const(ty.normalise(if access.is_signed() { bits << spare >> spare } else { bits })))
}

pub fn stores_initial_value(data: &[Data], function: &Function, store: Value) -> bool {
    let Op::Store { access, address, offset, value } = function[store].op else { return false };
    let Op::Address { global: Global::Data(id), offset: start } = function[address].op else { return false };
    function[value].op.floats()
        && initial_value(&data[id.index()], i64::from(start) + i64::from(offset), access, function[value].ty)
            == Some(function[value].op)
}

/// The value that a load gives from memory to which `value` has been stored with an access of the same size.
pub fn as_loaded(
    mut value: Value,
    mut from: Type,
    access: Access,
    to: Type,
    mut emit: impl FnMut(Op, Type) -> Value,
) -> Value {
    if from == to && access.bytes() * 8 == to.bits() {
        return value;
    }
    let natural = access.natural_type();
    if from == Type::I64 && natural.bits() == 32 {
        (value, from) = (emit(Op::Unary(Unary::Wrap, value), Type::I32), Type::I32);
    }
    if from != natural {
        value = emit(Op::Unary(Unary::Bitcast, value), natural);
    }
    value = match access {
        Access::I8 => emit(Op::Unary(Unary::Extend8, value), natural),
        Access::I16 => emit(Op::Unary(Unary::Extend16, value), natural),
        Access::U8 | Access::U16 => {
            let mask = emit(Op::Const((1 << (8 * access.bytes())) - 1), natural);
            emit(Op::Binary(Binary::And, value, mask), natural)
        }
        _ => value,
    };
    let widen = if access.is_signed() { Unary::SignExtend } else { Unary::ZeroExtend };
    if to == natural { value } else { emit(Op::Unary(widen, value), to) }
}

/// [`as_loaded`], with the instructions that it takes added to the end of `block`.
pub fn append_as_loaded(
    function: &mut Function,
    block: Block,
    site: Site,
    value: Value,
    access: Access,
    to: Type,
) -> Value {
    as_loaded(value, function[value].ty, access, to, |op, ty| function.append(block, op, ty, site))
}
