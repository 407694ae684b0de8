// The JUnit report, which fpc 3.2.2 lacks: paths, outcomes, and text that XML cannot hold as it is.
{$mode objfpc}{$H+}

uses SysUtils, fpcunit, testregistry, junittestreport;

type
  TSample = class(TTestCase)
  published
    procedure Passes;
    procedure Fails;
    procedure Raises;
    procedure Ignored;
  end;

var
  Outcome: TTestResult;
  Writer: TJUnitResultsWriter;

procedure TSample.Passes;
begin
end;

procedure TSample.Fails;
begin
  Fail('<"&>'#10#1#$FF);
end;

procedure TSample.Raises;
begin
  raise EConvertError.Create('bad');
end;

procedure TSample.Ignored;
begin
  Ignore('later');
end;

begin
  RegisterTest('Outer.Inner', TSample);
  Outcome := TTestResult.Create;
  Writer := TJUnitResultsWriter.Create(nil);
  Writer.SkipTiming := True;
  Outcome.AddListener(Writer);
  GetTestRegistry.Run(Outcome);
  Writer.WriteResult(Outcome);
  Outcome.Free;
  Writer.Free;
end.
