// A dotted unit name qualifies types and variables.
uses Shapes.Flat;
var Square: Shapes.Flat.TSquare;
begin
  Square.Side := Shapes.Flat.Made + Made;
  WriteLn(Square.Side, ' ', SizeOf(Shapes.Flat.TSquare));
end.
