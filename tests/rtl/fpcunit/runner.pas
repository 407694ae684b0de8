  { %RESULT=1 }
// The console runner: listing, choosing tests, the XML report and the exit code.
{$mode objfpc}{$H+}

uses SysUtils, Classes, fpcunit, testregistry, consoletestrunner;

type
  TSample = class(TTestCase)
  published
    procedure Passes;
    procedure Fails;
    procedure Ignored;
  end;

  TRunner = class(TTestRunner)
  protected
    function GetParams(Index: Integer): string; override;
    function GetParamCount: Integer; override;
  public
    Args: TStringArray;
  end;

procedure TSample.Passes;
begin
end;

procedure TSample.Fails;
begin
  AssertEquals('<&">', 1, 2);
end;

procedure TSample.Ignored;
begin
  Ignore('later');
end;

function TRunner.GetParams(Index: Integer): string;
begin
  if Index in [1..Length(Args)] then
    Result := Args[Index - 1]
  else
    Result := '';
end;

function TRunner.GetParamCount: Integer;
begin
  Result := Length(Args);
end;

procedure RunWith(const Line: string);
var
  Runner: TRunner;
begin
  Runner := TRunner.Create(nil);
  Runner.Args := Line.Split([' ']);
  Runner.Title := 'Sample';
  Runner.Run;
  Runner.Free;
end;

// Prints the report without its dates and addresses.
procedure ShowReport;
var
  Lines: TStringList;
  Line: string;
begin
  Lines := TStringList.Create;
  Lines.LoadFromFile('runner.tmp');
  for Line in Lines do
    if not (Line.Contains('Generated') or Line.Contains('DateTime') or Line.Contains('$')) then
      WriteLn(Line);
  Lines.Free;
  DeleteFile('runner.tmp');
end;

begin
  RegisterTest('Group', TSample);
  RunWith('--list');
  RunWith('--list --format=plain');
  RunWith('--suite=Nope');
  RunWith('--suite=TSample.Passes,Ignored --format=plainnotiming --file=runner.tmp');
  ShowReport;
  WriteLn(ExitCode);
  RunWith('--all --progress --skiptiming --file=runner.tmp');
  ShowReport;
end.
