// TReader: making components and filling them in.

// Classes of published fields need no RegisterClass.
function PublishedFieldClass(Holder: TClass; const Name: string): TClass;
var
  Table: PVmtFieldTable;
  I: Integer;
begin
  while Holder <> nil do
  begin
    Table := PVmt(Holder)^.vFieldTable;
    if Table <> nil then
      for I := 0 to Table^.ClassTab^.Count - 1 do
      begin
        Result := Table^.ClassTab^.ClassRef[I]^;
        if SameText(Result.ClassName, Name) then
          Exit;
      end;
    Holder := Holder.ClassParent;
  end;
  Result := nil;
end;

function UnusedGlobalName(const Name: string): string;
var
  Suffix: Integer;
begin
  Result := Name;
  Suffix := 0;
  while FindGlobalComponent(Result) <> nil do
  begin
    Inc(Suffix);
    Result := Name + '_' + IntToStr(Suffix);
  end;
end;

function TReader.FindComponentClass(const AClassName: string): TComponentClass;
var
  Found: TClass;
begin
  Found := nil;
  if Root <> nil then
    Found := PublishedFieldClass(Root.ClassType, AClassName);
  if (Found = nil) and (FLookupRoot <> nil) then
    Found := PublishedFieldClass(FLookupRoot.ClassType, AClassName);
  if Found = nil then
    Found := GetClass(AClassName);
  if (Found <> nil) and Found.InheritsFrom(TComponent) then
    Result := TComponentClass(Found)
  else
    Result := nil;
  if Assigned(FOnFindComponentClass) then
    FOnFindComponentClass(Self, AClassName, Result);
  if Result = nil then
    raise EClassNotFound.CreateFmt(SClassNotFound, [AClassName]);
end;

function TReader.FindInherited(const AClassName, Name: string): TComponent;
begin
  Result := nil;
  if FLookupRoot <> nil then
    Result := FLookupRoot.FindComponent(Name);
  if (Result = nil) and Assigned(FOnAncestorNotFound) then
    FOnAncestorNotFound(Self, Name, FindComponentClass(AClassName), Result);
  if Result = nil then
    raise EReadError.CreateFmt(SAncestorNotFound, [Name]);
end;

function TReader.NewComponent(ComponentClass: TComponentClass; IsInline: Boolean): TComponent;
begin
  Result := nil;
  if Assigned(FOnCreateComponent) then
    FOnCreateComponent(Self, ComponentClass, Result);
  if Result = nil then
  begin
    // The constructor must already see that it is an inline component.
    Result := TComponent(ComponentClass.NewInstance);
    Result.SetState([csLoading, csInline], IsInline);
    Result.Create(FOwner);
  end;
  Include(Result.FComponentState, csLoading);
end;

procedure TReader.ReadBody(Component: TComponent);
begin
  if FLoaded = nil then
    FLoaded := TFPList.Create;
  if FLoaded.IndexOf(Pointer(Component)) < 0 then
    FLoaded.Add(Pointer(Component));
  Component.SetState([csLoading, csReading], True);
  Component.ReadState(Self);
  Component.SetState([csReading], False);
end;

procedure TReader.NoteSubComponents(Component: TComponent);
var
  I: Integer;
begin
  for I := 0 to Component.ComponentCount - 1 do
    if (csSubComponent in Component.Components[I].ComponentStyle) and
      (FLoaded.IndexOf(Pointer(Component.Components[I])) < 0) then
    begin
      Component.Components[I].SetState([csLoading], True);
      FLoaded.Add(Pointer(Component.Components[I]));
    end;
end;

procedure TReader.ReadChild(Component: TComponent; Flags: TFilerFlags; ChildPos: Integer; Name: string);
var
  OuterParent, OuterRoot: TComponent;
begin
  OuterParent := FParent;
  OuterRoot := FLookupRoot;
  try
    if not (ffInherited in Flags) then
    begin
      Component.SetParentComponent(FParent);
      if Assigned(FOnSetName) then
        FOnSetName(Self, Component, Name);
      Component.Name := Name;
    end
    else if Component.GetParentComponent <> nil then
      FParent := Component.GetParentComponent;
    if csInline in Component.ComponentState then
      FLookupRoot := Component;
    ReadBody(Component);
    NoteSubComponents(Component);
    if (ffChildPos in Flags) and (FParent <> nil) then
      FParent.SetChildOrder(Component, ChildPos);
  finally
    FParent := OuterParent;
    FLookupRoot := OuterRoot;
  end;
end;

procedure TReader.ReadData(Instance: TComponent);
var
  OuterOwner, OuterParent: TComponent;
begin
  while HasListItem(Self) do
    ReadProperty(Instance);
  OuterOwner := FOwner;
  OuterParent := FParent;
  try
    FOwner := Instance.GetChildOwner;
    if FOwner = nil then
      FOwner := Root;
    FParent := Instance.GetChildParent;
    while HasListItem(Self) do
      ReadComponent(nil);
  finally
    FOwner := OuterOwner;
    FParent := OuterParent;
  end;
  if (Instance = FLookupRoot) or (Instance = Root) then
    ResolveFixups(Self, Instance);
end;

procedure TReader.BeginReferences;
begin
  FreeAndNil(FLoaded);
end;

procedure TReader.FixupReferences;
var
  I: Integer;
begin
  ResolveFixups(Self, Root);
  GlobalFixupReferences;
  if FLoaded <> nil then
    for I := 0 to FLoaded.Count - 1 do
      if GlobalLoads = nil then
        TComponent(FLoaded[I]).Loaded
      else
        GlobalLoads[High(GlobalLoads)].Add(FLoaded[I]);
  FreeAndNil(FLoaded);
end;

procedure TReader.EndReferences;
begin
  DropFixups(Self);
  FreeAndNil(FLoaded);
end;

function TReader.ReadComponent(Component: TComponent): TComponent;
var
  Flags: TFilerFlags;
  ChildPos: Integer;
  OfClass, Name: string;
begin
  Flags := [];
  ChildPos := 0;
  OfClass := '';
  Name := '';
  FDriver.BeginComponent(Flags, ChildPos, OfClass, Name);
  Result := Component;
  if Result = nil then
    try
      if ffInherited in Flags then
        Result := FindInherited(OfClass, Name)
      else
        Result := NewComponent(FindComponentClass(OfClass), ffInline in Flags);
    except
      on E: Exception do
      begin
        if not Error(E.Message) then
          raise;
        FDriver.SkipComponent(False);
        Exit(nil);
      end;
    end;
  try
    ReadChild(Result, Flags, ChildPos, Name);
  except
    if (Component = nil) and not (ffInherited in Flags) then
      Result.Free;
    raise;
  end;
end;

// Makes Holder own the components that are read next, and the place where their names are looked up.
procedure ReadInto(Reader: TReader; Holder: TComponent);
begin
  Reader.FLookupRoot := Holder;
  Reader.FOwner := Holder;
end;

procedure TReader.ReadComponents(AOwner, AParent: TComponent; Proc: TReadComponentsProc);

  function NextTopComponent: TComponent;
  begin
    FDriver.BeginRootComponent;
    Result := ReadComponent(nil);
  end;

  procedure Deliver(Component: TComponent);
  begin
    if Assigned(Proc) then
      Proc(Component);
  end;

begin
  SetRoot(AOwner);
  ReadInto(Self, AOwner);
  FParent := AParent;
  BeginReferences;
  try
    while HasListItem(Self) do
      Deliver(NextTopComponent);
    FixupReferences;
  finally
    EndReferences;
  end;
end;

function TReader.ReadRootComponent(ARoot: TComponent): TComponent;
var
  Flags: TFilerFlags;
  ChildPos: Integer;
  OfClass, Name: string;
begin
  Flags := [];
  ChildPos := 0;
  OfClass := '';
  Name := '';
  FDriver.BeginRootComponent;
  FDriver.BeginComponent(Flags, ChildPos, OfClass, Name);
  Result := ARoot;
  if Result = nil then
    Result := FindComponentClass(OfClass).Create(nil);
  try
    try
      Result.SetState([csLoading, csReading], True);
      if (ARoot = nil) or (FindGlobalComponent(Name) = Result) then
        Result.Name := Name
      else if not (csDesigning in Result.ComponentState) then
        Result.Name := UnusedGlobalName(Name);
      FRoot := Result;
      ReadInto(Self, Result);
      ReadBody(Result);
      NoteSubComponents(Result);
      FixupReferences;
    finally
      EndReferences;
    end;
  except
    if ARoot = nil then
      Result.Free;
    raise;
  end;
end;
