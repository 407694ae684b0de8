// Further Unix calls: the time of day, locks and shell commands.
unit Unix;

{$mode objfpc}{$H+}

interface

uses BaseUnix, UnixType;

{$i unixtypesh.inc}

type
  // The same as in UnixType.
  TimeVal = UnixType.TimeVal;
  // The same as in UnixType.
  TTimeVal = UnixType.TTimeVal;
  // The same as in UnixType.
  PTimeVal = UnixType.PTimeVal;
  // The same as in UnixType.
  TimeSpec = UnixType.TimeSpec;
  // The same as in UnixType.
  TTimeSpec = UnixType.TTimeSpec;
  // The same as in UnixType.
  PTimeSpec = UnixType.PTimeSpec;

const
  // The modes of FpFlock.
  LOCK_SH = 1; LOCK_EX = 2; LOCK_NB = 4; LOCK_UN = 8;

// The seconds that local time is ahead of UTC.
function TzSeconds: LongInt;
// Gets the time since 1970 UTC.
function FpGetTimeOfDay(Tp: PTimeVal; Tzp: PTimeZone): cint;
// Sends an open file's data to the disk.
function FpFsync(Fd: cint): cint;
// Takes or gives up an advisory lock. Always succeeds under WASI.
function FpFlock(Fd, Mode: cint): cint;
// Runs a shell command and returns its wait status. Fails under WASI.
function FpSystem(const Command: RawByteString): cint;

implementation

function TzSeconds: LongInt;
begin
  Result := kp_LocalOffset(FpTime);
end;

function FpGetTimeOfDay(Tp: PTimeVal; Tzp: PTimeZone): cint;
var
  Clock: Int64;
begin
  Clock := kp_Clock;
  if Tp <> nil then
  begin
    Tp^.tv_sec := Clock div kp_Second;
    Tp^.tv_usec := Clock mod kp_Second div 1000;
  end;
  if Tzp <> nil then FillChar(Tzp^, SizeOf(Tzp^), 0);
  Result := 0;
end;

function FpFsync(Fd: cint): cint;
begin
  Result := kp_UnixResult(kp_Sync(Fd));
end;

function FpFlock(Fd, Mode: cint): cint;
const
  SystemCall = 73;
begin
  if kp_IsWasm then Result := 0 else Result := kp_UnixResult(kp_Syscall(SystemCall, Fd, Mode));
end;

function FpSystem(const Command: RawByteString): cint;
var
  Arguments: array[0..3] of PChar;
begin
  Arguments[0] := '/bin/sh';
  Arguments[1] := '-c';
  Arguments[2] := PChar(Command);
  Arguments[3] := nil;
  Result := kp_UnixResult(kp_RunProcess(Arguments[0], @Arguments[0]));
  if Result > 0 then Result := Result shl 8;
end;

end.
