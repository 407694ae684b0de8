//! Valid programs, and the trees that they give.

use expect_test::{Expect, expect};

use crate::host::parse;

fn check(text: &str, expected: Expect) {
    expected.assert_eq(&parse(text).outline());
}

#[test]
fn operators_bind_as_in_fpc() {
    check(
        "const a = -b ** 2 * c + d < e; f = not g and h or i << 1; j = k - l - m; n = -2.o; begin end.",
        expect![[r#"
            const a = {{{{- {b ** 2}} * c} + d} < e}
            const f = {{{not g} and h} or {i shl 1}}
            const j = {{k - l} - m}
            const n = {- 2}.o
            main []
        "#]],
    );
}

#[test]
fn iso_minus_covers_a_whole_term() {
    check(
        "{$mode iso} const a = -b mod c + d; begin end.",
        expect![[r#"
        const a = {{- {b mod c}} + d}
        main []
    "#]],
    );
}

#[test]
fn numbers() {
    check(
        "const a = [1..2, 1.5e3, 1., $FF, %101, &17, 18446744073709551616]; b = c(.1.); begin end.",
        expect![[r#"
        const a = [1..2, 1500.0, 1.0, 255, 5, 15, 18446744073709551616.0]
        const b = c[1]
        main []
    "#]],
    );
}

#[test]
fn strings_keep_bytes_and_codes_apart() {
    check(
        "const a = 'it''s'#13#$00E9^J; b = ^[; c = ^m'é'; d = p^ = ^'; begin end.",
        expect![[r#"
        const a = 'it\'s'#13#233w#10
        const b = #27
        const c = #13'\xc3\xa9'
        const d = {p^ = #103}
        main []
    "#]],
    );
}

#[test]
fn typed_constants() {
    check(
        "const a: T = ((x: 1; y: (2, 3);), (), (4), (1 + 2) * 3); begin end.",
        expect![[r#"
        const a: T = tuple(record(x: 1, y: tuple(2, 3)), tuple(), (4), {({1 + 2}) * 3})
        main []
    "#]],
    );
}

#[test]
fn simple_types() {
    check(
        "type A = Low(B)..C - 1; D = (E, F = 2); G = packed array[Byte, 0..1] of ^H;
         S = set of 'a'..'z'; T = string[3]; U = file of T; V = type AnsiString(1251); begin end.",
        expect![[r#"
            type A = Low(B)..{C - 1}
            type D = (E, F=2)
            type G = Packed [Byte, 0..1] ^H
            type S = set 'a'..'z'
            type T = string of 3
            type U = file T
            type V = AnsiString in code page 1251
            EndOfTypes
            main []
        "#]],
    );
}

#[test]
fn records_have_nested_variants() {
    check(
        "type R = record a, b: T; case k: B of 0, 1: (c: T; case B of 2: ()); 3: (d: T;) end; begin end.",
        expect![[r#"
            type R = Record() {var a, b: T, case B of 0, 1: (var c: T, case B of 2: ()), 3: (var d: T)}
            EndOfTypes
            main []
        "#]],
    );
}

#[test]
fn procedural_types_take_directives_after_a_semicolon() {
    check(
        "type P = procedure(a: T); cdecl; far = function: T of object;
         var v: procedure; stdcall = nil; register: T; begin end.",
        expect![[r#"
            type P = Plain Procedure (Value a: T) Cdecl
            type far = Method Function (): T
            EndOfTypes
            var v: Plain Procedure () StdCall = Nil
            var register: T
            main []
        "#]],
    );
}

#[test]
fn linkage_is_an_item_of_its_own() {
    check(
        "var a: T; cvar; external; b: T absolute a; public: T; begin end.",
        expect![[r#"
        var a: T
        cvar true, external true
        var b: T at a
        var public: T
        main []
    "#]],
    );
}

#[test]
fn routines_are_flat_and_balanced() {
    check(
        "procedure A; forward; procedure A; var v: T;
         function B(var c; const d: array of T): T; begin end; begin B end; begin end.",
        expect![[r#"
            Procedure A() FORWARD
            Procedure A() with body
            var v: T
            Function B(Var c, Const d: open T): T with body
            body []
            body [B]
            main []
        "#]],
    );
}

#[test]
fn units() {
    check(
        "unit a.b; interface uses c.d, e in 'e.pas'; procedure P;
         implementation procedure P; begin end; initialization P finalization end.",
        expect![[r#"
            Interface
            uses c.d, e in e.pas
            Procedure P()
            Implementation
            Procedure P() with body
            body []
            initialization [P]
            finalization []
        "#]],
    );
}

#[test]
fn else_goes_with_the_nearest_if() {
    check(
        "begin if a then if b then c else if d then else e;
         case f of 1..2: if g then h; else i; j end end.",
        expect![[r#"
            main [(if a then (if b then c else (if d then Empty else e))); (case f of 1..2: (if g then h) else [i; j])]
        "#]],
    );
}

#[test]
fn loops_labels_and_widths() {
    check(
        "label 1; begin 1: for a := 2 downto 1 do with b, c do repeat d += 1 until e;
         while f do for g in h do Write(i:1:2); goto 1 end.",
        expect![[r#"
            Labels([`1`])
            main [1: for a := 2 downto 1 do with b, c do repeat [d += 1] until e; while f do for g in h do Write(i:1:2); Goto(`1`)]
        "#]],
    );
}

#[test]
fn exceptions() {
    check(
        "{$mode objfpc} begin try try a finally b end
         except on e: T do raise; on U do ; else raise c at d end end.",
        expect![[r#"
            main [(try [try [a] finally [b]] except on T do raise, on U do Empty else [raise c at d])]
        "#]],
    );
}

#[test]
fn classes() {
    check(
        "{$mode objfpc} type A = class; B = class(C); A = class(B, I) strict private f: T; class var g: T;
         public type N = T; const K = 1; procedure I.M = Own; procedure Own; virtual; abstract;
         property P[i: T]: T read f.x write Put; default; end; begin end.",
        expect![[r#"
            type A = Forward(Class)
            type B = Class(C) {}
            type A = Class(B, I) {Visibility(StrictPrivate), var f: T, static g: T, Visibility(Public), type N = T, EndOfTypes, const K = 1, I.M = Own, Procedure Own() VIRTUAL ABSTRACT, property P read f.x write Put default}
            EndOfTypes
            main []
        "#]],
    );
}

#[test]
fn objfpc_generics() {
    check(
        "{$mode objfpc} type generic A<T: class; U> = array of specialize B<specialize C<T>>;
         generic function F<T>: T; begin u.specialize G<T>(1) end; begin end.",
        expect![[r#"
            type A<T, U> = dynamic B<C<T>>
            EndOfTypes
            Function F<T>(): T with body
            body [u.G<T>(1)]
            main []
        "#]],
    );
}

#[test]
fn delphi_generics_are_told_from_comparisons() {
    check(
        "{$mode delphi} type A<T>= array of B<C<T>>;
         procedure A<T>.M<U>; begin x := L<T, string>.Create; F<T>(a < b, c > d); y := a < b end; begin end.",
        expect![[r#"
            type A<T> = dynamic B<C<T>>
            EndOfTypes
            Procedure A<T>.M<U>() with body
            body [x := L<T, string>.Create; F<T>({a < b}, {c > d}); y := {a < b}]
            main []
        "#]],
    );
}

#[test]
fn operators() {
    check(
        "{$mode delphi} class operator R.Implicit(a: T): R; begin end;
         class operator R.Subtract(a, b: R): R; begin end; begin end.",
        expect![[r#"
            Operator(Implicit) R.Implicit(Value a: T): R with body
            body []
            Operator(Binary(Subtract)) R.Subtract(Value a, b: R): R with body
            body []
            main []
        "#]],
    );
}

#[test]
fn minus_with_one_parameter_is_negation() {
    check(
        "operator - (a: T) r: T; begin end; begin end.",
        expect![[r#"
        Operator(Negative) -(Value a: T): T with body
        body []
        main []
    "#]],
    );
}

#[test]
fn anonymous_routines_and_inline_variables() {
    check(
        "{$mode delphi} type F = reference to function: T;
         begin var a := function(b: T): T var c: T; procedure D; begin end; begin D end; for var e in g do end.",
        expect![[r#"
            type F = Reference Function (): T
            EndOfTypes
            main [var a := Function (Value b: T): T {var c: T, Procedure D() with body, body [], body [D]}; for var e in g do Empty]
        "#]],
    );
}

#[test]
fn macpas() {
    check(
        "{$mode macpas} function F(procedure p(a: T); ...): T; begin return a | b & c end; begin end.",
        expect![[r#"
            Function F(Value p: Nested Procedure (Value a: T)): T VARARGS with body
            body [return {a or {b and c}}]
            main []
        "#]],
    );
}

#[test]
fn words_are_reserved_by_mode() {
    check(
        "var try, class, &begin: T; begin try := 1 end.",
        expect![[r#"
        var try, class, begin: T
        main [try := 1]
    "#]],
    );
}

#[test]
fn a_dot_with_nothing_after_it_gives_a_member() {
    check(
        "begin a.; b end.",
        expect![[r#"
        (1,9) Error: expected a name after `.`
        main [a.; b]
    "#]],
    );
}

#[test]
fn text_after_the_end_and_pasted_spaces_are_ignored() {
    check(
        "begin\u{a0}a end. ' {",
        expect![[r#"
        main [a]
    "#]],
    );
}
