{ %OPT=--checked }
{ %RESULT=215 }
var
  Number: Int64;
begin
  Number := High(Int64) - ParamCount;
  WriteLn(Number + 1);
end.
