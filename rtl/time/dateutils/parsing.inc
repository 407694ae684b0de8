// Reading moments after a pattern, and in ISO 8601.

type
  // One run of ScanDateTime.
  TDateScanner = record
    Input: string;
    Position: SizeInt;
    Settings: TFormatSettings;
    Year, Month, Day: Word;
    Hours, Ticks: Int64;
    Morning, Afternoon: Boolean;
    // The pattern being followed, and the place in it.
    Pattern: string;
    Index: SizeInt;
    function Number(MaxDigits: Integer): Integer;
    function Choice(const Names: array of string): Integer;
    procedure Expect(C: Char);
    procedure ScanYear(Count: Integer);
    function ScanMeridiem: Integer;
    procedure ScanField(Letter: Char; Count, Depth: Integer);
    procedure Scan(const APattern: string; Depth: Integer);
  end;

function TDateScanner.Number(MaxDigits: Integer): Integer;
var
  First: SizeInt;
begin
  Result := 0;
  First := Position;
  while (Position < First + MaxDigits) and (Position <= Length(Input)) and (Input[Position] in ['0'..'9']) do
  begin
    Result := Result * 10 + Ord(Input[Position]) - Ord('0');
    Inc(Position);
  end;
  if Position = First then
    raise EConvertError.CreateFmt(SPatternCharMismatch, [Pattern[Index], Position]);
end;

// Takes the first of the names that is next in the input, and returns its index.
function TDateScanner.Choice(const Names: array of string): Integer;
begin
  for Result := 0 to High(Names) do
    if (Names[Result] <> '') and AnsiSameText(Copy(Input, Position, Length(Names[Result])), Names[Result]) then
    begin
      Inc(Position, Length(Names[Result]));
      Exit;
    end;
  raise EConvertError.CreateFmt(SNoArrayMatch, [Index, Position]);
end;

procedure TDateScanner.Expect(C: Char);
begin
  if Input[Position] <> C then
    raise EConvertError.CreateFmt(SNoCharMatch, [Input[Position], C, Index, Position]);
  Inc(Position);
end;

procedure TDateScanner.ScanYear(Count: Integer);
var
  Earliest: Integer;
begin
  Year := Number(IfThen(Count > 2, 4, 2));
  if Count > 2 then
    Exit;
  Earliest := CurrentYear - Settings.TwoDigitYearCenturyWindow;
  Inc(Year, Earliest div 100 * 100);
  if (Settings.TwoDigitYearCenturyWindow > 0) and (Year < Earliest) then
    Inc(Year, 100);
end;

// Returns the length of the token in the pattern.
function TDateScanner.ScanMeridiem: Integer;
var
  Rest: string;
begin
  Rest := UpperCase(Copy(Pattern, Index, 5));
  if Rest = 'AM/PM' then
    Result := 5
  else if Rest.StartsWith('AMPM') then
    Result := 4
  else
    Result := 1 + 2 * Ord(Rest.StartsWith('A/P'));
  case Result of
    5: Afternoon := Choice(['AM', 'PM']) = 1;
    4: Afternoon := Choice([Settings.TimeAMString, Settings.TimePMString]) = 1;
    3: Afternoon := Choice(['A', 'P']) = 1;
    1: Expect(Pattern[Index]);
  end;
  if Result > 1 then
    Morning := not Afternoon;
end;

procedure TDateScanner.ScanField(Letter: Char; Count, Depth: Integer);
begin
  case Letter of
    'Y': ScanYear(Count);
    'M':
      case Count of
        1, 2: Month := Number(2);
        3: Month := Choice(Settings.ShortMonthNames) + 1;
      else
        Month := Choice(Settings.LongMonthNames) + 1;
      end;
    'D':
      case Count of
        1, 2: Day := Number(2);
        3: Choice(Settings.ShortDayNames);
        4: Choice(Settings.LongDayNames);
      else
        Scan(BoolToStr(Count = 5, Settings.ShortDateFormat, Settings.LongDateFormat), Depth + 1);
      end;
    'H': Inc(Hours, Number(2));
    'N': Inc(Ticks, Number(2) * MSecsPerMinute);
    'S': Inc(Ticks, Number(2) * MSecsPerSec);
    'Z': Inc(Ticks, Number(3));
    'T': Scan(BoolToStr(Count = 1, Settings.ShortTimeFormat, Settings.LongTimeFormat), Depth + 1);
    'C':
      begin
        Scan(Settings.ShortDateFormat, Depth + 1);
        if Position < Length(Input) then
          Scan(' ' + Settings.LongTimeFormat, Depth + 1);
      end;
  end;
end;

// Depth stops patterns in the settings that name each other.
procedure TDateScanner.Scan(const APattern: string; Depth: Integer);
var
  I, Count: SizeInt;
  Letter, Previous, Quote: Char;
begin
  Previous := #0;
  Quote := #0;
  I := 1;
  while (I <= Length(APattern)) and (Depth <= 1) do
  begin
    Pattern := APattern;
    Index := I;
    Letter := UpCase(APattern[I]);
    Count := 1;
    if (Letter = Quote) or (Quote = #0) and (Letter in ['''', '"']) then
      Quote := Chr(Ord(Quote) xor Ord(Letter))
    else if Position > Length(Input) then
      raise EConvertError.CreateFmt(SFullPattern, [I])
    else if Quote <> #0 then
      Expect(APattern[I])
    else
      case Letter of
        'Y', 'M', 'D', 'H', 'N', 'S', 'Z', 'T', 'C':
          begin
            while (I + Count <= Length(APattern)) and (UpCase(APattern[I + Count]) = Letter) do
              Inc(Count);
            if (Letter = 'M') and (Previous = 'H') and (Count <= 2) then
              Letter := 'N';
            Previous := Letter;
            ScanField(Letter, Count, Depth);
          end;
        'A': Count := ScanMeridiem;
        '/': Expect(Settings.DateSeparator);
        ':': Expect(Settings.TimeSeparator);
        '?': Inc(Position);
        #9:
          while (Position <= Length(Input)) and (Input[Position] <= ' ') do
            Inc(Position);
      else
        Expect(APattern[I]);
      end;
    Inc(I, Count);
  end;
end;

function ScanDateTime(const Pattern, S: string; StartPos: Integer): TDateTime;
begin
  Result := ScanDateTime(Pattern, S, DefaultFormatSettings, StartPos);
end;

function ScanDateTime(const Pattern, S: string; const Settings: TFormatSettings; StartPos: Integer): TDateTime;
var
  Scanner: TDateScanner;
begin
  Scanner := Default(TDateScanner);
  Scanner.Input := S;
  Scanner.Position := Max(StartPos, 1);
  Scanner.Settings := Settings;
  Scanner.Scan(Pattern, 0);
  if Scanner.Morning or Scanner.Afternoon then
    Scanner.Hours := Scanner.Hours mod 12 + 12 * Ord(Scanner.Afternoon);
  Result := (Scanner.Hours * MSecsPerHour + Scanner.Ticks) / MSecsPerDay;
  if (Scanner.Year > 0) and (Scanner.Month > 0) and (Scanner.Day > 0) then
    Result := Moved(EncodeDate(Scanner.Year, Scanner.Month, Scanner.Day), Result);
end;

// Reads S after a layout, where the letters a to d mark the digits of four numbers and ? any character.
function FitsLayout(const S, Layout: string; out Numbers: array of Word): Boolean;
var
  I: SizeInt;
begin
  for I := 0 to High(Numbers) do
    Numbers[I] := 0;
  Result := Length(S) = Length(Layout);
  for I := 1 to Length(Layout) * Ord(Result) do
    if (Layout[I] in ['a'..'d']) and (S[I] in ['0'..'9']) then
      Numbers[Ord(Layout[I]) - Ord('a')] := Numbers[Ord(Layout[I]) - Ord('a')] * 10 + Ord(S[I]) - Ord('0')
    else if (Layout[I] in ['a'..'d']) or (Layout[I] <> '?') and (Layout[I] <> S[I]) then
      Exit(False);
end;

function FitsAny(const S: string; const Layouts: array of string; out Numbers: array of Word): Boolean;
var
  Layout: string;
begin
  for Layout in Layouts do
    if FitsLayout(S, Layout, Numbers) then
      Exit(True);
  Result := False;
end;

// Where the time zone starts in a time of day, or one past the end.
function StartOfZone(const Clock: string): SizeInt;
begin
  Result := LastDelimiter('Z+-', Clock);
  if Result = 0 then
    Result := Length(Clock) + 1;
end;

function TryISOStrToDate(const S: string; out Value: TDateTime): Boolean;
var
  Numbers: array[0..3] of Word;
begin
  Value := 0;
  Result := FitsAny(S, ['aaaa?bb?cc', 'aaaabbcc'], Numbers) and
    TryEncodeDate(Numbers[0], Numbers[1], Numbers[2], Value);
end;

function TryISOStrToTime(const S: string; out Value: TDateTime): Boolean;
var
  Numbers: array[0..3] of Word;
  Offset: Integer;
begin
  Value := 0;
  Result := TryISOTZStrToTZOffset(Copy(S, StartOfZone(S), Length(S)), Offset) and
    FitsAny(Copy(S, 1, StartOfZone(S) - 1),
      ['aa', 'aabb', 'aa:bb', 'aabbcc', 'aa:bb:cc', 'aabbcc.ddd', 'aa:bb:cc.ddd'], Numbers) and
    TryEncodeTime(Numbers[0], Numbers[1], Numbers[2], Numbers[3], Value);
end;

function TryISOStrToDateTime(const S: string; out Value: TDateTime): Boolean;
var
  Gap: SizeInt;
  Clock: TDateTime;
begin
  Gap := LastDelimiter('T ', S);
  Result := TryISOStrToDate(Copy(S, 1, Gap - 1), Value) and TryISOStrToTime(Copy(S, Gap + 1, Length(S)), Clock);
  if Result then
    Value := ComposeDateTime(Value, Clock)
  else
    Value := 0;
end;

function TryISOTZStrToTZOffset(const S: string; out Offset: Integer): Boolean;
var
  Numbers: array[0..3] of Word;
begin
  Result := FitsAny(S, ['', 'Z', '+aa', '+aabb', '+aa:bb', '-aa', '-aabb', '-aa:bb'], Numbers);
  Offset := (Numbers[0] * 60 + Numbers[1]) * IfThen(S.StartsWith('+'), -1, 1);
end;

function TryISO8601ToDate(const S: string; out Value: TDateTime; ReturnUTC: Boolean): Boolean;
var
  Clock: string;
  Offset: Integer;
begin
  Clock := Copy(S, LastDelimiter('T ', S) + 1, Length(S));
  Result := TryISOStrToDateTime(S, Value) and
    TryISOTZStrToTZOffset(Copy(Clock, StartOfZone(Clock), Length(Clock)), Offset);
  if Result then
    Value := IncMinute(Value, Offset - Ord(not ReturnUTC) * GetLocalTimeOffset);
end;

function ISO8601ToDate(const S: string; ReturnUTC: Boolean): TDateTime;
begin
  if not TryISO8601ToDate(S, Result, ReturnUTC) then
    raise EConvertError.CreateFmt(SErrInvalidTimeStamp, [S]);
end;

function ISO8601ToDateDef(const S: string; Default: TDateTime; ReturnUTC: Boolean): TDateTime;
begin
  if not TryISO8601ToDate(S, Result, ReturnUTC) then
    Result := Default;
end;

function ISO8601ToDateDef(const S: string; ReturnUTC: Boolean; Default: TDateTime): TDateTime;
begin
  Result := ISO8601ToDateDef(S, Default, ReturnUTC);
end;

function DateToISO8601(const Value: TDateTime; InputIsUTC: Boolean): string;
var
  Offset: Integer;
begin
  Result := FormatDateTime('yyyy"-"mm"-"dd"T"hh":"nn":"ss"."zzz', Value);
  Offset := Ord(not InputIsUTC) * GetLocalTimeOffset;
  if Offset = 0 then
    Result := Result + 'Z'
  else
    Result := Result + BoolToStr(Offset > 0, '-', '+') + Format('%.2d:%.2d', [Abs(Offset) div 60, Abs(Offset) mod 60]);
end;
