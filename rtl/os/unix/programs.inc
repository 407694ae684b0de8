// Running programs, and pipes to them.

const
  Shell = '/bin/sh';
  CannotRun = 127;

type
  TStandardHandle = StdInputHandle..StdErrorHandle;
  TStandardHandles = set of TStandardHandle;
  // The parent's ends of the pipes to a child.
  TPipeEnds = array[TStandardHandle] of cint;

function InPath(const Name: RawByteString): RawByteString;
begin
  Result := '';
  if Pos('/', Name) = 0 then Result := FSearch(Name, RawByteString(FpGetEnv('PATH')), NoCurrentDirectory);
  if Result = '' then Result := Name;
end;

function Execute(const Path, Name: RawByteString; const Arguments: array of RawByteString; Env: PPChar): cint;
var
  List: PPChar;
begin
  List := UnixUtil.ArrayStringToPPChar(Arguments, 1);
  List[0] := PChar(Name);
  Result := FpExecve(Path, List, Env);
  FreeMem(List);
end;

function FpExecL(const PathName: RawByteString; const S: array of RawByteString): cint;
begin
  Result := FpExecLE(PathName, S, EnvP);
end;

function FpExecLE(const PathName: RawByteString; const S: array of RawByteString; MyEnv: PPChar): cint;
begin
  Result := Execute(PathName, PathName, S, MyEnv);
end;

function FpExecLP(const PathName: RawByteString; const S: array of RawByteString): cint;
begin
  Result := FpExecLPE(PathName, S, EnvP);
end;

function FpExecLPE(const PathName: RawByteString; const S: array of RawByteString; Env: PPChar): cint;
begin
  Result := Execute(InPath(PathName), PathName, S, Env);
end;

function FpExecV(const PathName: RawByteString; Args: PPChar): cint;
begin
  Result := FpExecve(PathName, Args, EnvP);
end;

function FpExecVP(const PathName: RawByteString; Args: PPChar): cint;
begin
  Result := FpExecVPE(PathName, Args, EnvP);
end;

function FpExecVPE(const PathName: RawByteString; Args, Env: PPChar): cint;
begin
  Result := FpExecve(InPath(PathName), Args, Env);
end;

// The parent's ends are closed on exec, or a later child would hold them open and this one would never see the end.
function Start(const Path: RawByteString; const Arguments: array of RawByteString; Piped: TStandardHandles;
  out Ends: TPipeEnds): TPid;
const
  SysPipeWithFlags = 293;
  CloseOnExec = $80000;
var
  Pipes: array[TStandardHandle] of TFilDes;
  Made: TStandardHandles = [];
  Handle: TStandardHandle;
begin
  for Handle in Piped do
    if Do_SysCall(SysPipeWithFlags, PtrInt(@Pipes[Handle]), CloseOnExec) = 0 then Include(Made, Handle);
  if Made = Piped then Result := FpFork else Result := -1;
  if Result = 0 then
  begin
    for Handle in Piped do
    begin
      FpDup2(Pipes[Handle][Ord(Handle <> StdInputHandle)], Handle);
      FpFcntl(Handle, F_SetFd, 0);
    end;
    FpExecL(Path, Arguments);
    FpExit(CannotRun);
  end;
  for Handle in Made do
  begin
    Ends[Handle] := Pipes[Handle][Ord(Handle = StdInputHandle)];
    kp_Close(Pipes[Handle][Ord(Handle <> StdInputHandle)]);
    if Result < 0 then kp_Close(Ends[Handle]);
  end;
end;

// The wait status of a child, or -1.
function AwaitStatus(Pid: TPid): cint;
begin
  while FpWaitPid(Pid, Result, 0) < 0 do
    if FpGetErrno <> ESysEINTR then Exit(-1);
end;

function FpSystem(const Command: RawByteString): cint;
var
  Ends: TPipeEnds;
begin
  // As in C, no command asks whether there is a shell.
  if Command = '' then Exit(Ord(not kp_IsWasm));
  Result := Start(Shell, ['-c', Command], [], Ends);
  if Result > 0 then Result := AwaitStatus(Result);
end;

function WaitProcess(Pid: cint): cint;
begin
  Result := AwaitStatus(Pid);
  if WIfExited(Result) then Result := WExitStatus(Result) else Result := -Abs(Result);
end;

function WIfStopped(Status: Integer): Boolean;
begin
  Result := Status and $FF = $7F;
end;

function W_ExitCode(ReturnCode, Signal: Integer): Integer;
begin
  Result := ReturnCode shl 8 or Signal;
end;

function W_StopCode(Signal: Integer): Integer;
begin
  Result := W_ExitCode(Signal, $7F);
end;

function AssignPipe(var Pipe_In, Pipe_Out: cint): cint;
var
  Ends: TFilDes;
begin
  Result := FpPipe(Ends);
  if Result < 0 then Exit;
  Pipe_In := Ends[0];
  Pipe_Out := Ends[1];
end;

function AssignPipe(var Pipe_In, Pipe_Out: Text): cint;
var
  Ends: TFilDes;
begin
  Result := FpPipe(Ends);
  if Result < 0 then Exit;
  OpenOnHandle(Pipe_In, Ends[0], fmInput);
  OpenOnHandle(Pipe_Out, Ends[1], fmOutput);
  FlushEachWrite(Pipe_Out);
end;

function AssignPipe(var Pipe_In, Pipe_Out: file): cint;
var
  Ends: TFilDes;
begin
  Result := FpPipe(Ends);
  if Result < 0 then Exit;
  OpenOnHandle(Pipe_In, Ends[0], fmInput);
  OpenOnHandle(Pipe_Out, Ends[1], fmOutput);
end;

const
  // How the parent uses its end of each pipe.
  ParentModes: array[TStandardHandle] of LongInt = (fmOutput, fmInput, fmInput);

// A file keeps the number of its process in UserData.
procedure OpenToChild(out F: Text; Child: TPid; const Ends: TPipeEnds; Handle: TStandardHandle);
begin
  OpenOnHandle(F, Ends[Handle], ParentModes[Handle]);
  if Handle = StdInputHandle then FlushEachWrite(F);
  PPid(@TextRec(F).UserData)^ := Child;
end;

function StartCommand(const Command: RawByteString; RW: Char; out Ends: TPipeEnds; out Handle: TStandardHandle): TPid;
begin
  case UpCase(RW) of
    'R': Handle := StdOutputHandle;
    'W': Handle := StdInputHandle;
  else
    Exit(kp_UnixResult(-ESysENOENT));
  end;
  Result := Start(Shell, ['-c', Command], [Handle], Ends);
end;

function POpen(var F: Text; const Prog: RawByteString; RW: Char): cint;
var
  Ends: TPipeEnds;
  Handle: TStandardHandle;
  Child: TPid;
begin
  Child := StartCommand(Prog, RW, Ends, Handle);
  if Child < 0 then Exit(-1);
  OpenToChild(F, Child, Ends, Handle);
  Result := 0;
end;

function POpen(var F: file; const Prog: RawByteString; RW: Char): cint;
var
  Ends: TPipeEnds;
  Handle: TStandardHandle;
  Child: TPid;
begin
  Child := StartCommand(Prog, RW, Ends, Handle);
  if Child < 0 then Exit(-1);
  OpenOnHandle(F, Ends[Handle], ParentModes[Handle]);
  PPid(@FileRec(F).UserData)^ := Child;
  Result := 0;
end;

function POpen(var F: Text; const Prog: UnicodeString; RW: Char): cint;
begin
  Result := POpen(F, ToSingleByteFileSystemEncodedFileName(Prog), RW);
end;

function POpen(var F: file; const Prog: UnicodeString; RW: Char): cint;
begin
  Result := POpen(F, ToSingleByteFileSystemEncodedFileName(Prog), RW);
end;

function AwaitExitCode(var UserData): cint;
begin
  if TPid(UserData) <= 0 then Exit(kp_UnixResult(-ESysECHILD));
  Result := AwaitStatus(TPid(UserData));
  if Result > 0 then Result := WExitStatus(Result);
  TPid(UserData) := 0;
end;

{$push}{$I-}
function PClose(var F: Text): cint;
begin
  if TextRec(F).Mode <> fmClosed then Close(F);
  Result := AwaitExitCode(TextRec(F).UserData);
end;

function PClose(var F: file): cint;
begin
  if FileRec(F).Mode <> fmClosed then Close(F);
  Result := AwaitExitCode(FileRec(F).UserData);
end;
{$pop}

function StartWithStreams(const Prog: AnsiString; const Args: array of AnsiString; const Streams: array of PText): TPid;
var
  Arguments: array of RawByteString = nil;
  Argument: AnsiString;
  Ends: TPipeEnds;
  Handle: TStandardHandle;
begin
  for Argument in Args do
    Insert(Argument, Arguments, Length(Arguments));
  Result := Start(Prog, Arguments, [StdInputHandle..High(Streams)], Ends);
  if Result > 0 then
    for Handle := StdInputHandle to High(Streams) do
      OpenToChild(Streams[Handle]^, Result, Ends, Handle);
end;

function AssignStream(var StreamIn, StreamOut: Text; const Prog: AnsiString; const Args: array of AnsiString): cint;
begin
  Result := StartWithStreams(Prog, Args, [@StreamOut, @StreamIn]);
end;

function AssignStream(var StreamIn, StreamOut, StreamErr: Text; const Prog: AnsiString;
  const Args: array of AnsiString): cint;
begin
  Result := StartWithStreams(Prog, Args, [@StreamOut, @StreamIn, @StreamErr]);
end;
