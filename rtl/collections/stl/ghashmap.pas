// A hash table with chains. THash.Hash(Key, N) must give a number below N, which is a power of two.
unit GHashMap;

{$mode objfpc}{$H+}

interface

type
  // A map in no particular order.
  generic THashmap<TKey, TValue, THash> = class
  public type
    // A key and its value.
    TPair = record
      Value: TValue;
      Key: TKey;
    end;
    // A pointer to a value.
    PValue = ^TValue;
    // A position in the map.
    TIterator = class
    private
      FMap: THashmap;
      FBucket, FIndex: SizeInt;
      function Step(Direction: SizeInt): Boolean;
    public
      // Moves to the next pair, if there is one.
      function Next: Boolean;
      // The same as Next.
      function MoveNext: Boolean;
      // Moves to the previous pair, if there is one.
      function Prev: Boolean;
      // The current pair.
      function GetData: TPair;
      // The current key.
      function GetKey: TKey;
      // The address of the current value.
      function GetMutable: PValue;
      // The current value.
      function GetValue: TValue;
      // Changes the current value.
      procedure SetValue(AValue: TValue);
      // The iterator itself, which the loop frees.
      function GetEnumerator: TIterator;
      // The current pair.
      property Data: TPair read GetData;
      // The current pair.
      property Current: TPair read GetData;
      // The current key.
      property Key: TKey read GetKey;
      // The current value.
      property Value: TValue read GetValue write SetValue;
      // The address of the current value.
      property MutableValue: PValue read GetMutable;
    end;
  private
    FBuckets: array of array of TPair;
    FSize: SizeUInt;
    function Locate(const Key: TKey; out Bucket: SizeInt): SizeInt;
    procedure Append(Bucket: SizeInt; const Key: TKey; const Value: TValue);
    procedure Remove(Bucket, Index: SizeInt);
    procedure Grow;
  public
    // The keys per bucket at which the table grows, which decides the order of visiting.
    kp_MaxLoad: SizeUInt;
    // Makes an empty map.
    constructor Create;
    // The number of keys.
    function Size: SizeUInt;
    // Whether there are no keys.
    function IsEmpty: Boolean;
    // Sets the value of a key.
    procedure Insert(Key: TKey; Value: TValue);
    // Whether a key is there.
    function Contains(Key: TKey): Boolean;
    // Removes a key if it is there.
    procedure Delete(Key: TKey);
    // Removes the pair at a position.
    procedure Erase(Iter: TIterator);
    // Gets the value of a key, if it is there.
    function GetValue(Key: TKey; out Value: TValue): Boolean;
    // The value of a key, or the type's default.
    function GetData(Key: TKey): TValue;
    // Makes an enumerator of the pairs.
    function GetEnumerator: TIterator;
    // The first position, which the caller frees; nil if there is none.
    function Iterator: TIterator;
    // The values, by key.
    property Items[Key: TKey]: TValue read GetData write Insert; default;
  end;

implementation

function THashmap.TIterator.Step(Direction: SizeInt): Boolean;
var
  Bucket, Index: SizeInt;
begin
  Bucket := FBucket;
  Index := FIndex + Direction;
  while (Index < 0) or (Index >= Length(FMap.FBuckets[Bucket])) do
  begin
    Inc(Bucket, Direction);
    if (Bucket < 0) or (Bucket > High(FMap.FBuckets)) then
      Exit(False);
    if Direction > 0 then
      Index := 0
    else
      Index := High(FMap.FBuckets[Bucket]);
  end;
  FBucket := Bucket;
  FIndex := Index;
  Result := True;
end;

function THashmap.TIterator.Next: Boolean;
begin
  Result := Step(1);
end;

function THashmap.TIterator.MoveNext: Boolean;
begin
  Result := Step(1);
end;

function THashmap.TIterator.Prev: Boolean;
begin
  Result := Step(-1);
end;

function THashmap.TIterator.GetData: TPair;
begin
  Result := FMap.FBuckets[FBucket][FIndex];
end;

function THashmap.TIterator.GetKey: TKey;
begin
  Result := FMap.FBuckets[FBucket][FIndex].Key;
end;

function THashmap.TIterator.GetMutable: PValue;
begin
  Result := @FMap.FBuckets[FBucket][FIndex].Value;
end;

function THashmap.TIterator.GetValue: TValue;
begin
  Result := GetMutable^;
end;

procedure THashmap.TIterator.SetValue(AValue: TValue);
begin
  GetMutable^ := AValue;
end;

function THashmap.TIterator.GetEnumerator: TIterator;
begin
  Dec(FIndex);
  Result := Self;
end;

function THashmap.Locate(const Key: TKey; out Bucket: SizeInt): SizeInt;
begin
  Bucket := THash.Hash(Key, Length(FBuckets));
  Result := High(FBuckets[Bucket]);
  while (Result >= 0) and not (FBuckets[Bucket][Result].Key = Key) do
    Dec(Result);
end;

procedure THashmap.Append(Bucket: SizeInt; const Key: TKey; const Value: TValue);
var
  Index: SizeInt;
begin
  Index := Length(FBuckets[Bucket]);
  SetLength(FBuckets[Bucket], Index + 1);
  FBuckets[Bucket][Index].Key := Key;
  FBuckets[Bucket][Index].Value := Value;
  Inc(FSize);
end;

procedure THashmap.Remove(Bucket, Index: SizeInt);
begin
  FBuckets[Bucket][Index] := FBuckets[Bucket][High(FBuckets[Bucket])];
  SetLength(FBuckets[Bucket], High(FBuckets[Bucket]));
  Dec(FSize);
end;

procedure THashmap.Grow;
var
  Bucket, Index, Home: SizeInt;
begin
  SetLength(FBuckets, 2 * Length(FBuckets));
  for Bucket := 0 to High(FBuckets) div 2 do
  begin
    Index := 0;
    while Index < Length(FBuckets[Bucket]) do
    begin
      Home := THash.Hash(FBuckets[Bucket][Index].Key, Length(FBuckets));
      if Home = Bucket then
        Inc(Index)
      else
      begin
        Append(Home, FBuckets[Bucket][Index].Key, FBuckets[Bucket][Index].Value);
        Remove(Bucket, Index);
      end;
    end;
  end;
end;

constructor THashmap.Create;
begin
  SetLength(FBuckets, 8);
  kp_MaxLoad := 1;
end;

function THashmap.Size: SizeUInt;
begin
  Result := FSize;
end;

function THashmap.IsEmpty: Boolean;
begin
  Result := FSize = 0;
end;

procedure THashmap.Insert(Key: TKey; Value: TValue);
var
  Bucket, Index: SizeInt;
begin
  Index := Locate(Key, Bucket);
  if Index >= 0 then
    FBuckets[Bucket][Index].Value := Value
  else
    Append(Bucket, Key, Value);
  if FSize > kp_MaxLoad * SizeUInt(Length(FBuckets)) then
    Grow;
end;

function THashmap.Contains(Key: TKey): Boolean;
var
  Bucket: SizeInt;
begin
  Result := Locate(Key, Bucket) >= 0;
end;

procedure THashmap.Delete(Key: TKey);
var
  Bucket, Index: SizeInt;
begin
  Index := Locate(Key, Bucket);
  if Index >= 0 then
    Remove(Bucket, Index);
end;

procedure THashmap.Erase(Iter: TIterator);
begin
  Remove(Iter.FBucket, Iter.FIndex);
end;

function THashmap.GetValue(Key: TKey; out Value: TValue): Boolean;
var
  Bucket, Index: SizeInt;
begin
  Index := Locate(Key, Bucket);
  Result := Index >= 0;
  if Result then
    Value := FBuckets[Bucket][Index].Value;
end;

function THashmap.GetData(Key: TKey): TValue;
var
  Found: TValue;
begin
  if GetValue(Key, Found) then
    Result := Found
  else
    Result := Default(TValue);
end;

function THashmap.GetEnumerator: TIterator;
begin
  Result := TIterator.Create;
  Result.FMap := Self;
  Result.FIndex := -1;
end;

function THashmap.Iterator: TIterator;
begin
  if FSize = 0 then
    Exit(nil);
  Result := GetEnumerator;
  Result.Next;
end;

end.
