{ %OPT=--checked }
{ %RESULT=204 }
// Finalising the string would be a bad access, but the mistake is the second Dispose.
var
  P: ^AnsiString;
begin
  New(P);
  Dispose(P);
  Dispose(P);
end.
