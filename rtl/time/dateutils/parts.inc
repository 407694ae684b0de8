// The parts of a moment, and the starts and ends of periods.

function PartsOf(Value: TDateTime): TSystemTime;
begin
  DateTimeToSystemTime(Value, Result);
end;

function EndOfDay(Day: TDateTime): TDateTime;
begin
  Result := ComposeDateTime(Day, EncodeTime(23, 59, 59, 999));
end;

function YearOf(const Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Year;
end;

function MonthOf(const Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Month;
end;

function DayOf(const Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Day;
end;

function HourOf(const Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Hour;
end;

function MinuteOf(const Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Minute;
end;

function SecondOf(const Value: TDateTime): Word;
begin
  Result := PartsOf(Value).Second;
end;

function MilliSecondOf(const Value: TDateTime): Word;
begin
  Result := PartsOf(Value).MilliSecond;
end;

function DateOf(const Value: TDateTime): TDateTime;
begin
  Result := Int(Value);
end;

function TimeOf(const Value: TDateTime): TDateTime;
begin
  Result := Frac(Value);
end;

function WeekOf(const Value: TDateTime): Word;
begin
  Result := WeekOfTheYear(Value);
end;

function WeekOfTheYear(const Value: TDateTime): Word;
begin
  Result := (DayOfTheYear(ThursdayOf(Value)) + 6) div 7;
end;

function WeekOfTheMonth(const Value: TDateTime): Word;
begin
  Result := NthDayOfWeek(ThursdayOf(Value));
end;

function MonthOfTheYear(const Value: TDateTime): Word;
begin
  Result := MonthOf(Value);
end;

function DayOfTheYear(const Value: TDateTime): Word;
begin
  Result := Trunc(DateOf(Value) - StartOfTheYear(Value)) + 1;
end;

function DayOfTheMonth(const Value: TDateTime): Word;
begin
  Result := DayOf(Value);
end;

function DayOfTheWeek(const Value: TDateTime): Word;
begin
  Result := (DayOfWeek(Value) + 5) mod 7 + 1;
end;

function NthDayOfWeek(const Value: TDateTime): Word;
begin
  Result := (DayOf(Value) + 6) div 7;
end;

function IsInLeapYear(const Value: TDateTime): Boolean;
begin
  Result := IsLeapYear(YearOf(Value));
end;

function IsPM(const Value: TDateTime): Boolean;
begin
  Result := HourOf(Value) >= 12;
end;

function IsToday(const Value: TDateTime): Boolean;
begin
  Result := IsSameDay(Value, Date);
end;

function WeeksInYear(const Value: TDateTime): Word;
begin
  Result := WeeksInAYear(YearOf(Value));
end;

function DaysInYear(const Value: TDateTime): Word;
begin
  Result := DaysInAYear(YearOf(Value));
end;

function DaysInMonth(const Value: TDateTime): Word;
begin
  Result := DaysInAMonth(YearOf(Value), MonthOf(Value));
end;

function HourOfTheYear(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheYear(Value) div MSecsPerHour;
end;

function MinuteOfTheYear(const Value: TDateTime): LongWord;
begin
  Result := MilliSecondOfTheYear(Value) div MSecsPerMinute;
end;

function SecondOfTheYear(const Value: TDateTime): LongWord;
begin
  Result := MilliSecondOfTheYear(Value) div MSecsPerSec;
end;

function MilliSecondOfTheYear(const Value: TDateTime): Int64;
begin
  Result := Int64(DayOfTheYear(Value) - 1) * MSecsPerDay + MilliSecondOfTheDay(Value);
end;

function HourOfTheMonth(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheMonth(Value) div MSecsPerHour;
end;

function MinuteOfTheMonth(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheMonth(Value) div MSecsPerMinute;
end;

function SecondOfTheMonth(const Value: TDateTime): LongWord;
begin
  Result := MilliSecondOfTheMonth(Value) div MSecsPerSec;
end;

function MilliSecondOfTheMonth(const Value: TDateTime): LongWord;
begin
  Result := Int64(DayOfTheMonth(Value) - 1) * MSecsPerDay + MilliSecondOfTheDay(Value);
end;

function HourOfTheWeek(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheWeek(Value) div MSecsPerHour;
end;

function MinuteOfTheWeek(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheWeek(Value) div MSecsPerMinute;
end;

function SecondOfTheWeek(const Value: TDateTime): LongWord;
begin
  Result := MilliSecondOfTheWeek(Value) div MSecsPerSec;
end;

function MilliSecondOfTheWeek(const Value: TDateTime): LongWord;
begin
  Result := Int64(DayOfTheWeek(Value) - 1) * MSecsPerDay + MilliSecondOfTheDay(Value);
end;

function HourOfTheDay(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheDay(Value) div MSecsPerHour;
end;

function MinuteOfTheDay(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheDay(Value) div MSecsPerMinute;
end;

function SecondOfTheDay(const Value: TDateTime): LongWord;
begin
  Result := MilliSecondOfTheDay(Value) div MSecsPerSec;
end;

function MilliSecondOfTheDay(const Value: TDateTime): LongWord;
begin
  Result := DateTimeToTimeStamp(Value).Time;
end;

function MinuteOfTheHour(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheHour(Value) div MSecsPerMinute;
end;

function SecondOfTheHour(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheHour(Value) div MSecsPerSec;
end;

function MilliSecondOfTheHour(const Value: TDateTime): LongWord;
begin
  Result := MilliSecondOfTheDay(Value) mod MSecsPerHour;
end;

function SecondOfTheMinute(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheMinute(Value) div MSecsPerSec;
end;

function MilliSecondOfTheMinute(const Value: TDateTime): LongWord;
begin
  Result := MilliSecondOfTheDay(Value) mod MSecsPerMinute;
end;

function MilliSecondOfTheSecond(const Value: TDateTime): Word;
begin
  Result := MilliSecondOfTheDay(Value) mod MSecsPerSec;
end;

function StartOfTheYear(const Value: TDateTime): TDateTime;
begin
  Result := StartOfAYear(YearOf(Value));
end;

function EndOfTheYear(const Value: TDateTime): TDateTime;
begin
  Result := EndOfAYear(YearOf(Value));
end;

function StartOfTheMonth(const Value: TDateTime): TDateTime;
begin
  Result := StartOfAMonth(YearOf(Value), MonthOf(Value));
end;

function EndOfTheMonth(const Value: TDateTime): TDateTime;
begin
  Result := EndOfAMonth(YearOf(Value), MonthOf(Value));
end;

function StartOfTheWeek(const Value: TDateTime): TDateTime;
begin
  Result := ThursdayOf(Value) - 3;
end;

function EndOfTheWeek(const Value: TDateTime): TDateTime;
begin
  Result := EndOfDay(ThursdayOf(Value) + 3);
end;

function StartOfTheDay(const Value: TDateTime): TDateTime;
begin
  Result := DateOf(Value);
end;

function EndOfTheDay(const Value: TDateTime): TDateTime;
begin
  Result := EndOfDay(DateOf(Value));
end;

function StartOfAYear(const Year: Word): TDateTime;
begin
  Result := EncodeDate(Year, 1, 1);
end;

function EndOfAYear(const Year: Word): TDateTime;
begin
  Result := EndOfDay(EncodeDate(Year, 12, 31));
end;

function StartOfAMonth(const Year, Month: Word): TDateTime;
begin
  Result := EncodeDate(Year, Month, 1);
end;

function EndOfAMonth(const Year, Month: Word): TDateTime;
begin
  Result := EndOfDay(StartOfAMonth(Year, Month) + DaysInAMonth(Year, Month) - 1);
end;

function StartOfAWeek(const Year, WeekOfYear: Word): TDateTime;
begin
  Result := EncodeDateWeek(Year, WeekOfYear, DayMonday);
end;

function EndOfAWeek(const Year, WeekOfYear: Word): TDateTime;
begin
  Result := EndOfDay(EncodeDateWeek(Year, WeekOfYear, DaySunday));
end;

function StartOfAWeek(const Year, WeekOfYear, DayOfWeek: Word): TDateTime;
begin
  Result := EncodeDateWeek(Year, WeekOfYear, DayOfWeek);
end;

function EndOfAWeek(const Year, WeekOfYear, DayOfWeek: Word): TDateTime;
begin
  Result := EndOfDay(EncodeDateWeek(Year, WeekOfYear, DayOfWeek));
end;

function StartOfADay(const Year, Month, Day: Word): TDateTime;
begin
  Result := EncodeDate(Year, Month, Day);
end;

function EndOfADay(const Year, Month, Day: Word): TDateTime;
begin
  Result := EndOfDay(EncodeDate(Year, Month, Day));
end;

function StartOfADay(const Year, DayOfYear: Word): TDateTime;
begin
  Result := EncodeDateDay(Year, DayOfYear);
end;

function EndOfADay(const Year, DayOfYear: Word): TDateTime;
begin
  Result := EndOfDay(EncodeDateDay(Year, DayOfYear));
end;

function WeekOfTheYear(const Value: TDateTime; out Year: Word): Word;
begin
  Year := YearOf(ThursdayOf(Value));
  Result := WeekOfTheYear(Value);
end;

function WeekOfTheMonth(const Value: TDateTime; out Year, Month: Word): Word;
begin
  Year := YearOf(ThursdayOf(Value));
  Month := MonthOf(ThursdayOf(Value));
  Result := WeekOfTheMonth(Value);
end;

function WeeksInAYear(const Year: Word): Word;
begin
  Result := WeekOfTheYear(EncodeDate(Year, 12, 28));
end;

function DaysInAYear(const Year: Word): Word;
begin
  Result := DaysPerYear[IsLeapYear(Year)];
end;

function DaysInAMonth(const Year, Month: Word): Word;
begin
  Result := 0;
  if InRange(Month, 1, 12) then
    Result := MonthDays[IsLeapYear(Year)][Month];
end;

function Today: TDateTime;
begin
  Result := Date;
end;

function Yesterday: TDateTime;
begin
  Result := Date - 1;
end;

function Tomorrow: TDateTime;
begin
  Result := Date + 1;
end;

function PreviousDayOfWeek(DayOfWeek: Word): Word;
begin
  if not InRange(DayOfWeek, 1, 7) then
    raise EConvertError.CreateFmt(SErrInvalidDayOfWeek, [DayOfWeek]);
  Result := (DayOfWeek + 5) mod 7 + 1;
end;
