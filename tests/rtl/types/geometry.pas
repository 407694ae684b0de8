// Points, sizes and rectangles.
program geometry;
{$mode objfpc}{$H+}
uses Types;

procedure Show(const R: TRect);
begin
  Write(R.Left, ',', R.Top, ',', R.Right, ',', R.Bottom, ' ');
end;

procedure Show(const P: TPoint);
begin
  Write(P.X, ',', P.Y, ' ');
end;

var
  A, B: TRect;
  F: TPointF;
  Bytes: array[0..7] of Byte;
begin
  A := Rect(-3, 0, 10, 5);
  B := TRect.Create(Point(12, 9), Point(4, 2), True);
  Show(B); Show(A * B); Show(A + B); Show(A * Bounds(20, 20, 1, 1)); Show(A.CenterPoint); Show(CenterPoint(A));
  Show(TRect.Union([Point(1, 5), Point(-1, 2)])); Show(A.SplitRect(srRight, 2)); Show(A.SplitRect(srTop, 0.5));
  WriteLn(A.Contains(Point(10, 1)), A.Contains(A), A.IntersectsWith(B), A = B, TRect.Empty.IsEmpty, A.Width, A.Size.Height);
  A.Inflate(1, 2); Show(A); A.Location := Point(1, 1); Show(A); A.Width := 2; Show(A); A.Offset(1, 1); Show(A);
  Show(Point(1, 2) + Point(3, 4)); Show(Point(1, 2).Subtract(Point(3, 4)));
  WriteLn(Point(0, 0).Distance(Point(3, 4)):0:1, TPoint.PointInCircle(Point(3, 4), TPoint.Zero, 5), Size(1, 2) = Size(1, 2));
  F := TPointF.Create(1.5, -2.5);
  Show(F.Round); Show(F.Floor); Show(F.Ceiling); Show((F * 2).Truncate);
  WriteLn(F.Length:0:3, ' ', F.DotProduct(F):0:1, F = -F);
  TBitConverter.specialize From<Word>($102, Bytes, 1);
  WriteLn(Bytes[1], ' ', TBitConverter.specialize InTo<Word>(Bytes, 1));
end.
