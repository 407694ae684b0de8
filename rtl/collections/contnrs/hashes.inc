// Lists whose items can be found by name.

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

function TFPHashList.GetList: PHashItemList;
begin
  Result := Pointer(FItems);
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
