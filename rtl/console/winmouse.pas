// The mouse for programs that poll it, as Free Pascal for Windows has it beside Graph.
//
// Positions count from zero. They are pixels while Graph is open, and otherwise the terminal's columns and rows.
unit WinMouse;

{$mode objfpc}

interface

const
  // The bits of the buttons.
  LButton = 1; RButton = 2; MButton = 4;

var
  // Whether there is a mouse: input and output must be a terminal.
  MouseFound: Boolean;

// Starts the mouse, lifts the limits of SetMouseWindow, and tells whether there is a mouse.
function InitMouse: Boolean;
// Has no effect: the system always shows the pointer.
procedure ShowMouse;
// Has no effect: the pointer is no part of the picture, so drawing cannot damage it.
procedure HideMouse;
// Gets the position.
procedure GetMousePos(var X, Y: LongInt);
// Gets the position and the buttons that are held.
procedure GetMouseState(var X, Y, Buttons: LongInt);
// Whether the left button is held.
function LPressed: Boolean;
// Whether the right button is held.
function RPressed: Boolean;
// Whether the middle button is held.
function MPressed: Boolean;
// Sets the position that is reported until the mouse moves.
procedure SetMousePos(X, Y: LongInt);
// Keeps the reported position within a rectangle.
procedure SetMouseWindow(X1, Y1, X2, Y2: LongInt);

implementation

uses kpMouse;

var
  Left, Top: LongInt;
  Right: LongInt = High(LongInt);
  Bottom: LongInt = High(LongInt);

function InitMouse: Boolean;
begin
  SetMouseWindow(0, 0, High(LongInt), High(LongInt));
  Result := Listen;
end;

procedure ShowMouse;
begin
end;

procedure HideMouse;
begin
end;

procedure GetMousePos(var X, Y: LongInt);
begin
  Listen;
  X := Confined(PointerX, Left, Right);
  Y := Confined(PointerY, Top, Bottom);
end;

procedure GetMouseState(var X, Y, Buttons: LongInt);
begin
  GetMousePos(X, Y);
  Buttons := HeldButtons;
end;

function IsHeld(Button: Word): Boolean;
begin
  Result := Listen and (HeldButtons and Button <> 0);
end;

function LPressed: Boolean;
begin
  Result := IsHeld(LButton);
end;

function RPressed: Boolean;
begin
  Result := IsHeld(RButton);
end;

function MPressed: Boolean;
begin
  Result := IsHeld(MButton);
end;

procedure SetMousePos(X, Y: LongInt);
begin
  PointerX := X;
  PointerY := Y;
end;

procedure SetMouseWindow(X1, Y1, X2, Y2: LongInt);
begin
  Left := X1;
  Top := Y1;
  Right := X2;
  Bottom := Y2;
end;

initialization
  MouseFound := HasMouse;
end.
