// The decimal digits of a binary number, computed exactly, and their rounding.

const
  // How many digits each kind of number is taken to have.
  SingleDigits = 10;
  DoubleDigits = 17;
  CurrencyDigits = 19;
  ExtendedDigits = 21;

type
  TDecimalKind = (dkFinite, dkInfinite, dkNan);

  // The value 0.Digits times ten to the power of Point. Zero has no digits, and no other value ends in a 0.
  TDecimal = record
    Kind: TDecimalKind;
    Negative: Boolean;
    Count, Point, Natural: SizeInt;
    // Natural, or fewer if those are exact.
    Known: SizeInt;
    Digits: array[0..63] of Char;
  end;

  // A whole number of up to 1152 bits, lowest part first.
  TLimbs = array[0..35] of LongWord;

function DigitAt(const D: TDecimal; Index: SizeInt): Char; inline;
begin
  if (Index >= 0) and (Index < D.Count) then
    Result := D.Digits[Index]
  else
    Result := '0';
end;

// Keeps the first Keep digits, and with Up adds one to the last of them.
procedure CutDigits(var D: TDecimal; Keep: SizeInt; Up: Boolean);
begin
  if Up then
  begin
    while (Keep > 0) and (D.Digits[Keep - 1] = '9') do
      Dec(Keep);
    if Keep = 0 then
    begin
      D.Digits[0] := '0';
      Keep := 1;
      Inc(D.Point);
    end;
    Inc(D.Digits[Keep - 1]);
  end;
  while (Keep > 0) and (D.Digits[Keep - 1] = '0') do
    Dec(Keep);
  D.Count := Larger(Keep, 0);
end;

procedure RoundHalfUp(var D: TDecimal; Keep: SizeInt);
begin
  if Keep < D.Count then
    CutDigits(D, Keep, DigitAt(D, Keep) >= '5');
end;

// Rounds half up, taking a tail of 4999...98x for a half that the binary number could not hold.
procedure RoundAsWritten(var D: TDecimal; Keep: SizeInt);
var
  I: SizeInt;
begin
  if (DigitAt(D, Keep) = '4') and (Keep < D.Known - 3) and (DigitAt(D, D.Known - 2) >= '8') then
  begin
    I := Keep + 1;
    while (I < D.Known - 2) and (D.Digits[I] = '9') do
      Inc(I);
    if I = D.Known - 2 then
      D.Digits[Keep] := '5';
  end;
  RoundHalfUp(D, Keep);
end;

// Adds a group of Width digits. Zeros in front of the number only move the point.
procedure AddGroup(var D: TDecimal; Group: QWord; Width: SizeInt);
var
  Digits: TDigitBuffer;
  First, I: SizeInt;
begin
  First := SizeOf(Digits);
  if Group <> 0 then
    First := PutDecimal(Group, Digits);
  for I := SizeOf(Digits) - Width to SizeOf(Digits) - 1 do
    if (I < First) and (D.Count = 0) then
      Dec(D.Point)
    else
    begin
      if I < First then
        Digits[I] := '0';
      D.Digits[D.Count] := Digits[I];
      Inc(D.Count);
    end;
end;

// Stores Mantissa shifted left in the first Count limbs, and drops what does not fit.
procedure LoadLimbs(out Limbs: TLimbs; Count: SizeInt; Mantissa: QWord; Shift: SizeInt);
var
  I: SizeInt;
begin
  for I := 0 to Count - 1 do
    Limbs[I] := 0;
  I := Shift shr 5;
  Limbs[I] := LongWord(Mantissa shl (Shift and 31));
  Mantissa := Mantissa shr (32 - (Shift and 31));
  Limbs[I + 1] := LongWord(Mantissa);
  Limbs[I + 2] := LongWord(Mantissa shr 32);
end;

// Adds the digits of Mantissa * 2^Shift; True if some that are not zero were left out.
function AddLargeInteger(var D: TDecimal; Mantissa: QWord; Shift: SizeInt): Boolean;
var
  Limbs, Groups: TLimbs;
  Used, Count, I: SizeInt;
  Carry: QWord;
begin
  Used := Shift shr 5 + 3;
  LoadLimbs(Limbs, Used, Mantissa, Shift);
  Count := 0;
  repeat
    Carry := 0;
    for I := Used - 1 downto 0 do
    begin
      Carry := Carry shl 32 + Limbs[I];
      Limbs[I] := Carry div 1000000000;
      Carry := Carry mod 1000000000;
    end;
    Groups[Count] := Carry;
    Inc(Count);
    while (Used > 0) and (Limbs[Used - 1] = 0) do
      Dec(Used);
  until Used = 0;
  D.Point := Count * 9;
  Result := False;
  for I := Count - 1 downto 0 do
    if D.Count <= D.Natural then
      AddGroup(D, Groups[I], 9)
    else if Groups[I] <> 0 then
      Result := True;
end;

// Adds the digits of the fraction of Mantissa / 2^Bits; True if some that are not zero were left out.
function AddFraction(var D: TDecimal; Mantissa: QWord; Bits: SizeInt): Boolean;
var
  Limbs: TLimbs;
  Used, I: SizeInt;
  Carry: QWord;
begin
  Used := (Bits + 31) shr 5;
  LoadLimbs(Limbs, Used, Mantissa, Used * 32 - Bits);
  repeat
    Carry := 0;
    Result := False;
    for I := 0 to Used - 1 do
    begin
      Carry := QWord(Limbs[I]) * 1000000000 + Carry;
      Limbs[I] := LongWord(Carry);
      Result := Result or (Limbs[I] <> 0);
      Carry := Carry shr 32;
    end;
    AddGroup(D, Carry, 9);
  until not Result or (D.Count > D.Natural);
end;

procedure StartDecimal(out D: TDecimal; Negative: Boolean; Natural: SizeInt);
begin
  D.Kind := dkFinite;
  D.Negative := Negative;
  D.Natural := Natural;
  D.Known := Natural;
  D.Count := 0;
  D.Point := 0;
end;

procedure AddInteger(var D: TDecimal; Value: QWord);
var
  Digits: TDigitBuffer;
begin
  if Value = 0 then
    Exit;
  D.Count := SizeOf(Digits) - PutDecimal(Value, Digits);
  D.Point := D.Count;
  Move(Digits[SizeOf(Digits) - D.Count], D.Digits, D.Count);
end;

// Rounds to the natural number of digits, a tie to even. Inexact says that more digits follow.
procedure RoundToNatural(var D: TDecimal; Inexact: Boolean);
var
  Next: Char;
begin
  CutDigits(D, D.Count, False);
  if not Inexact then
    D.Known := Smaller(Larger(D.Count, D.Point), D.Natural);
  if D.Count <= D.Natural then
    Exit;
  Next := D.Digits[D.Natural];
  Inexact := Inexact or (D.Count > D.Natural + 1);
  CutDigits(D, D.Natural, (Next > '5') or (Next = '5') and (Inexact or Odd(Ord(D.Digits[D.Natural - 1]))));
end;

procedure DecimalOfFloat(out D: TDecimal; Value: Double; Natural: SizeInt);
var
  Bits, Mantissa: QWord;
  Shift: SizeInt;
  Inexact: Boolean;
begin
  Bits := PQWord(@Value)^;
  StartDecimal(D, Bits shr 63 <> 0, Natural);
  Mantissa := Bits and (QWord(1) shl 52 - 1);
  Shift := (Bits shr 52) and $7FF;
  if Shift = $7FF then
    D.Kind := TDecimalKind(1 + Ord(Mantissa <> 0));
  if (Shift = $7FF) or (Bits shl 1 = 0) then
    Exit;
  if Shift > 0 then
    Mantissa := Mantissa or (QWord(1) shl 52);
  Shift := Larger(Shift, 1) - 1075;
  if Shift >= 0 then
    Inexact := AddLargeInteger(D, Mantissa, Shift)
  else
  begin
    if Shift > -53 then
      AddInteger(D, Mantissa shr (-Shift));
    Inexact := AddFraction(D, Mantissa, -Shift);
  end;
  RoundToNatural(D, Inexact);
end;

{$ifdef FPC_HAS_TYPE_EXTENDED}
procedure AllDigitsOfExtended(out D: TDecimal; Value: Extended);
begin
  StartDecimal(D, TExtended80Rec(Value).Sign, ExtendedDigits);
  case TExtended80Rec(Value).SpecialType of
    fsNaN: D.Kind := dkNan;
    fsInf, fsNInf: D.Kind := dkInfinite;
    fsZero, fsNZero: ;
  else
    D.Known := kp_ExtendedDigits(Value, D.Digits, D.Point);
    CutDigits(D, D.Known, False);
  end;
end;

// Pictures and FloatToDecimal see no more digits than a Double has.
procedure DecimalOfExtended(out D: TDecimal; Value: Extended);
begin
  AllDigitsOfExtended(D, Value);
  RoundAsWritten(D, DoubleDigits);
  D.Natural := DoubleDigits;
end;
{$else}
procedure AllDigitsOfExtended(out D: TDecimal; Value: Extended);
begin
  DecimalOfFloat(D, Value, ExtendedDigits);
end;

// An Extended stands for the number of up to 15 digits that it is nearest to, if there is one.
// With 80 bits fpc shows such a number as it was written, and rounds 1.005 up.
procedure DecimalOfExtended(out D: TDecimal; Value: Double);
const
  SureDigits = 15;
var
  Whole, Tail, Mantissa: Double;
  I: SizeInt;
begin
  DecimalOfFloat(D, Value, ExtendedDigits);
  Whole := 0;
  Tail := 0;
  for I := 0 to SureDigits - 1 do
    Whole := Whole * 10 + (Ord(DigitAt(D, I)) - Ord('0'));
  for I := ExtendedDigits - 1 downto SureDigits do
    Tail := (Tail + (Ord(DigitAt(D, I)) - Ord('0'))) / 10;
  Mantissa := PQWord(@Value)^ and (QWord(1) shl 52 - 1) or (QWord(1) shl 52);
  // Both sides are in units of the last sure digit: the distance to that number, and half a step between Doubles.
  if 0.5 - Abs(Tail - 0.5) <= Whole / Mantissa / 2 then
    RoundHalfUp(D, SureDigits)
  else
    DecimalOfFloat(D, Value, DoubleDigits);
  D.Natural := DoubleDigits;
  D.Known := Smaller(D.Known, DoubleDigits);
end;
{$endif}

// The digits of Value / 10^Scale.
procedure DecimalOfScaled(out D: TDecimal; Value: Int64; Scale: SizeInt);
begin
  StartDecimal(D, Value < 0, CurrencyDigits);
  AddInteger(D, Magnitude(Value));
  if Value <> 0 then
    Dec(D.Point, Scale);
  CutDigits(D, D.Count, False);
end;

procedure DecimalOfValue(out D: TDecimal; const Value; Kind: TFloatValue);
begin
  case Kind of
    fvExtended: DecimalOfExtended(D, Extended(Value));
    fvSingle: DecimalOfFloat(D, Single(Value), SingleDigits);
    fvCurrency: DecimalOfScaled(D, Int64(Value), 4);
    fvComp: DecimalOfScaled(D, Int64(Value), 0);
  else
    DecimalOfFloat(D, Double(Value), DoubleDigits);
  end;
end;
