// Converts between seconds since 1970 and the Gregorian calendar, for the units that cannot use SysUtils.
unit kpCalendar;

{$mode objfpc}{$H+}

interface

type
  // A date and time of day. WeekDay is 0 for Sunday.
  TCalendarTime = record
    Year, Month, Day, Hour, Minute, Second, WeekDay: LongInt;
  end;

// The seconds since 1970 of a date and time.
function ToSeconds(Year, Month, Day, Hour, Minute, Second: LongInt): Int64;
// The date and time of some seconds since 1970.
function FromSeconds(Seconds: Int64): TCalendarTime;
// The local date and time of a moment, given in seconds since 1970 UTC.
function LocalTime(UnixSeconds: Int64): TCalendarTime;

implementation

const
  SecondsPerDay = 86400;
  // Days are counted from 1 March of the year 0, which puts each leap day at the end of a year.
  DaysBefore1970 = 719468;

function DaysBeforeYear(Year: Int64): Int64;
begin
  Result := Year * 365 + Year div 4 - Year div 100 + Year div 400;
end;

// Month is 0 for March.
function DaysBeforeMonth(Month: LongInt): LongInt;
begin
  Result := (153 * Month + 2) div 5;
end;

function ToSeconds(Year, Month, Day, Hour, Minute, Second: LongInt): Int64;
begin
  Result := DaysBeforeYear(Year - Ord(Month < 3)) + DaysBeforeMonth((Month + 9) mod 12) + Day - 1 - DaysBefore1970;
  Result := Result * SecondsPerDay + Hour * 3600 + Minute * 60 + Second;
end;

function FromSeconds(Seconds: Int64): TCalendarTime;
var
  Days: Int64;
  Month: LongInt;
begin
  Inc(Seconds, Int64(DaysBefore1970) * SecondsPerDay);
  Result.Second := Seconds mod 60;
  Result.Minute := Seconds div 60 mod 60;
  Result.Hour := Seconds div 3600 mod 24;
  Days := Seconds div SecondsPerDay;
  Result.WeekDay := (Days + 3) mod 7;
  Result.Year := Days div 365;
  while DaysBeforeYear(Result.Year) > Days do
    Dec(Result.Year);
  Dec(Days, DaysBeforeYear(Result.Year));
  Month := (5 * Days + 2) div 153;
  Result.Day := Days - DaysBeforeMonth(Month) + 1;
  Result.Month := (Month + 2) mod 12 + 1;
  Inc(Result.Year, Ord(Result.Month < 3));
end;

function LocalTime(UnixSeconds: Int64): TCalendarTime;
begin
  Result := FromSeconds(UnixSeconds + kp_LocalOffset(UnixSeconds));
end;

end.
