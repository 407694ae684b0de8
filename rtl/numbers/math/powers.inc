// Powers and logarithms.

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

function RoughPower(Base: Double; Count: SizeInt): Double;
begin
  Result := 1;
  while Count > 0 do
  begin
    if Odd(Count) then
      Result := Result * Base;
    Count := Count shr 1;
    if Count > 0 then
      Base := Base * Base;
  end;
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

function Power(Base, Exponent: Float): Float;
begin
  if Exponent = 0 then
    Result := 1
  else if (Base = 0) and (Exponent > 0) then
    Result := 0
  else if (Abs(Exponent) <= MaxInt) and (Frac(Exponent) = 0) then
    Result := IntPower(Base, Trunc(Exponent))
  else if not HasLogarithm(Base) or not (Abs(Exponent) < PairLimit) then
    Result := Exp(Exponent * Ln(Base))
  else if Exponent = 0.5 then
    Result := Sqrt(Base)
  else
    Result := PreciseExp(Times(PreciseLn(Base), Pair(Exponent)));
end;

operator **(Base, Exponent: Float): Float;
begin
  Result := Power(Base, Exponent);
end;

operator **(Base, Exponent: Int64): Int64;
begin
  if (Exponent < 0) and (Abs(Base) <> 1) then
    Exit(0);
  Result := 1;
  while Exponent <> 0 do
  begin
    if Odd(Exponent) then
      Result := Result * Base;
    Exponent := Exponent shr 1;
    Base := Base * Base;
  end;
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
