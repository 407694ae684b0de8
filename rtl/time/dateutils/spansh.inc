// Declarations: distances between moments, moving and comparing them, and other time scales.

// The whole years, months and days between two dates.
procedure PeriodBetween(const ANow, AThen: TDateTime; out Years, Months, Days: Word);
// The years between two moments, with a fraction.
function YearSpan(const ANow, AThen: TDateTime): Double;
// The whole years between two moments: of average length, or with Exact by the calendar.
function YearsBetween(const ANow, AThen: TDateTime; Exact: Boolean = False): Integer;
// Whether two moments are at most so many whole years apart.
function WithinPastYears(const ANow, AThen: TDateTime; const Count: Integer): Boolean;
// Moves a moment by years.
function IncYear(const Value: TDateTime; const Count: Integer = 1): TDateTime;
// The months between two moments, with a fraction.
function MonthSpan(const ANow, AThen: TDateTime): Double;
// The whole months between two moments: of average length, or with Exact by the calendar.
function MonthsBetween(const ANow, AThen: TDateTime; Exact: Boolean = False): Integer;
// Whether two moments are at most so many whole months apart.
function WithinPastMonths(const ANow, AThen: TDateTime; const Count: Integer): Boolean;
// The weeks between two moments, with a fraction.
function WeekSpan(const ANow, AThen: TDateTime): Double;
// The whole weeks between two moments.
function WeeksBetween(const ANow, AThen: TDateTime): Integer;
// Whether two moments are at most so many whole weeks apart.
function WithinPastWeeks(const ANow, AThen: TDateTime; const Count: Integer): Boolean;
// Moves a moment by weeks.
function IncWeek(const Value: TDateTime; const Count: Integer = 1): TDateTime;
// The days between two moments, with a fraction.
function DaySpan(const ANow, AThen: TDateTime): Double;
// The whole days between two moments.
function DaysBetween(const ANow, AThen: TDateTime): Integer;
// Whether two moments are at most so many whole days apart.
function WithinPastDays(const ANow, AThen: TDateTime; const Count: Integer): Boolean;
// Moves a moment by days.
function IncDay(const Value: TDateTime; const Count: Integer = 1): TDateTime;
// The hours between two moments, with a fraction.
function HourSpan(const ANow, AThen: TDateTime): Double;
// The whole hours between two moments.
function HoursBetween(const ANow, AThen: TDateTime): Int64;
// Whether two moments are at most so many whole hours apart.
function WithinPastHours(const ANow, AThen: TDateTime; const Count: Int64): Boolean;
// Moves a moment by hours.
function IncHour(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
// The minutes between two moments, with a fraction.
function MinuteSpan(const ANow, AThen: TDateTime): Double;
// The whole minutes between two moments.
function MinutesBetween(const ANow, AThen: TDateTime): Int64;
// Whether two moments are at most so many whole minutes apart.
function WithinPastMinutes(const ANow, AThen: TDateTime; const Count: Int64): Boolean;
// Moves a moment by minutes.
function IncMinute(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
// The seconds between two moments, with a fraction.
function SecondSpan(const ANow, AThen: TDateTime): Double;
// The whole seconds between two moments.
function SecondsBetween(const ANow, AThen: TDateTime): Int64;
// Whether two moments are at most so many whole seconds apart.
function WithinPastSeconds(const ANow, AThen: TDateTime; const Count: Int64): Boolean;
// Moves a moment by seconds.
function IncSecond(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
// The milliseconds between two moments, with a fraction.
function MilliSecondSpan(const ANow, AThen: TDateTime): Double;
// The whole milliseconds between two moments.
function MilliSecondsBetween(const ANow, AThen: TDateTime): Int64;
// Whether two moments are at most so many whole milliseconds apart.
function WithinPastMilliSeconds(const ANow, AThen: TDateTime; const Count: Int64): Boolean;
// Moves a moment by milliseconds.
function IncMilliSecond(const Value: TDateTime; const Count: Int64 = 1): TDateTime;
// Orders two moments, to the millisecond.
function CompareDateTime(const A, B: TDateTime): TValueRelationship;
// Whether there is no difference between two moments, to the millisecond.
function SameDateTime(const A, B: TDateTime): Boolean;
// Orders two dates.
function CompareDate(const A, B: TDateTime): TValueRelationship;
// Whether there is no difference between two dates.
function SameDate(const A, B: TDateTime): Boolean;
// Orders two times of day, to the millisecond.
function CompareTime(const A, B: TDateTime): TValueRelationship;
// Whether there is no difference between two times of day, to the millisecond.
function SameTime(const A, B: TDateTime): Boolean;
// Whether two moments are on one day.
function IsSameDay(const Value, Basis: TDateTime): Boolean;
// Whether two moments are in one month.
function IsSameMonth(const Value, Basis: TDateTime): Boolean;
// Whether a moment lies between two others.
function DateTimeInRange(Value, First, Last: TDateTime; Inclusive: Boolean = True): Boolean;
// Whether a date lies between two others.
function DateInRange(Value, First, Last: TDate; Inclusive: Boolean = True): Boolean;
// Whether a time of day lies between two others, which may be on both sides of midnight.
function TimeInRange(Value, First, Last: TTime; Inclusive: Boolean = True): Boolean;
// The Julian day number, with a fraction.
function DateTimeToJulianDate(const Value: TDateTime): Double;
// The moment of a Julian day number; False if TDateTime cannot hold it.
function TryJulianDateToDateTime(const Value: Double; out DateTime: TDateTime): Boolean;
// The moment of a Julian day number, or raises EConvertError.
function JulianDateToDateTime(const Value: Double): TDateTime;
// The modified Julian day number, with a fraction.
function DateTimeToModifiedJulianDate(const Value: TDateTime): Double;
// The moment of a modified Julian day number; False if TDateTime cannot hold it.
function TryModifiedJulianDateToDateTime(const Value: Double; out DateTime: TDateTime): Boolean;
// The moment of a modified Julian day number, or raises EConvertError.
function ModifiedJulianDateToDateTime(const Value: Double): TDateTime;
// Turns UTC into local time.
function UniversalTimeToLocal(UT: TDateTime): TDateTime;
// Turns UTC into the time of a zone that is so many minutes ahead.
function UniversalTimeToLocal(UT: TDateTime; TZOffset: Integer): TDateTime;
// Turns local time into UTC.
function LocalTimeToUniversal(LT: TDateTime): TDateTime;
// Turns the time of a zone that is so many minutes ahead into UTC.
function LocalTimeToUniversal(LT: TDateTime; TZOffset: Integer): TDateTime;
// The whole seconds since 1970 UTC.
function DateTimeToUnix(const Value: TDateTime; InputIsUTC: Boolean = True): Int64;
// The moment that is so many seconds after the start of 1970 UTC.
function UnixToDateTime(const Value: Int64; ReturnUTC: Boolean = True): TDateTime;
// Turns seconds since 1970 into seconds since 1904.
function UnixTimeStampToMac(const Value: Int64): Int64;
// Turns seconds since 1904 into seconds since 1970.
function MacTimeStampToUnix(const Value: Int64): Int64;
// The whole seconds since 1904.
function DateTimeToMac(const Value: TDateTime): Int64;
// The moment that is so many seconds after the start of 1904.
function MacToDateTime(const Value: Int64): TDateTime;
// Packs a moment as DOS does.
function DateTimeToDosDateTime(const Value: TDateTime): LongInt;
// Unpacks a moment that DOS packed.
function DosDateTimeToDateTime(Value: LongInt): TDateTime;
