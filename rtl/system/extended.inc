// The x87's ten-byte format as data.

function TExtended80Rec.GetExp: QWord;
begin
  Result := _Exp and $7FFF;
end;

procedure TExtended80Rec.SetExp(E: QWord);
begin
  _Exp := WithField(_Exp, 0, 15, E);
end;

function TExtended80Rec.GetSign: Boolean;
begin
  Result := _Exp >= $8000;
end;

procedure TExtended80Rec.SetSign(S: Boolean);
begin
  _Exp := WithField(_Exp, 15, 1, Ord(S));
end;

function TExtended80Rec.Mantissa(IncludeHiddenBit: Boolean): QWord;
begin
  if IncludeHiddenBit then
    Result := Frac
  else
    Result := Frac shl 1 shr 1;
end;

function TExtended80Rec.Fraction: Extended;
begin
  Result := System.Frac(Value);
end;

function TExtended80Rec.Exponent: LongInt;
begin
  if (Exp = 0) and (Frac = 0) then
    Result := 0
  else
    Result := LongInt(Exp) - 16383;
end;

function TExtended80Rec.SpecialType: TFloatSpecial;
begin
  // The x87 refuses a number that has an exponent but lacks the leading one.
  if (Exp <> 0) and (Frac = Mantissa) then
    Result := fsInvalidOp
  else
    Result := ClassOfFloat(Sign, Exp, $7FFF, Mantissa);
end;

procedure TExtended80Rec.BuildUp(const ASign: Boolean; const AMantissa: QWord; const AExponent: LongInt);
begin
  Frac := AMantissa;
  if (AMantissa = 0) and (AExponent = 0) then
    _Exp := 0
  else
    _Exp := (AExponent + 16383) and $7FFF;
  Sign := ASign;
end;

{$ifndef FPC_HAS_TYPE_EXTENDED}
function TExtended80Rec.GetValue: Extended;
var
  Parts: TDoubleRec;
begin
  if Exp = $7FFF then
    Parts.Data := QWord($7FF) shl 52 or QWord(Ord(Frac shl 1 <> 0)) shl 51
  else
    Parts.Data := RoundedDoubleBits(Frac, Int64(Exp) - 16383 - 63);
  Parts.Sign := Sign;
  Result := Parts.Value;
end;

procedure TExtended80Rec.SetValue(AValue: Extended);
var
  Top: LongWord;
begin
  Frac := kp_DoubleToX87(AValue, Top);
  _Exp := Top;
end;

class operator TExtended80Rec.Explicit(A: Extended): TExtended80Rec;
begin
  Result.Value := A;
end;

class operator TExtended80Rec.Explicit(A: TExtended80Rec): Extended;
begin
  Result := A.Value;
end;
{$endif}
