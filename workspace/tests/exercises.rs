//! Exercises: their stored form, what a handout holds, and how runs are judged.

#![allow(clippy::unwrap_used, reason = "this is test code, though outside a test function")]

use kp_workspace::exercise::{
    Check, Draft, Ending, Exercise, MAX_CHECKS, MAX_OUTPUT, Observed, Role, Side, Status, Verdict, is_solved,
};
use kp_workspace::{Error, File, Options, Workspace, link};

const SUITE: &str = "{ Tests. } unit SumTests; interface uses fpcunit, TestRegistry, Sums; { Helpers } end.";

fn workspace(files: &[(&str, &str)]) -> Workspace {
    let files: Vec<File> = files.iter().map(|&(name, text)| File::new(name, text)).collect();
    Workspace { files: files.clone(), ..Workspace::new(files[0].clone()) }
}

fn names(files: &[File]) -> Vec<&str> {
    files.iter().map(|file| file.name.as_str()).collect()
}

fn expecting(output: &str) -> Exercise {
    Exercise { checks: vec![Check { output: output.into(), ..Check::default() }], ..Exercise::default() }
}

fn with_suite() -> Exercise {
    Exercise {
        suites: vec!["sumtests.pas".into()],
        files: vec![File::new("sumtests.pas", SUITE)],
        ..Exercise::default()
    }
}

fn judge(exercise: &Exercise, ending: Ending, stdout: &[u8]) -> Vec<Verdict> {
    let observed = Observed { ending, stdout: stdout.into(), stderr: Vec::new() };
    exercise.trials(&workspace(&[("main.pas", "")]))[0].runs[0].judge(&observed)
}

fn compare(expected: &str, printed: impl AsRef<[u8]>) -> Verdict {
    judge(&expecting(expected), Ending::Exit(0), printed.as_ref()).remove(0)
}

fn diff(expected: &str, printed: &str) -> String {
    let line = |line: kp_workspace::exercise::DiffLine| {
        let [before, changed, after] = line.parts;
        let changed = if changed.is_empty() { changed } else { format!("[{changed}]") };
        let signs = [(Side::Expected, "-"), (Side::Printed, "+"), (Side::Missing, "--"), (Side::Extra, "++")];
        let sign = signs.into_iter().find(|(side, _)| *side == line.side);
        format!("{}{before}{changed}{after}", sign.map_or("", |(_, sign)| sign))
    };
    compare(expected, printed).diff.into_iter().map(line).collect::<Vec<_>>().join("|")
}

#[test]
fn the_frozen_exercise_opens() {
    let options = Options { range_checks: true, ..Options::default() };
    let exercise = Exercise {
        title: "Összeg".into(),
        task: "Add <b>two</b> numbers.\n  1 2".into(),
        checks: vec![
            Check { input: "1 2\n".into(), output: "3".into(), ..Check::default() },
            Check { name: "Verbose".into(), args: "-v".into(), output: "sum: 0\n".into(), ..Check::default() },
        ],
        suites: vec!["sumtests.pas".into()],
        files: vec![File::new("sumtests.pas", "unit sumtests;\n"), File::new("driver.pas", "begin end.")],
        main: Some("driver.pas".into()),
        options,
        seconds: Some(2),
        tour: Some("sums".into()),
    };
    let roles = [("main.pas", Role::Starter("begin end.".into())), ("a.txt", Role::Given), ("b.pas", Role::LeftOut)];
    let draft = Draft {
        title: "Next".into(),
        task: "Multiply.".into(),
        checks: vec![Check { input: "2 3".into(), ..Check::default() }],
        roles: roles.map(|(name, role)| (name.into(), role)).into(),
        seconds: Some(20),
    };
    let (exercise, draft) = (Some(exercise), Some(draft));
    let whole = Workspace { exercise, draft, options, ..workspace(&[("main.pas", "begin\nend.\n")]) };
    assert_eq!(link::decode(include_str!("frozen/link-v1-exercise.txt")).as_ref(), Ok(&whole));
    assert_eq!(link::decode(&link::encode(&whole).unwrap()), Ok(whole));
}

#[test]
fn an_exercise_is_held_to_the_limits() {
    let validate = |exercise| Workspace { exercise: Some(exercise), ..workspace(&[("main.pas", "")]) }.validate();
    let outside = Exercise { files: vec![File::new("../a", "")], ..Exercise::default() };
    assert_eq!(validate(outside), Err(Error::BadName("../a".into())));
    assert_eq!(validate(Exercise { files: Vec::new(), ..with_suite() }), Err(Error::Damaged));
    let many = Exercise { checks: vec![Check::default(); MAX_CHECKS + 1], ..Exercise::default() };
    assert_eq!(validate(many), Err(Error::TooManyChecks));
    assert_eq!(validate(expecting(&"x".repeat(kp_workspace::MAX_BYTES + 1))), Err(Error::TooLarge));
    assert_eq!([0, u32::MAX].map(|limit| Exercise { seconds: Some(limit), ..with_suite() }.time_limit()), [1, 60]);
}

#[test]
fn a_handout_holds_nothing_of_the_solution() {
    let mut solution = workspace(&[
        ("main.pas", "program Secret; uses Sums; begin end."),
        ("sums.pas", "{ secret } unit Sums; interface const Secret = 1; implementation end."),
        ("lib/helpers.pas", "unit Helpers; secret"),
        ("secret.inc", "secret"),
        ("main.bak", "secret"),
        ("sumtests.pas", SUITE),
        ("data.txt", "1 2"),
    ]);
    (solution.stdin, solution.args) = ("secret".into(), "secret".into());
    solution.toggle_breakpoint("secret.inc", 1);
    let mut draft = Draft::of(&solution);
    draft.set_role("data.txt", Role::Given);
    draft.set_role("main.pas", Role::LeftOut);
    draft.set_role("secret, since deleted.pas", Role::Starter("secret".into()));
    solution.draft = Some(draft.clone());
    let handout = link::decode(&link::encode(&draft.handout(&solution)).unwrap()).unwrap();
    let json = serde_json::to_string(&handout).unwrap();
    assert!(!json.to_lowercase().contains("secret"), "{json}");
    assert_eq!(names(&handout.files), ["main.pas", "sums.pas", "sumtests.pas", "data.txt"]);
    assert_eq!(handout.exercise.unwrap().suites, ["sumtests.pas"]);
    assert!(draft.model_attempt(&solution).file("main.bak").is_none());
}

#[test]
fn an_attempt_cannot_replace_what_is_given() {
    let mut exercise = Exercise { main: Some("main.pas".into()), checks: vec![Check::default()], ..with_suite() };
    exercise.files.extend([File::new("main.pas", "given"), File::new("data.txt", "given")]);
    let own = ["mine.pas", "main.pas", "DATA.TXT", "lib/SumTests.pp", "sumtests.ppu", "FPCUnit.pas", "sums.pas"];
    let mut attempt = workspace(&own.map(|name| (name, "own")));
    attempt.options.io_checks = false;
    let [checks, tests] = exercise.trials(&attempt).try_into().unwrap();
    assert_eq!((checks.program.main.as_str(), checks.program.options), ("main.pas", Options::default()));
    tests.program.validate().unwrap();
    let mut kept = tests.program.files;
    kept.retain(|file| file.content == b"own");
    assert_eq!(names(&kept), ["mine.pas", "sums.pas"]);
}

#[test]
fn only_what_can_be_seen_is_compared() {
    for printed in ["a b\n\nc", "a b  \r\n\t\r\nc\r\n\n", "\x1b[2J\x1b[1;31ma b\x1b[0m \n\nc\x1b[?25h"] {
        assert_eq!(compare("a b\n\nc\n", printed).status, Status::Passed, "{printed:?}");
    }
    assert_eq!(compare("\\xE9\\x07", b"\xe9\x07").status, Status::Passed);
    assert_eq!(compare("\\xE9", b"\xe8").status, Status::Failed);
}

#[test]
fn a_difference_is_put_in_words() {
    for (printed, reason) in [
        ("\n", "It printed nothing."),
        (" a b\nc", "The output differs only in blanks or line breaks."),
        ("A B\nC", "The output differs only in capital letters."),
        ("a b", "The output ends too early, after line 1."),
        ("a b\nc\nd", "It printed more than was expected."),
        ("a b\nd", "The output differs in line 2."),
    ] {
        let verdict = compare("a b\nc", printed);
        assert_eq!((verdict.status, verdict.reason.as_str()), (Status::Failed, reason));
    }
}

#[test]
fn a_diff_pairs_lines_and_marks_what_differs() {
    assert_eq!(diff("é 12 m\nb", "é 13 m\nb"), "-é 1[2] m|+é 1[3] m|b");
    assert_eq!(diff("1\n2\n3\n4\n5\n6\n7", "1\n2\n3\n5\n6\n7"), "…|2|3|--4|5|6|…");
    assert_eq!(diff("a", "a\n\nb"), "a|++|++b");
    assert_eq!(diff("aa", "aaa"), "-aa|+aa[a]");
    let long = "x\n".repeat(100_000);
    assert_eq!(diff(&format!("{long}a"), &format!("{long}b")), "…|x|x|-[a]|+[b]");
    assert!(diff(&long, &"y".repeat(100_000)).len() < 400);
}

#[test]
fn the_right_output_does_not_excuse_a_bad_ending() {
    let reason = |ending, stdout: &[u8]| judge(&expecting("1"), ending, stdout).remove(0).reason;
    assert_eq!(reason(Ending::Exit(200), b"1"), "It stopped with an error (exit code 200).");
    assert_eq!(reason(Ending::TimedOut, b"1"), "It did not end in 5 s. Is there an endless loop?");
    let flood = [&b"1"[..], &[b'\n'; MAX_OUTPUT]].concat();
    assert_eq!(reason(Ending::Exit(0), &flood), "It printed more than 1 MB. Is there an endless loop?");
    assert_eq!(judge(&expecting(""), Ending::NotCompiled("x".into()), b"")[0].status, Status::Failed);
}

#[test]
fn a_suite_that_is_cut_short_blames_the_running_test() {
    let report = |lines: &str| lines.split('|').map(|line| format!("noise\n\x1eFPCUnit {line}\n")).collect::<String>();
    let results = |ending, lines| {
        let verdicts = judge(&with_suite(), ending, report(lines).as_bytes());
        assert!(!is_solved(verdicts.iter()));
        verdicts.iter().map(|it| format!("{} {:?} {}", it.name, it.status, it.reason)).collect::<Vec<_>>()
    };
    assert_eq!(
        results(Ending::Exit(0), "test A|test B|test C|start A|end |start B"),
        ["A Passed ", "B Failed The program ended before the tests did.", "C Failed It was not reached."]
    );
    assert_eq!(results(Ending::Exit(0), "test A|start A|skip later|end |done "), ["A Skipped later"]);
    assert_eq!(results(Ending::Exit(0), "done "), ["The tests Failed No test ran. A suite has to call RegisterTest."]);
    assert_eq!(
        results(Ending::Exit(216), "test A|start A|end |done "),
        ["A Passed ", "The tests Failed It stopped with an error (exit code 216)."]
    );
}
