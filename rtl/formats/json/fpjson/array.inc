// TJSONArray.

function TJSONArray.GetTypes(Index: Integer): TJSONtype;
begin
  Result := Items[Index].JSONType;
end;

function TJSONArray.GetNulls(Index: Integer): Boolean;
begin
  Result := Items[Index].IsNull;
end;

function TJSONArray.GetIntegers(Index: Integer): Integer;
begin
  Result := Items[Index].AsInteger;
end;

procedure TJSONArray.SetIntegers(Index: Integer; const AValue: Integer);
begin
  Items[Index] := CreateJSON(AValue);
end;

function TJSONArray.GetInt64s(Index: Integer): Int64;
begin
  Result := Items[Index].AsInt64;
end;

procedure TJSONArray.SetInt64s(Index: Integer; const AValue: Int64);
begin
  Items[Index] := CreateJSON(AValue);
end;

function TJSONArray.GetQWords(Index: Integer): QWord;
begin
  Result := Items[Index].AsQWord;
end;

procedure TJSONArray.SetQWords(Index: Integer; const AValue: QWord);
begin
  Items[Index] := CreateJSON(AValue);
end;

function TJSONArray.GetFloats(Index: Integer): TJSONFloat;
begin
  Result := Items[Index].AsFloat;
end;

procedure TJSONArray.SetFloats(Index: Integer; const AValue: TJSONFloat);
begin
  Items[Index] := CreateJSON(AValue);
end;

function TJSONArray.GetBooleans(Index: Integer): Boolean;
begin
  Result := Items[Index].AsBoolean;
end;

procedure TJSONArray.SetBooleans(Index: Integer; const AValue: Boolean);
begin
  Items[Index] := CreateJSON(AValue);
end;

function TJSONArray.GetStrings(Index: Integer): TJSONStringType;
begin
  Result := Items[Index].AsString;
end;

procedure TJSONArray.SetStrings(Index: Integer; const AValue: TJSONStringType);
begin
  Items[Index] := CreateJSON(AValue);
end;

function TJSONArray.GetUnicodeStrings(Index: Integer): TJSONUnicodeStringType;
begin
  Result := Items[Index].AsUnicodeString;
end;

procedure TJSONArray.SetUnicodeStrings(Index: Integer; const AValue: TJSONUnicodeStringType);
begin
  Items[Index] := CreateJSON(AValue);
end;

function TJSONArray.GetArrays(Index: Integer): TJSONArray;
begin
  Result := Items[Index] as TJSONArray;
end;

procedure TJSONArray.SetArrays(Index: Integer; const AValue: TJSONArray);
begin
  Items[Index] := AValue;
end;

function TJSONArray.GetObjects(Index: Integer): TJSONObject;
begin
  Result := Items[Index] as TJSONObject;
end;

procedure TJSONArray.SetObjects(Index: Integer; const AValue: TJSONObject);
begin
  Items[Index] := AValue;
end;

procedure TJSONArray.RefuseTwice(Item: TJSONData; const Kind: string);
begin
  if IndexOf(Item) >= 0 then
    DoError('Adding an %s to an array twice is not allowed', [Kind]);
end;

function TJSONArray.DoFindPath(const APath: TJSONStringType; out NotFound: TJSONStringType): TJSONData;
var
  Closer, Index: Integer;
begin
  if PChar(APath)^ <> '[' then
    Exit(inherited DoFindPath(APath, NotFound));
  Closer := Pos(']', APath);
  Index := StrToIntDef(Copy(APath, 2, Closer - 2), -1);
  if (Index >= 0) and (Index < Count) then
    Exit(Items[Index].DoFindPath(Copy(APath, Closer + 1, MaxInt), NotFound));
  NotFound := APath;
  if Closer > 0 then
    SetLength(NotFound, Closer);
  Result := nil;
end;

function TJSONArray.GetCount: Integer;
begin
  Result := FList.Count;
end;

function TJSONArray.GetItem(Index: Integer): TJSONData;
begin
  Result := TJSONData(FList[Index]);
end;

procedure TJSONArray.SetItem(Index: Integer; const AValue: TJSONData);
begin
  if Index = Count then
    FList.Add(AValue)
  else if FList[Index] <> AValue then
    FList[Index] := AValue;
end;

function TJSONArray.GetAsJSON: TJSONStringType;
var
  I: Integer;
begin
  Result := '[';
  for I := 0 to Count - 1 do
  begin
    if I > 0 then
      Result := Result + Commas[CompressedJSON];
    Result := Result + TextOf(Items[I]);
  end;
  Result := Result + ']';
end;

function TJSONArray.DoFormatJSON(Options: TFormatOptions; CurrentIndent, Indent: Integer): TJSONStringType;
var
  OneLine: Boolean;
  I: Integer;
begin
  OneLine := foSingleLineArray in Options;
  Result := '[';
  for I := 0 to Count - 1 do
  begin
    if I > 0 then
      Result := Result + Commas[not OneLine or (foSkipWhiteSpace in Options)];
    if not OneLine then
      Result := Result + NewLine(Options, CurrentIndent + Indent);
    Result := Result + LayoutOf(Items[I], Options, CurrentIndent + Indent, Indent);
  end;
  if not OneLine then
    Result := Result + NewLine(Options, CurrentIndent);
  Result := Result + ']';
end;

constructor TJSONArray.Create;
begin
  FList := TFPObjectList.Create(True);
end;

constructor TJSONArray.Create(const Elements: array of const);
var
  I: Integer;
begin
  Create;
  for I := 0 to High(Elements) do
    Add(ValueOf(Elements[I], 'Array'));
end;

destructor TJSONArray.Destroy;
begin
  FList.Free;
  inherited Destroy;
end;

class function TJSONArray.JSONType: TJSONtype;
begin
  Result := jtArray;
end;

function TJSONArray.IndexOf(obj: TJSONData): Integer;
begin
  Result := FList.IndexOf(obj);
end;

function TJSONArray.Clone: TJSONData;
var
  I: Integer;
begin
  Result := TJSONArrayClass(ClassType).Create;
  for I := 0 to Count - 1 do
    TJSONArray(Result).Add(Items[I].Clone);
end;

procedure TJSONArray.Iterate(Iterator: TJSONArrayIterator; Data: TObject);
var
  Entry: TJSONEnum;
  More: Boolean = True;
begin
  for Entry in Self do
  begin
    Iterator(Entry.Value, Data, More);
    if not More then
      Break;
  end;
end;

procedure TJSONArray.Clear;
begin
  FList.Clear;
end;

function TJSONArray.Add(Item: TJSONData): Integer;
begin
  Result := FList.Add(Item);
end;

procedure TJSONArray.Insert(Index: Integer; Item: TJSONData);
begin
  FList.Insert(Index, Item);
end;

function TJSONArray.Add: Integer;
begin
  Result := FList.Add(CreateJSON);
end;

procedure TJSONArray.Insert(Index: Integer);
begin
  FList.Insert(Index, CreateJSON);
end;

function TJSONArray.Add(I: Integer): Integer;
begin
  Result := FList.Add(CreateJSON(I));
end;

procedure TJSONArray.Insert(Index: Integer; I: Integer);
begin
  FList.Insert(Index, CreateJSON(I));
end;

function TJSONArray.Add(I: Int64): Integer;
begin
  Result := FList.Add(CreateJSON(I));
end;

procedure TJSONArray.Insert(Index: Integer; I: Int64);
begin
  FList.Insert(Index, CreateJSON(I));
end;

function TJSONArray.Add(I: QWord): Integer;
begin
  Result := FList.Add(CreateJSON(I));
end;

procedure TJSONArray.Insert(Index: Integer; I: QWord);
begin
  FList.Insert(Index, CreateJSON(I));
end;

function TJSONArray.Add(F: TJSONFloat): Integer;
begin
  Result := FList.Add(CreateJSON(F));
end;

procedure TJSONArray.Insert(Index: Integer; F: TJSONFloat);
begin
  FList.Insert(Index, CreateJSON(F));
end;

function TJSONArray.Add(B: Boolean): Integer;
begin
  Result := FList.Add(CreateJSON(B));
end;

procedure TJSONArray.Insert(Index: Integer; B: Boolean);
begin
  FList.Insert(Index, CreateJSON(B));
end;

function TJSONArray.Add(const S: string): Integer;
begin
  Result := FList.Add(CreateJSON(S));
end;

procedure TJSONArray.Insert(Index: Integer; const S: string);
begin
  FList.Insert(Index, CreateJSON(S));
end;

function TJSONArray.Add(const S: UnicodeString): Integer;
begin
  Result := FList.Add(CreateJSON(S));
end;

procedure TJSONArray.Insert(Index: Integer; const S: UnicodeString);
begin
  FList.Insert(Index, CreateJSON(S));
end;

function TJSONArray.Add(AnArray: TJSONArray): Integer;
begin
  RefuseTwice(AnArray, 'array object');
  Result := FList.Add(AnArray);
end;

procedure TJSONArray.Insert(Index: Integer; AnArray: TJSONArray);
begin
  RefuseTwice(AnArray, 'array object');
  FList.Insert(Index, AnArray);
end;

function TJSONArray.Add(AnObject: TJSONObject): Integer;
begin
  RefuseTwice(AnObject, 'object');
  Result := FList.Add(AnObject);
end;

procedure TJSONArray.Insert(Index: Integer; AnObject: TJSONObject);
begin
  RefuseTwice(AnObject, 'object');
  FList.Insert(Index, AnObject);
end;

procedure TJSONArray.Delete(Index: Integer);
begin
  FList.Delete(Index);
end;

procedure TJSONArray.Remove(Item: TJSONData);
begin
  FList.Remove(Item);
end;

procedure TJSONArray.Exchange(Index1, Index2: Integer);
begin
  FList.Exchange(Index1, Index2);
end;

function TJSONArray.Extract(Item: TJSONData): TJSONData;
begin
  Result := TJSONData(FList.Extract(Item));
end;

function TJSONArray.Extract(Index: Integer): TJSONData;
begin
  Result := Extract(Items[Index]);
end;

procedure TJSONArray.Move(CurIndex, NewIndex: Integer);
begin
  FList.Move(CurIndex, NewIndex);
end;

procedure TJSONArray.Sort(Compare: TListSortCompare);
begin
  FList.Sort(Compare);
end;
