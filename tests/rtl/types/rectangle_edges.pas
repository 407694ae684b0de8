{ Every relation of two rectangles along one axis, empty and inverted ones too, and splitting at each side. }
{$mode objfpc}
uses Types, Objects;
var
  Outer, Part: Types.TRect;
  Old, Other: Objects.TRect;
  Spot: Objects.TPoint;
  Side: TSplitRectType;
  A, B: Integer;
begin
  Outer := Rect(1, 1, 3, 3);
  Old.Assign(1, 1, 3, 3);
  for A := 0 to 4 do
  begin
    for B := 0 to 4 do
    begin
      Other.Assign(1, A, B, 3);
      Spot.X := A;
      Spot.Y := B;
      Write(Ord(Outer.Contains(Rect(A, 1, B, 2))), Ord(Outer.Contains(Rect(1, A, 2, B))), Ord(Outer.IntersectsWith(Rect(A, 1, B, 2))),
        Ord(Outer.IntersectsWith(Rect(1, A, 2, B))), Ord(Old.Equals(Other)), Ord(Old.Contains(Spot)), ' ');
    end;
    WriteLn;
  end;
  Outer := Rect(10, 20, 110, 70);
  for Side in TSplitRectType do
    for A := -1 to 1 do
    begin
      if A = 0 then Part := Outer.SplitRect(Side, 0.25) else Part := Outer.SplitRect(Side, A * 200);
      WriteLn(Part.Left, ' ', Part.Top, ' ', Part.Right, ' ', Part.Bottom);
    end;
end.
