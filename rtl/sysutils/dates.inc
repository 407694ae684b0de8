// Dates and times as numbers, and the clock.

const
  // The calendar sums count from 1 March of the year 0, which puts each leap day at the end of a year.
  DaysFromMarchZero = 693899;
  DaysPer400Years = 146097;

type
  // A time of day is a number with four digits, each in its own base.
  TClockDigit = (cdHour, cdMinute, cdSecond, cdMillisecond);
  TClockDigits = array[TClockDigit] of Word;

const
  ClockBases: TClockDigits = (HoursPerDay, MinsPerHour, SecsPerMin, MSecsPerSec);

function ClockDigitsOf(Milliseconds: LongWord): TClockDigits; inline;
var
  Place: TClockDigit;
begin
  for Place := High(Place) downto Low(Place) do
  begin
    Result[Place] := Milliseconds mod ClockBases[Place];
    Milliseconds := Milliseconds div ClockBases[Place];
  end;
end;

function WholeMilliseconds(DateTime: TDateTime): Int64;
begin
  Result := Trunc(Abs(DateTime) * MSecsPerDay + 0.5);
  if DateTime < 0 then
    Result := -Result;
end;

function IsLeapYear(Year: Word): Boolean;
begin
  // A century counts in hundreds.
  if Year mod 100 = 0 then
    Year := Year div 100;
  Result := Year and 3 = 0;
end;

function TryEncodeDate(Year, Month, Day: Word; out Date: TDateTime): Boolean;
var
  Years: SizeInt;
begin
  Date := 0;
  Result := (Year >= 1) and (Year <= 9999) and (Month >= 1) and (Month <= 12) and (Day >= 1) and
    (Day <= MonthDays[IsLeapYear(Year)][Month]);
  if not Result then
    Exit;
  Years := Year - Ord(Month <= 2);
  Date := Years * 365 + Years div 4 - Years div 100 + Years div 400 + (153 * ((Month + 9) mod 12) + 2) div 5 +
    Day - 1 - DaysFromMarchZero;
end;

function TryEncodeTime(Hour, Min, Sec, MSec: Word; out Time: TDateTime): Boolean;
var
  Digits: TClockDigits;
  Place: TClockDigit;
  Milliseconds: LongInt;
begin
  Digits[cdHour] := Hour;
  Digits[cdMinute] := Min;
  Digits[cdSecond] := Sec;
  Digits[cdMillisecond] := MSec;
  Milliseconds := 0;
  for Place in TClockDigit do
  begin
    if Digits[Place] >= ClockBases[Place] then
      Exit(False);
    Milliseconds := Milliseconds * ClockBases[Place] + Digits[Place];
  end;
  Time := Milliseconds / MSecsPerDay;
  Result := True;
end;

function EncodeDate(Year, Month, Day: Word): TDateTime;
begin
  if not TryEncodeDate(Year, Month, Day, Result) then
    ConvertError('%s is not a valid date specification', IntToStr(Year) + '-' + IntToStr(Month) + '-' + IntToStr(Day));
end;

function EncodeTime(Hour, Minute, Second, MilliSecond: Word): TDateTime;
begin
  if not TryEncodeTime(Hour, Minute, Second, MilliSecond, Result) then
    ConvertError('%s is not a valid time specification',
      IntToStr(Hour) + ':' + IntToStr(Minute) + ':' + IntToStr(Second) + '.' + IntToStr(MilliSecond));
end;

function ComposeDateTime(Date, Time: TDateTime): TDateTime;
const
  Directions: array[Boolean] of ShortInt = (1, -1);
begin
  // Before day zero, the time of day counts away from zero too.
  Result := Trunc(Date) + Directions[Date < 0] * Abs(Frac(Time));
end;

procedure DecodeDate(Date: TDateTime; out Year, Month, Day: Word);
const
  LastDay = 2958465;
var
  Days, Era, Years, FromMarch: SizeInt;
begin
  Year := 0;
  Month := 0;
  Day := 0;
  if Date <= -DateDelta then
    Exit;
  Days := LastDay;
  if Date < LastDay then
    Days := Larger(WholeMilliseconds(Date) div MSecsPerDay, 1 - DateDelta);
  Inc(Days, DaysFromMarchZero);
  Era := Days div DaysPer400Years;
  Days := Days mod DaysPer400Years;
  Years := (Days - Days div 1460 + Days div 36524 - Days div 146096) div 365;
  Dec(Days, Years * 365 + Years div 4 - Years div 100);
  FromMarch := (5 * Days + 2) div 153;
  Day := Days - (153 * FromMarch + 2) div 5 + 1;
  Month := (FromMarch + 2) mod 12 + 1;
  Year := Era * 400 + Years + Ord(Month <= 2);
end;

function DecodeDateFully(const DateTime: TDateTime; out Year, Month, Day, DOW: Word): Boolean;
begin
  DecodeDate(DateTime, Year, Month, Day);
  DOW := DayOfWeek(DateTime);
  Result := IsLeapYear(Year);
end;

procedure DecodeTime(Time: TDateTime; out Hour, Minute, Second, MilliSecond: Word);
var
  Ticks: LongInt;
begin
  Ticks := DateTimeToTimeStamp(Time).Time;
  Hour := Ticks div 3600000;
  Minute := Ticks div 60000 mod 60;
  Second := Ticks div 1000 mod 60;
  MilliSecond := Ticks mod 1000;
end;

function DayOfWeek(DateTime: TDateTime): Integer;
begin
  Result := (Trunc(DateTime) mod 7 + 13) mod 7 + 1;
end;

function DateTimeToTimeStamp(DateTime: TDateTime): TTimeStamp;
var
  Ticks: Int64;
begin
  Ticks := WholeMilliseconds(DateTime);
  Result.Time := Abs(Ticks) mod MSecsPerDay;
  Result.Date := DateDelta + Ticks div MSecsPerDay;
end;

function TimeStampToDateTime(const TimeStamp: TTimeStamp): TDateTime;
begin
  Result := ComposeDateTime(TimeStamp.Date - DateDelta, TimeStamp.Time / MSecsPerDay);
end;

function MSecsToTimeStamp(MSecs: Comp): TTimeStamp;
begin
  Result.Date := PInt64(@MSecs)^ div MSecsPerDay;
  Result.Time := PInt64(@MSecs)^ mod MSecsPerDay;
end;

function TimeStampToMSecs(const TimeStamp: TTimeStamp): Comp;
begin
  Result := Int64(TimeStamp.Date) * MSecsPerDay + TimeStamp.Time;
end;

procedure DateTimeToSystemTime(DateTime: TDateTime; out SystemTime: TSystemTime);
var
  Clock: TClockDigits;
begin
  Clock := ClockDigitsOf(DateTimeToTimeStamp(DateTime).Time);
  with SystemTime do
  begin
    DecodeDateFully(DateTime, Year, Month, Day, DayOfWeek);
    // Here Sunday is 0.
    Dec(DayOfWeek);
    Hour := Clock[cdHour];
    Minute := Clock[cdMinute];
    Second := Clock[cdSecond];
    MilliSecond := Clock[cdMillisecond];
  end;
end;

function SystemTimeToDateTime(const SystemTime: TSystemTime): TDateTime;
begin
  with SystemTime do
    Result := ComposeDateTime(EncodeDate(Year, Month, Day), EncodeTime(Hour, Minute, Second, MilliSecond));
end;

procedure IncAMonth(var Year, Month, Day: Word; NumberOfMonths: Integer);
var
  Months: SizeInt;
begin
  Months := Larger(Year * 12 + Month - 1 + NumberOfMonths, 0);
  Year := Smaller(Months div 12, High(Word));
  Month := Months mod 12 + 1;
  Day := Smaller(Day, MonthDays[IsLeapYear(Year)][Month]);
end;

function IncMonth(const DateTime: TDateTime; NumberOfMonths: Integer): TDateTime;
var
  Parts: TSystemTime;
begin
  DateTimeToSystemTime(DateTime, Parts);
  with Parts do
  begin
    IncAMonth(Year, Month, Day, NumberOfMonths);
    Result := EncodeDate(Year, Month, Day);
  end;
  ReplaceTime(Result, DateTime);
end;

procedure ReplaceTime(var DateTime: TDateTime; NewTime: TDateTime);
begin
  DateTime := ComposeDateTime(DateTime, NewTime);
end;

procedure ReplaceDate(var DateTime: TDateTime; const NewDate: TDateTime);
begin
  DateTime := ComposeDateTime(NewDate, DateTime);
end;

function FloatToDateTime(const Value: Extended): TDateTime;
begin
  if (Value < MinDateTime) or (Value > MaxDateTime) then
    raise EConvertError.CreateFmt(SInvalidDateTimeFloat, [Value]);
  Result := Value;
end;

function LocalTimeAt(UnixMilliseconds: Int64): TDateTime;
var
  Ticks: Int64;
begin
  Ticks := UnixMilliseconds + Int64(kp_LocalOffset(UnixMilliseconds div 1000)) * 1000 +
    Int64(UnixDateDelta) * MSecsPerDay;
  Result := ComposeDateTime(Ticks div MSecsPerDay, (Ticks mod MSecsPerDay) / MSecsPerDay);
end;

function Now: TDateTime;
begin
  Result := LocalTimeAt(kp_Clock div 1000000);
end;

function Date: TDateTime;
begin
  Result := Int(Now);
end;

function Time: TDateTime;
begin
  Result := DateTimeToTimeStamp(Now).Time / MSecsPerDay;
end;

procedure GetLocalTime(var SystemTime: TSystemTime);
begin
  DateTimeToSystemTime(Now, SystemTime);
end;

function CurrentYear: Word;
var
  Month, Day: Word;
begin
  DecodeDate(Now, Result, Month, Day);
end;

function GetLocalTimeOffset: Integer;
begin
  Result := -(kp_LocalOffset(kp_Clock div kp_Second) div 60);
end;

function DateTimeToFileDate(DateTime: TDateTime): LongInt;
var
  Seconds: Int64;
begin
  Seconds := WholeMilliseconds(DateTime) div 1000 - Int64(UnixDateDelta) * SecsPerDay;
  Result := Seconds - kp_LocalOffset(Seconds - kp_LocalOffset(Seconds));
end;

function FileDateToDateTime(FileDate: LongInt): TDateTime;
begin
  Result := LocalTimeAt(Int64(FileDate) * 1000);
end;

function GetTickCount64: QWord;
begin
  Result := kp_MonotonicClock div 1000000;
end;

function GetTickCount: LongWord;
begin
  Result := LongWord(GetTickCount64);
end;

procedure Sleep(Milliseconds: Cardinal);
begin
  kp_Sleep(Int64(Milliseconds) * 1000000);
end;
