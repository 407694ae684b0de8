// FPCUnit's report in plain text.
unit plaintestreport;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, fpcunit, fpcunitreport;

type
  // Something to leave out of a report.
  TTestResultOption = (ttoSkipAddress, ttoSkipExceptionMessage, ttoErrorsOnly);
  // What to leave out of a report.
  TTestResultOptions = set of TTestResultOption;

  // Reports a run as an indented list and a summary.
  TPlainResultsWriter = class(kp_TLineResultsWriter)
  private
    procedure AddDetails(const Indent: string);
  protected
    procedure WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime); override;
    procedure WriteSuiteHeader(ATestSuite: TTestSuite; ALevel: Integer); override;
    procedure WriteSuiteFooter(ATestSuite: TTestSuite; ALevel: Integer; ATiming: TDateTime;
      ANumRuns: Integer; ANumErrors: Integer; ANumFailures: Integer; ANumIgnores: Integer); override;
  public
    // Writes the report of a finished run.
    procedure WriteResult(AResult: TTestResult); override;
  end;

// Lists the dotted paths of a suite's tests.
function TestSuiteAsPlain(ASuite: TTestSuite; Options: TTestResultOptions = []): string;
// Lists the dotted paths of a suite's tests under a heading.
function GetSuiteAsPlain(ASuite: TTestSuite; Options: TTestResultOptions = []): string;
// Sums up a run and lists what went wrong.
function TestResultAsPlain(ATestResult: TTestResult; Options: TTestResultOptions = []): string;

implementation

function Duration(Time: TDateTime): string;
begin
  if Time >= 1 / HoursPerDay then
    Result := FormatDateTime('hh:nn:ss.zzz', Time)
  else if Time >= 1 / MinsPerDay then
    Result := FormatDateTime('nn:ss.zzz', Time)
  else
    Result := FormatDateTime('ss.zzz', Time);
end;

procedure TPlainResultsWriter.AddDetails(const Indent: string);
begin
  FLines.Add(Indent + 'Exception:   ' + CurrentFailure.ExceptionMessage);
  if not SkipAddressInfo then
    FLines.Add(Indent + 'at ' + CurrentFailure.LocationInfo);
end;

procedure TPlainResultsWriter.WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime);
var
  Line: string;
begin
  inherited WriteTestFooter(ATest, ALevel, ATiming);
  if Sparse and (CurrentFailure = nil) then
    Exit;
  Line := kp_Indent(ALevel + 1);
  if not SkipTiming then
    Line := Line + Duration(ATiming) + '  ';
  Line := Line + ATest.TestName;
  if CurrentFailure = nil then
    FLines.Add(Line)
  else if CurrentFailure.IsIgnoredTest then
    FLines.Add(Line + '  Ignored test: ' + CurrentFailure.ExceptionMessage)
  else
  begin
    if CurrentFailure.IsFailure then
      FLines.Add(Line + '  Failed: ' + CurrentFailure.ExceptionMessage)
    else
      FLines.Add(Line + '  Error: ' + CurrentFailure.ExceptionClassName);
    AddDetails(kp_Indent(ALevel + 2));
  end;
end;

procedure TPlainResultsWriter.WriteSuiteHeader(ATestSuite: TTestSuite; ALevel: Integer);
begin
  inherited WriteSuiteHeader(ATestSuite, ALevel);
  OpenHeading(ALevel);
end;

procedure TPlainResultsWriter.WriteSuiteFooter(ATestSuite: TTestSuite; ALevel: Integer; ATiming: TDateTime;
  ANumRuns: Integer; ANumErrors: Integer; ANumFailures: Integer; ANumIgnores: Integer);
var
  Line: string;
begin
  inherited;
  Line := kp_Indent(ALevel) + ATestSuite.TestName;
  if not SkipTiming then
    Line := Line + ' Time:' + Duration(ATiming);
  FillHeading(ALevel, Line + Format(' N:%d E:%d F:%d I:%d', [ANumRuns, ANumErrors, ANumFailures,
    ANumIgnores]));
end;

procedure TPlainResultsWriter.WriteResult(AResult: TTestResult);
var
  Options: TTestResultOptions;
begin
  Options := [];
  if SkipAddressInfo then
    Include(Options, ttoSkipAddress);
  if Sparse then
    Include(Options, ttoSkipExceptionMessage);
  Emit(FLines.Text + LineEnding + TestResultAsPlain(AResult, Options) + LineEnding + LineEnding);
end;

function Listing(Test: TTest; const Prefix: string; Depth: Integer): string;
var
  I: Integer;
begin
  Result := '';
  if Test.TestName <> '' then
    Result := kp_Indent(Depth) + Prefix + Test.TestName + LineEnding;
  for I := 0 to Test.GetChildTestCount - 1 do
    if Test.TestName = '' then
      Result := Result + Listing(Test.GetChildTest(I), Prefix, Depth)
    else
      Result := Result + Listing(Test.GetChildTest(I), Prefix + Test.TestName + '.', Depth + 1);
end;

function FailureList(Failures: TFPList; const Title, Kind: string; Options: TTestResultOptions): string;
var
  Item: Pointer;
  Failure: TTestFailure;
begin
  if Failures.Count = 0 then
    Exit('');
  Result := LineEnding + 'List of ' + Title + ':' + LineEnding;
  for Item in Failures do
  begin
    Failure := TTestFailure(Item);
    Result := Result + '  ' + Kind + ': ' + LineEnding + '    Message:           ' + Failure.AsString +
      LineEnding + '    Exception class:   ' + Failure.ExceptionClassName + LineEnding;
    if not (ttoSkipExceptionMessage in Options) then
      Result := Result + '    Exception message: ' + Failure.ExceptionMessage + LineEnding;
    if not (ttoSkipAddress in Options) and not Failure.IsIgnoredTest then
      Result := Result + '        at ' + Failure.LocationInfo + LineEnding;
    if not Failure.IsFailure and (Item <> Failures.Last) then
      Result := Result + LineEnding;
  end;
  Result := Result + LineEnding;
end;

function TestSuiteAsPlain(ASuite: TTestSuite; Options: TTestResultOptions): string;
begin
  Result := Listing(ASuite, '', 0);
end;

function GetSuiteAsPlain(ASuite: TTestSuite; Options: TTestResultOptions): string;
begin
  if ASuite = nil then
    Exit('');
  Result := 'TestSuites: ' + LineEnding + TestSuiteAsPlain(ASuite, Options);
end;

function TestResultAsPlain(ATestResult: TTestResult; Options: TTestResultOptions): string;
begin
  with ATestResult do
    Result := 'Number of run tests: ' + IntToStr(RunTests) + LineEnding + 'Number of errors:    ' +
      IntToStr(NumberOfErrors) + LineEnding + 'Number of failures:  ' + IntToStr(NumberOfFailures) +
      LineEnding + FailureList(Errors, 'errors', 'Error', Options) + FailureList(Failures, 'failures',
      'Failure', Options) + FailureList(IgnoredTests, 'ignored tests', 'Ignored test', Options);
end;

end.
