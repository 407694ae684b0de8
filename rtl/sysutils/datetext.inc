// Dates and times to text and back.

type
  // One run of FormatDateTime.
  TDateWriter = record
    Buffer: TTextBuffer;
    Value: TDateTime;
    Parts: TSystemTime;
    Settings: ^TFormatSettings;
    Intervals: Boolean;
    procedure PutNumber(Number, Count: SizeInt);
    function PutMeridiem(P: PChar): SizeInt;
    procedure PutTimePart(Letter: Char; Count: SizeInt; Twelve, Total: Boolean);
    procedure PutDatePart(Letter: Char; Count, Depth: SizeInt);
    procedure Put(const Picture: string; Depth: SizeInt; TimeOnly: Boolean);
  end;

// The length of the am/pm, a/p or ampm at P, or 0.
function MeridiemLength(P: PChar): SizeInt;
begin
  if StrLIComp(P, 'AM/PM', 5) = 0 then
    Result := 5
  else if StrLIComp(P, 'AMPM', 4) = 0 then
    Result := 4
  else
    Result := 3 * Ord(StrLIComp(P, 'A/P', 3) = 0);
end;

function HasMeridiem(const Picture: string): Boolean;
var
  I: SizeInt;
begin
  I := 1;
  while I <= Length(Picture) do
    if Picture[I] in ['''', '"'] then
      I := SkipQuoted(Picture, I)
    else if (Picture[I] in ['a', 'A']) and (MeridiemLength(@Picture[I]) > 0) then
      Exit(True)
    else
      Inc(I);
  Result := False;
end;

procedure TDateWriter.PutNumber(Number, Count: SizeInt);
begin
  WritePadded(Buffer, Number, Smaller(Count, 2));
end;

// Returns the length of the token.
function TDateWriter.PutMeridiem(P: PChar): SizeInt;
begin
  Result := MeridiemLength(P);
  if Result = 0 then
    raise EConvertError.Create('Illegal character in format string');
  if Result <> 4 then
    Buffer.AddChars(P + Ord(Parts.Hour >= 12) * (Result div 2 + 1), Result div 2)
  else if Parts.Hour < 12 then
    Buffer.AddText(Settings^.TimeAMString)
  else
    Buffer.AddText(Settings^.TimePMString);
end;

// With Total, the larger units are counted in too.
procedure TDateWriter.PutTimePart(Letter: Char; Count: SizeInt; Twelve, Total: Boolean);
var
  Hours: SizeInt;
begin
  Hours := Parts.Hour + Trunc(Abs(Value)) * HoursPerDay;
  case Letter of
    'H':
      if Total then
        PutNumber(Hours, Count)
      else if Twelve then
        PutNumber((Parts.Hour + 11) mod 12 + 1, Count)
      else
        PutNumber(Parts.Hour, Count);
    'N': PutNumber(Parts.Minute + Ord(Total) * Hours * 60, Count);
    'S': PutNumber(Parts.Second + Ord(Total) * (Hours * 60 + Parts.Minute) * 60, Count);
    'Z': WritePadded(Buffer, Parts.MilliSecond, 3 * Ord(Count > 1));
  end;
end;

procedure TDateWriter.PutDatePart(Letter: Char; Count, Depth: SizeInt);
begin
  case Letter of
    'Y':
      if Count > 2 then
        WritePadded(Buffer, Parts.Year, 4)
      else
        WritePadded(Buffer, Parts.Year mod 100, 2);
    'M':
      if (Count <= 2) or (Parts.Month = 0) then
        PutNumber(Parts.Month, Count)
      else if Count = 3 then
        Buffer.AddText(Settings^.ShortMonthNames[Parts.Month])
      else
        Buffer.AddText(Settings^.LongMonthNames[Parts.Month]);
    'D':
      case Count of
        1, 2: PutNumber(Parts.Day, Count);
        3: Buffer.AddText(Settings^.ShortDayNames[Parts.DayOfWeek + 1]);
        4: Buffer.AddText(Settings^.LongDayNames[Parts.DayOfWeek + 1]);
        5: Put(Settings^.ShortDateFormat, Depth + 1, False);
      else
        Put(Settings^.LongDateFormat, Depth + 1, False);
      end;
    'T':
      if Count = 1 then
        Put(Settings^.ShortTimeFormat, Depth + 1, True)
      else
        Put(Settings^.LongTimeFormat, Depth + 1, True);
    'C', 'F':
      begin
        Put(Settings^.ShortDateFormat, Depth + 1, False);
        if (Letter = 'F') or (Parts.Hour or Parts.Minute or Parts.Second <> 0) then
        begin
          Buffer.Add(' ');
          Put(Settings^.LongTimeFormat, Depth + 1, True);
        end;
      end;
  end;
end;

// Depth stops pictures in the settings that name each other. An m means minutes after an h, or with TimeOnly.
procedure TDateWriter.Put(const Picture: string; Depth: SizeInt; TimeOnly: Boolean);
var
  I, Count: SizeInt;
  Letter, Previous: Char;
  Twelve, Total: Boolean;
begin
  if Depth > 1 then
    Exit;
  Twelve := HasMeridiem(Picture);
  Total := False;
  Previous := ' ';
  I := 1;
  while I <= Length(Picture) do
  begin
    Letter := AsciiUpper(Picture[I]);
    Count := 1;
    if Letter in ['C', 'D', 'F', 'H', 'M', 'N', 'S', 'T', 'Y', 'Z', ' '] then
    begin
      while (I + Count <= Length(Picture)) and (AsciiUpper(Picture[I + Count]) = Letter) do
        Inc(Count);
      if (Letter = 'M') and (TimeOnly or (Previous = 'H')) then
        Letter := 'N';
      Previous := Letter;
    end;
    case Letter of
      '''', '"':
        begin
          Count := SkipQuoted(Picture, I) - I;
          Buffer.AddChars(@Picture[I + 1], Count - 2);
        end;
      ' ': Buffer.Fill(' ', Count);
      '/': if Settings^.DateSeparator <> #0 then Buffer.Add(Settings^.DateSeparator);
      ':': if Settings^.TimeSeparator <> #0 then Buffer.Add(Settings^.TimeSeparator);
      'A': Count := PutMeridiem(@Picture[I]);
      'H', 'N', 'S', 'Z': PutTimePart(Letter, Count, Twelve, Total);
      'Y', 'M', 'D', 'T', 'C', 'F': PutDatePart(Letter, Count, Depth);
    else
      if Intervals and (Letter in ['[', ']']) then
        Total := Letter = '['
      else
        Buffer.Add(Letter);
    end;
    Inc(I, Count);
  end;
end;

function FormatDateTime(const FormatStr: string; DateTime: TDateTime; Options: TFormatDateTimeOptions): string;
begin
  Result := FormatDateTime(FormatStr, DateTime, DefaultFormatSettings, Options);
end;

function FormatDateTime(const FormatStr: string; DateTime: TDateTime; const Settings: TFormatSettings;
  Options: TFormatDateTimeOptions): string;
var
  Writer: TDateWriter;
begin
  Writer.Buffer.Start;
  Writer.Value := DateTime;
  Writer.Settings := @Settings;
  Writer.Intervals := fdoInterval in Options;
  DateTimeToSystemTime(DateTime, Writer.Parts);
  if FormatStr = '' then
    Writer.Put('c', 0, False)
  else
    Writer.Put(FormatStr, 0, False);
  Result := Writer.Buffer.Finish;
end;

procedure DateTimeToString(out Result: string; const FormatStr: string; const DateTime: TDateTime;
  Options: TFormatDateTimeOptions);
begin
  DateTimeToString(Result, FormatStr, DateTime, DefaultFormatSettings, Options);
end;

procedure DateTimeToString(out Result: string; const FormatStr: string; const DateTime: TDateTime;
  const Settings: TFormatSettings; Options: TFormatDateTimeOptions);
begin
  Result := FormatDateTime(FormatStr, DateTime, Settings, Options);
end;

function DateToStr(Date: TDateTime): string;
begin
  Result := DateToStr(Date, DefaultFormatSettings);
end;

function DateToStr(Date: TDateTime; const Settings: TFormatSettings): string;
begin
  Result := FormatDateTime('ddddd', Date, Settings);
end;

function TimeToStr(Time: TDateTime): string;
begin
  Result := TimeToStr(Time, DefaultFormatSettings);
end;

function TimeToStr(Time: TDateTime; const Settings: TFormatSettings): string;
begin
  Result := FormatDateTime('tt', Time, Settings);
end;

function DateTimeToStr(DateTime: TDateTime; ForceTimeIfZero: Boolean): string;
begin
  Result := DateTimeToStr(DateTime, DefaultFormatSettings, ForceTimeIfZero);
end;

function DateTimeToStr(DateTime: TDateTime; const Settings: TFormatSettings; ForceTimeIfZero: Boolean): string;
begin
  Result := FormatDateTime(BoolToStr(ForceTimeIfZero, 'f', 'c'), DateTime, Settings);
end;

type
  TDateParse = (dpValid, dpBadFormat, dpBadDate, dpBadTime);

// Reads up to three numbers with Separator between them; returns how many, or 0 if the text is anything else.
function ReadDateNumbers(const S: string; Separator: Char; out Numbers: array of SizeInt;
  out LongYear: Boolean): SizeInt;
var
  C: Char;
  Digits: SizeInt;
begin
  Result := 0;
  Digits := 0;
  LongYear := False;
  for C in Trim(S) do
    if C in ['0'..'9'] then
    begin
      if Digits = 0 then
      begin
        if Result = 3 then
          Exit(0);
        Numbers[Result] := 0;
        Inc(Result);
      end;
      Inc(Digits);
      LongYear := LongYear or (Digits > 2);
      Numbers[Result - 1] := Smaller(Numbers[Result - 1] * 10 + Ord(C) - Ord('0'), High(Word));
    end
    else if (C = Separator) and (Digits > 0) then
      Digits := 0
    else if C <> ' ' then
      Exit(0);
end;

// The letters Y, M and D in the order that a picture has them.
function DateOrder(const Picture: string): ShortString;
var
  C: Char;
begin
  Result := '';
  for C in Picture do
    if (AsciiUpper(C) in ['Y', 'M', 'D']) and (Pos(AsciiUpper(C), Result) = 0) then
      Result := Result + AsciiUpper(C);
end;

function ParseDate(const S: string; const Settings: TFormatSettings; out Value: TDateTime): TDateParse;
var
  Numbers: array[0..2] of SizeInt;
  Order: ShortString;
  Count, Earliest: SizeInt;
  Year, Month, Day: Word;
  LongYear: Boolean;
begin
  Value := 0;
  Order := DateOrder(Settings.ShortDateFormat);
  Count := ReadDateNumbers(S, Settings.DateSeparator, Numbers, LongYear);
  if (Count = 0) or (Count > Length(Order)) then
    Exit(dpBadFormat);
  DecodeDate(Now, Year, Month, Day);
  if Count = 1 then
    Day := Numbers[0]
  else if Count = 2 then
  begin
    Day := Numbers[Ord(Pos('D', Order) > Pos('M', Order))];
    Month := Numbers[Ord(Pos('D', Order) <= Pos('M', Order))];
  end
  else
  begin
    Earliest := Year - Settings.TwoDigitYearCenturyWindow;
    Year := Numbers[Pos('Y', Order) - 1];
    Month := Numbers[Pos('M', Order) - 1];
    Day := Numbers[Pos('D', Order) - 1];
    if (Year < 100) and not LongYear then
    begin
      Inc(Year, Earliest div 100 * 100);
      if (Settings.TwoDigitYearCenturyWindow > 0) and (Year < Earliest) then
        Inc(Year, 100);
    end;
  end;
  Result := dpValid;
  if not TryEncodeDate(Year, Month, Day, Value) then
    Result := dpBadDate;
end;

// Takes Mark off either end of S, whatever its case.
function RemoveMark(var S: string; const Mark: string): Boolean;
begin
  Result := Mark <> '';
  if Result and SameText(RightStr(S, Length(Mark)), Mark) then
    SetLength(S, Length(S) - Length(Mark))
  else if Result and SameText(LeftStr(S, Length(Mark)), Mark) then
    Delete(S, 1, Length(Mark))
  else
    Result := False;
end;

// Reads hours, minutes, seconds and milliseconds; the later ones may be missing.
function ReadTimeNumbers(P: PChar; const Settings: TFormatSettings; out Numbers: array of Word): Boolean;
var
  I: SizeInt;
  Number: Int64;
begin
  for I := 0 to 3 do
    Numbers[I] := 0;
  for I := 0 to 3 do
  begin
    if not TryPlainDigits(TakeRun(P, ['0'..'9']), Number) or (Number > 999) then
      Break;
    Numbers[I] := Number;
    TakeRun(P, []);
    if P^ = #0 then
      Exit(True);
    if (I < 2) and (P^ <> Settings.TimeSeparator) or (I = 2) and (P^ <> Settings.DecimalSeparator) then
      Break;
    Inc(P);
  end;
  Result := False;
end;

function ParseTime(const S: string; const Settings: TFormatSettings; out Value: TDateTime): TDateParse;
var
  Clock: string;
  Numbers: array[0..3] of Word;
  Morning, Afternoon: Boolean;
begin
  Value := 0;
  Result := dpBadTime;
  Clock := Trim(S);
  Morning := RemoveMark(Clock, Settings.TimeAMString) or RemoveMark(Clock, 'AM');
  Afternoon := not Morning and (RemoveMark(Clock, Settings.TimePMString) or RemoveMark(Clock, 'PM'));
  if not ReadTimeNumbers(PChar(Clock), Settings, Numbers) then
    Exit;
  if Morning or Afternoon then
  begin
    if (Numbers[0] = 0) or (Numbers[0] > 12) then
      Exit;
    Numbers[0] := Numbers[0] mod 12 + 12 * Ord(Afternoon);
  end;
  if TryEncodeTime(Numbers[0], Numbers[1], Numbers[2], Numbers[3], Value) then
    Result := dpValid;
end;

// Culprit is the part to blame if it fails.
function ParseDateTime(const S: string; const Settings: TFormatSettings; out Value: TDateTime;
  out Culprit: string): TDateParse;
var
  Whole: string;
  Gap: SizeInt;
  Clock: TDateTime;
begin
  Value := 0;
  Whole := Trim(S);
  Culprit := Whole;
  Gap := Pos(' ', Whole);
  if Settings.DateSeparator = ' ' then
    Gap := LastDelimiter(' ', Copy(Whole, 1, Pos(Settings.TimeSeparator, Whole)));
  if Gap = 0 then
    if Pos(Settings.TimeSeparator, Whole) > 0 then
      Exit(ParseTime(Whole, Settings, Value))
    else
      Exit(ParseDate(Whole, Settings, Value));
  Culprit := Trim(Copy(Whole, Gap, Length(Whole)));
  Result := ParseTime(Culprit, Settings, Clock);
  if Result <> dpValid then
    Exit;
  Culprit := Copy(Whole, 1, Gap - 1);
  Result := ParseDate(Culprit, Settings, Value);
  Value := ComposeDateTime(Value, Clock);
end;

procedure CheckParse(Outcome: TDateParse; const S: string);
begin
  case Outcome of
    dpBadFormat: ConvertError('"%s" is not a valid date format', S);
    dpBadDate: ConvertError('Invalid date', S);
    dpBadTime: ConvertError(SErrInvalidTimeFormat, S);
  end;
end;

// The default settings with another date picture and, unless it is #0, another separator.
function SettingsWith(const DateFormat: string; Separator: Char): TFormatSettings;
begin
  Result := DefaultFormatSettings;
  Result.ShortDateFormat := DateFormat;
  if Separator <> #0 then
  begin
    Result.DateSeparator := Separator;
    Result.TimeSeparator := Separator;
  end;
end;

function TryStrToDate(const S: string; out Value: TDateTime): Boolean;
begin
  Result := TryStrToDate(S, Value, DefaultFormatSettings);
end;

function TryStrToDate(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
begin
  Result := ParseDate(S, Settings, Value) = dpValid;
end;

function TryStrToDate(const S: string; out Value: TDateTime; Separator: Char): Boolean;
begin
  Result := TryStrToDate(S, Value, SettingsWith(ShortDateFormat, Separator));
end;

function StrToDate(const S: string): TDateTime;
begin
  Result := StrToDate(S, DefaultFormatSettings);
end;

function StrToDate(const S: string; const Settings: TFormatSettings): TDateTime;
begin
  CheckParse(ParseDate(S, Settings, Result), S);
end;

function StrToDate(const S: string; Separator: Char): TDateTime;
begin
  Result := StrToDate(S, SettingsWith(ShortDateFormat, Separator));
end;

function StrToDateDef(const S: string; const Default: TDateTime; Separator: Char): TDateTime;
begin
  if not TryStrToDate(S, Result, Separator) then
    Result := Default;
end;

function TryStrToTime(const S: string; out Value: TDateTime): Boolean;
begin
  Result := TryStrToTime(S, Value, DefaultFormatSettings);
end;

function TryStrToTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
begin
  Result := ParseTime(S, Settings, Value) = dpValid;
end;

function TryStrToTime(const S: string; out Value: TDateTime; Separator: Char): Boolean;
begin
  Result := TryStrToTime(S, Value, SettingsWith(ShortDateFormat, Separator));
end;

function StrToTime(const S: string): TDateTime;
begin
  Result := StrToTime(S, DefaultFormatSettings);
end;

function StrToTime(const S: string; const Settings: TFormatSettings): TDateTime;
begin
  CheckParse(ParseTime(S, Settings, Result), S);
end;

function StrToTime(const S: string; Separator: Char): TDateTime;
begin
  Result := StrToTime(S, SettingsWith(ShortDateFormat, Separator));
end;

function StrToTimeDef(const S: string; const Default: TDateTime; Separator: Char): TDateTime;
begin
  if not TryStrToTime(S, Result, Separator) then
    Result := Default;
end;

function TryStrToDate(const S: string; out Value: TDateTime; const UseFormat: string; Separator: Char): Boolean;
begin
  Result := TryStrToDate(S, Value, SettingsWith(UseFormat, Separator));
end;

function StrToDate(const S: string; const UseFormat: string; Separator: Char): TDateTime;
begin
  Result := StrToDate(S, SettingsWith(UseFormat, Separator));
end;

function StrToDate(const S: PChar; Len: Integer; const UseFormat: string; Separator: Char): TDateTime;
begin
  Result := StrToDate(Prefix(S, Len), UseFormat, Separator);
end;

function StrToTime(const S: PChar; Len: Integer; Separator: Char): TDateTime;
begin
  Result := StrToTime(Prefix(S, Len), Separator);
end;

function TryStrToDateTime(const S: string; out Value: TDateTime): Boolean;
begin
  Result := TryStrToDateTime(S, Value, DefaultFormatSettings);
end;

function TryStrToDateTime(const S: string; out Value: TDateTime; const Settings: TFormatSettings): Boolean;
var
  Culprit: string;
begin
  Result := ParseDateTime(S, Settings, Value, Culprit) = dpValid;
end;

function StrToDateTime(const S: string): TDateTime;
begin
  Result := StrToDateTime(S, DefaultFormatSettings);
end;

function StrToDateTime(const S: string; const Settings: TFormatSettings): TDateTime;
var
  Culprit: string;
  Outcome: TDateParse;
begin
  Outcome := ParseDateTime(S, Settings, Result, Culprit);
  CheckParse(Outcome, Culprit);
end;

function StrToDateTimeDef(const S: string; const Default: TDateTime): TDateTime;
begin
  Result := StrToDateTimeDef(S, Default, DefaultFormatSettings);
end;

function StrToDateTimeDef(const S: string; const Default: TDateTime; const Settings: TFormatSettings): TDateTime;
begin
  if not TryStrToDateTime(S, Result, Settings) then
    Result := Default;
end;
