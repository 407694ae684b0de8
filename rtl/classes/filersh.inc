// Loading and storing components.

  // Loads a value of a defined property.
  TReaderProc = procedure(Reader: TReader) of object;
  // Stores a value of a defined property.
  TWriterProc = procedure(Writer: TWriter) of object;
  // Loads or stores a block of bytes.
  TStreamProc = procedure(Stream: TStream) of object;
  // Finds an event's handler by name.
  TFindMethodEvent = procedure(Reader: TReader; const MethodName: string; var Address: CodePointer;
    var Error: Boolean) of object;
  // Sets an event in the reader's place.
  TSetMethodPropertyEvent = procedure(Reader: TReader; Instance: TPersistent; PropInfo: PPropInfo;
    const TheMethodName: string; var Handled: Boolean) of object;
  // May change the name of a loaded component.
  TSetNameEvent = procedure(Reader: TReader; Component: TComponent; var Name: string) of object;
  // May change the name in a reference.
  TReferenceNameEvent = procedure(Reader: TReader; var Name: string) of object;
  // Supplies an inherited component that is missing.
  TAncestorNotFoundEvent = procedure(Reader: TReader; const ComponentName: string;
    ComponentClass: TPersistentClass; var Component: TComponent) of object;
  // Receives each loaded component.
  TReadComponentsProc = procedure(Component: TComponent) of object;
  // Decides whether loading goes on after an error.
  TReaderError = procedure(Reader: TReader; const Message: string; var Handled: Boolean) of object;
  // Renames or skips an unknown property.
  TPropertyNotFoundEvent = procedure(Reader: TReader; Instance: TPersistent; var PropName: string;
    IsPath: Boolean; var Handled, Skip: Boolean) of object;
  // Finds a class by name.
  TFindComponentClassEvent = procedure(Reader: TReader; const ClassName: string;
    var ComponentClass: TComponentClass) of object;
  // Makes a component in the reader's place.
  TCreateComponentEvent = procedure(Reader: TReader; ComponentClass: TComponentClass;
    var Component: TComponent) of object;
  // May change a string on its way.
  TReadWriteStringPropertyEvent = procedure(Sender: TObject; const Instance: TPersistent;
    PropInfo: PPropInfo; var Content: string) of object;
  // Chooses what a component is compared with.
  TFindAncestorEvent = procedure(Writer: TWriter; Component: TComponent; const Name: string; var Ancestor,
    RootAncestor: TComponent) of object;
  // Stores an event in the writer's place.
  TWriteMethodPropertyEvent = procedure(Writer: TWriter; Instance: TPersistent; PropInfo: PPropInfo;
    const MethodValue, DefMethodValue: TMethod; var Handled: Boolean) of object;
  // Looks up the value of a named constant.
  TIdentToInt = function(const Ident: string; var Int: LongInt): Boolean;
  // Looks up the name of a constant.
  TIntToIdent = function(Int: LongInt; var Ident: string): Boolean;
  // Finds a top-level component by name.
  TFindGlobalComponent = function(const Name: string): TComponent;
  // Loads the stored properties of a new component.
  TInitComponentHandler = function(Instance: TComponent; RootAncestor: TClass): Boolean;

  // A named constant.
  TIdentMapEntry = record
    Value: Integer;
    Name: string;
  end;

  // What TReader and TWriter share.
  TFiler = class
  private
    FRoot, FLookupRoot: TComponent;
    FAncestor: TPersistent;
    FIgnoreChildren: Boolean;
  protected
    procedure SetRoot(ARoot: TComponent); virtual;
  public
    // Declares a value that methods load and store.
    procedure DefineProperty(const Name: string; ReadData: TReaderProc; WriteData: TWriterProc;
      HasData: Boolean); virtual; abstract;
    // Declares a block of bytes that methods load and store.
    procedure DefineBinaryProperty(const Name: string; ReadData, WriteData: TStreamProc; HasData: Boolean);
      virtual; abstract;
    // Brings the stream up to date.
    procedure FlushBuffer; virtual; abstract;
    // The outermost component.
    property Root: TComponent read FRoot write SetRoot;
    // The component that names are relative to.
    property LookupRoot: TComponent read FLookupRoot;
    // The object whose values need no storing.
    property Ancestor: TPersistent read FAncestor write FAncestor;
    // Whether child components are left out.
    property IgnoreChildren: Boolean read FIgnoreChildren write FIgnoreChildren;
  end;

  // Loads values and components from a stream.
  TReader = class(TFiler)
  private
    FDriver: TAbstractObjectReader;
    FOwner, FParent: TComponent;
    FLoaded: TFPList;
    FPropName: string;
    FCanHandleExceptions: Boolean;
    FOnError: TReaderError;
    FOnPropertyNotFound: TPropertyNotFoundEvent;
    FOnFindMethod: TFindMethodEvent;
    FOnSetMethodProperty: TSetMethodPropertyEvent;
    FOnSetName: TSetNameEvent;
    FOnReferenceName: TReferenceNameEvent;
    FOnAncestorNotFound: TAncestorNotFoundEvent;
    FOnCreateComponent: TCreateComponentEvent;
    FOnFindComponentClass: TFindComponentClassEvent;
    FOnReadStringProperty: TReadWriteStringPropertyEvent;
    function Take(Tag: TValueType): Boolean;
    function Claim(const Name: string): Boolean;
    function SkipUnknown(Instance: TPersistent; IsPath: Boolean; out Prop: PPropInfo): Boolean;
    procedure ReadPath(Instance: TPersistent; Path: string);
    function ReadNamedInteger(IntegerType: PTypeInfo): LongInt;
    function ReadEnum(EnumType: PTypeInfo): Integer;
    procedure ReadEvent(Instance: TPersistent; Prop: PPropInfo);
    procedure ReadStringProperty(Instance: TPersistent; Prop: PPropInfo);
    procedure ReadReference(Instance: TPersistent; Prop: PPropInfo);
    function FindComponentClass(const AClassName: string): TComponentClass;
    function FindInherited(const AClassName, Name: string): TComponent;
    function NewComponent(ComponentClass: TComponentClass; IsInline: Boolean): TComponent;
    procedure ReadBody(Component: TComponent);
    procedure NoteSubComponents(Component: TComponent);
    procedure ReadChild(Component: TComponent; Flags: TFilerFlags; ChildPos: Integer; Name: string);
  protected
    // Loads properties and children. Virtual so that only programs that make a reader carry the code.
    procedure ReadData(Instance: TComponent); virtual;
    function CreateDriver(Stream: TStream; BufSize: Integer): TAbstractObjectReader; virtual;
    // Asks OnError whether to go on.
    function Error(const Message: string): Boolean; virtual;
    function FindMethod(ARoot: TComponent; const AMethodName: string): CodePointer; virtual;
    procedure PropertyError;
    procedure ReadProperty(AInstance: TPersistent);
    procedure ReadPropValue(Instance: TPersistent; PropInfo: Pointer);
    property PropName: string read FPropName;
    property CanHandleExceptions: Boolean read FCanHandleExceptions;
  public
    // Makes a reader of the binary format.
    constructor Create(Stream: TStream; BufSize: Integer);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Brings the stream up to date.
    procedure FlushBuffer; override;
    // Declares a value that methods load and store.
    procedure DefineProperty(const Name: string; AReadData: TReaderProc; WriteData: TWriterProc;
      HasData: Boolean); override;
    // Declares a block of bytes that methods load and store.
    procedure DefineBinaryProperty(const Name: string; AReadData, WriteData: TStreamProc; HasData: Boolean);
      override;
    // Returns the next tag without consuming it.
    function NextValue: TValueType;
    // Consumes the next tag.
    function ReadValue: TValueType;
    // Consumes a tag, or skips the value and raises EReadError if it has another.
    procedure CheckValue(Value: TValueType);
    // Tells whether a list has no more values.
    function EndOfList: Boolean;
    // Reads the start of a list.
    procedure ReadListBegin;
    // Reads the end of a list.
    procedure ReadListEnd;
    // Reads raw bytes.
    procedure Read(var Buf; Count: LongInt); virtual;
    // Checks the bytes that a stored component starts with.
    procedure ReadSignature;
    // Reads True or False.
    function ReadBoolean: Boolean;
    // Reads a string of one character.
    function ReadChar: Char;
    // Reads a string of one character.
    function ReadWideChar: WideChar;
    // Reads a string of one character.
    function ReadUnicodeChar: UnicodeChar;
    // Reads an integer.
    function ReadInt64: Int64;
    // Reads an integer.
    function ReadInteger: LongInt;
    // Reads a real number.
    function ReadFloat: Extended;
    // Reads a Single.
    function ReadSingle: Single;
    // Reads a date.
    function ReadDate: TDateTime;
    // Reads an amount of money.
    function ReadCurrency: Currency;
    // Reads an identifier.
    function ReadIdent: string;
    // Reads a set of an enumeration as bits.
    function ReadSet(EnumType: Pointer): Integer;
    // Reads a string.
    function ReadString: string;
    // Reads a string as UTF-16.
    function ReadUnicodeString: UnicodeString;
    // Reads a string as UTF-16.
    function ReadWideString: WideString;
    // Replaces the items of a collection.
    procedure ReadCollection(Collection: TCollection);
    // Passes the next value on to a writer.
    procedure CopyValue(Writer: TWriter);
    // Reads a simple value as a variant.
    function ReadVariant: Variant;
    // Starts a group of components that may refer to each other.
    procedure BeginReferences;
    // Sets the references of the group, and calls each component's Loaded.
    procedure FixupReferences;
    // Ends the group that BeginReferences started.
    procedure EndReferences;
    // Loads a child into Component, or into a new one when it is nil.
    function ReadComponent(Component: TComponent): TComponent;
    // Loads a list of components into an owner.
    procedure ReadComponents(AOwner, AParent: TComponent; Proc: TReadComponentsProc);
    // Loads a whole stored component into ARoot, or into a new one when it is nil.
    function ReadRootComponent(ARoot: TComponent): TComponent;
    // Decodes the format.
    property Driver: TAbstractObjectReader read FDriver;
    // Owns the components that are made.
    property Owner: TComponent read FOwner write FOwner;
    // The parent of the components that are made.
    property Parent: TComponent read FParent write FParent;
    // Decides whether loading goes on after an error.
    property OnError: TReaderError read FOnError write FOnError;
    // Renames or skips an unknown property.
    property OnPropertyNotFound: TPropertyNotFoundEvent read FOnPropertyNotFound write FOnPropertyNotFound;
    // Finds an event's handler by name.
    property OnFindMethod: TFindMethodEvent read FOnFindMethod write FOnFindMethod;
    // Sets an event in the reader's place.
    property OnSetMethodProperty: TSetMethodPropertyEvent read FOnSetMethodProperty write FOnSetMethodProperty;
    // May change the name of a loaded component.
    property OnSetName: TSetNameEvent read FOnSetName write FOnSetName;
    // May change the name in a reference.
    property OnReferenceName: TReferenceNameEvent read FOnReferenceName write FOnReferenceName;
    // Supplies an inherited component that is missing.
    property OnAncestorNotFound: TAncestorNotFoundEvent read FOnAncestorNotFound write FOnAncestorNotFound;
    // Makes a component in the reader's place.
    property OnCreateComponent: TCreateComponentEvent read FOnCreateComponent write FOnCreateComponent;
    // Finds a class by name.
    property OnFindComponentClass: TFindComponentClassEvent read FOnFindComponentClass write FOnFindComponentClass;
    // May change a loaded string.
    property OnReadStringProperty: TReadWriteStringPropertyEvent read FOnReadStringProperty write FOnReadStringProperty;
  end;

  // Stores values and components in a stream.
  TWriter = class(TFiler)
  private
    FDriver: TAbstractObjectWriter;
    FOwnsDriver: Boolean;
    FRootAncestor: TComponent;
    FPropPath: string;
    FAncestorChildren: TFPList;
    FChildPos: Integer;
    FOnFindAncestor: TFindAncestorEvent;
    FOnWriteMethodProperty: TWriteMethodPropertyEvent;
    FOnWriteStringProperty: TReadWriteStringPropertyEvent;
    function AncestorOf(Instance: TPersistent): TPersistent;
    procedure BeginProperty(Prop: PPropInfo);
    procedure WriteNamedInteger(IntegerType: PTypeInfo; Value: LongInt);
    procedure WriteOrdinalProperty(Instance, Base: TPersistent; Prop: PPropInfo);
    procedure WriteFloatProperty(Instance, Base: TPersistent; Prop: PPropInfo);
    procedure WriteStringProperty(Instance, Base: TPersistent; Prop: PPropInfo);
    procedure WriteEventProperty(Instance, Base: TPersistent; Prop: PPropInfo);
    function ReferenceName(Target: TComponent): string;
    procedure WriteReference(Prop: PPropInfo; Target, Usual: TComponent);
    procedure WriteNested(Prop: PPropInfo; Value, Usual: TPersistent);
    procedure WriteObjectProperty(Instance, Base: TPersistent; Prop: PPropInfo);
    procedure WriteInterfaceProperty(Instance, Base: TPersistent; Prop: PPropInfo);
    procedure WriteVariantProperty(Instance, Base: TPersistent; Prop: PPropInfo);
    function FindAncestor(Component: TComponent): Integer;
  protected
    // Stores a component. Virtual so that only programs that make a writer carry the code.
    procedure WriteComponentData(Instance: TComponent); virtual;
    procedure SetRoot(ARoot: TComponent); override;
    function CreateDriver(Stream: TStream; BufSize: Integer): TAbstractObjectWriter; virtual;
    procedure WriteBinary(AWriteData: TStreamProc);
    procedure WriteProperty(Instance: TPersistent; PropInfo: Pointer);
    procedure WriteProperties(Instance: TPersistent);
    procedure WriteChildren(Component: TComponent);
    procedure WriteComponent(Component: TComponent; Position: Integer); overload;
  public
    // Makes a writer over a driver, or of the binary format over a stream.
    constructor Create(ADriver: TAbstractObjectWriter);
    // Makes a writer over a driver, or of the binary format over a stream.
    constructor Create(Stream: TStream; BufSize: Integer);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Brings the stream up to date.
    procedure FlushBuffer; override;
    // Declares a value that methods load and store.
    procedure DefineProperty(const Name: string; ReadData: TReaderProc; AWriteData: TWriterProc;
      HasData: Boolean); override;
    // Declares a block of bytes that methods load and store.
    procedure DefineBinaryProperty(const Name: string; ReadData, AWriteData: TStreamProc; HasData: Boolean);
      override;
    // Writes raw bytes.
    procedure Write(const Buffer; Count: LongInt); virtual;
    // Writes the bytes that a stored component starts with.
    procedure WriteSignature;
    // Writes True or False.
    procedure WriteBoolean(Value: Boolean);
    // Writes a string of one character.
    procedure WriteChar(Value: Char);
    // Writes a string of one character.
    procedure WriteWideChar(Value: WideChar);
    // Writes a real number.
    procedure WriteFloat(const Value: Extended);
    // Writes a Single.
    procedure WriteSingle(const Value: Single);
    // Writes a date.
    procedure WriteDate(const Value: TDateTime);
    // Writes an amount of money.
    procedure WriteCurrency(const Value: Currency);
    // Writes an identifier.
    procedure WriteIdent(const Ident: string);
    // Writes an integer in as few bytes as it needs.
    procedure WriteInteger(Value: LongInt); overload;
    // Writes an integer in as few bytes as it needs.
    procedure WriteInteger(Value: Int64); overload;
    // Writes a set of an enumeration from its bits.
    procedure WriteSet(Value: LongInt; SetType: Pointer);
    // Writes a string of bytes.
    procedure WriteString(const Value: string);
    // Writes a UTF-16 string.
    procedure WriteWideString(const Value: WideString);
    // Writes a UTF-16 string.
    procedure WriteUnicodeString(const Value: UnicodeString);
    // Writes a variant of a simple type.
    procedure WriteVariant(const VarValue: Variant);
    // Starts a list of values.
    procedure WriteListBegin;
    // Ends a list.
    procedure WriteListEnd;
    // Writes the items of a collection.
    procedure WriteCollection(Value: TCollection);
    // Writes a component and its children.
    procedure WriteComponent(Component: TComponent); overload;
    // Writes a whole component, as its differences from another.
    procedure WriteDescendent(ARoot, AAncestor: TComponent);
    // Writes a whole component.
    procedure WriteRootComponent(ARoot: TComponent);
    // Encodes the format.
    property Driver: TAbstractObjectWriter read FDriver;
    // The prefix of the properties being written.
    property PropertyPath: string read FPropPath;
    // What Root is compared with.
    property RootAncestor: TComponent read FRootAncestor write FRootAncestor;
    // Chooses what a child is compared with.
    property OnFindAncestor: TFindAncestorEvent read FOnFindAncestor write FOnFindAncestor;
    // Stores an event in the writer's place.
    property OnWriteMethodProperty: TWriteMethodPropertyEvent read FOnWriteMethodProperty write FOnWriteMethodProperty;
    // May change a string before it is stored.
    property OnWriteStringProperty: TReadWriteStringPropertyEvent read FOnWriteStringProperty write FOnWriteStringProperty;
  end;

  // Splits the text form of a component into tokens.
  TParser = class
  private
    FText, FTokenText: string;
    FWideText: UnicodeString;
    FAt, FLineStart: SizeInt;
    FLine: Integer;
    FToken, FFloatType: Char;
    function Peek: Char;
    function TakeOne(const Chars: TSysCharSet): string;
    function TakeAll(const Chars: TSysCharSet): string;
    function TakeInteger: string;
    procedure SkipSpace;
    procedure ScanNumber;
    procedure ScanQuoted;
    procedure ScanString;
  public
    // Reads the rest of a stream and scans the first token.
    constructor Create(Stream: TStream);
    // Scans the next token and returns its kind.
    function NextToken: Char;
    // Raises EParserError unless the token is of a kind.
    procedure CheckToken(T: Char);
    // Raises EParserError unless the token is a given word.
    procedure CheckTokenSymbol(const S: string);
    // Raises EParserError with the present position.
    procedure ErrorStr(const Message: string);
    // Raises EParserError with the present position.
    procedure Error(const Ident: string);
    // Raises EParserError with the present position.
    procedure ErrorFmt(const Ident: string; const Args: array of const);
    // Decodes hexadecimal digits into a stream, then scans the next token.
    procedure HexToBinary(Stream: TStream);
    // Returns the offset just after the token.
    function SourcePos: LongInt;
    // Extends a word with the dotted parts that follow, and returns it.
    function TokenComponentIdent: string;
    // Returns the token as a real number.
    function TokenFloat: Extended;
    // Returns the token as an integer.
    function TokenInt: Int64;
    // Returns the token's text.
    function TokenString: string;
    // Returns the token's text as UTF-16.
    function TokenWideString: WideString;
    // Tells whether the token is a given word, in any case.
    function TokenSymbolIs(const S: string): Boolean;
    // The letter after a real number (s, d or c), or #0.
    property FloatType: Char read FFloatType;
    // The token's line, counted from 1.
    property SourceLine: Integer read FLine;
    // The token's kind: toSymbol and the like, or the character itself.
    property Token: Char read FToken;
  end;
