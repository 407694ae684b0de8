{ %RESULT=200 }
// Output written before a fault is not lost.
var I: Integer;
begin
  for I := 2 downto 0 do Write(7 mod I, ' ');
end.
