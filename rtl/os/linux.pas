// The calls that only Linux has: clocks, epoll, inotify, futexes and capabilities.
//
// The wall clock and the monotonic one work on every target. Under WASI the rest fails with ESysENOSYS.
unit Linux;

{$mode objfpc}{$H+}

interface

uses UnixType;

const
  // The clocks.
  CLOCK_REALTIME = 0; CLOCK_MONOTONIC = 1; CLOCK_PROCESS_CPUTIME_ID = 2; CLOCK_THREAD_CPUTIME_ID = 3;
  CLOCK_MONOTONIC_RAW = 4; CLOCK_REALTIME_COARSE = 5; CLOCK_MONOTONIC_COARSE = 6; CLOCK_SGI_CYCLE = 10;
  MAX_CLOCKS = 16; CLOCKS_MASK = 1; CLOCKS_MONO = 1;
  // A flag of FpOpen: the handle is not passed on to other programs.
  O_CLOEXEC = $80000;
  // The flags of the system call clone.
  CSIGNAL = 255; CLONE_VM = $100; CLONE_FS = $200; CLONE_FILES = $400; CLONE_SIGHAND = $800; CLONE_PID = $1000;
  CLONE_PTRACE = $2000; CLONE_VFORK = $4000; CLONE_PARENT = $8000; CLONE_THREAD = $10000; CLONE_NEWNS = $20000;
  CLONE_SYSVSEM = $40000; CLONE_SETTLS = $80000; CLONE_PARENT_SETTID = $100000; CLONE_CHILD_CLEARTID = $200000;
  CLONE_DETACHED = $400000; CLONE_UNTRACED = $800000; CLONE_CHILD_SETTID = $1000000; CLONE_STOPPED = $2000000;
  // The operations of Futex.
  FUTEX_WAIT = 0; FUTEX_WAKE = 1; FUTEX_FD = 2; FUTEX_REQUEUE = 3; FUTEX_CMP_REQUEUE = 4; FUTEX_WAKE_OP = 5;
  FUTEX_LOCK_PI = 6; FUTEX_UNLOCK_PI = 7; FUTEX_TRYLOCK_PI = 8;
  // The arguments of Futex_Op.
  FUTEX_OP_SET = 0; FUTEX_OP_ADD = 1; FUTEX_OP_OR = 2; FUTEX_OP_ANDN = 3; FUTEX_OP_XOR = 4; FUTEX_OP_OPARG_SHIFT = 8;
  FUTEX_OP_CMP_EQ = 0; FUTEX_OP_CMP_NE = 1; FUTEX_OP_CMP_LT = 2; FUTEX_OP_CMP_LE = 3; FUTEX_OP_CMP_GT = 4;
  FUTEX_OP_CMP_GE = 5;
  // Further events of FpPoll.
  POLLMSG = $400; POLLREMOVE = $1000; POLLRDHUP = $2000;
  // The events of epoll.
  EPOLLIN = 1; EPOLLPRI = 2; EPOLLOUT = 4; EPOLLERR = 8; EPOLLHUP = 16; EPOLLONESHOT = $40000000; EPOLLET = $80000000;
  // The operations of epoll_ctl.
  EPOLL_CTL_ADD = 1; EPOLL_CTL_DEL = 2; EPOLL_CTL_MOD = 3;
  // Requests of FpIOCtl for the console.
  GIO_FONT = $4B60; PIO_FONT = $4B61; GIO_FONTX = $4B6B; PIO_FONTX = $4B6C; PIO_FONTRESET = $4B6D; GIO_CMAP = $4B70;
  PIO_CMAP = $4B71; KIOCSOUND = $4B2F; KDMKTONE = $4B30; KDGETLED = $4B31; KDSETLED = $4B32; KDGKBTYPE = $4B33;
  KDADDIO = $4B34; KDDELIO = $4B35; KDENABIO = $4B36; KDDISABIO = $4B37; KDSETMODE = $4B3A; KDGETMODE = $4B3B;
  KDMAPDISP = $4B3C; KDUNMAPDISP = $4B3D; GIO_SCRNMAP = $4B40; PIO_SCRNMAP = $4B41; GIO_UNISCRNMAP = $4B69;
  PIO_UNISCRNMAP = $4B6A; GIO_UNIMAP = $4B66; PIO_UNIMAP = $4B67; PIO_UNIMAPCLR = $4B68; KDGKBDIACR = $4B4A;
  KDSKBDIACR = $4B4B; KDGETKEYCODE = $4B4C; KDSETKEYCODE = $4B4D; KDSIGACCEPT = $4B4E; KDFONTOP = $4B72;
  // The console's keyboards, lights and modes.
  KB_84 = 1; KB_101 = 2; KB_OTHER = 3; LED_SCR = 1; LED_NUM = 2; LED_CAP = 4; KD_TEXT = 0; KD_GRAPHICS = 1;
  KD_TEXT0 = 2; KD_TEXT1 = 3;
  // Further flags of FpMmap.
  MAP_GROWSDOWN = $100; MAP_DENYWRITE = $800; MAP_EXECUTABLE = $1000; MAP_LOCKED = $2000; MAP_NORESERVE = $4000;
  // The capabilities, and the version of their records.
  CAP_CHOWN = 0; CAP_DAC_OVERRIDE = 1; CAP_DAC_READ_SEARCH = 2; CAP_FOWNER = 3; CAP_FSETID = 4; CAP_FS_MASK = 31;
  CAP_KILL = 5; CAP_SETGID = 6; CAP_SETUID = 7; CAP_SETPCAP = 8; CAP_LINUX_IMMUTABLE = 9; CAP_NET_BIND_SERVICE = 10;
  CAP_NET_BROADCAST = 11; CAP_NET_ADMIN = 12; CAP_NET_RAW = 13; CAP_IPC_LOCK = 14; CAP_IPC_OWNER = 15;
  CAP_SYS_MODULE = 16; CAP_SYS_RAWIO = 17; CAP_SYS_CHROOT = 18; CAP_SYS_PTRACE = 19; CAP_SYS_PACCT = 20;
  CAP_SYS_ADMIN = 21; CAP_SYS_BOOT = 22; CAP_SYS_NICE = 23; CAP_SYS_RESOURCE = 24; CAP_SYS_TIME = 25;
  CAP_SYS_TTY_CONFIG = 26; CAP_MKNOD = 27; CAP_LEASE = 28; CAP_AUDIT_WRITE = 29; CAP_AUDIT_CONTROL = 30;
  LINUX_CAPABILITY_VERSION = $19980330;
  // The flags of the system call splice.
  SPLICE_F_MOVE = 1; SPLICE_F_NONBLOCK = 2; SPLICE_F_MORE = 4; SPLICE_F_GIFT = 8;
  // The flags of sync_file_range.
  SYNC_FILE_RANGE_WAIT_BEFORE = 1; SYNC_FILE_RANGE_WRITE = 2; SYNC_FILE_RANGE_WAIT_AFTER = 4;
  // The events and flags of inotify.
  IN_CLOEXEC = $80000; IN_NONBLOCK = $800; IN_ACCESS = 1; IN_MODIFY = 2; IN_ATTRIB = 4; IN_CLOSE_WRITE = 8;
  IN_CLOSE_NOWRITE = 16; IN_OPEN = 32; IN_MOVED_FROM = 64; IN_MOVED_TO = 128; IN_CLOSE = 24; IN_MOVE = 192;
  IN_CREATE = $100; IN_DELETE = $200; IN_DELETE_SELF = $400; IN_MOVE_SELF = $800; IN_UNMOUNT = $2000;
  IN_Q_OVERFLOW = $4000; IN_IGNORED = $8000; IN_ONLYDIR = $1000000; IN_DONT_FOLLOW = $2000000;
  IN_MASK_ADD = $20000000; IN_ISDIR = $40000000; IN_ONESHOT = $80000000; IN_ALL_EVENTS = 4095;

type
  // The number of a clock.
  clockid_t = cint;
  // The machine's load and memory. Sizes count in mem_unit bytes.
  TSysInfo = record
    uptime: clong;
    loads: array[0..2] of culong;
    totalram, freeram, sharedram, bufferram, totalswap, freeswap: culong;
    procs, pad: cushort;
    totalhigh, freehigh: culong;
    mem_unit: cuint;
  end;
  // A pointer to a TSysInfo.
  PSysInfo = ^TSysInfo;
  // What the program attaches to a watched handle.
  EPoll_Data = record
    case Byte of
      0: (ptr: Pointer);
      1: (fd: cint);
      2: (u32: cuint);
      3: (u64: cuint64);
  end;
  // The same as EPoll_Data.
  TEPoll_Data = EPoll_Data;
  // A pointer to a EPoll_Data.
  PEPoll_Data = ^EPoll_Data;
  // The events of a handle.
  EPoll_Event = packed record
    Events: cuint32;
    Data: EPoll_Data;
  end;
  // The same as EPoll_Event.
  TEPoll_Event = EPoll_Event;
  // A pointer to a EPoll_Event.
  PEPoll_Event = ^EPoll_Event;
  // Whose capabilities are meant.
  user_cap_header = record
    version: cuint32;
    pid: cint;
  end;
  // A pointer to a user_cap_header.
  Puser_cap_header = ^user_cap_header;
  // Sets of capabilities.
  user_cap_data = record
    effective, permitted, inheritable: cuint32;
  end;
  // A pointer to a user_cap_data.
  Puser_cap_data = ^user_cap_data;
  // A change to a watched file. Its name takes len bytes.
  inotify_event = packed record
    wd: cint;
    mask, cookie, len: cuint32;
    name: Char;
  end;
  // A pointer to a inotify_event.
  Pinotify_event = ^inotify_event;

// Reads a clock.
function clock_gettime(Clock: clockid_t; Time: PTimeSpec): cint;
// Gets the resolution of a clock.
function clock_getres(Clock: clockid_t; Step: PTimeSpec): cint;
// Sets a clock.
function clock_settime(Clock: clockid_t; Time: PTimeSpec): cint;
// Gets the machine's load and memory.
function SysInfo(Info: PSysInfo): cint;
// Waits on a word in memory, or wakes those who do.
function Futex(UAddr: pcint; Op, Val: cint; Timeout: PTimeSpec; Addr2: pcint = nil; Val3: cint = 0): cint;
// The same with the word as a variable.
function Futex(var UAddr; Op, Val: cint; Timeout: PTimeSpec): cint;
// The same with the time as a variable.
function Futex(var UAddr; Op, Val: cint; var Timeout: TTimeSpec): cint;
// The same with a second word.
function Futex(var UAddr; Op, Val: cint; Timeout: PTimeSpec; var Addr2; Val3: cint): cint;
// The same with a second word, and the time as a variable.
function Futex(var UAddr; Op, Val: cint; var Timeout: TTimeSpec; var Addr2; Val3: cint): cint;
// Packs the last argument of FUTEX_WAKE_OP.
function Futex_Op(Op, OpArg, Cmp, CmpArg: cint): cint;
// Lets another process run.
procedure sched_yield;
// Makes a handle that watches other handles.
function epoll_create(Size: cint): cint;
// Adds, changes or removes a watched handle.
function epoll_ctl(EpFd, Op, Fd: cint; Event: PEPoll_Event): cint;
// Waits that many milliseconds for events, and returns how many it stored.
function epoll_wait(EpFd: cint; Events: PEPoll_Event; MaxEvents, Timeout: cint): cint;
// Gets the capabilities of a process.
function capget(Header: Puser_cap_header; Data: Puser_cap_data): cint;
// Sets the capabilities of this process.
function capset(Header: Puser_cap_header; Data: Puser_cap_data): cint;
// Sends part of an open file to the disk.
function sync_file_range(Fd: cint; Offset, NBytes: off64_t; Flags: cuint): cint;
// Sends an open file's data to the disk, but not its times.
function fdatasync(Fd: cint): cint;
// Makes a handle from which changes to files are read.
function inotify_init: cint;
// The same with IN_CLOEXEC or IN_NONBLOCK.
function inotify_init1(Flags: cint): cint;
// Starts watching a file or directory, and returns the watch's number.
function inotify_add_watch(Fd: cint; Name: PChar; Mask: cuint32): cint;
// Ends a watch.
function inotify_rm_watch(Fd, Wd: cint): cint;
// Sets the real and the effective group.
function setregid(RGid, EGid: gid_t): cint;
// Sets the real and the effective user.
function setreuid(RUid, EUid: uid_t): cint;

implementation

uses Syscall;

function clock_gettime(Clock: clockid_t; Time: PTimeSpec): cint;
var
  Now: Int64;
begin
  case Clock of
    CLOCK_REALTIME, CLOCK_REALTIME_COARSE: Now := kp_Clock;
    CLOCK_MONOTONIC, CLOCK_MONOTONIC_RAW, CLOCK_MONOTONIC_COARSE: Now := kp_MonotonicClock;
  else
    Exit(Do_SysCall(syscall_nr_clock_gettime, Clock, PtrInt(Time)));
  end;
  Time^.tv_sec := Now div kp_Second;
  Time^.tv_nsec := Now mod kp_Second;
  Result := 0;
end;

function clock_getres(Clock: clockid_t; Step: PTimeSpec): cint;
begin
  Result := Do_SysCall(syscall_nr_clock_getres, Clock, PtrInt(Step));
end;

function clock_settime(Clock: clockid_t; Time: PTimeSpec): cint;
begin
  Result := Do_SysCall(syscall_nr_clock_settime, Clock, PtrInt(Time));
end;

function SysInfo(Info: PSysInfo): cint;
begin
  Result := Do_SysCall(syscall_nr_sysinfo, PtrInt(Info));
end;

function Futex(UAddr: pcint; Op, Val: cint; Timeout: PTimeSpec; Addr2: pcint; Val3: cint): cint;
begin
  Result := Do_SysCall(syscall_nr_futex, PtrInt(UAddr), Op, Val, PtrInt(Timeout), PtrInt(Addr2), Val3);
end;

function Futex(var UAddr; Op, Val: cint; Timeout: PTimeSpec): cint;
begin
  Result := Futex(pcint(@UAddr), Op, Val, Timeout);
end;

function Futex(var UAddr; Op, Val: cint; var Timeout: TTimeSpec): cint;
begin
  Result := Futex(pcint(@UAddr), Op, Val, @Timeout);
end;

function Futex(var UAddr; Op, Val: cint; Timeout: PTimeSpec; var Addr2; Val3: cint): cint;
begin
  Result := Futex(pcint(@UAddr), Op, Val, Timeout, pcint(@Addr2), Val3);
end;

function Futex(var UAddr; Op, Val: cint; var Timeout: TTimeSpec; var Addr2; Val3: cint): cint;
begin
  Result := Futex(pcint(@UAddr), Op, Val, @Timeout, pcint(@Addr2), Val3);
end;

// The layout is that of futex(2).
function Futex_Op(Op, OpArg, Cmp, CmpArg: cint): cint;
var
  Fields: bitpacked record
    Compared, Operand: 0..$FFF;
    Comparison, Operation: 0..$F;
  end absolute Result;
begin
  Fields.Operation := Op and $F;
  Fields.Comparison := Cmp and $F;
  Fields.Operand := OpArg and $FFF;
  Fields.Compared := CmpArg and $FFF;
end;

procedure sched_yield;
begin
  Do_SysCall(syscall_nr_sched_yield);
end;

function epoll_create(Size: cint): cint;
begin
  Result := Do_SysCall(syscall_nr_epoll_create, Size);
end;

function epoll_ctl(EpFd, Op, Fd: cint; Event: PEPoll_Event): cint;
begin
  Result := Do_SysCall(syscall_nr_epoll_ctl, EpFd, Op, Fd, PtrInt(Event));
end;

function epoll_wait(EpFd: cint; Events: PEPoll_Event; MaxEvents, Timeout: cint): cint;
begin
  Result := Do_SysCall(syscall_nr_epoll_wait, EpFd, PtrInt(Events), MaxEvents, Timeout);
end;

function capget(Header: Puser_cap_header; Data: Puser_cap_data): cint;
begin
  Result := Do_SysCall(syscall_nr_capget, PtrInt(Header), PtrInt(Data));
end;

function capset(Header: Puser_cap_header; Data: Puser_cap_data): cint;
begin
  Result := Do_SysCall(syscall_nr_capset, PtrInt(Header), PtrInt(Data));
end;

function sync_file_range(Fd: cint; Offset, NBytes: off64_t; Flags: cuint): cint;
begin
  Result := Do_SysCall(syscall_nr_sync_file_range, Fd, Offset, NBytes, Flags);
end;

function fdatasync(Fd: cint): cint;
begin
  Result := Do_SysCall(syscall_nr_fdatasync, Fd);
end;

function inotify_init: cint;
begin
  Result := Do_SysCall(syscall_nr_inotify_init);
end;

function inotify_init1(Flags: cint): cint;
const
  SystemCall = 294;
begin
  Result := Do_SysCall(SystemCall, Flags);
end;

function inotify_add_watch(Fd: cint; Name: PChar; Mask: cuint32): cint;
begin
  Result := Do_SysCall(syscall_nr_inotify_add_watch, Fd, PtrInt(Name), Mask);
end;

function inotify_rm_watch(Fd, Wd: cint): cint;
begin
  Result := Do_SysCall(syscall_nr_inotify_rm_watch, Fd, Wd);
end;

function setregid(RGid, EGid: gid_t): cint;
begin
  Result := Do_SysCall(syscall_nr_setregid, RGid, EGid);
end;

function setreuid(RUid, EUid: uid_t): cint;
begin
  Result := Do_SysCall(syscall_nr_setreuid, RUid, EUid);
end;

end.
