// Generic balanced trees and sorted sets.

function TTreeEnumerator<T>.DoGetCurrent: T;
begin
  Result := T(Pointer(PByte(FNode) + FOffset)^);
end;

function TTreeEnumerator<T>.DoMoveNext: Boolean;
begin
  FNode := FNext;
  Result := FNode <> nil;
  if Result then
    FNext := Neighbour(FNode, Higher);
end;

constructor TTreeEnumerator<T>.Create(ARoot: PTreeLinks; AOffset: SizeInt);
begin
  FNext := Outermost(ARoot, Lower);
  FOffset := AOffset;
end;

function TTreeCollection<T>.GetCount: SizeInt;
begin
  Result := TreeSize(FRoot^);
end;

function TTreeCollection<T>.DoGetEnumerator: TEnumerator<T>;
begin
  Result := TTreeEnumerator<T>.Create(FRoot^, FOffset);
end;

constructor TTreeCollection<T>.Create(ARoot: PPointer; AOffset: SizeInt);
begin
  FRoot := ARoot;
  FOffset := AOffset;
end;

function TAVLTreeNode<TKey, TValue>.Successor: PNode;
begin
  Result := Pointer(Neighbour(PTreeLinks(@Self), Higher));
end;

function TAVLTreeNode<TKey, TValue>.Precessor: PNode;
begin
  Result := Pointer(Neighbour(PTreeLinks(@Self), Lower));
end;

function TAVLTreeMap<TKey, TValue>.Descend(constref AKey: TKey; APastEqual: Boolean;
  out AOrder: Integer): PNode;
var
  Next: PNode;
begin
  AOrder := -1;
  Result := nil;
  Next := Root;
  while Next <> nil do
  begin
    Result := Next;
    AOrder := TArrayHelper<TKey>.Order(FComparer, AKey, Result.Data.Key);
    if (AOrder = 0) and not APastEqual then
      Exit;
    if AOrder < 0 then
      Next := Result.Left
    else
      Next := Result.Right;
  end;
end;

procedure TAVLTreeMap<TKey, TValue>.Notify(constref APair: TTreePair; AAction: TCollectionNotification);
begin
  if Assigned(FOnKeyNotify) then
    FOnKeyNotify(Self, APair.Key, AAction);
  if Assigned(FOnValueNotify) then
    FOnValueNotify(Self, APair.Value, AAction);
end;

function TAVLTreeMap<TKey, TValue>.Take(ANode: PNode; AAction: TCollectionNotification): TTreePair;
begin
  if ANode = nil then
    Exit(Default(TTreePair));
  Result := ANode.Data;
  UnlinkNode(FRoot, PTreeLinks(ANode));
  Dispose(ANode);
  Notify(Result, AAction);
end;

function TAVLTreeMap<TKey, TValue>.GetRoot: PNode;
begin
  Result := PNode(FRoot);
end;

function TAVLTreeMap<TKey, TValue>.GetCount: SizeInt;
begin
  Result := TreeSize(FRoot);
end;

function TAVLTreeMap<TKey, TValue>.Existing(const AKey: TKey): PNode;
begin
  Result := Find(AKey);
  if Result = nil then
    raise EAVLTree.Create(SKeyDoesNotExist);
end;

function TAVLTreeMap<TKey, TValue>.GetItem(const AKey: TKey): TValue;
begin
  Result := Existing(AKey).Data.Value;
end;

procedure TAVLTreeMap<TKey, TValue>.SetItem(const AKey: TKey; const AValue: TValue);
var
  Node: PNode;
  Old: TValue;
begin
  Node := Existing(AKey);
  Old := Node.Data.Value;
  Node.Data.Value := AValue;
  if Assigned(FOnValueNotify) then
  begin
    FOnValueNotify(Self, Old, cnRemoved);
    FOnValueNotify(Self, AValue, cnAdded);
  end;
end;

constructor TAVLTreeMap<TKey, TValue>.Create;
begin
  Create(nil);
end;

constructor TAVLTreeMap<TKey, TValue>.Create(const AComparer: IComparer<TKey>);
begin
  FComparer := AComparer;
  FKeys := TTreeCollection<TKey>.Create(@FRoot, PtrUInt(@PNode(nil).Data.Key));
  FValues := TTreeCollection<TValue>.Create(@FRoot, PtrUInt(@PNode(nil).Data.Value));
end;

destructor TAVLTreeMap<TKey, TValue>.Destroy;
begin
  Clear;
  FKeys.Free;
  FValues.Free;
  inherited Destroy;
end;

function TAVLTreeMap<TKey, TValue>.Add(constref AKey: TKey; constref AValue: TValue): PNode;
var
  Parent: PNode;
  Order: Integer;
begin
  Parent := Descend(AKey, FDuplicates = dupAccept, Order);
  if Order = 0 then
    case FDuplicates of
      dupIgnore: Exit(nil);
      dupError: RaiseListError('Collection does not allow duplicates');
    end;
  New(Result);
  Result.Data.Key := AKey;
  Result.Data.Value := AValue;
  LinkNode(FRoot, PTreeLinks(Result), PTreeLinks(Parent), Order >= 0);
  Notify(Result.Data, cnAdded);
end;

function TAVLTreeMap<TKey, TValue>.Add(constref APair: TTreePair): PNode;
begin
  Result := Add(APair.Key, APair.Value);
end;

function TAVLTreeMap<TKey, TValue>.Remove(constref AKey: TKey): Boolean;
var
  Node: PNode;
begin
  Node := Find(AKey);
  Result := Node <> nil;
  Take(Node, cnRemoved);
end;

procedure TAVLTreeMap<TKey, TValue>.Delete(ANode: PNode);
begin
  Take(ANode, cnRemoved);
end;

function TAVLTreeMap<TKey, TValue>.ExtractPair(constref AKey: TKey): TTreePair;
begin
  Result := Take(Find(AKey), cnExtracted);
end;

procedure TAVLTreeMap<TKey, TValue>.Clear;
begin
  while FRoot <> nil do
    Delete(FindLowest);
end;

function TAVLTreeMap<TKey, TValue>.Find(constref AKey: TKey): PNode;
var
  Order: Integer;
begin
  Result := Descend(AKey, False, Order);
  if Order <> 0 then
    Result := nil;
end;

function TAVLTreeMap<TKey, TValue>.ContainsKey(constref AKey: TKey): Boolean;
begin
  Result := Find(AKey) <> nil;
end;

function TAVLTreeMap<TKey, TValue>.ContainsKey(constref AKey: TKey; out ANode: PNode): Boolean;
begin
  ANode := Find(AKey);
  Result := ANode <> nil;
end;

function TAVLTreeMap<TKey, TValue>.FindLowest: PNode;
begin
  Result := PNode(Outermost(FRoot, Lower));
end;

function TAVLTreeMap<TKey, TValue>.FindHighest: PNode;
begin
  Result := PNode(Outermost(FRoot, Higher));
end;

function TAVLTreeMap<TKey, TValue>.GetEnumerator: TEnumerator<TTreePair>;
begin
  Result := TTreeEnumerator<TTreePair>.Create(FRoot, PtrUInt(@PNode(nil).Data));
end;

function TIndexedAVLTreeMap<TKey, TValue>.GetNodeAtIndex(AIndex: SizeInt): PNode;
begin
  if (AIndex < 0) or (AIndex >= Count) then
    raise EIndexedAVLTree.CreateFmt('TIndexedAVLTree: AIndex %d out of bounds 0..%d', [AIndex, Count]);
  Result := PNode(NodeAtRank(FRoot, AIndex));
end;

function TIndexedAVLTreeMap<TKey, TValue>.NodeToIndex(ANode: PNode): SizeInt;
begin
  Result := RankOf(PTreeLinks(ANode));
end;

function TAVLTree<T>.Add(constref AValue: T): PNode;
begin
  Result := inherited Add(AValue, Default(TEmptyRecord));
end;

function TSortedSet<T>.DoGetEnumerator: TEnumerator<T>;
begin
  Result := FInternalTree.Keys.GetEnumerator;
end;

function TSortedSet<T>.GetCount: SizeInt;
begin
  Result := FInternalTree.Count;
end;

constructor TSortedSet<T>.Create;
begin
  Create(IComparer<T>(nil));
end;

constructor TSortedSet<T>.Create(const AComparer: IComparer<T>);
begin
  FInternalTree := TAVLTree<T>.Create(AComparer);
  FInternalTree.OnNotify := Relay;
end;

destructor TSortedSet<T>.Destroy;
begin
  FInternalTree.Free;
  inherited Destroy;
end;

function TSortedSet<T>.Add(constref AValue: T): Boolean;
begin
  Result := FInternalTree.Add(AValue) <> nil;
end;

function TSortedSet<T>.Remove(constref AValue: T): Boolean;
begin
  Result := FInternalTree.Remove(AValue);
end;

function TSortedSet<T>.Extract(constref AValue: T): T;
begin
  Result := FInternalTree.ExtractPair(AValue).Key;
end;

procedure TSortedSet<T>.Clear;
begin
  FInternalTree.Clear;
end;

function TSortedSet<T>.Contains(constref AValue: T): Boolean;
begin
  Result := FInternalTree.ContainsKey(AValue);
end;

constructor TSortedHashSet<T>.Create(const AComparer: IComparer<T>;
  const AEqualityComparer: IEqualityComparer<T>);
begin
  Create(AComparer);
end;
