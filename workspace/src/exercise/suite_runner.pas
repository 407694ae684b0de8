// Runs an exercise's FPCUnit suites, and writes the report that suite.rs reads.
program kp_suite_runner;

{$mode objfpc}{$H+}

uses SysUtils, fpcunit, testregistry{suites};

type
  TReporter = class(TInterfacedObject, ITestListener)
    procedure AddFailure(ATest: TTest; AFailure: TTestFailure);
    procedure AddError(ATest: TTest; AError: TTestFailure);
    procedure StartTest(ATest: TTest);
    procedure EndTest(ATest: TTest);
    procedure StartTestSuite(ATestSuite: TTestSuite);
    procedure EndTestSuite(ATestSuite: TTestSuite);
  end;

// Not through Output, which the code under test may redirect, and whose buffer is lost at a time limit.
procedure Report(const Kind, Text: string);
var
  Line: string;
begin
  Line := #10#30'FPCUnit ' + Kind + ' ' + StringReplace(Trim(Text), #10, ' ', [rfReplaceAll]) + #10;
  FileWrite(StdOutputHandle, Line[1], Length(Line));
end;

function NameOf(Test: TTest): string;
begin
  Result := Test.TestSuiteName + '.' + Test.TestName;
end;

procedure Announce(Test: TTest);
var
  I: Integer;
begin
  if Test is TTestCase then
    Report('test', NameOf(Test));
  for I := 0 to Test.GetChildTestCount - 1 do
    Announce(Test.GetChildTest(I));
end;

procedure TReporter.AddFailure(ATest: TTest; AFailure: TTestFailure);
begin
  if AFailure.IsIgnoredTest then
    Report('skip', AFailure.ExceptionMessage)
  else if AFailure.ExceptionMessage = '' then
    Report('fail', 'An assertion failed.')
  else
    Report('fail', AFailure.ExceptionMessage);
end;

procedure TReporter.AddError(ATest: TTest; AError: TTestFailure);
begin
  Report('fail', AError.ExceptionClassName + ': ' + AError.ExceptionMessage);
end;

procedure TReporter.StartTest(ATest: TTest);
begin
  Report('start', NameOf(ATest));
end;

procedure TReporter.EndTest(ATest: TTest);
begin
  Report('end', '');
end;

procedure TReporter.StartTestSuite(ATestSuite: TTestSuite);
begin
end;

procedure TReporter.EndTestSuite(ATestSuite: TTestSuite);
begin
end;

var
  Reporter: ITestListener;
  Outcome: TTestResult;

begin
  Announce(GetTestRegistry);
  Reporter := TReporter.Create;
  Outcome := TTestResult.Create;
  Outcome.AddListener(Reporter);
  GetTestRegistry.Run(Outcome);
  Outcome.Free;
  Report('done', '');
end.
