// Floating-point and currency values to text and back.

// Writes an integer with zeros in front, up to Width digits.
procedure WritePadded(var Buffer: TTextBuffer; Value: QWord; Width: SizeInt);
var
  Digits: TDigitBuffer;
  First: SizeInt;
begin
  First := PutDecimal(Value, Digits);
  Buffer.Fill('0', Width - (SizeOf(Digits) - First));
  Buffer.AddChars(@Digits[First], SizeOf(Digits) - First);
end;

// Writes the digits with Whole of them before the point, and no sign.
procedure WriteDigits(var Buffer: TTextBuffer; const D: TDecimal; Whole, Decimals: SizeInt; Thousands, Point: Char);
var
  I: SizeInt;
begin
  if Whole <= 0 then
    Buffer.Add('0');
  for I := 0 to Whole - 1 do
  begin
    if (Thousands <> #0) and (I > 0) and ((Whole - I) mod 3 = 0) then
      Buffer.Add(Thousands);
    Buffer.Add(DigitAt(D, I));
  end;
  if Decimals > 0 then
    Buffer.Add(Point);
  for I := Whole to Whole + Decimals - 1 do
    Buffer.Add(DigitAt(D, I));
end;

procedure WriteSign(var Buffer: TTextBuffer; const D: TDecimal); inline;
begin
  if D.Negative and (D.Count > 0) then
    Buffer.Add('-');
end;

procedure WriteExponent(var Buffer: TTextBuffer; Exponent, Width: SizeInt; Plus: Boolean);
begin
  if Exponent < 0 then
    Buffer.Add('-')
  else if Plus then
    Buffer.Add('+');
  WritePadded(Buffer, Abs(Exponent), Width);
end;

function ClampPrecision(Precision, Limit: SizeInt): SizeInt;
begin
  if (Precision = -1) or (Precision > Limit) then
    Result := Limit
  else
    Result := Larger(Precision, 2);
end;

procedure WriteGeneral(var Buffer: TTextBuffer; var D: TDecimal; Precision: SizeInt; Point: Char);
begin
  if D.Natural = CurrencyDigits then
    Precision := ClampPrecision(Precision, CurrencyDigits)
  else
    Precision := ClampPrecision(Precision, Smaller(D.Natural, DoubleDigits));
  RoundAsWritten(D, Precision);
  WriteSign(Buffer, D);
  if (D.Point <= Precision) and (D.Point > -5) then
    WriteDigits(Buffer, D, D.Point, D.Count - D.Point, #0, Point)
  else
  begin
    WriteDigits(Buffer, D, 1, D.Count - 1, #0, Point);
    Buffer.Add('E');
    WriteExponent(Buffer, D.Point - 1, 1, False);
  end;
end;

procedure WriteScientific(var Buffer: TTextBuffer; var D: TDecimal; Precision, Width: SizeInt; Point: Char);
var
  Exponent: SizeInt;
begin
  Precision := ClampPrecision(Precision, Smaller(D.Natural, DoubleDigits));
  RoundAsWritten(D, Precision);
  WriteSign(Buffer, D);
  WriteDigits(Buffer, D, 1, Precision - 1, #0, Point);
  Exponent := D.Point - Ord(D.Count > 0);
  if (Exponent <> 0) or (Width > 0) then
  begin
    Buffer.Add('E');
    WriteExponent(Buffer, Exponent, Smaller(Width, 4), True);
  end;
end;

// The layout of a plain number or an amount: n is the number and $ the currency sign.
function FixedLayout(Format: TFloatFormat; Negative: Boolean; const Settings: TFormatSettings): PChar;
const
  Positives: array[0..3] of PChar = ('$n', 'n$', '$ n', 'n $');
  Negatives: array[0..15] of PChar = ('($n)', '-$n', '$-n', '$n-', '(n$)', '-n$', 'n-$', 'n$-', '-n $', '-$ n',
    'n $-', '$ n-', '$ -n', 'n- $', '($ n)', '(n $)');
  Plain: PChar = '-n';
begin
  Result := Plain + Ord(not Negative);
  if Format <> ffCurrency then
    Exit;
  if Negative and (Settings.NegCurrFormat <= High(Negatives)) then
    Result := Negatives[Settings.NegCurrFormat]
  else if not Negative and (Settings.CurrencyFormat <= High(Positives)) then
    Result := Positives[Settings.CurrencyFormat];
end;

procedure WriteFixed(var Buffer: TTextBuffer; var D: TDecimal; Format: TFloatFormat; Decimals: SizeInt;
  const Settings: TFormatSettings);
var
  Layout: PChar;
  Thousands: Char;
begin
  if (Decimals = -1) and (Format = ffCurrency) then
    Decimals := Settings.CurrencyDecimals
  else if Decimals < 0 then
    Decimals := 2;
  Decimals := Smaller(Decimals, 18);
  if D.Point + Decimals + Ord(Decimals > 0) + Ord(D.Negative) > 255 then
  begin
    WriteScientific(Buffer, D, 2, 3 + Ord(D.Natural = ExtendedDigits), Settings.DecimalSeparator);
    Exit;
  end;
  RoundAsWritten(D, D.Point + Decimals);
  Thousands := #0;
  if Format <> ffFixed then
    Thousands := Settings.ThousandSeparator;
  Layout := FixedLayout(Format, D.Negative and (D.Count > 0), Settings);
  repeat
    case Layout^ of
      'n': WriteDigits(Buffer, D, D.Point, Decimals, Thousands, Settings.DecimalSeparator);
      '$': Buffer.AddText(Settings.CurrencyString);
    else
      Buffer.Add(Layout^);
    end;
    Inc(Layout);
  until Layout^ = #0;
end;

procedure WriteFloat(var Buffer: TTextBuffer; var D: TDecimal; Format: TFloatFormat; Precision, Digits: SizeInt;
  const Settings: TFormatSettings);
begin
  if D.Kind = dkNan then
    Buffer.AddText('Nan')
  else if D.Kind = dkInfinite then
  begin
    Buffer.Add(Chr(Ord('+') + 2 * Ord(D.Negative)));
    Buffer.AddText('Inf');
  end
  else if Format = ffGeneral then
    WriteGeneral(Buffer, D, Precision, Settings.DecimalSeparator)
  else if Format = ffExponent then
    WriteScientific(Buffer, D, Precision, Digits, Settings.DecimalSeparator)
  else
    WriteFixed(Buffer, D, Format, Digits, Settings);
end;

function FloatText(const Value; Kind: TFloatValue; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
var
  Buffer: TTextBuffer;
  D: TDecimal;
begin
  if (Kind = fvExtended) and (SizeOf(Extended) > SizeOf(Double)) then
    AllDigitsOfExtended(D, Extended(Value))
  else
    DecimalOfValue(D, Value, Kind);
  Buffer.Start;
  WriteFloat(Buffer, D, Format, Precision, Digits, Settings);
  Result := Buffer.Finish;
end;

function FloatToStrF(Value: Extended; Format: TFloatFormat; Precision, Digits: Integer): string;
begin
  Result := FloatToStrF(Value, Format, Precision, Digits, DefaultFormatSettings);
end;

function FloatToStrF(Value: Extended; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvExtended, Format, Precision, Digits, Settings);
end;

function FloatToStrF(Value: Double; Format: TFloatFormat; Precision, Digits: Integer): string;
begin
  Result := FloatToStrF(Value, Format, Precision, Digits, DefaultFormatSettings);
end;

function FloatToStrF(Value: Double; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvDouble, Format, Precision, Digits, Settings);
end;

function FloatToStrF(Value: Single; Format: TFloatFormat; Precision, Digits: Integer): string;
begin
  Result := FloatToStrF(Value, Format, Precision, Digits, DefaultFormatSettings);
end;

function FloatToStrF(Value: Single; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvSingle, Format, Precision, Digits, Settings);
end;

function FloatToStrF(Value: Currency; Format: TFloatFormat; Precision, Digits: Integer): string;
begin
  Result := FloatToStrF(Value, Format, Precision, Digits, DefaultFormatSettings);
end;

function FloatToStrF(Value: Currency; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvCurrency, Format, Precision, Digits, Settings);
end;

function FloatToStrF(Value: Comp; Format: TFloatFormat; Precision, Digits: Integer): string;
begin
  Result := FloatToStrF(Value, Format, Precision, Digits, DefaultFormatSettings);
end;

function FloatToStrF(Value: Comp; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvComp, Format, Precision, Digits, Settings);
end;

function FloatToStrF(Value: Int64; Format: TFloatFormat; Precision, Digits: Integer): string;
begin
  Result := FloatToStrF(Value, Format, Precision, Digits, DefaultFormatSettings);
end;

function FloatToStrF(Value: Int64; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvComp, Format, Precision, Digits, Settings);
end;

function FloatToStr(Value: Extended): string;
begin
  Result := FloatToStr(Value, DefaultFormatSettings);
end;

function FloatToStr(Value: Extended; const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvExtended, ffGeneral, 15, 0, Settings);
end;

function FloatToStr(Value: Double): string;
begin
  Result := FloatToStr(Value, DefaultFormatSettings);
end;

function FloatToStr(Value: Double; const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvDouble, ffGeneral, 15, 0, Settings);
end;

function FloatToStr(Value: Single): string;
begin
  Result := FloatToStr(Value, DefaultFormatSettings);
end;

function FloatToStr(Value: Single; const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvSingle, ffGeneral, 15, 0, Settings);
end;

function FloatToStr(Value: Currency): string;
begin
  Result := FloatToStr(Value, DefaultFormatSettings);
end;

function FloatToStr(Value: Currency; const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvCurrency, ffGeneral, 15, 0, Settings);
end;

function FloatToStr(Value: Comp): string;
begin
  Result := FloatToStr(Value, DefaultFormatSettings);
end;

function FloatToStr(Value: Comp; const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvComp, ffGeneral, 15, 0, Settings);
end;

function FloatToStr(Value: Int64): string;
begin
  Result := FloatToStr(Value, DefaultFormatSettings);
end;

function FloatToStr(Value: Int64; const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvComp, ffGeneral, 15, 0, Settings);
end;

function CurrToStr(Value: Currency): string;
begin
  Result := CurrToStr(Value, DefaultFormatSettings);
end;

function CurrToStr(Value: Currency; const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvCurrency, ffGeneral, -1, 0, Settings);
end;

function CurrToStrF(Value: Currency; Format: TFloatFormat; Digits: Integer): string;
begin
  Result := CurrToStrF(Value, Format, Digits, DefaultFormatSettings);
end;

function CurrToStrF(Value: Currency; Format: TFloatFormat; Digits: Integer; const Settings: TFormatSettings): string;
begin
  Result := FloatText(Value, fvCurrency, Format, CurrencyDigits, Digits, Settings);
end;

function FloatToText(Buffer: PChar; Value: Extended; Format: TFloatFormat; Precision, Digits: Integer): LongInt;
begin
  Result := FloatToText(Buffer, Value, Format, Precision, Digits, DefaultFormatSettings);
end;

function FloatToText(Buffer: PChar; Value: Extended; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): LongInt;
begin
  Result := StrLen(StrPCopy(Buffer, FloatToStrF(Value, Format, Precision, Digits, Settings)));
end;

procedure FloatToDecimal(out Result: TFloatRec; const Value; ValueType: TFloatValue; Precision, Decimals: Integer);
var
  D: TDecimal;
begin
  DecimalOfValue(D, Value, ValueType);
  RoundHalfUp(D, Smaller(Smaller(Precision, High(Result.Digits)), D.Point + Decimals));
  FillChar(Result, SizeOf(Result), 0);
  Result.Negative := D.Negative;
  case D.Kind of
    dkFinite: Result.Exponent := D.Point;
    dkInfinite: Result.Exponent := 32767;
    dkNan: Result.Exponent := -32768;
  end;
  Move(D.Digits, Result.Digits, D.Count);
end;

procedure FloatToDecimal(out Result: TFloatRec; Value: Extended; Precision, Decimals: Integer);
begin
  FloatToDecimal(Result, Value, fvExtended, Precision, Decimals);
end;

procedure FloatToDecimal(out Result: TFloatRec; Value: Double; Precision, Decimals: Integer);
begin
  FloatToDecimal(Result, Value, fvDouble, Precision, Decimals);
end;

// Puts a number in the form that Val reads; False if it has a separator that it should not.
function PlainNumber(const S: string; const Settings: TFormatSettings; out Plain: string): Boolean;
var
  I: SizeInt;
begin
  Plain := Trim(S);
  for I := 1 to Length(Plain) do
    if Plain[I] = Settings.DecimalSeparator then
    begin
      if Plain[I] <> '.' then
        Plain[I] := '.';
    end
    else if (Plain[I] = Settings.ThousandSeparator) or (Plain[I] = '.') then
      Exit(False);
  Result := Plain <> '';
end;

// Whether digits have been read as an infinity.
function HasOverflowed(IsInfinite: Boolean; const Source: string): Boolean;
begin
  Result := IsInfinite and (Source[Length(Source)] in ['0'..'9', '.']);
end;

function TryStrToFloat(const S: string; out Value: Double): Boolean;
begin
  Result := TryStrToFloat(S, Value, DefaultFormatSettings);
end;

function TryStrToFloat(const S: string; out Value: Double; const Settings: TFormatSettings): Boolean;
var
  Plain: string;
  Code: Integer;
begin
  if not PlainNumber(S, Settings, Plain) then
    Exit(False);
  Val(Plain, Value, Code);
  Result := (Code = 0) and not HasOverflowed(Value.IsInfinity, Plain);
end;

function TryStrToFloat(const S: string; out Value: Extended): Boolean;
begin
  Result := TryStrToFloat(S, Value, DefaultFormatSettings);
end;

function TryStrToFloat(const S: string; out Value: Extended; const Settings: TFormatSettings): Boolean;
var
  Plain: string;
  Code: Integer;
  Number: Extended;
begin
  if not PlainNumber(S, Settings, Plain) then
    Exit(False);
  Val(Plain, Number, Code);
  Result := (Code = 0) {$ifndef FPC_HAS_TYPE_EXTENDED} and not HasOverflowed(Number.IsInfinity, Plain) {$endif};
  if Result then
    Value := Number;
end;

function TryStrToFloat(const S: string; out Value: Single): Boolean;
begin
  Result := TryStrToFloat(S, Value, DefaultFormatSettings);
end;

function TryStrToFloat(const S: string; out Value: Single; const Settings: TFormatSettings): Boolean;
const
  FirstTooLarge = 3.4028235677973366e38;
var
  Number: Double;
begin
  Result := TryStrToFloat(S, Number, Settings) and
    (Number.IsNan or Number.IsInfinity or (Abs(Number) < FirstTooLarge));
  if Result then
    Value := Number;
end;

function StrToFloat(const S: string): Extended;
begin
  Result := StrToFloat(S, DefaultFormatSettings);
end;

function StrToFloat(const S: string; const Settings: TFormatSettings): Extended;
begin
  if not TryStrToFloat(S, Result, Settings) then
    ConvertError(SInvalidFloat, S);
end;

function StrToFloatDef(const S: string; const Default: Extended): Extended;
begin
  Result := StrToFloatDef(S, Default, DefaultFormatSettings);
end;

function StrToFloatDef(const S: string; const Default: Extended; const Settings: TFormatSettings): Extended;
begin
  if not TryStrToFloat(S, Result, Settings) then
    Result := Default;
end;

function TryStrToCurr(const S: string; out Value: Currency): Boolean;
begin
  Result := TryStrToCurr(S, Value, DefaultFormatSettings);
end;

function TryStrToCurr(const S: string; out Value: Currency; const Settings: TFormatSettings): Boolean;
var
  Plain: string;
  Code: Integer;
  Rough: Double;
begin
  if not TryStrToFloat(S, Rough, Settings) or Rough.IsNan or (Abs(Rough) > 922337203685477.7) then
    Exit(False);
  PlainNumber(S, Settings, Plain);
  Val(Plain, Value, Code);
  Result := Code = 0;
end;

function StrToCurr(const S: string): Currency;
begin
  Result := StrToCurr(S, DefaultFormatSettings);
end;

function StrToCurr(const S: string; const Settings: TFormatSettings): Currency;
begin
  if not TryStrToCurr(S, Result, Settings) then
    ConvertError(SInvalidFloat, S);
end;

function StrToCurrDef(const S: string; Default: Currency): Currency;
begin
  Result := StrToCurrDef(S, Default, DefaultFormatSettings);
end;

function StrToCurrDef(const S: string; Default: Currency; const Settings: TFormatSettings): Currency;
begin
  if not TryStrToCurr(S, Result, Settings) then
    Result := Default;
end;

function TextToFloat(Buffer: PChar; out Value: Extended): Boolean;
begin
  Result := TextToFloat(Buffer, Value, DefaultFormatSettings);
end;

function TextToFloat(Buffer: PChar; out Value: Extended; const Settings: TFormatSettings): Boolean;
begin
  Result := TryStrToFloat(StrPas(Buffer), Value, Settings);
end;

function TextToFloat(Buffer: PChar; out Value; ValueType: TFloatValue): Boolean;
begin
  Result := TextToFloat(Buffer, Value, ValueType, DefaultFormatSettings);
end;

function TextToFloat(Buffer: PChar; out Value; ValueType: TFloatValue; const Settings: TFormatSettings): Boolean;
var
  Number: Extended;
begin
  case ValueType of
    fvExtended: Result := TryStrToFloat(StrPas(Buffer), Extended(Value), Settings);
    fvSingle: Result := TryStrToFloat(StrPas(Buffer), Single(Value), Settings);
    fvCurrency: Result := TryStrToCurr(StrPas(Buffer), Currency(Value), Settings);
    fvComp:
      begin
        Result := TryStrToFloat(StrPas(Buffer), Number, Settings) and not Number.IsNan and (Abs(Number) < 9223372036854775807.5);
        if Result then
          Int64(Value) := Round(Number);
      end;
  else
    Result := TryStrToFloat(StrPas(Buffer), Double(Value), Settings);
  end;
end;

function TryFloatToCurr(const Value: Extended; var AResult: Currency): Boolean;
begin
  Result := Abs(Value) < 922337203685477.58075;
  if Result then
    AResult := Value;
end;

function FloatToCurr(const Value: Extended): Currency;
begin
  Result := 0;
  if not TryFloatToCurr(Value, Result) then
    ConvertError(SInvalidCurrency, FloatToStr(Value));
end;
