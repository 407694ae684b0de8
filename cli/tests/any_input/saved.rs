//! Source and input as people save and type them give the same result as clean ones.

use std::fs;

use crate::support::{Output, Project, TARGETS};

const CLEAN: &str =
    "program Saved; // één\nconst Word = 'café';\nbegin\n  WriteLn(Word, Length(Word), {$I %LINE%})\nend.\n";
const FAULTY: &str = "begin\n  // één\n  WriteLn('café', Nope)\nend.\n";

fn kpc(command: &str, source: &[u8]) -> Output {
    let project = Project::new(&[]);
    fs::write(project.path("a.pas"), source).unwrap();
    project.kpc(&format!("{command} a.pas"))
}

fn versions(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        text.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.trim_end().into(),
        format!("{}\x1a", text.trim_end()).into(),
        format!("{text}\x1a\0\0'{{").into(),
        format!("{text}Notes: it's § done {{$error no}}").into(),
        text.replace(' ', "\u{a0}").into(),
    ]
}

#[test]
fn encodings_line_endings_and_tails_change_nothing() {
    for source in versions(CLEAN) {
        kpc("run --target native", &source).prints("café54\n");
    }
}

#[test]
fn nor_do_they_move_an_error() {
    for source in versions(FAULTY) {
        kpc("check", &source).exits(1).complains("a.pas(3,19) Error");
    }
    kpc("check", b"begin WriteLn('caf\xe9', Nope) end.").complains("a.pas(1,23) Error");
}

#[test]
fn the_bytes_of_a_code_page_are_kept_and_its_directive_is_honoured() {
    let program = |directive: &str, letter: u8| {
        let text = format!(
            "{directive} const S: string = '@'; W: UnicodeString = '@'; begin Write(Ord(S[1]), ' ', Ord(W[1])) end."
        );
        text.bytes().map(|byte| if byte == b'@' { letter } else { byte }).collect::<Vec<_>>()
    };
    kpc("run", &program("", 0xe9)).prints("233 233");
    kpc("run", &program("{$codepage cp1251}", 0xe9)).prints("233 1081");
    kpc("run", &program("{$codepage cp437}", 0x82)).prints("130 233");
}

#[test]
fn files_are_found_under_any_letter_case_separator_and_extension() {
    let main = "uses Tools, other; {$I Parts\\First.INC} {$I 'my part.inc'} begin Write(A, B, C, D) end.";
    let project = Project::new(&[
        ("My Work/TOOLS.PAS", "unit tools; interface const A = 1; implementation end."),
        ("My Work/Other.Pp", "\u{feff}unit OTHER; interface const B = 2; implementation end."),
        ("My Work/parts/first.inc", "\u{feff}const C = 3;\r\n\x1a"),
        ("My Work/My Part.inc", "const D = 4; // no last line ending"),
    ]);
    for extension in ["pas", "pp", "p", "lpr", "dpr", "PAS"] {
        let name = format!("My Work/my main.{extension}");
        fs::write(project.path(&name), main).unwrap();
        project.kpc_with(&["run", "--target", "native", &name]).prints("1234");
    }
}

#[test]
fn typed_input_may_have_any_line_ending_and_stray_blanks() {
    let source = "var N, A: LongInt; X: Double; S: string;
        begin
          ReadLn(N); ReadLn(S); Write(N, '[', S, ']');
          ReadLn(X); Write(X:0:1);
          while not SeekEOF do begin Read(A); Write(' ', A) end
        end.";
    let project = Project::new(&[("a.pas", source)]);
    for input in [
        "3\nAda\n2.5\n4 5\n6\n",
        "3\r\nAda\r\n2.5\r\n4 5\r\n6\r\n",
        "3\rAda\r2.5\r4 5\r6",
        "\t3 \nAda\n 2.5\t\n4\t5  \n\n6 \n \n",
    ] {
        for target in TARGETS {
            project.kpc_reading(&format!("run a.pas --target {target}"), input).prints("3[Ada]2.5 4 5 6");
        }
    }
}
