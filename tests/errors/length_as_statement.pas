{ %FAIL }
{ %ERRORLINE=4 }
var S: AnsiString;
begin Length(S) end.
