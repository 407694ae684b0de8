{ %FAIL }
{ %ERRORLINE=7 }
// A sealed class has no descendants.
{$mode objfpc}
type
  TBase = class sealed end;
  TChild = class(TBase) end;
begin
end.
