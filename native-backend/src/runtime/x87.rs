//! Makes the code of a [formula](kp_ir::formula): a routine that takes its pad in `rdi`, and changes no register
//! but the x87's and the flags.

use kp_ir::formula::{CELL, STATUS, Step};

const RET: u8 = 0xC3;
/// The number of `rdi`, and what stands for `rip` in its place.
const PAD: u8 = 7;
const NEXT_INSTRUCTION: u8 = 5;

/// An opcode, and the digit that extends it.
type Opcode = (u8, u8);

const FLD_EXTENDED: Opcode = (0xDB, 5);

/// An instruction whose operand is at `offset` in the pad.
fn on_pad(code: &mut Vec<u8>, (opcode, digit): Opcode, offset: i32) {
    let (mode, length) = if i8::try_from(offset).is_ok() { (1, 1) } else { (2, 4) };
    code.extend([opcode, mode << 6 | digit << 3 | PAD]);
    code.extend(&offset.to_le_bytes()[..length]);
}

fn compare(code: &mut Vec<u8>) {
    // `fxch`, `fcomip st, st(1)`, `fstp st`
    code.extend([0xD9, 0xC9, 0xDF, 0xF1, 0xDD, 0xD8]);
    // `push rax`, `sete al`, `adc al, al`, `mov [rdi], al`, `pop rax`: the zero flag and the carry make the number.
    code.extend([0x50, 0x0F, 0x94, 0xC0, 0x10, 0xC0, 0x88, PAD, 0x58]);
}

pub fn assemble(steps: &[Step]) -> Vec<u8> {
    let (mut code, mut cell) = (Vec::new(), 0);
    // Each with the end of the instruction that loads it.
    let mut constants = Vec::new();
    for &step in steps {
        let mut load = |opcode| {
            cell += CELL;
            on_pad(&mut code, opcode, cell);
        };
        match step {
            Step::LoadSingle => load((0xD9, 0)),
            Step::LoadDouble => load((0xDD, 0)),
            Step::LoadExtended => load(FLD_EXTENDED),
            Step::LoadInteger => load((0xDF, 5)),
            Step::SetControl => load((0xD9, 5)),
            Step::Constant { mantissa, top } => {
                code.extend([FLD_EXTENDED.0, FLD_EXTENDED.1 << 3 | NEXT_INSTRUCTION, 0, 0, 0, 0]);
                constants.push((code.len(), mantissa, top));
            }
            Step::Add => code.extend([0xDE, 0xC1]),
            Step::Subtract => code.extend([0xDE, 0xE9]),
            Step::Multiply => code.extend([0xDE, 0xC9]),
            Step::Divide => code.extend([0xDE, 0xF9]),
            Step::Negate => code.extend([0xD9, 0xE0]),
            Step::Abs => code.extend([0xD9, 0xE1]),
            Step::Sqrt => code.extend([0xD9, 0xFA]),
            Step::StoreSingle => on_pad(&mut code, (0xD9, 3), 0),
            Step::StoreDouble => on_pad(&mut code, (0xDD, 3), 0),
            Step::StoreExtended => on_pad(&mut code, (0xDB, 7), 0),
            Step::Round => on_pad(&mut code, (0xDF, 7), 0),
            Step::Trunc => on_pad(&mut code, (0xDD, 1), 0),
            Step::Compare => compare(&mut code),
            Step::ClearFaults => code.extend([0xDB, 0xE2]),
        }
    }
    // `fnstsw`
    on_pad(&mut code, (0xDD, 7), STATUS);
    code.push(RET);
    for (end, mantissa, top) in constants {
        code.resize(code.len().next_multiple_of(CELL as usize), 0);
        let distance = (code.len() - end) as u32;
        code[end - 4..end].copy_from_slice(&distance.to_le_bytes());
        code.extend(mantissa.to_le_bytes().into_iter().chain(top.to_le_bytes()));
    }
    code
}
