// A map in the order of its keys. An iterator is nil if there is no such key, and its user frees it.
unit GMap;

{$mode objfpc}{$H+}

interface

uses GSet;

type
  // Orders pairs by their keys.
  generic TMapCompare<TPair, TKeyCompare> = class
    // Whether A comes before B.
    class function c(const A, B: TPair): Boolean; inline;
  end;

  // A position in a map.
  generic TMapIterator<TKey, TValue, TPair, TNode> = class(specialize TSetIterator<TPair, TNode>)
  public type
    // A pointer to a value.
    PValue = ^TValue;
  public
    // The current key.
    function GetKey: TKey; inline;
    // The current value.
    function GetValue: TValue; inline;
    // The address of the current value.
    function GetMutable: PValue; inline;
    // Changes the current value.
    procedure SetValue(AValue: TValue); inline;
    // The current key.
    property Key: TKey read GetKey;
    // The current value.
    property Value: TValue read GetValue write SetValue;
    // The address of the current value.
    property MutableValue: PValue read GetMutable;
  end;

  // A map whose keys are in the order of TCompare.c.
  generic TMap<TKey, TValue, TCompare> = class
  public type
    // A key and its value.
    TPair = record
      Value: TValue;
      Key: TKey;
    end;
    // The order of the pairs.
    TMCompare = specialize TMapCompare<TPair, TCompare>;
    // The set of pairs.
    TMSet = specialize TSet<TPair, TMCompare>;
    // A position in the map.
    TIterator = specialize TMapIterator<TKey, TValue, TPair, TMSet.Node>;
    // A pointer to a value.
    PTValue = ^TValue;
    // A pointer to a pair.
    PTPair = ^TPair;
  private
    FSet: TMSet;
    function PairOf(const Key: TKey): TPair; inline;
    function IteratorAt(Item: Pointer): TIterator;
    function Put(const Key: TKey; const Value: TValue): Pointer;
  public
    // Makes an empty map.
    constructor Create;
    // Frees the map.
    destructor Destroy; override;
    // The number of keys.
    function Size: SizeUInt;
    // Whether there are no keys.
    function IsEmpty: Boolean;
    // The value of a key, which must be there.
    function GetValue(Key: TKey): TValue;
    // Gets the value of a key, if it is there.
    function TryGetValue(Key: TKey; out Value: TValue): Boolean;
    // Sets the value of a key.
    procedure Insert(Key: TKey; Value: TValue);
    // Sets the value of a key, and returns its position.
    function InsertAndGetIterator(Key: TKey; Value: TValue): TIterator;
    // Removes a key if it is there.
    procedure Delete(Key: TKey);
    // The position of a key.
    function Find(Key: TKey): TIterator;
    // The last position before a key.
    function FindLess(Key: TKey): TIterator;
    // The last position not after a key.
    function FindLessEqual(Key: TKey): TIterator;
    // The first position after a key.
    function FindGreater(Key: TKey): TIterator;
    // The first position not before a key.
    function FindGreaterEqual(Key: TKey): TIterator;
    // The first position.
    function Min: TIterator;
    // The last position.
    function Max: TIterator;
    // Makes an enumerator of the pairs.
    function GetEnumerator: TIterator;
    // The values, by key.
    property Items[Key: TKey]: TValue read GetValue write Insert; default;
  end;

implementation

class function TMapCompare.c(const A, B: TPair): Boolean;
begin
  Result := TKeyCompare.c(A.Key, B.Key);
end;

function TMapIterator.GetKey: TKey;
begin
  Result := FNode^.Data.Key;
end;

function TMapIterator.GetValue: TValue;
begin
  Result := FNode^.Data.Value;
end;

function TMapIterator.GetMutable: PValue;
begin
  Result := @FNode^.Data.Value;
end;

procedure TMapIterator.SetValue(AValue: TValue);
begin
  FNode^.Data.Value := AValue;
end;

function TMap.PairOf(const Key: TKey): TPair;
begin
  Result.Value := Default(TValue);
  Result.Key := Key;
end;

function TMap.IteratorAt(Item: Pointer): TIterator;
begin
  if Item = nil then
    Exit(nil);
  Result := TIterator.Create;
  Result.FNode := Item;
end;

function TMap.Put(const Key: TKey; const Value: TValue): Pointer;
var
  Item: TMSet.PNode;
begin
  Item := FSet.NInsert(PairOf(Key));
  Item^.Data.Value := Value;
  Result := Item;
end;

constructor TMap.Create;
begin
  FSet := TMSet.Create;
end;

destructor TMap.Destroy;
begin
  FSet.Free;
  inherited Destroy;
end;

function TMap.Size: SizeUInt;
begin
  Result := FSet.Size;
end;

function TMap.IsEmpty: Boolean;
begin
  Result := FSet.IsEmpty;
end;

function TMap.GetValue(Key: TKey): TValue;
begin
  Result := FSet.NFind(PairOf(Key))^.Data.Value;
end;

function TMap.TryGetValue(Key: TKey; out Value: TValue): Boolean;
var
  Item: TMSet.PNode;
begin
  Item := FSet.NFind(PairOf(Key));
  Result := Item <> nil;
  if Result then
    Value := Item^.Data.Value;
end;

procedure TMap.Insert(Key: TKey; Value: TValue);
begin
  Put(Key, Value);
end;

function TMap.InsertAndGetIterator(Key: TKey; Value: TValue): TIterator;
begin
  Result := IteratorAt(Put(Key, Value));
end;

procedure TMap.Delete(Key: TKey);
begin
  FSet.Delete(PairOf(Key));
end;

function TMap.Find(Key: TKey): TIterator;
begin
  Result := IteratorAt(FSet.NFind(PairOf(Key)));
end;

function TMap.FindLess(Key: TKey): TIterator;
begin
  Result := IteratorAt(FSet.NFindLess(PairOf(Key)));
end;

function TMap.FindLessEqual(Key: TKey): TIterator;
begin
  Result := IteratorAt(FSet.NFindLessEqual(PairOf(Key)));
end;

function TMap.FindGreater(Key: TKey): TIterator;
begin
  Result := IteratorAt(FSet.NFindGreater(PairOf(Key)));
end;

function TMap.FindGreaterEqual(Key: TKey): TIterator;
begin
  Result := IteratorAt(FSet.NFindGreaterEqual(PairOf(Key)));
end;

function TMap.Min: TIterator;
begin
  Result := IteratorAt(FSet.NMin);
end;

function TMap.Max: TIterator;
begin
  Result := IteratorAt(FSet.NMax);
end;

function TMap.GetEnumerator: TIterator;
begin
  Result := TIterator.Create;
  Result.FNode := Pointer(FSet.NMin);
end;

end.
