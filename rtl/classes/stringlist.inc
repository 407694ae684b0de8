// TStringList.

procedure TStringList.RaiseIndexError(Index: Integer);
begin
  Error(SListIndexError, Index);
end;

procedure TStringList.CheckUnsorted;
begin
  if FSortStyle = sslAuto then
    Error(SSortedListError, 0);
end;

procedure TStringList.Grow;
begin
  if FCapacity = 0 then
    SetCapacity(4)
  else if FCapacity < 256 then
    SetCapacity(FCapacity * 4)
  else
    SetCapacity(FCapacity + FCapacity div 4);
end;

const
  PointersPerItem = SizeOf(TStringItem) div SizeOf(Pointer);

procedure Vacate(var Item: TStringItem; OwnsObject: Boolean); inline;
begin
  Item.FString := '';
  if OwnsObject then
    FreeAndNil(Item.FObject);
end;

// Gives the place after the last item, which then counts as one.
function Appended(List: TStringList): PStringItem; inline;
begin
  if List.FCount = List.FCapacity then
    List.Grow;
  Inc(List.FCount);
  Result := @List.FList^[List.FCount - 1];
  Pointer(Result^.FString) := nil;
end;

procedure TStringList.Truncate(NewCount: Integer);
var
  I: Integer;
begin
  for I := NewCount to FCount - 1 do
    Vacate(FList^[I], FOwnsObjects);
  FCount := NewCount;
end;

function TStringList.GetSorted: Boolean;
begin
  Result := FSortStyle <> sslNone;
end;

procedure TStringList.SetSorted(Value: Boolean);
begin
  if Value then
    SetSortStyle(sslAuto)
  else
    SetSortStyle(sslNone);
end;

procedure TStringList.SetSortStyle(Value: TStringsSortStyle);
begin
  if Value = FSortStyle then
    Exit;
  if Value = sslAuto then
    Sort;
  FSortStyle := Value;
end;

procedure TStringList.SetCaseSensitive(Value: Boolean);
begin
  if Value = FCaseSensitive then
    Exit;
  FCaseSensitive := Value;
  if FSortStyle = sslAuto then
  begin
    FSortStyle := sslNone;
    SetSortStyle(sslAuto);
  end;
end;

function TStringList.Partition(Left, Right: Integer; Compare: TStringListSortCompare): Integer;
begin
  // Programs can see where equal strings end up and what Random returns next, so the scheme is fixed.
  Result := Left + Random(Int64(Right - Left));
  while Left < Right do
  begin
    while (Left < Result) and (Compare(Self, Left, Result) <= 0) do
      Inc(Left);
    while (Right > Result) and (Compare(Self, Right, Result) > 0) do
      Dec(Right);
    ExchangeItems(Left, Right);
    if Result = Left then
      Result := Right
    else if Result = Right then
      Result := Left;
  end;
end;

procedure TStringList.SortAll(Compare: TStringListSortCompare);
var
  Pending: array of Integer;
  Depth, Left, Right: Integer;
begin
  // Pending holds the right ends of the ranges that wait; equal strings would nest calls too deeply.
  Pending := nil;
  Depth := 0;
  Left := 0;
  Right := FCount - 1;
  repeat
    while Right - Left > 1 do
    begin
      if Depth = Length(Pending) then
        SetLength(Pending, 2 * Depth + 32);
      Pending[Depth] := Right;
      Inc(Depth);
      Right := Partition(Left, Right, Compare) - 1;
    end;
    if (Left < Right) and (Compare(Self, Left, Right) > 0) then
      ExchangeItems(Left, Right);
    if Depth = 0 then
      Exit;
    Left := Right + 2;
    Dec(Depth);
    Right := Pending[Depth];
  until False;
end;

procedure TStringList.CheckIndex(AIndex: Integer);
begin
  if Cardinal(AIndex) >= Cardinal(FCount) then
    RaiseIndexError(AIndex);
end;

procedure TStringList.ExchangeItems(Index1, Index2: Integer);
var
  S: Pointer;
  Obj: TObject;
begin
  with FList^[Index1] do
  begin
    S := Pointer(FString);
    Obj := FObject;
    Pointer(FString) := Pointer(FList^[Index2].FString);
    FObject := FList^[Index2].FObject;
  end;
  Pointer(FList^[Index2].FString) := S;
  FList^[Index2].FObject := Obj;
end;

procedure TStringList.Changing;
begin
  if (FUpdateCount = 0) and Assigned(FOnChanging) then
    FOnChanging(Self);
end;

procedure TStringList.Changed;
begin
  if FUpdateCount > 0 then
    Exit;
  if Assigned(FOnChange) then
    FOnChange(Self);
  if FObservers <> nil then
    FPONotifyObservers(Self, ooChange, nil);
end;

function TStringList.Get(Index: Integer): string;
begin
  CheckIndex(Index);
  Result := FList^[Index].FString;
end;

function TStringList.GetCapacity: Integer;
begin
  Result := FCapacity;
end;

function TStringList.GetCount: Integer;
begin
  Result := FCount;
end;

function TStringList.GetObject(Index: Integer): TObject;
begin
  CheckIndex(Index);
  Result := FList^[Index].FObject;
end;

procedure TStringList.Put(Index: Integer; const S: string);
begin
  CheckUnsorted;
  CheckIndex(Index);
  Changing;
  FList^[Index].FString := S;
  Changed;
end;

procedure TStringList.PutObject(Index: Integer; AObject: TObject);
begin
  CheckIndex(Index);
  Changing;
  FList^[Index].FObject := AObject;
  Changed;
end;

procedure TStringList.SetCapacity(NewCapacity: Integer);
begin
  if (NewCapacity < 0) or (NewCapacity > MaxListSize) then
    Error(SListCapacityError, NewCapacity);
  if NewCapacity < FCount then
    Truncate(NewCapacity);
  ReallocMem(FList, SizeInt(NewCapacity) * SizeOf(TStringItem));
  FCapacity := NewCapacity;
end;

procedure TStringList.SetUpdateState(Updating: Boolean);
begin
  if Updating then
    Changing
  else
    Changed;
end;

procedure TStringList.InsertItem(Index: Integer; const S: string);
begin
  InsertItem(Index, S, nil);
end;

procedure TStringList.InsertItem(Index: Integer; const S: string; O: TObject);
begin
  Changing;
  with Appended(Self)^ do
  begin
    FString := S;
    FObject := O;
  end;
  Relocate(PPointer(FList), PointersPerItem, FCount - 1, Index);
  Changed;
end;

function TStringList.DoCompareText(const S1, S2: string): PtrInt;
begin
  if not FCaseSensitive then
    Result := inherited DoCompareText(S1, S2)
  else if UseLocale then
    Result := AnsiCompareStr(S1, S2)
  else
    Result := CompareStr(S1, S2);
end;

destructor TStringList.Destroy;
begin
  Truncate(0);
  FreeMem(FList);
  inherited Destroy;
end;

function TStringList.Add(const S: string): Integer;
var
  IsRefused: Boolean;
begin
  Result := FCount;
  IsRefused := (FSortStyle = sslAuto) and Find(S, Result) and (FDuplicates <> dupAccept);
  if not IsRefused then
    InsertItem(Result, S)
  else if FDuplicates = dupError then
    Error(SDuplicateString, 0);
end;

procedure TStringList.Clear;
begin
  if FCount = 0 then
    Exit;
  Changing;
  Truncate(0);
  SetCapacity(0);
  Changed;
end;

procedure TStringList.Delete(Index: Integer);
begin
  CheckIndex(Index);
  Changing;
  // An owned object goes first, so that its destructor finds the other items in their places.
  Vacate(FList^[Index], FOwnsObjects);
  Dec(FCount);
  Relocate(PPointer(FList), PointersPerItem, Index, FCount);
  Changed;
end;

procedure TStringList.Exchange(Index1, Index2: Integer);
begin
  CheckIndex(Index1);
  CheckIndex(Index2);
  Changing;
  ExchangeItems(Index1, Index2);
  Changed;
end;

function TStringList.Find(const S: string; out Index: Integer): Boolean;
var
  Right, Middle: Integer;
  Order: PtrInt;
begin
  if not Sorted then
    TFPList.Error(SErrFindNeedsSortedList, 0);
  Result := False;
  Index := 0;
  Right := FCount - 1;
  while Index <= Right do
  begin
    Middle := (Index + Right) shr 1;
    Order := DoCompareText(S, FList^[Middle].FString);
    if Order > 0 then
      Index := Middle + 1
    else
      Right := Middle - 1;
    if Order = 0 then
    begin
      Result := True;
      if FDuplicates <> dupAccept then
        Index := Middle;
    end;
  end;
end;

function TStringList.IndexOf(const S: string): Integer;
begin
  if not Sorted then
    Result := inherited IndexOf(S)
  else if not Find(S, Result) then
    Result := -1;
end;

procedure TStringList.Insert(Index: Integer; const S: string);
begin
  CheckUnsorted;
  if Index <> FCount then
    CheckIndex(Index);
  InsertItem(Index, S);
end;

function CompareEntries(List: TStringList; Index1, Index2: Integer): Integer;
begin
  Result := List.DoCompareText(List.FList^[Index1].FString, List.FList^[Index2].FString);
end;

procedure TStringList.Sort;
begin
  CustomSort(@CompareEntries);
end;

procedure TStringList.CustomSort(CompareFn: TStringListSortCompare);
begin
  if (FCount < 2) or (FSortStyle = sslAuto) then
    Exit;
  Changing;
  SortAll(CompareFn);
  Changed;
end;
