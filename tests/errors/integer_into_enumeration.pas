{ %FAIL }
{ %ERRORLINE=6 }
// An enumeration takes only its own values.
var Side: (Left, Right);
begin
  Side := 1;
end.
