//! The builder, the linker, the text form and the verifier, through their public faces.

use kp_ir::{Attributes, Binary, Builder, Signature, Target, Type};

const ROOTS: &str = "function @fail(code: i32) {\n unreachable\n}\n";

fn parse(text: &str, target: Target) -> Result<kp_ir::Program, String> {
    let program = kp_ir::parse(&format!("{ROOTS}{text}"), target)?;
    kp_ir::verify(&program).map(|()| program)
}

#[test]
fn a_handler_sees_the_value_that_a_variable_had_at_the_throw() -> Result<(), String> {
    let mut b = Builder::new("f", Signature::new([Type::I64], Type::I64), Attributes::default());
    let (count, handler) = (b.new_variable(Type::I64), b.new_block());
    b.set_handler(Some(handler));
    for _ in 0..2 {
        b.check_nil(b.param(0));
        let old = b.get(count);
        let new = b.binary_imm(Binary::Add, old, 1);
        b.set(count, new);
    }
    b.fall_into(handler);
    let result = b.get(count);
    b.ret(Some(result));
    let mut function = b.finish();
    function.compact();
    let expected = "function @f(v0: i64): i64 {\n  check_nil v0\n  try b1, b3(0)\nb1:\n  v4: i64 = add 0, 1\n  check_nil v0\n  \
                    try b2, b3(v4)\nb2:\n  v6: i64 = add v4, 1\n  jump b3(v6)\nb3(v7: i64):\n  return v7\n}\n";
    assert_eq!(function.to_string(), expected);
    kp_ir::verify_function(&function)
}

#[test]
fn the_other_platform_is_not_linked() {
    let text = "function @main() {\n wasm: i64 = is_wasm()\n test: i32 = ne wasm, 0\n branch test, done, native\n\
                native:\n call @missing()\n jump done\ndone:\n return\n}";
    assert!(parse(text, Target::Wasm).is_ok());
    assert!(parse(text, Target::Native).is_err_and(|error| error.starts_with("@missing")));
}

#[test]
fn printed_text_reads_back_the_same() -> Result<(), String> {
    let text = "const @d 16 align 8 \"a\\00\\22\", 8: @d+1\nfunction @main() user {\n slot $0 8 align 8\n line 3 \"a b.pas\"\n\
                x: i64 = load u8 @d-1, 2\n store f64 $0+4, 0, -1.5f64\n switch x, end(1i32), -3 to 5: end(2i32)\n\
                end(y: i32):\n check y, 201\n return\n}";
    let printed = parse(text, Target::Wasm)?.to_string();
    assert_eq!(kp_ir::parse(&printed, Target::Wasm)?.to_string(), printed);
    assert!(printed.contains("line 3 \"a b.pas\"") && printed.contains("store f64 $0+4, 0, -1.5f64"));
    Ok(())
}

#[test]
fn faults_are_reported() {
    let error = |body: &str| {
        parse(&format!("function @main() {{\n{body}\n return\n}}"), Target::Wasm).err().unwrap_or_default()
    };
    assert_eq!(error("leap"), "line 5: unknown instruction `leap`");
    assert_eq!(error("check_nil x"), "line 7: `x` is not defined");
    assert!(error("x: i64 = add 1, 2i32").contains("is ill typed"));
    assert!(error("branch 1i32, a, b\na:\n x: i64 = neg 1\n jump b\nb:\n check_nil x").contains("is not available"));
}
