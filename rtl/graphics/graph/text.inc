// Text in the picture: DefaultFont as enlarged pixels, and the other fonts as strokes.

const
  GlyphSize = 8;
  MaxCharSize = 10;
  // The stroked fonts' units above and below Y = 0.
  HalfHeight = 16;
  // The face of each stroked font, and its size in hundredths of a pixel for a unit, at CharSize 4.
  StrokedFonts: array[TriplexFont..BoldFont] of record Face: PFace; Size: Single end = (
    (Face: @TriplexFace; Size: 100), (Face: nil; Size: 100 / 3.5), (Face: @DuplexFace; Size: 100),
    (Face: @GothicFace; Size: 100), (Face: @ScriptFace; Size: 115), (Face: @SimplexFace; Size: 110),
    (Face: @ItalicFace; Size: 100), (Face: @ComplexFace; Size: 110), (Face: @SimplexFace; Size: 170),
    (Face: @DuplexFace; Size: 185));

var
  TextSettings: TextSettingsType;
  // The scale for UserCharSize, in hundredths.
  UserScaleX, UserScaleY: LongInt;

procedure SetTextStyle(Font, Direction, CharSize: Word);
begin
  if Font > BoldFont then
  begin
    LastError := grInvalidFontNum;
    Font := DefaultFont;
  end;
  TextSettings.Font := Font;
  TextSettings.Direction := Ord(Direction = VertDir);
  TextSettings.CharSize := Least(CharSize, MaxCharSize);
end;

procedure SetTextJustify(Horiz, Vert: Word);
begin
  if not Valid((Horiz <= RightText) and (Vert <= TopText)) then Exit;
  TextSettings.Horiz := Horiz;
  TextSettings.Vert := Vert;
end;

procedure SetUserCharSize(MultX, DivX, MultY, DivY: Word);
begin
  if not Valid((DivX > 0) and (DivY > 0)) then Exit;
  UserScaleX := Least(100 * MultX div DivX, 10000);
  UserScaleY := Least(100 * MultY div DivY, 10000);
  if TextSettings.Font <> DefaultFont then TextSettings.CharSize := UserCharSize;
end;

procedure GetTextSettings(var TextInfo: TextSettingsType);
begin
  TextInfo := TextSettings;
end;

function IsStroked: Boolean;
begin
  Result := TextSettings.Font <> DefaultFont;
end;

// The pixels for some units of the font in use; for DefaultFont a unit is one pixel of a glyph.
function Scaled(Units, UserScale: LongInt): LongInt;
const
  Scales: array[1..MaxCharSize] of Word = (60, 67, 75, 100, 133, 167, 200, 250, 300, 400);
begin
  if not IsStroked then Exit(Units * Greatest(TextSettings.CharSize, 1));
  if TextSettings.CharSize <> UserCharSize then UserScale := Scales[TextSettings.CharSize];
  // Any smaller, it could not be read.
  if TextSettings.Font = SmallFont then UserScale := Greatest(UserScale, 100);
  Result := LongInt(Round(Double(StrokedFonts[TextSettings.Font].Size) * Units * UserScale / 10000));
end;

function StrokesInUse(Code: LongWord): AnsiString;
begin
  Result := StrokesOf(Code, StrokedFonts[TextSettings.Font].Face);
end;

function Advance(Code: LongWord): LongInt;
var
  Strokes: AnsiString;
begin
  if not IsStroked then Exit(Scaled(GlyphSize, 0));
  Strokes := StrokesInUse(Code);
  Result := Scaled(Ord(Strokes[2]) - Ord(Strokes[1]), UserScaleX);
end;

function WidthOf(const Codes: TCodes): LongInt;
var
  Code: LongWord;
begin
  Result := 0;
  for Code in Codes do
    Inc(Result, Advance(Code));
end;

function TextWidth(const TextString: AnsiString): Word;
begin
  Result := Word(WidthOf(CodesOf(TextString)));
end;

function TextHeight(const TextString: AnsiString): Word;
begin
  if IsStroked then Result := Scaled(2 * HalfHeight, UserScaleY) else Result := Scaled(GlyphSize, 0);
end;

// X and Y are the top left corner of an upright character; vertical text is turned about it.
procedure PlotInText(X, Y, Along, Down: LongInt);
begin
  if TextSettings.Direction = HorizDir then Plot(X + Along, Y + Down, PenColor) else Plot(X + Down, Y - Along, PenColor);
end;

procedure DrawBitmap(X, Y: LongInt; const Bitmap: TBitmap);
var
  Side, Along, Down: LongInt;
begin
  Side := Scaled(GlyphSize, 0);
  for Along := 0 to Side - 1 do
    for Down := 0 to Side - 1 do
      if IsInked(Bitmap, Along * GlyphSize div Side, Down * GlyphSize div Side) then PlotInText(X, Y, Along, Down);
end;

procedure DrawStrokes(X, Y: LongInt; const Strokes: AnsiString);
var
  Source: PChar;
  Along, Down, FromAlong, FromDown, Step, Steps: LongInt;
  Starts, IsFirst: Boolean;
begin
  Source := PChar(Strokes) + 2;
  IsFirst := True;
  FromAlong := 0;
  FromDown := 0;
  while NextPoint(Source, Along, Down, Starts) do
  begin
    Along := Scaled(Along + Zero - Ord(Strokes[1]), UserScaleX);
    Down := Scaled(Down + HalfHeight, UserScaleY);
    Steps := Greatest(Greatest(Abs(Along - FromAlong), Abs(Down - FromDown)), 1);
    if not Starts and not IsFirst then
      for Step := 0 to Steps do
        PlotInText(X, Y, Between(FromAlong, Along, Step, Steps), Between(FromDown, Down, Step, Steps));
    FromAlong := Along;
    FromDown := Down;
    IsFirst := False;
  end;
end;

procedure OutTextXY(X, Y: SmallInt; const TextString: AnsiString);
var
  Codes: TCodes;
  Code: LongWord;
  Size, Tall, Left, Top: LongInt;
begin
  BeginChange;
  Codes := CodesOf(TextString);
  Size := WidthOf(Codes);
  Tall := TextHeight('');
  with TextSettings do
  begin
    Left := X - Horiz * (Size + Direction * (Tall - Size)) div 2;
    Top := Y - (TopText - Vert) * (Tall + Direction * (Size - Tall)) div 2 + Direction * (Size - 1);
  end;
  for Code in Codes do
  begin
    if IsStroked then DrawStrokes(Left, Top, StrokesInUse(Code)) else DrawBitmap(Left, Top, BitmapOf(Code));
    if TextSettings.Direction = HorizDir then Inc(Left, Advance(Code)) else Dec(Top, Advance(Code));
  end;
end;

procedure OutText(const TextString: AnsiString);
begin
  OutTextXY(PenX, PenY, TextString);
  if (TextSettings.Direction = HorizDir) and (TextSettings.Horiz = LeftText) then Inc(PenX, TextWidth(TextString));
end;
