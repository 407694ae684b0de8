// Points, sizes and rectangles of integers.

function Length2D(X, Y: Double): Double;
begin
  Result := Sqrt(X * X + Y * Y);
end;

type
  TAxis = (axAcross, axDown);
  TEnd = (enNear, enFar);
  // A TRect as two corners with two coordinates each.
  TEdges = array[TEnd, TAxis] of LongInt;

function Lesser(A, B: LongInt): LongInt; inline;
begin
  if A < B then
    Result := A
  else
    Result := B;
end;

function Greater(A, B: LongInt): LongInt; inline;
begin
  if A > B then
    Result := A
  else
    Result := B;
end;

function Around(const A, B: TRect): TRect;
begin
  Result := Rect(Lesser(A.Left, B.Left), Lesser(A.Top, B.Top), Greater(A.Right, B.Right), Greater(A.Bottom,
    B.Bottom));
end;

constructor TSize.Create(AWidth, AHeight: LongInt);
begin
  cx := AWidth;
  cy := AHeight;
end;

constructor TSize.Create(const Other: TSize);
begin
  Self := Other;
end;

class operator TSize.=(const A, B: TSize): Boolean;
begin
  Result := (A.cx = B.cx) and (A.cy = B.cy);
end;

class operator TSize.<>(const A, B: TSize): Boolean;
begin
  Result := not (A = B);
end;

class operator TSize.+(const A, B: TSize): TSize;
begin
  Result := Size(A.cx + B.cx, A.cy + B.cy);
end;

class operator TSize.-(const A, B: TSize): TSize;
begin
  Result := Size(A.cx - B.cx, A.cy - B.cy);
end;

function TSize.Add(const Other: TSize): TSize;
begin
  Result := Self + Other;
end;

function TSize.Subtract(const Other: TSize): TSize;
begin
  Result := Self - Other;
end;

function TSize.Distance(const Other: TSize): Double;
begin
  Result := Length2D(cx - Other.cx, cy - Other.cy);
end;

function TSize.IsZero: Boolean;
begin
  Result := (cx = 0) and (cy = 0);
end;

constructor TPoint.Create(AX, AY: LongInt);
begin
  SetLocation(AX, AY);
end;

constructor TPoint.Create(const Other: TPoint);
begin
  Self := Other;
end;

class function TPoint.Zero: TPoint;
begin
  Result := Point(0, 0);
end;

class function TPoint.PointInCircle(const P, Centre: TPoint; Radius: Integer): Boolean;
begin
  Result := P.Distance(Centre) <= Radius;
end;

class operator TPoint.:=(const P: TSmallPoint): TPoint;
begin
  Result := Point(P.X, P.Y);
end;

class operator TPoint.Explicit(const P: TPoint): TSmallPoint;
begin
  Result.X := P.X;
  Result.Y := P.Y;
end;

procedure TPoint.SetLocation(AX, AY: LongInt);
begin
  X := AX;
  Y := AY;
end;

procedure TPoint.SetLocation(const P: TPoint);
begin
  Self := P;
end;

procedure TPoint.Offset(DX, DY: LongInt);
begin
  Inc(X, DX);
  Inc(Y, DY);
end;

procedure TPoint.Offset(const P: TPoint);
begin
  Offset(P.X, P.Y);
end;

class operator TPoint.=(const A, B: TPoint): Boolean;
begin
  Result := (A.X = B.X) and (A.Y = B.Y);
end;

class operator TPoint.<>(const A, B: TPoint): Boolean;
begin
  Result := not (A = B);
end;

class operator TPoint.+(const A, B: TPoint): TPoint;
begin
  Result := Point(A.X + B.X, A.Y + B.Y);
end;

class operator TPoint.-(const A, B: TPoint): TPoint;
begin
  Result := Point(A.X - B.X, A.Y - B.Y);
end;

function TPoint.Add(const Other: TPoint): TPoint;
begin
  Result := Self + Other;
end;

function TPoint.Subtract(const Other: TPoint): TPoint;
begin
  Result := Self - Other;
end;

function TPoint.Distance(const Other: TPoint): Double;
begin
  Result := Length2D(X - Other.X, Y - Other.Y);
end;

function TPoint.IsZero: Boolean;
begin
  Result := (X = 0) and (Y = 0);
end;

function TRect.GetWidth: LongInt;
begin
  Result := Right - Left;
end;

procedure TRect.SetWidth(Value: LongInt);
begin
  Right := Left + Value;
end;

function TRect.GetHeight: LongInt;
begin
  Result := Bottom - Top;
end;

procedure TRect.SetHeight(Value: LongInt);
begin
  Bottom := Top + Value;
end;

function TRect.GetSize: TSize;
begin
  Result := Types.Size(Width, Height);
end;

procedure TRect.SetSize(const Value: TSize);
begin
  Width := Value.cx;
  Height := Value.cy;
end;

function TRect.GetLocation: TPoint;
begin
  Result := TopLeft;
end;

constructor TRect.Create(const Origin: TPoint);
begin
  Self := Bounds(Origin.X, Origin.Y, 0, 0);
end;

constructor TRect.Create(const Origin: TPoint; AWidth, AHeight: LongInt);
begin
  Self := Bounds(Origin.X, Origin.Y, AWidth, AHeight);
end;

constructor TRect.Create(ALeft, ATop, ARight, ABottom: LongInt);
begin
  Self := Rect(ALeft, ATop, ARight, ABottom);
end;

constructor TRect.Create(const P1, P2: TPoint; Normalize: Boolean);
begin
  Self := TRect.Create(Rect(P1.X, P1.Y, P2.X, P2.Y), Normalize);
end;

constructor TRect.Create(const R: TRect; Normalize: Boolean);
begin
  Self := R;
  if Normalize then
    NormalizeRect;
end;

class operator TRect.=(const A, B: TRect): Boolean;
begin
  Result := EqualRect(A, B);
end;

class operator TRect.<>(const A, B: TRect): Boolean;
begin
  Result := not EqualRect(A, B);
end;

class operator TRect.+(const A, B: TRect): TRect;
begin
  Result := Union(A, B);
end;

class function TRect.Union(const A, B: TRect): TRect;
begin
  UnionRect(Result, A, B);
end;

class operator TRect.*(const A, B: TRect): TRect;
begin
  Result := Intersect(A, B);
end;

class function TRect.Intersect(const A, B: TRect): TRect;
begin
  IntersectRect(Result, A, B);
end;

class function TRect.Union(const Points: array of TPoint): TRect;
var
  P: TPoint;
begin
  if Length(Points) = 0 then
    Exit(Empty);
  Result := TRect.Create(Points[0]);
  for P in Points do
    Result := Around(Result, TRect.Create(P));
end;

class function TRect.Empty: TRect;
begin
  Result := Rect(0, 0, 0, 0);
end;

procedure TRect.NormalizeRect;
begin
  Self := Around(Self, Rect(Right, Bottom, Left, Top));
end;

function TRect.IsEmpty: Boolean;
begin
  Result := IsRectEmpty(Self);
end;

function TRect.Contains(const P: TPoint): Boolean;
begin
  Result := PtInRect(Self, P);
end;

function TRect.Contains(const R: TRect): Boolean;
var
  Axis: TAxis;
begin
  Result := True;
  for Axis in TAxis do
    if (TEdges(R)[enNear, Axis] < TEdges(Self)[enNear, Axis]) or
      (TEdges(R)[enFar, Axis] > TEdges(Self)[enFar, Axis]) then
      Result := False;
end;

function StartsBeforeEnd(const A, B: TRect): Boolean; inline;
begin
  Result := (A.Left < B.Right) and (A.Top < B.Bottom);
end;

function TRect.IntersectsWith(const R: TRect): Boolean;
begin
  Result := StartsBeforeEnd(Self, R) and StartsBeforeEnd(R, Self);
end;

procedure TRect.Intersect(const R: TRect);
begin
  Self := Self * R;
end;

procedure TRect.Union(const R: TRect);
begin
  Self := Self + R;
end;

procedure TRect.Offset(DX, DY: LongInt);
begin
  OffsetRect(Self, DX, DY);
end;

procedure TRect.Offset(const P: TPoint);
begin
  Offset(P.X, P.Y);
end;

procedure TRect.SetLocation(const P: TPoint);
begin
  SetLocation(P.X, P.Y);
end;

procedure TRect.SetLocation(X, Y: LongInt);
begin
  Offset(X - Left, Y - Top);
end;

procedure TRect.Inflate(DX, DY: LongInt);
begin
  Inflate(DX, DY, DX, DY);
end;

procedure TRect.Inflate(DL, DT, DR, DB: LongInt);
begin
  Self := Rect(Left - DL, Top - DT, Right + DR, Bottom + DB);
end;

function TRect.CenterPoint: TPoint;
begin
  Result := Point(Width div 2 + Left, Height div 2 + Top);
end;

const
  Sides: array[TSplitRectType] of record Axis: TAxis; Kept, Moved: TEnd; Inwards: LongInt end = (
    (Axis: axAcross; Kept: enNear; Moved: enFar; Inwards: 1), (Axis: axAcross; Kept: enFar; Moved: enNear; Inwards: -1),
    (Axis: axDown; Kept: enNear; Moved: enFar; Inwards: 1), (Axis: axDown; Kept: enFar; Moved: enNear; Inwards: -1));

function TRect.SplitRect(Side: TSplitRectType; Thickness: LongInt): TRect;
begin
  // The edge at Side stays, and the one opposite comes to lie Thickness from it.
  Result := Self;
  with Sides[Side] do
    TEdges(Result)[Moved, Axis] := TEdges(Self)[Kept, Axis] + Inwards * Thickness;
end;

function TRect.SplitRect(Side: TSplitRectType; Share: Double): TRect;
begin
  with Sides[Side] do
    Result := SplitRect(Side, LongInt(Trunc(Share * LongInt(TEdges(Self)[enFar, Axis] - TEdges(Self)[enNear, Axis]))));
end;

function Point(X, Y: Integer): TPoint;
begin
  Result.X := X;
  Result.Y := Y;
end;

function Size(AWidth, AHeight: Integer): TSize;
begin
  Result.cx := AWidth;
  Result.cy := AHeight;
end;

function Size(const R: TRect): TSize;
begin
  Result := R.Size;
end;

function Rect(Left, Top, Right, Bottom: Integer): TRect;
begin
  Result.Left := Left;
  Result.Top := Top;
  Result.Right := Right;
  Result.Bottom := Bottom;
end;

function Bounds(ALeft, ATop, AWidth, AHeight: Integer): TRect;
begin
  Result := Rect(ALeft, ATop, ALeft + AWidth, ATop + AHeight);
end;

function EqualRect(const A, B: TRect): Boolean;
begin
  Result := (A.TopLeft = B.TopLeft) and (A.BottomRight = B.BottomRight);
end;

function PtInRect(const R: TRect; const P: TPoint): Boolean;
begin
  Result := (P.X >= R.Left) and (P.X < R.Right) and (P.Y >= R.Top) and (P.Y < R.Bottom);
end;

function IsRectEmpty(const R: TRect): Boolean;
begin
  Result := (R.Right <= R.Left) or (R.Bottom <= R.Top);
end;

function KeepUnlessEmpty(var R: TRect; Value: TRect): Boolean;
begin
  Result := not IsRectEmpty(Value);
  R := Value;
  if not Result then
    R := TRect.Empty;
end;

function IntersectRect(var R: TRect; const A, B: TRect): Boolean;
begin
  Result := KeepUnlessEmpty(R, Rect(Greater(A.Left, B.Left), Greater(A.Top, B.Top), Lesser(A.Right, B.Right),
    Lesser(A.Bottom, B.Bottom)));
end;

function UnionRect(var R: TRect; const A, B: TRect): Boolean;
begin
  Result := KeepUnlessEmpty(R, Around(A, B));
end;

function OffsetRect(var R: TRect; DX, DY: Integer): Boolean;
begin
  R.TopLeft.Offset(DX, DY);
  R.BottomRight.Offset(DX, DY);
  Result := True;
end;

function InflateRect(var R: TRect; DX, DY: Integer): Boolean;
begin
  R.Inflate(DX, DY);
  Result := True;
end;

function CenterPoint(const R: TRect): TPoint;
begin
  Result := Point((Int64(R.Left) + R.Right) div 2, (Int64(R.Top) + R.Bottom) div 2);
end;
