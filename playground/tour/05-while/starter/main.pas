program Hailstones;

var
  N: LongInt;
  Steps: Integer;

begin
  ReadLn(N);
  Steps := 0;
  { Write the loop here. }
  WriteLn(Steps, ' steps');
end.
