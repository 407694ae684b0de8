{ %FAIL }
{ %ERRORLINE=5 }
procedure P(const A); begin end;
var I: Byte;
begin P(I + 1) end.
