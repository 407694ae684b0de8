// The kinds of node.

function TDOMCharacterData.GetLength: LongWord;
begin
  Result := System.Length(FValue);
end;

procedure TDOMCharacterData.CheckOffset(Offset: LongWord);
begin
  if Offset > GetLength then
    raise EDOMIndexSize.Create(INDEX_SIZE_ERR, 'CharacterData');
end;

function TDOMCharacterData.SubstringData(Offset, Count: LongWord): DOMString;
begin
  CheckOffset(Offset);
  Result := Copy(FValue, Offset + 1, Count);
end;

procedure TDOMCharacterData.AppendData(const Arg: DOMString);
begin
  FValue := FValue + Arg;
end;

procedure TDOMCharacterData.InsertData(Offset: LongWord; const Arg: DOMString);
begin
  ReplaceData(Offset, 0, Arg);
end;

procedure TDOMCharacterData.DeleteData(Offset, Count: LongWord);
begin
  ReplaceData(Offset, Count, '');
end;

procedure TDOMCharacterData.ReplaceData(Offset, Count: LongWord; const Arg: DOMString);
begin
  CheckOffset(Offset);
  FValue := Copy(FValue, 1, Offset) + Arg + Copy(FValue, Int64(Offset) + Count + 1, GetLength);
end;

function TDOMText.SplitText(Offset: LongWord): TDOMText;
begin
  CheckOffset(Offset);
  Result := TDOMText(CloneNode(False));
  Result.DeleteData(0, Offset);
  SetLength(FValue, Offset);
  if FParent <> nil then
    FParent.InsertBefore(Result, FNext);
end;

function TDOMDocumentType.CloneNode(Deep: Boolean; ACloneOwner: TDOMDocument): TDOMNode;
begin
  Result := ACloneOwner.kp_CreateDocType(FName, FPublicID, FSystemID, FSubset);
end;

destructor TDOMAttr.Destroy;
begin
  if not FDocument.FClosing and (FElement <> nil) then
    FElement.RemoveAttributeNode(Self);
  inherited Destroy;
end;

function TDOMAttr.Specified: Boolean;
begin
  Result := True;
end;

function TDOMElement.GetAttributeNode(const AName: DOMString): TDOMAttr;
begin
  Result := TDOMAttr(Attributes.GetNamedItem(AName));
end;

function TDOMElement.GetAttributeNodeNS(const NsURI, ALocalName: DOMString): TDOMAttr;
begin
  Result := TDOMAttr(Attributes.GetNamedItemNS(NsURI, ALocalName));
end;

function TDOMElement.SetAttributeNode(NewAttr: TDOMAttr): TDOMAttr;
begin
  Result := TDOMAttr(Attributes.SetNamedItem(NewAttr));
end;

function TDOMElement.SetAttributeNodeNS(NewAttr: TDOMAttr): TDOMAttr;
begin
  Result := TDOMAttr(Attributes.SetNamedItemNS(NewAttr));
end;

function TDOMElement.RemoveAttributeNode(OldAttr: TDOMAttr): TDOMAttr;
begin
  Result := TDOMAttr(Attributes.Take(OldAttr));
end;

function TDOMElement.HasAttribute(const AName: DOMString): Boolean;
begin
  Result := GetAttributeNode(AName) <> nil;
end;

function TDOMElement.HasAttributeNS(const NsURI, ALocalName: DOMString): Boolean;
begin
  Result := GetAttributeNodeNS(NsURI, ALocalName) <> nil;
end;

function TDOMElement.GetAttribute(const AName: DOMString): DOMString;
begin
  if HasAttribute(AName) then
    Result := GetAttributeNode(AName).Value
  else
    Result := '';
end;

function TDOMElement.GetAttributeNS(const NsURI, ALocalName: DOMString): DOMString;
begin
  if HasAttributeNS(NsURI, ALocalName) then
    Result := GetAttributeNodeNS(NsURI, ALocalName).Value
  else
    Result := '';
end;

procedure TDOMElement.SetAttribute(const AName, Value: DOMString);
begin
  if not HasAttribute(AName) then
    SetAttributeNode(FDocument.CreateAttribute(AName));
  GetAttributeNode(AName).Value := Value;
end;

procedure TDOMElement.SetAttributeNS(const NsURI, QualifiedName, Value: DOMString);
var
  Attr: TDOMAttr;
begin
  Attr := FDocument.CreateAttributeNS(NsURI, QualifiedName);
  Attr.Value := Value;
  SetAttributeNodeNS(Attr);
end;

procedure TDOMElement.RemoveAttribute(const AName: DOMString);
begin
  GetAttributeNode(AName).Free;
end;

procedure TDOMElement.RemoveAttributeNS(const NsURI, ALocalName: DOMString);
begin
  GetAttributeNodeNS(NsURI, ALocalName).Free;
end;

function TDOMElement.GetElementsByTagName(const AName: DOMString): TDOMNodeList;
begin
  Result := FDocument.Search(Self, '', AName, False);
end;

function TDOMElement.GetElementsByTagNameNS(const NsURI, ALocalName: DOMString): TDOMNodeList;
begin
  Result := FDocument.Search(Self, NsURI, ALocalName, True);
end;

function TDOMDocument.NewNode(AClass: TDOMNodeClass; Kind: Byte; const AName, Value: DOMString): TDOMNode;
begin
  Result := TDOMNode(AClass.NewInstance);
  Result.FKind := Kind;
  Result.FName := AName;
  Result.FValue := Value;
  Result.FDocument := Self;
  Result.FSlot := FNodes.Add(Result);
end;

procedure TDOMDocument.Forget(Node: TDOMNode);
begin
  FNodes[Node.FSlot] := FNodes.Last;
  TDOMNode(FNodes.Last).FSlot := Node.FSlot;
  FNodes.Delete(FNodes.Count - 1);
end;

function TDOMDocument.InNamespace(Node: TDOMNode; const NsURI: DOMString): TDOMNode;
begin
  if (NsURI = '') and (Pos(':', Node.FName) > 0) then
    raise EDOMNamespace.Create(NAMESPACE_ERR, 'Document.CreateElementNS');
  Node.FNamespace := NsURI;
  Node.FHasNamespace := True;
  Result := Node;
end;

function TDOMDocument.ChildOfKind(Kind: Byte): TDOMNode;
begin
  Result := FFirst;
  while (Result <> nil) and (Result.FKind <> Kind) do
    Result := Result.FNext;
end;

function TDOMDocument.GetDocumentElement: TDOMElement;
begin
  Result := TDOMElement(ChildOfKind(ELEMENT_NODE));
end;

function TDOMDocument.GetDocType: TDOMDocumentType;
begin
  Result := TDOMDocumentType(ChildOfKind(DOCUMENT_TYPE_NODE));
end;

function TDOMDocument.Search(Top: TDOMNode; const NsURI, AName: DOMString; ByNamespace: Boolean): TDOMNodeList;
const
  Recent = 16;
var
  I: Integer;
begin
  // A loop that asks for the same list each time must not search, or allocate, each time.
  for I := FSearches.Count - 1 downto FSearches.Count - Recent do
  begin
    if I < 0 then
      Break;
    Result := TDOMNodeList(FSearches[I]);
    if (Result.FNode = Top) and (Result.FName = AName) and (Result.FNamespace = NsURI) and
      (Result.FByNamespace = ByNamespace) then
      Exit;
  end;
  Result := TDOMNodeList.Create(Top);
  Result.FSearches := True;
  Result.FName := AName;
  Result.FNamespace := NsURI;
  Result.FByNamespace := ByNamespace;
  FSearches.Add(Result);
end;

constructor TDOMDocument.Create;
begin
  FKind := DOCUMENT_NODE;
  FName := '#document';
  FDocument := Self;
  FNodes := TFPList.Create;
  FSearches := TFPList.Create;
  FRevision := 1;
  FVersion := '1.0';
end;

destructor TDOMDocument.Destroy;
var
  Node: Pointer;
begin
  FClosing := True;
  while FSearches.Count > 0 do
    TObject(FSearches.Last).Free;
  for Node in FNodes do
    TObject(Node).Free;
  FSearches.Free;
  FNodes.Free;
  inherited Destroy;
end;

function TDOMDocument.CloneNode(Deep: Boolean; ACloneOwner: TDOMDocument): TDOMNode;
var
  Node: TDOMNode;
begin
  Result := TXMLDocument.Create;
  Node := FFirst;
  while Deep and (Node <> nil) do
  begin
    Result.AppendChild(Node.CloneNode(True, Result.FDocument));
    Node := Node.FNext;
  end;
end;

function TDOMDocument.CreateElement(const TagName: DOMString): TDOMElement;
begin
  CheckName(TagName, 'DOMDocument.CreateElement');
  Result := TDOMElement(NewNode(TDOMElement, ELEMENT_NODE, TagName, ''));
end;

function TDOMDocument.CreateElementNS(const NsURI, QualifiedName: DOMString): TDOMElement;
begin
  Result := TDOMElement(InNamespace(CreateElement(QualifiedName), NsURI));
end;

function TDOMDocument.CreateAttribute(const AName: DOMString): TDOMAttr;
begin
  CheckName(AName, 'DOMDocument.CreateAttribute');
  Result := TDOMAttr(NewNode(TDOMAttr, ATTRIBUTE_NODE, AName, ''));
end;

function TDOMDocument.CreateAttributeNS(const NsURI, QualifiedName: DOMString): TDOMAttr;
begin
  Result := TDOMAttr(InNamespace(CreateAttribute(QualifiedName), NsURI));
end;

function TDOMDocument.CreateTextNode(const Data: DOMString): TDOMText;
begin
  Result := TDOMText(NewNode(TDOMText, TEXT_NODE, '#text', Data));
end;

function TDOMDocument.CreateCDATASection(const Data: DOMString): TDOMCDATASection;
begin
  Result := TDOMCDATASection(NewNode(TDOMCDATASection, CDATA_SECTION_NODE, '#cdata-section', Data));
end;

function TDOMDocument.CreateComment(const Data: DOMString): TDOMComment;
begin
  Result := TDOMComment(NewNode(TDOMComment, COMMENT_NODE, '#comment', Data));
end;

function TDOMDocument.CreateDocumentFragment: TDOMDocumentFragment;
begin
  Result := TDOMDocumentFragment(NewNode(TDOMDocumentFragment, DOCUMENT_FRAGMENT_NODE, '#document-fragment', ''));
end;

function TDOMDocument.CreateProcessingInstruction(const Target, Data: DOMString): TDOMProcessingInstruction;
begin
  CheckName(Target, 'XMLDocument.CreateProcessingInstruction');
  Result := TDOMProcessingInstruction(NewNode(TDOMProcessingInstruction, PROCESSING_INSTRUCTION_NODE, Target, Data));
end;

function TDOMDocument.CreateEntityReference(const AName: DOMString): TDOMEntityReference;
begin
  CheckName(AName, 'XMLDocument.CreateEntityReference');
  Result := TDOMEntityReference(NewNode(TDOMEntityReference, ENTITY_REFERENCE_NODE, AName, ''));
end;

function TDOMDocument.kp_CreateDocType(const AName, PublicID, SystemID, Subset: DOMString): TDOMDocumentType;
begin
  Result := TDOMDocumentType(NewNode(TDOMDocumentType, DOCUMENT_TYPE_NODE, AName, ''));
  Result.FPublicID := PublicID;
  Result.FSystemID := SystemID;
  Result.FSubset := Subset;
end;

function TDOMDocument.ImportNode(ImportedNode: TDOMNode; Deep: Boolean): TDOMNode;
begin
  if ImportedNode.FKind = DOCUMENT_NODE then
    raise EDOMNotSupported.Create(NOT_SUPPORTED_ERR, 'Document.ImportNode');
  Result := ImportedNode.CloneNode(Deep, Self);
end;

function TDOMDocument.GetElementsByTagName(const TagName: DOMString): TDOMNodeList;
begin
  Result := Search(Self, '', TagName, False);
end;

function TDOMDocument.GetElementsByTagNameNS(const NsURI, ALocalName: DOMString): TDOMNodeList;
begin
  Result := Search(Self, NsURI, ALocalName, True);
end;
