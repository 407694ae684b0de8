//! Mistakes in names, expressions and statements.

use expect_test::expect;

use super::check;

#[test]
fn misspelt_name() {
    check(
        "var Total: Integer;
         begin WriteLn(Totl); WriteLn(Totl) end.",
        expect![[r#"
            main.pas(2,15) Error: unknown name `Totl` [E0200]
              2 | begin WriteLn(Totl); WriteLn(Totl) end.
                |               ^^^^ did you mean `Total`, declared on line 1?
            fix: Change to `Total` -> begin WriteLn(Total); WriteLn(Totl) end.
        "#]],
    );
}

#[test]
fn name_from_another_unit() {
    check(
        "begin WriteLn(IntToStr(1)) end.",
        expect![[r#"
            main.pas(1,15) Error: unknown name `IntToStr` [E0200]
              1 | begin WriteLn(IntToStr(1)) end.
                |               ^^^^^^^^ the unit `SysUtils` declares it: add `SysUtils` to `uses`
            fix: Add `SysUtils` to `uses` -> uses SysUtils;
        "#]],
    );
    check(
        "uses Math; begin ClrScr end.",
        expect![[r#"
            main.pas(1,18) Error: unknown name `ClrScr` [E0200]
              1 | uses Math; begin ClrScr end.
                |                  ^^^^^^ the unit `Crt` declares it: add `Crt` to `uses`
            fix: Add `Crt` to `uses` -> uses Math, Crt; begin ClrScr end.
        "#]],
    );
}

#[test]
fn undeclared_variable() {
    check(
        "begin for Index := 1 to 3 do WriteLn(Index) end.",
        expect![[r#"
            main.pas(1,11) Error: unknown name `Index` [E0200]
              1 | begin for Index := 1 to 3 do WriteLn(Index) end.
                |           ^^^^^
                = hint: a name must be declared before it is used; a variable goes under `var`, above `begin`
        "#]],
    );
}

#[test]
fn routine_declared_further_down() {
    check(
        "procedure First; begin Second end;
         procedure Second; begin end;
         begin end.",
        expect![[r#"
            main.pas(1,24) Error: unknown name `Second` [E0200]
              1 | procedure First; begin Second end;
                |                        ^^^^^^
              2 | procedure Second; begin end;
                |           ------ it is declared further down
                = hint: move `Second` up, or announce it above with a copy of its header and `forward;`
        "#]],
    );
}

#[test]
fn variable_declared_further_down() {
    check(
        "procedure Show; begin WriteLn(Score) end;
         var Score: Integer;
         begin end.",
        expect![[r#"
            main.pas(1,31) Error: unknown name `Score` [E0200]
              1 | procedure Show; begin WriteLn(Score) end;
                |                               ^^^^^
              2 | var Score: Integer;
                |     ----- it is declared further down
                = hint: a name is known only below its declaration, and a routine's own names only inside it
        "#]],
    );
}

#[test]
fn unknown_type_has_no_follow_on_errors() {
    check(
        "var A, B: Interger;
         begin A := B + 1 end.",
        expect![[r#"
            main.pas(1,11) Error: unknown name `Interger` [E0200]
              1 | var A, B: Interger;
                |           ^^^^^^^^ did you mean `Integer`?
            fix: Change to `Integer` -> var A, B: Integer;
        "#]],
    );
}

#[test]
fn an_undeclared_mark_is_not_the_heap_procedure() {
    check(
        "begin Mark := 5; WriteLn(Mark) end.",
        expect![[r#"
            main.pas(1,7) Error: unknown name `Mark` [E0200]
              1 | begin Mark := 5; WriteLn(Mark) end.
                |       ^^^^
                = hint: a name must be declared before it is used; a variable goes under `var`, above `begin`
        "#]],
    );
}

#[test]
fn misspelt_unit() {
    check(
        "uses SysUtil; begin WriteLn(IntToStr(1)) end.",
        expect![[r#"
            main.pas(1,6) Error: cannot find the unit `SysUtil` [E0004]
              1 | uses SysUtil; begin WriteLn(IntToStr(1)) end.
                |      ^^^^^^^ did you mean `SysUtils`?
            fix: Change to `SysUtils` -> uses SysUtils; begin WriteLn(IntToStr(1)) end.
        "#]],
    );
}

#[test]
fn unit_that_uses_itself() {
    check(
        "unit Main; interface uses Main; implementation end.",
        expect![[r#"
            main.pas(1,27) Error: the interface of `Main` needs itself [E0208]
              1 | unit Main; interface uses Main; implementation end.
                |                           ^^^^
                = hint: move one unit of the circle to a `uses` clause after `implementation`
        "#]],
    );
}

#[test]
fn unknown_member() {
    check(
        "var R: record Name: string end;
         begin R.Nmae := 1 end.",
        expect![[r#"
            main.pas(2,9) Error: this record has no field `Nmae` [E0201]
              2 | begin R.Nmae := 1 end.
                |         ^^^^ did you mean `Name`, declared on line 1?
            fix: Change to `Name` -> begin R.Name := 1 end.
        "#]],
    );
    check(
        "type R = record X: Integer end; var P: ^R;
         begin P.X := 1 end.",
        expect![[r#"
            main.pas(2,9) Error: `^R` has no member `X` [E0201]
              2 | begin P.X := 1 end.
                |         ^ this is a pointer: write `^.` to reach what it points to
            fix: Add `^` -> begin P^.X := 1 end.
        "#]],
    );
}

#[test]
fn duplicate_name() {
    check(
        "var N: Integer;
         n: Real; begin end.",
        expect![[r#"
            main.pas(2,1) Error: `n` is already declared [E0202]
              2 | n: Real; begin end.
                | ^ Pascal ignores letter case, so this is `N`
              1 | var N: Integer;
                |     - first declared here
        "#]],
    );
    check(
        "program Sum; var Sum: Integer; begin end.",
        expect![[r#"
            main.pas(1,18) Error: `Sum` is already declared [E0202]
              1 | program Sum; var Sum: Integer; begin end.
                |                  ^^^ this is also the name of the program
                |         --- first declared here
        "#]],
    );
}

#[test]
fn private_member() {
    check(
        "{$mode objfpc}
         type C = class strict private F: Byte end; var O: C;
         begin O.F := 1 end.",
        expect![[r#"
            main.pas(3,9) Error: `F` is strict private in `C` [E0203]
              3 | begin O.F := 1 end.
                |         ^
              2 | type C = class strict private F: Byte end; var O: C;
                |                               - declared here
        "#]],
    );
}

#[test]
fn types_and_values_confused() {
    check(
        "var A: Integer; B: A; begin end.",
        expect![[r#"
            main.pas(1,20) Error: `A` is not a type [E0204]
              1 | var A: Integer; B: A; begin end.
                |                    ^
        "#]],
    );
    check(
        "begin WriteLn(Integer) end.",
        expect![[r#"
            main.pas(1,15) Error: `Integer` is a type, not a value [E0205]
              1 | begin WriteLn(Integer) end.
                |               ^^^^^^^
        "#]],
    );
    check(
        "procedure P; begin end; begin WriteLn(P) end.",
        expect![[r#"
            main.pas(1,39) Error: `P` is a procedure, so it gives no value [E0205]
              1 | procedure P; begin end; begin WriteLn(P) end.
                |                                       ^
        "#]],
    );
}

#[test]
fn variable_as_array_bound() {
    check(
        "var N: Integer; A: array[1..N] of Byte; begin end.",
        expect![[r#"
            main.pas(1,29) Error: `N` is not a constant [E0206]
              1 | var N: Integer; A: array[1..N] of Byte; begin end.
                |                             ^ a variable has no value until the program runs
                = hint: declare it under `const`; an `array of` type gets its size later, from `SetLength`
        "#]],
    );
}

#[test]
fn field_without_instance() {
    check(
        "{$mode objfpc}
         type C = class F: Byte end; begin C.F := 1 end.",
        expect![[r#"
            main.pas(2,37) Error: `F` belongs to an instance, and there is none here [E0207]
              2 | type C = class F: Byte end; begin C.F := 1 end.
                |                                     ^
        "#]],
    );
}

#[test]
fn types_keep_their_own_names_where_the_file_uses_them() {
    check(
        "var N: SmallInt; S: ShortString; begin N := S end.",
        expect![[r#"
            main.pas(1,45) Error: expected `SmallInt`, found `ShortString` [E0220]
              1 | var N: SmallInt; S: ShortString; begin N := S end.
                |                                             ^ `Val` or `StrToInt` reads a number from text
        "#]],
    );
}

#[test]
fn division_into_an_integer() {
    check(
        "var N: Integer; begin N := N / 2 end.",
        expect![[r#"
            main.pas(1,28) Error: expected `Integer`, found `Double` [E0220]
              1 | var N: Integer; begin N := N / 2 end.
                |                            ^^^^^ `/` always gives a real: `div` divides whole numbers
            fix: Change `/` to `div` -> var N: Integer; begin N := N div 2 end.
        "#]],
    );
}

#[test]
fn mismatched_types() {
    check(
        "var N: Integer; R: Real; begin N := R end.",
        expect![[r#"
            main.pas(1,37) Error: expected `Integer`, found `Real` [E0220]
              1 | var N: Integer; R: Real; begin N := R end.
                |                                     ^ use `Round` or `Trunc` to make a whole number of it
        "#]],
    );
    check(
        "var N: Integer; begin N := '12' end.",
        expect![[r#"
            main.pas(1,28) Error: expected `Integer`, found `string` [E0220]
              1 | var N: Integer; begin N := '12' end.
                |                            ^^^^ `Val` or `StrToInt` reads a number from text
        "#]],
    );
    check(
        "var S: string; begin S := 12 end.",
        expect![[r#"
            main.pas(1,27) Error: expected `string`, found a whole number [E0220]
              1 | var S: string; begin S := 12 end.
                |                           ^^ `Str` or `IntToStr` writes a number as text
        "#]],
    );
    check(
        "var N: Integer; begin if N then end.",
        expect![[r#"
            main.pas(1,26) Error: expected `Boolean`, found `Integer` [E0220]
              1 | var N: Integer; begin if N then end.
                |                          ^ compare it, as in `<> 0`
        "#]],
    );
}

#[test]
fn comparisons_without_parentheses() {
    check(
        "var A, B: Integer; begin if A > 0 and B > 0 then end.",
        expect![[r#"
            main.pas(1,41) Error: `>` does not apply to `Boolean` and a whole number [E0221]
              1 | var A, B: Integer; begin if A > 0 and B > 0 then end.
                |                                         ^ put each comparison in brackets
                = hint: `and` and `or` bind tighter than `<`: write `(a < b) and (c < d)`
        "#]],
    );
}

#[test]
fn text_plus_number() {
    check(
        "var N: Integer; begin WriteLn('N is ' + N) end.",
        expect![[r#"
            main.pas(1,39) Error: `+` does not apply to `string` and `Integer` [E0221]
              1 | var N: Integer; begin WriteLn('N is ' + N) end.
                |                                       ^ turn the number into text first, with `Str` or `IntToStr`
        "#]],
    );
    check(
        "var R: Real; begin WriteLn(R mod 2) end.",
        expect![[r#"
            main.pas(1,30) Error: `mod` does not apply to `Real` and a whole number [E0221]
              1 | var R: Real; begin WriteLn(R mod 2) end.
                |                              ^^^ this is for whole numbers: use `/`, or `Trunc` first
        "#]],
    );
}

#[test]
fn constant_out_of_range() {
    check(
        "var A: array[1..3] of Byte; begin A[4] := 300 end.",
        expect![[r#"
            main.pas(1,37) Warning: 4 is outside the range 1..3 [E0222]
              1 | var A: array[1..3] of Byte; begin A[4] := 300 end.
                |                                     ^
            main.pas(1,43) Warning: 300 is outside the range 0..255 [E0222]
              1 | var A: array[1..3] of Byte; begin A[4] := 300 end.
                |                                           ^^^
        "#]],
    );
}

#[test]
fn division_by_zero() {
    check(
        "begin WriteLn(1 div 0) end.",
        expect![[r#"
            main.pas(1,21) Error: division by zero [E0223]
              1 | begin WriteLn(1 div 0) end.
                |                     ^
        "#]],
    );
}

#[test]
fn assignment_to_a_constant() {
    check(
        "const Max = 1; begin Max := 2 end.",
        expect![[r#"
            main.pas(1,22) Error: `Max` cannot be changed: it is a constant [E0224]
              1 | const Max = 1; begin Max := 2 end.
                |                      ^^^
        "#]],
    );
}

#[test]
fn impossible_cast() {
    check(
        "var S: string; begin WriteLn(Integer(S)) end.",
        expect![[r#"
            main.pas(1,38) Error: `string` cannot be cast to `Integer` [E0225]
              1 | var S: string; begin WriteLn(Integer(S)) end.
                |                                      ^ `Str` and `Val` convert between numbers and text
        "#]],
    );
}

#[test]
fn integer_used_as_something_else() {
    check(
        "var N: Int64; begin N[1] := 0 end.",
        expect![[r#"
            main.pas(1,21) Error: `N` is an `Int64`, which has no elements [E0226]
              1 | var N: Int64; begin N[1] := 0 end.
                |                     ^
        "#]],
    );
    check(
        "var N: Integer; begin N^ := 0 end.",
        expect![[r#"
            main.pas(1,23) Error: `N` is an `Integer`, not a pointer [E0227]
              1 | var N: Integer; begin N^ := 0 end.
                |                       ^
        "#]],
    );
    check(
        "var A: array[1..2] of Byte; begin WriteLn(A(1)) end.",
        expect![[r#"
            main.pas(1,43) Error: `A` is an `array[1..2] of Byte`, not a routine [E0240]
              1 | var A: array[1..2] of Byte; begin WriteLn(A(1)) end.
                |                                           ^ an index goes in `[ ]`
        "#]],
    );
}

#[test]
fn real_loop_counter() {
    check(
        "var R: Real; begin for R := 1 to 2 do end.",
        expect![[r#"
            main.pas(1,24) Error: a `for` loop cannot count with `Real` [E0228]
              1 | var R: Real; begin for R := 1 to 2 do end.
                |                        ^
                = hint: count with an integer, or use `while`
        "#]],
    );
}

#[test]
fn wrong_number_of_arguments() {
    check(
        "procedure P(A, B: Integer); begin end; begin P(1) end.",
        expect![[r#"
            main.pas(1,46) Error: `P` takes 2 arguments, and here it has 1 [E0241]
              1 | procedure P(A, B: Integer); begin end; begin P(1) end.
                |                                              ^^^^
                = hint: it is `procedure P(A: Integer; B: Integer)`
        "#]],
    );
    check(
        "begin WriteLn(Sqrt(1, 2)) end.",
        expect![[r#"
            main.pas(1,15) Error: `Sqrt` takes 1 argument, and here it has 2 [E0241]
              1 | begin WriteLn(Sqrt(1, 2)) end.
                |               ^^^^^^^^^^
        "#]],
    );
}

#[test]
fn failed_overload_lists_the_candidates() {
    check(
        "procedure P(A: Byte); begin end; procedure P(A: Real); begin end;
         begin P('x') end.",
        expect![[r#"
            main.pas(2,7) Error: no `P` takes the arguments (Char) [E0242]
              2 | begin P('x') end.
                |       ^
                = hint: there is `procedure P(A: Byte)`
                = hint: there is `procedure P(A: Real)`
        "#]],
    );
}

#[test]
fn ambiguous_call() {
    check(
        "procedure P(A: Byte; B: Real); begin end; procedure P(A: Real; B: Byte); begin end;
         var X: Byte; begin P(X, X) end.",
        expect![[r#"
            main.pas(2,20) Error: more than one `P` fits the arguments (Byte, Byte) [E0243]
              2 | var X: Byte; begin P(X, X) end.
                |                    ^
                = hint: there is `procedure P(A: Byte; B: Real)`
                = hint: there is `procedure P(A: Real; B: Byte)`
        "#]],
    );
}

#[test]
fn var_argument_of_another_type() {
    check(
        "procedure P(var A: LongInt); begin end;
         var B: Byte; begin P(B) end.",
        expect![[r#"
            main.pas(2,22) Error: the `var` parameter `A` needs a variable of type `LongInt`, not `Byte` [E0244]
              2 | var B: Byte; begin P(B) end.
                |                      ^ the types must be exactly the same
                |     - declared here
        "#]],
    );
}

#[test]
fn whole_array_written() {
    check(
        "var A: array[1..2] of Byte; begin WriteLn(A) end.",
        expect![[r#"
            main.pas(1,43) Error: `Write` needs a number, text, boolean or enumeration, not `array[1..2] of Byte` [E0245]
              1 | var A: array[1..2] of Byte; begin WriteLn(A) end.
                |                                           ^ take its elements or fields one by one
        "#]],
    );
}

#[test]
fn expression_as_statement() {
    check(
        "var N: Integer; begin N + 1 end.",
        expect![[r#"
            main.pas(1,23) Error: `N + 1` does nothing on its own [E0260]
              1 | var N: Integer; begin N + 1 end.
                |                       ^^^^^
                = hint: a statement is an assignment with `:=`, or a call
        "#]],
    );
}

#[test]
fn loop_counter_changed() {
    check(
        "var I: Integer; begin for I := 1 to 9 do I := I + 1 end.",
        expect![[r#"
            main.pas(1,42) Error: `I` cannot be changed: it counts the `for` loop [E0261]
              1 | var I: Integer; begin for I := 1 to 9 do I := I + 1 end.
                |                                          ^
                = hint: use `while` for a loop with other steps
        "#]],
    );
}

#[test]
fn label_never_placed() {
    check(
        "{$goto on} label Done; begin goto Done end.",
        expect![[r#"
            main.pas(1,35) Error: the label `Done` marks no statement [E0262]
              1 | {$goto on} label Done; begin goto Done end.
                |                                   ^^^^
        "#]],
    );
}

#[test]
fn repeated_case_label() {
    check(
        "begin case Random(3) of 1: ; 0..2: end end.",
        expect![[r#"
            main.pas(1,30) Error: this `case` already has a label for this value [E0263]
              1 | begin case Random(3) of 1: ; 0..2: end end.
                |                              ^^^^
                |                         - the earlier label
        "#]],
    );
}

#[test]
fn nothing_to_walk() {
    check(
        "var I, N: Integer; begin for I in N do end.",
        expect![[r#"
            main.pas(1,35) Error: `for in` cannot walk through `Integer` [E0264]
              1 | var I, N: Integer; begin for I in N do end.
                |                                   ^
        "#]],
    );
}

#[test]
fn two_types_of_one_name() {
    check(
        "{$mode delphi} type A = record type T = record end; end; B = record type T = record end; end;
         var X: A.T; Y: B.T;
         begin X := Y end.",
        expect![[r#"
            main.pas(3,12) Error: expected `T`, found `T` [E0220]
              3 | begin X := Y end.
                |            ^
                = hint: the type that is wanted belongs to `A`, and the other to `B`
                = hint: these types look alike but are declared apart: declare one and use it for both
        "#]],
    );
}
