// What mode extendedpascal adds to mode iso.
unit ExtPas;

{$mode objfpc}{$H+}

interface

type
  // A date and a time of day.
  TimeStamp = packed record
    DateValid, TimeValid: Boolean;
    Year: SmallInt;
    Month: 1..12;
    Day: 1..31;
    Hour: 0..23;
    Minute, Second: 0..59;
    Second100: 0..99;
  end;

// Gets the local date and time.
procedure GetTimeStamp(var TS: TimeStamp);

implementation

uses kpCalendar;

procedure GetTimeStamp(var TS: TimeStamp);
var
  Clock: Int64;
  Time: TCalendarTime;
begin
  Clock := kp_Clock;
  Time := LocalTime(Clock div kp_Second);
  TS.DateValid := True;
  TS.TimeValid := True;
  TS.Year := Time.Year;
  TS.Month := Time.Month;
  TS.Day := Time.Day;
  TS.Hour := Time.Hour;
  TS.Minute := Time.Minute;
  TS.Second := Time.Second;
  TS.Second100 := Clock div (kp_Second div 100) mod 100;
end;

end.
