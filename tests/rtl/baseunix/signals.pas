// Signals, pipes, child processes and memory maps. Under WASI the calls must give ESysENOSYS.
{$mode objfpc}{$H+}
{$assertions on}
uses BaseUnix, TermIO;
var
  Caught: Integer;
procedure Note(Signal: LongInt); cdecl;
begin
  Caught := Signal;
end;

procedure TestSignals;
var
  Held: TSigSet;
begin
  FpSignal(SIGUSR1, @Note);
  FpKill(FpGetPid, SIGUSR1);
  Assert(Caught = SIGUSR1);
  Caught := 0;
  FpSigEmptySet(Held);
  FpSigAddSet(Held, SIGUSR1);
  FpSigProcMask(SIG_BLOCK, @Held, nil);
  FpKill(FpGetPid, SIGUSR1);
  Assert(Caught = 0);
  FpSigProcMask(SIG_UNBLOCK, @Held, nil);
  Assert(Caught = SIGUSR1);
end;

procedure TestChild(const Ends: TFilDes);
var
  Ready: TFDSet;
  Child: TPid;
  Status: cint;
  C: Char;
begin
  FpFcntl(Ends[0], F_SetFl, O_NonBlock);
  Assert((FpRead(Ends[0], C, 1) = -1) and (FpGetErrno = ESysEAGAIN));
  Child := FpFork;
  if Child = 0 then
  begin
    C := 'k';
    FpWrite(Ends[1], C, 1);
    FpExit(4);
  end;
  FpFD_Zero(Ready);
  FpFD_Set(Ends[0], Ready);
  Assert((FpSelect(Ends[0] + 1, @Ready, nil, nil, -1) = 1) and (FpFD_IsSet(Ends[0], Ready) = 1));
  Assert((FpRead(Ends[0], C, 1) = 1) and (C = 'k'));
  Assert((FpWaitPid(Child, Status, 0) = Child) and (WExitStatus(Status) = 4));
end;

var
  Ends: TFilDes;
  Page: PByte;
  Size: TWinSize;
begin
  WriteLn(IsATTY(Output), FpIOCtl(StdOutputHandle, TIOCGWINSZ, @Size));
  if FpPipe(Ends) < 0 then
  begin
    Assert(FpGetErrno = ESysENOSYS);
    Exit;
  end;
  TestSignals;
  TestChild(Ends);
  Page := FpMmap(nil, 4096, PROT_READ or PROT_WRITE, MAP_PRIVATE or MAP_ANONYMOUS, -1, 0);
  Page[9] := 7;
  Assert((Page[9] = 7) and (FpMunmap(Page, 4096) = 0));
end.
