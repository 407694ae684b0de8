{ %FAIL }
{ %ERRORLINE=7 }
// A type argument must meet its constraint.
{$mode objfpc}
type
  generic TBox<T: class> = record Value: T; end;
  TNumberBox = specialize TBox<Integer>;
begin
end.
