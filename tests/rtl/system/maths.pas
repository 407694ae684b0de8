// The elementary functions, to the last digit.
{$mode objfpc}
const
  Arguments: array[0..6] of Double = (0.001, 0.5, 1, 2, 3.141592653589793, 100, 700.25);
var
  X, Y: Double;
begin
  for X in Arguments do
  begin
    Y := Sin(-X); Write(Y);
    Y := Cos(X); Write(Y);
    Y := ArcTan(X); Write(Y);
    Y := Exp(X); Write(Y);
    Y := Ln(X); WriteLn(Y);
  end;
  X := -2.75;
  WriteLn(Int(X):0:2, ' ', Frac(X):0:2);
end.
