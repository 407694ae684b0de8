{ %FAIL }
{ %ERRORLINE=5 }
{$mode delphi}
procedure P; forward;
procedure P; overload; begin end;
begin end.
