// The types of the Unix calls.
unit UnixType;

{$mode objfpc}{$H+}

interface

{$i unixtypesh.inc}

type
  // A time to the microsecond.
  TimeVal = record
    tv_sec: time_t;
    tv_usec: clong;
  end;
  // The same as TimeVal.
  TTimeVal = TimeVal;
  // A pointer to a TimeVal.
  PTimeVal = ^TimeVal;
  // A time to the nanosecond.
  TimeSpec = record
    tv_sec: time_t;
    tv_nsec: clong;
  end;
  // The same as TimeSpec.
  TTimeSpec = TimeSpec;
  // A pointer to a TimeSpec.
  PTimeSpec = ^TimeSpec;

implementation

end.
