//! What each pass makes of the smallest function that needs it. `tests/ir` checks that optimised programs still run right.

use expect_test::{Expect, expect};
use kp_ir::{Program, Target};
use kp_opt::Level;

/// `@main` hands `@f` to the host, so nothing is known of its arguments.
const SUPPORT: &str = r#"
import @host(i64) "test" "host"
function @fail(code: i32) noreturn {
  call @host(0)
  unreachable
}
function @main() {
  call @host(@f)
  return
}
"#;

fn optimised(text: &str) -> Result<Program, String> {
    let mut program = kp_ir::parse(&format!("{SUPPORT}{text}"), Target::Wasm)?;
    kp_opt::optimise_program(&mut program, Level::O1);
    kp_ir::verify(&program).map(|()| program)
}

fn text_of(program: &Program, prefix: &str) -> String {
    let ids = program.function_ids().filter(|&id| program[id].name.split(' ').next() == Some(prefix));
    ids.map(|id| program.function_text(id)).collect()
}

fn check(text: &str, expected: Expect) {
    expected.assert_eq(&optimised(text).map_or_else(|error| error, |program| text_of(&program, "f")));
}

#[test]
fn arithmetic_that_ends_in_32_bits_is_done_in_32_bits() {
    check(
        "function @f(a: i32): i32 {
           wide: i64 = sext a
           product: i64 = mul wide, 8
           sum: i64 = add product, 3
           result: i32 = wrap sum
           return result
         }",
        expect![[r#"
            function @f(v0: i32): i32 {
              v2: i32 = shl v0, 3i32
              v3: i32 = add v2, 3i32
              return v3
            }
        "#]],
    );
}

#[test]
fn checks_that_cannot_fail_are_removed() {
    check(
        "function @f(p: i64): i32 {
           check_nil p
           byte: i32 = load u8 p, 0
           outside: i32 = ugt byte, 255i32
           check outside, 201
           check_nil p
           return byte
         }",
        expect![[r#"
            function @f(v0: i64): i32 {
              check_nil v0
              v2: i32 = load u8 v0, 0
              return v2
            }
        "#]],
    );
}

#[test]
fn a_copied_record_lives_in_registers() {
    check(
        "function @f(p: i64): f64 {
           slot $0 16 align 8
           copy $0, p, 16
           y: f64 = load f64 $0, 8
           return y
         }",
        expect![[r#"
            function @f(v0: i64): f64 {
              v1: f64 = load f64 v0, 8
              return v1
            }
        "#]],
    );
}

#[test]
fn a_loop_keeps_its_global_in_a_register_and_loads_what_is_fixed_once() {
    check(
        "data @total 8 align 8
         function @f(p: i64): i64 {
           jump loop
         loop:
           step: i64 = load i64 p, 0
           old: i64 = load i64 @total, 0
           new: i64 = add old, step
           store i64 @total, 0, new
           more: i32 = lt new, 100
           branch more, loop, done
         done:
           return new
         }",
        expect![[r#"
            function @f(v0: i64): i64 {
              v2: i64 = load i64 @total, 0
              v3: i64 = load i64 v0, 0
              jump b1(v2)
            b1(v4: i64):
              v5: i64 = add v3, v4
              store i64 @total, 0, v5
              v8: i32 = lt v5, 100
              branch v8, b1(v5), b2
            b2:
              return v5
            }
        "#]],
    );
}

#[test]
fn a_hook_that_is_never_set_takes_its_handler_with_it() {
    check(
        "data @hook 8 align 8
         function @f() {
           hook: i64 = load i64 @hook, 0
           set: i32 = ne hook, 0
           branch set, hooked, done
         hooked:
           call hook()
           try done, caught
         caught:
           call @host(1)
           throw
         done:
           return
         }",
        expect![[r#"
            function @f() {
              return
            }
        "#]],
    );
}

#[test]
fn the_only_virtual_method_is_inlined() {
    check(
        "const @table 8 align 8, 0: @answer key 1
         function @answer(): i64 {
           return 42
         }
         function @f(class: i64): i64 {
           call @host(@table)
           code: i64 = method class, 0 key 1
           result: i64 = call code()
           return result
         }",
        expect![[r#"
            function @f(v0: i64): i64 {
              call @host(@table)
              return 42
            }
        "#]],
    );
}

#[test]
fn an_outlined_loop_returns_now_and_then() -> Result<(), String> {
    let mut program = optimised(
        "entry @f
         function @f() user {
           jump loop(0)
         loop(i: i64):
           call @host(i)
           next: i64 = add i, 1
           more: i32 = lt next, 1000000
           branch more, loop(next), done
         done:
           call @host(next)
           return
         }",
    )?;
    kp_opt::outline_loops(&mut program);
    expect![[r#"
        function @f() user {
          slot $0 8 align 8
          jump b1(0, 256)
        b1(v2: i64, v3: i64):
          v6: i32 = call @f_loop(v2, v3, $0)
          switch v6, b2, 1 to 1: b3
        b2:
          v7: i64 = load i64 $0, 0
          v8: i64 = add v3, v3
          jump b1(v7, v8)
        b3:
          v9: i64 = load i64 $0, 0
          jump b4
        b4:
          call @host(v9)
          return
        }
        function @f_loop(v0: i64, v1: i64, v2: i64): i32 user noinline {
          jump b1(v0, v1)
        b1(v3: i64, v4: i64):
          call @host(v3)
          v8: i64 = add v3, 1
          v10: i32 = lt v8, 1000000
          branch v10, b3(v8), b2
        b2:
          store i64 v2, 0, v8
          return 1i32
        b3(v13: i64):
          v15: i64 = sub v4, 1
          v17: i32 = ne v15, 0
          branch v17, b1(v13, v15), b4
        b4:
          store i64 v2, 0, v13
          return 0i32
        }
    "#]]
    .assert_eq(&text_of(&program, "f"));
    kp_ir::verify(&program)
}
