{ %FAIL }
{ %ERRORLINE=5 }
procedure P; local; begin end;
var V: procedure;
begin V := @P end.
