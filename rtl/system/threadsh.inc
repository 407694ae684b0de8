// What programs use to share data between threads. There is only ever one thread, so none of it waits.

const
  // The stack size of a new thread.
  DefaultStackSize = 4 * 1024 * 1024;

type
  // A pointer to a critical section.
  PRTLCriticalSection = ^TRTLCriticalSection;
  // A lock that its owner may enter repeatedly.
  TRTLCriticalSection = record
    Depth: SizeInt;
    Reserved: array[1..4] of SizeInt;
  end;
  // An event that resets itself when it ends a wait.
  PRTLEvent = type Pointer;
  // An event made by BasicEventCreate.
  PEventState = Pointer;
  // The body of a thread.
  TThreadFunc = function(Parameter: Pointer): PtrInt;

var
  // Whether a thread has been started.
  IsMultiThread: LongBool;
  // The number of the current thread.
  ThreadID: TThreadID = 1;

// Fails with run-time error 232: threads are not supported.
function BeginThread(ThreadFunction: TThreadFunc; P: Pointer = nil): TThreadID;
// Fails with run-time error 232: threads are not supported.
function BeginThread(ThreadFunction: TThreadFunc; P: Pointer; var ThreadId: TThreadID;
  const StackSize: SizeUInt = DefaultStackSize): TThreadID;
// Fails with run-time error 232: threads are not supported.
function BeginThread(SA: Pointer; StackSize: SizeUInt; ThreadFunction: TThreadFunc; P: Pointer;
  CreationFlags: DWord; var ThreadId: TThreadID): TThreadID;
// Ends the only thread, and so the program.
procedure EndThread(ExitCode: DWord = 0);
// Fails with run-time error 232: threads are not supported.
function SuspendThread(ThreadHandle: TThreadID): DWord;
// Fails with run-time error 232: threads are not supported.
function ResumeThread(ThreadHandle: TThreadID): DWord;
// Fails with run-time error 232: threads are not supported.
function KillThread(ThreadHandle: TThreadID): DWord;
// Fails with run-time error 232: threads are not supported.
function CloseThread(ThreadHandle: TThreadID): DWord;
// Fails with run-time error 232: threads are not supported.
function WaitForThreadTerminate(ThreadHandle: TThreadID; TimeoutMs: LongInt): DWord;
// Gives False: priorities cannot be changed.
function ThreadSetPriority(ThreadHandle: TThreadID; Prio: LongInt): Boolean;
// The priority of a thread: always zero.
function ThreadGetPriority(ThreadHandle: TThreadID): LongInt;
// Names a thread for a debugger. It has no effect.
procedure SetThreadDebugName(ThreadHandle: TThreadID; const ThreadName: AnsiString);
// Lets other threads run; there are none.
procedure ThreadSwitch;
// Writes out what the standard files hold.
procedure FlushThread;
// The number of the current thread.
function GetCurrentThreadId: TThreadID;
// The number of the current thread.
function GetThreadID: TThreadID;
// The number of processors that the program can use: one.
function GetCPUCount: LongWord;
// The number of processors that the program can use: one.
function CPUCount: LongWord;
// Prepares a critical section.
procedure InitCriticalSection(var CS: TRTLCriticalSection);
// Disposes of a critical section.
procedure DoneCriticalSection(var CS: TRTLCriticalSection);
// Takes the lock.
procedure EnterCriticalSection(var CS: TRTLCriticalSection);
// Takes the lock if it is free, and gives a value other than zero if so.
function TryEnterCriticalSection(var CS: TRTLCriticalSection): LongInt;
// Gives up the lock.
procedure LeaveCriticalSection(var CS: TRTLCriticalSection);
// Makes an event.
function BasicEventCreate(EventAttributes: Pointer; AManualReset, InitialState: Boolean;
  const Name: AnsiString): PEventState;
// Disposes of an event.
procedure BasicEventDestroy(State: PEventState);
// Clears an event.
procedure BasicEventResetEvent(State: PEventState);
// Signals an event.
procedure BasicEventSetEvent(State: PEventState);
// Waits for an event for Timeout milliseconds: 0 if it was signalled, 1 if not.
function BasicEventWaitFor(Timeout: Cardinal; State: PEventState): LongInt;
// Makes an event.
function RTLEventCreate: PRTLEvent;
// Disposes of an event.
procedure RTLEventDestroy(State: PRTLEvent);
// Signals an event.
procedure RTLEventSetEvent(State: PRTLEvent);
// Clears an event.
procedure RTLEventResetEvent(State: PRTLEvent);
// Waits for an event, for at most Timeout milliseconds if that is given.
procedure RTLEventWaitFor(State: PRTLEvent; Timeout: LongInt = -1);
// Orders memory accesses between threads. It has no effect.
procedure ReadBarrier; inline;
// Orders memory accesses between threads. It has no effect.
procedure ReadDependencyBarrier; inline;
// Orders memory accesses between threads. It has no effect.
procedure ReadWriteBarrier; inline;
// Orders memory accesses between threads. It has no effect.
procedure WriteBarrier; inline;
// Adds one to Target and returns the new value.
function InterlockedIncrement(var Target: LongInt): LongInt; inline;
// Takes one from Target and returns the new value.
function InterlockedDecrement(var Target: LongInt): LongInt; inline;
// Sets Target and returns the old value.
function InterlockedExchange(var Target: LongInt; Source: LongInt): LongInt; inline;
// Adds to Target and returns the old value.
function InterlockedExchangeAdd(var Target: LongInt; Source: LongInt): LongInt; inline;
// Sets Target if it equals Comperand, and returns the old value.
function InterlockedCompareExchange(var Target: LongInt; NewValue, Comperand: LongInt): LongInt; inline;
// Adds one to Target and returns the new value.
function InterlockedIncrement(var Target: Cardinal): Cardinal; inline;
// Takes one from Target and returns the new value.
function InterlockedDecrement(var Target: Cardinal): Cardinal; inline;
// Sets Target and returns the old value.
function InterlockedExchange(var Target: Cardinal; Source: Cardinal): Cardinal; inline;
// Adds to Target and returns the old value.
function InterlockedExchangeAdd(var Target: Cardinal; Source: Cardinal): Cardinal; inline;
// Sets Target if it equals Comperand, and returns the old value.
function InterlockedCompareExchange(var Target: Cardinal; NewValue, Comperand: Cardinal): Cardinal; inline;
// Adds one to Target and returns the new value.
function InterlockedIncrement(var Target: Pointer): Pointer; inline;
// Takes one from Target and returns the new value.
function InterlockedDecrement(var Target: Pointer): Pointer; inline;
// Sets Target and returns the old value.
function InterlockedExchange(var Target: Pointer; Source: Pointer): Pointer; inline;
// Adds to Target and returns the old value.
function InterlockedExchangeAdd(var Target: Pointer; Source: Pointer): Pointer; inline;
// Sets Target if it equals Comperand, and returns the old value.
function InterlockedCompareExchange(var Target: Pointer; NewValue, Comperand: Pointer): Pointer; inline;
// Sets Target if it equals Comperand, and returns the old value.
function InterlockedCompareExchangePointer(var Target: Pointer; NewValue, Comperand: Pointer): Pointer; inline;
// Adds one to Target and returns the new value.
function InterlockedIncrement64(var Target: Int64): Int64; inline;
// Takes one from Target and returns the new value.
function InterlockedDecrement64(var Target: Int64): Int64; inline;
// Sets Target and returns the old value.
function InterlockedExchange64(var Target: Int64; Source: Int64): Int64; inline;
// Adds to Target and returns the old value.
function InterlockedExchangeAdd64(var Target: Int64; Source: Int64): Int64; inline;
// Sets Target if it equals Comperand, and returns the old value.
function InterlockedCompareExchange64(var Target: Int64; NewValue, Comperand: Int64): Int64; inline;
// Adds one to Target and returns the new value.
function InterlockedIncrement64(var Target: QWord): QWord; inline;
// Takes one from Target and returns the new value.
function InterlockedDecrement64(var Target: QWord): QWord; inline;
// Sets Target and returns the old value.
function InterlockedExchange64(var Target: QWord; Source: QWord): QWord; inline;
// Adds to Target and returns the old value.
function InterlockedExchangeAdd64(var Target: QWord; Source: QWord): QWord; inline;
// Sets Target if it equals Comperand, and returns the old value.
function InterlockedCompareExchange64(var Target: QWord; NewValue, Comperand: QWord): QWord; inline;
