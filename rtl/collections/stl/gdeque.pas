// An array that grows at both ends, kept as a ring. Positions are checked only by assertions.
unit GDeque;

{$mode objfpc}{$H+}

interface

type
  // An array that grows at both ends.
  generic TDeque<T> = class
  public type
    // A pointer to an item.
    PT = ^T;
  private
    // The length is a power of two.
    FData: array of T;
    FStart, FSize: SizeUInt;
    function Slot(Position: SizeUInt): SizeUInt; inline;
    function GetValue(Position: SizeUInt): T; inline;
    procedure SetValue(Position: SizeUInt; Value: T); inline;
    function GetMutable(Position: SizeUInt): PT; inline;
  public
    // Makes an empty deque.
    constructor Create;
    // The number of items.
    function Size: SizeUInt; inline;
    // Whether there are no items.
    function IsEmpty: Boolean; inline;
    // Removes every item.
    procedure Clear;
    // Adds an item at the end.
    procedure PushBack(Value: T);
    // Adds an item at the start.
    procedure PushFront(Value: T);
    // Removes the last item, if there is one.
    procedure PopBack;
    // Removes the first item, if there is one.
    procedure PopFront;
    // The first item.
    function Front: T; inline;
    // The last item.
    function Back: T; inline;
    // Makes room for Cap items.
    procedure Reserve(Cap: SizeUInt);
    // Sets the number of items.
    procedure Resize(Cap: SizeUInt);
    // Puts an item before a position.
    procedure Insert(Position: SizeUInt; Value: T);
    // Removes the item at a position.
    procedure Erase(Position: SizeUInt);
    // The items, counted from 0.
    property Items[I: SizeUInt]: T read GetValue write SetValue; default;
    // The addresses of the items.
    property Mutable[I: SizeUInt]: PT read GetMutable;
  end;

implementation

function TDeque.Slot(Position: SizeUInt): SizeUInt;
begin
  Assert(Position < FSize, 'Deque access out of range');
  Result := (FStart + Position) and SizeUInt(High(FData));
end;

function TDeque.GetValue(Position: SizeUInt): T;
begin
  Result := FData[Slot(Position)];
end;

procedure TDeque.SetValue(Position: SizeUInt; Value: T);
begin
  FData[Slot(Position)] := Value;
end;

function TDeque.GetMutable(Position: SizeUInt): PT;
begin
  Result := @FData[Slot(Position)];
end;

constructor TDeque.Create;
begin
  inherited Create;
end;

function TDeque.Size: SizeUInt;
begin
  Result := FSize;
end;

function TDeque.IsEmpty: Boolean;
begin
  Result := FSize = 0;
end;

procedure TDeque.Clear;
begin
  FData := nil;
  FStart := 0;
  FSize := 0;
end;

procedure TDeque.PushBack(Value: T);
begin
  if FSize = SizeUInt(Length(FData)) then
    Reserve(FSize + 1);
  Inc(FSize);
  SetValue(FSize - 1, Value);
end;

procedure TDeque.PushFront(Value: T);
begin
  if FSize = SizeUInt(Length(FData)) then
    Reserve(FSize + 1);
  FStart := (FStart + SizeUInt(High(FData))) and SizeUInt(High(FData));
  Inc(FSize);
  SetValue(0, Value);
end;

procedure TDeque.PopBack;
begin
  if FSize = 0 then
    Exit;
  SetValue(FSize - 1, Default(T));
  Dec(FSize);
end;

procedure TDeque.PopFront;
begin
  if FSize = 0 then
    Exit;
  SetValue(0, Default(T));
  FStart := (FStart + 1) and SizeUInt(High(FData));
  Dec(FSize);
end;

function TDeque.Front: T;
begin
  Result := GetValue(0);
end;

function TDeque.Back: T;
begin
  Result := GetValue(FSize - 1);
end;

procedure TDeque.Reserve(Cap: SizeUInt);
var
  Old, Room, I: SizeUInt;
begin
  Old := Length(FData);
  if Cap <= Old then
    Exit;
  Room := 4;
  while Room < Cap do
    Room := 2 * Room;
  SetLength(FData, Room);
  // The part that had wrapped round now follows the rest.
  for I := Old + 1 to FStart + FSize do
  begin
    FData[I - 1] := FData[I - 1 - Old];
    FData[I - 1 - Old] := Default(T);
  end;
end;

procedure TDeque.Resize(Cap: SizeUInt);
begin
  Reserve(Cap);
  while FSize > Cap do
    PopBack;
  FSize := Cap;
end;

procedure TDeque.Insert(Position: SizeUInt; Value: T);
var
  I: SizeUInt;
begin
  PushBack(Value);
  for I := FSize - 1 downto Position + 1 do
    SetValue(I, GetValue(I - 1));
  SetValue(Position, Value);
end;

procedure TDeque.Erase(Position: SizeUInt);
var
  I: SizeUInt;
begin
  if Position >= FSize then
    Exit;
  for I := Position + 1 to FSize - 1 do
    SetValue(I - 1, GetValue(I));
  PopBack;
end;

end.
