{ One sorting routine, with the order passed in as a function. }
program Quicksort;

{$mode objfpc}{$H+}

type
  TWords = array of string;
  TOrder = function(const A, B: string): Boolean;

procedure Sort(var Words: TWords; First, Last: Integer; Before: TOrder);
var
  Left, Right: Integer;
  Pivot, Held: string;
begin
  if First >= Last then
    Exit;
  Pivot := Words[(First + Last) div 2];
  Left := First;
  Right := Last;
  while Left <= Right do
  begin
    while Before(Words[Left], Pivot) do
      Inc(Left);
    while Before(Pivot, Words[Right]) do
      Dec(Right);
    if Left <= Right then
    begin
      Held := Words[Left];
      Words[Left] := Words[Right];
      Words[Right] := Held;
      Inc(Left);
      Dec(Right);
    end;
  end;
  Sort(Words, First, Right, Before);
  Sort(Words, Left, Last, Before);
end;

function Alphabetical(const A, B: string): Boolean;
begin
  Result := A < B;
end;

function ShortestFirst(const A, B: string): Boolean;
begin
  Result := Length(A) < Length(B);
end;

procedure ShowSorted(Words: TWords; Before: TOrder);
var
  Item: string;
begin
  Sort(Words, 0, High(Words), Before);
  for Item in Words do
    Write(Item, ' ');
  WriteLn;
end;

var
  Fruit: TWords;

begin
  Fruit := ['pear', 'fig', 'blueberry', 'apple', 'cherry', 'apricot'];
  ShowSorted(Fruit, @Alphabetical);
  ShowSorted(Fruit, @ShortestFirst);
end.
