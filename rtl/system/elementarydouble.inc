// The elementary functions, for programs whose Extended is a Double.
//
// Each looks up a nearby point in a table and adds a short series, carrying enough extra bits that the one
// final rounding is nearly always the correct one. Being plain arithmetic, they agree on every target.

function Int(D: ValReal): ValReal;
begin
  Result := kp_Truncated(D);
end;

function Frac(D: ValReal): ValReal;
begin
  if IsFinite(D) then Result := Double(D) - kp_Truncated(D) else Result := InvalidResult(D);
end;

function ExpOutOfRange(X: Double): Double;
begin
  if IsNotANumber(X) then Exit(X);
  if X < 0 then Exit(0);
  if IsFinite(X) then kp_FloatFault(205);
  Result := kp_BitsToDouble(InfinityBits);
end;

// e to the power of X + Tail, where Tail is too small to change X.
function ExpOfSum(X, Tail: Double): Double; inline;
const
  Greatest = Double(709.782712893384);
  Least = Double(-746.0);
var
  Steps, R, R2, Series, Y: Double;
  K, Scale: SizeInt;
begin
  if not IsFinite(X) or (X > Greatest) or (X < Least) then Exit(ExpOutOfRange(X));
  Steps := RoundSmall(X * Double(InverseLn2 * 64), K);
  R := (X - Steps * Double(Ln2Head / 64)) + (Tail - Steps * Double(Ln2Tail / 64));
  R2 := R * R;
  Series := R + R2 * ((0.5 + R * Double(1 / 6)) + R2 * (Double(1 / 24) + R * Double(1 / 120) + R2 * Double(1 / 720)));
  with PowersOfTwo[K and 63] do
    Y := Head + (Tail + Head * Series);
  // Two factors, since 2^Scale itself may be out of range.
  Scale := kp_Sar64(K, 6);
  Result := Y * TwoToThe(kp_Sar64(Scale, 1)) * TwoToThe(Scale - kp_Sar64(Scale, 1));
end;

function Exp(D: ValReal): ValReal;
begin
  Result := ExpOfSum(D, 0);
end;

function LnOutOfRange(X: Double): Double;
begin
  if IsNotANumber(X) or (X < 0) then Exit(InvalidResult(X));
  if X > 0 then Exit(X);
  kp_FloatFault(208);
  Result := kp_BitsToDouble(InfinityBits or SignBit);
end;

// The logarithm of a positive, finite X is the result plus Tail.
function LnInParts(X: Double; out Tail: Double): Double; inline;
const
  ThreeQuartersBits = $3FE8000000000000;
var
  Mantissa, Point, Inverse, R, RHead, RTail, R2, Series, Base, Sum, Twos: Double;
  Bits, Exponent, Shift: Int64;
  I: SizeInt;
begin
  Bits := Int64(kp_DoubleToBits(X));
  Shift := 0;
  if Bits shr FractionBits = 0 then
  begin
    Shift := 64;
    Bits := Int64(kp_DoubleToBits(X * TwoToThe(64)));
  end;
  // X = 2^Exponent * Point * (1 + R)
  Exponent := kp_Sar64(Bits - ThreeQuartersBits, FractionBits);
  Mantissa := kp_BitsToDouble(QWord(Bits - Exponent shl FractionBits));
  Point := RoundSmall(Mantissa * 128, I) * Double(1 / 128);
  Inverse := 1 / Point;
  R := (Mantissa - Point) * Inverse;
  RHead := HeadOf(R);
  RTail := ((Mantissa - Point) - RHead * Point) * Inverse;
  R2 := R * R;
  Series := R2 * ((R * Double(1 / 3) - 0.5) + R2 * ((R * Double(1 / 5) - 0.25) +
    R2 * (R * Double(1 / 7) - Double(1 / 6) - R2 * 0.125)));
  Twos := Exponent - Shift;
  Base := Twos * Ln2Head + Logarithms[I].Head;
  Sum := Base + RHead;
  Tail := ((Base - Sum) + RHead) + (Twos * Ln2Tail + Logarithms[I].Tail + RTail) + Series;
  Result := Sum;
end;

function HasLogarithm(X: Double): Boolean; inline;
begin
  Result := kp_DoubleToBits(X) - 1 < QWord(InfinityBits) - 1;
end;

function Ln(D: ValReal): ValReal;
var
  Head, Tail: Double;
begin
  if not HasLogarithm(D) then Exit(LnOutOfRange(D));
  Head := LnInParts(D, Tail);
  Result := Head + Tail;
end;

// Base to the power of Exponent + ExponentTail.
function PowerOfSum(Base, Exponent, ExponentTail: Double): Double;
var
  Head, Tail, Exact, Rest, Sum: Double;
begin
  if not HasLogarithm(Base) or not (Abs(Exponent) < Double(1e30)) then Exit(Exp(Exponent * Double(Ln(Base))));
  Head := LnInParts(Base, Tail);
  Exact := HeadOf(Head) * HeadOf(Exponent);
  Rest := HeadOf(Head) * (Exponent - HeadOf(Exponent) + ExponentTail) + (Head - HeadOf(Head) + Tail) * Exponent;
  Sum := Exact + Rest;
  Result := ExpOfSum(Sum, (Exact - Sum) + Rest);
end;

function kp_Power(Base, Exponent: Double): Double;
begin
  Result := PowerOfSum(Base, Exponent, 0);
end;

function kp_Root(Base, Degree: Double): Double;
var
  Head: Double;
begin
  if not (Abs(Degree) > Double(1e-30)) or not IsFinite(Degree) then
  begin
    if Degree = 0 then kp_FloatFault(208);
    Exit(Exp(Double(Ln(Base)) / Degree));
  end;
  Head := 1 / Degree;
  Result := PowerOfSum(Base, Head, (1 - HeadOf(Head) * HeadOf(Degree) - HeadOf(Head) * (Degree - HeadOf(Degree)) -
    (Head - HeadOf(Head)) * Degree) * Head);
end;

// The 64 bits of 2/Pi from Position on; the first bit after the point is at 64.
function InverseHalfPiAt(Position: SizeInt): QWord;
begin
  Result := InverseHalfPiBits[Position shr 6] shl (Position and 63) or
    InverseHalfPiBits[Position shr 6 + 1] shr 1 shr (63 - Position and 63);
end;

// ReduceAngle for a huge X, in integers: bits of 2/Pi that would only add whole turns are skipped.
function ReduceHugeAngle(X: Double; out Head, Tail: Double): SizeInt;
var
  Mantissa, Upper, Middle, Carry: QWord;
  Position, Zeros: SizeInt;
  Scale: Double;
begin
  Mantissa := kp_DoubleToBits(X) and (QWord(1) shl FractionBits - 1) or QWord(1) shl FractionBits;
  Position := SizeInt(kp_DoubleToBits(X) shr FractionBits) - ExponentBias - FractionBits + 62;
  Carry := kp_MulHigh(Mantissa, InverseHalfPiAt(Position + 128));
  Middle := Mantissa * InverseHalfPiAt(Position + 64) + Carry;
  Upper := Mantissa * InverseHalfPiAt(Position) + kp_MulHigh(Mantissa, InverseHalfPiAt(Position + 64)) +
    QWord(Ord(Middle < Carry));
  Result := Upper shr 62;
  Upper := Upper shl 2 or Middle shr 62;
  Middle := Middle shl 2;
  Scale := 1;
  if Upper >= SignBit then
  begin
    Inc(Result);
    Upper := not Upper;
    Middle := not Middle;
    Scale := -1;
  end;
  Zeros := kp_Clz64(Upper or 1);
  Upper := kp_MulHigh(Upper shl Zeros or Middle shr 1 shr (63 - Zeros), HalfPiBits);
  Scale := Scale * TwoToThe(-63 - Zeros);
  Head := Int64(Upper shr 11);
  Head := Head * 2048 * Scale;
  Tail := Int64(Upper and 2047);
  Tail := Tail * Scale;
end;

// Writes X >= 0 as Result quarter turns and a rest, Head + Tail, of at most an eighth of a turn either way.
function ReduceAngle(X: Double; out Head, Tail: Double): SizeInt; inline;
var
  Turns, First, Second: Double;
begin
  if X >= 1048576 then Exit(ReduceHugeAngle(X, Head, Tail));
  Turns := RoundSmall(X * InverseHalfPi, Result);
  First := X - Turns * HalfPi1;
  Second := Turns * HalfPi2;
  Head := First - Second;
  Tail := (First - Head) - Second;
end;

// The sine of X >= 0 plus some quarter turns.
function ShiftedSine(X: Double; Quarters: SizeInt): Double;
var
  Head, Tail, Step, StepHead, Step2, Value, Slope, Rise, Sum, Rest: Double;
  ValueParts, SlopeParts: ^TSplit;
  I: SizeInt;
  Sign: QWord;
begin
  Inc(Quarters, ReduceAngle(X, Head, Tail));
  Sign := kp_DoubleToBits(Head) and SignBit;
  Head := kp_BitsToDouble(kp_DoubleToBits(Head) xor Sign);
  Tail := kp_BitsToDouble(kp_DoubleToBits(Tail) xor Sign);
  Step := Head - RoundSmall(Head * 64, I) * Double(1 / 64);
  ValueParts := @Sines[I];
  SlopeParts := @Cosines[I];
  if Odd(Quarters) then
  begin
    ValueParts := @Cosines[I];
    SlopeParts := @Sines[I];
    Step := -Step;
    Tail := -Tail;
    Sign := 0;
  end;
  // The result is Value * Cos(Step) + Slope * Sin(Step).
  Value := ValueParts^.Head + ValueParts^.Tail;
  Slope := SlopeParts^.Head + SlopeParts^.Tail;
  StepHead := HeadOf(Step);
  Step2 := Step * Step;
  Rise := SlopeParts^.Head * StepHead;
  Sum := ValueParts^.Head + Rise;
  Rest := Value * (Step2 * (Step2 * (Double(1 / 24) - Step2 * Double(1 / 720)) - 0.5) - Step * Tail) +
    Slope * (Step * Step2 * (Step2 * (Double(1 / 120) - Step2 * Double(1 / 5040)) - Double(1 / 6)) + Tail);
  Sum := Sum + (((ValueParts^.Head - Sum) + Rise) + ValueParts^.Tail +
    (SlopeParts^.Head * (Step - StepHead) + SlopeParts^.Tail * Step) + Rest);
  Result := kp_BitsToDouble(kp_DoubleToBits(Sum) xor Sign xor QWord(Quarters and 2) shl 62);
end;

function Sin(D: ValReal): ValReal;
var
  Bits: QWord;
begin
  if not IsFinite(D) then Exit(InvalidResult(D));
  Bits := kp_DoubleToBits(D);
  Result := ShiftedSine(kp_BitsToDouble(Bits and not SignBit), 2 * SizeInt(Bits shr 63));
end;

function Cos(D: ValReal): ValReal;
begin
  if IsFinite(D) then Result := ShiftedSine(Abs(D), 1) else Result := InvalidResult(D);
end;

// Base plus the arc tangent of the small ratio (NumeratorHead + NumeratorTail) / (Denominator + DenominatorTail).
function AddArcTan(BaseHead, BaseTail, NumeratorHead, NumeratorTail, Denominator, DenominatorTail: Double): Double; inline;
var
  Inverse, T, THead, TTail, T2, Sum: Double;
begin
  Inverse := 1 / (Denominator + DenominatorTail);
  T := (NumeratorHead + NumeratorTail) * Inverse;
  THead := HeadOf(T);
  TTail := ((NumeratorHead - THead * HeadOf(Denominator)) + NumeratorTail -
    THead * ((Denominator - HeadOf(Denominator)) + DenominatorTail)) * Inverse;
  T2 := T * T;
  Sum := BaseHead + THead;
  Result := Sum + (((BaseHead - Sum) + THead) + BaseTail + TTail +
    T * T2 * (T2 * (Double(1 / 5) - T2 * (Double(1 / 7) - T2 * Double(1 / 9))) - Double(1 / 3)));
end;

function ArcTan(D: ValReal): ValReal;
var
  X, Head, Point, Base, Angle: Double;
  I: SizeInt;
begin
  if IsNotANumber(D) then Exit(D);
  X := Abs(D);
  Head := HeadOf(X);
  if X <= 1 then
  begin
    Point := RoundSmall(X * 64, I) * Double(1 / 64);
    Angle := AddArcTan(ArcTangents[I].Head, ArcTangents[I].Tail, X - Point, 0, 1 + Point * Head, Point * (X - Head));
  end
  else if X < Double(1e18) then
  begin
    Point := RoundSmall(64 / X, I) * Double(1 / 64);
    Base := HalfPiHead - ArcTangents[I].Head;
    Angle := AddArcTan(Base, ((HalfPiHead - Base) - ArcTangents[I].Head) + (HalfPiTail - ArcTangents[I].Tail),
      Point * Head - 1, Point * (X - Head), Head + Point, X - Head);
  end
  else
    Angle := HalfPiHead;
  Result := kp_BitsToDouble(kp_DoubleToBits(Angle) or kp_DoubleToBits(D) and SignBit);
end;
