// Distances between moments, moving and comparing them, and other time scales.

const
  JulianToModified = 2400000.5;
  // The seconds from 1904, where classic Mac OS time starts, to 1970.
  MacToUnix = 2082844800;

function Distance(A, B: TDateTime): Double;
begin
  Result := Abs(Steady(A) - Steady(B));
end;

function Moved(Value: TDateTime; Days: Double): TDateTime;
begin
  Result := FromSteady(Steady(Value) + Days);
end;

procedure PeriodBetween(const ANow, AThen: TDateTime; out Years, Months, Days: Word);
var
  First, Last: TSystemTime;
  Total: Integer;
begin
  First := PartsOf(Min(ANow, AThen));
  Last := PartsOf(Max(ANow, AThen));
  Total := (Last.Year - First.Year) * 12 + Last.Month - First.Month - Ord(Last.Day < First.Day);
  Years := Total div 12;
  Months := Total mod 12;
  Days := Last.Day - First.Day + Ord(Last.Day < First.Day) * DaysInAMonth(First.Year, First.Month);
end;

function CalendarMonths(A, B: TDateTime): Integer;
var
  Years, Months, Days: Word;
begin
  PeriodBetween(A, B, Years, Months, Days);
  Result := Years * 12 + Months;
end;

function YearSpan(const ANow, AThen: TDateTime): Double;
begin
  Result := Distance(ANow, AThen) / ApproxDaysPerYear;
end;

function YearsBetween(const ANow, AThen: TDateTime; Exact: Boolean): Integer;
begin
  if Exact then
    Result := CalendarMonths(ANow, AThen) div 12
  else
    Result := Trunc((Distance(ANow, AThen) + HalfMillisecond) / ApproxDaysPerYear);
end;

function WithinPastYears(const ANow, AThen: TDateTime; const Count: Integer): Boolean;
begin
  Result := YearsBetween(ANow, AThen) <= Count;
end;

function IncYear(const Value: TDateTime; const Count: Integer): TDateTime;
begin
  Result := IncMonth(Value, Count * 12);
end;

function MonthSpan(const ANow, AThen: TDateTime): Double;
begin
  Result := Distance(ANow, AThen) / ApproxDaysPerMonth;
end;

function MonthsBetween(const ANow, AThen: TDateTime; Exact: Boolean): Integer;
begin
  if Exact then
    Result := CalendarMonths(ANow, AThen)
  else
    Result := Trunc((Distance(ANow, AThen) + HalfMillisecond) / ApproxDaysPerMonth);
end;

function WithinPastMonths(const ANow, AThen: TDateTime; const Count: Integer): Boolean;
begin
  Result := MonthsBetween(ANow, AThen) <= Count;
end;

function WeekSpan(const ANow, AThen: TDateTime): Double;
begin
  Result := Distance(ANow, AThen) / DaysPerWeek;
end;

function WeeksBetween(const ANow, AThen: TDateTime): Integer;
begin
  Result := Trunc((Distance(ANow, AThen) + HalfMillisecond) / DaysPerWeek);
end;

function WithinPastWeeks(const ANow, AThen: TDateTime; const Count: Integer): Boolean;
begin
  Result := WeeksBetween(ANow, AThen) <= Count;
end;

function IncWeek(const Value: TDateTime; const Count: Integer): TDateTime;
begin
  Result := Moved(Value, Count * DaysPerWeek);
end;

function DaySpan(const ANow, AThen: TDateTime): Double;
begin
  Result := Distance(ANow, AThen);
end;

function DaysBetween(const ANow, AThen: TDateTime): Integer;
begin
  Result := Trunc(Distance(ANow, AThen) + HalfMillisecond);
end;

function WithinPastDays(const ANow, AThen: TDateTime; const Count: Integer): Boolean;
begin
  Result := DaysBetween(ANow, AThen) <= Count;
end;

function IncDay(const Value: TDateTime; const Count: Integer): TDateTime;
begin
  Result := Moved(Value, Count);
end;

function HourSpan(const ANow, AThen: TDateTime): Double;
begin
  Result := Distance(ANow, AThen) * HoursPerDay;
end;

function HoursBetween(const ANow, AThen: TDateTime): Int64;
begin
  Result := Trunc((Distance(ANow, AThen) + HalfMillisecond) * HoursPerDay);
end;

function WithinPastHours(const ANow, AThen: TDateTime; const Count: Int64): Boolean;
begin
  Result := HoursBetween(ANow, AThen) <= Count;
end;

function IncHour(const Value: TDateTime; const Count: Int64): TDateTime;
begin
  Result := Moved(Value, Count / HoursPerDay);
end;

function MinuteSpan(const ANow, AThen: TDateTime): Double;
begin
  Result := Distance(ANow, AThen) * MinsPerDay;
end;

function MinutesBetween(const ANow, AThen: TDateTime): Int64;
begin
  Result := Trunc((Distance(ANow, AThen) + HalfMillisecond) * MinsPerDay);
end;

function WithinPastMinutes(const ANow, AThen: TDateTime; const Count: Int64): Boolean;
begin
  Result := MinutesBetween(ANow, AThen) <= Count;
end;

function IncMinute(const Value: TDateTime; const Count: Int64): TDateTime;
begin
  Result := Moved(Value, Count / MinsPerDay);
end;

function SecondSpan(const ANow, AThen: TDateTime): Double;
begin
  Result := Distance(ANow, AThen) * SecsPerDay;
end;

function SecondsBetween(const ANow, AThen: TDateTime): Int64;
begin
  Result := Trunc((Distance(ANow, AThen) + HalfMillisecond) * SecsPerDay);
end;

function WithinPastSeconds(const ANow, AThen: TDateTime; const Count: Int64): Boolean;
begin
  Result := SecondsBetween(ANow, AThen) <= Count;
end;

function IncSecond(const Value: TDateTime; const Count: Int64): TDateTime;
begin
  Result := Moved(Value, Count / SecsPerDay);
end;

function MilliSecondSpan(const ANow, AThen: TDateTime): Double;
begin
  Result := Distance(ANow, AThen) * MSecsPerDay;
end;

function MilliSecondsBetween(const ANow, AThen: TDateTime): Int64;
begin
  Result := Trunc((Distance(ANow, AThen) + HalfMillisecond) * MSecsPerDay);
end;

function WithinPastMilliSeconds(const ANow, AThen: TDateTime; const Count: Int64): Boolean;
begin
  Result := MilliSecondsBetween(ANow, AThen) <= Count;
end;

function IncMilliSecond(const Value: TDateTime; const Count: Int64): TDateTime;
begin
  Result := Moved(Value, Count / MSecsPerDay);
end;

function CompareDateTime(const A, B: TDateTime): TValueRelationship;
begin
  Result := CompareValue(TicksOf(A), TicksOf(B));
end;

function SameDateTime(const A, B: TDateTime): Boolean;
begin
  Result := CompareDateTime(A, B) = EqualsValue;
end;

function CompareDate(const A, B: TDateTime): TValueRelationship;
begin
  Result := CompareValue(Trunc(A), Trunc(B));
end;

function SameDate(const A, B: TDateTime): Boolean;
begin
  Result := CompareDate(A, B) = EqualsValue;
end;

function CompareTime(const A, B: TDateTime): TValueRelationship;
begin
  Result := CompareValue(DateTimeToTimeStamp(A).Time, DateTimeToTimeStamp(B).Time);
end;

function SameTime(const A, B: TDateTime): Boolean;
begin
  Result := CompareTime(A, B) = EqualsValue;
end;

function IsSameDay(const Value, Basis: TDateTime): Boolean;
begin
  Result := SameDate(Value, Basis);
end;

function IsSameMonth(const Value, Basis: TDateTime): Boolean;
begin
  Result := StartOfTheMonth(Value) = StartOfTheMonth(Basis);
end;

function DateTimeInRange(Value, First, Last: TDateTime; Inclusive: Boolean): Boolean;
begin
  Result := (First < Value) and (Value < Last) or Inclusive and InRange(Value, First, Last);
end;

function DateInRange(Value, First, Last: TDate; Inclusive: Boolean): Boolean;
begin
  Result := DateTimeInRange(DateOf(Value), DateOf(First), DateOf(Last), Inclusive);
end;

function TimeInRange(Value, First, Last: TTime; Inclusive: Boolean): Boolean;
begin
  if TimeOf(First) <= TimeOf(Last) then
    Result := DateTimeInRange(TimeOf(Value), TimeOf(First), TimeOf(Last), Inclusive)
  else
    Result := not DateTimeInRange(TimeOf(Value), TimeOf(Last), TimeOf(First), not Inclusive);
end;

function DateTimeToJulianDate(const Value: TDateTime): Double;
begin
  Result := Steady(Value) - JulianEpoch;
end;

function TryJulianDateToDateTime(const Value: Double; out DateTime: TDateTime): Boolean;
begin
  DateTime := FromSteady(Value + JulianEpoch);
  Result := InRange(DateTime, MinDateTime, MaxDateTime);
end;

function JulianDateToDateTime(const Value: Double): TDateTime;
begin
  if not TryJulianDateToDateTime(Value, Result) then
    raise EConvertError.CreateFmt(SInvalidJulianDate, [Value]);
end;

function DateTimeToModifiedJulianDate(const Value: TDateTime): Double;
begin
  Result := DateTimeToJulianDate(Value) - JulianToModified;
end;

function TryModifiedJulianDateToDateTime(const Value: Double; out DateTime: TDateTime): Boolean;
begin
  Result := TryJulianDateToDateTime(Value + JulianToModified, DateTime);
end;

function ModifiedJulianDateToDateTime(const Value: Double): TDateTime;
begin
  Result := JulianDateToDateTime(Value + JulianToModified);
end;

function UniversalTimeToLocal(UT: TDateTime): TDateTime;
begin
  Result := UniversalTimeToLocal(UT, -GetLocalTimeOffset);
end;

function UniversalTimeToLocal(UT: TDateTime; TZOffset: Integer): TDateTime;
begin
  Result := IncMinute(UT, TZOffset);
end;

function LocalTimeToUniversal(LT: TDateTime): TDateTime;
begin
  Result := LocalTimeToUniversal(LT, -GetLocalTimeOffset);
end;

function LocalTimeToUniversal(LT: TDateTime; TZOffset: Integer): TDateTime;
begin
  Result := IncMinute(LT, -TZOffset);
end;

function DateTimeToUnix(const Value: TDateTime; InputIsUTC: Boolean): Int64;
begin
  Result := (Trunc(Value + 0.5 * Sign(Value) / MSecsPerDay) - UnixDateDelta) * SecsPerDay + SecondOfTheDay(Value);
  if not InputIsUTC then
    Inc(Result, GetLocalTimeOffset * 60);
end;

function UnixToDateTime(const Value: Int64; ReturnUTC: Boolean): TDateTime;
begin
  Result := IncSecond(UnixEpoch, Value);
  if not ReturnUTC then
    Result := UniversalTimeToLocal(Result);
end;

function UnixTimeStampToMac(const Value: Int64): Int64;
begin
  Result := Value + MacToUnix;
end;

function MacTimeStampToUnix(const Value: Int64): Int64;
begin
  Result := Value - MacToUnix;
end;

function DateTimeToMac(const Value: TDateTime): Int64;
begin
  Result := UnixTimeStampToMac(DateTimeToUnix(Value));
end;

function MacToDateTime(const Value: Int64): TDateTime;
begin
  Result := UnixToDateTime(MacTimeStampToUnix(Value));
end;

function DateTimeToDosDateTime(const Value: TDateTime): LongInt;
begin
  with PartsOf(Value) do
    Result := LongInt((Year - 1980) shl 25 + Month shl 21 + Day shl 16 + Hour shl 11 + Minute shl 5 + Second div 2);
end;

function DosDateTimeToDateTime(Value: LongInt): TDateTime;
begin
  Result := EncodeDateTime(1980 + (Value shr 25) and 127, (Value shr 21) and 15, (Value shr 16) and 31,
    (Value shr 11) and 31, (Value shr 5) and 63, (Value and 31) * 2, 0);
end;
