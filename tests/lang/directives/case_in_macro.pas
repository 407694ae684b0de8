{$macro on}
{$define Choose := case N of 1: Write('one'); 2, 3: Write('few') end}
var N: Integer;
begin
  for N := 1 to 3 do Choose;
  WriteLn;
end.
