// Exact scaling by powers of ten, which both directions of converting between binary and decimal need.

const
  // Enough for the 255 digits that Val accepts, at the smallest exponent.
  MaxLimbs = 448;
  // The greatest power of five in one limb.
  FivesPerLimb = 13;
  PowersOfFive: array[0..27] of QWord = (
    1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125,
    6103515625, 30517578125, 152587890625, 762939453125, 3814697265625, 19073486328125, 95367431640625,
    476837158203125, 2384185791015625, 11920928955078125, 59604644775390625, 298023223876953125,
    1490116119384765625, 7450580596923828125);

type
  // A natural number, lowest limb first. The highest limb is not zero.
  TBigNumber = record
    Count: SizeInt;
    Limbs: array[0..MaxLimbs - 1] of LongWord;
  end;

  // Bits * 2^Exponent, and a little more if Inexact. The top bit of Bits is set.
  TBinaryNumber = record
    Bits: QWord;
    Exponent: SizeInt;
    Inexact: Boolean;
    // The next 32 bits, from ScaleByTens; the lowest also stands for all after them.
    Beyond: LongWord;
  end;

procedure MultiplyAdd(var N: TBigNumber; Factor, Addend: QWord);
var
  I: SizeInt;
begin
  for I := 0 to N.Count - 1 do
  begin
    Inc(Addend, N.Limbs[I] * Factor);
    N.Limbs[I] := LongWord(Addend);
    Addend := Addend shr 32;
  end;
  while Addend <> 0 do
  begin
    N.Limbs[N.Count] := LongWord(Addend);
    Inc(N.Count);
    Addend := Addend shr 32;
  end;
end;

// Returns the remainder.
function Divide(var N: TBigNumber; Divisor: QWord): QWord;
var
  I: SizeInt;
begin
  Result := 0;
  for I := N.Count - 1 downto 0 do
  begin
    Result := Result shl 32 or N.Limbs[I];
    N.Limbs[I] := LongWord(Result div Divisor);
    Dec(Result, N.Limbs[I] * Divisor);
  end;
  if N.Limbs[N.Count - 1] = 0 then Dec(N.Count);
end;

// The leading bits of N * 10^Power, for N above zero. N is used up.
procedure ScaleByTens(var N: TBigNumber; Power: SizeInt; out Scaled: TBinaryNumber);
var
  Added, Left, Zeros, I: SizeInt;
  Rest: QWord;
begin
  // Low limbs of zero, so that four whole limbs outlast the divisions.
  Added := 4 + Larger(-Power, 0) div FivesPerLimb;
  CopyBytes(@N.Limbs[Added], @N.Limbs[0], N.Count * SizeOf(LongWord));
  FillChar(N.Limbs, Added * SizeOf(LongWord), 0);
  Inc(N.Count, Added);
  Rest := 0;
  Left := Abs(Power);
  while Left > 0 do
  begin
    if Power > 0 then MultiplyAdd(N, PowersOfFive[Smaller(Left, FivesPerLimb)], 0)
    else Rest := Rest or Divide(N, PowersOfFive[Smaller(Left, FivesPerLimb)]);
    Dec(Left, FivesPerLimb);
  end;
  Zeros := SizeInt(kp_Clz64(N.Limbs[N.Count - 1])) - 32;
  MultiplyAdd(N, QWord(1) shl Zeros, 0);
  for I := 0 to N.Count - 4 do
    Rest := Rest or N.Limbs[I];
  Scaled.Beyond := N.Limbs[N.Count - 3] or Ord(Rest <> 0);
  Scaled.Bits := QWord(N.Limbs[N.Count - 1]) shl 32 or N.Limbs[N.Count - 2];
  Scaled.Exponent := 32 * (N.Count - 2 - Added) - Zeros + Power;
  Scaled.Inexact := Scaled.Beyond <> 0;
end;

// The same for a number of one word, which needs only one multiplication in the usual range.
procedure ScaleWordByTens(Value: QWord; Power: SizeInt; out Scaled: TBinaryNumber);
var
  N: TBigNumber;
  Five, Lower: QWord;
  Zeros, FiveZeros: SizeInt;
begin
  if (Power < 0) or (Power > High(PowersOfFive)) then
  begin
    N.Count := 0;
    MultiplyAdd(N, 0, Value);
    ScaleByTens(N, Power, Scaled);
    Exit;
  end;
  Zeros := kp_Clz64(Value);
  FiveZeros := kp_Clz64(PowersOfFive[Power]);
  Five := PowersOfFive[Power] shl FiveZeros;
  Scaled.Bits := kp_MulHigh(Value shl Zeros, Five);
  Lower := (Value shl Zeros) * Five;
  Scaled.Exponent := Power + 64 - Zeros - FiveZeros;
  if Scaled.Bits < SignBit then
  begin
    Scaled.Bits := Scaled.Bits shl 1 or Lower shr 63;
    Lower := Lower shl 1;
    Dec(Scaled.Exponent);
  end;
  Scaled.Inexact := Lower <> 0;
end;
