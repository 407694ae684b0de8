// Points and rectangles of real numbers.

function RoundedDown(X: Single): LongInt;
begin
  Result := Trunc(X) - Ord(Trunc(X) > X);
end;

class function TPointF.Create(const AX, AY: Single): TPointF;
begin
  Result.X := AX;
  Result.Y := AY;
end;

class function TPointF.Create(const P: TPoint): TPointF;
begin
  Result := Create(P.X, P.Y);
end;

class operator TPointF.=(const A, B: TPointF): Boolean;
begin
  Result := (A - B).IsZero;
end;

class operator TPointF.<>(const A, B: TPointF): Boolean;
begin
  Result := not (A = B);
end;

class operator TPointF.+(const A, B: TPointF): TPointF;
begin
  Result := Create(A.X + B.X, A.Y + B.Y);
end;

class operator TPointF.-(const A, B: TPointF): TPointF;
begin
  Result := Create(A.X - B.X, A.Y - B.Y);
end;

class operator TPointF.-(const A: TPointF): TPointF;
begin
  Result := A.Scale(-1);
end;

class operator TPointF.*(const A, B: TPointF): Single;
begin
  Result := A.DotProduct(B);
end;

function TPointF.DotProduct(const Other: TPointF): Single;
begin
  Result := X * Other.X + Y * Other.Y;
end;

class operator TPointF.*(const A: TPointF; Factor: Single): TPointF;
begin
  Result := A.Scale(Factor);
end;

class operator TPointF.*(Factor: Single; const A: TPointF): TPointF;
begin
  Result := A.Scale(Factor);
end;

function TPointF.Scale(Factor: Single): TPointF;
begin
  Result := Create(X * Factor, Y * Factor);
end;

function TPointF.Add(const Other: TPointF): TPointF;
begin
  Result := Self + Other;
end;

function TPointF.Add(const Other: TPoint): TPointF;
begin
  Result := Self + Create(Other);
end;

function TPointF.Subtract(const Other: TPointF): TPointF;
begin
  Result := Self - Other;
end;

function TPointF.Subtract(const Other: TPoint): TPointF;
begin
  Result := Self - Create(Other);
end;

function TPointF.Distance(const Other: TPointF): Single;
begin
  Result := (Self - Other).Length;
end;

function TPointF.Length: Single;
begin
  Result := Length2D(X, Y);
end;

function TPointF.IsZero: Boolean;
begin
  Result := (Abs(X) <= 1e-4) and (Abs(Y) <= 1e-4);
end;

procedure TPointF.SetLocation(const P: TPointF);
begin
  Self := P;
end;

procedure TPointF.SetLocation(const P: TPoint);
begin
  Self := Create(P);
end;

procedure TPointF.SetLocation(AX, AY: LongInt);
begin
  Self := Create(AX, AY);
end;

procedure TPointF.Offset(const P: TPointF);
begin
  Self := Add(P);
end;

procedure TPointF.Offset(const P: TPoint);
begin
  Self := Add(P);
end;

procedure TPointF.Offset(DX, DY: LongInt);
begin
  Self := Add(Point(DX, DY));
end;

function TPointF.Ceiling: TPoint;
begin
  Result := Point(-RoundedDown(-X), -RoundedDown(-Y));
end;

function TPointF.Truncate: TPoint;
begin
  Result := Point(Trunc(X), Trunc(Y));
end;

function TPointF.Floor: TPoint;
begin
  Result := Point(RoundedDown(X), RoundedDown(Y));
end;

function TPointF.Round: TPoint;
begin
  Result := Point(System.Round(X), System.Round(Y));
end;

function TRectF.GetWidth: Single;
begin
  Result := Right - Left;
end;

procedure TRectF.SetWidth(Value: Single);
begin
  Right := Left + Value;
end;

function TRectF.GetHeight: Single;
begin
  Result := Bottom - Top;
end;

procedure TRectF.SetHeight(Value: Single);
begin
  Bottom := Top + Value;
end;

function TRectF.Union(const R: TRectF): TRectF;
begin
  Result := Self;
  if R.Left < Left then
    Result.Left := R.Left;
  if R.Top < Top then
    Result.Top := R.Top;
  if R.Right > Right then
    Result.Right := R.Right;
  if R.Bottom > Bottom then
    Result.Bottom := R.Bottom;
end;

procedure TRectF.Offset(const DX, DY: Single);
begin
  TopLeft.Offset(TPointF.Create(DX, DY));
  BottomRight.Offset(TPointF.Create(DX, DY));
end;
