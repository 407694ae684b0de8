//! Computations in the x87's 80-bit format, which [`crate::Intrinsic::Formula`] runs natively.
//!
//! A formula is a list of steps for a stack machine, kept as constant data. It works on a *pad*, memory that is a row
//! of cells. The first cell receives the result, and each load takes the next of the others.

use crate::Data;

/// The bytes of a cell.
pub const CELL: i32 = 16;
/// Where in the first cell the x87's status word is left, whose low bits tell the faults since [`Step::ClearFaults`].
pub const STATUS: i32 = 12;
/// In the status word: invalid operation, division by zero and overflow.
pub const FAULTS: i64 = 0b1101;
/// How many values the stack holds.
pub const DEPTH: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    LoadSingle,
    LoadDouble,
    LoadExtended,
    /// Of 64 bits, with a sign.
    LoadInteger,
    /// Takes no cell.
    Constant {
        mantissa: u64,
        top: u16,
    },
    /// The right operand is the one on top.
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Abs,
    Sqrt,
    StoreSingle,
    StoreDouble,
    StoreExtended,
    /// Stores an integer of 64 bits, as does `Trunc`.
    Round,
    Trunc,
    /// Stores a byte: [`ABOVE`], [`BELOW`], [`EQUAL`] or [`UNORDERED`], as the left operand is to the right one.
    Compare,
    /// Makes the next cell the control word.
    SetControl,
    ClearFaults,
}

pub const ABOVE: i64 = 0;
pub const BELOW: i64 = 1;
pub const EQUAL: i64 = 2;
pub const UNORDERED: i64 = 3;

/// The byte that stands for each step. A constant is [`CONSTANT`] and its ten bytes.
const CODES: [(u8, Step); 19] = [
    (b's', Step::LoadSingle),
    (b'd', Step::LoadDouble),
    (b'e', Step::LoadExtended),
    (b'i', Step::LoadInteger),
    (b'+', Step::Add),
    (b'-', Step::Subtract),
    (b'*', Step::Multiply),
    (b'/', Step::Divide),
    (b'~', Step::Negate),
    (b'|', Step::Abs),
    (b'v', Step::Sqrt),
    (b'S', Step::StoreSingle),
    (b'D', Step::StoreDouble),
    (b'E', Step::StoreExtended),
    (b'R', Step::Round),
    (b'T', Step::Trunc),
    (b'?', Step::Compare),
    (b'C', Step::SetControl),
    (b'0', Step::ClearFaults),
];
const CONSTANT: u8 = b'#';

pub fn encode(steps: &[Step]) -> Data {
    let mut bytes = Vec::new();
    for step in steps {
        bytes.push(CODES.iter().find(|(_, coded)| coded == step).map_or(CONSTANT, |(code, _)| *code));
        if let Step::Constant { mantissa, top } = step {
            bytes.extend(mantissa.to_le_bytes().into_iter().chain(top.to_le_bytes()));
        }
    }
    Data::constant(bytes, 1)
}

/// `None` if the data is no formula.
pub fn decode(data: &Data) -> Option<Vec<Step>> {
    let (mut steps, mut rest) = (Vec::new(), &data.bytes[..]);
    while let Some(&first) = rest.split_off_first() {
        steps.push(if first == CONSTANT {
            let (mantissa, top) = rest.split_off(..10)?.split_first_chunk()?;
            Step::Constant { mantissa: u64::from_le_bytes(*mantissa), top: u16::from_le_bytes(*top.first_chunk()?) }
        } else {
            CODES.iter().find(|(code, _)| *code == first)?.1
        });
    }
    Some(steps)
}
