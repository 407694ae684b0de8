// Format and its relatives, and SScanf.

type
  // One run of Format. A wide format is handled as UTF-8, with widths counted in UTF-16 units.
  TFormatter = record
    Buffer: TTextBuffer;
    Source, Next, Stop: PChar;
    Args: PVarRec;
    ArgCount, ArgIndex: SizeInt;
    Width, Precision: SizeInt;
    LeftAligned, Wide: Boolean;
    procedure Reject(const Msg: string);
    function TakeArgument: PVarRec;
    function ReadNumber(out Value: SizeInt): Boolean;
    procedure ReadOptions;
    procedure PutInteger(Kind: Char);
    procedure PutFloat(Kind: Char; const Settings: TFormatSettings);
    procedure PutChars(P: PChar; Count: SizeInt);
    procedure PutConverted(const Arg: TVarRec);
    procedure PutString;
    procedure Pad(Start: SizeInt);
    procedure Run(const Fmt: string; const Values: array of const; const Settings: TFormatSettings);
  end;

procedure TFormatter.Reject(const Msg: string);
begin
  ConvertError(Msg, Prefix(Source, Stop - Source));
end;

function TFormatter.TakeArgument: PVarRec;
begin
  if (ArgIndex < 0) or (ArgIndex >= ArgCount) then
    Reject(SInvalidArgIndex);
  Result := Args + ArgIndex;
  Inc(ArgIndex);
end;

// Reads digits, or takes an argument for a star.
function TFormatter.ReadNumber(out Value: SizeInt): Boolean;
begin
  Value := 0;
  Result := Next^ in ['0'..'9', '*'];
  if Next^ = '*' then
  begin
    if ArgIndex >= ArgCount then
      Reject(SInvalidFormat);
    with TakeArgument^ do
      case VType of
        vtInteger: Value := VInteger;
        vtInt64, vtQWord: Value := VInt64^;
      else
        Reject(SInvalidFormat);
      end;
    Value := Abs(Value);
    Inc(Next);
  end
  else
    while Next^ in ['0'..'9'] do
    begin
      Value := Value * 10 + Ord(Next^) - Ord('0');
      if Value > High(LongInt) then
        Reject(SInvalidFormat);
      Inc(Next);
    end;
  if Result and (Next = Stop) then
    Reject(SInvalidFormat);
end;

// Reads [index:][-][width][.precision].
procedure TFormatter.ReadOptions;
var
  HasWidth: Boolean;
begin
  LeftAligned := False;
  Precision := -1;
  HasWidth := ReadNumber(Width);
  if Next^ = ':' then
  begin
    ArgIndex := Width;
    HasWidth := False;
    Inc(Next);
  end;
  if not HasWidth then
  begin
    LeftAligned := Next^ = '-';
    Inc(Next, Ord(LeftAligned));
    ReadNumber(Width);
  end;
  if Next^ = '.' then
  begin
    Inc(Next);
    ReadNumber(Precision);
  end;
end;

procedure TFormatter.PutInteger(Kind: Char);
var
  Value: Int64;
  Digits: TDigitBuffer;
  First: SizeInt;
begin
  Value := 0;
  with TakeArgument^ do
    if (Kind = 'P') <> (VType = vtPointer) then
      Reject(SInvalidArgIndex)
    else
      case VType of
        vtInteger:
          if Kind = 'D' then
            Value := VInteger
          else
            Value := Cardinal(VInteger);
        vtInt64, vtQWord: Value := VInt64^;
        vtPointer: Value := PtrInt(VPointer);
      else
        Reject(SInvalidArgIndex);
      end;
  if Kind = 'P' then
    Precision := SizeOf(Pointer) * 2;
  if (Kind = 'D') and (Value < 0) then
  begin
    Buffer.Add('-');
    Value := -Value;
  end;
  if Kind in ['D', 'U'] then
    WritePadded(Buffer, QWord(Value), Precision)
  else
  begin
    First := PutHex(QWord(Value), Digits);
    Buffer.Fill('0', Smaller(Precision, 16) - (SizeOf(Digits) - First));
    Buffer.AddChars(@Digits[First], SizeOf(Digits) - First);
  end;
end;

procedure TFormatter.PutFloat(Kind: Char; const Settings: TFormatSettings);
var
  D: TDecimal;
begin
  with TakeArgument^ do
    case VType of
      vtExtended: AllDigitsOfExtended(D, VExtended^);
      vtCurrency: DecimalOfScaled(D, PInt64(VCurrency)^, 4);
    else
      Reject(SInvalidArgIndex);
    end;
  case Kind of
    'E': WriteFloat(Buffer, D, ffExponent, Precision, 3, Settings);
    'G': WriteFloat(Buffer, D, ffGeneral, Precision, 3, Settings);
    'F': WriteFloat(Buffer, D, ffFixed, 0, Precision, Settings);
    'N': WriteFloat(Buffer, D, ffNumber, 0, Precision, Settings);
    'M': WriteFloat(Buffer, D, ffCurrency, 0, Precision, Settings);
  end;
end;

procedure TFormatter.PutChars(P: PChar; Count: SizeInt);
begin
  if Precision >= 0 then
    Count := Smaller(Count, Precision);
  Buffer.AddChars(P, Count);
end;

// The slow way with %s: through a wide string.
procedure TFormatter.PutConverted(const Arg: TVarRec);
var
  S: UnicodeString;
begin
  case Arg.VType of
    vtChar: S := UnicodeString(Arg.VChar);
    vtString: S := UnicodeString(Arg.VString^);
    vtPChar: S := UnicodeString(StrPas(Arg.VPChar));
    vtAnsiString: S := UnicodeString(AnsiString(Arg.VAnsiString));
    vtWideChar: S := Arg.VWideChar;
    vtPWideChar: S := Arg.VPWideChar;
    vtWideString: S := WideString(Arg.VWideString);
    vtUnicodeString: S := UnicodeString(Arg.VUnicodeString);
    vtVariant: S := Arg.VVariant^;
  else
    Reject(SInvalidArgIndex);
  end;
  if Precision >= 0 then
    S := Copy(S, 1, Precision);
  if Wide then
    Buffer.AddText(UTF8Encode(S))
  else
    Buffer.AddText(AnsiString(S));
end;

procedure TFormatter.PutString;
var
  Arg: PVarRec;
begin
  Arg := TakeArgument;
  if Wide then
    PutConverted(Arg^)
  else
    case Arg^.VType of
      vtAnsiString: PutChars(Arg^.VAnsiString, Length(AnsiString(Arg^.VAnsiString)));
      vtChar: PutChars(@Arg^.VChar, 1);
      vtString: PutChars(@Arg^.VString^[1], Length(Arg^.VString^));
      vtPChar: PutChars(Arg^.VPChar, StrLen(Arg^.VPChar));
    else
      PutConverted(Arg^);
    end;
end;

// Widens what was written from Start on.
procedure TFormatter.Pad(Start: SizeInt);
var
  Count, Missing, I: SizeInt;
begin
  Count := Buffer.Used - Start;
  Missing := Width - Count;
  if Wide then
    for I := Start to Buffer.Used - 1 do
      Inc(Missing, Ord(Buffer.Data[I] in [#$80..#$BF]) - Ord(Buffer.Data[I] >= #$F0));
  Buffer.Fill(' ', Missing);
  if (Missing > 0) and not LeftAligned then
  begin
    Move(Buffer.Data[Start], Buffer.Data[Start + Missing], Count);
    FillChar(Buffer.Data[Start], Missing, ' ');
  end;
end;

procedure TFormatter.Run(const Fmt: string; const Values: array of const; const Settings: TFormatSettings);
var
  Start: SizeInt;
  Kind: Char;
begin
  Buffer.Start;
  Source := PChar(Fmt);
  Next := Source;
  Stop := Source + Length(Fmt);
  ArgCount := Length(Values);
  ArgIndex := 0;
  if ArgCount > 0 then
    Args := @Values[0];
  while Next < Stop do
  begin
    if Next^ <> '%' then
      Buffer.Add(Next^)
    else
    begin
      Inc(Next);
      ReadOptions;
      Start := Buffer.Used;
      Kind := AsciiUpper(Next^);
      case Kind of
        'D', 'U', 'X', 'P': PutInteger(Kind);
        'E', 'F', 'G', 'M', 'N': PutFloat(Kind, Settings);
        'S': PutString;
        '%': Buffer.Add('%');
      end;
      if Width > 0 then
        Pad(Start);
    end;
    Inc(Next);
  end;
end;

function Format(const Fmt: string; const Args: array of const): string;
begin
  Result := Format(Fmt, Args, DefaultFormatSettings);
end;

function Format(const Fmt: string; const Args: array of const; const Settings: TFormatSettings): string;
var
  Formatter: TFormatter;
begin
  Formatter.Wide := False;
  Formatter.Run(Fmt, Args, Settings);
  Result := Formatter.Buffer.Finish;
end;

function UnicodeFormat(const Fmt: UnicodeString; const Args: array of const): UnicodeString;
begin
  Result := UnicodeFormat(Fmt, Args, DefaultFormatSettings);
end;

function UnicodeFormat(const Fmt: UnicodeString; const Args: array of const;
  const Settings: TFormatSettings): UnicodeString;
var
  Formatter: TFormatter;
begin
  Formatter.Wide := True;
  Formatter.Run(UTF8Encode(Fmt), Args, Settings);
  Result := UTF8Decode(Formatter.Buffer.Finish);
end;

function WideFormat(const Fmt: WideString; const Args: array of const): WideString;
begin
  Result := WideFormat(Fmt, Args, DefaultFormatSettings);
end;

function WideFormat(const Fmt: WideString; const Args: array of const; const Settings: TFormatSettings): WideString;
begin
  Result := UnicodeFormat(Fmt, Args, Settings);
end;

procedure FmtStr(var Res: string; const Fmt: string; const Args: array of const);
begin
  FmtStr(Res, Fmt, Args, DefaultFormatSettings);
end;

procedure FmtStr(var Res: string; const Fmt: string; const Args: array of const; const Settings: TFormatSettings);
begin
  Res := Format(Fmt, Args, Settings);
end;

procedure UnicodeFmtStr(var Res: UnicodeString; const Fmt: UnicodeString; const Args: array of const);
begin
  UnicodeFmtStr(Res, Fmt, Args, DefaultFormatSettings);
end;

procedure UnicodeFmtStr(var Res: UnicodeString; const Fmt: UnicodeString; const Args: array of const;
  const Settings: TFormatSettings);
begin
  Res := UnicodeFormat(Fmt, Args, Settings);
end;

procedure WideFmtStr(var Res: WideString; const Fmt: WideString; const Args: array of const);
begin
  WideFmtStr(Res, Fmt, Args, DefaultFormatSettings);
end;

procedure WideFmtStr(var Res: WideString; const Fmt: WideString; const Args: array of const;
  const Settings: TFormatSettings);
begin
  Res := UnicodeFormat(Fmt, Args, Settings);
end;

function StrFmt(Buffer, Fmt: PChar; const Args: array of const): PChar;
begin
  Result := StrFmt(Buffer, Fmt, Args, DefaultFormatSettings);
end;

function StrFmt(Buffer, Fmt: PChar; const Args: array of const; const Settings: TFormatSettings): PChar;
begin
  Result := StrPCopy(Buffer, Format(StrPas(Fmt), Args, Settings));
end;

function StrLFmt(Buffer: PChar; MaxLen: Cardinal; Fmt: PChar; const Args: array of const): PChar;
begin
  Result := StrLFmt(Buffer, MaxLen, Fmt, Args, DefaultFormatSettings);
end;

function StrLFmt(Buffer: PChar; MaxLen: Cardinal; Fmt: PChar; const Args: array of const;
  const Settings: TFormatSettings): PChar;
begin
  Result := StrPLCopy(Buffer, Format(StrPas(Fmt), Args, Settings), MaxLen);
end;

function FormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal; const Args: array of const): Cardinal;
begin
  Result := FormatBuf(Buffer, BufLen, Fmt, FmtLen, Args, DefaultFormatSettings);
end;

function FormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal; const Args: array of const;
  const Settings: TFormatSettings): Cardinal;
var
  S: string;
begin
  SetString(S, PChar(@Fmt), FmtLen);
  S := Format(S, Args, Settings);
  Result := Smaller(Length(S), BufLen);
  Move(PChar(S)^, Buffer, Result);
end;

function UnicodeFormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal;
  const Args: array of const): Cardinal;
begin
  Result := UnicodeFormatBuf(Buffer, BufLen, Fmt, FmtLen, Args, DefaultFormatSettings);
end;

function UnicodeFormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal; const Args: array of const;
  const Settings: TFormatSettings): Cardinal;
var
  S: UnicodeString;
begin
  SetString(S, PWideChar(@Fmt), FmtLen);
  S := UnicodeFormat(S, Args, Settings);
  Result := Smaller(Length(S), BufLen);
  Move(PWideChar(S)^, Buffer, Result * SizeOf(WideChar));
end;

function WideFormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal;
  const Args: array of const): Cardinal;
begin
  Result := WideFormatBuf(Buffer, BufLen, Fmt, FmtLen, Args, DefaultFormatSettings);
end;

function WideFormatBuf(var Buffer; BufLen: Cardinal; const Fmt; FmtLen: Cardinal; const Args: array of const;
  const Settings: TFormatSettings): Cardinal;
begin
  Result := UnicodeFormatBuf(Buffer, BufLen, Fmt, FmtLen, Args, Settings);
end;

// Skips spaces, then takes the characters that are in Allowed.
function TakeRun(var P: PChar; const Allowed: TSysCharSet): string;
var
  First: PChar;
begin
  while P^ = ' ' do
    Inc(P);
  First := P;
  while P^ in Allowed do
    Inc(P);
  SetString(Result, First, P - First);
end;

function ScanValue(var P: PChar; Kind: Char; Target: Pointer): Boolean;
var
  Number: LongInt;
begin
  Result := P^ <> #0;
  if Result then
    case Kind of
      'd':
        begin
          Result := TryStrToInt(TakeRun(P, ['0'..'9', '+', '-']), Number);
          if Result then
            PLongInt(Target)^ := Number;
        end;
      'f': Result := TryStrToFloat(TakeRun(P, ['0'..'9', '+', '-', 'e', 'E', DecimalSeparator]), PExtended(Target)^);
      's': PString(Target)^ := TakeRun(P, [#1..#255] - [' ']);
      'c':
        begin
          PChar(Target)^ := P^;
          Inc(P);
        end;
    else
      raise EFormatError.CreateFmt(SInvalidFormat, ['%' + Kind]);
    end;
end;

function SScanf(const S: string; const Fmt: string; const Pointers: array of Pointer): Integer;
var
  P, Pattern: PChar;
begin
  Result := 0;
  P := PChar(S);
  Pattern := PChar(Fmt);
  while (Pattern^ <> #0) and (Result < Length(Pointers)) do
  begin
    if (Pattern^ = '%') and not (Pattern[1] in ['%', #0]) then
    begin
      Inc(Pattern);
      if not ScanValue(P, Pattern^, Pointers[Result]) then
        Exit;
      Inc(Result);
    end
    else if Pattern^ <> ' ' then
    begin
      TakeRun(P, []);
      if P^ <> Pattern^ then
        Exit;
      Inc(P);
      Inc(Pattern, Ord((Pattern^ = '%') and (Pattern[1] = '%')));
    end;
    Inc(Pattern);
  end;
end;
