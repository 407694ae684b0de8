// Maps from pointers to pointers.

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

// Like FindItem, for an item that must be there, or must not.
procedure TCustomBucketList.Locate(AItem: Pointer; IsPresent: Boolean; out ABucket, AIndex: Integer);
const
  Complaints: array[Boolean] of string = ('Item already exists in list: %p', 'No item in list for %p');
begin
  if FindItem(AItem, ABucket, AIndex) <> IsPresent then
    Error(Complaints[IsPresent], [AItem]);
end;

procedure TCustomBucketList.GetBucketItem(AItem: Pointer; out ABucket, AIndex: Integer);
begin
  Locate(AItem, True, ABucket, AIndex);
end;

function TCustomBucketList.Add(AItem, AData: Pointer): Pointer;
var
  Bucket, Index: Integer;
begin
  Locate(AItem, False, Bucket, Index);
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
