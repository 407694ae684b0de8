// Writes a DOM tree as indented XML in UTF-8.
unit XMLWrite;

{$mode objfpc}{$H+}

interface

uses Classes, DOM;

// Writes a document to a file.
procedure WriteXMLFile(Doc: TXMLDocument; const AFileName: string);
// Writes a document to a text file.
procedure WriteXMLFile(Doc: TXMLDocument; var AFile: Text);
// Writes a document to a stream.
procedure WriteXMLFile(Doc: TXMLDocument; AStream: TStream);
// Writes a node to a file.
procedure WriteXML(Element: TDOMNode; const AFileName: string);
// Writes a node to a text file.
procedure WriteXML(Element: TDOMNode; var AFile: Text);
// Writes a node to a stream.
procedure WriteXML(Element: TDOMNode; AStream: TStream);

implementation

uses SysUtils;

type
  // A prefix and its namespace.
  TBinding = record
    Prefix, URI: DOMString;
  end;

  TWriter = object
    Text: DOMString;
    Depth: Integer;
    // Within text a line break would change the content.
    InText: Boolean;
    Bindings: array of TBinding;
    procedure Put(const S: DOMString);
    procedure PutEscaped(const S: DOMString; InAttribute: Boolean);
    procedure NewLine;
    procedure PutMarkup(const S: DOMString);
    procedure PutAttribute(const Name, Value: DOMString);
    procedure Bind(const Prefix, URI: DOMString);
    procedure DeclareNamespace(Node: TDOMNode);
    procedure PutAttributes(Element: TDOMNode);
    procedure PutChildren(Parent: TDOMNode);
    procedure PutElement(Element: TDOMNode);
    procedure PutDocType(DocType: TDOMDocumentType);
    procedure PutDocument(Doc: TDOMDocument);
    procedure PutNode(Node: TDOMNode);
  end;

// The bytes are UTF-8, but marked so that nothing converts them.
function AsXML(Node: TDOMNode): string;
var
  Writer: TWriter;
  Bytes: RawByteString;
begin
  Writer.Depth := 0;
  Writer.InText := False;
  if Node <> nil then
    Writer.PutNode(Node);
  Bytes := UTF8Encode(Writer.Text);
  SetString(Result, PChar(Bytes), Length(Bytes));
end;

procedure WriteXMLFile(Doc: TXMLDocument; const AFileName: string);
begin
  WriteXML(Doc, AFileName);
end;

procedure WriteXMLFile(Doc: TXMLDocument; var AFile: Text);
begin
  WriteXML(Doc, AFile);
end;

procedure WriteXMLFile(Doc: TXMLDocument; AStream: TStream);
begin
  WriteXML(Doc, AStream);
end;

procedure WriteXML(Element: TDOMNode; const AFileName: string);
var
  Bytes: string;
begin
  // The text is made first, so that an error leaves the old file as it was.
  Bytes := AsXML(Element);
  with TFileStream.Create(AFileName, fmCreate) do
    try
      WriteBuffer(Pointer(Bytes)^, Length(Bytes));
    finally
      Free;
    end;
end;

procedure WriteXML(Element: TDOMNode; var AFile: Text);
begin
  Write(AFile, AsXML(Element));
end;

procedure WriteXML(Element: TDOMNode; AStream: TStream);
var
  Bytes: string;
begin
  Bytes := AsXML(Element);
  AStream.WriteBuffer(Pointer(Bytes)^, Length(Bytes));
end;

procedure TWriter.Put(const S: DOMString);
begin
  Text := Text + S;
end;

procedure TWriter.PutEscaped(const S: DOMString; InAttribute: Boolean);
var
  C: WideChar;
begin
  for C in S do
    if C = '&' then
      Put('&amp;')
    else if C = '<' then
      Put('&lt;')
    else if C = '>' then
      Put('&gt;')
    else if InAttribute and (C = '"') then
      Put('&quot;')
    else if (C < ' ') and (C <> #9) and (C <> #10) and (C <> #13) then
      raise EConvertError.Create('Illegal character')
    else if (C < ' ') and (InAttribute or (C = #13)) then
      Put('&#x' + DOMString(HexStr(Ord(C), 1)) + ';')
    else
      Put(C);
end;

procedure TWriter.NewLine;
begin
  Put(#10 + DOMString(Space(2 * Depth)));
end;

procedure TWriter.PutMarkup(const S: DOMString);
begin
  if not InText then
    NewLine;
  Put(S);
end;

procedure TWriter.PutAttribute(const Name, Value: DOMString);
begin
  Put(' ' + Name + '="');
  PutEscaped(Value, True);
  Put('"');
end;

procedure TWriter.Bind(const Prefix, URI: DOMString);
begin
  SetLength(Bindings, Length(Bindings) + 1);
  Bindings[High(Bindings)].Prefix := Prefix;
  Bindings[High(Bindings)].URI := URI;
end;

procedure TWriter.DeclareNamespace(Node: TDOMNode);
var
  I: SizeInt;
begin
  if (Node.LocalName = '') or (Node.Prefix = 'xml') or (Node.Prefix = 'xmlns') then
    Exit;
  I := High(Bindings);
  while (I >= 0) and (Bindings[I].Prefix <> Node.Prefix) do
    Dec(I);
  if (I >= 0) and (Bindings[I].URI = Node.NamespaceURI) or (I < 0) and (Node.NamespaceURI = '') then
    Exit;
  Bind(Node.Prefix, Node.NamespaceURI);
  if Node.Prefix = '' then
    PutAttribute('xmlns', Node.NamespaceURI)
  else
    PutAttribute('xmlns:' + Node.Prefix, Node.NamespaceURI);
end;

procedure TWriter.PutAttributes(Element: TDOMNode);
var
  I: Integer;
begin
  for I := 0 to Integer(Element.Attributes.Length) - 1 do
    with Element.Attributes[I] do
      if Copy(NodeName + ':', 1, 6) = 'xmlns:' then
        Bind(Copy(NodeName, 7, Length(NodeName)), NodeValue);
  DeclareNamespace(Element);
  for I := 0 to Integer(Element.Attributes.Length) - 1 do
    if Element.Attributes[I].Prefix <> '' then
      DeclareNamespace(Element.Attributes[I]);
  for I := 0 to Integer(Element.Attributes.Length) - 1 do
    PutNode(Element.Attributes[I]);
end;

procedure TWriter.PutChildren(Parent: TDOMNode);
var
  Child: TDOMNode;
begin
  Child := Parent.FirstChild;
  while Child <> nil do
  begin
    PutNode(Child);
    Child := Child.NextSibling;
  end;
end;

procedure TWriter.PutElement(Element: TDOMNode);
var
  OuterBindings: SizeInt;
  WasInText: Boolean;
begin
  OuterBindings := Length(Bindings);
  PutMarkup('<' + Element.NodeName);
  PutAttributes(Element);
  if Element.HasChildNodes then
  begin
    Put('>');
    WasInText := InText;
    InText := Element.FirstChild is TDOMText;
    Inc(Depth);
    PutChildren(Element);
    Dec(Depth);
    if not (Element.LastChild is TDOMText) then
      NewLine;
    InText := WasInText;
    Put('</' + Element.NodeName + '>');
  end
  else
    Put('/>');
  SetLength(Bindings, OuterBindings);
end;

procedure TWriter.PutDocType(DocType: TDOMDocumentType);
begin
  PutMarkup('<!DOCTYPE ' + DocType.Name + ' ');
  if DocType.PublicID <> '' then
    Put('PUBLIC "' + DocType.PublicID + '" "' + DocType.SystemID + '"')
  else if DocType.SystemID <> '' then
    Put('SYSTEM "' + DocType.SystemID + '"');
  if DocType.InternalSubset <> '' then
    Put('[' + DocType.InternalSubset + ']');
  Put('>');
end;

procedure TWriter.PutDocument(Doc: TDOMDocument);
begin
  Put('<?xml version="' + Doc.XMLVersion + '" encoding="utf-8"');
  if Doc.XMLStandalone then
    Put(' standalone="yes"');
  Put('?>');
  if Doc is TXMLDocument then
    with TXMLDocument(Doc) do
      if (StylesheetType <> '') and (StylesheetHRef <> '') then
      begin
        PutMarkup('<?xml-stylesheet');
        PutAttribute('type', StylesheetType);
        PutAttribute('href', StylesheetHRef);
        Put('?>');
      end;
  PutChildren(Doc);
  NewLine;
end;

procedure TWriter.PutNode(Node: TDOMNode);
begin
  case Node.NodeType of
    ELEMENT_NODE: PutElement(Node);
    ATTRIBUTE_NODE: PutAttribute(Node.NodeName, Node.NodeValue);
    TEXT_NODE: PutEscaped(Node.NodeValue, False);
    CDATA_SECTION_NODE: PutMarkup('<![CDATA[' + UnicodeStringReplace(Node.NodeValue, ']]>', ']]]]><![CDATA[>',
      [rfReplaceAll]) + ']]>');
    ENTITY_REFERENCE_NODE: Put('&' + Node.NodeName + ';');
    PROCESSING_INSTRUCTION_NODE: PutMarkup('<?' + TrimRight(Node.NodeName + ' ' + Node.NodeValue) + '?>');
    COMMENT_NODE: PutMarkup('<!--' + Node.NodeValue + '-->');
    DOCUMENT_NODE: PutDocument(TDOMDocument(Node));
    DOCUMENT_TYPE_NODE: PutDocType(TDOMDocumentType(Node));
    DOCUMENT_FRAGMENT_NODE: PutChildren(Node);
  end;
end;

end.
