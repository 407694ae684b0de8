{ %FAIL }
{ %ERRORLINE=4 }
procedure P(var A: array of Byte); begin end;
procedure Q(const A: array of Byte); begin P(A) end; begin end.
