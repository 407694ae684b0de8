{ %FAIL }
{ %ERRORLINE=6 }
// A real never converts to an integer by itself.
var N: Integer;
begin
  N := 4 / 2;
end.
