{ %FAIL }
{ %ERRORLINE=4 }
var I: Byte = 1;
begin for I := 1 to 2 do end.
