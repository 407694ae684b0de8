// The lists of fgl.

function IsZero(Item: PByte; Size: Integer): Boolean;
var
  I: Integer;
begin
  for I := 0 to Size - 1 do
    if Item[I] <> 0 then
      Exit(False);
  Result := True;
end;

procedure TFPSList.CopyItem(Src, Dest: Pointer);
begin
  System.Move(Src^, Dest^, FItemSize);
end;

procedure TFPSList.CopyItems(Src, Dest: Pointer; ACount: Integer);
var
  I: SizeInt;
begin
  for I := 0 to ACount - 1 do
    CopyItem(PByte(Src) + I * FItemSize, PByte(Dest) + I * FItemSize);
end;

procedure TFPSList.Deref(Item: Pointer);
begin
end;

procedure TFPSList.Deref(FromIndex, ToIndex: Integer);
var
  I: Integer;
begin
  for I := FromIndex to ToIndex do
    Deref(InternalGet(I));
end;

procedure TFPSList.RaiseIndexError(Index: Integer);
begin
  Error(SListIndexError, Index);
end;

procedure TFPSList.CheckIndex(AIndex: Integer);
begin
  if Cardinal(AIndex) >= Cardinal(FCount) then
    RaiseIndexError(AIndex);
end;

function TFPSList.InternalGet(Index: Integer): Pointer;
begin
  Result := FList + SizeInt(Index) * FItemSize;
end;

procedure TFPSList.InternalPut(Index: Integer; NewItem: Pointer);
begin
  CopyItem(NewItem, InternalGet(Index));
end;

procedure TFPSList.InternalExchange(Index1, Index2: Integer);
begin
  SwapBytes(InternalGet(Index1), InternalGet(Index2), FItemSize);
end;

function TFPSList.Get(Index: Integer): Pointer;
begin
  CheckIndex(Index);
  Result := InternalGet(Index);
end;

procedure TFPSList.Put(Index: Integer; Item: Pointer);
begin
  CopyItem(Item, Get(Index));
end;

function TFPSList.GetFirst: Pointer;
begin
  if FCount = 0 then
    Result := nil
  else
    Result := FList;
end;

procedure TFPSList.SetFirst(const Value: Pointer);
begin
  Put(0, Value);
end;

function TFPSList.GetLast: Pointer;
begin
  if FCount = 0 then
    Result := nil
  else
    Result := InternalGet(FCount - 1);
end;

procedure TFPSList.SetLast(const Value: Pointer);
begin
  Put(FCount - 1, Value);
end;

procedure TFPSList.QuickSort(L, R: Integer; Compare: TFPSListCompareFunc);
var
  I, J, Pivot: Integer;
begin
  // Programs can see where equal items end up, so the scheme is fixed.
  while L < R do
  begin
    I := L;
    J := R;
    Pivot := (L + R) shr 1;
    repeat
      while (Compare(InternalGet(Pivot), InternalGet(I)) > 0) and (I < R) do
        Inc(I);
      while (Compare(InternalGet(Pivot), InternalGet(J)) < 0) and (J > L) do
        Dec(J);
      if I <= J then
      begin
        InternalExchange(I, J);
        if (Pivot = I) or (Pivot = J) then
          Pivot := I + J - Pivot;
        Inc(I);
        Dec(J);
      end;
    until I > J;
    if J - L < R - I then
    begin
      QuickSort(L, J, Compare);
      L := I;
    end
    else
    begin
      QuickSort(I, R, Compare);
      R := J;
    end;
  end;
end;

procedure TFPSList.SetCapacity(NewCapacity: Integer);
begin
  if (NewCapacity < FCount) or (NewCapacity > MaxListSize) then
    Error(SListCapacityError, NewCapacity);
  ReallocMem(FList, (SizeInt(NewCapacity) + 1) * FItemSize);
  if NewCapacity >= FCapacity then
    FillChar(InternalGet(FCapacity)^, (SizeInt(NewCapacity - FCapacity) + 1) * FItemSize, 0);
  FCapacity := NewCapacity;
end;

procedure TFPSList.SetCount(NewCount: Integer);
begin
  if (NewCount < 0) or (NewCount > MaxListSize) then
    Error(SListCountError, NewCount);
  if NewCount > FCapacity then
    SetCapacity(NewCount);
  if NewCount < FCount then
    DeleteRange(NewCount, FCount - 1);
  FCount := NewCount;
end;

constructor TFPSList.Create(AItemSize: Integer);
begin
  FItemSize := AItemSize;
end;

destructor TFPSList.Destroy;
begin
  Clear;
  FreeMem(FList);
  inherited Destroy;
end;

class function TFPSList.ItemIsManaged: Boolean;
begin
  Result := False;
end;

class procedure TFPSList.Error(const Msg: string; Data: PtrInt);
begin
  raise EListError.CreateFmt(Msg, [Data]);
end;

function TFPSList.Add(Item: Pointer): Integer;
var
  Old: PByte;
begin
  if FCount = FCapacity then
  begin
    // Item may lie in the storage that is about to move.
    Old := FList;
    Expand;
    if SizeUInt(PByte(Item) - Old) < SizeUInt(FCount) * SizeUInt(FItemSize) then
      Item := FList + (PByte(Item) - Old);
  end;
  Result := FCount;
  CopyItem(Item, InternalGet(Result));
  Inc(FCount);
end;

procedure RequireSameItemSize(List, Other: TFPSList);
begin
  if List.ItemSize <> Other.ItemSize then
    List.Error(SListItemSizeError, 0);
end;

procedure TFPSList.AddList(Obj: TFPSList);
var
  Added: Integer;
begin
  RequireSameItemSize(Self, Obj);
  Added := Obj.Count;
  if FCount + Added > FCapacity then
    SetCapacity(FCount + Added);
  CopyItems(Obj.FList, InternalGet(FCount), Added);
  Inc(FCount, Added);
end;

procedure TFPSList.Assign(Obj: TFPSList);
begin
  if Obj = Self then
    Exit;
  RequireSameItemSize(Self, Obj);
  Clear;
  AddList(Obj);
end;

procedure TFPSList.Clear;
begin
  if FList = nil then
    Exit;
  SetCount(0);
  SetCapacity(0);
end;

procedure TFPSList.Delete(Index: Integer);
begin
  DeleteRange(Index, Index);
end;

procedure TFPSList.DeleteRange(IndexFrom, IndexTo: Integer);
var
  Removed: Integer;
begin
  CheckIndex(IndexFrom);
  CheckIndex(IndexTo);
  Removed := IndexTo - IndexFrom + 1;
  if Removed <= 0 then
    Exit;
  Deref(IndexFrom, IndexTo);
  Dec(FCount, Removed);
  System.Move(InternalGet(IndexTo + 1)^, InternalGet(IndexFrom)^, SizeInt(FCount - IndexFrom) * FItemSize);
  FillChar(InternalGet(FCount)^, SizeInt(Removed) * FItemSize, 0);
end;

procedure TFPSList.Exchange(Index1, Index2: Integer);
begin
  CheckIndex(Index1);
  CheckIndex(Index2);
  InternalExchange(Index1, Index2);
end;

function TFPSList.Expand: TFPSList;
begin
  Result := Self;
  if FCount < FCapacity then
    Exit;
  case FCapacity of
    0..3: SetCapacity(FCapacity + 4);
    4..8: SetCapacity(FCapacity + 8);
    9..127: SetCapacity(FCapacity + 16);
  else
    SetCapacity(FCapacity + 16 + FCapacity shr 2);
  end;
end;

procedure TFPSList.Extract(Item: Pointer; ResultPtr: Pointer);
var
  Index: Integer;
begin
  Index := IndexOf(Item);
  if Index < 0 then
    FillChar(ResultPtr^, FItemSize, 0)
  else
  begin
    System.Move(InternalGet(Index)^, ResultPtr^, FItemSize);
    FillChar(InternalGet(Index)^, FItemSize, 0);
    Delete(Index);
  end;
end;

function TFPSList.IndexOf(Item: Pointer): Integer;
var
  I: Integer;
begin
  for I := 0 to FCount - 1 do
    if CompareByte(InternalGet(I)^, Item^, FItemSize) = 0 then
      Exit(I);
  Result := -1;
end;

procedure TFPSList.Insert(Index: Integer; Item: Pointer);
begin
  if Index <> FCount then
    CheckIndex(Index);
  Move(Add(Item), Index);
end;

function TFPSList.Insert(Index: Integer): Pointer;
begin
  if Index <> FCount then
    CheckIndex(Index);
  Expand;
  Inc(FCount);
  Move(FCount - 1, Index);
  Result := InternalGet(Index);
end;

procedure TFPSList.Move(CurIndex, NewIndex: Integer);
begin
  CheckIndex(CurIndex);
  CheckIndex(NewIndex);
  MoveItem(FList, CurIndex, NewIndex, FItemSize);
end;

function TFPSList.Remove(Item: Pointer): Integer;
begin
  Result := IndexOf(Item);
  if Result >= 0 then
    Delete(Result);
end;

procedure TFPSList.Pack;
var
  I, Kept: Integer;
begin
  Kept := 0;
  for I := 0 to FCount - 1 do
    if not IsZero(InternalGet(I), FItemSize) then
    begin
      InternalExchange(I, Kept);
      Inc(Kept);
    end;
  FCount := Kept;
end;

procedure TFPSList.Sort(Compare: TFPSListCompareFunc);
begin
  QuickSort(0, FCount - 1, Compare);
end;

function TFPGListEnumerator.GetCurrent: T;
begin
  Result := T(Pointer(FList.List + SizeInt(FPosition) * SizeOf(T))^);
end;

constructor TFPGListEnumerator.Create(AList: TFPSList);
begin
  FList := AList;
  FPosition := -1;
end;

function TFPGListEnumerator.MoveNext: Boolean;
begin
  Inc(FPosition);
  Result := FPosition < FList.Count;
end;

procedure TFPGList.CopyItem(Src, Dest: Pointer);
begin
  PT(Dest)^ := PT(Src)^;
end;

procedure TFPGList.Deref(Item: Pointer);
begin
  Finalize(PT(Item)^);
end;

function TFPGList.ItemPtrCompare(Item1, Item2: Pointer): Integer;
begin
  Result := FOnCompare(PT(Item1)^, PT(Item2)^);
end;

function TFPGList.Get(Index: Integer): T;
begin
  CheckIndex(Index);
  Result := PT(FList)[Index];
end;

procedure TFPGList.Put(Index: Integer; const Item: T);
begin
  CheckIndex(Index);
  PT(FList)[Index] := Item;
end;

function TFPGList.GetList: PTypeList;
begin
  Result := PTypeList(FList);
end;

function TFPGList.GetFirst: T;
begin
  if FCount = 0 then
    Result := Default(T)
  else
    Result := Get(0);
end;

procedure TFPGList.SetFirst(const Value: T);
begin
  Put(0, Value);
end;

function TFPGList.GetLast: T;
begin
  if FCount = 0 then
    Result := Default(T)
  else
    Result := Get(FCount - 1);
end;

procedure TFPGList.SetLast(const Value: T);
begin
  Put(FCount - 1, Value);
end;

constructor TFPGList.Create;
begin
  inherited Create(SizeOf(T));
end;

class function TFPGList.ItemIsManaged: Boolean;
begin
  Result := IsManagedType(T);
end;

function TFPGList.Add(const Item: T): Integer;
begin
  if FCount = FCapacity then
    Exit(inherited Add(@Item));
  Result := FCount;
  PT(FList)[Result] := Item;
  Inc(FCount);
end;

function TFPGList.Extract(const Item: T): T;
var
  Index: Integer;
begin
  Index := IndexOf(Item);
  if Index < 0 then
    Exit(Default(T));
  Result := PT(FList)[Index];
  PT(FList)[Index] := Default(T);
  Delete(Index);
end;

function TFPGList.GetEnumerator: TFPGListEnumeratorSpec;
begin
  Result := TFPGListEnumeratorSpec.Create(Self);
end;

function TFPGList.IndexOf(const Item: T): Integer;
var
  I: Integer;
begin
  for I := 0 to FCount - 1 do
    if PT(FList)[I] = Item then
      Exit(I);
  Result := -1;
end;

procedure TFPGList.Insert(Index: Integer; const Item: T);
begin
  inherited Insert(Index, @Item);
end;

function TFPGList.Remove(const Item: T): Integer;
begin
  Result := IndexOf(Item);
  if Result >= 0 then
    Delete(Result);
end;

procedure TFPGList.Sort(Compare: TCompareFunc);
begin
  FOnCompare := Compare;
  inherited Sort(@ItemPtrCompare);
end;

procedure TFPGObjectList.Deref(Item: Pointer);
begin
  if FFreeObjects then
    TObject(Item^).Free;
end;

procedure TFPGObjectList.Put(Index: Integer; const Item: T);
var
  Old: T;
begin
  Old := Get(Index);
  inherited Put(Index, Item);
  if Old <> Item then
    Deref(@Old);
end;

constructor TFPGObjectList.Create(FreeObjects: Boolean);
begin
  inherited Create;
  FFreeObjects := FreeObjects;
end;

procedure TFPGInterfacedObjectList.CopyItem(Src, Dest: Pointer);
begin
  if T(Src^) <> nil then
    T(Src^)._AddRef;
  Deref(Dest);
  PPointer(Dest)^ := PPointer(Src)^;
end;

procedure TFPGInterfacedObjectList.Deref(Item: Pointer);
begin
  if T(Item^) <> nil then
    T(Item^)._Release;
end;

procedure TFPGInterfacedObjectList.Put(Index: Integer; const Item: T);
begin
  CheckIndex(Index);
  InternalPut(Index, @Item);
end;

function TFPGInterfacedObjectList.Add(const Item: T): Integer;
begin
  Result := TFPSList(Self).Add(@Item);
end;
