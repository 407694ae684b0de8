{ %FAIL }
{ %ERRORLINE=6 }
// A variable needs a specialised type.
{$mode objfpc}
type generic TBox<T> = record Value: T; end;
var Box: TBox;
begin
end.
