// The parts of a decimal, and conversions to and from other types.

function BCDPrecision(const BCD: TBCD): Word;
begin
  Result := BCD.Precision;
end;

function BCDScale(const BCD: TBCD): Word;
begin
  Result := BCD.SignSpecialPlaces and MaxScale;
end;

function IsBCDNegative(const BCD: TBCD): Boolean;
begin
  Result := BCD.SignSpecialPlaces and SignBit <> 0;
end;

function NormalizeBCD(const InBCD: TBCD; var OutBCD: TBCD; const Precision, Places: Integer): Boolean;
begin
  if not InRange(Precision, 0, MaxFmtBCDFractionSize) or (Places < 0) then
    raise ERangeError.Create(SRangeError);
  Result := BCDScale(InBCD) <= Places;
  if Result then
    OutBCD := InBCD
  else
    OutBCD := Fitted(Rescaled(NumberOf(InBCD), Places, False));
end;

function TryStrToBCD(const Value: FmtBCDStringType; var BCD: TBCD): Boolean;
begin
  Result := TryStrToBCD(Value, BCD, DefaultFormatSettings);
end;

function TryStrToBCD(const Value: FmtBCDStringType; var BCD: TBCD; const Format: TFormatSettings): Boolean;
var
  N: TNumber;
  Rest: string;
  I, Exponent: Integer;
begin
  Rest := UpperCase(Trim(Value)).Replace(Format.ThousandSeparator, '');
  Exponent := 0;
  I := Pos('E', Rest);
  if I > 0 then
  begin
    if not TryStrToInt(Copy(Rest, I + 1, MaxInt), Exponent) or not InRange(Exponent, -999, 999) then
      Exit(False);
    SetLength(Rest, I - 1);
  end;
  N.Negative := Rest.StartsWith('-');
  if N.Negative or Rest.StartsWith('+') then
    Delete(Rest, 1, 1);
  I := Pos(Format.DecimalSeparator, Rest);
  Delete(Rest, I, 1);
  N.Scale := IfThen(I > 0, Length(Rest) + 1 - I, 0) - Exponent;
  N.Digits := Stripped(Rest);
  for I := 1 to Length(Rest) do
    if not (Rest[I] in ['0'..'9']) then
      Exit(False);
  Result := TryFit(N, BCD);
end;

function StrToBCD(const Value: FmtBCDStringType): TBCD;
begin
  Result := StrToBCD(Value, DefaultFormatSettings);
end;

function StrToBCD(const Value: FmtBCDStringType; const Format: TFormatSettings): TBCD;
begin
  Result := Default(TBCD);
  if not TryStrToBCD(Value, Result, Format) then
    raise EBCDOverflowException.Create('in StrToBCD');
end;

function PlainSettings: TFormatSettings;
begin
  Result := DefaultFormatSettings;
  Result.DecimalSeparator := '.';
  Result.ThousandSeparator := ',';
end;

function DoubleToBCD(const Value: Extended): TBCD;
begin
  Result := StrToBCD(FloatToStrF(Value, ffGeneral, 17, 0, PlainSettings), PlainSettings);
end;

procedure DoubleToBCD(const Value: Extended; var BCD: TBCD);
begin
  BCD := DoubleToBCD(Value);
end;

function IntegerToBCD(const Value: Int64): TBCD;
begin
  Result := Stored(ScaledNumber(Value, 0));
  Result.Precision := Max(Result.Precision, 1);
end;

function CurrToBCD(const Curr: Currency): TBCD;
begin
  Result := Stored(ScaledNumber(PInt64(@Curr)^, MaxBCDScale));
end;

function CurrToBCD(const Curr: Currency; var BCD: TBCD; Precision: Integer; Decimals: Integer): Boolean;
begin
  Result := NormalizeBCD(CurrToBCD(Curr), BCD, Precision, Decimals);
end;

function FixedText(const N: TNumber; Thousands, Point: Char): string;
var
  Whole: Integer;
begin
  Result := N.Digits.PadLeft(N.Scale + 1, '0');
  Whole := Length(Result) - N.Scale;
  if N.Scale > 0 then
    Insert(Point, Result, Whole + 1);
  while (Thousands <> #0) and (Whole > 3) do
  begin
    Dec(Whole, 3);
    Insert(Thousands, Result, Whole + 1);
  end;
  if N.Negative and (N.Digits <> '') then
    Result := '-' + Result;
end;

function BCDToStr(const BCD: TBCD): FmtBCDStringType;
begin
  Result := BCDToStr(BCD, DefaultFormatSettings);
end;

function BCDToStr(const BCD: TBCD; const Format: TFormatSettings): FmtBCDStringType;
begin
  Result := FixedText(NumberOf(BCD), #0, Format.DecimalSeparator);
end;

function BCDToDouble(const BCD: TBCD): Extended;
begin
  Result := StrToFloat(BCDToStr(BCD, PlainSettings), PlainSettings);
end;

function BCDToInteger(const BCD: TBCD; Truncate: Boolean): Int64;
begin
  if not TryStrToInt64(UnscaledText(Rescaled(NumberOf(BCD), 0, not Truncate)), Result) then
    raise EIntOverflow.Create(SIntOverflow);
end;

function BCDToCurr(const BCD: TBCD; var Curr: Currency): Boolean;
var
  Units: Int64;
begin
  Result := TryStrToInt64(UnscaledText(Rescaled(NumberOf(BCD), MaxBCDScale)), Units);
  if Result then
    PInt64(@Curr)^ := Units;
end;

function ScientificText(N: TNumber; Precision, Width: Integer): string;
var
  Exponent: Integer;
begin
  N := Rescaled(N, Precision - WholeDigits(N));
  Exponent := IfThen(N.Digits = '', 0, WholeDigits(N) - 1);
  N.Digits := Copy(N.Digits, 1, Precision);
  N.Scale := Precision - 1;
  Result := FixedText(N, #0, DefaultFormatSettings.DecimalSeparator) + 'E' + '+-'[1 + Ord(Exponent < 0)] +
    IntToStr(Abs(Exponent)).PadLeft(Width, '0');
end;

function BCDToStrF(const BCD: TBCD; Format: TFloatFormat; const Precision, Digits: Integer): FmtBCDStringType;
var
  N: TNumber;
  Layout: string;
begin
  N := Rescaled(NumberOf(BCD), EnsureRange(Digits, 0, MaxScale));
  with DefaultFormatSettings do
    case Format of
      ffGeneral: Result := BCDToStr(BCD);
      ffExponent: Result := ScientificText(NumberOf(BCD), EnsureRange(Precision, 1, MaxFmtBCDFractionSize), Digits);
      ffFixed: Result := FixedText(N, #0, DecimalSeparator);
      ffNumber: Result := FixedText(N, ThousandSeparator, DecimalSeparator);
      ffCurrency:
        begin
          // An amount of 1 shows where the settings put the sign and the symbol.
          Layout := CurrToStrF(IfThen(N.Negative and (N.Digits <> ''), -1, 1), ffCurrency, 0);
          N.Negative := False;
          Result := Layout.Replace('1', FixedText(N, ThousandSeparator, DecimalSeparator), []);
        end;
    end;
end;

function FormatBCD(const Format: string; BCD: TBCD): FmtBCDStringType;
var
  N: TNumber;
begin
  N := NumberOf(BCD);
  if Format = '' then
    Result := BCDToStr(BCD)
  else
    Result := kp_FormatDigits(Format, N.Negative, N.Digits, WholeDigits(N));
end;

function IntegerWithin(const BCD: TBCD; Lowest, Highest: Int64): Int64;
begin
  Result := BCDToInteger(BCD);
  if not InRange(Result, Lowest, Highest) then
    raise ERangeError.Create(SRangeError);
end;

operator := (const Value: Byte): TBCD;
begin
  Result := IntegerToBCD(Value);
end;

operator := (const BCD: TBCD): Byte;
begin
  Result := IntegerWithin(BCD, Low(Result), High(Result));
end;

operator := (const Value: Word): TBCD;
begin
  Result := IntegerToBCD(Value);
end;

operator := (const BCD: TBCD): Word;
begin
  Result := IntegerWithin(BCD, Low(Result), High(Result));
end;

operator := (const Value: LongWord): TBCD;
begin
  Result := IntegerToBCD(Value);
end;

operator := (const BCD: TBCD): LongWord;
begin
  Result := IntegerWithin(BCD, Low(Result), High(Result));
end;

operator := (const Value: ShortInt): TBCD;
begin
  Result := IntegerToBCD(Value);
end;

operator := (const BCD: TBCD): ShortInt;
begin
  Result := IntegerWithin(BCD, Low(Result), High(Result));
end;

operator := (const Value: SmallInt): TBCD;
begin
  Result := IntegerToBCD(Value);
end;

operator := (const BCD: TBCD): SmallInt;
begin
  Result := IntegerWithin(BCD, Low(Result), High(Result));
end;

operator := (const Value: LongInt): TBCD;
begin
  Result := IntegerToBCD(Value);
end;

operator := (const BCD: TBCD): LongInt;
begin
  Result := IntegerWithin(BCD, Low(Result), High(Result));
end;

operator := (const Value: Int64): TBCD;
begin
  Result := IntegerToBCD(Value);
end;

operator := (const BCD: TBCD): Int64;
begin
  Result := BCDToInteger(BCD);
end;

operator := (const Value: QWord): TBCD;
begin
  Result := StrToBCD(IntToStr(Value));
end;

operator := (const BCD: TBCD): QWord;
begin
  if not TryStrToQWord(UnscaledText(Rescaled(NumberOf(BCD), 0)), Result) then
    raise ERangeError.Create(SRangeError);
end;

operator := (const Value: Single): TBCD;
begin
  Result := StrToBCD(FloatToStrF(Value, ffGeneral, 17, 0, PlainSettings), PlainSettings);
end;

operator := (const BCD: TBCD): Single;
begin
  Result := BCDToDouble(BCD);
end;

operator := (const Value: Double): TBCD;
begin
  Result := StrToBCD(FloatToStrF(Value, ffGeneral, 17, 0, PlainSettings), PlainSettings);
end;

operator := (const BCD: TBCD): Double;
begin
  Result := BCDToDouble(BCD);
end;

operator := (const Value: Extended): TBCD;
begin
  Result := DoubleToBCD(Value);
end;

operator := (const BCD: TBCD): Extended;
begin
  Result := BCDToDouble(BCD);
end;

operator := (const Value: Currency): TBCD;
begin
  Result := CurrToBCD(Value);
end;

operator := (const BCD: TBCD): Currency;
begin
  Result := 0;
  if not BCDToCurr(BCD, Result) then
    raise ERangeError.Create(SRangeError);
end;

operator := (const Value: FmtBCDStringType): TBCD;
begin
  Result := StrToBCD(Value);
end;

operator := (const BCD: TBCD): FmtBCDStringType;
begin
  Result := BCDToStr(BCD);
end;

operator := (const Value: AnsiString): TBCD;
begin
  Result := StrToBCD(Value);
end;

operator := (const BCD: TBCD): AnsiString;
begin
  Result := BCDToStr(BCD);
end;
