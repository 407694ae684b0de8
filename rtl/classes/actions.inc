// Actions and data modules.

procedure TBasicActionLink.AssignClient(AClient: TObject);
begin
end;

procedure TBasicActionLink.Change;
begin
  if Assigned(FOnChange) then
    FOnChange(FAction);
end;

function TBasicActionLink.IsOnExecuteLinked: Boolean;
begin
  Result := True;
end;

procedure TBasicActionLink.SetAction(Value: TBasicAction);
begin
  // The actions keep FAction up to date.
  if (FAction <> nil) and (FAction <> Value) then
    FAction.UnRegisterChanges(Self);
  if FAction <> Value then
    Value.RegisterChanges(Self);
end;

procedure TBasicActionLink.SetOnExecute(Value: TNotifyEvent);
begin
end;

constructor TBasicActionLink.Create(AClient: TObject);
begin
  inherited Create;
  AssignClient(AClient);
end;

destructor TBasicActionLink.Destroy;
begin
  if FAction <> nil then
    FAction.UnRegisterChanges(Self);
  inherited Destroy;
end;

function TBasicActionLink.Execute(AComponent: TComponent): Boolean;
begin
  FAction.ActionComponent := AComponent;
  try
    Result := FAction.Execute;
  finally
    if FAction <> nil then
      FAction.ActionComponent := nil;
  end;
end;

function TBasicActionLink.Update: Boolean;
begin
  Result := FAction.Update;
end;

procedure TBasicAction.Change;
begin
  if Assigned(FOnChange) then
    FOnChange(Self);
end;

procedure TBasicAction.SetOnExecute(Value: TNotifyEvent);
var
  I: Integer;
begin
  if SameMethod(TMethod(Value), TMethod(FOnExecute)) then
    Exit;
  for I := 0 to FClients.Count - 1 do
    TBasicActionLink(FClients[I]).SetOnExecute(Value);
  FOnExecute := Value;
  Change;
end;

constructor TBasicAction.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FClients := TFPList.Create;
end;

destructor TBasicAction.Destroy;
begin
  while (FClients <> nil) and (FClients.Count > 0) do
    UnRegisterChanges(TBasicActionLink(FClients.Last));
  FreeAndNil(FClients);
  inherited Destroy;
end;

function TBasicAction.HandlesTarget(Target: TObject): Boolean;
begin
  Result := False;
end;

procedure TBasicAction.UpdateTarget(Target: TObject);
begin
end;

procedure TBasicAction.ExecuteTarget(Target: TObject);
begin
end;

function TBasicAction.Execute: Boolean;
begin
  Result := Assigned(FOnExecute);
  if Result then
    FOnExecute(Self);
end;

function TBasicAction.Update: Boolean;
begin
  Result := Assigned(FOnUpdate);
  if Result then
    FOnUpdate(Self);
end;

procedure TBasicAction.RegisterChanges(Value: TBasicActionLink);
begin
  Value.FAction := Self;
  FClients.Add(Pointer(Value));
end;

procedure TBasicAction.UnRegisterChanges(Value: TBasicActionLink);
begin
  if FClients.Remove(Pointer(Value)) >= 0 then
    Value.FAction := nil;
end;

procedure TDataModule.ReadField(Reader: TReader);
begin
  FField^ := Reader.ReadInteger;
end;

procedure TDataModule.WriteField(Writer: TWriter);
begin
  Writer.WriteInteger(FField^);
end;

procedure TDataModule.DefineField(Filer: TFiler; const FieldName: string; var Field: LongInt; Usual: LongInt);
begin
  FField := @Field;
  Filer.DefineProperty(FieldName, @ReadField, @WriteField, Field <> Usual);
end;

procedure TDataModule.DoCreate;
begin
  if Assigned(FOnCreate) then
    try
      FOnCreate(Self);
    except
      if not HandleCreateException then
        raise;
    end;
end;

procedure TDataModule.DoDestroy;
begin
  if Assigned(FOnDestroy) then
    try
      FOnDestroy(Self);
    except
      if Assigned(ApplicationHandleException) then
        ApplicationHandleException(Self);
    end;
end;

procedure TDataModule.DefineProperties(Filer: TFiler);
begin
  inherited DefineProperties(Filer);
  DefineField(Filer, 'Height', FSize.Y, 0);
  DefineField(Filer, 'HorizontalOffset', FOffset.X, 0);
  DefineField(Filer, 'VerticalOffset', FOffset.Y, 0);
  DefineField(Filer, 'Width', FSize.X, 0);
  DefineField(Filer, 'PPI', FPPI, 96);
end;

procedure TDataModule.GetChildren(Proc: TGetChildProc; Root: TComponent);
var
  Owned: TComponent;
begin
  for Owned in Self do
    if (Root = Self) and not Owned.HasParent then
      Proc(Owned);
end;

function TDataModule.HandleCreateException: Boolean;
begin
  Result := Assigned(ApplicationHandleException);
  if Result then
    ApplicationHandleException(Self);
end;

procedure TDataModule.ReadState(Reader: TReader);
begin
  FOldCreateOrder := False;
  inherited ReadState(Reader);
end;

constructor TDataModule.Create(AOwner: TComponent);
begin
  CreateNew(AOwner);
  if (ClassType = TDataModule) or (csDesigning in ComponentState) then
    Exit;
  if not InitInheritedComponent(Self, TDataModule) then
    raise EStreamError.CreateFmt(SErrNoStreaming, [ClassName]);
  if FOldCreateOrder then
    DoCreate;
end;

constructor TDataModule.CreateNew(AOwner: TComponent);
begin
  CreateNew(AOwner, 0);
end;

constructor TDataModule.CreateNew(AOwner: TComponent; CreateMode: Integer);
begin
  inherited Create(AOwner);
  FPPI := 96;
  if Assigned(AddDataModule) and (CreateMode >= 0) then
    AddDataModule(Self);
end;

destructor TDataModule.Destroy;
begin
  if FOldCreateOrder then
    DoDestroy;
  if Assigned(RemoveDataModule) then
    RemoveDataModule(Self);
  inherited Destroy;
end;

procedure TDataModule.AfterConstruction;
begin
  if not FOldCreateOrder then
    DoCreate;
end;

procedure TDataModule.BeforeDestruction;
begin
  Destroying;
  if not FOldCreateOrder then
    DoDestroy;
end;
