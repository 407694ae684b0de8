// Processes, handles and memory maps. Under WASI these calls fail with ESysENOSYS.

const
  // The options of FpWaitPid.
  WNOHANG = 1; WUNTRACED = 2;
  // The commands of FpFcntl.
  F_DupFd = 0; F_GetFd = 1; F_SetFd = 2; F_GetFl = 3; F_SetFl = 4; F_GetLk = 5; F_SetLk = 6; F_SetLkW = 7;
  F_SetOwn = 8; F_GetOwn = 9;
  // What may be done with mapped memory.
  PROT_NONE = 0; PROT_READ = 1; PROT_WRITE = 2; PROT_EXEC = 4;
  // The flags of FpMmap.
  MAP_SHARED = 1; MAP_PRIVATE = 2; MAP_TYPE = $F; MAP_FIXED = $10; MAP_ANONYMOUS = $20; MAP_ANON = MAP_ANONYMOUS;
  MAP_GROWSDOWN = $100; MAP_DENYWRITE = $800; MAP_EXECUTABLE = $1000; MAP_LOCKED = $2000; MAP_NORESERVE = $4000;
  // What FpMmap returns when it fails.
  MAP_FAILED = Pointer(-1);
  // The events of FpPoll.
  POLLIN = 1; POLLPRI = 2; POLLOUT = 4; POLLERR = 8; POLLHUP = $10; POLLNVAL = $20; POLLRDNORM = $40;
  POLLRDBAND = $80; POLLWRNORM = $100; POLLWRBAND = $200;
  // The sizes of the names in UtsName.
  UTSNAME_LENGTH = 65; UTSNAME_NODENAME_LENGTH = 65; UTSNAME_DOMAIN_LENGTH = 65;
  // The layout of sets of handles and signals.
  BITSINWORD = 64; wordsinsigset = 2; wordsinfdset = 16; ln2bitsinword = 6; ln2bitmask = 63;
  // The number of handles in a TFDSet.
  FD_MAXFDSET = 1024;
  // The resources of FpGetRLimit.
  RLIMIT_CPU = 0; RLIMIT_FSIZE = 1; RLIMIT_DATA = 2; RLIMIT_STACK = 3; RLIMIT_CORE = 4; RLIMIT_RSS = 5;
  RLIMIT_NPROC = 6; RLIMIT_NOFILE = 7; RLIMIT_MEMLOCK = 8; RLIMIT_AS = 9; RLIMIT_LOCKS = 10;

type
  // The reading and the writing end of a pipe.
  TFilDes = array[0..1] of cint;
  // A pointer to a TFilDes.
  PFilDes = ^TFilDes;
  // One of several buffers that are read or written at once.
  IOVec = record
    iov_base: Pointer;
    iov_len: size_t;
  end;
  // The same as IOVec.
  TIOVec = IOVec;
  // A pointer to a IOVec.
  PIOVec = ^IOVec;
  // The start of a list of groups.
  TGrpArr = array[0..0] of TGid;
  // A pointer to a TGrpArr.
  PGrpArr = ^TGrpArr;
  // The size of a block, or a number of them.
  Blksize_t = cuint;
  // The same as Blksize_t.
  TBlkSize = Blksize_t;
  // The same as Blksize_t.
  Blkcnt_t = Blksize_t;
  // The same as Blksize_t.
  TBlkCnt = Blksize_t;
  // A pointer to a Blksize_t.
  PBlkSize = ^Blksize_t;
  // A pointer to a Blksize_t.
  PBlkCnt = ^Blksize_t;
  // The limit of a resource.
  rlim_t = culong;
  // A word of a TFDSet.
  TFDSetEl = culong;
  // A set of handles.
  TFDSet = array[0..FD_MAXFDSET div 64 - 1] of QWord;
  // A pointer to a TFDSet.
  PFDSet = ^TFDSet;
  // A handle, the events to wait for, and those that happened.
  PollFd = record
    fd: cint;
    events, revents: cshort;
  end;
  // The same as PollFd.
  TPollFd = PollFd;
  // A pointer to a PollFd.
  PPollFd = ^PollFd;
  // A lock on part of a file.
  FLock = record
    l_type, l_whence: cshort;
    l_start, l_len: off_t;
    l_pid: pid_t;
  end;
  // The names of the system.
  UtsName = record
    Sysname, Nodename, Release, Version, Machine, Domain: array[0..64] of Char;
  end;
  // The same as UtsName.
  TUtsName = UtsName;
  // A pointer to a UtsName.
  PUtsName = ^UtsName;
  // The processor time used, in clock ticks.
  Tms = record
    tms_utime, tms_stime, tms_cutime, tms_cstime: clock_t;
  end;
  // The same as Tms.
  TTms = Tms;
  // A pointer to a Tms.
  PTms = ^Tms;
  // The soft and the hard limit of a resource.
  TRLimit = record
    rlim_cur, rlim_max: QWord;
  end;
  // A pointer to a TRLimit.
  PRLimit = ^TRLimit;

// Makes a system call, with the result of a Unix call.
function kp_UnixCall(Number: Int64; A: Int64 = 0; B: Int64 = 0; C: Int64 = 0; D: Int64 = 0; E: Int64 = 0;
  F: Int64 = 0): Int64;
// Copies the process. Returns zero in the child and the child's number in the parent.
function FpFork: TPid;
// Replaces the program of this process.
function FpExecve(Path: PChar; Argv, Envp: PPChar): cint;
// Replaces the program of this process.
function FpExecve(const Path: RawByteString; Argv, Envp: PPChar): cint;
// Replaces the program of this process, keeping the environment.
function FpExecv(const Path: RawByteString; Argv: PPChar): cint;
// Waits for a child to end, and returns its number.
function FpWaitPid(Pid: TPid; Status: pcint; Options: cint): TPid;
// Waits for a child to end, and returns its number.
function FpWaitPid(Pid: TPid; var Status: cint; Options: cint): TPid;
// Waits for any child to end, and returns its number.
function FpWait(var Status: cint): TPid;
// Whether a wait status says that a signal ended the process.
function WIfSignaled(Status: cint): Boolean;
// The signal that ended a process.
function WTermSig(Status: cint): cint;
// The signal that stopped a process.
function WStopSig(Status: cint): cint;
// Starts a new session.
function FpSetSid: TPid;
// The number of the process group.
function FpGetPgrp: TPid;
// Sets the permissions that new files lack, and returns the old ones.
function FpUmask(Mask: TMode): TMode;
// Gets the names of the system.
function FpUname(var Name: UtsName): cint;
// Gets the processor time used, and returns a count of ticks.
function FpTimes(var Buffer: Tms): TClock;
// Gets the limits of a resource.
function FpGetRLimit(Resource: cint; Limit: PRLimit): cint;
// Sets the limits of a resource.
function FpSetRLimit(Resource: cint; Limit: PRLimit): cint;
// Sets the owners of a file.
function FpChown(const Path: RawByteString; Owner: TUid; Group: TGid): cint;
// Makes a named pipe.
function FpMkFifo(const Path: RawByteString; Mode: TMode): cint;
// Makes a pipe.
function FpPipe(var Ends: TFilDes): cint;
// Makes another handle for an open file.
function FpDup(Fd: cint): cint;
// Makes NewFd another handle for an open file.
function FpDup2(Fd, NewFd: cint): cint;
// Makes NewFile read or write what OldFile does.
function FpDup2(var OldFile, NewFile: Text): cint;
// Gets or sets the options of a handle.
function FpFcntl(Fd, Cmd: cint; Arg: cint = 0): cint;
// Tests, takes or gives up a lock.
function FpFcntl(Fd, Cmd: cint; var Arg: FLock): cint;
// Sends a command to a device.
function FpIOCtl(Fd: cint; Request: TIOCtlRequest; Data: Pointer): cint;
// Reads at a position, without moving.
function FpPRead(Fd: cint; Buf: PChar; Count: TSize; Offset: TOff): TSsize;
// Writes at a position, without moving.
function FpPWrite(Fd: cint; Buf: PChar; Count: TSize; Offset: TOff): TSsize;
// Maps a file or fresh memory, or gives MAP_FAILED.
function FpMmap(Start: Pointer; Len: TSize; Prot, Flags, Fd: cint; Offset: TOff): Pointer;
// Ends a mapping.
function FpMunmap(Start: Pointer; Len: TSize): cint;
// Sets what may be done with mapped memory.
function FpMprotect(Start: Pointer; Len: TSize; Prot: cint): cint;
// Waits that many milliseconds for events, and returns how many handles have some.
function FpPoll(Fds: PPollFd; Count: cuint; Timeout: clong): cint;
// Waits until handles below N are ready, and returns how many are.
function FpSelect(N: cint; ReadFds, WriteFds, ExceptFds: PFDSet; Timeout: PTimeVal): cint;
// The same with a time in milliseconds; a negative one waits for ever.
function FpSelect(N: cint; ReadFds, WriteFds, ExceptFds: PFDSet; Timeout: cint): cint;
// Empties a set of handles.
function FpFD_Zero(out Fds: TFDSet): cint;
// Adds a handle to a set.
function FpFD_Set(Fd: cint; var Fds: TFDSet): cint;
// Takes a handle out of a set.
function FpFD_Clr(Fd: cint; var Fds: TFDSet): cint;
// One if a set has a handle, else zero.
function FpFD_IsSet(Fd: cint; const Fds: TFDSet): cint;
// The session of a process.
function FpGetSid(Pid: TPid): TPid;
// Sets the user.
function FpSetUid(Uid: TUid): cint;
// Sets the group.
function FpSetGid(Gid: TGid): cint;
// Gets the further groups of the process, and returns how many there are.
function FpGetGroups(GidSetSize: cint; var GroupList: TGrpArr): cint;
// Twenty minus the niceness of a process, a group of them or a user.
function FpGetPriority(Which, Who: cint): cint;
// Sets the niceness of a process, a group of them or a user.
function FpSetPriority(Which, Who, What: cint): cint;
// Adds to the niceness of this process.
function FpNice(N: cint): cint;
// Sets the time since 1970 UTC.
function FpSetTimeOfDay(Tp: PTimeVal; Tzp: PTimeZone): cint;
// Reads into several buffers.
function FpReadV(Fd: cint; const Iov: PIOVec; IovCnt: cint): TSsize;
// Writes several buffers.
function FpWriteV(Fd: cint; const Iov: PIOVec; IovCnt: cint): TSsize;
// Reads at a position, without moving.
function FpPRead(Fd: cint; var Buf; Count: TSize; Offset: TOff): TSsize;
// Writes at a position, without moving.
function FpPWrite(Fd: cint; const Buf; Count: TSize; Offset: TOff): TSsize;
// Makes NewFile read or write what OldFile does.
function FpDup2(var OldFile, NewFile: file): cint;
// Opens NewFile on another handle for what OldFile reads or writes.
function FpDup(var OldFile, NewFile: Text): cint;
// Opens NewFile on another handle for what OldFile reads or writes.
function FpDup(var OldFile, NewFile: file): cint;
// Waits until a text file can be read or written, as its mode says.
function FpSelect(var T: Text; Timeout: PTimeVal): cint;
// The same with a time in milliseconds; a negative one waits for ever.
function FpSelect(var T: Text; Timeout: time_t): cint;
// Puts every handle in a set.
function FpFDFillSet(var Fds: TFDSet): cint;
// The arguments with which /bin/sh runs a command.
function CreateShellArgV(const Prog: RawByteString): PPChar;
// Frees what CreateShellArgV gave.
procedure FreeShellArgV(P: PPChar);
