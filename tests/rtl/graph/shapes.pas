// Draws each kind of shape and prints the pixels. fpc's Graph needs a display, so the expected picture is a snapshot of
// Kilopascal's own output. It shows when drawing changes, and has not been compared with another implementation.
uses Graph;
const
  Triangle: array[1..3] of PointType = ((X: 44; Y: 1), (X: 54; Y: 11), (X: 34; Y: 11));
  Shades: array[0..15] of Char = '.123456789ABCDE#';
var
  Driver, Mode, X, Y: Integer;
  Image: array[0..99] of Byte;
begin
  Driver := Detect;
  InitGraph(Driver, Mode, '');
  WriteLn(GraphResult, ' ', GetMaxX, ' ', GetMaxY, ' ', GetMaxColor, ' ', TextWidth('Hi'));
  Circle(6, 6, 5);
  SetFillStyle(SolidFill, Blue);
  FloodFill(6, 6, White);
  SetFillStyle(SolidFill, Green);
  PieSlice(14, 11, 0, 90, 9);
  Rectangle(26, 1, 31, 11);
  FillPoly(3, Triangle);
  OutTextXY(0, 13, 'Hi');
  GetImage(0, 13, 7, 20, Image);
  PutImage(16, 13, Image, NotPut);
  SetViewPort(26, 13, 40, 20, ClipOn);
  SetColor(Red);
  Line(-4, -2, 30, 15);
  SetViewPort(0, 0, GetMaxX, GetMaxY, ClipOn);
  SetFillStyle(HatchFill, Cyan);
  Bar(44, 13, 54, 20);
  for Y := 0 to 21 do
  begin
    for X := 0 to 55 do
      Write(Shades[GetPixel(X, Y)]);
    WriteLn;
  end;
  CloseGraph;
  Driver := 99;
  InitGraph(Driver, Mode, '');
  WriteLn(GraphResult);
end.
