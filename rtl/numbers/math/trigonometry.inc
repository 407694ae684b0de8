// Angles, and the trigonometric and hyperbolic functions.

function DegToRad(Deg: Float): Float;
begin
  Result := Deg * (Pi / 180);
end;

function RadToDeg(Rad: Float): Float;
begin
  Result := Rad * (180 / Pi);
end;

function GradToRad(Grad: Float): Float;
begin
  Result := Grad * (Pi / 200);
end;

function RadToGrad(Rad: Float): Float;
begin
  Result := Rad * (200 / Pi);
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
  Result := Rad * (1 / (2 * Pi));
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

function ArcSin(X: Float): Float;
begin
  Result := ArcTan2(X, Sqrt((1 - X) * (1 + X)));
end;

function ArcCos(X: Float): Float;
begin
  Result := ArcTan2(Sqrt((1 - X) * (1 + X)), X);
end;

function ArcCosH(X: Float): Float;
begin
  Result := ArCosH(X);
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
