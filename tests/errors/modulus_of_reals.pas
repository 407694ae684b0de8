{ %FAIL }
{ %ERRORLINE=6 }
// Mod takes integers.
var D: Double;
begin
  D := D mod 2;
end.
