// Turbo Pascal's collections.

// NewStr makes nil of an empty string.
function TextAt(P: PString): ShortString;
begin
  Result := '';
  if P <> nil then
    Result := P^;
end;

function TCollection.HasIndex(Index, Bound: Sw_Integer): Boolean;
begin
  Result := (Index >= 0) and (Index < Bound);
  if not Result then
    Error(coIndexError, SmallInt(Index));
end;

constructor TCollection.Init(ALimit, ADelta: Sw_Integer);
begin
  inherited Init;
  Delta := ADelta;
  SetLimit(ALimit);
end;

constructor TCollection.Load(var S: TStream);
var
  Stored: Sw_Integer;
begin
  Stored := ReadCount(S);
  SetLimit(Larger(ReadCount(S), Stored));
  Delta := ReadCount(S);
  while (Count < Smaller(Stored, Limit)) and (S.Status = stOk) do
    AtInsert(Count, GetItem(S));
end;

destructor TCollection.Done;
begin
  FreeAll;
  SetLimit(0);
end;

function TCollection.At(Index: Sw_Integer): Pointer;
begin
  Result := nil;
  if HasIndex(Index, Count) then
    Result := Items^[Index];
end;

function TCollection.IndexOf(Item: Pointer): Sw_Integer;
var
  I: Sw_Integer;
begin
  for I := 0 to Count - 1 do
    if Items^[I] = Item then
      Exit(I);
  Result := -1;
end;

function TCollection.GetItem(var S: TStream): Pointer;
begin
  Result := S.Get;
end;

function TCollection.LastThat(Test: CodePointer): Pointer;
var
  I: Sw_Integer;
begin
  for I := Count - 1 downto 0 do
    if Satisfies(Items^[I], Test) then
      Exit(Items^[I]);
  Result := nil;
end;

function TCollection.FirstThat(Test: CodePointer): Pointer;
var
  I: Sw_Integer;
begin
  for I := 0 to Count - 1 do
    if Satisfies(Items^[I], Test) then
      Exit(Items^[I]);
  Result := nil;
end;

procedure TCollection.Pack;
var
  Kept, I: Sw_Integer;
begin
  Kept := 0;
  for I := 0 to Count - 1 do
    if Items^[I] <> nil then
    begin
      Items^[Kept] := Items^[I];
      Inc(Kept);
    end;
  Count := Kept;
end;

procedure TCollection.FreeAll;
var
  I: Sw_Integer;
begin
  for I := Count - 1 downto 0 do
    FreeItem(At(I));
  Count := 0;
end;

procedure TCollection.DeleteAll;
begin
  Count := 0;
end;

procedure TCollection.Free(Item: Pointer);
begin
  Delete(Item);
  FreeItem(Item);
end;

procedure TCollection.Insert(Item: Pointer);
begin
  AtInsert(Count, Item);
end;

procedure TCollection.Delete(Item: Pointer);
begin
  AtDelete(IndexOf(Item));
end;

procedure TCollection.AtFree(Index: Sw_Integer);
var
  Item: Pointer;
begin
  Item := At(Index);
  AtDelete(Index);
  FreeItem(Item);
end;

procedure TCollection.FreeItem(Item: Pointer);
begin
  if Item <> nil then
    Dispose(PObject(Item), Done);
end;

procedure TCollection.AtDelete(Index: Sw_Integer);
begin
  if not HasIndex(Index, Count) then
    Exit;
  Dec(Count);
  Move(Items^[Index + 1], Items^[Index], (Count - Index) * SizeOf(Pointer));
end;

procedure TCollection.ForEach(Action: CodePointer);
var
  I: Sw_Integer;
begin
  for I := 0 to Count - 1 do
    CallPointerLocal(Action, nil, Items^[I]);
end;

procedure TCollection.SetLimit(ALimit: Sw_Integer);
begin
  Limit := Smaller(Larger(ALimit, Count), MaxCollectionSize);
  ReallocMem(Items, Limit * SizeOf(Pointer));
end;

procedure TCollection.Error(Code, Info: SmallInt);
begin
  RunError(212 - Code);
end;

procedure TCollection.AtPut(Index: Sw_Integer; Item: Pointer);
begin
  if HasIndex(Index, Count) then
    Items^[Index] := Item;
end;

procedure TCollection.AtInsert(Index: Sw_Integer; Item: Pointer);
begin
  if not HasIndex(Index, Count + 1) then
    Exit;
  if Count = Limit then
    SetLimit(Limit + Delta);
  if Count = Limit then
  begin
    Error(coOverflow, SmallInt(Index));
    Exit;
  end;
  Move(Items^[Index], Items^[Index + 1], (Count - Index) * SizeOf(Pointer));
  Items^[Index] := Item;
  Inc(Count);
end;

procedure TCollection.Store(var S: TStream);
var
  I: Sw_Integer;
begin
  if S.TPCompatible and (Count > MaxTPCompatibleCollectionSize) then
    S.Error(stWriteError, 0);
  WriteCount(S, Count);
  if S.TPCompatible then
    WriteCount(S, Smaller(Limit, MaxTPCompatibleCollectionSize))
  else
    WriteCount(S, Limit);
  WriteCount(S, Delta);
  for I := 0 to Count - 1 do
    PutItem(S, Items^[I]);
end;

procedure TCollection.PutItem(var S: TStream; Item: Pointer);
begin
  S.Put(Item);
end;

constructor TSortedCollection.Init(ALimit, ADelta: Sw_Integer);
begin
  inherited Init(ALimit, ADelta);
end;

constructor TSortedCollection.Load(var S: TStream);
begin
  inherited Load(S);
  S.Read(Duplicates, SizeOf(Duplicates));
end;

function TSortedCollection.KeyOf(Item: Pointer): Pointer;
begin
  Result := Item;
end;

function TSortedCollection.IndexOf(Item: Pointer): Sw_Integer;
begin
  Result := 0;
  if not Search(KeyOf(Item), Result) then
    Exit(-1);
  while Duplicates and (Result < Count) and (Items^[Result] <> Item) do
    Inc(Result);
  if Result = Count then
    Result := -1;
end;

function TSortedCollection.Compare(Key1, Key2: Pointer): Sw_Integer;
begin
  Result := 0;
  Abstract;
end;

function TSortedCollection.Search(Key: Pointer; var Index: Sw_Integer): Boolean;
var
  First, After, Middle, Order: Sw_Integer;
begin
  Result := False;
  First := 0;
  After := Count;
  while First < After do
  begin
    Middle := (First + After - 1) div 2;
    Order := Compare(KeyOf(Items^[Middle]), Key);
    Result := Result or (Order = 0);
    if (Order = 0) and not Duplicates then
      First := Middle;
    if Order < 0 then
      First := Middle + 1
    else
      After := Middle;
  end;
  Index := First;
end;

procedure TSortedCollection.Insert(Item: Pointer);
var
  Index: Sw_Integer = 0;
begin
  if not Search(KeyOf(Item), Index) or Duplicates then
    AtInsert(Index, Item);
end;

procedure TSortedCollection.Store(var S: TStream);
begin
  inherited Store(S);
  S.Write(Duplicates, SizeOf(Duplicates));
end;

function TStringCollection.GetItem(var S: TStream): Pointer;
begin
  Result := S.ReadStr;
end;

function TStringCollection.Compare(Key1, Key2: Pointer): Sw_Integer;
begin
  Result := Ord(TextAt(Key1) > TextAt(Key2)) - Ord(TextAt(Key1) < TextAt(Key2));
end;

procedure TStringCollection.FreeItem(Item: Pointer);
begin
  FreeMem(Item);
end;

procedure TStringCollection.PutItem(var S: TStream; Item: Pointer);
begin
  S.WriteStr(Item);
end;

function TStrCollection.GetItem(var S: TStream): Pointer;
begin
  Result := S.StrRead;
end;

function TStrCollection.Compare(Key1, Key2: Pointer): Sw_Integer;
begin
  Result := Ord(AnsiString(PChar(Key1)) > AnsiString(PChar(Key2))) - Ord(AnsiString(PChar(Key1)) < AnsiString(PChar(Key2)));
end;

procedure TStrCollection.FreeItem(Item: Pointer);
begin
  FreeMem(Item);
end;

procedure TStrCollection.PutItem(var S: TStream; Item: Pointer);
begin
  S.StrWrite(Item);
end;

procedure TUnSortedStrCollection.Insert(Item: Pointer);
begin
  AtInsert(Count, Item);
end;
