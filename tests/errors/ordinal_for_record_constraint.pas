{ %FAIL }
{ %ERRORLINE=5 }
{$mode objfpc}
type generic G<T: record> = class end;
  X = specialize G<Byte>;
begin end.
