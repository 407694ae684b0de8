{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
procedure P(A: Byte); begin end;
procedure P(var A: Byte); begin end;
begin end.
