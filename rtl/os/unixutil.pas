// Local time, Julian days and argument lists, without SysUtils.
unit UnixUtil;

{$mode objfpc}{$H+}

interface

var
  // The moment that TzSeconds speaks of, in seconds since 1970. The lowest value stands for now.
  kp_ZoneMoment: Int64 = Low(Int64);

// The zone at kp_ZoneMoment.
function kp_CurrentZone: kp_TZone;
// The seconds that local time is ahead of UTC.
function TzSeconds: LongInt;
// Splits S in place at blanks, and lists the words after some free entries. The caller frees the list.
function StringToPPChar(S: PChar; ReserveEntries: Integer): PPChar;
// The same for a string.
function StringToPPChar(var S: RawByteString; ReserveEntries: Integer): PPChar;
// Lists strings after some free entries, and ends the list with nil. The caller frees it.
function ArrayStringToPPChar(const S: array of RawByteString; ReserveEntries: LongInt): PPChar;
// The seconds since 1970 UTC of a time that is TzSeconds ahead.
function LocalToEpoch(Year, Month, Day, Hour, Minute, Second: Word): LongInt;
// The time that is TzSeconds ahead of some seconds since 1970 UTC.
procedure EpochToLocal(Epoch: LongInt; var Year, Month, Day, Hour, Minute, Second: Word);
// The date of a Julian day number.
procedure JulianToGregorian(JulianDN: LongInt; var Year, Month, Day: Word);
// The Julian day number of a date.
function GregorianToJulian(Year, Month, Day: LongInt): LongInt;

implementation

uses kpCalendar;

const
  SecondsPerDay = 86400;
  JulianDayOf1970 = 2440588;

function kp_CurrentZone: kp_TZone;
begin
  if kp_ZoneMoment = Low(Int64) then Result := kp_LocalZone(kp_Clock div kp_Second)
  else Result := kp_LocalZone(kp_ZoneMoment);
end;

function TzSeconds: LongInt;
begin
  Result := kp_CurrentZone.Offset;
end;

function StringToPPChar(S: PChar; ReserveEntries: Integer): PPChar;
begin
  Result := System.StringToPPChar(S, ReserveEntries);
end;

function StringToPPChar(var S: RawByteString; ReserveEntries: Integer): PPChar;
begin
  UniqueString(S);
  Result := System.StringToPPChar(PChar(S), ReserveEntries);
end;

function ArrayStringToPPChar(const S: array of RawByteString; ReserveEntries: LongInt): PPChar;
var
  I: SizeInt;
begin
  Result := AllocMem((ReserveEntries + Length(S) + 1) * SizeOf(PChar));
  for I := 0 to High(S) do
    Result[ReserveEntries + I] := PChar(S[I]);
end;

function LocalToEpoch(Year, Month, Day, Hour, Minute, Second: Word): LongInt;
begin
  Result := LongInt(ToSeconds(Year, Month, Day, Hour, Minute, Second) - TzSeconds);
end;

procedure StoreDate(const Time: TCalendarTime; out Year, Month, Day: Word);
begin
  Year := Time.Year;
  Month := Time.Month;
  Day := Time.Day;
end;

procedure EpochToLocal(Epoch: LongInt; var Year, Month, Day, Hour, Minute, Second: Word);
var
  Time: TCalendarTime;
begin
  Time := FromSeconds(Int64(Epoch) + TzSeconds);
  StoreDate(Time, Year, Month, Day);
  Hour := Time.Hour;
  Minute := Time.Minute;
  Second := Time.Second;
end;

procedure JulianToGregorian(JulianDN: LongInt; var Year, Month, Day: Word);
begin
  StoreDate(FromSeconds((Int64(JulianDN) - JulianDayOf1970) * SecondsPerDay), Year, Month, Day);
end;

function GregorianToJulian(Year, Month, Day: LongInt): LongInt;
begin
  Result := ToSeconds(Year, Month, Day, 0, 0, 0) div SecondsPerDay + JulianDayOf1970;
end;

end.
