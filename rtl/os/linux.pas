// The clocks of Linux. The wall clock and the monotonic one work on every target.
unit Linux;

{$mode objfpc}{$H+}

interface

uses UnixType;

const
  // The clocks.
  CLOCK_REALTIME = 0; CLOCK_MONOTONIC = 1; CLOCK_PROCESS_CPUTIME_ID = 2; CLOCK_THREAD_CPUTIME_ID = 3;
  CLOCK_MONOTONIC_RAW = 4; CLOCK_REALTIME_COARSE = 5; CLOCK_MONOTONIC_COARSE = 6;

type
  // The number of a clock.
  clockid_t = cint;

// Reads a clock.
function clock_gettime(Clock: clockid_t; Time: PTimeSpec): cint;
// Gets the resolution of a clock. Fails under WASI.
function clock_getres(Clock: clockid_t; Step: PTimeSpec): cint;

implementation

uses BaseUnix;

function clock_gettime(Clock: clockid_t; Time: PTimeSpec): cint;
const
  SystemCall = 228;
var
  Now: Int64;
begin
  case Clock of
    CLOCK_REALTIME, CLOCK_REALTIME_COARSE: Now := kp_Clock;
    CLOCK_MONOTONIC, CLOCK_MONOTONIC_RAW, CLOCK_MONOTONIC_COARSE: Now := kp_MonotonicClock;
  else
    Exit(kp_UnixCall(SystemCall, Clock, PtrInt(Time)));
  end;
  Time^.tv_sec := Now div kp_Second;
  Time^.tv_nsec := Now mod kp_Second;
  Result := 0;
end;

function clock_getres(Clock: clockid_t; Step: PTimeSpec): cint;
const
  SystemCall = 229;
begin
  Result := kp_UnixCall(SystemCall, Clock, PtrInt(Step));
end;

end.
