{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc}
type T = class constructor Make; inline; end;
constructor T.Make; begin end;
begin end.
