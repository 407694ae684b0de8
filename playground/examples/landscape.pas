{ A drawing with the Graph unit of Turbo Pascal. }
program Landscape;

uses
  Graph;

const
  Horizon = 340;
  Roof: array[1..3] of PointType = (
    (X: 70; Y: 270), (X: 170; Y: 190), (X: 270; Y: 270));

procedure UseInk(Pattern, Colour: Word);
begin
  SetColor(Colour);
  SetFillStyle(Pattern, Colour);
end;

procedure DrawHouse;
begin
  UseInk(SolidFill, White);
  Bar(90, 270, 250, 380);
  UseInk(SolidFill, Red);
  FillPoly(3, Roof);
  UseInk(SolidFill, Brown);
  Bar(115, 310, 150, 380);
  UseInk(HatchFill, LightCyan);
  Bar(180, 300, 228, 340);
end;

{ A branch is a line with two smaller branches at its end. }
procedure DrawBranch(X, Y, Angle, Size: Double);
var
  EndX, EndY: Double;
begin
  EndX := X + Size * Sin(Angle);
  EndY := Y - Size * Cos(Angle);
  if Size > 20 then
  begin
    SetColor(Brown);
    SetLineStyle(SolidLn, 0, ThickWidth);
  end
  else
  begin
    SetColor(LightGreen);
    SetLineStyle(SolidLn, 0, NormWidth);
  end;
  Line(Round(X), Round(Y), Round(EndX), Round(EndY));
  if Size > 4 then
  begin
    DrawBranch(EndX, EndY, Angle - 0.45, Size * 0.74);
    DrawBranch(EndX, EndY, Angle + 0.35, Size * 0.72);
  end;
end;

var
  Driver, Mode: SmallInt;

begin
  Driver := VGA;
  Mode := VGAHi;
  InitGraph(Driver, Mode, '');
  UseInk(SolidFill, LightBlue);
  Bar(0, 0, GetMaxX, Horizon);
  UseInk(SolidFill, Green);
  Bar(0, Horizon, GetMaxX, GetMaxY);
  UseInk(SolidFill, Yellow);
  FillEllipse(90, 80, 42, 42);
  DrawHouse;
  DrawBranch(460, 400, 0, 80);
  SetColor(White);
  SetTextStyle(DefaultFont, HorizDir, 2);
  SetTextJustify(CenterText, CenterText);
  OutTextXY(GetMaxX div 2, 440, 'Greetings from Pascal');
  CloseGraph;
end.
