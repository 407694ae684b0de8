{ %OPT=--checked }
{ %RESULT=216 }
var
  A: array of LongInt;
  P: ^LongInt;
begin
  SetLength(A, 3);
  P := @A[0];
  SetLength(A, 4);
  P^ := 1;
end.
