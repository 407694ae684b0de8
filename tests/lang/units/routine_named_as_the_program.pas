program Twice;
function Twice(N: LongInt): LongInt;
begin
  Twice := 2 * N;
end;
begin
  WriteLn(Twice(4));
end.
