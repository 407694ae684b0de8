{ %FAIL }
{ %ERRORLINE=4 }
procedure P(var A: array of Byte); cdecl;
begin WriteLn(High(A)) end;
begin end.
