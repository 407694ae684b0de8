{ %OPT=--checked }
{ %RESULT=201 }
var
  A: array[1..3] of Byte;
begin
  A[ParamCount] := 1;
end.
