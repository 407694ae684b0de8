// The base of FPCUnit's report writers: follows a run, and counts and times its suites.
unit fpcunitreport;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, fpcunit;

type
  // Called before a test is reported.
  TWriteTestHeaderEvent = procedure(Sender: TObject; ATest: TTest; ALevel: Integer;
    ACount: Integer) of object;
  // Called after a test is reported.
  TWriteTestFooterEvent = procedure(Sender: TObject; ATest: TTest; ALevel: Integer;
    ATiming: TDateTime) of object;
  // Receives a test's name.
  TTestNameEvent = procedure(Sender: TObject; const AName: string) of object;
  // Receives a failure or an error.
  TFailureEvent = procedure(Sender: TObject; ATest: TTest; AFailure: TTestFailure) of object;
  // Receives a test or a suite.
  TTestEvent = procedure(Sender: TObject; ATest: TTest) of object;
  // Called before a suite is reported.
  TWriteTestSuiteHeaderEvent = procedure(Sender: TObject; ATestSuite: TTestSuite; ALevel: Integer) of object;
  // Called after a suite is reported.
  TWriteTestSuiteFooterEvent = procedure(Sender: TObject; ATestSuite: TTestSuite; ALevel: Integer;
    ATiming: TDateTime; ANumRuns, ANumErrors, ANumFailures, ANumIgnores: Integer) of object;

  // What has happened so far in an open suite.
  kp_TSuiteTally = record
    Runs, Errors, Failures, Ignores: Integer;
    StartTime: TDateTime;
  end;

  // A listener that turns a run into a report.
  TCustomResultsWriter = class(TComponent, ITestListener)
  private
    FOpenSuites: array of kp_TSuiteTally;
    FCount: Integer;
    FInTest: Boolean;
    FTestStart: TDateTime;
    FFailure: TTestFailure;
    FFileName: string;
    FSkipTiming, FSparse, FSkipAddressInfo: Boolean;
    FOnWriteSuiteHeader: TWriteTestSuiteHeaderEvent;
    FOnWriteSuiteFooter: TWriteTestSuiteFooterEvent;
    FOnWriteTestHeader: TWriteTestHeaderEvent;
    FOnWriteTestFooter: TWriteTestFooterEvent;
    FOnAddFailure, FOnAddError: TFailureEvent;
    FOnStartTest, FOnEndTest, FOnStartTestSuite, FOnEndTestSuite: TTestEvent;
    function Level: Integer;
    procedure Note(ATest: TTest; AFailure: TTestFailure);
  protected
    procedure SetSkipAddressInfo(AValue: Boolean); virtual;
    procedure SetSparse(AValue: Boolean); virtual;
    procedure WriteHeader; virtual;
    procedure WriteFooter; virtual;
    procedure WriteTestHeader(ATest: TTest; ALevel: Integer; ACount: Integer); virtual;
    procedure WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime); virtual;
    procedure WriteSuiteHeader(ATestSuite: TTestSuite; ALevel: Integer); virtual;
    procedure WriteSuiteFooter(ATestSuite: TTestSuite; ALevel: Integer; ATiming: TDateTime;
      ANumRuns: Integer; ANumErrors: Integer; ANumFailures: Integer; ANumIgnores: Integer); virtual;
    // Called for a failure outside any test case, as in a decorator's set-up.
    procedure WriteStrayFailure(ATest: TTest); virtual;
    // Writes the report to FileName, or to the standard output without one.
    procedure Emit(const Report: string);
    // What went wrong in the present test, or nil.
    property CurrentFailure: TTestFailure read FFailure;
  public
    // Starts the report.
    procedure AfterConstruction; override;
    // Ends the report.
    procedure BeforeDestruction; override;
    // Notes a failed assertion or an ignored test.
    procedure AddFailure(ATest: TTest; AFailure: TTestFailure); virtual;
    // Notes an unexpected exception.
    procedure AddError(ATest: TTest; AError: TTestFailure); virtual;
    // Notes that a test starts.
    procedure StartTest(ATest: TTest); virtual;
    // Notes that a test has ended.
    procedure EndTest(ATest: TTest); virtual;
    // Notes that a suite starts.
    procedure StartTestSuite(ATestSuite: TTestSuite); virtual;
    // Notes that a suite has ended.
    procedure EndTestSuite(ATestSuite: TTestSuite); virtual;
    // Writes the report of a finished run.
    procedure WriteResult(AResult: TTestResult); virtual;
  published
    // Where the report goes; '' is the standard output.
    property FileName: string read FFileName write FFileName;
    // Whether times are left out.
    property SkipTiming: Boolean read FSkipTiming write FSkipTiming;
    // Whether tests that pass are left out.
    property Sparse: Boolean read FSparse write SetSparse;
    // Whether addresses are left out.
    property SkipAddressInfo: Boolean read FSkipAddressInfo write SetSkipAddressInfo;
    // Called before a suite is reported.
    property OnWriteSuiteHeader: TWriteTestSuiteHeaderEvent read FOnWriteSuiteHeader write FOnWriteSuiteHeader;
    // Called after a suite is reported.
    property OnWriteSuiteFooter: TWriteTestSuiteFooterEvent read FOnWriteSuiteFooter write FOnWriteSuiteFooter;
    // Called before a test is reported.
    property OnWriteTestHeader: TWriteTestHeaderEvent read FOnWriteTestHeader write FOnWriteTestHeader;
    // Called after a test is reported.
    property OnWriteTestFooter: TWriteTestFooterEvent read FOnWriteTestFooter write FOnWriteTestFooter;
    // Called for each failed assertion.
    property OnAddFailure: TFailureEvent read FOnAddFailure write FOnAddFailure;
    // Called for each unexpected exception.
    property OnAddError: TFailureEvent read FOnAddError write FOnAddError;
    // Called before each test.
    property OnStartTest: TTestEvent read FOnStartTest write FOnStartTest;
    // Called after each test.
    property OnEndTest: TTestEvent read FOnEndTest write FOnEndTest;
    // Called before each suite.
    property OnStartTestSuite: TTestEvent read FOnStartTestSuite write FOnStartTestSuite;
    // Called after each suite.
    property OnEndTestSuite: TTestEvent read FOnEndTestSuite write FOnEndTestSuite;
  end;

  // A writer of lines, where a suite's heading is completed when the suite ends.
  kp_TLineResultsWriter = class(TCustomResultsWriter)
  private
    FHeadings: array of Integer;
  protected
    FLines: TStringList;
    procedure OpenHeading(ALevel: Integer);
    procedure FillHeading(ALevel: Integer; const Line: string);
  public
    // Makes a writer with an empty report.
    constructor Create(AOwner: TComponent); override;
    // Frees the object and what it owns.
    destructor Destroy; override;
  end;

// Returns two spaces for each level.
function kp_Indent(Depth: Integer): string;

implementation

function TCustomResultsWriter.Level: Integer;
begin
  Result := High(FOpenSuites);
end;

procedure TCustomResultsWriter.Note(ATest: TTest; AFailure: TTestFailure);
var
  I: Integer;
begin
  for I := 0 to Level do
    if AFailure.IsIgnoredTest then
      Inc(FOpenSuites[I].Ignores)
    else if AFailure.IsFailure then
      Inc(FOpenSuites[I].Failures)
    else
      Inc(FOpenSuites[I].Errors);
  FFailure := AFailure;
  if not FInTest then
    WriteStrayFailure(ATest);
end;

procedure TCustomResultsWriter.SetSkipAddressInfo(AValue: Boolean);
begin
  FSkipAddressInfo := AValue;
end;

procedure TCustomResultsWriter.SetSparse(AValue: Boolean);
begin
  FSparse := AValue;
end;

procedure TCustomResultsWriter.WriteHeader;
begin
end;

procedure TCustomResultsWriter.WriteFooter;
begin
end;

procedure TCustomResultsWriter.WriteTestHeader(ATest: TTest; ALevel: Integer; ACount: Integer);
begin
  if Assigned(FOnWriteTestHeader) then
    FOnWriteTestHeader(Self, ATest, ALevel, ACount);
end;

procedure TCustomResultsWriter.WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime);
begin
  if Assigned(FOnWriteTestFooter) then
    FOnWriteTestFooter(Self, ATest, ALevel, ATiming);
end;

procedure TCustomResultsWriter.WriteSuiteHeader(ATestSuite: TTestSuite; ALevel: Integer);
begin
  if Assigned(FOnWriteSuiteHeader) then
    FOnWriteSuiteHeader(Self, ATestSuite, ALevel);
end;

procedure TCustomResultsWriter.WriteSuiteFooter(ATestSuite: TTestSuite; ALevel: Integer; ATiming: TDateTime;
  ANumRuns: Integer; ANumErrors: Integer; ANumFailures: Integer; ANumIgnores: Integer);
begin
  if Assigned(FOnWriteSuiteFooter) then
    FOnWriteSuiteFooter(Self, ATestSuite, ALevel, ATiming, ANumRuns, ANumErrors, ANumFailures, ANumIgnores);
end;

procedure TCustomResultsWriter.WriteStrayFailure(ATest: TTest);
begin
end;

procedure TCustomResultsWriter.Emit(const Report: string);
var
  Stream: TStream;
begin
  if FFileName = '' then
    Write(Report)
  else
  begin
    Stream := TFileStream.Create(FFileName, fmCreate);
    try
      Stream.WriteBuffer(Pointer(Report)^, Length(Report));
    finally
      Stream.Free;
    end;
  end;
end;

procedure TCustomResultsWriter.AfterConstruction;
begin
  WriteHeader;
end;

procedure TCustomResultsWriter.BeforeDestruction;
begin
  WriteFooter;
  inherited BeforeDestruction;
end;

procedure TCustomResultsWriter.AddFailure(ATest: TTest; AFailure: TTestFailure);
begin
  Note(ATest, AFailure);
  if Assigned(FOnAddFailure) then
    FOnAddFailure(Self, ATest, AFailure);
end;

procedure TCustomResultsWriter.AddError(ATest: TTest; AError: TTestFailure);
begin
  Note(ATest, AError);
  if Assigned(FOnAddError) then
    FOnAddError(Self, ATest, AError);
end;

procedure TCustomResultsWriter.StartTest(ATest: TTest);
var
  I: Integer;
begin
  FFailure := nil;
  FInTest := True;
  WriteTestHeader(ATest, Level, FCount);
  for I := 0 to Level do
    Inc(FOpenSuites[I].Runs);
  if Assigned(FOnStartTest) then
    FOnStartTest(Self, ATest);
  FTestStart := Now;
end;

procedure TCustomResultsWriter.EndTest(ATest: TTest);
begin
  Inc(FCount);
  FInTest := False;
  WriteTestFooter(ATest, Level, Now - FTestStart);
  if Assigned(FOnEndTest) then
    FOnEndTest(Self, ATest);
end;

procedure TCustomResultsWriter.StartTestSuite(ATestSuite: TTestSuite);
begin
  SetLength(FOpenSuites, Length(FOpenSuites) + 1);
  FOpenSuites[Level].StartTime := Now;
  WriteSuiteHeader(ATestSuite, Level);
  if Assigned(FOnStartTestSuite) then
    FOnStartTestSuite(Self, ATestSuite);
end;

procedure TCustomResultsWriter.EndTestSuite(ATestSuite: TTestSuite);
begin
  with FOpenSuites[Level] do
    WriteSuiteFooter(ATestSuite, Level, Now - StartTime, Runs, Errors, Failures, Ignores);
  SetLength(FOpenSuites, Level);
  if Assigned(FOnEndTestSuite) then
    FOnEndTestSuite(Self, ATestSuite);
end;

procedure TCustomResultsWriter.WriteResult(AResult: TTestResult);
begin
end;

procedure kp_TLineResultsWriter.OpenHeading(ALevel: Integer);
begin
  SetLength(FHeadings, ALevel + 1);
  FHeadings[ALevel] := FLines.Add('');
end;

procedure kp_TLineResultsWriter.FillHeading(ALevel: Integer; const Line: string);
begin
  FLines[FHeadings[ALevel]] := Line;
end;

constructor kp_TLineResultsWriter.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FLines := TStringList.Create;
end;

destructor kp_TLineResultsWriter.Destroy;
begin
  FLines.Free;
  inherited Destroy;
end;

function kp_Indent(Depth: Integer): string;
begin
  Result := StringOfChar(' ', 2 * Depth);
end;

end.
