// Mac Pascal has Leave, Cycle, Exit by name, short-circuit signs and compile-time variables.
{$mode macpas}
program Mac;
{$setc Level := 2}
var I: Integer;

function Half(N: Integer): Integer;
begin
  Half := -1;
  if Odd(N) then Exit(Half);
  Return N div 2;
end;

begin
  for I := 1 to 9 do
  begin
    if (I = 2) | (I = 3) then Cycle;
    if (I > 4) & Odd(I) then Leave;
    WriteLn(Half(I));
  end;
  {$ifc Level > 1} WriteLn('two'); {$elsec} WriteLn('one'); {$endc}
end.
