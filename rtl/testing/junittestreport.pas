// FPCUnit's report in the JUnit XML format that build servers read.
unit junittestreport;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, fpcunit, fpcunitreport;

type
  // Reports a run as one testsuite; a testcase's classname is the dotted path of its suites.
  TJUnitResultsWriter = class(kp_TLineResultsWriter)
  private
    FTitle: string;
    FPaths: array of string;
    FCases: Integer;
    function Elapsed(Time: TDateTime): string;
    procedure AddCase(ATest: TTest; Time: TDateTime);
  protected
    procedure WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime); override;
    procedure WriteStrayFailure(ATest: TTest); override;
    procedure WriteSuiteHeader(ATestSuite: TTestSuite; ALevel: Integer); override;
    procedure WriteSuiteFooter(ATestSuite: TTestSuite; ALevel: Integer; ATiming: TDateTime;
      ANumRuns: Integer; ANumErrors: Integer; ANumFailures: Integer; ANumIgnores: Integer); override;
  public
    // Writes the report of a finished run.
    procedure WriteResult(AResult: TTestResult); override;
    // The name to give the suite.
    property Title: string read FTitle write FTitle;
  end;

implementation

uses kpxmltext;

function Outcome(Failure: TTestFailure): string;
var
  Tag: string;
begin
  if Failure.IsIgnoredTest then
    Exit('<skipped' + XmlAttribute('message', Failure.ExceptionMessage) + '/>');
  if Failure.IsFailure then
    Tag := 'failure'
  else
    Tag := 'error';
  Result := '<' + Tag + XmlAttribute('message', Failure.ExceptionMessage) + XmlAttribute('type',
    Failure.ExceptionClassName) + '>' + XmlText(Failure.AsString) + '</' + Tag + '>';
end;

function TJUnitResultsWriter.Elapsed(Time: TDateTime): string;
var
  Seconds: string;
begin
  Str(Time * SecsPerDay:0:3, Seconds);
  if SkipTiming then
    Result := ''
  else
    Result := XmlAttribute('time', Seconds);
end;

procedure TJUnitResultsWriter.AddCase(ATest: TTest; Time: TDateTime);
var
  Opening, Path: string;
begin
  Inc(FCases);
  if FPaths = nil then
    Path := ATest.TestSuiteName
  else
    Path := FPaths[High(FPaths)];
  Opening := '    <testcase' + XmlAttribute('classname', Path) + XmlAttribute('name', ATest.TestName) +
    Elapsed(Time);
  if CurrentFailure = nil then
    FLines.Add(Opening + '/>')
  else
    FLines.AddStrings([Opening + '>', '      ' + Outcome(CurrentFailure), '    </testcase>']);
end;

procedure TJUnitResultsWriter.WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime);
begin
  inherited WriteTestFooter(ATest, ALevel, ATiming);
  AddCase(ATest, ATiming);
end;

procedure TJUnitResultsWriter.WriteStrayFailure(ATest: TTest);
begin
  AddCase(ATest, 0);
end;

procedure TJUnitResultsWriter.WriteSuiteHeader(ATestSuite: TTestSuite; ALevel: Integer);
begin
  inherited WriteSuiteHeader(ATestSuite, ALevel);
  SetLength(FPaths, ALevel + 1);
  FPaths[ALevel] := ATestSuite.TestName;
  if (ALevel > 0) and (FPaths[ALevel - 1] <> '') then
    FPaths[ALevel] := FPaths[ALevel - 1] + '.' + FPaths[ALevel];
end;

procedure TJUnitResultsWriter.WriteSuiteFooter(ATestSuite: TTestSuite; ALevel: Integer; ATiming: TDateTime;
  ANumRuns: Integer; ANumErrors: Integer; ANumFailures: Integer; ANumIgnores: Integer);
begin
  inherited;
  SetLength(FPaths, ALevel);
end;

procedure TJUnitResultsWriter.WriteResult(AResult: TTestResult);
var
  Totals: string;
begin
  Totals := XmlAttribute('name', FTitle) + XmlAttribute('tests', FCases) + XmlAttribute('failures',
    AResult.NumberOfFailures) + XmlAttribute('errors', AResult.NumberOfErrors) + XmlAttribute('skipped',
    AResult.NumberOfIgnoredTests) + Elapsed(Now - AResult.StartingTime) + '>' + LineEnding;
  Emit(XmlDeclaration + '<testsuites' + Totals + '  <testsuite' + Totals + FLines.Text + '  </testsuite>' +
    LineEnding + '</testsuites>' + LineEnding);
end;

end.
