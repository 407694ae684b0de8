// Reads keys one at a time, as events that hold a character or a function key and the shift state.
//
// An event's bytes are, from the top: its kind, the shift state, and a code of 16 bits.
unit Keyboard;

{$mode objfpc}{$H+}

interface

type
  // A key press; zero for none.
  TKeyEvent = Cardinal;
  // The parts of a TKeyEvent.
  TKeyRecord = packed record
    KeyCode: Word;
    ShiftState, Flags: Byte;
  end;

const
  // The codes of function keys, after translation.
  kbdF1 = $FF01; kbdF2 = $FF02; kbdF3 = $FF03; kbdF4 = $FF04; kbdF5 = $FF05; kbdF6 = $FF06; kbdF7 = $FF07;
  kbdF8 = $FF08; kbdF9 = $FF09; kbdF10 = $FF0A; kbdF11 = $FF0B; kbdF12 = $FF0C; kbdF13 = $FF0D; kbdF14 = $FF0E;
  kbdF15 = $FF0F; kbdF16 = $FF10; kbdF17 = $FF11; kbdF18 = $FF12; kbdF19 = $FF13; kbdF20 = $FF14;
  kbdLWin = $FF15; kbdRWin = $FF16; kbdApps = $FF17;
  kbdHome = $FF20; kbdUp = $FF21; kbdPgUp = $FF22; kbdLeft = $FF23; kbdMiddle = $FF24; kbdRight = $FF25;
  kbdEnd = $FF26; kbdDown = $FF27; kbdPgDn = $FF28; kbdInsert = $FF29; kbdDelete = $FF2A;
  // The kinds of event.
  kbASCII = 0; kbUniCode = 1; kbFnKey = 2; kbPhys = 3; kbReleased = 4;
  // The bits of the shift state.
  kbLeftShift = 1; kbRightShift = 2; kbShift = 3; kbCtrl = 4; kbAlt = 8;
  // The errors of a keyboard driver.
  errKbdBase = 1010; errKbdInitError = 1010; errKbdNotImplemented = 1011;

// Makes the terminal pass each key at once, without echo.
procedure InitKeyboard;
// Puts the terminal back.
procedure DoneKeyboard;
// Waits for a key and takes it, untranslated; zero at the end of input.
function GetKeyEvent: TKeyEvent;
// The next key without taking it, or zero.
function PollKeyEvent: TKeyEvent;
// Zero: a terminal does not tell which keys are held.
function PollShiftStateEvent: TKeyEvent;
// Whether a key is waiting.
function KeyPressed: Boolean;
// Makes an event the next one.
procedure PutKeyEvent(KeyEvent: TKeyEvent);
// Turns a scan code into a character or a function key.
function TranslateKeyEvent(KeyEvent: TKeyEvent): TKeyEvent;
// The event unchanged, as in Free Pascal.
function TranslateKeyEventUniCode(KeyEvent: TKeyEvent): TKeyEvent;
// The kind of an event.
function GetKeyEventFlags(KeyEvent: TKeyEvent): Byte;
// The character of a translated event, or #0.
function GetKeyEventChar(KeyEvent: TKeyEvent): Char;
// The character of a kbUniCode event, or zero.
function GetKeyEventUniCode(KeyEvent: TKeyEvent): Word;
// The code of an event.
function GetKeyEventCode(KeyEvent: TKeyEvent): Word;
// The shift state of an event.
function GetKeyEventShiftState(KeyEvent: TKeyEvent): Byte;
// Whether a translated event is a function or cursor key.
function IsFunctionKey(KeyEvent: TKeyEvent): Boolean;
// The names of the held keys.
function ShiftStateToString(KeyEvent: TKeyEvent; UseLeftRight: Boolean): string;
// The name of a function or cursor key.
function FunctionKeyName(KeyCode: Word): string;
// Describes an event.
function KeyEventToString(KeyEvent: TKeyEvent): string;

implementation

uses kpKeys;

var
  Waiting: TKeyEvent;
  // Ctrl+C is a key like any other between InitKeyboard and DoneKeyboard.
  NeverBreak: Boolean;
  OuterBreakSwitch: PBoolean;

function Spaced(const First, Second: string): string;
begin
  if First = '' then
    Result := Second
  else
    Result := First + ' ' + Second;
end;

function FunctionKeyOf(Scan: Byte): Word;
const
  Cursor: array[71..83] of Word = (kbdHome, kbdUp, kbdPgUp, 0, kbdLeft, kbdMiddle, kbdRight, 0, kbdEnd, kbdDown,
    kbdPgDn, kbdInsert, kbdDelete);
begin
  case Scan of
    59..68: Result := kbdF1 + Scan - 59;
    Low(Cursor)..High(Cursor): Result := Cursor[Scan];
    84..113: Result := kbdF1 + (Scan - 84) mod 10;
    133..140: Result := kbdF11 + (Scan - 133) mod 2;
  else
    Result := 0;
  end;
end;

function ShiftStateOf(Scan: Byte): Byte;
begin
  case Scan of
    15, 84..93: Result := kbShift;
    94..103, 115..119, 132, 141..147: Result := kbCtrl;
    16..50, 104..113, 120..129: Result := kbAlt;
  else
    Result := 0;
  end;
end;

function ReadEvent: TKeyEvent;
var
  Key: Char;
begin
  if not WaitForKey(Key) then
    Exit(0);
  case Key of
    Escape: Result := $011B;
    Backspace: Result := $0E08;
    #9: Result := $0F09;
    Enter: Result := $1C0D;
    #0:
      if WaitForKey(Key) then
        Result := ShiftStateOf(Ord(Key)) shl 16 or Ord(Key) shl 8
      else
        Result := 0;
  else
    Result := Ord(Key);
  end;
  Result := Result or kbPhys shl 24;
end;

procedure InitKeyboard;
begin
  FromTerminal := kp_IsTerminal(StdInputHandle);
  if BreakSwitch <> @NeverBreak then OuterBreakSwitch := BreakSwitch;
  BreakSwitch := @NeverBreak;
  SetRaw(True);
end;

procedure DoneKeyboard;
begin
  if BreakSwitch = @NeverBreak then BreakSwitch := OuterBreakSwitch;
  SetRaw(False);
end;

function GetKeyEvent: TKeyEvent;
begin
  Result := Waiting;
  Waiting := 0;
  if Result = 0 then
    Result := ReadEvent;
end;

function PollKeyEvent: TKeyEvent;
begin
  DecodeWaitingKeys;
  if (Waiting = 0) and (Keys <> '') then
    Waiting := ReadEvent;
  Result := Waiting;
end;

function PollShiftStateEvent: TKeyEvent;
begin
  Result := 0;
end;

function KeyPressed: Boolean;
begin
  Result := PollKeyEvent <> 0;
end;

procedure PutKeyEvent(KeyEvent: TKeyEvent);
begin
  Waiting := KeyEvent;
end;

function TranslateKeyEvent(KeyEvent: TKeyEvent): TKeyEvent;
var
  Code: Word;
begin
  Result := KeyEvent;
  if GetKeyEventFlags(KeyEvent) <> kbPhys then
    Exit;
  Code := FunctionKeyOf(KeyEvent shr 8 and $FF);
  if KeyEvent and $FF <> 0 then
    Result := KeyEvent and $FFFFFF
  else if Code <> 0 then
    Result := kbFnKey shl 24 or KeyEvent and $FF0000 or Code;
end;

function TranslateKeyEventUniCode(KeyEvent: TKeyEvent): TKeyEvent;
begin
  Result := KeyEvent;
end;

function GetKeyEventFlags(KeyEvent: TKeyEvent): Byte;
begin
  Result := KeyEvent shr 24;
end;

function GetKeyEventChar(KeyEvent: TKeyEvent): Char;
begin
  if GetKeyEventFlags(KeyEvent) and 3 = kbASCII then
    Result := Chr(KeyEvent and $FF)
  else
    Result := #0;
end;

function GetKeyEventUniCode(KeyEvent: TKeyEvent): Word;
begin
  if GetKeyEventFlags(KeyEvent) and 3 = kbUniCode then
    Result := KeyEvent and $FFFF
  else
    Result := 0;
end;

function GetKeyEventCode(KeyEvent: TKeyEvent): Word;
begin
  Result := KeyEvent and $FFFF;
end;

function GetKeyEventShiftState(KeyEvent: TKeyEvent): Byte;
begin
  Result := KeyEvent shr 16 and $FF;
end;

function IsFunctionKey(KeyEvent: TKeyEvent): Boolean;
begin
  Result := GetKeyEventFlags(KeyEvent) and 3 = kbFnKey;
end;

function ShiftStateToString(KeyEvent: TKeyEvent; UseLeftRight: Boolean): string;
const
  Sides: array[kbLeftShift..kbShift] of string = ('LEFT ', 'RIGHT ', 'LEFT AND RIGHT ');
var
  State: Byte;
begin
  State := GetKeyEventShiftState(KeyEvent);
  Result := '';
  if (State and kbShift <> 0) and UseLeftRight then
    Result := Sides[State and kbShift];
  if State and kbShift <> 0 then
    Result := Result + 'SHIFT';
  if State and kbCtrl <> 0 then
    Result := Spaced(Result, 'CTRL');
  if State and kbAlt <> 0 then
    Result := Spaced(Result, 'ALT');
end;

function FunctionKeyName(KeyCode: Word): string;
const
  Names: array[kbdHome..kbdDelete] of string = ('Home', 'Up', 'PgUp', 'Left', 'Middle', 'Right', 'End', 'Down',
    'PgDn', 'Insert', 'Delete');
begin
  case KeyCode of
    kbdF1..kbdHome - 1: WriteStr(Result, 'F', KeyCode - kbdF1 + 1);
    kbdHome..kbdDelete: Result := Names[KeyCode];
  else
    WriteStr(Result, 'Unknown function key : ', KeyCode);
  end;
end;

function KeyEventToString(KeyEvent: TKeyEvent): string;
begin
  case GetKeyEventFlags(KeyEvent) and 3 of
    kbASCII: Result := GetKeyEventChar(KeyEvent);
    kbUniCode: WriteStr(Result, 'Unicode character ', GetKeyEventCode(KeyEvent));
    kbFnKey: Result := FunctionKeyName(GetKeyEventCode(KeyEvent));
  else
    WriteStr(Result, 'Key with scancode ', GetKeyEventCode(KeyEvent));
  end;
  Result := Spaced(ShiftStateToString(KeyEvent, False), Result);
end;

finalization
  DoneKeyboard;
end.
