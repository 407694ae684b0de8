// Text in the picture. Every font is the one 8 by 8 font, stretched to a cell of about the original's size.

const
  GlyphSize = 8;
  MaxCharSize = 10;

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

// One side of a character's cell, given that side at size 4 for SmallFont and for the other scalable fonts.
function CellSide(Small, Large, UserScale: LongInt): LongInt;
const
  Scales: array[1..MaxCharSize] of Word = (60, 67, 75, 100, 133, 167, 200, 250, 300, 400);
begin
  if TextSettings.Font = DefaultFont then Exit(GlyphSize * Greatest(TextSettings.CharSize, 1));
  if TextSettings.Font = SmallFont then Result := Small else Result := Large;
  if TextSettings.CharSize <> UserCharSize then UserScale := Scales[TextSettings.CharSize];
  Result := Greatest(Result * UserScale div 100, Small);
end;

function CellWidth: LongInt;
begin
  Result := CellSide(6, 18, UserScaleX);
end;

// One character for each code point; those outside the font become MissingGlyph.
function GlyphsOf(const S: AnsiString): AnsiString;
var
  I: SizeInt;
begin
  Result := '';
  I := 1;
  while I <= Length(S) do
  begin
    if S[I] in [' '..'~'] then Result := Result + S[I] else Result := Result + MissingGlyph;
    Inc(I, Greatest(Utf8CodePointLen(PChar(S) + I - 1, Length(S) - I + 1, False), 1));
  end;
end;

function TextWidth(const TextString: AnsiString): Word;
begin
  Result := Word(Length(GlyphsOf(TextString)) * CellWidth);
end;

function TextHeight(const TextString: AnsiString): Word;
begin
  Result := CellSide(8, 28, UserScaleY);
end;

procedure OutTextXY(X, Y: SmallInt; const TextString: AnsiString);
var
  Letters: AnsiString;
  Size, Tall, Wide, Columns, Along, Down, Left, Top: LongInt;
begin
  BeginChange;
  Letters := GlyphsOf(TextString);
  Wide := CellWidth;
  Tall := TextHeight('');
  Size := Length(Letters) * Wide;
  // The scalable fonts are narrow, so they leave out the glyph's two blank columns on the right.
  Columns := GlyphSize - 2 * Ord(TextSettings.Font <> DefaultFont);
  with TextSettings do
  begin
    Left := X - Horiz * (Size + Direction * (Tall - Size)) div 2;
    Top := Y - (TopText - Vert) * (Tall + Direction * (Size - Tall)) div 2;
  end;
  for Along := 0 to Size - 1 do
    for Down := 0 to Tall - 1 do
      if Odd(Glyphs[Letters[Along div Wide + 1], Down * GlyphSize div Tall] shr (7 - Along mod Wide * Columns div Wide)) then
        if TextSettings.Direction = HorizDir then Plot(Left + Along, Top + Down, PenColor)
        else Plot(Left + Down, Top + Size - 1 - Along, PenColor);
end;

procedure OutText(const TextString: AnsiString);
begin
  OutTextXY(PenX, PenY, TextString);
  if (TextSettings.Direction = HorizDir) and (TextSettings.Horiz = LeftText) then Inc(PenX, TextWidth(TextString));
end;
