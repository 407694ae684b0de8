// Angles, and the trigonometric and hyperbolic functions.

function DegToRad(Deg: Float): Float;
begin
  Result := Deg * 0.017453292519943295769;
end;

function RadToDeg(Rad: Float): Float;
begin
  Result := Rad * 57.295779513082320877;
end;

function GradToRad(Grad: Float): Float;
begin
  Result := Grad * 0.015707963267948966192;
end;

function RadToGrad(Rad: Float): Float;
begin
  Result := Rad * 63.661977236758134308;
end;

function DegToGrad(Deg: Float): Float;
begin
  Result := Deg * 10 / 9;
end;

function GradToDeg(Grad: Float): Float;
begin
  Result := Grad * 9 / 10;
end;

function CycleToRad(Cycle: Float): Float;
begin
  Result := Cycle * (2 * Pi);
end;

function RadToCycle(Rad: Float): Float;
begin
  Result := Rad / (2 * Pi);
end;

function DegNormalize(Deg: Single): Single;
begin
  Result := Deg - Int(Deg / 360) * 360;
  Result := Result + 360 * Ord(Result < 0);
end;

function DegNormalize(Deg: Double): Double;
begin
  Result := Deg - Int(Deg / 360) * 360;
  Result := Result + 360 * Ord(Result < 0);
end;

function DegNormalize(Deg: Extended): Extended;
begin
  Result := Deg - Int(Deg / 360) * 360;
  Result := Result + 360 * Ord(Result < 0);
end;

procedure SinCos(Theta: Single; out Sinus, Cosinus: Single);
begin
  Sinus := Sin(Theta);
  Cosinus := Cos(Theta);
end;

procedure SinCos(Theta: Double; out Sinus, Cosinus: Double);
begin
  Sinus := Sin(Theta);
  Cosinus := Cos(Theta);
end;

procedure SinCos(Theta: Extended; out Sinus, Cosinus: Extended);
begin
  Sinus := Sin(Theta);
  Cosinus := Cos(Theta);
end;

function Tan(X: Float): Float;
begin
  Result := Sin(X) / Cos(X);
end;

function Cotan(X: Float): Float;
begin
  Result := Cos(X) / Sin(X);
end;

function Cot(X: Float): Float;
begin
  Result := Cotan(X);
end;

function Secant(X: Float): Float;
begin
  Result := 1 / Cos(X);
end;

function Sec(X: Float): Float;
begin
  Result := Secant(X);
end;

function Cosecant(X: Float): Float;
begin
  Result := 1 / Sin(X);
end;

function Csc(X: Float): Float;
begin
  Result := Cosecant(X);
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

function ArcSin(X: Float): Float;
begin
  Result := ArcTan2(X, Sqrt((1 - X) * (1 + X)));
end;

function ArcCos(X: Float): Float;
begin
  Result := ArcTan2(Sqrt((1 - X) * (1 + X)), X);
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

function ArcCosH(X: Float): Float;
begin
  Result := ArCosH(X);
end;

function ArSinH(X: Float): Float;
begin
  if Abs(X) > 1e9 then
    Result := Sign(X) * (Ln(Abs(X)) + Ln2.Head)
  else
    Result := Sign(X) * LnXP1(Abs(X) + X * X / (1 + Sqrt(1 + X * X)));
end;

function ArcSinH(X: Float): Float;
begin
  Result := ArSinH(X);
end;

function ArTanH(X: Float): Float;
begin
  Result := (LnXP1(X) - LnXP1(-X)) / 2;
end;

function ArcTanH(X: Float): Float;
begin
  Result := ArTanH(X);
end;
