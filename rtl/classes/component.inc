// TComponent: ownership, names and notifications.

constructor TComponentEnumerator.Create(AList: TComponent);
begin
  FList := AList;
  FPosition := -1;
end;

function TComponentEnumerator.GetCurrent: TComponent;
begin
  Result := FList.Components[FPosition];
end;

function TComponentEnumerator.MoveNext: Boolean;
begin
  Inc(FPosition);
  Result := FPosition < FList.ComponentCount;
end;

function TComponent.GetComObject: IUnknown;
begin
  if (FVCLComObject = nil) and Assigned(CreateVCLComObjectProc) then
    CreateVCLComObjectProc(Self);
  if FVCLComObject = nil then
    raise EComponentError.CreateFmt(SNoComSupport, [Name]);
  IVCLComObject(FVCLComObject).QueryInterface(IUnknown, Result);
end;

function TComponent.ComponentAt(Index: Integer): TComponent;
begin
  if FComponents = nil then
    Result := nil
  else
    Result := TComponent(FComponents[Index]);
end;

function TComponent.GetComponentCount: Integer;
begin
  if FComponents = nil then
    Result := 0
  else
    Result := FComponents.Count;
end;

function TComponent.GetComponentIndex: Integer;
begin
  if FOwner = nil then
    Result := -1
  else
    Result := FOwner.FComponents.IndexOf(Pointer(Self));
end;

procedure TComponent.SetComponentIndex(Value: Integer);
begin
  if FOwner = nil then
    Exit;
  if Value >= FOwner.ComponentCount then
    Value := FOwner.ComponentCount - 1;
  if Value < 0 then
    Value := 0;
  FOwner.FComponents.Move(ComponentIndex, Value);
end;

procedure TComponent.Detach(AComponent: TComponent);
var
  Index: Integer;
begin
  AComponent.FOwner := nil;
  if FComponents = nil then
    Exit;
  Index := FComponents.IndexOfItem(Pointer(AComponent), TFPList.TDirection.FromEnd);
  if Index >= 0 then
    FComponents.Delete(Index);
  if FComponents.Count = 0 then
    FreeAndNil(FComponents);
end;

procedure TComponent.DropFreeNotify(AComponent: TComponent);
begin
  if FFreeNotifies = nil then
    Exit;
  FFreeNotifies.Remove(Pointer(AComponent));
  if FFreeNotifies.Count = 0 then
  begin
    FreeAndNil(FFreeNotifies);
    Exclude(FComponentState, csFreeNotification);
  end;
end;

procedure TComponent.SetOwnersField(Value: TComponent);
var
  Field: PPointer;
begin
  if (FOwner = nil) or (FName = '') then
    Exit;
  Field := FOwner.FieldAddress(FName);
  if Field <> nil then
    Field^ := Pointer(Value);
end;

procedure TComponent.SetState(Flags: TComponentState; Value: Boolean);
begin
  if Value then
    FComponentState := FComponentState + Flags
  else
    FComponentState := FComponentState - Flags;
end;

procedure TComponent.ReadLeft(Reader: TReader);
begin
  LongRec(FDesignInfo).Lo := Word(Reader.ReadInteger);
end;

procedure TComponent.ReadTop(Reader: TReader);
begin
  LongRec(FDesignInfo).Hi := Word(Reader.ReadInteger);
end;

procedure TComponent.WriteLeft(Writer: TWriter);
begin
  Writer.WriteInteger(LongInt(LongRec(FDesignInfo).Lo));
end;

procedure TComponent.WriteTop(Writer: TWriter);
begin
  Writer.WriteInteger(LongInt(LongRec(FDesignInfo).Hi));
end;

procedure TComponent.ChangeName(const NewName: TComponentName);
begin
  FName := NewName;
end;

procedure TComponent.SetName(const NewName: TComponentName);
var
  Judge, Child: TComponent;
begin
  if FName = NewName then
    Exit;
  if not IsValidIdent(NewName) and (NewName <> '') then
    raise EComponentError.CreateFmt(SInvalidName, [NewName]);
  // The owner judges the name. A component without one judges itself, as no child.
  Judge := Self;
  Child := nil;
  if Owner <> nil then
  begin
    Judge := Owner;
    Child := Self;
  end;
  Judge.ValidateRename(Child, Name, NewName);
  SetOwnersField(nil);
  ChangeName(NewName);
  SetOwnersField(Self);
end;

procedure TComponent.DefineProperties(Filer: TFiler);
var
  Differences: LongInt;
begin
  Differences := FDesignInfo;
  if Filer.Ancestor is TComponent then
    Differences := Differences xor TComponent(Filer.Ancestor).FDesignInfo;
  Filer.DefineProperty('Left', @ReadLeft, @WriteLeft, LongRec(Differences).Lo <> 0);
  Filer.DefineProperty('Top', @ReadTop, @WriteTop, LongRec(Differences).Hi <> 0);
end;

procedure TComponent.GetChildren(Proc: TGetChildProc; Root: TComponent);
begin
end;

function TComponent.GetChildOwner: TComponent;
begin
  Result := nil;
end;

function TComponent.GetChildParent: TComponent;
begin
  Result := Self;
end;

function TComponent.GetOwner: TPersistent;
begin
  Result := FOwner;
end;

procedure TComponent.Loaded;
begin
  Exclude(FComponentState, csLoading);
end;

procedure TComponent.Loading;
begin
  Include(FComponentState, csLoading);
end;

procedure TComponent.Notification(AComponent: TComponent; Operation: TOperation);
var
  I: Integer;
begin
  if Operation = opRemove then
    RemoveFreeNotification(AComponent);
  for I := ComponentCount - 1 downto 0 do
    if I < ComponentCount then
      Components[I].Notification(AComponent, Operation);
end;

procedure TComponent.PaletteCreated;
begin
end;

procedure TComponent.ReadState(Reader: TReader);
begin
  Reader.ReadData(Self);
end;

procedure TComponent.SetAncestor(Value: Boolean);
var
  I: Integer;
begin
  SetState([csAncestor], Value);
  for I := 0 to ComponentCount - 1 do
    Components[I].SetAncestor(Value);
end;

procedure TComponent.SetDesigning(Value: Boolean; SetChildren: Boolean);
var
  I: Integer;
begin
  SetState([csDesigning], Value);
  if SetChildren then
    for I := 0 to ComponentCount - 1 do
      Components[I].SetDesigning(Value);
end;

procedure TComponent.SetDesignInstance(Value: Boolean);
begin
  SetState([csDesignInstance], Value);
end;

procedure TComponent.SetInline(Value: Boolean);
begin
  SetState([csInline], Value);
end;

procedure TComponent.SetChildOrder(Child: TComponent; Order: Integer);
begin
end;

procedure TComponent.SetParentComponent(Value: TComponent);
begin
end;

procedure TComponent.Updating;
begin
  Include(FComponentState, csUpdating);
end;

procedure TComponent.Updated;
begin
  Exclude(FComponentState, csUpdating);
end;

class procedure TComponent.UpdateRegistry(Register: Boolean; const ClassID, ProgID: string);
begin
end;

// Whether Holder owns both Child and a component of that name.
function OwnsBoth(Holder, Child: TComponent; const Name: string): Boolean;
var
  Owned: TComponent;
  HasChild, HasName: Boolean;
begin
  HasChild := False;
  HasName := False;
  if Name <> '' then
    for Owned in Holder do
    begin
      HasChild := HasChild or (Owned = Child);
      HasName := HasName or SameText(Owned.Name, Name);
    end;
  Result := HasChild and HasName;
end;

procedure TComponent.ValidateRename(AComponent: TComponent; const CurName, NewName: string);
begin
  // A change of case alone meets only the component itself.
  if not SameText(CurName, NewName) and OwnsBoth(Self, AComponent, NewName) then
    raise EComponentError.CreateFmt(SDuplicateName, [NewName]);
  if Owner = nil then
    Exit;
  // A designer, further up, has its say too.
  if csDesigning in ComponentState then
    Owner.ValidateRename(AComponent, CurName, NewName);
end;

procedure TComponent.ValidateContainer(AComponent: TComponent);
begin
  AComponent.ValidateInsert(Self);
end;

procedure TComponent.ValidateInsert(AComponent: TComponent);
begin
end;

function TComponent.QueryInterface(constref IID: TGUID; out Obj): HResult; cdecl;
const
  Answers: array[Boolean] of HResult = (HResult(E_NOINTERFACE), S_OK);
begin
  if FVCLComObject = nil then
    Exit(Answers[GetInterface(IID, Obj)]);
  Result := IUnknown(FVCLComObject).QueryInterface(IID, Obj);
end;

function TComponent._AddRef: LongInt; cdecl;
begin
  if FVCLComObject = nil then
    Result := -1
  else
    Result := IVCLComObject(FVCLComObject)._AddRef;
end;

function TComponent._Release: LongInt; cdecl;
begin
  if FVCLComObject = nil then
    Result := -1
  else
    Result := IVCLComObject(FVCLComObject)._Release;
end;

function TComponent.GetTypeInfoCount(out Count: Integer): HResult; stdcall;
begin
  if FVCLComObject = nil then
    Result := E_NOTIMPL
  else
    Result := IVCLComObject(FVCLComObject).GetTypeInfoCount(Count);
end;

function TComponent.GetTypeInfo(Index, LocaleID: Integer; out TypeInfo): HResult; stdcall;
begin
  if FVCLComObject = nil then
    Result := E_NOTIMPL
  else
    Result := IVCLComObject(FVCLComObject).GetTypeInfo(Index, LocaleID, TypeInfo);
end;

function TComponent.GetIDsOfNames(const IID: TGUID; Names: Pointer; NameCount, LocaleID: Integer;
  DispIDs: Pointer): HResult; stdcall;
begin
  if FVCLComObject = nil then
    Result := E_NOTIMPL
  else
    Result := IVCLComObject(FVCLComObject).GetIDsOfNames(IID, Names, NameCount, LocaleID, DispIDs);
end;

function TComponent.Invoke(DispID: Integer; const IID: TGUID; LocaleID: Integer; Flags: Word; var Params;
  VarResult, ExcepInfo, ArgErr: Pointer): HResult; stdcall;
begin
  if FVCLComObject = nil then
    Result := E_NOTIMPL
  else
    Result := IVCLComObject(FVCLComObject).Invoke(DispID, IID, LocaleID, Flags, Params, VarResult, ExcepInfo, ArgErr);
end;

function TComponent.GetComponent: TComponent;
begin
  Result := Self;
end;

constructor TComponent.Create(AOwner: TComponent);
begin
  FComponentStyle := [csInheritable];
  if AOwner <> nil then
    AOwner.InsertComponent(Self);
end;

destructor TComponent.Destroy;
var
  Other: TComponent;
begin
  Destroying;
  while FFreeNotifies <> nil do
  begin
    Other := TComponent(FFreeNotifies.Last);
    DropFreeNotify(Other);
    Other.Notification(Self, opRemove);
    Other.DropFreeNotify(Self);
  end;
  DestroyComponents;
  if FOwner <> nil then
    FOwner.RemoveComponent(Self);
  ForgetFixupsOf(Self);
  inherited Destroy;
end;

procedure TComponent.BeforeDestruction;
begin
  Destroying;
end;

procedure TComponent.WriteState(Writer: TWriter);
begin
  Writer.WriteComponentData(Self);
end;

procedure TComponent.DestroyComponents;
var
  Child: TComponent;
begin
  while FComponents <> nil do
  begin
    Child := TComponent(FComponents.Last);
    Detach(Child);
    Child.Destroy;
  end;
end;

procedure TComponent.Destroying;
var
  I: Integer;
begin
  if csDestroying in FComponentState then
    Exit;
  Include(FComponentState, csDestroying);
  for I := 0 to ComponentCount - 1 do
    Components[I].Destroying;
end;

function TComponent.ExecuteAction(Action: TBasicAction): Boolean;
begin
  Result := Action.HandlesTarget(Self);
  if Result then
    Action.ExecuteTarget(Self);
end;

function TComponent.UpdateAction(Action: TBasicAction): Boolean;
begin
  Result := Action.HandlesTarget(Self);
  if Result then
    Action.UpdateTarget(Self);
end;

function TComponent.FindComponent(const AName: string): TComponent;
var
  I: Integer;
begin
  if AName <> '' then
    for I := 0 to ComponentCount - 1 do
      if SameText(Components[I].Name, AName) then
        Exit(Components[I]);
  Result := nil;
end;

// False if Watcher already hears of Subject's end, as its owner always does.
function Subscribe(Watcher, Subject: TComponent): Boolean;
begin
  Result := (Watcher <> Subject.Owner) and
    ((Subject.FFreeNotifies = nil) or (Subject.FFreeNotifies.IndexOf(Pointer(Watcher)) < 0));
  if not Result then
    Exit;
  if Subject.FFreeNotifies = nil then
    Subject.FFreeNotifies := TFPList.Create;
  Subject.FFreeNotifies.Add(Pointer(Watcher));
end;

procedure TComponent.FreeNotification(AComponent: TComponent);
begin
  if Subscribe(AComponent, Self) then
    Subscribe(Self, AComponent);
end;

procedure TComponent.RemoveFreeNotification(AComponent: TComponent);
begin
  DropFreeNotify(AComponent);
  AComponent.DropFreeNotify(Self);
end;

procedure TComponent.FreeOnRelease;
begin
  if FVCLComObject <> nil then
    IVCLComObject(FVCLComObject).FreeOnRelease;
end;

function TComponent.GetEnumerator: TComponentEnumerator;
begin
  Result := TComponentEnumerator.Create(Self);
end;

function TComponent.GetNamePath: string;
begin
  Result := FName;
end;

function TComponent.GetParentComponent: TComponent;
begin
  Result := nil;
end;

function TComponent.HasParent: Boolean;
begin
  Result := False;
end;

procedure TComponent.InsertComponent(AComponent: TComponent);
begin
  AComponent.ValidateContainer(Self);
  ValidateRename(AComponent, '', AComponent.Name);
  if AComponent.FOwner <> nil then
    AComponent.FOwner.RemoveComponent(AComponent);
  if FComponents = nil then
    FComponents := TFPList.Create;
  FComponents.Add(Pointer(AComponent));
  AComponent.FOwner := Self;
  AComponent.SetOwnersField(AComponent);
  if csDesigning in FComponentState then
    AComponent.SetDesigning(True);
  Notification(AComponent, opInsert);
end;

procedure TComponent.RemoveComponent(AComponent: TComponent);
begin
  Notification(AComponent, opRemove);
  AComponent.SetOwnersField(nil);
  Detach(AComponent);
  AComponent.SetDesigning(False);
  ValidateRename(AComponent, AComponent.Name, '');
end;

function TComponent.SafeCallException(ExceptObject: TObject; ExceptAddr: CodePointer): HResult;
begin
  if FVCLComObject <> nil then
    Result := IVCLComObject(FVCLComObject).SafeCallException(ExceptObject, ExceptAddr)
  else
    Result := inherited SafeCallException(ExceptObject, ExceptAddr);
end;

procedure TComponent.SetSubComponent(ASubComponent: Boolean);
begin
  if ASubComponent then
    Include(FComponentStyle, csSubComponent)
  else
    Exclude(FComponentStyle, csSubComponent);
end;

function TComponent.IsImplementorOf(const Intf: IInterface): Boolean;
begin
  Result := ImplementorOf(Intf) = Self;
end;

procedure TComponent.ReferenceInterface(const Intf: IInterface; Op: TOperation);
var
  Other: TComponent;
begin
  Other := ImplementorOf(Intf);
  if Other = nil then
    Exit;
  if Op = opInsert then
    Other.FreeNotification(Self)
  else
    Other.RemoveFreeNotification(Self);
end;
