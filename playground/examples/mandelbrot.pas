{ Colours each point C by how soon Z := Z * Z + C runs away. }
program Mandelbrot;

uses
  Graph;

const
  Patience = 200;
  Bands: array[0..7] of Word = (
    Blue, LightBlue, LightCyan, White, Yellow, LightRed, Red, Magenta);

function StepsToEscape(CX, CY: Double): Integer;
var
  X, Y, NextX: Double;
  Steps: Integer;
begin
  X := 0;
  Y := 0;
  Steps := 0;
  while (Steps < Patience) and (X * X + Y * Y <= 4) do
  begin
    NextX := X * X - Y * Y + CX;
    Y := 2 * X * Y + CY;
    X := NextX;
    Inc(Steps);
  end;
  StepsToEscape := Steps;
end;

var
  Driver, Mode: SmallInt;
  Column, Row, Steps: Integer;

begin
  Driver := VGA;
  Mode := VGAHi;
  InitGraph(Driver, Mode, '');
  for Row := 0 to GetMaxY do
    for Column := 0 to GetMaxX do
    begin
      Steps := StepsToEscape(Column / 200 - 2.2, Row / 200 - 1.2);
      if Steps < Patience then
        PutPixel(Column, Row, Bands[Steps div 5 mod 8]);
    end;
  CloseGraph;
end.
