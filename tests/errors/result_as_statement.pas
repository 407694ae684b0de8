{ %FAIL }
{ %ERRORLINE=4 }
function F: Byte;
begin F end;
begin end.
