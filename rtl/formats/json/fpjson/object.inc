// TJSONObject.

const
  // Up to this many members are searched one by one.
  FewMembers = 8;

function SameBytes(const A, B: TJSONStringType): Boolean; inline;
begin
  Result := (Length(A) = Length(B)) and (CompareByte(PChar(A)^, PChar(B)^, Length(A)) = 0);
end;

// The FNV-1a hash.
function HashOf(const Name: TJSONStringType): Cardinal;
var
  I: SizeInt;
begin
  Result := 2166136261;
  for I := 1 to Length(Name) do
    Result := Cardinal((Result xor Ord(Name[I])) * 16777619);
end;

function TJSONObject.SlotOf(const AName: TJSONStringType): SizeInt;
begin
  Result := HashOf(AName) and High(FSlots);
  while (FSlots[Result] > 0) and not SameBytes(FNames[FSlots[Result] - 1], AName) do
    Result := (Result + 1) and High(FSlots);
end;

procedure TJSONObject.BuildSlots;
var
  I: Integer;
begin
  SetLength(FSlots, 4 shl BsrDWord(Count));
  for I := 0 to Count - 1 do
    FSlots[SlotOf(FNames[I])] := I + 1;
end;

function TJSONObject.Append(const AName: TJSONStringType; AValue: TJSONData; FreeOnError: Boolean): Integer;
begin
  if IndexOfName(AName) >= 0 then
  begin
    if FreeOnError then
      AValue.Free;
    DoError('Duplicate object member: "%s"', [AName]);
  end;
  Result := FList.Add(AValue);
  if Result >= Length(FNames) then
    SetLength(FNames, 2 * Result + 4);
  FNames[Result] := AName;
  if 2 * Result >= Length(FSlots) then
    FSlots := nil
  else
    FSlots[SlotOf(AName)] := Result + 1;
end;

function TJSONObject.GetNameOf(Index: Integer): TJSONStringType;
begin
  // The list checks the index.
  GetItem(Index);
  Result := FNames[Index];
end;

function TJSONObject.GetElements(const AName: string): TJSONData;
begin
  Result := Find(AName);
  if Result = nil then
    DoError('Unknown object member: "%s"', [AName]);
end;

procedure TJSONObject.SetElements(const AName: string; const AValue: TJSONData);
var
  Index: Integer;
begin
  Index := IndexOfName(AName);
  if Index < 0 then
    Append(AName, AValue, False)
  else
    Items[Index] := AValue;
end;

function TJSONObject.GetTypes(const AName: string): TJSONtype;
begin
  Result := Elements[AName].JSONType;
end;

function TJSONObject.GetNulls(const AName: string): Boolean;
begin
  Result := Elements[AName].IsNull;
end;

function TJSONObject.GetIntegers(const AName: string): Integer;
begin
  Result := Elements[AName].AsInteger;
end;

procedure TJSONObject.SetIntegers(const AName: string; const AValue: Integer);
begin
  Elements[AName] := CreateJSON(AValue);
end;

function TJSONObject.GetInt64s(const AName: string): Int64;
begin
  Result := Elements[AName].AsInt64;
end;

procedure TJSONObject.SetInt64s(const AName: string; const AValue: Int64);
begin
  Elements[AName] := CreateJSON(AValue);
end;

function TJSONObject.GetQWords(const AName: string): QWord;
begin
  Result := Elements[AName].AsQWord;
end;

procedure TJSONObject.SetQWords(const AName: string; const AValue: QWord);
begin
  Elements[AName] := CreateJSON(AValue);
end;

function TJSONObject.GetFloats(const AName: string): TJSONFloat;
begin
  Result := Elements[AName].AsFloat;
end;

procedure TJSONObject.SetFloats(const AName: string; const AValue: TJSONFloat);
begin
  Elements[AName] := CreateJSON(AValue);
end;

function TJSONObject.GetBooleans(const AName: string): Boolean;
begin
  Result := Elements[AName].AsBoolean;
end;

procedure TJSONObject.SetBooleans(const AName: string; const AValue: Boolean);
begin
  Elements[AName] := CreateJSON(AValue);
end;

function TJSONObject.GetStrings(const AName: string): TJSONStringType;
begin
  Result := Elements[AName].AsString;
end;

procedure TJSONObject.SetStrings(const AName: string; const AValue: TJSONStringType);
begin
  Elements[AName] := CreateJSON(AValue);
end;

function TJSONObject.GetUnicodeStrings(const AName: string): TJSONUnicodeStringType;
begin
  Result := Elements[AName].AsUnicodeString;
end;

procedure TJSONObject.SetUnicodeStrings(const AName: string; const AValue: TJSONUnicodeStringType);
begin
  Elements[AName] := CreateJSON(AValue);
end;

function TJSONObject.GetArrays(const AName: string): TJSONArray;
begin
  Result := Elements[AName] as TJSONArray;
end;

procedure TJSONObject.SetArrays(const AName: string; const AValue: TJSONArray);
begin
  Elements[AName] := AValue;
end;

function TJSONObject.GetObjects(const AName: string): TJSONObject;
begin
  Result := Elements[AName] as TJSONObject;
end;

procedure TJSONObject.SetObjects(const AName: string; const AValue: TJSONObject);
begin
  Elements[AName] := AValue;
end;

procedure TJSONObject.SetNulls(const AName: string; const AValue: Boolean);
begin
  if not AValue then
    DoError('IsNull cannot be set to False');
  Elements[AName] := CreateJSON;
end;

function TJSONObject.DoFindPath(const APath: TJSONStringType; out NotFound: TJSONStringType): TJSONData;
var
  Start, Stop: SizeInt;
  Name: TJSONStringType;
begin
  Start := 1;
  while PChar(APath)[Start - 1] = '.' do
    Inc(Start);
  Stop := Start;
  while (Stop <= Length(APath)) and not (APath[Stop] in ['.', '[']) do
    Inc(Stop);
  if Stop = Start then
    Exit(Self);
  Name := Copy(APath, Start, Stop - Start);
  Result := Find(Name);
  if Result = nil then
    NotFound := Name + Copy(APath, Stop, Length(APath) - Stop)
  else
    Result := Result.DoFindPath(Copy(APath, Stop, MaxInt), NotFound);
end;

function TJSONObject.GetCount: Integer;
begin
  Result := FList.Count;
end;

function TJSONObject.GetItem(Index: Integer): TJSONData;
begin
  Result := TJSONData(FList[Index]);
end;

procedure TJSONObject.SetItem(Index: Integer; const AValue: TJSONData);
begin
  if FList[Index] <> AValue then
    FList[Index] := AValue;
end;

function TJSONObject.GetAsJSON: TJSONStringType;
var
  I: Integer;
begin
  if Count = 0 then
    Exit('{}');
  Result := '{' + Gaps[CompressedJSON];
  for I := 0 to Count - 1 do
  begin
    if I > 0 then
      Result := Result + Commas[CompressedJSON];
    Result := Result + NameText(FNames[I], UnquotedMemberNames) + Colons[CompressedJSON] + TextOf(Items[I]);
  end;
  Result := Result + Gaps[CompressedJSON] + '}';
end;

function TJSONObject.DoFormatJSON(Options: TFormatOptions; CurrentIndent, Indent: Integer): TJSONStringType;
var
  Colon, Inner, Outer: TJSONStringType;
  I: Integer;
begin
  if Count = 0 then
    Exit('{}');
  Colon := Colons[foSkipWhiteSpace in Options];
  if [foSkipWhiteSpace, foSkipWhiteSpaceOnlyLeading] <= Options then
    Colon := ': ';
  Inner := Gaps[foSkipWhiteSpace in Options];
  Outer := Inner;
  if not (foSingleLineObject in Options) then
  begin
    Inner := NewLine(Options, CurrentIndent + Indent);
    Outer := NewLine(Options, CurrentIndent);
  end;
  Result := '{';
  for I := 0 to Count - 1 do
  begin
    if I > 0 then
      Result := Result + ',';
    Result := Result + Inner + NameText(FNames[I], foDoNotQuoteMembers in Options) + Colon +
      LayoutOf(Items[I], Options, CurrentIndent + Indent, Indent);
  end;
  Result := Result + Outer + '}';
end;

constructor TJSONObject.Create;
begin
  FList := TFPObjectList.Create(True);
end;

constructor TJSONObject.Create(const Elements: array of const);
var
  Name: TJSONStringType;
  I: Integer;
begin
  Create;
  if Odd(Length(Elements)) then
    DoError('TJSONObject must be constructed with name,value pairs');
  for I := 0 to Length(Elements) div 2 - 1 do
  begin
    if not TryText(Elements[2 * I], Name) or (Name = '') then
      DoError('TJSONObject constructor element name at pos %d is not a string', [2 * I + 1]);
    Add(Name, ValueOf(Elements[2 * I + 1], 'Object'));
  end;
end;

destructor TJSONObject.Destroy;
begin
  FList.Free;
  inherited Destroy;
end;

class function TJSONObject.JSONType: TJSONtype;
begin
  Result := jtObject;
end;

function TJSONObject.IndexOf(Item: TJSONData): Integer;
begin
  Result := FList.IndexOf(Item);
end;

function TJSONObject.Clone: TJSONData;
var
  I: Integer;
begin
  Result := TJSONObjectClass(ClassType).Create;
  for I := 0 to Count - 1 do
    TJSONObject(Result).Add(FNames[I], Items[I].Clone);
end;

procedure TJSONObject.Iterate(Iterator: TJSONObjectIterator; Data: TObject);
var
  More: Boolean;
  I: Integer;
begin
  More := True;
  I := 0;
  while More and (I < Count) do
  begin
    Iterator(Names[I], Items[I], Data, More);
    Inc(I);
  end;
end;

function TJSONObject.IndexOfName(const AName: TJSONStringType; CaseInsensitive: Boolean): Integer;
var
  I: Integer;
begin
  if Count > FewMembers then
  begin
    if FSlots = nil then
      BuildSlots;
    Result := FSlots[SlotOf(AName)] - 1;
  end
  else
  begin
    Result := Count - 1;
    while (Result >= 0) and not SameBytes(FNames[Result], AName) do
      Dec(Result);
  end;
  if CaseInsensitive and (Result < 0) then
    for I := Count - 1 downto 0 do
      if SameText(FNames[I], AName) then
        Exit(I);
end;

function TJSONObject.Find(const AName: string): TJSONData;
var
  Index: Integer;
begin
  Index := IndexOfName(AName);
  Result := nil;
  if Index >= 0 then
    Result := Items[Index];
end;

function TJSONObject.Find(const AName: string; AType: TJSONtype): TJSONData;
begin
  Result := Find(AName);
  if (Result <> nil) and (Result.JSONType <> AType) then
    Result := nil;
end;

function TJSONObject.Find(const key: TJSONStringType; out AValue: TJSONData): Boolean;
begin
  AValue := Find(key);
  Result := AValue <> nil;
end;

function TJSONObject.Find(const key: TJSONStringType; out AValue: TJSONObject): Boolean;
begin
  AValue := TJSONObject(Find(key, jtObject));
  Result := AValue <> nil;
end;

function TJSONObject.Find(const key: TJSONStringType; out AValue: TJSONArray): Boolean;
begin
  AValue := TJSONArray(Find(key, jtArray));
  Result := AValue <> nil;
end;

function TJSONObject.Find(const key: TJSONStringType; out AValue: TJSONString): Boolean;
begin
  AValue := TJSONString(Find(key, jtString));
  Result := AValue <> nil;
end;

function TJSONObject.Find(const key: TJSONStringType; out AValue: TJSONBoolean): Boolean;
begin
  AValue := TJSONBoolean(Find(key, jtBoolean));
  Result := AValue <> nil;
end;

function TJSONObject.Find(const key: TJSONStringType; out AValue: TJSONNumber): Boolean;
begin
  AValue := TJSONNumber(Find(key, jtNumber));
  Result := AValue <> nil;
end;

function TJSONObject.Get(const AName: string): TJSONVariant;
begin
  if Find(AName) = nil then
    Exit(Null);
  Result := Elements[AName].Value;
end;

function TJSONObject.Get(const AName: string; ADefault: Integer): Integer;
begin
  if Find(AName, jtNumber) = nil then
    Exit(ADefault);
  Result := Integers[AName];
end;

function TJSONObject.Get(const AName: string; ADefault: Int64): Int64;
begin
  if Find(AName, jtNumber) = nil then
    Exit(ADefault);
  Result := Int64s[AName];
end;

function TJSONObject.Get(const AName: string; ADefault: QWord): QWord;
begin
  if Find(AName, jtNumber) = nil then
    Exit(ADefault);
  Result := QWords[AName];
end;

function TJSONObject.Get(const AName: string; ADefault: TJSONFloat): TJSONFloat;
begin
  if Find(AName, jtNumber) = nil then
    Exit(ADefault);
  Result := Floats[AName];
end;

function TJSONObject.Get(const AName: string; ADefault: Boolean): Boolean;
begin
  if Find(AName, jtBoolean) = nil then
    Exit(ADefault);
  Result := Booleans[AName];
end;

function TJSONObject.Get(const AName: string; ADefault: TJSONStringType): TJSONStringType;
begin
  if Find(AName, jtString) = nil then
    Exit(ADefault);
  Result := Strings[AName];
end;

function TJSONObject.Get(const AName: string; ADefault: TJSONUnicodeStringType): TJSONUnicodeStringType;
begin
  if Find(AName, jtString) = nil then
    Exit(ADefault);
  Result := UnicodeStrings[AName];
end;

function TJSONObject.Get(const AName: string; ADefault: TJSONArray): TJSONArray;
begin
  if Find(AName, jtArray) = nil then
    Exit(ADefault);
  Result := Arrays[AName];
end;

function TJSONObject.Get(const AName: string; ADefault: TJSONObject): TJSONObject;
begin
  if Find(AName, jtObject) = nil then
    Exit(ADefault);
  Result := Objects[AName];
end;

procedure TJSONObject.Clear;
begin
  FList.Clear;
  FNames := nil;
  FSlots := nil;
end;

function TJSONObject.Add(const AName: TJSONStringType; AValue: TJSONData): Integer;
begin
  Result := Append(AName, AValue, False);
end;

function TJSONObject.Add(const AName: TJSONStringType; AValue: TJSONArray): Integer;
begin
  Result := Append(AName, AValue, False);
end;

function TJSONObject.Add(const AName: TJSONStringType): Integer;
begin
  Result := Append(AName, CreateJSON, True);
end;

function TJSONObject.Add(const AName: TJSONStringType; AValue: Integer): Integer;
begin
  Result := Append(AName, CreateJSON(AValue), True);
end;

function TJSONObject.Add(const AName: TJSONStringType; AValue: Int64): Integer;
begin
  Result := Append(AName, CreateJSON(AValue), True);
end;

function TJSONObject.Add(const AName: TJSONStringType; AValue: QWord): Integer;
begin
  Result := Append(AName, CreateJSON(AValue), True);
end;

function TJSONObject.Add(const AName: TJSONStringType; AValue: TJSONFloat): Integer;
begin
  Result := Append(AName, CreateJSON(AValue), True);
end;

function TJSONObject.Add(const AName: TJSONStringType; AValue: Boolean): Integer;
begin
  Result := Append(AName, CreateJSON(AValue), True);
end;

function TJSONObject.Add(const AName: TJSONStringType; const AValue: TJSONStringType): Integer;
begin
  Result := Append(AName, CreateJSON(AValue), True);
end;

function TJSONObject.Add(const AName: string; AValue: TJSONUnicodeStringType): Integer;
begin
  Result := Append(AName, CreateJSON(AValue), True);
end;

procedure TJSONObject.Delete(Index: Integer);
begin
  Extract(Index).Free;
end;

procedure TJSONObject.Delete(const AName: string);
begin
  Extract(AName).Free;
end;

procedure TJSONObject.Remove(Item: TJSONData);
begin
  if IndexOf(Item) >= 0 then
    Delete(IndexOf(Item));
end;

function TJSONObject.Extract(Index: Integer): TJSONData;
begin
  Result := Items[Index];
  FList.List.Delete(Index);
  System.Delete(FNames, Index, 1);
  FSlots := nil;
end;

function TJSONObject.Extract(const AName: string): TJSONData;
begin
  Result := nil;
  if IndexOfName(AName) >= 0 then
    Result := Extract(IndexOfName(AName));
end;
