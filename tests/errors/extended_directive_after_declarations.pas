{ %FAIL }
{ %ERRORLINE=4 }
var X: Extended;
{$extended double}
begin X := 1 end.
