// Turbo Pascal's text screen and keyboard, on an ANSI terminal.
unit Crt;

{$mode objfpc}{$H-}{$I-}{$R-}{$Q-}

interface

{$i ../colorsh.inc}

const
  // Added to a text colour, makes it blink.
  Blink = 128;
  // The modes of TextMode.
  BW40 = 0; CO40 = 1; BW80 = 2; CO80 = 3; Mono = 7; Font8x8 = 256; C40 = CO40; C80 = CO80;

type
  // A column or row.
  TCrtCoord = 1..255;

var
  // Whether Ctrl+C ends the program.
  CheckBreak: Boolean = True;
  // Whether Ctrl+Z ends the input.
  CheckEOF: Boolean;
  // Has no effect.
  DirectVideo: Boolean;
  // Has no effect.
  CheckSnow: Boolean;
  // The mode that TextMode set last.
  LastMode: Word = CO80;
  // The colours of new text: the foreground, plus 16 times the background.
  TextAttr: Byte = LightGray;
  // The window's top left corner, from zero: the column in the low byte, the row in the high.
  WindMin: Word;
  // The window's bottom right corner, in the same form.
  WindMax: Word;
  // The window's edges, from 1.
  WindMinX, WindMinY, WindMaxX, WindMaxY: DWord;
  // The columns of the terminal.
  ScreenWidth: LongInt = 80;
  // The rows of the terminal.
  ScreenHeight: LongInt = 25;

// Connects a text file to the keyboard and the screen.
procedure AssignCrt(var F: Text);
// Whether ReadKey would return at once.
function KeyPressed: Boolean;
// Waits for a key and does not show it. An arrow or function key gives #0, and then its scan code.
function ReadKey: Char;
// Waits for some milliseconds.
procedure Delay(MS: Word);
// The cursor's column in the window, from 1.
function WhereX: TCrtCoord;
// The cursor's row in the window, from 1.
function WhereY: TCrtCoord;
// Moves the cursor within the window. A place outside it is ignored.
procedure GotoXY(X, Y: TCrtCoord);
// Confines text to a rectangle of the screen, and moves the cursor to its corner.
procedure Window(X1, Y1, X2, Y2: Byte);
// Fills the window with the background colour, and moves the cursor to its corner.
procedure ClrScr;
// Clears from the cursor to the window's edge.
procedure ClrEol;
// Inserts a blank row at the cursor; those below move down.
procedure InsLine;
// Removes the cursor's row; those below move up.
procedure DelLine;
// Sets the colour of new text.
procedure TextColor(Color: Byte);
// Sets the background colour of new text.
procedure TextBackground(Color: Byte);
// Makes new text bright.
procedure HighVideo;
// Makes new text dark.
procedure LowVideo;
// Gives new text the colours that the program started with.
procedure NormVideo;
// Resets the window and the colours and clears the screen. The terminal keeps its size.
procedure TextMode(Mode: Word);
// Starts a tone, which lasts until NoSound. It is heard in the playground; other terminals have no speaker.
procedure Sound(Hz: Word);
// Ends the tone.
procedure NoSound;
// Shows the cursor.
procedure CursorOn;
// Hides the cursor.
procedure CursorOff;
// Shows the cursor; its shape is the terminal's.
procedure CursorBig;

implementation

uses kpCodePages, kpKeys;

{$i screen.inc}
{$i keyboard.inc}

procedure DriverWrite(var T: TextRec);
begin
  TakeText(T);
  SendOutgoing;
end;

procedure DriverEndWrite(var T: TextRec);
begin
  TakeText(T);
  Present;
end;

procedure DriverOpen(var T: TextRec);
begin
  if T.Mode = fmInput then
  begin
    T.Handle := StdInputHandle;
    T.InOutFunc := @DriverRead;
    T.FlushFunc := nil;
  end
  else
  begin
    T.Mode := fmOutput;
    T.Handle := StdOutputHandle;
    T.InOutFunc := @DriverWrite;
    T.FlushFunc := @DriverEndWrite;
  end;
end;

procedure AssignCrt(var F: Text);
begin
  Assign(F, '');
  TextRec(F).OpenFunc := @DriverOpen;
end;

function KeyPressed: Boolean;
begin
  CatchUp;
  Present;
  SetRaw(True);
  if FromTerminal then DecodeWaitingKeys;
  Result := Keys <> '';
  // Bytes that have only just come may be the mouse's.
  if not Result and not Assigned(OnMouseReport) then
    Result := (IncomingNext < IncomingCount) or kp_PollInput(StdInputHandle, 0);
end;

function ReadKey: Char;
begin
  CatchUp;
  Present;
  WaitForKey(Result);
end;

procedure Delay(MS: Word);
begin
  CatchUp;
  SendOutgoing;
  kp_Sleep(Int64(MS) * Millisecond);
  if FromTerminal and IsRaw then DecodeWaitingKeys;
end;

function WhereX: TCrtCoord;
begin
  Result := CursorX - WindMinX + 1;
end;

function WhereY: TCrtCoord;
begin
  Result := CursorY - WindMinY + 1;
end;

procedure GotoXY(X, Y: TCrtCoord);
begin
  if (Byte(X) = 0) or (Byte(Y) = 0) or (X > WindMaxX - WindMinX + 1) or (Y > WindMaxY - WindMinY + 1) then Exit;
  CatchUp;
  if not ToTerminal and (X = 1) and (Y = WhereY + 1) then Emit(#10);
  MoveCursor(WindMinX + X - 1, WindMinY + Y - 1);
  Present;
end;

procedure Window(X1, Y1, X2, Y2: Byte);
begin
  if (X1 < 1) or (Y1 < 1) or (X1 > X2) or (Y1 > Y2) or (X1 > ScreenWidth) or (Y1 > ScreenHeight) then Exit;
  CatchUp;
  // Programs expect 80 by 25, and a terminal may be smaller.
  if X2 > ScreenWidth then X2 := ScreenWidth;
  if Y2 > ScreenHeight then Y2 := ScreenHeight;
  SetWindow(X1, Y1, X2, Y2);
  MoveCursor(X1, Y1);
  Present;
end;

procedure ClrScr;
var
  Y: LongInt;
begin
  CatchUp;
  if ToTerminal then
    for Y := WindMinY to WindMaxY do
      BlankCells(WindMinX, Y);
  ShowAttribute(TextAttr);
  if WindowIsFullScreen then Control(Escape + '[2J') else Redraw(WindMinX, WindMinY, WindMaxY);
  MoveCursor(WindMinX, WindMinY);
  Present;
end;

procedure ClrEol;
begin
  if not ToTerminal then Exit;
  CatchUp;
  BlankCells(CursorX, CursorY);
  ShowAttribute(TextAttr);
  if WindMaxX = ScreenWidth then Control(Escape + '[K') else Redraw(CursorX, CursorY, CursorY);
  Present;
end;

procedure InsLine;
var
  Y: LongInt;
begin
  if not ToTerminal then Exit;
  CatchUp;
  for Y := WindMaxY downto CursorY + 1 do
    CopyRow(Y - 1, Y);
  BlankCells(WindMinX, CursorY);
  Redraw(WindMinX, CursorY, WindMaxY);
  Present;
end;

procedure DelLine;
begin
  CatchUp;
  RemoveRow(CursorY);
  Redraw(WindMinX, CursorY, WindMaxY);
  Present;
end;

procedure ChangeAttribute(Kept, Added: Byte);
begin
  CatchUp;
  TextAttr := TextAttr and Kept or Added;
end;

procedure TextColor(Color: Byte);
begin
  ChangeAttribute($70, Color and $0F or Blink * Ord(Color > White));
end;

procedure TextBackground(Color: Byte);
begin
  ChangeAttribute($8F, Byte(Color shl 4));
end;

procedure HighVideo;
begin
  ChangeAttribute($FF, 8);
end;

procedure LowVideo;
begin
  ChangeAttribute($F7, 0);
end;

procedure NormVideo;
begin
  ChangeAttribute(0, DefaultAttribute);
end;

procedure TextMode(Mode: Word);
begin
  NormVideo;
  LastMode := Mode;
  SetWindow(1, 1, ScreenWidth, ScreenHeight);
  ClrScr;
end;

procedure Sound(Hz: Word);
begin
  if kp_GetEnv('KP_SPEAKER') = nil then Exit;
  CatchUp;
  Control(Escape + ']7440;' + Decimal(Hz) + #7);
  Present;
end;

procedure NoSound;
begin
  Sound(0);
end;

procedure HideCursor(Hidden: Boolean);
const
  Endings: array[Boolean] of Char = ('h', 'l');
begin
  CursorHidden := Hidden;
  Control(Escape + '[?25' + Endings[Hidden]);
  Present;
end;

procedure CursorOn;
begin
  HideCursor(False);
end;

procedure CursorOff;
begin
  HideCursor(True);
end;

procedure CursorBig;
begin
  HideCursor(False);
end;

procedure MeasureScreen;
var
  Y: LongInt;
begin
  if ToTerminal then kp_TerminalSize(ScreenWidth, ScreenHeight);
  if ScreenWidth > High(TCrtCoord) then ScreenWidth := High(TCrtCoord);
  if ScreenHeight > High(TCrtCoord) then ScreenHeight := High(TCrtCoord);
  SetWindow(1, 1, ScreenWidth, ScreenHeight);
  if not ToTerminal then Exit;
  SetLength(Cells, ScreenWidth * ScreenHeight);
  for Y := 1 to ScreenHeight do
    BlankCells(1, Y);
end;

initialization
  Flush(Output);
  BreakSwitch := @CheckBreak;
  BeforeRead := @SendOutgoing;
  ToTerminal := kp_IsTerminal(StdOutputHandle);
  FromTerminal := kp_IsTerminal(StdInputHandle);
  MeasureScreen;
  if ToTerminal and FromTerminal then FindCursor;
  AssignCrt(Output);
  Rewrite(Output);
  AssignCrt(Input);
  Reset(Input);
finalization
  CatchUp;
  RestoreTerminal;
  SetRaw(False);
  Finished := True;
end.
