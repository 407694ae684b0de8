var I: LongInt;
begin
  for I := 0 to 1100 do
    if (I in [1..1000]) <> (I - 1 in [1..1000]) then WriteLn(I);
  I := 44;
  WriteLn(I in [300, 5]);
end.
