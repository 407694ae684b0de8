{ %FAIL }
{ %ERRORLINE=6 }
// A condition must be Boolean.
var N: Integer;
begin
  while N do Dec(N);
end.
