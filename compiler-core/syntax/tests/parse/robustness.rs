//! Any input gives items and diagnostics, within limits and on a small stack.

use kp_base::{Code, MemoryFiles};
use kp_syntax::ast::ItemKind;

use crate::host::{Parsed, parse, parse_among};

const SAMPLE: &str =
    "unit u; {$mode delphi} interface uses a.b; type C<T: class> = class(B) private f: array[0..1] of ^T;
    public procedure M(var a: T; b: T = 1); virtual; property P: T read f; end; R = record case B of 0: (x: T) end;
    const K: R = (x: 'a'#1^B); implementation {$if 1 < 2} procedure C<T>.M; label 1; var v: T; begin 1: try
    case v of 1..2: F(procedure begin end); else repeat v := [1] until v; end; except on E: T do raise; end end;
    {$endif} initialization for var i := 1 to 2 do if i then with a do inherited; end.";

fn codes(parsed: &Parsed) -> Vec<Code> {
    parsed.diagnostics.iter().map(|diagnostic| diagnostic.code).collect()
}

fn codes_on_small_stack(text: String) -> Option<Vec<Code>> {
    // Unoptimised frames are several times as large.
    let megabytes = if cfg!(debug_assertions) { 8 } else { 1 };
    std::thread::Builder::new().stack_size(megabytes << 20).spawn(|| codes(&parse(text))).ok()?.join().ok()
}

#[test]
fn every_prefix_and_every_deletion_gives_balanced_items() {
    assert_eq!(parse(SAMPLE).headlines(), "");
    for cut in 0..SAMPLE.len() {
        for gap in [1, 7, SAMPLE.len()] {
            let text = format!("{}{}", &SAMPLE[..cut], SAMPLE.get(cut + gap..).unwrap_or_default());
            let parsed = parse(&text);
            let count = |test: fn(&ItemKind) -> bool| parsed.items.iter().filter(|item| test(&item.kind)).count();
            let routines = count(|kind| matches!(kind, ItemKind::Routine { has_body: true, .. }));
            assert_eq!(routines, count(|kind| matches!(kind, ItemKind::Body(_))), "{text}");
            assert!(!codes(&parsed).contains(&Code::Internal), "{text}");
            assert!(gap < SAMPLE.len() || parsed.diagnostics.has_errors(), "{text}");
        }
    }
}

#[test]
fn deep_nesting_and_long_chains_meet_the_limit() {
    let shapes = [
        ("begin a := ", "("),
        ("begin a := ", "not "),
        ("begin a := 1", "+1"),
        ("begin a", ".b"),
        ("begin a", "(b"),
        ("begin ", "begin "),
        ("begin ", "if a then else "),
        ("", "procedure P; "),
        ("type T = ", "array of "),
        ("type T = ", "record a: "),
        ("type T = record ", "case T of 0: ("),
        ("{$mode delphi} type T = ", "A<"),
        ("{$mode delphi} type ", "T = class type "),
        ("{$mode delphi} begin ", "a := procedure begin "),
    ];
    for (head, unit) in shapes {
        assert_eq!(codes_on_small_stack(format!("{head}{}", unit.repeat(120_000))), Some(vec![Code::Limit]), "{unit}");
    }
}

#[test]
fn generous_nesting_is_within_the_limit() {
    let (nest, sum) = (format!("{}1{}", "(".repeat(200), ")".repeat(200)), "+1".repeat(90_000));
    let text = format!("begin a := {nest}; b := 1{sum}; {} end.", "if a then else ".repeat(900));
    assert_eq!(codes_on_small_stack(text), Some(vec![]));
}

#[test]
fn includes_and_macros_cannot_go_on_for_ever() {
    let files = MemoryFiles::new().with("a.inc", "{$I a.inc}");
    assert_eq!(codes(&parse_among(files, "{$I a.inc}")), [Code::Limit]);
    assert_eq!(codes(&parse("{$macro on} {$define a := a} begin a end.")), [Code::Limit]);
    assert_eq!(codes(&parse("{$macro on} {$define a := a + a} {$if a} {$endif} begin end.")), [Code::BadCondition]);
}
