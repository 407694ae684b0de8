{ Dates, GUIDs, encodings and small text routines at the edges of their ranges. }
{$mode objfpc}{$H+}
uses SysUtils, DateUtils, StrUtils;

const
  Moments: array[0..6] of Double = (0, -0.25, -1.75, 45351.999999, 45351.9999999999, 36585.5, -693593);
  Pages: array[0..5] of Integer = (CP_UTF16, CP_UTF16BE, CP_UTF7, CP_UTF8, 1251, CP_ASCII);
  Codes: array[0..11] of Cardinal = (0, $80020004, $80020005, $80020008, $8002000A, $8002000B, $8002000D, $80004001,
    $8000FFFF, $8007000E, $80070057, 5);
var
  Moment: Double;
  Time: TDateTime;
  Parts: TSystemTime;
  I, Leaps: Integer;
  Code: Cardinal;
  Bytes: TBytes;
  Handle: THandle;
begin
  Leaps := 0;
  for I := 0 to 65535 do Inc(Leaps, I * Ord(IsLeapYear(I)) mod 1009);
  WriteLn(Leaps);
  for I := 0 to 4 do
  begin
    Time := 7;
    WriteLn(TryEncodeTime(23 + Ord(I = 1), 59 + Ord(I = 2), 59 + Ord(I = 3), 999 + Ord(I = 4), Time), HexStr(PInt64(@Time)^, 16));
  end;
  for Moment in Moments do
  begin
    DateTimeToSystemTime(Moment, Parts);
    with Parts do Write(Year, '-', Month, '-', Day, ' ', DayOfWeek, ' ', Hour, ':', Minute, ':', Second, '.', MilliSecond);
    WriteLn(ComposeDateTime(Moment, -2.25):14:4, IncMonth(Moment, 12):14:4, IncMonth(Moment, 1):14:4);
  end;
  try FloatToDateTime(3000000) except on E: Exception do WriteLn(E.ClassName) end;
  try FloatToDateTime(-700000) except on E: Exception do WriteLn(E.ClassName) end;
  try EncodeTimeInterval(30, 60, 0, 0) except on E: Exception do WriteLn(E.Message) end;
  WriteLn(FloatToDateTime(1.5):0:1, EncodeTimeInterval(36, 0, 0, 0):4:1);

  Bytes := TBytes.Create(1, 2, 3, 4, 5, 6, 7, 248);
  WriteLn(GUIDToString(TGUID.Create(-2, -3, 4, Bytes)));
  WriteLn(GUIDToString(TGUID.Create(Integer(-2), SmallInt(-3), SmallInt(4), 1, 2, 3, 4, 5, 6, 7, 8)));
  WriteLn(GUIDToString(TGUID.Create(Cardinal($F1020304), Word($F506), Word(7), 9, 8, 7, 6, 5, 4, 3, 255)));

  for I in Pages do
    with TEncoding.GetEncoding(I) do
    begin
      WriteLn(ClassName, ' ', CodePage);
      Free;
    end;
  WriteLn(TEncoding.ASCII.GetAnsiString(TBytes.Create(72, 105)), TEncoding.IsStandardEncoding(TEncoding.GetEncoding(CP_UTF8)));
  for Code in Codes do
    with EVariantError.CreateCode(LongInt(Code)) do WriteLn(HexStr(ErrCode, 8), ' ', Message);

  WriteLn('[', TrimRight(UnicodeString(' a '#9)), '][', TrimLeft(UnicodeString(#1' a ')), '][', Trim(UnicodeString('  ')), ']');
  for I := 0 to 4 do Write(IsDelimiter(',c', 'a,c', I), ' ');
  WriteLn(AnsiIndexText('B', ['a', 'b', 'B']), AnsiIndexText('x', []), AnsiIndexStr('B', ['a', 'b', 'B']));
  Handle := FileCreate('edge.bin');
  FileWrite(Handle, Bytes[0], 8);
  FileClose(Handle);
  WriteLn(Length(GetFileContents('edge.bin')), FileSearch('edge.bin', '', True), '|', FileSearch('edge.bin', 'none', False));
  try GetFileContents('none.bin') except on E: Exception do WriteLn(E.ClassName, ' ', E.Message) end;
end.
