{ %FAIL }
{ %ERRORLINE=8 }
// A strict private field is hidden even in its own unit.
{$mode objfpc}
type TItem = class strict private N: Integer; end;
var Item: TItem;
begin
  Item.N := 1;
end.
