// The helper THelper of the real type TValue, stored like TStored and as large as TBits.

{$ifdef Float80Helper}
function THelper.GetSign: Boolean;
begin
  Result := TExtended80Rec(Self).Sign;
end;

function THelper.GetExp: QWord;
begin
  Result := TExtended80Rec(Self).Exp;
end;

function THelper.GetFrac: QWord;
begin
  Result := TExtended80Rec(Self).Frac;
end;

procedure THelper.Assemble(Negative: Boolean; BiasedExponent, FractionPart: QWord);
begin
  TExtended80Rec(Self).Frac := FractionPart;
  TExtended80Rec(Self)._Exp := Ord(Negative) shl 15 or BiasedExponent and TopExponent;
end;
{$else}
function THelper.Bits: QWord;
var
  Narrowed: TStored;
begin
  Narrowed := Self;
  Result := TBits(Pointer(@Narrowed)^);
end;

function THelper.GetSign: Boolean;
begin
  Result := Bits shr SignShift <> 0;
end;

function THelper.GetExp: QWord;
begin
  Result := (Bits shr FractionBits) and TopExponent;
end;

function THelper.GetFrac: QWord;
begin
  Result := Bits and FractionMask;
end;

procedure THelper.Assemble(Negative: Boolean; BiasedExponent, FractionPart: QWord);
var
  Narrowed: TStored;
begin
  TBits(Pointer(@Narrowed)^) := QWord(Ord(Negative)) shl SignShift or
    (BiasedExponent and TopExponent) shl FractionBits or FractionPart and FractionMask;
  Self := Narrowed;
end;
{$endif}

function THelper.GetByte(Index: Cardinal): Byte;
begin
  CheckSpan(Index, 1, SizeOf(TValue));
  Result := PByte(@Self)[Index];
end;

procedure THelper.SetByte(Index: Cardinal; Value: Byte);
begin
  CheckSpan(Index, 1, SizeOf(TValue));
  PByte(@Self)[Index] := Value;
end;

function THelper.GetWord(Index: Cardinal): Word;
begin
  CheckSpan(Index, 1, SizeOf(TValue) div 2);
  Result := PWord(@Self)[Index];
end;

procedure THelper.SetWord(Index: Cardinal; Value: Word);
begin
  CheckSpan(Index, 1, SizeOf(TValue) div 2);
  PWord(@Self)[Index] := Value;
end;

procedure THelper.SetSign(Value: Boolean);
begin
  Assemble(Value, GetExp, GetFrac);
end;

procedure THelper.SetExp(Value: QWord);
begin
  Assemble(GetSign, Value, GetFrac);
end;

procedure THelper.SetFrac(Value: QWord);
begin
  Assemble(GetSign, GetExp, Value);
end;

function THelper.IsNan: Boolean;
begin
  Result := (GetExp = TopExponent) and (GetFrac and FractionMask <> 0);
end;

class function THelper.IsNan(const Value: TValue): Boolean;
begin
  Result := Value.IsNan;
end;

function THelper.IsInfinity: Boolean;
begin
  Result := (GetExp = TopExponent) and (GetFrac and FractionMask = 0);
end;

class function THelper.IsInfinity(const Value: TValue): Boolean;
begin
  Result := Value.IsInfinity;
end;

function THelper.IsNegativeInfinity: Boolean;
begin
  Result := IsInfinity and GetSign;
end;

class function THelper.IsNegativeInfinity(const Value: TValue): Boolean;
begin
  Result := Value.IsNegativeInfinity;
end;

function THelper.IsPositiveInfinity: Boolean;
begin
  Result := IsInfinity and not GetSign;
end;

class function THelper.IsPositiveInfinity(const Value: TValue): Boolean;
begin
  Result := Value.IsPositiveInfinity;
end;

class function THelper.Size: Integer;
begin
  Result := SizeOf(TValue);
end;

class function THelper.Parse(const S: string): TValue;
begin
  Result := Parse(S, DefaultFormatSettings);
end;

class function THelper.Parse(const S: string; const Settings: TFormatSettings): TValue;
begin
  Result := StrToFloat(S, Settings);
end;

class function THelper.TryParse(const S: string; out Value: TValue): Boolean;
begin
  Result := TryParse(S, Value, DefaultFormatSettings);
end;

class function THelper.TryParse(const S: string; out Value: TValue; const Settings: TFormatSettings): Boolean;
begin
  Result := TryStrToFloat(S, Value, Settings);
end;

class function THelper.ToString(const Value: TValue): string;
begin
  Result := ToString(Value, DefaultFormatSettings);
end;

class function THelper.ToString(const Value: TValue; const Settings: TFormatSettings): string;
begin
  Result := FloatToStr(Value, Settings);
end;

function THelper.ToString: string;
begin
  Result := FloatToStr(Self);
end;

function THelper.ToString(const Settings: TFormatSettings): string;
begin
  Result := FloatToStr(Self, Settings);
end;

class function THelper.ToString(const Value: TValue; Format: TFloatFormat; Precision, Digits: Integer): string;
begin
  Result := ToString(Value, Format, Precision, Digits, DefaultFormatSettings);
end;

class function THelper.ToString(const Value: TValue; Format: TFloatFormat; Precision, Digits: Integer;
  const Settings: TFormatSettings): string;
begin
  Result := FloatToStrF(Value, Format, Precision, Digits, Settings);
end;

function THelper.ToString(Format: TFloatFormat; Precision, Digits: Integer): string;
begin
  Result := ToString(Format, Precision, Digits, DefaultFormatSettings);
end;

function THelper.ToString(Format: TFloatFormat; Precision, Digits: Integer; const Settings: TFormatSettings): string;
begin
  Result := FloatToStrF(Self, Format, Precision, Digits, Settings);
end;

procedure THelper.BuildUp(Negative: Boolean; AMantissa: QWord; AExponent: Integer);
begin
  Assemble(Negative, QWord(AExponent + TopExponent div 2), AMantissa);
end;

function THelper.Exponent: Integer;
begin
  if (GetExp = TopExponent) or (SpecialType in [fsZero, fsNZero]) then
    Result := 0
  else
    Result := Larger(GetExp, 1) - TopExponent div 2;
end;

function THelper.Fraction: Extended;
begin
  Result := System.Frac(Self);
end;

function THelper.Mantissa: QWord;
begin
  Result := GetFrac or QWord(Ord((GetExp > 0) and (GetExp < TopExponent))) shl FractionBits;
end;

function THelper.SpecialType: TFloatSpecial;
begin
  if IsNan then
    Exit(fsNaN);
  if IsInfinity then
    Result := fsInf
  else if GetExp > 0 then
    Result := fsPositive
  else if GetFrac > 0 then
    Result := fsDenormal
  else
    Result := fsZero;
  // Each negative kind follows its positive one.
  Inc(Result, Ord(GetSign));
end;
