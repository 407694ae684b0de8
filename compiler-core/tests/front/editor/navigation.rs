//! Hover, definition, references and the outline.

use expect_test::expect;

use super::Query::*;
use super::check;

#[test]
fn hover_shows_the_chosen_overload_and_its_comment() {
    check(
        Hover,
        "procedure P(A: Byte); begin end;
         // Takes
         // a letter.
         procedure P(A: Char); begin end;
         begin §P('a') end.",
        expect![[r#"
            procedure P(A: Char)
            Takes
            a letter.
        "#]],
    );
}

#[test]
fn hover_takes_block_and_trailing_comments_but_no_directive() {
    check(
        Hover,
        "{ Most. }
         const Max = 2 * 5;
         begin WriteLn(Max§) end.",
        expect![[r#"
            const Max = 10
            Most.
        "#]],
    );
    check(
        Hover,
        "{$R+}
         var N: Byte; // Count.
         begin §N := 1 end.",
        expect![[r#"
            var N: Byte
            Count.
        "#]],
    );
}

#[test]
fn hover_writes_constants_as_pascal() {
    check(
        Hover,
        "const §S = 'it''s'#10; begin end.",
        expect![[r#"
            const S = 'it''s'#10
        "#]],
    );
    check(
        Hover,
        "const §S = ['a'..'z', '_']; begin end.",
        expect![[r#"
            const S = ['_', 'a'..'z']
        "#]],
    );
}

#[test]
fn hover_knows_intrinsics_and_calls_that_fail() {
    check(
        Hover,
        "begin §Break end.",
        expect![[r#"
            procedure Break
            Leaves the innermost loop.
        "#]],
    );
    check(
        Hover,
        "procedure P(A: Byte); begin end;
         procedure P(A, B: Byte); begin end;
         begin §P() end.",
        expect![[r#"
            procedure P(A: Byte)
        "#]],
    );
}

#[test]
fn a_unit_may_be_the_main_file() {
    check(
        Hover,
        "unit Main; interface
         // Twice.
         function F(X: Byte): Word;
         implementation function §F(X: Byte): Word; begin F := 2 * X end; end.",
        expect![[r#"
            function F(X: Byte): Word
            Twice.
        "#]],
    );
}

#[test]
fn definition_reaches_other_units_and_the_library() {
    check(
        Definition,
        "uses U; begin §P end.
         //- u.pas
         unit U; interface
         procedure P; implementation procedure P; begin end; end.",
        expect![[r#"
            u.pas(2,20)
        "#]],
    );
    check(
        Definition,
        "uses SysUtils; begin §IntToStr(1) end.",
        expect![[r#"
            under rtl/sysutils
        "#]],
    );
}

#[test]
fn a_declaration_leads_to_its_body() {
    check(
        Definition,
        "procedure §P; forward;
         procedure P; begin end;
         begin end.",
        expect![[r#"
            main.pas(2,20)
        "#]],
    );
}

#[test]
fn references_cross_files_and_skip_namesakes() {
    check(
        References,
        "uses U;
         procedure P(N: Byte); begin N := 1 end;
         begin §N := U.N end.
         //- u.pas
         unit U; interface var N: Byte; implementation end.",
        expect![[r#"
            main.pas(3,16)
            main.pas(3,23)
            u.pas(1,32)
        "#]],
    );
}

#[test]
fn outline_nests_members_and_locals() {
    check(
        Outline,
        "const Max = 10;
         type E = (A, B); C = class F: Byte; function M(X: Byte): E; property P: Byte read F; end;
         function C.M(X: Byte): E;
         var I, J: Byte;
         procedure Inner; begin end;
         begin
         end;
         begin
         end.",
        expect![[r#"
            Max (Constant, lines 1-1) 10
            E (Enum, lines 2-2)
              A (EnumMember, lines 2-2)
              B (EnumMember, lines 2-2)
            C (Class, lines 2-2)
              F (Field, lines 2-2) Byte
              M (Method, lines 2-2) (X: Byte): E
              P (Property, lines 2-2) Byte
            C.M (Method, lines 3-7) (X: Byte): E
              I (Variable, lines 4-4) Byte
              J (Variable, lines 4-4) Byte
              Inner (Routine, lines 5-5)
            main program (Routine, lines 8-9)
        "#]],
    );
}
