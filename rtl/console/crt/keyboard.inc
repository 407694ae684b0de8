// Reads keys, and lines for Read.
//
// The terminal is made raw when a key is first wanted, and goes back to line mode after a line has been read.

{$i lineeditor.inc}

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
    if EditedLine = '' then
    begin
      EditLine;
      if (Keys = '') and (IncomingNext >= IncomingCount) then SetRaw(False);
    end;
    if Length(EditedLine) < T.BufSize then T.BufEnd := Length(EditedLine) else T.BufEnd := T.BufSize;
    Move(PChar(EditedLine)^, T.BufPtr^, T.BufEnd);
    Delete(EditedLine, 1, T.BufEnd);
  end
  else
    ReadPlainLine(T);
end;
