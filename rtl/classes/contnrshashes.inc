// Hashed lists, hash tables and bucket lists.

// FNV-1a.
function HashOfName(const Name: ShortString): LongWord;
var
  I: Integer;
begin
  Result := 2166136261;
  for I := 1 to Length(Name) do
    Result := LongWord((Result xor Ord(Name[I])) * 16777619);
end;

function SameName(const Stored: string; const Name: ShortString): Boolean;
begin
  Result := (Length(Stored) = Length(Name)) and (CompareByte(Pointer(Stored)^, Name[1], Length(Name)) = 0);
end;

function TFPHashList.GetCapacity: Integer;
begin
  Result := Length(FItems);
end;

procedure TFPHashList.CheckIndex(Index: Integer);
begin
  if Cardinal(Index) >= Cardinal(FCount) then
    RaiseIndexError(Index);
end;

function TFPHashList.Search(const AName: ShortString; AHash: LongWord): Integer;
begin
  if FCount = 0 then
    Exit(-1);
  Result := FHeads[AHash and High(FHeads)];
  while (Result >= 0) and not ((FItems[Result].HashValue = AHash) and (FItems[Result].Data <> nil) and
    SameName(FItems[Result].Name, AName)) do
    Result := FItems[Result].NextIndex;
end;

function TFPHashList.Get(Index: Integer): Pointer;
begin
  CheckIndex(Index);
  Result := FItems[Index].Data;
end;

procedure TFPHashList.Put(Index: Integer; Item: Pointer);
begin
  CheckIndex(Index);
  FItems[Index].Data := Item;
end;

procedure TFPHashList.RaiseIndexError(Index: Integer);
begin
  Error(SListIndexError, Index);
end;

procedure TFPHashList.SetCapacity(NewCapacity: Integer);
var
  Size: Integer;
begin
  if (NewCapacity < FCount) or (NewCapacity > MaxHashListSize) then
    Error(SListCapacityError, NewCapacity);
  SetLength(FItems, NewCapacity);
  Size := 1;
  while Size < NewCapacity do
    Size := Size * 2;
  SetLength(FHeads, Size);
  ReHash;
end;

procedure TFPHashList.SetCount(NewCount: Integer);
var
  I: Integer;
begin
  if (NewCount < 0) or (NewCount > MaxHashListSize) then
    Error(SListCountError, NewCount);
  if NewCount > Capacity then
    SetCapacity(NewCount);
  for I := FCount to NewCount - 1 do
    FItems[I] := Default(THashItem);
  FCount := NewCount;
  ReHash;
end;

procedure TFPHashList.AddToHashTable(Index: Integer);
begin
  with FItems[Index] do
  begin
    NextIndex := FHeads[HashValue and High(FHeads)];
    FHeads[HashValue and High(FHeads)] := Index;
  end;
end;

procedure TFPHashList.ReHash;
var
  I: Integer;
begin
  for I := 0 to High(FHeads) do
    FHeads[I] := -1;
  for I := 0 to FCount - 1 do
    AddToHashTable(I);
end;

constructor TFPHashList.Create;
begin
  inherited Create;
end;

function TFPHashList.Add(const AName: ShortString; Item: Pointer): Integer;
begin
  Expand;
  Result := FCount;
  FItems[Result].HashValue := HashOfName(AName);
  FItems[Result].Name := AName;
  FItems[Result].Data := Item;
  AddToHashTable(Result);
  Inc(FCount);
end;

procedure TFPHashList.Clear;
begin
  FCount := 0;
  SetCapacity(0);
end;

function TFPHashList.NameOfIndex(Index: Integer): ShortString;
begin
  CheckIndex(Index);
  Result := FItems[Index].Name;
end;

function TFPHashList.HashOfIndex(Index: Integer): LongWord;
begin
  CheckIndex(Index);
  Result := FItems[Index].HashValue;
end;

function TFPHashList.GetNextCollision(Index: Integer): Integer;
begin
  if Cardinal(Index) < Cardinal(FCount) then
    Result := FItems[Index].NextIndex
  else
    Result := -1;
end;

procedure TFPHashList.Delete(Index: Integer);
var
  I: Integer;
begin
  CheckIndex(Index);
  Dec(FCount);
  for I := Index to FCount - 1 do
    FItems[I] := FItems[I + 1];
  ReHash;
end;

class procedure TFPHashList.Error(const Msg: string; Data: PtrInt);
begin
  TFPList.Error(Msg, Data);
end;

function TFPHashList.Expand: TFPHashList;
begin
  if FCount = Capacity then
    SetCapacity(2 * FCount + 8);
  Result := Self;
end;

function TFPHashList.Extract(Item: Pointer): Pointer;
begin
  if Remove(Item) >= 0 then
    Result := Item
  else
    Result := nil;
end;

function TFPHashList.IndexOf(Item: Pointer): Integer;
var
  I: Integer;
begin
  for I := 0 to FCount - 1 do
    if FItems[I].Data = Item then
      Exit(I);
  Result := -1;
end;

function TFPHashList.Find(const AName: ShortString): Pointer;
begin
  Result := FindWithHash(AName, HashOfName(AName));
end;

function TFPHashList.FindIndexOf(const AName: ShortString): Integer;
begin
  Result := Search(AName, HashOfName(AName));
end;

function TFPHashList.FindWithHash(const AName: ShortString; AHash: LongWord): Pointer;
var
  Index: Integer;
begin
  Index := Search(AName, AHash);
  if Index < 0 then
    Result := nil
  else
    Result := FItems[Index].Data;
end;

function TFPHashList.Rename(const AOldName, ANewName: ShortString): Integer;
begin
  Result := FindIndexOf(AOldName);
  if Result < 0 then
    Exit;
  FItems[Result].Name := ANewName;
  FItems[Result].HashValue := HashOfName(ANewName);
  ReHash;
end;

function TFPHashList.Remove(Item: Pointer): Integer;
begin
  Result := IndexOf(Item);
  if Result >= 0 then
    Delete(Result);
end;

procedure TFPHashList.Pack;
var
  I, Kept: Integer;
begin
  Kept := 0;
  for I := 0 to FCount - 1 do
    if FItems[I].Data <> nil then
    begin
      FItems[Kept] := FItems[I];
      Inc(Kept);
    end;
  SetCount(Kept);
end;

procedure TFPHashList.ForEachCall(Proc2Call: TListCallback; Arg: Pointer);
var
  I: Integer;
begin
  for I := 0 to FCount - 1 do
    if Get(I) <> nil then
      Proc2Call(Get(I), Arg);
end;

procedure TFPHashList.ForEachCall(Proc2Call: TListStaticCallback; Arg: Pointer);
var
  I: Integer;
begin
  for I := 0 to FCount - 1 do
    if Get(I) <> nil then
      Proc2Call(Get(I), Arg);
end;

function TFPHashObjectList.GetCount: Integer;
begin
  Result := FList.Count;
end;

procedure TFPHashObjectList.SetCount(NewCount: Integer);
begin
  FList.Count := NewCount;
end;

function TFPHashObjectList.GetItem(Index: Integer): TObject;
begin
  Result := TObject(FList[Index]);
end;

procedure TFPHashObjectList.SetItem(Index: Integer; AObject: TObject);
begin
  if FOwnsObjects and (GetItem(Index) <> AObject) then
    GetItem(Index).Free;
  FList[Index] := Pointer(AObject);
end;

function TFPHashObjectList.GetCapacity: Integer;
begin
  Result := FList.Capacity;
end;

procedure TFPHashObjectList.SetCapacity(NewCapacity: Integer);
begin
  FList.Capacity := NewCapacity;
end;

constructor TFPHashObjectList.Create(FreeObjects: Boolean);
begin
  FList := TFPHashList.Create;
  FOwnsObjects := FreeObjects;
end;

destructor TFPHashObjectList.Destroy;
begin
  if FList <> nil then
    Clear;
  FList.Free;
  inherited Destroy;
end;

procedure TFPHashObjectList.Clear;
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    SetItem(I, nil);
  FList.Clear;
end;

function TFPHashObjectList.Add(const AName: ShortString; AObject: TObject): Integer;
begin
  Result := FList.Add(AName, Pointer(AObject));
end;

function TFPHashObjectList.NameOfIndex(Index: Integer): ShortString;
begin
  Result := FList.NameOfIndex(Index);
end;

function TFPHashObjectList.HashOfIndex(Index: Integer): LongWord;
begin
  Result := FList.HashOfIndex(Index);
end;

function TFPHashObjectList.GetNextCollision(Index: Integer): Integer;
begin
  Result := FList.GetNextCollision(Index);
end;

procedure TFPHashObjectList.Delete(Index: Integer);
begin
  SetItem(Index, nil);
  FList.Delete(Index);
end;

function TFPHashObjectList.Expand: TFPHashObjectList;
begin
  FList.Expand;
  Result := Self;
end;

function TFPHashObjectList.Extract(Item: TObject): TObject;
begin
  Result := TObject(FList.Extract(Pointer(Item)));
end;

function TFPHashObjectList.Remove(AObject: TObject): Integer;
begin
  Result := IndexOf(AObject);
  if Result >= 0 then
    Delete(Result);
end;

function TFPHashObjectList.IndexOf(AObject: TObject): Integer;
begin
  Result := FList.IndexOf(Pointer(AObject));
end;

function TFPHashObjectList.Find(const S: ShortString): TObject;
begin
  Result := TObject(FList.Find(S));
end;

function TFPHashObjectList.FindIndexOf(const S: ShortString): Integer;
begin
  Result := FList.FindIndexOf(S);
end;

function TFPHashObjectList.FindWithHash(const AName: ShortString; AHash: LongWord): Pointer;
begin
  Result := FList.FindWithHash(AName, AHash);
end;

function TFPHashObjectList.Rename(const AOldName, ANewName: ShortString): Integer;
begin
  Result := FList.Rename(AOldName, ANewName);
end;

function TFPHashObjectList.FindInstanceOf(AClass: TClass; AExact: Boolean; AStartAt: Integer): Integer;
var
  I: Integer;
begin
  for I := AStartAt to Count - 1 do
    if IsInstanceOf(GetItem(I), AClass, AExact) then
      Exit(I);
  Result := -1;
end;

procedure TFPHashObjectList.Pack;
begin
  FList.Pack;
end;

procedure TFPHashObjectList.ForEachCall(Proc2Call: TObjectListCallback; Arg: Pointer);
begin
  FList.ForEachCall(TListCallback(Proc2Call), Arg);
end;

procedure TFPHashObjectList.ForEachCall(Proc2Call: TObjectListStaticCallback; Arg: Pointer);
begin
  FList.ForEachCall(TListStaticCallback(Proc2Call), Arg);
end;

function TFPHashObject.GetName: ShortString;
begin
  Result := FName;
end;

function TFPHashObject.GetHash: LongWord;
begin
  Result := HashOfName(FName);
end;

constructor TFPHashObject.CreateNotOwned;
begin
  inherited Create;
end;

constructor TFPHashObject.Create(HashObjectList: TFPHashObjectList; const S: ShortString);
begin
  ChangeOwnerAndName(HashObjectList, S);
end;

procedure TFPHashObject.ChangeOwner(HashObjectList: TFPHashObjectList);
begin
  ChangeOwnerAndName(HashObjectList, FName);
end;

procedure TFPHashObject.ChangeOwnerAndName(HashObjectList: TFPHashObjectList; const S: ShortString);
begin
  FOwner := HashObjectList;
  FName := S;
  FOwner.Add(S, Self);
end;

procedure TFPHashObject.Rename(const ANewName: ShortString);
begin
  if FOwner.Rename(FName, ANewName) >= 0 then
    FName := ANewName;
end;

constructor THTCustomNode.CreateWith(const AString: string);
begin
  FKey := AString;
end;

function THTCustomNode.HasKey(const AKey: string): Boolean;
begin
  Result := FKey = AKey;
end;

function PrimeTableSize(Wanted: LongWord): LongWord;
const
  Primes: array[0..25] of LongWord = (53, 97, 193, 389, 769, 1543, 3079, 6151, 12289, 24593, 49157, 98317,
    196613, 393241, 786433, 1572869, 3145739, 6291469, 12582917, 25165843, 50331653, 100663319, 201326611,
    402653189, 805306457, 1610612741);
begin
  for Result in Primes do
    if Result >= Wanted then
      Exit;
  Result := Primes[High(Primes)];
end;

function TFPCustomHashTable.ChainFor(const AKey: string): TFPObjectList;
begin
  Result := Chain(FHashFunction(AKey, FHashTableSize));
end;

function TFPCustomHashTable.GetVoidSlots: LongWord;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to FHashTable.Count - 1 do
    if FHashTable[I] = nil then
      Inc(Result);
end;

function TFPCustomHashTable.GetDensity: LongWord;
begin
  Result := FHashTableSize - VoidSlots;
end;

function TFPCustomHashTable.GetNumberOfCollisions: LongWord;
begin
  Result := FCount - Density;
end;

function TFPCustomHashTable.GetLoadFactor: Double;
begin
  Result := FCount / FHashTableSize;
end;

function TFPCustomHashTable.GetAVGChainLen: Double;
begin
  Result := FCount / Density;
end;

function TFPCustomHashTable.GetMaxChainLength: LongWord;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to FHashTable.Count - 1 do
    if ChainLength(I) > Result then
      Result := ChainLength(I);
end;

function TFPCustomHashTable.NextNode(var Slot, Place: Integer): THTCustomNode;
begin
  while Slot < FHashTable.Count do
  begin
    Inc(Place);
    if Place <= Integer(ChainLength(Slot)) then
      Exit(THTCustomNode(Chain(Slot)[Place - 1]));
    Place := 0;
    Inc(Slot);
  end;
  Result := nil;
end;

function TFPCustomHashTable.AddKey(const AKey: string): THTCustomNode;
var
  Target: TFPObjectList;
begin
  Target := FindChainForAdd(AKey);
  Result := CreateNewNode(AKey);
  Target.Add(Result);
end;

function TFPCustomHashTable.Chain(const Index: LongWord): TFPObjectList;
begin
  Result := TFPObjectList(FHashTable[Index]);
end;

procedure TFPCustomHashTable.AddNode(ANode: THTCustomNode);
begin
  FindChainForAdd(ANode.Key).Add(ANode);
end;

function TFPCustomHashTable.ChainLength(const ChainIndex: LongWord): LongWord;
begin
  if Chain(ChainIndex) = nil then
    Result := 0
  else
    Result := Chain(ChainIndex).Count;
end;

function TFPCustomHashTable.FindOrCreateNew(const AKey: string): THTCustomNode;
begin
  Result := Find(AKey);
  if Result = nil then
    Result := AddKey(AKey);
end;

procedure TFPCustomHashTable.SetHashFunction(AHashFunction: THashFunction);
begin
  if not IsEmpty then
    raise Exception.Create('Hash table not empty.');
  FHashFunction := AHashFunction;
end;

function TFPCustomHashTable.FindChainForAdd(const AKey: string): TFPObjectList;
begin
  if Find(AKey) <> nil then
    raise EDuplicate.CreateFmt('An item with key %s already exists', [AKey]);
  Result := ChainFor(AKey);
  if Result = nil then
  begin
    Result := TFPObjectList.Create;
    FHashTable[FHashFunction(AKey, FHashTableSize)] := Result;
  end;
  Inc(FCount);
end;

constructor TFPCustomHashTable.Create;
begin
  CreateWith(196613, @RSHash);
end;

constructor TFPCustomHashTable.CreateWith(AHashTableSize: LongWord; AHashFunc: THashFunction);
begin
  FHashFunction := AHashFunc;
  ChangeTableSize(AHashTableSize);
end;

destructor TFPCustomHashTable.Destroy;
begin
  FHashTable.Free;
  inherited Destroy;
end;

procedure TFPCustomHashTable.ChangeTableSize(const ANewSize: LongWord);
var
  Old, Nodes: TFPObjectList;
  Slot, Place: Integer;
begin
  Old := FHashTable;
  FHashTableSize := PrimeTableSize(ANewSize);
  FHashTable := TFPObjectList.Create;
  FHashTable.Count := FHashTableSize;
  FCount := 0;
  if Old = nil then
    Exit;
  for Slot := 0 to Old.Count - 1 do
    if Old[Slot] <> nil then
    begin
      Nodes := TFPObjectList(Old[Slot]);
      Nodes.OwnsObjects := False;
      for Place := 0 to Nodes.Count - 1 do
        AddNode(THTCustomNode(Nodes[Place]));
    end;
  Old.Free;
end;

procedure TFPCustomHashTable.Clear;
var
  I: Integer;
begin
  for I := 0 to FHashTable.Count - 1 do
    FHashTable[I] := nil;
  FCount := 0;
end;

procedure TFPCustomHashTable.Delete(const AKey: string);
var
  Node: THTCustomNode;
begin
  Node := Find(AKey);
  if Node = nil then
    Exit;
  ChainFor(AKey).Remove(Node);
  Dec(FCount);
end;

function TFPCustomHashTable.Find(const AKey: string): THTCustomNode;
var
  Nodes: TFPObjectList;
  I: Integer;
begin
  Nodes := ChainFor(AKey);
  if Nodes <> nil then
    for I := 0 to Nodes.Count - 1 do
      if THTCustomNode(Nodes[I]).HasKey(AKey) then
        Exit(THTCustomNode(Nodes[I]));
  Result := nil;
end;

function TFPCustomHashTable.IsEmpty: Boolean;
begin
  Result := FCount = 0;
end;

destructor THTOwnedObjectNode.Destroy;
begin
  Data.Free;
  inherited Destroy;
end;

procedure TFPDataHashTable.CallBack(Item: Pointer; const Key: string; var Continue: Boolean);
begin
  FCallback(Item, Key, Continue);
end;

function TFPDataHashTable.CreateNewNode(const AKey: string): THTCustomNode;
begin
  Result := THTDataNode.CreateWith(AKey);
end;

function TFPDataHashTable.GetData(const Index: string): Pointer;
var
  Node: THTCustomNode;
begin
  Node := Find(Index);
  if Node = nil then
    Result := nil
  else
    Result := THTDataNode(Node).Data;
end;

procedure TFPDataHashTable.SetData(const Index: string; const AValue: Pointer);
begin
  THTDataNode(FindOrCreateNew(Index)).Data := AValue;
end;

function TFPDataHashTable.ForEachCall(AMethod: TDataIteratorMethod): THTDataNode;
var
  Slot, Place: Integer;
  GoOn: Boolean;
begin
  Slot := 0;
  Place := 0;
  GoOn := True;
  repeat
    Result := THTDataNode(NextNode(Slot, Place));
    if Result <> nil then
      AMethod(Result.Data, Result.Key, GoOn);
  until (Result = nil) or not GoOn;
end;

procedure TFPDataHashTable.Add(const AKey: string; AItem: Pointer);
begin
  THTDataNode(AddKey(AKey)).Data := AItem;
end;

function TFPDataHashTable.Iterate(AMethod: TDataIteratorMethod): Pointer;
var
  Node: THTDataNode;
begin
  Node := ForEachCall(AMethod);
  if Node = nil then
    Result := nil
  else
    Result := Node.Data;
end;

function TFPDataHashTable.Iterate(AMethod: TDataIteratorCallback): Pointer;
begin
  FCallback := AMethod;
  Result := Iterate(@CallBack);
end;

procedure TFPStringHashTable.CallBack(Item: string; const Key: string; var Continue: Boolean);
begin
  FCallback(Item, Key, Continue);
end;

function TFPStringHashTable.CreateNewNode(const AKey: string): THTCustomNode;
begin
  Result := THTStringNode.CreateWith(AKey);
end;

function TFPStringHashTable.GetData(const Index: string): string;
var
  Node: THTCustomNode;
begin
  Node := Find(Index);
  if Node = nil then
    Result := ''
  else
    Result := THTStringNode(Node).Data;
end;

procedure TFPStringHashTable.SetData(const Index: string; const AValue: string);
begin
  THTStringNode(FindOrCreateNew(Index)).Data := AValue;
end;

function TFPStringHashTable.ForEachCall(AMethod: TStringIteratorMethod): THTStringNode;
var
  Slot, Place: Integer;
  GoOn: Boolean;
begin
  Slot := 0;
  Place := 0;
  GoOn := True;
  repeat
    Result := THTStringNode(NextNode(Slot, Place));
    if Result <> nil then
      AMethod(Result.Data, Result.Key, GoOn);
  until (Result = nil) or not GoOn;
end;

procedure TFPStringHashTable.Add(const AKey: string; const AItem: string);
begin
  THTStringNode(AddKey(AKey)).Data := AItem;
end;

function TFPStringHashTable.Iterate(AMethod: TStringIteratorMethod): string;
var
  Node: THTStringNode;
begin
  Node := ForEachCall(AMethod);
  if Node = nil then
    Result := ''
  else
    Result := Node.Data;
end;

function TFPStringHashTable.Iterate(AMethod: TStringIteratorCallback): string;
begin
  FCallback := AMethod;
  Result := Iterate(@CallBack);
end;

procedure TFPObjectHashTable.CallBack(Item: TObject; const Key: string; var Continue: Boolean);
begin
  FCallback(Item, Key, Continue);
end;

function TFPObjectHashTable.CreateNewNode(const AKey: string): THTCustomNode;
begin
  if FOwnsObjects then
    Result := THTOwnedObjectNode.CreateWith(AKey)
  else
    Result := THTObjectNode.CreateWith(AKey);
end;

function TFPObjectHashTable.GetData(const Index: string): TObject;
var
  Node: THTCustomNode;
begin
  Node := Find(Index);
  if Node = nil then
    Result := nil
  else
    Result := THTObjectNode(Node).Data;
end;

procedure TFPObjectHashTable.SetData(const Index: string; AValue: TObject);
begin
  THTObjectNode(FindOrCreateNew(Index)).Data := AValue;
end;

function TFPObjectHashTable.ForEachCall(AMethod: TObjectIteratorMethod): THTObjectNode;
var
  Slot, Place: Integer;
  GoOn: Boolean;
begin
  Slot := 0;
  Place := 0;
  GoOn := True;
  repeat
    Result := THTObjectNode(NextNode(Slot, Place));
    if Result <> nil then
      AMethod(Result.Data, Result.Key, GoOn);
  until (Result = nil) or not GoOn;
end;

procedure TFPObjectHashTable.Add(const AKey: string; AItem: TObject);
begin
  THTObjectNode(AddKey(AKey)).Data := AItem;
end;

function TFPObjectHashTable.Iterate(AMethod: TObjectIteratorMethod): TObject;
var
  Node: THTObjectNode;
begin
  Node := ForEachCall(AMethod);
  if Node = nil then
    Result := nil
  else
    Result := Node.Data;
end;

function TFPObjectHashTable.Iterate(AMethod: TObjectIteratorCallback): TObject;
begin
  FCallback := AMethod;
  Result := Iterate(@CallBack);
end;

constructor TFPObjectHashTable.Create(AOwnsObjects: Boolean);
begin
  inherited Create;
  FOwnsObjects := AOwnsObjects;
end;

constructor TFPObjectHashTable.CreateWith(AHashTableSize: LongWord; AHashFunc: THashFunction;
  AOwnsObjects: Boolean);
begin
  inherited CreateWith(AHashTableSize, AHashFunc);
  FOwnsObjects := AOwnsObjects;
end;

function TCustomBucketList.GetBucketCount: Integer;
begin
  Result := Length(FBuckets);
end;

procedure TCustomBucketList.SetBucketCount(Value: Integer);
begin
  SetLength(FBuckets, Value);
end;

function TCustomBucketList.GetData(AItem: Pointer): Pointer;
var
  Bucket, Index: Integer;
begin
  GetBucketItem(AItem, Bucket, Index);
  Result := FBuckets[Bucket].Items[Index].Data;
end;

procedure TCustomBucketList.SetData(AItem: Pointer; const AData: Pointer);
var
  Bucket, Index: Integer;
begin
  GetBucketItem(AItem, Bucket, Index);
  FBuckets[Bucket].Items[Index].Data := AData;
end;

procedure TCustomBucketList.Error(Msg: string; Args: array of const);
begin
  raise EListError.CreateFmt(Msg, Args);
end;

function TCustomBucketList.FindItem(AItem: Pointer; out ABucket, AIndex: Integer): Boolean;
begin
  ABucket := BucketFor(AItem);
  AIndex := FBuckets[ABucket].Count - 1;
  while (AIndex >= 0) and (FBuckets[ABucket].Items[AIndex].Item <> AItem) do
    Dec(AIndex);
  Result := AIndex >= 0;
end;

procedure TCustomBucketList.GetBucketItem(AItem: Pointer; out ABucket, AIndex: Integer);
begin
  if not FindItem(AItem, ABucket, AIndex) then
    Error('No item in list for %p', [AItem]);
end;

function TCustomBucketList.AddItem(ABucket: Integer; AItem, AData: Pointer): Pointer;
begin
  with FBuckets[ABucket] do
  begin
    if Count = Length(Items) then
      SetLength(Items, 2 * Count + 8);
    Items[Count].Item := AItem;
    Items[Count].Data := AData;
    Inc(Count);
  end;
  Result := AData;
end;

function TCustomBucketList.DeleteItem(ABucket, AIndex: Integer): Pointer;
begin
  with FBuckets[ABucket] do
  begin
    Result := Items[AIndex].Data;
    Delete(Items, AIndex, 1);
    Dec(Count);
  end;
end;

procedure TCustomBucketList.Clear;
var
  Bucket: Integer;
begin
  for Bucket := 0 to High(FBuckets) do
    while FBuckets[Bucket].Count > 0 do
      DeleteItem(Bucket, FBuckets[Bucket].Count - 1);
end;

function TCustomBucketList.Add(AItem, AData: Pointer): Pointer;
var
  Bucket, Index: Integer;
begin
  if FindItem(AItem, Bucket, Index) then
    Error('Item already exists in list: %p', [AItem]);
  Result := AddItem(Bucket, AItem, AData);
end;

procedure TCustomBucketList.Assign(AList: TCustomBucketList);
var
  Bucket, I: Integer;
begin
  if AList = Self then
    Exit;
  Clear;
  for Bucket := 0 to AList.BucketCount - 1 do
    with AList.FBuckets[Bucket] do
      for I := 0 to Count - 1 do
        Add(Items[I].Item, Items[I].Data);
end;

function TCustomBucketList.Exists(AItem: Pointer): Boolean;
var
  Bucket, Index: Integer;
begin
  Result := FindItem(AItem, Bucket, Index);
end;

function TCustomBucketList.Find(AItem: Pointer; out AData: Pointer): Boolean;
begin
  Result := Exists(AItem);
  if Result then
    AData := GetData(AItem)
  else
    AData := nil;
end;

function TCustomBucketList.ForEach(AProc: TBucketProc; AInfo: Pointer): Boolean;
var
  Bucket, I: Integer;
begin
  Result := True;
  for Bucket := 0 to High(FBuckets) do
    with FBuckets[Bucket] do
      for I := 0 to Count - 1 do
        if Result then
          AProc(AInfo, Items[I].Item, Items[I].Data, Result);
end;

function TCustomBucketList.ForEach(AProc: TBucketProcObject): Boolean;
var
  Bucket, I: Integer;
begin
  Result := True;
  for Bucket := 0 to High(FBuckets) do
    with FBuckets[Bucket] do
      for I := 0 to Count - 1 do
        if Result then
          AProc(Items[I].Item, Items[I].Data, Result);
end;

function TCustomBucketList.Remove(AItem: Pointer): Pointer;
var
  Bucket, Index: Integer;
begin
  if FindItem(AItem, Bucket, Index) then
    Result := DeleteItem(Bucket, Index)
  else
    Result := nil;
end;

function TBucketList.BucketFor(AItem: Pointer): Integer;
begin
  Result := (PtrUInt(AItem) shr 2) and (BucketCount - 1);
end;

constructor TBucketList.Create(ABuckets: TBucketListSizes);
begin
  BucketCount := 2 shl Ord(ABuckets);
end;

function TObjectBucketList.GetData(AItem: TObject): TObject;
begin
  Result := TObject(inherited GetData(Pointer(AItem)));
end;

procedure TObjectBucketList.SetData(AItem: TObject; const AData: TObject);
begin
  inherited SetData(Pointer(AItem), Pointer(AData));
end;

function TObjectBucketList.Add(AItem, AData: TObject): TObject;
begin
  Result := TObject(inherited Add(Pointer(AItem), Pointer(AData)));
end;

function TObjectBucketList.Remove(AItem: TObject): TObject;
begin
  Result := TObject(inherited Remove(Pointer(AItem)));
end;

function RSHash(const S: string; const TableSize: LongWord): LongWord;
var
  Factor: LongWord;
  I: SizeInt;
begin
  Result := 0;
  Factor := 63689;
  for I := 1 to Length(S) do
  begin
    Result := LongWord(QWord(Result) * Factor + Ord(S[I]));
    Factor := LongWord(QWord(Factor) * 378551);
  end;
  Result := (Result and $7FFFFFFF) mod TableSize;
end;
