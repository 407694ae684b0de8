// Builds the tree. An entity is read by scanning its text in place of the document's.

const
  // These two stop entities that contain themselves or multiply.
  MaxEntityDepth = 20;
  MaxEntityText = 16 * 1024 * 1024;

type
  TNamedText = record
    Name, Value: DOMString;
  end;

  TParser = class(TScanner)
  private
    FOptions: TDOMParseOptions;
    FDoc: TDOMDocument;
    FParent: TDOMNode;
    FEntities, FAttributes: array of TNamedText;
    // The text or attribute value so far.
    FPending: DOMString;
    FEntityDepth, FRoom: SizeInt;
    procedure Expand(const Text: DOMString; InAttribute: Boolean);
    procedure ReadReference(InAttribute: Boolean);
    procedure ReadValue(Quote: WideChar);
    procedure ReadAttributes;
    function NamespaceOf(const Name: DOMString; IsAttribute: Boolean): DOMString;
    procedure ReadStartTag;
    procedure ReadEndTag;
    procedure ReadComment;
    procedure ReadSection;
    procedure ReadInstruction;
    // Only a general entity with its text in place is remembered.
    procedure ReadEntity;
    function ReadSubset: DOMString;
    procedure ReadDocType;
    procedure EndText;
    procedure ReadText;
    procedure ReadTag(Top: TDOMNode);
    procedure ReadContent;
    procedure ReadDeclaration;
  public
    procedure Run(Top: TDOMNode; const Bytes, URI: string; Options: TDOMParseOptions);
  end;

procedure TParser.Expand(const Text: DOMString; InAttribute: Boolean);
var
  Outer: DOMString;
  OuterAt: SizeInt;
begin
  Dec(FRoom, Length(Text) + 1);
  if (FEntityDepth = MaxEntityDepth) or (FRoom < 0) then
    Error('Exceeded character count limit');
  Outer := FText;
  OuterAt := FAt;
  FText := Text;
  FAt := 1;
  Inc(FEntityDepth);
  if InAttribute then
    ReadValue(#0)
  else
    ReadContent;
  Dec(FEntityDepth);
  FText := Outer;
  FAt := OuterAt;
end;

procedure TParser.ReadReference(InAttribute: Boolean);
const
  Names: array[1..5] of DOMString = ('lt', 'gt', 'amp', 'quot', 'apos');
  Characters: DOMString = '<>&"''';
var
  Name: DOMString;
  Entity: TNamedText;
  I: Integer;
begin
  if Take('#') then
  begin
    FPending := FPending + ReadCharacter;
    Exit;
  end;
  Name := ReadName;
  Expect(';');
  for I := Low(Names) to High(Names) do
    if Name = Names[I] then
    begin
      FPending := FPending + Characters[I];
      Exit;
    end;
  for Entity in FEntities do
    if Entity.Name = Name then
    begin
      Expand(Entity.Value, InAttribute);
      Exit;
    end;
  Error('Reference to undefined entity ''' + string(Name) + '''', Length(Name) + 2);
end;

procedure TParser.ReadValue(Quote: WideChar);
begin
  while Next <> Quote do
    if Next = #0 then
      Error('Literal has no closing quote')
    else if Next = '<' then
      Error('Character ''<'' is not allowed in attribute value')
    else if Take('&') then
      ReadReference(True)
    else
    begin
      if IsBlank(Next) then
        FPending := FPending + ' '
      else
        FPending := FPending + Next;
      Inc(FAt);
    end;
  Inc(FAt);
end;

procedure TParser.ReadAttributes;
var
  Item, Other: TNamedText;
begin
  FAttributes := nil;
  while SkipBlanks and (Next <> '>') and (Next <> '/') and (Next <> '?') do
  begin
    Item.Name := ReadName;
    for Other in FAttributes do
      if Other.Name = Item.Name then
        Error('Duplicate attribute', Length(Item.Name));
    SkipBlanks;
    Expect('=');
    ReadValue(ReadQuote);
    Item.Value := FPending;
    FPending := '';
    Insert(Item, FAttributes, Length(FAttributes));
  end;
end;

function TParser.NamespaceOf(const Name: DOMString; IsAttribute: Boolean): DOMString;
var
  Prefix: DOMString;
  Item: TNamedText;
begin
  Prefix := Copy(Name, 1, Pos(':', Name) - 1);
  if (Prefix = 'xmlns') or (Name = 'xmlns') then
    Exit('http://www.w3.org/2000/xmlns/');
  if Prefix = 'xml' then
    Exit('http://www.w3.org/XML/1998/namespace');
  if IsAttribute and (Prefix = '') then
    Exit('');
  for Item in FAttributes do
    if (Item.Name = 'xmlns:' + Prefix) or (Prefix = '') and (Item.Name = 'xmlns') then
      Exit(Item.Value);
  Result := FParent.LookupNamespaceURI(Prefix);
  if (Result = '') and (Prefix <> '') then
    Error('Unbound prefix "' + string(Prefix) + '"');
end;

procedure TParser.ReadStartTag;
var
  Name: DOMString;
  Element: TDOMElement;
  Item: TNamedText;
begin
  if (FParent = FDoc) and (FDoc.DocumentElement <> nil) then
    Error('Only one top-level element allowed');
  Name := ReadName;
  ReadAttributes;
  if FOptions.Namespaces then
    Element := FDoc.CreateElementNS(NamespaceOf(Name, False), Name)
  else
    Element := FDoc.CreateElement(Name);
  for Item in FAttributes do
    if FOptions.Namespaces then
      Element.SetAttributeNS(NamespaceOf(Item.Name, True), Item.Name, Item.Value)
    else
      Element[Item.Name] := Item.Value;
  FParent.AppendChild(Element);
  if Take('/>') then
    Exit;
  Expect('>');
  FParent := Element;
  if not FOptions.PreserveWhitespace then
    SkipBlanks;
end;

procedure TParser.ReadEndTag;
var
  Name: DOMString;
begin
  Name := ReadName;
  if Name <> FParent.NodeName then
    Error('Unmatching element end tag (expected "</' + string(FParent.NodeName) + '>")', Length(Name));
  SkipBlanks;
  Expect('>');
  FParent := FParent.ParentNode;
end;

procedure TParser.ReadComment;
var
  Comment: DOMString;
begin
  Comment := ReadUntil('--', 'comment');
  Expect('>');
  if FOptions.IgnoreComments then
    Exit;
  EndText;
  FParent.AppendChild(FDoc.CreateComment(Comment));
end;

procedure TParser.ReadSection;
var
  Section: DOMString;
begin
  if FParent = FDoc then
    Error('Illegal at document level');
  Section := ReadUntil(']]>', 'CDATA section');
  if FOptions.CDSectionsAsText then
    FPending := FPending + Section
  else
  begin
    EndText;
    FParent.AppendChild(FDoc.CreateCDATASection(Section));
  end;
end;

procedure TParser.ReadInstruction;
var
  Target: DOMString;
begin
  Target := ReadName;
  if Target = 'xml' then
    Error('XML declaration is not allowed here', Length(Target));
  SkipBlanks;
  FParent.AppendChild(FDoc.CreateProcessingInstruction(Target, ReadUntil('?>', 'processing instruction')));
end;

procedure TParser.ReadEntity;
var
  Entity: TNamedText;
  Quote: WideChar;
begin
  SkipBlanks;
  if Next = '%' then
    Exit;
  Entity.Name := ReadName;
  SkipBlanks;
  if (Next <> '"') and (Next <> '''') then
    Exit;
  Quote := ReadQuote;
  Entity.Value := '';
  while Next <> Quote do
    if Next = #0 then
      Error('Literal has no closing quote')
    else if Take('&#') then
      Entity.Value := Entity.Value + ReadCharacter
    else
    begin
      Entity.Value := Entity.Value + Next;
      Inc(FAt);
    end;
  Inc(FAt);
  Insert(Entity, FEntities, Length(FEntities));
end;

function TParser.ReadSubset: DOMString;
var
  Start: SizeInt;
begin
  Start := FAt;
  while (Next <> ']') and (Next <> #0) do
    if Take('<!--') then
      ReadUntil('-->', 'comment')
    else if Take('<?') then
      ReadUntil('?>', 'processing instruction')
    else if Take('<!ENTITY') then
      ReadEntity
    else if (Next = '"') or (Next = '''') then
      ReadLiteral
    else
      Inc(FAt);
  Result := Copy(FText, Start, FAt - Start);
  Expect(']');
end;

procedure TParser.ReadDocType;
var
  Name, PublicID, SystemID, Subset: DOMString;
begin
  if FOptions.DisallowDoctype then
    Error('Document type is prohibited by parser settings');
  if (FParent <> FDoc) or (FDoc.DocType <> nil) or (FDoc.DocumentElement <> nil) then
    Error('Markup declaration is not allowed here');
  SkipBlanks;
  Name := ReadName;
  SkipBlanks;
  PublicID := '';
  SystemID := '';
  Subset := '';
  if Take('PUBLIC') then
  begin
    PublicID := ReadLiteral;
    SystemID := ReadLiteral;
  end
  else if Take('SYSTEM') then
    SystemID := ReadLiteral;
  SkipBlanks;
  if Take('[') then
    Subset := ReadSubset;
  SkipBlanks;
  Expect('>');
  FDoc.AppendChild(FDoc.kp_CreateDocType(Name, PublicID, SystemID, Subset));
end;

procedure TParser.EndText;
begin
  if (FPending <> '') and (FOptions.PreserveWhitespace or (Trim(FPending) <> '')) then
    FParent.AppendChild(FDoc.CreateTextNode(FPending));
  FPending := '';
end;

procedure TParser.ReadText;
var
  Start: SizeInt;
begin
  if FParent = FDoc then
  begin
    if not SkipBlanks then
      Error('Illegal at document level');
    Exit;
  end;
  Start := FAt;
  while (Next <> '<') and (Next <> '&') and (Next <> #0) do
    if (Next = ']') and Sees(']]>') then
      Error('Literal '']]>'' is not allowed in text')
    else
      Inc(FAt);
  FPending := FPending + Copy(FText, Start, FAt - Start);
  if Take('&') then
    ReadReference(False);
end;

procedure TParser.ReadTag(Top: TDOMNode);
begin
  EndText;
  if Take('?') then
    ReadInstruction
  else if Take('!DOCTYPE') then
    ReadDocType
  else if not Take('/') then
    ReadStartTag
  else if FParent = Top then
    Error('End-tag is not allowed here')
  else
    ReadEndTag;
end;

procedure TParser.ReadContent;
var
  Top: TDOMNode;
begin
  Top := FParent;
  while Next <> #0 do
    if not Take('<') then
      ReadText
    else if Take('!--') then
      ReadComment
    else if Take('![CDATA[') then
      ReadSection
    else
      ReadTag(Top);
  if FParent <> Top then
    Error('End-tag is missing for ''' + string(FParent.NodeName) + '''');
end;

procedure TParser.ReadDeclaration;
const
  Known = ' UTF-8 UTF8 UTF-16 UTF-16LE UTF-16BE UNICODE US-ASCII ISO-8859-1 ISO_8859-1 ISO8859-1 LATIN1 ';
var
  Item: TNamedText;
begin
  ReadAttributes;
  Expect('?>');
  for Item in FAttributes do
    if (Item.Name = 'encoding') and (Pos(' ' + UpperCase(string(Item.Value)) + ' ', Known) = 0) then
      Error('Encoding ''' + string(Item.Value) + ''' is not supported')
    else if FParent <> FDoc then
      Continue
    else if Item.Name = 'encoding' then
      FDoc.kp_Encoding := Item.Value
    else if Item.Name = 'version' then
      FDoc.XMLVersion := Item.Value
    else if Item.Name = 'standalone' then
      FDoc.XMLStandalone := Item.Value = 'yes';
end;

procedure TParser.Run(Top: TDOMNode; const Bytes, URI: string; Options: TDOMParseOptions);
begin
  FOptions := Options;
  FURI := URI;
  FParent := Top;
  FDoc := Top.OwnerDocument;
  if FDoc = nil then
  begin
    FDoc := TDOMDocument(Top);
    FDoc.DocumentURI := DOMString(URI);
  end;
  Load(Bytes);
  FRoom := MaxEntityText;
  if Options.MaxChars > 0 then
    FRoom := Options.MaxChars - Length(FText);
  if FRoom < 0 then
    Error('Exceeded character count limit');
  if Sees('<?xml') and IsBlank(PWideChar(FText)[5]) and Take('<?xml') then
    ReadDeclaration;
  ReadContent;
  EndText;
  if (Top = FDoc) and (FDoc.DocumentElement = nil) then
    Error('Root element is missing');
end;
