//! Checks that reuse units must say what a check from nothing says.

use kp_core::ide::{self, Analysis, KeptUnits};
use kp_core::{Library, MemoryFiles, Mode, Options, Report, Settings};

const MAIN: &str = "uses Top; begin WriteLn(Twice(Base)) end.";
const TOP: &str = "unit Top; interface uses Low; const Base = Seed; function Twice(N: Integer): Integer;
    implementation function Twice(N: Integer): Integer; var Spare: Byte; begin Result := N * 2 end; end.";
const LOW: &str = "unit Low; interface const Seed = 1; implementation {$I low.inc} end.";

struct Editor {
    files: MemoryFiles,
    options: Options,
    library: Library,
    kept: KeptUnits,
}

fn lines(report: &Report) -> Vec<String> {
    let line = |it: &kp_core::Diagnostic| format!("{}: {}", report.sources.path(it.span.file).unwrap(), it.message);
    let mut lines: Vec<String> = report.diagnostics.iter().map(line).collect();
    lines.sort();
    lines
}

impl Editor {
    fn with(files: &[(&str, &str)]) -> Editor {
        let files = files.iter().fold(MemoryFiles::new(), |all, &(path, text)| all.with(path, text));
        let options = Options { settings: Settings::in_mode(Mode::ObjFpc), ..Options::default() };
        let editor = Editor { files, options, library: crate::library(), kept: KeptUnits::default() };
        editor.check();
        editor
    }

    fn new() -> Editor {
        Editor::with(&[("main.pas", MAIN), ("top.pas", TOP), ("low.pas", LOW), ("low.inc", "")])
    }

    fn check(&self) -> Vec<String> {
        lines(&ide::check("main.pas", &self.files, &self.options, &self.library, &self.kept))
    }

    /// Gives the errors, which must be those of a check from nothing. Without any, so must the warnings be.
    fn write(&mut self, path: &str, text: &str) -> Vec<String> {
        self.files.insert(path, text);
        let mut reused = ide::check("main.pas", &self.files, &self.options, &self.library, &self.kept);
        let mut whole = kp_core::check("main.pas", &self.files, &self.options, &self.library);
        if !whole.has_errors() {
            assert_eq!(lines(&reused), lines(&whole));
        }
        reused.diagnostics.retain(|it| it.is_error());
        whole.diagnostics.retain(|it| it.is_error());
        assert_eq!(lines(&reused), lines(&whole));
        lines(&reused)
    }

    fn analysis(&self, focus: Option<&str>) -> Analysis {
        Analysis::reusing("main.pas", &self.files, &self.options, &self.library, &self.kept, focus)
    }

    /// The files that the next check reads as source, which are those that it can outline.
    fn read_again(&self) -> Vec<&str> {
        let analysis = self.analysis(None);
        ["top.pas", "low.pas"].into_iter().filter(|path| !analysis.outline(path).is_empty()).collect()
    }
}

#[test]
fn only_what_changed_is_read_again() {
    let mut editor = Editor::new();
    editor.files.insert("main.pas", "uses Top; begin Half typed");
    assert!(editor.read_again().is_empty());
    editor.files.insert("low.inc", "var Hidden: Byte;");
    assert_eq!(editor.read_again(), ["low.pas"]);
    editor.files.insert("low.pas", LOW.replace('1', "2"));
    assert_eq!(editor.read_again(), ["top.pas", "low.pas"]);
}

#[test]
fn a_kept_unit_repeats_its_notes() {
    assert_eq!(Editor::new().check(), ["top.pas: the variable `Spare` is never used"]);
}

#[test]
fn an_error_comes_and_goes_with_a_change_further_down() {
    let mut editor = Editor::new();
    assert_eq!(editor.write("low.pas", &LOW.replace("Seed", "Other")), ["top.pas: unknown name `Seed`"]);
    assert_eq!(editor.write("main.pas", &format!(" {MAIN}")).len(), 1);
    assert!(editor.write("low.pas", LOW).is_empty());
}

#[test]
fn a_unit_that_was_first_read_after_an_error_gets_its_warnings_later() {
    let mut editor = Editor::with(&[("main.pas", MAIN), ("top.pas", TOP), ("low.pas", LOW), ("low.inc", "var X: Y;")]);
    assert!(editor.write("low.inc", "").is_empty());
    assert_eq!(editor.check().len(), 1);
}

#[test]
fn files_that_were_missing_are_found_when_they_come() {
    let mut editor = Editor::with(&[("main.pas", MAIN), ("top.pas", TOP)]);
    assert_eq!(editor.write("low.pas", LOW).len(), 1);
    assert!(editor.write("low.inc", "").is_empty());
}

#[test]
fn a_specialisation_follows_the_body_of_its_generic() {
    let generic = "unit G; interface generic function F<T>(X: T): T;
        implementation generic function F<T>(X: T): T; begin Result := X end; end.";
    let user = "unit U; interface implementation uses G; begin specialize F<string>('') end.";
    let mut editor = Editor::with(&[("main.pas", "uses U; begin end."), ("u.pas", user), ("g.pas", generic)]);
    assert_eq!(editor.write("g.pas", &generic.replace(":= X", ":= X * X")).len(), 1);
    assert!(editor.write("g.pas", generic).is_empty());
}

#[test]
fn units_that_use_each_other_are_checked_against_each_other() {
    let a = "unit A; interface const X = 1; implementation uses B; begin WriteLn(Y) end.";
    let b = "unit B; interface const Y = 1; implementation uses A; begin WriteLn(X) end.";
    let mut editor = Editor::with(&[("main.pas", "uses A; begin end."), ("a.pas", a), ("b.pas", b)]);
    assert_eq!(editor.write("b.pas", &b.replace("const Y", "const Z")), ["a.pas: unknown name `Y`"]);
    assert!(editor.write("b.pas", b).is_empty());
}

#[test]
fn queries_reach_into_kept_units() {
    let editor = Editor::new();
    let twice = MAIN.find("Twice").unwrap() as u32;
    let analysis = editor.analysis(Some("main.pas"));
    assert!(analysis.hover("main.pas", twice).unwrap().declaration.contains("function Twice"));
    assert!(analysis.completions("main.pas", twice).iter().any(|it| it.label == "Base"));
    assert_eq!(analysis.references("main.pas", twice).len(), 3);
    assert_eq!(analysis.rename("main.pas", twice, "Double2").unwrap().len(), 3);
    let local = TOP.find("Spare").unwrap() as u32;
    assert!(editor.analysis(Some("top.pas")).hover("top.pas", local).unwrap().declaration.contains("Byte"));
}
