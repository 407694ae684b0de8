//! What a module asks of its host. `tests/ir` runs modules.

use kp_ir::{Program, Target};
use kp_wasm::{Error, Options, Stack};

fn program(data_size: u64) -> Result<Program, String> {
    let text = format!(
        "data @d {data_size} align 8\nfunction @fail(code: i32) {{\n unreachable\n}}\n\
         function @main() user {{\n line 7 \"a.pas\"\n store u8 @d, 0, 77i32\n call @main()\n return\n}}"
    );
    kp_ir::parse(&text, Target::Wasm)
}

#[test]
fn only_a_segmented_stack_needs_an_import_of_ours() -> Result<(), Box<dyn std::error::Error>> {
    for stack in [Stack::Deep, Stack::Shallow, Stack::Segmented] {
        let module = kp_wasm::emit(&program(8)?, &Options { stack, ..Options::default() })?;
        assert_eq!(module.windows(11).any(|bytes| bytes == b"fresh_stack"), stack == Stack::Segmented);
    }
    Ok(())
}

#[test]
fn data_beyond_the_memory_is_an_error() -> Result<(), String> {
    let options = Options { max_memory: Some(1 << 30), ..Options::default() };
    assert_eq!(kp_wasm::emit(&program(1 << 30)?, &options), Err(Error::TooMuchData { limit: 1 << 30 }));
    Ok(())
}

#[test]
fn a_line_points_at_its_first_instruction() -> Result<(), Box<dyn std::error::Error>> {
    const I32_CONST: u8 = 0x41;
    let (module, lines) = kp_wasm::emit_with_lines(&program(8)?, &Options::default())?;
    let line = lines.iter().find(|line| line.position.is_some_and(|position| position.line == 7)).ok_or("no line 7")?;
    assert!(matches!(module[line.offset as usize..], [I32_CONST, _, _, I32_CONST, 0xCD, 0x00, ..]));
    Ok(())
}
