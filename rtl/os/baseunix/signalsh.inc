// Signals. Under WASI these calls fail with ESysENOSYS.

const
  // The signals.
  SIGHUP = 1; SIGINT = 2; SIGQUIT = 3; SIGILL = 4; SIGTRAP = 5; SIGABRT = 6; SIGIOT = 6; SIGBUS = 7; SIGFPE = 8;
  SIGKILL = 9; SIGUSR1 = 10; SIGSEGV = 11; SIGUSR2 = 12; SIGPIPE = 13; SIGALRM = 14; SIGTERM = 15; SIGSTKFLT = 16;
  SIGCHLD = 17; SIGCONT = 18; SIGSTOP = 19; SIGTSTP = 20; SIGTTIN = 21; SIGTTOU = 22; SIGURG = 23; SIGXCPU = 24;
  SIGXFSZ = 25; SIGVTALRM = 26; SIGPROF = 27; SIGWINCH = 28; SIGIO = 29; SIGPOLL = 29; SIGPWR = 30; SIGUNUSED = 31;
  // Cast to a handler: the default action, no action, and failure.
  SIG_DFL = 0; SIG_IGN = 1; SIG_ERR = -1;
  // The commands of FpSigProcMask.
  SIG_BLOCK = 0; SIG_UNBLOCK = 1; SIG_SETMASK = 2;
  // The flags of a SigActionRec.
  SA_NOCLDSTOP = 1; SA_NOCLDWAIT = 2; SA_SIGINFO = 4; SA_RESTORER = $4000000; SA_ONSTACK = $8000000;
  SA_RESTART = $10000000; SA_INTERRUPT = $20000000; SA_NODEFER = $40000000; SA_RESETHAND = $80000000;
  SA_NOMASK = SA_NODEFER; SA_ONESHOT = SA_RESETHAND;
  // The values of si_code for SIGFPE.
  FPE_INTDIV = 1; FPE_INTOVF = 2; FPE_FLTDIV = 3; FPE_FLTOVF = 4; FPE_FLTUND = 5; FPE_FLTRES = 6; FPE_FLTINV = 7;
  FPE_FLTSUB = 8;

type
  // A set of signals.
  SigSet_t = array[0..1] of QWord;
  // The same as SigSet_t.
  SigSet = SigSet_t;
  // The same as SigSet_t.
  TSigSet = SigSet_t;
  // A pointer to a TSigSet.
  PSigSet = ^TSigSet;
  // Why a signal was sent.
  TSigInfo = record
    si_signo, si_errno, si_code: cint;
    _sifields: record
      case Byte of
        0: (_pad: array[0..27] of cint);
        1: (_kill: record _pid: pid_t; _uid: uid_t; end);
        2: (_sigchld: record _pid: pid_t; _uid: uid_t; _status: cint; _utime, _stime: clock_t; end);
        3: (_sigfault: record _addr: Pointer; end);
    end;
  end;
  // A pointer to a TSigInfo.
  PSigInfo = ^TSigInfo;
  // The state of the processor when a signal came.
  TSigContext = record
    __pad00: array[0..4] of QWord;
    r8, r9, r10, r11, r12, r13, r14, r15, rdi, rsi, rbp, rbx, rdx, rax, rcx, rsp, rip, eflags: QWord;
  end;
  // A pointer to a TSigContext.
  PSigContext = ^TSigContext;
  // Handles a signal.
  SignalHandler = procedure(Signal: LongInt); cdecl;
  // The same as SignalHandler.
  SignalHandler_t = SignalHandler;
  // Handles a signal, with its details.
  SigActionHandler = procedure(Signal: LongInt; Info: PSigInfo; Context: PSigContext); cdecl;
  // The same as SigActionHandler.
  SigActionHandler_t = SigActionHandler;
  // What a handler returns to.
  SigRestorerHandler = procedure; cdecl;
  // The same as SigRestorerHandler.
  SigRestorerHandler_t = SigRestorerHandler;
  // The same as SigRestorerHandler.
  TSigRestorerHandler = SigRestorerHandler;
  // The same as SignalHandler.
  TSignalHandler = SignalHandler;
  // The same as SigActionHandler.
  TSigActionHandler = SigActionHandler;
  // What to do on a signal.
  SigActionRec = record
    sa_handler: SigActionHandler;
    sa_flags: culong;
    sa_restorer: SigRestorerHandler;
    sa_mask: TSigSet;
  end;
  // The same as SigActionRec.
  TSigActionRec = SigActionRec;
  // A pointer to a SigActionRec.
  PSigActionRec = ^SigActionRec;

// Sets and gets what is done on a signal; either may be nil.
function FpSigAction(Signal: cint; Action, OldAction: PSigActionRec): cint;
// Sets a signal's handler and returns the old one, or nil.
function FpSignal(Signal: LongInt; Handler: SignalHandler): SignalHandler;
// Sends a signal to a process.
function FpKill(Pid: TPid; Signal: cint): cint;
// Asks for SIGALRM after some time, and returns what was left of the last one.
function FpAlarm(Seconds: cuint): cuint;
// Waits for a signal.
function FpPause: cint;
// Sets and gets the signals that are held back; either may be nil.
function FpSigProcMask(How: cint; Signals, OldSignals: PSigSet): cint;
// Sets and gets the signals that are held back.
function FpSigProcMask(How: cint; constref Signals: TSigSet; var OldSignals: TSigSet): cint;
// Gets the signals that have come and are held back.
function FpSigPending(var Signals: TSigSet): cint;
// Waits for a signal that is not in Mask.
function FpSigSuspend(constref Mask: TSigSet): cint;
// Waits some time for one of the signals that are held back, and returns its number.
function FpSigTimedWait(constref Signals: TSigSet; Info: PSigInfo; Timeout: PTimeSpec): cint;
// Empties a set of signals.
function FpSigEmptySet(var Signals: TSigSet): cint;
// Puts every signal in a set.
function FpSigFillSet(var Signals: TSigSet): cint;
// Adds a signal to a set.
function FpSigAddSet(var Signals: TSigSet; Signal: cint): cint;
// Takes a signal out of a set.
function FpSigDelSet(var Signals: TSigSet; Signal: cint): cint;
// One if a set has a signal, else zero.
function FpSigIsMember(const Signals: TSigSet; Signal: cint): cint;
