// Test cases, suites, and the results of running them.

constructor EAssertionFailedError.Create;
begin
  inherited Create('');
end;

constructor EAssertionFailedError.Create(const Msg: string);
begin
  inherited Create(Msg);
end;

function TTest.FindPath(const Path: string): TTest;
var
  Dot: SizeInt;
begin
  Result := FindChildTest(Path);
  Dot := Pos('.', Path);
  if (Result <> nil) or (Dot = 0) then
    Exit;
  Result := FindChildTest(Copy(Path, 1, Dot - 1));
  if Result <> nil then
    Result := Result.FindPath(Copy(Path, Dot + 1, MaxInt));
end;

function TTest.GetTestName: string;
begin
  Result := 'TTest';
end;

function TTest.GetTestSuiteName: string;
begin
  Result := 'TTest';
end;

function TTest.GetEnableIgnores: Boolean;
begin
  Result := True;
end;

function TTest.CountTestCases: Integer;
begin
  Result := 0;
end;

function TTest.GetChildTestCount: Integer;
begin
  Result := 0;
end;

function TTest.GetChildTest(AIndex: Integer): TTest;
begin
  Result := nil;
end;

function TTest.FindChildTest(const AName: string): TTest;
var
  I: Integer;
begin
  for I := 0 to GetChildTestCount - 1 do
    if SameText(GetChildTest(I).TestName, AName) then
      Exit(GetChildTest(I));
  Result := nil;
end;

function TTest.FindTest(const AName: string): TTest;
var
  I: Integer;
begin
  if SameText(TestName, AName) then
    Exit(Self);
  Result := FindPath(AName);
  if (Result = nil) and SameText(TestName + '.', Copy(AName, 1, Length(TestName) + 1)) then
    Result := FindPath(Copy(AName, Length(TestName) + 2, MaxInt));
  for I := 0 to GetChildTestCount - 1 do
    if Result = nil then
      Result := GetChildTest(I).FindTest(AName);
end;

procedure TTest.Run(AResult: TTestResult);
begin
end;

procedure TTest.Ignore(const AMessage: string);
begin
  if EnableIgnores then
    raise EIgnoredTest.Create(AMessage);
end;

function TTestFailure.GetAsString: string;
begin
  Result := FTestPath + ': ' + FMessage;
end;

function TTestFailure.GetExceptionClassName: string;
begin
  Result := ClassText(FExceptionClass);
end;

function TTestFailure.GetExceptionMessage: string;
begin
  case FLastStep of
    stSetUp: Result := '[SETUP] ' + FMessage;
    stTearDown: Result := '[TEARDOWN] ' + FMessage;
  else
    Result := FMessage;
  end;
end;

function TTestFailure.GetIsFailure: Boolean;
begin
  Result := FExceptionClass.InheritsFrom(EAssertionFailedError);
end;

function TTestFailure.GetIsIgnoredTest: Boolean;
begin
  Result := FExceptionClass.InheritsFrom(EIgnoredTest);
end;

function TTestFailure.GetLocationInfo: string;
begin
  Result := '  $' + HexStr(FAddress);
end;

constructor TTestFailure.CreateFailure(ATest: TTest; E: Exception; LastStep: TTestStep;
  ThrownExceptionAddrs: Pointer);
begin
  FTestPath := ATest.TestName;
  if ATest.TestSuiteName <> '' then
    FTestPath := ATest.TestSuiteName + '.' + FTestPath;
  FExceptionClass := E.ClassType;
  FMessage := E.Message;
  FLastStep := LastStep;
  FAddress := ThrownExceptionAddrs;
end;

function TTestCase.Mismatch(E: Exception): string;
begin
  if E = nil then
    Result := Format(SExceptionCompare, [FExpectedException.ClassName, SNoException])
  else if not E.InheritsFrom(FExpectedException) then
    Result := Format(SExceptionCompare, [FExpectedException.ClassName, E.ClassName])
  else if (FExpectedMessage <> '') and (FExpectedMessage <> E.Message) then
    Result := SExceptionMessageCompare + ComparisonMsg(FExpectedMessage, E.Message)
  else if (FExpectedContext <> 0) and (FExpectedContext <> E.HelpContext) then
    Result := SExceptionHelpContextCompare + ComparisonMsg(IntToStr(FExpectedContext),
      IntToStr(E.HelpContext))
  else
    Result := '';
end;

function TTestCase.CreateResult: TTestResult;
begin
  Result := TTestResult.Create;
end;

procedure TTestCase.SetUp;
begin
end;

procedure TTestCase.TearDown;
begin
end;

procedure TTestCase.RunTest;
var
  Method: TMethod;
  Problem: string;
begin
  Method.Data := Pointer(Self);
  Method.Code := MethodAddress(FName);
  if Method.Code = nil then
    Fail(SMethodNotFound, [FName]);
  ExpectException('', nil);
  AssertCount := 0;
  Problem := '';
  try
    TRunMethod(Method)();
    if FExpectedException <> nil then
      Problem := Mismatch(nil)
    else if CheckAssertCalled and (AssertCount = 0) then
      Problem := SAssertNotCalled;
  except
    on E: Exception do
      if (FExpectedException = nil) or (E is EIgnoredTest) then
        raise
      else
        Problem := Mismatch(E);
  end;
  if (Problem <> '') and (FExpectedFailMessage <> '') then
    Problem := FExpectedFailMessage + ' : ' + Problem;
  if Problem <> '' then
    Fail(Problem);
end;

procedure TTestCase.RunBare;
begin
  FLastStep := stSetUp;
  SetUp;
  try
    FLastStep := stRunTest;
    RunTest;
    FLastStep := stTearDown;
  finally
    TearDown;
  end;
  FLastStep := stNothing;
end;

function TTestCase.GetTestName: string;
begin
  Result := FName;
end;

function TTestCase.GetTestSuiteName: string;
begin
  Result := FTestSuiteName;
end;

function TTestCase.GetEnableIgnores: Boolean;
begin
  Result := FEnableIgnores;
end;

procedure TTestCase.SetTestName(const Value: string);
begin
  FName := Value;
end;

procedure TTestCase.SetTestSuiteName(const AName: string);
begin
  FTestSuiteName := AName;
end;

procedure TTestCase.SetEnableIgnores(Value: Boolean);
begin
  FEnableIgnores := Value;
end;

class function TTestCase.SingleInstanceForSuite: Boolean;
begin
  Result := False;
end;

constructor TTestCase.Create;
begin
  inherited Create;
  FEnableIgnores := True;
end;

constructor TTestCase.CreateWith(const ATestName: string; const ATestSuiteName: string);
begin
  Create;
  FName := ATestName;
  FTestSuiteName := ATestSuiteName;
end;

constructor TTestCase.CreateWithName(const AName: string);
begin
  Create;
  FName := AName;
end;

procedure TTestCase.ExpectException(const Msg: string; AExceptionClass: TClass;
  const AExceptionMessage: string; AExceptionHelpContext: Integer);
begin
  FExpectedFailMessage := Msg;
  FExpectedException := AExceptionClass;
  FExpectedMessage := AExceptionMessage;
  FExpectedContext := AExceptionHelpContext;
end;

procedure TTestCase.ExpectException(AExceptionClass: TClass; const AExceptionMessage: string;
  AExceptionHelpContext: Integer);
begin
  ExpectException('', AExceptionClass, AExceptionMessage, AExceptionHelpContext);
end;

function TTestCase.CountTestCases: Integer;
begin
  Result := 1;
end;

function TTestCase.CreateResultAndRun: TTestResult;
begin
  Result := CreateResult;
  Run(Result);
end;

procedure TTestCase.Run(AResult: TTestResult);
begin
  AResult.Run(Self);
end;

function TTestCase.AsString: string;
begin
  Result := TestName + '(' + ClassName + ')';
end;

type
  // Stands in for tests that could not be made, and fails.
  TTestWarning = class(TTestCase)
  protected
    Message: string;
    procedure RunTest; override;
  end;

procedure TTestWarning.RunTest;
begin
  Fail(Message);
end;

procedure TTestSuite.AddMethods(AClass: TTestCaseClass);
var
  Name: string;
begin
  GetMethodList(AClass, FTestNames);
  if AClass.SingleInstanceForSuite and (FTestNames.Count > 0) then
    FShared := AClass.CreateWith(FTestNames[0], FName);
  for Name in FTestNames do
    if FShared <> nil then
      AddTest(FShared)
    else
      AddTest(AClass.CreateWith(Name, FName));
end;

function TTestSuite.DoAddTest(ATest: TTest): Integer;
begin
  Result := FTests.Add(Pointer(ATest));
  if ATest.TestSuiteName = '' then
    ATest.TestSuiteName := FName;
  ATest.EnableIgnores := FEnableIgnores;
end;

function TTestSuite.GetTestName: string;
begin
  Result := FName;
end;

function TTestSuite.GetTestSuiteName: string;
begin
  Result := FTestSuiteName;
end;

function TTestSuite.GetEnableIgnores: Boolean;
begin
  Result := FEnableIgnores;
end;

procedure TTestSuite.SetTestName(const Value: string);
begin
  FName := Value;
end;

procedure TTestSuite.SetTestSuiteName(const AName: string);
begin
  FTestSuiteName := AName;
end;

procedure TTestSuite.SetEnableIgnores(Value: Boolean);
var
  I: Integer;
begin
  FEnableIgnores := Value;
  for I := 0 to FTests.Count - 1 do
    TTest(FTests[I]).EnableIgnores := Value;
end;

constructor TTestSuite.Create;
begin
  inherited Create;
  FTests := TFPList.Create;
  FTestNames := TStringList.Create;
  FEnableIgnores := True;
  FOwnsTests := True;
end;

constructor TTestSuite.Create(AName: string);
begin
  Create;
  FName := AName;
end;

constructor TTestSuite.Create(AClass: TClass);
begin
  Create(AClass.ClassName);
  if AClass.InheritsFrom(TTestCase) then
    AddMethods(TTestCaseClass(AClass))
  else
    AddTest(Warning(AClass.ClassName + SNoValidInheritance));
  if FTests.Count = 0 then
    AddTest(Warning(SNoValidTests + AClass.ClassName));
end;

constructor TTestSuite.Create(AClass: TClass; AName: string);
begin
  Create(AClass);
  FName := AName;
end;

constructor TTestSuite.Create(AClassArray: array of TClass);
var
  I: Integer;
begin
  Create;
  for I := 0 to High(AClassArray) do
    if AClassArray[I] <> nil then
      AddTestSuiteFromClass(AClassArray[I]);
end;

destructor TTestSuite.Destroy;
var
  I: Integer;
begin
  if FOwnsTests then
    for I := 0 to FTests.Count - 1 do
      if TTest(FTests[I]) <> FShared then
        TTest(FTests[I]).Free;
  FShared.Free;
  FTests.Free;
  FTestNames.Free;
  inherited Destroy;
end;

function TTestSuite.CountTestCases: Integer;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to FTests.Count - 1 do
    Inc(Result, TTest(FTests[I]).CountTestCases);
end;

function TTestSuite.GetChildTestCount: Integer;
begin
  Result := FTests.Count;
end;

function TTestSuite.GetChildTest(AIndex: Integer): TTest;
begin
  Result := TTest(FTests[AIndex]);
  if Result = FShared then
    FShared.TestName := FTestNames[AIndex];
end;

procedure TTestSuite.Run(AResult: TTestResult);
var
  I: Integer;
begin
  if FTests.Count = 0 then
    Exit;
  AResult.StartTestSuite(Self);
  for I := 0 to FTests.Count - 1 do
    RunTest(Test[I], AResult);
  AResult.EndTestSuite(Self);
end;

procedure TTestSuite.RunTest(ATest: TTest; AResult: TTestResult);
begin
  ATest.Run(AResult);
end;

procedure TTestSuite.AddTest(ATest: TTest);
begin
  DoAddTest(ATest);
end;

procedure TTestSuite.AddTestSuiteFromClass(ATestClass: TClass);
begin
  AddTest(TTestSuite.Create(ATestClass));
end;

class function TTestSuite.Warning(const AMessage: string): TTestCase;
begin
  Result := TTestWarning.Create;
  TTestWarning(Result).Message := AMessage;
end;

procedure RunBareTest(ATest: TTest; AResult: TTestResult);
begin
  TTestCase(ATest).RunBare;
end;

function TTestResult.GetNumErrors: Integer;
begin
  Result := FErrors.Count;
end;

function TTestResult.GetNumFailures: Integer;
begin
  Result := FFailures.Count;
end;

function TTestResult.GetNumIgnoredTests: Integer;
begin
  Result := FIgnoredTests.Count;
end;

function TTestResult.GetNumSkipped: Integer;
begin
  Result := FSkippedTests.Count;
end;

type
  PList = ^TFPList;
  TLists = array of PList;

function ListsOf(Results: TTestResult): TLists;
begin
  with Results do
    Result := [@FFailures, @FIgnoredTests, @FErrors, @FListeners, @FSkippedTests];
end;

constructor TTestResult.Create;
var
  List: PList;
begin
  for List in ListsOf(Self) do
    List^ := TFPList.Create;
  FStartingTime := Now;
end;

destructor TTestResult.Destroy;
var
  List: PList;
begin
  ClearErrorLists;
  for List in ListsOf(Self) do
    List^.Free;
  inherited Destroy;
end;

procedure TTestResult.ClearErrorLists;
begin
  FreeObjects(FFailures);
  FFailures.Clear;
  FreeObjects(FIgnoredTests);
  FIgnoredTests.Clear;
  FreeObjects(FErrors);
  FErrors.Clear;
end;

procedure TTestResult.AddListener(AListener: ITestListener);
begin
  FListeners.Add(Pointer(AListener));
end;

procedure TTestResult.RemoveListener(AListener: ITestListener);
begin
  FListeners.Remove(Pointer(AListener));
end;

procedure TTestResult.AddFailure(ATest: TTest; E: EAssertionFailedError; AFailureList: TFPList;
  AThrownExceptionAdrs: Pointer);
var
  Failure: TTestFailure;
  Listener: Pointer;
begin
  Failure := TTestFailure.CreateFailure(ATest, E, ATest.LastStep, AThrownExceptionAdrs);
  AFailureList.Add(Pointer(Failure));
  for Listener in FListeners do
    ITestListener(Listener).AddFailure(ATest, Failure);
end;

procedure TTestResult.AddError(ATest: TTest; E: Exception; AThrownExceptionAdrs: Pointer);
var
  Failure: TTestFailure;
  Listener: Pointer;
begin
  Failure := TTestFailure.CreateFailure(ATest, E, ATest.LastStep, AThrownExceptionAdrs);
  FErrors.Add(Pointer(Failure));
  for Listener in FListeners do
    ITestListener(Listener).AddError(ATest, Failure);
end;

procedure TTestResult.StartTest(ATest: TTest);
var
  Listener: Pointer;
begin
  Inc(FRunTests, ATest.CountTestCases);
  for Listener in FListeners do
    ITestListener(Listener).StartTest(ATest);
end;

procedure TTestResult.EndTest(ATest: TTest);
var
  Listener: Pointer;
begin
  for Listener in FListeners do
    ITestListener(Listener).EndTest(ATest);
end;

procedure TTestResult.StartTestSuite(ATestSuite: TTestSuite);
var
  Listener: Pointer;
begin
  for Listener in FListeners do
    ITestListener(Listener).StartTestSuite(ATestSuite);
end;

procedure TTestResult.EndTestSuite(ATestSuite: TTestSuite);
var
  Listener: Pointer;
begin
  for Listener in FListeners do
    ITestListener(Listener).EndTestSuite(ATestSuite);
end;

procedure TTestResult.Run(ATestCase: TTestCase);
begin
  if SkipTest(ATestCase) then
    Exit;
  StartTest(ATestCase);
  RunProtected(ATestCase, @RunBareTest);
  EndTest(ATestCase);
end;

// The list that records a test which an exception has ended.
function ListFor(Results: TTestResult; Thrown: Exception): TFPList;
begin
  Result := Results.Errors;
  if Thrown is EAssertionFailedError then
    Result := Results.Failures;
  if Thrown is EIgnoredTest then
    Result := Results.IgnoredTests;
end;

procedure TTestResult.RunProtected(ATestCase: TTest; Protect: TProtect);
begin
  try
    Protect(ATestCase, Self);
  except
    on Thrown: Exception do
      if ListFor(Self, Thrown) = Errors then
        AddError(ATestCase, Thrown, ExceptAddr)
      else
        AddFailure(ATestCase, EAssertionFailedError(Thrown), ListFor(Self, Thrown), ExceptAddr);
  end;
end;

function TTestResult.WasSuccessful: Boolean;
begin
  Result := (FErrors.Count = 0) and (FFailures.Count = 0);
end;

function TTestResult.SkipTest(ATestCase: TTestCase): Boolean;
begin
  Result := FSkippedTests.IndexOf(Pointer(ATestCase)) >= 0;
end;

procedure TTestResult.AddToSkipList(ATestCase: TTestCase);
begin
  FSkippedTests.Add(Pointer(ATestCase));
end;

procedure TTestResult.RemoveFromSkipList(ATestCase: TTestCase);
begin
  FSkippedTests.Remove(Pointer(ATestCase));
end;
