//! The formatter's layout, and its promises: the tokens stay the same, and a second run changes nothing.

use std::path::{Path, PathBuf};

use expect_test::{Expect, expect};
use kp_base::Source;
use kp_format::format;
use kp_syntax::lexer::{Lexeme, lexeme_at};

fn check(text: &str, expected: Expect) {
    let formatted = format(text.as_bytes());
    expected.assert_eq(&String::from_utf8_lossy(&formatted));
    assert_eq!(format(&formatted), formatted);
}

/// Comments and directives included.
fn lexemes(bytes: &[u8]) -> Vec<Vec<u8>> {
    let text = Source::new("", bytes.to_vec()).text;
    let (mut lexemes, mut start) = (Vec::new(), 0);
    loop {
        let (lexeme, end) = lexeme_at(&text, start, false);
        match lexeme {
            Lexeme::End => return lexemes,
            Lexeme::Space => {}
            Lexeme::Word(_) => lexemes.push(text[start..end].to_ascii_lowercase()),
            _ => lexemes.push(text[start..end].trim_ascii_end().to_vec()),
        }
        start = end;
    }
}

fn check_promises(source: &[u8], name: &str) {
    let formatted = format(source);
    assert!(lexemes(&formatted) == lexemes(source), "the tokens of {name} changed");
    assert!(format(&formatted) == formatted, "a second run changed {name}");
}

fn pascal_files(directory: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(directory).into_iter().flatten().flatten().map(|entry| entry.path());
    let is_pascal = |path: &PathBuf| path.extension().is_some_and(|it| it == "pas" || it == "pp" || it == "inc");
    paths.flat_map(|path| if path.is_dir() { pascal_files(&path) } else { vec![path] }).filter(is_pascal).collect()
}

#[test]
fn the_corpus_keeps_its_tokens_and_settles_at_once() {
    let files = pascal_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/accept"));
    assert!(!files.is_empty());
    for path in files {
        let (source, name) = (std::fs::read(&path).unwrap(), path.display().to_string());
        check_promises(&source, &name);
        for tenths in 1..10 {
            check_promises(&source[..source.len() * tenths / 10], &format!("a prefix of {name}"));
        }
    }
}

#[test]
fn tokens_that_would_merge_stay_apart() {
    check_promises(b"a( .5); b(c. ); 1 .e5; 1. ..2; d := 'x' ^ + ( * ); e . .f; g: =h; 'i'^\tj", "the sample");
}

#[test]
fn encodings_and_line_endings_are_kept() {
    assert_eq!(format(b"BEGIN\r\na('\xe9')\r\nEND.\r\n"), b"begin\r\n  a('\xe9')\r\nend.\r\n");
    assert_eq!(format(b"\xef\xbb\xbfbegin end."), b"\xef\xbb\xbfbegin end.\n");
}

#[test]
fn stray_bytes_do_not_become_a_byte_order_mark() {
    assert_eq!(format(b" \xfe\xffbegin end."), b" \xfe\xffbegin end.");
}

#[test]
fn statements() {
    let text = r#"
PROGRAM p ;
VAR a,b:ARRAY [ 1 .. 2 ] OF integer;



BEGIN
IF a [1]<-b[2]*( -1 ) THEN
BEGIN
Write ( p^.x:3:1 , ^M'a' , @ b );
END
ELSE IF c AND
d THEN
WHILE e DO
f(1,
2)
ELSE
g;
CASE a OF
1,2:h;
3:
i;
ELSE
j
END;
REPEAT
k
UNTIL l
END."#;
    check(
        text,
        expect![[r#"
        program p;
        var a, b: array[1..2] of integer;

        begin
          if a[1] < -b[2] * (-1) then
          begin
            Write(p^.x:3:1, ^M'a', @b);
          end
          else if c and
            d then
            while e do
              f(1,
                2)
          else
            g;
          case a of
            1, 2: h;
            3:
              i;
          else
            j
          end;
          repeat
            k
          until l
        end.
    "#]],
    );
}

#[test]
fn declarations() {
    let text = r#"
unit u; {$mode delphi}
interface
uses
a,
b;
type
E=class(Exception);
C < T:class > =class(B)
strict private
f:L<L<T>>;
public
const
K=1;
class function M:T; static;
property P[i:T]:T
read f;
end;
R=record
case B of
0:(x:T);
end;
procedure P;
implementation
procedure Q; forward;
procedure P;
var
v:T;
procedure Inner;
begin
end;
begin
try
Run(procedure
begin
v:=1
end);
finally
v.Free
end
end;
initialization
P
end."#;
    check(
        text,
        expect![[r#"
        unit u; {$mode delphi}
        interface
        uses
          a,
          b;
        type
          E = class(Exception);
          C<T: class> = class(B)
          strict private
            f: L<L<T>>;
          public
            const
              K = 1;
            class function M: T; static;
            property P[i: T]: T
              read f;
          end;
          R = record
            case B of
              0: (x: T);
          end;
        procedure P;
        implementation
        procedure Q; forward;
        procedure P;
        var
          v: T;
          procedure Inner;
          begin
          end;
        begin
          try
            Run(procedure
            begin
              v := 1
            end);
          finally
            v.Free
          end
        end;
        initialization
          P
        end.
    "#]],
    );
}

#[test]
fn comments_directives_and_foreign_text_are_kept() {
    let text = r#"
begin
// first
a;     { aligned }
{$ifdef x}
if b then begin
{$else}
if c then begin
{$endif}
(* two
     lines *)
end;
asm
 MOV  ax,1
end;
Write( "a ,  b" );
end.  Notes , kept"#;
    check(
        text,
        expect![[r#"
        begin
          // first
          a;     { aligned }
        {$ifdef x}
          if b then begin
        {$else}
          if c then begin
        {$endif}
            (* two
             lines *)
          end;
          asm
         MOV  ax,1
        end;
          Write( "a ,  b" );
        end.  Notes , kept"#]],
    );
}
