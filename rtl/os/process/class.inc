// TProcess, and the routines that run a command with it.

function TProcess.Reap(WaitOptions: Integer): Boolean;
var
  Outcome: TPid;
begin
  if FRunning then
  begin
    repeat
      Outcome := FpWaitPid(FProcessID, FExitCode, WaitOptions);
    until (Outcome >= 0) or (FpGetErrno <> ESysEINTR);
    FRunning := Outcome = 0;
  end;
  Result := not FRunning;
end;

function TProcess.GetRunning: Boolean;
begin
  Result := not Reap(WNOHANG);
end;

function TProcess.GetExitStatus: Integer;
begin
  Reap(WNOHANG);
  Result := FExitCode;
end;

function TProcess.GetExitCode: Integer;
begin
  if WIfExited(ExitStatus) then
    Result := WExitStatus(FExitCode)
  else
    Result := 0;
end;

procedure TProcess.SetActive(Value: Boolean);
begin
  if csLoading in ComponentState then
    FActive := Value
  else if Value and not Running then
    Execute
  else if not Value then
    Terminate(0);
end;

procedure TProcess.SetParameters(Value: TStrings);
begin
  FParameters.Assign(Value);
end;

procedure TProcess.SetEnvironment(Value: TStrings);
begin
  FEnvironment.Assign(Value);
end;

procedure TProcess.SetCommandLine(const Value: string);
begin
  FCommandLine := Value;
  FParameters.Clear;
  CommandToList(Value, FParameters);
  if FParameters.Count = 0 then
    Exit;
  FExecutable := FParameters[0];
  FParameters.Delete(0);
end;

procedure TProcess.Report(Status: TRunCommandEventCode; const Message: string);
begin
  if Assigned(FOnRunCommandEvent) then
    FOnRunCommandEvent(Self, nil, Status, Message);
end;

function TProcess.Arguments: TStringArray;
var
  First: string;
begin
  First := FExecutable;
  if First = '' then
    First := FApplicationName;
  if First = '' then
    raise EProcess.Create('Cannot execute empty command-line');
  Result := FParameters.ToStringArray;
  Insert(First, Result, 0);
end;

procedure TProcess.BecomeChild(const Path: string; const Args: TStringArray; const Ends: array of THandle);
var
  Variables: TStringArray;
  I: Integer;
begin
  if (FCurrentDirectory <> '') and (FpChDir(FCurrentDirectory) < 0) then
    Exit;
  for I := 0 to High(Ends) do
    if Ends[I] >= 0 then
      FpDup2(Ends[I], I);
  if poStderrToOutPut in FOptions then
    FpDup2(StdOutputHandle, StdErrorHandle);
  if Assigned(FOnForkEvent) then
    FOnForkEvent(Self);
  if poRunSuspended in FOptions then
    FpKill(FpGetPid, SIGSTOP);
  Variables := FEnvironment.ToStringArray;
  if Variables = nil then
    FpExecv(Path, PPChar(Pointers(Args)))
  else
    FpExecve(Path, PPChar(Pointers(Args)), PPChar(Pointers(Variables)));
end;

procedure TProcess.OpenPipes(var ChildEnds: array of THandle);
var
  OwnEnds: array[0..2] of THandle;
begin
  FillChar(OwnEnds, SizeOf(OwnEnds), $FF);
  try
    if not (poPassInput in FOptions) then
      MakePipe(ChildEnds[0], OwnEnds[0]);
    MakePipe(OwnEnds[1], ChildEnds[1]);
    if not (poStderrToOutPut in FOptions) then
      MakePipe(OwnEnds[2], ChildEnds[2]);
  finally
    CreateStreams(OwnEnds[0], OwnEnds[1], OwnEnds[2]);
  end;
end;

procedure TProcess.Collect(var OutputString, StderrString: string);
var
  Ended, GotData: Boolean;
begin
  repeat
    Ended := not Running;
    GotData := Drain(Output, OutputString);
    GotData := Drain(Stderr, StderrString) or GotData;
    if GotData or Ended then
      Continue;
    if (poRunIdle in FOptions) and Assigned(FOnRunCommandEvent) then
      Report(RunCommandIdle, '')
    else
      AwaitData([Output, Stderr]);
  until Ended;
end;

procedure TProcess.CloseProcessHandles;
begin
  CloseInput;
  CloseOutput;
  CloseStderr;
end;

procedure TProcess.CreateStreams(InHandle, OutHandle, ErrHandle: LongInt);
begin
  if InHandle >= 0 then
    FInputStream := TOutputPipeStream.Create(InHandle);
  if OutHandle >= 0 then
    FOutputStream := TInputPipeStream.Create(OutHandle);
  if ErrHandle >= 0 then
    FStderrStream := TInputPipeStream.Create(ErrHandle);
end;

procedure TProcess.Loaded;
begin
  inherited Loaded;
  if FActive then
    Execute;
end;

constructor TProcess.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FParameters := TStringList.Create;
  FEnvironment := TStringList.Create;
  FPriority := ppNormal;
  FInheritHandles := True;
  FPipeBufferSize := 1024;
  FSleepTime := 100;
end;

destructor TProcess.Destroy;
begin
  CloseProcessHandles;
  FParameters.Free;
  FEnvironment.Free;
  inherited Destroy;
end;

procedure TProcess.Execute;
var
  Args: TStringArray;
  Path: string;
  Ends: array[0..2] of THandle;
  Fd: THandle;
begin
  if kp_IsWasm then
    raise EProcess.Create('Running a program is not supported under WebAssembly');
  Args := Arguments;
  Path := FindProgram(Args[0]);
  CloseProcessHandles;
  FillChar(Ends, SizeOf(Ends), $FF);
  try
    if poUsePipes in FOptions then
      OpenPipes(Ends);
    FProcessID := FpFork;
    if FProcessID < 0 then
      raise EProcess.Create('Failed to Fork process');
    if FProcessID = 0 then
      try
        BecomeChild(Path, Args, Ends);
      finally
        FpExit(CannotRun);
      end;
  finally
    for Fd in Ends do
      if Fd >= 0 then
        FpClose(Fd);
  end;
  FRunning := True;
  if FOptions * [poWaitOnExit, poRunSuspended] = [poWaitOnExit] then
    WaitOnExit;
end;

procedure TProcess.CloseInput;
begin
  FreeAndNil(FInputStream);
end;

procedure TProcess.CloseOutput;
begin
  FreeAndNil(FOutputStream);
end;

procedure TProcess.CloseStderr;
begin
  FreeAndNil(FStderrStream);
end;

function TProcess.Resume: Integer;
begin
  Result := Ord(not Running or (FpKill(FProcessID, SIGCONT) < 0));
end;

function TProcess.Suspend: Integer;
begin
  if Running and (FpKill(FProcessID, SIGSTOP) = 0) then
    Result := 1
  else
    Result := -1;
end;

function TProcess.Terminate(AExitCode: Integer): Boolean;
begin
  Result := Running and (FpKill(FProcessID, SIGTERM) = 0);
  if not Result then
    Exit;
  if Running then
    FpKill(FProcessID, SIGKILL);
  WaitOnExit;
end;

function TProcess.WaitOnExit: Boolean;
begin
  if not FRunning then
    Exit(True);
  Result := Reap(0);
  // After this wait Free Pascal's status is the exit code, or the negated wait status after a signal.
  if WIfExited(FExitCode) then
    FExitCode := WExitStatus(FExitCode)
  else
    FExitCode := -FExitCode;
end;

function TProcess.WaitOnExit(Timeout: DWord): Boolean;
var
  Deadline: QWord;
begin
  Deadline := GetTickCount64 + Timeout;
  while Running and (GetTickCount64 < Deadline) do
    Sleep(1);
  Result := not FRunning;
end;

function TProcess.ReadInputStream(P: TInputPipeStream; var BytesRead, DataLength: Integer; var Data: string;
  MaxLoops: Integer): Boolean;
begin
  SetLength(Data, BytesRead);
  Result := Drain(P, Data);
  BytesRead := Length(Data);
  DataLength := BytesRead;
end;

function TProcess.ReadInputStream(P: TInputPipeStream; Data: TStream; MaxLoops: Integer): Boolean;
var
  Piece: string;
begin
  Piece := '';
  Result := Drain(P, Piece);
  Data.WriteBuffer(Pointer(Piece)^, Length(Piece));
end;

function TProcess.RunCommandLoop(out OutputString, StderrString: string; out AnExitStatus: Integer): Integer;
begin
  OutputString := '';
  StderrString := '';
  AnExitStatus := 0;
  Result := 0;
  try
    Include(FOptions, poUsePipes);
    Execute;
    Collect(OutputString, StderrString);
    AnExitStatus := ExitStatus;
    Report(RunCommandFinished, '');
  except
    on E: Exception do
    begin
      Result := 1;
      Report(RunCommandException, E.Message);
    end;
  end;
end;

procedure CommandToList(S: string; List: TStrings);
var
  Position: Integer;
begin
  Position := 1;
  while Position <= Length(S) do
    if S[Position] <= ' ' then
      Inc(Position)
    else
      List.Add(NextWord(S, Position));
end;

function RunCommandInDir(const CurDir, ExeName: string; const Commands: array of string; out OutputString: string;
  out ExitStatus: Integer; Options: TProcessOptions; SWOptions: TShowWindowOptions): Integer;
var
  Child: TProcess;
  Errors: string;
begin
  Child := DefaultTProcess.Create(nil);
  try
    Child.Options := Options - [poRunSuspended, poWaitOnExit];
    Child.Executable := ExeName;
    Child.CurrentDirectory := CurDir;
    Child.Parameters.AddStrings(Commands);
    Result := Child.RunCommandLoop(OutputString, Errors, ExitStatus);
  finally
    Child.Free;
  end;
end;

function RunCommandInDir(const CurDir, ExeName: string; const Commands: array of string; out OutputString: string;
  Options: TProcessOptions; SWOptions: TShowWindowOptions): Boolean;
var
  Status: Integer;
begin
  Result := (RunCommandInDir(CurDir, ExeName, Commands, OutputString, Status, Options) = 0) and (Status = 0);
end;

function RunCommand(const ExeName: string; const Commands: array of string; out OutputString: string;
  Options: TProcessOptions; SWOptions: TShowWindowOptions): Boolean;
begin
  Result := RunCommandInDir('', ExeName, Commands, OutputString, Options);
end;

function RunCommandInDir(const CurDir, CmdLine: string; out OutputString: string): Boolean;
var
  Words: TStringList;
begin
  Words := TStringList.Create;
  try
    CommandToList(CmdLine, Words);
    Result := (Words.Count > 0) and RunCommandInDir(CurDir, Words[0], Copy(Words.ToStringArray, 1, Words.Count),
      OutputString);
  finally
    Words.Free;
  end;
end;

function RunCommand(const CmdLine: string; out OutputString: string): Boolean;
begin
  Result := RunCommandInDir('', CmdLine, OutputString);
end;
