// Tests that wrap other tests.
unit testdecorator;

{$mode objfpc}{$H+}

interface

uses fpcunit;

type
  // Runs another test, which it frees, and takes its name.
  TTestDecorator = class(TAssert)
  private
    FTest: TTest;
  protected
    function GetTestName: string; override;
    function GetTestSuiteName: string; override;
    function GetEnableIgnores: Boolean; override;
    procedure SetTestSuiteName(const AName: string); override;
    procedure SetEnableIgnores(Value: Boolean); override;
  public
    // Wraps a test.
    constructor Create(ATest: TTest); reintroduce; overload;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Returns how many test cases Run runs.
    function CountTestCases: Integer; override;
    // Returns the number of tests directly inside this one.
    function GetChildTestCount: Integer; override;
    // Returns a test directly inside this one.
    function GetChildTest(AIndex: Integer): TTest; override;
    // Runs the wrapped test.
    procedure BasicRun(AResult: TTestResult); virtual;
    // Runs the test and records its outcome.
    procedure Run(AResult: TTestResult); override;
    // The wrapped test.
    property Test: TTest read FTest;
  end;

  // Prepares once for all the wrapped tests, and cleans up after them.
  TTestSetup = class(TTestDecorator)
  protected
    // Called before the first test.
    procedure OneTimeSetup; virtual; abstract;
    // Called after the last test.
    procedure OneTimeTearDown; virtual; abstract;
  public
    // Runs the test and records its outcome.
    procedure Run(AResult: TTestResult); override;
  end;

implementation

function TTestDecorator.GetTestName: string;
begin
  Result := FTest.TestName;
end;

function TTestDecorator.GetTestSuiteName: string;
begin
  Result := FTest.TestSuiteName;
end;

function TTestDecorator.GetEnableIgnores: Boolean;
begin
  Result := FTest.EnableIgnores;
end;

procedure TTestDecorator.SetTestSuiteName(const AName: string);
begin
  FTest.TestSuiteName := AName;
end;

procedure TTestDecorator.SetEnableIgnores(Value: Boolean);
begin
  FTest.EnableIgnores := Value;
end;

constructor TTestDecorator.Create(ATest: TTest);
begin
  inherited Create;
  FTest := ATest;
end;

destructor TTestDecorator.Destroy;
begin
  FTest.Free;
  inherited Destroy;
end;

function TTestDecorator.CountTestCases: Integer;
begin
  Result := FTest.CountTestCases;
end;

function TTestDecorator.GetChildTestCount: Integer;
begin
  Result := FTest.GetChildTestCount;
end;

function TTestDecorator.GetChildTest(AIndex: Integer): TTest;
begin
  Result := FTest.GetChildTest(AIndex);
end;

procedure TTestDecorator.BasicRun(AResult: TTestResult);
begin
  FTest.Run(AResult);
end;

procedure TTestDecorator.Run(AResult: TTestResult);
begin
  BasicRun(AResult);
end;

procedure RunBetweenSteps(ATest: TTest; AResult: TTestResult);
var
  Setup: TTestSetup;
begin
  Setup := TTestSetup(ATest);
  Setup.OneTimeSetup;
  try
    Setup.BasicRun(AResult);
  finally
    Setup.OneTimeTearDown;
  end;
end;

procedure TTestSetup.Run(AResult: TTestResult);
begin
  AResult.RunProtected(Self, @RunBetweenSteps);
end;

end.
