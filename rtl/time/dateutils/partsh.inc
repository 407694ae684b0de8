// Declarations: the parts of a moment, and the starts and ends of periods.

// The year.
function YearOf(const Value: TDateTime): Word;
// The month.
function MonthOf(const Value: TDateTime): Word;
// The day.
function DayOf(const Value: TDateTime): Word;
// The hour.
function HourOf(const Value: TDateTime): Word;
// The minute.
function MinuteOf(const Value: TDateTime): Word;
// The second.
function SecondOf(const Value: TDateTime): Word;
// The millisecond.
function MilliSecondOf(const Value: TDateTime): Word;
// The date without the time.
function DateOf(const Value: TDateTime): TDateTime;
// The time without the date.
function TimeOf(const Value: TDateTime): TDateTime;
// The week of the year.
function WeekOf(const Value: TDateTime): Word;
// The week of the year.
function WeekOfTheYear(const Value: TDateTime): Word; overload;
// The week of the month.
function WeekOfTheMonth(const Value: TDateTime): Word; overload;
// The month.
function MonthOfTheYear(const Value: TDateTime): Word;
// The day of the year, from 1.
function DayOfTheYear(const Value: TDateTime): Word;
// The day of the month.
function DayOfTheMonth(const Value: TDateTime): Word;
// The day of the week: 1 is Monday.
function DayOfTheWeek(const Value: TDateTime): Word;
// Which occurrence of its weekday in the month a date is.
function NthDayOfWeek(const Value: TDateTime): Word;
// Whether a date is in a leap year.
function IsInLeapYear(const Value: TDateTime): Boolean;
// Whether a time is noon or later.
function IsPM(const Value: TDateTime): Boolean;
// Whether a moment is today.
function IsToday(const Value: TDateTime): Boolean;
// The weeks in the year of a date.
function WeeksInYear(const Value: TDateTime): Word;
// The days in the year of a date.
function DaysInYear(const Value: TDateTime): Word;
// The days in the month of a date.
function DaysInMonth(const Value: TDateTime): Word;
// The whole hours since the start of the year.
function HourOfTheYear(const Value: TDateTime): Word;
// The whole minutes since the start of the year.
function MinuteOfTheYear(const Value: TDateTime): LongWord;
// The whole seconds since the start of the year.
function SecondOfTheYear(const Value: TDateTime): LongWord;
// The whole milliseconds since the start of the year.
function MilliSecondOfTheYear(const Value: TDateTime): Int64;
// The whole hours since the start of the month.
function HourOfTheMonth(const Value: TDateTime): Word;
// The whole minutes since the start of the month.
function MinuteOfTheMonth(const Value: TDateTime): Word;
// The whole seconds since the start of the month.
function SecondOfTheMonth(const Value: TDateTime): LongWord;
// The whole milliseconds since the start of the month.
function MilliSecondOfTheMonth(const Value: TDateTime): LongWord;
// The whole hours since the start of the week.
function HourOfTheWeek(const Value: TDateTime): Word;
// The whole minutes since the start of the week.
function MinuteOfTheWeek(const Value: TDateTime): Word;
// The whole seconds since the start of the week.
function SecondOfTheWeek(const Value: TDateTime): LongWord;
// The whole milliseconds since the start of the week.
function MilliSecondOfTheWeek(const Value: TDateTime): LongWord;
// The whole hours since the start of the day.
function HourOfTheDay(const Value: TDateTime): Word;
// The whole minutes since the start of the day.
function MinuteOfTheDay(const Value: TDateTime): Word;
// The whole seconds since the start of the day.
function SecondOfTheDay(const Value: TDateTime): LongWord;
// The whole milliseconds since the start of the day.
function MilliSecondOfTheDay(const Value: TDateTime): LongWord;
// The whole minutes since the start of the hour.
function MinuteOfTheHour(const Value: TDateTime): Word;
// The whole seconds since the start of the hour.
function SecondOfTheHour(const Value: TDateTime): Word;
// The whole milliseconds since the start of the hour.
function MilliSecondOfTheHour(const Value: TDateTime): LongWord;
// The whole seconds since the start of the minute.
function SecondOfTheMinute(const Value: TDateTime): Word;
// The whole milliseconds since the start of the minute.
function MilliSecondOfTheMinute(const Value: TDateTime): LongWord;
// The whole milliseconds since the start of the second.
function MilliSecondOfTheSecond(const Value: TDateTime): Word;
// The first moment of the year.
function StartOfTheYear(const Value: TDateTime): TDateTime;
// The last millisecond of the year.
function EndOfTheYear(const Value: TDateTime): TDateTime;
// The first moment of the month.
function StartOfTheMonth(const Value: TDateTime): TDateTime;
// The last millisecond of the month.
function EndOfTheMonth(const Value: TDateTime): TDateTime;
// The first moment of the week.
function StartOfTheWeek(const Value: TDateTime): TDateTime;
// The last millisecond of the week.
function EndOfTheWeek(const Value: TDateTime): TDateTime;
// The first moment of the day.
function StartOfTheDay(const Value: TDateTime): TDateTime;
// The last millisecond of the day.
function EndOfTheDay(const Value: TDateTime): TDateTime;
// The first moment of a year.
function StartOfAYear(const Year: Word): TDateTime;
// The last millisecond of a year.
function EndOfAYear(const Year: Word): TDateTime;
// The first moment of a month.
function StartOfAMonth(const Year, Month: Word): TDateTime;
// The last millisecond of a month.
function EndOfAMonth(const Year, Month: Word): TDateTime;
// The first moment of a week.
function StartOfAWeek(const Year, WeekOfYear: Word): TDateTime;
// The last millisecond of a week.
function EndOfAWeek(const Year, WeekOfYear: Word): TDateTime;
// The first moment of a day.
function StartOfAWeek(const Year, WeekOfYear, DayOfWeek: Word): TDateTime;
// The last millisecond of a day.
function EndOfAWeek(const Year, WeekOfYear, DayOfWeek: Word): TDateTime;
// The first moment of a day.
function StartOfADay(const Year, Month, Day: Word): TDateTime; overload;
// The last millisecond of a day.
function EndOfADay(const Year, Month, Day: Word): TDateTime; overload;
// The first moment of a day.
function StartOfADay(const Year, DayOfYear: Word): TDateTime; overload;
// The last millisecond of a day.
function EndOfADay(const Year, DayOfYear: Word): TDateTime; overload;
// The week of the year, and the year that it belongs to.
function WeekOfTheYear(const Value: TDateTime; out Year: Word): Word; overload;
// The week of the month, and the month that it belongs to.
function WeekOfTheMonth(const Value: TDateTime; out Year, Month: Word): Word; overload;
// The weeks in a year: 52 or 53.
function WeeksInAYear(const Year: Word): Word;
// The days in a year.
function DaysInAYear(const Year: Word): Word;
// The days in a month; 0 if there is no such month.
function DaysInAMonth(const Year, Month: Word): Word;
// Today's date.
function Today: TDateTime;
// Yesterday's date.
function Yesterday: TDateTime;
// Tomorrow's date.
function Tomorrow: TDateTime;
// The weekday before another.
function PreviousDayOfWeek(DayOfWeek: Word): Word;
