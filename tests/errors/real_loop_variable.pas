{ %FAIL }
{ %ERRORLINE=6 }
// A for loop counts with an ordinal.
var D: Double;
begin
  for D := 1 to 3 do WriteLn;
end.
