// The routines of DateUtils.
program routines;
{$mode objfpc}{$H+}
uses SysUtils, DateUtils;

procedure Show(const Values: array of TDateTime);
var
  V: TDateTime;
begin
  for V in Values do Write(FormatDateTime('yyyy-mm-dd hh:nn:ss.zzz|', V));
  WriteLn;
end;

procedure Numbers(const Values: array of Int64);
var
  V: Int64;
begin
  for V in Values do Write(V, ' ');
  WriteLn;
end;

procedure Report;
begin
  WriteLn(ExceptObject.ClassName, ': ', Exception(ExceptObject).Message);
end;

procedure Describe(D: TDateTime);
var
  A, B, C, E: Word;
  Other: TDateTime;
begin
  Show([StartOfTheYear(D), EndOfTheMonth(D), StartOfTheWeek(D), EndOfTheWeek(D), EndOfTheDay(D), DateOf(D), TimeOf(D)]);
  Show([IncYear(D), IncWeek(D, -1), IncDay(D, 50000), IncHour(D, 30), IncMinute(D, -2000), IncMilliSecond(D, 999), RecodeHour(D, 1)]);
  Numbers([DayOfTheWeek(D), DayOfTheYear(D), WeekOf(D), WeekOfTheMonth(D), WeeksInYear(D), DaysInMonth(D), NthDayOfWeek(D), HourOfTheYear(D), SecondOfTheMonth(D),
    MinuteOfTheWeek(D), MilliSecondOfTheDay(D), MilliSecondOfTheYear(D), DateTimeToUnix(D), DateTimeToMac(D), Ord(IsPM(D))]);
  DecodeDateWeek(D, A, B, C); Write(A, ' ', B, ' ', C, ' ', DateToStr(EncodeDateWeek(A, B, C)), ' ');
  DecodeDateMonthWeek(D, A, B, C, E); Write(A, ' ', B, ' ', C, ' ', E, ' ', DateToStr(EncodeDateMonthWeek(A, B, C, E)), ' ');
  DecodeDayOfWeekInMonth(D, A, B, C, E); WriteLn(C, ' ', E, ' ', DateToStr(EncodeDayOfWeekInMonth(A, B, C, E)), ' ', DateTimeToJulianDate(D):0:4, ' ', DateTimeToModifiedJulianDate(D):0:4);
  Other := EncodeDateTime(2000, 3, 31, 12, 0, 0, 0);
  PeriodBetween(D, Other, A, B, C);
  Numbers([A, B, C, YearsBetween(D, Other), YearsBetween(D, Other, True), MonthsBetween(D, Other), MonthsBetween(D, Other, True), WeeksBetween(D, Other), DaysBetween(D, Other),
    HoursBetween(D, Other), SecondsBetween(D, Other), MilliSecondsBetween(D, Other), CompareDateTime(D, Other), CompareTime(D, Other)]);
  WriteLn(YearSpan(D, Other):0:5, ' ', MonthSpan(D, Other):0:5, ' ', DaySpan(D, Other):0:5, ' ', DateToISO8601(D));
end;

procedure Scan(const Pattern, S: string);
begin
  try Show([ScanDateTime(Pattern, S)]); except Report; end;
end;

var
  D: TDateTime;
  S: string;
begin
  Describe(EncodeDateTime(2024, 2, 29, 15, 4, 5, 60));
  Describe(EncodeDateTime(2021, 1, 3, 0, 0, 0, 0));
  Describe(EncodeDateTime(2019, 12, 30, 23, 59, 59, 999));
  D := EncodeDateTime(1850, 5, 1, 6, 30, 0, 0);
  Show([StartOfTheWeek(D), EndOfTheMonth(D), TimeOf(D), IncDay(D, 50000), IncHour(D, 30), IncMinute(D, -2000), RecodeHour(D, 1)]);
  Numbers([DayOfTheWeek(D), WeekOf(D), DaysBetween(D, 36616.5)]);
  Show([StartOfAWeek(2021, 1), EndOfAWeek(2021, 1), EndOfAYear(2000), StartOfADay(2024, 60), UnixToDateTime(1700000000), UnixToDateTime(-3000000000), JulianDateToDateTime(2451545)]);
  WriteLn(IsValidDate(2023, 2, 29), IsValidTime(24, 0, 0, 0), IsValidDateWeek(2020, 53, 1), IsValidDateMonthWeek(2021, 2, 5, 1), IsValidDateDay(2023, 366), IsSameDay(1.9, 1.1), SameDate(1.9, 1.1),
    WithinPastDays(10, 12.5, 2), DateInRange(5.5, 5.7, 6), TimeInRange(0.9, 0.8, 0.1), DateTimeInRange(5, 5, 6, False), PreviousDayOfWeek(1), TryEncodeTimeInterval(30, 0, 0, 0, D), ' ', DateTimeToDosDateTime(45000.6));
  try EncodeDateTime(2023, 2, 29, 1, 2, 3, 4); except Report; end;
  try RecodeDay(45000, 40); except Report; end;
  try EncodeDateWeek(2021, 53); except Report; end;
  try EncodeDateDay(2021, 366); except Report; end;
  try EncodeDateMonthWeek(2021, 2, 6, 1); except Report; end;
  try EncodeDayOfWeekInMonth(2021, 2, 5, 1); except Report; end;
  try PreviousDayOfWeek(0); except Report; end;
  try EncodeTimeInterval(1, 60, 0, 0); except Report; end;
  Scan('yyyy-mm-dd hh:nn:ss.zzz', '2024-02-09 15:04:05.060'); Scan('yyyymmdd', '20240209'); Scan('d/m/yy', '9-2-24'); Scan('dd mmm yyyy', '09 feb 2024');
  Scan('dddd, d mmmm yyyy', 'Friday, 9 February 2024'); Scan('hh:mm am/pm', '11:30 am'); Scan('h:nn ampm', '1:30 PM'); Scan('h:nn a/p', '2:30 p'); Scan('yyyy"T"hh', '2024T05'); Scan('yyyy?mm?dd', '2024x02y09');
  Scan('yyyy-mm-dd', '2024/02/09'); Scan('yyyy-mm-dd', '2024-02'); Scan('yyyy-mm-dd', '2024-02-30'); Scan('yyyy-mm-dd', '2024-02-09 and more'); Scan('mmm', 'xyz'); Scan('hh:nn', 'ab:cd');
  Scan('d/m/y', '9/2/24'); Scan('yyyy-mm-dd', '2024-2-9'); Scan('hh:nn', '25:00'); Scan('ddddd tt', '9-2-24 01:02:03'); Scan('yyyy-mm', '2024-02'); Scan('hh:nn:ss.z', '1:2:3.5'); Scan('yyyy-mm-dd', ''); Scan('"a"hh', 'b1');
  for S in TStringArray.Create('2024-02-09T15:04:05.060Z', '2024-02-09T15:04:05+02:00', '20240209T150405-0130', '2024-02-09', '2024-02-09 15:04', '2024-02-09T15:04:05.5Z', '2024-02-09T15:04:05.123456Z', '2024-02-09T15Z', 'x', '2024-13-01T00:00:00Z') do
    try Show([ISO8601ToDate(S)]); except Report; end;
  Show([UniversalTimeToLocal(45000, 90), LocalTimeToUniversal(45000, 90)]);
end.
