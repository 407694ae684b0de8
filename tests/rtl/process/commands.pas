// Runs programs, with and without pipes. WebAssembly must say that it cannot.
{$mode objfpc}{$H+}
uses Classes, SysUtils, Process, Pipes;
procedure Expect(const Actual, Expected: string);
begin
  if Actual <> Expected then
    raise Exception.CreateFmt('"%s" instead of "%s"', [Actual, Expected]);
end;

function Outcome(const Script: string; Options: TProcessOptions): string;
var
  P: TProcess;
  Lines: TStringList;
begin
  P := TProcess.Create(nil);
  P.Executable := 'sh';
  P.Parameters.AddStrings(['-c', Script]);
  P.Environment.Add('WHO=world');
  P.Options := Options;
  P.Execute;
  if P.Input <> nil then
  begin
    P.Input.WriteBuffer(PChar('typed'#10)^, 6);
    P.CloseInput;
  end;
  while P.Running do
    Sleep(1);
  Lines := TStringList.Create;
  if P.Output <> nil then
    Lines.LoadFromStream(P.Output);
  WriteStr(Result, P.ExitStatus, ' ', P.ExitCode, ' ', Lines.CommaText);
  Lines.Free;
  P.Free;
end;

procedure RunPrograms(P: TProcess);
var
  S: string;
  Status: Integer;
begin
  RunCommand('echo', ['a  b', '$HOME'], S);
  Expect(S, 'a  b $HOME'#10);
  RunCommand('sh -c "seq 1 30000"', S);
  Expect(IntToStr(Length(S)), '168894');
  RunCommandInDir('/', 'sh', ['-c', 'pwd; exit 3'], S, Status);
  Expect(S + IntToStr(Status), '/'#10'768');
  Expect(Outcome('exit 3', [poWaitOnExit]), '3 0 ');
  Expect(Outcome('exit 3', []), '768 3 ');
  Expect(Outcome('read x; echo $x $WHO; echo bad >&2', [poUsePipes, poStderrToOutPut]), '0 0 "typed world",bad');
  Expect(Outcome('read x; echo bad >&2', [poUsePipes]), '0 0 ');
  P.CommandLine := 'sleep 60';
  P.Execute;
  WriteStr(S, P.WaitOnExit(10), P.Terminate(0));
  Expect(S + BoolToStr(P.Running), 'FALSETRUE0');
end;

var
  Words: TStringList;
  P: TProcess;
  S: string;
begin
  Words := TStringList.Create;
  CommandToList('a "b c"  ''d e'' f"g h"', Words);
  WriteLn(Words.CommaText);
  WriteLn(RunCommand('no-such-program', [], S));
  P := TProcess.Create(nil);
  P.Executable := 'no-such-program';
  try
    P.Execute;
  except
    on E: EProcess do
      S := E.Message;
  end;
  if S = 'Running a program is not supported under WebAssembly' then
    Exit;
  Expect(S, 'Executable not found: "no-such-program"');
  RunPrograms(P);
end.
