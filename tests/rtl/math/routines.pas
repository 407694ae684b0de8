// The routines of Math, to twelve digits.
program routines;
{$mode objfpc}{$H+}
uses SysUtils, Math;

procedure Show(const Values: array of Double);
var
  V: Double;
begin
  for V in Values do Write(FloatToStrF(V, ffGeneral, 12, 0), ' ');
  WriteLn;
end;

procedure Report;
begin
  WriteLn(ExceptObject.ClassName, ': ', Exception(ExceptObject).Message);
end;

const
  Data: array[0..5] of Double = (2, 4, 4, 5, 7, 9.5);
  Whole: array[0..2] of Integer = (3, -1, 8);
var
  X, Zero, D: Double;
  A, B, M1, M2, M3, M4: Float;
  I, Q, R: Integer;
  W1, W2: Word;
begin
  Zero := 0;
  for I := -2 to 2 do
  begin
    X := I * 0.45;
    Show([Tan(X), ArcSin(X), ArcCos(X), SinH(X), CosH(X), TanH(X), ArcSinH(X), ArcTanH(X), ArcCosH(2 + X), LnXP1(X), Sec(X)]);
    Show([ArcTan2(X, -1), ArcTan2(X, 0), ArcTan2(1, X), Hypot(X, 3), DegToRad(X), RadToDeg(X), DegNormalize(X * 1000), FMod(X * 10, 4)]);
    WriteLn(Floor(X * 5), ' ', Ceil(X * 5), ' ', Floor64(X * 1e10), ' ', Sign(X), ' ', IsZero(X), ' ', EnsureRange(I, -1, 1), InRange(I, 0, 1), CompareValue(X, 0.45, 0.1));
  end;
  X := 1e-10;
  Show([LnXP1(X), TanH(1000), ArcSinH(1e200), Hypot(3e200, 4e200), Cot(1), Csc(1), ArcSin(1), ArcCos(-1)]);
  Show([Power(2, 10), Power(-2, 3), Power(2, 0.5), Power(0, 0), Power(0, 2), Power(10, -2), IntPower(1.5, -3), 2 ** 0.5, Ldexp(3, -2), LogN(3, 81)]);
  WriteLn(2 ** 10, ' ', (-3) ** 3, ' ', 2 ** (-1), ' ', 0 ** 0, ' ', FloatToStr(7.5 mod 2));
  X := 1;
  for I := 0 to 20 do
  begin
    Write(Trunc(Log10(X) + 1e-15), Ord(Power(10, I) = X), Ord(Log2(IntPower(2, I)) = I), ' ');
    X := X * 10;
  end;
  WriteLn;
  for I in [0, 1, 2, 3, 4] do
  begin
    X := I + 0.5;
    Show([RoundTo(X, 0), RoundTo(-X / 4, -2), RoundTo(X * 100, 2), SimpleRoundTo(X, 0), SimpleRoundTo(-X / 4), SimpleRoundTo(X * 100, 2)]);
  end;
  Frexp(-12, A, I); Show([A, I]); Frexp(0, A, I); Show([A, I]); Frexp(0.1, A, I); Show([A, I]);
  DivMod(-7, 2, Q, R); DivMod(700, 9, W1, W2); WriteLn(Q, ' ', R, ' ', W1, ' ', W2);
  Show([Mean(Data), Sum(Data), SumOfSquares(Data), StdDev(Data), PopnStdDev(Data), Variance(Data), PopnVariance(Data), TotalVariance(Data),
    Norm(Data), MinValue(Data), MaxValue(Data), Mean(Whole), SumInt(Whole), MinIntValue(Whole), MaxValue(Whole), Variance(PDouble(@Data), 1)]);
  MomentSkewKurtosis(Data, M1, M2, M3, M4, A, B); Show([M1, M2, M3, M4, A, B]);
  MeanAndStdDev(Data, A, B); Show([A, B]);
  Show([FutureValue(0.05, 10, -100, -1000, ptEndOfPeriod), PresentValue(0.05, 10, -100, 0, ptStartOfPeriod), Payment(0.01, 12, 1000, 0, ptEndOfPeriod),
    NumberOfPeriods(0.01, -100, 1000, 0, ptStartOfPeriod), RoundTo(InterestRate(12, -100, 1000, 0, ptEndOfPeriod), -7), Payment(0, 10, 1000, 0, ptEndOfPeriod), NumberOfPeriods(0.5, -1, 1000, 0, ptEndOfPeriod)]);
  X := 1; D := 1 + 1e-13;
  WriteLn(SameValue(X, D), SameValue(X, X + 1e-11), SameValue(X, D, 1e-14), CompareValue(X, D), IsNan(NaN), IsInfinite(NegInfinity), Min(1, 2), Max(Int64(1), 2), Max(1.5, 2):0:1, IfThen(X > 0, 1, 2));
  RandSeed := 7;
  Show([RandomRange(10, 5), RandomRange(3, 3), RandomFrom(Whole), RandG(5, 2)]);
  try Show([Power(-8, 1 / 3 + Zero)]); except Report; end;
  try Show([ArcSin(2 + Zero)]); except Report; end;
  try Show([Log10(Zero)]); except Report; end;
  try Show([Power(Zero, -1)]); except Report; end;
  WriteLn(exZeroDivide in GetExceptionMask, exPrecision in GetExceptionMask, GetRoundMode);
  SetExceptionMask([exInvalidOp, exDenormalized, exZeroDivide, exOverflow, exUnderflow, exPrecision]);
  Show([1 / Zero, Log2(Zero), Power(10, 400 + Zero)]);
end.
