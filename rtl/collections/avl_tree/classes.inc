// The nodes, the enumerator and the tree.

function TAVLTreeNode.Successor: TAVLTreeNode;
begin
  if Right <> nil then
    Exit(Lowest(Right));
  Result := Self;
  while (Result.Parent <> nil) and (Result.Parent.Right = Result) do
    Result := Result.Parent;
  Result := Result.Parent;
end;

function TAVLTreeNode.Precessor: TAVLTreeNode;
begin
  if Left <> nil then
    Exit(Highest(Left));
  Result := Self;
  while (Result.Parent <> nil) and (Result.Parent.Left = Result) do
    Result := Result.Parent;
  Result := Result.Parent;
end;

procedure TAVLTreeNode.Clear;
begin
  Parent := nil;
  Left := nil;
  Right := nil;
  Balance := 0;
  Data := nil;
end;

function TAVLTreeNode.TreeDepth: Integer;
begin
  Result := Max(Height(Left), Height(Right));
end;

function TAVLTreeNode.GetCount: SizeInt;
var
  Node: TAVLTreeNode;
begin
  Result := 0;
  Node := Self;
  repeat
    Inc(Result);
    if Node.Left <> nil then
      Inc(Result, Node.Left.GetCount);
    Node := Node.Right;
  until Node = nil;
end;

procedure TAVLTreeNode.ConsistencyCheck(Tree: TAVLTree);
begin
  Require((Left = nil) or (Left.Parent = Self) and (Tree.Compare(Left.Data, Data) <= 0), 'a left child is misplaced');
  Require((Right = nil) or (Right.Parent = Self) and (Tree.Compare(Data, Right.Data) <= 0),
    'a right child is misplaced');
  Require((Abs(Balance) <= 1) and (Balance = Height(Right) - Height(Left)), 'a balance is wrong');
  if Left <> nil then
    Left.ConsistencyCheck(Tree);
  if Right <> nil then
    Right.ConsistencyCheck(Tree);
end;

constructor TAVLTreeNodeEnumerator.Create(Tree: TAVLTree; ALowToHigh: Boolean);
begin
  FTree := Tree;
  FLowToHigh := ALowToHigh;
end;

function TAVLTreeNodeEnumerator.GetEnumerator: TAVLTreeNodeEnumerator;
begin
  Result := Self;
end;

function TAVLTreeNodeEnumerator.MoveNext: Boolean;
begin
  if (FCurrent = nil) and FLowToHigh then
    FCurrent := FTree.FindLowest
  else if FCurrent = nil then
    FCurrent := FTree.FindHighest
  else if FLowToHigh then
    FCurrent := FCurrent.Successor
  else
    FCurrent := FCurrent.Precessor;
  Result := FCurrent <> nil;
end;

procedure TAVLTree.Replace(Old, ANode: TAVLTreeNode);
begin
  if ANode <> nil then
    ANode.Parent := Old.Parent;
  if Old.Parent = nil then
    FRoot := ANode
  else if Old.Parent.Left = Old then
    Old.Parent.Left := ANode
  else
    Old.Parent.Right := ANode;
end;

function TAVLTree.Rebalanced(ANode: TAVLTreeNode): TAVLTreeNode;
begin
  if Abs(ANode.Balance) < 2 then
    Exit(ANode);
  if ANode.Balance > 0 then
  begin
    if ANode.Right.Balance < 0 then
      RotateRight(ANode.Right);
    RotateLeft(ANode);
  end
  else
  begin
    if ANode.Left.Balance > 0 then
      RotateLeft(ANode.Left);
    RotateRight(ANode);
  end;
  Result := ANode.Parent;
end;

procedure TAVLTree.Shrunk(ANode: TAVLTreeNode; OnLeft: Boolean);
begin
  while ANode <> nil do
  begin
    Inc(ANode.Balance, 2 * Ord(OnLeft) - 1);
    ANode := Rebalanced(ANode);
    if ANode.Balance <> 0 then
      Exit;
    OnLeft := (ANode.Parent <> nil) and (ANode.Parent.Left = ANode);
    ANode := ANode.Parent;
  end;
end;

procedure TAVLTree.DisposeAll(ANode: TAVLTreeNode; FreeData: Boolean);
begin
  if ANode = nil then
    Exit;
  DisposeAll(ANode.Left, FreeData);
  DisposeAll(ANode.Right, FreeData);
  if FreeData then
    TObject(ANode.Data).Free;
  DisposeNode(ANode);
end;

function TAVLTree.Descend(Key: Pointer; ByKey: TListSortCompare; out Order: Integer): TAVLTreeNode;
var
  Next: TAVLTreeNode;
begin
  Result := nil;
  Order := 1;
  Next := FRoot;
  while (Next <> nil) and (Order <> 0) do
  begin
    Result := Next;
    if Assigned(ByKey) then
      Order := ByKey(Key, Next.Data)
    else
      Order := Compare(Key, Next.Data);
    if Order < 0 then
      Next := Next.Left
    else
      Next := Next.Right;
  end;
end;

procedure TAVLTree.SwapData(var ANode: TAVLTreeNode; Other: TAVLTreeNode);
var
  Saved: Pointer;
begin
  Saved := ANode.Data;
  ANode.Data := Other.Data;
  Other.Data := Saved;
  ANode := Other;
end;

procedure TAVLTree.Init;
begin
  FNodeClass := TAVLTreeNode;
end;

procedure TAVLTree.NodeAdded(ANode: TAVLTreeNode);
begin
end;

procedure TAVLTree.DeletingNode(ANode: TAVLTreeNode);
begin
end;

procedure TAVLTree.RotateLeft(ANode: TAVLTreeNode);
var
  Risen: TAVLTreeNode;
begin
  Risen := ANode.Right;
  Replace(ANode, Risen);
  ANode.Right := Risen.Left;
  Risen.Left := ANode;
  Adopt(ANode);
  Adopt(Risen);
  Dec(ANode.Balance, 1 + Max(Risen.Balance, 0));
  Dec(Risen.Balance, 1 - Min(ANode.Balance, 0));
end;

procedure TAVLTree.RotateRight(ANode: TAVLTreeNode);
var
  Risen: TAVLTreeNode;
begin
  Risen := ANode.Left;
  Replace(ANode, Risen);
  ANode.Left := Risen.Right;
  Risen.Right := ANode;
  Adopt(ANode);
  Adopt(Risen);
  Inc(ANode.Balance, 1 - Min(Risen.Balance, 0));
  Inc(Risen.Balance, 1 + Max(ANode.Balance, 0));
end;

procedure TAVLTree.SwitchPositionWithSuccessor(ANode, ASuccessor: TAVLTreeNode);
var
  Above, Below: TAVLTreeNode;
  Balance: Integer;
begin
  Above := ASuccessor.Parent;
  Below := ASuccessor.Right;
  Balance := ASuccessor.Balance;
  Replace(ANode, ASuccessor);
  ASuccessor.Left := ANode.Left;
  ASuccessor.Balance := ANode.Balance;
  if Above = ANode then
    ASuccessor.Right := ANode
  else
  begin
    ASuccessor.Right := ANode.Right;
    Above.Left := ANode;
    Adopt(Above);
  end;
  ANode.Left := nil;
  ANode.Right := Below;
  ANode.Balance := Balance;
  Adopt(ASuccessor);
  Adopt(ANode);
end;

procedure TAVLTree.BalanceAfterInsert(ANode: TAVLTreeNode);
begin
  while ANode.Parent <> nil do
  begin
    Inc(ANode.Parent.Balance, 2 * Ord(ANode.Parent.Right = ANode) - 1);
    ANode := Rebalanced(ANode.Parent);
    if ANode.Balance = 0 then
      Exit;
  end;
end;

function TAVLTree.FindInsertPos(Data: Pointer): TAVLTreeNode;
var
  Next: TAVLTreeNode;
begin
  Result := nil;
  Next := FRoot;
  while Next <> nil do
  begin
    Result := Next;
    if Compare(Data, Next.Data) < 0 then
      Next := Next.Left
    else
      Next := Next.Right;
  end;
end;

procedure TAVLTree.SetCompares(const NewCompare: TListSortCompare; const NewObjectCompare: TObjectSortCompare);
var
  Items: array of Pointer;
  Node: TAVLTreeNode;
  Item: Pointer;
begin
  Items := nil;
  for Node in Self do
    Insert(Node.Data, Items, Length(Items));
  Clear;
  FOnCompare := NewCompare;
  FOnObjectCompare := NewObjectCompare;
  for Item in Items do
    Add(Item);
end;

procedure TAVLTree.SetOnCompare(const AValue: TListSortCompare);
begin
  if AValue <> FOnCompare then
    SetCompares(AValue, nil);
end;

procedure TAVLTree.SetOnObjectCompare(const AValue: TObjectSortCompare);
begin
  SetCompares(nil, AValue);
end;

procedure TAVLTree.SetNodeClass(const AValue: TAVLTreeNodeClass);
begin
  Require((FCount = 0) or (AValue = FNodeClass), 'the class of nodes can change only in an empty tree');
  FNodeClass := AValue;
end;

constructor TAVLTree.Create;
begin
  Create(@ComparePointers);
end;

constructor TAVLTree.Create(const OnCompareMethod: TListSortCompare);
begin
  FOnCompare := OnCompareMethod;
  Init;
end;

constructor TAVLTree.CreateObjectCompare(const OnCompareMethod: TObjectSortCompare);
begin
  FOnObjectCompare := OnCompareMethod;
  Init;
end;

destructor TAVLTree.Destroy;
begin
  Clear;
  if FNodeMgrAutoFree then
    FNodeMgr.Free;
  inherited Destroy;
end;

procedure TAVLTree.SetNodeManager(NewMgr: TBaseAVLTreeNodeManager; AutoFree: Boolean);
begin
  Require((FCount = 0) or (NewMgr = FNodeMgr), 'the manager of nodes can change only in an empty tree');
  if FNodeMgrAutoFree and (NewMgr <> FNodeMgr) then
    FNodeMgr.Free;
  FNodeMgr := NewMgr;
  FNodeMgrAutoFree := AutoFree;
end;

function TAVLTree.NewNode: TAVLTreeNode;
begin
  if FNodeMgr <> nil then
    Result := FNodeMgr.NewNode
  else
    Result := FNodeClass.Create;
end;

procedure TAVLTree.DisposeNode(ANode: TAVLTreeNode);
begin
  if FNodeMgr <> nil then
    FNodeMgr.DisposeNode(ANode)
  else
    ANode.Free;
end;

function TAVLTree.Compare(Data1, Data2: Pointer): Integer;
begin
  if Assigned(FOnCompare) then
    Result := FOnCompare(Data1, Data2)
  else
    Result := FOnObjectCompare(Self, Data1, Data2);
end;

procedure TAVLTree.Add(ANode: TAVLTreeNode);
begin
  ANode.Left := nil;
  ANode.Right := nil;
  ANode.Balance := 0;
  ANode.Parent := FindInsertPos(ANode.Data);
  if ANode.Parent = nil then
    FRoot := ANode
  else if Compare(ANode.Data, ANode.Parent.Data) < 0 then
    ANode.Parent.Left := ANode
  else
    ANode.Parent.Right := ANode;
  Inc(FCount);
  NodeAdded(ANode);
  BalanceAfterInsert(ANode);
end;

function TAVLTree.Add(Data: Pointer): TAVLTreeNode;
begin
  Result := NewNode;
  Result.Data := Data;
  Add(Result);
end;

function TAVLTree.AddAscendingSequence(Data: Pointer; LastAdded: TAVLTreeNode;
  var Successor: TAVLTreeNode): TAVLTreeNode;
begin
  Result := Add(Data);
  Successor := Result.Successor;
end;

procedure TAVLTree.Delete(ANode: TAVLTreeNode);
var
  OnLeft: Boolean;
begin
  if (ANode.Left <> nil) and (ANode.Right <> nil) then
    SwitchPositionWithSuccessor(ANode, ANode.Successor);
  DeletingNode(ANode);
  OnLeft := (ANode.Parent <> nil) and (ANode.Parent.Left = ANode);
  if ANode.Left <> nil then
    Replace(ANode, ANode.Left)
  else
    Replace(ANode, ANode.Right);
  Shrunk(ANode.Parent, OnLeft);
  Dec(FCount);
  DisposeNode(ANode);
end;

function TAVLTree.Remove(Data: Pointer): Boolean;
var
  Node: TAVLTreeNode;
begin
  Node := Find(Data);
  Result := Node <> nil;
  if Result then
    Delete(Node);
end;

function TAVLTree.RemovePointer(Data: Pointer): Boolean;
var
  Node: TAVLTreeNode;
begin
  Node := FindPointer(Data);
  Result := Node <> nil;
  if Result then
    Delete(Node);
end;

procedure TAVLTree.MoveDataLeftMost(var ANode: TAVLTreeNode);
begin
  if ANode <> nil then
    SwapData(ANode, FindLeftMostSameKey(ANode));
end;

procedure TAVLTree.MoveDataRightMost(var ANode: TAVLTreeNode);
begin
  if ANode <> nil then
    SwapData(ANode, FindRightMostSameKey(ANode));
end;

procedure TAVLTree.Clear;
begin
  DisposeAll(FRoot, False);
  FRoot := nil;
  FCount := 0;
end;

procedure TAVLTree.FreeAndClear;
var
  Top: TAVLTreeNode;
begin
  Top := FRoot;
  FRoot := nil;
  FCount := 0;
  DisposeAll(Top, True);
end;

procedure TAVLTree.FreeAndDelete(ANode: TAVLTreeNode);
var
  Item: TObject;
begin
  Item := TObject(ANode.Data);
  Delete(ANode);
  Item.Free;
end;

function TAVLTree.Equals(Obj: TObject): Boolean;
begin
  Result := (Obj is TAVLTree) and IsEqual(TAVLTree(Obj), False);
end;

function TAVLTree.IsEqual(ATree: TAVLTree; CheckDataPointer: Boolean): Boolean;
var
  Own, Other: TAVLTreeNode;
begin
  if (ATree = nil) or (ATree.Count <> Count) or (ATree.FOnCompare <> FOnCompare) or
    (TMethod(ATree.FOnObjectCompare).Code <> TMethod(FOnObjectCompare).Code) then
    Exit(False);
  Other := ATree.FindLowest;
  for Own in Self do
  begin
    if (Own.Data <> Other.Data) and (CheckDataPointer or (Compare(Own.Data, Other.Data) <> 0)) then
      Exit(False);
    Other := Other.Successor;
  end;
  Result := True;
end;

procedure TAVLTree.Assign(ATree: TAVLTree);
var
  Node: TAVLTreeNode;
begin
  if ATree = Self then
    Exit;
  Clear;
  SetCompares(ATree.FOnCompare, ATree.FOnObjectCompare);
  FNodeClass := ATree.FNodeClass;
  for Node in ATree do
    Add(Node.Data);
end;

function TAVLTree.Find(Data: Pointer): TAVLTreeNode;
begin
  Result := FindKey(Data, nil);
end;

function TAVLTree.FindKey(Key: Pointer; const OnCompareKeyWithData: TListSortCompare): TAVLTreeNode;
var
  Order: Integer;
begin
  Result := Descend(Key, OnCompareKeyWithData, Order);
  if Order <> 0 then
    Result := nil;
end;

function TAVLTree.FindNearest(Data: Pointer): TAVLTreeNode;
begin
  Result := FindNearestKey(Data, nil);
end;

function TAVLTree.FindNearestKey(Key: Pointer; const OnCompareKeyWithData: TListSortCompare): TAVLTreeNode;
var
  Order: Integer;
begin
  Result := Descend(Key, OnCompareKeyWithData, Order);
end;

function TAVLTree.FindSuccessor(ANode: TAVLTreeNode): TAVLTreeNode;
begin
  if ANode = nil then
    Result := nil
  else
    Result := ANode.Successor;
end;

function TAVLTree.FindPrecessor(ANode: TAVLTreeNode): TAVLTreeNode;
begin
  if ANode = nil then
    Result := nil
  else
    Result := ANode.Precessor;
end;

function TAVLTree.FindLowest: TAVLTreeNode;
begin
  Result := Lowest(FRoot);
end;

function TAVLTree.FindHighest: TAVLTreeNode;
begin
  Result := Highest(FRoot);
end;

function TAVLTree.FindPointer(Data: Pointer): TAVLTreeNode;
begin
  Result := FindLeftMost(Data);
  while (Result <> nil) and (Result.Data <> Data) do
    if Compare(Data, Result.Data) = 0 then
      Result := Result.Successor
    else
      Result := nil;
end;

function TAVLTree.FindLeftMost(Data: Pointer): TAVLTreeNode;
begin
  Result := FindLeftMostSameKey(Find(Data));
end;

function TAVLTree.FindRightMost(Data: Pointer): TAVLTreeNode;
begin
  Result := FindRightMostSameKey(Find(Data));
end;

function TAVLTree.FindLeftMostKey(Key: Pointer; const OnCompareKeyWithData: TListSortCompare): TAVLTreeNode;
begin
  Result := FindKey(Key, OnCompareKeyWithData);
  while (FindPrecessor(Result) <> nil) and (OnCompareKeyWithData(Key, Result.Precessor.Data) = 0) do
    Result := Result.Precessor;
end;

function TAVLTree.FindRightMostKey(Key: Pointer; const OnCompareKeyWithData: TListSortCompare): TAVLTreeNode;
begin
  Result := FindKey(Key, OnCompareKeyWithData);
  while (FindSuccessor(Result) <> nil) and (OnCompareKeyWithData(Key, Result.Successor.Data) = 0) do
    Result := Result.Successor;
end;

function TAVLTree.FindLeftMostSameKey(ANode: TAVLTreeNode): TAVLTreeNode;
begin
  Result := ANode;
  while (FindPrecessor(Result) <> nil) and (Compare(ANode.Data, Result.Precessor.Data) = 0) do
    Result := Result.Precessor;
end;

function TAVLTree.FindRightMostSameKey(ANode: TAVLTreeNode): TAVLTreeNode;
begin
  Result := ANode;
  while (FindSuccessor(Result) <> nil) and (Compare(ANode.Data, Result.Successor.Data) = 0) do
    Result := Result.Successor;
end;

function TAVLTree.GetEnumerator: TAVLTreeNodeEnumerator;
begin
  Result := TAVLTreeNodeEnumerator.Create(Self);
end;

function TAVLTree.GetEnumeratorHighToLow: TAVLTreeNodeEnumerator;
begin
  Result := TAVLTreeNodeEnumerator.Create(Self, False);
end;

procedure TAVLTree.ConsistencyCheck;
begin
  if FRoot <> nil then
    FRoot.ConsistencyCheck(Self);
  Require((FRoot = nil) and (FCount = 0) or (FRoot <> nil) and (FRoot.GetCount = FCount), 'the count is wrong');
end;

function TAVLTree.NodeToReportStr(ANode: TAVLTreeNode): string;
begin
  Result := Format('%p  Balance=%d', [ANode.Data, ANode.Balance]);
end;

function TAVLTree.ReportAsString: string;
var
  Node, Above: TAVLTreeNode;
begin
  Result := '';
  for Node in GetEnumeratorHighToLow do
  begin
    Above := Node.Parent;
    while Above <> nil do
    begin
      Result := Result + '  ';
      Above := Above.Parent;
    end;
    Result := Result + NodeToReportStr(Node) + LineEnding;
  end;
end;

procedure TAVLTree.WriteReportToStream(S: TStream);
var
  Report: string;
begin
  Report := ReportAsString;
  S.WriteBuffer(Pointer(Report)^, Length(Report));
end;
