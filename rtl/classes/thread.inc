// TThread for programs with one thread: calls can be queued, but no thread can start.

type
  // Stands for the main thread, and for threads that are made from a routine.
  TPlainThread = class(TThread)
  protected
    procedure Execute; override;
  end;

  TQueuedCall = record
    Thread: TThread;
    Method: TThreadMethod;
  end;

var
  MainThread: TThread;
  QueuedCalls: array of TQueuedCall;

procedure RefuseThread;
begin
  raise EThread.CreateFmt(SThreadCreateError, ['threads are not supported']);
end;

procedure TPlainThread.Execute;
begin
  RefuseThread;
end;

procedure TThread.SetSuspended(Value: Boolean);
begin
  if Value <> FSuspended then
    RefuseThread;
end;

class function TThread.GetCurrentThread: TThread;
begin
  if MainThread = nil then
  begin
    MainThread := TPlainThread.Create(True);
    MainThread.FSuspended := False;
    MainThread.FExternalThread := True;
    MainThread.FThreadID := MainThreadID;
  end;
  Result := MainThread;
end;

class function TThread.GetProcessorCount: LongWord;
begin
  Result := 1;
end;

class function TThread.GetIsSingleProcessor: Boolean;
begin
  Result := True;
end;

procedure TThread.DoTerminate;
begin
  if Assigned(FOnTerminate) then
    FOnTerminate(Self);
end;

procedure TThread.TerminatedSet;
begin
end;

procedure TThread.Synchronize(AMethod: TThreadMethod);
begin
  AMethod();
end;

procedure TThread.Queue(AMethod: TThreadMethod);
begin
  AMethod();
end;

procedure TThread.ForceQueue(AMethod: TThreadMethod);
begin
  ForceQueue(Self, AMethod);
end;

constructor TThread.Create(CreateSuspended: Boolean; const StackSize: SizeUInt);
begin
  FSuspended := CreateSuspended;
  FPriority := tpNormal;
  if not CreateSuspended then
    RefuseThread;
end;

destructor TThread.Destroy;
begin
  RemoveQueuedEvents(Self);
  inherited Destroy;
end;

procedure TThread.Start;
begin
  RefuseThread;
end;

procedure TThread.Resume;
begin
  RefuseThread;
end;

procedure TThread.Suspend;
begin
  SetSuspended(True);
end;

procedure TThread.Terminate;
begin
  FTerminated := True;
  TerminatedSet;
end;

function TThread.WaitFor: Integer;
begin
  Result := FReturnValue;
  RefuseThread;
end;

class function TThread.CreateAnonymousThread(AProc: TProcedure): TThread;
begin
  Result := TPlainThread.Create(True);
  Result.FreeOnTerminate := True;
end;

class function TThread.ExecuteInThread(AMethod: TThreadMethod; AOnTerminate: TNotifyEvent): TThread;
begin
  Result := TPlainThread.Create(False);
end;

class function TThread.ExecuteInThread(AMethod: TThreadExecuteCallBack; AData: Pointer;
  AOnTerminate: TNotifyCallBack): TThread;
begin
  Result := TPlainThread.Create(False);
end;

class procedure TThread.NameThreadForDebugging(const AThreadName: string; AThreadID: TThreadID);
begin
end;

class procedure TThread.SetReturnValue(AValue: Integer);
begin
  raise EThreadExternalException.Create(SThreadExternal);
end;

class function TThread.CheckTerminated: Boolean;
begin
  Result := False;
  SetReturnValue(0);
end;

class procedure TThread.Synchronize(AThread: TThread; AMethod: TThreadMethod);
begin
  AMethod();
end;

class procedure TThread.Queue(AThread: TThread; AMethod: TThreadMethod);
begin
  AMethod();
end;

class procedure TThread.ForceQueue(AThread: TThread; AMethod: TThreadMethod);
begin
  SetLength(QueuedCalls, Length(QueuedCalls) + 1);
  QueuedCalls[High(QueuedCalls)].Thread := AThread;
  QueuedCalls[High(QueuedCalls)].Method := AMethod;
  if Assigned(WakeMainThread) then
    WakeMainThread(AThread);
end;

class procedure TThread.RemoveQueuedEvents(AThread: TThread; AMethod: TThreadMethod);
var
  I: Integer;
begin
  if (AThread <> nil) or Assigned(AMethod) then
    for I := High(QueuedCalls) downto 0 do
      if ((AThread = nil) or (QueuedCalls[I].Thread = AThread)) and (not Assigned(AMethod) or
        SameMethod(TMethod(QueuedCalls[I].Method), TMethod(AMethod))) then
        Delete(QueuedCalls, I, 1);
end;

class procedure TThread.RemoveQueuedEvents(AMethod: TThreadMethod);
begin
  RemoveQueuedEvents(nil, AMethod);
end;

class procedure TThread.RemoveQueuedEvents(AThread: TThread);
begin
  RemoveQueuedEvents(AThread, nil);
end;

class procedure TThread.SpinWait(AIterations: LongWord);
begin
end;

class procedure TThread.Yield;
begin
end;

class procedure TThread.Sleep(AMilliseconds: Cardinal);
begin
  SysUtils.Sleep(AMilliseconds);
end;

class function TThread.GetTickCount: LongWord;
begin
  Result := LongWord(SysUtils.GetTickCount64);
end;

class function TThread.GetTickCount64: QWord;
begin
  Result := SysUtils.GetTickCount64;
end;

function CheckSynchronize(Timeout: LongInt): Boolean;
var
  Method: TThreadMethod;
begin
  Result := QueuedCalls <> nil;
  if not Result and (Timeout > 0) then
    Sleep(Timeout);
  while QueuedCalls <> nil do
  begin
    Method := QueuedCalls[0].Method;
    Delete(QueuedCalls, 0, 1);
    Method();
  end;
end;
