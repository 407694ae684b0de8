// The screen: a copy of what the terminal shows, and the ANSI sequences that keep the two alike.
//
// With output redirected only the text goes out, and no line is broken, but the cursor is still followed.
// Text is taken for UTF-8, and each byte that is not for DOS code page 437, so that the two can stand side by side.

const
  Escape = #27;
  DefaultAttribute = LightGray;

type
  TCell = record
    Code: UCS4Char;
    Attribute: Byte;
  end;

var
  ToTerminal: Boolean;
  Cells: array of TCell;
  // Counted from 1 on the whole screen.
  CursorX: LongInt = 1;
  CursorY: LongInt = 1;
  ShownAttribute: Byte = DefaultAttribute;
  CursorHidden: Boolean;
  Outgoing: array[0..8191] of Char;
  OutgoingCount: SizeInt;
  // The bytes so far of an unfinished UTF-8 character.
  Partial: string[4];
  // The last character was of code page 437.
  FollowsDos: Boolean;
  // How far the window's text has moved up in all.
  ScrolledRows: Int64;
  Finished: Boolean;

// Whether the host says that none of the program's text is UTF-8.
function TextIsDos: Boolean;
begin
  Result := kp_GetEnv('KP_SINGLE_BYTES') <> nil;
end;

procedure SendOutgoing;
begin
  if OutgoingCount > 0 then kp_Write(StdOutputHandle, @Outgoing, OutgoingCount);
  OutgoingCount := 0;
end;

procedure Emit(C: Char);
begin
  if OutgoingCount = SizeOf(Outgoing) then SendOutgoing;
  Outgoing[OutgoingCount] := C;
  Inc(OutgoingCount);
end;

// Sends what only a terminal should get.
procedure Control(const Sequence: ShortString);
var
  I: SizeInt;
begin
  if ToTerminal then
    for I := 1 to Length(Sequence) do
      Emit(Sequence[I]);
end;

function Decimal(N: LongInt): ShortString;
begin
  Str(N, Result);
end;

procedure MoveCursor(X, Y: LongInt);
begin
  CursorX := X;
  CursorY := Y;
  Control(Escape + '[' + Decimal(Y) + ';' + Decimal(X) + 'H');
end;

// Light grey and a black background are left to the terminal's own colours.
procedure ShowAttribute(Attribute: Byte);
const
  AnsiColors: array[0..7] of Char = '04261537';
  Foregrounds: array[Boolean] of string[2] = (';3', ';9');
begin
  if Attribute = ShownAttribute then Exit;
  ShownAttribute := Attribute;
  Control(Escape + '[0');
  if Attribute and $7F <> DefaultAttribute then Control(Foregrounds[Attribute and 8 <> 0] + AnsiColors[Attribute and 7]);
  if Attribute and $70 <> 0 then Control(';4' + AnsiColors[Attribute shr 4 and 7]);
  if Attribute and Blink <> 0 then Control(';5');
  Control('m');
end;

procedure ShowCell(const Cell: TCell);
var
  Units: array[0..1] of WideChar;
  Bytes: ShortString;
begin
  ShowAttribute(Cell.Attribute);
  Units[0] := WideChar(Cell.Code);
  if Cell.Code > $FFFF then
  begin
    Units[0] := WideChar($D7C0 + Cell.Code shr 10);
    Units[1] := WideChar($DC00 + Cell.Code and $3FF);
  end;
  SetLength(Bytes, UnicodeToUtf8(@Bytes[1], High(Bytes), @Units[0], 1 + Ord(Cell.Code > $FFFF)) - 1);
  Control(Bytes);
end;

// The columns that a terminal gives a character: none for a combining mark, two for East Asian scripts.
function ColumnsOf(Code: UCS4Char): LongInt;
begin
  case Code of
    $0300..$036F, $0483..$0489, $1DC0..$1DFF, $200B..$200F, $20D0..$20FF, $3099..$309A, $FE00..$FE0F, $FE20..$FE2F:
      Result := 0;
    $1100..$115F, $2E80..$3098, $309B..$A4CF, $AC00..$D7A3, $F900..$FAFF, $FE30..$FE6F, $FF00..$FF60, $20000..$3FFFD:
      Result := 2;
  else
    Result := 1;
  end;
end;

function CellIndex(X, Y: LongInt): SizeInt;
begin
  Result := (Y - 1) * ScreenWidth + X - 1;
end;

function WindowIsFullWidth: Boolean;
begin
  Result := (WindMinX = 1) and (WindMaxX = ScreenWidth);
end;

function WindowIsFullScreen: Boolean;
begin
  Result := WindowIsFullWidth and (WindMinY = 1) and (WindMaxY = ScreenHeight);
end;

// Blanks the copy of row Y from column X to the window's edge.
procedure BlankCells(X, Y: LongInt);
var
  I: SizeInt;
begin
  for I := CellIndex(X, Y) to CellIndex(WindMaxX, Y) do
  begin
    Cells[I].Code := Ord(' ');
    Cells[I].Attribute := TextAttr;
  end;
end;

// Shows the copy of the window's rows from Top to Bottom, each from column Left on.
procedure Redraw(Left, Top, Bottom: LongInt);
var
  X, Y, OldX, OldY: LongInt;
begin
  if not ToTerminal then Exit;
  OldX := CursorX;
  OldY := CursorY;
  for Y := Top to Bottom do
  begin
    MoveCursor(Left, Y);
    X := Left;
    while X <= WindMaxX do
    begin
      ShowCell(Cells[CellIndex(X, Y)]);
      Inc(X, ColumnsOf(Cells[CellIndex(X, Y)].Code));
    end;
  end;
  MoveCursor(OldX, OldY);
end;

procedure CopyRow(Source, Dest: LongInt);
begin
  Move(Cells[CellIndex(WindMinX, Source)], Cells[CellIndex(WindMinX, Dest)], (WindMaxX - WindMinX + 1) * SizeOf(TCell));
end;

// Removes a row from the copy of the window; those below move up.
procedure RemoveRow(Row: LongInt);
var
  Y: LongInt;
begin
  if not ToTerminal then Exit;
  for Y := Row to WindMaxY - 1 do
    CopyRow(Y + 1, Y);
  BlankCells(WindMinX, WindMaxY);
end;

procedure NewLine;
begin
  CursorX := WindMinX;
  if CursorY < WindMaxY then
    Inc(CursorY)
  else
  begin
    RemoveRow(WindMinY);
    Inc(ScrolledRows);
    if not WindowIsFullScreen then Redraw(WindMinX, WindMinY, WindMaxY);
  end;
  // A real line feed lets the terminal keep what scrolls away.
  ShowAttribute(TextAttr);
  if WindowIsFullScreen then Control(#13#10) else MoveCursor(CursorX, CursorY);
end;

procedure PutCode(Code: UCS4Char);
var
  Cell: TCell;
  Columns: LongInt;
begin
  Columns := ColumnsOf(Code);
  if (Columns = 2) and (CursorX = WindMaxX) then PutCode(Ord(' '));
  Cell.Code := Code;
  Cell.Attribute := TextAttr;
  if ToTerminal then ShowCell(Cell);
  for Columns := Columns downto 1 do
  begin
    if ToTerminal then Cells[CellIndex(CursorX, CursorY)] := Cell;
    Cell.Code := Ord(' ');
    if CursorX < WindMaxX then Inc(CursorX) else NewLine;
  end;
  FollowsDos := False;
end;

procedure TakeFirstAsDos;
begin
  PutCode(CodePage437[Ord(Partial[1])]);
  Delete(Partial, 1, 1);
  FollowsDos := True;
end;

procedure TakePartialAsDos;
begin
  while Partial <> '' do
    TakeFirstAsDos;
  FollowsDos := False;
end;

// Whether two bytes are likelier to be box drawing than the letter that they are in UTF-8. Most such letters are
// rare; those that are not count as drawing only at the end of a drawn line.
function IsDrawing(First, Second: Char): Boolean;
begin
  case First of
    #200, #203..#205, #219..#223: Result := Second in [#176..#191];
    #201: Result := Second in [#181, #184, #185, #187, #188, #190];
    #196: Result := (Second in [#180, #191]) or (FollowsDos and (Second in [#182, #183, #189]));
    #218: Result := Second = #191;
  else
    Result := False;
  end;
end;

procedure PutHighByte(C: Char);
var
  Size: SizeInt;
  Units: array[0..2] of WideChar;
begin
  Partial := Partial + C;
  repeat
    Size := Utf8CodePointLen(@Partial[1], Length(Partial), False);
    if TextIsDos or (Size < 0) or ((Size = 2) and IsDrawing(Partial[1], Partial[2])) then
      TakeFirstAsDos
    else if Size > 0 then
    begin
      if Utf8ToUnicode(@Units[0], Length(Units), @Partial[1], Size) = 2 then PutCode(Ord(Units[0]))
      else PutCode((Ord(Units[0]) - $D7C0) shl 10 + Ord(Units[1]) and $3FF);
      Partial := '';
    end;
  until (Partial = '') or ((Size = 0) and not TextIsDos);
end;

procedure StepBack;
begin
  if CursorX = WindMinX then Exit;
  Dec(CursorX);
  Control(#8);
end;

procedure PutChar(C: Char);
const
  TabWidth = 8;
  // What a PC shows for the control characters that control nothing here.
  Symbols: array[#0..#31] of Word = (
    $0020, $263A, $263B, $2665, $2666, $2663, $2660, 0, 0, 0, 0, $2642, $2640, 0, $266B, $263C,
    $25BA, $25C4, $2195, $203C, $00B6, $00A7, $25AC, $21A8, $2191, $2193, $2192, 0, $221F, $2194, $25B2, $25BC);
begin
  if not ToTerminal and (C <> #13) then Emit(C);
  if C < #128 then TakePartialAsDos;
  case C of
    #7, Escape: Control(C);
    #8: StepBack;
    #9:
      repeat
        PutCode(Ord(' '));
      until (CursorX - WindMinX) mod TabWidth = 0;
    #10: NewLine;
    #13:
      begin
        CursorX := WindMinX;
        if WindMinX = 1 then Control(#13) else MoveCursor(CursorX, CursorY);
      end;
    ' '..#127: PutCode(Ord(C));
    #128..#255: PutHighByte(C);
  else
    PutCode(Symbols[C]);
  end;
end;

// Ends each public routine: a terminal shows everything at once.
procedure Present;
begin
  if ToTerminal or Finished then SendOutgoing;
end;

procedure TakeText(var T: TextRec);
var
  I: SizeInt;
begin
  for I := 0 to T.BufPos - 1 do
    PutChar(PChar(T.BufPtr)[I]);
  T.BufPos := 0;
end;

// Starts each public routine: text that is still on its way belongs before it.
procedure CatchUp;
begin
  if (TextRec(Output).Mode = fmOutput) and (TextRec(Output).FlushFunc <> nil) and (TextRec(Output).BufPos > 0) then
    Flush(Output);
  TakePartialAsDos;
end;

procedure SetWindow(X1, Y1, X2, Y2: LongInt);
begin
  WindMinX := X1;
  WindMinY := Y1;
  WindMaxX := X2;
  WindMaxY := Y2;
  WindMin := (Y1 - 1) shl 8 + X1 - 1;
  WindMax := (Y2 - 1) shl 8 + X2 - 1;
end;

procedure RestoreTerminal;
begin
  ShowAttribute(DefaultAttribute);
  if CursorHidden then Control(Escape + '[?25h');
  SendOutgoing;
end;
