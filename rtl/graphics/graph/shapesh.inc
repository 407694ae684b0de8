// Lines, curves and filled shapes.

// Sets the colour of lines and text.
procedure SetColor(Color: Word);
// The colour of lines and text.
function GetColor: Word;
// Sets how straight lines combine with the screen: CopyPut or XorPut.
procedure SetWriteMode(Mode: SmallInt);
// Sets the style and width of lines. Pattern counts only for UserBitLn.
procedure SetLineStyle(LineStyle, Pattern, Thickness: Word);
// Gets the style and width of lines.
procedure GetLineSettings(var LineInfo: LineSettingsType);
// Sets the pattern and colour of fills.
procedure SetFillStyle(Pattern, Color: Word);
// Gets the pattern and colour of fills.
procedure GetFillSettings(var FillInfo: FillSettingsType);
// Fills with a pattern of the program's own.
procedure SetFillPattern(Pattern: FillPatternType; Color: Word);
// Gets what SetFillPattern set.
procedure GetFillPattern(var FillPattern: FillPatternType);
// Sets the ratio of a circle's height to its width, in pixels.
procedure SetAspectRatio(Xasp, Yasp: Word);
// Gets the ratio of a circle's height to its width, in pixels.
procedure GetAspectRatio(var Xasp, Yasp: Word);
// Draws a line. The pen stays where it is.
procedure Line(X1, Y1, X2, Y2: SmallInt);
// Draws a line from the pen, which moves along.
procedure LineTo(X, Y: SmallInt);
// Draws a line of some distance from the pen, which moves along.
procedure LineRel(Dx, Dy: SmallInt);
// Draws the outline of a rectangle.
procedure Rectangle(X1, Y1, X2, Y2: SmallInt);
// Draws lines through an array of PointType.
procedure DrawPoly(NumPoints: Word; const PolyPoints);
// Fills a rectangle, without an outline.
procedure Bar(X1, Y1, X2, Y2: SmallInt);
// Fills and outlines a rectangle, with a side of that depth and, if asked, a top.
procedure Bar3D(X1, Y1, X2, Y2: SmallInt; Depth: Word; Top: Boolean);
// Fills and outlines the polygon through an array of PointType.
procedure FillPoly(NumPoints: Word; const PolyPoints);
// Fills the area around a point as far as a border of that colour.
procedure FloodFill(X, Y: SmallInt; Border: Word);
// Draws part of an ellipse; from 0 to 360 is all of it.
procedure Ellipse(X, Y: SmallInt; StAngle, EndAngle, XRadius, YRadius: Word);
// Draws part of a circle.
procedure Arc(X, Y: SmallInt; StAngle, EndAngle, Radius: Word);
// Draws a circle.
procedure Circle(X, Y: SmallInt; Radius: Word);
// Fills and outlines an ellipse.
procedure FillEllipse(X, Y: SmallInt; XRadius, YRadius: Word);
// Fills and outlines a slice of an ellipse.
procedure Sector(X, Y: SmallInt; StAngle, EndAngle, XRadius, YRadius: Word);
// Fills and outlines a slice of a circle.
procedure PieSlice(X, Y: SmallInt; StAngle, EndAngle, Radius: Word);
// Gets the centre and ends of the last curve.
procedure GetArcCoords(var ArcCoords: ArcCoordsType);
