{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc}
type T = class published procedure P; virtual; abstract; end;
begin end.
