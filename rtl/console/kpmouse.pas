// The mouse behind Mouse, WinMouse and Dos's interrupt $33.
//
// Its reports come among the keys, in xterm's SGR form: `Escape [ < code ; x ; y`, counted from 1, and then `M`, or `m`
// for a release. The playground's canvas sends the same with `>` and pixels. Reports are asked for only while the
// terminal is raw, since it would echo them otherwise.
unit kpMouse;

{$mode objfpc}{$modeswitch advancedrecords}{$I-}{$R-}{$Q-}

interface

const
  ActionDown = 1; ActionUp = 2; ActionMove = 4;
  QueueSize = 16;

type
  // Left, right and middle: the numbers of their bits in a set of buttons.
  TButton = 0..2;

  // What happened, and the buttons that were held afterwards.
  TEvent = packed record
    Buttons, X, Y, Action: Word;
  end;

  // The events that have not been read. When it is full, the oldest gives way.
  TEventQueue = record
    Count: LongInt;
    Events: array[0..QueueSize - 1] of TEvent;
    procedure Add(const Event: TEvent);
    function Take: TEvent;
  end;

  // The presses or releases of one button since they were last asked for, and where the last one was.
  TTally = record
    Count, X, Y: LongInt;
  end;

var
  // Set by Graph while it is open. Positions are then its pixels, and otherwise the terminal's cells, from zero.
  PictureWidth: LongInt;
  PointerX, PointerY: LongInt;
  Reported: TEventQueue;
  Presses, Releases: array[TButton] of TTally;

// Whether input and output are a terminal.
function HasMouse: Boolean;
// Takes in the reports that have come, and starts the mouse if need be. With Wait, waits for some input first.
// False if none can come.
function Listen(Wait: Boolean = False): Boolean;
// Stops the reports until the next Listen.
procedure StopListening;
// The buttons that are held. A short click counts as held for long enough that a program which polls will see it.
function HeldButtons: Word;
// Value, or the nearer of two limits that it is not between.
function Confined(Value, Limit1, Limit2: LongInt): LongInt;

implementation

uses kpKeys;

const
  ShortestClick = 40 * Millisecond;

type
  TTextDriver = procedure(var T: TextRec);

var
  Buttons: Word;
  PressedAt: array[TButton] of Int64;
  IsListening, WasRaw: Boolean;
  InputDriver: TTextDriver;

procedure TEventQueue.Add(const Event: TEvent);
begin
  if Count = QueueSize then Take;
  Events[Count] := Event;
  Inc(Count);
end;

function TEventQueue.Take: TEvent;
begin
  Result := Events[0];
  Dec(Count);
  Move(Events[1], Events[0], Count * SizeOf(TEvent));
end;

procedure Announce(Action: Word; WheelButton: Word = 0);
var
  Event: TEvent;
begin
  Event.Buttons := Buttons or WheelButton;
  Event.X := PointerX;
  Event.Y := PointerY;
  Event.Action := Action;
  // Moves in a row count as one, so that they do not push the clicks out.
  with Reported do
    if (Action = ActionMove) and (Count > 0) and (Events[Count - 1].Action = ActionMove) then Dec(Count);
  Reported.Add(Event);
end;

procedure CountHere(var Tally: TTally);
begin
  Inc(Tally.Count);
  Tally.X := PointerX;
  Tally.Y := PointerY;
end;

procedure Press(Button: TButton);
begin
  Buttons := Buttons or 1 shl Button;
  PressedAt[Button] := kp_MonotonicClock;
  CountHere(Presses[Button]);
  Announce(ActionDown);
end;

procedure LetGo(Button: TButton);
begin
  Buttons := Buttons and not (1 shl Button);
  CountHere(Releases[Button]);
  Announce(ActionUp);
end;

procedure ReadReport(Marker: Char);
const
  Moved = 32; Wheel = 64; ModifierKeys = 4 or 8 or 16;
  ButtonOfCode: array[0..2] of TButton = (0, 2, 1);
var
  Code, X, Y: LongInt;
  Last: Char;
begin
  if ReadNumber(Code) <> ';' then Exit;
  Last := ReadSequence(X, Y);
  if not (Last in ['M', 'm']) or (X < 1) or (Y < 1) or ((Marker = '>') <> (PictureWidth > 0)) then Exit;
  PointerX := X - 1;
  PointerY := Y - 1;
  Code := Code and not ModifierKeys;
  case Code of
    0..2: if Last = 'M' then Press(ButtonOfCode[Code]) else LetGo(ButtonOfCode[Code]);
    Moved..Moved + 3: Announce(ActionMove);
    Wheel, Wheel + 1: Announce(ActionDown, 8 shl (Code - Wheel));
  end;
end;

procedure AskForReports(Wanted: Boolean);
const
  Requests: array[Boolean] of PChar = (Escape + '[?1003l' + Escape + '[?1006l', Escape + '[?1003h' + Escape + '[?1006h');
begin
  kp_Write(StdOutputHandle, Requests[Wanted], StrLen(Requests[Wanted]));
  if Wanted then Exit;
  // Reports on their way must not end up in a line of input, and no release will be heard of.
  DecodeWaitingKeys;
  Buttons := 0;
end;

procedure ReadInLineMode(var T: TextRec);
begin
  if IsListening then SetRaw(False);
  InputDriver(T);
end;

function HasMouse: Boolean;
begin
  Result := IsListening or (kp_IsTerminal(StdInputHandle) and kp_IsTerminal(StdOutputHandle));
end;

procedure StartListening;
begin
  IsListening := True;
  FromTerminal := True;
  WasRaw := IsRaw;
  OnRawChange := @AskForReports;
  if IsRaw then AskForReports(True);
  if Assigned(OnMouseReport) then Exit;
  OnMouseReport := @ReadReport;
  InputDriver := TTextDriver(TextRec(Input).InOutFunc);
  TextRec(Input).InOutFunc := @ReadInLineMode;
  AddExitProc(@StopListening);
end;

function Listen(Wait: Boolean): Boolean;
const
  KeptKeys = 200;
begin
  if not HasMouse then Exit(False);
  if not IsListening then StartListening;
  SetRaw(True);
  // A program that never reads a key must still hear the mouse.
  if Length(Keys) > KeptKeys then Keys := '';
  Result := not Wait or HasByte(-1);
  DecodeWaitingKeys;
end;

procedure StopListening;
begin
  if not IsListening then Exit;
  IsListening := False;
  OnRawChange := nil;
  if IsRaw then AskForReports(False);
  if not WasRaw then SetRaw(False);
end;

function HeldButtons: Word;
var
  Button: TButton;
begin
  Result := Buttons;
  for Button in TButton do
    if (PressedAt[Button] <> 0) and (kp_MonotonicClock - PressedAt[Button] < ShortestClick) then
      Result := Result or 1 shl Button;
end;

function Confined(Value, Limit1, Limit2: LongInt): LongInt;
begin
  if Limit1 > Limit2 then Result := Confined(Value, Limit2, Limit1)
  else if Value < Limit1 then Result := Limit1
  else if Value > Limit2 then Result := Limit2
  else Result := Value;
end;

end.
