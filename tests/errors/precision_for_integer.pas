{ %FAIL }
{ %ERRORLINE=6 }
// Only reals take a precision.
var N: Integer;
begin
  WriteLn(N:4:2);
end.
