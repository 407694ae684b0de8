{ %FAIL }
{ %ERRORLINE=5 }
// A declared method needs its body.
{$mode objfpc}
type TItem = class procedure Run; end;
begin
end.
