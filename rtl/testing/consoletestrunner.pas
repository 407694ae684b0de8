// Runs registered FPCUnit tests from the command line.
// The exit code has bit 0 set after a failure and bit 1 after an error.
unit consoletestrunner;

{$mode objfpc}{$H+}

interface

uses CustApp, Classes, SysUtils, fpcunit, testregistry, fpcunitreport;

const
  // The version that the usage text shows.
  Version = '0.3';

type
  // The format of the report; LaTeX is not supported.
  TFormat = (fPlain, fLatex, fXML, fPlainNoTiming, fJUnit);
  // What the runner was asked to do.
  TRunMode = (rmUnknown, rmList, rmSuite, rmAll);

  // The application that lists or runs the registered tests.
  TTestRunner = class(TCustomApplication)
  private
    FFileName, FStyleSheet, FSuite: string;
    FLongOpts: TStrings;
    FShowProgress, FSkipTiming, FSparse, FSkipAddressInfo: Boolean;
    FFormatParam: TFormat;
    FRunMode: TRunMode;
    procedure ApplyOption(const Option, Value: string);
    procedure ApplySwitch(const Option: string);
  protected
    class function StrToFormat(S: string): TFormat;
    function DefaultsFileName: string;
    // Takes long options from the [defaults] section of DefaultsFileName.
    procedure ReadDefaults; virtual;
    function GetShortOpts: string; virtual;
    // Fills LongOpts; descendants add their own options.
    procedure AppendLongOpts; virtual;
    // Adds to the usage text.
    procedure WriteCustomHelp; virtual;
    procedure Usage; virtual;
    // Applies the command line; returns False if it only asks for the usage text.
    function ParseOptions: Boolean; virtual;
    function GetResultsWriter: TCustomResultsWriter; virtual;
    // Runs a test, writes the report and sets ExitCode.
    procedure DoTestRun(ATest: TTest); virtual;
    // Runs what --suite names, or lists the outermost suites if it names nothing.
    procedure RunSuite; virtual;
    procedure ShowTestList; virtual;
    procedure DoRun; override;
    property FileName: string read FFileName write FFileName;
    property LongOpts: TStrings read FLongOpts write FLongOpts;
    property ShowProgress: Boolean read FShowProgress write FShowProgress;
    property StyleSheet: string read FStyleSheet write FStyleSheet;
    property FormatParam: TFormat read FFormatParam write FFormatParam;
  public
    // Makes a runner.
    constructor Create(AOwner: TComponent); override;
    // Frees the object and what it owns.
    destructor Destroy; override;
  end;

var
  // The format without --format.
  DefaultFormat: TFormat = fXML;
  // Whether all tests run when no option says what to do.
  DefaultRunAllTests: Boolean = False;

implementation

uses plaintestreport, xmltestreport, junittestreport;

type
  // Prints a character for each test as it ends.
  TProgressWriter = class(TCustomResultsWriter)
  protected
    procedure WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime); override;
  end;

  // The tests that --suite names, which still belong to the registry.
  TSelection = class(TTestSuite)
  public
    procedure AfterConstruction; override;
  end;

procedure TProgressWriter.WriteTestFooter(ATest: TTest; ALevel: Integer; ATiming: TDateTime);
begin
  if CurrentFailure = nil then
    Write('.')
  else if CurrentFailure.IsFailure then
    Write('F')
  else
    Write('E');
  Flush(Output);
end;

procedure TSelection.AfterConstruction;
begin
  OwnsTests := False;
end;

procedure TTestRunner.ApplyOption(const Option, Value: string);
begin
  case Option of
    'format': FFormatParam := StrToFormat(Value);
    'file': FFileName := Value;
    'stylesheet': FStyleSheet := Value;
    'suite':
      begin
        FSuite := Value;
        FRunMode := rmSuite;
      end;
  else
    if StrToBoolDef(Value, True) then
      ApplySwitch(Option);
  end;
end;

procedure TTestRunner.ApplySwitch(const Option: string);
begin
  case Option of
    'progress': FShowProgress := True;
    'skiptiming': FSkipTiming := True;
    'sparse': FSparse := True;
    'no-addresses': FSkipAddressInfo := True;
    'list': FRunMode := rmList;
    'all': FRunMode := rmAll;
  end;
end;

class function TTestRunner.StrToFormat(S: string): TFormat;
const
  Names: array[TFormat] of string = ('plain', 'latex', 'xml', 'plainnotiming', 'junit');
begin
  for Result in TFormat do
    if SameText(S, Names[Result]) then
      Exit;
  raise EConvertError.CreateFmt('Not a valid output format : "%s"', [S]);
end;

function TTestRunner.DefaultsFileName: string;
begin
  Result := GetEnvironmentVariable('FPCUNITCONFIG');
  if Result = '' then
    Result := Location + 'testdefaults.ini';
end;

procedure TTestRunner.ReadDefaults;
var
  Lines: TStringList;
  InSection: Boolean;
  I: Integer;
begin
  if not FileExists(DefaultsFileName) then
    Exit;
  Lines := TStringList.Create;
  try
    Lines.LoadFromFile(DefaultsFileName);
    InSection := False;
    for I := 0 to Lines.Count - 1 do
      if Copy(Trim(Lines[I]), 1, 1) = '[' then
        InSection := SameText(Trim(Lines[I]), '[defaults]')
      else if InSection and (Trim(Lines.ValueFromIndex[I]) <> '') then
        ApplyOption(LowerCase(Trim(Lines.Names[I])), Trim(Lines.ValueFromIndex[I]));
  finally
    Lines.Free;
  end;
end;

function TTestRunner.GetShortOpts: string;
begin
  Result := 'alhp';
end;

procedure TTestRunner.AppendLongOpts;
begin
  FLongOpts.AddStrings(['help', 'list', 'all', 'suite:', 'format:', 'file:', 'stylesheet:', 'progress',
    'skiptiming', 'sparse', 'no-addresses']);
end;

procedure TTestRunner.WriteCustomHelp;
begin
end;

procedure TTestRunner.Usage;
begin
  WriteLn(Title);
  WriteLn(Version);
  WriteLn;
  WriteLn('Usage: ');
  WriteLn('  --format=FMT              plain, plainnotiming, xml (the default) or junit');
  WriteLn('  --skiptiming              leave times out of the report');
  WriteLn('  --sparse                  report only the tests that do not pass');
  WriteLn('  --no-addresses            leave addresses out of the report');
  WriteLn('  --stylesheet=<reference>  refer to a style sheet in the XML report');
  WriteLn('  --file=<filename>         write the report to a file');
  WriteLn;
  WriteLn('  -l or --list              list the registered tests');
  WriteLn('  -a or --all               run all tests');
  WriteLn('  -p or --progress          show progress');
  WriteLn('  --suite=A,B.C             run some suites or tests');
  WriteCustomHelp;
  WriteLn;
  WriteLn('Defaults for long options will be read from ini file ', DefaultsFileName);
end;

function TTestRunner.ParseOptions: Boolean;
const
  Options: array[0..9] of string = ('format', 'file', 'stylesheet', 'progress', 'skiptiming', 'sparse',
    'no-addresses', 'list', 'all', 'suite');
var
  Option: string;
begin
  // Of the run modes, a later one in the list wins.
  for Option in Options do
    if HasOption(Option) then
      ApplyOption(Option, GetOptionValue(Option))
    else if (Pos(Option[1], 'alp') > 0) and HasOption(Option[1]) then
      ApplySwitch(Option);
  if (FRunMode = rmUnknown) and DefaultRunAllTests then
    FRunMode := rmAll;
  Result := not HasOption('h', 'help') and ((ParamCount > 0) or (FRunMode <> rmUnknown));
  if Result then
    Exit;
  Usage;
  if not HasOption('h', 'help') then
    ExitCode := 1;
end;

function TTestRunner.GetResultsWriter: TCustomResultsWriter;
begin
  case FFormatParam of
    fPlain, fPlainNoTiming: Result := TPlainResultsWriter.Create(nil);
    fXML:
      begin
        Result := TXMLResultsWriter.Create(nil);
        TXMLResultsWriter(Result).Title := Title;
        TXMLResultsWriter(Result).StyleSheet := FStyleSheet;
      end;
    fJUnit:
      begin
        Result := TJUnitResultsWriter.Create(nil);
        TJUnitResultsWriter(Result).Title := Title;
      end;
  else
    raise ENotSupportedException.Create('The LaTeX report is not supported');
  end;
  Result.SkipTiming := FSkipTiming or (FFormatParam = fPlainNoTiming);
  Result.Sparse := FSparse;
  Result.SkipAddressInfo := FSkipAddressInfo;
end;

procedure TTestRunner.DoTestRun(ATest: TTest);
var
  Outcome: TTestResult;
  Writer, Progress: TCustomResultsWriter;
begin
  Writer := GetResultsWriter;
  Progress := TProgressWriter.Create(nil);
  Outcome := TTestResult.Create;
  try
    Writer.FileName := FFileName;
    if FShowProgress then
      Outcome.AddListener(Progress);
    Outcome.AddListener(Writer);
    ATest.Run(Outcome);
    ExitCode := Ord(Outcome.NumberOfFailures > 0) + 2 * Ord(Outcome.NumberOfErrors > 0);
    Writer.WriteResult(Outcome);
    WriteLn;
  finally
    Outcome.Free;
    Progress.Free;
    Writer.Free;
  end;
end;

procedure TTestRunner.RunSuite;
var
  Selection: TTestSuite;
  Found: TTest;
  Path: string;
  I: Integer;
begin
  if FSuite = '' then
  begin
    for I := 0 to GetTestRegistry.ChildTestCount - 1 do
      WriteLn(GetTestRegistry[I].TestName);
    Exit;
  end;
  Selection := TSelection.Create('SuiteList');
  try
    for Path in FSuite.Split([',']) do
    begin
      Found := GetTestRegistry.FindTest(Path);
      if (Found <> nil) and (Path <> '') then
        Selection.Tests.Add(Pointer(Found));
    end;
    case Selection.ChildTestCount of
      0: WriteLn('No tests selected.');
      1: DoTestRun(Selection[0]);
    else
      DoTestRun(Selection);
    end;
  finally
    Selection.Free;
  end;
end;

procedure TTestRunner.ShowTestList;
begin
  if FFormatParam in [fPlain, fPlainNoTiming] then
    Write(GetSuiteAsPlain(GetTestRegistry))
  else
    Write(GetSuiteAsXML(GetTestRegistry));
end;

procedure TTestRunner.DoRun;
var
  Problem: string;
begin
  Terminate;
  FFormatParam := DefaultFormat;
  Problem := CheckOptions(GetShortOpts, FLongOpts);
  if Problem <> '' then
  begin
    WriteLn(Problem);
    Exit;
  end;
  ReadDefaults;
  if ParseOptions then
    case FRunMode of
      rmList: ShowTestList;
      rmSuite: RunSuite;
      rmAll: DoTestRun(GetTestRegistry);
    else
      Usage;
    end;
end;

constructor TTestRunner.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  StopOnException := True;
  FLongOpts := TStringList.Create;
  AppendLongOpts;
end;

destructor TTestRunner.Destroy;
begin
  FLongOpts.Free;
  inherited Destroy;
end;

end.
