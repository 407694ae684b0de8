//! Copying and filling memory.
//!
//! A short area is covered by two moves, one from each end, which may overlap. Neither routine touches the stack,
//! so a fault in one looks to the signal handler like a call from its caller.

use super::assembler::Reg::*;
use super::assembler::{Alu, Assembler, When, Width, Xmm, at, at_sum};

/// From this size on, the processor's string instructions are quicker than a loop.
const STRING_THRESHOLD: i32 = 1024;

/// `rdx` bytes from `rsi` to `rdi`. Whatever a store could overwrite has been loaded before it.
pub fn copy(a: &mut Assembler) {
    let [over_15, over_32, over_64] = a.labels();
    a.branch(Rdx, When::Above, 15, over_15);
    short(a, |a, width| {
        let last = -(width as i32);
        a.load(width, Rax, at(Rsi, 0));
        a.load(width, Rcx, at_sum(Rsi, Rdx, last));
        a.store(width, at(Rdi, 0), Rax);
        a.store(width, at_sum(Rdi, Rdx, last), Rcx);
    });

    a.bind(over_15);
    a.load_vector(Xmm(0), at(Rsi, 0));
    a.load_vector(Xmm(1), at_sum(Rsi, Rdx, -16));
    a.branch(Rdx, When::Above, 32, over_32);
    let store_ends = a.here();
    a.store_vector(at(Rdi, 0), Xmm(0));
    a.store_vector(at_sum(Rdi, Rdx, -16), Xmm(1));
    a.ret();

    a.bind(over_32);
    a.load_vector(Xmm(2), at(Rsi, 16));
    a.load_vector(Xmm(3), at_sum(Rsi, Rdx, -32));
    a.branch(Rdx, When::Above, 64, over_64);
    let store_wide_ends = a.here();
    a.store_vector(at(Rdi, 16), Xmm(2));
    a.store_vector(at_sum(Rdi, Rdx, -32), Xmm(3));
    a.jump(store_ends);

    // The loops copy what lies between the first and the last 32 bytes.
    a.bind(over_64);
    let [forwards, backwards] = a.labels();
    a.mov(Rax, Rdi);
    a.alu(Alu::Sub, Rax, Rsi);
    a.alu(Alu::Cmp, Rax, Rdx);
    a.jump_if(When::Below, backwards);
    a.branch(Rdx, When::Below, STRING_THRESHOLD, forwards);
    // `rep movsb` crawls when the source starts just after the destination.
    a.branch(Rax, When::AboveOrEqual, -64, forwards);
    a.mov(Rcx, Rdx);
    a.rep_movsb();
    a.ret();

    a.bind(forwards);
    a.set(Rcx, 32);
    a.lea(Rax, at(Rdx, -32));
    let next = a.here();
    copy_32_bytes(a);
    a.alu_with(Alu::Add, Rcx, 32);
    a.alu(Alu::Cmp, Rcx, Rax);
    a.jump_if(When::Below, next);
    a.jump(store_wide_ends);

    a.bind(backwards);
    a.lea(Rcx, at(Rdx, -64));
    let next = a.here();
    copy_32_bytes(a);
    a.alu_with(Alu::Sub, Rcx, 32);
    a.jump_if(When::Above, next);
    a.jump(store_wide_ends);
}

/// At the offset `rcx`.
fn copy_32_bytes(a: &mut Assembler) {
    a.load_vector(Xmm(4), at_sum(Rsi, Rcx, 0));
    a.load_vector(Xmm(5), at_sum(Rsi, Rcx, 16));
    a.store_vector(at_sum(Rdi, Rcx, 0), Xmm(4));
    a.store_vector(at_sum(Rdi, Rcx, 16), Xmm(5));
}

/// `rdx` copies of the byte `sil` at `rdi`.
pub fn fill(a: &mut Assembler) {
    let [over_15, last, long] = a.labels();
    a.load(Width::Byte, Rax, Rsi.into());
    a.set_wide(Rcx, 0x0101_0101_0101_0101);
    a.multiply(Rax, Rcx);
    a.branch(Rdx, When::Above, 15, over_15);
    short(a, |a, width| {
        a.store(width, at(Rdi, 0), Rax);
        a.store(width, at_sum(Rdi, Rdx, -(width as i32)), Rax);
    });

    a.bind(over_15);
    a.branch(Rdx, When::AboveOrEqual, STRING_THRESHOLD, long);
    a.broadcast(Xmm(0), Rax);
    a.store_vector(at(Rdi, 0), Xmm(0));
    a.store_vector(at_sum(Rdi, Rdx, -16), Xmm(0));
    a.alu_with(Alu::Sub, Rdx, 32);
    a.jump_if(When::BelowOrEqual, last);
    let next = a.here();
    a.store_vector(at_sum(Rdi, Rdx, 0), Xmm(0));
    a.store_vector(at_sum(Rdi, Rdx, 16), Xmm(0));
    a.alu_with(Alu::Sub, Rdx, 32);
    a.jump_if(When::Above, next);
    a.store_vector(at(Rdi, 16), Xmm(0));
    a.bind(last);
    a.ret();

    a.bind(long);
    a.mov(Rcx, Rdx);
    a.rep_stosb();
    a.ret();
}

/// For a size below 16 in `rdx`: does `both_ends` with the widest move that fits, and returns.
fn short(a: &mut Assembler, both_ends: impl Fn(&mut Assembler, Width)) {
    for width in [Width::Quad, Width::Long, Width::Word, Width::Byte] {
        let [narrower] = a.labels();
        a.branch(Rdx, When::Below, width as i32, narrower);
        both_ends(a, width);
        a.ret();
        a.bind(narrower);
    }
    a.ret();
}
