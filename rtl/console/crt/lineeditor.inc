// Edits a line for Read, with the cursor keys and the lines that were typed before.

type
  // A place in the window that stays with its text when that scrolls. Later places are greater.
  TTextPlace = Int64;

var
  // The line being typed, and then the part of it that Read has not taken.
  EditedLine: AnsiString;
  // The number of its bytes before the cursor.
  Caret: SizeInt;
  LineStart, LineEnd: TTextPlace;
  EarlierLines: array of AnsiString;

function CursorPlace: TTextPlace;
begin
  Result := (CursorY + ScrolledRows) shl 8 + CursorX;
end;

// What has scrolled out of the window comes back at its top.
procedure MoveToPlace(Place: TTextPlace);
begin
  if Place shr 8 - ScrolledRows < WindMinY then MoveCursor(Place and $FF, WindMinY)
  else MoveCursor(Place and $FF, Place shr 8 - ScrolledRows);
end;

procedure PutTyped(const Typed: AnsiString);
var
  C: Char;
begin
  for C in Typed do
    PutChar(C);
  TakePartialAsDos;
end;

procedure ShowLine;
var
  CaretPlace, OldEnd: TTextPlace;
begin
  MoveToPlace(LineStart);
  LineStart := CursorPlace;
  PutTyped(Copy(EditedLine, 1, Caret));
  CaretPlace := CursorPlace;
  PutTyped(Copy(EditedLine, Caret + 1, Length(EditedLine)));
  OldEnd := LineEnd;
  LineEnd := CursorPlace;
  while CursorPlace < OldEnd do
    PutCode(Ord(' '));
  MoveToPlace(CaretPlace);
end;

// The end of the character, with its combining marks, that follows this many bytes of the line.
function NextStop(Stop: SizeInt): SizeInt;
var
  Size: SizeInt;
begin
  if Stop >= Length(EditedLine) then Exit(Stop);
  Size := Utf8CodePointLen(@PChar(EditedLine)[Stop], Length(EditedLine) - Stop, True);
  if TextIsDos or (Size < 1) then Size := 1;
  Result := Stop + Size;
end;

function StopBeforeCaret: SizeInt;
begin
  Result := 0;
  while NextStop(Result) < Caret do
    Result := NextStop(Result);
end;

procedure EraseTyped(From, UpTo: SizeInt);
begin
  Delete(EditedLine, From + 1, UpTo - From);
  Caret := From;
end;

// Takes the character that starts with Key.
procedure InsertTyped(Key: Char);
var
  Typed: ShortString;
begin
  Typed := Key;
  while not TextIsDos and (Utf8CodePointLen(@Typed[1], Length(Typed), False) = 0) and WaitForKey(Key) do
    Typed := Typed + Key;
  Insert(Typed, EditedLine, Caret + 1);
  Inc(Caret, Length(Typed));
  if Caret < Length(EditedLine) then
    ShowLine
  else
  begin
    PutTyped(Typed);
    LineEnd := CursorPlace;
  end;
end;

// Leaves a line with its line feed in EditedLine, or nothing at the end of input.
procedure EditLine;
const
  Home = #71; Up = #72; Left = #75; Right = #77; EndKey = #79; Down = #80; DeleteKey = #83;
var
  Key: Char;
  // The last of EarlierLines holds the new line meanwhile.
  Recalled: SizeInt;

  procedure Recall(Index: SizeInt);
  begin
    if (Index < 0) or (Index > High(EarlierLines)) then Exit;
    if Recalled = High(EarlierLines) then EarlierLines[Recalled] := EditedLine;
    Recalled := Index;
    EditedLine := EarlierLines[Index];
    Caret := Length(EditedLine);
  end;

begin
  Caret := 0;
  LineStart := CursorPlace;
  LineEnd := LineStart;
  Recalled := Length(EarlierLines);
  SetLength(EarlierLines, Recalled + 1);
  while WaitForKey(Key) and (Key <> Enter) do
  begin
    if (EditedLine = '') and ((Key = CtrlD) or (CheckEOF and (Key = CtrlZ))) then Break;
    if Key >= ' ' then
      InsertTyped(Key)
    else
    begin
      if Key = Backspace then
        EraseTyped(StopBeforeCaret, Caret)
      else if (Key = #0) and WaitForKey(Key) then
        case Key of
          Left: Caret := StopBeforeCaret;
          Right: Caret := NextStop(Caret);
          Home: Caret := 0;
          EndKey: Caret := Length(EditedLine);
          DeleteKey: EraseTyped(Caret, NextStop(Caret));
          Up: Recall(Recalled - 1);
          Down: Recall(Recalled + 1);
        end;
      ShowLine;
    end;
    Present;
  end;
  EarlierLines[High(EarlierLines)] := EditedLine;
  if EditedLine = '' then SetLength(EarlierLines, High(EarlierLines));
  if Key = Enter then
  begin
    if Caret < Length(EditedLine) then MoveToPlace(LineEnd);
    EditedLine := EditedLine + #10;
    NewLine;
  end;
  Present;
end;
