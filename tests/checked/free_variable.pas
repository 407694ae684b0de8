{ %OPT=--checked }
{ %RESULT=204 }
var
  Number: LongInt;
  P: ^LongInt;
begin
  P := @Number;
  Dispose(P);
end.
