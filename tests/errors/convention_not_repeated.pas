{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
procedure P; cdecl; forward;
procedure P; begin end;
begin end.
