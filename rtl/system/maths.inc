// What the real functions share, and the files that hold them.

const
  SignBit = QWord(1) shl 63;
  InfinityBits = QWord($7FF0000000000000);
  FractionBits = 52;
  ExponentBias = 1023;

function IsNotANumber(X: Double): Boolean; inline;
begin
  Result := kp_DoubleToBits(X) and not SignBit > InfinityBits;
end;

function IsFinite(X: Double): Boolean; inline;
begin
  Result := kp_DoubleToBits(X) and not SignBit < InfinityBits;
end;

// The result of an operation that has none: X if that is already not a number.
function InvalidResult(X: Double): Double;
begin
  if IsNotANumber(X) then Exit(X);
  kp_FloatFault(207);
  Result := kp_BitsToDouble(QWord($FFF8000000000000));
end;

function TwoToThe(Exponent: SizeInt): Double; inline;
begin
  Result := kp_BitsToDouble(QWord(Exponent + ExponentBias) shl FractionBits);
end;

// The leading 26 bits of X. The product of two such numbers is exact.
function HeadOf(X: Double): Double; inline;
begin
  Result := kp_BitsToDouble(kp_DoubleToBits(X) and QWord($FFFFFFFFF8000000));
end;

// Rounds a small X to a whole number, both as Whole and as the result, without a conversion instruction.
function RoundSmall(X: Double; out Whole: SizeInt): Double; inline;
const
  Shifter = Double(6755399441055744.0);
begin
  Result := X + Shifter;
  Whole := LongInt(kp_DoubleToBits(Result));
  Result := Result - Shifter;
end;

{$i x87rounding.inc}
{$i x87arithmetic.inc}
{$i directed.inc}
{$ifdef FPC_HAS_TYPE_EXTENDED}
{$i elementary.inc}
{$else}
{$i elementarydouble.inc}
{$endif}

function FPower10(Val: Extended; Power: LongInt): Extended;
var
  Factor, Square: Extended;
  Left: SizeInt;
begin
  Factor := 1;
  Square := 10;
  Left := Abs(Int64(Power));
  while Left > 0 do
  begin
    if Odd(Left) then Factor := Factor * Square;
    Left := Left shr 1;
    if Left > 0 then Square := Square * Square;
  end;
  if Power < 0 then Result := Val * (1 / Factor) else Result := Val * Factor;
end;
