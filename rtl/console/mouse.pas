// The mouse, as a queue of events and as a present state. It works in the playground and in terminals like xterm.
//
// Positions count from zero. They are the terminal's columns and rows, or pixels while Graph is open.
unit Mouse;

{$mode objfpc}

interface

const
  // The errors of a mouse driver.
  errMouseBase = 1030; errMouseInitError = 1030; errMouseNotImplemented = 1031;
  // What an event reports.
  MouseActionDown = 1; MouseActionUp = 2; MouseActionMove = 4;
  // The bits of the buttons. Buttons 4 and 5 are the wheel, turned up and down.
  MouseLeftButton = 1; MouseRightButton = 2; MouseMiddleButton = 4; MouseButton4 = 8; MouseButton5 = 16;
  // How many events can wait.
  MouseEventBufSize = 16;

type
  // A pointer to an event.
  PMouseEvent = ^TMouseEvent;
  // What happened and where, and the buttons that were held afterwards.
  TMouseEvent = packed record
    Buttons, X, Y, Action: Word;
  end;
  // The routines behind this unit; any may be nil. With UseDefaultQueue, the unit keeps what PutMouseEvent is given.
  TMouseDriver = record
    UseDefaultQueue: Boolean;
    InitDriver: procedure;
    DoneDriver: procedure;
    DetectMouse: function: Byte;
    ShowMouse: procedure;
    HideMouse: procedure;
    GetMouseX: function: Word;
    GetMouseY: function: Word;
    GetMouseButtons: function: Word;
    SetMouseXY: procedure(X, Y: Word);
    GetMouseEvent: procedure(var MouseEvent: TMouseEvent);
    PollMouseEvent: function(var MouseEvent: TMouseEvent): Boolean;
    PutMouseEvent: procedure(const MouseEvent: TMouseEvent);
  end;

var
  // For a driver's own use.
  MouseIntFlag: Byte;
  // The buttons that were held when the mouse was last asked.
  MouseButtons: Byte;
  // The position when the mouse was last asked.
  MouseWhereX, MouseWhereY: Word;

// Starts the mouse.
procedure InitMouse;
// Stops the mouse. The end of the program does so too.
procedure DoneMouse;
// The number of buttons: zero if input or output is not a terminal.
function DetectMouse: Byte;
// Shows the pointer. The built-in driver leaves the pointer to the system, which always shows it.
procedure ShowMouse;
// Hides the pointer, if the driver can.
procedure HideMouse;
// The pointer's column.
function GetMouseX: Word;
// The pointer's row.
function GetMouseY: Word;
// The buttons that are held.
function GetMouseButtons: Word;
// Sets the position that is reported until the mouse moves.
procedure SetMouseXY(X, Y: Word);
// Waits for an event and takes it. Without a mouse, the event is all zeros.
procedure GetMouseEvent(var MouseEvent: TMouseEvent);
// Gets the next event, if there is one, and leaves it for GetMouseEvent.
function PollMouseEvent(var MouseEvent: TMouseEvent): Boolean;
// Adds an event to the queue.
procedure PutMouseEvent(const MouseEvent: TMouseEvent);
// Installs a driver. Has no effect between InitMouse and DoneMouse.
procedure SetMouseDriver(const Driver: TMouseDriver);
// Gets the driver in use.
procedure GetMouseDriver(var Driver: TMouseDriver);

implementation

uses kpMouse;

{ The built-in driver }

procedure Refresh;
begin
  Listen;
  MouseWhereX := PointerX;
  MouseWhereY := PointerY;
  MouseButtons := HeldButtons;
end;

function CountButtons: Byte;
begin
  Result := Length(Presses) * Ord(HasMouse);
end;

function CurrentX: Word;
begin
  Refresh;
  Result := MouseWhereX;
end;

function CurrentY: Word;
begin
  Refresh;
  Result := MouseWhereY;
end;

function CurrentButtons: Word;
begin
  Refresh;
  Result := MouseButtons;
end;

procedure Place(X, Y: Word);
begin
  PointerX := X;
  PointerY := Y;
end;

procedure TakeReported(var Event: TMouseEvent);
begin
  repeat
  until (Reported.Count > 0) or not Listen(True);
  Refresh;
  if Reported.Count > 0 then TEvent(Event) := Reported.Take else Event := Default(TMouseEvent);
end;

function PeekReported(var Event: TMouseEvent): Boolean;
begin
  Refresh;
  Result := Reported.Count > 0;
  if Result then TEvent(Event) := Reported.Events[0];
end;

{ What programs call }

var
  Active: TMouseDriver = (
    UseDefaultQueue: True; InitDriver: @Refresh; DoneDriver: @StopListening; DetectMouse: @CountButtons;
    ShowMouse: nil; HideMouse: nil; GetMouseX: @CurrentX; GetMouseY: @CurrentY; GetMouseButtons: @CurrentButtons;
    SetMouseXY: @Place; GetMouseEvent: @TakeReported; PollMouseEvent: @PeekReported; PutMouseEvent: nil);
  IsStarted: Boolean;
  Posted: TEventQueue;

type
  TQuery = function: Word;

procedure Perform(Step: TProcedure);
begin
  if Assigned(Step) then Step();
end;

function Answer(Query: TQuery): Word;
begin
  if Assigned(Query) then Result := Query() else Result := 0;
end;

procedure InitMouse;
begin
  if IsStarted then Exit;
  IsStarted := True;
  Posted.Count := 0;
  Perform(Active.InitDriver);
end;

procedure DoneMouse;
begin
  if IsStarted then Perform(Active.DoneDriver);
  IsStarted := False;
end;

function DetectMouse: Byte;
begin
  if Assigned(Active.DetectMouse) then Result := Active.DetectMouse() else Result := 0;
end;

procedure ShowMouse;
begin
  Perform(Active.ShowMouse);
end;

procedure HideMouse;
begin
  Perform(Active.HideMouse);
end;

function GetMouseX: Word;
begin
  Result := Answer(Active.GetMouseX);
end;

function GetMouseY: Word;
begin
  Result := Answer(Active.GetMouseY);
end;

function GetMouseButtons: Word;
begin
  Result := Answer(Active.GetMouseButtons);
end;

procedure SetMouseXY(X, Y: Word);
begin
  if Assigned(Active.SetMouseXY) then Active.SetMouseXY(X, Y);
end;

procedure GetMouseEvent(var MouseEvent: TMouseEvent);
begin
  MouseEvent := Default(TMouseEvent);
  if Posted.Count > 0 then TEvent(MouseEvent) := Posted.Take
  else if Assigned(Active.GetMouseEvent) then Active.GetMouseEvent(MouseEvent);
end;

function PollMouseEvent(var MouseEvent: TMouseEvent): Boolean;
begin
  if Posted.Count = 0 then Exit(Assigned(Active.PollMouseEvent) and Active.PollMouseEvent(MouseEvent));
  TEvent(MouseEvent) := Posted.Events[0];
  Result := True;
end;

procedure PutMouseEvent(const MouseEvent: TMouseEvent);
begin
  if not Active.UseDefaultQueue then
  begin
    if Assigned(Active.PutMouseEvent) then Active.PutMouseEvent(MouseEvent);
  end
  else if Posted.Count < MouseEventBufSize then
    Posted.Add(TEvent(MouseEvent));
end;

procedure SetMouseDriver(const Driver: TMouseDriver);
begin
  if not IsStarted then Active := Driver;
end;

procedure GetMouseDriver(var Driver: TMouseDriver);
begin
  Driver := Active;
end;

end.
