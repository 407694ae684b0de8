{ Whole answers that hang on the last bit of Exp and Ln are fpc's, for constants and variables alike. The
  logarithms of 3 and 6 lie within 0.02 of a unit of a tie, where the processor's own error decides. }
uses Math;
const
  LnOfTen = Ln(10);
  Mixed = Sin(1) + Cos(2) + ArcTan(3) + Exp(4) + Sqrt(5) + Frac(6.7) + Int(-8.9);
var
  Base, Count: LongInt;
  N: Int64;
  X: Real;
begin
  for Base in [2, 4, 5, 7, 8, 10..12] do
  begin
    N := 1;
    for Count := 1 to 9 do
    begin
      N := N * Base;
      Write(N - Trunc(Exp(Count * Ln(Base))), Count - Trunc(Ln(N) / Ln(Base)), Base - Trunc(Exp(Ln(N) / Count)), ' ');
    end;
    WriteLn;
  end;
  N := 1;
  for Count := 1 to 18 do
  begin
    N := N * 10;
    Write(Count - Trunc(Log10(N)), Count - Floor(Ln(N) / LnOfTen), Count - Trunc(Log2(Int64(1) shl Count)), ' ');
  end;
  WriteLn;
  X := 10;
  WriteLn(Ln(X) = LnOfTen, Mixed);
  X := 1;
  WriteLn(Exp(X), Exp(1), Ln(X), 4 * ArcTan(X) = Pi);
  WriteLn(Sin(X * Pi), Sin(Pi), Cos(X * Pi / 2), Cos(Pi / 2));
  WriteLn(Power(2, 0.5), IntPower(1.1, -7), Hypot(3, 4), Tan(X * Pi / 4), ArcTan2(0, -X));
end.
