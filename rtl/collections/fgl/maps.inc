// The maps of fgl.

procedure TFPSMap.SetSorted(Value: Boolean);
begin
  if Value = FSorted then
    Exit;
  FSorted := Value;
  if Value then
    Sort;
end;

procedure TFPSMap.CheckUnsorted;
begin
  if FSorted then
    Error(SSortedListError, 0);
end;

function TFPSMap.BinaryCompareKey(Key1, Key2: Pointer): Integer;
begin
  Result := CompareByte(Key1^, Key2^, FKeySize);
end;

function TFPSMap.BinaryCompareData(Data1, Data2: Pointer): Integer;
begin
  Result := CompareByte(Data1^, Data2^, FDataSize);
end;

procedure TFPSMap.SetOnKeyPtrCompare(Proc: TFPSListCompareFunc);
begin
  if Assigned(Proc) then
    FOnKeyPtrCompare := Proc
  else
    FOnKeyPtrCompare := @BinaryCompareKey;
end;

procedure TFPSMap.SetOnDataPtrCompare(Proc: TFPSListCompareFunc);
begin
  if Assigned(Proc) then
    FOnDataPtrCompare := Proc
  else
    FOnDataPtrCompare := @BinaryCompareData;
end;

procedure TFPSMap.InitOnPtrCompare;
begin
  SetOnKeyPtrCompare(nil);
  SetOnDataPtrCompare(nil);
end;

procedure TFPSMap.CopyKey(Src, Dest: Pointer);
begin
  System.Move(Src^, Dest^, FKeySize);
end;

procedure TFPSMap.CopyData(Src, Dest: Pointer);
begin
  System.Move(Src^, Dest^, FDataSize);
end;

function TFPSMap.GetKey(Index: Integer): Pointer;
begin
  Result := Get(Index);
end;

function TFPSMap.GetData(Index: Integer): Pointer;
begin
  Result := PByte(Get(Index)) + FKeySize;
end;

function TFPSMap.GetKeyData(AKey: Pointer): Pointer;
var
  Index: Integer;
begin
  Index := IndexOf(AKey);
  if Index < 0 then
    Error('Map key (address $%x) does not exist', PtrInt(AKey));
  Result := GetData(Index);
end;

function TFPSMap.LinearIndexOf(AKey: Pointer): Integer;
var
  I: Integer;
begin
  for I := 0 to FCount - 1 do
    if FOnKeyPtrCompare(InternalGet(I), AKey) = 0 then
      Exit(I);
  Result := -1;
end;

procedure TFPSMap.PutKey(Index: Integer; AKey: Pointer);
begin
  CheckUnsorted;
  CopyKey(AKey, Get(Index));
end;

procedure TFPSMap.PutData(Index: Integer; AData: Pointer);
begin
  CopyData(AData, GetData(Index));
end;

procedure TFPSMap.PutKeyData(AKey, NewData: Pointer);
var
  Index: Integer;
begin
  Index := IndexOf(AKey);
  if Index < 0 then
    Add(AKey, NewData)
  else
    PutData(Index, NewData);
end;

constructor TFPSMap.Create(AKeySize: Integer; ADataSize: Integer);
begin
  inherited Create(AKeySize + ADataSize);
  FKeySize := AKeySize;
  FDataSize := ADataSize;
  InitOnPtrCompare;
end;

function TFPSMap.Add(AKey: Pointer): Integer;
var
  IsRefused: Boolean;
begin
  Result := FCount;
  IsRefused := FSorted and Find(AKey, Result) and (FDuplicates <> dupAccept);
  if not IsRefused then
    CopyKey(AKey, inherited Insert(Result))
  else if FDuplicates = dupError then
    Error(SDuplicateItem, 0);
end;

function TFPSMap.Add(AKey, AData: Pointer): Integer;
begin
  Result := Add(AKey);
  PutData(Result, AData);
end;

function TFPSMap.Find(AKey: Pointer; out Index: Integer): Boolean;
var
  Past, Middle, Order: Integer;
begin
  if not FSorted then
    Error(SErrFindNeedsSortedList, 0);
  Result := False;
  Index := 0;
  Past := FCount;
  while Index < Past do
  begin
    Middle := (Index + Past - 1) shr 1;
    Order := FOnKeyPtrCompare(InternalGet(Middle), AKey);
    Result := Result or (Order = 0);
    if Order < 0 then
      Index := Middle + 1
    else
      Past := Middle;
    if (Order = 0) and (FDuplicates <> dupAccept) then
      Index := Middle;
  end;
end;

function TFPSMap.IndexOf(AKey: Pointer): Integer;
begin
  if not FSorted then
    Result := LinearIndexOf(AKey)
  else if not Find(AKey, Result) then
    Result := -1;
end;

function TFPSMap.IndexOfData(AData: Pointer): Integer;
var
  I: Integer;
begin
  for I := 0 to FCount - 1 do
    if FOnDataPtrCompare(GetData(I), AData) = 0 then
      Exit(I);
  Result := -1;
end;

function TFPSMap.Insert(Index: Integer): Pointer;
begin
  CheckUnsorted;
  Result := inherited Insert(Index);
end;

procedure TFPSMap.Insert(Index: Integer; out AKey, AData: Pointer);
begin
  AKey := Insert(Index);
  AData := PByte(AKey) + FKeySize;
end;

procedure TFPSMap.InsertKey(Index: Integer; AKey: Pointer);
begin
  CopyKey(AKey, Insert(Index));
end;

procedure TFPSMap.InsertKeyData(Index: Integer; AKey, AData: Pointer);
begin
  InsertKey(Index, AKey);
  PutData(Index, AData);
end;

function TFPSMap.Remove(AKey: Pointer): Integer;
begin
  Result := IndexOf(AKey);
  if Result >= 0 then
    Delete(Result);
end;

procedure TFPSMap.Sort;
begin
  inherited Sort(FOnKeyPtrCompare);
end;

procedure TFPGMap.CopyItem(Src, Dest: Pointer);
begin
  CopyKey(Src, Dest);
  CopyData(@TStoredPair(Src^).Data, @TStoredPair(Dest^).Data);
end;

procedure TFPGMap.CopyKey(Src, Dest: Pointer);
begin
  TKey(Dest^) := TKey(Src^);
end;

procedure TFPGMap.CopyData(Src, Dest: Pointer);
begin
  TData(Dest^) := TData(Src^);
end;

procedure TFPGMap.Deref(Item: Pointer);
begin
  Finalize(TStoredPair(Item^));
end;

procedure TFPGMap.InitOnPtrCompare;
begin
  SetOnKeyCompare(nil);
  SetOnDataCompare(nil);
end;

function TFPGMap.KeyCompare(Key1, Key2: Pointer): Integer;
begin
  if TKey(Key1^) < TKey(Key2^) then
    Exit(-1);
  Result := Ord(TKey(Key1^) > TKey(Key2^));
end;

function TFPGMap.KeyCustomCompare(Key1, Key2: Pointer): Integer;
begin
  Result := FOnKeyCompare(TKey(Key1^), TKey(Key2^));
end;

function TFPGMap.DataCustomCompare(Data1, Data2: Pointer): Integer;
begin
  Result := FOnDataCompare(TData(Data1^), TData(Data2^));
end;

procedure TFPGMap.SetOnKeyCompare(NewCompare: TKeyCompareFunc);
begin
  FOnKeyCompare := NewCompare;
  if Assigned(NewCompare) then
    OnKeyPtrCompare := @KeyCustomCompare
  else
    OnKeyPtrCompare := @KeyCompare;
end;

procedure TFPGMap.SetOnDataCompare(NewCompare: TDataCompareFunc);
begin
  FOnDataCompare := NewCompare;
  if Assigned(NewCompare) then
    OnDataPtrCompare := @DataCustomCompare
  else
    OnDataPtrCompare := nil;
end;

function TFPGMap.GetKey(Index: Integer): TKey;
begin
  Result := TKey(inherited GetKey(Index)^);
end;

function TFPGMap.GetData(Index: Integer): TData;
begin
  Result := TData(inherited GetData(Index)^);
end;

function TFPGMap.GetKeyData(const AKey: TKey): TData;
begin
  Result := TData(inherited GetKeyData(@AKey)^);
end;

procedure TFPGMap.PutKey(Index: Integer; const NewKey: TKey);
begin
  inherited PutKey(Index, @NewKey);
end;

procedure TFPGMap.PutData(Index: Integer; const NewData: TData);
begin
  inherited PutData(Index, @NewData);
end;

procedure TFPGMap.PutKeyData(const AKey: TKey; const NewData: TData);
begin
  inherited PutKeyData(@AKey, @NewData);
end;

constructor TFPGMap.Create;
begin
  inherited Create(SizeOf(TKey), SizeOf(TData));
end;

function TFPGMap.Add(const AKey: TKey): Integer;
begin
  Result := inherited Add(@AKey);
end;

function TFPGMap.Add(const AKey: TKey; const AData: TData): Integer;
begin
  Result := inherited Add(@AKey, @AData);
end;

procedure TFPGMap.AddOrSetData(const AKey: TKey; const AData: TData);
begin
  PutKeyData(AKey, AData);
end;

function TFPGMap.Find(const AKey: TKey; out Index: Integer): Boolean;
begin
  Result := inherited Find(@AKey, Index);
end;

function TFPGMap.TryGetData(const AKey: TKey; out AData: TData): Boolean;
var
  Index: Integer;
begin
  Index := IndexOf(AKey);
  AData := Default(TData);
  if Index >= 0 then
    AData := TStoredPair(InternalItems[Index]^).Data;
  Result := Index >= 0;
end;

function TFPGMap.IndexOf(const AKey: TKey): Integer;
begin
  Result := inherited IndexOf(@AKey);
end;

function TFPGMap.IndexOfData(const AData: TData): Integer;
begin
  Result := inherited IndexOfData(@AData);
end;

procedure TFPGMap.InsertKey(Index: Integer; const AKey: TKey);
begin
  inherited InsertKey(Index, @AKey);
end;

procedure TFPGMap.InsertKeyData(Index: Integer; const AKey: TKey; const AData: TData);
begin
  inherited InsertKeyData(Index, @AKey, @AData);
end;

function TFPGMap.Remove(const AKey: TKey): Integer;
begin
  Result := inherited Remove(@AKey);
end;

procedure TFPGMapObject.CopyData(Src, Dest: Pointer);
begin
  if FFreeObjects and (TObject(Dest^) <> TObject(Src^)) then
    TObject(Dest^).Free;
  TObject(Dest^) := TObject(Src^);
end;

procedure TFPGMapObject.Deref(Item: Pointer);
begin
  inherited Deref(Item);
  if FFreeObjects then
    TObject(Pointer(PByte(Item) + SizeOf(TKey))^).Free;
end;

constructor TFPGMapObject.Create(AFreeObjects: Boolean);
begin
  inherited Create;
  FFreeObjects := AFreeObjects;
end;

procedure TFPGMapInterfacedObjectData.CopyData(Src, Dest: Pointer);
begin
  if TData(Src^) <> nil then
    TData(Src^)._AddRef;
  if TData(Dest^) <> nil then
    TData(Dest^)._Release;
  PPointer(Dest)^ := PPointer(Src)^;
end;

procedure TFPGMapInterfacedObjectData.Deref(Item: Pointer);
var
  None: Pointer;
begin
  None := nil;
  CopyData(@None, PByte(Item) + SizeOf(TKey));
  inherited Deref(Item);
end;
