program AllTests;
{$mode objfpc}{$H+}

uses fpcunit, testregistry, consoletestrunner;

type
  TSums = class(TTestCase)
  published
    procedure Right;
    procedure Wrong;
  end;

procedure TSums.Right;
begin
  AssertEquals(4, 2 + 2);
end;

procedure TSums.Wrong;
begin
  Fail('off by one');
end;

begin
  RegisterTest(TSums);
  with TTestRunner.Create(nil) do
  begin
    Initialize;
    Run;
    Free;
  end;
end.
