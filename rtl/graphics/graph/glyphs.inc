// Finds or puts together the shape of a character: a bitmap, or strokes in the form of hershey.inc.

const
  Zero = Ord('R');
  CapitalTop = -12;
  SmallLetterTop = -5;
  Baseline = 9;

// Nil for a character that is not made from another.
function FindAccent(Code: LongWord; out Base: LongWord): PAccent;
var
  I: LongInt;
  Pair: PChar;
  Found: Boolean;
begin
  for I := Low(Accents) to High(Accents) do
  begin
    Pair := Accents[I].Pairs;
    while Pair^ <> #0 do
    begin
      Found := NextCode(Pair) = Code;
      Base := NextCode(Pair);
      if Found then Exit(@Accents[I]);
    end;
  end;
  Result := nil;
end;

function IsPrintableAscii(Code: LongWord): Boolean;
begin
  Result := (Code >= Ord(' ')) and (Code <= Ord('~'));
end;

// A mark above one of these takes the place of its dot.
function HasDot(Code: LongWord): Boolean;
const
  CyrillicI = $456;
begin
  Result := (Code = Ord('i')) or (Code = Ord('j')) or (Code = CyrillicI);
end;

{ Bitmaps }

function BitmapOf(Code: LongWord): TBitmap;
var
  I: LongInt;
  Base: LongWord;
  Accent: PAccent;
begin
  if IsPrintableAscii(Code) then Exit(Glyphs[Chr(Code)]);
  for I := Low(ExtraGlyphs) to High(ExtraGlyphs) do
    if ExtraGlyphs[I].Code = Code then Exit(ExtraGlyphs[I].Rows);
  Accent := FindAccent(Code, Base);
  if Accent = nil then Exit(Glyphs[MissingGlyph]);
  Result := BitmapOf(Base);
  if Accent^.Anchor <> anAbove then
    Result[7] := Result[7] or Accent^.Rows[0]
  else
  begin
    // A tall letter gives up its second and sixth rows to make room.
    if (Result[0] <> 0) and not HasDot(Base) then
    begin
      Move(Result[2], Result[3], 3);
      Result[2] := Result[0];
      // The tip of an A would float above its sides.
      if Base = Ord('A') then Result[2] := Result[2] or Result[1];
    end;
    Result[0] := Accent^.Rows[0];
    Result[1] := Accent^.Rows[1];
  end;
end;

function HasGlyph(Code: LongWord): Boolean;
begin
  Result := QWord(BitmapOf(Code)) <> QWord(Glyphs[MissingGlyph]);
end;

function IsInked(const Bitmap: TBitmap; Column, Row: LongInt): Boolean;
begin
  Result := (Column in [0..7]) and (Row in [0..7]) and Odd(Bitmap[Row] shr (7 - Column));
end;

{ Strokes }

function PointText(X, Y: LongInt): AnsiString;
begin
  Result := Chr(Zero + X) + Chr(Zero + Y);
end;

// Joins each pixel to its neighbours. At 3.5 units a pixel, the letters are as tall as Hershey's.
function Traced(const Bitmap: TBitmap): AnsiString;
var
  Column, Row, Side, First, Last: LongInt;

  procedure Join(ToColumn, ToRow: LongInt);
  begin
    Result := Result + PointText(Column * 7 div 2, CapitalTop + Row * 7 div 2) +
      PointText(ToColumn * 7 div 2, CapitalTop + ToRow * 7 div 2) + ' ';
  end;

begin
  Result := '';
  First := 1;
  Last := 5;
  for Row := 0 to 7 do
    for Column := 0 to 7 do
      if IsInked(Bitmap, Column, Row) then
      begin
        First := Least(First, Column);
        Last := Greatest(Last, Column);
        Join(Column + Ord(IsInked(Bitmap, Column + 1, Row)), Row);
        if IsInked(Bitmap, Column, Row + 1) then Join(Column, Row + 1)
        else
          for Side in [-1, 1] do
            if IsInked(Bitmap, Column + Side, Row + 1) and not IsInked(Bitmap, Column + Side, Row) then
              Join(Column + Side, Row + 1);
      end;
  Result := PointText((First - 1) * 7 div 2, (Last + 1) * 7 div 2) + Result;
end;

// Takes the next point of some strokes, and tells whether a stroke starts there. False at their end.
function NextPoint(var Source: PChar; out X, Y: LongInt; out StartsStroke: Boolean): Boolean;
begin
  StartsStroke := Source^ = ' ';
  Inc(Source, Ord(StartsStroke));
  Result := Source^ <> #0;
  if not Result then Exit;
  X := Ord(Source[0]) - Zero;
  Y := Ord(Source[1]) - Zero;
  Inc(Source, 2);
end;

// The strokes moved by some distance, without the points that lie above Top.
function Moved(Source: PChar; Dx, Dy: LongInt; Top: LongInt = -Zero): AnsiString;
var
  X, Y: LongInt;
  Starts: Boolean;
begin
  Result := '';
  while NextPoint(Source, X, Y, Starts) do
  begin
    if (Starts or (Y < Top)) and (Result <> '') and (Result[Length(Result)] <> ' ') then Result := Result + ' ';
    if Y >= Top then Result := Result + PointText(X + Dx, Y + Dy);
  end;
end;

function WithAccent(const Letter: AnsiString; const Accent: TAccent): AnsiString;
var
  Source: PChar;
  X, Y, Left, Right, Top: LongInt;
  Starts: Boolean;
begin
  Left := 0;
  Right := 0;
  Top := SmallLetterTop;
  Source := PChar(Letter) + 2;
  while NextPoint(Source, X, Y, Starts) do
  begin
    Left := Least(Left, X);
    Right := Greatest(Right, X);
    Top := Least(Top, Y);
  end;
  case Accent.Anchor of
    anLeft: X := Left;
    anBelowRight, anTopRight: X := Right;
  else
    X := (Left + Right) div 2;
  end;
  case Accent.Anchor of
    anAbove, anTopRight: Y := Top;
    anBelow, anBelowRight: Y := Baseline;
  else
    Y := (Top + Baseline) div 2;
  end;
  Result := Letter;
  if (Length(Result) > 2) and (Result[Length(Result)] <> ' ') then Result := Result + ' ';
  Result := Result + Moved(Accent.Strokes, X, Y);
end;

// With no face, all characters are traced from their bitmaps.
function StrokesOf(Code: LongWord; Face: PFace): AnsiString;
var
  Base: LongWord;
  Accent: PAccent;
begin
  if Face = nil then Exit(Traced(BitmapOf(Code)));
  if IsPrintableAscii(Code) then Exit(Face^[Chr(Code)]);
  if (Code >= Low(CyrillicFace)) and (Code <= High(CyrillicFace)) then Exit(CyrillicFace[Code]);
  Accent := FindAccent(Code, Base);
  if Accent = nil then Exit(Traced(BitmapOf(Code)));
  Result := StrokesOf(Base, Face);
  if HasDot(Base) and (Accent^.Anchor = anAbove) then
    Result := Copy(Result, 1, 2) + Moved(PChar(Result) + 2, 0, 0, SmallLetterTop - 1);
  Result := WithAccent(Result, Accent^);
end;
