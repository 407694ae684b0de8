// UnixUtil, Errors, Syscall, Linux and the rarer calls of BaseUnix. Under WASI the calls must give ESysENOSYS.
{$mode objfpc}{$H+}
uses BaseUnix, Linux, Syscall, UnixUtil, Errors;
{$i ../expect.inc}

procedure TestWatching;
var
  Ends: TFilDes;
  Event: EPoll_Event;
  Parts: array[0..1] of IOVec;
  Watcher: cint;
  Buffer: array[0..63] of Char;
begin
  FpPipe(Ends);
  Watcher := epoll_create(1);
  Event.Events := EPOLLIN;
  Event.Data.u64 := $123456789;
  Expect(epoll_ctl(Watcher, EPOLL_CTL_ADD, Ends[0], @Event), 0);
  Expect(epoll_wait(Watcher, @Event, 1, 0), 0);
  Parts[0].iov_base := PChar('ab');
  Parts[0].iov_len := 2;
  Parts[1] := Parts[0];
  Expect(FpWriteV(Ends[1], @Parts[0], 2), 4);
  Event := Default(EPoll_Event);
  Expect(epoll_wait(Watcher, @Event, 1, -1), 1);
  Expect(Event.Data.u64, $123456789);
  Watcher := inotify_init;
  inotify_add_watch(Watcher, '.', IN_CREATE);
  FpMkDir('made', &755);
  FpRead(Watcher, Buffer, SizeOf(Buffer));
  Expect(Pinotify_event(@Buffer)^.mask, IN_CREATE or IN_ISDIR);
  Expect(PChar(@Pinotify_event(@Buffer)^.name), 'made');
end;

procedure TestSignalWait;
var
  Signals: TSigSet;
  Time: TimeSpec = (tv_sec: 9; tv_nsec: 0);
begin
  FpSigEmptySet(Signals);
  FpSigAddSet(Signals, SIGUSR1);
  FpSigProcMask(SIG_BLOCK, @Signals, nil);
  FpKill(FpGetPid, SIGUSR1);
  Expect(FpSigTimedWait(Signals, nil, @Time), SIGUSR1);
end;

var
  Year, Month, Day, Hour, Minute, Second: Word;
  Line: RawByteString = 'ls  -l x';
  List: PPChar;
  Info: TSysInfo;
  Word32: cint = 1;
  Before: cint;
begin
  JulianToGregorian(GregorianToJulian(2000, 2, 28) + 2, Year, Month, Day);
  WriteLn(GregorianToJulian(2000, 1, 1), ' ', Year, '-', Month, '-', Day);
  EpochToLocal(LocalToEpoch(2001, 2, 3, 4, 5, 6) + 60, Year, Month, Day, Hour, Minute, Second);
  WriteLn(Year, Month, Day, Hour, Minute, Second, ' ', LocalToEpoch(2000, 1, 1, 0, 0, 0) + TzSeconds);
  UniqueString(Line);
  List := StringToPPChar(Line, 1);
  WriteLn(List[1], List[2], List[3], List[4] = nil);
  List := CreateShellArgV(RawByteString('a b'));
  WriteLn(List[0], List[1], List[2], List[3] = nil);
  WriteLn(StrError(ESysECONNREFUSED), '; ', StrError(500), '; ', sys_errlist[2]);
  WriteLn(SizeOf(EPoll_Event), ' ', SizeOf(TSysInfo), ' ', SizeOf(TStatFS), ' ', Futex_Op(1, 2, 3, 4));
  Expect(Do_SysCall(syscall_nr_close, -1), -1);
  if IsWasm then
  begin
    Expect(FpGetErrno, ESysENOSYS);
    Exit;
  end;
  Expect(FpGetErrno, ESysEBADF);
  Expect(Do_SysCall(syscall_nr_getpid), FpGetPid);
  Expect((SysInfo(@Info) = 0) and (Info.totalram > Info.freeram), 'some memory in use');
  Expect(Futex(@Word32, FUTEX_WAIT, 0, nil), -1);
  Expect(FpGetErrno, ESysEAGAIN);
  Before := FpGetPriority(Prio_Process, 0);
  Expect(FpSetPriority(Prio_Process, 0, 19), 0);
  Expect((FpGetPriority(Prio_Process, 0) = 1) and (Before >= 1), 'the lowest priority');
  TestWatching;
  TestSignalWait;
end.
