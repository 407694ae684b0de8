// Reads keys, and edits a line for Read.
//
// The terminal is made raw when a key is first wanted, and goes back to line mode after a line has been read.

var
  // The part of the last edited line that Read has not taken.
  EditedLine: AnsiString;

// Asks the terminal where its cursor is. One that does not answer is taken to have it at the top.
procedure FindCursor;
var
  Row, Column: LongInt;
begin
  SetRaw(True);
  Control(Escape + '[6n');
  SendOutgoing;
  while HasByte(200 * Millisecond) do
    if Incoming[IncomingNext] <> Escape then
      DecodeKey
    else if (NextByte = Escape) and HasByte(SequenceTimeout) and (NextByte = '[') and (ReadSequence(Row, Column) = 'R') then
    begin
      if (Row >= 1) and (Row <= ScreenHeight) then CursorY := Row;
      if (Column >= 1) and (Column <= ScreenWidth) then CursorX := Column;
      Break;
    end;
  SetRaw(False);
end;

procedure EraseLastCharacter;
var
  Last: Char;
begin
  if EditedLine = '' then Exit;
  repeat
    Last := EditedLine[Length(EditedLine)];
    SetLength(EditedLine, Length(EditedLine) - 1);
  until (EditedLine = '') or (Ord(Last) and $C0 <> $80);
  if (CursorX = WindMinX) and (CursorY > WindMinY) then MoveCursor(WindMaxX, CursorY - 1) else StepBack;
  Cells[CellIndex(CursorX, CursorY)].Code := Ord(' ');
  Control(' ');
  if CursorX = ScreenWidth then MoveCursor(CursorX, CursorY) else Control(#8);
end;

// Leaves a line with its line feed in EditedLine, or nothing at the end of input.
procedure EditLine;
var
  Key: Char;
  WasDos: Boolean;
begin
  // Typing is UTF-8 whatever the program's own text is.
  WasDos := TextIsDos;
  TextIsDos := False;
  while WaitForKey(Key) do
  begin
    if (EditedLine = '') and ((Key = CtrlD) or (CheckEOF and (Key = CtrlZ))) then Break;
    if Key = #0 then WaitForKey(Key)
    else if Key = Backspace then EraseLastCharacter
    else if (Key >= ' ') or (Key = Enter) then
    begin
      if Key = Enter then Key := #10;
      EditedLine := EditedLine + Key;
      PutChar(Key);
      if Key = #10 then Break;
    end;
    Present;
  end;
  Present;
  TextIsDos := WasDos;
  if (Keys = '') and (IncomingNext >= IncomingCount) then SetRaw(False);
end;

// Takes one line at most, so that ReadKey gets what follows it.
procedure ReadPlainLine(var T: TextRec);
begin
  SetRaw(False);
  while (T.BufEnd < T.BufSize) and HasByte(-1) do
  begin
    PChar(T.BufPtr)[T.BufEnd] := NextByte;
    Inc(T.BufEnd);
    if PChar(T.BufPtr)[T.BufEnd - 1] = #10 then Break;
  end;
end;

procedure DriverRead(var T: TextRec);
begin
  CatchUp;
  T.BufPos := 0;
  T.BufEnd := 0;
  if FromTerminal and ToTerminal then
  begin
    if EditedLine = '' then EditLine;
    if Length(EditedLine) < T.BufSize then T.BufEnd := Length(EditedLine) else T.BufEnd := T.BufSize;
    Move(PChar(EditedLine)^, T.BufPtr^, T.BufEnd);
    Delete(EditedLine, 1, T.BufEnd);
  end
  else
    ReadPlainLine(T);
end;
