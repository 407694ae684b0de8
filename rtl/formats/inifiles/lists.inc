// The hash tables and lists of unit IniFiles.

function IsComment(const Line: string): Boolean;
begin
  Result := PChar(Line)^ = ';';
end;

constructor TStringHash.Create(ACapacity: Cardinal);
begin
  FTable := TFPDataHashTable.CreateWith(ACapacity, @RSHash);
end;

destructor TStringHash.Destroy;
begin
  FTable.Free;
  inherited Destroy;
end;

procedure TStringHash.Add(const Key: string; Value: Integer);
begin
  if FAddReplacesExisting then
    FTable[Key] := Pointer(PtrInt(Value))
  else
    FTable.Add(Key, Pointer(PtrInt(Value)));
end;

procedure TStringHash.Clear;
begin
  FTable.Clear;
end;

function TStringHash.Modify(const Key: string; Value: Integer): Boolean;
begin
  Result := FTable.Find(Key) <> nil;
  if Result then
    FTable[Key] := Pointer(PtrInt(Value));
end;

procedure TStringHash.Remove(const Key: string);
begin
  FTable.Delete(Key);
end;

function TStringHash.ValueOf(const Key: string): Integer;
var
  Node: THTCustomNode;
begin
  Node := FTable.Find(Key);
  if Node = nil then
    Exit(-1);
  Result := PtrInt(THTDataNode(Node).Data);
end;

destructor THashedStringList.Destroy;
begin
  DropIndexes;
  inherited Destroy;
end;

procedure THashedStringList.DropIndexes;
begin
  FreeAndNil(FIndexes[False]);
  FreeAndNil(FIndexes[True]);
end;

procedure THashedStringList.Changed;
begin
  DropIndexes;
  inherited Changed;
end;

function THashedStringList.Folded(const S: string): string;
begin
  if CaseSensitive then
    Result := S
  else
    Result := AnsiUpperCase(S);
end;

function THashedStringList.LookUp(const Key: string; ByName: Boolean): Integer;
var
  I: Integer;
begin
  if FIndexedWithCase <> CaseSensitive then
    DropIndexes;
  FIndexedWithCase := CaseSensitive;
  if FIndexes[ByName] = nil then
  begin
    FIndexes[ByName] := TStringHash.Create(Count + 1);
    FIndexes[ByName].AddReplacesExisting := True;
    for I := 0 to Count - 1 do
      if ByName then
        FIndexes[ByName].Add(Folded(Names[I]), I)
      else
        FIndexes[ByName].Add(Folded(Strings[I]), I);
  end;
  Result := FIndexes[ByName].ValueOf(Folded(Key));
end;

function THashedStringList.IndexOf(const S: string): Integer;
begin
  Result := LookUp(S, False);
end;

function THashedStringList.IndexOfName(const Name: string): Integer;
begin
  Result := LookUp(Name, True);
end;

function ObjectAt(List: TList; Index: Integer): TObject;
begin
  Result := nil;
  if (Index >= 0) and (Index < List.Count) then
    Result := TObject(List[Index]);
end;

procedure FreeObjects(List: TList);
var
  I: Integer;
begin
  for I := 0 to List.Count - 1 do
    TObject(List[I]).Free;
end;

constructor TIniFileKey.Create(const AIdent, AValue: string);
begin
  FIdent := AIdent;
  FValue := AValue;
end;

function TIniFileKeyList.GetItem(Index: Integer): TIniFileKey;
begin
  Result := TIniFileKey(ObjectAt(Self, Index));
end;

procedure TIniFileKeyList.Clear;
begin
  FreeObjects(Self);
  inherited Clear;
end;

constructor TIniFileSection.Create(const AName: string);
begin
  FName := AName;
  FKeyList := TIniFileKeyList.Create;
end;

destructor TIniFileSection.Destroy;
begin
  FKeyList.Free;
  inherited Destroy;
end;

function TIniFileSection.Empty: Boolean;
var
  I: Integer;
begin
  for I := 0 to FKeyList.Count - 1 do
    if not IsComment(FKeyList[I].Ident) then
      Exit(False);
  Result := True;
end;

function TIniFileSectionList.GetItem(Index: Integer): TIniFileSection;
begin
  Result := TIniFileSection(ObjectAt(Self, Index));
end;

procedure TIniFileSectionList.Clear;
begin
  FreeObjects(Self);
  inherited Clear;
end;
