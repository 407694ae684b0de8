// From objects to JSON.

type
  // Opens GetChildren.
  TParent = class(TComponent);

constructor TJSONStreamer.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FChildProperty := 'Children';
end;

procedure TJSONStreamer.NoteChild(Child: TComponent);
begin
  Insert(Child, FChildren, MaxInt);
end;

function TJSONStreamer.ArrayOf(const Items: array of TObject): TJSONArray;
var
  Item: TObject;
begin
  Result := CreateJSONArray([]);
  try
    for Item in Items do
      if Item = nil then Result.Add else Result.Add(ObjectToJSON(Item));
  except
    Result.Free;
    raise;
  end;
end;

function TJSONStreamer.ListOf(List: TList): TJSONArray;
var
  Items: array of TObject = nil;
  Item: Pointer;
begin
  if List = nil then Exit(nil);
  for Item in List do
    Insert(TObject(Item), Items, MaxInt);
  Result := ArrayOf(Items);
end;

function TJSONStreamer.SetOf(Subject: TObject; Info: PPropInfo): TJSONData;
var
  Bit: Integer;
begin
  if jsoSetAsString in FOptions then Exit(CreateJSON(GetSetProp(Subject, Info, jsoSetBrackets in FOptions)));
  Result := CreateJSONArray([]);
  for Bit := 0 to 31 do
    if Odd(GetOrdProp(Subject, Info) shr Bit) then
      if jsoSetEnumeratedAsInteger in FOptions then TJSONArray(Result).Add(Bit)
      else TJSONArray(Result).Add(GetEnumName(ElementTypeOf(Info), Bit));
end;

function TJSONStreamer.ValueOf(Subject: TObject; Info: PPropInfo): TJSONData;
var
  Kind: TTypeKind;
begin
  Kind := Info^.PropType^.Kind;
  if (Kind = tkEnumeration) and (jsoEnumeratedAsInteger in FOptions) then Kind := tkInteger;
  if IsDateTime(Info) and (jsoDateTimeAsString in FOptions) then Exit(FormatDateProp(GetFloatProp(Subject, Info)));
  Result := nil;
  case Kind of
    tkInteger, tkInt64: Result := CreateJSON(GetOrdProp(Subject, Info));
    tkQWord: Result := CreateJSON(TJSONFloat(QWord(GetOrdProp(Subject, Info)) * 1.0));
    tkBool: Result := CreateJSON(GetOrdProp(Subject, Info) <> 0);
    tkChar: Result := CreateJSON(TJSONStringType(Chr(GetOrdProp(Subject, Info))));
    tkWChar, tkUChar: Result := CreateJSON(UnicodeString(WideChar(GetOrdProp(Subject, Info))));
    tkEnumeration: Result := CreateJSON(GetEnumProp(Subject, Info));
    tkFloat: Result := CreateJSON(TJSONFloat(GetFloatProp(Subject, Info)));
    tkSString, tkLString, tkAString: Result := CreateJSON(GetStrProp(Subject, Info));
    tkWString, tkUString: Result := CreateJSON(GetUnicodeStrProp(Subject, Info));
    tkSet: Result := SetOf(Subject, Info);
    tkVariant: Result := StreamVariant(GetVariantProp(Subject, Info));
    tkClass: Result := StreamClassProperty(GetObjectProp(Subject, Info));
  else
    Error('JSON cannot hold the property %s', [Info^.Name]);
  end;
end;

procedure TJSONStreamer.AddProperties(Subject: TObject; Target: TJSONObject);
var
  Info: PPropInfo;
  Value: TJSONData;
begin
  for Info in PropertiesOf(Subject) do
  begin
    if not IsReadableProp(Info) then Continue;
    Value := StreamProperty(Subject, Info);
    if Value = nil then Continue;
    if jsoLowerPropertyNames in FOptions then Target.Add(LowerCase(Info^.Name), Value) else Target.Add(Info^.Name, Value);
  end;
  if not (jsoStreamChildren in FOptions) or not (Subject is TComponent) then Exit;
  FChildren := nil;
  TParent(Pointer(Subject)).GetChildren(@NoteChild, TComponent(Subject));
  Target.Add(FChildProperty, ArrayOf(Copy(FChildren)));
end;

procedure TJSONStreamer.AddMembers(Subject: TObject; Target: TJSONObject);
begin
  if Assigned(FBeforeStreamObject) then FBeforeStreamObject(Self, Subject, Target);
  if Subject is TStrings then Target.Add('Strings', StreamTStrings(TStrings(Subject)))
  else if Subject is TCollection then Target.Add('Items', StreamCollection(TCollection(Subject)))
  else if (Subject is TObjectList) or ((Subject is TList) and (jsoStreamTList in FOptions)) then
    Target.Add('Objects', ListOf(TList(Subject)))
  else AddProperties(Subject, Target);
  if Assigned(FAfterStreamObject) then FAfterStreamObject(Self, Subject, Target);
end;

// Frees the data.
function TJSONStreamer.TextOf(Data: TJSONData): TJSONStringType;
begin
  if Data = nil then Result := 'null'
  else if jsoUseFormatString in FOptions then Result := Data.FormatJSON
  else Result := Data.AsJSON;
  Data.Free;
end;

function TJSONStreamer.StreamClassProperty(const AObject: TObject): TJSONData;
begin
  if AObject = nil then Exit(CreateJSON);
  if AObject is TStrings then Exit(StreamTStrings(TStrings(AObject)));
  if AObject is TCollection then Exit(StreamCollection(TCollection(AObject)));
  if AObject is TObjectList then Exit(ListOf(TList(AObject)));
  if (AObject is TComponent) and not (jsoComponentsInline in FOptions) and
    not (csSubComponent in TComponent(AObject).ComponentStyle) then
    Exit(CreateJSON(TComponent(AObject).Name));
  Result := ObjectToJSON(AObject);
end;

function TJSONStreamer.StreamProperty(const AObject: TObject; const PropertyName: string): TJSONData;
begin
  Result := StreamProperty(AObject, FindPropInfo(AObject, PropertyName));
end;

function TJSONStreamer.StreamProperty(const AObject: TObject; PropertyInfo: PPropInfo): TJSONData;
begin
  Result := ValueOf(AObject, PropertyInfo);
  if Assigned(FOnStreamProperty) then FOnStreamProperty(Self, AObject, PropertyInfo, Result);
end;

function TJSONStreamer.FormatDateProp(const DateTime: TDateTime): TJSONString;
const
  Usual: array[Boolean] of string = (RFC3339DateTimeFormat, 'c');
var
  Pattern: string;
begin
  if (DateTime = 0) and (jsoCheckEmptyDateTime in FOptions) then Exit(CreateJSON(''));
  Pattern := FDateTimeFormat;
  if Pattern = '' then Pattern := Usual[jsoLegacyDateTime in FOptions];
  Result := CreateJSON(FormatDateTime(Pattern, DateTime));
end;

function TJSONStreamer.ObjectToJSON(const AObject: TObject): TJSONObject;
var
  Depth: Integer;
begin
  if AObject = nil then Exit(nil);
  Depth := Length(FOpen);
  if IndexQWord(Pointer(FOpen)^, Depth, PtrUInt(AObject)) >= 0 then Error('A %s holds itself', [AObject.ClassName]);
  Insert(AObject, FOpen, Depth);
  Result := CreateJSONObject([]);
  try
    AddMembers(AObject, Result);
  except
    SetLength(FOpen, Depth);
    Result.Free;
    raise;
  end;
  SetLength(FOpen, Depth);
end;

function TJSONStreamer.StreamCollection(const ACollection: TCollection): TJSONArray;
var
  Items: array of TObject = nil;
  Item: TCollectionItem;
begin
  for Item in ACollection do
    Insert(Item, Items, MaxInt);
  Result := ArrayOf(Items);
end;

function TJSONStreamer.StreamObjectList(const AnObjectList: TObjectList): TJSONArray;
begin
  Result := ListOf(AnObjectList);
end;

function TJSONStreamer.StreamTList(const AList: TList): TJSONArray;
begin
  Result := ListOf(AList);
end;

function TJSONStreamer.StreamTStringsArray(const AStrings: TStrings): TJSONArray;
var
  Line: string;
begin
  Result := CreateJSONArray([]);
  for Line in AStrings do
    Result.Add(Line);
end;

function TJSONStreamer.StreamTStringsObject(const AStrings: TStrings): TJSONObject;
var
  Values: TJSONArray;
  Items: array of TObject = nil;
  Line: string;
begin
  while Length(Items) < AStrings.Count do
    Insert(AStrings.Objects[Length(Items)], Items, MaxInt);
  Values := ArrayOf(Items);
  Result := CreateJSONObject([]);
  for Line in AStrings do
    Result[Line] := Values.Extract(0);
  Values.Free;
end;

function TJSONStreamer.StreamTStrings(const AStrings: TStrings): TJSONData;
begin
  if FOptions * [jsoTStringsAsArray, jsoTStringsAsObject] = [] then Exit(CreateJSON(AStrings.Text));
  if jsoTStringsAsArray in FOptions then Exit(StreamTStringsArray(AStrings));
  Result := StreamTStringsObject(AStrings);
end;

function TJSONStreamer.StreamVariant(const Data: Variant): TJSONData;
var
  I: Integer;
begin
  if VarIsArray(Data) then
  begin
    Result := CreateJSONArray([]);
    for I := VarArrayLowBound(Data, 1) to VarArrayHighBound(Data, 1) do
      TJSONArray(Result).Add(StreamVariant(Data[I]));
  end
  else if VarIsEmpty(Data) or VarIsNull(Data) then Result := CreateJSON
  else if VarIsBool(Data) then Result := CreateJSON(Boolean(Data))
  else if VarIsOrdinal(Data) then Result := CreateJSON(Int64(Data))
  else if VarIsType(Data, varDate) and (jsoDateTimeAsString in FOptions) then Result := FormatDateProp(Data)
  else if VarIsFloat(Data) or VarIsType(Data, varDate) then Result := CreateJSON(TJSONFloat(Data))
  else Result := CreateJSON(VarToStr(Data));
end;

function TJSONStreamer.ObjectToJSONString(AObject: TObject): TJSONStringType;
begin
  Result := TextOf(ObjectToJSON(AObject));
end;

function TJSONStreamer.StringsToJSON(const Strings: TStrings; AsObject: Boolean): TJSONStringType;
begin
  if AsObject then Result := TextOf(StreamTStringsObject(Strings)) else Result := TextOf(StreamTStringsArray(Strings));
end;

function TJSONStreamer.CollectionToJSON(const ACollection: TCollection): TJSONStringType;
begin
  Result := TextOf(StreamCollection(ACollection));
end;

function TJSONStreamer.VariantToJSON(const Data: Variant): TJSONStringType;
begin
  Result := TextOf(StreamVariant(Data));
end;
