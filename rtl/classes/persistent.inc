// TPersistent and collections.

function KindName(Instance: TObject): string;
begin
  Result := 'Nil';
  if Instance <> nil then
    Result := Instance.ClassName;
end;

procedure TPersistent.AssignError(Source: TPersistent);
begin
  raise EConvertError.CreateFmt(SAssignError, [KindName(Source), KindName(Self)]);
end;

procedure TPersistent.AssignTo(Dest: TPersistent);
begin
  Dest.AssignError(Self);
end;

procedure TPersistent.DefineProperties(Filer: TFiler);
begin
end;

function TPersistent.GetOwner: TPersistent;
begin
  Result := nil;
end;

destructor TPersistent.Destroy;
begin
  FPONotifyObservers(Self, ooFree, nil);
  FreeAndNil(FObservers);
  inherited Destroy;
end;

procedure TPersistent.Assign(Source: TPersistent);
begin
  if Source = nil then
    AssignError(nil)
  else
    Source.AssignTo(Self);
end;

procedure TPersistent.FPOAttachObserver(AObserver: TObject);
begin
  AttachObserver(FObservers, AObserver);
end;

procedure TPersistent.FPODetachObserver(AObserver: TObject);
begin
  DetachObserver(FObservers, AObserver);
end;

procedure TPersistent.FPONotifyObservers(ASender: TObject; AOperation: TFPObservedOperation; Data: Pointer);
begin
  NotifyObservers(FObservers, ASender, AOperation, Data);
end;

function TPersistent.GetNamePath: string;
begin
  Result := ClassName;
  if (GetOwner <> nil) and (GetOwner.GetNamePath <> '') then
    Result := GetOwner.GetNamePath + '.' + Result;
end;

function TInterfacedPersistent._AddRef: LongInt; cdecl;
begin
  if FOwnerInterface = nil then
    Result := -1
  else
    Result := FOwnerInterface._AddRef;
end;

function TInterfacedPersistent._Release: LongInt; cdecl;
begin
  if FOwnerInterface = nil then
    Result := -1
  else
    Result := FOwnerInterface._Release;
end;

function TInterfacedPersistent.QueryInterface(constref IID: TGUID; out Obj): HResult; cdecl;
begin
  if GetInterface(IID, Obj) then
    Result := S_OK
  else
    Result := HResult(E_NOINTERFACE);
end;

procedure TInterfacedPersistent.AfterConstruction;
begin
  inherited AfterConstruction;
  if GetOwner <> nil then
    GetOwner.GetInterface(IInterface, FOwnerInterface);
end;

constructor TRecall.Create(AStorage, AReference: TPersistent);
begin
  FStorage := AStorage;
  FReference := AReference;
  Store;
end;

destructor TRecall.Destroy;
begin
  if FReference <> nil then
    FReference.Assign(FStorage);
  Forget;
  inherited Destroy;
end;

procedure TRecall.Store;
begin
  if FReference <> nil then
    FStorage.Assign(FReference);
end;

procedure TRecall.Forget;
begin
  FReference := nil;
  FreeAndNil(FStorage);
end;

function TCollectionItem.GetIndex: Integer;
begin
  if FCollection = nil then
    Result := -1
  else
    Result := FCollection.FItems.IndexOf(Pointer(Self));
end;

procedure TCollectionItem.SetCollection(Value: TCollection);
begin
  if (FCollection <> nil) and (FCollection <> Value) then
    FCollection.SetMember(Self, False);
  // A collection ignores an item of another class.
  if (FCollection = nil) and (Value <> nil) and InheritsFrom(Value.ItemClass) then
    Value.SetMember(Self, True);
end;

procedure TCollectionItem.Changed(AllItems: Boolean);
var
  Subject: TCollectionItem;
begin
  Subject := Self;
  if AllItems then
    Subject := nil;
  if FCollection <> nil then
    FCollection.Touch(Subject);
end;

function TCollectionItem.GetOwner: TPersistent;
begin
  Result := FCollection;
end;

function TCollectionItem.GetDisplayName: string;
begin
  Result := ClassName;
end;

procedure TCollectionItem.SetDisplayName(const Value: string);
begin
  Changed(False);
end;

procedure TCollectionItem.SetIndex(Value: Integer);
begin
  if (GetIndex >= 0) and (GetIndex <> Value) then
  begin
    FCollection.FItems.Move(GetIndex, Value);
    Changed(True);
  end;
end;

constructor TCollectionItem.Create(ACollection: TCollection);
begin
  inherited Create;
  SetCollection(ACollection);
end;

destructor TCollectionItem.Destroy;
begin
  SetCollection(nil);
  inherited Destroy;
end;

function TCollectionItem.GetNamePath: string;
begin
  if FCollection = nil then
    Result := ClassName
  else
    Result := FCollection.GetNamePath + '[' + IntToStr(Index) + ']';
end;

constructor TCollectionEnumerator.Create(AList: TCollection);
begin
  FList := AList;
  FPosition := -1;
end;

function TCollectionEnumerator.GetCurrent: TCollectionItem;
begin
  Result := FList.Items[FPosition];
end;

function TCollectionEnumerator.MoveNext: Boolean;
begin
  Inc(FPosition);
  Result := FPosition < FList.Count;
end;

function TCollection.GetCount: Integer;
begin
  Result := FItems.Count;
end;

function TCollection.GetPropName: string;
begin
  if FPropName = '' then
    SetPropName;
  Result := FPropName;
end;

// Notify sees the item in the collection both when it comes and when it goes.
procedure TCollection.SetMember(Item: TCollectionItem; IsMember: Boolean);
begin
  if IsMember then
  begin
    Item.FCollection := Self;
    Item.FID := FNextID;
    FNextID := Item.FID + 1;
    FItems.Add(Pointer(Item));
    SetItemName(Item);
    Notify(Item, cnAdded);
  end
  else
  begin
    Notify(Item, cnExtracting);
    FItems.Delete(FItems.IndexOfItem(Pointer(Item), TFPList.TDirection.FromEnd));
    Item.FCollection := nil;
  end;
  Touch(nil);
end;

// Reports a change of one item, or with nil of all, unless updates are held back.
procedure TCollection.Touch(Item: TCollectionItem);
begin
  if FUpdateCount = 0 then
    Update(Item);
end;

procedure TCollection.FreeItems;
begin
  while Count > 0 do
    TObject(FItems.Last).Free;
end;

function TCollection.GetAttrCount: Integer;
begin
  Result := 0;
end;

function TCollection.GetAttr(Index: Integer): string;
begin
  Result := '';
end;

function TCollection.GetItemAttr(Index, ItemIndex: Integer): string;
begin
  Result := Items[ItemIndex].DisplayName;
end;

procedure TCollection.Changed;
begin
  Touch(nil);
end;

function TCollection.GetItem(Index: Integer): TCollectionItem;
begin
  Result := TCollectionItem(FItems[Index]);
end;

procedure TCollection.SetItem(Index: Integer; Value: TCollectionItem);
begin
  GetItem(Index).Assign(Value);
end;

procedure TCollection.SetItemName(Item: TCollectionItem);
begin
end;

procedure TCollection.SetPropName;
var
  Prop: PPropInfo;
begin
  if GetOwner <> nil then
    for Prop in PropertiesOf(GetOwner) do
      if (Prop^.PropType^.Kind = tkClass) and (GetObjectProp(GetOwner, Prop) = Self) then
        FPropName := Prop^.Name;
end;

procedure TCollection.Update(Item: TCollectionItem);
begin
  FPONotifyObservers(Self, ooChange, Pointer(Item));
end;

procedure TCollection.Notify(Item: TCollectionItem; Action: TCollectionNotification);
begin
  case Action of
    cnAdded: FPONotifyObservers(Self, ooAddItem, Pointer(Item));
    cnExtracting: FPONotifyObservers(Self, ooDeleteItem, Pointer(Item));
  end;
end;

constructor TCollection.Create(AItemClass: TCollectionItemClass);
begin
  FItemClass := AItemClass;
  FItems := TFPList.Create;
end;

destructor TCollection.Destroy;
begin
  FUpdateCount := 1;
  if FItems <> nil then
    FreeItems;
  FItems.Free;
  inherited Destroy;
end;

function TCollection.Owner: TPersistent;
begin
  Result := GetOwner;
end;

function TCollection.Add: TCollectionItem;
begin
  Result := FItemClass.Create(Self);
end;

function TCollection.Insert(Index: Integer): TCollectionItem;
begin
  Result := Add;
  Result.Index := Index;
end;

procedure TCollection.Assign(Source: TPersistent);
var
  Original: TCollectionItem;
begin
  if not (Source is TCollection) then
    inherited Assign(Source)
  else if Source <> Self then
  begin
    BeginUpdate;
    try
      Clear;
      for Original in TCollection(Source) do
        Add.Assign(Original);
    finally
      EndUpdate;
    end;
  end;
end;

procedure TCollection.BeginUpdate;
begin
  Inc(FUpdateCount);
end;

procedure TCollection.EndUpdate;
begin
  if FUpdateCount > 0 then
    Dec(FUpdateCount);
  Changed;
end;

procedure TCollection.Clear;
begin
  if Count = 0 then
    Exit;
  BeginUpdate;
  try
    FreeItems;
  finally
    EndUpdate;
  end;
end;

procedure TCollection.Delete(Index: Integer);
var
  Item: TCollectionItem;
begin
  Item := GetItem(Index);
  Notify(Item, cnDeleting);
  Item.Free;
end;

function TCollection.GetEnumerator: TCollectionEnumerator;
begin
  Result := TCollectionEnumerator.Create(Self);
end;

function TCollection.GetNamePath: string;
begin
  if (GetOwner <> nil) and (GetOwner.GetNamePath <> '') and (PropName <> '') then
    Result := GetOwner.GetNamePath + '.' + PropName
  else
    Result := ClassName;
end;

function TCollection.FindItemID(ID: Integer): TCollectionItem;
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    if Items[I].ID = ID then
      Exit(Items[I]);
  Result := nil;
end;

procedure TCollection.Exchange(const Index1, Index2: Integer);
begin
  FItems.Exchange(Index1, Index2);
  FPONotifyObservers(Self, ooChange, nil);
end;

procedure TCollection.Move(const Index1, Index2: Integer);
begin
  Items[Index1].Index := Index2;
end;

procedure TCollection.Sort(const Compare: TCollectionSortCompare);
begin
  BeginUpdate;
  try
    FItems.Sort(TListSortCompare(Compare));
  finally
    EndUpdate;
  end;
end;

function TOwnedCollection.GetOwner: TPersistent;
begin
  Result := FOwner;
end;

constructor TOwnedCollection.Create(AOwner: TPersistent; AItemClass: TCollectionItemClass);
begin
  FOwner := AOwner;
  inherited Create(AItemClass);
end;
