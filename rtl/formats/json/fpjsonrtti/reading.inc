// From JSON to objects.

function TJSONDeStreamer.GetCaseInsensitive: Boolean;
begin
  Result := jdoCaseInsensitive in FOptions;
end;

procedure TJSONDeStreamer.SetCaseInsensitive(Value: Boolean);
begin
  if Value <> CaseInsensitive then FOptions := FOptions >< [jdoCaseInsensitive];
end;

function TJSONDeStreamer.Member(Source: TJSONObject; const Key: string): TJSONData;
var
  At: Integer;
begin
  At := Source.IndexOfName(Key, CaseInsensitive);
  if At < 0 then Result := nil else Result := Source.Items[At];
end;

function TJSONDeStreamer.AsObject(Data: TJSONData): TJSONObject;
begin
  if not (Data is TJSONObject) then Error('A JSON object was expected');
  Result := TJSONObject(Data);
end;

function TJSONDeStreamer.OrdinalOf(Enumeration: PTypeInfo; Data: TJSONData): Int64;
begin
  if Data.JSONType = jtNumber then Result := Data.AsInt64 else Result := GetEnumValue(Enumeration, Data.AsString);
  with GetTypeData(Enumeration)^ do
    if (Result < MinValue) or (Result > MaxValue) then Error('%s is no %s', [Data.AsJSON, Enumeration^.Name]);
end;

procedure TJSONDeStreamer.RestoreSet(Subject: TObject; Info: PPropInfo; Data: TJSONData);
var
  Bits: Int64 = 0;
  Item: TJSONEnum;
begin
  if Data.JSONType = jtString then SetSetProp(Subject, Info, Data.AsString);
  if Data.JSONType <> jtArray then Exit;
  for Item in Data do
    Bits := Bits or Int64(1) shl OrdinalOf(ElementTypeOf(Info), Item.Value);
  SetOrdProp(Subject, Info, Bits);
end;

// A component is written as its name, so a text stands for one that the subject or its owner has.
procedure TJSONDeStreamer.RestoreObject(Subject: TObject; Info: PPropInfo; Data: TJSONData);
var
  Target: TObject;
begin
  Target := GetObjectProp(Subject, Info);
  if (Data.JSONType = jtString) and not (Target is TStrings) then
  begin
    if not (Subject is TComponent) then Exit;
    Target := TComponent(Subject).FindComponent(Data.AsString);
    if (Target = nil) and (TComponent(Subject).Owner <> nil) then
      Target := TComponent(Subject).Owner.FindComponent(Data.AsString);
    if (Target is GetTypeData(Info^.PropType)^.ClassType) and IsWriteableProp(Info) then
      SetObjectProp(Subject, Info, Target);
    Exit;
  end;
  if Target = nil then
  begin
    Target := GetObject(Subject, Info^.Name, AsObject(Data), Info);
    if Target = nil then Exit;
    SetObjectProp(Subject, Info, Target);
  end;
  Fill(Target, Data);
end;

function TJSONDeStreamer.Forgives(Subject: TObject; Info: PPropInfo; Data: TJSONData; Failure: Exception): Boolean;
begin
  Result := jdoIgnorePropertyErrors in FOptions;
  if Assigned(FOnPropertyError) then FOnPropertyError(Self, Subject, Info, Data, Failure, Result);
end;

procedure TJSONDeStreamer.Fill(Subject: TObject; Data: TJSONData);
var
  Info: PPropInfo;
  Value: TJSONData;
begin
  if Data is TJSONObject then DoBeforeReadObject(TJSONObject(Data), Subject);
  if Subject is TStrings then
    JSONToStrings(Data, TStrings(Subject))
  else if Subject is TCollection then
    JSONToCollection(Data, TCollection(Subject))
  else
    for Info in PropertiesOf(Subject) do
    begin
      Value := DoMapProperty(Subject, Info, AsObject(Data));
      if Value <> nil then RestoreProperty(Subject, Info, Value);
    end;
  if Data is TJSONObject then DoAfterReadObject(TJSONObject(Data), Subject);
end;

procedure TJSONDeStreamer.FillFromText(Subject: TObject; const JSON: TJSONStringType);
var
  Data: TJSONData;
begin
  Data := ObjectFromString(JSON);
  try
    if Data = nil then Error('There is no JSON');
    Fill(Subject, Data);
  finally
    Data.Free;
  end;
end;

function TJSONDeStreamer.ExtractDateTime(S: string): TDateTime;
begin
  if S = '' then Result := 0
  else if FDateTimeFormat <> '' then Result := ScanDateTime(FDateTimeFormat, S)
  else if not TryISO8601ToDate(S, Result) and not TryStrToDateTime(S, Result) then Error('"%s" is no date or time', [S]);
end;

function TJSONDeStreamer.GetObject(AInstance: TObject; const APropName: TJSONStringType; D: TJSONObject;
  PropInfo: PPropInfo): TObject;
begin
  Result := nil;
  if Assigned(FOnGetObject) then FOnGetObject(Self, AInstance, PropInfo, D, APropName, Result);
end;

procedure TJSONDeStreamer.DoClearProperty(AObject: TObject; PropInfo: PPropInfo);
begin
  if not IsWriteableProp(PropInfo) then Exit;
  case PropInfo^.PropType^.Kind of
    tkSString, tkLString, tkAString, tkWString, tkUString: SetStrProp(AObject, PropInfo, '');
    tkFloat: SetFloatProp(AObject, PropInfo, 0);
    tkVariant: SetVariantProp(AObject, PropInfo, Null);
    tkClass: SetObjectProp(AObject, PropInfo, nil);
    tkInteger, tkInt64, tkQWord, tkBool, tkChar, tkWChar, tkUChar, tkEnumeration, tkSet: SetOrdProp(AObject, PropInfo, 0);
  end;
end;

procedure TJSONDeStreamer.DoRestoreProperty(AObject: TObject; PropInfo: PPropInfo; PropData: TJSONData);
begin
  if PropInfo^.PropType^.Kind = tkClass then
    RestoreObject(AObject, PropInfo, PropData)
  else if IsWriteableProp(PropInfo) then
    case PropInfo^.PropType^.Kind of
      tkInteger, tkInt64: SetOrdProp(AObject, PropInfo, PropData.AsInt64);
      tkQWord: SetOrdProp(AObject, PropInfo, Int64(PropData.AsQWord));
      tkBool: SetOrdProp(AObject, PropInfo, Ord(PropData.AsBoolean));
      tkChar: SetOrdProp(AObject, PropInfo, Ord(PChar(PropData.AsString)^));
      tkWChar, tkUChar: SetOrdProp(AObject, PropInfo, Ord(PWideChar(PropData.AsUnicodeString)^));
      tkEnumeration: SetOrdProp(AObject, PropInfo, OrdinalOf(PropInfo^.PropType, PropData));
      tkFloat:
        if IsDateTime(PropInfo) and (PropData.JSONType = jtString) then
          SetFloatProp(AObject, PropInfo, ExtractDateTime(PropData.AsString))
        else
          SetFloatProp(AObject, PropInfo, PropData.AsFloat);
      tkSString, tkLString, tkAString: SetStrProp(AObject, PropInfo, PropData.AsString);
      tkWString, tkUString: SetUnicodeStrProp(AObject, PropInfo, PropData.AsUnicodeString);
      tkSet: RestoreSet(AObject, PropInfo, PropData);
      tkVariant: SetVariantProp(AObject, PropInfo, JSONToVariant(PropData));
    else
      Error('JSON cannot hold the property %s', [PropInfo^.Name]);
    end;
end;

function TJSONDeStreamer.DoMapProperty(AObject: TObject; PropInfo: PPropInfo; JSON: TJSONObject): TJSONData;
begin
  Result := Member(JSON, PropInfo^.Name);
end;

procedure TJSONDeStreamer.DoBeforeReadObject(const JSON: TJSONObject; AObject: TObject);
begin
  if Assigned(FBeforeReadObject) then FBeforeReadObject(Self, AObject, JSON);
end;

procedure TJSONDeStreamer.DoAfterReadObject(const JSON: TJSONObject; AObject: TObject);
begin
  if Assigned(FAfterReadObject) then FAfterReadObject(Self, AObject, JSON);
end;

function TJSONDeStreamer.ObjectFromString(const JSON: TJSONStringType): TJSONData;
begin
  Result := GetJSON(JSON);
end;

procedure TJSONDeStreamer.RestoreProperty(AObject: TObject; PropInfo: PPropInfo; PropData: TJSONData);
var
  IsDone: Boolean = False;
begin
  if Assigned(FOnRestoreProperty) then FOnRestoreProperty(Self, AObject, PropInfo, PropData, IsDone);
  if IsDone or (PropData.IsNull and (jdoIgnoreNulls in FOptions)) then Exit;
  try
    if PropData.IsNull and (jdoNullClearsProperty in FOptions) then DoClearProperty(AObject, PropInfo)
    else DoRestoreProperty(AObject, PropInfo, PropData);
  except
    on Failure: Exception do
      if not Forgives(AObject, PropInfo, PropData, Failure) then raise;
  end;
end;

procedure TJSONDeStreamer.JSONToObject(const JSON: TJSONStringType; AObject: TObject);
begin
  FillFromText(AObject, JSON);
end;

procedure TJSONDeStreamer.JSONToObject(const JSON: TJSONObject; AObject: TObject);
begin
  Fill(AObject, JSON);
end;

procedure TJSONDeStreamer.JSONToCollection(const JSON: TJSONStringType; ACollection: TCollection);
begin
  FillFromText(ACollection, JSON);
end;

procedure TJSONDeStreamer.JSONToCollection(const JSON: TJSONData; ACollection: TCollection);
var
  Items: TJSONData;
  Item: TJSONEnum;
  Fields: TJSONObject;
begin
  if JSON is TJSONObject then Items := Member(TJSONObject(JSON), 'Items') else Items := JSON;
  if not (Items is TJSONArray) then Error('A JSON array was expected');
  ACollection.Clear;
  for Item in Items do
  begin
    Fields := AsObject(Item.Value);
    Fill(ACollection.Add, Fields);
  end;
end;

procedure TJSONDeStreamer.JSONToStrings(const JSON: TJSONStringType; AStrings: TStrings);
begin
  FillFromText(AStrings, JSON);
end;

// An object either wraps the lines as its Strings, or has them as the names of their objects.
procedure TJSONDeStreamer.JSONToStrings(const JSON: TJSONData; AStrings: TStrings);
var
  Item: TJSONEnum;
  Attached: TObject;
begin
  if (JSON is TJSONObject) and (JSON.Count = 1) and (Member(TJSONObject(JSON), 'Strings') <> nil) then
  begin
    JSONToStrings(JSON.Items[0], AStrings);
    Exit;
  end;
  if JSON.JSONType in [jtArray, jtObject] then AStrings.Clear else AStrings.Text := JSON.AsString;
  if JSON is TJSONArray then
    for Item in JSON do
      AStrings.Add(Item.Value.AsString);
  if JSON is TJSONObject then
    for Item in JSON do
    begin
      Attached := nil;
      if not Item.Value.IsNull then Attached := GetObject(AStrings, Item.Key, AsObject(Item.Value), nil);
      AStrings.AddObject(Item.Key, Attached);
      if Attached <> nil then Fill(Attached, Item.Value);
    end;
end;

function TJSONDeStreamer.JSONToVariant(Data: TJSONData): Variant;
var
  Item: TJSONEnum;
begin
  if Data is TJSONObject then Error('A variant cannot hold a JSON object');
  if not (Data is TJSONArray) then Exit(Data.Value);
  Result := VarArrayCreate([0, Data.Count - 1], varVariant);
  for Item in Data do
    Result[Item.KeyNum] := JSONToVariant(Item.Value);
end;

function TJSONDeStreamer.JSONToVariant(Data: TJSONStringType): Variant;
var
  Holder: TJSONArray;
begin
  Holder := CreateJSONArray([]);
  try
    Holder.Add(ObjectFromString(Data));
    Result := JSONToVariant(Holder[0]);
  finally
    Holder.Free;
  end;
end;
