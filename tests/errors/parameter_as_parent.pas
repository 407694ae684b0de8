{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc}
type generic G<T> = class(T) end;
begin end.
