{ %OPT=--checked }
{ %RESULT=216 }
// A read counts even if nothing uses its value.
var
  P: ^LongInt;
  Unused: LongInt;
begin
  New(P);
  P^ := 1;
  Dispose(P);
  Unused := P^;
end.
