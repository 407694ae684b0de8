// Threads. Programs that mention them compile, but starting one raises EThread.

  // A thread operation failed.
  EThread = class(Exception);
  // The operation needs a thread that TThread started.
  EThreadExternalException = class(EThread);
  // A thread was freed while it ran.
  EThreadDestroyCalled = class(EThread);
  TThread = class;
  // A procedure to run in the main thread.
  TSynchronizeProcVar = procedure;
  // A method to run in some thread.
  TThreadMethod = procedure of object;
  // A method to run in a new thread.
  TThreadExecuteHandler = TThreadMethod;
  // Called when a thread ends.
  TNotifyCallBack = procedure(Sender: TObject; AData: Pointer);
  // A procedure to run in a new thread.
  TThreadExecuteCallBack = procedure(AData: Pointer);
  // How urgently a thread runs.
  TThreadPriority = (tpIdle, tpLowest, tpLower, tpNormal, tpHigher, tpHighest, tpTimeCritical);

  // A thread of execution. Starting one is not supported.
  TThread = class
  private
    FTerminated, FFreeOnTerminate, FSuspended, FFinished, FExternalThread: Boolean;
    FReturnValue: Integer;
    FPriority: TThreadPriority;
    FOnTerminate: TNotifyEvent;
    FFatalException: TObject;
    procedure SetSuspended(Value: Boolean);
    class function GetCurrentThread: TThread; static;
    class function GetProcessorCount: LongWord; static;
    class function GetIsSingleProcessor: Boolean; static;
  protected
    FThreadID: TThreadID;
    // The thread's work.
    procedure Execute; virtual; abstract;
    procedure DoTerminate; virtual;
    procedure TerminatedSet; virtual;
    procedure Synchronize(AMethod: TThreadMethod);
    procedure Queue(AMethod: TThreadMethod);
    procedure ForceQueue(AMethod: TThreadMethod);
    property ReturnValue: Integer read FReturnValue write FReturnValue;
    property Terminated: Boolean read FTerminated;
  public
    // Makes a thread, which must be suspended.
    constructor Create(CreateSuspended: Boolean; const StackSize: SizeUInt = 4 * 1024 * 1024);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Raises EThread, as threads are not supported.
    procedure Start;
    // Raises EThread, as threads are not supported.
    procedure Resume;
    // Keeps a suspended thread so; raises EThread for the main thread.
    procedure Suspend;
    // Asks the thread to end.
    procedure Terminate;
    // Raises EThread, as no thread can have run.
    function WaitFor: Integer;
    // Makes a suspended thread for a procedure.
    class function CreateAnonymousThread(AProc: TProcedure): TThread; static;
    // Raises EThread, as threads are not supported.
    class function ExecuteInThread(AMethod: TThreadMethod; AOnTerminate: TNotifyEvent = nil): TThread; static;
    // Raises EThread, as threads are not supported.
    class function ExecuteInThread(AMethod: TThreadExecuteCallBack; AData: Pointer = nil;
      AOnTerminate: TNotifyCallBack = nil): TThread; static;
    // Accepts a name for a debugger, which has no use for it.
    class procedure NameThreadForDebugging(const AThreadName: string; AThreadID: TThreadID = 0); static;
    // Raises EThreadExternalException in the main thread.
    class procedure SetReturnValue(AValue: Integer); static;
    // Raises EThreadExternalException in the main thread.
    class function CheckTerminated: Boolean; static;
    // Runs a method now, as this is the main thread.
    class procedure Synchronize(AThread: TThread; AMethod: TThreadMethod);
    // Runs a method now, as this is the main thread.
    class procedure Queue(AThread: TThread; AMethod: TThreadMethod); static;
    // Keeps a method for the next CheckSynchronize.
    class procedure ForceQueue(AThread: TThread; AMethod: TThreadMethod); static;
    // Drops the queued calls of a thread, of a method, or of both.
    class procedure RemoveQueuedEvents(AThread: TThread; AMethod: TThreadMethod); static;
    // Drops the queued calls of a thread, of a method, or of both.
    class procedure RemoveQueuedEvents(AMethod: TThreadMethod); static;
    // Drops the queued calls of a thread, of a method, or of both.
    class procedure RemoveQueuedEvents(AThread: TThread); static;
    // Returns at once, as there is no other thread to wait for.
    class procedure SpinWait(AIterations: LongWord); static;
    // Returns at once, as there is no other thread to wait for.
    class procedure Yield; static;
    // Waits for some time.
    class procedure Sleep(AMilliseconds: Cardinal); static;
    // Returns a steadily rising count of milliseconds.
    class function GetTickCount: LongWord; static;
    // Returns a steadily rising count of milliseconds.
    class function GetTickCount64: QWord; static;
    // Stands for the main thread.
    class property CurrentThread: TThread read GetCurrentThread;
    // The number of processors in use: 1.
    class property ProcessorCount: LongWord read GetProcessorCount;
    // Always True.
    class property IsSingleProcessor: Boolean read GetIsSingleProcessor;
    // Whether this is the main thread.
    property ExternalThread: Boolean read FExternalThread;
    // The exception that ended the thread.
    property FatalException: TObject read FFatalException;
    // Whether Execute has returned.
    property Finished: Boolean read FFinished;
    // Whether the thread frees itself when it ends.
    property FreeOnTerminate: Boolean read FFreeOnTerminate write FFreeOnTerminate;
    // Identifies the thread.
    property Handle: TThreadID read FThreadID;
    // Identifies the thread.
    property ThreadID: TThreadID read FThreadID;
    // Called when the thread ends.
    property OnTerminate: TNotifyEvent read FOnTerminate write FOnTerminate;
    // How urgently the thread runs.
    property Priority: TThreadPriority read FPriority write FPriority;
    // Whether the thread waits to be started.
    property Suspended: Boolean read FSuspended write SetSuspended;
  end;
