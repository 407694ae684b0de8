program Draw;

uses Shapes;

begin
  WriteLn(Sides);
end.
