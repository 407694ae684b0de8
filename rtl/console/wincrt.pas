// The text window of Turbo Pascal for Windows, and the keyboard that Free Pascal for Windows has beside Graph.
//
// The window is Crt's screen, so a program may use both units.
unit WinCrt;

{$mode objfpc}{$H-}{$I-}

interface

uses Crt;

type
  // A position or a size.
  TCrtPoint = record
    X, Y: SmallInt;
  end;

var
  // Whether Ctrl+C ends the program.
  CheckBreak: Boolean absolute Crt.CheckBreak;
  // Whether Ctrl+Z ends the input.
  CheckEOF: Boolean absolute Crt.CheckEOF;
  // Has no effect.
  DirectVideo: Boolean absolute Crt.DirectVideo;
  // The mode that TextMode set last.
  LastMode: Word absolute Crt.LastMode;
  // The columns and rows of the terminal. Changing it has no effect.
  ScreenSize: TCrtPoint;
  // Have no effect: the terminal's window is its user's to place, size and scroll.
  WindowOrg, WindowSize, Origin: TCrtPoint;
  // Has no effect: the terminal follows the cursor itself.
  AutoTracking: Boolean = True;
  // Has no effect: the terminal keeps its title.
  WindowTitle: array[0..79] of Char;
  // Has no effect: the terminal keeps its title.
  InactiveTitle: PChar = '(Inactive %s)';

// The cursor's column and row, from zero.
function Cursor: TCrtPoint;
// Has no effect: the window is open from the start.
procedure InitWinCrt;
// Ends the program, as closing its window does.
procedure DoneWinCrt;
// Connects a text file to the keyboard and the screen.
procedure AssignCrt(var F: Text);
// Writes Count characters.
procedure WriteBuf(Buffer: PChar; Count: Word);
// Writes a character.
procedure WriteChar(Ch: Char);
// Reads a line into a buffer of Count characters, ends it with #13#10, and returns its length with those.
function ReadBuf(Buffer: PChar; Count: Word): Word;
// Whether ReadKey would return at once.
function KeyPressed: Boolean;
// Waits for a key and does not show it. An arrow or function key gives #0, and then its scan code.
function ReadKey: Char;
// Moves the cursor to a column and row that count from 1.
procedure GotoXY(X, Y: LongInt);
// Moves the cursor to a column and row that count from zero. A place beyond the screen stands for its edge.
procedure CursorTo(X, Y: LongInt);
// The cursor's column, from 1.
function WhereX: SmallInt;
// The cursor's row, from 1.
function WhereY: SmallInt;
// Clears the screen, and moves the cursor to its corner.
procedure ClrScr;
// Clears from the cursor to the end of its row.
procedure ClrEol;
// Has no effect: the whole screen is in view.
procedure ScrollTo(X, Y: LongInt);
// Has no effect: the whole screen is in view.
procedure TrackCursor;
// Waits for some milliseconds.
procedure Delay(MS: Word);
// Starts a tone, which lasts until NoSound. It is heard in the playground.
procedure Sound(Hz: Word);
// Ends the tone.
procedure NoSound;
// Resets the colours and clears the screen.
procedure TextMode(Mode: Word);

implementation

function Cursor: TCrtPoint;
begin
  Result.X := WhereX - 1;
  Result.Y := WhereY - 1;
end;

procedure InitWinCrt;
begin
end;

procedure DoneWinCrt;
begin
  Halt(ExitCode);
end;

procedure AssignCrt(var F: Text);
begin
  Crt.AssignCrt(F);
end;

procedure WriteBuf(Buffer: PChar; Count: Word);
var
  I: LongInt;
begin
  for I := 0 to Count - 1 do
    Write(Buffer[I]);
end;

procedure WriteChar(Ch: Char);
begin
  Write(Ch);
end;

function ReadBuf(Buffer: PChar; Count: Word): Word;
const
  Ending = #13#10;
var
  Line: AnsiString;
begin
  ReadLn(Line);
  Line := Copy(Copy(Line, 1, Count - Length(Ending)) + Ending, 1, Count);
  Result := Length(Line);
  Move(PChar(Line)^, Buffer^, Result);
end;

function KeyPressed: Boolean;
begin
  Result := Crt.KeyPressed;
end;

function ReadKey: Char;
begin
  Result := Crt.ReadKey;
end;

procedure GotoXY(X, Y: LongInt);
begin
  CursorTo(X - 1, Y - 1);
end;

procedure CursorTo(X, Y: LongInt);

  function Within(Place, Last: LongInt): TCrtCoord;
  begin
    if Place > Last then Place := Last;
    if Place < 0 then Place := 0;
    Result := Place + 1;
  end;

begin
  Crt.GotoXY(Within(X, WindMaxX - WindMinX), Within(Y, WindMaxY - WindMinY));
end;

function WhereX: SmallInt;
begin
  Result := Crt.WhereX;
end;

function WhereY: SmallInt;
begin
  Result := Crt.WhereY;
end;

procedure ClrScr;
begin
  Crt.ClrScr;
end;

procedure ClrEol;
begin
  Crt.ClrEol;
end;

procedure ScrollTo(X, Y: LongInt);
begin
end;

procedure TrackCursor;
begin
end;

procedure Delay(MS: Word);
begin
  Crt.Delay(MS);
end;

procedure Sound(Hz: Word);
begin
  Crt.Sound(Hz);
end;

procedure NoSound;
begin
  Crt.NoSound;
end;

procedure TextMode(Mode: Word);
begin
  Crt.TextMode(Mode);
end;

initialization
  ScreenSize.X := ScreenWidth;
  ScreenSize.Y := ScreenHeight;
end.
