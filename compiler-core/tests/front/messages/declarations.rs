//! Mistakes in declarations.

use expect_test::expect;

use super::check;

#[test]
fn record_that_contains_itself() {
    check(
        "type Node = record Next: Node end; begin end.",
        expect![[r#"
            main.pas(1,26) Error: `Node` cannot contain itself: use a pointer to it [E0280]
              1 | type Node = record Next: Node end; begin end.
                |                          ^^^^
        "#]],
    );
}

#[test]
fn variable_too_large() {
    check(
        "var A: array[1..100000, 1..100000] of Byte; begin end.",
        expect![[r#"
            main.pas(1,8) Error: this variable would take 10000000000 bytes, and the limit is 2 GB [E0002]
              1 | var A: array[1..100000, 1..100000] of Byte; begin end.
                |        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
        "#]],
    );
}

#[test]
fn too_few_initial_values() {
    check(
        "const A: array[1..3] of Byte = (1, 2); begin end.",
        expect![[r#"
            main.pas(1,32) Error: the array has 3 elements, and this list has 2 [E0281]
              1 | const A: array[1..3] of Byte = (1, 2); begin end.
                |                                ^^^^^^
        "#]],
    );
}

#[test]
fn file_passed_by_value() {
    check(
        "procedure P(F: Text); begin end; begin end.",
        expect![[r#"
            main.pas(1,16) Error: a file can only be passed as a `var` parameter [E0282]
              1 | procedure P(F: Text); begin end; begin end.
                |                ^^^^
        "#]],
    );
}

#[test]
fn forward_without_body() {
    check(
        "procedure P(X: Byte); forward; begin end.",
        expect![[r#"
            main.pas(1,11) Error: `P` is declared but has no body [E0283]
              1 | procedure P(X: Byte); forward; begin end.
                |           ^
                = hint: write `procedure P(X: Byte); begin ... end;` further down
        "#]],
    );
}

#[test]
fn header_that_differs() {
    check(
        "{$mode objfpc}
         type C = class procedure P(X: Byte); end;
         procedure C.P(X: Char); begin end; begin end.",
        expect![[r#"
            main.pas(3,13) Error: this header differs from the declaration of `P` [E0284]
              3 | procedure C.P(X: Char); begin end; begin end.
                |             ^ expected `procedure C.P(X: Byte)`
              2 | type C = class procedure P(X: Byte); end;
                |                          - declared here
        "#]],
    );
}

#[test]
fn abstract_without_virtual() {
    check(
        "{$mode objfpc}
         type C = class procedure P; abstract; end; begin end.",
        expect![[r#"
            main.pas(2,26) Error: only a virtual method can be `abstract` [E0285]
              2 | type C = class procedure P; abstract; end; begin end.
                |                          ^
        "#]],
    );
}

#[test]
fn nothing_to_override() {
    check(
        "{$mode objfpc}
         type A = class procedure P; end;
         B = class(A) procedure P; override; end;
         procedure A.P; begin end; procedure B.P; begin end; begin end.",
        expect![[r#"
            main.pas(3,24) Error: there is no inherited virtual `P` with these parameters to override [E0286]
              3 | B = class(A) procedure P; override; end;
                |                        ^
              2 | type A = class procedure P; end;
                |                          - this one would need `virtual`
        "#]],
    );
}

#[test]
fn getter_of_another_type() {
    check(
        "{$mode objfpc}
         type C = class function Get: Char; virtual; abstract;
         property P: Int64 read Get; end; begin end.",
        expect![[r#"
            main.pas(3,24) Error: `Get` does not fit this property [E0287]
              3 | property P: Int64 read Get; end; begin end.
                |                        ^^^ this must be a function that gives an `Int64`, after any indexes
        "#]],
    );
}

#[test]
fn interface_method_missing() {
    check(
        "{$mode objfpc}
         type I = interface procedure P; end;
         C = class(TInterfacedObject, I) end; begin end.",
        expect![[r#"
            main.pas(3,30) Error: `C` lacks methods of `I` [E0288]
              3 | C = class(TInterfacedObject, I) end; begin end.
                |                              ^
                = hint: missing: `procedure I.P`
        "#]],
    );
}

#[test]
fn operator_on_built_in_types() {
    check(
        "operator + (A, B: LongInt) R: LongInt; begin R := 0 end; begin end.",
        expect![[r#"
            main.pas(1,10) Error: the operator cannot be given a new meaning for these types [E0289]
              1 | operator + (A, B: LongInt) R: LongInt; begin R := 0 end; begin end.
                |          ^
        "#]],
    );
}

#[test]
fn generic_with_too_many_arguments() {
    check(
        "{$mode objfpc}
         type generic G<T> = class end; S = specialize G<Byte, Char>; begin end.",
        expect![[r#"
            main.pas(2,47) Error: there is no generic `G` with 2 type parameters [E0290]
              2 | type generic G<T> = class end; S = specialize G<Byte, Char>; begin end.
                |                                               ^
        "#]],
    );
}

#[test]
fn unmet_constraint() {
    check(
        "{$mode objfpc}
         type generic G<T: class> = class end; S = specialize G<Byte>; begin end.",
        expect![[r#"
            main.pas(2,54) Error: `T` must be a class, and `Byte` is not [E0291]
              2 | type generic G<T: class> = class end; S = specialize G<Byte>; begin end.
                |                                                      ^
        "#]],
    );
}

#[test]
fn internal_routine_of_fpc() {
    check(
        "procedure P; [internproc: 1]; begin end.",
        expect![[r#"
        main.pas(1,15) Error: `internproc` is not supported [E0003]
          1 | procedure P; [internproc: 1]; begin end.
            |               ^^^^^^^^^^
    "#]],
    );
}
