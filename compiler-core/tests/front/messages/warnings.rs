//! Warnings and notes, and the programs that must have none.

use expect_test::expect;

use super::check;

#[test]
fn deprecated() {
    check(
        "procedure Old; deprecated 'use New'; begin end; begin Old end.",
        expect![[r#"
            main.pas(1,55) Warning: `Old` is deprecated [E0300]
              1 | procedure Old; deprecated 'use New'; begin end; begin Old end.
                |                                                       ^^^
                = hint: use New
        "#]],
    );
}

#[test]
fn abstract_instance() {
    check(
        "{$mode objfpc}
         type C = class procedure P; virtual; abstract; end; begin C.Create end.",
        expect![[r#"
            main.pas(2,61) Warning: `C` is created with `P` still abstract [E0305]
              2 | type C = class procedure P; virtual; abstract; end; begin C.Create end.
                |                                                             ^^^^^^
        "#]],
    );
}

#[test]
fn hidden_virtual() {
    check(
        "{$mode objfpc}
         type C = class destructor Destroy; end; destructor C.Destroy; begin end; begin end.",
        expect![[r#"
            main.pas(2,27) Warning: `Destroy` hides the virtual `TObject.Destroy` [E0306]
              2 | type C = class destructor Destroy; end; destructor C.Destroy; begin end; begin end.
                |                           ^^^^^^^
                = hint: add `override`, or `reintroduce` if that is meant
        "#]],
    );
}

#[test]
fn uninitialised_variable_is_reported_once() {
    check(
        "procedure P; var N: Integer;
         begin WriteLn(N); WriteLn(N) end; begin end.",
        expect![[r#"
            main.pas(2,15) Warning: `N` is read before it has a value [E0301]
              2 | begin WriteLn(N); WriteLn(N) end; begin end.
                |               ^
                = hint: a local variable starts with whatever was in memory: assign to it first
        "#]],
    );
}

#[test]
fn sum_that_never_starts() {
    check(
        "procedure P; var I, Sum: Integer;
         begin for I := 1 to 3 do if Odd(I) then Sum := Sum + I end; begin end.",
        expect![[r#"
            main.pas(2,48) Warning: `Sum` is read before it has a value [E0301]
              2 | begin for I := 1 to 3 do if Odd(I) then Sum := Sum + I end; begin end.
                |                                                ^^^
                = hint: a local variable starts with whatever was in memory: assign to it first
        "#]],
    );
    check(
        "procedure P; var N: Integer;
         begin Inc(N) end; begin end.",
        expect![[r#"
            main.pas(2,11) Warning: `N` is read before it has a value [E0301]
              2 | begin Inc(N) end; begin end.
                |           ^
                = hint: a local variable starts with whatever was in memory: assign to it first
        "#]],
    );
}

#[test]
fn maximum_that_never_starts() {
    check(
        "procedure P; var I, Max: Integer;
         begin for I := 1 to 3 do if I > Max then Max := I end; begin end.",
        expect![[r#"
            main.pas(2,33) Warning: `Max` is read before it has a value [E0301]
              2 | begin for I := 1 to 3 do if I > Max then Max := I end; begin end.
                |                                 ^^^
                = hint: a local variable starts with whatever was in memory: assign to it first
        "#]],
    );
}

#[test]
fn object_that_is_never_created() {
    check(
        "procedure P; var O: TObject;
         begin O.Create end; begin end.",
        expect![[r#"
            main.pas(2,7) Warning: `O` is read before it has a value [E0301]
              2 | begin O.Create end; begin end.
                |       ^
                = hint: create the object first: `O := TObject.Create`
        "#]],
    );
}

#[test]
fn out_parameter_that_is_read() {
    check(
        "{$mode objfpc} procedure P(out N: Byte); begin Inc(N) end; begin end.",
        expect![[r#"
            main.pas(1,52) Warning: `N` is read before it has a value [E0301]
              1 | {$mode objfpc} procedure P(out N: Byte); begin Inc(N) end; begin end.
                |                                                    ^
                = hint: an `out` parameter brings no value in: `var` does
        "#]],
    );
}

#[test]
fn value_from_an_earlier_round_is_fine() {
    check(
        "procedure P; var I, Last: Integer;
         begin for I := 1 to 3 do begin if I > 1 then WriteLn(Last); Last := I end end; begin end.",
        expect![[""]],
    );
    check(
        "{$goto on} procedure P(B: Boolean); label L; var N: Byte;
         begin L: if B then WriteLn(N); N := 1; B := True; goto L end; begin end.",
        expect![[""]],
    );
}

#[test]
fn every_way_to_store_counts() {
    check(
        "procedure P; var A, B, C: Integer; R: record X: Byte end; S: string; V: array[0..1] of Byte;
         begin ReadLn(A); FillChar(B, 2, 0); PInteger(@C)^ := 1; with R do X := 1; Str(1, S); V[0] := 1;
         WriteLn(A, B, C, R.X, S, V[0]) end; begin end.",
        expect![[""]],
    );
    check(
        "procedure P; var A: Byte; B: Char absolute A; C: Byte = 1; N: Byte;
         procedure Fill; begin N := 1 end;
         begin B := #1; Fill; WriteLn(A, C, N) end; begin end.",
        expect![[""]],
    );
}

#[test]
fn globals_and_managed_variables_start_empty() {
    check("var G: Integer; procedure P; var S: AnsiString; begin WriteLn(G, S) end; begin end.", expect![[""]]);
}

#[test]
fn unused_variable() {
    check(
        "var Spare, Sized: Integer; begin WriteLn(SizeOf(Sized)) end.",
        expect![[r#"
            main.pas(1,5) Note: the variable `Spare` is never used [E0302]
              1 | var Spare, Sized: Integer; begin WriteLn(SizeOf(Sized)) end.
                |     ^^^^^
        "#]],
    );
}

#[test]
fn variables_of_an_interface_are_for_others() {
    check("unit Main; interface var N: Byte; implementation end.", expect![[""]]);
}

#[test]
fn unset_result() {
    check(
        "function F(N: Byte): Byte; begin WriteLn(N) end; begin end.",
        expect![[r#"
            main.pas(1,10) Warning: the function `F` never sets its result [E0303]
              1 | function F(N: Byte): Byte; begin WriteLn(N) end; begin end.
                |          ^
                = hint: assign to it with `F := ...`
        "#]],
    );
}

#[test]
fn results_set_in_other_ways_or_never_needed() {
    check(
        "{$mode objfpc}
         function A: Byte; begin Exit(1) end;
         function B: Byte; begin ReadLn(Result) end;
         function C: Byte; begin raise TObject.Create end;
         function D: Byte; procedure Fill; begin D := 1 end; begin Fill end;
         begin end.",
        expect![[""]],
    );
}

#[test]
fn unreachable_code_is_reported_once() {
    check(
        "begin Halt;
         WriteLn(1); WriteLn(2) end.",
        expect![[r#"
            main.pas(2,1) Note: this statement can never run [E0304]
              2 | WriteLn(1); WriteLn(2) end.
                | ^^^^^^^^^^
              1 | begin Halt;
                |       ---- nothing runs after this
        "#]],
    );
    check(
        "begin while True do begin if Eof then Break else Continue;
         WriteLn end end.",
        expect![[r#"
            main.pas(2,1) Note: this statement can never run [E0304]
              2 | WriteLn end end.
                | ^^^^^^^
              1 | begin while True do begin if Eof then Break else Continue;
                |                           ------------------------------- nothing runs after this
        "#]],
    );
}

#[test]
fn constant_conditions_and_labels_keep_code_reachable() {
    check(
        "{$goto on} const Debug = True; label L;
         begin if Debug then Exit; goto L; L: WriteLn end.",
        expect![[""]],
    );
    check(
        "procedure P; var N: Byte;
         begin if False then WriteLn(N) end; begin end.",
        expect![[""]],
    );
}

#[test]
fn directives_turn_warnings_off() {
    check("{$warnings off} function F: Byte; begin end; begin end.", expect![[""]]);
    check("{$hints off} var N: Byte; begin end.", expect![[""]]);
    check(
        "{$push} {$notes off} var A: Byte; {$pop} B: Byte; begin end.",
        expect![[r#"
            main.pas(1,42) Note: the variable `B` is never used [E0302]
              1 | {$push} {$notes off} var A: Byte; {$pop} B: Byte; begin end.
                |                                          ^
        "#]],
    );
    check(
        "procedure P; var A, B: Byte;
         begin {$warn 5036 off} WriteLn(A); {$warn E0301 on} WriteLn(B) end; begin end.",
        expect![[r#"
            main.pas(2,61) Warning: `B` is read before it has a value [E0301]
              2 | begin {$warn 5036 off} WriteLn(A); {$warn E0301 on} WriteLn(B) end; begin end.
                |                                                             ^
                = hint: a local variable starts with whatever was in memory: assign to it first
        "#]],
    );
}

#[test]
fn errors_silence_the_warnings_they_could_cause() {
    check(
        "procedure P; var N: Byte;
         begin Raed(N); WriteLn(N) end; begin end.",
        expect![[r#"
            main.pas(2,7) Error: unknown name `Raed` [E0200]
              2 | begin Raed(N); WriteLn(N) end; begin end.
                |       ^^^^ did you mean `Read`?
            fix: Change to `Read` -> begin Read(N); WriteLn(N) end; begin end.
        "#]],
    );
}

#[test]
fn every_caution_is_passed_on() {
    check(
        "const A = 1 platform; B = 2 experimental;
         begin WriteLn(A, B) end.",
        expect![[r#"
            main.pas(2,15) Warning: `A` is marked as being for one platform [E0307]
              2 | begin WriteLn(A, B) end.
                |               ^
            main.pas(2,18) Warning: `B` is marked as experimental [E0308]
              2 | begin WriteLn(A, B) end.
                |                  ^
        "#]],
    );
}

#[test]
fn what_has_no_effect_is_pointed_out() {
    check(
        "{$define Two := 2}
         var B: Byte = 0;
         begin if (B in [5..1]) or (B > 255) then end.",
        expect![[r#"
            main.pas(1,1) Warning: the symbol gets no value, as macros are off [E0310]
              1 | {$define Two := 2}
                | ^^^^^^^^^^^^^^^^^^
                = hint: put `{$macro on}` above
            main.pas(3,17) Warning: this range goes downwards, so it holds nothing [E0310]
              3 | begin if (B in [5..1]) or (B > 255) then end.
                |                 ^
            main.pas(3,28) Warning: this is never true, for any `Byte` [E0309]
              3 | begin if (B in [5..1]) or (B > 255) then end.
                |                            ^^^^^^^
        "#]],
    );
}
