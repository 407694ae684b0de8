//! Completion and parameter hints.

use expect_test::expect;
use kp_core::ide::Analysis;
use kp_core::{MemoryFiles, Options};

use super::Query::*;
use super::check;

#[test]
fn fields_follow_a_dot() {
    check(
        Completions(""),
        "type TPoint = record X, Y: Integer end;
         var A: array of ^TPoint;
         begin A[0]^.§ end.",
        expect![[r#"
            X (Field) TPoint.X: Integer
            Y (Field) TPoint.Y: Integer
        "#]],
    );
}

#[test]
fn a_dot_at_the_end_of_a_line_does_not_take_the_next_statement() {
    check(
        Completions(""),
        "type TPoint = record X, Y: Integer end;
         var P: TPoint;
         begin P.§
         WriteLn(1) end.",
        expect![[r#"
            X (Field) TPoint.X: Integer
            Y (Field) TPoint.Y: Integer
        "#]],
    );
}

#[test]
fn the_text_may_end_at_the_cursor() {
    check(
        Completions(""),
        "type TPoint = record X, Y: Integer end;
         var P: TPoint;
         begin if P.§",
        expect![[r#"
            X (Field) TPoint.X: Integer
            Y (Field) TPoint.Y: Integer
        "#]],
    );
}

#[test]
fn arguments_of_an_unfinished_intrinsic_are_completed() {
    check(
        Completions(""),
        "type TPoint = record X, Y: Integer end;
         var P: TPoint;
         begin SetLength(P.§ end.",
        expect![[r#"
            X (Field) TPoint.X: Integer
            Y (Field) TPoint.Y: Integer
        "#]],
    );
}

#[test]
fn the_nearest_scope_comes_first_and_later_names_are_absent() {
    check(
        Completions("My"),
        "var MyGlobal, MyName: Byte;
         procedure MyProc(MyName: Char); begin My§ end;
         var MyLater: Byte;
         begin end.",
        expect![[r#"
            MyName (Variable) var MyName: Char
            MyGlobal (Variable) var MyGlobal: Byte
            MyProc (Routine) procedure MyProc(MyName: Char)
        "#]],
    );
}

#[test]
fn with_and_methods_open_their_members() {
    check(
        Completions("My Self"),
        "type R = record MyField: Byte end; C = class MyMember: R; procedure Run; end;
         procedure C.Run; begin with MyMember do § end;
         begin end.",
        expect![[r#"
            MyField (Field) R.MyField: Byte
            Self (Variable) var Self: C
            MyMember (Field) C.MyMember: R
        "#]],
    );
}

#[test]
fn private_members_of_another_unit_are_hidden() {
    check(
        Completions("My"),
        "uses U; var O: C; begin O.§ end.
         //- u.pas
         unit U; interface
         type C = class private MyA: Byte; protected MyB: Byte; public MyC: Byte end;
         implementation end.",
        expect![[r#"
            MyC (Field) C.MyC: Byte
        "#]],
    );
}

#[test]
fn a_type_offers_what_needs_no_instance() {
    check(
        Completions("My Create Free"),
        "type C = class MyField: Byte; const MyConst = 1; end;
         begin C.§ end.",
        expect![[r#"
            MyConst (Constant) const C.MyConst = 1
            Create (Constructor) constructor TObject.Create
        "#]],
    );
    check(
        Completions(""),
        "type E = (Red, Green);
         begin WriteLn(E.§) end.",
        expect![[r#"
            Red (EnumMember) Red: E = 0
            Green (EnumMember) Green: E = 1
        "#]],
    );
}

#[test]
fn inherited_offers_the_ancestors_members() {
    check(
        Completions("My"),
        "type A = class strict protected MyOld: Byte end; B = class(A) MyNew: Byte; procedure P; end;
         procedure B.P; begin inherited § end;
         begin end.",
        expect![[r#"
            MyOld (Field) A.MyOld: Byte
        "#]],
    );
}

#[test]
fn a_header_offers_the_methods_without_bodies() {
    check(
        Completions(""),
        "type C = class procedure A; procedure B; end;
         procedure C.A; begin end;
         procedure C.§",
        expect![[r#"
            B (Method) procedure C.B
        "#]],
    );
}

#[test]
fn specialisations_and_helpers_have_their_members() {
    check(
        Completions("Item"),
        "type generic G<T> = class Item: T end;
         var O: specialize G<Char>;
         begin O.§ end.",
        expect![[r#"
            Item (Field) G<Char>.Item: Char
        "#]],
    );
    check(
        Completions("ToUpperI"),
        "uses SysUtils; var S: AnsiString; begin S.§ end.",
        expect![[r#"
            ToUpperInvariant (Method) function TStringHelper.ToUpperInvariant: AnsiString
        "#]],
    );
}

#[test]
fn units_follow_uses() {
    check(
        Completions("Math Mine SysUtils Classes"),
        "uses Classes, §;
         begin end.
         //- Mine.pas
         unit Mine;",
        expect![[r#"
            Mine (Unit)
            SysUtils (Unit)
            Math (Unit)
        "#]],
    );
    check(
        Completions("Coll"),
        "uses Generics.§;
         begin end.",
        expect![[r#"
            Collections (Unit)
        "#]],
    );
}

#[test]
fn a_unit_offers_its_interface() {
    check(
        Completions(""),
        "uses U; begin U.§ end.
         //- u.pas
         unit U; interface const A = 1; implementation const B = 2; end.",
        expect![[r#"
            A (Constant) const A = 1
        "#]],
    );
}

#[test]
fn keywords_fit_the_place() {
    check(
        Completions("whi proc rec"),
        "begin § end.",
        expect![[r#"
            while (Keyword)
        "#]],
    );
    check(
        Completions("whi proc rec My"),
        "type MyType = Byte; var MyVar: Byte; X: §;
         begin end.",
        expect![[r#"
            MyType (Type) type MyType = Byte
            procedure (Keyword)
            record (Keyword)
        "#]],
    );
}

#[test]
fn keywords_are_offered_while_nothing_is_written_below() {
    for (word, text) in [
        ("do", "var I: Byte; begin for I := 1 to 2 §"),
        ("do", "procedure P; begin while True §\n"),
        ("then", "procedure P; procedure Q; begin if True §"),
        ("else", "begin if True then Halt\n§"),
        ("of", "unit U; interface implementation initialization case 1 §"),
        ("until", "begin repeat Halt; §"),
        ("try", "{$mode fpc} begin §"),
        ("begin", "var I: Byte;\n§"),
        ("begin", "procedure P;\n§"),
        ("procedure", "procedure P; begin end;\n§"),
    ] {
        let files = MemoryFiles::new().with("main.pas", text.replace('§', word));
        let analysis = Analysis::new("main.pas", &files, &Options::default(), &crate::library());
        let offered = analysis.completions("main.pas", (text.find('§').unwrap() + word.len()) as u32);
        assert!(offered.iter().any(|it| it.label == word), "{word} in {text}");
    }
}

#[test]
fn comments_strings_and_internal_names_offer_nothing() {
    check(Completions(""), "begin { § } end.", expect![[""]]);
    check(Completions(""), "begin WriteLn('a§", expect![[""]]);
    check(Completions("kp_"), "begin § end.", expect![[""]]);
}

#[test]
fn hints_show_the_overload_that_has_room() {
    check(
        SignatureHelp,
        "procedure P(A: Byte); begin end;
         procedure P(A: Byte; var B: Char); begin end;
         begin P(1, §",
        expect![[r#"
            procedure P(A: Byte)
            procedure P(A: Byte; «var B: Char»)
        "#]],
    );
}

#[test]
fn hints_skip_inner_brackets_and_strings() {
    check(
        SignatureHelp,
        "procedure P(A: array of Byte; B: string; C: Byte); begin end;
         begin P([1, Abs(2)], ',(', (1 + §2)) end.",
        expect![[r#"
            procedure P(A: array of Byte; B: string; «C: Byte»)
        "#]],
    );
}

#[test]
fn hints_cover_intrinsics_and_procedural_values() {
    check(
        SignatureHelp,
        "begin Copy('a', §) end.",
        expect![[r#"
            function Copy(S; «Index: SizeInt»; Count: SizeInt)
        "#]],
    );
    check(
        SignatureHelp,
        "begin WriteLn(1, 2, §) end.",
        expect![[r#"
            procedure WriteLn(«Values...»)
        "#]],
    );
    check(
        SignatureHelp,
        "var F: function(X: Byte): Char;
         begin F(§ end.",
        expect![[r#"
            function(«X: Byte»): Char
        "#]],
    );
}

#[test]
fn hints_end_with_the_call() {
    check(SignatureHelp, "begin WriteLn(1)§ end.", expect![[""]]);
}
