// TStrings: editing, searching and name=value pairs.

constructor TStringsEnumerator.Create(AList: TStrings);
begin
  FList := AList;
  FPosition := -1;
end;

function TStringsEnumerator.GetCurrent: string;
begin
  Result := FList[FPosition];
end;

function TStringsEnumerator.MoveNext: Boolean;
begin
  Inc(FPosition);
  Result := FPosition < FList.Count;
end;

function TStrings.GetOption(Option: TStringsOption): Boolean;
begin
  Result := Option in FOptions;
end;

procedure TStrings.SetOption(Option: TStringsOption; Value: Boolean);
begin
  if Value then
    Include(FOptions, Option)
  else
    Exclude(FOptions, Option);
end;

function TStrings.GetSkipLastLineBreak: Boolean;
begin
  Result := not TrailingLineBreak;
end;

procedure TStrings.SetSkipLastLineBreak(Value: Boolean);
begin
  TrailingLineBreak := not Value;
end;

function TStrings.GetName(Index: Integer): string;
var
  Value: string;
begin
  GetNameValue(Index, Result, Value);
end;

function TStrings.GetValue(const Name: string): string;
var
  Index: Integer;
begin
  Index := IndexOfName(Name);
  if Index < 0 then
    Result := ''
  else
    Result := GetValueFromIndex(Index);
end;

procedure TStrings.SetValue(const Name, Value: string);
var
  Index: Integer;
begin
  Index := IndexOfName(Name);
  if Index < 0 then
    Add(Name + FNameValueSeparator + Value)
  else
    Put(Index, Name + FNameValueSeparator + Value);
end;

procedure TStrings.SetAdapter(const Value: IStringsAdapter);
begin
  if FAdapter <> nil then
    FAdapter.ReleaseStrings;
  FAdapter := Value;
  if FAdapter <> nil then
    FAdapter.ReferenceStrings(Self);
end;

function TStrings.FromEitherEnd(Index: Integer): Integer;
begin
  Result := Index;
  if Result < 0 then
    Inc(Result, Count);
  if Result < 0 then
    Result := 0;
end;

function TStrings.NewSibling: TStrings;
begin
  Result := TStringsClass(ClassType).Create;
end;

procedure TStrings.ReadData(Reader: TReader);
begin
  Reader.ReadListBegin;
  BeginUpdate;
  try
    Clear;
    while HasListItem(Reader) do
      Add(Reader.ReadString);
  finally
    EndUpdate;
  end;
end;

procedure TStrings.WriteData(Writer: TWriter);
var
  I: Integer;
begin
  Writer.WriteListBegin;
  for I := 0 to Count - 1 do
    Writer.WriteString(Get(I));
  Writer.WriteListEnd;
end;

function TStrings.GetCapacity: Integer;
begin
  Result := Count;
end;

procedure TStrings.SetCapacity(NewCapacity: Integer);
begin
end;

function TStrings.GetObject(Index: Integer): TObject;
begin
  Result := nil;
end;

procedure TStrings.Put(Index: Integer; const S: string);
var
  Obj: TObject;
begin
  Obj := GetObject(Index);
  Delete(Index);
  InsertObject(Index, S, Obj);
end;

procedure TStrings.PutObject(Index: Integer; AObject: TObject);
begin
end;

procedure TStrings.SetUpdateState(Updating: Boolean);
begin
  FPONotifyObservers(Self, ooChange, nil);
end;

function TStrings.DoCompareText(const S1, S2: string): PtrInt;
begin
  if UseLocale then
    Result := AnsiCompareText(S1, S2)
  else
    Result := CompareText(S1, S2);
end;

function TStrings.CompareStrings(const S1, S2: string): Integer;
begin
  Result := DoCompareText(S1, S2);
end;

procedure TStrings.DefineProperties(Filer: TFiler);
var
  HasData: Boolean;
begin
  if Filer.Ancestor = nil then
    HasData := Count > 0
  else
    HasData := not Equals(TObject(Filer.Ancestor));
  Filer.DefineProperty('Strings', @ReadData, @WriteData, HasData);
end;

procedure TStrings.Error(const Msg: string; Data: Integer);
begin
  raise EStringListError.CreateFmt(Msg, [Data]);
end;

procedure TStrings.Error(const Msg: PString; Data: Integer);
begin
  Error(Msg^, Data);
end;

function TStrings.GetValueFromIndex(Index: Integer): string;
var
  Name: string;
begin
  GetNameValue(Index, Name, Result);
end;

procedure TStrings.SetValueFromIndex(Index: Integer; const Value: string);
begin
  if Value = '' then
    Delete(Index)
  else if Index < 0 then
    Add(FNameValueSeparator + Value)
  else
    Put(Index, GetName(Index) + FNameValueSeparator + Value);
end;

procedure TStrings.CheckSpecialChars;
begin
  if FHasDefaults then
    Exit;
  FHasDefaults := True;
  FDelimiter := ',';
  FQuoteChar := '"';
  FNameValueSeparator := '=';
  FLineBreak := sLineBreak;
  FLineBreakStyle := DefaultTextLineBreakStyle;
end;

class function TStrings.NewInstance: TObject;
begin
  Result := inherited NewInstance;
  TStrings(Result).CheckSpecialChars;
  TStrings(Result).FOptions := [soTrailingLineBreak, soUseLocale, soPreserveBOM];
end;

constructor TStrings.Create;
begin
  inherited Create;
end;

destructor TStrings.Destroy;
begin
  SetAdapter(nil);
  KeepEncoding(FEncoding, nil);
  KeepEncoding(FDefaultEncoding, nil);
  inherited Destroy;
end;

procedure TStrings.InsertObject(Index: Integer; const S: string; AObject: TObject);
begin
  Insert(Index, S);
  PutObject(Index, AObject);
end;

function TStrings.Add(const S: string): Integer;
begin
  Result := Count;
  Insert(Result, S);
end;

function TStrings.Add(const Fmt: string; const Args: array of const): Integer;
begin
  Result := Add(Format(Fmt, Args));
end;

function TStrings.AddObject(const S: string; AObject: TObject): Integer;
begin
  Result := Add(S);
  PutObject(Result, AObject);
end;

function TStrings.AddObject(const Fmt: string; Args: array of const; AObject: TObject): Integer;
begin
  Result := AddObject(Format(Fmt, Args), AObject);
end;

function TStrings.AddPair(const AName, AValue: string; AObject: TObject): TStrings;
begin
  AddObject(AName + FNameValueSeparator + AValue, AObject);
  Result := Self;
end;

procedure TStrings.Append(const S: string);
begin
  Add(S);
end;

procedure TStrings.AddStrings(TheStrings: TStrings);
var
  I: Integer;
begin
  BeginUpdate;
  try
    for I := 0 to TheStrings.Count - 1 do
      AddObject(TheStrings[I], TheStrings.Objects[I]);
  finally
    EndUpdate;
  end;
end;

procedure TStrings.AddStrings(const TheStrings: array of string);
var
  I: Integer;
begin
  BeginUpdate;
  try
    for I := 0 to High(TheStrings) do
      Add(TheStrings[I]);
  finally
    EndUpdate;
  end;
end;

procedure TStrings.AddStrings(TheStrings: TStrings; ClearFirst: Boolean);
begin
  BeginUpdate;
  try
    if ClearFirst then
      Clear;
    AddStrings(TheStrings);
  finally
    EndUpdate;
  end;
end;

procedure TStrings.AddStrings(const TheStrings: array of string; ClearFirst: Boolean);
begin
  BeginUpdate;
  try
    if ClearFirst then
      Clear;
    AddStrings(TheStrings);
  finally
    EndUpdate;
  end;
end;

procedure TStrings.SetStrings(TheStrings: TStrings);
begin
  AddStrings(TheStrings, True);
end;

procedure TStrings.SetStrings(TheStrings: array of string);
begin
  AddStrings(TheStrings, True);
end;

procedure TStrings.Assign(Source: TPersistent);
var
  Other: TStrings;
begin
  if not (Source is TStrings) then
    inherited Assign(Source)
  else if Source <> Self then
  begin
    Other := TStrings(Source);
    FDelimiter := Other.FDelimiter;
    FQuoteChar := Other.FQuoteChar;
    FNameValueSeparator := Other.FNameValueSeparator;
    FLineBreak := Other.FLineBreak;
    FLineBreakStyle := Other.FLineBreakStyle;
    FOptions := Other.FOptions;
    KeepEncoding(FEncoding, Other.FEncoding);
    KeepEncoding(FDefaultEncoding, Other.FDefaultEncoding);
    AddStrings(Other, True);
  end;
end;

procedure TStrings.BeginUpdate;
begin
  if FUpdateCount = 0 then
    SetUpdateState(True);
  Inc(FUpdateCount);
end;

procedure TStrings.EndUpdate;
begin
  if FUpdateCount > 0 then
    Dec(FUpdateCount);
  if FUpdateCount = 0 then
    SetUpdateState(False);
end;

function TStrings.Equals(Obj: TObject): Boolean;
begin
  Result := (Obj is TStrings) and Equals(TStrings(Obj));
end;

function TStrings.Equals(TheStrings: TStrings): Boolean;
var
  I: Integer;
begin
  if Count <> TheStrings.Count then
    Exit(False);
  for I := 0 to Count - 1 do
    if Get(I) <> TheStrings[I] then
      Exit(False);
  Result := True;
end;

procedure TStrings.Exchange(Index1, Index2: Integer);
var
  S: string;
  Obj: TObject;
begin
  BeginUpdate;
  try
    S := Get(Index1);
    Obj := GetObject(Index1);
    Put(Index1, Get(Index2));
    PutObject(Index1, GetObject(Index2));
    Put(Index2, S);
    PutObject(Index2, Obj);
  finally
    EndUpdate;
  end;
end;

procedure TStrings.Move(CurIndex, NewIndex: Integer);
var
  S: string;
  Obj: TObject;
begin
  BeginUpdate;
  try
    S := Get(CurIndex);
    Obj := GetObject(CurIndex);
    // Detached first, so that a list that owns its objects does not free it.
    PutObject(CurIndex, nil);
    Delete(CurIndex);
    InsertObject(NewIndex, S, Obj);
  finally
    EndUpdate;
  end;
end;

function TStrings.GetEnumerator: TStringsEnumerator;
begin
  Result := TStringsEnumerator.Create(Self);
end;

function TStrings.ExtractName(const S: string): string;
begin
  Result := Copy(S, 1, Pos(FNameValueSeparator, S) - 1);
end;

procedure TStrings.GetNameValue(Index: Integer; out AName, AValue: string);
var
  Line: string;
  At: SizeInt;
begin
  Line := Get(Index);
  At := Pos(FNameValueSeparator, Line);
  AName := Copy(Line, 1, At - 1);
  AValue := '';
  if (At > 0) or (FMissingSeparator = mnvaValue) then
    AValue := Copy(Line, At + 1, Length(Line))
  else if FMissingSeparator = mnvaName then
    AName := Line
  else if FMissingSeparator = mnvaError then
    Error(SErrNoNameValuePairAt, Index);
end;

function TStrings.IndexOf(const S: string): Integer;
begin
  Result := IndexOf(S, 0);
end;

function TStrings.IndexOf(const S: string; AStart: Integer): Integer;
var
  I: Integer;
begin
  for I := FromEitherEnd(AStart) to Count - 1 do
    if DoCompareText(Get(I), S) = 0 then
      Exit(I);
  Result := -1;
end;

function TStrings.LastIndexOf(const S: string): Integer;
begin
  Result := LastIndexOf(S, Count - 1);
end;

function TStrings.LastIndexOf(const S: string; AStart: Integer): Integer;
begin
  Result := FromEitherEnd(AStart);
  if Result >= Count then
    Result := Count - 1;
  while (Result >= 0) and (DoCompareText(Get(Result), S) <> 0) do
    Dec(Result);
end;

function TStrings.IndexOfName(const Name: string): Integer;
var
  Line: string;
  At: SizeInt;
  I: Integer;
begin
  for I := 0 to Count - 1 do
  begin
    Line := Get(I);
    At := Pos(FNameValueSeparator, Line);
    if (At > 0) and (DoCompareText(Name, Copy(Line, 1, At - 1)) = 0) then
      Exit(I);
  end;
  Result := -1;
end;

function TStrings.IndexOfObject(AObject: TObject): Integer;
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    if GetObject(I) = AObject then
      Exit(I);
  Result := -1;
end;

function TStrings.Pop: string;
begin
  if Count = 0 then
    Exit('');
  Result := Get(Count - 1);
  Delete(Count - 1);
end;

function TStrings.Shift: string;
begin
  if Count = 0 then
    Exit('');
  Result := Get(0);
  Delete(0);
end;

procedure TStrings.Fill(const AValue: string; AStart, AEnd: Integer);
var
  I: Integer;
begin
  if AEnd < 0 then
    Inc(AEnd, Count);
  for I := AStart to AEnd do
    if I < Count then
      Put(I, AValue);
end;

procedure TStrings.Filter(AFilter: TStringsFilterMethod; AList: TStrings);
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    if AFilter(Get(I)) then
      AList.Add(Get(I));
end;

function TStrings.Filter(AFilter: TStringsFilterMethod): TStrings;
begin
  Result := NewSibling;
  try
    Filter(AFilter, Result);
  except
    Result.Free;
    raise;
  end;
end;

procedure TStrings.Map(AMap: TStringsMapMethod; AList: TStrings);
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    AList.Add(AMap(Get(I)));
end;

function TStrings.Map(AMap: TStringsMapMethod): TStrings;
begin
  Result := NewSibling;
  try
    Map(AMap, Result);
  except
    Result.Free;
    raise;
  end;
end;

procedure TStrings.Reverse(AList: TStrings);
var
  I: Integer;
begin
  for I := Count - 1 downto 0 do
    AList.Add(Get(I));
end;

function TStrings.Reverse: TStrings;
begin
  Result := NewSibling;
  Reverse(Result);
end;

procedure TStrings.Slice(FromIndex: Integer; AList: TStrings);
var
  I: Integer;
begin
  for I := FromIndex to Count - 1 do
    AList.Add(Get(I));
end;

function TStrings.Slice(FromIndex: Integer): TStrings;
begin
  Result := NewSibling;
  try
    Slice(FromIndex, Result);
  except
    Result.Free;
    raise;
  end;
end;

function TStrings.Reduce(AReduceMethod: TStringsReduceMethod; const StartingValue: string): string;
var
  I: Integer;
begin
  Result := StartingValue;
  for I := 0 to Count - 1 do
    Result := AReduceMethod(Result, Get(I));
end;

procedure TStrings.ForEach(ACallback: TStringsForEachMethod);
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    ACallback(Get(I));
end;

procedure TStrings.ForEach(ACallback: TStringsForEachMethodEx);
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    ACallback(Get(I), I);
end;

procedure TStrings.ForEach(ACallback: TStringsForEachMethodExObj);
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    ACallback(Get(I), I, GetObject(I));
end;

// How many indexes there are from First to Last.
function SpanLength(First, Last: Integer): SizeInt;
begin
  Result := Ord(First <= Last) * (SizeInt(Last) - First + 1);
end;

function TStrings.ToStringArray(AStart, AEnd: Integer): TStringDynArray;
var
  I: Integer;
begin
  Result := nil;
  SetLength(Result, SpanLength(AStart, AEnd));
  for I := 0 to High(Result) do
    Result[I] := Get(AStart + I);
end;

function TStrings.ToStringArray: TStringDynArray;
begin
  Result := ToStringArray(0, Count - 1);
end;

function TStrings.ToObjectArray(AStart, AEnd: Integer): TObjectDynArray;
var
  I: Integer;
begin
  Result := nil;
  SetLength(Result, SpanLength(AStart, AEnd));
  for I := 0 to High(Result) do
    Result[I] := GetObject(AStart + I);
end;

function TStrings.ToObjectArray: TObjectDynArray;
begin
  Result := ToObjectArray(0, Count - 1);
end;
