// An object without virtual methods is a record that can inherit.
type
  TPoint = object
    X, Y: Integer;
    procedure Move(By: Integer);
  end;
  TPixel = object(TPoint)
    Colour: Integer;
  end;

procedure TPoint.Move(By: Integer);
begin
  Inc(X, By); Inc(Self.Y, By);
end;

const Origin: TPoint = (X: 1; Y: 2);
var Point: TPoint; Pixel: TPixel;
begin
  with Pixel do
  begin
    X := 5; Y := 6; Move(1);
  end;
  Point := Pixel;
  Point.Move(Origin.Y);
  WriteLn(Point.X, Point.Y, Pixel.X, ' ', SizeOf(TPoint), SizeOf(TPixel));
end.
