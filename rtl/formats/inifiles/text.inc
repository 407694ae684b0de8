// TIniFile and TMemIniFile: sections in memory, and their text.

function Unquoted(const Value: string): string;
begin
  Result := Value;
  if (Length(Value) > 1) and (Value[1] in ['"', '''']) and (Value[Length(Value)] = Value[1]) then
    Result := Copy(Value, 2, Length(Value) - 2);
end;

constructor TIniFile.Create(const AFileName: string; AOptions: TIniFileOptions);
begin
  if not (Self is TMemIniFile) then
    Include(AOptions, ifoStripQuotes);
  inherited Create(AFileName, AOptions);
  ReadIniValues;
end;

constructor TIniFile.Create(AStream: TStream; AOptions: TIniFileOptions);
begin
  inherited Create('', AOptions);
  FStream := AStream;
  ReadIniValues;
end;

constructor TIniFile.Create(AStream: TStream; AEscapeLineFeeds: Boolean);
begin
  Create(AStream, OptionsFor(AEscapeLineFeeds));
end;

constructor TIniFile.Create(AStream: TStream; ADefaultEncoding: TEncoding; AOptions: TIniFileOptions);
begin
  Create(AStream, ADefaultEncoding, IsPrivateEncoding(ADefaultEncoding), AOptions);
end;

constructor TIniFile.Create(AStream: TStream; ADefaultEncoding: TEncoding; AOwnsEncoding: Boolean; AOptions: TIniFileOptions);
begin
  FEncoding := ADefaultEncoding;
  FOwnsEncoding := AOwnsEncoding;
  Create(AStream, AOptions);
end;

destructor TIniFile.Destroy;
begin
  try
    if FDirty and FCacheUpdates then
      UpdateFile;
  except
    // Documented behaviour: callers who need to know call UpdateFile themselves.
    on Exception do ;
  end;
  FSections.Free;
  inherited Destroy;
end;

function TIniFile.SameName(const A, B: string): Boolean;
begin
  if CaseSensitive then
    Result := A = B
  else
    Result := SameText(A, B);
end;

function TIniFile.FindSection(const Name: string): TIniFileSection;
var
  I: Integer;
begin
  if (Name <> '') and not IsComment(Name) then
    for I := 0 to FSections.Count - 1 do
      if SameName(FSections[I].Name, Name) then
        Exit(FSections[I]);
  Result := nil;
end;

function TIniFile.FindKey(const Section, Ident: string): TIniFileKey;
var
  Found: TIniFileSection;
  I: Integer;
begin
  Found := FindSection(Section);
  if (Found <> nil) and (Ident <> '') and not IsComment(Ident) then
    for I := 0 to Found.KeyList.Count - 1 do
      if SameName(Found.KeyList[I].Ident, Ident) then
        Exit(Found.KeyList[I]);
  Result := nil;
end;

function TIniFile.AddSection(const Name: string): TIniFileSection;
begin
  Result := TIniFileSection.Create(Name);
  FSections.Add(Result);
end;

// A comment above the first section is kept as a section of that name.
procedure TIniFile.ParseLine(const Line: string; var Section: TIniFileSection);
var
  Sign: SizeInt;
begin
  if (Line = '') or (IsComment(Line) and (ifoStripComments in FOptions)) then
    Exit;
  Sign := Pos('=', Line);
  if (Line[1] = '[') and (Line[Length(Line)] = ']') then
    Section := AddSection(Copy(Line, 2, Length(Line) - 2))
  else if Section = nil then
  begin
    if IsComment(Line) then
      Section := AddSection(Line);
  end
  else if IsComment(Line) then
    Section.KeyList.Add(TIniFileKey.Create(Line, ''))
  else if (Sign > 0) or not (ifoStripInvalid in FOptions) then
    Section.KeyList.Add(TIniFileKey.Create(Trim(Copy(Line, 1, Sign - 1)), Trim(Copy(Line, Sign + 1, MaxInt))));
end;

procedure TIniFile.Parse(Lines: TStrings);
var
  Section: TIniFileSection = nil;
  Line: string = '';
  I: Integer;
begin
  FSections.Clear;
  for I := 0 to Lines.Count - 1 do
  begin
    Line := Line + Lines[I];
    if EscapeLineFeeds and (I < Lines.Count - 1) and (Copy(Line, Length(Line), 1) = '\') then
      SetLength(Line, Length(Line) - 1)
    else
    begin
      ParseLine(Trim(Line), Section);
      Line := '';
    end;
  end;
end;

procedure TIniFile.Render(Lines: TStrings; GapAfterComment: Boolean);
var
  Section: TIniFileSection;
  I, J: Integer;
begin
  for I := 0 to FSections.Count - 1 do
  begin
    Section := FSections[I];
    if IsComment(Section.Name) then
      Lines.Add(Section.Name)
    else
      Lines.Add('[' + Section.Name + ']');
    for J := 0 to Section.KeyList.Count - 1 do
      if IsComment(Section.KeyList[J].Ident) then
        Lines.Add(Section.KeyList[J].Ident)
      else
        Lines.Add(Section.KeyList[J].Ident + '=' + Section.KeyList[J].Value);
    if (I < FSections.Count - 1) and (GapAfterComment or not IsComment(Section.Name)) then
      Lines.Add('');
  end;
end;

procedure TIniFile.ReadIniValues;
const
  ByteOrderMark = #$EF#$BB#$BF;
var
  Lines: TStringList;
begin
  if FSections = nil then
    FSections := TIniFileSectionList.Create;
  Lines := TStringList.Create;
  try
    if (FStream <> nil) and (FEncoding <> nil) then
      Lines.LoadFromStream(FStream, FEncoding)
    else if FStream <> nil then
      Lines.LoadFromStream(FStream)
    else if FileExists(FFileName) and (FEncoding <> nil) then
      Lines.LoadFromFile(FFileName, FEncoding)
    else if FileExists(FFileName) then
      Lines.LoadFromFile(FFileName);
    if (Lines.Count > 0) and (Copy(Lines[0], 1, 3) = ByteOrderMark) then
      Lines[0] := Copy(Lines[0], 4, MaxInt);
    Parse(Lines);
  finally
    Lines.Free;
  end;
end;

procedure TIniFile.UpdateFile;
var
  Lines: TStringList;
  Folder: string;
begin
  Lines := TStringList.Create;
  try
    Render(Lines, False);
    Lines.WriteBOM := FWriteBOM;
    if FFileName <> '' then
    begin
      Folder := ExtractFilePath(FFileName);
      if (Folder <> '') and not ForceDirectories(Folder) then
        raise EInOutError.CreateFmt('Could not create directory "%s"', [Folder]);
      if FEncoding = nil then
        Lines.SaveToFile(FFileName)
      else
        Lines.SaveToFile(FFileName, FEncoding);
    end
    else if FStream <> nil then
    begin
      FStream.Size := 0;
      if FEncoding = nil then
        Lines.SaveToStream(FStream)
      else
        Lines.SaveToStream(FStream, FEncoding);
    end;
    // From now on the values are those that a reader of the file would get.
    Parse(Lines);
    FDirty := False;
  finally
    Lines.Free;
  end;
end;

procedure TIniFile.MaybeUpdateFile;
begin
  if FCacheUpdates then
    FDirty := True
  else
    UpdateFile;
end;

procedure TIniFile.SetCacheUpdates(const AValue: Boolean);
begin
  if FDirty and not AValue then
    UpdateFile;
  FCacheUpdates := AValue;
end;

procedure TIniFile.SetWriteBOM(const AValue: Boolean);
begin
  if AValue = FWriteBOM then
    Exit;
  FWriteBOM := AValue;
  MaybeUpdateFile;
end;

procedure TIniFile.SetEncoding(const aEncoding: TEncoding);
begin
  if aEncoding = FEncoding then
    Exit;
  inherited SetEncoding(aEncoding);
  MaybeUpdateFile;
end;

function TIniFile.ReadString(const Section, Ident, Default: string): string;
var
  Key: TIniFileKey;
begin
  Key := FindKey(Section, Ident);
  if Key = nil then
    Result := Default
  else if StripQuotes then
    Result := Unquoted(Key.Value)
  else
    Result := Key.Value;
end;

procedure TIniFile.WriteString(const Section, Ident, Value: string);
var
  Target: TIniFileSection;
  Key: TIniFileKey;
begin
  Key := FindKey(Section, Ident);
  if Key <> nil then
    Key.Value := Value
  else if (Section <> '') and (Ident <> '') then
  begin
    Target := FindSection(Section);
    if Target = nil then
      Target := AddSection(Section);
    Target.KeyList.Add(TIniFileKey.Create(Ident, Value));
  end;
  MaybeUpdateFile;
end;

procedure TIniFile.ReadSections(Strings: TStrings);
var
  Section: Pointer;
begin
  Strings.Clear;
  for Section in FSections do
    with TIniFileSection(Section) do
      if not IsComment(Name) then
        Strings.Add(Name);
end;

type
  TKeys = array of TIniFileKey;

function KeysOf(Section: TIniFileSection): TKeys;
var
  I: Integer;
begin
  Result := nil;
  if Section <> nil then
    SetLength(Result, Section.KeyList.Count);
  for I := 0 to High(Result) do
    Result[I] := Section.KeyList[I];
end;

procedure TIniFile.ReadSection(const Section: string; Strings: TStrings);
var
  Key: TIniFileKey;
begin
  Strings.Clear;
  for Key in KeysOf(FindSection(Section)) do
    if not IsComment(Key.Ident) then
      Strings.Add(Key.Ident);
end;

procedure TIniFile.ReadSectionRaw(const Section: string; Strings: TStrings);
var
  Key: TIniFileKey;
begin
  Strings.Clear;
  for Key in KeysOf(FindSection(Section)) do
    if Key.Ident = '' then
      Strings.Add(Key.Value)
    else
      Strings.Add(Key.Ident + '=' + Key.Value);
end;

procedure TIniFile.ReadSectionValues(const Section: string; Strings: TStrings; AOptions: TSectionValuesOptions);
var
  Key: TIniFileKey;
  Value: string;
begin
  Strings.Clear;
  for Key in KeysOf(FindSection(Section)) do
  begin
    Value := Key.Value;
    if StripQuotes and not (svoIncludeQuotes in AOptions) then
      Value := Unquoted(Value);
    if IsComment(Key.Ident) then
    begin
      if svoIncludeComments in AOptions then
        Strings.Add(Key.Ident);
    end
    else if Key.Ident <> '' then
      Strings.Add(Key.Ident + '=' + Value)
    else if (svoIncludeInvalid in AOptions) or (ifoStripInvalid in FOptions) then
      Strings.Add(Value);
  end;
end;

procedure TIniFile.EraseSection(const Section: string);
var
  Found: TIniFileSection;
begin
  Found := FindSection(Section);
  if Found = nil then
    Exit;
  FSections.Remove(Found);
  Found.Free;
  MaybeUpdateFile;
end;

procedure TIniFile.DeleteKey(const Section, Ident: string);
var
  Key: TIniFileKey;
begin
  Key := FindKey(Section, Ident);
  if Key = nil then
    Exit;
  FindSection(Section).KeyList.Remove(Key);
  Key.Free;
  MaybeUpdateFile;
end;

constructor TMemIniFile.Create(const AFileName: string; AOptions: TIniFileOptions);
begin
  inherited Create(AFileName, AOptions);
  FCacheUpdates := True;
end;

procedure TMemIniFile.Clear;
begin
  FSections.Clear;
end;

procedure TMemIniFile.GetStrings(List: TStrings);
begin
  Render(List, True);
end;

procedure TMemIniFile.Rename(const AFileName: string; Reload: Boolean);
begin
  FFileName := AFileName;
  FStream := nil;
  if Reload then
    ReadIniValues;
end;

procedure TMemIniFile.SetStrings(List: TStrings);
begin
  Parse(List);
end;
