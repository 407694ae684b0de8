// The fused multiply-add rounds once. Free Pascal needs -CfAVX2 -CpCOREAVX2 for it.
{$mode objfpc}{$H+}
var
  A, B: Double;
  S: Single;
  Sum: QWord;
  I: Integer;
begin
  A := 0.1;
  B := 10;
  S := 0.1;
  WriteLn(FMADouble(A, B, -1), FMASingle(S, 10, -1));
  RandSeed := 1;
  Sum := 0;
  for I := 1 to 2000 do
  begin
    A := Random(2000001) - 1000000;
    A := A / 1024;
    A := Sqrt(Abs(A)) * (I mod 3 - 1);
    B := Random(1000000);
    B := Sqrt(B);
    A := FMADouble(A, B, -(A * B) * (I mod 4));
    Sum := RolQWord(Sum, 1) xor PQWord(@A)^;
  end;
  WriteLn(Sum);
end.
