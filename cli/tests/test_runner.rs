//! `kpc test`, on small suites of its own.

mod support;

use support::Project;

const EMPTY: &str = "begin end.";
const UNIT: &str = "unit Helper; interface const Answer = 42; implementation end.";

#[test]
fn directives_and_companion_files_decide_the_result() {
    let project = Project::new(&[
        ("t/echo.pas", "uses Helper; var N: Integer; begin Read(N); WriteLn(N + Answer) end."),
        ("t/echo.in", "1"),
        ("t/echo.out", "43\n"),
        ("t/helper.pp", UNIT),
        ("t/range.pas", "{ %OPT=-Cr } { %RESULT=201 } var B: Byte; begin B := ParamCount - 1 end."),
        ("t/norun.pas", "{ %NORUN } begin Halt(1) end."),
        ("t/files.pas", "{ %FILES=echo.in } var F: Text; begin Assign(F, 'echo.in'); Reset(F) end."),
        ("t/no/line.pas", "{ %FAIL } { %ERRORLINE=2 }\nbegin Nope end."),
        ("t/other.pas", "{ %TARGET=win32 } begin Nope end."),
    ]);
    project
        .kpc("test t --target both")
        .exits(0)
        .shows("SKIP t/other.pas [wasm]: only for the systems win32")
        .shows("10 passed, 0 failed, 2 skipped");
}

#[test]
fn failures_say_why() {
    let project = Project::new(&[
        ("differs.pas", "begin WriteLn('a'); WriteLn('c') end."),
        ("differs.out", "a\nb\n"),
        ("halts.pas", "begin Halt(3) end."),
        ("accepted.pas", "{ %FAIL } begin end."),
        ("elsewhere.pas", "{ %FAIL } { %ERRORLINE=9 } begin Nope end."),
        ("nounit.pas", "{ %FAIL } uses Absent; begin end."),
    ]);
    project
        .kpc("test .")
        .exits(1)
        .shows("     a\n    -b\n    +c\n")
        .shows("halts.pas [wasm]: exit code 3, expected 0")
        .shows("accepted.pas [wasm]: compiles, but should be rejected")
        .shows("elsewhere.pas [wasm]: the first error should be on line 9")
        .shows("nounit.pas [wasm]: a unit is missing")
        .shows("0 passed, 5 failed");
}

#[test]
fn runaway_tests_do_not_hold_up_the_rest() {
    let project = Project::new(&[
        ("loops.pas", "{ %TIMEOUT=0.5 } begin repeat until False end."),
        ("floods.pas", "begin repeat WriteLn('':200) until False end."),
        ("passes.pas", EMPTY),
    ]);
    project
        .kpc("test . --target both")
        .exits(1)
        .shows("loops.pas [native]: stopped at the time limit")
        .shows("floods.pas [wasm]: stopped after printing")
        .shows("2 passed, 4 failed");
}

#[test]
fn lists_are_relative_and_shards_share_them_out() {
    let list = "# chosen\nx/a.pp\nx/helper.pp\nx/b.pp\n";
    let files = [("s/x/a.pp", EMPTY), ("s/x/b.pp", EMPTY), ("s/x/helper.pp", UNIT), ("s/x/c.pp", "?"), ("list", list)];
    let project = Project::new(&files);
    project.kpc("test s --list list --shard 1/2 --verbose").exits(0).shows("PASS x/b.pp").shows("2 passed");
    project.kpc("test s --list list --shard 2/2 --verbose").exits(0).shows("PASS x/helper.pp").shows("1 passed");
    project.kpc("test s --shard 3/2").exits(2);
}

#[test]
fn options_reach_the_compiler() {
    let project = Project::new(&[("a.pas", "begin {$ifndef GIVEN} Halt(1) {$endif} end.")]);
    project.kpc("test a.pas -O0 -dGIVEN -j1").exits(0);
}

#[test]
fn reports_hold_any_output_as_text() {
    let project = Project::new(&[("a&b.pas", "begin WriteLn('</failure>'#0#255); Halt(1) end.")]);
    project.kpc("test . --junit r.xml --json r.json").exits(1);
    let xml = project.read("r.xml");
    assert!(xml.contains(r#"name="a&amp;b.pas""#) && xml.contains(r"&lt;/failure&gt;\u{0}\xff"), "{xml}");
    let json: serde_json::Value = serde_json::from_str(&project.read("r.json")).unwrap();
    assert_eq!((&json["summary"]["failed"], &json["tests"][0]["status"]), (&1.into(), &"failed".into()));
}

#[test]
fn fpcunit_cases_are_reported_one_by_one() {
    let runner = "{$mode objfpc} uses fpcunit, testregistry, consoletestrunner;
        type TSums = class(TTestCase) published procedure Right; procedure Wrong; end;
        procedure TSums.Right; begin AssertEquals(2, 1 + 1) end;
        procedure TSums.Wrong; begin Fail('off by one') end;
        begin RegisterTest(TSums); with TTestRunner.Create(nil) do begin Initialize; Run; Free end end.";
    let project = Project::new(&[("all.pas", runner)]);
    project
        .kpc("test all.pas --target both --junit r.xml")
        .exits(1)
        .shows("PASS all.pas TSums.Right [wasm]")
        .shows("FAIL all.pas TSums.Wrong [native]: off by one")
        .shows("2 passed, 2 failed");
    assert!(project.read("r.xml").contains(r#"<testcase name="Wrong" classname="wasm.TSums""#));
}

#[test]
fn finding_nothing_is_an_error() {
    Project::new(&[("helper.pp", UNIT)]).kpc("test .").exits(1).complains("no tests found");
}
