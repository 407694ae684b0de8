{ Steer with the arrow keys and eat the apples. Esc ends the game. }
program Snake;

uses
  Crt;

const
  Width = 30;
  Height = 20;
  Escape = #27;

type
  TCell = record
    X, Y: Integer;
  end;

var
  Body: array[1..Width * Height] of TCell;
  Size: Integer;
  Heading, Apple: TCell;
  Over: Boolean;

function Cell(X, Y: Integer): TCell;
begin
  Cell.X := X;
  Cell.Y := Y;
end;

{ A cell is two characters wide, which makes it about square. }
procedure Paint(Place: TCell; Colour: Byte);
begin
  GotoXY(2 * Place.X + 1, Place.Y + 2);
  TextBackground(Colour);
  Write('  ');
  TextBackground(Black);
end;

procedure Say(const Message: string);
begin
  GotoXY(1, 1);
  TextColor(White);
  Write(Message);
  ClrEol;
end;

function IsWall(Place: TCell): Boolean;
begin
  IsWall := (Place.X = 0) or (Place.X > Width) or
    (Place.Y = 0) or (Place.Y > Height);
end;

function IsSnake(Place: TCell): Boolean;
var
  I: Integer;
begin
  IsSnake := False;
  for I := 1 to Size do
    if (Body[I].X = Place.X) and (Body[I].Y = Place.Y) then
      IsSnake := True;
end;

procedure DropApple;
begin
  repeat
    Apple := Cell(1 + Random(Width), 1 + Random(Height));
  until not IsSnake(Apple);
  Paint(Apple, Red);
end;

procedure SetUp;
var
  X, Y: Integer;
begin
  ClrScr;
  for Y := 0 to Height + 1 do
    for X := 0 to Width + 1 do
      if IsWall(Cell(X, Y)) then
        Paint(Cell(X, Y), Blue);
  Size := 1;
  Body[1] := Cell(5, Height div 2);
  Heading := Cell(0, 0);
  Paint(Body[1], Green);
  DropApple;
  Say('Press an arrow key to start.');
end;

procedure Turn(X, Y: Integer);
begin
  if (X <> -Heading.X) or (Y <> -Heading.Y) then
    Heading := Cell(X, Y);
end;

{ An arrow key arrives as #0 and a second code. }
procedure Steer;
begin
  case ReadKey of
    Escape: Over := True;
    #0:
      case ReadKey of
        #72: Turn(0, -1);
        #80: Turn(0, 1);
        #75: Turn(-1, 0);
        #77: Turn(1, 0);
      end;
  end;
end;

procedure Crawl;
var
  Head: TCell;
  I: Integer;
  Eats: Boolean;
begin
  Head := Cell(Body[1].X + Heading.X, Body[1].Y + Heading.Y);
  Over := IsWall(Head) or IsSnake(Head) or (Size + 1 = Width * Height);
  if Over then
    Exit;
  Eats := (Head.X = Apple.X) and (Head.Y = Apple.Y);
  if Eats then
    Inc(Size)
  else
    Paint(Body[Size], Black);
  for I := Size downto 2 do
    Body[I] := Body[I - 1];
  Body[1] := Head;
  Paint(Head, Green);
  if Eats then
    DropApple;
  Say('Apples: ');
  Write(Size - 1);
end;

begin
  Randomize;
  CursorOff;
  SetUp;
  Over := False;
  while not Over and (Heading.X = 0) and (Heading.Y = 0) do
    Steer;
  while not Over do
  begin
    Crawl;
    Delay(120);
    if KeyPressed then
      Steer;
  end;
  GotoXY(1, Height + 4);
  WriteLn('Game over. Apples eaten: ', Size - 1);
  CursorOn;
end.
