// An array that grows at its end. Positions are checked only by assertions.
unit GVector;

{$mode objfpc}{$H+}

interface

type
  // An array that grows at its end.
  generic TVector<T> = class
  public type
    // A pointer to an item.
    PT = ^T;
    // Visits the items in order.
    TVectorEnumerator = class
    private
      FVector: TVector;
      FNext: SizeUInt;
      function GetCurrent: T; inline;
    public
      // Starts before the first item.
      constructor Create(AVector: TVector);
      // The enumerator itself.
      function GetEnumerator: TVectorEnumerator;
      // Moves to the next item, if there is one.
      function MoveNext: Boolean; inline;
      // The current item.
      property Current: T read GetCurrent;
    end;
  private
    FData: array of T;
    FSize: SizeUInt;
    function GetValue(Position: SizeUInt): T; inline;
    procedure SetValue(Position: SizeUInt; const Value: T); inline;
    function GetMutable(Position: SizeUInt): PT; inline;
    procedure GrowAndPush(Value: T);
  public
    // Makes an empty vector.
    constructor Create;
    // The number of items.
    function Size: SizeUInt; inline;
    // Whether there are no items.
    function IsEmpty: Boolean; inline;
    // Appends an item.
    procedure PushBack(const Value: T);
    // Removes the last item, if there is one.
    procedure PopBack; inline;
    // Puts an item before a position.
    procedure Insert(Position: SizeUInt; Value: T);
    // Removes the item at a position.
    procedure Erase(Position: SizeUInt);
    // Removes every item.
    procedure Clear;
    // The first item.
    function Front: T; inline;
    // The last item.
    function Back: T; inline;
    // Makes room for Num items.
    procedure Reserve(Num: SizeUInt);
    // Sets the number of items.
    procedure Resize(Num: SizeUInt);
    // Makes an enumerator.
    function GetEnumerator: TVectorEnumerator;
    // The items, counted from 0.
    property Items[I: SizeUInt]: T read GetValue write SetValue; default;
    // The addresses of the items.
    property Mutable[I: SizeUInt]: PT read GetMutable;
  end;

implementation

function TVector.TVectorEnumerator.GetCurrent: T;
begin
  Result := FVector[FNext - 1];
end;

constructor TVector.TVectorEnumerator.Create(AVector: TVector);
begin
  FVector := AVector;
end;

function TVector.TVectorEnumerator.GetEnumerator: TVectorEnumerator;
begin
  Result := Self;
end;

function TVector.TVectorEnumerator.MoveNext: Boolean;
begin
  Result := FNext < FVector.Size;
  Inc(FNext, Ord(Result));
end;

function TVector.GetValue(Position: SizeUInt): T;
begin
  Assert(Position < FSize, 'Vector position out of range');
  Result := FData[Position];
end;

procedure TVector.SetValue(Position: SizeUInt; const Value: T);
begin
  Assert(Position < FSize, 'Vector position out of range');
  FData[Position] := Value;
end;

function TVector.GetMutable(Position: SizeUInt): PT;
begin
  Assert(Position < FSize, 'Vector position out of range');
  Result := @FData[Position];
end;

procedure TVector.GrowAndPush(Value: T);
begin
  Reserve(FSize + 1);
  PushBack(Value);
end;

constructor TVector.Create;
begin
  inherited Create;
end;

function TVector.Size: SizeUInt;
begin
  Result := FSize;
end;

function TVector.IsEmpty: Boolean;
begin
  Result := FSize = 0;
end;

procedure TVector.PushBack(const Value: T);
begin
  // Value may be one of the items, which growing moves.
  if FSize = SizeUInt(Length(FData)) then
  begin
    GrowAndPush(Value);
    Exit;
  end;
  FData[FSize] := Value;
  Inc(FSize);
end;

procedure TVector.PopBack;
begin
  if FSize > 0 then
    Dec(FSize);
end;

procedure TVector.Insert(Position: SizeUInt; Value: T);
var
  I: SizeUInt;
begin
  PushBack(Value);
  for I := FSize - 1 downto Position + 1 do
    FData[I] := FData[I - 1];
  FData[Position] := Value;
end;

procedure TVector.Erase(Position: SizeUInt);
var
  I: SizeUInt;
begin
  if Position >= FSize then
    Exit;
  Dec(FSize);
  for I := Position + 1 to FSize do
    FData[I - 1] := FData[I];
end;

procedure TVector.Clear;
begin
  FSize := 0;
end;

function TVector.Front: T;
begin
  Result := GetValue(0);
end;

function TVector.Back: T;
begin
  Result := GetValue(FSize - 1);
end;

procedure TVector.Reserve(Num: SizeUInt);
begin
  if Num <= SizeUInt(Length(FData)) then
    Exit;
  if Num < 2 * SizeUInt(Length(FData)) then
    Num := 2 * Length(FData);
  SetLength(FData, Num);
end;

procedure TVector.Resize(Num: SizeUInt);
begin
  Reserve(Num);
  FSize := Num;
end;

function TVector.GetEnumerator: TVectorEnumerator;
begin
  Result := TVectorEnumerator.Create(Self);
end;

end.
