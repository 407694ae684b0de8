unit NumberTests;

{$mode objfpc}

interface

uses
  FPCUnit, TestRegistry, Numbers;

type
  TNumberTests = class(TTestCase)
  published
    procedure CommonDivisor;
    procedure DivisorOfZero;
    procedure CommonMultiple;
  end;

implementation

procedure TNumberTests.CommonDivisor;
begin
  AssertEquals('Gcd(12, 18)', 6, Gcd(12, 18));
  AssertEquals('Gcd(35, 8)', 1, Gcd(35, 8));
  AssertEquals('Gcd(91, 13)', 13, Gcd(91, 13));
end;

procedure TNumberTests.DivisorOfZero;
begin
  AssertEquals('Gcd(7, 0)', 7, Gcd(7, 0));
  AssertEquals('Gcd(0, 7)', 7, Gcd(0, 7));
end;

procedure TNumberTests.CommonMultiple;
begin
  AssertEquals('Lcm(4, 6)', 12, Lcm(4, 6));
  AssertEquals('Lcm(5, 7)', 35, Lcm(5, 7));
end;

initialization
  RegisterTest(TNumberTests);
end.
