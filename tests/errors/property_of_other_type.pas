{ %FAIL }
{ %ERRORLINE=5 }
// A property has the type of its field.
{$mode objfpc}
type TItem = class F: Byte; property N: Integer read F; end;
begin
end.
