// Locks, events and atomic operations for a program that has one thread.

const
  ThreadErrorCode = 232;
  WaitSignalled = 0;
  WaitTimedOut = 1;

type
  PEvent = ^TEvent;
  TEvent = record
    Signalled, ManualReset: Boolean;
  end;

procedure FailWithoutThreads(const Reason: ShortString);
begin
  kp_WriteShort(StdErr, Reason, 0);
  kp_WriteLn(StdErr);
  kp_Fail(ThreadErrorCode);
end;

function BeginThread(ThreadFunction: TThreadFunc; P: Pointer): TThreadID;
begin
  FailWithoutThreads('Starting a thread is not supported.');
  Result := 0;
end;

function BeginThread(ThreadFunction: TThreadFunc; P: Pointer; var ThreadId: TThreadID;
  const StackSize: SizeUInt): TThreadID;
begin
  Result := BeginThread(ThreadFunction, P);
end;

function BeginThread(SA: Pointer; StackSize: SizeUInt; ThreadFunction: TThreadFunc; P: Pointer;
  CreationFlags: DWord; var ThreadId: TThreadID): TThreadID;
begin
  Result := BeginThread(ThreadFunction, P);
end;

procedure EndThread(ExitCode: DWord);
begin
  Halt(LongInt(ExitCode));
end;

function NoSuchThread: DWord;
begin
  FailWithoutThreads('Threads are not supported.');
  Result := High(DWord);
end;

function SuspendThread(ThreadHandle: TThreadID): DWord;
begin
  Result := NoSuchThread;
end;

function ResumeThread(ThreadHandle: TThreadID): DWord;
begin
  Result := NoSuchThread;
end;

function KillThread(ThreadHandle: TThreadID): DWord;
begin
  Result := NoSuchThread;
end;

function CloseThread(ThreadHandle: TThreadID): DWord;
begin
  Result := NoSuchThread;
end;

function WaitForThreadTerminate(ThreadHandle: TThreadID; TimeoutMs: LongInt): DWord;
begin
  Result := NoSuchThread;
end;

function ThreadSetPriority(ThreadHandle: TThreadID; Prio: LongInt): Boolean;
begin
  Result := False;
end;

function ThreadGetPriority(ThreadHandle: TThreadID): LongInt;
begin
  Result := 0;
end;

procedure SetThreadDebugName(ThreadHandle: TThreadID; const ThreadName: AnsiString);
begin
end;

procedure ThreadSwitch;
begin
end;

procedure FlushThread;
begin
  kp_FlushStdIO;
end;

function GetCurrentThreadId: TThreadID;
begin
  Result := ThreadID;
end;

function GetThreadID: TThreadID;
begin
  Result := ThreadID;
end;

function GetCPUCount: LongWord;
begin
  Result := 1;
end;

function CPUCount: LongWord;
begin
  Result := GetCPUCount;
end;

procedure InitCriticalSection(var CS: TRTLCriticalSection);
begin
  CS.Depth := 0;
end;

procedure DoneCriticalSection(var CS: TRTLCriticalSection);
begin
end;

procedure EnterCriticalSection(var CS: TRTLCriticalSection);
begin
  Inc(CS.Depth);
end;

function TryEnterCriticalSection(var CS: TRTLCriticalSection): LongInt;
begin
  Inc(CS.Depth);
  Result := 1;
end;

procedure LeaveCriticalSection(var CS: TRTLCriticalSection);
begin
  Dec(CS.Depth);
end;

function BasicEventCreate(EventAttributes: Pointer; AManualReset, InitialState: Boolean;
  const Name: AnsiString): PEventState;
begin
  Result := GetMem(SizeOf(TEvent));
  PEvent(Result)^.Signalled := InitialState;
  PEvent(Result)^.ManualReset := AManualReset;
end;

procedure BasicEventDestroy(State: PEventState);
begin
  FreeMem(State);
end;

procedure BasicEventResetEvent(State: PEventState);
begin
  PEvent(State)^.Signalled := False;
end;

procedure BasicEventSetEvent(State: PEventState);
begin
  PEvent(State)^.Signalled := True;
end;

function BasicEventWaitFor(Timeout: Cardinal; State: PEventState): LongInt;
begin
  if PEvent(State)^.Signalled then
  begin
    PEvent(State)^.Signalled := PEvent(State)^.ManualReset;
    Exit(WaitSignalled);
  end;
  if Timeout = High(Cardinal) then
    FailWithoutThreads('This wait would never end: threads are not supported.');
  kp_Sleep(Int64(Timeout) * (kp_Second div 1000));
  Result := WaitTimedOut;
end;

function RTLEventCreate: PRTLEvent;
begin
  Result := PRTLEvent(BasicEventCreate(nil, False, False, ''));
end;

procedure RTLEventDestroy(State: PRTLEvent);
begin
  BasicEventDestroy(State);
end;

procedure RTLEventSetEvent(State: PRTLEvent);
begin
  BasicEventSetEvent(State);
end;

procedure RTLEventResetEvent(State: PRTLEvent);
begin
  BasicEventResetEvent(State);
end;

procedure RTLEventWaitFor(State: PRTLEvent; Timeout: LongInt);
begin
  BasicEventWaitFor(Cardinal(Timeout), State);
end;

procedure ReadBarrier;
begin
end;

procedure ReadDependencyBarrier;
begin
end;

procedure ReadWriteBarrier;
begin
end;

procedure WriteBarrier;
begin
end;

function InterlockedIncrement(var Target: LongInt): LongInt;
begin
  Inc(Target);
  Result := Target;
end;

function InterlockedDecrement(var Target: LongInt): LongInt;
begin
  Dec(Target);
  Result := Target;
end;

function InterlockedExchange(var Target: LongInt; Source: LongInt): LongInt;
begin
  Result := Target;
  Target := Source;
end;

function InterlockedExchangeAdd(var Target: LongInt; Source: LongInt): LongInt;
begin
  Result := Target;
  Target := Target + Source;
end;

function InterlockedCompareExchange(var Target: LongInt; NewValue, Comperand: LongInt): LongInt;
begin
  Result := Target;
  if Result = Comperand then Target := NewValue;
end;

function InterlockedIncrement(var Target: Cardinal): Cardinal;
begin
  Inc(Target);
  Result := Target;
end;

function InterlockedDecrement(var Target: Cardinal): Cardinal;
begin
  Dec(Target);
  Result := Target;
end;

function InterlockedExchange(var Target: Cardinal; Source: Cardinal): Cardinal;
begin
  Result := Target;
  Target := Source;
end;

function InterlockedExchangeAdd(var Target: Cardinal; Source: Cardinal): Cardinal;
begin
  Result := Target;
  Target := Target + Source;
end;

function InterlockedCompareExchange(var Target: Cardinal; NewValue, Comperand: Cardinal): Cardinal;
begin
  Result := Target;
  if Result = Comperand then Target := NewValue;
end;

function InterlockedIncrement(var Target: Pointer): Pointer;
begin
  Inc(Target);
  Result := Target;
end;

function InterlockedDecrement(var Target: Pointer): Pointer;
begin
  Dec(Target);
  Result := Target;
end;

function InterlockedExchange(var Target: Pointer; Source: Pointer): Pointer;
begin
  Result := Target;
  Target := Source;
end;

function InterlockedExchangeAdd(var Target: Pointer; Source: Pointer): Pointer;
begin
  Result := Target;
  Target := Target + PtrUInt(Source);
end;

function InterlockedCompareExchange(var Target: Pointer; NewValue, Comperand: Pointer): Pointer;
begin
  Result := Target;
  if Result = Comperand then Target := NewValue;
end;

function InterlockedCompareExchangePointer(var Target: Pointer; NewValue, Comperand: Pointer): Pointer;
begin
  Result := Target;
  if Result = Comperand then Target := NewValue;
end;

function InterlockedIncrement64(var Target: Int64): Int64;
begin
  Inc(Target);
  Result := Target;
end;

function InterlockedDecrement64(var Target: Int64): Int64;
begin
  Dec(Target);
  Result := Target;
end;

function InterlockedExchange64(var Target: Int64; Source: Int64): Int64;
begin
  Result := Target;
  Target := Source;
end;

function InterlockedExchangeAdd64(var Target: Int64; Source: Int64): Int64;
begin
  Result := Target;
  Target := Target + Source;
end;

function InterlockedCompareExchange64(var Target: Int64; NewValue, Comperand: Int64): Int64;
begin
  Result := Target;
  if Result = Comperand then Target := NewValue;
end;

function InterlockedIncrement64(var Target: QWord): QWord;
begin
  Inc(Target);
  Result := Target;
end;

function InterlockedDecrement64(var Target: QWord): QWord;
begin
  Dec(Target);
  Result := Target;
end;

function InterlockedExchange64(var Target: QWord; Source: QWord): QWord;
begin
  Result := Target;
  Target := Source;
end;

function InterlockedExchangeAdd64(var Target: QWord; Source: QWord): QWord;
begin
  Result := Target;
  Target := Target + Source;
end;

function InterlockedCompareExchange64(var Target: QWord; NewValue, Comperand: QWord): QWord;
begin
  Result := Target;
  if Result = Comperand then Target := NewValue;
end;
