{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc}
procedure P(A: array of const); cdecl; begin end;
begin end.
