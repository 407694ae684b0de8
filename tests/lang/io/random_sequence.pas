// A given seed gives a fixed sequence.
var I: Integer; D: Double;
begin
  RandSeed := 2024;
  for I := 1 to 6 do Write(Random(1000), ' ');
  D := Random;
  WriteLn(D:0:8, ' ', Random(Int64(10000000000)), ' ', ParamCount);
  RandSeed := 7;
  WriteLn(Random(1000));
end.
