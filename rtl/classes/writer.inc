// TWriter: stores the properties that differ from their defaults or from an ancestor's.

const
  // What a property's Default holds when it has none.
  NoDefault = Low(LongInt);

type
  // Gathers what GetChildren passes.
  TChildList = class(TFPList)
    procedure Gather(Child: TComponent);
  end;

procedure TChildList.Gather(Child: TComponent);
begin
  Add(Pointer(Child));
end;

function TWriter.AncestorOf(Instance: TPersistent): TPersistent;
begin
  Result := FAncestor;
  if (Result <> nil) and (Instance <> Root) and (Instance.ClassType <> Result.ClassType) then
    Result := nil;
end;

procedure TWriter.BeginProperty(Prop: PPropInfo);
begin
  FDriver.BeginProperty(FPropPath + Prop^.Name);
end;

procedure TWriter.WriteNamedInteger(IntegerType: PTypeInfo; Value: LongInt);
var
  Lookup: TIntToIdent;
  Ident: string;
begin
  Ident := '';
  Lookup := FindIntToIdent(IntegerType);
  if Assigned(Lookup) and Lookup(Value, Ident) then
    WriteIdent(Ident)
  else
    WriteInteger(Value);
end;

procedure TWriter.WriteOrdinalProperty(Instance, Base: TPersistent; Prop: PPropInfo);
var
  Value: Int64;
begin
  Value := GetOrdProp(Instance, Prop);
  if Base <> nil then
  begin
    if Value = GetOrdProp(Base, Prop) then
      Exit;
  end
  else if (Prop^.Default <> NoDefault) and (Value = Prop^.Default) then
    Exit;
  BeginProperty(Prop);
  case Prop^.PropType^.Kind of
    tkInteger: WriteNamedInteger(Prop^.PropType, Value);
    tkChar: WriteChar(Chr(Value));
    tkWChar: WriteWideChar(WideChar(Word(Value)));
    tkBool: WriteBoolean(Value <> 0);
    tkEnumeration: WriteIdent(GetEnumName(Prop^.PropType, Value));
    tkSet: WriteSet(Value, GetTypeData(Prop^.PropType)^.CompType);
  else
    WriteInteger(Value);
  end;
  FDriver.EndProperty;
end;

procedure TWriter.WriteFloatProperty(Instance, Base: TPersistent; Prop: PPropInfo);
var
  Value: Extended;
begin
  Value := GetFloatProp(Instance, Prop);
  if Base <> nil then
  begin
    if Value = GetFloatProp(Base, Prop) then
      Exit;
  end
  else if (Prop^.Default <> NoDefault) and (Value = PSingle(@Prop^.Default)^) then
    Exit;
  BeginProperty(Prop);
  WriteFloat(Value);
  FDriver.EndProperty;
end;

procedure TWriter.WriteStringProperty(Instance, Base: TPersistent; Prop: PPropInfo);
var
  Value: UnicodeString;
  Content: string;
begin
  Value := GetUnicodeStrProp(Instance, Prop);
  if Base <> nil then
  begin
    if Value = GetUnicodeStrProp(Base, Prop) then
      Exit;
  end
  else if (Prop^.Default <> NoDefault) and (Value = '') then
    Exit;
  BeginProperty(Prop);
  case Prop^.PropType^.Kind of
    tkWString: WriteWideString(Value);
    tkUString: WriteUnicodeString(Value);
  else
    Content := GetStrProp(Instance, Prop);
    if Assigned(FOnWriteStringProperty) then
      FOnWriteStringProperty(Self, Instance, Prop, Content);
    WriteString(Content);
  end;
  FDriver.EndProperty;
end;

procedure TWriter.WriteEventProperty(Instance, Base: TPersistent; Prop: PPropInfo);
var
  Value, Usual: TMethod;
  Handled: Boolean;
  Name: string;
begin
  Value := GetMethodProp(Instance, Prop);
  Usual := Default(TMethod);
  if Base <> nil then
    Usual := GetMethodProp(Base, Prop);
  Handled := False;
  if Assigned(FOnWriteMethodProperty) then
    FOnWriteMethodProperty(Self, Instance, Prop, Value, Usual, Handled);
  if Handled or (Value.Code = Usual.Code) then
    Exit;
  Name := '';
  if Value.Code <> nil then
  begin
    Name := FLookupRoot.MethodName(Value.Code);
    if Name = '' then
      Exit;
  end;
  BeginProperty(Prop);
  FDriver.WriteMethodName(Name);
  FDriver.EndProperty;
end;

function TWriter.ReferenceName(Target: TComponent): string;
begin
  Result := '';
  while (Target <> nil) and (Target.Name <> '') do
  begin
    if Result <> '' then
      Result := '.' + Result;
    if Target = FLookupRoot then
      Exit('Owner' + Result);
    Result := Target.Name + Result;
    if Target.Owner = FLookupRoot then
      Exit;
    Target := Target.Owner;
  end;
end;

procedure TWriter.WriteReference(Prop: PPropInfo; Target, Usual: TComponent);
var
  Name: string;
begin
  if (Target = Usual) or ((Target <> nil) and (Usual <> nil) and (Target.Owner = Root) and
    (Usual.Owner = FRootAncestor) and SameText(Target.Name, Usual.Name)) then
    Exit;
  if Target = nil then
    Name := 'nil'
  else
    Name := ReferenceName(Target);
  if Name = '' then
    Exit;
  BeginProperty(Prop);
  WriteIdent(Name);
  FDriver.EndProperty;
end;

procedure TWriter.WriteNested(Prop: PPropInfo; Value, Usual: TPersistent);
var
  OuterPath: string;
  OuterAncestor: TPersistent;
begin
  OuterPath := FPropPath;
  OuterAncestor := FAncestor;
  try
    FPropPath := OuterPath + Prop^.Name + '.';
    FAncestor := Usual;
    WriteProperties(Value);
    FPropPath := OuterPath;
    if (Value is TCollection) and not ((Usual is TCollection) and CollectionsEqual(TCollection(Value),
      TCollection(Usual), Root, FRootAncestor)) then
    begin
      BeginProperty(Prop);
      FPropPath := '';
      WriteCollection(TCollection(Value));
      FDriver.EndProperty;
    end;
  finally
    FPropPath := OuterPath;
    FAncestor := OuterAncestor;
  end;
end;

procedure TWriter.WriteObjectProperty(Instance, Base: TPersistent; Prop: PPropInfo);
var
  Value, Usual: TPersistent;
begin
  Value := TPersistent(GetObjectProp(Instance, Prop, TPersistent));
  Usual := nil;
  if Base <> nil then
    Usual := TPersistent(GetObjectProp(Base, Prop, TPersistent));
  if (Value <> nil) and (not (Value is TComponent) or
    (csSubComponent in TComponent(Value).ComponentStyle)) then
    WriteNested(Prop, Value, Usual)
  else if IsWriteableProp(Prop) and ((Usual = nil) or (Usual is TComponent)) then
    WriteReference(Prop, TComponent(Value), TComponent(Usual));
end;

procedure TWriter.WriteInterfaceProperty(Instance, Base: TPersistent; Prop: PPropInfo);
var
  Usual: TComponent;
begin
  Usual := nil;
  if Base <> nil then
    Usual := ImplementorOf(GetInterfaceProp(Base, Prop));
  WriteReference(Prop, ImplementorOf(GetInterfaceProp(Instance, Prop)), Usual);
end;

function TWriter.FindAncestor(Component: TComponent): Integer;
var
  Found: TComponent;
begin
  Result := -1;
  if FAncestorChildren = nil then
    Exit;
  Result := FAncestorChildren.Count - 1;
  while (Result >= 0) and not SameText(TComponent(FAncestorChildren[Result]).Name, Component.Name) do
    Dec(Result);
  Found := nil;
  if Result >= 0 then
    Found := TComponent(FAncestorChildren[Result]);
  if Assigned(FOnFindAncestor) then
    FOnFindAncestor(Self, Component, Component.Name, Found, FRootAncestor);
  FAncestor := Found;
end;

procedure TWriter.WriteComponentData(Instance: TComponent);
var
  Flags: TFilerFlags;
begin
  Flags := [];
  if (FAncestor <> nil) and (not (csInline in Instance.ComponentState) or
    (csAncestor in Instance.ComponentState)) then
    Flags := [ffInherited]
  else if csInline in Instance.ComponentState then
    Flags := [ffInline];
  if FChildPos > 0 then
    Include(Flags, ffChildPos);
  FDriver.BeginComponent(Instance, Flags, FChildPos - 1);
  FChildPos := 0;
  WriteProperties(Instance);
  WriteListEnd;
  if not IgnoreChildren then
    WriteChildren(Instance);
  WriteListEnd;
end;

procedure TWriter.SetRoot(ARoot: TComponent);
begin
  inherited SetRoot(ARoot);
  FLookupRoot := ARoot;
end;

function TWriter.CreateDriver(Stream: TStream; BufSize: Integer): TAbstractObjectWriter;
begin
  Result := TBinaryObjectWriter.Create(Stream, BufSize);
end;

procedure TWriter.WriteBinary(AWriteData: TStreamProc);
var
  Data: TMemoryStream;
begin
  Data := TMemoryStream.Create;
  try
    AWriteData(Data);
    FDriver.WriteBinary(Data.Memory^, Data.Size);
  finally
    Data.Free;
  end;
end;

procedure TWriter.WriteProperty(Instance: TPersistent; PropInfo: Pointer);
var
  Prop: PPropInfo;
  Base: TPersistent;
begin
  Prop := PropInfo;
  if not IsReadableProp(Prop) then
    Exit;
  if not IsWriteableProp(Prop) and ((Prop^.PropType^.Kind <> tkClass) or (GetObjectProp(Instance, Prop,
    TComponent) = nil)) then
    Exit;
  Base := AncestorOf(Instance);
  if (Base <> nil) and not IsPublishedProp(Base, Prop^.Name) then
    Base := nil;
  case Prop^.PropType^.Kind of
    tkInteger, tkInt64, tkQWord, tkChar, tkWChar, tkBool, tkEnumeration,
      tkSet: WriteOrdinalProperty(Instance, Base, Prop);
    tkFloat: WriteFloatProperty(Instance, Base, Prop);
    tkSString, tkAString, tkWString, tkUString: WriteStringProperty(Instance, Base, Prop);
    tkMethod: WriteEventProperty(Instance, Base, Prop);
    tkVariant: WriteVariantProperty(Instance, Base, Prop);
    tkClass: WriteObjectProperty(Instance, Base, Prop);
    tkInterface: WriteInterfaceProperty(Instance, Base, Prop);
  end;
end;

procedure TWriter.WriteProperties(Instance: TPersistent);
var
  Prop: PPropInfo;
begin
  for Prop in PropertiesOf(Instance) do
    if IsStoredProp(Instance, Prop) then
      WriteProperty(Instance, Prop);
  Instance.DefineProperties(Self);
end;

procedure TWriter.WriteChildren(Component: TComponent);
var
  Children, Originals: TChildList;
  OuterOriginals: TFPList;
  OuterRoot, OuterRootAncestor: TComponent;
  I: Integer;
begin
  OuterOriginals := FAncestorChildren;
  OuterRoot := FRoot;
  OuterRootAncestor := FRootAncestor;
  Children := TChildList.Create;
  Originals := TChildList.Create;
  try
    if csInline in Component.ComponentState then
      FRoot := Component;
    FAncestorChildren := Originals;
    if FAncestor is TComponent then
    begin
      if csInline in TComponent(FAncestor).ComponentState then
        FRootAncestor := TComponent(FAncestor);
      TComponent(FAncestor).GetChildren(@Originals.Gather, FRootAncestor);
    end;
    Component.GetChildren(@Children.Gather, FRoot);
    for I := 0 to Children.Count - 1 do
      WriteComponent(TComponent(Children[I]), I);
  finally
    FAncestorChildren := OuterOriginals;
    FRoot := OuterRoot;
    FRootAncestor := OuterRootAncestor;
    Children.Free;
    Originals.Free;
  end;
end;

procedure TWriter.WriteComponent(Component: TComponent; Position: Integer);
var
  OuterAncestor: TPersistent;
  OuterRootAncestor: TComponent;
  Place: Integer;
begin
  OuterAncestor := FAncestor;
  OuterRootAncestor := FRootAncestor;
  Component.SetState([csWriting], True);
  try
    Place := FindAncestor(Component);
    // FChildPos counts from 1, and is 0 for a child that is where its ancestor has it.
    FChildPos := 0;
    if (Position >= 0) and (FAncestorChildren.Count > 0) and (Place <> Position) then
      FChildPos := Position + 1;
    Component.WriteState(Self);
  finally
    Component.SetState([csWriting], False);
    FAncestor := OuterAncestor;
    FRootAncestor := OuterRootAncestor;
  end;
end;

constructor TWriter.Create(ADriver: TAbstractObjectWriter);
begin
  FDriver := ADriver;
end;

constructor TWriter.Create(Stream: TStream; BufSize: Integer);
begin
  FDriver := CreateDriver(Stream, BufSize);
  FOwnsDriver := True;
end;

destructor TWriter.Destroy;
begin
  if FOwnsDriver then
    FDriver.Free;
  inherited Destroy;
end;

procedure TWriter.FlushBuffer;
begin
  FDriver.FlushBuffer;
end;

// Writes a property that an object defines itself, with whichever of the two methods it has given.
procedure WriteDefined(Writer: TWriter; const Name: string; AsValues: TWriterProc; AsBytes: TStreamProc);
begin
  if not Assigned(AsValues) and not Assigned(AsBytes) then
    Exit;
  Writer.Driver.BeginProperty(Writer.FPropPath + Name);
  if Assigned(AsValues) then
    AsValues(Writer)
  else
    Writer.WriteBinary(AsBytes);
  Writer.Driver.EndProperty;
end;

procedure TWriter.DefineProperty(const Name: string; ReadData: TReaderProc; AWriteData: TWriterProc;
  HasData: Boolean);
begin
  if HasData then
    WriteDefined(Self, Name, AWriteData, nil);
end;

procedure TWriter.DefineBinaryProperty(const Name: string; ReadData, AWriteData: TStreamProc;
  HasData: Boolean);
begin
  if HasData then
    WriteDefined(Self, Name, nil, AWriteData);
end;

procedure TWriter.Write(const Buffer; Count: LongInt);
begin
  FDriver.Write(Buffer, Count);
end;

procedure TWriter.WriteSignature;
begin
  FDriver.WriteSignature;
end;

procedure TWriter.WriteBoolean(Value: Boolean);
begin
  FDriver.WriteBoolean(Value);
end;

procedure TWriter.WriteChar(Value: Char);
begin
  WriteString(Value);
end;

procedure TWriter.WriteWideChar(Value: WideChar);
begin
  WriteWideString(Value);
end;

procedure TWriter.WriteFloat(const Value: Extended);
begin
  FDriver.WriteFloat(Value);
end;

procedure TWriter.WriteSingle(const Value: Single);
begin
  FDriver.WriteSingle(Value);
end;

procedure TWriter.WriteDate(const Value: TDateTime);
begin
  FDriver.WriteDate(Value);
end;

procedure TWriter.WriteCurrency(const Value: Currency);
begin
  FDriver.WriteCurrency(Value);
end;

procedure TWriter.WriteIdent(const Ident: string);
begin
  FDriver.WriteIdent(Ident);
end;

procedure TWriter.WriteInteger(Value: LongInt);
begin
  FDriver.WriteInteger(Value);
end;

procedure TWriter.WriteInteger(Value: Int64);
begin
  FDriver.WriteInteger(Value);
end;

procedure TWriter.WriteSet(Value: LongInt; SetType: Pointer);
begin
  FDriver.WriteSet(Value, SetType);
end;

procedure TWriter.WriteString(const Value: string);
begin
  FDriver.WriteString(Value);
end;

procedure TWriter.WriteWideString(const Value: WideString);
begin
  FDriver.WriteWideString(Value);
end;

procedure TWriter.WriteUnicodeString(const Value: UnicodeString);
begin
  FDriver.WriteUnicodeString(Value);
end;

procedure TWriter.WriteVariant(const VarValue: Variant);
begin
  FDriver.WriteVariant(VarValue);
end;

procedure TWriter.WriteListBegin;
begin
  FDriver.BeginList;
end;

procedure TWriter.WriteListEnd;
begin
  FDriver.EndList;
end;

procedure TWriter.WriteCollection(Value: TCollection);
var
  OuterAncestor: TPersistent;
  I: Integer;
begin
  OuterAncestor := FAncestor;
  FAncestor := nil;
  try
    FDriver.BeginCollection;
    if Value <> nil then
      for I := 0 to Value.Count - 1 do
      begin
        WriteListBegin;
        WriteProperties(Value.Items[I]);
        WriteListEnd;
      end;
    WriteListEnd;
  finally
    FAncestor := OuterAncestor;
  end;
end;

procedure TWriter.WriteComponent(Component: TComponent);
begin
  WriteComponent(Component, -1);
end;

procedure TWriter.WriteDescendent(ARoot, AAncestor: TComponent);
begin
  Root := ARoot;
  FAncestor := AAncestor;
  FRootAncestor := AAncestor;
  WriteSignature;
  WriteComponent(ARoot);
end;

procedure TWriter.WriteRootComponent(ARoot: TComponent);
begin
  WriteDescendent(ARoot, nil);
end;

function StoredForm(Collection: TCollection; Owner: TComponent): RawByteString;
var
  Data: TRawByteStringStream;
  Writer: TWriter;
begin
  Data := TRawByteStringStream.Create('');
  Writer := TWriter.Create(Data, 0);
  try
    Writer.Root := Owner;
    Writer.WriteCollection(Collection);
    Result := Data.DataString;
  finally
    Writer.Free;
    Data.Free;
  end;
end;

function CollectionsEqual(C1, C2: TCollection; Owner1: TComponent; Owner2: TComponent): Boolean;
begin
  Result := (C1.ClassType = C2.ClassType) and (StoredForm(C1, Owner1) = StoredForm(C2, Owner2));
end;
