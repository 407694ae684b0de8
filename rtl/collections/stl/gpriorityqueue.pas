// A binary heap whose top is the last item in the order of TCompare.c.
unit GPriorityQueue;

{$mode objfpc}{$H+}

interface

type
  // A queue that gives its greatest item first.
  generic TPriorityQueue<T, TCompare> = class
  private
    FData: array of T;
    FSize: SizeInt;
  public
    // Makes an empty queue.
    constructor Create;
    // The greatest item.
    function Top: T; inline;
    // Adds an item.
    procedure Push(Value: T);
    // Removes the greatest item, if there is one.
    procedure Pop;
    // The number of items.
    function Size: SizeUInt; inline;
    // Whether there are no items.
    function IsEmpty: Boolean; inline;
  end;

implementation

constructor TPriorityQueue.Create;
begin
  inherited Create;
end;

function TPriorityQueue.Top: T;
begin
  Result := FData[0];
end;

procedure TPriorityQueue.Push(Value: T);
var
  Hole: SizeInt;
begin
  if FSize = Length(FData) then
    SetLength(FData, 2 * FSize + 8);
  Hole := FSize;
  Inc(FSize);
  while (Hole > 0) and TCompare.c(FData[(Hole - 1) shr 1], Value) do
  begin
    FData[Hole] := FData[(Hole - 1) shr 1];
    Hole := (Hole - 1) shr 1;
  end;
  FData[Hole] := Value;
end;

procedure TPriorityQueue.Pop;
var
  Hole, Child: SizeInt;
begin
  if FSize = 0 then
    Exit;
  Dec(FSize);
  Hole := 0;
  Child := 1;
  while Child < FSize do
  begin
    if (Child + 1 < FSize) and TCompare.c(FData[Child], FData[Child + 1]) then
      Inc(Child);
    if not TCompare.c(FData[FSize], FData[Child]) then
      Break;
    FData[Hole] := FData[Child];
    Hole := Child;
    Child := 2 * Hole + 1;
  end;
  FData[Hole] := FData[FSize];
end;

function TPriorityQueue.Size: SizeUInt;
begin
  Result := FSize;
end;

function TPriorityQueue.IsEmpty: Boolean;
begin
  Result := FSize = 0;
end;

end.
