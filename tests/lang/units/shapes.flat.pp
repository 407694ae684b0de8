// A unit whose name has a dot.
unit Shapes.Flat;
interface
type TSquare = record Side: Integer; end;
var Made: Integer;
implementation
begin
  Made := 4;
end.
