{ Conway's Game of Life. A cell is born with three neighbours and
  survives with two or three. Any key ends it. }
program Life;

uses
  Crt;

const
  Width = 39;
  Height = 23;

type
  TWorld = array[0..Height - 1, 0..Width - 1] of Boolean;

var
  World: TWorld;

{ The world wraps round at its edges. }
function Neighbours(Row, Column: Integer): Integer;
var
  Y, X, Count: Integer;
begin
  Count := -Ord(World[Row, Column]);
  for Y := Row - 1 to Row + 1 do
    for X := Column - 1 to Column + 1 do
      Inc(Count, Ord(World[(Y + Height) mod Height, (X + Width) mod Width]));
  Neighbours := Count;
end;

{ Draws only the cells that change. }
procedure Become(const Next: TWorld);
var
  Row, Column: Integer;
begin
  for Row := 0 to Height - 1 do
    for Column := 0 to Width - 1 do
      if Next[Row, Column] <> World[Row, Column] then
      begin
        GotoXY(2 * Column + 1, Row + 2);
        if Next[Row, Column] then
          TextBackground(Cyan)
        else
          TextBackground(Black);
        Write('  ');
      end;
  TextBackground(Black);
  World := Next;
end;

var
  Next: TWorld;
  Row, Column: Integer;
  Generation: LongInt;

begin
  Randomize;
  ClrScr;
  CursorOff;
  Generation := 0;
  repeat
    for Row := 0 to Height - 1 do
      for Column := 0 to Width - 1 do
        if Generation = 0 then
          Next[Row, Column] := Random(3) = 0
        else
          Next[Row, Column] := (Neighbours(Row, Column) = 3) or
            (World[Row, Column] and (Neighbours(Row, Column) = 2));
    Become(Next);
    Inc(Generation);
    GotoXY(1, 1);
    Write('Generation ', Generation, '. Press a key to stop.');
    Delay(80);
  until KeyPressed;
  ReadKey;
  GotoXY(1, Height + 2);
  CursorOn;
end.
