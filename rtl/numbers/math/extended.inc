// The functions whose method depends on how wide a Float is, in 80 bits. Each rounds where Free Pascal's results do.

const
  FloatBias = 16383;

function Ldexp(X: Float; const P: Integer): Float;
var
  Left, Step: Integer;
  Factor: TExtended80Rec;
begin
  Result := X;
  Left := EnsureRange(P, -3 * FloatBias, 3 * FloatBias);
  while Left <> 0 do
  begin
    Step := EnsureRange(Left, 1 - FloatBias, FloatBias);
    Factor.BuildUp(False, QWord(1) shl 63, Step);
    Result := Result * Factor.Value;
    Dec(Left, Step);
  end;
end;

procedure Frexp(X: Float; var Mantissa: Float; var Exponent: Integer);
begin
  Mantissa := X;
  Exponent := 0;
  if IsNan(X) or IsInfinite(X) or (X = 0) then
    Exit;
  if TExtended80Rec(X).Exp = 0 then
  begin
    Mantissa := Ldexp(X, 64);
    Exponent := -64;
  end;
  Inc(Exponent, TExtended80Rec(Mantissa).Exponent + 1);
  TExtended80Rec(Mantissa).Exp := FloatBias - 1;
end;

function Log10(X: Float): Float;
begin
  Result := Ln(X) * 0.434294481903251827651;
end;

function Log2(X: Float): Float;
begin
  Result := kp_Log2(X);
end;

function LogN(N, X: Float): Float;
begin
  Result := Ln(X) / Ln(N);
end;

// The second term puts back what rounding the sum has lost.
function LnXP1(X: Float): Float;
var
  Total: Float;
begin
  Total := 1 + X;
  Result := Ln(Total);
  if not IsInfinite(Result) then
    Result := Result + (X - (Total - 1)) / Total;
end;

function IntPower(Base: Float; const Exponent: Integer): Float;
begin
  if Exponent < 0 then
    Result := RoughPower(1 / Base, -SizeInt(Exponent))
  else
    Result := RoughPower(Base, Exponent);
end;

function FractionalPower(Base, Exponent: Float): Float;
begin
  Result := Exp(Exponent * Ln(Base));
end;

function Hypot(X, Y: Float): Float;
begin
  Result := Max(Abs(X), Abs(Y));
  if (Result <> 0) and not IsInfinite(Result) then
    Result := Result * Sqrt(1 + Sqr(Min(Abs(X), Abs(Y)) / Result));
end;

function Tan(X: Float): Float;
begin
  Result := kp_Tan(X);
end;

function Cotan(X: Float): Float;
begin
  Result := 1 / Tan(X);
end;

function ArcTan2(Y, X: Float): Float;
begin
  Result := kp_ArcTan2(Y, X);
end;

function CosH(X: Float): Float;
begin
  Result := Exp(X);
  Result := (Result + 1 / Result) / 2;
end;

function SinH(X: Float): Float;
begin
  Result := Exp(X);
  Result := (Result - 1 / Result) / 2;
  TExtended80Rec(Result).Sign := TExtended80Rec(X).Sign;
end;

function TanH(X: Float): Float;
begin
  if not IsNan(X) and (Abs(X) > 100) then
    Exit(Sign(X));
  Result := Exp(-2 * X);
  Result := (1 - Result) / (1 + Result);
end;

function ArCosH(X: Float): Float;
begin
  Result := Ln(X + Sqrt((X - 1) * (X + 1)));
end;

function ArSinH(X: Float): Float;
begin
  Result := Ln(Abs(X) + Sqrt(1 + X * X));
  TExtended80Rec(Result).Sign := TExtended80Rec(X).Sign;
end;

// A running total, which has digits to spare.
type
  TTotal = Float;

procedure Accumulate(var Total: TTotal; X: Float); inline;
begin
  Total := Total + X;
end;

function ValueOf(const Total: TTotal): Float; inline;
begin
  Result := Total;
end;
