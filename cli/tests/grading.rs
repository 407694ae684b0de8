//! `kpc test` on share links.

mod support;

use kp_workspace::exercise::{Check, Exercise};
use kp_workspace::{File, Workspace, link};
use support::Project;

const RIGHT: &str = "var A, B: Integer; begin ReadLn(A, B); WriteLn(A + B) end.";
const SUITE: &str = "unit SumTests; {$mode objfpc} interface uses fpcunit, testregistry, Sums;
    type TSums = class(TTestCase) published procedure Small; procedure Large; procedure Last; end;
    implementation
    procedure TSums.Small; begin AssertEquals('1 + 1', 2, Sum(1, 1)) end;
    procedure TSums.Large; begin AssertEquals(300, Sum(100, 200)) end;
    procedure TSums.Last; begin AssertEquals(0, Sum(0, 0)) end;
    initialization RegisterTest(TSums) end.";

fn exercise(checks: &[(&str, &str)]) -> Exercise {
    let check =
        |&(input, output): &(&str, &str)| Check { input: input.into(), output: output.into(), ..Check::default() };
    Exercise { checks: checks.iter().map(check).collect(), seconds: Some(60), ..Exercise::default() }
}

fn sums() -> Exercise {
    exercise(&[("2 2", "4"), ("3 4", "7")])
}

fn link_to(files: &[(&str, &str)], exercise: Option<Exercise>) -> String {
    let files: Vec<File> = files.iter().map(|&(name, text)| File::new(name, text)).collect();
    let workspace = Workspace { files: files.clone(), exercise, ..Workspace::new(files[0].clone()) };
    format!("https://example.org/kp/#{}", link::encode(&workspace).unwrap_or_default())
}

fn attempt(source: &str, exercise: Exercise) -> String {
    link_to(&[("main.pas", source)], Some(exercise))
}

#[test]
fn a_class_is_graded_by_name_and_each_link_fails_alone() {
    let right = attempt(RIGHT, sums());
    let list = [
        "\u{feff}Name,Link".to_owned(),
        format!("Zoë<&>s,{right}"),
        format!("Cut,{}", &right[..right.len() - 9]),
        format!("Wrong,{}", attempt(&RIGHT.replace('+', "*"), sums())),
        format!("Typo,{}", attempt("begin WritLn end.", sums())),
        format!("Wrong,{}", attempt("var A: Integer; begin ReadLn(A); WriteLn(4 div (A - 2)) end.", sums())),
        "Absent,".to_owned(),
    ];
    let project = Project::new(&[("class.csv", &list.join("\r\n"))]);
    project
        .kpc("test class.csv --junit r.xml --json r.json")
        .exits(1)
        .shows("FAIL Cut [wasm]: The link cannot be opened. It is damaged or was cut short.")
        .shows("Wrong Check 2 [wasm]: The output differs in line 1.\n    --- expected\n    +++ actual\n    -7\n    +12\n    input: 3 4\n")
        .shows("FAIL Typo Check 1 [wasm]: It does not compile.\n    main.pas(1,7) Error: ")
        .shows("FAIL Wrong (2) Check 1 [wasm]: It stopped with an error (exit code 200).")
        .shows(
            "PASS Zoë<&>s    2/2\nFAIL Cut        The link cannot be opened. It is damaged or was cut short.\n\
             FAIL Wrong      1/2\nFAIL Typo       0/2\nFAIL Wrong (2)  0/2\nFAIL Absent     No link was handed in.\n",
        );
    assert!(project.read("r.xml").contains(r#"<testsuite name="Zoë&lt;&amp;&gt;s [wasm]" tests="2" failures="0""#));
    let report: serde_json::Value = serde_json::from_str(&project.read("r.json")).unwrap();
    assert_eq!(report["summary"], serde_json::json!({ "passed": 3, "failed": 7, "skipped": 0 }));
    assert_eq!([&report["tests"][1]["file"], &report["tests"][1]["case"]], ["Zoë<&>s", "Check 2"]);
}

#[test]
fn edited_checks_do_not_count_against_the_teachers() {
    let project = Project::new(&[
        ("task.link", &attempt("begin end.", sums())),
        ("in/cheat.link", &attempt("begin WriteLn(4) end.", exercise(&[("2 2", "4")]))),
        ("in/plain.link", &link_to(&[("own.pas", RIGHT)], None)),
    ]);
    project.kpc("test in/cheat.link in/plain.link").exits(1).shows("PASS cheat  1/1").shows("The link has no checks");
    project.kpc("test in --exercise task.link").exits(1).shows("FAIL cheat  1/2\nPASS plain  2/2\n");
    project.kpc("test in --exercise in/plain.link").exits(1).complains("has no checks");
    project.kpc("test task.link --target native").exits(1).complains("`--target` does not apply to links");
}

#[test]
fn a_loop_or_a_flood_is_stopped() {
    let looping = attempt("begin repeat until False end.", Exercise { seconds: Some(1), ..exercise(&[("", "")]) });
    let flooding =
        attempt("var S: string; begin S := Space(255); repeat WriteLn(S) until False end.", exercise(&[("", "")]));
    let shown = Project::new(&[]).kpc(&format!("test {looping} {flooding}")).exits(1);
    shown
        .shows("link 1 Check 1 [wasm]: It did not end in 1 s.")
        .shows("link 2 Check 1 [wasm]: It printed more than 1 MB.");
}

#[test]
fn a_program_gets_nothing_of_the_host_or_of_an_earlier_check() {
    let project = Project::new(&[("marks.txt", "private")]);
    let source = format!(
        "uses Dos; {{$I-}} var F: Text;
        procedure Open(Name: string); begin Assign(F, Name); Reset(F); Write(IOResult = 0, ' ') end;
        begin Open('{}'); Open('marks.txt'); Open('given.txt'); Open('left.txt'); Rewrite(F); Close(F);
        WriteLn('[', GetEnv('KPC_CACHE'), {{$I %KPC_CACHE%}}, '] ', Eof) end.",
        project.path("marks.txt").display()
    );
    let files = vec![File::new("given.txt", "")];
    let link = attempt(&source, Exercise { files, ..exercise(&[("", "FALSE FALSE TRUE FALSE [] TRUE"); 2]) });
    project.kpc(&format!("test {link}")).exits(0);
    let including = attempt(&format!("{{$I {}}}", project.path("marks.txt").display()), sums());
    project.kpc(&format!("test {including}")).exits(1).shows("cannot find the include file");
}

#[test]
fn a_suite_is_the_teachers_and_reports_each_test() {
    let (files, suites) = (vec![File::new("sumtests.pas", SUITE)], vec!["sumtests.pas".into()]);
    let pupil = |body: &str| {
        let heading = "function Sum(A, B: Integer): Integer;";
        let unit = format!("unit Sums; interface {heading} implementation {heading} begin {body} end; end.");
        let own = [("main.pas", "not Pascal"), ("sums.pas", &unit), ("sumtests.pas", "unit SumTests; edited")];
        link_to(&own, Some(Exercise { files: files.clone(), suites: suites.clone(), ..exercise(&[]) }))
    };
    let (right, halting) = (pupil("Write('noise'); Sum := A + B"), pupil("if A > 1 then Halt; Sum := 5"));
    Project::new(&[("class.txt", &format!("Ada {right}\nBo {halting}\n"))])
        .kpc("test class.txt")
        .exits(1)
        .shows("FAIL Bo TSums.Small [wasm]: \"1 + 1\" expected: <2> but was: <5>\n")
        .shows("FAIL Bo TSums.Large [wasm]: The program ended before the tests did.\n")
        .shows("PASS Ada  3/3\nFAIL Bo   0/3\n");
}
