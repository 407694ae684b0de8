{ %FAIL }
{ %ERRORLINE=3 }
var A, B: Byte; public;
begin end.
