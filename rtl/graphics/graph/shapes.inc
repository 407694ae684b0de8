// Lines, curves and filled shapes. Angles are in degrees, anticlockwise from three o'clock.

const
  LinePatterns: array[SolidLn..DashedLn] of Word = ($FFFF, $CCCC, $FC78, $F8F8);
  FillPatterns: array[EmptyFill..CloseDotFill] of FillPatternType = (
    ($00, $00, $00, $00, $00, $00, $00, $00), ($FF, $FF, $FF, $FF, $FF, $FF, $FF, $FF),
    ($FF, $FF, $00, $00, $FF, $FF, $00, $00), ($01, $02, $04, $08, $10, $20, $40, $80),
    ($07, $0E, $1C, $38, $70, $E0, $C1, $83), ($E0, $70, $38, $1C, $0E, $07, $83, $C1),
    ($80, $40, $20, $10, $08, $04, $02, $01), ($FF, $88, $88, $88, $FF, $88, $88, $88),
    ($81, $42, $24, $18, $18, $24, $42, $81), ($CC, $33, $CC, $33, $CC, $33, $CC, $33),
    ($80, $00, $08, $00, $80, $00, $08, $00), ($88, $00, $22, $00, $88, $00, $22, $00));

type
  PPoint = ^PointType;

  // A part of an ellipse. The two directions are those of its ends on a circle, with Y upwards.
  TArc = record
    X, Y, XRadius, YRadius, Sweep: LongInt;
    StartX, StartY, EndX, EndY: Double;
  end;

var
  PenColor: Word;
  WriteMode: LongInt;
  LineSettings: LineSettingsType;
  LinePattern: Word;
  FillSettings: FillSettingsType;
  FillRows, UserFillRows: FillPatternType;
  LastArc: ArcCoordsType;
  AspectX, AspectY: Word;

procedure SetColor(Color: Word);
begin
  PenColor := Color and GetMaxColor;
end;

function GetColor: Word;
begin
  Result := PenColor;
end;

procedure SetWriteMode(Mode: SmallInt);
begin
  WriteMode := Mode and XorPut;
end;

procedure SetLineStyle(LineStyle, Pattern, Thickness: Word);
begin
  if not Valid(LineStyle <= UserBitLn) then Exit;
  LineSettings.LineStyle := LineStyle;
  LineSettings.Pattern := Pattern;
  LineSettings.Thickness := Thickness;
  if LineStyle = UserBitLn then LinePattern := Pattern else LinePattern := LinePatterns[LineStyle];
end;

procedure GetLineSettings(var LineInfo: LineSettingsType);
begin
  LineInfo := LineSettings;
end;

procedure SetFillStyle(Pattern, Color: Word);
begin
  if not Valid(Pattern <= UserFill) then Exit;
  FillSettings.Pattern := Pattern;
  FillSettings.Color := Color;
  if Pattern = UserFill then FillRows := UserFillRows else FillRows := FillPatterns[Pattern];
end;

procedure GetFillSettings(var FillInfo: FillSettingsType);
begin
  FillInfo := FillSettings;
end;

procedure SetFillPattern(Pattern: FillPatternType; Color: Word);
begin
  UserFillRows := Pattern;
  SetFillStyle(UserFill, Color);
end;

procedure GetFillPattern(var FillPattern: FillPatternType);
begin
  FillPattern := UserFillRows;
end;

procedure SetAspectRatio(Xasp, Yasp: Word);
begin
  if not Valid(Yasp > 0) then Exit;
  AspectX := Xasp;
  AspectY := Yasp;
end;

procedure GetAspectRatio(var Xasp, Yasp: Word);
begin
  Xasp := AspectX;
  Yasp := AspectY;
end;

{ Straight lines }

// How far a line reaches to each side of its middle.
function PenReach: LongInt;
begin
  Result := Ord(LineSettings.Thickness >= ThickWidth);
end;

// The pixel nearest to a fraction of the way from A to B.
function Between(A, B, Step, Steps: Int64): LongInt; inline;
begin
  Result := (2 * (A * (Steps - Step) + B * Step) + Steps + 2 * Steps * $20000) div (2 * Steps) - $20000;
end;

// Leaving out the last pixel keeps the corners of an outline from being drawn twice, which XorPut would undo.
procedure DrawLine(X1, Y1, X2, Y2, Mode: LongInt; WithLastPixel: Boolean = True);
var
  Steps, Step, Side, X, Y: LongInt;
  Steep: Boolean;
begin
  Steep := Abs(Y2 - Y1) > Abs(X2 - X1);
  Steps := Greatest(Abs(X2 - X1), Abs(Y2 - Y1));
  for Step := 0 to Steps - Ord(not WithLastPixel and (Steps > 0)) do
    if Odd(LinePattern shr (15 - Step and 15)) then
    begin
      X := Between(X1, X2, Step, Greatest(Steps, 1));
      Y := Between(Y1, Y2, Step, Greatest(Steps, 1));
      for Side := -PenReach to PenReach do
        Plot(X + Side * Ord(Steep), Y + Side * Ord(not Steep), PenColor, Mode);
    end;
end;

procedure Line(X1, Y1, X2, Y2: SmallInt);
begin
  BeginChange;
  DrawLine(X1, Y1, X2, Y2, WriteMode);
end;

procedure LineTo(X, Y: SmallInt);
begin
  Line(PenX, PenY, X, Y);
  MoveTo(X, Y);
end;

procedure LineRel(Dx, Dy: SmallInt);
begin
  LineTo(PenX + Dx, PenY + Dy);
end;

procedure Rectangle(X1, Y1, X2, Y2: SmallInt);
begin
  BeginChange;
  DrawLine(X1, Y1, X2, Y1, WriteMode, False);
  DrawLine(X2, Y1, X2, Y2, WriteMode, False);
  DrawLine(X2, Y2, X1, Y2, WriteMode, False);
  DrawLine(X1, Y2, X1, Y1, WriteMode, False);
end;

procedure DrawPoly(NumPoints: Word; const PolyPoints);
var
  Points: PPoint;
  I: LongInt;
begin
  BeginChange;
  Points := @PolyPoints;
  for I := 1 to NumPoints - 1 do
    DrawLine(Points[I - 1].X, Points[I - 1].Y, Points[I].X, Points[I].Y, WriteMode,
      (I = NumPoints - 1) and ((Points[I].X <> Points[0].X) or (Points[I].Y <> Points[0].Y)));
end;

{ Fills }

// The pattern is fixed to the screen, so neighbouring shapes join up.
procedure FillSpan(X1, X2, Y: LongInt);
var
  X: LongInt;
  Row, Color: Byte;
begin
  Inc(Y, View.Y1);
  if (Y < ClipTop) or (Y > ClipBottom) then Exit;
  Row := FillRows[1 + Y and 7];
  Color := FillSettings.Color and GetMaxColor;
  for X := Greatest(X1 + View.X1, ClipLeft) to Least(X2 + View.X1, ClipRight) do
    Pixels[Y * Width + X] := Color * (Row shr (7 - X and 7) and 1);
end;

procedure Bar(X1, Y1, X2, Y2: SmallInt);
var
  Y: LongInt;
begin
  BeginChange;
  for Y := Least(Y1, Y2) to Greatest(Y1, Y2) do
    FillSpan(Least(X1, X2), Greatest(X1, X2), Y);
end;

procedure Bar3D(X1, Y1, X2, Y2: SmallInt; Depth: Word; Top: Boolean);
var
  Left, Right, Upper, Lower, Rise: LongInt;
begin
  Bar(X1, Y1, X2, Y2);
  Rectangle(X1, Y1, X2, Y2);
  if Depth = 0 then Exit;
  Left := Least(X1, X2);
  Right := Greatest(X1, X2);
  Upper := Least(Y1, Y2);
  Lower := Greatest(Y1, Y2);
  Rise := Depth * 3 div 4;
  DrawLine(Right, Lower, Right + Depth, Lower - Rise, WriteMode);
  DrawLine(Right + Depth, Lower - Rise, Right + Depth, Upper - Rise, WriteMode);
  if not Top then Exit;
  DrawLine(Right, Upper, Right + Depth, Upper - Rise, WriteMode);
  DrawLine(Left, Upper, Left + Depth, Upper - Rise, WriteMode);
  DrawLine(Left + Depth, Upper - Rise, Right + Depth, Upper - Rise, WriteMode);
end;

// Fills between each odd crossing of the row and the next. Crossings has room for one on each edge.
procedure FillPolygonRow(Points: PPoint; Count, Y: LongInt; Crossings: PLongInt);
var
  I, Found, Place, X: LongInt;
  A, B: PointType;
begin
  Found := 0;
  for I := 0 to Count - 1 do
  begin
    A := Points[I];
    B := Points[(I + 1) mod Count];
    if (A.Y <= Y) = (B.Y <= Y) then Continue;
    X := Between(A.X, B.X, Abs(Y - A.Y), Abs(B.Y - A.Y));
    Place := Found;
    while (Place > 0) and (Crossings[Place - 1] > X) do
    begin
      Crossings[Place] := Crossings[Place - 1];
      Dec(Place);
    end;
    Crossings[Place] := X;
    Inc(Found);
  end;
  for I := 0 to Found div 2 - 1 do
    FillSpan(Crossings[2 * I], Crossings[2 * I + 1], Y);
end;

procedure FillPoly(NumPoints: Word; const PolyPoints);
var
  Points: PPoint;
  Crossings: PLongInt;
  I: LongInt;
begin
  BeginChange;
  Points := @PolyPoints;
  Crossings := GetMem(NumPoints * SizeOf(LongInt));
  for I := ClipTop to ClipBottom do
    FillPolygonRow(Points, NumPoints, I - View.Y1, Crossings);
  FreeMem(Crossings);
  for I := 0 to NumPoints - 1 do
    DrawLine(Points[I].X, Points[I].Y, Points[(I + 1) mod NumPoints].X, Points[(I + 1) mod NumPoints].Y, CopyPut);
end;

procedure FloodFill(X, Y: SmallInt; Border: Word);
var
  Seen: PBoolean;
  // Places on the screen, as offsets into Pixels, whose neighbours are still to be looked at.
  Waiting: PLongInt;
  Count, Column, Row: LongInt;

  procedure Visit(Column, Row: LongInt);
  var
    Place: LongInt;
  begin
    if (Column < ClipLeft) or (Column > ClipRight) or (Row < ClipTop) or (Row > ClipBottom) then Exit;
    Place := Row * Width + Column;
    if Seen[Place] or (Pixels[Place] = Border) then Exit;
    Seen[Place] := True;
    Waiting[Count] := Place;
    Inc(Count);
  end;

begin
  BeginChange;
  Seen := AllocMem(Width * Height);
  Waiting := GetMem(Width * Height * SizeOf(LongInt));
  Count := 0;
  Visit(X + View.X1, Y + View.Y1);
  while Count > 0 do
  begin
    Dec(Count);
    Row := Waiting[Count] div Width;
    Column := Waiting[Count] - Row * Width;
    FillSpan(Column - View.X1, Column - View.X1, Row - View.Y1);
    Visit(Column, Row - 1);
    Visit(Column, Row + 1);
    Visit(Column - 1, Row);
    Visit(Column + 1, Row);
  end;
  FreeMem(Waiting);
  FreeMem(Seen);
end;

{ Curves }

function MakeArc(X, Y, StAngle, EndAngle, XRadius, YRadius: LongInt): TArc;
begin
  BeginChange;
  Result.X := X;
  Result.Y := Y;
  Result.XRadius := XRadius;
  Result.YRadius := YRadius;
  Result.Sweep := (EndAngle - StAngle + 360 * 360) mod 360;
  if (Result.Sweep = 0) and (EndAngle <> StAngle) then Result.Sweep := 360;
  Result.StartX := Cos(StAngle * Pi / 180);
  Result.StartY := Sin(StAngle * Pi / 180);
  Result.EndX := Cos(EndAngle * Pi / 180);
  Result.EndY := Sin(EndAngle * Pi / 180);
  LastArc.X := X;
  LastArc.Y := Y;
  LastArc.XStart := X + Round(XRadius * Result.StartX);
  LastArc.YStart := Y - Round(YRadius * Result.StartY);
  LastArc.XEnd := X + Round(XRadius * Result.EndX);
  LastArc.YEnd := Y - Round(YRadius * Result.EndY);
end;

// Whether the point at that distance from the centre lies within the arc's angle.
function InSweep(const Part: TArc; Dx, Dy: LongInt): Boolean;
const
  Tolerance = 1E-6;
var
  X, Y: Double;
  AfterStart, BeforeEnd: Boolean;
begin
  if (Part.Sweep = 0) or (Part.Sweep = 360) then Exit(Part.Sweep = 360);
  X := Int64(Dx) * Greatest(Part.YRadius, 1);
  Y := Int64(-Dy) * Greatest(Part.XRadius, 1);
  AfterStart := Part.StartX * Y - Part.StartY * X > -Tolerance;
  BeforeEnd := X * Part.EndY - Y * Part.EndX > -Tolerance;
  if Part.Sweep <= 180 then Result := AfterStart and BeforeEnd else Result := AfterStart or BeforeEnd;
end;

// How far an ellipse reaches along one axis, at some Offset along the other.
function Extent(Offset, Radius, OtherRadius: LongInt): LongInt;
var
  Ratio: Double;
begin
  if OtherRadius = 0 then Exit(Radius);
  Ratio := Offset;
  Ratio := Ratio / OtherRadius;
  Result := Round(Radius * Sqrt(1 - Ratio * Ratio));
end;

procedure PlotCurvePoint(X, Y: LongInt);
var
  Dx, Dy: LongInt;
begin
  for Dy := -PenReach to PenReach do
    for Dx := -PenReach to PenReach do
      if Dx * Dy = 0 then Plot(X + Dx, Y + Dy, PenColor);
end;

// Steps along X where the curve is flat and along Y where it is steep, so that it has no gaps.
procedure DrawArc(const Part: TArc);
var
  I: LongInt;
  Diagonal: Double;

  procedure PlotMirrored(Dx, Dy: LongInt);
  var
    Corner: LongInt;
  begin
    for Corner := 0 to 3 do
    begin
      if Odd(Corner) then Dx := -Dx else Dy := -Dy;
      if InSweep(Part, Dx, Dy) then PlotCurvePoint(Part.X + Dx, Part.Y + Dy);
    end;
  end;

begin
  with Part do
  begin
    Diagonal := Sqrt(Sqr(Int64(XRadius)) + Sqr(Int64(YRadius)) + Ord(XRadius + YRadius = 0));
    for I := 0 to Least(Round(Sqr(Int64(XRadius)) / Diagonal), XRadius) do
      PlotMirrored(I, Extent(I, YRadius, XRadius));
    for I := 0 to Least(Round(Sqr(Int64(YRadius)) / Diagonal), YRadius) do
      PlotMirrored(Extent(I, XRadius, YRadius), I);
  end;
  PlotCurvePoint(LastArc.XStart, LastArc.YStart);
  PlotCurvePoint(LastArc.XEnd, LastArc.YEnd);
end;

procedure FillArc(const Part: TArc);
var
  Dx, Dy, Reach: LongInt;
begin
  with Part do
    for Dy := Greatest(-YRadius, -Y - View.Y1) to Least(YRadius, Height - Y) do
    begin
      Reach := Extent(Dy, XRadius, YRadius);
      if Sweep = 360 then
        FillSpan(X - Reach, X + Reach, Y + Dy)
      else
        for Dx := -Reach to Reach do
          if InSweep(Part, Dx, Dy) then FillSpan(X + Dx, X + Dx, Y + Dy);
    end;
  DrawArc(Part);
end;

function RoundYRadius(Radius: Word): Word;
begin
  RequireScreen;
  Result := Word(Int64(Radius) * AspectX div AspectY);
end;

procedure Ellipse(X, Y: SmallInt; StAngle, EndAngle, XRadius, YRadius: Word);
begin
  DrawArc(MakeArc(X, Y, StAngle, EndAngle, XRadius, YRadius));
end;

procedure Arc(X, Y: SmallInt; StAngle, EndAngle, Radius: Word);
begin
  Ellipse(X, Y, StAngle, EndAngle, Radius, RoundYRadius(Radius));
end;

procedure Circle(X, Y: SmallInt; Radius: Word);
begin
  Arc(X, Y, 0, 360, Radius);
end;

procedure FillEllipse(X, Y: SmallInt; XRadius, YRadius: Word);
begin
  FillArc(MakeArc(X, Y, 0, 360, XRadius, YRadius));
end;

procedure Sector(X, Y: SmallInt; StAngle, EndAngle, XRadius, YRadius: Word);
begin
  FillArc(MakeArc(X, Y, Least(StAngle, EndAngle), Greatest(StAngle, EndAngle), XRadius, YRadius));
  DrawLine(X, Y, LastArc.XStart, LastArc.YStart, CopyPut);
  DrawLine(X, Y, LastArc.XEnd, LastArc.YEnd, CopyPut);
end;

procedure PieSlice(X, Y: SmallInt; StAngle, EndAngle, Radius: Word);
begin
  Sector(X, Y, StAngle, EndAngle, Radius, RoundYRadius(Radius));
end;

procedure GetArcCoords(var ArcCoords: ArcCoordsType);
begin
  ArcCoords := LastArc;
end;
