{ %FAIL }
{ %ERRORLINE=8 }
// A property without a writer cannot be assigned.
{$mode objfpc}
type TItem = class F: Integer; property N: Integer read F; end;
var Item: TItem;
begin
  Item.N := 1;
end.
