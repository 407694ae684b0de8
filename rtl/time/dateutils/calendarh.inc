// Declarations: checking, encoding and decoding dates. Weeks are those of ISO 8601, from Monday.

const
  // The days in a week.
  DaysPerWeek = 7;
  // The weeks in a fortnight.
  WeeksPerFortnight = 2;
  // The months in a year.
  MonthsPerYear = 12;
  // The years in a decade.
  YearsPerDecade = 10;
  // The years in a century.
  YearsPerCentury = 100;
  // The years in a millennium.
  YearsPerMillennium = 1000;
  // An hour as a fraction of a day.
  OneHour = TDateTime(1 / HoursPerDay);
  // A minute as a fraction of a day.
  OneMinute = TDateTime(1 / MinsPerDay);
  // A second as a fraction of a day.
  OneSecond = TDateTime(1 / SecsPerDay);
  // A millisecond as a fraction of a day.
  OneMillisecond = TDateTime(1 / MSecsPerDay);
  // The days in a common and in a leap year.
  DaysPerYear: array[Boolean] of Word = (365, 366);
  // Tells RecodeDateTime to keep a part.
  RecodeLeaveFieldAsIs = High(Word);
  // The length of a month for MonthSpan and MonthsBetween.
  ApproxDaysPerMonth: Double = 30.4375;
  // The length of a year for YearSpan and YearsBetween.
  ApproxDaysPerYear: Double = 365.25;
  // Monday, as DayOfTheWeek counts.
  DayMonday = 1;
  // Tuesday, as DayOfTheWeek counts.
  DayTuesday = 2;
  // Wednesday, as DayOfTheWeek counts.
  DayWednesday = 3;
  // Thursday, as DayOfTheWeek counts.
  DayThursday = 4;
  // Friday, as DayOfTheWeek counts.
  DayFriday = 5;
  // Saturday, as DayOfTheWeek counts.
  DaySaturday = 6;
  // Sunday, as DayOfTheWeek counts.
  DaySunday = 7;
  // The number of January.
  MonthJanuary = 1;
  // The number of February.
  MonthFebruary = 2;
  // The number of March.
  MonthMarch = 3;
  // The number of April.
  MonthApril = 4;
  // The number of May.
  MonthMay = 5;
  // The number of June.
  MonthJune = 6;
  // The number of July.
  MonthJuly = 7;
  // The number of August.
  MonthAugust = 8;
  // The number of September.
  MonthSeptember = 9;
  // The number of October.
  MonthOctober = 10;
  // The number of November.
  MonthNovember = 11;
  // The number of December.
  MonthDecember = 12;

// Raises EConvertError for these parts.
procedure InvalidDateTimeError(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word);
// Raises EConvertError for these parts.
procedure InvalidDateTimeError(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  const BaseDate: TDateTime);
// Whether there is such a day.
function IsValidDate(const Year, Month, Day: Word): Boolean;
// Whether there is such a day.
function IsValidDateDay(const Year, DayOfYear: Word): Boolean;
// Whether there is such a day.
function IsValidDateWeek(const Year, WeekOfYear, DayOfWeek: Word): Boolean;
// Whether there is such a day.
function IsValidDateMonthWeek(const Year, Month, WeekOfMonth, DayOfWeek: Word): Boolean;
// Whether there is such a time of day; 24:00 counts.
function IsValidTime(const Hour, Minute, Second, MilliSecond: Word): Boolean;
// Whether there is such a moment.
function IsValidDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): Boolean;
// Makes a moment from its parts; False if there is none such.
function TryEncodeDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  out Value: TDateTime): Boolean;
// Makes a moment from its parts, or raises EConvertError.
function EncodeDateTime(const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
// Raises EConvertError for these parts.
procedure InvalidDateDayError(const Year, DayOfYear: Word);
// Makes a date from a day of the year; False if there is none such.
function TryEncodeDateDay(const Year, DayOfYear: Word; out Value: TDateTime): Boolean;
// Makes a date from a day of the year, or raises EConvertError.
function EncodeDateDay(const Year, DayOfYear: Word): TDateTime;
// Raises EConvertError for these parts.
procedure InvalidDateWeekError(const Year, WeekOfYear, DayOfWeek: Word);
// Makes a date from a week of the year; False if there is none such.
function TryEncodeDateWeek(const Year, WeekOfYear: Word; out Value: TDateTime; const DayOfWeek: Word = 1): Boolean;
// Makes a date from a week of the year, or raises EConvertError.
function EncodeDateWeek(const Year, WeekOfYear: Word; const DayOfWeek: Word = 1): TDateTime;
// Raises EConvertError for these parts.
procedure InvalidDateMonthWeekError(const Year, Month, WeekOfMonth, DayOfWeek: Word);
// Makes a date from a week of a month; False if there is none such.
function TryEncodeDateMonthWeek(const Year, Month, WeekOfMonth, DayOfWeek: Word; out Value: TDateTime): Boolean;
// Makes a date from a week of a month, or raises EConvertError.
function EncodeDateMonthWeek(const Year, Month, WeekOfMonth, DayOfWeek: Word): TDateTime;
// Raises EConvertError for these parts.
procedure InvalidDayOfWeekInMonthError(const Year, Month, Nth, DayOfWeek: Word);
// Makes the date of the Nth such weekday of a month; False if there is none such.
function TryEncodeDayOfWeekInMonth(const Year, Month, Nth, DayOfWeek: Word; out Value: TDateTime): Boolean;
// Makes the date of the Nth such weekday of a month, or raises EConvertError.
function EncodeDayOfWeekInMonth(const Year, Month, Nth, DayOfWeek: Word): TDateTime;
// Makes a length of time, whose hours may pass 23; False if there is none such.
function TryEncodeTimeInterval(const Hour, Minute, Second, MilliSecond: Word; out Value: TDateTime): Boolean;
// Makes a length of time, whose hours may pass 23, or raises EConvertError.
function EncodeTimeInterval(const Hour, Minute, Second, MilliSecond: Word): TDateTime;
// Splits a moment into its parts.
procedure DecodeDateTime(const Value: TDateTime; out Year, Month, Day, Hour, Minute, Second, MilliSecond: Word);
// Splits a date into year and day of the year.
procedure DecodeDateDay(const Value: TDateTime; out Year, DayOfYear: Word);
// Splits a date into a week, the year that the week belongs to, and a weekday.
procedure DecodeDateWeek(const Value: TDateTime; out Year, WeekOfYear, DayOfWeek: Word);
// Splits a date into a week, the month that the week belongs to, and a weekday.
procedure DecodeDateMonthWeek(const Value: TDateTime; out Year, Month, WeekOfMonth, DayOfWeek: Word);
// Splits a date into year, month, and which occurrence of which weekday it is.
procedure DecodeDayOfWeekInMonth(const Value: TDateTime; out Year, Month, Nth, DayOfWeek: Word);
// Changes the parts that are not RecodeLeaveFieldAsIs; False if there is no such moment.
function TryRecodeDateTime(const Value: TDateTime; const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word;
  out Recoded: TDateTime): Boolean;
// Changes the parts that are not RecodeLeaveFieldAsIs, or raises EConvertError.
function RecodeDateTime(const Value: TDateTime;
  const Year, Month, Day, Hour, Minute, Second, MilliSecond: Word): TDateTime;
// Changes the year.
function RecodeYear(const Value: TDateTime; const Year: Word): TDateTime;
// Changes the month.
function RecodeMonth(const Value: TDateTime; const Month: Word): TDateTime;
// Changes the day.
function RecodeDay(const Value: TDateTime; const Day: Word): TDateTime;
// Changes the hour.
function RecodeHour(const Value: TDateTime; const Hour: Word): TDateTime;
// Changes the minute.
function RecodeMinute(const Value: TDateTime; const Minute: Word): TDateTime;
// Changes the second.
function RecodeSecond(const Value: TDateTime; const Second: Word): TDateTime;
// Changes the millisecond.
function RecodeMilliSecond(const Value: TDateTime; const MilliSecond: Word): TDateTime;
// Changes the date.
function RecodeDate(const Value: TDateTime; const Year, Month, Day: Word): TDateTime;
// Changes the time.
function RecodeTime(const Value: TDateTime; const Hour, Minute, Second, MilliSecond: Word): TDateTime;
