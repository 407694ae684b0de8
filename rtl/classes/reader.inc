// TReader: values and properties.

procedure TFiler.SetRoot(ARoot: TComponent);
begin
  FRoot := ARoot;
end;

function TReader.Take(Tag: TValueType): Boolean;
begin
  Result := NextValue = Tag;
  if Result then
    ReadValue;
end;

function TReader.Claim(const Name: string): Boolean;
begin
  Result := (FPropName <> '') and SameText(Name, FPropName);
  if Result then
    FPropName := '';
end;

function TReader.SkipUnknown(Instance: TPersistent; IsPath: Boolean; out Prop: PPropInfo): Boolean;
var
  Handled, Skip: Boolean;
begin
  Prop := GetPropInfo(Instance, FPropName);
  if (Prop <> nil) or not Assigned(FOnPropertyNotFound) then
    Exit(False);
  Handled := False;
  Skip := False;
  FOnPropertyNotFound(Self, Instance, FPropName, IsPath, Handled, Skip);
  Result := Skip;
  if Skip then
    FDriver.SkipValue
  else if Handled then
    Prop := GetPropInfo(Instance, FPropName);
end;

procedure TReader.ReadPath(Instance: TPersistent; Path: string);
var
  Dot: SizeInt;
  Prop: PPropInfo;
begin
  FCanHandleExceptions := True;
  Dot := Pos('.', Path);
  while Dot > 0 do
  begin
    FPropName := Copy(Path, 1, Dot - 1);
    System.Delete(Path, 1, Dot);
    if SkipUnknown(Instance, True, Prop) then
      Exit;
    if Prop = nil then
      PropertyError;
    if Prop^.PropType^.Kind = tkClass then
      Instance := TPersistent(GetObjectProp(Instance, Prop, TPersistent))
    else
      Instance := nil;
    if Instance = nil then
    begin
      FDriver.SkipValue;
      raise EReadError.Create(SInvalidPropertyPath);
    end;
    Dot := Pos('.', Path);
  end;
  FPropName := Path;
  Prop := GetPropInfo(Instance, Path);
  if Prop = nil then
  begin
    FCanHandleExceptions := False;
    Instance.DefineProperties(Self);
    FCanHandleExceptions := True;
    if (FPropName = '') or SkipUnknown(Instance, False, Prop) then
      Exit;
    if Prop = nil then
      PropertyError;
  end;
  ReadPropValue(Instance, Prop);
end;

function TReader.ReadNamedInteger(IntegerType: PTypeInfo): LongInt;
var
  Lookup: TIdentToInt;
begin
  if NextValue <> vaIdent then
    Exit(LongInt(ReadInt64));
  Result := 0;
  Lookup := FindIdentToInt(IntegerType);
  if not Assigned(Lookup) then
  begin
    ReadIdent;
    BadPropertyValue;
  end;
  if not Lookup(ReadIdent, Result) then
    BadPropertyValue;
end;

function TReader.ReadEnum(EnumType: PTypeInfo): Integer;
begin
  Result := GetEnumValue(EnumType, ReadIdent);
  if Result = -1 then
    BadPropertyValue;
end;

procedure TReader.ReadEvent(Instance: TPersistent; Prop: PPropInfo);
var
  Method: TMethod;
  Name: string;
  Handled: Boolean;
begin
  Method := Default(TMethod);
  if not Take(vaNil) then
  begin
    Name := ReadIdent;
    Handled := False;
    if Assigned(FOnSetMethodProperty) then
      FOnSetMethodProperty(Self, Instance, Prop, Name, Handled);
    if Handled then
      Exit;
    Method.Code := FindMethod(Root, Name);
    Method.Data := Pointer(Root);
    if Method.Code = nil then
      Exit;
  end;
  SetMethodProp(Instance, Prop, Method);
end;

procedure TReader.ReadStringProperty(Instance: TPersistent; Prop: PPropInfo);
var
  Content: string;
begin
  Content := ReadString;
  if Assigned(FOnReadStringProperty) then
    FOnReadStringProperty(Self, Instance, Prop, Content);
  SetStrProp(Instance, Prop, Content);
end;

procedure TReader.ReadReference(Instance: TPersistent; Prop: PPropInfo);
var
  Name: string;
begin
  if Take(vaNil) then
    SetOrdProp(Instance, Prop, 0)
  else if Take(vaCollection) then
    ReadCollection(GetObjectProp(Instance, Prop) as TCollection)
  else
  begin
    Name := ReadIdent;
    if Assigned(FOnReferenceName) then
      FOnReferenceName(Self, Name);
    AddFixup(Self, Instance, Prop, Name);
  end;
end;

function TReader.CreateDriver(Stream: TStream; BufSize: Integer): TAbstractObjectReader;
begin
  Result := TBinaryObjectReader.Create(Stream, BufSize);
end;

function TReader.Error(const Message: string): Boolean;
begin
  Result := False;
  if Assigned(FOnError) then
    FOnError(Self, Message, Result);
end;

function TReader.FindMethod(ARoot: TComponent; const AMethodName: string): CodePointer;
var
  Missing: Boolean;
begin
  Result := ARoot.MethodAddress(AMethodName);
  Missing := Result = nil;
  if Assigned(FOnFindMethod) then
    FOnFindMethod(Self, AMethodName, Result, Missing);
  if Missing then
    BadPropertyValue;
end;

procedure TReader.PropertyError;
begin
  FDriver.SkipValue;
  raise EReadError.CreateFmt(SUnknownProperty, [FPropName]);
end;

procedure TReader.ReadProperty(AInstance: TPersistent);
var
  Path, Subject, Message: string;
begin
  Path := FDriver.BeginProperty;
  try
    ReadPath(AInstance, Path);
  except
    on E: Exception do
    begin
      if (AInstance is TComponent) and (TComponent(AInstance).Name <> '') then
        Subject := TComponent(AInstance).Name
      else
        Subject := AInstance.ClassName;
      Message := Format(SPropertyException, [Subject, DotSep, Path, E.Message]);
      if not (FCanHandleExceptions and Error(Message)) then
        raise EReadError.Create(Message);
    end;
  end;
end;

procedure TReader.ReadPropValue(Instance: TPersistent; PropInfo: Pointer);
var
  Prop: PPropInfo;
begin
  Prop := PropInfo;
  if not IsWriteableProp(Prop) then
  begin
    FDriver.SkipValue;
    raise EReadError.Create(SReadOnlyProperty);
  end;
  case Prop^.PropType^.Kind of
    tkInteger: SetOrdProp(Instance, Prop, ReadNamedInteger(Prop^.PropType));
    tkInt64, tkQWord: SetOrdProp(Instance, Prop, ReadInt64);
    tkBool: SetOrdProp(Instance, Prop, Ord(ReadBoolean));
    tkChar: SetOrdProp(Instance, Prop, Ord(ReadChar));
    tkWChar: SetOrdProp(Instance, Prop, Ord(ReadWideChar));
    tkEnumeration: SetOrdProp(Instance, Prop, ReadEnum(Prop^.PropType));
    tkSet: SetOrdProp(Instance, Prop, ReadSet(GetTypeData(Prop^.PropType)^.CompType));
    tkFloat: SetFloatProp(Instance, Prop, ReadFloat);
    tkMethod: ReadEvent(Instance, Prop);
    tkSString, tkAString: ReadStringProperty(Instance, Prop);
    tkWString, tkUString: SetUnicodeStrProp(Instance, Prop, ReadUnicodeString);
    tkVariant: SetVariantProp(Instance, Prop, ReadVariant);
    tkClass, tkInterface, tkInterfaceRaw: ReadReference(Instance, Prop);
  else
    raise EReadError.CreateFmt(SUnknownPropertyType, [Ord(Prop^.PropType^.Kind)]);
  end;
end;

constructor TReader.Create(Stream: TStream; BufSize: Integer);
begin
  FDriver := CreateDriver(Stream, BufSize);
end;

destructor TReader.Destroy;
begin
  EndReferences;
  FDriver.Free;
  inherited Destroy;
end;

procedure TReader.FlushBuffer;
begin
  FDriver.FlushBuffer;
end;

procedure TReader.DefineProperty(const Name: string; AReadData: TReaderProc; WriteData: TWriterProc;
  HasData: Boolean);
begin
  if Assigned(AReadData) and Claim(Name) then
  begin
    AReadData(Self);
    FPropName := '';
  end;
end;

procedure TReader.DefineBinaryProperty(const Name: string; AReadData, WriteData: TStreamProc;
  HasData: Boolean);
var
  Data: TMemoryStream;
begin
  if not (Assigned(AReadData) and Claim(Name)) then
    Exit;
  FCanHandleExceptions := True;
  CheckValue(vaBinary);
  Data := TMemoryStream.Create;
  try
    FDriver.ReadBinary(Data);
    AReadData(Data);
  finally
    Data.Free;
  end;
end;

function TReader.NextValue: TValueType;
begin
  Result := FDriver.NextValue;
end;

function TReader.ReadValue: TValueType;
begin
  Result := FDriver.ReadValue;
end;

procedure TReader.CheckValue(Value: TValueType);
begin
  if Take(Value) then
    Exit;
  FDriver.SkipValue;
  BadPropertyValue;
end;

function TReader.EndOfList: Boolean;
begin
  Result := NextValue = vaNull;
end;

procedure TReader.ReadListBegin;
begin
  CheckValue(vaList);
end;

procedure TReader.ReadListEnd;
begin
  CheckValue(vaNull);
end;

procedure TReader.Read(var Buf; Count: LongInt);
begin
  FDriver.Read(Buf, Count);
end;

procedure TReader.ReadSignature;
begin
  FDriver.ReadSignature;
end;

function TReader.ReadBoolean: Boolean;
begin
  Result := Take(vaTrue);
  if not Result then
    CheckValue(vaFalse);
end;

function TReader.ReadChar: Char;
var
  S: string;
begin
  S := ReadString;
  if Length(S) <> 1 then
    BadPropertyValue;
  Result := S[1];
end;

function TReader.ReadWideChar: WideChar;
var
  S: UnicodeString;
begin
  S := ReadUnicodeString;
  if Length(S) <> 1 then
    BadPropertyValue;
  Result := S[1];
end;

function TReader.ReadUnicodeChar: UnicodeChar;
begin
  Result := ReadWideChar;
end;

function TReader.ReadInt64: Int64;
begin
  if not (NextValue in [vaInt8, vaInt16, vaInt32, vaQWord, vaInt64]) then
    CheckValue(vaInt64);
  Result := ReadTaggedInteger(FDriver);
end;

function TReader.ReadInteger: LongInt;
var
  Value: Int64;
begin
  Value := ReadInt64;
  Result := LongInt(Value);
  if Result <> Value then
    BadPropertyValue;
end;

function TReader.ReadFloat: Extended;
begin
  if Take(vaExtended) then
    Result := FDriver.ReadFloat
  else if Take(vaSingle) then
    Result := FDriver.ReadSingle
  else if Take(vaDate) then
    Result := FDriver.ReadDate
  else if Take(vaCurrency) then
    Result := FDriver.ReadCurrency
  else
    Result := ReadInt64;
end;

function TReader.ReadSingle: Single;
begin
  Result := ReadFloat;
end;

function TReader.ReadDate: TDateTime;
begin
  Result := ReadFloat;
end;

function TReader.ReadCurrency: Currency;
begin
  if Take(vaCurrency) then
    Result := FDriver.ReadCurrency
  else
    Result := ReadFloat;
end;

function TReader.ReadIdent: string;
begin
  if not (NextValue in [vaIdent, vaNil, vaFalse, vaTrue, vaNull]) then
    CheckValue(vaIdent);
  Result := FDriver.ReadIdent(ReadValue);
end;

function TReader.ReadSet(EnumType: Pointer): Integer;
begin
  CheckValue(vaSet);
  Result := FDriver.ReadSet(EnumType);
end;

function TReader.ReadString: string;
begin
  if NextValue in [vaWString, vaUString] then
    Exit(string(ReadUnicodeString));
  if not (NextValue in [vaString, vaLString, vaUTF8String]) then
    CheckValue(vaString);
  Result := FDriver.ReadString(ReadValue);
end;

function TReader.ReadUnicodeString: UnicodeString;
begin
  if Take(vaWString) then
    Result := FDriver.ReadWideString
  else if Take(vaUString) then
    Result := FDriver.ReadUnicodeString
  else if NextValue = vaUTF8String then
    Result := UTF8Decode(ReadString)
  else
    Result := UnicodeString(ReadString);
end;

function TReader.ReadWideString: WideString;
begin
  Result := ReadUnicodeString;
end;

procedure TReader.ReadCollection(Collection: TCollection);
var
  Item: TCollectionItem;
begin
  Collection.BeginUpdate;
  try
    Collection.Clear;
    while HasListItem(Self) do
    begin
      if NextValue <> vaList then
        ReadInteger;
      ReadListBegin;
      Item := Collection.Add;
      while HasListItem(Self) do
        ReadProperty(Item);
    end;
  finally
    Collection.EndUpdate;
  end;
end;

procedure TReader.CopyValue(Writer: TWriter);
var
  Data: TMemoryStream;
begin
  case NextValue of
    vaNull, vaNil, vaFalse, vaTrue, vaIdent: Writer.WriteIdent(ReadIdent);
    vaInt8, vaInt16, vaInt32, vaInt64, vaQWord: Writer.WriteInteger(ReadInt64);
    vaExtended: Writer.WriteFloat(ReadFloat);
    vaSingle: Writer.WriteSingle(ReadSingle);
    vaDate: Writer.WriteDate(ReadDate);
    vaCurrency: Writer.WriteCurrency(ReadCurrency);
    vaString, vaLString, vaUTF8String: Writer.WriteString(ReadString);
    vaWString, vaUString: Writer.WriteWideString(ReadWideString);
    vaList:
      begin
        ReadListBegin;
        Writer.WriteListBegin;
        while not EndOfList do
          CopyValue(Writer);
        ReadListEnd;
        Writer.WriteListEnd;
      end;
    vaBinary:
      begin
        ReadValue;
        Data := TMemoryStream.Create;
        try
          FDriver.ReadBinary(Data);
          Writer.Driver.WriteBinary(Data.Memory^, Data.Size);
        finally
          Data.Free;
        end;
      end;
  else
    raise EReadError.CreateFmt(SErrInvalidPropertyType, [Ord(NextValue)]);
  end;
end;
