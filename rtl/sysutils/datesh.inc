// Declarations: dates and times as numbers, and the clock.

type
  // The length of each month.
  TDayTable = array[1..12] of Word;
  // A pointer to the lengths of the months.
  PDayTable = ^TDayTable;
  // A moment in parts. DayOfWeek is 0 on Sunday.
  TSystemTime = record
    Year, Month, Day, DayOfWeek: Word;
    Hour, Minute, Second, MilliSecond: Word;
  end;
  // Milliseconds since midnight, and a day where 1 is the first of the year 1.
  TTimeStamp = record
    Time: LongInt;
    Date: LongInt;
  end;

const
  // The hours in a day.
  HoursPerDay = 24;
  // The minutes in an hour.
  MinsPerHour = 60;
  // The seconds in a minute.
  SecsPerMin = 60;
  // The milliseconds in a second.
  MSecsPerSec = 1000;
  // The minutes in a day.
  MinsPerDay = HoursPerDay * MinsPerHour;
  // The seconds in an hour.
  SecsPerHour = SecsPerMin * MinsPerHour;
  // The seconds in a day.
  SecsPerDay = MinsPerDay * SecsPerMin;
  // The milliseconds in a day.
  MSecsPerDay = SecsPerDay * MSecsPerSec;
  // The TTimeStamp day of 30 December 1899, where TDateTime starts.
  DateDelta = 693594;
  // The days from 30 December 1899 to 1 January 1970.
  UnixDateDelta = 25569;
  // The start of Julian days.
  JulianEpoch = TDateTime(-2415018.5);
  // The start of Unix time.
  UnixEpoch = TDateTime(25569.0);
  // The lowest TDateTime.
  MinDateTime: TDateTime = -693593.99999999;
  // The highest TDateTime.
  MaxDateTime: TDateTime = 2958465.99999999;
  // The lengths of the months in a common and in a leap year.
  MonthDays: array[Boolean] of TDayTable = (
    (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31),
    (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31));

// Whether a year has a 29 February.
function IsLeapYear(Year: Word): Boolean;
// Makes a date; False if there is no such day.
function TryEncodeDate(Year, Month, Day: Word; out Date: TDateTime): Boolean;
// Makes a time of day; False if a part is out of range.
function TryEncodeTime(Hour, Min, Sec, MSec: Word; out Time: TDateTime): Boolean;
// Makes a date, or raises EConvertError.
function EncodeDate(Year, Month, Day: Word): TDateTime;
// Makes a time of day, or raises EConvertError.
function EncodeTime(Hour, Minute, Second, MilliSecond: Word): TDateTime;
// Joins the day of Date and the time of day of Time.
function ComposeDateTime(Date, Time: TDateTime): TDateTime;
// Splits a date into its parts.
procedure DecodeDate(Date: TDateTime; out Year, Month, Day: Word);
// Splits a date into its parts and its day of the week; True in a leap year.
function DecodeDateFully(const DateTime: TDateTime; out Year, Month, Day, DOW: Word): Boolean;
// Splits a time of day into its parts.
procedure DecodeTime(Time: TDateTime; out Hour, Minute, Second, MilliSecond: Word);
// The day of the week: 1 is Sunday.
function DayOfWeek(DateTime: TDateTime): Integer;
// Splits a moment into a day and milliseconds.
function DateTimeToTimeStamp(DateTime: TDateTime): TTimeStamp;
// Joins a day and milliseconds.
function TimeStampToDateTime(const TimeStamp: TTimeStamp): TDateTime;
// Splits a count of milliseconds into a day and the rest.
function MSecsToTimeStamp(MSecs: Comp): TTimeStamp;
// Counts a time stamp in milliseconds.
function TimeStampToMSecs(const TimeStamp: TTimeStamp): Comp;
// Splits a moment into all its parts.
procedure DateTimeToSystemTime(DateTime: TDateTime; out SystemTime: TSystemTime);
// Joins the parts of a moment.
function SystemTimeToDateTime(const SystemTime: TSystemTime): TDateTime;
// Moves a date by months, stopping at the end of a shorter month.
procedure IncAMonth(var Year, Month, Day: Word; NumberOfMonths: Integer = 1);
// Moves a date by months, stopping at the end of a shorter month.
function IncMonth(const DateTime: TDateTime; NumberOfMonths: Integer = 1): TDateTime;
// Changes the time of day and keeps the date.
procedure ReplaceTime(var DateTime: TDateTime; NewTime: TDateTime);
// Changes the date and keeps the time of day.
procedure ReplaceDate(var DateTime: TDateTime; const NewDate: TDateTime);
// Takes a number as a TDateTime, or raises EConvertError.
function FloatToDateTime(const Value: Extended): TDateTime;
// The local date and time.
function Now: TDateTime;
// Today's date.
function Date: TDateTime;
// The local time of day.
function Time: TDateTime;
// Gets the local date and time in parts.
procedure GetLocalTime(var SystemTime: TSystemTime);
// The number of this year.
function CurrentYear: Word;
// The minutes to add to local time to get UTC.
function GetLocalTimeOffset: Integer;
// Turns a local moment into a file time: seconds since 1970 UTC.
function DateTimeToFileDate(DateTime: TDateTime): LongInt;
// Turns a file time into a local moment.
function FileDateToDateTime(FileDate: LongInt): TDateTime;
// Milliseconds on a clock that never goes back.
function GetTickCount64: QWord;
// The low 32 bits of GetTickCount64.
function GetTickCount: LongWord;
// Waits.
procedure Sleep(Milliseconds: Cardinal);
