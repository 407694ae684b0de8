{ %FAIL }
{ %ERRORLINE=8 }
// A class method has no instance.
{$mode objfpc}
type TItem = class N: Integer; class procedure Run; end;
class procedure TItem.Run;
begin
  N := 1;
end;
begin
end.
