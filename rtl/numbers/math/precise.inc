// Arithmetic on pairs of Doubles, so that powers and logarithms come out as if worked in 80 bits.

type
  // The value Head + Tail, where Tail is below the last bit of Head.
  TPair = record
    Head, Tail: Double;
  end;
  TTotal = TPair;

const
  Ln2: TPair = (Head: 0.6931471805599453; Tail: 2.3190468138462996e-17);
  InverseLn2: TPair = (Head: 1.4426950408889634; Tail: 2.0355273740931033e-17);
  InverseLn10: TPair = (Head: 0.4342944819032518; Tail: 1.098319650216765e-17);
  // Products of pairs are exact for results between the inverse of this and this.
  PairLimit = 1e280;

function Pair(X: Double): TPair; inline;
begin
  Result.Head := X;
  Result.Tail := 0;
end;

function ExactSum(A, B: Double): TPair; inline;
var
  Share: Double;
begin
  Result.Head := A + B;
  Share := Result.Head - A;
  Result.Tail := (A - (Result.Head - Share)) + (B - Share);
end;

// The top 26 bits, whose products are exact.
function UpperHalf(X: Double): Double; inline;
const
  Splitter: Double = 134217729;
var
  Scaled: Double;
begin
  Scaled := X * Splitter;
  Result := Scaled - (Scaled - X);
end;

function Plus(const A, B: TPair): TPair; inline;
var
  Heads: TPair;
begin
  Heads := ExactSum(A.Head, B.Head);
  Result := ExactSum(Heads.Head, Heads.Tail + A.Tail + B.Tail);
end;

function Times(const A, B: TPair): TPair; inline;
var
  Product, AUpper, ALower, BUpper, BLower: Double;
begin
  Product := A.Head * B.Head;
  AUpper := UpperHalf(A.Head);
  ALower := A.Head - AUpper;
  BUpper := UpperHalf(B.Head);
  BLower := B.Head - BUpper;
  Result := ExactSum(Product, (AUpper * BUpper - Product + AUpper * BLower + ALower * BUpper + ALower * BLower) +
    (A.Head * B.Tail + A.Tail * B.Head));
end;

function Over(const A, B: TPair): TPair;
var
  Guess: Double;
begin
  Guess := A.Head / B.Head;
  Result := ExactSum(Guess, Plus(A, Times(B, Pair(-Guess))).Head / B.Head);
end;

// The logarithm of a finite number above zero, by the series of 2 artanh((m - 1) / (m + 1)).
function PreciseLn(X: Double): TPair;
const
  Inverses: array[0..11] of Double =
    (1 / 27, 1 / 25, 1 / 23, 1 / 21, 1 / 19, 1 / 17, 1 / 15, 1 / 13, 1 / 11, 1 / 9, 1 / 7, 1 / 5);
  Third: TPair = (Head: 0.3333333333333333; Tail: 1.850371707708594e-17);
var
  Mantissa: Float;
  Exponent, I: Integer;
  Ratio, Square, Series: TPair;
  Rest: Double;
begin
  Frexp(X, Mantissa, Exponent);
  if Mantissa < 0.7071 then
  begin
    Mantissa := Mantissa * 2;
    Dec(Exponent);
  end;
  Ratio := Over(Pair(Mantissa - 1), ExactSum(Mantissa, 1));
  Square := Times(Ratio, Ratio);
  Rest := 0;
  for I := 0 to High(Inverses) do
    Rest := (Rest + Inverses[I]) * Square.Head;
  Series := Plus(Ratio, Times(Times(Ratio, Square), Plus(Third, Pair(Rest))));
  Result := Plus(Times(Ln2, Pair(Exponent)), Plus(Series, Series));
end;

// e^X - 1 for X up to half of ln 2 in size.
function SmallExpMinusOne(const X: TPair): TPair;
const
  InverseFactorials: array[0..12] of Double = (1 / 1307674368000, 1 / 87178291200, 1 / 6227020800, 1 / 479001600,
    1 / 39916800, 1 / 3628800, 1 / 362880, 1 / 40320, 1 / 5040, 1 / 720, 1 / 120, 1 / 24, 1 / 6);
var
  Rest: Double;
  I: Integer;
begin
  Rest := 0;
  for I := 0 to High(InverseFactorials) do
    Rest := (Rest + InverseFactorials[I]) * X.Head;
  Result := Plus(X, Times(Times(X, X), ExactSum(0.5, Rest)));
end;

function PreciseExp(const X: TPair): Double;
var
  Twos: Integer;
begin
  if Abs(X.Head) > 750 then
    Exit(Ldexp(1, Sign(X.Head) * 2000));
  Twos := Round(X.Head / Ln2.Head);
  Result := Ldexp(Plus(Pair(1), SmallExpMinusOne(Plus(X, Times(Ln2, Pair(-Twos))))).Head, Twos);
end;

function ExpMinusOne(X: Double): Double;
begin
  if Abs(X) < 0.34 then
    Result := SmallExpMinusOne(Pair(X)).Head
  else
    Result := Exp(X) - 1;
end;

// Adds to a running total, keeping what rounding would lose in its tail.
procedure Accumulate(var Total: TTotal; X: Double); inline;
var
  Step: TPair;
begin
  if IsFinite(Total.Head + X) then
  begin
    Step := ExactSum(Total.Head, X);
    Total.Tail := Total.Tail + Step.Tail;
  end;
  Total.Head := Total.Head + X;
end;

function ValueOf(const Total: TTotal): Float; inline;
begin
  Result := Total.Head + Total.Tail;
end;
