{ %FAIL }
{ %ERRORLINE=7 }
// A for loop owns its variable.
var I: Integer;
begin
  for I := 1 to 3 do
    I := 5;
end.
