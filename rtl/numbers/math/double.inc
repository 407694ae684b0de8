// The functions whose method depends on how wide a Float is, for programs whose Extended is a Double.

function PowerOfTwo(Exponent: Integer): Double; inline;
var
  Bits: QWord;
begin
  Bits := QWord(Exponent + 1023) shl 52;
  Result := PDouble(@Bits)^;
end;

function Ldexp(X: Float; const P: Integer): Float;
var
  Left, Step: Integer;
begin
  Result := X;
  Left := EnsureRange(P, -2200, 2200);
  while Left <> 0 do
  begin
    Step := EnsureRange(Left, -1000, 1000);
    Result := Result * PowerOfTwo(Step);
    Dec(Left, Step);
  end;
end;

procedure Frexp(X: Float; var Mantissa: Float; var Exponent: Integer);
var
  Bits: QWord;
begin
  Mantissa := X;
  Exponent := 0;
  if not IsFinite(X) or (X = 0) then
    Exit;
  if MagnitudeBits(X) shr 52 = 0 then
  begin
    X := X * PowerOfTwo(64);
    Exponent := -64;
  end;
  Inc(Exponent, Integer(MagnitudeBits(X) shr 52) - 1022);
  Bits := BitsOf(X) and not InfinityBits or BitsOf(0.5);
  Mantissa := PDouble(@Bits)^;
end;

function HasLogarithm(X: Double): Boolean; inline;
begin
  Result := IsFinite(X) and (X > 0);
end;

function Logarithm(X: Double; const InverseLnOfBase: TPair): Double;
begin
  if HasLogarithm(X) then
    Result := Times(PreciseLn(X), InverseLnOfBase).Head
  else
    Result := Ln(X) * InverseLnOfBase.Head;
end;

function Log10(X: Float): Float;
begin
  Result := Logarithm(X, InverseLn10);
end;

function Log2(X: Float): Float;
begin
  Result := Logarithm(X, InverseLn2);
end;

function LogN(N, X: Float): Float;
begin
  if HasLogarithm(N) and (N <> 1) then
    Result := Logarithm(X, Over(Pair(1), PreciseLn(N)))
  else
    Result := Ln(X) / Ln(N);
end;

function LnXP1(X: Float): Float;
var
  Total: TPair;
begin
  if not HasLogarithm(1 + X) then
    Exit(Ln(1 + X));
  Total := ExactSum(1, X);
  Result := Plus(PreciseLn(Total.Head), Pair(Total.Tail / Total.Head)).Head;
end;

function PrecisePower(Base: TPair; Count: SizeInt): TPair;
begin
  Result := Pair(1);
  while Count > 0 do
  begin
    if Odd(Count) then
      Result := Times(Result, Base);
    Count := Count shr 1;
    if Count > 0 then
      Base := Times(Base, Base);
  end;
end;

function IntPower(Base: Float; const Exponent: Integer): Float;
begin
  if Exponent < 0 then
    Result := RoughPower(1 / Base, -SizeInt(Exponent))
  else
    Result := RoughPower(Base, Exponent);
  if InRange(Exponent, -1, 2) or not IsFinite(Result) or (Abs(Result) > PairLimit) or (Abs(Result) < 1 / PairLimit) then
    Exit;
  if Exponent < 0 then
    Result := Over(Pair(1), PrecisePower(Pair(Base), -SizeInt(Exponent))).Head
  else if (Abs(Result) > 9e15) or (Base <> Int(Base)) then
    Result := PrecisePower(Pair(Base), Exponent).Head;
end;

function FractionalPower(Base, Exponent: Float): Float;
begin
  if not HasLogarithm(Base) or not (Abs(Exponent) < PairLimit) then
    Result := Exp(Exponent * Ln(Base))
  else if Exponent = 0.5 then
    Result := Sqrt(Base)
  else
    Result := PreciseExp(Times(PreciseLn(Base), Pair(Exponent)));
end;

function Hypot(X, Y: Float): Float;
var
  Largest: Float;
begin
  Largest := Max(Abs(X), Abs(Y));
  if (Largest < 1e150) and (Largest > 1e-150) or (Largest = 0) or not IsFinite(Largest) then
    Result := Sqrt(X * X + Y * Y)
  else
    Result := Largest * Sqrt(Sqr(X / Largest) + Sqr(Y / Largest));
end;

function Tan(X: Float): Float;
begin
  Result := Sin(X) / Cos(X);
end;

function Cotan(X: Float): Float;
begin
  Result := Cos(X) / Sin(X);
end;

function ArcTan2(Y, X: Float): Float;
const
  // What the Double nearest to Pi lacks.
  PiTail = 1.2246467991473532e-16;
var
  Across, Up: Float;
begin
  if IsNan(X) or IsNan(Y) then
    Exit(X + Y);
  Across := Abs(X);
  Up := Abs(Y);
  if Up = 0 then
    Result := 0
  else if Up = Across then
    Result := Pi / 4
  else if Up * 1e-20 > Across then
    Result := Pi / 2
  else
    Result := ArcTan(Up / Across);
  if Int64(BitsOf(X)) < 0 then
    Result := Pi - (Result - PiTail);
  if Int64(BitsOf(Y)) < 0 then
    Result := -Result;
end;

function CosH(X: Float): Float;
begin
  Result := Exp(Abs(X));
  Result := (Result + 1 / Result) / 2;
end;

function SinH(X: Float): Float;
begin
  Result := (ExpMinusOne(X) - ExpMinusOne(-X)) / 2;
end;

function TanH(X: Float): Float;
begin
  if Abs(X) > 20 then
    Exit(Sign(X));
  Result := ExpMinusOne(2 * X);
  Result := Result / (Result + 2);
end;

function ArCosH(X: Float): Float;
begin
  if X > 1e9 then
    Result := Ln(X) + Ln2.Head
  else
    Result := LnXP1(X - 1 + Sqrt((X - 1) * (X + 1)));
end;

function ArSinH(X: Float): Float;
begin
  if Abs(X) > 1e9 then
    Result := Sign(X) * (Ln(Abs(X)) + Ln2.Head)
  else
    Result := Sign(X) * LnXP1(Abs(X) + X * X / (1 + Sqrt(1 + X * X)));
end;
