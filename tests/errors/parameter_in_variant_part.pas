{ %FAIL }
{ %ERRORLINE=4 }
{$mode objfpc}
type generic G<T> = record case Byte of 0: (A: T) end;
begin end.
