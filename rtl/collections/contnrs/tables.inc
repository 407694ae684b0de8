// Hash tables with string keys.

constructor THTCustomNode.CreateWith(const AString: string);
begin
  FKey := AString;
end;

function THTCustomNode.HasKey(const AKey: string): Boolean;
begin
  Result := FKey = AKey;
end;

function PrimeTableSize(Wanted: LongWord): LongWord;
const
  Primes: array[0..25] of LongWord = (53, 97, 193, 389, 769, 1543, 3079, 6151, 12289, 24593, 49157, 98317,
    196613, 393241, 786433, 1572869, 3145739, 6291469, 12582917, 25165843, 50331653, 100663319, 201326611,
    402653189, 805306457, 1610612741);
begin
  for Result in Primes do
    if Result >= Wanted then
      Exit;
  Result := Primes[High(Primes)];
end;

function TFPCustomHashTable.ChainFor(const AKey: string): TFPObjectList;
begin
  Result := Chain(FHashFunction(AKey, FHashTableSize));
end;

function TFPCustomHashTable.GetVoidSlots: LongWord;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to FHashTable.Count - 1 do
    if FHashTable[I] = nil then
      Inc(Result);
end;

function TFPCustomHashTable.GetDensity: LongWord;
begin
  Result := FHashTableSize - VoidSlots;
end;

function TFPCustomHashTable.GetNumberOfCollisions: LongWord;
begin
  Result := FCount - Density;
end;

function TFPCustomHashTable.GetLoadFactor: Double;
begin
  Result := FCount / FHashTableSize;
end;

function TFPCustomHashTable.GetAVGChainLen: Double;
begin
  Result := FCount / Density;
end;

function TFPCustomHashTable.GetMaxChainLength: LongWord;
var
  Nodes: Pointer;
begin
  Result := 0;
  for Nodes in FHashTable.List do
    if (Nodes <> nil) and (TFPObjectList(Nodes).Count > Result) then
      Result := TFPObjectList(Nodes).Count;
end;

function TFPCustomHashTable.NextNode(var Slot, Place: Integer): THTCustomNode;
begin
  while Slot < FHashTable.Count do
  begin
    Inc(Place);
    if Place <= Integer(ChainLength(Slot)) then
      Exit(THTCustomNode(Chain(Slot)[Place - 1]));
    Place := 0;
    Inc(Slot);
  end;
  Result := nil;
end;

function TFPCustomHashTable.AddKey(const AKey: string): THTCustomNode;
var
  Target: TFPObjectList;
begin
  Target := FindChainForAdd(AKey);
  Result := CreateNewNode(AKey);
  Target.Add(Result);
end;

function TFPCustomHashTable.Chain(const Index: LongWord): TFPObjectList;
begin
  Result := TFPObjectList(FHashTable[Index]);
end;

procedure TFPCustomHashTable.AddNode(ANode: THTCustomNode);
begin
  FindChainForAdd(ANode.Key).Add(ANode);
end;

function TFPCustomHashTable.ChainLength(const ChainIndex: LongWord): LongWord;
begin
  if Chain(ChainIndex) = nil then
    Result := 0
  else
    Result := Chain(ChainIndex).Count;
end;

function TFPCustomHashTable.FindOrCreateNew(const AKey: string): THTCustomNode;
begin
  Result := Find(AKey);
  if Result = nil then
    Result := AddKey(AKey);
end;

procedure TFPCustomHashTable.SetHashFunction(AHashFunction: THashFunction);
begin
  if not IsEmpty then
    raise Exception.Create('Hash table not empty.');
  FHashFunction := AHashFunction;
end;

function TFPCustomHashTable.FindChainForAdd(const AKey: string): TFPObjectList;
begin
  if Find(AKey) <> nil then
    raise EDuplicate.CreateFmt('An item with key %s already exists', [AKey]);
  Result := ChainFor(AKey);
  if Result = nil then
  begin
    Result := TFPObjectList.Create;
    FHashTable[FHashFunction(AKey, FHashTableSize)] := Result;
  end;
  Inc(FCount);
end;

constructor TFPCustomHashTable.Create;
begin
  CreateWith(196613, @RSHash);
end;

constructor TFPCustomHashTable.CreateWith(AHashTableSize: LongWord; AHashFunc: THashFunction);
begin
  FHashFunction := AHashFunc;
  ChangeTableSize(AHashTableSize);
end;

destructor TFPCustomHashTable.Destroy;
begin
  FHashTable.Free;
  inherited Destroy;
end;

procedure TFPCustomHashTable.ChangeTableSize(const ANewSize: LongWord);
var
  Old, Nodes: TFPObjectList;
  Slot, Place: Integer;
begin
  Old := FHashTable;
  FHashTableSize := PrimeTableSize(ANewSize);
  FHashTable := TFPObjectList.Create;
  FHashTable.Count := FHashTableSize;
  FCount := 0;
  if Old = nil then
    Exit;
  for Slot := 0 to Old.Count - 1 do
    if Old[Slot] <> nil then
    begin
      Nodes := TFPObjectList(Old[Slot]);
      Nodes.OwnsObjects := False;
      for Place := 0 to Nodes.Count - 1 do
        AddNode(THTCustomNode(Nodes[Place]));
    end;
  Old.Free;
end;

procedure TFPCustomHashTable.Clear;
var
  I: Integer;
begin
  for I := 0 to FHashTable.Count - 1 do
    FHashTable[I] := nil;
  FCount := 0;
end;

procedure TFPCustomHashTable.Delete(const AKey: string);
var
  Node: THTCustomNode;
begin
  Node := Find(AKey);
  if Node = nil then
    Exit;
  ChainFor(AKey).Remove(Node);
  Dec(FCount);
end;

function TFPCustomHashTable.Find(const AKey: string): THTCustomNode;
var
  Nodes: TFPObjectList;
  I: Integer;
begin
  Nodes := ChainFor(AKey);
  if Nodes <> nil then
    for I := 0 to Nodes.Count - 1 do
      if THTCustomNode(Nodes[I]).HasKey(AKey) then
        Exit(THTCustomNode(Nodes[I]));
  Result := nil;
end;

function TFPCustomHashTable.IsEmpty: Boolean;
begin
  Result := FCount = 0;
end;

destructor THTOwnedObjectNode.Destroy;
begin
  Data.Free;
  inherited Destroy;
end;

procedure TFPDataHashTable.CallBack(Item: Pointer; const Key: string; var Continue: Boolean);
begin
  FCallback(Item, Key, Continue);
end;

function TFPDataHashTable.CreateNewNode(const AKey: string): THTCustomNode;
begin
  Result := THTDataNode.CreateWith(AKey);
end;

function TFPDataHashTable.GetData(const Index: string): Pointer;
var
  Node: THTCustomNode;
begin
  Node := Find(Index);
  if Node = nil then
    Result := nil
  else
    Result := THTDataNode(Node).Data;
end;

procedure TFPDataHashTable.SetData(const Index: string; const AValue: Pointer);
begin
  THTDataNode(FindOrCreateNew(Index)).Data := AValue;
end;

function TFPDataHashTable.ForEachCall(AMethod: TDataIteratorMethod): THTDataNode;
var
  Slot, Place: Integer;
  GoOn: Boolean;
begin
  Slot := 0;
  Place := 0;
  GoOn := True;
  repeat
    Result := THTDataNode(NextNode(Slot, Place));
    if Result <> nil then
      AMethod(Result.Data, Result.Key, GoOn);
  until (Result = nil) or not GoOn;
end;

procedure TFPDataHashTable.Add(const AKey: string; AItem: Pointer);
begin
  THTDataNode(AddKey(AKey)).Data := AItem;
end;

function TFPDataHashTable.Iterate(AMethod: TDataIteratorMethod): Pointer;
var
  Node: THTDataNode;
begin
  Node := ForEachCall(AMethod);
  if Node = nil then
    Result := nil
  else
    Result := Node.Data;
end;

function TFPDataHashTable.Iterate(AMethod: TDataIteratorCallback): Pointer;
begin
  FCallback := AMethod;
  Result := Iterate(@CallBack);
end;

procedure TFPStringHashTable.CallBack(Item: string; const Key: string; var Continue: Boolean);
begin
  FCallback(Item, Key, Continue);
end;

function TFPStringHashTable.CreateNewNode(const AKey: string): THTCustomNode;
begin
  Result := THTStringNode.CreateWith(AKey);
end;

function TFPStringHashTable.GetData(const Index: string): string;
var
  Node: THTCustomNode;
begin
  Node := Find(Index);
  if Node = nil then
    Result := ''
  else
    Result := THTStringNode(Node).Data;
end;

procedure TFPStringHashTable.SetData(const Index: string; const AValue: string);
begin
  THTStringNode(FindOrCreateNew(Index)).Data := AValue;
end;

function TFPStringHashTable.ForEachCall(AMethod: TStringIteratorMethod): THTStringNode;
var
  Slot, Place: Integer;
  GoOn: Boolean;
begin
  Slot := 0;
  Place := 0;
  GoOn := True;
  repeat
    Result := THTStringNode(NextNode(Slot, Place));
    if Result <> nil then
      AMethod(Result.Data, Result.Key, GoOn);
  until (Result = nil) or not GoOn;
end;

procedure TFPStringHashTable.Add(const AKey: string; const AItem: string);
begin
  THTStringNode(AddKey(AKey)).Data := AItem;
end;

function TFPStringHashTable.Iterate(AMethod: TStringIteratorMethod): string;
var
  Node: THTStringNode;
begin
  Node := ForEachCall(AMethod);
  if Node = nil then
    Result := ''
  else
    Result := Node.Data;
end;

function TFPStringHashTable.Iterate(AMethod: TStringIteratorCallback): string;
begin
  FCallback := AMethod;
  Result := Iterate(@CallBack);
end;

procedure TFPObjectHashTable.CallBack(Item: TObject; const Key: string; var Continue: Boolean);
begin
  FCallback(Item, Key, Continue);
end;

function TFPObjectHashTable.CreateNewNode(const AKey: string): THTCustomNode;
begin
  if FOwnsObjects then
    Result := THTOwnedObjectNode.CreateWith(AKey)
  else
    Result := THTObjectNode.CreateWith(AKey);
end;

function TFPObjectHashTable.GetData(const Index: string): TObject;
var
  Node: THTCustomNode;
begin
  Node := Find(Index);
  if Node = nil then
    Result := nil
  else
    Result := THTObjectNode(Node).Data;
end;

procedure TFPObjectHashTable.SetData(const Index: string; AValue: TObject);
begin
  THTObjectNode(FindOrCreateNew(Index)).Data := AValue;
end;

function TFPObjectHashTable.ForEachCall(AMethod: TObjectIteratorMethod): THTObjectNode;
var
  Slot, Place: Integer;
  GoOn: Boolean;
begin
  Slot := 0;
  Place := 0;
  GoOn := True;
  repeat
    Result := THTObjectNode(NextNode(Slot, Place));
    if Result <> nil then
      AMethod(Result.Data, Result.Key, GoOn);
  until (Result = nil) or not GoOn;
end;

procedure TFPObjectHashTable.Add(const AKey: string; AItem: TObject);
begin
  THTObjectNode(AddKey(AKey)).Data := AItem;
end;

function TFPObjectHashTable.Iterate(AMethod: TObjectIteratorMethod): TObject;
var
  Node: THTObjectNode;
begin
  Node := ForEachCall(AMethod);
  if Node = nil then
    Result := nil
  else
    Result := Node.Data;
end;

function TFPObjectHashTable.Iterate(AMethod: TObjectIteratorCallback): TObject;
begin
  FCallback := AMethod;
  Result := Iterate(@CallBack);
end;

constructor TFPObjectHashTable.Create(AOwnsObjects: Boolean);
begin
  inherited Create;
  FOwnsObjects := AOwnsObjects;
end;

constructor TFPObjectHashTable.CreateWith(AHashTableSize: LongWord; AHashFunc: THashFunction;
  AOwnsObjects: Boolean);
begin
  inherited CreateWith(AHashTableSize, AHashFunc);
  FOwnsObjects := AOwnsObjects;
end;

function RSHash(const S: string; const TableSize: LongWord): LongWord;
var
  Factor: LongWord;
  I: SizeInt;
begin
  Result := 0;
  Factor := 63689;
  for I := 1 to Length(S) do
  begin
    Result := LongWord(QWord(Result) * Factor + Ord(S[I]));
    Factor := LongWord(QWord(Factor) * 378551);
  end;
  Result := (Result and $7FFFFFFF) mod TableSize;
end;
