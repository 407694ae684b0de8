// FPCUnit's report in its own XML format.
unit xmltestreport;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, fpcunit, fpcunitreport;

type
  // Reports a run as nested TestSuite and Test elements.
  TXMLResultsWriter = class(kp_TLineResultsWriter)
  private
    FTitle, FStyleSheet: string;
    function Elapsed(Time: TDateTime): string;
    procedure AddDetails(const Indent: string);
  protected
    procedure WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime); override;
    procedure WriteSuiteHeader(ATestSuite: TTestSuite; ALevel: Integer); override;
    procedure WriteSuiteFooter(ATestSuite: TTestSuite; ALevel: Integer; ATiming: TDateTime;
      ANumRuns: Integer; ANumErrors: Integer; ANumFailures: Integer; ANumIgnores: Integer); override;
  public
    // Writes the report of a finished run.
    procedure WriteResult(AResult: TTestResult); override;
    // The title to give the report.
    property Title: string read FTitle write FTitle;
    // The XSL file that the report refers to.
    property StyleSheet: string read FStyleSheet write FStyleSheet;
  end;

// Lists a suite's tests as an XML document.
function GetSuiteAsXML(ASuite: TTestSuite): string;

implementation

uses kpxmltext;

const
  TimeFormat = 'hh:nn:ss.zzz';

function Fact(const Name, Text: string): string;
begin
  Result := '  ' + XmlElement(Name, Text) + LineEnding;
end;

function Verdict(Failure: TTestFailure): string;
begin
  if Failure = nil then
    Result := 'OK'
  else if Failure.IsIgnoredTest then
    Result := 'Ignored'
  else if Failure.IsFailure then
    Result := 'Failed'
  else
    Result := 'Error';
end;

function TXMLResultsWriter.Elapsed(Time: TDateTime): string;
begin
  if SkipTiming then
    Result := ''
  else
    Result := XmlAttribute('ElapsedTime', FormatDateTime(TimeFormat, Time));
end;

procedure TXMLResultsWriter.AddDetails(const Indent: string);
begin
  with CurrentFailure do
  begin
    FLines.Add(Indent + XmlElement('Message', AsString));
    FLines.Add(Indent + XmlElement('ExceptionClass', ExceptionClassName));
    FLines.Add(Indent + XmlElement('ExceptionMessage', ExceptionMessage));
    if IsFailure then
      Exit;
    FLines.Add(Indent + XmlElement('SourceUnitName', SourceUnitName));
    FLines.Add(Indent + XmlElement('LineNumber', IntToStr(LineNumber)));
    FLines.Add(Indent + XmlElement('FailedMethodName', FailedMethodName));
  end;
end;

procedure TXMLResultsWriter.WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime);
var
  Opening: string;
begin
  inherited WriteTestFooter(ATest, ALevel, ATiming);
  Opening := kp_Indent(ALevel + 3) + '<Test' + XmlAttribute('Name', ATest.TestName) + XmlAttribute('Result',
    Verdict(CurrentFailure)) + Elapsed(ATiming);
  if CurrentFailure = nil then
    FLines.Add(Opening + '/>')
  else
  begin
    FLines.Add(Opening + '>');
    AddDetails(kp_Indent(ALevel + 4));
    FLines.Add(kp_Indent(ALevel + 3) + '</Test>');
  end;
end;

procedure TXMLResultsWriter.WriteSuiteHeader(ATestSuite: TTestSuite; ALevel: Integer);
begin
  inherited WriteSuiteHeader(ATestSuite, ALevel);
  OpenHeading(ALevel);
end;

procedure TXMLResultsWriter.WriteSuiteFooter(ATestSuite: TTestSuite; ALevel: Integer; ATiming: TDateTime;
  ANumRuns: Integer; ANumErrors: Integer; ANumFailures: Integer; ANumIgnores: Integer);
begin
  inherited;
  FillHeading(ALevel, kp_Indent(ALevel + 2) + '<TestSuite' + XmlAttribute('Name', ATestSuite.TestName) +
    Elapsed(ATiming) + XmlAttribute('NumberOfErrors', ANumErrors) + XmlAttribute('NumberOfFailures',
    ANumFailures) + XmlAttribute('NumberOfRunTests', ANumRuns) + XmlAttribute('NumberOfIgnoredTests',
    ANumIgnores) + '>');
  FLines.Add(kp_Indent(ALevel + 2) + '</TestSuite>');
end;

procedure TXMLResultsWriter.WriteResult(AResult: TTestResult);
var
  Head, Tail, Stamp: string;
begin
  Stamp := FormatDateTime('yyyy-mm-dd hh:nn:ss', Now);
  Head := XmlDeclaration;
  if FStyleSheet <> '' then
    Head := Head + '<?xml-stylesheet type="text/xsl"' + XmlAttribute('href', FStyleSheet) + '?>' + LineEnding;
  Head := Head + '<TestResults>' + LineEnding + '  <!-- Generated using FPCUnit on ' + Stamp + '-->' +
    LineEnding + '  <TestListing>' + LineEnding;
  Tail := '  </TestListing>' + LineEnding;
  if FTitle <> '' then
    Tail := Tail + Fact('Title', FTitle);
  Tail := Tail + Fact('NumberOfRunTests', IntToStr(AResult.RunTests)) + Fact('NumberOfErrors',
    IntToStr(AResult.NumberOfErrors)) + Fact('NumberOfFailures', IntToStr(AResult.NumberOfFailures)) +
    Fact('NumberOfIgnoredTests', IntToStr(AResult.NumberOfIgnoredTests));
  if not SkipTiming then
    Tail := Tail + Fact('TotalElapsedTime', FormatDateTime(TimeFormat, Now - AResult.StartingTime));
  Emit(Head + FLines.Text + Tail + Fact('DateTimeRan', Stamp) + '</TestResults>' + LineEnding);
end;

function Listing(Test: TTest; Depth: Integer): string;
var
  I: Integer;
begin
  if Test is TTestCase then
    Exit(kp_Indent(Depth) + '<Test' + XmlAttribute('name', Test.TestName) + '/>' + LineEnding);
  Result := '';
  for I := 0 to Test.GetChildTestCount - 1 do
    Result := Result + Listing(Test.GetChildTest(I), Depth + Ord(Test.TestName <> ''));
  if Test.TestName <> '' then
    Result := kp_Indent(Depth) + '<Suite' + XmlAttribute('Name', Test.TestName) + '>' + LineEnding +
      Result + kp_Indent(Depth) + '</Suite>' + LineEnding;
end;

function GetSuiteAsXML(ASuite: TTestSuite): string;
begin
  if ASuite = nil then
    Exit('');
  Result := XmlDeclaration + '<TestSuites>' + LineEnding + Listing(ASuite, 1) + '</TestSuites>' + LineEnding;
end;

end.
