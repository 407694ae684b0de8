//! Conditionals, includes, macros and switches.

use expect_test::{Expect, expect};
use kp_base::MemoryFiles;
use kp_syntax::{Switch, Switches};

use crate::host::{parse, parse_among};

fn check(text: &str, expected: Expect) {
    expected.assert_eq(&parse(text).outline());
}

#[test]
fn one_branch_is_taken() {
    check(
        "begin {$ifdef no} {$ifdef fpc} a {$else} b {$endif} '{$else}' {$elseif 1 = 2} c
         {$elseif defined(KILOPASCAL) and not defined(WINDOWS)} d {$else} e {$ifend} end.",
        expect![[r#"
            main [d]
        "#]],
    );
}

#[test]
fn a_condition_sees_the_declaration_just_before_it() {
    check(
        "const A = 2; {$if A * 2 = 4} type T = U; {$endif} {$if declared(T)} var V: T; {$endif}
         begin {$if declared(V) and (SizeOf(Pointer) < High(Byte))} yes {$endif} end.",
        expect![[r#"
            const A = 2
            type T = U
            EndOfTypes
            var V: T
            main [yes]
        "#]],
    );
}

#[test]
fn conditions_stop_early() {
    check(
        "begin {$if defined(N) and (N > 1)} a {$elseif (FPC_FULLVERSION >= 30200) or (N > 1)} b {$endif} end.",
        expect![[r#"
            main [b]
        "#]],
    );
}

#[test]
fn macros() {
    check(
        "{$macro on} {$define Twice := Once; Once} {$define Once := a} begin Twice; b := FPC_VERSION end.",
        expect![[r#"
            main [a; a; b := 3]
        "#]],
    );
}

#[test]
fn macpas_conditionals() {
    check(
        "{$mode macpas} {$setc N := 1 + 1} begin {$ifc undefined M and (N = 2)} a {$elsec} b {$endc} end.",
        expect![[r#"
            main [a]
        "#]],
    );
}

#[test]
fn information() {
    check(
        "procedure P; begin a({$I %LINE%}, {$I %CURRENTROUTINE%}, {$I %FILE%}, {$I %DATE%}) end; begin end.",
        expect![[r#"
            Procedure P() with body
            body [a('1', 'P', 'main.pas', '1970/01/01')]
            main []
        "#]],
    );
}

#[test]
fn comments_nest_by_mode() {
    check(
        "{ { } } {$mode tp} { { } begin (* { *) end.",
        expect![[r#"
        main []
    "#]],
    );
}

#[test]
fn a_conditional_may_close_after_the_end() {
    check(
        "{$ifdef fpc} begin end. {$else} begin a end. {$endif}",
        expect![[r#"
        main []
    "#]],
    );
}

#[test]
fn faulty_directives() {
    check(
        "{$if N} {$endif} {$else} {$pop} {$nonsense} {$packenum 3} {$warning Mind}
         var a: T; {$mode delphi} {$ifdef fpc} begin end.",
        expect![[r#"
            (1,1) Error: expected a Boolean in the condition, found the string or unknown name `N`
            (1,18) Error: this `{$else}` has no `{$if}` or `{$ifdef}` before it
            (1,26) Error: `{$pop}` needs a `{$push}` before it
            (1,33) Warning: this `{$nonsense}` is ignored: there is no such directive
            (1,45) Error: `{$packenum}` needs one of 1, 2, 4, default, normal
            (1,59) Warning: Mind
            (2,20) Warning: this `{$mode}` is ignored: it must come before `uses` and all declarations
            (2,35) Error: this conditional has no `{$endif}`
            var a: T
            main []
        "#]],
    );
}

#[test]
fn includes_are_found_in_any_case_from_the_including_file() {
    let files = MemoryFiles::new().with("Inc/A.inc", "a; {$I b}").with("Inc/B.INC", "b;");
    assert_eq!(parse_among(files, r"begin {$I inc\a.inc} c end.").outline(), "main [a; b; c]\n");
}

#[test]
fn nodes_carry_the_switches_in_force() {
    let parsed = parse("var a: T; {$push} {$R+,I-} {$packrecords 2} b: T; {$pop} c: T; begin end.");
    let summary = |it: Switches| (it.has(Switch::RANGE_CHECKS), it.has(Switch::IO_CHECKS), it.pack_records);
    let switches: Vec<_> = parsed.items[..3].iter().map(|item| summary(item.switches)).collect();
    assert_eq!(switches, [(false, true, 0), (true, false, 2), (false, true, 0)]);
}

#[test]
fn a_byte_order_mark_sets_the_code_page() {
    assert_eq!(parse("\u{feff}begin end.").items[0].switches.code_page, kp_base::MARKED_UTF8);
}
