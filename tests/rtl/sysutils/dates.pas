// Encoding, formatting and parsing of dates and times.
program dates;
{$mode objfpc}{$H+}
uses SysUtils;

function Iso(D: TDateTime): string;
begin
  Result := FormatDateTime('yyyy-mm-dd hh:nn:ss.zzz', D);
end;

var
  D: TDateTime;
  S: string;
  FS: TFormatSettings;
begin
  with DefaultFormatSettings do
    WriteLn(CurrencyFormat, ' ', NegCurrFormat, ' ', CurrencyDecimals, DateSeparator, TimeSeparator, ListSeparator, CurrencyString, ' ',
      ShortDateFormat, '|', LongDateFormat, '|', ShortTimeFormat, '|', LongTimeFormat, '|', TwoDigitYearCenturyWindow);
  D := EncodeDate(2024, 2, 9) + EncodeTime(15, 4, 5, 60);
  for S in TStringArray.Create('', 'c', 'd dd ddd dddd|ddddd|dddddd|ddddddd', 'm mm mmm mmmm mmmmm', 'y yy yyy yyyy yyyyy', 'h hh hhh n nn s ss z zz zzz',
    'hh:mm:ss mm', 'h "x" m', 'mm:ss', 'hh mmm', 't tt ttt', 'h am/pm AM/PM a/p A/P ampm', 'd/m "q''d" ''y"'' T', 'f', 'x-e+g!', 'hh d mm', '"open', 'a', 'YYYYMMDDHHMMSS', 'hh"h"mm', '[h]:nn') do
    try WriteLn(S, ' => ', FormatDateTime(S, D)); except on E: Exception do WriteLn(S, ' => ', E.ClassName, ': ', E.Message); end;
  WriteLn(FormatDateTime('[h]:nn|[hh]|[n]:ss|[s]|[mm]', 1.51, [fdoInterval]), ' ', FormatDateTime('[h]:mm', 0.01, [fdoInterval]), ' ', FormatDateTime('c|f|h am/pm', 45000));
  WriteLn(DateToStr(D), '|', TimeToStr(D), '|', DateTimeToStr(D), '|', DateTimeToStr(Int(D)), '|', DateTimeToStr(Int(D), True), '|', DateTimeToStr(0.5));
  WriteLn(Iso(-1.25), '|', Iso(0.9999999999), '|', Iso(-0.9999999999), '|', Iso(-1.9999999999), '|', Iso(MinDateTime), '|', Iso(MaxDateTime), '|', Iso(-700000), '|', Iso(3e6));
  WriteLn(DayOfWeek(D), DayOfWeek(-10.5), ' ', Iso(IncMonth(EncodeDate(2024, 1, 31) + 0.5, 1)), ' ', Iso(IncMonth(-40.25, -13)), ' ', Iso(ComposeDateTime(-2, 0.25)));
  with DateTimeToTimeStamp(D) do WriteLn(Date, ' ', Time);
  with DateTimeToTimeStamp(-1.25) do WriteLn(Date, ' ', Time);
  WriteLn(TimeStampToMSecs(DateTimeToTimeStamp(D)):0:0, ' ', Iso(FileDateToDateTime(DateTimeToFileDate(D))));
  try EncodeDate(2023, 2, 29); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
  try EncodeTime(24, 0, 0, 0); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
  for S in TStringArray.Create('9-2-2024', '9-2-24', '1-1-99', '1-1-0024', '31-2-2024', '9/2/2024', '', ' 9-2-2024 ', '9 - 2 - 2024', '9-2-2024-1', '9--2024', '9-2-2024-', 'x', '1-1-10000', '2024-02-09', '1-1-100000') do
    try WriteLn(S, ' => ', Iso(StrToDate(S))); except on E: Exception do WriteLn(S, ' => ', E.Message); end;
  for S in TStringArray.Create('5', '5:4', '5:4:3.2', '5:4:3.25', '5:4:3.1234', '5:4:3:2', '12:00 am', '12:30PM', '1 pm', '13:00 pm', '0:00 am', 'pm 1:00', '24:00', '1:60', '', '1:', ' 1:2 ', '1: 2', '1:2.5', '1:2 x', '001:02') do
    try WriteLn(S, ' => ', Iso(StrToTime(S))); except on E: Exception do WriteLn(S, ' => ', E.Message); end;
  for S in TStringArray.Create('9-2-2024 15:04', '9-2-2024', '15:04', '1:04 pm', '9-2-2024  1:04 pm', '1-1-1800 6:00', '', 'x', '9-2-2024 x', '9-2-2024T1:00', '32-2-2024 1:00') do
    try WriteLn(S, ' => ', Iso(StrToDateTime(S))); except on E: Exception do WriteLn(S, ' => ', E.Message); end;
  FS := DefaultFormatSettings;
  FS.DateSeparator := '/';
  FS.ShortDateFormat := 'mm/dd/yyyy';
  WriteLn(DateToStr(StrToDate('2/9/2024', FS), FS), ' ', FormatDateTime('mm-dd', StrToDate('2/9', FS)));
  FS.ShortDateFormat := 'yyyy/mm/dd';
  WriteLn(Iso(StrToDateTime('2024/2/9 1:02:03', FS)), ' ', FormatDateTime('mm-dd', StrToDate('2/9', FS)), TryStrToDate('9/2/2024', D, FS));
  FS.ShortDateFormat := 'x';
  try StrToDate('1/1/1', FS); except on E: Exception do WriteLn(E.Message); end;
end.
