// Errors, the base of all nodes, and collections of nodes.

constructor EDOMError.Create(ACode: Integer; const ASituation: string);
begin
  inherited Create(ClassName + ' in ' + ASituation);
  Code := ACode;
end;

function TDOMNode.GetNodeType: Integer;
begin
  Result := FKind;
end;

function TDOMNode.GetOwnerDocument: TDOMDocument;
begin
  if FKind = DOCUMENT_NODE then
    Result := nil
  else
    Result := FDocument;
end;

function TDOMNode.GetAttributes: TDOMNamedNodeMap;
begin
  if (FAttributes = nil) and (FKind = ELEMENT_NODE) then
    FAttributes := TDOMNamedNodeMap.Create(Self);
  Result := FAttributes;
end;

function TDOMNode.GetLocalName: DOMString;
begin
  if FHasNamespace then
    Result := Copy(FName, Pos(':', FName) + 1, Length(FName))
  else
    Result := '';
end;

function TDOMNode.GetPrefix: DOMString;
begin
  if FHasNamespace then
    Result := Copy(FName, 1, Pos(':', FName) - 1)
  else
    Result := '';
end;

procedure TDOMNode.SetPrefix(const Value: DOMString);
begin
  if not FHasNamespace then
    Exit;
  FName := LocalName;
  if Value <> '' then
    FName := Value + ':' + FName;
end;

procedure TDOMNode.SetNodeValue(const Value: DOMString);
begin
  if FKind in TextKinds + [ATTRIBUTE_NODE, PROCESSING_INSTRUCTION_NODE, COMMENT_NODE] then
    FValue := Value;
end;

function TDOMNode.GetTextContent: DOMString;
var
  Node: TDOMNode;
begin
  Result := FValue;
  if FKind = DOCUMENT_NODE then
    Exit;
  Node := FFirst;
  while Node <> nil do
  begin
    if Node.FKind in TextKinds then
      Result := Result + Node.FValue;
    Node := kp_NextNode(Node, Self);
  end;
end;

procedure TDOMNode.SetTextContent(const Value: DOMString);
begin
  SetNodeValue(Value);
  if not (FKind in [ELEMENT_NODE, DOCUMENT_FRAGMENT_NODE]) then
    Exit;
  while FFirst <> nil do
    DetachChild(FFirst);
  if Value <> '' then
    AppendChild(FDocument.CreateTextNode(Value));
end;

function TDOMNode.Accepts(Child, Replaced: TDOMNode): Boolean;
var
  Node: TDOMNode;
begin
  if Child = Self then
    Exit(False);
  Node := Self;
  while (Child.FFirst <> nil) and (Node <> nil) do
    if Node = Child then
      Exit(False)
    else
      Node := Node.FParent;
  if FKind <> DOCUMENT_NODE then
    Exit((FKind in [ELEMENT_NODE, DOCUMENT_FRAGMENT_NODE]) and (Child.FKind in ContentKinds));
  Node := nil;
  if Child.FKind in [ELEMENT_NODE, DOCUMENT_TYPE_NODE] then
    Node := FDocument.ChildOfKind(Child.FKind);
  Result := (Child.FKind in DocumentKinds) and ((Node = nil) or (Node = Child) or (Node = Replaced));
end;

procedure TDOMNode.Place(Child, Before, Replaced: TDOMNode);
const
  Situations: array[Boolean] of string = ('NodeWC.InsertBefore', 'Document.InsertBefore');
begin
  if Child.FDocument <> FDocument then
    raise EDOMWrongDocument.Create(WRONG_DOCUMENT_ERR, Situations[False]);
  if (Before <> nil) and (Before.FParent <> Self) then
    raise EDOMNotFound.Create(NOT_FOUND_ERR, Situations[False]);
  if (Child.FKind = DOCUMENT_FRAGMENT_NODE) and (Child <> Self) then
    while Child.FFirst <> nil do
      Place(Child.FFirst, Before, Replaced)
  else if not Accepts(Child, Replaced) then
    raise EDOMHierarchyRequest.Create(HIERARCHY_REQUEST_ERR, Situations[FKind = DOCUMENT_NODE])
  else if Child <> Before then
    Link(Child, Before);
end;

procedure TDOMNode.Link(Child, Before: TDOMNode);
begin
  if Child.FParent <> nil then
    Child.FParent.DetachChild(Child);
  Child.FParent := Self;
  Child.FNext := Before;
  if Before = nil then
    Child.FPrevious := FLast
  else
    Child.FPrevious := Before.FPrevious;
  if Before = nil then
    FLast := Child
  else
    Before.FPrevious := Child;
  if Child.FPrevious = nil then
    FFirst := Child
  else
    Child.FPrevious.FNext := Child;
  Inc(FDocument.FRevision);
end;

procedure TDOMNode.FreeDescendants;
var
  Node, Above: TDOMNode;
begin
  // From the leaves up, as a deep tree would overflow the stack.
  Node := Self;
  while FFirst <> nil do
  begin
    while Node.FFirst <> nil do
      Node := Node.FFirst;
    Above := Node.FParent;
    Node.Free;
    Node := Above;
  end;
end;

destructor TDOMNode.Destroy;
begin
  FChildNodes.Free;
  if not FDocument.FClosing then
  begin
    FreeDescendants;
    if FParent <> nil then
      FParent.DetachChild(Self);
    while HasAttributes do
      FAttributes[0].Free;
    FDocument.Forget(Self);
  end;
  FAttributes.Free;
  inherited Destroy;
end;

function TDOMNode.GetChildNodes: TDOMNodeList;
begin
  if FChildNodes = nil then
    FChildNodes := TDOMNodeList.Create(Self);
  Result := FChildNodes;
end;

function TDOMNode.InsertBefore(NewChild, RefChild: TDOMNode): TDOMNode;
begin
  Place(NewChild, RefChild, nil);
  Result := NewChild;
end;

function TDOMNode.AppendChild(NewChild: TDOMNode): TDOMNode;
begin
  Result := InsertBefore(NewChild, nil);
end;

function TDOMNode.ReplaceChild(NewChild, OldChild: TDOMNode): TDOMNode;
begin
  Place(NewChild, OldChild, OldChild);
  if (NewChild <> OldChild) and (OldChild <> nil) then
    DetachChild(OldChild);
  Result := OldChild;
end;

function TDOMNode.DetachChild(OldChild: TDOMNode): TDOMNode;
begin
  if (OldChild = nil) or (OldChild.FParent <> Self) then
    raise EDOMNotFound.Create(NOT_FOUND_ERR, 'NodeWC.RemoveChild');
  if OldChild.FPrevious = nil then
    FFirst := OldChild.FNext
  else
    OldChild.FPrevious.FNext := OldChild.FNext;
  if OldChild.FNext = nil then
    FLast := OldChild.FPrevious
  else
    OldChild.FNext.FPrevious := OldChild.FPrevious;
  OldChild.FParent := nil;
  OldChild.FPrevious := nil;
  OldChild.FNext := nil;
  Inc(FDocument.FRevision);
  Result := OldChild;
end;

function TDOMNode.RemoveChild(OldChild: TDOMNode): TDOMNode;
begin
  Result := DetachChild(OldChild);
end;

function TDOMNode.HasChildNodes: Boolean;
begin
  Result := FFirst <> nil;
end;

function TDOMNode.HasAttributes: Boolean;
begin
  Result := (FAttributes <> nil) and (FAttributes.Length > 0);
end;

function TDOMNode.CloneNode(Deep: Boolean): TDOMNode;
begin
  Result := CloneNode(Deep, FDocument);
end;

function TDOMNode.CloneNode(Deep: Boolean; ACloneOwner: TDOMDocument): TDOMNode;
var
  Node: TDOMNode;
begin
  Result := ACloneOwner.NewNode(TDOMNodeClass(ClassType), FKind, FName, FValue);
  Result.FNamespace := FNamespace;
  Result.FHasNamespace := FHasNamespace;
  if HasAttributes then
    for Node in FAttributes.FNodes do
      Result.Attributes.SetNamedItem(Node.CloneNode(True, ACloneOwner));
  Node := FFirst;
  while Deep and (Node <> nil) do
  begin
    Result.Link(Node.CloneNode(True, ACloneOwner), nil);
    Node := Node.FNext;
  end;
end;

procedure TDOMNode.Normalize;
var
  Node, Following: TDOMNode;
begin
  Node := FFirst;
  while Node <> nil do
  begin
    Following := kp_NextNode(Node, Self);
    if (Node.FKind = TEXT_NODE) and (Node.FPrevious <> nil) and (Node.FPrevious.FKind = TEXT_NODE) then
    begin
      Node.FPrevious.FValue := Node.FPrevious.FValue + Node.FValue;
      Node.FValue := '';
    end;
    if (Node.FKind = TEXT_NODE) and (Node.FValue = '') then
      Node.Free;
    Node := Following;
  end;
end;

function TDOMNode.FindNode(const ANodeName: DOMString): TDOMNode;
begin
  Result := FFirst;
  while (Result <> nil) and (Result.FName <> ANodeName) do
    Result := Result.FNext;
end;

function TDOMNode.CompareName(const AName: DOMString): Integer;
begin
  Result := CompareNames(AName, FName);
end;

function TDOMNode.LookupNamespaceURI(const APrefix: DOMString): DOMString;
var
  Node: TDOMNode;
  Declaration: DOMString;
begin
  Declaration := 'xmlns';
  if APrefix <> '' then
    Declaration := 'xmlns:' + APrefix;
  Node := Self;
  if FKind = ATTRIBUTE_NODE then
    Node := TDOMAttr(Self).OwnerElement
  else if FKind = DOCUMENT_NODE then
    Node := FDocument.DocumentElement;
  while Node <> nil do
  begin
    if (Node.FNamespace <> '') and (Node.Prefix = APrefix) then
      Exit(Node.FNamespace);
    if Node.HasAttributes and TDOMElement(Node).HasAttribute(Declaration) then
      Exit(TDOMElement(Node)[Declaration]);
    Node := Node.FParent;
  end;
  Result := '';
end;

function TDOMNode.IsDefaultNamespace(const NsURI: DOMString): Boolean;
begin
  Result := LookupNamespaceURI('') = NsURI;
end;

function TDOMNodeList.Matches(Node: TDOMNode): Boolean;
begin
  if Node.FKind <> ELEMENT_NODE then
    Exit(False);
  if not FByNamespace then
    Exit((FName = '*') or (FName = Node.FName));
  Result := ((FName = '*') or (FName = Node.LocalName)) and ((FNamespace = '*') or (FNamespace = Node.FNamespace));
end;

function TDOMNodeList.GetCount: LongWord;
var
  Node: TDOMNode;
begin
  if FRevision = FDocument.FRevision then
    Exit(FItems.Count);
  FRevision := FDocument.FRevision;
  FItems.Clear;
  Node := FNode.FFirst;
  while Node <> nil do
  begin
    if not FSearches or Matches(Node) then
      FItems.Add(Node);
    if FSearches then
      Node := kp_NextNode(Node, FNode)
    else
      Node := Node.FNext;
  end;
  Result := FItems.Count;
end;

function TDOMNodeList.GetItem(Index: LongWord): TDOMNode;
begin
  if Index < GetCount then
    Result := TDOMNode(FItems[Index])
  else
    Result := nil;
end;

constructor TDOMNodeList.Create(ANode: TDOMNode);
begin
  FNode := ANode;
  FDocument := ANode.FDocument;
  FItems := TFPList.Create;
end;

destructor TDOMNodeList.Destroy;
begin
  if FSearches then
    FDocument.FSearches.Remove(Self)
  else if FNode.FChildNodes = Self then
    FNode.FChildNodes := nil;
  FItems.Free;
  inherited Destroy;
end;

function TDOMNamedNodeMap.GetLength: LongWord;
begin
  Result := System.Length(FNodes);
end;

function TDOMNamedNodeMap.GetItem(Index: LongWord): TDOMNode;
begin
  if Index < GetLength then
    Result := FNodes[Index]
  else
    Result := nil;
end;

function TDOMNamedNodeMap.Take(Node: TDOMNode): TDOMNode;
var
  I: SizeInt;
begin
  for I := 0 to High(FNodes) do
    if FNodes[I] = Node then
    begin
      Delete(FNodes, I, 1);
      TDOMAttr(Node).FElement := nil;
      Exit(Node);
    end;
  raise EDOMNotFound.Create(NOT_FOUND_ERR, 'NamedNodeMap.RemoveNamedItem');
end;

function TDOMNamedNodeMap.Put(Node, Replaced: TDOMNode): TDOMNode;
const
  Situation = 'NamedNodeMap.SetNamedItem';
var
  I: SizeInt;
begin
  if Node.FDocument <> FOwner.FDocument then
    raise EDOMWrongDocument.Create(WRONG_DOCUMENT_ERR, Situation);
  if Node.FKind <> ATTRIBUTE_NODE then
    raise EDOMHierarchyRequest.Create(HIERARCHY_REQUEST_ERR, Situation);
  if Node = Replaced then
    Exit(nil);
  if TDOMAttr(Node).FElement <> nil then
    raise EDOMInUseAttribute.Create(INUSE_ATTRIBUTE_ERR, Situation);
  Result := Replaced;
  if Replaced <> nil then
    Take(Replaced);
  I := System.Length(FNodes);
  while (I > 0) and (CompareNames(Node.FName, FNodes[I - 1].FName) < 0) do
    Dec(I);
  Insert(Node, FNodes, I);
  TDOMAttr(Node).FElement := TDOMElement(FOwner);
end;

constructor TDOMNamedNodeMap.Create(AOwner: TDOMNode);
begin
  FOwner := AOwner;
end;

function TDOMNamedNodeMap.GetNamedItem(const AName: DOMString): TDOMNode;
begin
  for Result in FNodes do
    if Result.FName = AName then
      Exit;
  Result := nil;
end;

function TDOMNamedNodeMap.GetNamedItemNS(const NsURI, ALocalName: DOMString): TDOMNode;
begin
  for Result in FNodes do
    if (Result.FNamespace = NsURI) and ((Result.LocalName = ALocalName) or (Result.FName = ALocalName)) then
      Exit;
  Result := nil;
end;

function TDOMNamedNodeMap.SetNamedItem(Arg: TDOMNode): TDOMNode;
begin
  Result := Put(Arg, GetNamedItem(Arg.FName));
end;

function TDOMNamedNodeMap.SetNamedItemNS(Arg: TDOMNode): TDOMNode;
begin
  Result := Put(Arg, GetNamedItemNS(Arg.FNamespace, Arg.LocalName));
end;

function TDOMNamedNodeMap.RemoveNamedItem(const AName: DOMString): TDOMNode;
begin
  Result := Take(GetNamedItem(AName));
end;

function TDOMNamedNodeMap.RemoveNamedItemNS(const NsURI, ALocalName: DOMString): TDOMNode;
begin
  Result := Take(GetNamedItemNS(NsURI, ALocalName));
end;
