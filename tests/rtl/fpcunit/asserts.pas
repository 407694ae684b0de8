// What each FPCUnit assertion says when it fails, and how results are counted and reported.
{$mode objfpc}{$H+}

uses SysUtils, Classes, fpcunit, testregistry, testdecorator, testutils, plaintestreport;

type
  TSample = class(TTestCase)
  protected
    procedure SetUp; override;
    procedure TearDown; override;
  published
    procedure Passes;
    procedure Fails;
    procedure Raises;
    procedure Ignored;
    procedure Expects;
    procedure ExpectsInVain;
    procedure ExpectsAnother;
    procedure ExpectsAnotherText;
  end;

  TBadSetUp = class(TTestCase)
  protected
    procedure SetUp; override;
  published
    procedure Never;
  end;

  TBadTearDown = class(TBadSetUp)
  protected
    procedure SetUp; override;
    procedure TearDown; override;
  published
    procedure Again;
  end;

  TEmpty = class(TTestCase);

  TOnce = class(TTestSetup)
  protected
    procedure OneTimeSetup; override;
    procedure OneTimeTearDown; override;
  end;

  TChecks = class(TTestCase)
    procedure Quiet;
    procedure Loud;
    procedure Attempt(N: Integer);
  end;

procedure TSample.SetUp;
begin
  Write('(');
end;

procedure TSample.TearDown;
begin
  Write(')');
end;

procedure TSample.Passes;
begin
  AssertTrue(True);
end;

procedure TSample.Fails;
begin
  AssertEquals('sum', 1, 2);
end;

procedure TSample.Raises;
begin
  raise EConvertError.Create('bad <&"> value');
end;

procedure TSample.Ignored;
begin
  Ignore('later');
end;

procedure TSample.Expects;
begin
  ExpectException(EConvertError, 'x');
  raise EConvertError.Create('x');
end;

procedure TSample.ExpectsInVain;
begin
  ExpectException('why', EConvertError);
end;

procedure TSample.ExpectsAnother;
begin
  ExpectException(EConvertError);
  raise EListError.Create('x');
end;

procedure TSample.ExpectsAnotherText;
begin
  ExpectException('why', Exception, 'y');
  raise EListError.Create('x');
end;

procedure TBadSetUp.SetUp;
begin
  raise Exception.Create('in set-up');
end;

procedure TBadSetUp.Never;
begin
end;

procedure TBadTearDown.SetUp;
begin
end;

procedure TBadTearDown.TearDown;
begin
  Fail('in tear-down');
end;

procedure TBadTearDown.Again;
begin
end;

procedure TOnce.OneTimeSetup;
begin
  Write('[');
end;

procedure TOnce.OneTimeTearDown;
begin
  Write(']');
end;

procedure TChecks.Quiet;
begin
end;

procedure TChecks.Loud;
begin
  raise EListError.CreateHelp('loud', 3);
end;

procedure TChecks.Attempt(N: Integer);
var
  Intf: IInterface;
  Money: Currency;
begin
  Intf := TInterfacedObject.Create;
  Money := 1.5;
  case N of
    0: AssertTrue(False);
    1: AssertFalse('m', True);
    2: AssertEquals('a', 'bc');
    3: AssertEquals('m', 'ab', 'cd');
    4: AssertEquals('m', UnicodeString('ab'), UnicodeString('cd'));
    5: AssertEquals(Int64(1), Int64(2));
    6: AssertEquals('m', Money, Money * 2);
    7: AssertEquals('m', 1.5, 2.5, 0.1);
    8: AssertEquals('m', True, False);
    9: AssertEquals('m', 'a', 'b');
    10: AssertEquals('m', TObject, TClass(nil));
    11: AssertSame('m', TObject(16), TObject(nil));
    12: AssertSame(Pointer(16), nil);
    13: AssertNotSame('m', Self, Self);
    14: AssertNotSame(Pointer(1), Pointer(1));
    15: AssertNull('m', Self);
    16: AssertNotNull(TObject(nil));
    17: AssertNullIntf('m', Intf);
    18: AssertNotNull('m', '');
    19: AssertException('m', EConvertError, @Quiet);
    20: AssertException(EConvertError, @Loud);
    21: AssertException('m', EListError, @Loud, 'soft');
    22: AssertException('m', EListError, @Loud, '', 4);
    23: AssertException(Exception, @Loud);
    24: Check(False, 'm');
    25: CheckEquals(1, 2, 'm');
    26: CheckEquals('ab', 'cd');
    27: CheckEquals(1.5, 2.5, 'm');
    28: CheckEquals(True, False, 'm');
    29: CheckNotEquals('ab', 'ab', 'm');
    30: CheckNotEquals(1, 1, 'm');
    31: CheckNotEquals(True, True);
    32: CheckNotEquals(1.5, 1.5, 0, 'm');
    33: CheckNull(Self, 'm');
    34: CheckNotNull(IInterface(nil), 'm');
    35: CheckIs(Self, TList, 'm');
    36: CheckIs(nil, TList);
    37: CheckTrue(False, 'm');
    38: CheckFalse(True);
    39: CheckException(@Quiet, Exception, 'm');
    40: Fail('%d', [4]);
    41: FailEquals('a', 'b', 'm');
    42: FailNotEquals('a', 'b');
    43: AssertEquals(1, 2);
    44: AssertEquals(QWord(1), QWord(2));
    45: CheckEquals(Int64(1), Int64(2), 'm');
    46: CheckNotEquals(Int64(1), Int64(1), 'm');
    47: CheckEquals(TObject, TList);
    48: AssertEquals(True, False);
    49: CheckNotEquals(UnicodeString('ab'), UnicodeString('ab'), 'm');
    50: CheckEquals(UnicodeString('ab'), UnicodeString('cd'), 'm');
    51: FailNotEquals('a', 'b', 'm');
    52: CheckSame(TObject(16), nil, 'm');
  end;
end;

procedure Messages;
var
  Checks: TChecks;
  I: Integer;
begin
  Checks := TChecks.Create;
  for I := 0 to 52 do
    try
      Checks.Attempt(I);
      WriteLn(I, ' passes');
    except
      on E: EAssertionFailedError do
        WriteLn(I, ' [', E.Message, ']');
    end;
  Checks.Free;
  WriteLn(ComparisonMsg('m', 'a', 'b', False), ComparisonMsg('a', 'b'));
end;

procedure ShowTree(Test: TTest; const Indent: string);
var
  I: Integer;
begin
  WriteLn(Indent, Test.ClassName, ' ', Test.TestSuiteName, '/', Test.TestName, ' ', Test.CountTestCases);
  for I := 0 to Test.GetChildTestCount - 1 do
    ShowTree(Test.GetChildTest(I), Indent + ' ');
end;

// Prints a report without its addresses.
procedure ShowReport(const FileName: string);
var
  Lines: TStringList;
  Line: string;
begin
  Lines := TStringList.Create;
  Lines.LoadFromFile(FileName);
  for Line in Lines do
    if Pos('$', Line) = 0 then
      WriteLn(Line);
  Lines.Free;
  DeleteFile(FileName);
end;

procedure RunAll;
var
  Outcome: TTestResult;
  Writer: TPlainResultsWriter;
begin
  Outcome := TTestResult.Create;
  Writer := TPlainResultsWriter.Create(nil);
  Writer.FileName := 'asserts.tmp';
  Writer.SkipTiming := True;
  Writer.SkipAddressInfo := True;
  Outcome.AddListener(Writer);
  GetTestRegistry.Run(Outcome);
  WriteLn;
  Writer.WriteResult(Outcome);
  ShowReport(Writer.FileName);
  WriteLn(Outcome.WasSuccessful, TTestFailure(Outcome.Errors[0]).AsString);
  Write(TestResultAsPlain(Outcome, [ttoSkipAddress, ttoSkipExceptionMessage]));
  Outcome.Free;
  Writer.Free;
end;

begin
  Messages;
  RegisterTest('Outer.Inner', TSample);
  RegisterTests('Outer', [TBadSetUp]);
  RegisterTestDecorator(TOnce, TBadTearDown);
  Write(GetSuiteAsPlain(GetTestRegistry));
  RegisterTest('Outer', TEmpty);
  ShowTree(GetTestRegistry, '');
  WriteLn(NumberOfRegisteredTests, GetTestRegistry.FindTest('outer.inner.tsample.fails').TestName,
    GetTestRegistry.FindTest('Again') <> nil, GetTestRegistry.FindTest('TSample.Fails') <> nil,
    GetTestRegistry.FindTest('TSample') <> nil, GetTestRegistry.FindChildTest('TSample') <> nil);
  RunAll;
end.
