{ FPCUnit tests for the unit in the next tab. Break it, and run again. }
program UnitTests;

{$mode objfpc}{$H+}

uses
  SysUtils, FPCUnit, TestRegistry, Fractions;

type
  TFractionTests = class(TTestCase)
  private
    procedure DivideByZero;
  published
    procedure ReducesToLowestTerms;
    procedure KeepsTheSignOnTop;
    procedure AddsAndMultiplies;
    procedure RefusesZeroBelow;
  end;

procedure TFractionTests.ReducesToLowestTerms;
begin
  AssertEquals('3/4', FractionToStr(Fraction(18, 24)));
end;

procedure TFractionTests.KeepsTheSignOnTop;
begin
  AssertEquals('-1/2', FractionToStr(Fraction(1, -2)));
end;

procedure TFractionTests.AddsAndMultiplies;
begin
  AssertEquals('5/6', FractionToStr(Fraction(1, 2) + Fraction(1, 3)));
  AssertEquals('1/6', FractionToStr(Fraction(1, 2) * Fraction(1, 3)));
end;

procedure TFractionTests.DivideByZero;
begin
  Fraction(1, 0);
end;

procedure TFractionTests.RefusesZeroBelow;
begin
  AssertException(EDivByZero, @DivideByZero);
end;

var
  Outcome: TTestResult;
  I: Integer;

begin
  RegisterTest(TFractionTests);
  Outcome := TTestResult.Create;
  try
    GetTestRegistry.Run(Outcome);
    for I := 0 to Outcome.NumberOfFailures - 1 do
      WriteLn('Failed: ', TTestFailure(Outcome.Failures[I]).AsString);
    for I := 0 to Outcome.NumberOfErrors - 1 do
      WriteLn('Error: ', TTestFailure(Outcome.Errors[I]).AsString);
    WriteLn(Format('%d tests, %d failures, %d errors',
      [Outcome.RunTests, Outcome.NumberOfFailures, Outcome.NumberOfErrors]));
    if not Outcome.WasSuccessful then
      ExitCode := 1;
  finally
    Outcome.Free;
  end;
end.
