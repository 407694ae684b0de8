// Pipes to programs, and searching for them. Under WASI starting one must fail with ESysENOSYS.
{$mode objfpc}{$H+}
uses BaseUnix, Unix;
{$i ../expect.inc}

function NextLine(var F: Text): string;
begin
  ReadLn(F, Result);
end;

procedure TestCommands;
var
  First, Second: Text;
  Bytes: file;
  Buffer: array[1..5] of Char;
begin
  Expect(POpen(First, 'cat >first; exit 3', 'W'), 0);
  Expect(POpen(Second, 'echo one; echo two', 'r'), 0);
  WriteLn(First, 'hello');
  Expect(NextLine(Second), 'one');
  Expect(NextLine(Second), 'two');
  Expect(EOF(Second), 'at the end');
  Expect(PClose(Second), 0);
  Expect(PClose(First), 3);
  Expect(POpen(Bytes, 'cat first', 'R'), 0);
  BlockRead(Bytes, Buffer, 5);
  Expect(Buffer, 'hello');
  Expect(PClose(Bytes), 0);
  Expect(POpen(First, 'true', 'x'), -1);
  Expect(FpSystem('exit 3'), 768);
  Expect(FpSystem('kill -9 $$'), SIGKILL);
end;

procedure TestStreams;
var
  FromChild, ToChild, Complaints: Text;
begin
  Expect(AssignStream(FromChild, ToChild, '/bin/sh', ['-c', 'read x; echo "<$x>"']) > 0, 'started');
  WriteLn(ToChild, 'a b');
  Flush(ToChild);
  Expect(NextLine(FromChild), '<a b>');
  PClose(ToChild);
  Expect(AssignStream(FromChild, ToChild, Complaints, '/bin/sh', ['-c', 'echo bad >&2']) > 0, 'started');
  Expect(NextLine(Complaints), 'bad');
  PClose(Complaints);
  Expect(AssignPipe(FromChild, ToChild), 0);
  Expect(FpSelect(FromChild, 0), 0);
  WriteLn(ToChild, 42);
  Close(ToChild);
  Expect(NextLine(FromChild), '42');
end;

procedure TestExec;
var
  Child: TPid;
begin
  Child := FpFork;
  if Child = 0 then FpExit(FpExecLP('sh', ['-c', 'exit $#', 'name', 'a', 'b c']));
  Expect(WaitProcess(Child), 2);
  Expect(WaitProcess(Child), -1);
  Expect(FpExecL('./missing', []), -1);
  Expect(FpGetErrno, ESysENOENT);
end;

var
  F: Text;
  Names: UtsName;
  Disk: TStatFS;
begin
  FpMkDir('bin', &755);
  FpClose(FpOpen('bin/tool', O_Creat));
  FpClose(FpOpen('tool', O_Creat));
  WriteLn(FSearch('tool', 'none:bin'), ' ', FSearch('tool', 'bin/;none', CurrentDirectoryLast), ' [',
    FSearch('tool', 'none', NoCurrentDirectory), FSearch('bin', '.'), ']');
  WriteLn(W_ExitCode(3, 2), ' ', W_StopCode(19), ' ', WIfStopped($137F), WIfStopped(256));
  Flush(Output);
  if IsWasm then
  begin
    Expect(POpen(F, 'true', 'R'), -1);
    Expect(FpGetErrno, ESysENOSYS);
    Exit;
  end;
  TestCommands;
  TestStreams;
  TestExec;
  FpUname(Names);
  Expect(GetHostName, Names.Nodename);
  Expect((FpStatFS('.', @Disk) = 0) and (Disk.bsize >= 512), 'a file system');
end.
