// Errors, the base of all nodes, and collections of nodes.

const
  // The values of NodeType.
  ELEMENT_NODE = 1; ATTRIBUTE_NODE = 2; TEXT_NODE = 3; CDATA_SECTION_NODE = 4; ENTITY_REFERENCE_NODE = 5;
  ENTITY_NODE = 6; PROCESSING_INSTRUCTION_NODE = 7; COMMENT_NODE = 8; DOCUMENT_NODE = 9; DOCUMENT_TYPE_NODE = 10;
  DOCUMENT_FRAGMENT_NODE = 11; NOTATION_NODE = 12;
  // The values of EDOMError.Code.
  INDEX_SIZE_ERR = 1; DOMSTRING_SIZE_ERR = 2; HIERARCHY_REQUEST_ERR = 3; WRONG_DOCUMENT_ERR = 4;
  INVALID_CHARACTER_ERR = 5; NO_DATA_ALLOWED_ERR = 6; NO_MODIFICATION_ALLOWED_ERR = 7; NOT_FOUND_ERR = 8;
  NOT_SUPPORTED_ERR = 9; INUSE_ATTRIBUTE_ERR = 10; INVALID_STATE_ERR = 11; SYNTAX_ERR = 12;
  INVALID_MODIFICATION_ERR = 13; NAMESPACE_ERR = 14; INVALID_ACCESS_ERR = 15;

type
  // Any text in a document.
  DOMString = UnicodeString;
  // A character of a DOMString.
  DOMChar = WideChar;
  // A pointer to a DOMChar.
  DOMPChar = PWideChar;
  // A pointer to a DOMString.
  PDOMString = ^DOMString;

  // A request that the model forbids.
  EDOMError = class(Exception)
  public
    // The kind of error.
    Code: Integer;
    // Makes an error that names where it happened.
    constructor Create(ACode: Integer; const ASituation: string);
  end;
  // An offset is out of range.
  EDOMIndexSize = class(EDOMError);
  // A node may not go there.
  EDOMHierarchyRequest = class(EDOMError);
  // A node belongs to another document.
  EDOMWrongDocument = class(EDOMError);
  // A node is not where it was said to be.
  EDOMNotFound = class(EDOMError);
  // The node cannot do that.
  EDOMNotSupported = class(EDOMError);
  // An attribute belongs to another element.
  EDOMInUseAttribute = class(EDOMError);
  // A prefix has no namespace.
  EDOMNamespace = class(EDOMError);

  TDOMDocument = class;
  TDOMElement = class;
  TDOMNodeList = class;
  TDOMNamedNodeMap = class;
  // A kind of node.
  TDOMNodeClass = class of TDOMNode;

  // Any part of a document.
  TDOMNode = class
  private
    FKind: Byte;
    FName, FValue, FNamespace: DOMString;
    // Whether the node was made by a method that takes a namespace.
    FHasNamespace: Boolean;
    FDocument: TDOMDocument;
    FParent, FFirst, FLast, FPrevious, FNext: TDOMNode;
    // The place in the document's list of nodes.
    FSlot: Integer;
    FChildNodes: TDOMNodeList;
    FAttributes: TDOMNamedNodeMap;
    function GetNodeType: Integer;
    function GetOwnerDocument: TDOMDocument;
    function GetAttributes: TDOMNamedNodeMap;
    function GetLocalName: DOMString;
    function GetPrefix: DOMString;
    procedure SetPrefix(const Value: DOMString);
    procedure SetNodeValue(const Value: DOMString);
    function GetTextContent: DOMString;
    procedure SetTextContent(const Value: DOMString);
    function Accepts(Child, Replaced: TDOMNode): Boolean;
    procedure Place(Child, Before, Replaced: TDOMNode);
    procedure Link(Child, Before: TDOMNode);
    procedure FreeDescendants;
  public
    // Takes the node out of the tree, and frees what is in it.
    destructor Destroy; override;
    // The children, as a list that follows changes.
    function GetChildNodes: TDOMNodeList;
    // Moves a node before a child, or with nil to the end, and returns it.
    function InsertBefore(NewChild, RefChild: TDOMNode): TDOMNode; virtual;
    // Moves a node to the end, and returns it.
    function AppendChild(NewChild: TDOMNode): TDOMNode;
    // Moves a node in place of a child, and returns that child.
    function ReplaceChild(NewChild, OldChild: TDOMNode): TDOMNode; virtual;
    // Takes a child out, and returns it.
    function DetachChild(OldChild: TDOMNode): TDOMNode; virtual;
    // The same as DetachChild.
    function RemoveChild(OldChild: TDOMNode): TDOMNode;
    // Whether there are children.
    function HasChildNodes: Boolean;
    // Whether there are attributes.
    function HasAttributes: Boolean;
    // A copy with the attributes, and if Deep with the children.
    function CloneNode(Deep: Boolean): TDOMNode; overload;
    // A copy for some document.
    function CloneNode(Deep: Boolean; ACloneOwner: TDOMDocument): TDOMNode; overload; virtual;
    // Joins neighbouring texts and removes empty ones, all the way down.
    procedure Normalize;
    // The first child with a name, or nil.
    function FindNode(const ANodeName: DOMString): TDOMNode;
    // Zero if the node has a name.
    function CompareName(const AName: DOMString): Integer;
    // The namespace that a prefix stands for here, or the empty string.
    function LookupNamespaceURI(const APrefix: DOMString): DOMString;
    // Whether names without a prefix are in a namespace here.
    function IsDefaultNamespace(const NsURI: DOMString): Boolean;
    // The name, or for other nodes `#text` and its like.
    property NodeName: DOMString read FName;
    // The text of a node that has one.
    property NodeValue: DOMString read FValue write SetNodeValue;
    // The kind of node.
    property NodeType: Integer read GetNodeType;
    // The node that holds this one, or nil.
    property ParentNode: TDOMNode read FParent;
    // The first child, or nil.
    property FirstChild: TDOMNode read FFirst;
    // The last child, or nil.
    property LastChild: TDOMNode read FLast;
    // The children, as a list that follows changes.
    property ChildNodes: TDOMNodeList read GetChildNodes;
    // The parent's previous child, or nil.
    property PreviousSibling: TDOMNode read FPrevious;
    // The parent's next child, or nil.
    property NextSibling: TDOMNode read FNext;
    // The attributes of an element; else nil.
    property Attributes: TDOMNamedNodeMap read GetAttributes;
    // The document; nil for that itself.
    property OwnerDocument: TDOMDocument read GetOwnerDocument;
    // The namespace, if the node was made with one.
    property NamespaceURI: DOMString read FNamespace;
    // The name after its prefix, if the node was made with a namespace.
    property LocalName: DOMString read GetLocalName;
    // The prefix, if the node was made with a namespace.
    property Prefix: DOMString read GetPrefix write SetPrefix;
    // All the text within. Setting it replaces the children.
    property TextContent: DOMString read GetTextContent write SetTextContent;
  end;
  // A node that may have children.
  TDOMNode_WithChildren = TDOMNode;

  // The children of a node, or the elements with some name below it. It follows changes.
  TDOMNodeList = class
  private
    FNode: TDOMNode;
    FDocument: TDOMDocument;
    FItems: TFPList;
    FRevision: QWord;
    FName, FNamespace: DOMString;
    FSearches, FByNamespace: Boolean;
    function Matches(Node: TDOMNode): Boolean;
    function GetCount: LongWord;
    function GetItem(Index: LongWord): TDOMNode;
  public
    // Makes a list of a node's children.
    constructor Create(ANode: TDOMNode);
    // Frees the list, but not the nodes.
    destructor Destroy; override;
    // The nodes, counted from 0; nil past the end.
    property Item[Index: LongWord]: TDOMNode read GetItem; default;
    // The number of nodes.
    property Count: LongWord read GetCount;
    // The number of nodes.
    property Length: LongWord read GetCount;
  end;

  // The attributes of an element.
  TDOMNamedNodeMap = class
  private
    FOwner: TDOMNode;
    FNodes: array of TDOMNode;
    function GetLength: LongWord;
    function GetItem(Index: LongWord): TDOMNode;
    function Take(Node: TDOMNode): TDOMNode;
    function Put(Node, Replaced: TDOMNode): TDOMNode;
  public
    // Makes an empty map.
    constructor Create(AOwner: TDOMNode);
    // The node with a name, or nil.
    function GetNamedItem(const AName: DOMString): TDOMNode;
    // The node with a name in a namespace, or nil.
    function GetNamedItemNS(const NsURI, ALocalName: DOMString): TDOMNode;
    // Adds a node, and returns the one that it replaces, or nil.
    function SetNamedItem(Arg: TDOMNode): TDOMNode;
    // The same, going by namespace and local name.
    function SetNamedItemNS(Arg: TDOMNode): TDOMNode;
    // Takes a node out and returns it, or raises EDOMNotFound.
    function RemoveNamedItem(const AName: DOMString): TDOMNode;
    // The same, going by namespace and local name.
    function RemoveNamedItemNS(const NsURI, ALocalName: DOMString): TDOMNode;
    // The nodes, counted from 0; nil past the end.
    property Item[Index: LongWord]: TDOMNode read GetItem; default;
    // The number of nodes.
    property Length: LongWord read GetLength;
  end;
