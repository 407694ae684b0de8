// Lists of objects, stacks and queues.

function IsInstanceOf(Item: TObject; AClass: TClass; Exact: Boolean): Boolean;
begin
  Result := (Item <> nil) and ((Item.ClassType = AClass) or (not Exact and Item.InheritsFrom(AClass)));
end;

function TFPObjectList.GetCount: Integer;
begin
  Result := FList.Count;
end;

procedure TFPObjectList.SetCount(NewCount: Integer);
begin
  FList.Count := NewCount;
end;

function TFPObjectList.GetItem(Index: Integer): TObject;
begin
  Result := TObject(FList[Index]);
end;

procedure TFPObjectList.SetItem(Index: Integer; AObject: TObject);
var
  Old: TObject;
begin
  Old := GetItem(Index);
  FList[Index] := Pointer(AObject);
  if FOwnsObjects and (Old <> AObject) then
    Old.Free;
end;

function TFPObjectList.GetCapacity: Integer;
begin
  Result := FList.Capacity;
end;

procedure TFPObjectList.SetCapacity(NewCapacity: Integer);
begin
  FList.Capacity := NewCapacity;
end;

constructor TFPObjectList.Create;
begin
  Create(True);
end;

constructor TFPObjectList.Create(FreeObjects: Boolean);
begin
  FList := TFPList.Create;
  FOwnsObjects := FreeObjects;
end;

destructor TFPObjectList.Destroy;
begin
  if FList <> nil then
    Clear;
  FList.Free;
  inherited Destroy;
end;

function TFPObjectList.Add(AObject: TObject): Integer;
begin
  Result := FList.Add(Pointer(AObject));
end;

procedure TFPObjectList.Assign(Obj: TFPObjectList);
begin
  if Obj = Self then
    Exit;
  Clear;
  FList.AddList(Obj.FList);
end;

procedure TFPObjectList.Clear;
begin
  if FOwnsObjects then
    while Count > 0 do
      Delete(Count - 1);
  FList.Clear;
end;

procedure TFPObjectList.Delete(Index: Integer);
var
  Item: TObject;
begin
  Item := GetItem(Index);
  FList.Delete(Index);
  if FOwnsObjects then
    Item.Free;
end;

procedure TFPObjectList.Exchange(Index1, Index2: Integer);
begin
  FList.Exchange(Index1, Index2);
end;

function TFPObjectList.Expand: TFPObjectList;
begin
  FList.Expand;
  Result := Self;
end;

function TFPObjectList.Extract(Item: TObject): TObject;
begin
  Result := TObject(FList.Extract(Pointer(Item)));
end;

function TFPObjectList.Remove(AObject: TObject): Integer;
begin
  Result := IndexOf(AObject);
  if Result >= 0 then
    Delete(Result);
end;

function TFPObjectList.IndexOf(AObject: TObject): Integer;
begin
  Result := FList.IndexOf(Pointer(AObject));
end;

function TFPObjectList.FindInstanceOf(AClass: TClass; AExact: Boolean; AStartAt: Integer): Integer;
var
  I: Integer;
begin
  for I := AStartAt to Count - 1 do
    if IsInstanceOf(GetItem(I), AClass, AExact) then
      Exit(I);
  Result := -1;
end;

procedure TFPObjectList.Insert(Index: Integer; AObject: TObject);
begin
  FList.Insert(Index, Pointer(AObject));
end;

function TFPObjectList.First: TObject;
begin
  Result := TObject(FList.First);
end;

function TFPObjectList.Last: TObject;
begin
  Result := TObject(FList.Last);
end;

procedure TFPObjectList.Move(CurIndex, NewIndex: Integer);
begin
  FList.Move(CurIndex, NewIndex);
end;

procedure TFPObjectList.Pack;
begin
  FList.Pack;
end;

procedure TFPObjectList.Sort(Compare: TListSortCompare);
begin
  FList.Sort(Compare);
end;

procedure TFPObjectList.ForEachCall(Proc2Call: TObjectListCallback; Arg: Pointer);
begin
  FList.ForEachCall(TListCallback(Proc2Call), Arg);
end;

procedure TFPObjectList.ForEachCall(Proc2Call: TObjectListStaticCallback; Arg: Pointer);
begin
  FList.ForEachCall(TListStaticCallback(Proc2Call), Arg);
end;

procedure TObjectList.Notify(Ptr: Pointer; Action: TListNotification);
begin
  inherited Notify(Ptr, Action);
  if FOwnsObjects and (Action = lnDeleted) then
    TObject(Ptr).Free;
end;

function TObjectList.GetItem(Index: Integer): TObject;
begin
  Result := TObject(Get(Index));
end;

procedure TObjectList.SetItem(Index: Integer; AObject: TObject);
begin
  if Get(Index) <> Pointer(AObject) then
    Put(Index, Pointer(AObject));
end;

function TObjectList.Add(AObject: TObject): Integer;
begin
  Result := TList(Self).Add(Pointer(AObject));
end;

function TObjectList.Extract(Item: TObject): TObject;
begin
  Result := TObject(TList(Self).Extract(Pointer(Item)));
end;

function TObjectList.Remove(AObject: TObject): Integer;
begin
  Result := TList(Self).Remove(Pointer(AObject));
end;

function TObjectList.IndexOf(AObject: TObject): Integer;
begin
  Result := TList(Self).IndexOf(Pointer(AObject));
end;

procedure TObjectList.Insert(Index: Integer; AObject: TObject);
begin
  TList(Self).Insert(Index, Pointer(AObject));
end;

function TObjectList.First: TObject;
begin
  Result := TObject(TList(Self).First);
end;

function TObjectList.Last: TObject;
begin
  Result := TObject(TList(Self).Last);
end;

constructor TObjectList.Create;
begin
  Create(True);
end;

constructor TObjectList.Create(FreeObjects: Boolean);
begin
  inherited Create;
  FOwnsObjects := FreeObjects;
end;

function TObjectList.FindInstanceOf(AClass: TClass; AExact: Boolean; AStartAt: Integer): Integer;
var
  I: Integer;
begin
  for I := AStartAt to Count - 1 do
    if IsInstanceOf(GetItem(I), AClass, AExact) then
      Exit(I);
  Result := -1;
end;

type
  // Tells a TComponentList when one of its components is freed.
  TListWatcher = class(TComponent)
  protected
    procedure Notification(AComponent: TComponent; Operation: TOperation); override;
  public
    List: TComponentList;
  end;

procedure TListWatcher.Notification(AComponent: TComponent; Operation: TOperation);
begin
  if Operation = opRemove then
    List.HandleFreeNotify(Self, AComponent);
  inherited Notification(AComponent, Operation);
end;

procedure TComponentList.Notify(Ptr: Pointer; Action: TListNotification);
begin
  if FWatcher = nil then
  begin
    FWatcher := TListWatcher.Create(nil);
    TListWatcher(FWatcher).List := Self;
  end;
  if Action = lnAdded then
    TComponent(Ptr).FreeNotification(FWatcher)
  else
    TComponent(Ptr).RemoveFreeNotification(FWatcher);
  inherited Notify(Ptr, Action);
end;

procedure TComponentList.HandleFreeNotify(Sender: TObject; AComponent: TComponent);
begin
  repeat
  until Extract(AComponent) = nil;
end;

function TComponentList.GetItems(Index: Integer): TComponent;
begin
  Result := TComponent(Get(Index));
end;

procedure TComponentList.SetItems(Index: Integer; AComponent: TComponent);
begin
  if Get(Index) <> Pointer(AComponent) then
    Put(Index, Pointer(AComponent));
end;

function TComponentList.Add(AComponent: TComponent): Integer;
begin
  Result := TList(Self).Add(Pointer(AComponent));
end;

function TComponentList.Extract(Item: TComponent): TComponent;
begin
  Result := TComponent(TList(Self).Extract(Pointer(Item)));
end;

function TComponentList.Remove(AComponent: TComponent): Integer;
begin
  Result := TList(Self).Remove(Pointer(AComponent));
end;

function TComponentList.IndexOf(AComponent: TComponent): Integer;
begin
  Result := TList(Self).IndexOf(Pointer(AComponent));
end;

procedure TComponentList.Insert(Index: Integer; AComponent: TComponent);
begin
  TList(Self).Insert(Index, Pointer(AComponent));
end;

function TComponentList.First: TComponent;
begin
  Result := TComponent(TList(Self).First);
end;

function TComponentList.Last: TComponent;
begin
  Result := TComponent(TList(Self).Last);
end;

destructor TComponentList.Destroy;
begin
  inherited Destroy;
  FWatcher.Free;
end;

function TClassList.GetItems(Index: Integer): TClass;
begin
  Result := TClass(Get(Index));
end;

procedure TClassList.SetItems(Index: Integer; AClass: TClass);
begin
  if Get(Index) <> Pointer(AClass) then
    Put(Index, Pointer(AClass));
end;

function TClassList.Add(AClass: TClass): Integer;
begin
  Result := TList(Self).Add(Pointer(AClass));
end;

function TClassList.Extract(Item: TClass): TClass;
begin
  Result := TClass(TList(Self).Extract(Pointer(Item)));
end;

function TClassList.Remove(AClass: TClass): Integer;
begin
  Result := TList(Self).Remove(Pointer(AClass));
end;

function TClassList.IndexOf(AClass: TClass): Integer;
begin
  Result := TList(Self).IndexOf(Pointer(AClass));
end;

procedure TClassList.Insert(Index: Integer; AClass: TClass);
begin
  TList(Self).Insert(Index, Pointer(AClass));
end;

function TClassList.First: TClass;
begin
  Result := TClass(TList(Self).First);
end;

function TClassList.Last: TClass;
begin
  Result := TClass(TList(Self).Last);
end;

function TOrderedList.PopItem: Pointer;
begin
  Result := FList.Last;
  if FList.Count > 0 then
    FList.Delete(FList.Count - 1);
end;

function TOrderedList.PeekItem: Pointer;
begin
  Result := FList.Last;
end;

constructor TOrderedList.Create;
begin
  FList := TList.Create;
end;

destructor TOrderedList.Destroy;
begin
  FList.Free;
  inherited Destroy;
end;

function TOrderedList.Count: Integer;
begin
  Result := FList.Count;
end;

function TOrderedList.AtLeast(ACount: Integer): Boolean;
begin
  Result := Count >= ACount;
end;

function TOrderedList.Push(AItem: Pointer): Pointer;
begin
  PushItem(AItem);
  Result := AItem;
end;

function TOrderedList.Pop: Pointer;
begin
  if AtLeast(1) then
    Result := PopItem
  else
    Result := nil;
end;

function TOrderedList.Peek: Pointer;
begin
  if AtLeast(1) then
    Result := PeekItem
  else
    Result := nil;
end;

procedure TStack.PushItem(AItem: Pointer);
begin
  FList.Add(AItem);
end;

procedure TQueue.PushItem(AItem: Pointer);
begin
  FList.Insert(0, AItem);
end;

function TObjectStack.Push(AObject: TObject): TObject;
begin
  Result := TObject(inherited Push(Pointer(AObject)));
end;

function TObjectStack.Pop: TObject;
begin
  Result := TObject(inherited Pop);
end;

function TObjectStack.Peek: TObject;
begin
  Result := TObject(inherited Peek);
end;

function TObjectQueue.Push(AObject: TObject): TObject;
begin
  Result := TObject(inherited Push(Pointer(AObject)));
end;

function TObjectQueue.Pop: TObject;
begin
  Result := TObject(inherited Pop);
end;

function TObjectQueue.Peek: TObject;
begin
  Result := TObject(inherited Peek);
end;
