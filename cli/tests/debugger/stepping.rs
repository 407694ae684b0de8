//! Where a program pauses, forwards and backwards, and at its errors.

use kp_core::debug::protocol::Motion::{Back, BackToBreakpoint, Continue, Into, Out, Over};
use kp_core::debug::protocol::{Command, Reason};

use crate::driver::Debugger;

const FACTORIAL: &str = "function Fact(N: Integer): Integer;
begin
  if N = 0 then
    Result := 1 {*}
  else
    Result := N * Fact(N - 1);
end;
var F: Integer;
begin
  F := Fact(2); {*}
  Inc(F);
end.";

fn error(debugger: &Debugger) -> &str {
    match &debugger.snapshot().reason {
        Reason::Error(message) => message,
        other => panic!("{other:?}"),
    }
}

#[test]
fn each_written_statement_and_each_test_of_a_loop_is_one_step() {
    let source = "label 1; var I, J: Integer; R: record X: Byte end;
        begin
          for I := 1 to 2 do begin J := I end;
          while J > 1 do Dec(J);
          repeat WriteLn(J, I) until J = 1;
          for I in [5] do with R do X := I;
          case J of 1: goto 1; end;
          J := 9;
          1: try ; finally J += 1 end;
        end.";
    let expected = "for I := 1 to 2 do begin|J := I|for I := 1 to 2 do begin|J := I|for I := 1 to 2 do begin|\
        while J > 1 do|Dec(J)|while J > 1 do|WriteLn(J, I)|J = 1|for I in [5] do|with R do|X := I|for I in [5] do|\
        case J of 1:|goto 1|J += 1|end";
    assert_eq!(Debugger::start(source).trace(Into).join("|"), expected);
}

#[test]
fn a_recursive_routine_has_a_frame_for_each_call() {
    let mut debugger = Debugger::start(FACTORIAL);
    let stack = ["Fact(0) main.pas:4", "Fact(1) main.pas:6", "Fact(2) main.pas:6", "the main program main.pas:10"];
    assert_eq!(debugger.go(Continue).stack(), stack);
    assert_eq!(debugger.snapshot().reason, Reason::Breakpoint);
    debugger.show(|view| view.frame = Some(1));
    assert_eq!(debugger.variables(), "Fact\n  N = 2\n  Result = 0\nGlobals\n  F = 0\n");
    assert_eq!(debugger.hover(3, "  if N").as_deref(), Some("N = 2"));
    assert_eq!(debugger.go(Out).statement(), "Inc(F)");
}

#[test]
fn over_and_out_tell_calls_of_one_routine_apart() {
    let mut debugger = Debugger::start(FACTORIAL);
    debugger.send(Command::Breakpoints(Default::default()));
    assert_eq!(debugger.go(Into).go(Over).go(Into).stack()[0], "Fact(1) main.pas:3");
    assert_eq!(debugger.go(Over).go(Over).stack()[0], "Fact(1) main.pas:7");
    assert_eq!(debugger.go(Out).stack()[0], "Fact(2) main.pas:7");
    assert_eq!(debugger.trace(Over), ["end", "Inc(F)", "end"]);
}

#[test]
fn going_back_undoes_a_step_and_then_single_statements() {
    let mut debugger = Debugger::start(FACTORIAL);
    assert!(!debugger.snapshot().can_go_back);
    assert_eq!(debugger.go(Continue).go(Out).go(Out).go(Out).statement(), "Inc(F)");
    assert_eq!(debugger.go(Back).stack()[0], "Fact(2) main.pas:7");
    assert_eq!(debugger.go(BackToBreakpoint).stack()[0], "Fact(0) main.pas:4");
    assert_eq!(debugger.go(Back).go(Back).stack()[0], "Fact(1) main.pas:6");
    assert_eq!(debugger.go(BackToBreakpoint).stack(), ["the main program main.pas:10"]);
    assert_eq!(debugger.go(Continue).stack()[0], "Fact(0) main.pas:4");
}

#[test]
fn a_running_program_takes_a_pause_and_new_breakpoints() {
    let mut debugger = Debugger::start("var N: Int64;\nbegin\n  while True do\n    Inc(N);\nend.");
    debugger.send(Command::Go(Continue));
    debugger.send(Command::Pause);
    debugger.await_pause();
    assert_eq!(debugger.snapshot().reason, Reason::Requested);
    debugger.send(Command::Go(Continue));
    debugger.send(Command::Breakpoints([("main.pas".into(), [4].into())].into()));
    debugger.await_pause();
    assert_eq!(debugger.statement(), "Inc(N)");
}

#[test]
fn a_breakpoint_moves_on_to_a_statement_but_not_out_of_its_routine() {
    let source = "var N: Integer;
        procedure Unused;
        begin N := 1 {*}
        end;
        begin
          N := 2;
          {*}
          N := 3;
          N := 1 +
            3; {*}
        end.";
    assert_eq!(Debugger::start(source).trace(Continue), ["N := 3", "N := 1 +"]);
}

#[test]
fn units_are_stepped_through_and_the_library_is_not() {
    let unit = "unit Tally; interface var Total: Integer;
        procedure Add(N: Integer);
        implementation
        procedure Add(N: Integer); begin Inc(Total, N) end;
        initialization Total := 1;
        finalization Total := 0;
        end.";
    let main = "uses Tally, fgl; var L: specialize TFPGList<Byte>;
        begin L := specialize TFPGList<Byte>.Create; L.Add(2); Add(L[0]) end.";
    let files = [("main.pas", main), ("tally.pas", unit)];
    let expected =
        "Total := 1|L := specialize TFPGList<Byte>.Create|L.Add(2)|Add(L[0])|Inc(Total, N)|end|end|Total := 0";
    assert_eq!(Debugger::with_files(&files).trace(Into).join("|"), expected);
    let mut debugger = Debugger::with_files(&files);
    debugger.go(Over).go(Over).go(Over).go(Into);
    assert_eq!(debugger.stack(), ["Add(2) tally.pas:4", "the main program main.pas:2"]);
    assert!(debugger.variables().starts_with("Add\n  N = 2\nTally\n  Total = 1\nGlobals\n"));
}

#[test]
fn it_stops_at_a_run_time_error() {
    let source = "procedure P(D: Integer); begin WriteLn(1 div D) end;\nbegin P(0) end.";
    let mut debugger = Debugger::start(source);
    assert_eq!(error(debugger.go(Continue)), "Runtime error 200: Division by zero");
    assert_eq!(debugger.stack(), ["P(0) main.pas:1", "the main program main.pas:2"]);
    assert_eq!(debugger.go(Back).snapshot().reason, Reason::Step);
    assert_eq!(debugger.go(Continue).go(Continue).statement(), "(ended)");
}

#[test]
fn it_stops_at_a_wild_pointer_a_failed_assertion_and_endless_recursion() {
    for (statement, code) in [("PByte($F0000000)^ := N", "216"), ("Assert(N = 0)", "227"), ("P(N)", "202")] {
        let source = format!("{{$C+}} procedure P(N: Byte); begin {statement} end;\nbegin P(7) end.");
        let mut debugger = Debugger::start(&source);
        assert!(error(debugger.go(Continue)).contains(code), "{statement}");
        assert_eq!(debugger.stack()[0], "P(7) main.pas:1");
        assert_eq!(debugger.stack().last().map(String::as_str), Some("the main program main.pas:2"));
    }
}

#[test]
fn it_stops_where_an_uncaught_exception_was_raised_and_passes_caught_ones() {
    let source = "uses SysUtils;
        procedure Check(N: Integer); var S: AnsiString;
        begin
          S := 'bad ' + IntToStr(N);
          try raise ERangeError.Create(S) finally S := '' end;
        end;
        begin
          try Check(1) except end;
          try Check(2) except on EConvertError do ; on ERangeError do raise end;
        end.";
    let mut debugger = Debugger::start(source);
    assert_eq!(error(debugger.go(Continue)), "Uncaught ERangeError: 'bad 2'");
    assert_eq!(debugger.stack(), ["Check(2) main.pas:5", "the main program main.pas:9"]);
    assert_eq!(debugger.variables(), "Check\n  N = 2\n  S = 'bad 2'\n");
    assert_eq!(debugger.go(Continue).statement(), "(ended)");
}

#[test]
fn it_stops_at_the_errors_of_checked_mode() {
    let source = "var P: ^Integer; begin New(P); Dispose(P);\nP^ := 1;\nend.";
    let mut debugger = Debugger::with_options(&[("main.pas", source)], |options| options.checks_heap = true);
    assert!(error(debugger.go(Continue)).starts_with("Runtime error 216"));
    assert_eq!(
        (debugger.statement().as_str(), debugger.variables().as_str()),
        ("P^ := 1", "Globals\n  P = (freed) *\n")
    );
}

#[test]
fn a_run_time_error_that_has_become_an_exception_stops_at_its_statement() {
    let mut debugger = Debugger::start("uses SysUtils; var N: Integer;\nbegin N := 1 div N end.");
    assert!(error(debugger.go(Continue)).starts_with("Uncaught EDivByZero"));
    assert_eq!(debugger.statement(), "N := 1 div N");
}

#[test]
fn generics_closures_and_included_files_are_stepped_through() {
    let main = "{$mode delphi}
        type TBox<T> = record Item: T; procedure Put(Value: T); end;
          TAction = reference to procedure(N: Byte);
        procedure TBox<T>.Put(Value: T);
        begin Item := Value end; {*}
        function Adder(Sum: Byte): TAction;
        begin Result := procedure(N: Byte) begin
          Inc(Sum, N) end end; {*}
        var A: TBox<Char>; B: TBox<Boolean>; Add: TAction;
        begin A.Put('a'); B.Put(True); Add := Adder(1); Add(2); {$I last.inc} end.";
    let mut debugger = Debugger::with_files(&[("main.pas", main), ("last.inc", "\nAdd := nil {*}")]);
    assert_eq!(debugger.hover(5, "Value").as_deref(), Some("Value = 'a'"));
    assert_eq!(debugger.go(Continue).hover(5, "Value").as_deref(), Some("Value = True"));
    assert!(debugger.go(Continue).variables().starts_with("an anonymous routine\n  N = 2\n  Sum = 1\n"));
    assert_eq!(debugger.go(Continue).stack(), ["the main program last.inc:2"]);
}

#[test]
fn a_routine_lies_where_its_body_is_and_not_where_it_was_announced() {
    let source = "var N: Byte; procedure Late(N: Byte); forward;
        procedure Early; begin
          Inc(N); {*}
        end;
        procedure Late(N: Byte); begin Early end;
        begin Late(9) end.";
    assert_eq!(Debugger::start(source).hover(3, "N").as_deref(), Some("N = 0"));
}
