// A seed gives Free Pascal's sequence, again each time that it is set.
{$mode objfpc}
var
  Pass, I, Sum: Integer;
begin
  for Pass := 1 to 2 do
  begin
    RandSeed := 42;
    WriteLn(Random(1000));
    WriteLn(Random(-1000));
    WriteLn(Random(Int64(1000000000000)));
    WriteLn(Random:0:12);
    Sum := 0;
    for I := 1 to 2000 do Inc(Sum, Random(100));
    WriteLn(Sum);
  end;
end.
