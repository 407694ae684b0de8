{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc} type C = class function F: C; end;
function C.F: C; begin Result := Create end; begin end.
