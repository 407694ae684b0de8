// Goto may leave loops and enter a cycle at either of two points.
{$goto on}
procedure Cycle(N: Integer);
label Up, 20;
begin
  if Odd(N) then goto 20;
Up:
  Write('u', N); Inc(N);
20:
  Write('d', N); Dec(N, 3);
  if N > 0 then goto Up;
  WriteLn;
end;

label Found;
var I, J: Integer;
begin
  Cycle(4); Cycle(5);
  for I := 1 to 9 do
    for J := 1 to 9 do
      if I * J = 21 then goto Found;
  WriteLn('never');
Found:
  WriteLn(I, J);
end.
