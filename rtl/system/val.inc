// Text as values, for Val and Read. Code is zero, or the position from 1 of the character at fault.

const
  // Longer text is refused, with this position plus one as the code.
  MaxValLength = 255;
  // So many digits fit an Int64.
  WordDigits = 18;

type
  // The number (Digits as an integer) * 10^Power. Digits has no leading zeros.
  TScannedReal = record
    Negative: Boolean;
    Count, Power: SizeInt;
    Digits: array[0..MaxValLength - 1] of Byte;
  end;

function IsDigit(C: Char): Boolean; inline;
begin
  Result := Byte(Ord(C) - Ord('0')) < 10;
end;

// 16 for what is no digit.
function DigitValue(C: Char): SizeInt;
begin
  case C of
    '0'..'9': Result := Ord(C) - Ord('0');
    'A'..'F', 'a'..'f': Result := Ord(C) and 7 + 9;
  else
    Result := 16;
  end;
end;

// Moves past a sign, if there is one, and tells whether it was a minus.
function SkipSign(var P: PChar): Boolean; inline;
begin
  Result := P^ = '-';
  if P^ in ['+', '-'] then Inc(P);
end;

function SkipRadixPrefix(var P: PChar): SizeInt;
begin
  if (P[0] = '0') and (P[1] in ['x', 'X']) then Inc(P);
  case P^ of
    '$', 'x', 'X': Result := 16;
    '&': Result := 8;
    '%': Result := 2;
  else
    Exit(10);
  end;
  Inc(P);
end;

// The text must be followed by a #0, and ends at the first. Size is that of a signed destination, or else zero.
function ParseInteger(Start: PChar; Count, Size: SizeInt; out Code: SizeInt): QWord;
var
  P: PChar;
  Negative: Boolean;
  Radix, Digit, Limit: QWord;
begin
  Result := 0;
  Code := MaxValLength + 1;
  if Count > MaxValLength then Exit;
  P := Start;
  while P^ in [' ', #9] do
    Inc(P);
  Negative := SkipSign(P);
  Radix := SkipRadixPrefix(P);
  while (P[0] = '0') and (P[1] <> #0) do
    Inc(P);
  Code := P - Start + 1;
  if (P^ = #0) or (Negative and (Size = 0)) then Exit;
  Limit := High(QWord);
  if (Size > 0) and (Radix = 10) then Limit := QWord(High(Int64)) + QWord(Ord(Negative));
  repeat
    Digit := DigitValue(P^);
    if (Digit >= Radix) or ((Result shr 59 <> 0) and (Result > (Limit - Digit) div Radix)) then
    begin
      Code := P - Start + 1;
      Exit(0);
    end;
    Result := Result * Radix + Digit;
    Inc(P);
  until P^ = #0;
  Code := 0;
  if Negative then
    Result := QWord(-Int64(Result))
  else if (Radix <> 10) and (Size in [1..4]) and (Result shr (8 * Size) = 0) then
    Result := QWord(kp_Sar64(Int64(Result shl (64 - 8 * Size)), 64 - 8 * Size));
end;

function kp_ValInt(const S: RawByteString; Size: SizeInt; out Code: SizeInt): Int64;
begin
  Result := Int64(ParseInteger(kp_AnsiToPChar(Pointer(S)), Length(S), Size, Code));
end;

function kp_ValUInt(const S: RawByteString; Size: SizeInt; out Code: SizeInt): QWord;
begin
  Result := ParseInteger(kp_AnsiToPChar(Pointer(S)), Length(S), 0, Code);
end;

procedure ScanDigits(var P: PChar; var Scanned: TScannedReal; AfterPoint: Boolean);
begin
  while IsDigit(P^) do
  begin
    Scanned.Digits[Scanned.Count] := Ord(P^) - Ord('0');
    if (Scanned.Count > 0) or (P^ <> '0') then Inc(Scanned.Count);
    Dec(Scanned.Power, Ord(AfterPoint));
    Inc(P);
  end;
end;

// Returns the code. The text must be followed by a #0. Rest points past the blanks and the sign.
function ScanReal(Start: PChar; Count: SizeInt; out Scanned: TScannedReal; out Rest: PChar): SizeInt;
const
  HugeExponent = 100000;
var
  P: PChar;
  Exponent: SizeInt;
  NegativeExponent: Boolean;
begin
  Scanned.Count := 0;
  Scanned.Power := 0;
  P := Start;
  while P^ = ' ' do
    Inc(P);
  Scanned.Negative := SkipSign(P);
  Rest := P;
  if Count > MaxValLength then Exit(MaxValLength + 1);
  ScanDigits(P, Scanned, False);
  if P^ = '.' then
  begin
    Inc(P);
    ScanDigits(P, Scanned, True);
  end;
  if P^ in ['e', 'E'] then
  begin
    Inc(P);
    if P^ = #0 then Exit(P - Start + 1);
    NegativeExponent := SkipSign(P);
    Exponent := 0;
    while IsDigit(P^) do
    begin
      Exponent := Smaller(Exponent * 10 + Ord(P^) - Ord('0'), HugeExponent);
      Inc(P);
    end;
    if NegativeExponent then Dec(Scanned.Power, Exponent) else Inc(Scanned.Power, Exponent);
  end;
  if (P = Rest) or (P - Start < Count) then Result := P - Start + 1 else Result := 0;
end;

// The code of ScanReal, which also takes an infinity or a NaN: their mantissa is Special, which is otherwise zero.
function ScanAnyReal(Start: PChar; Count: SizeInt; out Scanned: TScannedReal; out Special: QWord): SizeInt;
const
  // Three lower-case letters and a #0, read as one number.
  LowerCaseBits = $202020;
  InfText = Ord('i') + Ord('n') shl 8 + Ord('f') shl 16;
  NanText = Ord('n') + Ord('a') shl 8 + Ord('n') shl 16;
var
  Rest: PChar;
begin
  Special := 0;
  Result := ScanReal(Start, Count, Scanned, Rest);
  if (Result = 0) or (Start + Count - Rest <> 3) then Exit;
  if PLongWord(Rest)^ or LowerCaseBits = InfText then Special := SignBit
  else if PLongWord(Rest)^ or LowerCaseBits = NanText then Special := SignBit or QuietBit
  else Exit;
  Scanned.Negative := Scanned.Negative or (Special <> SignBit);
  Result := 0;
end;

// The first WordDigits digits.
function FirstDigits(const Scanned: TScannedReal): Int64; inline;
var
  I: SizeInt;
begin
  Result := 0;
  for I := 0 to Smaller(Scanned.Count, WordDigits) - 1 do
    Result := Result * 10 + Scanned.Digits[I];
end;

// The leading bits of a number that is not zero.
procedure ScaleScanned(const Scanned: TScannedReal; out Scaled: TBinaryNumber);
var
  N: TBigNumber;
  I: SizeInt;
begin
  N.Count := 0;
  MultiplyAdd(N, 0, FirstDigits(Scanned));
  for I := WordDigits to Scanned.Count - 1 do
    MultiplyAdd(N, 10, Scanned.Digits[I]);
  ScaleByTens(N, Scanned.Power, Scaled);
end;

{$ifdef FPC_HAS_TYPE_EXTENDED}
function ParseExtended(Start: PChar; Count: SizeInt; out Code: SizeInt): Extended;
var
  Scanned: TScannedReal;
  Scaled: TBinaryNumber;
  Mantissa: QWord;
  Sign, Top: LongWord;
begin
  Code := ScanAnyReal(Start, Count, Scanned, Mantissa);
  if Code <> 0 then Exit(0);
  Sign := TopSign * Ord(Scanned.Negative);
  if Mantissa <> 0 then Exit(Assembled(Mantissa, Sign or TopExponent));
  if (Scanned.Count = 0) or (Scanned.Count + Scanned.Power < -4960) then Exit(Assembled(0, Sign));
  Scaled.Exponent := TopExponent;
  if Scanned.Count + Scanned.Power < 4940 then ScaleScanned(Scanned, Scaled);
  Inc(Scaled.Exponent, X87Bias + 63);
  if Scaled.Exponent + Ord((Scaled.Bits = High(QWord)) and (Scaled.Beyond shr 31 = 1)) >= TopExponent then
    Exit(Assembled(SignBit, Sign or TopExponent));
  Mantissa := RoundedX87(Sign, Scaled.Exponent, Scaled.Bits, QWord(Scaled.Beyond) shl 32, X87FullPrecision, Top);
  Result := Assembled(Mantissa, Top);
end;
{$endif}

// The bits of the nearest Double, ties to even. As in Free Pascal, the number is first rounded to an Extended.
function NearestDouble(N: TBinaryNumber): QWord;
var
  Exponent, Dropped: SizeInt;
  Rest: QWord;
begin
  {$ifdef FPC_HAS_TYPE_EXTENDED}
  N.Inexact := False;
  if (QWord(N.Beyond) shl 32 or N.Bits and 1 > SignBit) and (N.Bits <> High(QWord)) then Inc(N.Bits);
  {$endif}
  Exponent := N.Exponent + 63 + ExponentBias;
  if Exponent >= $7FF then Exit(InfinityBits);
  Dropped := 63 - FractionBits + Larger(1 - Exponent, 0);
  if Dropped > 64 then Exit(0);
  Rest := N.Bits shl (64 - Dropped);
  // The leading bit adds the one that is missing from the exponent here.
  Result := QWord(Larger(Exponent - 1, 0)) shl FractionBits + N.Bits shr 1 shr (Dropped - 1);
  if (Rest > SignBit) or ((Rest = SignBit) and (N.Inexact or Odd(Result))) then Inc(Result);
end;

function ScannedMagnitude(const Scanned: TScannedReal): Double;
const
  // Up to these, one division rounds correctly, and is never so near a tie that a first rounding would matter.
  ExactDigits = 15;
  ExactDecimals = 4;
var
  Scaled: TBinaryNumber;
  Whole, Tens: Double;
begin
  if (Scanned.Count = 0) or (Scanned.Count + Scanned.Power < -330) then Exit(0);
  if Scanned.Count + Scanned.Power > 310 then Exit(kp_BitsToDouble(InfinityBits));
  if (Scanned.Count <= ExactDigits) and (Scanned.Power <= 0) and (Scanned.Power >= -ExactDecimals) then
  begin
    Whole := FirstDigits(Scanned);
    Tens := Int64(PowersOfFive[Abs(Scanned.Power)]);
    Tens := Tens * TwoToThe(Abs(Scanned.Power));
    Exit(Whole / Tens);
  end;
  ScaleScanned(Scanned, Scaled);
  Result := kp_BitsToDouble(NearestDouble(Scaled));
end;

function ParseDouble(Start: PChar; Count: SizeInt; out Code: SizeInt): Double;
var
  Scanned: TScannedReal;
  Special, Bits: QWord;
begin
  Code := ScanAnyReal(Start, Count, Scanned, Special);
  if Code <> 0 then Exit(0);
  if Special = 0 then Bits := kp_DoubleToBits(ScannedMagnitude(Scanned)) else Bits := InfinityBits or Special shr 11;
  Result := kp_BitsToDouble(Bits or QWord(Ord(Scanned.Negative)) shl 63);
end;

{$ifndef FPC_HAS_TYPE_EXTENDED}
function ParseExtended(Start: PChar; Count: SizeInt; out Code: SizeInt): Extended;
begin
  Result := ParseDouble(Start, Count, Code);
end;
{$endif}

function kp_ValExtended(const S: RawByteString; out Code: SizeInt): Extended;
begin
  Result := ParseExtended(kp_AnsiToPChar(Pointer(S)), Length(S), Code);
end;

function kp_ValDouble(const S: RawByteString; out Code: SizeInt): Double;
begin
  Result := ParseDouble(kp_AnsiToPChar(Pointer(S)), Length(S), Code);
end;

// Whether dropping the digits from index First on rounds up, ties going to even.
function RoundsUp(const Scanned: TScannedReal; First: SizeInt; KeptIsOdd: Boolean): Boolean;
var
  I: SizeInt;
begin
  if (First < 0) or (First >= Scanned.Count) or (Scanned.Digits[First] < 5) then Exit(False);
  Result := KeptIsOdd or (Scanned.Digits[First] > 5);
  for I := First + 1 to Scanned.Count - 1 do
    if Scanned.Digits[I] <> 0 then Result := True;
end;

function ParseCurrency(Start: PChar; Count: SizeInt; out Code: SizeInt): Currency;
const
  MaxDigits = 19;
var
  Scanned: TScannedReal;
  Rest: PChar;
  Units: QWord;
  Kept, I: SizeInt;
begin
  PInt64(@Result)^ := 0;
  Code := ScanReal(Start, Count, Scanned, Rest);
  if (Code <> 0) or (Scanned.Count = 0) then Exit;
  Kept := Scanned.Count + Scanned.Power + 4;
  Units := 0;
  for I := 0 to Smaller(Kept, MaxDigits) - 1 do
    if I < Scanned.Count then Units := Units * 10 + Scanned.Digits[I] else Units := Units * 10;
  if RoundsUp(Scanned, Kept, Odd(Units)) then Inc(Units);
  if (Kept > MaxDigits) or (Units > QWord(High(Int64)) + QWord(Ord(Scanned.Negative))) then Code := Count
  else if Scanned.Negative then PInt64(@Result)^ := -Int64(Units)
  else PInt64(@Result)^ := Int64(Units);
end;

function kp_ValCurrency(const S: RawByteString; out Code: SizeInt): Currency;
begin
  Result := ParseCurrency(kp_AnsiToPChar(Pointer(S)), Length(S), Code);
end;

// The code points past the longest start that the text shares with a name.
function ParseEnum(Start: PChar; Count: SizeInt; Names: kp_PEnumNames; out Code: SizeInt): Int64;
var
  Member: PEnumMember;
  I, Blanks, Shared: SizeInt;
begin
  Blanks := 0;
  while Start[Blanks] = ' ' do
    Inc(Blanks);
  Code := 1;
  Member := FirstMember(Names);
  for I := 1 to PLongInt(Names)^ do
  begin
    Shared := 0;
    while (Shared < Length(Member^.Name)) and (UpCase(Start[Blanks + Shared]) = UpCase(Member^.Name[Shared + 1])) do
      Inc(Shared);
    if (Shared = Length(Member^.Name)) and (Blanks + Shared = Count) then
    begin
      Code := 0;
      Exit(Member^.Value);
    end;
    Code := Larger(Code, Blanks + Shared + 1);
    Member := NextMember(Member);
  end;
  Result := 0;
end;

function kp_ValEnum(const S: RawByteString; Names: kp_PEnumNames; out Code: SizeInt): Int64;
begin
  Result := ParseEnum(kp_AnsiToPChar(Pointer(S)), Length(S), Names, Code);
end;
