{ %OPT=--checked }
{ %RESULT=216 }
// The ordinary heap would give the same address out again.
var
  Stale, Fresh: ^LongInt;
  I: LongInt;
begin
  New(Stale);
  Dispose(Stale);
  for I := 1 to 1000 do
    New(Fresh);
  Stale^ := 1;
end.
