{ %OPT=--checked }
{ %RESULT=216 }
{$R-}
var
  A: array of LongInt;
  I: LongInt;
begin
  SetLength(A, 5000);
  SetLength(A, 4999);
  for I := 0 to Length(A) do
    A[I] := I;
end.
