// The suite of all registered tests.
unit testregistry;

{$mode objfpc}{$H+}

interface

uses fpcunit, testdecorator;

type
  // Any class of decorators.
  TTestDecoratorClass = class of TTestDecorator;

// Returns the suite that holds every registered test.
function GetTestRegistry: TTestSuite;
// Returns the number of registered test cases.
function NumberOfRegisteredTests: LongInt;
// Registers a test, or a class's published methods, under a dotted path of suites if given.
procedure RegisterTest(const ASuitePath: string; ATest: TTest); overload;
// Registers a test, or a class's published methods, under a dotted path of suites if given.
procedure RegisterTest(const ASuitePath: string; ATestClass: TTestCaseClass); overload;
// Registers a test, or a class's published methods, under a dotted path of suites if given.
procedure RegisterTest(ATestClass: TTestCaseClass); overload;
// Registers several classes, under a dotted path of suites if given.
procedure RegisterTests(const ASuitePath: string; ATests: array of TTestCaseClass); overload;
// Registers several classes, under a dotted path of suites if given.
procedure RegisterTests(ATests: array of TTestCaseClass); overload;
// Registers a class's tests inside a decorator.
procedure RegisterTestDecorator(ADecoratorClass: TTestDecoratorClass; ATestClass: TTestCaseClass);

implementation

var
  Registry: TTestSuite;

function GetTestRegistry: TTestSuite;
begin
  if Registry = nil then
    Registry := TTestSuite.Create;
  Result := Registry;
end;

function NumberOfRegisteredTests: LongInt;
begin
  Result := GetTestRegistry.CountTestCases;
end;

function SuiteNamed(Parent: TTestSuite; const Name: string): TTestSuite;
var
  I: Integer;
begin
  for I := 0 to Parent.ChildTestCount - 1 do
    if (Parent[I] is TTestSuite) and (Parent[I].TestName = Name) then
      Exit(TTestSuite(Parent[I]));
  Result := TTestSuite.Create(Name);
  Parent.AddTest(Result);
end;

procedure RegisterTest(const ASuitePath: string; ATest: TTest);
var
  Suite: TTestSuite;
  Rest: string;
  Dot: SizeInt;
begin
  Suite := GetTestRegistry;
  Rest := ASuitePath;
  while Rest <> '' do
  begin
    Dot := Pos('.', Rest + '.');
    Suite := SuiteNamed(Suite, Copy(Rest, 1, Dot - 1));
    Delete(Rest, 1, Dot);
  end;
  Suite.AddTest(ATest);
end;

procedure RegisterTest(const ASuitePath: string; ATestClass: TTestCaseClass);
begin
  RegisterTest(ASuitePath, TTestSuite.Create(ATestClass));
end;

procedure RegisterTest(ATestClass: TTestCaseClass);
begin
  RegisterTest('', ATestClass);
end;

procedure RegisterTests(const ASuitePath: string; ATests: array of TTestCaseClass);
var
  TestClass: TTestCaseClass;
begin
  for TestClass in ATests do
    if TestClass <> nil then
      RegisterTest(ASuitePath, TestClass);
end;

procedure RegisterTests(ATests: array of TTestCaseClass);
begin
  RegisterTests('', ATests);
end;

procedure RegisterTestDecorator(ADecoratorClass: TTestDecoratorClass; ATestClass: TTestCaseClass);
begin
  RegisterTest('', ADecoratorClass.Create(TTestSuite.Create(ATestClass)));
end;

finalization
  Registry.Free;
end.
