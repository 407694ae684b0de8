// The kinds of node. This continues the type section of nodesh.inc, which names some of them ahead.

  // A node that is a piece of text. Offsets count from 0.
  TDOMCharacterData = class(TDOMNode)
  private
    function GetLength: LongWord;
    procedure CheckOffset(Offset: LongWord);
  public
    // A part of the text.
    function SubstringData(Offset, Count: LongWord): DOMString;
    // Adds text at the end.
    procedure AppendData(const Arg: DOMString);
    // Adds text at an offset.
    procedure InsertData(Offset: LongWord; const Arg: DOMString);
    // Removes a part of the text.
    procedure DeleteData(Offset, Count: LongWord);
    // Replaces a part of the text.
    procedure ReplaceData(Offset, Count: LongWord; const Arg: DOMString);
    // The text.
    property Data: DOMString read FValue write FValue;
    // The length of the text.
    property Length: LongWord read GetLength;
  end;

  // Text within an element.
  TDOMText = class(TDOMCharacterData)
  public
    // Moves the text from an offset on to a new sibling, and returns that.
    function SplitText(Offset: LongWord): TDOMText;
  end;
  // Text that is written without escapes.
  TDOMCDATASection = class(TDOMText);
  // A comment.
  TDOMComment = class(TDOMCharacterData);
  // A reference that is written as `&name;`.
  TDOMEntityReference = class(TDOMNode);
  // Holds nodes that are to be inserted together.
  TDOMDocumentFragment = class(TDOMNode);

  // A `<?target data?>`.
  TDOMProcessingInstruction = class(TDOMNode)
  public
    // Whom the instruction is for.
    property Target: DOMString read FName;
    // The instruction.
    property Data: DOMString read FValue write FValue;
  end;

  // A `<!DOCTYPE>`.
  TDOMDocumentType = class(TDOMNode)
  private
    FPublicID, FSystemID, FSubset: DOMString;
  public
    // A copy for some document.
    function CloneNode(Deep: Boolean; ACloneOwner: TDOMDocument): TDOMNode; overload; override;
    // The name of the top element.
    property Name: DOMString read FName;
    // The public identifier.
    property PublicID: DOMString read FPublicID;
    // Where the declarations are.
    property SystemID: DOMString read FSystemID;
    // The text between the brackets.
    property InternalSubset: DOMString read FSubset;
  end;

  // An attribute.
  TDOMAttr = class(TDOMNode)
  private
    FElement: TDOMElement;
  public
    // Takes the attribute from its element, and frees it.
    destructor Destroy; override;
    // True: no attribute comes from a default.
    function Specified: Boolean;
    // The name.
    property Name: DOMString read FName;
    // The value.
    property Value: DOMString read FValue write FValue;
    // The element that has the attribute, or nil.
    property OwnerElement: TDOMElement read FElement;
  end;

  // An element.
  TDOMElement = class(TDOMNode)
  public
    // The attribute with a name, or nil.
    function GetAttributeNode(const AName: DOMString): TDOMAttr;
    // The attribute with a name in a namespace, or nil.
    function GetAttributeNodeNS(const NsURI, ALocalName: DOMString): TDOMAttr;
    // Adds an attribute, and returns the one that it replaces, or nil.
    function SetAttributeNode(NewAttr: TDOMAttr): TDOMAttr;
    // The same, going by namespace and local name.
    function SetAttributeNodeNS(NewAttr: TDOMAttr): TDOMAttr;
    // Takes an attribute out, and returns it.
    function RemoveAttributeNode(OldAttr: TDOMAttr): TDOMAttr;
    // Whether there is an attribute with a name.
    function HasAttribute(const AName: DOMString): Boolean;
    // Whether there is an attribute with a name in a namespace.
    function HasAttributeNS(const NsURI, ALocalName: DOMString): Boolean;
    // The value of an attribute, or the empty string.
    function GetAttribute(const AName: DOMString): DOMString;
    // The value of an attribute in a namespace, or the empty string.
    function GetAttributeNS(const NsURI, ALocalName: DOMString): DOMString;
    // Adds or changes an attribute.
    procedure SetAttribute(const AName, Value: DOMString);
    // Adds or changes an attribute in a namespace.
    procedure SetAttributeNS(const NsURI, QualifiedName, Value: DOMString);
    // Frees an attribute if it is there.
    procedure RemoveAttribute(const AName: DOMString);
    // Frees an attribute in a namespace if it is there.
    procedure RemoveAttributeNS(const NsURI, ALocalName: DOMString);
    // The elements within that have a name; `*` stands for any.
    function GetElementsByTagName(const AName: DOMString): TDOMNodeList;
    // The same, going by namespace and local name.
    function GetElementsByTagNameNS(const NsURI, ALocalName: DOMString): TDOMNodeList;
    // The name.
    property TagName: DOMString read FName;
    // The values of the attributes, by name.
    property AttribStrings[const AName: DOMString]: DOMString read GetAttribute write SetAttribute; default;
  end;

  // A document, which makes and owns its nodes.
  TDOMDocument = class(TDOMNode)
  private
    FNodes, FSearches: TFPList;
    FRevision: QWord;
    FClosing, FStandalone: Boolean;
    FVersion, FURI: DOMString;
    function NewNode(AClass: TDOMNodeClass; Kind: Byte; const AName, Value: DOMString): TDOMNode;
    procedure Forget(Node: TDOMNode);
    function InNamespace(Node: TDOMNode; const NsURI: DOMString): TDOMNode;
    function ChildOfKind(Kind: Byte): TDOMNode;
    function GetDocumentElement: TDOMElement;
    function GetDocType: TDOMDocumentType;
    function Search(Top: TDOMNode; const NsURI, AName: DOMString; ByNamespace: Boolean): TDOMNodeList;
  public
    // The encoding that the text declared.
    kp_Encoding: DOMString;
    // Makes an empty document.
    constructor Create; virtual;
    // Frees the document and every node and list made for it.
    destructor Destroy; override;
    // A new document, with copies of the children if Deep.
    function CloneNode(Deep: Boolean; ACloneOwner: TDOMDocument): TDOMNode; overload; override;
    // Makes an element.
    function CreateElement(const TagName: DOMString): TDOMElement; virtual;
    // Makes an element in a namespace.
    function CreateElementNS(const NsURI, QualifiedName: DOMString): TDOMElement;
    // Makes an attribute.
    function CreateAttribute(const AName: DOMString): TDOMAttr;
    // Makes an attribute in a namespace.
    function CreateAttributeNS(const NsURI, QualifiedName: DOMString): TDOMAttr;
    // Makes a text.
    function CreateTextNode(const Data: DOMString): TDOMText;
    // Makes a text that is written without escapes.
    function CreateCDATASection(const Data: DOMString): TDOMCDATASection;
    // Makes a comment.
    function CreateComment(const Data: DOMString): TDOMComment;
    // Makes an empty fragment.
    function CreateDocumentFragment: TDOMDocumentFragment;
    // Makes a processing instruction.
    function CreateProcessingInstruction(const Target, Data: DOMString): TDOMProcessingInstruction;
    // Makes a reference to an entity.
    function CreateEntityReference(const AName: DOMString): TDOMEntityReference;
    // Makes a document type.
    function kp_CreateDocType(const AName, PublicID, SystemID, Subset: DOMString): TDOMDocumentType;
    // Copies a node of another document for this one.
    function ImportNode(ImportedNode: TDOMNode; Deep: Boolean): TDOMNode;
    // The elements that have a name; `*` stands for any.
    function GetElementsByTagName(const TagName: DOMString): TDOMNodeList;
    // The same, going by namespace and local name.
    function GetElementsByTagNameNS(const NsURI, ALocalName: DOMString): TDOMNodeList;
    // The top element, or nil.
    property DocumentElement: TDOMElement read GetDocumentElement;
    // The document type, or nil.
    property DocType: TDOMDocumentType read GetDocType;
    // Where the document came from.
    property DocumentURI: DOMString read FURI write FURI;
    // The version in the XML declaration.
    property XMLVersion: DOMString read FVersion write FVersion;
    // Whether the declaration says that no other file is needed.
    property XMLStandalone: Boolean read FStandalone write FStandalone;
    // The encoding that the text declared.
    property XMLEncoding: DOMString read kp_Encoding;
  end;

  // An XML document.
  TXMLDocument = class(TDOMDocument)
  public
    // If both are set, an `xml-stylesheet` instruction is written.
    StylesheetType, StylesheetHRef: DOMString;
  end;
