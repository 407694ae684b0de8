// Bounds are evaluated once, and a loop may run to the end of its type.
var
  B: Byte; S: ShortInt; Q: QWord; I, Limit, Count: LongInt;
begin
  Count := 0;
  for B := 0 to 255 do Inc(Count);
  for S := 127 downto -128 do Inc(Count);
  for Q := High(QWord) - 2 to High(QWord) do Inc(Count);
  WriteLn(Count);
  Limit := 3;
  for I := 1 to Limit do Inc(Limit);
  for I := 1 to 0 do WriteLn('never');
  I := 5;
  for I := 1 to I + 1 do Write(I);
  for I := 1 to 100 do
    if I * I > 50 then Break;
  WriteLn(' ', Limit, ' ', I);
end.
