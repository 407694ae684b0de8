// Checking, encoding and decoding dates. Weeks are those of ISO 8601, from Monday.

const
  MSecsPerHour = 3600000;
  MSecsPerMinute = 60000;
  // Lets a time that rounding made a little short count in full.
  HalfMillisecond = 0.5 / MSecsPerDay;

// Milliseconds since the start of TDateTime. Unlike TDateTime, they rise steadily before it too.
function TicksOf(Value: TDateTime): Int64;
begin
  with DateTimeToTimeStamp(Value) do
    Result := Int64(Date - DateDelta) * MSecsPerDay + Time;
end;

// Days since the start of TDateTime, rising steadily before it too.

function Steady(Value: TDateTime): Double;
begin
  Result := Int(Value) + Abs(Frac(Value));
end;

function FromSteady(Days: Double): TDateTime;
begin
  Result := Days;
  if Days >= 0 then
    Exit;
  // A rounding error just before midnight must not turn into a whole day.
  if Frac(Days) > -HalfMillisecond then
    Result := Int(Days)
  else
    Result := Int(Days) - 2 - Frac(Days);
end;

// The Monday of the first week of a month or year that starts on FirstDay: the week with its first Thursday.

function FirstMonday(FirstDay: TDateTime): TDateTime;
begin
  Result := FirstDay + 4 - DayOfTheWeek(FirstDay + 3);
end;

function ThursdayOf(Value: TDateTime): TDateTime;
begin
  Result := DateOf(Value) + DayThursday - DayOfTheWeek(Value);
end;

procedure InvalidDateTimeError(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word);
begin
  raise EConvertError.CreateFmt(SErrInvalidTimeStamp, [Format('%.4d-%.2d-%.2d %.2d:%.2d:%.2d.%.3d', [Year, Month,
    Day, Hour, Minute, Second, MilliSecond])]);
end;

procedure InvalidDateTimeError(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  const BaseDate: TDateTime);
begin
  InvalidDateTimeError(Year, Month, Day, Hour, Minute, Second, MilliSecond);
end;

function IsValidDate(const Year, Month, Day: Word): Boolean;
begin
  Result := InRange(Year, 1, 9999) and InRange(Month, 1, 12) and InRange(Day, 1, DaysInAMonth(Year, Month));
end;

function IsValidDateDay(const Year, DayOfYear: Word): Boolean;
begin
  Result := InRange(Year, 1, 9999) and InRange(DayOfYear, 1, DaysInAYear(Year));
end;

function IsValidDateWeek(const Year, WeekOfYear, DayOfWeek: Word): Boolean;
begin
  Result := InRange(Year, 1, 9999) and InRange(DayOfWeek, 1, 7) and InRange(WeekOfYear, 1, WeeksInAYear(Year));
end;

function IsValidDateMonthWeek(const Year, Month, WeekOfMonth, DayOfWeek: Word): Boolean;
begin
  Result := IsValidDate(Year, Month, 1) and InRange(WeekOfMonth, 1, 5) and InRange(DayOfWeek, 1, 7);
end;

function IsValidTime(const Hour, Minute, Second, MilliSecond: Word): Boolean;
begin
  Result := (Hour < 24) and (Minute < 60) and (Second < 60) and (MilliSecond < 1000) or (Hour = 24) and (Minute or
    Second or MilliSecond = 0);
end;

function IsValidDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): Boolean;
begin
  Result := IsValidDate(Year, Month, Day) and IsValidTime(Hour, Minute, Second, MilliSecond);
end;

function TryEncodeDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  out Value: TDateTime): Boolean;
begin
  Result := IsValidDateTime(Year, Month, Day, Hour, Minute, Second, MilliSecond) and (Hour < 24);
  if Result then
    Value := ComposeDateTime(EncodeDate(Year, Month, Day), EncodeTime(Hour, Minute, Second, MilliSecond));
end;

function EncodeDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
begin
  if not TryEncodeDateTime(Year, Month, Day, Hour, Minute, Second, MilliSecond, Result) then
    InvalidDateTimeError(Year, Month, Day, Hour, Minute, Second, MilliSecond);
end;

procedure InvalidDateDayError(const Year, DayOfYear: Word);
begin
  raise EConvertError.CreateFmt(SErrInvalidDayOfYear, [Year, DayOfYear]);
end;

function TryEncodeDateDay(const Year, DayOfYear: Word; out Value: TDateTime): Boolean;
begin
  Result := IsValidDateDay(Year, DayOfYear);
  if Result then
    Value := StartOfAYear(Year) + DayOfYear - 1;
end;

function EncodeDateDay(const Year, DayOfYear: Word): TDateTime;
begin
  if not TryEncodeDateDay(Year, DayOfYear, Result) then
    InvalidDateDayError(Year, DayOfYear);
end;

procedure InvalidDateWeekError(const Year, WeekOfYear, DayOfWeek: Word);
begin
  raise EConvertError.CreateFmt(SErrInvalidDateWeek, [Year, WeekOfYear, DayOfWeek]);
end;

function TryEncodeDateWeek(const Year, WeekOfYear: Word; out Value: TDateTime; const DayOfWeek: Word): Boolean;
begin
  Result := IsValidDateWeek(Year, WeekOfYear, DayOfWeek);
  if Result then
    Value := FirstMonday(StartOfAYear(Year)) + (WeekOfYear - 1) * 7 + DayOfWeek - 1;
end;

function EncodeDateWeek(const Year, WeekOfYear: Word; const DayOfWeek: Word): TDateTime;
begin
  if not TryEncodeDateWeek(Year, WeekOfYear, Result, DayOfWeek) then
    InvalidDateWeekError(Year, WeekOfYear, DayOfWeek);
end;

procedure InvalidDateMonthWeekError(const Year, Month, WeekOfMonth, DayOfWeek: Word);
begin
  raise EConvertError.CreateFmt(SErrInvalidDateMonthWeek, [Year, Month, WeekOfMonth, DayOfWeek]);
end;

function TryEncodeDateMonthWeek(const Year, Month, WeekOfMonth, DayOfWeek: Word; out Value: TDateTime): Boolean;
begin
  Result := IsValidDateMonthWeek(Year, Month, WeekOfMonth, DayOfWeek);
  if Result then
    Value := FirstMonday(StartOfAMonth(Year, Month)) + (WeekOfMonth - 1) * 7 + DayOfWeek - 1;
end;

function EncodeDateMonthWeek(const Year, Month, WeekOfMonth, DayOfWeek: Word): TDateTime;
begin
  if not TryEncodeDateMonthWeek(Year, Month, WeekOfMonth, DayOfWeek, Result) then
    InvalidDateMonthWeekError(Year, Month, WeekOfMonth, DayOfWeek);
end;

procedure InvalidDayOfWeekInMonthError(const Year, Month, Nth, DayOfWeek: Word);
begin
  raise EConvertError.CreateFmt(SErrInvalidDayOfWeekInMonth, [Year, Month, Nth, DayOfWeek]);
end;

function TryEncodeDayOfWeekInMonth(const Year, Month, Nth, DayOfWeek: Word; out Value: TDateTime): Boolean;
begin
  Result := IsValidDateMonthWeek(Year, Month, Nth, DayOfWeek) and TryEncodeDate(Year, Month,
    Nth * 7 - 6 + (DayOfWeek + 7 - DayOfTheWeek(StartOfAMonth(Year, Month))) mod 7, Value);
end;

function EncodeDayOfWeekInMonth(const Year, Month, Nth, DayOfWeek: Word): TDateTime;
begin
  if not TryEncodeDayOfWeekInMonth(Year, Month, Nth, DayOfWeek, Result) then
    InvalidDayOfWeekInMonthError(Year, Month, Nth, DayOfWeek);
end;

function TryEncodeTimeInterval(const Hour, Minute, Second, MilliSecond: Word; out Value: TDateTime): Boolean;
begin
  Result := (Minute < 60) and (Second < 60) and (MilliSecond <= 1000);
  if Result then
    Value := (Int64(Hour) * MSecsPerHour + Minute * MSecsPerMinute + Second * 1000 + MilliSecond) / MSecsPerDay;
end;

function EncodeTimeInterval(const Hour, Minute, Second, MilliSecond: Word): TDateTime;
begin
  // What is no interval is no time of day either, so EncodeTime raises the error.
  if not TryEncodeTimeInterval(Hour, Minute, Second, MilliSecond, Result) then
    EncodeTime(Hour, Minute, Second, MilliSecond);
end;

procedure DecodeDateTime(const Value: TDateTime; out Year, Month, Day, Hour, Minute, Second, MilliSecond: Word);
begin
  DecodeDate(Value, Year, Month, Day);
  DecodeTime(Value, Hour, Minute, Second, MilliSecond);
end;

procedure DecodeDateDay(const Value: TDateTime; out Year, DayOfYear: Word);
begin
  Year := YearOf(Value);
  DayOfYear := DayOfTheYear(Value);
end;

procedure DecodeDateWeek(const Value: TDateTime; out Year, WeekOfYear, DayOfWeek: Word);
begin
  Year := YearOf(ThursdayOf(Value));
  WeekOfYear := WeekOfTheYear(Value);
  DayOfWeek := DayOfTheWeek(Value);
end;

procedure DecodeDateMonthWeek(const Value: TDateTime; out Year, Month, WeekOfMonth, DayOfWeek: Word);
begin
  WeekOfMonth := WeekOfTheMonth(Value, Year, Month);
  DayOfWeek := DayOfTheWeek(Value);
end;

procedure DecodeDayOfWeekInMonth(const Value: TDateTime; out Year, Month, Nth, DayOfWeek: Word);
begin
  Year := YearOf(Value);
  Month := MonthOf(Value);
  Nth := NthDayOfWeek(Value);
  DayOfWeek := DayOfTheWeek(Value);
end;

function Chosen(New, Old: Word): Word;
begin
  Result := IfThen(New = RecodeLeaveFieldAsIs, Old, New);
end;

function TryRecodeDateTime(const Value: TDateTime; const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  out Recoded: TDateTime): Boolean;
var
  Old: TSystemTime;
begin
  DateTimeToSystemTime(Value, Old);
  Result := TryEncodeDateTime(Chosen(Year, Old.Year), Chosen(Month, Old.Month), Chosen(Day, Old.Day),
    Chosen(Hour, Old.Hour), Chosen(Minute, Old.Minute), Chosen(Second, Old.Second),
    Chosen(MilliSecond, Old.MilliSecond), Recoded);
end;

function RecodeDateTime(const Value: TDateTime;
  const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
begin
  if not TryRecodeDateTime(Value, Year, Month, Day, Hour, Minute, Second, MilliSecond, Result) then
    InvalidDateTimeError(Year, Month, Day, Hour, Minute, Second, MilliSecond);
end;

const
  Keep = RecodeLeaveFieldAsIs;

function RecodeYear(const Value: TDateTime; const Year: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Year, Keep, Keep, Keep, Keep, Keep, Keep);
end;

function RecodeMonth(const Value: TDateTime; const Month: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Keep, Month, Keep, Keep, Keep, Keep, Keep);
end;

function RecodeDay(const Value: TDateTime; const Day: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Keep, Keep, Day, Keep, Keep, Keep, Keep);
end;

function RecodeHour(const Value: TDateTime; const Hour: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Keep, Keep, Keep, Hour, Keep, Keep, Keep);
end;

function RecodeMinute(const Value: TDateTime; const Minute: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Keep, Keep, Keep, Keep, Minute, Keep, Keep);
end;

function RecodeSecond(const Value: TDateTime; const Second: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Keep, Keep, Keep, Keep, Keep, Second, Keep);
end;

function RecodeMilliSecond(const Value: TDateTime; const MilliSecond: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Keep, Keep, Keep, Keep, Keep, Keep, MilliSecond);
end;

function RecodeDate(const Value: TDateTime; const Year, Month, Day: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Year, Month, Day, Keep, Keep, Keep, Keep);
end;

function RecodeTime(const Value: TDateTime; const Hour, Minute, Second, MilliSecond: Word): TDateTime;
begin
  Result := RecodeDateTime(Value, Keep, Keep, Keep, Hour, Minute, Second, MilliSecond);
end;
