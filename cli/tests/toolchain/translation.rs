//! From resource strings to a translated program.

use crate::support::{Project, TARGETS};

const CATALOGUE: &str = r#"msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"

#: greet:shello
#: texts:sagain
msgid "Hello"
msgstr ""

#: texts:sbye
msgid ""
"\"Bye\"\n"
"for now"
msgstr ""
"#;

#[test]
fn a_program_is_translated_through_gettext() {
    let texts = "unit texts; {$mode objfpc} interface resourcestring SBye = '\"Bye\"'#10'for now'; SAgain = 'Hello'; SNone = '';
        implementation end.";
    let main = "program greet; {$mode objfpc} uses gettext, texts; resourcestring SHello = 'Hello';
        begin TranslateResourceStrings(TMOFile.Create('de.mo')); WriteLn(SHello); WriteLn(SBye) end.";
    let project = Project::new(&[("texts.pas", texts), ("greet.pas", main)]);
    project.kpc("greet.pas").exits(0);
    project.kpc("rstconv -i greet.rsj -i texts.rsj -o de.po").exits(0);
    assert_eq!(project.read("de.po"), CATALOGUE);
    project.edit("de.po", "\"Hello\"\nmsgstr \"\"", "\"Hello\"\nmsgstr \"Grüß Gott\"");
    project.edit("de.po", "now\"\nmsgstr \"\"", "now\"\nmsgstr \"Ade\"");
    project.tool_with("msgfmt", &["de.po", "-o", "de.mo"]).exits(0);
    project.remove("texts.pas");
    for target in TARGETS {
        project.kpc(&format!("run greet.pas --target {target}")).exits(0).prints("Grüß Gott\nAde\n");
    }
}

#[test]
fn other_files_are_refused() {
    Project::new(&[("a.rsj", "{}")]).kpc("rstconv -i a.rsj -o a.po").exits(1).complains("a.rsj is no string file");
}
