program Hailstones;

var
  N: LongInt;
  Steps: Integer;

begin
  ReadLn(N);
  Steps := 0;
  while N <> 1 do
  begin
    if N mod 2 = 0 then
      N := N div 2
    else
      N := 3 * N + 1;
    Steps := Steps + 1;
  end;
  WriteLn(Steps, ' steps');
end.
